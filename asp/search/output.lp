% A reading is its groups and arcs. Under --project, analyses and frames that give the same
% groups and arcs count once.

member(Word, Head) :- rival_groups(Word), group_word(Group, Word), chosen(Group), group(Group, Head, _Filler, _Frame).

#project member/2.
#project arc/3.

#show chosen/1.
#show arc/3.
#show licenses/2.
#show shared/4.
#show sense/3.
#show violation/3.
