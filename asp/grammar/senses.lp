% Lakshan charts (Bharati and Sangal 1990, section 3.2). The karakas pick a word's sense, so
% senses never multiply readings.

charted(Word, Chart) :- chart(Group, Chart), chosen(Group), group(Group, Word, _Filler, _Frame).

related(Word, karaka(Label), Other) :- charted(Word, Chart), chart_test(Chart, _, karaka(Label), _), arc(Other, Word, Label).
related(Word, karaka(Label), Other) :- charted(Word, _), shared(Other, Word, Label, _).
related(Word, head, Other) :- charted(Word, _), link(Word, Other).

observed(Word, Subject, "*") :- related(Word, Subject, _).
observed(Word, Subject, Type) :- related(Word, Subject, Other), fills_as(Other, Filler), has_type(Filler, Type).
observed(Word, label, Label) :- charted(Word, _), arc(Word, _Head, Label).

passes(Word, Chart, Number, Subject) :-
    charted(Word, Chart), chart_test(Chart, Number, Subject, Value), observed(Word, Subject, Value).
matches(Word, Chart, Number) :-
    charted(Word, Chart), chart_row(Chart, Number),
    passes(Word, Chart, Number, Subject) : chart_test(Chart, Number, Subject, _).

% The first row whose tests all hold wins.
sense(Word, Chart, Number) :-
    matches(Word, Chart, Number), not matches(Word, Chart, Earlier) : chart_row(Chart, Earlier), Earlier < Number.
