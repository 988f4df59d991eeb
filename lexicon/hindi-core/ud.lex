# Universal Dependencies, for `--to ud`. docs/ud.md explains the tables. The rows are model-labelled.
# In each table, the first row whose conditions all hold decides.
# Where the guidelines leave a choice, the rows follow UD's Hindi PUD treebank.

# Any other word has the first `upos` of its category.
ud tags
    PROPN  tag=NNP|NNPC|N_NNP
    PROPN  category=n marks=proper
    SYM    category=punc form=%25|$|₹|£|€|¥|+|%3D|&|@|°
    ADP    category=nst label=lwg__psp
    ADP    category=n form=ऑफ label=pof__cn
    DET    category=num lemma=एक label=nmod__adj
    DET    category=adj lemma=पूरा|समूचा|सारा|तमाम|ज़्यादातर|अधिकतर|अधिकांश label=nmod__adj
    DET    category=rp lemma=केवल|सिर्फ़|महज़|मात्र|लगभग|करीब|तकरीबन side=before

    # An unknown noun after one that is no everyday word is a surname.
    PROPN  category=n marks=guessed tag!=NN|NNC label!=pof__cn previous.upos=PROPN previous.label=pof__cn
    PROPN  category=n marks!=written tag!=NN|NNC label=pof__cn form!=श्रीमान next.category=n next.marks=guessed next.label!=pof__cn
    PROPN  category=n marks=guessed label=pof__cn next.marks=surname

    # UD lists the auxiliaries of Hindi. Any other is a verb.
    ADP    upos=AUX lemma=वाला
    VERB   upos=AUX lemma!=है|था|हो|रह|सक|पा|पड़|जा|कर|चाहिए|होना|रहना|सकना|पाना|पड़ना|जाना|करना

# A word that fits takes its head's place, and the old head gets the relation.
ud heads
    cc         label=ccof head.kind=cc
    mark       label=ccof head.kind=sub
    cop        label=k1s head.lemma=है|था kind!=v|sub
    flat:name  label=pof__cn side=before upos=PROPN head.upos=PROPN

    # The second verb of खा लिया, खा चुका or खाने लगा heads the clause.
    xcomp      label=lwg__vaux upos=VERB side=after head.upos=VERB

    # "What he has to say is that": उसका कहना है कि.
    aux        label=k1 kind=vn lemma=कह|मान head.lemma=है|था head.has!=k1s

ud relations
    punct         category=punc upos=PUNCT
    conj          label=ccof

    # Inside a group. The later words of a postposition, as in के बारे में, are fixed to the first.
    fixed         label=lwg__psp previous.label=lwg__psp|fragof  to=previous
    fixed         label=lwg__psp previous.category=psp           to=previous
    # A postposition after the last conjunct alone belongs to them all.
    case          label=lwg__psp head.label=ccof above.kind=n|vn above.has!=lwg__psp  to=above
    case          upos=ADP label=lwg__psp|fragof|lwg__vaux|pof__cn
    case          label=lwg__psp|fragof category=psp|nst
    compound      label=lwg__vaux upos=VERB
    aux:pass      label=lwg__vaux lemma=जा vibhakti=या_जा head.has=k1:से|k1:द्वारा
    aux           label=lwg__vaux head.lemma=चल
    aux:pass      label=lwg__vaux lemma=जा side=before previous.upos=VERB previous.suffix=या  to=previous
    aux:pass      label=lwg__vaux lemma=जा vibhakti=या_जा previous.suffix!=0|ता
    aux           label=lwg__vaux
    advmod        category=neg
    advmod        label=jjmod__intf next.category=adj|adv|qf  to=next
    advmod        label=jjmod__intf
    det           category=rp upos=DET next.category=num  to=next
    det           category=rp upos=DET
    mark          category=rp lemma=कि previous.marks=relative  to=above
    discourse     category=rp lemma=ही|भी previous.category=intf|qf|adj|num|dem  to=previous
    discourse     category=rp|inj
    flat:name     label=pof__cn side=after
    compound      label=pof__cn|pof__cv
    det           label=nmod__adj upos=DET|PRON
    nummod        label=nmod__adj category=num
    amod          label=nmod__adj|nmod category=adj

    # The noun of a conjunct verb is an object if it has a modifier, and an adjective with हो is what something becomes.
    nsubj:pass    label=pof kind=n has=r6|r6-k1|r6-k2|nmod|nmod__adj head.has!=k2 head.vibhakti=या_जा
    obj           label=pof kind=n has=r6|r6-k1|r6-k2|nmod|nmod__adj head.has!=k2
    xcomp         label=pof kind=adj head.lemma=हो
    compound:lvc  label=pof
    obl           label=k3|k4|k5|k7|k7p|k7t|ras-k1|ras-k2 head.label=pof kind=n  to=above

    # Karakas. An experiencer with को is the subject, and what is felt is then the object.
    ccomp         label=k1 kind=v head.has=k4a
    xcomp         label=k1 kind=vn head.has=k4a
    obj           label=k1 head.has=k4a
    csubj         label=k1 kind=v|vn
    obl:agent     label=k1|mk1 vibhakti=से|द्वारा
    nsubj         label=k1|k4a|pk1
    ccomp         label=k2|k1s kind=v
    xcomp         label=k2 kind=vn
    # Under a passive verb the karma is the subject. चला गया is no passive.
    nsubj:pass    label=k2 head.vibhakti=या_जा head.lemma!=चल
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
    amod          label=nmod category=n vibhakti=वाला
    compound      label=nmod category=n vibhakti=0 side=before
    nmod          label=nmod|rs|nmod__emph

    # Modifiers of verbs and adjectives.
    mark          upos=SCONJ
    parataxis     label=vmod kind=v has!=mark
    advcl         kind=v|vn upos=VERB
    advcl         has=cop
    advmod        upos=ADV|ADJ|DET has!=lwg__psp
    obl:tmod      label=k7t
    obl           upos=NOUN|PROPN|PRON|NUM|ADV|ADJ
    cc            upos=CCONJ

