% Why the rows of a head do not take a word. This folder is read only when someone asks why, and
% changes no reading: it names the conditions of ../grammar/candidates.lp that fail.

#defined questioned/3.  % questioned(Word, Head, Label): all the head's rows for the label are stated

tried_row(Word, Row) :- questioned(Word, Head, Label), frame(Head, Frame), row(Frame, Label, Row).
of_kind(Word, Row, Filler) :- tried_row(Word, Row), fills_as(Word, Filler), filler_class(Filler, Kind, _), takes(Row, Kind).
of_type(Word, Row) :- of_kind(Word, Row, Filler), counts_as(Filler, Type), wants(Row, Type).
on_side(Word, left) :- questioned(Word, Head, _Label), Word < Head.
on_side(Word, right) :- questioned(Word, Head, _Label), Word > Head.

mismatch(Word, Row, kind) :- tried_row(Word, Row), not of_kind(Word, Row, _).
mismatch(Word, Row, vibhakti) :- of_kind(Word, Row, Filler), filler_class(Filler, _, Vibhakti), not accepts(Row, Vibhakti).
mismatch(Word, Row, yogyata) :- of_kind(Word, Row, _Filler), not of_type(Word, Row).
mismatch(Word, Row, side) :-
    questioned(Word, Head, Label), frame(Head, Frame), row(Frame, Label, Row),
    on_side(Word, Side), not permits(Frame, Label, Row, Side).

% The conjunct whose kind and vibhakti a coordinator has.
stands_for(Word, Conjunct) :- questioned(Word, _, _), last_conjunct(Conjunct, Word).
stands_for(Word, Conjunct) :- stands_for(Word, Inner), last_conjunct(Conjunct, Inner).
#defined last_conjunct/2.

#show mismatch/3.
#show stands_for(Word, Conjunct) : stands_for(Word, Conjunct), not last_conjunct(_, Conjunct).
