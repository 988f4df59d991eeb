# Karaka frames for the basic TAM wA_hE (Bharati and Sangal 1993, Fig. 2; LTRC slides 17-25).
# A row: label, necessity, vibhaktis, kinds, then yogyata (`type`) and other conditions.
# The side is left unless a row says otherwise. A frame's rows replace the inherited and
# common rows of the same label.

frame root
    main  mandatory  *  v  side=any
    main  mandatory  तो  sub  side=any   # "if ... then" hangs from its second conjunction

# Verb classes. `ergative` verbs take ne in the perfective; `may-be-ergative` ones can.

frame intransitive
    k1   mandatory  0  n  type=entity

frame animate-intransitive
    k1   mandatory  0  n  type=animate

frame bodily extends=animate-intransitive marks=may-be-ergative

frame motion extends=intransitive
    k2p  desirable  0|को|तक  n  type=place|location
    k5   optional   से       n  type=concrete|location|event
    k3   optional   से       n  type=vehicle

# "calA gayA" is "went away", and keeps its karta.
frame going extends=motion marks=going

frame separation extends=intransitive
    k5   optional   से  n

frame reciprocal extends=animate-intransitive
    k2   optional   से  n  type=animate

frame experience extends=intransitive
    k4a  desirable  को  n  type=animate

frame seeming extends=experience
    k1s  optional   0   adj|n  type=entity

frame seeming-clause
    k4a  desirable  को  n    type=animate
    k1   mandatory  कि  sub  side=right fixed

frame sensation
    k4a  desirable  को  n  type=animate
    k1   mandatory  0   n  type=state|text|manner

frame copula
    k1   mandatory  0   n  type=entity
    k1   mandatory  ना  vn
    k1s  mandatory  0   adj|n  type=entity cost=5

frame existence extends=intransitive
    k4a  optional   को  n  type=animate
    r6v  optional   का  n  type=animate rare

frame transitive marks=ergative
    k1   mandatory  0          n  type=entity
    k2   mandatory  0|को       n  type=entity
    k3   optional   से|द्वारा|के_ज़रिए|के_माध्यम_से  n  type=instrument

frame agentive extends=transitive
    k1   mandatory  0     n  type=animate

frame ingestive extends=agentive
    k2   mandatory  0|को  n  type=food|plant|animal

frame activity extends=agentive
    k2   optional   0|को  n  type=thing|abstract

frame taking extends=agentive
    k5   optional   से  n  type=animate|place|location|plant

frame bringing extends=taking marks=bringing
    k2p  optional   0   n  type=place|location

frame forgetting extends=agentive marks=may-be-ergative
    k2   mandatory  0|को  n  type=entity
    k2   mandatory  ना    vn
    k2   mandatory  कि    sub  side=right fixed

frame ditransitive marks=ergative
    k1   mandatory  0     n  type=entity
    k2   mandatory  0|को  n  type=entity
    k3   optional   से    n  type=instrument
    k4   desirable  को    n  type=animate

frame sending extends=ditransitive
    k2p  optional   0   n  type=place|location

frame cognition extends=agentive
    k2   mandatory  0|को  n  type=entity
    k2   mandatory  कि    sub  side=right fixed

frame volition extends=agentive
    k2   mandatory  0|को  n  type=entity
    k2   mandatory  ना    vn
    k2   mandatory  कि    sub  side=right fixed

frame speech marks=ergative
    k1   mandatory  0      n    type=animate
    k2   mandatory  0      n    type=abstract|text
    k2   mandatory  कि     sub  side=right fixed
    k2   mandatory  *      v    side=right fixed rare
    k2   mandatory  ना_को|ना_के_लिए  vn
    k4   desirable  से|को  n    type=animate

frame speaking extends=speech marks=may-be-ergative
    k2   optional   0      n    type=abstract|text
    k2   optional   कि     sub  side=right fixed
    k2   optional   *      v    side=right fixed rare

frame naming extends=agentive
    k2   mandatory  को  n  type=entity
    k2s  mandatory  0   n|adj  type=human|abstract

frame causative marks=ergative
    k1   mandatory  0     n  type=animate
    k2   mandatory  0|को  n  type=entity
    mk1  optional   से    n  type=animate
    k4   optional   को    n  type=animate

# Conjunct verbs (slide 15): a light verb with a kriya mula, which is a word with a mark.

frame doing extends=agentive
    k2   mandatory  0|को  n  type=entity cost=5

frame light-do marks=ergative
    k1   mandatory  0        n  type=entity
    pof  mandatory  0        n|adj  type=mula-do
    k2   optional   0|को|से  n  type=entity
    k2   optional   ना       vn
    k2   optional   कि       sub  side=right fixed

