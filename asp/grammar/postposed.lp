% A coordinator that follows its conjuncts: "rAmaH sIwA ca", or with one after each, "rAmaH ca sIwA ca".
% The last heads the whole, and an earlier one is its conjunct.

postposed(Word) :- own_filler(Word, Filler), filler_class(Filler, Kind, _Vibhakti), postposed_kind(Kind).

% [two_conjuncts] (this project's own) It joins at least two, unless it only repeats a later coordinator after one
% of that one's conjuncts. "rAmaH ca gacCawi" joins one.
objection(lone_coordinator, Head, second) :- postposed(Head), not 2 { conjunct(Word, Head) }, not repeats(Head).

repeats(Head) :-
    postposed(Head), conjunct(Word, Head), not coordinator(Word, _),
    conjunct(Head, Later), postposed(Later), not last_conjunct(Head, Later).

% [misplaced_coordinator] (this project's own) It stands right after the group of its last conjunct. In "rAmaH ca
% sIwA" it does not.
violation(misplaced_coordinator, Head, Word) :- postposed(Head), last_conjunct(Word, Head), not adjoins(Word, Head).

% That is the one fault of a conjunct that follows it, whatever side its row names.
unsupported(Word, Head, Label) :- postposed(Head), coordinator(Head, Label), considered(Word, Head, Label, _Cost), Head < Word.
unjudged(Word) :- postposed(Head), conjunct(Word, Head), Head < Word.

adjoins(Word, Head) :- last_conjunct(Word, Head), postposed(Head), in_group_of(Last, Word), in_group_of(Last + 1, Head).
in_group_of(Member, Word) :- chosen(Group), group(Group, Word, _Filler, _Frame), group_word(Group, Member).
