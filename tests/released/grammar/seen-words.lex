# The treebank's word forms that the written lexicon lacks, with how often each was seen.

shape punctuation punc count=12

# How often the written lexicon's forms were seen.
frequency count=4
    को ने से है
frequency count=2
    गीता
