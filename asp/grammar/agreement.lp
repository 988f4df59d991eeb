% Agreement between groups. A target shares features with its controller, or has a default where it has
% none. A grammar says who agrees with whom, and names each Rule; docs/agreement.md has the statements.
%
% A Cell has one value of each feature, as in "m sg 3 d". A Bundle is the set of cells that a form may have,
% named as in "gender=m number=sg". A word of which nothing is known has every cell, and so is never accused.
#defined cell/2.              % cell(Bundle, Cell)
#defined cell_values/3.       % cell_values(Cell, Values, Case): its case, and the values of its other features
#defined combination/2.       % combination(Number, Values): in the order of their declaration

% The grammar's rules. A Row is one line of a statement, and is named by its file and line.
#defined stated_rule/1.       % stated_rule(Rule)
#defined controller_rank/3.   % controller_rank(Row, Rule, Rank)
#defined outranks/3.          % outranks(Row, Rule, Rank | default): a controller of this row comes first
#defined by_dependent/3.      % by_dependent(Rule, Label, Row): the controller is the target's dependent,
#defined by_hanging/3.        % by_hanging(Rule, Label, Row): or the target hangs by this label, and it is
#defined by_head/1.           % by_head(Row): the target's head,
#defined by_sibling/2.        % by_sibling(Row, Label): or a dependent of that head
#defined controls_with/3.     % controls_with(Row, Kind, Vibhakti)
#defined controls_as/2.       % controls_as(Row, Kind): with any vibhakti
#defined selective/1.         % selective(Row): only a group that suits it
#defined blocks/2.            % blocks(Row, Vibhakti): the target looks past such a group
#defined default_form/2.      % default_form(Rule, Bundle)
#defined governs/3.           % governs(Row, Rule, Label): the row holds
#defined unconditional/1.     % unconditional(Row): in any clause,
#defined beside_any/2.        % beside_any(Row, Label): or where the head also has this karaka,
#defined beside_companion/2.  % beside_companion(Row, Label): or has a companion as this karaka
#defined stranded_by/1.       % stranded_by(Label): of a postposition that is cut off from its noun

% What in_group.lp concludes of each group. Groups that no rule here can tell apart share a profile.
#defined group_profile/3.     % group_profile(Group, Head, Profile)
#defined in_case/2.           % in_case(Profile, Case | open): by its vibhakti
#defined in_case_as/3.        % in_case_as(Profile, Label, Case): by its label
#defined may_be/2.            % may_be(Profile, Bundle): as a controller
#defined has_form/3.          % has_form(Profile, Rule, Bundle): as a target
#defined suits/2.             % suits(Profile, Row)
#defined expects/2.           % expects(Profile, Row): its frame has a place for such a controller
#defined content_with/2.      % content_with(Profile, Row): but not beside a controller of this row
#defined verb_class/2.        % verb_class(Profile, Class)
#defined refuses/2.           % refuses(Class, Row): its written frame has no place for such a filler
#defined governed/2.          % governed(Profile, Row): it is such a filler
#defined companion/2.         % companion(Profile, Row)
#defined discord/4.           % discord(Group, Rule, Word, Other): the forms of two of its words do not match
#defined discord_in/6.        % discord_in(Group, Head, Case, Rule, Word, Other): they do not in this case

% Nothing is held against a noun that only seems bare, as in "borda ( bIsIsIAI ) ne".
profile(Word, Profile) :- chosen(Group), group_profile(Group, Word, Profile), not stranded(Word).
stranded(Word) :- stranded_by(Label), arc(_Postposition, Word, Label).

% Case. "ladake ne" is oblique by its postposition, and a bare karta is direct by its label.
stands_in_case(Word, Case) :- profile(Word, Profile), in_case(Profile, Case).
stands_in_case(Word, Case) :- profile(Word, Profile), in_case_as(Profile, Label, Case), arc(Word, _Head, Label).

