% One lakshan chart in every situation that its word can be in. ../grammar/senses.lp picks the sense.
% Frame 0 is the word's merged frame; the others are those of its senses.

#defined sense_frame/2.  % sense_frame(Number, Frame): the frame of the sense in this row of the chart
#defined rival/1.        % rival(Frame): the frame of some sense
#defined may_be/1.       % may_be(Label): the chart asks whether the word bears this label

chosen(word). group(word, word, none, 0). chart(word, 0).

% Each karaka that matters has a filler of any class that suits it, or none if it may be left out.
matters(Label) :- chart_test(_, _, karaka(Label), _).
matters(Label) :- rival(Frame), own_label(Frame, Label).
{ arc(Filler, word, Label) : row(0, Label, Row), fills(Filler, Row) } 1 :- matters(Label).
:- matters(Label), demand(0, Label, mandatory), not arc(_, word, Label).

{ link(word, Filler) : class(Filler, _, _) } 1 :- chart_test(_, _, head, _).
{ arc(word, none, Label) : may_be(Label) } 1.

% [unreachable_sense] (this project's own) Each row is picked in some situation.
picked(Number) :- sense(word, _, Number).

% [chart_gap] (this project's own) Some sense is always picked.
no_sense :- not sense(word, _, _).

% [chart_disagrees] (this project's own) The sense that is picked suits the karakas, if any sense does.
admits(Frame, Label) :- rival(Frame), arc(Filler, word, Label), row(Frame, Label, Row), fills(Filler, Row).
misfit(Frame) :- rival(Frame), arc(_, word, Label), not admits(Frame, Label).
disagrees(Number, Other) :- sense(word, _, Number), sense_frame(Number, Frame), misfit(Frame), rival(Other), not misfit(Other).
