# hindi-core: a written grammar of textbook Hindi. docs/grammar.md explains every statement.
# Its entries are model-labelled. Nothing in it is counted or copied from a treebank.

format 1
script devanagari
markers after

# Categories of words. `tags` are read from tagged input, and the first is written out;
# `inner` labels the arc to the head of the word's own group.
category n     open    tags=NN|NNP|NNC|NNPC   upos=NOUN|PROPN  inner=pof__cn
category v     open    tags=VM|VMC            upos=VERB|AUX    inner=pof__cv
category adj   open    tags=JJ|JJC|QO         upos=ADJ         inner=nmod__adj
category adv   open    tags=RB|RBC|WQ         upos=ADV         inner=mod
category num   open    tags=QC|QCC            upos=NUM         inner=nmod__adj
category x     open    tags=UNK|RDP|NULL      upos=X           inner=mod
category pn    closed  tags=PRP|PRPC|WQ       upos=PRON        inner=nmod__adj
category dem   closed  tags=DEM               upos=DET         inner=nmod__adj
category qf    closed  tags=QF|QFC            upos=DET         inner=nmod__adj
category intf  closed  tags=INTF              upos=ADV         inner=jjmod__intf
category nst   closed  tags=NST|NSTC          upos=ADV|ADP     inner=lwg__psp   marker
category psp   closed  tags=PSP               upos=ADP         inner=lwg__psp   marker
category aux   closed  tags=VAUX              upos=AUX         inner=lwg__vaux  marker auxiliary
category neg   closed  tags=NEG               upos=PART        inner=lwg__neg
category rp    closed  tags=RP                upos=PART        inner=lwg__rp
category cc    closed  tags=CC|CCC            upos=CCONJ       inner=mod
category sub   closed  tags=CC|CCC            upos=SCONJ       inner=mod
category inj   closed  tags=INJ               upos=INTJ        inner=mod
category punc  closed  tags=SYM               upos=PUNCT|SYM   inner=rsym

# Kinds of groups: the lexical types that frame rows ask for.
kind n     chunks=NP           name=noun
kind adj   chunks=JJP          name=adjective
kind adv   chunks=RBP          name=adverb
kind v     chunks=VGF          name=finite_verb      finite free
kind vn    chunks=VGNF|VGNN|VGINF  name=non-finite_verb  verbal
kind cc    chunks=CCP          name=coordinator      heads=cc|punc|x  joins=ccof
kind sub   chunks=CCP          name=subordinator     heads=sub|x      lexical
kind punc  chunks=BLK          name=punctuation      heads=punc
kind other chunks=BLK|NEGP     name=particle
kind frag  chunks=FRAGP        name=stranded_postposition  lexical

# Only a transformation can license ne: no induced row may name it.
reserve ने

# An induced row takes a finite clause only if the clause holds a relative word or is set off
# by punctuation.
guard v relative pause

# These stay next to their verb when learning reorders a clause.
bound pof k1s k2s r6-k1 r6-k2 rsym

# What `generate --negated` puts before a verb.
negation नहीं

# A finite verb may be left out of a second conjunct.
gapping v
