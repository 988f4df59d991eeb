% Why a fault of agreement arises. A word other than an atom's first is given by its distance from that one.

% A fault names its first controller, and a conjunct is there for its coordinator.
blamed(Target, Rule, Word) :- violation(Rule, Target, Word), controls(Word, Target, Rule).
blamed(Target, Rule, Coordinator) :- blamed(Target, Rule, Word), conjunct(Word, Coordinator), controls(Coordinator, Target, Rule).
is_inner_conjunct(Target, Rule, Word) :- blamed(Target, Rule, Coordinator), conjunct(Word, Coordinator).
must_agree(Target, Rule, Word) :- blamed(Target, Rule, Word), not is_inner_conjunct(Target, Rule, Word).
#show must_agree_with(Target, Rule, Word - Target) : must_agree(Target, Rule, Word).

% A label may give a case to a group whose vibhakti leaves it open.
has_case(Word) :- stands_in_case(Word, Case), Case != open.
cell_in_case(Cell, Word) :- stands_in_case(Word, Case), cell_values(Cell, _, Case), lends_features(Word).
cell_in_case(Cell, Word) :- lends_features(Word), not has_case(Word), cell_values(Cell, _, _).
lends_features(Word) :- source_of_features(_, _, Word).
#show case_of(Word, Case) : stands_in_case(Word, Case), Case != open, discord_in(_, Word, _, _, _, _).

% The cells that the target should have one of: its controller's, less those that an earlier target takes away.
source_of_features(Target, Rule, Word) :- must_agree(Target, Rule, Word).
source_of_features(Target, Rule, Word) :-
    source_of_features(Target, Rule, Coordinator), conjunct(Word, Coordinator), controls(Word, Target, Rule).
first_rival(Target, Rule, Earlier, Other) :-
    must_agree(Target, Rule, Word), rival(Target, Rule, Word, Earlier, Other),
    (Earlier, Other) <= (Later, Its) : rival(Target, Rule, Word, Later, Its).
taken_away(Target, Rule, Cell) :-
    first_rival(Target, Rule, Earlier, Other), profile(Earlier, Profile), has_form(Profile, Other, Form),
    cell_values(Cell, _, _), not cell(Form, Cell).
#show shown_by(Target, Rule, Earlier - Target, Other) : first_rival(Target, Rule, Earlier, Other).
#show should_be(Target, Rule, Cell) :
    source_of_features(Target, Rule, Word), profile(Word, Profile), may_be(Profile, Held), cell(Held, Cell),
    cell_in_case(Cell, Word), not taken_away(Target, Rule, Cell), not resolved(Word).
#show should_be(Target, Rule, Cell) : source_of_features(Target, Rule, Word), together(Word, Values), cell_values(Cell, Values, _).
#show together_are(Target, Rule, Cell) : must_agree(Target, Rule, Word), together(Word, Values), cell_values(Cell, Values, _).
#show should_be(Target, Rule, Cell) : violation(Rule, Target, ()), default_form(Rule, Default), cell(Default, Cell).
