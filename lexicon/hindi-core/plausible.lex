# Which further readings a speaker hears. docs/readings.md explains these statements.

ambiguity who_does_what
    exchange  k1|k2|k4
    relabel   k1|k2  k1|k4

# A vehicle with se is how one travels, and "muJase calA nahIM gayA" is not "from me".
ambiguity karaka_of_a_vibhakti
    relabel   k3|k5|rh  unless=vehicle
    relabel   mk1|k5  k1|k5  unless=going-passive

# A conjunctive participle shares its karma, so it is no matter which of the two verbs has the arc.
ambiguity attachment
    attach    k7t  k7p  k7  k5  k3  rt  rh  ras-k1  adv
    attach    k2|k4  unless=kara
    attach    nmod__relc  nmod__k1inv|vmod  nmod__k2inv  unless=personal|अपना

ambiguity reach_of_a_modifier
    attach    r6|k1  nmod
    detach    nmod

ambiguity reach_of_a_conjunction
    conjoin

resorts
    rare-row
    induced-row
    induced-word
    guess
    softened
    late-conjunct
    crossing  unless=nmod__relc|rs|rsym  displaced=late-genitive
    unsaid    k1|k2  unless=nA_padZA|yA_gayA
    group     noun-in-the-wrong-case|number

tail 3500 400 words=16

# A modifier may reach over a genitive, or over all the conjuncts: "Cote [baccoM ke kapade]", "ravi ke [BAI Ora xoswa]".
common n
    nmod  optional  0   adj  over=n  cost=40
common cc
    nmod  optional  0   adj  over=n  cost=30
    r6    optional  का  n    over=n  cost=10

# Longer postpositions tell the go-between from the source.
frame go-between kinds=v|vn class=having-fetched
    mk1  optional  के_द्वारा|द्वारा  n  type=animate
    k5   optional  के_पास_से  n  type=animate
