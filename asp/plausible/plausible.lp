% The plausible readings: the other meanings that the written rules allow, less those that lean on a last resort
% where the first reading does without.

#defined first_group/1.   % first_group(Group): the first reading has it
#defined first_arc/3.     % first_arc(Dependent, Head, Label)
#defined first_picked/3.  % first_picked(Word, Verb, Label): its choice of control
#defined first_means/3.
#defined first_leans/2.   % first_leans(Resort, Word)
#defined first_fault/2.   % first_fault(Rule, Word)
#defined piecemeal/0.     % the sentences are long

few_choices.

% One sentence of a batch varies at a time, so that their readings add up and do not multiply.
{ varied(Root) : root(Root) } 1.
shown(Word) :- varied(Root), root_of(Word, Root).
free(Word) :- shown(Word), not piecemeal.

% [neighbourhood] (this project's own) In a long sentence only one word varies, with its head and its dependents, and
% at most three arcs change.
1 { focus(Word) : first_arc(Word, _, _), root_of(Word, Root) } 1 :- varied(Root), piecemeal.
free(Word; Head) :- focus(Word), first_arc(Word, Head, _Label).
free(Word) :- focus(Head), first_arc(Word, Head, _Label).
:- piecemeal, 4 { moved(Word) : not punctuation(Word) }.

moved(Word) :- first_arc(Word, Head, Label), not arc(Word, Head, Label).
free(Mark) :- punctuation(Mark), first_arc(Mark, Head, _Label), moved(Head).
:- moved(Word), not free(Word).
:- first_group(Group), group(Group, Word, _Filler, _Frame), not chosen(Group), not free(Word).
:- first_picked(Word, Verb, Label), not controlled(Word, Verb, Label), not free(Verb).

% [same_faults] (this project's own) It breaks just the rules that the first reading breaks, at the same words.
:- violation(Rule, Word, _Detail), not first_fault(Rule, Word).
:- first_fault(Rule, Word), not violation(Rule, Word, _).
:- moved(Word), violation(unlicensed, Word, _Detail).

% [last_resort] (this project's own) It leans on no last resort where the first does without.
:- leans(Resort, Word), not first_leans(Resort, Word).

gained(Word, What, Other) :- means(Word, What, Other), not first_means(Word, What, Other).
lost(Word, What, Other) :- first_means(Word, What, Other), not means(Word, What, Other).

% [other_meaning] (this project's own) It says something else than the first does, and not just more or less.
:- varied(_), not gained(_, _, _).
:- varied(_), not lost(_, _, _).

#project gained/3.
#project lost/3.

% Only the sentence that varies is shown.
#show varied/1.
#show gained/3.
#show lost/3.
#show leans(Resort, Word) : leans(Resort, Word), shown(Word).
#show chosen(Group) : chosen(Group), group(Group, Word, _Filler, _Frame), shown(Word).
#show arc(Word, Head, Label) : arc(Word, Head, Label), shown(Word).
#show licenses(Row, Word) : licenses(Row, Word), shown(Word).
#show shared(Word, Verb, Label, Rule) : shared(Word, Verb, Label, Rule), shown(Word).
#show picked(Word, Verb, Label) : picked(Word, Verb, Label), shown(Word).
#show action(Word) : action(Word), shown(Word).
#show karaka(Verb, Label, Word) : karaka(Verb, Label, Word), shown(Word).
#show sense(Word, Chart, Number) : sense(Word, Chart, Number), shown(Word).
#show open_sense(Word, Chart, Number) : open_sense(Word, Chart, Number), shown(Word).
#show violation(Rule, Word, Detail) : violation(Rule, Word, Detail), shown(Word).
