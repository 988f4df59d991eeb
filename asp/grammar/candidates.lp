% The constraint graph (Bharati and Sangal 1993, section 2; LTRC slide 29): a candidate arc
% wherever a group meets a row of another group's frame.

counts_as(Filler, anything) :- filler_class(Filler, _Kind, _Vibhakti).
counts_as(Filler, untyped) :- untyped(Filler).
counts_as(Filler, Type) :- has_type(Filler, Type).

% [yogyata] (Bharati and Sangal 1990, section 3.1) A row that names semantic types wants one of them.
wants(Row, Type) :- yogyata(Row, Type).
wants(Row, untyped) :- lenient(Row).
wants(Row, anything) :- takes(Row, _), not yogyata(Row, _).
wants(Row, anything) :- sharing_row(_, _, Row), not yogyata(Row, _).

% [vibhakti] (Bharati and Sangal 1993, section 2) The group has a lexical type and a vibhakti that the row
% lists.
row_lists(Row, Kind, Vibhakti, Type) :- takes(Row, Kind), accepts(Row, Vibhakti), wants(Row, Type).
fills(Filler, Row) :- filler_class(Filler, Kind, Vibhakti), counts_as(Filler, Type), row_lists(Row, Kind, Vibhakti, Type).

% [side] (LTRC slides 17-25) A row's side is a rule, except that the groups of a finite clause come in any order
% (Dey 1986, 3.11).
permits(Frame, Label, Row, Side) :- row(Frame, Label, Row), side(Row, Side).
permits(Frame, Label, Row, Other) :-
    row(Frame, Label, Row), free_order(Frame), not fixed(Row), side(Row, Side), opposite(Side, Other).
opposite(left, right; right, left).

stands(Dependent, Head, left) :- considered(Dependent, Head, _Label, _Cost), Dependent < Head.
stands(Dependent, Head, right) :- considered(Dependent, Head, _Label, _Cost), Dependent > Head.

% The rows that a head holds open, for the labels that are asked of it.
asked_of(Head, Label, Frame) :- considered(_, Head, Label, _), frame(Head, Frame).
open_row(Head, Label, Row, Side) :- asked_of(Head, Label, Frame), permits(Frame, Label, Row, Side), not upward(Row).

candidate(Dependent, Head, Label, Row) :-
    considered(Dependent, Head, Label, _Cost), stands(Dependent, Head, Side), open_row(Head, Label, Row, Side),
    fills_as(Dependent, Filler), fills(Filler, Row).

% A row may demand a parent instead (LTRC slide 22).
candidate(Dependent, Head, Label, Row) :-
    upward(Row), permits(Frame, Label, Row, Other), frame(Dependent, Frame),
    considered(Dependent, Head, Label, _Cost), stands(Dependent, Head, Side), opposite(Side, Other),
    fills_as(Head, Filler), fills(Filler, Row).

{ arc(Dependent, Head, Label) } :- candidate(Dependent, Head, Label, _Row), not written_only(Dependent, Head, Label).
{ arc(Dependent, Head, Label) } :- written_only(Dependent, Head, Label), candidate(Dependent, Head, Label, Row), not induced_row(Row).
link(Dependent, Head) :- arc(Dependent, Head, _Label).
