% A tree that is proposed for judgement may leave its groups' analyses open. Of those that cost the
% same, the earlier ones are taken, so that a verdict does not depend on the rest of its batch.

#defined proposed_share/3.  % proposed_share(Word, Verb, Label): a choice of control to keep, if the rules allow it

% To drop one costs more than the preference for another controller gains.
#minimize {
    2, kept, Word, Verb, Label : proposed_share(Word, Verb, Label), not shared(Word, Verb, Label, _);
    Group@-1, Group : chosen(Group);
    1@-2, Verb, Label : second_choice(Verb, Label)
}.
