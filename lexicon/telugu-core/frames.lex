# Karaka frames. A row: label, necessity, vibhaktis, kinds, then yogyata (`type`) and other conditions.
# A Telugu speaker leaves out any karaka that is understood, so the strongest are only desirable.

# A sentence with no verb hangs from its predicate. An unknown last word is likelier a verb.
frame root
    main  mandatory  *      v    side=any
    main  mandatory  0|అను  n    side=any cost=80  type=entity known
    main  mandatory  0|అను  n    side=any cost=320
    main  mandatory  0      adj  side=any cost=320

frame intransitive
    k1   desirable  0  n  type=entity

frame animate-intransitive
    k1   desirable  0  n  type=animate

frame motion extends=intransitive
    k2p  optional  కి|లోకి|వరకు  n  type=place|location|event
    k2p  optional  0  n  type=place known  cost=20
    k2p  optional  దగ్గరికి|మీదికి  n
    k5   optional  నుంచి|మీద_నుంచి|లో_నుంచి|దగ్గర_నుంచి  n

frame climbing extends=animate-intransitive
    k2   optional  0|ని  n  type=thing|place

frame reciprocal extends=animate-intransitive
    k2   optional  0  n  type=abstract|text

frame fearing extends=animate-intransitive
    rh   optional  కి  n
    k2   optional  అని  sub|vn

# Dative subjects. The verb agrees with what is felt, found or owned, which is its karta.

frame sensation
    k4a  optional   కి  n  type=animate
    k1   mandatory  0   n  type=abstract|text|money  known cost=10

frame receiving
    k4a  mandatory  కి    n  type=animate
    k1   desirable  0     n  type=inanimate
    k1   desirable  అడం  vn

frame experience
    k4a  desirable  కి       n  type=animate
    k1   desirable  0        n  type=entity
    k1   desirable  అని|అడం  sub|vn

frame existence extends=intransitive
    k4a  optional  కి  n  type=entity
    k1s  optional  గా|లా  n|adv

frame copula
    k1   desirable  0    n  type=entity
    k1   desirable  అడం  vn
    k1s  optional   0|గా  n|adj  type=entity  cost=5
    k4a  optional   కి   n  type=animate

# An animate karma takes ని. A thing may, and so may an animal that is no particular one.
frame transitive marks=transitive
    k1   desirable  0   n  type=animate|force|vehicle
    k2   desirable  ని  n  type=entity
    k2   desirable  0   n  type=inanimate|animal  cost=5
    k3   optional   తో  n  type=thing

frame ingestive extends=transitive
    k1   desirable  0     n  type=animate
    k2   desirable  0|ని  n  type=food|plant|animal

frame activity extends=transitive
    k2   optional   0|ని  n  type=inanimate

frame taking extends=transitive
    k5   optional   నుంచి|దగ్గర_నుంచి|లో_నుంచి|మీద_నుంచి  n

frame ditransitive extends=transitive
    k4   optional   కి  n  type=animate

frame sending extends=ditransitive
    k2p  optional   కి|లోకి  n  type=place|location
    k5   optional   నుంచి    n

frame performing extends=activity
    k4   optional   కి  n  type=animate

frame cognition extends=transitive
    k1   desirable  0        n  type=animate
    k2   desirable  ని       n  type=entity
    k2   desirable  0        n  type=inanimate|animal
    k2   desirable  అని|అడం|అట్లు  sub|vn

frame speech marks=transitive
    k1   desirable  0        n  type=animate
    k2   desirable  0|ని     n  type=abstract|text
    k2   desirable  అని|మని  sub|vn
    k4   optional   కి|తో    n  type=animate

frame asking extends=speech
    k2   optional   0|ని     n  type=inanimate
    k2   optional   అని|మని  sub|vn
    k4   optional   ని       n  type=animate

frame making extends=transitive
    k2s  mandatory  గా  n

# A conjunct verb: a light verb with a kriya mula, which is a noun with the mark `mula`.
frame light marks=transitive
    k1   desirable  0     n  type=animate
    pof  mandatory  0     n  type=mula
    k4   optional   కి    n  type=animate

frame light-transitive extends=transitive
    pof  mandatory  0     n  type=transitive-mula