frame giving extends=ditransitive
    k2   mandatory  0|को  n  type=entity cost=1

frame light-give marks=ergative
    k1   mandatory  0   n  type=entity
    pof  mandatory  0   n  type=mula-give
    k4   optional   को  n  type=animate

frame light-be
    k1   desirable  0   n  type=entity
    pof  mandatory  0   n|adj  type=mula-do
    k4a  optional   को  n  type=animate

# For a verb that the lexicon lacks (slide 37).
frame fallback-verb marks=may-be-ergative
    k1   desirable  0     n  type=entity
    k2   optional   0|को  n  type=entity
    k2   optional   कि    sub  side=right fixed
    k3   optional   से    n  type=instrument
    k4   optional   को    n  type=animate
    k5   optional   से    n  type=place|location
fallback v fallback-verb

# The common karakas of every verb (Bharati and Sangal 1990, section 3.2).
common v|vn
    k7t       repeatable  0|को|में|पर|से|तक  n  type=time|moment known
    k7t       repeatable  के_बाद|से_पहले|के_पहले|के_दौरान|बाद|पहले  n  type=time|moment|event|animate
    k7t       repeatable  ना_के_बाद|ना_से_पहले|ना_के_पहले  vn
    k7p       repeatable  0  n  type=location known
    k7p       repeatable  में|पर  n  type=place|location|thing|institution|force
    k7p       repeatable  के_पास|के_ऊपर|के_नीचे|के_आगे|के_पीछे|के_अंदर|के_भीतर|के_बाहर|के_सामने  n
    k7p       repeatable  के_बीच|के_निकट|के_नज़दीक|के_समीप|के_आसपास|के_पार|से_बाहर  n
    k7        repeatable  में|पर  n  type=abstract|human|animal
    k7        repeatable  के_बारे_में|के_रूप_में|के_तहत|के_प्रति  n
    k7        repeatable  ना_में|ना_पर  vn
    k7a       optional    के_अनुसार|के_मुताबिक  n
    k1u       optional    की_तरह|की_भाँति|जैसा  n
    ras-k1    optional    के_साथ|समेत|सहित  n
    rd        optional    की_ओर|की_तरफ़  n
    rh        optional    के_कारण|की_वजह_से|के_मारे  n
    rh        optional    से  n  type=state|force known
    rh        optional    0   n  type=reason known
    rh        optional    ना_के_कारण|ना_की_वजह_से|ना_से  vn
    rt        optional    के_लिए|के_वास्ते|की_खातिर  n
    rt        optional    ना_के_लिए  vn
    rt        optional    ना  vn  rare
    adv       repeatable  0   adv
    adv       repeatable  से  n  type=manner known
    vmod      repeatable  कर|ता  vn
    vmod      repeatable  के_बिना|के_बगैर|के_अलावा|के_सिवा|के_बावजूद|के_खिलाफ़|के_विरुद्ध|के_बजाय  n
    vmod      repeatable  के_सिवाय|के_बदले  n
    sent-adv  optional    0   adv  type=sentential

# What only a finite verb takes.
common v
    rh        optional    क्योंकि  sub  side=right fixed
    vmod      repeatable  अगर|यदि|हालाँकि|यद्यपि|चूँकि  sub
    vmod      repeatable  ताकि|जबकि|वरना  sub  side=right fixed
    rad       optional    *  other  fixed

common n
    r6           optional    का|ना_का  n|vn
    nmod         repeatable  वाला|जैसा|में_से|ना_वाला  n|vn
    nmod__k1inv  repeatable  ता  vn
    nmod__k1inv  repeatable  या  vn  type=intransitive-participle
    nmod__k2inv  repeatable  या  vn  type=passive-participle|passive-progressive
    nmod__relc   optional    *  v  side=any when=relative
    rs           optional    कि  sub  side=right rare
    fragof       optional    *  frag  side=right

common adj
    jjmod  optional  से  n  rare

common cc
    ccof   repeatable  *  n|adj|adv|v|vn|sub  side=any

# The final mark demands a parent: the root of the sentence.
common punc
    rsym   optional  *  *  direction=parent side=any as=main

frame subordinator
    ccof   mandatory  *  v  side=right

# Nouns and adjectives that make demands (Bharati and Sangal 1990, section 3.3; slide 25).

frame distance
    k5     optional  से  n  type=concrete|location

frame kriya-mula
    r6-k2  optional  का|ना_का  n|vn  as=pof
    r6     optional  का|ना_का  n|vn  rare

frame related-adjective
    jjmod  optional  से|के_लिए  n
