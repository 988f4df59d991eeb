# Karaka frames for the basic TAM wA_hE (Bharati and Sangal 1993, Fig. 2; LTRC slides 17-25).
# A row: label, necessity, vibhaktis, kinds, then yogyata (`type`) and other conditions.
# The side is left unless a row says otherwise. A frame's rows replace the inherited and
# common rows of the same label.

frame root
    main  mandatory  *  v  side=any
    main  mandatory  तो  sub  side=any   # "if ... then" hangs from its second conjunction

# Verb classes. `ergative` verbs take ne in the perfective; `may-be-ergative` ones can.
# An `objectless` one is complete with no karma, and a `mental` one may drop both karta and karma.
# Before gayA, a `plain-stem` one is not mistaken for another verb's perfective.

frame intransitive
    k1   mandatory  0  n  type=entity

frame animate-intransitive marks=of-the-living
    k1   mandatory  0  n  type=animate

frame bodily extends=animate-intransitive marks=may-be-ergative|of-the-living

frame motion extends=intransitive marks=moving
    k1   mandatory  0        n  type=animate|vehicle|force|रास्ता|सड़क
    k1   mandatory  0        n  type=thing|abstract cost=10
    k1   mandatory  0        n  type=place cost=45
    k1   mandatory  0        n  type=time rare
    k2p  desirable  0|को|तक  n  type=place|location
    k5   optional   से       n  type=place|location|event|plant
    k5   optional   से       n  type=animate cost=10
    k5   optional   से       n  type=concrete rare
    k3   optional   से       n  type=vehicle

# A bare infinitive is the purpose of going, sending, calling or sitting down.
frame purpose kinds=v|vn class=motion
    rt   optional   ना  vn  cost=15
frame purpose kinds=v|vn class=going
    rt   optional   ना  vn  cost=15
frame purpose kinds=v|vn class=alighting
    rt   optional   ना  vn  cost=15
frame purpose kinds=v|vn class=sending
    rt   optional   ना  vn  cost=15
frame purpose kinds=v|vn class=bringing
    rt   optional   ना  vn  cost=15
frame purpose kinds=v|vn word=ले
    rt   optional   ना  vn  cost=15
frame purpose kinds=v|vn word=बुला
    k2p  optional   0   n   type=place known
    rt   optional   ना  vn  cost=15
frame purpose kinds=v|vn word=बैठ
    rt   optional   ना  vn  cost=15

# One gets off, out of or up a thing, or by means of it.
frame alighting extends=motion
    k5   optional   से  n  type=concrete|location|event
    k3   optional   से  n  type=instrument cost=5
    k2   optional   0   n  type=सीढ़ी known

# "calA gayA" is "went away", and keeps its karta.
frame going extends=motion marks=going|moving

frame separation extends=intransitive
    k5   optional   से  n

frame reciprocal extends=animate-intransitive
    k2   optional   से  n  type=animate

frame experience extends=intransitive
    k4a  desirable  को  n  type=animate

frame seeming extends=experience
    k1   mandatory  0   n  type=entity
    k1   mandatory  ना  vn
    k5   optional   से  n  type=concrete cost=10
    k1s  optional   0   adj
    k1s  optional   0   n  type=concrete|text cost=5

frame seeming-clause
    k4a  desirable  को  n    type=animate
    k1   mandatory  कि  sub  side=right fixed
    k1   mandatory  *   v    side=right fixed

frame sensation
    k4a  desirable  को  n  type=animate
    k1   mandatory  0   n  type=state|text|manner|चक्कर|पसीना|सपना|विचार|ख़याल

# "muJe wEranA AwA hE": I know how to swim.
frame knowing-how
    k4a  mandatory  को  n  type=animate
    k1   mandatory  ना  vn

frame copula marks=copular
    k1   mandatory  0   n  type=entity
    k1   mandatory  ना  vn
    k1s  mandatory  0   adj|n  type=entity cost=5
    k1s  mandatory  0   n|adj  type=क्या|कैसा known
    k1s  mandatory  का|जैसा  n  cost=45

# "TIka hE", and "acCA huA wuma A gae", whose karta is a clause.
frame verdict
    k1s  mandatory  0   n    type=सच|झूठ cost=40
    k1s  mandatory  0   adj  cost=40
    k1   optional   0   n    type=personal known
    k1   optional   कि  sub  side=right fixed
    k1   optional   *   v    side=right fixed if=perfective rare

