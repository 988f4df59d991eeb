% Where no model has priced the arcs, every arc that some frame has a label for is considered.
% A very long sentence is first tried with arcs between near words only.

pair(Dependent, Head) :- whole_graph, not near(_, _), group(_, Dependent, _, _), group(_, Head, _, _), Dependent != Head.
pair(Dependent, Head) :- near(Dependent, Head).

considered(Dependent, Head, Label, 0) :- pair(Dependent, Head), may_demand(Head, Label).
considered(Dependent, 0, Label, 0) :- group(_, Dependent, _, _), demand(0, Label, _).
considered(Dependent, Head, Label, 0) :-
    pair(Dependent, Head), group(_, Dependent, _, Frame), row(Frame, Label, Row), upward(Row).

may_demand(Word, Label) :- group(_, Word, _, Frame), demand(Frame, Label, _).

% A faulty reading may also have an arc that would fill a demand but for its vibhakti, yogyata or
% side, an arc that a pin asks for, or else one with no karaka at all.
unsupported(Dependent, Head, Label) :-
    faults_allowed, pair(Dependent, Head), frame(Head, Frame), demand(Frame, Label, Necessity), needed(Necessity),
    row(Frame, Label, Row), takes(Row, Kind), fills_as(Dependent, Filler), filler_class(Filler, Kind, _).
unsupported(Dependent, 0, Label) :- faults_allowed, considered(Dependent, 0, Label, _).
unsupported(Dependent, Head, "dep") :- faults_allowed, pair(Dependent, Head).
unsupported(Dependent, Head, Label) :-
    faults_allowed, pin(_, Dependent, Label, (Head; any)), considered(Dependent, Head, Label, _).

considered(Dependent, Head, "dep", 100) :- faults_allowed, pair(Dependent, Head).
considered(Dependent, Head, Label, 0) :-
    faults_allowed, pin(_, Dependent, Label, (Head; any)), Label != any, pair(Dependent, Head).

faults_allowed :- not most_faults(0).
