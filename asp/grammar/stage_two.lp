% Stage II (LTRC slides 15 and 38): rows that look beyond the two groups of their arc.
% coordination.lp and gapping.lp hold the rest of the stage.

% [kriya_mula] (this project's own, after LTRC slide 15) A noun has karakas of its own only while it is part of
% a conjunct verb.
unmet(Row, Dependent) :-
    only_as(Row, Wanted), candidate(Dependent, Head, _Label, Row), link(Dependent, Head), not arc(Head, _, Wanted).

% [wide_modifier] (this project's own) A modifier of a whole phrase stands before all of it: "Cote [baccoM ke
% kapade]".
unmet(Row, Dependent) :-
    only_over(Row, _Kind), candidate(Dependent, Head, _Label, Row), link(Dependent, Head), not reaches_over(Row, Dependent, Head).
reaches_over(Row, Dependent, Head) :-
    only_over(Row, Kind), candidate(Dependent, Head, _Label, Row), link(Word, Head), Dependent < Word, Word < Head,
    fills_as(Word, Filler), filler_class(Filler, Kind, _Vibhakti).
reaches_over(Row, Dependent, Head) :-
    only_over(Row, Mark), has_type(Filler, Mark), own_filler(Word, Filler), link(Word, Head),
    candidate(Dependent, Head, _Label, Row), Dependent < Word, Word < Head.

% [relative_clause] (this project's own, after LTRC slide 15) A relative clause holds a relative word, outside
% any clause within it.
unmet(Row, Dependent) :- only_with(Row, Mark), candidate(Dependent, _Head, _Label, Row), not holds(Dependent, Mark).

holds(Word, Mark) :- only_with(_, Mark), marked(Group, Mark), chosen(Group), group(Group, Word, _Filler, _Frame).
holds(Head, Mark) :- holds(Word, Mark), link(Word, Head), not clause(Word).
holds(Head, Mark) :- holds(Word, Mark), conjunct(Word, Head).

% [pause] (this project's own) A clause with no conjunction is set off by punctuation, after the earlier of the
% two groups.
unmet(Row, Dependent) :-
    only_paused(Row), candidate(Dependent, Head, _Label, Row), link(Dependent, Head),
    not paused(Dependent) : Dependent < Head; not paused(Head) : Head < Dependent.
% A noun between its verb and a later clause needs a pause after it too:
% nobody is addressed in "rAma ne kahA, bahana sowA hE".
unmet(Row, Dependent) :-
    only_paused(Row), candidate(Dependent, Head, _Label, Row), link(Dependent, Head), Head < Dependent,
    not paused(Dependent), fills_as(Dependent, Filler), filler_class(Filler, Kind, _Vibhakti), not verb_like(Kind),
    root_of(Dependent, Root), root_of(Clause, Root), Dependent < Clause, clause(Clause).

paused(Word) :-
    punctuation(Mark), word(Mark + 1), group_word(Group, Mark - 1),
    chosen(Group), group(Group, Word, _Filler, _Frame), Word < Mark.

clause(Word) :- fills_as(Word, Filler), filler_class(Filler, Kind, _Vibhakti), finite(Kind).

% [clause_boundary] (this project's own) What stands between a conjunction and the verb that it introduces
% belongs to that clause, and nothing before the conjunction does.
opens(Barrier, Verb) :-
    marked(Group, "barrier"), chosen(Group), group(Group, Barrier, _Filler, _Frame),
    link(Verb, Barrier), Verb > Barrier, word(Verb), clause(Verb).
barrier_span(Barrier + 1 .. Verb, Barrier) :- opens(Barrier, Verb).
inside(Word, Barrier) :- barrier_span(Word, Barrier), group(_Group, Word, _Filler, Frame), not seeks_parent(Frame).
seeks_parent(Frame) :- row(Frame, _Label, Row), upward(Row), not demand(Frame, _, mandatory), not free_order(Frame).

objection(clause_boundary, Word, Barrier) :- inside(Word, Barrier), link(Word, Head), not root(Head), Head < Barrier.
objection(clause_boundary, Word, Barrier) :- inside(Head, Barrier), link(Word, Head), Word <= Barrier.

% [false_verb] (this project's own) A verb that is spelt like a postposition, and stands before a noun as one
% does, is a verb only in a sentence with no other clause. "kI" is "did" in "maxaxa kI rAma ne", but not in
% "maMxira kI mUrwi ne hE".
violation(false_verb, Verb, ()) :- like_marker(Group), chosen(Group), group(Group, Verb, _Filler, _Frame), further_clause(Verb).
like_marker(Group) :-
    word_class(Word, marker, _Source), lone_word(Group, Word, Kind), finite(Kind), content_word(Word + 1).
like_marker(Group) :-
    word_class(Word, marker, (written; guessed)), lone_word(Group, Word, Kind), non_finite(Kind), content_word(Word + 1).
lone_word(Group, Word, Kind) :-
    word_class(Word, marker, _), group(Group, Word, Filler, _Frame), filler_class(Filler, Kind, _Vibhakti),
    not group_word(Group, Word - 1), not group_word(Group, Word + 1).
% A written conjunction or pronoun is no content word, whatever rare uses a treebank gave it.
content_word(Word) :- word_class(Word, content, written).
content_word(Word) :- word_class(Word, content, _Source), not word_class(Word, _, written).

% A grammar may soften such a rule into a preference.
violation(Rule, Word, Detail) :- objection(Rule, Word, Detail), not softened(Rule, _).
penalty(Rule, Word, Cost) :- objection(Rule, Word, _Detail), softened(Rule, Cost).
