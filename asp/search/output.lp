% A reading is its groups, its arcs and its choices of control. Under --project, analyses and frames that give
% the same ones count once.

member(Word, Head) :- rival_groups(Word), group_word(Group, Word), chosen(Group), group(Group, Head, _Filler, _Frame).
#project member/2.
#project arc/3.
#project picked/3.

#show chosen/1.
#show arc/3.
#show licenses/2.
#show shared/4.
#show picked/3.
#show action/1.
#show karaka/3.
#show sense/3.
#show open_sense/3.
#show violation/3.
