% Stage II: coordination (LTRC slide 15). The coordinator heads its conjuncts and stands for them.

coordinator(Word, Label) :- own_filler(Word, Filler), filler_class(Filler, Kind, _Vibhakti), joins(Kind, Label).

% Conjuncts are guessed before other arcs, as they settle how the coordinator fills a demand.
{ conjunct(Word, Head) } :- coordinator(Head, Label), considered(Word, Head, Label, _Cost).
:- conjunct(Word, Head), coordinator(Head, Label), not arc(Word, Head, Label).
:- arc(Word, Head, Label), coordinator(Head, Label), not conjunct(Word, Head).

% In "rAma Ora mohana ne", the last conjunct's vibhakti serves for all.
fills_as(Head, Filler) :- last_conjunct(Word, Head), fills_as(Word, Filler).
last_conjunct(Word, Head) :- conjunct(Word, Head), not conjunct(Later, Head) : conjunct(Later, Head), Later > Word.

joined(Word; Head) :- conjunct(Word, Head).
filler_kind(Word, Kind) :- joined(Word), fills_as(Word, Filler), filler_class(Filler, Kind, _Vibhakti).
filler_vibhakti(Word, Vibhakti) :- joined(Word), fills_as(Word, Filler), filler_class(Filler, _Kind, Vibhakti), Vibhakti != "0".

% [lone_coordinator] (this project's own) A coordinator has a conjunct after it and, unless it opens the
% sentence, one before it. postposed.lp has the rules for one that follows them all.
objection(lone_coordinator, Head, right) :- coordinator(Head, _), not postposed(Head), not 1 { conjunct(Word, Head) : Word > Head }.
objection(lone_coordinator, Head, left) :-
    coordinator(Head, _), not postposed(Head), not root(Head - 1), not 1 { conjunct(Word, Head) : Word < Head }.

% [unlike_conjuncts] (this project's own) Conjuncts are of one kind, and an earlier one has no vibhakti but the
% last one's.
objection(unlike_conjuncts, Word, Head) :- unlike(Word, Head), not unjudged(Word).
unlike(Word, Head) :- conjunct(Word, Head), filler_kind(Word, Kind), not filler_kind(Head, Kind).
unlike(Word, Head) :- conjunct(Word, Head), filler_vibhakti(Word, Vibhakti), not filler_vibhakti(Head, Vibhakti).
unlike(Word, Head) :-
    conjunct(Word, Head), not filler_vibhakti(Word, _), conjunct(Earlier, Head), Earlier < Word, filler_vibhakti(Earlier, _).

% [clause_boundary] (this project's own) Conjuncts stand on one side of the verb that they are a karaka of.
objection(clause_boundary, Word, Verb) :- conjunct(Word, Head), link(Head, Verb), Word < Verb, Verb < Head, clause(Verb).

% [hidden_vibhakti] (this project's own) However soft that rule is, a reserved vibhakti cannot hide in a
% conjunct.
violation(hidden_vibhakti, Word, Head) :-
    softened(unlike_conjuncts, _), reserved(Vibhakti),
    conjunct(Word, Head), filler_vibhakti(Word, Vibhakti), not filler_vibhakti(Head, Vibhakti).

% [stray_clause] (this project's own) Nor can a finite clause be conjoined with a noun or a modifier.
violation(stray_clause, Word, Head) :-
    softened(unlike_conjuncts, _), conjunct(Word, Head), clause(Word),
    conjunct(Other, Head), filler_kind(Other, Kind), not verb_like(Kind).
