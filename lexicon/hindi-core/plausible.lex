# Which further readings a speaker hears. docs/readings.md explains these statements.

# These name the differences that clingo finds.
ambiguity who_does_what
    exchange  k1|k2|k4
    relabel   k1|k2  k1|k4
ambiguity karaka_of_a_vibhakti
    relabel   k3|k5|rh  mk1|k5  k1|k5
ambiguity object_of_comparison
    relabel   k1u|k2u
ambiguity attachment
    attach    k1
ambiguity reach_of_a_modifier
    attach    r6|k1  nmod
    detach    nmod

alike  k7|k7p|k2p  k4|k4a  k2|pof|k1s

resorts
    rare-row
    induced-row
    induced-word
    guess
    softened
    late-conjunct
    bare-conjunct
    second-modifier
    antecedent
    gap
    mixed-frames
    side
    animacy
    strained-control
    crossing  unless=nmod__relc|rs|rsym  displaced=late-genitive
    unsaid    k1  unless=nA_padZA|yA_gayA
    unsaid    k2  unless=nA_padZA|yA_gayA  beside=pointing
    group     noun-in-the-wrong-case|number|bare-command|bare-participle|late-genitive

# What cannot act seldom acts on something, and a bare pronoun before the karta is seldom the karma.
unlikely inanimate-karta  k1  unless=animate|force  under=ergative
unlikely fronted-pronoun  k2  vibhakti=0  type=वह|यह  before=k1
unlikely moving-place     k1  type=place|time  unless=रास्ता|सड़क  under=moving
# What is said of something follows it, and "what" beside a copula is sooner that than "whether".
unlikely early-predicate  k1s  before=k1
unlikely whether          adv  type=क्या  under=copular
unlikely degree-of-being  adv  type=बहुत|काफ़ी  under=copular
unlikely bare-place       k7p  vibhakti=0  type=place
# "calA gayA" went, and drove nothing.
unlikely karma-with-gayA  k2  under=look-alike
# What happens is sooner the karta than a kriya mula or a predicate.
unlikely happening        k1s  type=force|event|time  under=हो
unlikely weather          pof  type=force
# A vehicle with se is how one travels, and "muJase calA nahIM gayA" is not "from me".
unlikely from-a-vehicle   k5|rh  type=vehicle  not-under=उतर|निकल|कूद|गिर
unlikely from-the-karta   k5  type=animate  under=moving  not-under=भाग
# What one is told to do is no purpose of the telling, and a kriya mula is nobody's.
unlikely purpose-of-saying  rt  type=nA  under=कह|बोल|पूछ
unlikely owned-kriya-mula   r6  as=pof
# A kriya mula forms a verb where it can, and a noun of action then takes its karma in the genitive.
unlikely thing-given      k2  vibhakti=0  type=mula-give  under=दे
unlikely karma-of-a-deed  k2  vibhakti=0|को  under=deed|आराम  not-under=प्यार|याद|इस्तेमाल|प्रयोग|तलाश|भेंट
# A feminine infinitive needs a karma to agree with, so "pAnI" is water.
unlikely feminine-infinitive  k1|k2|rt  vibhakti=ना  form=gender:f
# An infinitive seldom has an experiencer of its own, and "Awe hI" describes no noun.
unlikely feeling-infinitive  k4a  under=nA
unlikely as-soon-as  nmod__k1inv  type=emphatic
# A participle takes the source or the genitive just before it, and a feminine one describes its noun.
unlikely source-past-a-participle  k5  over=adverbial
unlikely owner-past-a-participle   r6  over=passive-participle
unlikely feminine-adverbial        vmod  type=adverbial  form=gender:f
# Only what moves or sounds does so fast or loud, and "across" forms a verb where it can.
unlikely fast    adv  type=तेज़  not-under=moving|चला|दौड़ा|भगा|घुमा|फेंक|मार|बोल|पढ़|लिख|गा|बजा|बरस|हँस|काट
unlikely across  k7p  type=पार  vibhakti=0
# "jAwe samaya" is one group, and so is "xoswa ke sAWa". Nobody is outside a person.
unlikely bare-while   k7t  type=समय|वक्त  group=bare-noun  vibhakti=0
unlikely time-as-doer nmod__k1inv  under=समय|वक्त
unlikely bare-with    k7p|k2p  type=साथ
unlikely outside-someone  k7p  vibhakti=से_बाहर  type=animate
# "sone kI aMgUTI" is of gold, and not for sleeping.
unlikely thing-for-doing  r6  type=nA  under=concrete  not-under=text
# A relative clause that comes first looks for its correlative.
unlikely early-relative   nmod__relc  side=left  not-under=वह|तब|वहाँ|वैसा|उतना|वैसे|तो
# What is compared is a karaka, and nobody is eaten or read.
unlikely bare-comparison  jjmod  under=comparative  as=adv
unlikely compared-source  k5|rh  over=comparative
unlikely person-consumed  k2u  type=animate  under=habit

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
