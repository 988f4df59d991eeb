% Every cost of a batch by its word, so that each sentence's can be added up. What follows the
% cost only tells the terms apart.

#show paid(Word, Cost) : charged(Word, arc, Cost).
#show paid(Word, Cost, 0) : charged(Word, group, Cost).
#show paid(Word, Cost, Name) : penalty(Name, Word, Cost), root_of(Word, _Root).
#show paid(Word, Cost, Name, Detail) : penalty(Name, (Word, Detail), Cost).
#show paid(Word, Price, fault, Rule, Detail) : fault(Rule, Word, Detail, Price).
