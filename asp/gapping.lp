% Stage II: gapping (LTRC slide 15). In "rAma ne seba KAyA Ora sIwA ne kelA" a silent copy of the
% first verb, with the same frame, heads the second conjunct.

gapped(Gap, Verb, Frame) :- chosen(Group), gap(Group, Verb), group(Group, Gap, _Offer, Frame).

% [one_gap] A sentence has at most one gap.
:- gapped(Gap, _, _), 2 { chosen(Group) : group(Group, Gap, _Offer, _Frame) }.

% [gap_antecedent] The gap is coordinated with the verb that it copies.
:- gapped(_, Verb, Frame), not frame(Verb, Frame).
:- gapped(Gap, Verb, _), #false : conjunct(Gap, Coordinator), conjunct(Verb, Coordinator), Verb < Coordinator.

% [gap_remnants] Two groups or more are left of its clause, all after the coordinator.
:- gapped(Gap, _, _), not 2 { link(Word, Gap) : frame(Word, Frame), not seeks_parent(Frame) }.
:- gapped(Gap, _, _), conjunct(Gap, Coordinator), link(Word, Gap), Word < Coordinator.
