% Stage I (LTRC slide 15): the constraints on the arcs of a clause. Karakas, the copula, the
% genitive and non-finite verbs differ only in their frames.
% strict.lp forbids violation/3, and relaxed.lp minimises it.

licenses(Row, Dependent) :-
    arc(Dependent, Head, Label), candidate(Dependent, Head, Label, Row), not unmet(Row, Dependent).

% [unlicensed] Every arc answers to a frame row. "rAma ne Pala KAwA hE" has none for "rAma ne".
violation(unlicensed, Dependent, ()) :- link(Dependent, _), not licenses(_, Dependent).

filled(Word, Label) :- demand(Frame, Label, Necessity), needed(Necessity), frame(Word, Frame), arc(_, Word, Label).
filled(Word, Label) :- upward(Row), licenses(Row, Word), arc(Word, _, Label).
needed(mandatory; desirable).

% [unfilled_demand] C1 (Bharati and Sangal 1993, section 2): a mandatory karaka is filled.
% "rAma ne KAyA" lacks its karma.
violation(unfilled_demand, Word, Label) :-
    frame(Word, Frame), demand(Frame, Label, mandatory), not filled(Word, Label).

% [doubled_demand] C1 and C2: no karaka is filled twice, unless its row is repeatable.
violation(doubled_demand, Word, (Label, Count)) :-
    frame(Word, Frame), demand(Frame, Label, Necessity), Necessity != repeatable, too_many(Count),
    Count { arc(Dependent, Word, Label) : link(Dependent, Word) }.
too_many(2).

% [one_head] C3: each group has exactly one incoming arc.
:- own_offer(Word, _), not 1 { arc(Word, Head, Label) } 1.

% [tree] The arcs form a tree (LTRC slide 30); they may cross. Only batch.lp gives a sentence up.
#edge (Dependent, Head) : link(Dependent, Head), root_of(Dependent, Root), not given_up(Root).
