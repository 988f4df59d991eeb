# Universal Dependencies, for `--to ud`. docs/ud.md explains the tables. The rows are model-labelled.
# In each table, the first row whose conditions all hold decides. The relations are those that UD permits for Telugu.

ud tags
    PROPN  tag=NNP|N_NNP
    PROPN  category=n marks=proper
    SYM    category=punc form=%25|$|₹|+|%3D|&|@|°
    VERB   upos=AUX  # UD lists no auxiliary for Telugu

ud features
    Gender=Masc    gender=m
    Gender=Fem     gender=f
    Gender=Neut    gender=n
    Number=Sing    number=sg
    Number=Plur    number=pl
    Person=1       person=1 category=pn|v|aux
    Person=2       person=2 category=pn|v|aux
    Person=3       person=3 category=pn|v|aux
    Case=Acc       category=n|pn suffix=ని
    Case=Dat       category=n|pn|nst suffix=కి
    Case=Loc       category=n|pn suffix=లో|మీద|లోని
    Case=Ins       category=n|pn suffix=తో|చేత
    Case=Abl       category=n|pn|nst suffix=నుంచి
    Case=Ben       category=n|pn suffix=కోసం
    Case=Gen       category=n|pn label=r6
    Case=Nom       category=n|pn vibhakti=0 label=k1|k2|k1s|main
    PronType=Int   upos=PRON|DET|ADV marks=question
    PronType=Dem   category=dem
    PronType=Prs   upos=PRON
    NumType=Card   upos=NUM
    Polarity=Neg   category=v|aux suffix=అ|లేదు|లే|వద్దు|కూడదు|అకుండా|లేని
    Tense=Past     category=v|aux suffix=ఆ|ఏశా|ఇన|బడ్డ|బడిన
    Aspect=Prog    category=v|aux suffix=తున్న|తూ
    Mood=Imp       category=v|aux suffix=ఆజ్ఞార్థ|వద్దు
    Mood=Nec       category=v|aux suffix=ఆలి
    Mood=Pot       category=v|aux suffix=గల|లే|వచ్చు
    VerbForm=Part  category=v|aux suffix=ఇన|ఏ|లేని|బడిన
    VerbForm=Conv  category=v|aux suffix=ఇ|తూ|తే|ఇనా|ఆక|అగానే|అకుండా|అప్పుడు
    VerbForm=Vnoun category=v|aux suffix=అడం|అడానికి
    VerbForm=Fin   category=v kind=v
    Voice=Pass     category=v suffix=బడ్డ|బడతా|బడిన

# A word that fits takes its head's place, and the old head gets the relation.
ud heads
    cc    label=ccof head.kind=cc
    mark  label=ccof head.kind=sub

ud relations
    punct         category=punc upos=PUNCT
    conj          label=ccof

    # Inside a group.
    mark          label=lwg__psp head.kind=vn|v
    case          label=lwg__psp
    compound:svc  label=lwg__vaux
    advmod        label=intf next.category=adj|adv|qf  to=next
    advmod        label=intf
    discourse     category=rp|inj
    compound      label=pof__cn|pof__cv
    det           label=nmod upos=DET
    nummod        label=nmod category=num
    amod          label=nmod__adj|nmod category=adj

    # Karakas. Under a passive verb the karma is the subject. So is an experiencer with కి, and what is felt is the object.
    compound:lvc  label=pof
    nsubj:nc      label=k4a
    ccomp         label=k1 kind=v|sub head.has=k4a
    ccomp         label=k1 has=mark head.has=k4a
    xcomp         label=k1 kind=vn head.has=k4a
    obj           label=k1 head.has=k4a
    csubj         label=k1 kind=v|vn
    obl           label=k1 vibhakti=చేత
    nsubj:nc      label=k1 vibhakti=కి
    nsubj         label=k1
    ccomp         label=k2 kind=v
    ccomp         label=k2 suffix=అని
    ccomp         label=k2 has=mark
    xcomp         label=k2 kind=vn
    nsubj         label=k2 head.suffix=బడ్డ|బడతా|బడిన
    obj           label=k2
    xcomp         label=k1s|k2s
    iobj          label=k4
    vocative      label=rad

    # Modifiers of nouns, and then of verbs.
    acl:relcl     label=nmod|nmod__relc kind=vn|v
    nmod:poss     label=r6
    nmod          label=nmod
    advcl         kind=v|vn
    advmod        upos=ADV|ADJ|DET has!=lwg__psp
    obl:tmod      label=k7t
    obl           upos=NOUN|PROPN|PRON|NUM|ADV|ADJ
    mark          upos=SCONJ
    cc            upos=CCONJ
