% What `check` knows in place of a sentence: every class of group that the lexicon can make, and
% every frame under every class of TAM. ../candidates.lp then says which group fills which row.

#defined class/3.        % class(Offer, Kind, Family): groups that no yogyata can tell apart
#defined bears/2.        % bears(Family, Vibhakti): the grouper can give it this vibhakti
#defined offers/2.       % offers(Frame, Offer): what a word with this frame shows to its head
#defined own_label/2.    % own_label(Frame, Label): the label is in the word's own frame
#defined frame/2.

offer(Offer, Kind, Vibhakti) :- class(Offer, Kind, Family), bears(Family, Vibhakti).
shows(Offer, Offer) :- class(Offer, _, _).

% A row is live if some group fills it, and the label that it asks of its head can be had.
live(Row) :- fills(_, Row), fillable(Label) : only_as(Row, Label).
fillable(Label) :- row(_, Label, Row), fills(_, Row).