# "Gara para hUz": I am at home.
frame whereabouts
    k1   optional   0   n  type=personal known
    k7p  mandatory  0|में|पर  n  type=place|location known cost=60

frame existence extends=intransitive marks=copular
    k1   mandatory  0   n    type=thing|place|force|abstract|time
    k1   mandatory  0   n    type=animate cost=10
    k4a  optional   को  n  type=animate
    r6v  optional   का  n  type=animate rare cost=10
frame existence kinds=v|vn class=existence
    k7   repeatable  के_पास  n  type=animate known
    k1   mandatory   कि  sub  side=right fixed if=able   # "ho sakawA hE": it may be that
    k1   mandatory   *   v    side=right fixed if=able rare

# "rAma ke xo bete hEM": with no place named, the genitive has rather than specifies.
frame owning marks=copular
    k1   mandatory  0   n  type=individual|animal known
    r6v  mandatory  का  n  type=animate
    k7p  optional   0|में|पर  n  type=place|location known rare

frame transitive marks=ergative
    k1   mandatory  0          n  type=animate|force
    k1   mandatory  0          n  type=entity cost=15
    k2   mandatory  0|को       n  type=entity
    k3   optional   से|द्वारा|के_ज़रिए|के_माध्यम_से  n  type=instrument
    k5   optional   से         n  type=place|location|plant known

frame changing extends=transitive marks=ergative|labile|keeps-karta

frame agentive extends=transitive
    k1   mandatory  0     n  type=animate

frame ingestive extends=agentive marks=ergative|habit
    k2   mandatory  0|को  n  type=food|plant|animal

frame activity extends=agentive marks=ergative|objectless|habit
    k2   optional   0|को  n  type=thing|abstract

# Speakers say both "hama Kele" and "hamane mEca KelA".
frame playing extends=activity marks=may-be-ergative|objectless|habit

frame taking extends=agentive marks=ergative|plain-stem
    k5   optional   से  n  type=animate|place|location|plant
    k5   optional   से  n  type=thing cost=5

frame bringing extends=taking marks=bringing
    k2p  optional   0   n  type=place|location

frame forgetting extends=agentive marks=may-be-ergative|mental
    k2   desirable  0|को  n  type=entity
    k2   desirable  ना    vn
    k2   desirable  कि    sub  side=right fixed

frame ditransitive marks=ergative
    k1   mandatory  0     n  type=animate
    k1   mandatory  0     n  type=entity cost=15
    k2   mandatory  0|को  n  type=entity
    k3   optional   से    n  type=instrument
    k4   desirable  को    n  type=animate|plant

frame sending extends=ditransitive marks=ergative|plain-stem
    k2p  optional   0   n  type=place|location
    k5   optional   से  n  type=place|location

frame cognition extends=agentive marks=ergative|mental
    k2   desirable  0|को  n  type=concrete|abstract
    k2   desirable  0     n  type=time rare
    k2   desirable  कि    sub  side=right fixed
    k2   desirable  *     v    side=right fixed rare
    k2   desirable  *     v    when=pause fixed rare
    k5   optional   से    n  type=animate|place|location

frame volition extends=agentive
    k5   optional   से    n  type=animate
    k2   mandatory  0|को  n  type=entity
    k2   mandatory  ना    vn
    k2   mandatory  कि    sub  side=right fixed

frame speech marks=ergative
    k1   mandatory  0      n    type=animate
    k2   desirable  0      n    type=abstract|text
    k2   desirable  0      n    type=place|time rare
    k2   desirable  कि     sub  side=right fixed
    k2   desirable  *      v    side=right fixed rare
    k2   desirable  *      v    side=any when=pause fixed
    k2   desirable  ना_को|ना_के_लिए  vn
    k4   desirable  से|को  n    type=animate

frame speaking extends=speech marks=may-be-ergative|objectless
    k2   optional   0      n    type=abstract|text
    k2   optional   कि     sub  side=right fixed
    k2   optional   *      v    side=right fixed rare
    k2   optional   *      v    side=any when=pause fixed
    k2   optional   ना_को|ना_के_लिए  vn
    k4   optional   से|को  n    type=animate cost=2

# Verbs of crying out may quote.
frame crying-out extends=animate-intransitive
    k2   optional   कि  sub  side=right fixed
    k2   optional   *   v    side=any when=pause fixed

frame naming extends=agentive
    k2   mandatory  को  n  type=entity
    k2s  mandatory  0   n|adj  type=human|abstract cost=10 fixed  # after the verb, it begins what is said

