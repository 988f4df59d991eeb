% The best readings of many sentences in one solve, in place of strict.lp and output.lp. Grounding a
% rule takes time even if few facts meet it. Words and groups are numbered on from the last sentence's.

% A sentence whose window holds no strict reading is given up, so that the others still get theirs.
{ given_up(Root) } :- root(Root).
:- violation(_Rule, Word, _Detail), root_of(Word, Root), not given_up(Root).
#minimize { 1@2, Root : given_up(Root) }.

% It keeps an unlicensed arc for each word that has no other.
{ arc(Word, Head, Label) } :- rival_arcs(Word), considered(Word, Head, Label, _Cost), own_offer(Word, _Offer).
arc(Word, Root, "dep") :- own_offer(Word, _Offer), not considered(Word, _, _, _), root_of(Word, Root).

% A choice that has no rival is a fact, and the grounder works out all that follows from it.
rival_groups(Word) :- covers(Group, Word), covers(Other, Word), Group < Other.
chosen(Group) :- group(Group, Word, _Offer, _Frame), covers(Group, Word), not rival_groups(Word).

rival_arcs(Word) :-
    considered(Word, Head, Label, _Cost), considered(Word, Other, Name, _Price), (Head, Label) < (Other, Name).
arc(Word, Head, Label) :- considered(Word, Head, Label, _Cost), not rival_arcs(Word), own_offer(Word, _Offer).
conjunct(Word, Head) :-
    considered(Word, Head, Label, _Cost), not rival_arcs(Word), own_offer(Word, _Offer), coordinator(Head, Label).

member(Word, Head) :- rival_groups(Word), covers(Group, Word), chosen(Group), group(Group, Head, _Offer, _Frame).

#project member/2.
#project arc/3.

#show given_up/1.
#show chosen/1.
#show arc/3.
#show licenses/2.
#show shared/4.
#show sense/3.

% Every cost by its word, so that each sentence's can be added up. What follows the cost only tells them apart.
#show paid(Word, Cost) : charged(Word, arc, Cost).
#show paid(Word, Cost, 0) : charged(Word, group, Cost).
#show paid(Word, Cost, Name) : penalty(Name, Word, Cost), root_of(Word, _Root).
#show paid(Word, Cost, Name, Detail) : penalty(Name, (Word, Detail), Cost).
