% [last_resort] (this project's own) Where no model has weighed the marks, a reading that leans on a last resort
% is plausible only when none does without. These are the readings that do.

watched(Word) :- group(_Group, Word, _Filler, _Frame).

{ leaning }.
:- leans(_Mark, _Word), not leaning.