# "kamarA sAPa raKo": keep the room clean.
frame keeping extends=agentive
    k2s  mandatory  0   adj  cost=5
    k2s  mandatory  0   n    type=individual known rare

frame causative marks=ergative
    k1   mandatory  0     n  type=animate
    k2   mandatory  0|को  n  type=entity
    mk1  optional   से    n  type=animate
    k4   optional   को    n  type=animate

# The one with se is the go-between, or the source.
frame having-fetched extends=causative
    k5   optional   से    n  type=animate|place|location cost=5

# Conjunct verbs (slide 15): a light verb with a kriya mula, which is a word with a mark.

frame doing extends=agentive marks=ergative|plain-stem
    k2   mandatory  0|को  n  type=concrete|text cost=5
    k2   mandatory  0|को  n  type=entity rare

frame light-do marks=ergative|objectless
    k1   mandatory  0        n  type=entity
    pof  mandatory  0        n|adj  type=mula-do
    pof  mandatory  0        adj  rare
    k2   optional   0|को|से  n  type=concrete|abstract
    k4   optional   से       n  type=animate over=directive
    k5   optional   से       n  type=place|location known
    k2   optional   ना       vn
    k2   optional   कि       sub  side=right fixed

frame light-cause extends=causative marks=ergative|objectless
    pof  mandatory  0     n|adj  type=mula-do
    k2   optional   0|को  n  type=concrete|abstract

frame giving extends=ditransitive marks=ergative|plain-stem|keeps-karta
    k2   mandatory  0|को  n  type=entity cost=1

frame light-give marks=ergative|objectless
    k1   mandatory  0   n  type=entity
    pof  mandatory  0   n  type=mula-give
    k2   optional   कि  sub  side=right fixed
    k2   optional   *   v    side=any when=pause fixed
    k4   optional   को  n  type=animate

frame light-be marks=objectless
    k1   desirable  0   n  type=entity
    k1   desirable  ना  vn
    k1   desirable  से  n  type=animate rare   # "muJase galawI ho gaI"
    pof  mandatory  0   n|adj  type=mula-do
    k4a  optional   को  n  type=animate
    k2   optional   कि  sub  side=right fixed
    k2   optional   *   v    side=right fixed when=question rare

# With "is", the kriya mula names a state and not a deed.
frame light-is extends=light-be marks=copular|objectless
    k1   desirable  0   n  type=entity
    k1   desirable  ना  vn
    pof  mandatory  0   n    type=पता|याद|प्यार|नफ़रत known
    pof  mandatory  0   adj  type=mula-do

# To please, to come to mind, to be understood and to come into sight.
frame light-come
    k4a  desirable  को  n  type=animate
    k1   mandatory  0   n  type=entity
    k1   mandatory  कि  sub  side=right fixed
    pof  mandatory  0   n|adj  type=पसंद|याद|समझ|नज़र known

# "pawA calA": it came to be known.
frame coming-out
    k4a  optional   को  n  type=animate
    pof  mandatory  0   n  type=पता known
    k1   optional   0   n  type=abstract|text
    k2   optional   कि  sub  side=right fixed
    k2   optional   *   v    side=right fixed when=question rare

# A thing keeps its bare form under "must": "bAriSa honI cAhie".
frame bare-thing kinds=v class=intransitive
    k1   desirable  0  n  type=thing|abstract|force|place if=nA_padZA
frame bare-thing kinds=v class=separation
    k1   desirable  0  n  type=thing|abstract|force|place if=nA_padZA
frame bare-thing kinds=v class=motion
    k1   desirable  0  n  type=thing|abstract|force|place if=nA_padZA
frame bare-thing kinds=v class=existence
    k1   desirable  0  n  type=thing|abstract|force|place if=nA_padZA
frame bare-thing kinds=v class=copula
    k1   desirable  0  n  type=thing|abstract|force|place if=nA_padZA
frame bare-thing kinds=v class=sensation
    k1   desirable  0  n  type=state|text|manner if=nA_padZA
frame bare-thing kinds=v class=experience
    k1   desirable  0  n  type=thing|abstract|force|place if=nA_padZA
