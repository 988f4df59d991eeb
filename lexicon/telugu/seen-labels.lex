labels
    jjmod
    rbmod
    r6-k1
    rsp
    nmod__relc
    r6v
    r6-k2
    rs
    ras
    k2g
    nmod__k1inv
    ras-k2
    r6-k7p
    jk1
    pk1
    vmod-neg
    mk1
    nmod__k2inv
    k2u
    interjective
    k4s
    nmod-k2
    nmod-k7t
    ras-k%2A
    fragof
    k5prk
    ras-neg
    r6-k4
    rs-k2
    ras_k4

# Real text often leaves these out. `count` is how often the treebank does.
necessity ccof desirable count=39
