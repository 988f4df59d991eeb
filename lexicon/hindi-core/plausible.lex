# Which further readings a speaker hears. docs/readings.md explains these statements.

ambiguity who_does_what
    exchange  k1|k2|k4
    relabel   k1|k2  k1|k4

ambiguity karaka_of_a_vibhakti
    relabel   k3|k5  mk1|k5

ambiguity attachment
    attach    k7t  k7p  k5  k3  rt  ras-k1  nmod__relc
    attach    nmod__k1inv|vmod

ambiguity reach_of_a_modifier
    attach    r6|k1
    detach    nmod

ambiguity reach_of_a_conjunction
    conjoin

resorts
    rare-row
    induced-row
    induced-word
    guess
    softened
    crossing  unless=nmod__relc|rs|rsym
    unsaid    k1|k2  unless=nA_padZA
    group     noun-in-the-wrong-case|bare-command|closing-command|number

tail 3500 700 words=16
