# What real text needs and `learn` does not induce.

# The treebank often hangs both clauses from these conjunctions: 104 of 223 times from the first,
# and 64 of 384 from the second.
frame paired-clauses
    ccof  repeatable  *  v  side=any

words sub frame=paired-clauses marks=barrier cost=10
    जबकि
words sub frame=paired-clauses cost=10
    तो

# In "the milk one" for the milkman, this is part of the noun and not of its vibhakti.
forms rp lemma=वाला cost=100
    वाले
    वाली
    वालों
