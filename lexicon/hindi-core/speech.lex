# The constructions of speech and story. docs/hindi.md has an example of each.

# Address. Without a pause, only a command has one.

common v
    rad  optional  0  n  type=individual|addressee known side=any when=pause
    rad  optional  0  n  type=individual|addressee known side=any if=command cost=10

# The vocative plural is often spelt as the oblique.
group called-plural n cost=40
    adj* @n[case=o] punc[lemma=%2C]

group name-with-honorific n cost=20
    n @n[marks=honorific] rp? psp* rp* punc*
group name-with-kin n cost=60
    n[marks=given] @n[lemma=बेटा|बेटी|भैया|भाई|दीदी|चाचा|चाची|मामा|अंकल] rp? psp* rp* punc*

# "Well", "thanks" and "yes, sir" stand outside the clause.
group aside other cost=10
    @adj[lemma=अच्छा] punc+
    @n[lemma=धन्यवाद] punc+
    rp[lemma=जी] @inj|neg punc+
    @rp[lemma=जी] punc+

# Correlatives. A relative clause seeks one of these words before any other noun.

frame correlative kinds=n word=वह
    nmod__relc  optional  *  v  side=any when=relative
frame correlative kinds=n word=तब
    nmod__relc  optional  *  v  when=relative
frame correlative kinds=n word=वहाँ
    nmod__relc  optional  *  v  when=relative
frame correlative kinds=n word=वैसा
    nmod__relc  optional  *  v  when=relative
frame correlative kinds=adv word=उतना
    nmod__relc  optional  *  v  when=relative
frame correlative kinds=adv word=वैसे
    nmod__relc  optional  *  v  when=relative

# After "when", wo is "then".
frame answering-when
    nmod__relc  mandatory  *  v  when=relative
words pn case=d type=moment frame=answering-when
    तो

words pn case=d type=abstract marks=relative cost=20
    जैसा
words pn case=d type=abstract cost=10
    वैसा
group thus n precedes=v|neg|pn|adv cost=20
    @dem[lemma=ऐसा|वैसा] rp*

# A clause with no conjunction of its own: a relative one with no correlative, a condition before
# "then", one before a pause, and "come on".
common v
    vmod  repeatable  *  v  fixed when=circumstance cost=15
    vmod  repeatable  *  v  fixed when=relative rare
    vmod  repeatable  *  v  fixed as=ccof rare
    vmod  repeatable  *  v  fixed when=pause rare cost=20
    vmod  repeatable  *  v  fixed type=come-on known rare

# Words that join two clauses only in these settings.
group or-else cc follows=v|aux|punc
    neg[lemma=नहीं] @rp[lemma=तो]
group therefore cc follows=v|aux|punc
    @pn[lemma=इसलिए|इसीलिए]
group either other
    @cc[lemma=या] rp[lemma=तो]
group nor cc follows=v|aux|punc precedes=n|pn|dem|adj|num|qf|adv|v cost=20
    @neg[lemma=न] rp?

# A negation apart from its verb: the answer "no", "neither", and "or not".
group no other
    @neg[lemma=नहीं] punc+
group neither other precedes=n|pn|dem|adj|num|qf|adv cost=30
    @neg[lemma=न] rp?
group or-not other follows=cc precedes=punc
    @neg

# "Some time or other" denies nothing.
group some-or-other n
    pn[lemma=कभी] neg @pn[lemma=कभी] rp*
    pn[lemma=कहीं] neg @pn[lemma=कहीं] rp*
    pn[lemma=कुछ] neg @pn[lemma=कुछ] rp*
    pn[lemma=कोई] neg @pn[lemma=कोई] psp* rp*

# "muJe nahIM pawA" has no copula, and the word for "known" heads the clause.
frame not-known
    k4a  optional  को  n    type=animate
    k1   optional  0   n    type=entity
    k2   optional  कि  sub  side=right fixed
    k2   optional  *   v    side=right fixed
forms v suffix=है frame=not-known cost=60
    पता
    मालूम

# In "koI bAwa nahIM" the negation stands for the copula.
group is-not v follows=n|pn|adj|psp|nst|rp precedes=punc|cc|sub cost=150
    @neg[suffix=है]
forms neg suffix=है frame=copula|existence|light-is cost=10
    नहीं

