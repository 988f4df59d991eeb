# The default karaka charts, which hold for the basic TAM tA_hE.
# Two things in the rows are this project's own. `type=entity` keeps out words such as "now" and "here".
# `cost=` only orders readings: where the karta is optional, a bare noun is sooner the karma,
# and a noun with se or dvArA is sooner the karta than the karana.

# Slides 29 and 41.
frame root
    main  mandatory  *  v  side=any

# 1993, Fig. 2.
frame transitive marks=ergative
    k1  mandatory  0         n  type=entity  cost=5
    k2  mandatory  को|0      n  type=entity
    k3  optional   से|द्वारा  n  type=entity  cost=10

# Slides 21 to 23, for "give". They print no semantic types. The karta's is that of 1990, Fig. 2:
# without it, the gift would pass for the giver where the giver is missing.
frame ditransitive marks=ergative
    k1  mandatory  0     n  type=animate  cost=5
    k2  mandatory  0|को  n  type=entity
    k3  desirable  से    n  type=entity   cost=10
    k4  desirable  को    n  type=entity

# Dey, section 3: an intransitive verb has neither object.
frame intransitive
    k1  mandatory  0  n  type=entity

# This project's own, for the predicative adjectives of 1990, section 3.3, and the copula of slide 38.
frame copula extends=intransitive
    k1s  mandatory  0  adj

# Slide 37 has a fallback for a verb with no frame, and slide 36 tries each of several frames.
fallback v intransitive|transitive|ditransitive

# 1990, section 3.2: the common karakas of every verb, which are all optional. The labels are those of slide 7,
# and the vibhaktis and types are this project's own.
common v|vn
    k7t   optional  0|को|में|पर  n  type=time|moment known
    k7p   optional  में|पर       n  type=place|location|thing
    k7p   optional  0            n  type=location known
    k7    optional  में|पर       n  type=abstract|animate
    k5    optional  से           n  type=place|location|plant known
    rh    optional  के_कारण      n

# 1993, Fig. 6, and slide 43: a verb modifies a verb, or is its purpose.
common v|vn
    vmod  repeatable  कर|ता      vn
    rt    optional    ना_के_लिए  vn

# Slide 38: the genitive, as in "jamindar ka khet" of 1990, section 3.1.
common n
    r6  optional  का  n

common punc
    rsym  optional  *  *  direction=parent side=any as=main
