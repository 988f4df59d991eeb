# What real text needs and `learn` does not induce. These entries are model-labelled.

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

# Transitive verbs whose stem is spelt like the perfective of an intransitive one, which would hide it.
words v frame=transitive cost=5
    चौंका भड़का मचा लटका टपका उलझा टिका अटका भटका तड़पा थका महका सड़ा बरसा सरका लुढ़का गला चुभा
words v frame=agentive cost=5
    ठहरा टहला घुसा लड़ा भिड़ा चिढ़ा निपटा चरा झुला छपा कटा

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

# A few postpositions stand before their noun, and "without" also goes with a participle.
group noun-with-preposition n
    psp[lemma=बतौर|बकौल] n|adj* @n|pn rp* punc*
    psp[lemma=बिना|बगैर] dem? adj* @n psp[lemma=का]? punc*
group without-doing vn
    { psp[lemma=बिना|बगैर] @v[suffix=या] } rp? punc*
common v|vn
    vmod  repeatable  बिना|बगैर|बिना_के|बगैर_के  n
    vmod  repeatable  या_बिना|या_बगैर  vn

# "Some time or other" denies nothing.
group some-or-other n
    pn[lemma=कभी] neg @pn[lemma=कभी] rp*
    pn[lemma=कहीं] neg @pn[lemma=कहीं] rp*
    pn[lemma=कुछ] neg @pn[lemma=कुछ] rp*
    pn[lemma=कोई] neg @pn[lemma=कोई] psp* rp*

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

# What is thought or heard, like what is said, may do without a conjunction.
frame cognition kinds=v class=cognition
    k2  optional  *  v  side=right fixed
frame लग kinds=v word=लग
    k1  optional  *  v  side=right fixed
frame मान kinds=vn word=मान
    k2  optional  *  v  side=right fixed
