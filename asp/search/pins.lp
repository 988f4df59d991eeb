% The user's own constraints.

has_arc(Word, (Label; any), (Head; any)) :- arc(Word, Head, Label), asked(Word).
asked(Word) :- pin(_, Word, _, _).
asked(Word) :- forbid(_, Word, _, _).

% [pin] (this project's own) A pinned arc is in the reading.
:- pin(_, Word, Label, Head), not has_arc(Word, Label, Head).

% [forbid] (this project's own) A forbidden arc is not.
:- forbid(_, Word, Label, Head), has_arc(Word, Label, Head).
