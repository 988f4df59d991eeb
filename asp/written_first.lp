% Written rules outrank induced ones. Where the written lexicon has every word of a sentence, the
% readings that need nothing induced come first, and the model orders each of the two sets.

written_row(Word) :- licenses(Row, Word), not induced_row(Row).
needs_induced :- licenses(_, Word), not written_row(Word).
needs_induced :- chosen(Group), induced_group(Group).
needs_induced :- frame(Word, Frame), weakened(Frame, Label), not filled(Word, Label).
needs_induced :- objection(_, _, _).

% [textbook]
penalty(textbook, (), Cost) :- weight(textbook, Cost), needs_induced.
