# What real text needs and `learn` does not induce. These entries are model-labelled.

# The treebank often hangs both clauses from these conjunctions: 104 of 223 times from the first,
# and 64 of 384 from the second.
frame paired-clauses
    ccof  repeatable  *  v  side=any

words sub frame=paired-clauses marks=barrier cost=10
    जबकि
words sub frame=paired-clauses cost=10
    तो

# Transitive verbs whose stem is spelt like the perfective of an intransitive one, which would hide it.
words v frame=transitive cost=5
    पकड़ा
words v frame=agentive cost=5
    छपा कटा

# The regular perfective of "go", which the habitual and the passive take.
forms v lemma=जा frame=motion suffix=या
    जाया

# With an object these may take ne: to fight an election, to lose a match, to live a life.
frame with-object marks=may-be-ergative
    k1  mandatory  0     n  type=entity
    k2  mandatory  0|को  n  type=entity
words v frame=with-object cost=10
    लड़ लपक हार जी

# Without an object these take no ne: to get lost, give in, change, fill and win.
frame without-object extends=intransitive marks=may-be-ergative
words v frame=without-object cost=10
    खो मान बदल भर जीत

# A few postpositions stand before their noun.
group noun-with-preposition n
    psp[lemma=बतौर|बकौल] n|adj* @n|pn rp* punc*
    psp[lemma=बिना|बगैर] dem? adj* @n punc*
common v|vn
    vmod  repeatable  बिना|बगैर  n

# "Not even", after a verb.
words rp cost=150
    तक
group not-even v ends=ता|या|गा|है|था longest
    @v rp neg aux* punc*

# A negation may stand in for the last auxiliary: "is not going to happen".
group negated-future v ends=वाला
    { neg @v } aux+ punc*

# "Who will come, this is not known": the question needs no comma.
frame यह kinds=n word=यह
    rs  optional  *  v  when=question
frame बात kinds=n word=बात
    rs  optional  *  v  when=question

# "Suppose" may do without a conjunction.
frame मान kinds=vn word=मान
    k2  optional  *  v  side=right fixed

# This only ranks, since the treebank lets any verb go without its karma. The model would give the karma of
# "Pala kAtakara KAyA" to the participle, so after a simple perfective an unsaid karma counts as induced.
transform dropped-karma match=0_* match=गा|चाहिए|ता|ना match=या_है|था|हो if=v,ergative unless=yA_gayA|imperative|look-alike|stative|objectless
    k2  necessity=desirable

# This too only ranks. With no auxiliary to show that it is transitive, the lone noun of "changed" is sooner its karta.
transform lone-karta match=^_या_$ if=v,labile
    k1  necessity=mandatory

# An agent may act through others: "bEMka kI ora se pawra BejA gayA".
transform agent-through-others match=या_जा if=v,yA_gayA
    k1  add=optional vibhakti=की_ओर_से|की_तरफ़_से kinds=n

# A treebank's NULL stands for a verb whose TAM it does not give.
frame unsaid-verb kinds=v word=NULL
    k1  optional  ने  n

# A comparison may be with the karma, and a time may be rough or a starting point.
common v|vn
    k2u   optional    की_तरह|की_भाँति|की_तुलना_में|के_मुकाबले  n
    k7t   repeatable  के_आसपास|के_बाद_से  n  type=time|moment|event

# Where a thing lies.
frame स्थित kinds=adj word=स्थित
    jjmod  repeatable  में|पर|के_पास|के_निकट|के_नज़दीक|के_समीप|के_अंदर|के_भीतर|के_बाहर|के_सामने|के_पीछे|के_बीच  n

# Real text leaves out the karma of any verb, though too seldom for `learn` to be sure of it.
necessity k2 desirable

# A quantity may be the karta of its own change, with the result as the main verb's: "xAma baDZakara sO rupaye ho gae".
frame quantity-changing extends=intransitive marks=of-a-quantity
words v frame=quantity-changing cost=10
    बढ़ घट बज
transform changed-quantity match=कर_$ if=kara,of-a-quantity says=a_conjunctive_participle
    k1  add=optional vibhakti=0 kinds=n type=thing|abstract|time

# The one to whom a request is made.
frame asking kinds=v|vn word=कर
    k4  optional  से  n  type=animate
