# Arc labels, those of the Hindi Dependency Treebank, with the names that output shows.
labels
    main         root
    k1           karta
    k2           karma
    k3           karana
    k4           sampradana
    k5           apadana
    k7           vishayadhikarana
    k7p          deshadhikarana
    k7t          kaladhikarana
    k7a          according to
    k1s          karta samanadhikarana
    k2s          karma samanadhikarana
    k2p          goal
    k4a          anubhava karta
    k1u          sadrishya
    k2u          sadrishya of the karma
    pk1          prayojaka karta
    mk1          madhyastha karta
    r6           shashthi
    r6-k1        karta of a kriya mula
    r6-k2        karma of a kriya mula
    r6v          possessor
    rh           hetu
    rt           tadarthya
    rd           direction
    rs           elaboration
    rad          address
    ras-k1       associate of the karta
    adv          kriyavisheshana
    sent-adv     sentential adverb
    vmod         verb modifier
    nmod         noun modifier
    nmod__emph   emphatic pronoun
    jjmod        adjective modifier
    nmod__relc   relative clause
    nmod__k1inv  participle whose karta is the noun
    nmod__k2inv  participle whose karma is the noun
    nmod__pofinv  participle whose kriya mula is the noun
    pof          kriya mula
    ccof         conjunct
    fragof       fragment
    rsym         punctuation
