% A strict parse breaks no rule.

:- violation(_, _, _).
