% Propositions: who did what to whom. Each action has its karakas, once sharing, control, conjuncts, conjunct verbs
% and relative clauses have been seen through. They follow from the arcs, and the rules are this project's own.

#defined karaka_label/1.    % karaka_label(Label)
#defined mula_label/1.      % mula_label(Label): by which a kriya mula hangs from its light verb
#defined relative/2.        % relative(Label, Mark): such a clause hangs by the label, and its relative word has the mark
#defined recast/3.          % recast(Label, Karaka, Type | anything): under such a head, the label stands for that karaka
#defined names_action/1.

kriya_mula(Noun, Verb) :- mula_label(Label), arc(Noun, Verb, Label).
action(Word) :- own_filler(Word, Filler), filler_class(Filler, Kind, _Vibhakti), verb_kind(Kind).
verb_kind(Kind) :- finite(Kind).
verb_kind(Kind) :- non_finite(Kind).
has_karakas(Word) :- action(Word).
has_karakas(Word) :- names_action(Word).
has_karakas(Word) :- coordinator(Word, _Label).

telling(Label) :- karaka_label(Label).
telling(Label) :- mula_label(Label).
telling(Label) :- recast(Label, _, _).
depends(Head, Label, Word) :- telling(Label), arc(Word, Head, Label), has_karakas(Head).
depends(Verb, Label, Word) :- shared(Word, Verb, Label, _Rule), telling(Label).

% [conjunct_verb] (this project's own) A conjunct verb is one action, at its light verb: in "sIwA kI maxaxa kI", sIwA
% is the karma.
depends(Verb, Label, Word) :- kriya_mula(Noun, Verb), telling(Label), arc(Word, Noun, Label).

% [joint_karaka] (this project's own) A karaka that hangs from a coordinator of verbs belongs to each.
depends(Verb, Label, Word) :- conjunct(Verb, Coordinator), has_karakas(Verb), depends(Coordinator, Label, Word).

% [gapped_karaka] (this project's own) A gap has the karakas of the verb that it copies, unless they are said again.
depends(Gap, Label, Word) :- gapped(Gap, Verb, _Frame), depends(Verb, Label, Word), not arc(_, Gap, Label).

% [recast] (this project's own) A label may stand for another karaka. In "rAma ko jAne xiyA", rAma is the one who goes.
recast_as(Head, Label, Karaka) :- depends(Head, Label, _Word), recast(Label, Karaka, Type), own_filler(Head, Filler), counts_as(Filler, Type).

role(Head, Karaka, Word) :- depends(Head, Label, Word), recast_as(Head, Label, Karaka).
role(Head, Label, Word) :- depends(Head, Label, Word), not recast_as(Head, Label, _).

% [each_conjunct] (this project's own) A coordinator stands for each of its conjuncts.
stands_in_for(Coordinator, Word) :- conjunct(Word, Coordinator).

% [antecedent] (this project's own) A relative word stands for the noun that its clause hangs from.
within(Word, Word, Via) :- relative(Via, Mark), has_type(Filler, Mark), own_filler(Word, Filler).
within(Word, Head, Via) :- within(Word, Lower, Via), link(Lower, Head), not arc(Lower, Head, Via).
stands_in_for(Word, Noun) :- within(Word, Clause, Via), arc(Clause, Noun, Via).

role(Head, Label, Other) :- role(Head, Label, Word), stands_in_for(Word, Other).
karaka(Verb, Label, Word) :- role(Verb, Label, Word), not stands_in_for(Word, _), not coordinator(Verb, _).
