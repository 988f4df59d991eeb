# How arcs are read as who did what, and how that is put to a student. docs/meanings.md explains the statements.

propositions
    karakas     k1|k2|k3|k4|k5|k7|k7p|k7t|k1s|k2s|k2p|k4a|k1u
    kriya-mula  pof

wording
    k1        WORD is the one who HEAD
    k2        WORD is the object of HEAD
    k3        WORD is the means of HEAD
    k4        WORD is the one who receives, in HEAD
    k4a       WORD is the one who feels it, in HEAD
    k5        WORD is the source of HEAD
    k7        WORD is what HEAD is about
    k7p       WORD is the place of HEAD
    k7t       WORD is the time of HEAD
    k1s|k2s   WORD is the predicate of HEAD
    k2p|rd    WORD is the goal of HEAD
    k1u       WORD is compared with the one who HEAD
    r6        WORD is the one that HEAD belongs to
    rh        WORD is the cause of HEAD
    rt        WORD is the purpose of HEAD
    rad       WORD is the one who is spoken to, in HEAD
    ras-k1    WORD keeps company with the one who HEAD
    adv       WORD says how HEAD is done
    sent-adv  WORD is a comment on HEAD
    vmod      WORD is a circumstance of HEAD
    nmod      WORD describes HEAD
    pof       WORD forms one verb with HEAD
    ccof      WORD is joined by HEAD
    rsym      WORD belongs with HEAD
