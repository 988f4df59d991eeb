% One form may stand for several vibhaktis, as a Sanskrit neuter is both nominative and accusative.

may_have(Word, Vibhakti) :- homonym(Group, Vibhakti), chosen(Group), group(Group, Word, _Filler, _Frame).
may_have(Head, Vibhakti) :-
    last_conjunct(Last, Head), may_have(Last, Vibhakti), may_have(Word, Vibhakti) : conjunct(Word, Head).
#defined last_conjunct/2.

would_suit(Word, Vibhakti) :-
    may_have(Word, Vibhakti), arc(Word, Head, Label), frame(Head, Frame), row(Frame, Label, Row), not upward(Row),
    accepts(Row, Vibhakti), takes(Row, Kind), fills_as(Word, Filler), filler_class(Filler, Kind, _Own).

% [right_form] (this project's own) A form that is right for its karaka is not read in a wrong vibhakti, so the same
% tree shows its real fault. That of "rAmeNa PalAni KAxyawe" is in the verb.
:- would_suit(Word, _), fills_as(Word, Filler), filler_class(Filler, _Kind, Own), not would_suit(Word, Own), not licenses(_, Word).
