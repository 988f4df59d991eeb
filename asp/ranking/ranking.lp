% The cost of a reading: its groups, its arcs and its penalties. relaxed.lp adds its faults.

charged(Word, group, Cost) :- group_cost(Group, Cost), chosen(Group), group(Group, Word, _Filler, _Frame).
charged(Word, arc, Cost) :- considered(Word, Head, Label, Cost), Cost > 0, arc(Word, Head, Label).

% A charge counts as its hundreds and a remainder. The solver can then learn that a word costs at
% least so many hundreds, whichever choice it takes, and proves an optimum far sooner.
% Where few choices are open, that is not worth its grounding.
#defined few_choices/0.
hundred(Word, What, Cost / 100) :- charged(Word, What, Cost), Cost >= 100, not few_choices.
hundred(Word, What, Count - 1) :- hundred(Word, What, Count), Count > 1.

#minimize {
    0 : #true;
    100, Word, What, Count : hundred(Word, What, Count);
    Cost \ 100, Word, What, rest : charged(Word, What, Cost), not few_choices;
    Cost, Word, What, rest : charged(Word, What, Cost), few_choices;
    Cost, Name, Where : penalty(Name, Where, Cost), Cost > 0
}.
