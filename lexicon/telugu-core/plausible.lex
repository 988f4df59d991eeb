# Which further readings a speaker hears. docs/readings.md explains these statements.

# These name the differences that clingo finds.
ambiguity who_does_what
    relabel   k1|k2
ambiguity attachment
    attach    k1
ambiguity reach_of_a_modifier
    attach    r6|k1

alike  k7|k7p|k2p  k4|k4a  k2|pof

resorts
    rare-row
    induced-row
    induced-word
    guess
    softened
    second-modifier
    late-conjunct
    gap
    mixed-frames
    side
    animacy
    strained-control
    crossing  unless=rsym
    group     number

# A pronoun has no possessor, and ends no compound. A bare noun is sooner a karaka than either.
unlikely bare-owner     r6  vibhakti=0  unless=personal
unlikely owned-pronoun  r6|nmod  vibhakti=0  under=personal

tail 3500 700 words=16
