% Shared karakas (Bharati and Sangal 1993, section 3 and Fig. 6). They follow from the arcs.

may_share(Verb, Rule) :- shares(Frame, Rule), frame(Verb, Frame).

% A conjunct hangs where its coordinator does.
hangs(Verb, Verb) :- may_share(Verb, _).
hangs(Verb, Coordinator) :- hangs(Verb, Word), conjunct(Word, Coordinator).

donor(Verb, Rule, Head) :-
    may_share(Verb, Rule), sharing(Rule, _, _, Via, head), hangs(Verb, Word), arc(Word, Head, Via),
    not arc(_, Head, Label) : unless_head(Rule, Label).
donor(Verb, Rule, Earlier) :-
    may_share(Verb, Rule), sharing(Rule, _, _, _, conjunct),
    conjunct(Verb, Head), conjunct(Earlier, Head), Earlier < Verb, not parted(Earlier, Verb).
parted(Earlier, Verb) :-
    may_share(Verb, _), conjunct(Verb, Head), conjunct(Earlier, Head), conjunct(Between, Head), Earlier < Between, Between < Verb.

% A verb that lacks a karaka takes its donor's, if that suits its own yogyata.
available(Word, Verb, Rule) :- donor(Verb, Rule, Donor), sharing(Rule, _, Source, _, _), arc(Word, Donor, Source).
available(Word, Verb, Rule) :- donor(Verb, Rule, Donor), sharing(Rule, _, Source, _, _), shared(Word, Donor, Source, _).
own_karaka(Verb, Label) :- may_share(Verb, _), arc(_Word, Verb, Label).

shared(Word, Verb, Label, Rule) :-
    available(Word, Verb, Rule), sharing(Rule, Label, _, _, _), Word != Verb, not own_karaka(Verb, Label),
    not hangs(Verb, Word), frame(Verb, Frame), sharing_row(Frame, Rule, Row),
    fills_as(Word, Filler), wants(Row, Type), counts_as(Filler, Type).

% The noun that a relative participle modifies is itself the first karaka that the participle lacks and the noun suits.
may_be_gap(Noun, Verb, Label, Rule) :-
    donor(Verb, Rule, Noun), sharing(Rule, Label, "itself", _, _), not own_karaka(Verb, Label),
    frame(Verb, Frame), sharing_row(Frame, Rule, Row), fills_as(Noun, Filler), wants(Row, Type), counts_as(Filler, Type).
shared(Noun, Verb, Label, Rule) :- may_be_gap(Noun, Verb, Label, Rule), not later_gap(Noun, Verb, Label).
later_gap(Noun, Verb, Label) :- may_be_gap(Noun, Verb, Label, _), may_be_gap(Noun, Verb, Earlier, _), Earlier < Label.

% In "rAma ne Pala KAyA Ora pAnI piyA" the second verb's karta is there, as C1 asks.
filled(Verb, Label) :- shared(_, Verb, Label, _).
