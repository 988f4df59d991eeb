# telugu-core: a written grammar of everyday Telugu. docs/telugu.md describes it.
# Its entries are model-labelled. Nothing in it is counted or copied from a treebank.

format 1
script telugu
markers after

category n     open    tags=NN|NNP        upos=NOUN|PROPN  inner=pof__cn
category v     open    tags=VM            upos=VERB|AUX    inner=pof__cv
category adj   open    tags=JJ|QO         upos=ADJ         inner=nmod__adj
category adv   open    tags=RB|WQ         upos=ADV         inner=mod
category num   open    tags=QC            upos=NUM         inner=nmod
category x     open    tags=UNK|RDP|NULL  upos=X           inner=mod
category pn    closed  tags=PRP|WQ        upos=PRON        inner=nmod
category dem   closed  tags=DEM           upos=DET         inner=nmod
category qf    closed  tags=QF            upos=DET         inner=nmod
category intf  closed  tags=INTF          upos=ADV         inner=intf
category nst   closed  tags=NST           upos=ADV         inner=nmod
category psp   closed  tags=PSP           upos=ADP         inner=lwg__psp   marker
category aux   closed  tags=VAUX          upos=AUX         inner=lwg__vaux  marker auxiliary
category rp    closed  tags=RP            upos=PART        inner=lwg__rp
category cc    closed  tags=CC            upos=CCONJ       inner=mod
category sub   closed  tags=UT|CC         upos=SCONJ       inner=mod
category inj   closed  tags=INJ           upos=INTJ        inner=mod
category punc  closed  tags=SYM           upos=PUNCT|SYM   inner=rsym

kind n     chunks=NP         name=noun
kind adj   chunks=JJP        name=adjective
kind adv   chunks=RBP        name=adverb
kind v     chunks=VGF        name=finite_verb      finite free
kind vn    chunks=VGNF|VGNN  name=non-finite_verb  verbal
kind cc    chunks=CCP        name=coordinator      heads=cc|punc|x  joins=ccof
kind sub   chunks=CCP|BLK    name=subordinator     heads=sub        lexical
kind punc  chunks=BLK        name=punctuation      heads=punc
kind other chunks=BLK        name=particle

# These stay next to their verb when learning reorders a clause.
bound pof k1s k2s rsym

prefer animacy    40  label=k1  order=human|animate
prefer desirable  200
prefer side       120
prefer order      20  order=k7t|k4a|k1|k7p|k7|k4|k5|k3|k2|k2p|adv|k1s|pof
prefer distance   2
prefer rare-row   60
prefer guess      50