# "Is it so that": before its verb, kyA is sooner "what".
group whether adv precedes=n|pn|dem|adj|num|qf|intf|adv|nst|punc cost=3
    @pn[lemma=क्या]

# "yaha saca hE ki ...": the clause spells out "this", or says how much "so" is.
frame this kinds=n word=यह
    rs  optional  कि  sub  side=right
frame this kinds=n word=बात
    rs  optional  कि  sub  side=right cost=30
common adj
    rs  optional  कि  sub  side=right rare
frame so-much kinds=adv word=इतना
    rs  optional  कि  sub  side=right

# "Such as" brings in nouns, and sooner all the conjuncts than the first.
group such-as sub
    @adv[lemma=जैसे] sub[lemma=कि]
frame such-as kinds=sub word=जैसे
    ccof  mandatory  *  n  side=right when=barrier
    ccof  mandatory  *  n  side=right cost=30
common n
    rs  optional  जैसे  sub  side=right

# Quantity with no noun: "earns more", "the price is high", "for how much".
group amount adj precedes=v|neg cost=10
    intf? @qf[lemma=बहुत|ज़्यादा|अधिक|कम|काफ़ी|थोड़ा|कितना] rp*
group degree adv precedes=v|neg|pn cost=20
    intf? @qf[lemma=बहुत|ज़्यादा|अधिक|कम|काफ़ी|थोड़ा|इतना|उतना|जितना|कितना] rp*
group price n cost=20
    @qf[lemma=कितना|इतना] psp+ rp*
group more-than adv follows=psp|pn precedes=n cost=20
    @qf[lemma=ज़्यादा|अधिक|कम]
common adv
    jjmod  optional  से  n  rare
frame comparative kinds=adv word=ज़्यादा
    jjmod  optional  से  n
frame comparative kinds=adv word=अधिक
    jjmod  optional  से  n
frame comparative kinds=adv word=तेज़
    jjmod  optional  से  n
frame comparative kinds=adv word=कम
    jjmod  optional  से  n

# Ora is also "more" and "else".
group any-more adv follows=pn|psp precedes=neg cost=100
    @cc[lemma=और]
group something-else n cost=40
    @pn[lemma=कुछ|कोई|कहीं] cc[lemma=और] psp* rp* punc*
    @qf[lemma=थोड़ा] cc[lemma=और]
    num|qf cc[lemma=और] adj* @n psp|nst* rp* punc*

# "Who all", "from house to house" and "slowly slowly".
group doubled-noun n
    @pn|n punc? x psp|nst* rp* punc*
group doubled-adverb adv
    @adv punc? x rp* punc*

group stealthily adv
    @adv[lemma=चुपके|धीरे|जल्दी|फिर|झट] psp[lemma=से] rp* punc*
words adv cost=20
    चुपके

# Noun groups.

group day n
    punc[marks=opening]? @n[marks=deictic] rp* punc*
group measured n
    qf|num+ n[marks=measure] adj* @n[case=d] rp* punc*
group which n
    pn[lemma=कौन] rp[marks=likeness] adj* @n psp|nst* rp* punc*
group smallish n
    dem? qf|num* adj rp[marks=likeness] @n psp|nst* rp* punc*
group only-you n
    qf[marks=focus] @pn psp|nst* rp* punc*
group all-of-us n
    pn[number=pl] @pn[lemma=सब|दोनों] psp* rp* punc*
    pn[number=pl] @n[lemma=लोग] psp* rp* punc*
group each-other n
    num[lemma=एक] @adj[lemma=दूसरा] psp psp|nst* rp* punc*
group without-a-thing n
    psp[lemma=बिना|बगैर] dem? adj* @n psp[lemma=का] punc*
group without-doing vn
    { psp[lemma=बिना|बगैर] @v[suffix=या] } rp? punc*

# vAlA is a postposition before a noun, and ends its group where it stands for one: "the red one".
group red-one n cost=20
    @adj|dem psp[lemma=वाला]
    @adj|dem|nst rp[lemma=वाला] psp* rp* punc*
group one-who vn cost=20
    neg? @v[suffix=ना] rp[lemma=वाला] psp+ punc*
