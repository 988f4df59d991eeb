% A rule of the grammar's own: no group follows its head.
violation(verb_final, Word, ()) :- link(Word, Head), 0 < Head < Word.
