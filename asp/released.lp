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

% A bundle was an integer, with a bit for each combination of the features other than case, if they fitted.
cell_bit(Values, 2 ** Number) :- combination(Number, Values), not combination(31, _).
as_bits(Bundle, Case, Bits) :-
    cell(Bundle, _), in_any_case(Case), cell_bit(_, _), Bits = #sum { Bit : allows(Bundle, Case, Values), cell_bit(Values, Bit) }.
in_any_case(Case) :- cell_values(_, _, Case).
in_any_case(open).
agrees_by(Profile, Rule) :- has_form(Profile, Rule, _Form).
shows_features(Profile, Rule, Case, Bits) :- has_form(Profile, Rule, Form), as_bits(Form, Case, Bits).
has_features(Profile, Case, Bits) :- may_be(Profile, Held), in_case(Profile, Case), as_bits(Held, Case, Bits), Bits > 0.
has_features(Profile, Case, Bits) :- may_be(Profile, Held), in_case_as(Profile, _, Case), as_bits(Held, Case, Bits), Bits > 0.
default_features(Rule, Bits) :- default_form(Rule, Default), as_bits(Default, open, Bits).
