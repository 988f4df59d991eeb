% The plausible readings: the first, and its variants that keep every rule and lean on no further last resort.
% A variant changes a few arcs in one of the ways that the grammar names as a kind of ambiguity.

#defined first_group/1.     % first_group(Group): the first reading has it
#defined first_arc/3.       % first_arc(Dependent, Head, Label)
#defined first_resort/2.    % first_resort(Resort, Word): the rows of its first arc are marked
#defined first_faults/2.    % first_faults(Root, Number)
#defined first_faulty/1.    % first_faulty(Word)
#defined variant/2.         % variant(Variant, Root)
#defined puts/4.            % puts(Variant, Dependent, Head, Label)
#defined moves/2.           % moves(Variant, Word): the word loses its first arc
#defined loosens/2.         % loosens(Variant, Word): the word may have another analysis
#defined at_once/2.         % at_once(Root, Number): so many variants may be combined
#defined explaining/0.      % show what keeps a variant out, and let it in

% One sentence of a batch varies at a time, so that their readings add up and do not multiply.
{ varied(Root) : root(Root) } 1.
1 { tried(Variant) : variant(Variant, Root) } Most :- varied(Root), at_once(Root, Most).
:- watched(Word), 2 { tried(Variant) : moves(Variant, Word) }.

watched(Word) :- moves(_Variant, Word).
moved(Word) :- tried(Variant), moves(Variant, Word).
loose(Word) :- tried(Variant), loosens(Variant, Word).

:- tried(Variant), puts(Variant, Word, Head, Label), not arc(Word, Head, Label).
:- first_arc(Word, Head, Label), not moved(Word), not arc(Word, Head, Label).
:- first_group(Group), group(Group, Word, _Filler, _Frame), not loose(Word), not chosen(Group).

% A variant breaks no more rules than the first reading does, and none at another word.
:- violation(_Rule, Word, _Detail), root_of(Word, _Root), not first_faulty(Word).
broken(Root, Rule, Word, Detail) :- violation(Rule, Word, Detail), root_of(Word, Root).
:- first_faults(Root, Most), #count { Rule, Word, Detail : broken(Root, Rule, Word, Detail) } > Most.
:- moved(Word), violation(unlicensed, Word, _Detail).

% [last_resort] (this project's own) A reading is not plausible if it leans on a last resort where the first
% does without.
first_leans(Resort, Word) :- first_resort(Resort, Word).
first_leans(Resort, Word) :- group_resort(Resort, Group), first_group(Group), group(Group, Word, _Filler, _Frame).

kept_out(Resort, Word) :- arc_resort(Resort, Word), moved(Word), not first_leans(Resort, Word).
kept_out(Resort, Word) :- group_leans(Resort, Word), not first_leans(Resort, Word).
kept_out("unsaid", Word) :- unsaid(Word, Label), first_arc(_Dependent, Word, Label).

:- kept_out(_Resort, _Word), not explaining.

% Only the sentence that varies is shown. Each analysis counts, so that the cheapest can be taken.
shown(Word) :- varied(Root), root_of(Word, Root).

#project tried/1.
#project chosen/1.

#show tried/1.
#show kept_out/2.
#show chosen(Group) : chosen(Group), group(Group, Word, _Filler, _Frame), shown(Word).
#show arc(Word, Head, Label) : arc(Word, Head, Label), shown(Word).
#show licenses(Row, Word) : licenses(Row, Word), shown(Word).
#show shared(Word, Verb, Label, Rule) : shared(Word, Verb, Label, Rule), shown(Word).
#show sense(Word, Chart, Number) : sense(Word, Chart, Number), shown(Word).
#show violation(Rule, Word, Detail) : violation(Rule, Word, Detail), shown(Word).
