% Two versions of a grammar fill in one blank sentence, with the same words and arcs. The names of the other version's
% program begin with `other_`. In it faults are allowed, and in this one's they are not.

#defined counterpart/2.   % counterpart(Group, Other): the same words, as the other version groups them
#defined host/1.          % host(Group): the sentence is built round one of these
#defined elsewhere/1.     % elsewhere(Label): its rows differ by a change that has a witness of its own
#defined sense_name/3.    % sense_name(Chart, Number, Name)
#defined other_sense_name/3.
#defined other_chosen/1.
#defined other_arc/3.
#defined other_violation/3.
#defined other_karaka/3.
#defined other_shared/4.
#defined other_sense/3.
#defined other_remains/4.
#defined other_controlled/3.

:- not chosen(Group) : host(Group).
regrouped :- chosen(Group), not counterpart(Group, _).
:- not regrouped, chosen(Group), not other_chosen(Other) : counterpart(Group, Other).
:- not regrouped, arc(Word, Head, Label), not other_arc(Word, Head, Label).
other_paused(Place) :- paused(Place).

% The other version makes the same choice of control, where it has that choice.
:- not regrouped, controlled(Word, Verb, Label), other_remains(Word, Verb, Label, _), not other_controlled(Word, Verb, Label).

:- other_violation(other_unlicensed, Word, _), arc(Word, _Head, Label), elsewhere(Label).
:- other_violation(other_unfilled_demand, _Word, Label), elsewhere(Label).

means(karaka(Verb, Label, Word)) :- karaka(Verb, Label, Word).
means(shared(Word, Verb, Label)) :- shared(Word, Verb, Label, _Rule).
means(sense(Word, Name)) :- sense(Word, Chart, Number), sense_name(Chart, Number, Name).
other_means(karaka(Verb, Label, Word)) :- other_karaka(Verb, Label, Word).
other_means(shared(Word, Verb, Label)) :- other_shared(Word, Verb, Label, _Rule).
other_means(sense(Word, Name)) :- other_sense(Word, Chart, Number), other_sense_name(Chart, Number, Name).

% [difference] (this project's own) The other version groups the words otherwise, refuses the tree, or reads it otherwise.
differs :- regrouped.
differs :- other_violation(_Rule, _Word, _Detail).
differs :- means(Part), not other_means(Part).
differs :- other_means(Part), not means(Part).
:- not differs.
