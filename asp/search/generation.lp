% What `generate` asks of a draft: whose features each word takes, and which karakas may cross their verb.

takes_features(Target, Word, Rule) :- controls(Word, Target, Rule).
% A grammar that states no agreement may still prefer it.
takes_features(Verb, Word, agreement) :-
    to_agree(Verb, _Own, Filler, _Name), bare(Verb, Rank, Filler), agreement_rank(Label, Rank), arc(Word, Verb, Label).
takes_features(Predicate, Word, agreement) :- takes_features(Verb, Word, agreement), link(Predicate, Verb), not stated_rule(_).
#defined to_agree/4.
#defined bare/3.

movable(Word) :-
    arc(Word, Head, Label), frame(Head, Frame), licenses(Row, Word), not induced_row(Row),
    permits(Frame, Label, Row, left), permits(Frame, Label, Row, right).

#show takes_features/3.
#show movable/1.