# For a verb that the lexicon lacks.
frame fallback-verb
    k1   desirable  0    n  type=entity
    k2   optional   ని   n  type=entity
    k2   optional   0    n  type=inanimate
    k2   optional   అని  sub|vn
    k4   optional   కి   n  type=animate
    k2p  optional   కి|లోకి  n  type=place|location
    k5   optional   నుంచి  n
fallback v fallback-verb

# A treebank supplies this verb in a sentence that has none.
frame unsaid-copula kinds=v word=NULL
    k1s  optional   0  n|adj

# The common karakas of every verb.
common v|vn
    k7t       repeatable  0|కి|లో|నుంచి|వరకు  n  type=time|moment known
    k7t       repeatable  వరకు  n  type=time|event  rare   # a year has no type
    k7t       repeatable  తర్వాత|కి_ముందు  n
    k7t       repeatable  అప్పుడు|ఆక|అగానే|ఇన_తర్వాత|ఏ_ముందు|అకుండా_ముందు|ఏ_వరకు  vn
    k7p       repeatable  0  n  type=location known
    k7p       repeatable  లో  n  type=place|thing|force|location
    k7p       repeatable  మీద|కింద|దగ్గర|పక్కన|ముందు|వెనుక|లోపల|బయట|మధ్య|చుట్టూ|కి_దగ్గర  n
    k7p       repeatable  వరకు  n  type=place|location  rare
    k5        optional    నుంచి  n  rare
    k7        repeatable  లో  n  type=abstract|animate known
    k7        repeatable  గురించి|ని_గురించి  n
    k7        repeatable  అడం_గురించి  vn
    k3        optional    తో  n  type=thing
    k1u       optional    లా|కంటే  n
    k1u       optional    అడం_కంటే  vn
    ras-k1    optional    తో|తో_పాటు  n  type=animate
    rd        optional    వైపు  n
    rh        optional    వల్ల  n
    rh        optional    తో  n  type=state known
    rh        optional    కి  n  type=force known
    rh        optional    0   n  type=reason known
    rh        optional    అడం_వల్ల|అందుకు  vn
    rt        optional    కోసం  n
    rt        optional    కి  n  type=event known
    rt        optional    అడానికి|అడం_కోసం|అందుకు  vn
    adv       repeatable  0|గా  adv
    adv       repeatable  గా  n  cost=10
    vmod      repeatable  ఇ|తూ|తే|ఇనా|అకుండా|అట్లు  vn
    vmod      repeatable  అని|అంటే|మని  sub|vn  rare
    sent-adv  optional    0  adv  type=sentential

common v
    rad       optional    *  other  fixed

# The genitive is the bare oblique stem, which for most nouns is also the nominative. Its cost, with that of
# a karta left out, is just over the price of `verb_agreement`: సీత అన్నం తిన్నాడు is taken for a slip, and not
# for "he ate Sita's rice".
common n
    r6    optional    0  n  type=personal  cost=5
    r6    optional    0  n  type=animate  cost=150
    r6    optional    యొక్క  n
    nmod  optional    0  n  type=inanimate  cost=70
    nmod  optional    లోని  n
    nmod  repeatable  ఇన|ఏ|లేని|బడిన  vn
    nmod  optional    అనే  sub

# What the predicate of a sentence with no verb takes, in a main clause or a quoted one.
common n|adj
    k1    optional    0    n  type=entity  as=main
    k1    optional    అడం  vn  as=main
    k1    optional    0    n  type=entity  as=ccof  rare
    k4a   optional    కి   n  type=animate  as=main  rare
    k1u   optional    కంటే  n  as=main
    k7t   optional    0    n  type=time|moment known  as=main  rare
    k7p   optional    లో   n  as=main
    rt    optional    అడానికి  vn  as=main

# "To me, this is a liking."
frame feeling
    k4a   optional    కి    n    type=animate  as=main
    k1    optional    0     n    type=entity   as=main
    k1    optional    అడం   vn   as=main
    k1    optional    అంటే  sub  as=main

common cc
    ccof  repeatable  *  n|adj|adv|v|vn  side=any

common punc
    rsym  optional  *  *  direction=parent side=any as=main

frame quotative
    ccof  mandatory  *  v
    ccof  mandatory  0  n  rare
