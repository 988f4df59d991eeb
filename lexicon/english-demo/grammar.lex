# english-demo: position as vibhakti (Bharati and Sangal 1993, sections 1 and 4).
# A clause is not `free`, so the side of each row is a rule. The entries are model-labelled.

format 1
script latin
markers before

category n     open    tags=NN|NNS|NNP      upos=NOUN|PROPN  inner=compound
category v     open    tags=VB|VBZ|VBD|VBN  upos=VERB        inner=compound
category adj   closed  tags=JJ              upos=ADJ         inner=amod
category det   closed  tags=DT              upos=DET         inner=det
category prep  closed  tags=IN              upos=ADP         inner=case  marker
category aux   closed  tags=AUX             upos=AUX         inner=aux   marker auxiliary
category punc  closed  tags=SYM             upos=PUNCT       inner=rsym

kind n     chunks=NP   name=noun
kind v     chunks=VGF  name=finite_verb  finite
kind punc  chunks=BLK  name=punctuation  heads=punc

labels
    main  root
    k1    karta
    k2    karma
    k3    karana
    k4    sampradana
    k7p   deshadhikarana
    rsym  punctuation

types
    entity
    animate     entity
    thing       entity
    instrument  thing
    place       entity

group noun n
    prep? det? adj* @n

group active-verb v
    @v[suffix=s|ed]

group passive-verb v
    aux @v[suffix=en]

group final-mark punc final
    @punc

shape punctuation punc

feature number
    sg  singular
    pl  plural

# The verb agrees with its subject: the karta, or the karma of a passive.
agree verb_agreement v number words=v|aux
    k1  0  n  past=by
    k2  0  n

prefer order 20 order=k1|k2|k4|k3|k7p
prefer guess 50
