% A tree that is proposed for judgement may leave its groups' analyses open. Of those that cost the
% same, the earlier ones are taken, so that a verdict does not depend on the rest of its batch.

#minimize { Group@-1, Group : chosen(Group) }.
