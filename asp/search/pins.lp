% The user's own constraints.

has_arc(Word, (Label; any), (Head; any)) :- arc(Word, Head, Label), asked(Word).
asked(Word) :- pin(_, Word, _, _).
asked(Word) :- forbid(_, Word, _, _).

% [pin]
:- pin(_, Word, Label, Head), not has_arc(Word, Label, Head).

% [forbid]
:- forbid(_, Word, Label, Head), has_arc(Word, Label, Head).
