# A small grammar of Sanskrit. Words are typed apart, in their pausa forms.
# It is model-written, and no linguist has reviewed it.
format 1
script devanagari
markers after

category n     open    tags=NN   upos=NOUN
category v     open    tags=VM   upos=VERB
category adj   closed  tags=JJ   upos=ADJ    inner=nmod
category pn    closed  tags=PRP  upos=PRON   inner=nmod
category upa   closed  tags=PSP  upos=ADP    inner=lwg
category adv   closed  tags=RB   upos=ADV    inner=mod
category cc    closed  tags=CC   upos=CCONJ  inner=mod
category punc  closed  tags=SYM  upos=PUNCT  inner=rsym
shape punctuation punc

kind n    chunks=NP    name=noun
kind adj  chunks=JJP   name=adjective
kind adv  chunks=RBP   name=adverb
kind upa  chunks=BLK   name=upapada  lexical
kind v    chunks=VGF   name=finite_verb  finite free
kind vn   chunks=VGNF  name=non-finite_verb  verbal free
kind cc   chunks=CCP   name=coordinator  joins=ccof postposed

group noun n
    @n punc*
group pronoun n
    @pn punc*
group adjective adj
    @adj punc*
group adverb adv
    @adv punc*
group upapada upa
    @upa punc*
group finite-verb v
    @v[suffix=लट्|यक्] punc*
group non-finite-verb vn
    @v[suffix=क्त्वा|तुमुन्] punc*
group coordinator cc
    @cc punc*

labels
    main  root
    k1    karta
    k2    karma
    k2g   gauna karma
    k3    karana
    k4    sampradana
    k5    apadana
    k7    adhikarana
    k1s   karta samanadhikarana
    r6    shashthi
    rad   sambodhya
    ras   sahartha
    upa   upapada sambandha
    nmod  visheshana
    vmod  purvakala
    rt    prayojana
    adv   kriyavisheshana
    ccof  conjunct

types
    entity
    animate    entity
    human      animate
    animal     animate
    inanimate  entity
    place      inanimate
    thing      inanimate
    food       thing
    text       thing
    instrument thing
    abstract   inanimate

prefer animacy   40  label=k1 order=human|animate
prefer desirable 100
prefer distance  2
prefer side      20
