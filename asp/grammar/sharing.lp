% Shared karakas (Bharati and Sangal 1993, section 3 and Fig. 6). They follow from the arcs.
% control.lp chooses among the candidates of control rules.

may_share(Verb, Rule) :- shares(Frame, Rule), frame(Verb, Frame), not only_for(Rule, _).
may_share(Verb, Rule) :-
    only_for(Rule, Type), has_type(Filler, Type), own_filler(Verb, Filler), frame(Verb, Frame), shares(Frame, Rule).

% A conjunct hangs where its coordinator does.
hangs(Verb, Verb) :- may_share(Verb, _).
hangs(Verb, Coordinator) :- hangs(Verb, Word), conjunct(Word, Coordinator).

hangs_on(Verb, Rule, Head) :- may_share(Verb, Rule), sharing(Rule, _, _, Via, (head; clause)), hangs(Verb, Word), arc(Word, Head, Via).

% A rule may ask for the class of that head, or of its kriya mula.
of_class(Word, Type) :- asked_class(Type), has_type(Filler, Type), own_filler(Word, Filler).
of_class(Verb, Type) :- asked_class(Type), has_type(Filler, Type), own_filler(Noun, Filler), kriya_mula(Noun, Verb).
asked_class(Type) :- under(_, Type).
asked_class(Type) :- not_under(_, Type).
barred_head(Head, Rule) :- not_under(Rule, Type), of_class(Head, Type).
hangs_under(Verb, Rule, Head) :- hangs_on(Verb, Rule, Head), not under(Rule, _), not barred_head(Head, Rule).
hangs_under(Verb, Rule, Head) :- hangs_on(Verb, Rule, Head), under(Rule, Type), of_class(Head, Type), not barred_head(Head, Rule).

% The donor is that head; or the verb above it, as in "lOtane kA vAxA kiyA"; or an action noun itself; or the conjunct before.
donor(Verb, Rule, Head) :-
    hangs_under(Verb, Rule, Head), sharing(Rule, _, _, _, head), not arc(_, Head, Label) : unless_head(Rule, Label).
donor(Verb, Rule, Head) :-
    hangs_under(Verb, Rule, Noun), sharing(Rule, _, _, _, clause), link(Noun, Head), action(Head),
    not arc(_, Head, Label) : unless_head(Rule, Label).
donor(Noun, Rule, Noun) :- may_share(Noun, Rule), sharing(Rule, _, _, _, self), not kriya_mula(Noun, _).
names_action(Noun) :- donor(Noun, _Rule, Noun).
donor(Verb, Rule, Earlier) :-
    may_share(Verb, Rule), sharing(Rule, _, _, _, conjunct),
    conjunct(Verb, Head), conjunct(Earlier, Head), Earlier < Verb, not parted(Earlier, Verb).
parted(Earlier, Verb) :-
    may_share(Verb, _), conjunct(Verb, Head), conjunct(Earlier, Head), conjunct(Between, Head), Earlier < Between, Between < Verb.

% A verb that lacks a karaka takes its donor's, if that suits its own yogyata.
available(Word, Verb, Rule) :- donor(Verb, Rule, Donor), sharing(Rule, _, Source, _, _), arc(Word, Donor, Source).
available(Word, Verb, Rule) :- donor(Verb, Rule, Donor), sharing(Rule, _, Source, _, _), shared(Word, Donor, Source, _), Donor != Verb.
own_karaka(Verb, Label) :- may_share(Verb, _), arc(_Word, Verb, Label).

shared(Word, Verb, Label, Rule) :-
    available(Word, Verb, Rule), sharing(Rule, Label, _, _, _), not control(Rule, _), Word != Verb, not own_karaka(Verb, Label),
    not hangs(Verb, Word), frame(Verb, Frame), sharing_row(Frame, Rule, Row),
    fills_as(Word, Filler), wants(Row, Type), counts_as(Filler, Type).

% The noun that a relative participle modifies is itself the first karaka that the participle lacks and the noun suits.
may_be_gap(Noun, Verb, Label, Rule) :-
    donor(Verb, Rule, Noun), sharing(Rule, Label, "itself", _, _), not control(Rule, _), not own_karaka(Verb, Label),
    frame(Verb, Frame), sharing_row(Frame, Rule, Row), fills_as(Noun, Filler), wants(Row, Type), counts_as(Filler, Type).
shared(Noun, Verb, Label, Rule) :- may_be_gap(Noun, Verb, Label, Rule), not later_gap(Noun, Verb, Label).
later_gap(Noun, Verb, Label) :- may_be_gap(Noun, Verb, Label, _), may_be_gap(Noun, Verb, Earlier, _), Earlier < Label.

% In "rAma ne Pala KAyA Ora pAnI piyA" the second verb's karta is there, as C1 asks.
filled(Verb, Label) :- shared(_Word, Verb, Label, Rule), not control(Rule, _).
