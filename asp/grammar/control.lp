% Control: who does an action whose karaka is unsaid. A control rule names a candidate as a sharing rule does
% (sharing.lp), but the candidates are rivals, and each one that remains gives a reading of its own.

#defined sole/1.             % sole(Rule): a candidate of its that suits has no rival
#defined only_of/2.          % only_of(Rule, Type): the candidate must be of one of these types,
#defined only_known/1.       % only_known(Rule): and a noun of no known type will not do
#defined only_before/1.      % only_before(Rule): the candidate must stand before the verb

available(Noun, Verb, Rule) :- control(Rule, _Rank), sharing(Rule, _, "itself", _, _), donor(Verb, Rule, Noun).
shares_karaka(Verb, Label) :- shared(_Word, Verb, Label, Rule), not control(Rule, _).
is_itself(Rule) :- sharing(Rule, _, "itself", _, _).

% [controller] (this project's own) A candidate is wanted for a karaka that the verb neither has nor shares.
may_fill(Word, Verb, Label, Rule) :-
    available(Word, Verb, Rule), control(Rule, _Rank), sharing(Rule, Label, _, _, _), Word != Verb,
    not own_karaka(Verb, Label), not shares_karaka(Verb, Label), not hangs(Verb, Word),
    not hangs_on(Verb, Rule, Word) : not is_itself(Rule); Word < Verb : only_before(Rule); of_its_type(Word, Rule) : only_of(Rule, _).
of_its_type(Word, Rule) :- available(Word, _Verb, Rule), only_of(Rule, Type), has_type(Filler, Type), fills_as(Word, Filler).
of_its_type(Word, Rule) :-
    available(Word, _Verb, Rule), only_of(Rule, _), not only_known(Rule), untyped(Filler), fills_as(Word, Filler), not action(Word).

passes_row(Word, Verb, Rule, Row) :-
    may_fill(Word, Verb, _Label, Rule), frame(Verb, Frame), sharing_row(Frame, Rule, Row),
    fills_as(Word, Filler), wants(Row, Type), counts_as(Filler, Type).
usual_filler(Word, Verb, Rule) :- passes_row(Word, Verb, Rule, Row), row_cost(Row, 0), not rare_row(Row).

% A candidate's Grade is 1 where it meets the yogyata of a usual row, and 2 where it meets only a dear or rare one.
grade(Word, Verb, Label, Rule, 0) :- may_fill(Word, Verb, Label, Rule), usual_filler(Word, Verb, Rule), sole(Rule).
grade(Word, Verb, Label, Rule, 1) :- may_fill(Word, Verb, Label, Rule), usual_filler(Word, Verb, Rule).
grade(Word, Verb, Label, Rule, 2) :- may_fill(Word, Verb, Label, Rule), passes_row(Word, Verb, Rule, _Row).
grade(Word, Verb, Label, Rule, 2) :- may_fill(Word, Verb, Label, Rule), is_itself(Rule).

% [apt_controller] (this project's own) Yogyata narrows the choice. In "mEMne pakRiyoM ko udawe hue xeKA" the birds
% fly, and I do not.
bettered(Verb, (Label; Word), Grade + 1 .. 2) :- grade(Word, Verb, Label, _Rule, Grade).

remains(Word, Verb, Label, Rule) :-
    grade(Word, Verb, Label, Rule, Grade), not bettered(Verb, Label, Grade), not bettered(Verb, Word, Grade).

% [one_controller] (this project's own) Of those that remain, a karaka takes one, and each fills one karaka.
passed_over(Verb, Label, Rule) :- remains(_Word, Verb, Label, Rule), controls_by(Verb, Label, Other), Other != Rule.
passed_over(Verb, Label, Rule) :- remains(Word, Verb, Label, Rule), controlled(Word, Verb, Its), Its != Label.

controls_by(Verb, Label, Rule) :- remains(_Word, Verb, Label, Rule), not passed_over(Verb, Label, Rule).
controlled(Word, Verb, Label) :- remains(Word, Verb, Label, Rule), controls_by(Verb, Label, Rule).
shared(Word, Verb, Label, Rule) :- remains(Word, Verb, Label, Rule), controls_by(Verb, Label, Rule).

% Only a controller that had a rival tells two readings apart.
picked(Word, Verb, Label) :- controlled(Word, Verb, Label), passed_over(Verb, _Its, _Rule).

% The rules are stated likeliest first.
second_choice(Verb, Label) :-
    controls_by(Verb, Label, Rule), control(Rule, Rank), passed_over(Verb, _Its, Other), control(Other, Earlier), Earlier < Rank.
