% Several sentences share one program, as grounding a rule takes time even if few facts meet it.
% Each sentence's words are numbered on from its root, and no arc leaves a sentence, so the
% other files read as if there were one. One sentence is a batch of one, and its root is 0.

root(Root) :- sentence(Root, _Length).
word(Root + 1 .. Root + Length) :- sentence(Root, Length).
root_of(Root .. Root + Length, Root) :- sentence(Root, Length).
% The ids after the last word are for gaps.
root_of(Gap, Root) :- gap(Group, Verb), group(Group, Gap, _Filler, _Frame), root_of(Verb, Root).
written_word(Word) :- in_written_lexicon(Root), root_of(Word, Root), group(_Group, Word, _Filler, _Frame).

% The two things that a rule may ask of its sentence as a whole: whether it has a further clause,
% and a penalty that is paid once, however many words incur it.
further_clause(Word) :-
    like_marker(Group), group(Group, Word, _Filler, _Frame),
    root_of(Word, Root), root_of(Other, Root), clause(Other), Other != Word.
penalty(Name, Root, Cost) :- sentence_penalty(Name, Word, Cost), root_of(Word, Root).

% A choice that has no rival is a fact, and the grounder works out all that follows from it.
rival_groups(Word) :- group_word(Group, Word), group_word(Other, Word), Group < Other.
chosen(Group) :- group(Group, Word, _Filler, _Frame), group_word(Group, Word), not rival_groups(Word).

arc(Word, Head, Label) :- only_arc(Word, Head, Label), own_filler(Word, _Filler).
conjunct(Word, Head) :- only_arc(Word, Head, Label), own_filler(Word, _Filler), coordinator(Head, Label).
:- only_arc(Word, Head, _Label), own_filler(Word, _Filler), not frame(Head, _).
