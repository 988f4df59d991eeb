% Written rules outrank induced ones. Where the written lexicon has every word of a sentence, the
% readings that need nothing induced come first, and the model orders each of the two sets.

textbook_word(Word) :- textbook(Root), root_of(Word, Root), group(_Group, Word, _Offer, _Frame).
written_row(Word) :- textbook_word(Word), licenses(Row, Word), not induced_row(Row).

needs_induced(Word) :- textbook_word(Word), licenses(_Row, Word), not written_row(Word).
needs_induced(Word) :- induced_group(Group), chosen(Group), group(Group, Word, _Offer, _Frame).
needs_induced(Word) :- textbook_word(Word), frame(Word, Frame), weakened(Frame, Label), not filled(Word, Label).
needs_induced(Word) :- textbook_word(Word), objection(_Rule, Word, _Detail).

% [textbook]
penalty(textbook, Root, Cost) :- weight(textbook, Cost), needs_induced(Word), root_of(Word, Root), textbook(Root).
