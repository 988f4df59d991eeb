% Written rules outrank induced ones. Where the written lexicon has every word of a sentence, the
% sound readings that need nothing induced come first, and the model orders each of the two sets.

written_row(Word) :- written_word(Word), licenses(Row, Word), not induced_row(Row).

needs_induced(Word) :- written_word(Word), licenses(_Row, Word), not written_row(Word), not ill_marked(Word, _, _).
needs_induced(Word) :- written_word(Word), induced_group(Group), chosen(Group), group(Group, Word, _Filler, _Frame).
needs_induced(Word) :- written_word(Word), frame(Word, Frame), weakened(Frame, Label), not filled(Word, Label).
needs_induced(Word) :- written_word(Word), objection(_Rule, Word, _Detail).
% Or else a fault would be a cheaper way out than an induced row, and sound text would be accused.
% But where the written rules have the whole tree and only an ending is wrong, nothing induced excuses it.
needs_induced(Word) :- written_word(Word), violation(Rule, Word, _Detail), not stated_rule(Rule).

% [written] (this project's own) The sentence pays once, however much of it is induced.
sentence_penalty(written, Word, Cost) :- weight(written, Cost), needs_induced(Word).
