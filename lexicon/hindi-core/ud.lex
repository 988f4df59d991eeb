# Universal Dependencies, for `--to ud`. docs/ud.md explains the tables. The rows are model-labelled.
# In each table, the first row whose conditions all hold decides.

# Any other word has the first `upos` of its category.
ud tags
    PROPN  tag=NNP|NNPC|N_NNP
    PROPN  category=n marks=proper
    SYM    category=punc form=%25|$|₹|+|%3D|&|@|°
    ADP    category=nst label=lwg__psp
    DET    category=num lemma=एक label=nmod__adj

ud features
    Gender=Masc    gender=m
    Gender=Fem     gender=f
    Number=Sing    number=sg
    Number=Plur    number=pl
    Person=2       category=pn lemma=तू|आप
    Person=1       person=1 category=pn|v|aux
    Person=2       person=2 category=pn|v|aux
    Person=3       person=3 category=pn|v|aux
    Case=Erg       category=pn suffix=ने
    Case=Dat       category=pn suffix=को
    Case=Ins       category=pn suffix=से
    Case=Loc       category=pn suffix=में|पर
    Case=Gen       category=pn suffix=का
    Case=Acc       category=n|pn has=lwg__psp
    Case=Nom       case=d
    Case=Acc       case=o
    Poss=Yes       category=pn suffix=का
    Reflex=Yes     category=pn lemma=अपना|खुद|स्वयं
    PronType=Int   upos=PRON|DET|ADV marks=question
    PronType=Rel   upos=PRON|DET|ADV marks=relative
    PronType=Dem   category=dem
    PronType=Dem   category=pn type=location|moment
    PronType=Ind   upos=PRON lemma=कोई|कुछ
    PronType=Tot   upos=PRON|DET lemma=सब|सभी|हर|सारा
    PronType=Ind   upos=DET
    PronType=Prs   upos=PRON
    NumType=Card   category=num
    Polarity=Neg   category=neg
    Aspect=Imp     category=v|aux suffix=ता
    Aspect=Perf    category=v|aux suffix=या
    Tense=Pres     category=v|aux suffix=है
    Tense=Past     category=v|aux suffix=था
    Tense=Fut      category=v|aux suffix=गा
    Mood=Ind       category=v|aux suffix=है|था|गा
    Mood=Sub       category=v|aux suffix=एं
    Mood=Imp       category=v|aux suffix=ओ
    VerbForm=Fin   category=v|aux suffix=है|था|गा|एं|ओ
    VerbForm=Part  category=v|aux suffix=ता|या
    VerbForm=Inf   category=v|aux suffix=ना
    VerbForm=Conv  category=v|aux suffix=कर
    Voice=Pass     upos=VERB vibhakti=या_जा

# A word that fits takes its head's place, and the old head gets the relation.
ud heads
    cc         label=ccof head.kind=cc
    mark       label=ccof head.kind=sub
    cop        label=k1s head.lemma=है|था kind!=v|sub
    cop        label=k1s head.lemma=हो head.suffix=है|था|गा|एं kind!=v|sub
    flat:name  label=pof__cn side=before upos=PROPN head.upos=PROPN

ud relations
    punct         category=punc upos=PUNCT
    conj          label=ccof

    # Inside a group. The later words of a postposition, as in के बारे में, are fixed to the first.
    fixed         label=lwg__psp previous.label=lwg__psp|fragof  to=previous
    fixed         label=lwg__psp previous.category=psp           to=previous
    mark          label=lwg__psp head.kind=vn|v
    case          label=lwg__psp|fragof category=psp|nst
    aux:pass      label=lwg__vaux lemma=जा previous.suffix=या
    compound      label=lwg__vaux lemma=दे|ले|डाल|बैठ|उठ|रख|आ previous.suffix=0
    aux           label=lwg__vaux
    advmod        category=neg
    advmod        label=jjmod__intf next.category=adj|adv|qf  to=next
    advmod        label=jjmod__intf
    discourse     category=rp|inj
    flat:name     label=pof__cn side=after
    compound      label=pof__cn|pof__cv
    det           label=nmod__adj upos=DET|PRON
    nummod        label=nmod__adj category=num
    amod          label=nmod__adj|nmod category=adj

    # The noun or adjective of a conjunct verb hands its karakas to the verb.
    compound:lvc  label=pof
    obl           label=k3|k4|k5|k7|k7p|k7t|ras-k1|ras-k2 head.label=pof kind=n  to=above

    # Karakas. Under a passive verb the karma is the subject.
    csubj         label=k1 kind=v|vn
    obl:agent     label=k1|mk1 vibhakti=से|द्वारा
    nsubj         label=k1|k4a|pk1
    ccomp         label=k2|k1s kind=v
    xcomp         label=k2 kind=vn
    nsubj:pass    label=k2 head.vibhakti=या_जा
    obj           label=k2
    xcomp         label=k1s|k2s
    iobj          label=k4|jk1 vibhakti=को
    vocative      label=rad

    # Modifiers of nouns.
    acl:relcl     label=nmod__relc
    acl           label=rs|nmod|nmod__k1inv|nmod__k2inv|nmod__pofinv|r6|r6-k1|r6-k2 kind=v|vn
    appos         label=rs side=after
    nmod:poss     label=r6|r6-k1|r6-k2
    nummod        label=nmod category=num
    compound      label=nmod category=n vibhakti=0 side=before
    nmod          label=nmod|rs|nmod__emph

    # Modifiers of verbs and adjectives.
    parataxis     label=vmod kind=v has!=mark
    advcl         kind=v|vn upos=VERB
    advcl         has=cop
    advmod        upos=ADV|ADJ|DET has!=lwg__psp
    obl:tmod      label=k7t
    obl           upos=NOUN|PROPN|PRON|NUM|ADV|ADJ
    mark          upos=SCONJ
    cc            upos=CCONJ
