# Written by scripts/learn_spellings.py: what chat spellings stand for, with costs from their counts in
# hinglishNorm (Makhija et al. 2020), CC BY-NC-SA.

roman
    aab  अब
    aabhi  अभी
    aapna  आपने
    aapne  अपने आपने:130
    aare  अरे आड़े:30
    aarey  अरे आड़े:30
    aarre  अरे आड़े:30
    ahae  है
    ainvye  ऐसे
    aisha  ऐसा ऐश:40
    ak  एक अंक:170
    apan  अपना
    aree  अरे आरी:60 अरी:100
    asa  ऐसा आशा:150 आस:210
    ase  ऐसे आशय:160 अस्सी:180
    aygaa  आएगा
    b  भी बी:130
    batu  बताऊँ बँटूँ:140 बाँटूँ:180 बातों:190
    bc  बस बच:100
    bengali  बंगाली
    bhol  भूल बहल:40
    bhot  बहुत
    bilkull  बिलकुल बिल्कुल:110
    boliyea  बोलिए
    boltein  बोलते
    boor  बोर
    bore  बोर बोरे:150
    bus  बस
    chaiye  चाहिए छाइए:100
    chdane  चढ़ने चढ़ाने:40 छुड़ाने:50 छिड़ने:90
    chiye  चाहिए किए:90
    dash  देश
    dhere  धीरे ढेर:100
    dhudh  ढूँढ धुंध:110
    dhund  ढूँढ धुंध:170
    dondhte  ढूँढते
    e  ये ए:120
    g  जी
    guess  गुस्से
    h  है हैं:160
    haib  है
    hao  हो
    hau  हूँ हो:90
    he  है ही:120
    hia  ही
    hlke  हलके हल्के:40
    hoo  हो हूँ:130 होओ:230
    hum  हम
    huya  हुआ हया:40
    iitna  इतना
    intejar  इंतज़ार
    isly  इसलिए
    itta  इतना
    jada  ज़्यादा जाड़ा:150
    jhatu  जाता
    jhut  झूठ झट:110
    jse  जैसे जिसे:30
    jsei  जैसे जिसे:30
    jyga  जाएगा
    k  के का:230
    kaha  कहाँ कहा:20
    kahans  कहाँ
    kaiso  कैसे केसों:40
    kam  काम कम:10
    karenga  करेगा
    kay  क्या के:20
    khan  कहाँ खान:40
    khro  करो खुरों:40
    kiton  कितनों
    kl  कल कर:20 की:20 काल:40 कुल:50
    klte  करते
    krvaogi  करवाऊँगी करवाओगी:40
    kse  कैसे कसे:220
    ky  क्या की:90
    kyu  क्यों
    late  लेट लाते:150 लातें:220
    m  मैं में:10 माँ:230
    maaja  मज़ा माँजा:30
    mai  मैं में:50 मई:70
    main  मैं में:50
    me  में मैं:30
    mei  में मैं:30
    mein  में मैं:40
    mer  मेरे मीर:30
    milagi  मिलेगी
    milange  मिलेंगे
    milenga  मिलेंगे
    mjk  मज़ाक
    mko  मुझको
    nahi  नहीं
    nai  नहीं
    nhi  नहीं
    nhu  नहीं
    ni  नहीं नई:100
    nubat  नौबत
    or  और
    pe  पे
    pocch  पूछ पोंछ:30
    pse  पैसे पिसे:80 पिसें:150
    pte  पीते पीटे:10 पते:10 पाते:90
    rai  रही राय
    rakhi  राखी रखी:120
    rhkna  रखना ढकना:40
    ri  रही
    samj  समझ समाज:120
    seedah  सीधे
    shonk  शोक
    smj  समझ समाज:120
    smjdar  समझदार
    soach  सोच
    tekh  ठीक
    teko  तुमको तर्कों:10 टेको:40
    th  तो था:70 तह:100
    thk  ठीक थक:60
    tmara  तुम्हारा
    toh  तो
    tohdi  थोड़ी ठोड़ी:70
    tri  तेरी तैरी:90 थ्री:120 ट्राई:140
    tu  तू
    umar  उम्र उमर:10
    ur  उड़ ओर:40
    urna  उड़ान उड़ना:20
    vaisevv  वैसे
    vse  वैसे
    wadega  पड़ेगा
    wo  वो वह:10
    yhain  यहाँ
