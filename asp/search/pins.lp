% The user's own constraints, each with its Number.

#defined group_pin/3.   % group_pin(Number, Word, Other): the two are in one group
#defined lemma_pin/2.   % lemma_pin(Number, Group): the group is headed by the pin's word, with its lemma
#defined karaka_pin/4.  % karaka_pin(Number, Word, Label | any, Verb): of a proposition
#defined required/1.    % required(Number)
#defined forbidden/1.   % forbidden(Number)

arc_pin(Number, Word, Label, Head) :- pin(Number, Word, Label, Head).
arc_pin(Number, Word, Label, Head) :- forbid(Number, Word, Label, Head).
has_arc(Word, (Label; any), (Head; any)) :- arc(Word, Head, Label), arc_pin(_, Word, _, _).

pin_holds(Number) :- arc_pin(Number, Word, Label, Head), has_arc(Word, Label, Head).
pin_holds(Number) :- group_pin(Number, Word, Other), chosen(Group), group_word(Group, Word), group_word(Group, Other).
pin_holds(Number) :- lemma_pin(Number, Group), chosen(Group).
pin_holds(Number) :- karaka_pin(Number, Word, Label, Verb), karaka(Verb, Label, Word).
pin_holds(Number) :- karaka_pin(Number, Word, any, Verb), karaka(Verb, _Label, Word).

% [pin] (this project's own) What is pinned is in the reading.
:- required(Number), not pin_holds(Number).

% [forbid] (this project's own) What is forbidden is not.
:- forbidden(Number), pin_holds(Number).
