% The arcs of a finished reading that rest on marked rows. last_resorts.lp says which those are.

watched(Word) :- link(Word, _Head).

#show marked_arc(Word, Resort) : row_resort(Resort, _Row, Word), arc_resort(Resort, Word).
