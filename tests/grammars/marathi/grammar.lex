# A small grammar of standard written Marathi. It is model-written, from the manual alone, and no linguist has reviewed it.
# It covers the first and third persons, and has no examples: tests/data/marathi-mistakes.toml plants mistakes in it.
format 1
script devanagari
markers after
files nouns.lex verbs.lex frames.lex agreement.lex

category n     open    tags=NN    upos=NOUN
category pron  closed  tags=PRP   upos=PRON
category adj   open    tags=JJ    upos=ADJ    inner=mod
category v     open    tags=VM    upos=VERB
category aux   closed  tags=VAUX  upos=AUX    inner=vaux  auxiliary
category punc  closed  tags=SYM   upos=PUNCT  inner=rsym
shape punctuation punc

kind n   chunks=NP    name=noun
kind v   chunks=VGF   name=finite_verb  finite free
kind vn  chunks=VGNF  name=participle   verbal

group noun n
    adj* @n punc*
group pronoun n
    @pron punc*
group simple-verb v
    @v[suffix=तो|ला|आवा] punc*
group verb-with-auxiliary v
    @v[suffix=त|ला] aux punc*
group participle vn
    @v[suffix=ऊन] punc*

labels
    main  root
    k1    karta
    k2    karma
    k3    karana
    k4    sampradana
    k4a   experiencer
    k5    apadana
    k2p   goal
    k7p   place
    vmod  participle

types
    animate
    human    animate
    animal   animate
    thing
    food     thing
    tool     thing
    place

feature gender
    m  masculine
    f  feminine
    n  neuter
feature number
    sg  singular
    pl  plural
feature person
    1  first
    3  third
feature case
    d  direct
    o  oblique
