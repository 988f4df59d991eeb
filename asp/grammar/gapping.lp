% Stage II: gapping (LTRC slide 15). In "rAma ne seba KAyA Ora sIwA ne kelA" a silent copy of the
% first verb, with the same frame, heads the second conjunct.

% [one_gap] (this project's own) A gap copies one verb.
:- gapped(Gap, _, _), 2 { chosen(Group) : group(Group, Gap, _Filler, _Frame) }.

% [gap_antecedent] (this project's own) The gap is coordinated with the verb that it copies, by a
% coordinator that follows that verb.
:- gapped(_, Verb, Frame), not frame(Verb, Frame).
:- gapped(Gap, _Verb, _Frame), not joined_to_verb(Gap).
joined_to_verb(Gap) :- gapped(Gap, Verb, _Frame), conjunct(Gap, Coordinator), conjunct(Verb, Coordinator), Verb < Coordinator.

% [gap_separator] (this project's own) A coordinator or a pause sets off each gapped clause, so a verb
% has no more gaps than there are of those between it and its coordinator, that one included.
separator(Word) :- coordinator(Word, _Label).
separator(Word) :- punctuation(Word).
:- gapped(_, Verb, _), conjunct(Verb, Coordinator),
    #sum { 1, Gap : gapped(Gap, Verb, _); -1, Word : separator(Word), Verb < Word, Word <= Coordinator } > 0.

remnant(Word, Gap) :- gapped(Gap, _, _), link(Word, Gap).
remnants(Gap, 1) :- remnant(Word, Gap), frame(Word, Frame), not seeks_parent(Frame).
remnants(Gap, 2) :- gapped(Gap, _, _), 2 { remnant(Word, Gap) : frame(Word, Frame), not seeks_parent(Frame) }.

% [gap_remnants] (this project's own) Something is left of its clause, all of it after the verb.
% What is left of the last conjunct stands after the coordinator, and of any other before it.
:- gapped(Gap, _, _), not remnants(Gap, 1).
:- gapped(Gap, Verb, _), remnant(Word, Gap), Word < Verb.
:- remnant(Word, Gap), last_conjunct(Gap, Coordinator), Word < Coordinator.
:- remnant(Word, Gap), conjunct(Gap, Coordinator), not last_conjunct(Gap, Coordinator), Word > Coordinator.

% [gap_order] (this project's own) Several gaps, as in "rAma ne seba KAyA, sIwA ne kelA Ora mohana ne
% Ama", are numbered in the order of their clauses.
:- gapped(Gap, _, _), not word(Gap - 1), not gapped(Gap - 1, _, _).
:- remnant(Word, Gap), remnant(Earlier, Gap + 1), Earlier < Word.

% [lone_remnant] (this project's own) One remnant, as in "cAya loge yA kOYPZI", costs a gap over again.
penalty(lone_remnant, Gap, Cost) :- weight(gap, Cost), gapped(Gap, _, _), not remnants(Gap, 2).
