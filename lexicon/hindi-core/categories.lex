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
