% The cost of a reading: its groups, its arcs and its penalties.

#minimize {
    0@1 : #true;
    Cost@1, Group : chosen(Group), group_cost(Group, Cost);
    Cost@1, Dependent, Head, Label : arc(Dependent, Head, Label), considered(Dependent, Head, Label, Cost), Cost > 0;
    Cost@1, Name, Where : penalty(Name, Where, Cost), Cost > 0
}.
