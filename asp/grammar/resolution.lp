% What conjuncts are when taken together, and which of them may control alone. The grammar's `resolve` and
% `conjoined` statements say so, and agreement.lp describes cells and bundles.

#defined resolves/4.   % resolves(Feature, Value, Other, Both): two conjuncts with these values have this one
#defined value_in/3.   % value_in(Values, Feature, Value): of a feature that is resolved
#defined alone/1.      % alone(nearest | none): which conjunct a target may agree with, if not any

% A conjunct has the values that its form leaves it, and one of which nothing is known has any.
has_value(Word, Feature, Value) :-
    conjunct(Word, _), not coordinator(Word, _), profile(Word, Profile), may_be(Profile, Held), stands_in_case(Word, Case),
    allows(Held, Case, Values), value_in(Values, Feature, Value).
has_value(Word, Feature, Value) :- conjunct(Word, _), not described(Word), value_in(_, Feature, Value).
described(Word) :- profile(Word, Profile), may_be(Profile, _Held).

% They are taken two at a time, from the left: two singulars are a dual, and that and a third a plural.
precedes(Earlier, Word, Head) :- conjunct(Earlier, Head), conjunct(Word, Head), Earlier < Word.
parted(Earlier, Word, Head) :- precedes(Earlier, Between, Head), conjunct(Word, Head), Between < Word.
so_far(Word, Head, Feature, Value) :- conjunct(Word, Head), not precedes(_, Word, Head), has_value(Word, Feature, Value).
so_far(Word, Head, Feature, Both) :-
    precedes(Earlier, Word, Head), not parted(Earlier, Word, Head),
    so_far(Earlier, Head, Feature, Value), has_value(Word, Feature, Other), resolves(Feature, Value, Other, Both).
has_value(Head, Feature, Value) :- last_conjunct(Word, Head), so_far(Word, Head, Feature, Value).

resolved(Head) :- conjunct(_, Head), resolves(_, _, _, _).
together(Head, Values) :-
    resolved(Head), profile(Head, Profile), may_be(Profile, Held), allows(Held, open, Values),
    has_value(Head, Feature, Value) : value_in(Values, Feature, Value).

% [resolution] (this project's own) What agrees with conjuncts together has the values that they resolve to.
% "rAmaH sIwA ca gacCanwi" has a plural for their dual.
at_odds(Target, Rule, Head) :-
    controls(Head, Target, Rule), resolved(Head), profile(Target, Profile), has_form(Profile, Rule, Form),
    not together(Head, Values) : allows(Form, open, Values).

% [alone] (this project's own) A grammar may let only the conjunct that is nearest to the target control alone, or none.
passed_over(Word, Target) :- alone(none), conjunct(Word, _), target(Target, _).
passed_over(Word, Target) :-
    alone(nearest), conjunct(Word, Head), conjunct(Other, Head), target(Target, _), |Other - Target| < |Word - Target|.
