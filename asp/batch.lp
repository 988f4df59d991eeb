% Many sentences in one program, since grounding a rule takes time even if few facts meet it.
% Their words and groups are numbered on from one another's. A solve assumes one root, and
% shows that sentence's reading as output.lp would show it alone.

{ root(Root) } :- sentence(Root, _, _).
word(Root + 1 .. Root + Length) :- root(Root), sentence(Root, Length, _).

% One id is left after the last word, for a gap.
root_of(Word, Root) :- sentence(Root, Length, _), Word = Root + 1 .. Root + Length + 1, group(_, Word, _, _).
:- chosen(Group), group(Group, Word, _, _), root_of(Word, Root), not root(Root).

#show.
#show chosen(Group - First) : chosen(Group), group(Group, Word, _, _), root_of(Word, Root), sentence(Root, _, First).
#show arc(Word - Root, Head - Root, Label) : arc(Word, Head, Label), root_of(Word, Root).
#show licenses(Row, Word - Root) : licenses(Row, Word), root_of(Word, Root).
#show shared(Word - Root, Verb - Root, Label, Rule) : shared(Word, Verb, Label, Rule), root_of(Word, Root).
#show sense(Word - Root, Chart, Number) : sense(Word, Chart, Number), root_of(Word, Root).
