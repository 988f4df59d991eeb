# How arcs are read as who did what. docs/meanings.md explains the statements.

class let-be if=nA_xe unless=ergative

propositions
    karakas     k1|k2|k3|k4|k5|k7|k7p|k7t|k1s|k2s|k2p|k4a|k1u|k2u|mk1|pk1
    kriya-mula  pof
    relative    nmod__relc  relative
    recast      r6-k1  k1
    recast      r6-k2  k2
    # In "sIwA ne rAma ko jAne xiyA" it is rAma who goes.
    recast      k1  pk1  if=nA_xe
    recast      k4  k1   if=nA_xe
    recast      k2  k1   if=let-be
