% What a query may ask of a sentence's reading. facts/query.lp.j2 writes these, and docs/search.md explains them.
% A word is its id, and a group is known by its head word. Words, lemmas and vibhaktis are spelt as their keys.

#defined action/1.           % action(Verb)
#defined proposition/2.      % proposition(Verb, Lemma): a conjunct verb's lemma begins with its kriya mula
#defined karaka/3.           % karaka(Verb, Label, Word)
#defined karaka_vibhakti/4.  % karaka_vibhakti(Verb, Label, Word, Vibhakti): with which this verb takes it
#defined lemma/2.            % lemma(Head, Lemma)

% Only a user's own rules are given these.
#defined word/2.             % word(Word, Form)
#defined in_group/2.         % in_group(Word, Head)
#defined kind/2.             % kind(Head, Kind)
#defined vibhakti/2.         % vibhakti(Head, Vibhakti): of the group itself, and for a verb its TAM label
#defined has_type/2.         % has_type(Head, Type): a semantic type of its lemma, an ancestor of one, or a mark
#defined feature/3.          % feature(Head, Name, Value)
#defined arc/3.              % arc(Dependent, Head, Label)
#defined shared/4.           % shared(Word, Verb, Label, Rule)
