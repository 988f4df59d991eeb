% Agreement and case inside one group, and what follows from its words or its frame alone.
% docs/agreement.md has the statements. The rules are this project's own.
%
% No rule here depends on an arc, so the program has one answer. It is worked out once for each Shape,
% which stands for all the groups that no statement can tell apart, and agreement.lp reads it as a table.
%
% A Cell has one value of each feature, as in "m sg 3 d". A Bundle is the set of cells that a form may
% have. A word of which nothing is known has every cell, and so is never accused.

#const open = "".  % the case of a group that no statement gives one
#const any = "*".
#const head = 0.   % a word's Place is counted from its head

% The grammar's features, kinds and categories.
#defined cell/2.              % cell(Bundle, Cell)
#defined of_case/2.           % of_case(Cell, Case): every cell is also of the open case
#defined reads_as/3.          % reads_as(Features, Cell, Values): the cell's values of just these features
#defined but_for_case/1.      % but_for_case(Features): all the others
#defined auxiliary/1.         % auxiliary(Category)
#defined verb_kind/1.         % verb_kind(Kind)
#defined conjoined/2.         % conjoined(Kind, Bundle): a coordinator has these features

% Its statements. A Row is one line of a statement.
#defined asks/2.              % asks(Test, Trait | any): one of these,
#defined bars/2.              % bars(Test, Trait): and none of these
#defined statement/4.         % statement(Rule, Kind, Test, Features): an `agree` or a `concord`
#defined agreeing/2.          % agreeing(Rule, Category): its words
#defined concord/2.           % concord(Rule, Number), in the order stated
#defined specific_last/1.     % specific_last(Kind)
#defined agree/2.             % agree(Rule, Referrals): it has so many
#defined referral/5.          % referral(Rule, Number, Cells, Lenders, Features): cells borrow from those alike in these features
#defined optional/3.          % optional(Rule, Trait, Default)
#defined allowance/3.         % allowance(Test, Bundle, Features): a group may have these values, and keeps its other features
#defined fixed/4.             % fixed(Rule, Morpheme, Next | any, Bundle)
#defined sequence/2.          % sequence(Rule, Kind)
#defined case_row/4.          % case_row(Number, Rule, Case, Test)
#defined case_for/3.          % case_for(Number, Kind, Vibhakti | any)
#defined case_as/2.           % case_as(Number, Label)
#defined describes/4.         % describes(Row, Label, Kind, Vibhakti): the filler in a row of `agree` or `govern`
#defined controller_row/2.    % controller_row(Row, Rule)
#defined controller_test/2.   % controller_test(Row, Test)
#defined looks_past/1.        % looks_past(Row): it has `past=`
#defined sole_under/2.        % sole_under(Row, Trait)
#defined govern_row/3.        % govern_row(Row, FillerTest, HeadTest)
#defined companion_test/2.    % companion_test(Row, Test)
#defined always/1.            % always(Row)

% What the lexicon says of a group's words, and of a frame.
#defined shape/3.             % shape(Shape, Kind, Vibhakti)
#defined trait/2.             % trait(Shape | Frame, Trait)
#defined word/4.              % word(Shape, Place, Category, Bundle)
#defined built_in/3.          % built_in(Shape, Place, Bundle): it has a postposition in it, with these features
#defined most_specific/3.     % most_specific(Shape, Place, Bundle): less the cells that have a form of their own
#defined adds/4.              % adds(Shape, Place, First, Last): the morphemes that it adds to the vibhakti or TAM label
#defined suffix/3.            % suffix(Shape, Place, Suffix): one that it may have
#defined follows/3.           % follows(Shape, Place, Suffix): its written entry may follow this
#defined frame/2.             % frame(Frame, Kind)
#defined written/1.           % written(Frame): of a word whose entry names a frame
#defined has_row/2.           % has_row(Frame, Label)
#defined induced_row/2.       % induced_row(Frame, Label)
#defined written_row/4.       % written_row(Frame, Label, Kind | any, Vibhakti | any)

trait(Shape, any) :- shape(Shape, _, _).
trait(Frame, any) :- frame(Frame, _).
barred(Subject, Test) :- trait(Subject, Trait), bars(Test, Trait).
passes(Subject, Test) :- trait(Subject, Trait), asks(Test, Trait), not barred(Subject, Test).
applies(Shape, Rule) :- shape(Shape, Kind, _), statement(Rule, Kind, Test, _), passes(Shape, Test).

