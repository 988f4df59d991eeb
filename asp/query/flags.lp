% The flags of `search`. A proposition is a hit unless it fails one of them. Facts with one Number are alternatives.

#defined asked_verb/1.      % asked_verb(Lemma)
#defined asked_karaka/2.    % asked_karaka(Number, Label)
#defined asked_vibhakti/2.  % asked_vibhakti(Number, Vibhakti)
#defined asked_lemma/2.     % asked_lemma(Number, Lemma)
#defined asked_without/1.   % asked_without(Label)
#defined asked_order/2.     % asked_order(Place, Label | "verb"), from 1

hit(Verb) :- action(Verb), not fails(Verb).

% --verb
fails(Verb) :- proposition(Verb, Lemma), asked_verb(_), not asked_verb(Lemma).

% --karaka
meets(Verb, Number, Label, Word) :-
    asked_karaka(Number, Label), karaka_vibhakti(Verb, Label, Word, Vibhakti), lemma(Word, Lemma),
    asked_vibhakti(Number, Vibhakti) : asked_vibhakti(Number, _); asked_lemma(Number, Lemma) : asked_lemma(Number, _).
fails(Verb) :- action(Verb), asked_karaka(Number, _), not meets(Verb, Number, _, _).

% --without
fails(Verb) :- asked_without(Label), karaka(Verb, Label, _Word).

% --order
stands(Verb, "verb", Verb) :- action(Verb).
stands(Verb, Label, Word) :- karaka(Verb, Label, Word).
in_order(Verb, 0, 0) :- action(Verb).
in_order(Verb, Place, Word) :-
    in_order(Verb, Place - 1, Earlier), asked_order(Place, Label), stands(Verb, Label, Word), Earlier < Word.
fails(Verb) :- action(Verb), asked_order(Place, _), not in_order(Verb, Place, _).

% The karakas that the flags speak of.
matched(Verb, Label, Word) :- hit(Verb), meets(Verb, _Number, Label, Word).
matched(Verb, Label, Word) :- hit(Verb), asked_order(_Place, Label), karaka(Verb, Label, Word), not asked_karaka(_, Label).

#show hit/1.
#show matched/3.
