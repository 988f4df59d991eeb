% A stored tree is taken as it stands. Its groups and arcs are facts, no row is asked to license them, and only
% sharing, control and the propositions are worked out. judge.lp chooses among controllers.

#defined clause/1.

chosen(Group) :- group(Group, _Head, _Filler, _Frame).

#show shared/4.
#show action/1.
#show karaka/3.
