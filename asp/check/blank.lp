% A blank sentence, in which each word stands for a place that any of some groups may take. The rules of parsing then
% choose the groups as well as the arcs. This file adds what the grouper would know of the words.

#defined spelt/3.          % spelt(Group, Length, Lemma): it has so many words
#defined ends_in_pause/1.  % ends_in_pause(Group)
#defined final/1.          % final(Group): its rule holds only at the end of a sentence,
#defined neighbour/3.      % neighbour(Group, -1 | 1, Category): or only beside a word of such a category
#defined end_word/3.       % end_word(Group, -1 | 1, Category): of its first or last word
#defined stop_category/1.  % stop_category(Category): the end of a sentence counts as one of these

taken_by(Place, Group) :- chosen(Group), group(Group, Place, _Filler, _Frame).
paused(Place) :- taken_by(Place, Group), ends_in_pause(Group), word(Place + 1).

beside(Place - Step, Step, Category) :- neighbour(_, Step, Category), end_word(Group, -Step, Category), taken_by(Place, Group).
beside(Last, 1, Category) :- sentence(_Root, Last), stop_category(Category).
:- taken_by(Place, Group), neighbour(Group, Step, _), not beside(Place, Step, Category) : neighbour(Group, Step, Category).
:- taken_by(Place, Group), final(Group), word(Place + 1).

% The fewest words come first, then no lemma twice, and then what the grammar prefers.
has_lemma(Place, Lemma) :- taken_by(Place, Group), spelt(Group, _Length, Lemma).
has_words(Place, 2 .. Length) :- taken_by(Place, Group), spelt(Group, Length, _Lemma).
#minimize {
    1@2, Place, Count : has_words(Place, Count);
    1@1, Place : has_lemma(Place, Lemma), has_lemma(Earlier, Lemma), Earlier < Place
}.
