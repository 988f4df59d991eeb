% A reading that breaks one rule, and no other.

#defined broken/1.  % broken(Rule)

:- violation(Rule, _Word, _Detail), not broken(Rule).
:- broken(Rule), not violation(Rule, _, _).