# UD knows the auxiliaries by their infinitives.
ud lemmas
    होना   upos=AUX lemma=हो
    रहना   upos=AUX lemma=रह
    सकना   upos=AUX lemma=सक
    पाना   upos=AUX lemma=पा
    पड़ना   upos=AUX lemma=पड़
    जाना   upos=AUX lemma=जा
    करना   upos=AUX lemma=कर
    है     upos=AUX lemma=है
    था     upos=AUX lemma=था
    चाहिए  upos=AUX lemma=चाहिए

# Each row keeps to the tags that UD permits its feature with in Hindi.
ud features
    Gender=Masc    gender=m upos=NOUN|PROPN|PRON|ADJ|DET|VERB|AUX|ADP|ADV|PART
    Gender=Fem     gender=f upos=NOUN|PROPN|PRON|ADJ|DET|VERB|AUX|ADP|ADV|PART
    Number=Sing    number=sg upos=NOUN|PROPN|PRON|ADJ|DET|VERB|AUX|ADP|ADV|PART|NUM
    Number=Plur    number=pl upos=NOUN|PROPN|PRON|ADJ|DET|VERB|AUX|ADP|ADV|PART|NUM
    Person=2       category=pn upos=PRON lemma=तू|आप
    Person=1       person=1 category=pn|v|aux upos=PRON|VERB|AUX
    Person=2       person=2 category=pn|v|aux upos=PRON|VERB|AUX
    Person=3       person=3 category=pn|v|aux upos=PRON|VERB|AUX
    Case=Erg       upos=PRON suffix=ने
    Case=Dat       upos=PRON suffix=को
    Case=Ins       upos=PRON suffix=से
    Case=Ine       upos=PRON suffix=में
    Case=Acc       upos=PRON suffix=पर
    Case=Gen       upos=PRON suffix=का
    Case=Acc       upos=NOUN|PROPN has=case
    Case=Nom       case=d upos=NOUN|PROPN|PRON|DET|NUM|ADP|ADV|VERB|AUX
    Case=Acc       case=o upos=NOUN|PROPN|PRON|DET|NUM|ADP|ADV|VERB|AUX
    Case=Acc       upos=PRON has=case
    Case=Nom       case=d upos=ADJ relation=amod
    Case=Acc       case=o upos=ADJ relation=amod
    Case=Acc       upos=ADJ has=case
    Poss=Yes       upos=PRON suffix=का
    PronType=Int   upos=PRON|DET marks=question
    PronType=Rel   upos=PRON|DET marks=relative
    PronType=Dem   upos=PRON|DET category=dem
    PronType=Dem   upos=PRON category=pn type=location|moment
    PronType=Ind   upos=PRON lemma=कोई|कुछ
    PronType=Tot   upos=PRON|DET lemma=सब|सभी|हर|सारा|पूरा|समूचा|तमाम
    PronType=Ind   upos=DET
    PronType=Prs   upos=PRON
    NumType=Card   upos=NUM
    Polarity=Neg   upos=PART category=neg
    Aspect=Imp     upos=VERB|AUX suffix=ता
    Aspect=Perf    upos=VERB|AUX suffix=या
    Tense=Pres     upos=VERB|AUX suffix=है
    Tense=Past     upos=VERB|AUX suffix=था
    Tense=Fut      upos=VERB|AUX suffix=गा
    Mood=Ind       upos=VERB|AUX suffix=है|था|गा
    Mood=Sub       upos=VERB|AUX suffix=एं
    Mood=Imp       upos=VERB|AUX suffix=ओ
    VerbForm=Fin   upos=VERB|AUX suffix=है|था|गा|एं|ओ
    VerbForm=Part  upos=VERB|AUX suffix=ता|या
    VerbForm=Inf   upos=VERB|AUX suffix=ना
    VerbForm=Conv  upos=VERB|AUX suffix=कर
    Voice=Pass     upos=VERB has=aux:pass
