% Words and local word groups (Bharati and Sangal 1990, sections 2 and 3.3).

% One solve picks the grouping, the analysis and the frame (LTRC slide 36).
{ chosen(Group) } :- group(Group, _Head, _Filler, _Frame).

% [one_analysis] (this project's own) Each word is in exactly one group, under one analysis.
:- word(Word), not 1 { chosen(Group) : group_word(Group, Word) } 1.

% [stray_word] (this project's own) A word belongs to a group that a rule allows. In "ne mohana", ne follows no
% noun.
violation(stray_word, Word, ()) :- stray(Group), chosen(Group), group(Group, Word, _Filler, _Frame).

frame(Word, Frame) :- chosen(Group), group(Group, Word, _Filler, Frame).
frame(Root, 0) :- root(Root).
own_filler(Word, Filler) :- chosen(Group), group(Group, Word, Filler, _Frame).
gapped(Gap, Verb, Frame) :- chosen(Group), gap(Group, Verb), group(Group, Gap, _Filler, Frame).

% A group fills a demand as itself. coordination.lp says how a coordinator does.
fills_as(Word, Filler) :- own_filler(Word, Filler), filler_class(Filler, Kind, _Vibhakti), not joins(Kind, _).
