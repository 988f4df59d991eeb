% What makes a filled-in blank sentence the witness of a Goal. One goal is asked for at a time.

#defined by_row/4.      % by_row(Goal, Frame, Label, Row): an arc by this row
#defined by_frame/2.    % by_frame(Goal, Frame): a word with this frame
#defined by_sharing/2.  % by_sharing(Goal, Rule)
#defined by_sense/3.    % by_sense(Goal, Chart, Number)
#defined by_fault/2.    % by_fault(Goal, Rule): a violation, where the window allows just one
#defined by_overlap/6.  % by_overlap(Goal, Frame, Label, Row, Second, Other): two fillers that could change places

shown(Goal) :- by_row(Goal, Frame, Label, Row), not upward(Row), frame(Head, Frame), arc(Word, Head, Label), licenses(Row, Word).
shown(Goal) :- by_row(Goal, Frame, Label, Row), upward(Row), frame(Word, Frame), arc(Word, _Head, Label), licenses(Row, Word).
shown(Goal) :- by_frame(Goal, Frame), frame(_Word, Frame).
shown(Goal) :- by_sharing(Goal, Rule), shared(_Word, _Verb, _Label, Rule).
shown(Goal) :- by_sense(Goal, Chart, Number), sense(_Word, Chart, Number).
shown(Goal) :- by_fault(Goal, Rule), violation(Rule, _Word, _Detail).

could_be(Goal, Head, Label) :-
    by_overlap(Goal, Frame, Label, Row, Second, Other), frame(Head, Frame), arc(Word, Head, Label), licenses(Row, Word),
    candidate(Word, Head, Second, Other), fills_as(Word, Filler), not untyped(Filler).
shown(Goal) :- could_be(Goal, Head, Label), could_be(Goal, Head, Second), Label < Second.

% An arc that a single row licenses shows best what that row does.
#minimize { 1@-1, Row, Word : licenses(Row, Word) }.
