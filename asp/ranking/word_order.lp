% Preferences of word order, which a learned model makes needless.

% [order] (this project's own) Karakas come in their usual order.
placed(Word, Head, Rank) :- weight(order, _), order_rank(Label, Rank), arc(Word, Head, Label).
overtaken(Word, Head, Rank) :- placed(Earlier, Head, Later), order_rank(_, Rank), Rank < Later, stands(Word, Head, _), Earlier < Word.
penalty(order, Word, Cost) :- weight(order, Cost), placed(Word, Head, Rank), overtaken(Word, Head, Rank).

% [distance] (this project's own) A near head comes before a far one.
penalty(distance, Word, Cost * (|Head - Word| - 1)) :-
    weight(distance, Cost), link(Word, Head), not root(Head), frame(Word, Frame), not seeks_parent(Frame).

% [split] (this project's own) The karta seldom stands between a genitive and its noun. So
% "merA bahana skUla jAwI hE" has a wrong ending, and is not about my school.
karta_before(Karta, Noun) :-
    weight(split, _), animate_label(Label), arc(Karta, Verb, Label), frame(Noun, _Frame), Karta < Noun, Noun < Verb.
penalty(split, Word, Cost) :-
    weight(split, Cost), split_rank(Label, _), arc(Word, Noun, Label), karta_before(Karta, Noun), Word < Karta.
