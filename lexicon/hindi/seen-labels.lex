labels
    spr
    spn
    ras-k2
    rsp
    ras-neg
    k2g
    rbmod
    rbmod__relc
    ras-k7
    k7u
    jk1
    psp__cl
    k7pu
    ras-pof
    ras-k4
    ras-k7p
    ras-r6
    k7tu
    enm
    k4u
    ras-r6-k2
    ras__k7
    jjmod__relc
    k3u
    ras-k4a
    ras-rt
    rtu
    vmod__adv

# Real text often leaves these out. `count` is how often the treebank does.
necessity k1 desirable count=315
necessity nmod__relc desirable count=6
