% Without a cost window, every arc that some frame has a label for is considered.

considered(Dependent, Head, Label, 0) :-
    whole_graph, group(_, Dependent, _, _), may_demand(Head, Label), Dependent != Head.
considered(Dependent, Head, Label, 0) :-
    whole_graph, group(_, Dependent, _, Frame), row(Frame, Label, Row), upward(Row),
    group(_, Head, _, _), Dependent != Head.

may_demand(Word, Label) :- group(_, Word, _, Frame), demand(Frame, Label, _).
may_demand(0, Label) :- demand(0, Label, _).
