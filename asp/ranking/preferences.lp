% Preferences (Bharati and Sangal 1990, section 3.3). They order readings and remove none.
% No penalty is negative: that is what makes a cost window exact.

% [animacy] (Bharati and Sangal 1990, section 3.3) Of two groups with one vibhakti, the more animate is the karta.
penalty(animacy, (Word, Better), Cost) :-
    weight(animacy, Cost), karta_animacy(Word, Head, Vibhakti, Rank),
    dependent_animacy(Head, Vibhakti, Better), Better < Rank.
karta_animacy(Word, Head, Vibhakti, Rank) :-
    animate_label(Label), arc(Word, Head, Label), fills_as(Word, Filler), animacy(Filler, Rank), filler_class(Filler, _Kind, Vibhakti).
dependent_animacy(Head, Vibhakti, Rank) :-
    animacy(Filler, Rank), fills_as(Word, Filler), filler_class(Filler, _Kind, Vibhakti), link(Word, Head),
    not arc(Word, Head, Label) : no_rival(Label).
dependent_animacy(Head, Vibhakti, Rank) :-
    borrows(Frame), frame(Verb, Frame), dependent_animacy(Verb, Vibhakti, Rank), link(Verb, Head).

% [desirable] (Bharati and Sangal 1990, section 3.2) A filled desirable demand comes before an empty one.
penalty(desirable, (Word, Label), Cost) :-
    weight(desirable, Cost), demanded(Word, Label, desirable), not filled(Word, Label).
% A lone noun that suits both is sooner the karta than the karma.
penalty(desirable, (Word, karta), 1) :-
    weight(desirable, _), animate_label(Label), demanded(Word, Label, desirable), not filled(Word, Label).

% [agreement] (this project's own) A finite verb agrees with its first karaka that has no postposition.
bare(Verb, Rank, Filler) :-
    agreement_rank(Label, Rank), arc(Word, Verb, Label), own_filler(Word, Filler), filler_class(Filler, _Kind, "0").
to_agree(Verb, Own, Filler, Name) :-
    bare(Verb, Rank, Filler), own_filler(Verb, Own), filler_class(Own, Kind, _Vibhakti), finite(Kind), feature(Own, Name, _),
    not bare(Verb, Earlier, _) : agreement_rank(_, Earlier), Earlier < Rank.
penalty(agreement, Verb, Cost) :-
    weight(agreement, Cost), to_agree(Verb, Own, Filler, Name), feature(Filler, Name, _),
    #false : feature(Own, Name, Value), feature(Filler, Name, Value).

% [side] (LTRC slides 17-25) A karaka stands on its row's side.
penalty(side, Word, Cost) :-
    weight(side, Cost), link(Word, Head), stands(Word, Head, Side), licenses(Row, Word), not upward(Row),
    not side(Row, Side), #false : licenses(Other, Word), side(Other, Side).

% [row] (this project's own) A usual row comes before a rare one, and a written row before an induced one.
unpriced(Word) :- licenses(Row, Word), row_cost(Row, 0).
priced(Word, Cost) :- licenses(Row, Word), row_cost(Row, Cost), Cost > 0, not unpriced(Word).
undercut(Word, Cost) :- priced(Word, Cost), priced(Word, Less), Less < Cost.
penalty(row, Word, Cost) :- priced(Word, Cost), not undercut(Word, Cost).

% [control] (this project's own) Of two who may do an action, the one whose rule is stated first comes first.
penalty(control, (Verb, Label), 1) :- second_choice(Verb, Label).
