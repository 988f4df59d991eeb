% A word that the lexicon lacks, and that no paradigm guesses, is a stray_word. That is its one fault.

% [unknown_word] (this project's own) Nothing is known of its vibhakti or its frame, so nothing is held against its
% arc, those of its dependents, or the coordination that it is part of. "SivaH Palam KAxawi" has one fault.
unjudged(Word) :- unknown(Word).
unjudged(Word) :- unknown(Head), link(Word, Head).
unjudged(Head) :- in_doubt(Head).
unjudged(Word) :- in_doubt(Head), conjunct(Word, Head).

in_doubt(Head) :- unknown(Word), conjunct(Word, Head).
in_doubt(Head) :- in_doubt(Inner), conjunct(Inner, Head).

% It may be a conjunct, as it may fill any demand that is needed.
unsupported(Word, Head, Label) :- unknown(Word), coordinator(Head, Label), considered(Word, Head, Label, _Cost).
