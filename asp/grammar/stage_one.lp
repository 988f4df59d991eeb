% Stage I (LTRC slide 15): the constraints on the arcs of a clause. Karakas, the copula, the
% genitive and non-finite verbs differ only in their frames.
% strict.lp forbids violation/3, and relaxed.lp gives it a price.

licenses(Row, Dependent) :-
    arc(Dependent, Head, Label), candidate(Dependent, Head, Label, Row), not unmet(Row, Dependent).

% [unlicensed] (Bharati and Sangal 1993, section 2) Every arc answers to a frame row. "rAma ne Pala KAwA hE" has
% none for "rAma ne".
violation(unlicensed, Dependent, ()) :- link(Dependent, _Head), not licenses(_, Dependent), not unjudged(Dependent).

% Where a window admits an arc for its written rows alone, one of those must license it.
has_written_row(Word) :- licenses(Row, Word), not induced_row(Row), written_only(Word, _, _).
:- written_only(Word, Head, Label), arc(Word, Head, Label), not has_written_row(Word).

demanded(Word, Label, Necessity) :- frame(Word, Frame), demand(Frame, Label, Necessity).

filled(Word, Label) :- demanded(Word, Label, Necessity), needed(Necessity), arc(_Dependent, Word, Label).
filled(Word, Label) :- upward(Row), licenses(Row, Word), arc(Word, _Head, Label).
needed(mandatory; desirable).

% [unfilled_demand] (Bharati and Sangal 1993, section 2) C1: a mandatory karaka is filled. "rAma ne KAyA" lacks
% its karma.
violation(unfilled_demand, Word, Label) :- demanded(Word, Label, mandatory), not filled(Word, Label).

% [doubled_demand] (Bharati and Sangal 1993, section 2) C1 and C2: no karaka is filled twice, unless its row is
% repeatable.
violation(doubled_demand, Word, (Label, Count)) :-
    demanded(Word, Label, Necessity), Necessity != repeatable, too_many(Count), Count { arc(_Dependent, Word, Label) }.
too_many(2).

% [one_head] (Bharati and Sangal 1993, section 2) C3: each group has exactly one incoming arc.
:- own_filler(Word, _Filler), not 1 { arc(Word, Head, Label) } 1.

% [tree] (this project's own) The arcs form a tree, which C1 to C3 do not ensure; they may cross.
#edge (Dependent, Head) : link(Dependent, Head).

% [one_root] (this project's own) Even a faulty reading is one tree.
:- root(Root), not 1 { link(Word, Root) } 1.
