% Last resorts: what a grammar allows, but only where nothing else will do (XLE's optimality marks).
% The grammar's `resorts` statement says which of them count. facts/plausible.lp.j2 writes these facts.

#defined resort/1.          % resort(Resort): the grammar counts it
#defined group_resort/2.    % group_resort(Resort, Group): its rule, or the analysis of one of its words, is marked
#defined usually_said/2.    % usually_said(Group, Label)
#defined may_cross/1.       % may_cross(Label)
#defined displaced_group/1. % displaced_group(Group): its arc may cross too
#defined watched/1.         % watched(Word): its arc is to be judged

% [marked_row] (this project's own) Every row that licenses the arc is rare or induced.
row_resort("rare-row", Row, Word) :- resort("rare-row"), watched(Word), licenses(Row, Word), rare_row(Row).
row_resort("induced-row", Row, Word) :- resort("induced-row"), watched(Word), licenses(Row, Word), induced_row(Row).
has_plain_row(Word) :- watched(Word), licenses(Row, Word), not row_resort(_, Row, Word).
arc_resort(Resort, Word) :- row_resort(Resort, _Row, Word), not has_plain_row(Word).

% [softened] (this project's own) The arc goes against a rule that the grammar has made a preference.
arc_resort("softened", Word) :- resort("softened"), watched(Word), objection(Rule, Word, _Detail), softened(Rule, _).

% [crossing] (this project's own) The arc crosses another. In "merA BAI muMbaI meM rahawA hE", merA does not go
% with muMbaI.
displaced(Word) :- displaced_group(Group), chosen(Group), group(Group, Word, _Filler, _Frame).
local(Word, Head) :- resort("crossing"), arc(Word, Head, Label), not may_cross(Label), not displaced(Word).
span(Word, Word, Head) :- watched(Word), local(Word, Head), Word < Head.
span(Word, Head, Word) :- watched(Word), local(Word, Head), Head < Word.
beneath(Word, First + 1 .. Last - 1, First, Last) :- span(Word, First, Last).
arc_resort("crossing", Word) :- beneath(Word, Inner, First, Last), local(Inner, Outer), not First <= Outer <= Last.
arc_resort("crossing", Word) :- beneath(Word, Inner, First, Last), local(Outer, Inner), not First <= Outer <= Last.

% [late_conjunct] (this project's own) Only one conjunct follows its coordinator. "ladake Ora ladakiyAz Kela
% rahe hEM" joins no third.
arc_resort("late-conjunct", Word) :-
    resort("late-conjunct"), watched(Word), conjunct(Word, Head), conjunct(Other, Head), Head < Other, Other < Word.

% [unsaid] (this project's own) A karaka that is usually said is left out.
unsaid(Word, Label) :-
    usually_said(Group, Label), chosen(Group), group(Group, Word, _Filler, _Frame),
    demanded(Word, Label, desirable), not filled(Word, Label).

% [marked_group] (this project's own) A group's rule is marked, or the analysis of one of its words.
group_leans(Resort, Word) :- group_resort(Resort, Group), chosen(Group), group(Group, Word, _Filler, _Frame).

leans(Resort, Word) :- arc_resort(Resort, Word).
leans(Resort, Word) :- group_leans(Resort, Word).