frame bare-thing kinds=v class=light-be
    k1   desirable  0  n  type=thing|abstract|force|place if=nA_padZA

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
    k7t       repeatable  के_बाद|से_पहले|के_पहले|के_दौरान  n  type=time|moment|event|animate
    k7t       repeatable  ना_के_बाद|ना_से_पहले|ना_के_पहले  vn
    k7p       repeatable  0  n  type=location known
    k7p       repeatable  में|पर  n  type=place|location|thing|institution|force
    k7p       repeatable  के_पास  n  type=thing|place|force|abstract
    k7p       repeatable  के_पास  n  rare
    k7p       repeatable  के_ऊपर|के_नीचे|के_आगे|के_पीछे|के_अंदर|के_भीतर|के_बाहर|के_सामने  n
    k7p       repeatable  के_बीच|के_निकट|के_नज़दीक|के_समीप|के_आसपास|के_पार|से_बाहर  n
    k7        repeatable  में|पर  n  type=abstract|human|animal
    k7        repeatable  के_बारे_में|के_रूप_में|के_तहत|के_प्रति  n
    k7        repeatable  ना_में|ना_पर  vn
    k7a       optional    के_अनुसार|के_मुताबिक  n
    k1u       optional    की_तरह|की_भाँति|जैसा|जितना|की_तुलना_में|के_मुकाबले  n
    ras-k1    optional    के_साथ|समेत|सहित  n
    rd        optional    की_ओर|की_तरफ़  n
    rh        optional    के_कारण|की_वजह_से|के_मारे  n
    rh        optional    से  n  type=state|force known
    rh        optional    से  n  type=directed|undergone known cost=20
    rh        optional    0   n  type=reason known
    rh        optional    ना_के_कारण|ना_की_वजह_से|ना_से  vn
    rt        optional    के_लिए|के_वास्ते|की_खातिर  n
    rt        optional    ना_के_लिए  vn
    adv       repeatable  0|से  adv
    adv       repeatable  से  n  type=manner known
    vmod      repeatable  कर  vn
    vmod      repeatable  ता  vn  cost=3
    vmod      repeatable  या  vn  type=ले|पकड़|थाम|पहन|ओढ़|उठा|झुका|दबा|लगा|बैठ|लेट|पड़|भाग|दौड़ known rare
    vmod      repeatable  या_बिना|या_बगैर  vn
    vmod      repeatable  बिना_के|बगैर_के  n
    vmod      repeatable  के_बिना|के_बगैर|के_अलावा|के_सिवा|के_बावजूद|के_खिलाफ़|के_विरुद्ध|के_बजाय  n
    vmod      repeatable  के_सिवाय|के_बदले  n
    sent-adv  optional    0   adv  type=sentential

# What only a finite verb takes.
common v
    rh        optional    क्योंकि  sub  side=right fixed
    vmod      repeatable  अगर|यदि|हालाँकि|यद्यपि|चूँकि|चाहे  sub
    vmod      repeatable  ताकि|जबकि|मानो  sub  side=right fixed
    vmod      repeatable  *  other  fixed

common n
    r6           optional    का|ना_का  n|vn
    nmod         repeatable  वाला|जैसा|में_से  n|vn
    nmod__k1inv  repeatable  ता  vn
    nmod__k1inv  repeatable  या  vn  type=intransitive-participle
    nmod__k2inv  repeatable  या  vn  type=passive-participle|passive-progressive
    nmod__relc   optional    *  v  side=any when=relative cost=30
    rs           optional    कि  sub  side=right rare as=k2
    rs           optional    कि  sub  side=right rare as=k1s
    rs           optional    कि  sub  side=right rare as=k7
    rs           optional    कि  sub  side=right rare as=r6
    rs           optional    कि  sub  side=right rare as=pof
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

frame proposition
    rs     optional  कि  sub  side=right
    rs     optional  *   v    side=right rare

frame proposition kinds=n word=पता
    rs     optional  *   v    side=right rare cost=30
frame proposition kinds=n word=याद
    rs     optional  *   v    side=right rare cost=30

# A word of place after a genitive is its postposition, and not its head.
frame place-word
    r6     optional  का  n  type=location known rare
fallback nst place-word

frame distance extends=place-word
    k5     optional  से  n  type=concrete|location

frame action-noun marks=deed

frame kriya-mula marks=deed
    r6-k2  optional  का|ना_का  n|vn  as=pof
    r6     optional  का|ना_का  n|vn  cost=60
    r6-k1  optional  का  n  type=animate  over=vn   # "rAma kI jAne kI koSiSa"
    r6     optional  का  adj  side=right

frame related-adjective
    jjmod  optional  से|के_लिए  n
