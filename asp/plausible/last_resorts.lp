% Last resorts: what a grammar allows, but only where nothing else will do (XLE's optimality marks).
% The grammar's `resorts` statement says which of them count. leans(Resort, Word) names the word that needs one.

#defined resort/1.          % resort(Resort): the grammar counts it
#defined group_resort/2.    % group_resort(Resort, Group): its rule, or the analysis of one of its words, is marked
#defined unsaid_label/2.    % unsaid_label(Resort, Label): the karaka is usually said
#defined usually_said/2.    % usually_said(Resort, Group): of such a verb,
#defined excuses/2.         % excuses(Resort, Group): but not beside such a dependent
#defined may_cross/1.       % may_cross(Label)
#defined displaced_group/1. % displaced_group(Group): its arc may cross too
#defined unlikely_arc/2.    % unlikely_arc(Resort, Label): an arc of this label,
#defined unlikely_from/2.   % unlikely_from(Resort, Group): from such a group,
#defined unlikely_under/2.  % unlikely_under(Resort, Group): to such a one or its light verb,
#defined under_any/1.       % under_any(Resort): or to any,
#defined likely_under/2.    % likely_under(Resort, Group): but not to such a one,
#defined unlikely_before/2. % unlikely_before(Resort, Label): and if this is stated, before a sibling of this label
#defined unlikely_as/2.     % unlikely_as(Resort, Label): or under a head of this label,
#defined unlikely_on/2.     % unlikely_on(Resort, Side): or on this side,
#defined only_across/1.     % only_across(Resort): or across a sibling,
#defined unlikely_over/2.   % unlikely_over(Resort, Group): which is such a group
#defined part/2.            % part(Frame, Part): one of the written frames that were merged into it
#defined part_lacks/4.      % part_lacks(Frame, Part, Label, Row)
#defined part_needs/3.      % part_needs(Frame, Part, Label)
#defined gender/2.          % gender(Group, Gender): one that it may have
#defined grade/5.
#defined donor/3.
#defined is_itself/1.
#defined may_fill/4.
#defined controls_by/3.

% [marked_row] (this project's own) Every row that licenses the arc is induced, or every written one is rare.
has_written_row(Word) :- licenses(Row, Word), not induced_row(Row).
has_usual_row(Word) :- licenses(Row, Word), not induced_row(Row), not rare_row(Row).
leans("induced-row", Word) :- resort("induced-row"), licenses(_Row, Word), not has_written_row(Word).
leans("rare-row", Word) :- resort("rare-row"), has_written_row(Word), not has_usual_row(Word).

% [mixed_frames] (this project's own) No one of a word's merged frames has all its dependents, and all that it needs.
misfits(Head, Part) :-
    part_lacks(Frame, Part, Label, Lacked), frame(Head, Frame), arc(Word, Head, Label), licenses(Lacked, Word), has_usual_row(Word),
    part_lacks(Frame, Part, Label, Row) : licenses(Row, Word), not induced_row(Row), not rare_row(Row).
misfits(Head, Part) :- part_needs(Frame, Part, Label), frame(Head, Frame), not arc(_, Head, Label), not shared(_, Head, Label, _).
leans("mixed-frames", Head) :- resort("mixed-frames"), part(Frame, _), frame(Head, Frame), misfits(Head, Part) : part(Frame, Part).

% [softened] (this project's own) The arc goes against a rule that the grammar has made a preference.
leans("softened", Word) :- resort("softened"), objection(Rule, Word, _Detail), softened(Rule, _).

% [crossing] (this project's own) The arc crosses another. In "merA BAI muMbaI meM rahawA hE", merA does not go
% with muMbaI.
displaced(Word) :- displaced_group(Group), chosen(Group), group(Group, Word, _Filler, _Frame).
local(Word, Head) :- resort("crossing"), arc(Word, Head, Label), not may_cross(Label), not displaced(Word), word(Word), word(Head).
local(Word, Root) :- resort("crossing"), root(Root), link(Word, Root).
span(Word, Word, Head) :- local(Word, Head), Word < Head.
span(Word, Head, Word) :- local(Word, Head), Head < Word.
opens_within(First, Last, Inner) :- span(_, First, Last), Inner = First + 1 .. Last - 1, span(_, Inner, Outer), Last < Outer.
leans("crossing", Word) :- span(Word, First, Last), opens_within(First, Last, _Inner).
leans("crossing", Word) :- span(Word, Inner, Outer), opens_within(_First, Last, Inner), Last < Outer.

% [late_conjunct] (this project's own) Only one conjunct follows its coordinator. "ladake Ora ladakiyAz Kela
% rahe hEM" joins no third.
leans("late-conjunct", Word) :- resort("late-conjunct"), conjunct(Word, Head), conjunct(Other, Head), Head < Other, Other < Word.

% [bare_conjunct] (this project's own) A pause follows each conjunct but the last two. "bUDZe AxamI Ora bacce" joins no three.
leans("bare-conjunct", Word) :-
    resort("bare-conjunct"), conjunct(Word, Head), conjunct(Other, Head), Word < Other, Other < Head, word(Word), not paused(Word).

% [second_modifier] (this project's own) A modifier does not reach over a conjunct that has its like: "kAlI topI Ora
% saPexa jUwe" has no black shoes.
wide(Word, Label, Last) :-
    resort("second-modifier"), coordinator(Head, Joining), arc(Word, Head, Label), Label != Joining, Word < Head,
    conjunct(Last, Head), Head < Last.
leans("second-modifier", Word) :- wide(Word, Label, Last), arc(_Other, Last, Label).
leans("second-modifier", Word) :-
    wide(Word, _Label, Last), own_filler(Word, Filler), filler_class(Filler, _Kind, "0"),
    chosen(Group), group(Group, Last, _, _), group_word(Group, Last - 1).

% [unlike_antecedent] (this project's own) A relative word that is its verb's bare karta, or its only bare karaka,
% lends that verb the gender of its noun. "bahana ... jo KelawA hE" does not.
has_gender(Word, Gender) :- gender(Group, Gender), chosen(Group), group(Group, Word, _Filler, _Frame).
bare_karaka(Word, Verb) :-
    resort("antecedent"), within(Relative, Relative, _), link(Relative, Verb), clause(Verb), arc(Word, Verb, Label),
    demanded(Verb, Label, Necessity), needed(Necessity), fills_as(Word, Filler), filler_class(Filler, _Kind, "0").
is_sole(Word, Verb) :- bare_karaka(Word, Verb), Other = Word : bare_karaka(Other, Verb).
is_sole(Word, Verb) :- bare_karaka(Word, Verb), animate_label(Label), arc(Word, Verb, Label).
leans("antecedent", Word) :-
    is_sole(Word, Verb), within(Word, Word, _), stands_in_for(Word, Noun), has_gender(Noun, _), has_gender(Verb, _),
    not has_gender(Verb, Gender) : has_gender(Noun, Gender).

% [wrong_side] (this project's own) A karaka stands on a side that none of its rows names.
on_its_side(Word) :- resort("side"), licenses(Row, Word), not induced_row(Row), link(Word, Head), stands(Word, Head, Side), side(Row, Side).
on_its_side(Word) :- resort("side"), licenses(Row, Word), upward(Row).
leans("side", Word) :- resort("side"), has_written_row(Word), word(Word), not on_its_side(Word).

% [less_animate] (Bharati and Sangal 1990, section 3.3) The karta is less animate than a rival with its vibhakti.
leans("animacy", Word) :- resort("animacy"), penalty(animacy, (Word, _Better), _Cost).

% [strained_control] (this project's own) An action has candidates for its doer, and none meets a usual row.
aptly_done(Verb) :- grade(_Word, Verb, _Label, _Rule, 1).
leans("strained-control", Verb) :-
    resort("strained-control"), may_fill(_Word, Verb, _Label, Rule), not sharing(Rule, _, _, _, conjunct),
    action(Verb), not aptly_done(Verb).
% Nor is a participle on a noun at ease if it has the noun's karaka already.
leans("strained-control", Verb) :-
    resort("strained-control"), donor(Verb, Rule, _Noun), is_itself(Rule), control(Rule, _Rank), not controls_by(Verb, _, _).

% [unsaid] (this project's own) A karaka that is usually said is left out.
excused(Resort, Head) :- excuses(Resort, Group), chosen(Group), group(Group, Word, _Filler, _Frame), link(Word, Head).
leans(Resort, Word) :-
    usually_said(Resort, Group), chosen(Group), group(Group, Word, _Filler, _Frame), unsaid_label(Resort, Label),
    demanded(Word, Label, desirable), not filled(Word, Label), not shared(_, Word, Label, _), not excused(Resort, Word).

% [unlikely_arc] (this project's own) The arc is of a sort that the grammar names.
suspect_arc(Resort, Word, Head) :-
    unlikely_from(Resort, Group), group(Group, Word, _Filler, _Frame), unlikely_arc(Resort, Label),
    arc(Word, Head, Label), chosen(Group).
head_is(Resort, unlikely, Word) :- unlikely_under(Resort, Group), chosen(Group), group(Group, Word, _Filler, _Frame).
head_is(Resort, likely, Word) :- likely_under(Resort, Group), chosen(Group), group(Group, Word, _Filler, _Frame).
head_is(Resort, Sort, Verb) :- head_is(Resort, Sort, Noun), kriya_mula(Noun, Verb).
has_later(Resort, Word, Head) :-
    suspect_arc(Resort, Word, Head), unlikely_before(Resort, Label), arc(Sibling, Head, Label), Word < Sibling.
reaches_across(Resort, Word, Head) :-
    suspect_arc(Resort, Word, Head), unlikely_over(Resort, Group), chosen(Group), group(Group, Sibling, _Filler, _Frame),
    link(Sibling, Head), Word < Sibling, Sibling < Head.
hangs_as(Resort, Head) :- suspect_arc(Resort, _Word, Head), unlikely_as(Resort, Label), arc(Head, _Above, Label).
leans(Resort, Word) :-
    suspect_arc(Resort, Word, Head), not head_is(Resort, likely, Head); head_is(Resort, unlikely, Head) : not under_any(Resort);
    has_later(Resort, Word, Head) : unlikely_before(Resort, _); hangs_as(Resort, Head) : unlikely_as(Resort, _);
    stands(Word, Head, Side) : unlikely_on(Resort, Side); reaches_across(Resort, Word, Head) : only_across(Resort).

% [marked_group] (this project's own) A group's rule is marked, or the analysis of one of its words, or it is a gap.
leans(Resort, Word) :- group_resort(Resort, Group), chosen(Group), group(Group, Word, _Filler, _Frame).