% [discord] (this project's own) A discord inside a group is a fault where that group is chosen, and has that case.
violation(Rule, Word, Other) :- discord(Group, Rule, Word, Other), chosen(Group).
violation(Rule, Word, Other) :- discord_in(Group, Head, Case, Rule, Word, Other), chosen(Group), stands_in_case(Head, Case).

% Where a target looks for its controller. A conjunct hangs where its coordinator does.
target(Word, Rule) :- profile(Word, Profile), has_form(Profile, Rule, _Form).
hangs_from(Target, Head, Row) :- target(Target, Rule), by_hanging(Rule, Label, Row), arc(Target, Head, Label).
hangs_from(Target, Head, Row) :-
    conjunct(Target, Coordinator), target(Target, Rule), by_hanging(Rule, Label, Row), arc(Coordinator, Head, Label).

in_view(Word, Target, Row) :- target(Target, Rule), by_dependent(Rule, Label, Row), arc(Word, Target, Label).
in_view(Head, Target, Row) :- hangs_from(Target, Head, Row), by_head(Row).
in_view(Word, Target, Row) :- hangs_from(Target, Head, Row), by_sibling(Row, Label), arc(Word, Head, Label).

eligible(Word, Target, Row) :-
    in_view(Word, Target, Row), fills_as(Word, Filler), filler_class(Filler, Kind, Vibhakti), controls_with(Row, Kind, Vibhakti).
eligible(Word, Target, Row) :-
    in_view(Word, Target, Row), controls_as(Row, Kind), fills_as(Word, Filler), filler_class(Filler, Kind, _Vibhakti).

% The first rank that has an eligible group controls. So does one that the frame expects and the
% sentence leaves unsaid, whose features are then unknown: in "Gara gaI" the karta may be anyone.
looks_past(Target, Row) :-
    in_view(Word, Target, Row), blocks(Row, Vibhakti), fills_as(Word, Filler), filler_class(Filler, _Kind, Vibhakti).
looks_past(Target, Row) :-  % nothing is unsaid in "SAxI huI"
    eligible(_Word, Target, Sole), profile(Target, Profile), content_with(Profile, Sole), expects(Profile, Row).
outranked(Target, Rule, Rank) :- eligible(_Word, Target, Row), outranks(Row, Rule, Rank).
outranked(Target, Rule, Rank) :-
    profile(Target, Profile), expects(Profile, Row), not looks_past(Target, Row), outranks(Row, Rule, Rank).
controls(Word, Target, Rule) :-
    eligible(Word, Target, Row), controller_rank(Row, Rule, Rank), not outranked(Target, Rule, Rank), not selective(Row).
controls(Word, Target, Rule) :-
    selective(Row), eligible(Word, Target, Row), controller_rank(Row, Rule, Rank), not outranked(Target, Rule, Rank),
    profile(Word, Profile), suits(Profile, Row).

% Conjuncts control together, as their coordinator, or any one alone. resolution.lp may narrow both.
controls(Word, Target, Rule) :- controls(Coordinator, Target, Rule), conjunct(Word, Coordinator), not passed_over(Word, Target).

% What a bundle allows in each case. Where a controller's case is open, case is not compared.
allows(Bundle, Case, Values) :- cell(Bundle, Cell), cell_values(Cell, Values, Case).
allows(Bundle, open, Values) :- cell(Bundle, Cell), cell_values(Cell, Values, _Case).

% The forms that leave a controller less than it has, and those that leave it anything.
held_in(Held, Case) :- may_be(Profile, Held), in_case(Profile, Case).
held_in(Held, Case) :- may_be(Profile, Held), in_case_as(Profile, _Label, Case).
form(Form) :- has_form(_Profile, _Rule, Form).
narrows(Form, Held, Case) :- held_in(Held, Case), allows(Held, Case, Values), form(Form), not allows(Form, Case, Values).
leaves_some(Form, Held, Case) :- held_in(Held, Case), allows(Held, Case, Values), allows(Form, Case, Values), form(Form).

% Two steps, or the grounder pairs every two bundles.
meets(Target, Rule, Word, Held, Case) :-
    controls(Word, Target, Rule), profile(Word, Profile), may_be(Profile, Held), stands_in_case(Word, Case),
    held_in(Held, Case).
takes_as(Target, Rule, Word, Form, Held, Case) :-
    meets(Target, Rule, Word, Held, Case), profile(Target, Profile), has_form(Profile, Rule, Form), narrows(Form, Held, Case).

at_odds(Target, Rule, Word) :- takes_as(Target, Rule, Word, Form, Held, Case), not leaves_some(Form, Held, Case).
clash(Target, Rule, Word) :- at_odds(Target, Rule, Word).

% [one_way] (this project's own) Two targets take their controller in one way: "usake xoswa" is plural, so
% "AyA" cannot follow. The later one is at fault.
rival(Target, Rule, Word, Earlier, Other) :-
    takes_as(Target, Rule, Word, Form, Held, Case), takes_as(Earlier, Other, Word, Taken, Held, Case), Earlier < Target,
    leaves_some(Form, Held, Case), leaves_some(Taken, Held, Case), not at_odds(Earlier, _, Word),
    not allows(Taken, Case, Values) : allows(Form, Case, Values), allows(Held, Case, Values);
    not conjunct(Word, _).
clash(Target, Rule, Word) :- rival(Target, Rule, Word, _Earlier, _Other).

% [agree] (this project's own) A target agrees with one of its controllers. "bahana jAwA hE" does not.
violation(Rule, Target, Word) :-
    clash(Target, Rule, Word), not sees_wrong_vibhakti(Target),
    clash(Target, Rule, Other) : controls(Other, Target, Rule); Word <= Other : controls(Other, Target, Rule).

% [default] (this project's own) With no controller, it has the default. "mAz ne betI ko bulAI" does not.
is_default(Form, Rule) :- default_form(Rule, Default), allows(Default, open, Values), allows(Form, open, Values).
lacks_default(Target, Rule) :- default_form(Rule, _), has_form(Profile, Rule, Form), not is_default(Form, Rule), profile(Target, Profile).
violation(Rule, Target, ()) :-
    lacks_default(Target, Rule), not outranked(Target, Rule, default), not sees_wrong_vibhakti(Target).

% [govern] (this project's own) An induced row does not excuse what the verb's written frame forbids:
% "mEM rotI KAI" lacks ne. An arc that no row licenses is already a violation.
suspect(Word, Head, Rule, Row) :-
    governs(Row, Rule, Label), arc(Word, Head, Label), profile(Word, Filler), governed(Filler, Row),
    profile(Head, Verb), verb_class(Verb, Class), refuses(Class, Row), licenses(_Licence, Word).
ill_marked(Word, Head, Rule) :- suspect(Word, Head, Rule, Row), unconditional(Row).
ill_marked(Word, Head, Rule) :- suspect(Word, Head, Rule, Row), beside_any(Row, Label), arc(_Other, Head, Label).
ill_marked(Word, Head, Rule) :-
    suspect(Word, Head, Rule, Row), beside_companion(Row, Label), arc(Other, Head, Label),
    profile(Other, Profile), companion(Profile, Row).
violation(Rule, Word, Head) :- ill_marked(Word, Head, Rule).

% Where a karaka has the wrong vibhakti, that is the fault, and there is no telling what should control.
sees_misfit(Target, Row) :- in_view(Word, Target, Row), ill_marked(Word, _Head, _Rule).
sees_misfit(Target, Row) :- in_view(Word, Target, Row), not licenses(_, Word).
sees_wrong_vibhakti(Target) :- sees_misfit(Target, Row), controller_rank(Row, Rule, Rank), not settled_above(Target, Rule, Rank).

% [first_controller] (this project's own) But a sound controller of an earlier rank decides, whatever that karaka
% should have had: "rAmaH Palena KAxanwi" has two faults.
settled_above(Target, Rule, Rank) :-
    sees_misfit(Target, Later), controller_rank(Later, Rule, Rank), outranks(Row, Rule, Rank),
    controls(Word, Target, Rule), eligible(Word, Target, Row), not sees_misfit(Target, Row).
