% Earlier names, which a grammar's own rules may use. The parser's rules use none of them.

offer(Filler, Kind, Vibhakti) :- filler_class(Filler, Kind, Vibhakti).
own_offer(Word, Filler) :- own_filler(Word, Filler).
shows(Word, Filler) :- fills_as(Word, Filler).
shows_kind(Word, Kind) :- filler_kind(Word, Kind).
shows_vibhakti(Word, Vibhakti) :- filler_vibhakti(Word, Vibhakti).
covers(Group, Word) :- group_word(Group, Word).
textbook(Root) :- in_written_lexicon(Root).
textbook_word(Word) :- written_word(Word).
weight(textbook, Cost) :- weight(written, Cost).

#defined filler_kind/2.
#defined filler_vibhakti/2.
