% The senses that a lakshan chart has not ruled out, beside the one that senses.lp picks.

#defined several_types/1.  % several_types(Group): its head may be a thing of several sorts, as a pronoun is

% [open_sense] (this project's own) A row is left open if it asks about a karaka that is unsaid or whose type is not
% known, and none of its other tests fails.
unknown(Word, karaka(Label)) :-
    charted(Word, Chart), chart_test(Chart, _, karaka(Label), _), demanded(Word, Label, Necessity), needed(Necessity),
    not related(Word, karaka(Label), _).
unknown(Word, karaka(Label)) :- related(Word, karaka(Label), Other), fills_as(Other, Filler), untyped(Filler).
unknown(Word, karaka(Label)) :- related(Word, karaka(Label), Other), several_types(Group), chosen(Group), group(Group, Other, _, _).
in_doubt(Word, Chart, Number, Subject) :-
    charted(Word, Chart), chart_test(Chart, Number, Subject, Value), Value != "*", unknown(Word, Subject).
fails(Word, Chart, Number) :-
    charted(Word, Chart), chart_test(Chart, Number, Subject, _),
    not passes(Word, Chart, Number, Subject), not in_doubt(Word, Chart, Number, Subject).
open_sense(Word, Chart, Number) :- in_doubt(Word, Chart, Number, _), not fails(Word, Chart, Number), not sense(Word, Chart, Number).
