# How each label is put to a student.

wording
    k1|r6-k1     WORD is the one who HEAD
    k2|r6-k2     WORD is the object of HEAD
    k3           WORD is the means of HEAD
    k4           WORD is the one who receives, in HEAD
    k4a          WORD is the one who feels it, in HEAD
    k5           WORD is the source of HEAD
    k7           WORD is what HEAD is about
    k7p          WORD is the place of HEAD
    k7t          WORD is the time of HEAD
    k7a          WORD is the authority for HEAD
    k1s|k2s      WORD is the predicate of HEAD
    k2p|rd       WORD is the goal of HEAD
    k1u          WORD is compared with the one who HEAD
    k2u          WORD is compared with the object of HEAD
    mk1          WORD is the go-between of HEAD
    pk1          WORD is the one who allows or causes HEAD
    r6|r6v       WORD is the one that HEAD belongs to
    rh           WORD is the cause of HEAD
    rt           WORD is the purpose of HEAD
    rs           WORD spells out HEAD
    rad          WORD is the one who is spoken to, in HEAD
    ras-k1       WORD keeps company with the one who HEAD
    adv          WORD says how HEAD is done
    sent-adv     WORD is a comment on HEAD
    vmod         WORD is a circumstance of HEAD
    nmod|jjmod|nmod__emph|nmod__pofinv  WORD describes HEAD
    nmod__relc   the clause of WORD describes HEAD
    nmod__k1inv  WORD describes HEAD as the one who does it
    nmod__k2inv  WORD describes HEAD as the one that it is done to
    pof          WORD forms one verb with HEAD
    ccof         WORD is joined by HEAD
    fragof|rsym  WORD belongs with HEAD
