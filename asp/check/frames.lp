% Faults of frames, transformations and sharing rules.

#defined applied/2.      % applied(Frame, Change): the frame's TAM brings this change
#defined changes/2.      % changes(Change, Label)
#defined sets/3.         % sets(Change, vibhakti | side | presence, Value)

% [dead_row] (this project's own) Every row can be filled.
dead_row(Frame, Row) :- row(Frame, _, Row), not live(Row).

% [dead_vibhakti] (this project's own) So can each vibhakti that a row lists.
borne(Kind, Vibhakti) :- filler_class(_Filler, Kind, Vibhakti).
dead_vibhakti(Row, Vibhakti) :- live(Row), accepts(Row, Vibhakti), not borne(Kind, Vibhakti) : takes(Row, Kind).

% [unreachable_row] (this project's own) A word that has a row with `as=` can bear that label. A coordinator bears
% what its conjuncts can.
bears_label(Filler, Label) :- only_as(_, Label), label_row(Label, Row), fills(Filler, Row).
bears_label(Filler, Label) :- only_as(_, Label), class(Filler, Kind, _), joins(Kind, _).
reachable(Row) :- only_as(Row, Label), row(Frame, _, Row), frame_filler(Frame, Filler), bears_label(Filler, Label).
reachable(Row) :- only_as(Row, Label), row(Frame, _, Row), row(Frame, Label, Own), upward(Own).
unreachable_row(Row) :- only_as(Row, _), live(Row), not upward(Row), not reachable(Row).

% [unsatisfiable_frame] (this project's own) C1 can be met: each mandatory karaka has a live row.
unsatisfiable(Frame, Label) :- demand(Frame, Label, mandatory), not live(Row) : row(Frame, Label, Row).

% So can C3: a group has one parent, and so cannot need two.
needs_parent(Frame, Label) :- demand(Frame, Label, mandatory), upward(Row) : row(Frame, Label, Row).
two_parents(Frame, Label) :- needs_parent(Frame, Label), needs_parent(Frame, Other), Other < Label.

% [contradiction] (this project's own) Two transformations of one TAM leave a karaka something in common.
clash(Earlier, Later, Label, Aspect) :-
    changes(Earlier, Label), changes(Later, Label), Earlier < Later, sets(Earlier, Aspect, _), sets(Later, Aspect, _),
    not sets(Later, Aspect, Value) : sets(Earlier, Aspect, Value).
contradiction(Frame, Earlier, Later, Label, Aspect) :-
    clash(Earlier, Later, Label, Aspect), applied(Frame, Earlier), applied(Frame, Later), own_label(Frame, Label).

% [idle_sharing] (this project's own) A sharing rule's verb can hang, by the rule's label, from a word that has
% the karaka.
lends(Rule, Row) :- sharing(Rule, _, Source, Via, head), row(Donor, Via, Row), demand(Donor, Source, _).
lends(Rule, Row) :- sharing(Rule, _, "itself", Via, head), label_row(Via, Row).
borrower(Rule, Filler) :- shares(Frame, Rule), frame_filler(Frame, Filler).
fires(Rule) :- lends(Rule, Row), borrower(Rule, Filler), fills(Filler, Row).
fires(Rule) :- sharing(Rule, _, Source, Via, conjunct), joins(_, Via), shares(_, Rule), demand(_, Source, _).
idle_sharing(Rule) :- sharing(Rule, _, _, _, _), not fires(Rule).

% [overlap] (this project's own) One group can fill two karakas of a frame. That is ambiguity, and no fault.
own_row(Frame, Label, Row) :- own_label(Frame, Label), row(Frame, Label, Row).
rivals(Row, Other) :- own_row(Frame, Label, Row), own_row(Frame, Second, Other), Label < Second.
both(Row, Other, Filler, Vibhakti) :-
    rivals(Row, Other), accepts(Row, Vibhakti), accepts(Other, Vibhakti),
    fills(Filler, Row), fills(Filler, Other), filler_class(Filler, _, Vibhakti).
overlap(Frame, Row, Other, Vibhakti) :- both(Row, Other, _, Vibhakti), own_row(Frame, _, Row), own_row(Frame, _, Other).