forms rp lemma=वाला type=human|drink|instrument|garment|text marks=nominaliser cost=40
    वाला
    वाले
    वाली
    वालों

# "Oneself", and "of itself".
group oneself n
    pn[lemma=अपना] @pn[lemma=आप] psp psp|nst* rp* punc*
group of-itself adv
    pn[lemma=अपना] @pn[lemma=आप] rp* punc*
common n
    nmod__emph  optional  0  n  type=खुद|स्वयं known side=right

# A pronoun seldom has a possessor or a participle.
frame pronoun
    r6           optional    का  n   rare
    nmod__relc   optional    *   v   side=any when=relative rare
    nmod         repeatable  में_से  n
    nmod         repeatable  वाला|जैसा  n|vn  rare
    nmod__k1inv  repeatable  ता  vn  rare
    nmod__k1inv  repeatable  या  vn  type=intransitive-participle rare
    nmod__k2inv  repeatable  या  vn  type=passive-participle|passive-progressive rare
fallback pn pronoun

# A genitive that ends the clause, after the verb, goes with a noun before it.
group late-genitive adj follows=v|aux precedes=punc cost=20
    @pn[suffix=का|के|की]
    @n[case=o] psp[lemma=का]
common n
    r6  optional  का  adj  side=right

# "But" and "or else" join no nouns.
frame contrast
    ccof  repeatable  *  v|vn|adj|adv|sub  side=any

# Forms of verbs.

forms v lemma=कर suffix=या gender=f frame=doing|light-do cost=20
    करी
forms v lemma=हो suffix=गा number=sg person=1 frame=copula|existence|light-be
    होऊँगा  gender=m
    होऊँगी  gender=f

# "Be seen" and "be heard", with "give" or "fall" as their auxiliary.
forms v suffix=0 frame=experience
    दिखाई
    सुनाई

# "While going".
group while-doing vn
    neg? @v[suffix=ता] n[lemma=समय|वक्त] rp* punc*

# One command may follow another with no pause, and a negation between them then leans to either.
common v
    vmod  optional  *  v  fixed type=command known if=command cost=60

# Before "more" or "less", a noun with se is compared with the karta or with the karma.
common v|vn
    k1u  optional  से  n  type=animate  over=comparative  cost=20
    k2u  optional  से  n  type=concrete|abstract  over=comparative  if=ergative  cost=20
    k2u  optional  से  n  type=concrete|abstract  over=comparative  if=mental  cost=20
words adv marks=comparative cost=10
    बेहतर

# An adjective may say how well one makes or performs.
class habitual match=ता_है|था if=v
frame performing kinds=v word=बना
    adv  optional  0  adj  type=अच्छा|सुंदर|बढ़िया|खराब  known  if=habitual  cost=40
frame performing kinds=v word=पका
    adv  optional  0  adj  type=अच्छा|बढ़िया|खराब  known  if=habitual  cost=40
frame performing kinds=v word=सिल
    adv  optional  0  adj  type=अच्छा|बढ़िया|खराब  known  if=habitual  cost=40
frame performing kinds=v word=चला
    adv  optional  0  adj  type=अच्छा|बढ़िया|खराब  known  if=habitual  cost=40
frame performing kinds=v word=बजा
    adv  optional  0  adj  type=अच्छा|बढ़िया|खराब  known  if=habitual  cost=40
frame performing kinds=v class=activity
    adv  optional  0  adj  type=अच्छा|सुंदर|बढ़िया|साफ़|मीठा|गलत  known  if=habitual  cost=40
frame performing kinds=v class=playing
    adv  optional  0  adj  type=अच्छा|बढ़िया  known  if=habitual  cost=40
frame performing kinds=v class=speaking
    adv  optional  0  adj  type=अच्छा|बढ़िया|साफ़|मीठा|गलत  known  if=habitual  cost=40

frame teaching kinds=v|vn word=सिखा
    k2  optional  ना  vn

# A time may be the bare karta only of its own coming or passing: "subaha howe hI".
frame passing kinds=vn word=हो
    k1  optional  0  n  type=time  known  if=absolute
frame passing kinds=vn word=ढल
    k1  optional  0  n  type=time  known  if=absolute
frame passing kinds=vn word=बीत
    k1  optional  0  n  type=time  known  if=absolute
