% A fault has a price, in the units of every other cost, so one search ranks sound and faulty
% readings together. Validation fixes the arcs and reads the same atoms.

fault(Rule, Word, Detail, Price) :- violation(Rule, Word, Detail), fault_price(Rule, Price).
fault(Rule, Word, Detail, Price) :- violation(Rule, Word, Detail), not fault_price(Rule, _), usual_price(Price).

#minimize { Price, fault, Rule, Word, Detail : fault(Rule, Word, Detail, Price) }.

% The readings that are listed after the best break no more rules than it does.
:- most_faults(Most), #count { Rule, Word, Detail : violation(Rule, Word, Detail) } > Most.

% An arc may lack a row. Any that a model has priced will do, if the window has room for the fault;
% whole_graph.lp says which others.
{ arc(Dependent, Head, Label) } :- unsupported(Dependent, Head, Label), own_filler(Dependent, _), frame(Head, _).
unsupported(Dependent, Head, Label) :- may_lack_row(Dependent, Head, Label).

% Each further filler of a karaka is a further violation.
too_many(3..5).
