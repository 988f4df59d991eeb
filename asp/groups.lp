% Words and local word groups (Bharati and Sangal 1990, sections 2 and 3.3).

% One solve picks the grouping, the analysis and the frame (LTRC slide 36).
{ chosen(Group) } :- group(Group, _Head, _Offer, _Frame).

% [one_analysis] Each word is in exactly one group, under one analysis.
:- word(Word), not 1 { chosen(Group) : covers(Group, Word) } 1.

% [stray_word] A word belongs to a group that a rule allows. In "ne mohana", ne follows no noun.
violation(stray_word, Word, ()) :- stray(Group), chosen(Group), group(Group, Word, _Offer, _Frame).

frame(Word, Frame) :- chosen(Group), group(Group, Word, _Offer, Frame).
frame(Root, 0) :- root(Root).
own_offer(Word, Offer) :- chosen(Group), group(Group, Word, Offer, _Frame).

% A group shows its own offer to its head. coordination.lp says what a coordinator shows.
shows(Word, Offer) :- own_offer(Word, Offer), offer(Offer, Kind, _Vibhakti), not joins(Kind, _).
