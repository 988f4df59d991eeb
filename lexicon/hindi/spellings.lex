# Written by scripts/learn_spellings.py: what chat spellings stand for, with costs from their counts in
# hinglishNorm (Makhija et al. 2020), CC BY-NC-SA.

roman
    aab  अब
    aabhi  अभी
    aapna  आपने
    aapne  अपने आपने:100
    aare  अरे आड़े:20
    aarey  अरे आड़े:20
    aarre  अरे आड़े:20
    abhi  अभी
    acha  अच्छा
    ahae  है ही:150 हैं:200
    ainvye  ऐसे
    aisha  ऐसा ऐश:40
    ak  एक अंक:170
    ap  आप
    apan  अपना
    apna  अपना
    apne  अपने आपने:160
    apni  अपनी
    aree  अरे आरी:60 अरी:90
    arey  अरे
    asa  ऐसा आशा:150 आस:210
    ase  ऐसे आशय:160 अस्सी:180
    aygaa  आएगा
    b  भी बी:130
    batu  बताऊँ बँटूँ:150 बाँटूँ:190 बातों:200
    bc  बस बच:100 बुक:200 बक:220
    bengali  बंगाली
    bhai  भाई भाईं:240
    bhi  भी
    bhol  भूल बहल:40
    bhot  बहुत
    bhut  बहुत भूत:180
    bilkul  बिलकुल बिल्कुल:140
    bilkull  बिलकुल बिल्कुल:70
    bola  बोला बोले:220 बुलाई:230
    boliyea  बोलिए
    bolo  बोलो बोला:210
    boltein  बोलते
    boor  बोर
    bore  बोर बोरे:150
    bs  बस
    bta  बता बात:110
    btao  बताओ
    bus  बस
    chai  चाय छाई:220 कई:230
    chaiye  चाहिए छाइए:100
    chdane  चढ़ने चढ़ाने:40 छुड़ाने:60 छिड़ने:110
    chiye  चाहिए किए:90
    chl  चल चाल:190 चला:190
    dash  देश
    dhudh  ढूँढ धुंध:90
    dhund  ढूँढ धुंध:120
    dondhte  ढूँढते
    du  दूँ दो:60
    e  ये ए:120
    fir  फिर
    g  जी
    gaye  गए
    guess  गुस्से
    gya  गया
    gye  गए
    h  है हैं:80
    ha  हाँ है:40 हुआ:170 हैं:190
    haa  हाँ
    haib  है हैं:150
    hain  हैं है:100
    han  हाँ
    hao  हो
    hau  हूँ हो:90
    he  है ही:90 हैं:170
    hi  ही
    hia  ही
    hlke  हलके हल्के:40 हिलके:200
    hoge  होंगे होगे:220
    hogi  होगी
    hoo  हो हूँ:130 होओ:230
    hu  हूँ हो:140
    hum  हम
    hun  हूँ
    huya  हुआ हया:40
    iitna  इतना
    intejar  इंतज़ार
    isly  इसलिए
    itna  इतना
    itta  इतना
    jada  ज़्यादा जाड़ा:150
    jaldi  जल्दी
    jhatu  जाता
    jhut  झूठ झट:110
    jse  जैसे जिसे:30
    jsei  जैसे जिसे:30
    jyga  जाएगा
    k  के का:230 की:230
    kabhi  कभी
    kaha  कहाँ कहा:20
    kahan  कहाँ
    kahans  कहाँ
    kahi  कहीं कही:60
    kaiso  कैसे केसों:40
    kam  काम कम:10
    karenga  करेगा
    karte  करते
    kay  क्या के:20 किया:160
    kch  कुछ
    ke  के
    khan  कहाँ खान:50 खां:220
    khro  करो खुरों:40
    ki  की
    kisi  किसी
    kiton  कितनों
    kl  कल कर:20 की:20 काल:40 कुल:50
    klte  करते
    koi  कोई
    kr  कर
    krna  करना कराना:220
    krne  करने कराने:170
    krni  करनी करानी:180
    krte  करते
    kru  करूँ क्रू:140
    krvaogi  करवाऊँगी करवाओगी:40
    kse  कैसे कसे:220
    kuch  कुछ
    ky  क्या की:90 किया:160
    kya  क्या किया:160
    kyu  क्यों
    ladka  लड़का
    ladke  लड़के लदके:40 लादके:80 लड़ाके:90 लड़की:110
    ladki  लड़की
    late  लेट लाते:150 लातें:220
    liye  लिए
    m  मैं में:10 माँ:230
    maa  माँ मान:100
    maaja  मज़ा माँजा:10
    mai  मैं में:50 मई:70
    main  मैं में:50
    me  में मैं:30
    mei  में मैं:30
    mein  में मैं:40
    mer  मेरे मीर:30
    milagi  मिलेगी
    milange  मिलेंगे
    milenga  मिलेंगे
    mili  मिली मिलीं:200
    mjk  मज़ाक
    mko  मुझको
    na  ना न:140
    nahi  नहीं
    nai  नहीं
    nhi  नहीं
    nhu  नहीं
    ni  नहीं नई:100
    nubat  नौबत
    or  और
    pe  पे पाए:180 पा:230
    pehle  पहले
    pocch  पूछ पोंछ:30 पूँछ:220
    pse  पैसे पिसे:80 पिसें:150
    pta  पता पाता:150
    pte  पीते पीटे:10 पते:10 पीटें:80 पाते:90 पिटे:130 पिटें:200
    pucha  पूछा
    pura  पूरा
    rahe  रहे रही:170
    rahi  रही
    rai  रही राय
    rakhi  राखी रखी:120
    re  रे रहे:90 डे:170 राय:220
    rha  रहा
    rhe  रहे रही:190
    rhi  रही
    rhkna  रखना ढकना:40
    ri  रही
    sahi  सही सहीं:200
    samj  समझ समाज:120
    sb  सब
    seedah  सीधे
    shonk  शोक
    sikh  सीख सिख:20 सिक्ख:160
    smj  समझ समाज:120
    smjdar  समझदार
    soach  सोच
    tekh  ठीक
    teko  तुमको तर्कों:10 टेको:40 ट्रकों:200
    teri  तेरी तैरी:90 तैरीं:160
    th  तो था:70 तह:100
    thi  थी थीं:190
    thik  ठीक
    thk  ठीक थक:60 ठाक:210
    thodi  थोड़ी ठोड़ी:70
    tmara  तुम्हारा
    to  तो
    toh  तो
    tohdi  थोड़ी ठोड़ी:70
    tri  तेरी तैरी:90 थ्री:120 ट्राई:140 तैरीं:160
    tu  तू
    tumhara  तुम्हारा
    tumhe  तुम्हें
    tumse  तुमसे
    umar  उम्र उमर:20 अमर:160 उमड़:220
    ur  उड़ ओर:40
    urna  उड़ान उड़ना:20 उड़न:150
    vaisevv  वैसे
    vse  वैसे
    wadega  पड़ेगा
    wo  वो वह:10
    yaha  यहाँ
    yahi  यही यहीं:90
    yhain  यहाँ
    yr  यार
