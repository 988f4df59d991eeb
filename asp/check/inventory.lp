% What `check` knows in place of a sentence: every class of group that the lexicon can make, and
% every frame under every class of TAM. ../grammar/candidates.lp then says which group fills which row.

#defined class/3.        % class(Filler, Kind, Family): groups that no yogyata can tell apart
#defined bears/2.        % bears(Family, Vibhakti): the grouper can give it this vibhakti
#defined frame_filler/2.    % frame_filler(Frame, Filler): how a word with this frame fills a demand
#defined own_label/2.    % own_label(Frame, Label): the label is in the word's own frame
#defined frame/2.

filler_class(Filler, Kind, Vibhakti) :- class(Filler, Kind, Family), bears(Family, Vibhakti).
fills_as(Filler, Filler) :- class(Filler, _, _).

% A row is live if some group fills it, and the label that it asks of its head can be had.
live(Row) :- fills(_, Row), fillable(Label) : only_as(Row, Label).
fillable(Label) :- label_row(Label, Row), fills(_, Row).
label_row(Label, Row) :- row(_, Label, Row).