% A pronoun with a postposition built in agrees as that postposition does.
form(Shape, Place, Bundle) :- built_in(Shape, Place, Bundle).
form(Shape, Place, Bundle) :- word(Shape, Place, _, Bundle), not built_in(Shape, Place, _).

% The words of a vibhakti or a TAM label, from the head outwards.
outside(Shape, Place, Outer) :- adds(Shape, Place, _, _), adds(Shape, Outer, _, _), (|Place|, Place) < (|Outer|, Outer).
far_outside(Shape, Place, Outer) :- outside(Shape, Place, Between), outside(Shape, Between, Outer).
next(Shape, Place, Next) :- outside(Shape, Place, Next), not far_outside(Shape, Place, Next).

% The next word may settle a form, which then agrees with nothing. A row that names that word comes first.
fixed_by_name(Shape, Place, Next, Rule, Wanted) :-
    next(Shape, Place, Next), adds(Shape, Place, _, Own), adds(Shape, Next, Following, _), fixed(Rule, Own, Following, Wanted).
fixed_by(Shape, Place, Next, Rule, Wanted) :- fixed_by_name(Shape, Place, Next, Rule, Wanted).
fixed_by(Shape, Place, Next, Rule, Wanted) :-
    next(Shape, Place, Next), adds(Shape, Place, _, Own), fixed(Rule, Own, any, Wanted),
    word(Shape, Next, Category, _), not auxiliary(Category), not fixed_by_name(Shape, Place, Next, _, _).
settled(Shape, Place) :- fixed_by(Shape, Place, _, _, _), not built_in(Shape, Place, _).

