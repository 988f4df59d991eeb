# Local word groups (Bharati and Sangal 1990, section 2).
# A rule is a sequence of slots; @ marks the head, and ? * + repeat a slot.
# { a b } is a set, and { a b c / 1<2 } a partially ordered set (Dey 1986, section 2).
# `ends` lists the morphemes that the group's vibhakti or TAM label may end in. A `longest`
# group does not stop before an auxiliary that could carry it on.

group bare-noun n
    punc[marks=opening]? { dem[case=d]? qf|num* adj* / 1<2 1<3 } @n[case=d] rp* punc*
    punc[marks=opening]? dem[case=d]? qf|num* intf adj+ @n[case=d] rp* punc*

group noun-with-postposition n
    punc[marks=opening]? { dem[case=o]? qf|num* adj* / 1<2 1<3 } @n[case=o] rp? punc? psp psp|nst* rp* punc*
    punc[marks=opening]? dem[case=o]? qf|num* intf adj+ @n[case=o] rp? psp psp|nst* rp* punc*

# A learner's noun in the wrong case is still one group, so that agreement.lex can say what is wrong.
group noun-in-the-wrong-case n cost=200
    dem? qf|num* adj* @n rp? psp psp|nst* rp* punc*
    @pn[case=d] rp? psp psp|nst* rp* punc*

# An oblique noun waits for the postposition of a later conjunct.
group early-conjunct n precedes=cc cost=10
    { dem[case=o]? qf|num* adj* / 1<2 1<3 } @n[case=o]

# "That day" is oblique with no postposition.
group bare-oblique n cost=60
    dem[case=o] qf|num* adj* @n[case=o] rp* punc*

# A title before a name, or a first name before a surname.
group full-name n cost=100
    n[marks=title] @n[marks=proper] rp? psp* rp* punc*
    n[marks=given] @n[marks=surname] rp? psp* rp* punc*

group pronoun n
    punc[marks=opening]? @pn[case=d] rp* punc*
    punc[marks=opening]? @pn[case=o] rp? psp psp|nst* rp* punc*
    punc[marks=opening]? @pn[suffix=ने|को|से|में|पर|का|के|की] psp|nst* rp* punc*

group place-noun n cost=45
    intf? @nst psp* rp* punc*

group number n cost=100
    @num psp* rp* punc*

group adjective adj
    intf? @adj rp* punc*

group adverb adv
    intf? @adv rp* punc*

# Negation stands on either side of the main verb; auxiliaries follow in strict order
# (Dey 1986, 3.15).
group finite-verb v ends=ता|या|गा|एं|ओ|है|था|चाहिए longest
    punc[marks=opening]? { neg? @v } aux* punc*
    @v rp neg? aux* aux punc*
    @v aux+ neg aux* punc*

# The bare stem and the infinitive as commands.
group bare-command v ends=0|ना longest cost=150
    neg? @v[guessed=no] aux? punc*
group closing-command v ends=ना precedes=punc longest cost=50
    neg? @v[guessed=no] aux?

group non-finite-verb vn ends=ता|ना|कर longest
    neg? @v aux* rp[lemma=ही|भी|तो|भर]? punc*

group participle vn ends=या longest
    neg? @v aux+ rp[lemma=ही|भी|तो|भर]? punc*

group bare-participle vn ends=या longest cost=120
    neg? @v rp[lemma=ही|भी|तो|भर]? punc*

# "calawe-calawe" is one participle, and "CotA-CotA" one adjective.
group doubled-participle vn ends=ता|या
    @v punc? x punc*

group doubled-adjective n
    adj punc? x @n[case=d] rp* punc*
    adj punc? x @n[case=o] rp? psp psp|nst* rp* punc*

group verbal-noun vn
    neg? @v[suffix=ना] psp psp|nst* rp* punc*
    neg? @v aux* aux[suffix=ना] psp psp|nst* rp* punc*

group coordinator cc
    @cc

group subordinator sub
    @sub punc*

group address other
    @inj punc*

group final-mark punc final
    @punc[marks=stop] punc*

# A postposition that a bracket or a quotation has cut off from its noun.
group stranded-postposition frag follows=punc cost=50
    @psp psp|nst* rp?
