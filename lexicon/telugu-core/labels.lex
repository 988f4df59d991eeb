# Arc labels, those of the Telugu treebank of LTRC, with the names that output shows.
labels
    main      root
    k1        karta
    k2        karma
    k3        karana
    k4        sampradana
    k5        apadana
    k7        vishayadhikarana
    k7p       deshadhikarana
    k7t       kaladhikarana
    k1s       karta samanadhikarana
    k2s       karma samanadhikarana
    k2p       goal
    k4a       anubhava karta
    k1u       sadrishya
    r6        shashthi
    rh        hetu
    rt        tadarthya
    rd        direction
    rad       address
    ras-k1    associate of the karta
    adv       kriyavisheshana
    sent-adv  sentential adverb
    vmod      verb modifier
    nmod      noun modifier
    pof       kriya mula
    ccof      conjunct
    rsym      punctuation
