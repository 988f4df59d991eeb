% What a reading means to a speaker. Two readings with the same means/3 atoms are one to them, whatever their trees.
% facts/plausible.lp.j2 writes the facts of this folder.

#defined alike/2.   % alike(Label, Karaka): a speaker does not tell the two apart
#defined lexeme/3.  % lexeme(Group, Word, Lemma): of a content word that the written lexicon reads in several ways

heard_as(Label, Karaka) :- alike(Label, Karaka).
heard_as(Label, Label) :- karaka_label(Label), not alike(Label, _).
heard_as(Label, Label) :- mula_label(Label), not alike(Label, _).

% [who_does_what] (this project's own) A meaning has its propositions,
means(Word, Karaka, Verb) :- karaka(Verb, Label, Word), heard_as(Label, Karaka).

% [word_class] (this project's own) the analysis of each content word,
means(Word, "is", Lemma) :- lexeme(Group, Word, Lemma), chosen(Group).

% [reach] (this project's own) and what each other word goes with, in its group or by its arc.
means(Word, "with", Head) :-
    chosen(Group), group(Group, Head, _Filler, _Frame), group_word(Group, Word), Word != Head, not punctuation(Word).
means(Word, "with", Head) :- link(Word, Head), not root(Head), not punctuation(Word), not in_proposition(Word).

% An arc adds nothing to the propositions if it gives a karaka, or hangs a participle whose doer they name.
in_proposition(Word) :- telling(Label), arc(Word, Head, Label), has_karakas(Head).
in_proposition(Word) :- telling(Label), arc(Word, Noun, Label), kriya_mula(Noun, _Verb).
in_proposition(Word) :- controlled(Word, Noun, _Label), link(Word, Noun).
in_proposition(Verb) :- shared(_Word, Verb, _Label, _Rule), action(Verb), not clause(Verb), not conjunct(Verb, _).