% [fixed] (this project's own) A word has the form that the next one fixes. "rAma kI lie" does not.
discord(Shape, Rule, Place, Next, open) :-
    fixed_by(Shape, Place, Next, Rule, Wanted), form(Shape, Place, Bundle), not cell(Wanted, Cell) : cell(Bundle, Cell).

% [sequence] (this project's own) An auxiliary follows a form that its entry lists. "KAwA cukA" does not.
in_sequence(Shape, Place) :- next(Shape, Place, Next), follows(Shape, Next, Suffix), suffix(Shape, Place, Suffix).
discord(Shape, Rule, Place, Next, open) :-
    next(Shape, Place, Next), shape(Shape, Kind, _), sequence(Rule, Kind), follows(Shape, Next, _), suffix(Shape, Place, _),
    not settled(Shape, Place), not in_sequence(Shape, Place).

% The first row that fits gives a group its case: "ladake ne" is oblique by its postposition, and a bare
% noun is direct under the labels that the row lists.
fits(Shape, Row) :- shape(Shape, Kind, Vibhakti), case_for(Row, Kind, Vibhakti), case_row(Row, _, _, Test), passes(Shape, Test).
fits(Shape, Row) :-
    shape(Shape, Kind, Vibhakti), Vibhakti != "0", case_for(Row, Kind, any), case_row(Row, _, _, Test), passes(Shape, Test).
fits_earlier(Shape, Row) :- fits(Shape, Row), fits(Shape, Earlier), Earlier < Row.
fits_earlier(Shape, Row, Label) :- fits(Shape, Row), fits(Shape, Earlier), Earlier < Row, case_as(Earlier, Label).
by_vibhakti(Shape, Case, Rule) :- fits(Shape, Row), not fits_earlier(Shape, Row), not case_as(Row, _), case_row(Row, Rule, Case, _).
by_label(Shape, Label, Case, Rule) :-
    fits(Shape, Row), not by_vibhakti(Shape, _, _), case_as(Row, Label), not fits_earlier(Shape, Row, Label),
    case_row(Row, Rule, Case, _).
given_case(Shape, Case, Rule) :- by_vibhakti(Shape, Case, Rule).
given_case(Shape, Case, Rule) :- by_label(Shape, _, Case, Rule).
may_stand_in(Shape, Case) :- given_case(Shape, Case, _).
may_stand_in(Shape, open) :- shape(Shape, _, _), not by_vibhakti(Shape, _, _).

% A group has the features of its head, if any statement asks for them.
controlling(Kind) :- controller_row(Row, _), describes(Row, _, Kind, _).
inflects(Kind) :- controlling(Kind).
inflects(Kind) :- case_for(_, Kind, _).
inflects(Kind) :- concord(Rule, _), statement(Rule, Kind, _, _).
head_form(Shape, Bundle) :- shape(Shape, Kind, _), inflects(Kind), word(Shape, head, _, Bundle), not settled(Shape, head).
head_cell(Shape, Cell) :- head_form(Shape, Bundle), cell(Bundle, Cell).
head_cell(Shape, Cell) :- shape(Shape, Kind, _), inflects(Kind), not head_form(Shape, _), of_case(Cell, open).

% [allow] (this project's own) It may be taken to have further values: "piwAjI" is plural out of respect.
allowed(Shape, Bundle, Kept) :- allowance(Test, Bundle, Kept), passes(Shape, Test).
keeps(Shape, Bundle, Kept, Values) :- allowed(Shape, Bundle, Kept), head_cell(Shape, Cell), reads_as(Kept, Cell, Values).
head_cell(Shape, Cell) :- keeps(Shape, Bundle, Kept, Values), reads_as(Kept, Cell, Values), cell(Bundle, Cell).

% In the wrong case a head still has its other features, for others to agree with.
has_case(Shape, Case) :- given_case(Shape, Case, _), head_cell(Shape, Cell), of_case(Cell, Case).
own(Shape, Cell) :- head_cell(Shape, Cell).
own(Shape, Cell) :-
    given_case(Shape, Case, _), not has_case(Shape, Case), head_cell(Shape, Had),
    but_for_case(Features), reads_as(Features, Had, Values), reads_as(Features, Cell, Values), of_case(Cell, Case).

% [case] (this project's own) The head has its group's case. "ladakA ne" does not. Its first marker is named with it.
wrong_case(Shape, Rule, Case) :- given_case(Shape, Case, Rule), not has_case(Shape, Case).
discord(Shape, Rule, head, head, Case) :- wrong_case(Shape, Rule, Case), not adds(Shape, _, _, _).
discord(Shape, Rule, head, Marker, Case) :-
    wrong_case(Shape, Rule, Case), adds(Shape, Marker, _, _), Marker <= Other : adds(Shape, Other, _, _).

% The words that take part in a statement, and the cells of each when only the statement's features count.
takes_part(Shape, Rule, Place) :-
    applies(Shape, Rule), word(Shape, Place, Category, _), agreeing(Rule, Category), not settled(Shape, Place).
takes_part(Shape, Rule, Place) :- applies(Shape, Rule), agree(Rule, _), built_in(Shape, Place, _).

% [last] (this project's own) The last of them takes the most specific form that it has: "ve gaI WIM", not "WI".
specific(Shape, Rule, Place, Bundle) :-
    most_specific(Shape, Place, Bundle), shape(Shape, Kind, _), specific_last(Kind), not built_in(Shape, Place, _),
    takes_part(Shape, Rule, Place), Other <= Place : takes_part(Shape, Rule, Other).

part(Shape, Rule, Place, Bundle) :- specific(Shape, Rule, Place, Bundle).
part(Shape, Rule, Place, Bundle) :-
    takes_part(Shape, Rule, Place), form(Shape, Place, Bundle), cell(Bundle, _), not specific(Shape, Rule, Place, _).
compared(Bundle, Features) :- part(_, Rule, _, Bundle), statement(Rule, _, _, Features).
has_values(Bundle, Features, Values) :- compared(Bundle, Features), cell(Bundle, Cell), reads_as(Features, Cell, Values).
admits(Bundle, Features, Cell) :- has_values(Bundle, Features, Values), reads_as(Features, Cell, Values).

% [compound] (this project's own) A word may as well belong to a nearer word of the head's category, as in "nayA rela gAdI".
in_compound(Shape, Rule, Place) :-
    concord(Rule, _), part(Shape, Rule, Place, Bundle), word(Shape, head, Category, _),
    word(Shape, Between, Category, Its), Between * Place > 0, |Between| < |Place|,
    but_for_case(Others), cell(Its, Cell), reads_as(Others, Cell, Values), reads_as(Others, Like, Values),
    statement(Rule, _, _, Features), admits(Bundle, Features, Like).

% The words of a concord have their Turn by statement, and then from the head outwards.
concordant(Shape, (Number, |Place|, Place), Bundle, Features) :-
    concord(Rule, Number), part(Shape, Rule, Place, Bundle), not in_compound(Shape, Rule, Place), statement(Rule, _, _, Features).
rules_out(Shape, Turn, Cell) :- concordant(Shape, Turn, Bundle, Features), own(Shape, Cell), not admits(Bundle, Features, Cell).
ruled_out(Shape, Cell) :- rules_out(Shape, _, Cell).
in_concord(Shape, Case) :-
    ruled_out(Shape, _), may_stand_in(Shape, Case), own(Shape, Cell), of_case(Cell, Case), not ruled_out(Shape, Cell).
out_of_concord(Shape, Case) :- ruled_out(Shape, _), may_stand_in(Shape, Case), not in_concord(Shape, Case).

% Where they have no cell in common, those that take their turn before the last cell is lost are right.
at_stake(Shape, Case, Cell) :- out_of_concord(Shape, Case), own(Shape, Cell), of_case(Cell, Case).
lost(Shape, Turn, Cell) :- out_of_concord(Shape, _), concordant(Shape, Turn, _, _), rules_out(Shape, Earlier, Cell), Earlier <= Turn.
agreed(Shape, Case, Turn) :- at_stake(Shape, Case, Cell), concordant(Shape, Turn, _, _), not lost(Shape, Turn, Cell).
held(Shape, Case, Cell) :- at_stake(Shape, Case, Cell), not lost(Shape, Turn, Cell) : agreed(Shape, Case, Turn).
at_odds(Shape, Case, Turn) :-
    out_of_concord(Shape, Case), concordant(Shape, Turn, _, _), rules_out(Shape, Turn, Cell) : held(Shape, Case, Cell).
suits_head(Shape, Case, Turn) :- at_odds(Shape, Case, Turn), at_stake(Shape, Case, Cell), not rules_out(Shape, Turn, Cell).
suits_word(Shape, Case, Turn, Other) :-
    at_odds(Shape, Case, Turn), agreed(Shape, Case, Other), at_stake(Shape, Case, Cell),
    not rules_out(Shape, Turn, Cell), not rules_out(Shape, Other, Cell).
rival(Shape, Case, (Number, Far, Place), (Number, Near, Other)) :-
    suits_head(Shape, Case, (Number, Far, Place)), agreed(Shape, Case, (Number, Near, Other)),
    not suits_word(Shape, Case, (Number, Far, Place), (Number, Near, Other)).

% [concord] (this project's own) The words of a group agree with its head, and with each other. "nayA gAdI" and
% "so rahI WA" do not. A word that suits the head is named with the last word that it does not suit.
discord(Shape, Rule, Place, head, Case) :-
    at_odds(Shape, Case, Turn), Turn = (Number, _, Place), Place != head, concord(Rule, Number), not rival(Shape, Case, Turn, _).
discord(Shape, Rule, Place, Other, Case) :-
    rival(Shape, Case, Turn, Last), Turn = (Number, _, Place), Last = (_, _, Other), concord(Rule, Number),
    Earlier <= Last : rival(Shape, Case, Turn, Earlier).

% As a controller, a group has the cells that its words leave it, unless they disagree.
may_be(Shape, Cell) :- shape(Shape, Kind, _), conjoined(Kind, Bundle), cell(Bundle, Cell).
controller(Shape) :- shape(Shape, Kind, _), controlling(Kind), not conjoined(Kind, _).
may_control(Shape) :- may_be(Shape, _).
may_be(Shape, Cell) :- controller(Shape), own(Shape, Cell), not ruled_out(Shape, Cell).
may_be(Shape, Cell) :- controller(Shape), out_of_concord(Shape, _), own(Shape, Cell).
suits(Shape, Row) :- may_control(Shape), controller_test(Row, Test), passes(Shape, Test).

% As a target, a group that ends in a postposition has the form of that word, and any other that of its head
% and auxiliaries.
marker_after(Shape, Place) :- word(Shape, Place, _, _), adds(Shape, Later, _, _), Place < Later.
ends_in(Shape, Place) :- adds(Shape, Place, _, _), not marker_after(Shape, Place).
ends_in(Shape, head) :- built_in(Shape, head, _), not adds(Shape, _, _, _).
postposition(Shape, Place) :- ends_in(Shape, Place), built_in(Shape, Place, _).
postposition(Shape, Place) :- ends_in(Shape, Place), Place != head, word(Shape, Place, Category, _), not auxiliary(Category).
by_head(Shape, Rule) :-
    agree(Rule, _), applies(Shape, Rule), not postposition(Shape, _), word(Shape, head, Category, _), agreeing(Rule, Category).
bears(Shape, Rule, Place, Bundle) :- postposition(Shape, Place), part(Shape, Rule, Place, Bundle), agree(Rule, _).
bears(Shape, Rule, head, Bundle) :- by_head(Shape, Rule), part(Shape, Rule, head, Bundle).
bears(Shape, Rule, Place, Bundle) :- by_head(Shape, Rule), part(Shape, Rule, Place, Bundle), adds(Shape, Place, _, _).

% A form also serves the cells that borrow it: a participle's plural is its masculine singular oblique.
refers(Rule, Referral, Cell, Lender) :-
    referral(Rule, Referral, Cells, Lenders, Kept), cell(Cells, Cell), reads_as(Kept, Cell, Values),
    reads_as(Kept, Lender, Values), cell(Lenders, Lender).
borne(Bundle, Rule) :- bears(_, Rule, _, Bundle).
serves(Bundle, Rule, 0, Cell) :- borne(Bundle, Rule), statement(Rule, _, _, Features), admits(Bundle, Features, Cell).
serves(Bundle, Rule, Referral + 1, Cell) :- serves(Bundle, Rule, Referral, Lender), refers(Rule, Referral + 1, Cell, Lender).
serves(Bundle, Rule, Referral + 1, Cell) :-
    serves(Bundle, Rule, Referral, Cell), agree(Rule, Referrals), Referral < Referrals, not refers(Rule, Referral + 1, Cell, _).
serves(Bundle, Rule, Cell) :- agree(Rule, Referrals), serves(Bundle, Rule, Referrals, Cell).
telling(Bundle, Rule) :- borne(Bundle, Rule), of_case(Cell, open), not serves(Bundle, Rule, Cell).

% Words that disagree with each other are a discord, and their group is then no target.
disputed(Shape, Rule, Cell) :-
    bears(Shape, Rule, _, Bundle), bears(Shape, Rule, _, Other), Bundle != Other,
    serves(Bundle, Rule, Cell), not serves(Other, Rule, Cell).
target(Shape, Rule) :-
    bears(Shape, Rule, _, Bundle), telling(Bundle, Rule), not excused(Shape, Rule),
    serves(Bundle, Rule, Cell), not disputed(Shape, Rule, Cell).

% [optional] (this project's own) Some targets may always have the default: "muJe kiwAba paDZanA hE".
excused(Shape, Rule) :-
    optional(Rule, Trait, Default), trait(Shape, Trait), bears(Shape, Rule, _, Bundle),
    cell(Default, Cell), serves(Bundle, Rule, Cell), not disputed(Shape, Rule, Cell).

% A frame expects the controllers for which a written row has a place.
written_for(Frame, Label, Kind, Vibhakti) :- written_row(Frame, Label, Kind, Vibhakti).
written_for(Frame, Label, Kind, Vibhakti) :- written_row(Frame, Label, any, Vibhakti), describes(_, Label, Kind, _).
has_place(Frame, Row) :- written_for(Frame, Label, Kind, Vibhakti), describes(Row, Label, Kind, Vibhakti).
has_place(Frame, Row) :- written_for(Frame, Label, Kind, any), describes(Row, Label, Kind, _).
expects(Frame, Row) :- has_place(Frame, Row), looks_past(Row), controller_row(Row, Rule), frame(Frame, Kind), statement(Rule, Kind, _, _).
content_with(Frame, Row) :- expects(Frame, _), sole_under(Row, Trait), trait(Frame, Trait).

% The three groups that a row of `govern` speaks of. A head that is no verb counts only if the row names its kind.
governed(Shape, Row) :- shape(Shape, Kind, Vibhakti), describes(Row, _, Kind, Vibhakti), govern_row(Row, Test, _), passes(Shape, Test).
companion(Shape, Row) :- shape(Shape, _, _), companion_test(Row, Test), passes(Shape, Test).
governing(Kind, Row, Test) :- govern_row(Row, _, Test), verb_kind(Kind).
governing(Kind, Row, Test) :- govern_row(Row, _, Test), asks(Test, Kind), frame(_, Kind).
has_row(Frame, Label) :- induced_row(Frame, Label).
heads(Frame, Row, Label) :-
    frame(Frame, Kind), passes(Frame, Test), governing(Kind, Row, Test), describes(Row, Label, _, _), has_row(Frame, Label).

% [written_frame] (this project's own) A written frame refuses a filler that only its induced rows take.
refuses(Frame, Row) :- heads(Frame, Row, Label), written(Frame), induced_row(Frame, Label), not has_place(Frame, Row).

% [always] (this project's own) Any frame refuses the filler of such a row: "mEM BUKa lagI".
refuses(Frame, Row) :- heads(Frame, Row, _), always(Row).
