% A relaxed parse breaks the fewest rules. Validation fixes the arcs and reads the same atoms.

#minimize { 0@2 : #true; 1@2, Rule, Word, Detail : violation(Rule, Word, Detail) }.

% An arc may lack a row. In a window, any arc will do; in the whole graph, one that would fill a
% demand but for its vibhakti, yogyata or side, or else one with no karaka at all.
{ arc(Dependent, Head, Label) } :- unsupported(Dependent, Head, Label), own_offer(Dependent, _), frame(Head, _).

unsupported(Dependent, Head, Label) :- considered(Dependent, Head, Label, _), not whole_graph.
unsupported(Dependent, Head, Label) :-
    whole_graph, frame(Head, Frame), demand(Frame, Label, Necessity), needed(Necessity),
    row(Frame, Label, Row), takes(Row, Kind), shows(Dependent, Offer), offer(Offer, Kind, _), Dependent != Head.
unsupported(Dependent, 0, Label) :- considered(Dependent, 0, Label, _).
unsupported(Dependent, Head, "dep") :- considered(Dependent, Head, "dep", _).
unsupported(Dependent, Head, Label) :- pin(_, Dependent, Label, (Head; any)), considered(Dependent, Head, Label, _).

considered(Dependent, Head, "dep", 100) :- whole_graph, group(_, Dependent, _, _), group(_, Head, _, _), Dependent != Head.
considered(Dependent, Head, Label, 0) :-
    whole_graph, pin(_, Dependent, Label, (Head; any)), Label != any, group(_, Head, _, _), Dependent != Head.

% [stray_word] A word belongs to a group that a rule allows. In "ne mohana", ne follows no noun.
violation(stray_word, Word, ()) :- stray(Group), chosen(Group), group(Group, Word, _, _).

% Each further filler of a karaka is a further violation.
too_many(3..5).

% [one_root] Even a relaxed reading is one tree.
:- not 1 { link(Word, 0) } 1.
