# Frames induced from the treebank. `count` is the number of arcs behind a row.

common adj
    jjmod  repeatable  0  adj  count=8
    jjmod  repeatable  0  adv  count=7
    jjmod  repeatable  0|से|में|पर|द्वारा|का_ओर_से|को|का_लिए|का_पास|का|का_खिलाफ|का_बीच|का_द्वारा|का_नजदीक|तक|वाला|से_पहले  n  count=873
    jjmod  repeatable  ना|ना_से|कर|ना_का|ना_में  vn  count=32
    k7  optional  में  n  count=4
    nmod  optional  0  n  count=4
    r6  optional  का|0  n  count=41
    r6  optional  ना_का  vn  count=6
    r6-k1  optional  का  n  count=17
    r6-k2  optional  का|0  n  count=12
    rs  optional  कि  sub  side=right  count=9

common adv
    nmod__relc  optional  0  v  when=pause  count=2
    r6  optional  का  n  count=6
    rbmod  optional  0  n  count=28
    rbmod__relc  optional  0  v  when=pause  count=10
    rbmod__relc  optional  0  v  when=relative  count=2

common cc
    ccof  repeatable  0  adj  count=230
    ccof  repeatable  0  adj  side=right  count=197
    ccof  repeatable  0  adv  count=2
    ccof  repeatable  other  frag  count=3
    ccof  repeatable  other  frag  side=right  count=2
    ccof  repeatable  0|में|का|को|से|का_अंदर|पर  n  count=4576
    ccof  repeatable  0|का|को|में|से|का_बीच|पर|का_लिए|जैसा|का_साथ|समेत|सहित|का_अलावा|का_खिलाफ|का_बारे_में|द्वारा|other|का_कारण|वाला|का_ओर_से|तक|का_जरिए|का_तहत|का_रूप_में|का_सामने|का_प्रति|का_ऊपर|का_मद्देनजर|में_से|का_चलते|का_तरह|का_बाहर|का_समय  n  side=right  count=3017
    ccof  repeatable  0  other  side=right  count=3
    ccof  repeatable  तो|जबकि  sub  count=20
    ccof  repeatable  तो  sub  side=right  count=28
    ccof  repeatable  0  v  count=2092
    ccof  repeatable  0  v  side=right  count=2386
    ccof  repeatable  ना|या|0|कर|वाला  vn  count=219
    ccof  repeatable  ना_का|ना_का_लिए|ना|ना_में|या|other|ना_को|कर|ना_पर|ना_से|0|ता  vn  side=right  count=170
    fragof  optional  other|जैसा  frag  side=right  count=4
    k7a  optional  का_अनुसार|का_मुताबिक  n  count=6
    r6  optional  का  n  count=6
    r6  optional  का  n  side=right  count=3
    rsym  optional  0  punc  side=right  count=1445

common frag
    rs  optional  0  n  side=right  count=2

common n
    ccof  optional  का  n  count=3
    fragof  optional  other|का  frag  count=9
    fragof  optional  का|ने|को|में|other|से|पर|द्वारा|साथ|का_तहत|का_लिए  frag  side=right  count=230
    fragof  optional  0  n  count=20
    jjmod  optional  0  adj  count=9
    jjmod  optional  से|0|द्वारा  n  count=14
    k1  optional  ने  frag  side=right  count=2
    k1  optional  का|0  n  count=29
    k1  optional  0  n  side=right  count=3
    k2  optional  से|का  n  count=6
    k2  optional  कि  sub  side=right  count=4
    k2  optional  ना_का  vn  count=2
    k5  optional  से  n  count=7
    k7  optional  में|का|पर  n  count=12
    k7p  repeatable  में|0  n  count=8
    k7t  optional  0  n  count=3
    nmod  repeatable  0  adj  count=1130
    nmod  repeatable  0  adj  side=right  count=7
    nmod  repeatable  0  adv  count=11
    nmod  repeatable  other  frag  count=2
    nmod  repeatable  0|से|वाला|में|जैसा|का|पर|other|में_से|को|का_लिए|का_साथ|द्वारा|दूर|का_ओर_से|तक|से_लेकर|सहित|का_खिलाफ|का_बाद|का_बारे_में|का_बीच|पूर्व|समेत  n  count=3196
    nmod  repeatable  0  n  side=right  count=133
    nmod  repeatable  0  other  count=9
    nmod  repeatable  0  v  when=pause  count=5
    nmod  repeatable  0  v  side=right  when=pause  count=2
    nmod  repeatable  वाला|या|ना_का|other|ता|कर|एं|ना_में|ना_से|ना_का_लिए  vn  count=619
    nmod__emph  optional  0  n  count=17
    nmod__emph  optional  0|को  n  side=right  count=24
    nmod__k1inv  optional  0  adj  count=5
    nmod__k1inv  optional  या|ता|वाला|एं|0  vn  count=1136
    nmod__k1inv  optional  या  vn  side=right  count=2
    nmod__k2inv  optional  0  adj  count=2
    nmod__k2inv  optional  या|ता|वाला|एं  vn  count=339
    nmod__pofinv  optional  या  vn  count=14
    nmod__relc  optional  0  v  when=pause  count=4
    nmod__relc  optional  0  v  when=relative  count=344
    nmod__relc  optional  0  v  side=right  when=relative  count=638
    pof  optional  का  n  count=3
    r6  repeatable  का  frag  side=right  count=2
    r6  repeatable  का|0|other|तक_का|को|का_बाद|वाला_का|से  n  count=15451
    r6  repeatable  का  n  side=right  count=63
    r6  repeatable  कि  sub  side=right  count=3
    r6  repeatable  ना_का|वाला_का|other|ना_का_लिए  vn  count=1089
    r6  repeatable  ना_का  vn  side=right  count=7
    r6-k1  optional  का|0|तक_का|को  n  count=432
    r6-k1  optional  ना_का  vn  count=69
    r6-k2  optional  का|0|तक_का|other  n  count=1737
    r6-k2  optional  ना_का|other|ना  vn  count=656
    ras-k1  optional  का  n  count=2
    ras-k2  optional  का  n  count=6
    ras-k2  optional  ना_का  vn  count=5
    rs  optional  0  n  count=53
    rs  optional  0|का|को  n  side=right  count=272
    rs  optional  चूंकि|यानि|other  sub  count=13
    rs  optional  कि|यानि|क्योंकि  sub  side=right  count=1043
    rs  optional  0  v  when=pause  count=11
    rs  optional  0  v  side=right  when=relative  count=2
    rs  optional  ना  vn  count=2
    rs  optional  ना|या  vn  side=right  count=4
    rsp  optional  से|से_लेकर  n  count=132
    rsp  optional  कर  vn  count=15
    rsym  optional  0  punc  side=right  count=5

common punc
    spr  optional  0  n  count=250

common root
    main  optional  0  adv  side=any  count=10
    main  optional  0  n  side=any  count=8
    main  optional  0  other  side=any  count=1
    main  optional  0  punc  side=any  count=253
    main  optional  जबकि|तो|हालांकि|बहरहाल|क्योंकि|other|कि|ताकि|यानि|चूंकि|अगर|यद्यपि  sub  side=any  count=701
    main  optional  0  v  side=any  count=13745
    main  optional  ना_पर|या|0|कर|ता  vn  side=any  count=12

common sub
    ccof  repeatable  0  n  count=7
    ccof  repeatable  तो  sub  side=right  count=148
    ccof  repeatable  0  v  count=210
    ccof  repeatable  0  v  side=right  count=5720
    rsym  optional  0  punc  side=right  count=678

common v
    adv  repeatable  0  adj  side=any  count=63
    adv  repeatable  0|से|का_तरह  adv  side=any  count=1004
    adv  repeatable  से|0|में|पर|का_साथ|का_तरह|other|का_तौर_पर|तक|का_रूप_में  n  side=any  count=726
    adv  repeatable  कर|other|ता|या|ना_का_साथ|ना_पर|ना_से  vn  side=any  count=31
    fragof  optional  other|का  frag  side=any  count=7
    jk1  optional  को|से  n  side=any  count=8
    k1  optional  0  adj  side=any  count=17
    k1  optional  0|को|का|द्वारा|में|वाला|other|तक|से|का_बीच  n  side=any  count=17163
    k1  optional  0  n  side=any  if=nA_padZA  count=85
    k1  optional  0  n  side=any  if=yA  count=112
    k1  optional  0|को  n  side=any  if=yA_gayA  count=202
    k1  optional  कि  sub  side=any  count=19
    k1  optional  ना|वाला|वाला_को  vn  side=any  count=547
    k1s  optional  0  adj  side=any  count=1434
    k1s  optional  0  adv  side=any  count=4
    k1s  optional  0|other|तक|से|का  n  side=any  count=1122
    k1s  optional  कि  sub  side=any  count=11
    k1s  optional  ना|वाला  vn  side=any  count=18
    k1u  optional  का_तरह|जैसा|का_मुकाबले|से|other|का_तुलना_में|का_भांति|का_रूप_में  n  side=any  count=93
    k1u  optional  other  vn  side=any  count=4
    k2  optional  0  adj  side=any  count=24
    k2  optional  0|को|से|पर|का|तक|में|other|का_बारे_में|वाला_को  n  side=any  count=6320
    k2  optional  कि|NULL  sub  side=any  count=3152
    k2  optional  0  v  side=right  when=pause  fixed  count=74
    k2  optional  ना|ना_को|ना_से|ना_में|वाला_को|ना_का|ना_का_लिए  vn  side=any  count=329
    k2g  optional  0  adj  side=any  count=2
    k2g  optional  0|से  n  side=any  count=22
    k2g  optional  ना_को  vn  side=any  count=1
    k2p  optional  0|तक|में|पर|से  n  side=any  count=277
    k2s  optional  0  adj  side=any  count=88
    k2s  optional  0|से|को  n  side=any  count=204
    k2s  optional  0  other  side=any  count=2
    k2s  optional  कि  sub  side=any  count=12
    k2s  optional  0  v  side=right  when=pause  fixed  count=3
    k2s  optional  ना  vn  side=any  count=4
    k2u  optional  जैसा|का_तरह|से|का_तुलना_में|का_मुकाबले  n  side=any  count=42
    k2u  optional  other  vn  side=any  count=1
    k3  optional  से|का_जरिए|द्वारा|0|का_द्वारा|का_माध्यम_से|का_हवाले_से|का_ओर_से|का_साथ|का_ओर|का_प्रति  n  side=any  count=439
    k3u  optional  का_मुकाबले  n  side=any  count=1
    k4  optional  को|से|0|का_लिए|वाला_को|other|का_पास  n  side=any  count=1664
    k4  optional  वाला_को|ना_को  vn  side=any  count=7
    k4a  optional  को|0  n  side=any  count=407
    k4u  optional  other|का_तरह  n  side=any  count=2
    k5  optional  से|में_से|other|में|का_ओर_से|का_पास_से|का_हवाले_से|से_बाहर|0|का_तरफ_से|का_बाद_से|का_साथ  n  side=any  count=756
    k5  optional  ना_से|other  vn  side=any  count=17
    k7  repeatable  0  adv  side=any  count=5
    k7  repeatable  में|पर|का_बीच|का_बारे_में|0|का_रूप_में|का_पास|बारे_में|other|तक|का_सामने|से|का_समक्ष|का_पीछे|में_से|का_संबंध_में|का_तौर_पर|का_आगे|का_ऊपर|का_बाद|का_तुलना_में|से_बाहर|का_अंदर|का_भीतर|का_दौरान|का_बाहर|का_तहत|का_निकट|का_नीचे|का_मद्देनजर|का_मुताबिक|दूर|से_पहले|का_मुकाबले|का_साथ|को|साथ|का_जरिए|का_पास_से|का_प्रति|का_बदले|का_समीप  n  side=any  count=8108
    k7  repeatable  ना_पर|ना_में|other|ना_का_बारे_में|ना_का_बाद|ना_तक  vn  side=any  count=553
    k7a  repeatable  का_मुताबिक|का_तहत|का_अनुसार|का_मद्देनजर|other|0|का_बावजूद|से|का_अलावा|का_पीछे|का_भीतर|का_हवाले_से  n  side=any  count=676
    k7a  repeatable  other|ना_का_बावजूद  vn  side=any  count=5
    k7p  repeatable  0  adv  side=any  count=2
    k7p  repeatable  में|0|पर|का_पास|से|का_बीच|तक|का_सामने|other|से_बाहर|का_अंदर|का_बाहर|का_निकट|को|का_आसपास|का_समीप|दूर|का_भीतर|का_ऊपर|का_नजदीक|का_रूप_में|का_समक्ष  n  side=any  count=3485
    k7pu  optional  जैसा|other|का_तरह  n  side=any  count=6
    k7t  repeatable  0  adv  side=any  count=13
    k7t  repeatable  0|को|में|का_बाद|तक|का_दौरान|से|से_पहले|बाद|पहले|पर|other|का_समय|का_बीच|से_पूर्व|का_अंदर|का_भीतर|का_बाद_से|का_पहले|पूर्व|का_लिए|तक_का_लिए|का|का_तरह|का_भांति|का_साथ  n  side=any  count=5684
    k7t  repeatable  तो  sub  side=any  count=2
    k7t  repeatable  ना_का_बाद|ना_से_पहले|other|ता_समय|ना_तक|ना_का_पहले|ना_पर  vn  side=any  count=393
    k7tu  optional  का_तरह|का_तुलना_में  n  side=any  count=3
    k7u  optional  का_तरह|जैसा|का_मुकाबले  n  side=any  count=7
    nmod__emph  optional  0  n  side=any  count=5
    nmod__k1inv  optional  ता  vn  side=any  count=2
    pk1  optional  0  n  side=any  count=4
    pof  optional  0  adj  side=any  count=2731
    pof  optional  0  adv  side=any  count=24
    pof  optional  0|तक|में  n  side=any  count=5479
    pof  optional  0  other  side=any  count=75
    pof  optional  ना|या  vn  side=any  count=14
    psp__cl  optional  का|जैसा  frag  side=any  count=5
    r6  optional  का|0|का_लिए  n  side=any  count=14
    r6  optional  ना_का_लिए  vn  side=any  count=6
    r6v  optional  का  n  side=any  count=20
    rad  optional  0|जी  n  side=any  count=128
    ras-k1  repeatable  का_साथ|से|समेत|सहित|0|साथ|other  n  side=any  count=690
    ras-k1  repeatable  ना_का_साथ|other|ना_से  vn  side=any  count=10
    ras-k2  optional  का_साथ|से|सहित|समेत|साथ  n  side=any  count=112
    ras-k2  optional  ना_का_साथ  vn  side=any  count=13
    ras-k4  optional  का_साथ|का_तरह  n  side=any  count=4
    ras-k7  optional  का_साथ|सहित  n  side=any  count=8
    ras-k7p  optional  का_साथ  n  side=any  count=1
    ras-neg  optional  का|का_बजाय|other|0  n  side=any  count=38
    ras-neg  optional  0  other  side=any  count=2
    ras-neg  optional  या|ना_का_बजाय|other  vn  side=any  count=14
    ras-pof  optional  का_साथ  n  side=any  count=2
    ras-r6  optional  का_साथ  n  side=any  count=1
    ras__k7  optional  का_साथ  n  side=any  count=2
    rd  optional  का_ओर_से|का_ओर|का_प्रति|0|का_तरफ|का_तरफ_से|से|other|में|का_हवाले_से|का_ऊपर  n  side=any  count=300
    rd  optional  other  vn  side=any  count=1
    rh  repeatable  से|0|का_कारण|का_वजह_से|का_चलते|other|का_लिए|का_जरिए|का_साथ|ना_का_वजह_से  n  side=any  count=966
    rh  repeatable  क्योंकि  sub  side=any  count=77
    rh  repeatable  ना_से|ना_का_कारण|ना_का_वजह_से|other|ना_पर|कर|ना_का_लिए  vn  side=any  count=237
    rs  optional  0  n  side=any  count=4
    rs  optional  कि  sub  side=any  count=7
    rsp  optional  का_बाद_से  n  side=any  count=1
    rsym  optional  0  punc  side=any  count=12256
    rt  repeatable  0|का_लिए  adv  side=any  count=4
    rt  repeatable  का_लिए|other|को|तक_का_लिए|0|का|का_खातिर|का_ओर|का_प्रति  n  side=any  count=1129
    rt  repeatable  ना_का_लिए|ना_को|ना|ना_से|other|ना_का|ना_में|ना_पर  vn  side=any  count=923
    rtu  optional  का_तरह  n  side=any  count=1
    sent-adv  optional  0  adv  side=any  count=187
    sent-adv  optional  0|का_साथ|तक|का_अलावा|में|से|से_पहले|other|से_पूर्व  n  side=any  count=203
    sent-adv  optional  बहरहाल  sub  side=any  count=2
    sent-adv  optional  ना_का_साथ  vn  side=any  count=1
    vmod  repeatable  0  adj  side=any  count=25
    vmod  repeatable  0  adv  side=any  count=87
    vmod  repeatable  का_खिलाफ|का_अलावा|समेत|0|का_साथ|से|का_बावजूद|other|सहित|का|तक|का_चलते|का_बजाय|का_मुकाबले|का_विरुद्ध|का_बदले|का_मद्देनजर|का_सामने|पर|का_आगे|का_तौर_पर|का_बीच|से_लेकर|का_तरह|का_तहत|का_दौरान|का_बाद|का_लिए|का_सिवाय  n  side=any  count=842
    vmod  repeatable  0  other  side=any  count=191
    vmod  repeatable  अगर|यदि|ताकि|कि|NULL|तो|चूंकि|जबकि  sub  side=any  count=305
    vmod  repeatable  0  v  when=pause  fixed  count=7
    vmod  repeatable  0  v  when=relative  fixed  count=11
    vmod  repeatable  0  v  side=right  when=pause  fixed  count=30
    vmod  repeatable  0  v  side=right  when=relative  fixed  count=20
    vmod  repeatable  कर|ता|0|या|ना_का_बावजूद|other|ना|ना_से|एं|ना_पर|ना_का_साथ|ना_का_बजाय|ना_को|ता_समय|ना_में|ना_का|ना_तक|ना_का_बाद|ना_का_लिए  vn  side=any  count=2061

common vn
    adv  repeatable  0  adj  count=18
    adv  repeatable  0|से|का_तरह  adv  count=176
    adv  repeatable  से|0|में|पर|का_साथ|का_तरह|other|का_तौर_पर|तक|का_रूप_में  n  count=547
    adv  repeatable  other|कर|ना_का_साथ|ना_पर|ना_से  vn  count=13
    k1  optional  0|द्वारा  n  count=677
    k1  optional  0|को|द्वारा|से  n  if=nA-karta  count=538
    k1  optional  0  n  if=wA_hI-karta  count=40
    k1  optional  0  n  if=yA_gayA  count=12
    k1  optional  0  n  if=yA_huA-karta  count=37
    k1s  optional  0  adj  count=16
    k1s  optional  0|तक  n  count=27
    k1u  optional  का_तरह|जैसा|का_मुकाबले|से|other|का_तुलना_में|का_भांति|का_रूप_में  n  count=93
    k1u  optional  other  vn  count=4
    k2  optional  0  adj  count=13
    k2  optional  0|को|से|का|का_साथ|पर|other|में|तक|द्वारा|का_खिलाफ  n  count=4219
    k2  optional  0  n  side=right  count=2
    k2  optional  कि  sub  side=right  count=304
    k2  optional  ना_को|ना_से  vn  count=26
    k2g  optional  0  adj  count=2
    k2g  optional  0|को|से  n  count=12
    k2g  optional  ना_को  vn  count=1
    k2p  optional  0|तक|में|से|का_भीतर  n  count=165
    k2s  optional  0  adj  count=28
    k2s  optional  0  n  count=44
    k2s  optional  कि  sub  side=right  count=14
    k2u  optional  जैसा|का_तरह|से|का_तुलना_में|का_मुकाबले  n  count=42
    k2u  optional  other  vn  count=1
    k3  optional  का_जरिए|से|द्वारा|0|का_द्वारा|का_माध्यम_से|का_हवाले_से|का_ओर_से|का_साथ|का_ओर|का_प्रति  n  count=233
    k3u  optional  का_मुकाबले  n  count=1
    k4  optional  को|से|0  n  count=458
    k4  optional  वाला_को  vn  count=2
    k4a  optional  को|से  n  count=20
    k4u  optional  other|का_तरह  n  count=2
    k5  optional  से|में_से|other|का_ओर_से|का_पास_से|का_हवाले_से|से_बाहर|0|को|का_तरफ_से|का_बाद_से|का_साथ  n  count=516
    k5  optional  ना_से|other  vn  count=17
    k7  repeatable  में|पर|का_बीच|का_बारे_में|का_रूप_में|का_पास|बारे_में|other|तक|का_सामने|0|से|का_समक्ष|का_पीछे|में_से|का_संबंध_में|का_तौर_पर|का_आगे|का_ऊपर|का_बाद|का_तुलना_में|से_बाहर|का_अंदर|का_भीतर|का_दौरान|का_बाहर|का_तहत|का_निकट|का_नीचे|का_मद्देनजर|का_मुताबिक|दूर|से_पहले|का_मुकाबले|का_साथ|को|साथ|का_जरिए|का_पास_से|का_प्रति|का_बदले|का_समीप  n  count=7956
    k7  repeatable  ना_पर|ना_में|other|ना_का_बारे_में|ना_का_बाद|ना_तक  vn  count=553
    k7a  optional  का_मुताबिक|का_तहत|का_अनुसार|का_मद्देनजर|other|का_बावजूद|से|का_अलावा|का_पीछे|का_भीतर|का_हवाले_से  n  count=669
    k7a  optional  other|ना_का_बावजूद  vn  count=5
    k7p  repeatable  में|पर|0|से|का_बीच|तक|का_पास|का_बाहर|other|से_बाहर|का_सामने|का_अंदर|का_नजदीक|का_नीचे|का_आसपास|का_ऊपर|का_पीछे|को|दूर|का_निकट|का_भीतर  n  count=1100
    k7pu  optional  other|का_तरह  n  count=3
    k7t  repeatable  को|में|का_बाद|तक|का_दौरान|0|से|से_पहले|बाद|पहले|पर|other|का_समय|का_बीच|से_पूर्व|का_अंदर|का_भीतर|का_बाद_से|का_पहले|पूर्व|का_लिए|तक_का_लिए|का|का_तरह|का_भांति|का_साथ  n  count=3770
    k7t  repeatable  ना_का_बाद|ना_से_पहले|other|ता_समय|ना_तक|ना_का_पहले|ना_पर  vn  count=393
    k7tu  optional  का_तरह|का_तुलना_में  n  count=3
    k7u  optional  का_तरह|का_मुकाबले  n  count=4
    nmod  optional  0  adj  count=3
    nmod  optional  0  n  count=9
    pof  optional  0  adj  count=1361
    pof  optional  0  adv  count=17
    pof  optional  0|में  n  count=2004
    pof  optional  0  other  count=30
    r6  optional  का|0  n  count=39
    r6v  optional  का  n  count=6
    rad  optional  0  n  count=4
    ras-k1  optional  का_साथ|से|समेत|सहित|साथ|0|other  n  count=688
    ras-k1  optional  ना_का_साथ|other|ना_से  vn  count=10
    ras-k2  optional  का_साथ|से|साथ  n  count=101
    ras-k2  optional  ना_का_साथ  vn  count=13
    ras-k4  optional  का_साथ|का_तरह  n  count=4
    ras-k7  optional  का_साथ  n  count=6
    ras-k7p  optional  का_साथ  n  count=1
    ras-neg  optional  का|का_बजाय|0|other  n  count=23
    ras-neg  optional  ना_का_बजाय|other  vn  count=7
    ras-pof  optional  का_साथ  n  count=2
    ras-r6  optional  का_साथ  n  count=1
    ras__k7  optional  का_साथ  n  count=2
    rd  optional  का_ओर_से|का_ओर|का_प्रति|का_तरफ|का_तरफ_से|0|से|other|में|का_हवाले_से|का_ऊपर  n  count=288
    rd  optional  other  vn  count=1
    rh  optional  से|का_कारण|का_वजह_से|का_चलते|other|का_लिए|0|का_जरिए|का_साथ|ना_का_वजह_से  n  count=802
    rh  optional  ना_से|ना_का_कारण|ना_का_वजह_से|other|ना_पर|ना_का_लिए  vn  count=235
    rs  optional  0  n  count=2
    rs  optional  कि  sub  side=right  count=2
    rsp  optional  का_बाद_से  n  count=1
    rsym  optional  0  punc  side=right  count=11
    rt  repeatable  का_लिए  adv  count=2
    rt  repeatable  का_लिए|other|को|तक_का_लिए|का|0|का_खातिर|का_ओर|का_प्रति  n  count=1126
    rt  repeatable  ना_का_लिए|ना_को|ना_से|ना|other|ना_का|ना_में|ना_पर  vn  count=866
    rtu  optional  का_तरह  n  count=1
    sent-adv  optional  का_साथ|तक|का_अलावा|में|से|से_पहले|other|से_पूर्व  n  count=97
    sent-adv  optional  ना_का_साथ  vn  count=1
    vmod  repeatable  0  adj  count=15
    vmod  repeatable  0  adv  count=5
    vmod  repeatable  का_खिलाफ|का_अलावा|समेत|का_साथ|से|का_बावजूद|other|सहित|0|का|तक|का_चलते|का_बजाय|का_मुकाबले|का_विरुद्ध|का_बदले|का_मद्देनजर|का_सामने|पर|का_आगे|का_तौर_पर|का_बीच|से_लेकर|का_तरह|का_तहत|का_दौरान|का_बाद|का_लिए|का_सिवाय  n  count=798
    vmod  repeatable  0  other  count=8
    vmod  repeatable  कर|ना_का_बावजूद|other|0|ना_से|ता|ना_पर|ना_का_साथ|ना_का_बजाय|या|ना_को|ता_समय|ना_में|ना_का|ना_तक|ना_का_बाद|ना_का_लिए  vn  count=308

frame contrast kinds=cc class=contrast
    ccof  repeatable  हालांकि  sub  count=4
    ccof  repeatable  जबकि  sub  side=right  count=3

frame pronoun kinds=n class=pronoun
    k1s  optional  कि  sub  side=right  count=2

frame subordinator kinds=sub class=subordinator
    ccof  repeatable  0  adj  count=3
    ccof  repeatable  0  other  side=right  count=3
    ccof  repeatable  कि  sub  side=right  count=13
    ccof  repeatable  कर  vn  count=2

frame copula kinds=v class=copula
    k1s  optional  0  other  side=any  count=3
    r6-k1  optional  0  n  side=any  count=3
    sent-adv  optional  जबकि  sub  side=any  count=3

frame naming kinds=v class=naming
    k2  optional  तो  sub  side=any  count=6

frame motion kinds=vn class=motion
    k2p  optional  पर|other  n  count=7

frame अनुकूल kinds=adj word=अनुकूल
    k4  optional  का  n  count=1

frame अस्त kinds=adj word=अस्त
    nmod__relc  optional  0  v  side=right  when=relative  count=1

frame इच्छुक kinds=adj word=इच्छुक
    pof  optional  ना_का  vn  count=1

frame उतना kinds=adj word=उतना
    jjmod__relc  optional  0  v  when=relative  count=1

frame उत्पन्न kinds=adj word=उत्पन्न
    jjmod  repeatable  का_कारण  n  count=1

frame एटमी kinds=adj word=एटमी
    nmod__k1inv  optional  या  vn  count=1

frame क्षेत्रीय kinds=adj word=क्षेत्रीय
    nmod  optional  वाला  n  count=1

frame जमा kinds=adj word=जमा
    k7  optional  का_पास  n  count=1

frame जारी kinds=adj word=जारी
    jjmod  repeatable  का_बाद|का_दौरान|का_साथ  n  count=4

frame ज्यादा kinds=adj word=ज्यादा
    r6  optional  वाला_का  vn  count=1

frame पुरस्कृत kinds=adj word=पुरस्कृत
    jjmod  repeatable  0  n  side=right  count=1

frame पुराना kinds=adj word=पुराना
    rsp  optional  से  n  count=1

frame प्रकाशित kinds=adj word=प्रकाशित
    jjmod  repeatable  का_हवाले_से  n  count=1

frame प्रतिस्पर्धी kinds=adj word=प्रतिस्पर्धी
    k1  optional  का  n  count=1

frame बंद kinds=adj word=बंद
    jjmod  repeatable  का_बाद_से  n  count=1

frame बेताब kinds=adj word=बेताब
    jjmod  repeatable  ना_का_लिए  vn  count=1

frame मसालेदार kinds=adj word=मसालेदार
    jjmod  repeatable  0  adj  side=right  count=1

frame मौजूद kinds=adj word=मौजूद
    jjmod  repeatable  का_तौर_पर  n  count=1

frame संशोधित kinds=adj word=संशोधित
    jjmod  repeatable  का_मद्देनजर  n  count=1

frame स्थित kinds=adj word=स्थित
    jjmod  repeatable  का_सामने|का_ऊपर|का_समीप|दूर  n  count=5
    k7  optional  0  n  count=1
    k7p  optional  0  n  count=1

frame हिमायती kinds=adj word=हिमायती
    r6-k1  optional  ना_का  vn  count=1

frame कदर kinds=adv word=कदर
    rs  optional  कि  sub  side=right  count=1

frame क्यों kinds=adv word=क्यों
    adv  optional  0  adv  count=1

frame चाहे kinds=adv word=चाहे
    k2  optional  से  n  count=1

frame फिर kinds=adv word=फिर
    rbmod  optional  other  n  count=1
    rbmod__relc  optional  0  n  count=1

frame रूबरू kinds=adv word=रूबरू
    ras-pof  optional  से  n  count=1

frame लिहाजा kinds=adv word=लिहाजा
    ccof  repeatable  0  v  count=2
    ccof  repeatable  0  v  side=right  count=8
    ccof  repeatable  0  v  side=right  when=pause  count=3
    rsym  optional  0  punc  side=right  count=9

frame वहीं kinds=adv word=वहीं
    rbmod__relc  optional  0  v  count=11
    rbmod__relc  optional  0  v  side=right  when=relative  count=1

frame स्वार्थवश kinds=adv word=स्वार्थवश
    rbmod  optional  0  adj  count=1

frame NULL kinds=cc word=NULL
    ccof  repeatable  का_ओर_से|जैसा  n  count=2
    ccof  repeatable  से_लेकर  n  side=right  count=1
    ccof  repeatable  कि  sub  count=1
    ccof  repeatable  यदि  sub  side=right  count=1
    ccof  repeatable  ता  vn  count=2

frame अथवा kinds=cc word=अथवा
    ccof  repeatable  वाला_का  vn  side=right  count=1

frame और kinds=cc word=और
    ccof  repeatable  वाला|other|का_पास|का_समय  n  count=5
    ccof  repeatable  का_वजह_से|का_पास|का_अंदर|का_अनुसार|का_आसपास|का_ओर|का_तरफ_से|का_निकट|का_बाद|का_मुताबिक|का_विरुद्ध|तक_का|वाला_को|से_पूर्व  n  side=right  count=22
    ccof  repeatable  चूंकि|बहरहाल  sub  count=2
    ccof  repeatable  ना_का  vn  count=1
    ccof  repeatable  वाला|ना_का_बाद|ना_का_कारण|ना_का_बावजूद|ना_का_साथ  vn  side=right  count=17
    fragof  optional  को  frag  side=right  count=1
    fragof  optional  0  n  count=1
    jjmod  optional  0  adj  count=1
    k1  optional  का  n  side=right  count=1
    k2p  optional  0  n  count=1
    k7a  optional  का_तहत|का_बावजूद  n  count=2
    nmod__k1inv  optional  या  vn  count=1
    nmod__relc  optional  0  v  side=right  when=relative  count=3
    psp__cl  optional  का  frag  side=right  count=1
    r6  optional  0  n  count=1
    r6  optional  0  n  side=right  count=1
    r6  optional  ना_का  vn  side=right  count=1
    rsp  optional  other  vn  count=1
    rt  optional  का_लिए  n  side=right  count=1

frame जैसे kinds=cc word=जैसे
    ccof  repeatable  जैसा  sub  side=right  count=1

frame तथा kinds=cc word=तथा
    ccof  repeatable  का_लिए  n  count=1
    fragof  optional  का  frag  side=right  count=1

frame बल्कि kinds=cc word=बल्कि
    ccof  repeatable  0  other  count=1

frame या kinds=cc word=या
    ccof  repeatable  0  adv  side=right  count=1
    ccof  repeatable  का_द्वारा|का_पहले|का_बजाय|का_भीतर  n  side=right  count=4
    ccof  repeatable  वाला_को  vn  side=right  count=1
    k2  optional  0  n  side=right  count=1

frame लेकिन kinds=cc word=लेकिन
    ccof  repeatable  अगर|कि  sub  side=right  count=2

frame व kinds=cc word=व
    ccof  repeatable  का_दौरान|का_तरफ  n  side=right  count=3
    k7  optional  में  n  side=right  count=1
    nmod__k2inv  optional  या  vn  count=1
    pof  optional  0  n  side=right  count=1

frame यह kinds=frag word=यह
    nmod__k1inv  optional  या  vn  side=right  count=1

frame - kinds=n word=-
    spn  optional  0  n  side=right  count=1
    spn  optional  0  other  side=right  count=1
    spr  optional  0|जी  n  count=3

frame 2005 kinds=n word=2005
    jjmod  optional  0  adj  side=right  count=1

frame 471 kinds=n word=471
    fragof  optional  समेत  frag  side=right  count=1

frame NULL kinds=n word=NULL
    k1  optional  कि  sub  side=right  count=1
    k1s  optional  0  adj  count=1

frame अधिनियम kinds=n word=अधिनियम
    fragof  optional  का_बदले  frag  side=right  count=1

frame अनुमति kinds=n word=अनुमति
    rs  optional  NULL  sub  count=1

frame अब kinds=n word=अब
    rs  optional  का_बाद  n  count=1
    rsp  optional  का_बाद_से  n  count=1

frame अभियान kinds=n word=अभियान
    rt  optional  ना_का  vn  count=1

frame अराजकता kinds=n word=अराजकता
    k7  optional  0  n  count=1

frame आदेश kinds=n word=आदेश
    k1  optional  ना_का  vn  count=1
    ras-k1  optional  का_साथ  n  count=1
    rs  optional  ना_का  vn  count=1

frame आबादी kinds=n word=आबादी
    k1s  optional  0  n  side=right  count=1

frame आयुक्त kinds=n word=आयुक्त
    r6  repeatable  0  n  side=right  count=1

frame आयोजित kinds=n word=आयोजित
    jjmod  optional  पर  n  count=1

frame आसांगथांग kinds=n word=आसांगथांग
    r6  repeatable  ना_का_बाद  vn  count=1

frame इसलिए kinds=n word=इसलिए
    rh  optional  क्योंकि  sub  side=right  count=1
    rs  optional  ताकि  sub  side=right  count=2
    rs  optional  0  v  count=3

frame इस्तेमाल kinds=n word=इस्तेमाल
    nmod  repeatable  का_रूप_में  n  count=1

frame उपेक्षा kinds=n word=उपेक्षा
    nmod__k1inv  optional  का  n  count=1

frame एलेक्जेंडर kinds=n word=एलेक्जेंडर
    k1  optional  वाला  vn  count=1

frame ऐसा kinds=n word=ऐसा
    rbmod__relc  optional  0  v  side=right  when=relative  count=2

frame कंपनी kinds=n word=कंपनी
    r6  repeatable  वाला  vn  count=1

frame कर kinds=n word=कर
    ccof  optional  0  n  count=1

frame कवायद kinds=n word=कवायद
    k2  optional  0  n  count=1

frame कांपुरू kinds=n word=कांपुरू
    rs  optional  0  other  count=1

frame कार्यक्रम kinds=n word=कार्यक्रम
    fragof  optional  का_मुताबिक  frag  side=right  count=1

frame कीमत kinds=n word=कीमत
    nmod  repeatable  तक  n  side=right  count=1

frame कुछ kinds=n word=कुछ
    r6  repeatable  का_बारे_में  n  count=1

frame कुर्सी kinds=n word=कुर्सी
    r6  repeatable  में  n  count=1

frame क्षेत्र kinds=n word=क्षेत्र
    k7u  optional  जैसा  n  count=1

frame खरीदारी kinds=n word=खरीदारी
    nmod  repeatable  का_तरह  n  count=1

frame खाना kinds=n word=खाना
    fragof  optional  वाला  frag  side=right  count=1

frame गतिविधि kinds=n word=गतिविधि
    nmod  repeatable  का_दौरान  n  count=1

frame गाना kinds=n word=गाना
    rs  optional  तो  sub  side=right  count=1

frame गीत kinds=n word=गीत
    rs  optional  0  v  side=right  when=pause  count=1

frame गीतारानी kinds=n word=गीतारानी
    ras-k1  optional  या  vn  count=1

frame गुंजाइश kinds=n word=गुंजाइश
    k2  optional  को  n  count=1

frame गोलबंदी kinds=n word=गोलबंदी
    nmod  repeatable  का_बाहर  n  count=1

frame घटना kinds=n word=घटना
    nmod__k2inv  optional  0  vn  count=1

frame घायल kinds=n word=घायल
    jjmod  optional  ना_से  vn  count=1

frame चर्चा kinds=n word=चर्चा
    k7  optional  का_बारे_में  n  side=right  count=1

frame जगह kinds=n word=जगह
    rt  optional  का  n  count=1

frame जब kinds=n word=जब
    rs  optional  तक  n  count=1

frame जरूरत kinds=n word=जरूरत
    rt  optional  ना_का_लिए  vn  count=1

frame जागरुकता kinds=n word=जागरुकता
    nmod  repeatable  का_प्रति  n  count=1

frame जानकारी kinds=n word=जानकारी
    k4a  optional  को  n  count=1

frame जिम्मेदारी kinds=n word=जिम्मेदारी
    r6-k1  optional  का  n  side=right  count=1

frame जिला kinds=n word=जिला
    rs  optional  में  n  side=right  count=1

frame जो kinds=n word=जो
    rs  optional  0  adj  count=1

frame जोर kinds=n word=जोर
    fragof  optional  पर  frag  count=1

frame टैक्स kinds=n word=टैक्स
    r6  repeatable  को  frag  side=right  count=1

frame तब kinds=n word=तब
    nmod__relc  optional  0  v  count=3

frame तो kinds=n word=तो
    nmod__relc  optional  यानि  sub  count=1
    nmod__relc  optional  0  v  count=20

frame दिन kinds=n word=दिन
    rs  optional  तक  n  side=right  count=1

frame दीर्घा kinds=n word=दीर्घा
    nmod  repeatable  का_लिए  n  side=right  count=1

frame दृश्यता kinds=n word=दृश्यता
    nmod  repeatable  का_कारण  n  count=1

frame देन kinds=n word=देन
    k7  optional  का_बीच  n  count=1

frame धर्मेंद्र kinds=n word=धर्मेंद्र
    fragof  optional  0  other  side=right  count=1

frame धूप kinds=n word=धूप
    nmod__relc  optional  जबकि  sub  side=right  count=1

frame ध्यान kinds=n word=ध्यान
    nmod__pofinv  optional  वाला  vn  count=1

frame नमक kinds=n word=नमक
    ras-neg  optional  वाला  n  count=1

frame नारा kinds=n word=नारा
    nmod  repeatable  0  v  count=2
    r6  repeatable  0  v  when=pause  count=1

frame नेटवर्क kinds=n word=नेटवर्क
    fragof  optional  0  adj  count=1

frame नेता kinds=n word=नेता
    fragof  optional  का_खिलाफ  frag  side=right  count=1
    nmod__relc  optional  वाला  vn  count=1

frame नोटिस kinds=n word=नोटिस
    nmod  repeatable  0  v  count=2

frame पत्र kinds=n word=पत्र
    rs  optional  का  n  count=1

frame पाबंदी kinds=n word=पाबंदी
    nmod  repeatable  ना_पर  vn  count=1

frame पीतम kinds=n word=पीतम
    nmod  repeatable  other  frag  side=right  count=1

frame पूछताछ kinds=n word=पूछताछ
    k4  optional  से  n  count=1

frame प्रक्रिया kinds=n word=प्रक्रिया
    r6v  optional  ना_का  vn  count=1

frame प्रमुखता kinds=n word=प्रमुखता
    nmod  repeatable  ना_को  vn  count=1

frame बर्ताव kinds=n word=बर्ताव
    rs  optional  जैसा  sub  side=right  count=1

frame बाध्यता kinds=n word=बाध्यता
    nmod__k1inv  optional  ना_का  vn  count=1

frame बार kinds=n word=बार
    rbmod  optional  0  adv  side=right  count=1

frame बारिश kinds=n word=बारिश
    nmod  repeatable  का_मुकाबले  n  count=3
    rh  optional  0  v  side=right  when=relative  count=1

frame भौह kinds=n word=भौह
    sent-adv  optional  से  n  count=1

frame मंजूरी kinds=n word=मंजूरी
    rh  optional  को  n  count=1

frame मई kinds=n word=मई
    rsp  optional  0  n  count=1

frame मकान kinds=n word=मकान
    pof  optional  0  n  side=right  count=1

frame मतभेद kinds=n word=मतभेद
    ras-k2  optional  का_साथ  n  count=1

frame मसला kinds=n word=मसला
    ras-k1  optional  सहित  n  count=1

frame महिला kinds=n word=महिला
    nmod__relc  optional  ता  vn  count=1

frame माद्दा kinds=n word=माद्दा
    r6  repeatable  ना_का  n  count=1

frame मामला kinds=n word=मामला
    rs  optional  का_खिलाफ  n  side=right  count=1

frame मार्ग kinds=n word=मार्ग
    r6  repeatable  तक  n  count=1

frame मुद्दा kinds=n word=मुद्दा
    rs  optional  जैसा  n  count=1

frame मुनाफा kinds=n word=मुनाफा
    nmod  repeatable  का_बदले  n  count=1

frame मुलाकात kinds=n word=मुलाकात
    k7t  optional  तक  n  count=1
    pof  optional  या  vn  count=1

frame यह kinds=n word=यह
    k2s  optional  कि  sub  side=right  count=2
    rs  optional  NULL  sub  side=right  count=1

frame यूनियन kinds=n word=यूनियन
    nmod  repeatable  का  n  side=right  count=1

frame रिपोर्ट kinds=n word=रिपोर्ट
    rs  optional  कि  sub  count=1

frame रिहाई kinds=n word=रिहाई
    adv  optional  0  adv  count=1

frame लंबा kinds=n word=लंबा
    jjmod  optional  कि  sub  side=right  count=1

frame लातूर kinds=n word=लातूर
    nmod  repeatable  में  n  side=right  count=1

frame लोकाजेन kinds=n word=लोकाजेन
    rs  optional  other  sub  side=right  count=1

frame लोग kinds=n word=लोग
    nmod  repeatable  का_संबंध_में  n  count=1

frame वक्त kinds=n word=वक्त
    pof  optional  का  frag  side=right  count=1

frame वह kinds=n word=वह
    ccof  optional  0  v  when=relative  count=1
    nmod  repeatable  0  v  when=relative  count=5
    nmod__relc  optional  या  vn  count=1
    rs  optional  0  v  when=relative  count=1

frame वाहन kinds=n word=वाहन
    nmod__k1inv  optional  ता  vn  side=right  count=1

frame विमान kinds=n word=विमान
    fragof  optional  जैसा  frag  side=right  count=1
    fragof  optional  का  n  side=right  count=1

frame वोटिंग kinds=n word=वोटिंग
    nmod  repeatable  तो  sub  count=1

frame व्यक्ति kinds=n word=व्यक्ति
    k1u  optional  जैसा  n  count=1

frame व्यवहार kinds=n word=व्यवहार
    nmod__k1inv  optional  0  v  when=pause  count=1

frame शासन kinds=n word=शासन
    r6  repeatable  का_बीच  n  count=1

frame शुरू kinds=n word=शुरू
    nmod  repeatable  ना  vn  count=1

frame संगठन kinds=n word=संगठन
    r6  repeatable  का  frag  count=1

frame संबंध kinds=n word=संबंध
    nmod  repeatable  से  n  side=right  count=1
    ras-k2  optional  से  n  count=1

frame सब्जी kinds=n word=सब्जी
    rs  optional  0  adj  side=right  count=1

frame समर्थन kinds=n word=समर्थन
    k7t  optional  का_बाद  n  count=1

frame साक्षात्कार kinds=n word=साक्षात्कार
    k1  optional  में  n  count=1

frame सामग्री kinds=n word=सामग्री
    r6  repeatable  या  vn  count=2

frame सिलसिला kinds=n word=सिलसिला
    k7p  repeatable  में  n  side=right  count=1

frame सीट kinds=n word=सीट
    r6  repeatable  का_लिए  n  count=1

frame सुविधा kinds=n word=सुविधा
    r6-k1  optional  other  vn  count=1

frame सूची kinds=n word=सूची
    nmod  repeatable  वाला_का  vn  count=1

frame सेमिनार kinds=n word=सेमिनार
    nmod  repeatable  0  vn  count=1

frame सेवा kinds=n word=सेवा
    r6v  optional  का  n  count=1

frame सैर kinds=n word=सैर
    r6-k2  optional  का  n  side=right  count=1

frame स्टेशन kinds=n word=स्टेशन
    r6  repeatable  वाला  n  count=1

frame स्तर kinds=n word=स्तर
    rh  optional  का  n  count=1

frame स्थान kinds=n word=स्थान
    nmod  repeatable  का_नजदीक  n  count=1

frame हम kinds=n word=हम
    nmod  repeatable  वाला  vn  side=right  count=1

frame हाल kinds=n word=हाल
    k7p  repeatable  का  n  count=1

frame नहीं kinds=other word=नहीं
    k1  optional  0  n  count=6
    k1s  optional  0  adj  count=1
    k4  optional  को  n  count=1
    k7  optional  पर  n  count=1
    k7t  optional  0  n  count=1
    pof  optional  0  n  count=1
    rh  optional  0|से  n  count=2

frame बस kinds=other word=बस
    nmod  optional  0  n  count=1

frame रिकार्ड kinds=other word=रिकार्ड
    nmod  optional  0  adj  count=1

frame रिटर्न kinds=other word=रिटर्न
    r6  optional  0  n  count=1

frame वाकआउट kinds=other word=वाकआउट
    r6-k2  optional  का  n  count=1

frame - kinds=punc word=-
    ccof  optional  NULL  sub  side=right  count=1
    rsym  optional  0  punc  side=right  count=252
    spn  optional  0  adv  side=right  count=3
    spn  optional  0  n  count=1
    spn  optional  0  n  side=right  count=10
    spn  optional  0  other  side=right  count=5
    spn  optional  तो|कि|जबकि  sub  side=right  count=15
    spn  optional  0  v  side=right  count=213
    spn  optional  0  v  side=right  when=relative  count=2
    spn  optional  कर  vn  side=right  count=2
    spr  optional  जी  n  count=2
    spr  optional  0  n  side=right  count=1

frame . kinds=punc word=.
    k2  optional  0  n  count=2
    k4  optional  को  n  count=1
    k7p  optional  से  n  count=1

frame NULL kinds=sub word=NULL
    r6  optional  का  n  count=1
    rs  optional  कि  sub  side=right  count=2

frame अगर kinds=sub word=अगर
    ccof  repeatable  या  vn  side=right  count=1

frame कि kinds=sub word=कि
    ccof  repeatable  0  adv  side=right  count=1
    ccof  repeatable  जबकि|हालांकि|ताकि|जैसा|यदि|यद्यपि  sub  side=right  count=35
    ccof  repeatable  0|ना  vn  side=right  count=2
    k1  optional  0  v  side=right  count=1
    k1s  optional  0  v  side=right  count=1
    k2  optional  तो  sub  side=right  count=1
    k2  optional  0  v  side=right  count=2
    r6  optional  0  v  side=right  count=1
    rs  optional  0  v  side=right  count=1

frame क्योंकि kinds=sub word=क्योंकि
    rh  optional  0  v  side=right  count=2

frame जबकि kinds=sub word=जबकि
    pof  optional  0  v  side=right  count=1

frame तो kinds=sub word=तो
    ccof  repeatable  0  adj  side=right  count=1
    ccof  repeatable  0  other  count=1
    ccof  repeatable  तो  sub  count=1
    ccof  repeatable  ना  vn  count=1
    ccof  repeatable  कर  vn  side=right  count=1
    nmod__relc  optional  0  v  count=3
    sent-adv  optional  0  n  count=1

frame यदि kinds=sub word=यदि
    ccof  repeatable  एं  vn  side=right  count=1

frame यानि kinds=sub word=यानि
    ccof  repeatable  0|तक|वाला  n  side=right  count=7

frame यानी kinds=sub word=यानी
    ccof  repeatable  को  n  side=right  count=1

frame NULL kinds=v word=NULL
    fragof  optional  0  other  side=any  count=4
    k1  optional  का_रूप_में  n  side=any  count=1
    k1s  optional  0  vn  side=any  count=5

frame अपना kinds=v word=अपना
    adv  repeatable  जैसा  n  side=any  count=1

frame आ kinds=v word=आ
    k2p  optional  other|से_बाहर  n  side=any  count=2
    vmod  repeatable  यद्यपि  sub  side=any  count=1

frame आंक kinds=v word=आंक
    k2s  optional  तक  n  side=any  count=1

frame कर kinds=v word=कर
    adv  repeatable  जबकि  sub  side=any  count=1
    ccof  optional  कर  vn  side=any  count=1
    enm  optional  0  adj  side=any  count=1
    k1  optional  को|द्वारा  n  side=any  if=yA  count=4
    k1s  optional  को  n  side=any  count=1
    k2  optional  0  adv  side=any  count=1
    k2  optional  का_साथ|का_लिए  n  side=any  count=13
    k2  optional  0  other  side=any  count=2
    k2s  optional  का_साथ  n  side=any  count=2
    k3  optional  0  adj  side=any  count=1
    k3  optional  0  other  side=any  count=1
    k7  repeatable  तो  sub  side=any  count=1
    k7  repeatable  0  v  when=pause  fixed  count=1
    k7  repeatable  ना  vn  side=any  count=1
    k7a  repeatable  0  adv  side=any  count=1
    k7p  repeatable  का_नीचे  n  side=any  count=1
    pof  optional  ना_का_लिए  vn  side=any  count=1
    r6  optional  का_दौरान|को  n  side=any  count=2
    ras-k2  optional  0  n  side=any  count=1
    ras-k4  optional  सहित  n  side=any  count=1
    ras-k7  optional  0  n  side=any  count=1
    ras-pof  optional  समेत|से  n  side=any  count=2
    ras-r6-k2  optional  से  n  side=any  count=2
    rbmod__relc  optional  0  v  when=relative  fixed  count=1
    rh  repeatable  पर  n  side=any  count=1
    rsym  optional  0  adj  side=any  count=1
    rt  repeatable  से  n  side=any  count=2
    rt  repeatable  कर  vn  side=any  count=1

frame करा kinds=v word=करा
    k2  optional  कर  vn  side=any  count=1
    vmod  repeatable  का  vn  side=any  count=1

frame कह kinds=v word=कह
    ccof  optional  0  v  side=right  when=pause  fixed  count=1
    k2  optional  हालांकि  sub  side=any  count=1
    k2  optional  0  v  side=right  when=relative  fixed  count=1
    k2p  optional  कि  sub  side=any  count=1
    k7  repeatable  कि  sub  side=any  count=1
    mk1  optional  द्वारा  n  side=any  count=1
    pof  optional  कि  sub  side=any  count=1
    ras-k1  repeatable  या  vn  side=any  count=1
    ras-r6  optional  समेत  n  side=any  count=1

frame खटक kinds=v word=खटक
    rh  repeatable  ना  vn  side=any  count=1

frame खुल kinds=v word=खुल
    vmod  repeatable  0  v  fixed  count=2

frame चल kinds=v word=चल
    k7p  repeatable  0  adj  side=any  count=1
    nmod__k1inv  optional  का_साथ  n  side=any  count=1
    pof  optional  कर  vn  side=any  count=1

frame चाह kinds=v word=चाह
    k7t  repeatable  ना  vn  side=any  count=1

frame छोड kinds=v word=छोड
    k7p  repeatable  का_पास_से  n  side=any  count=1

frame जा kinds=v word=जा
    k2p  optional  का_ऊपर  n  side=any  count=1

frame जान kinds=v word=जान
    k2  optional  0  v  side=right  fixed  count=4

frame डरा kinds=v word=डरा
    vmod  repeatable  जी  n  side=any  count=1

frame डाल kinds=v word=डाल
    k4  optional  पर  n  side=any  count=1

frame था kinds=v word=था
    r6v  optional  ना_का  vn  side=any  count=1
    ras-k7p  optional  सहित  n  side=any  count=1
    rs  optional  चूंकि  sub  side=any  count=1

frame दिखा kinds=v word=दिखा
    k2  optional  ता|वाला  vn  side=any  count=2
    k7p  repeatable  में_से  n  side=any  count=1

frame दे kinds=v word=दे
    k2  optional  ना_पर  vn  side=any  count=2
    k2u  optional  में  n  side=any  count=1
    k7p  repeatable  का_ओर_से  n  side=any  count=2
    k7u  optional  से  n  side=any  count=1
    rt  repeatable  ताकि  sub  side=any  count=1

frame निकल kinds=v word=निकल
    pof  optional  0  vn  side=any  count=1

frame निकाल kinds=v word=निकाल
    rsym  optional  एं  punc  side=any  count=1

frame पढ kinds=v word=पढ
    pof  optional  तो  sub  side=any  count=1
    rh  repeatable  यदि  sub  side=any  count=1

frame पहुंच kinds=v word=पहुंच
    k2p  optional  को  n  side=any  count=1
    k7  repeatable  या  vn  side=any  count=1
    k7p  repeatable  का_आगे|द्वारा  n  side=any  count=2
    rd  optional  0  adv  side=any  count=1

frame पा kinds=v word=पा
    k2s  optional  वाला  n  side=any  count=1

frame पी kinds=v word=पी
    vmod  repeatable  0  v  fixed  count=2

frame बढ kinds=v word=बढ
    k1u  optional  0  n  side=any  count=1

frame बता kinds=v word=बता
    k2g  optional  को  n  side=any  count=1
    k2s  optional  other|से_बाहर  n  side=any  count=2
    k5  optional  पर  n  side=any  count=1
    r6  optional  कि  sub  side=any  count=1

frame बदल kinds=v word=बदल
    rbmod  optional  0  v  when=relative  fixed  count=1

frame बन kinds=v word=बन
    enm  optional  0  n  side=any  count=1
    ras-neg  optional  ना  vn  side=any  count=1

frame बीत kinds=v word=बीत
    k7t  repeatable  0  adj  side=any  count=1

frame बुला kinds=v word=बुला
    r6  optional  0  punc  side=any  count=1

frame बैठ kinds=v word=बैठ
    nmod__k1inv  optional  या  vn  side=any  count=1
    vmod  repeatable  0  v  fixed  count=2

frame बोल kinds=v word=बोल
    k2  optional  0  v  side=right  fixed  count=21

frame बौखला kinds=v word=बौखला
    pof  optional  ता  vn  side=any  count=1

frame मान kinds=v word=मान
    k2s  optional  का  n  side=any  count=1

frame मार kinds=v word=मार
    k7  repeatable  बाद  n  side=any  count=1
    ras-k7p  optional  समेत  n  side=any  count=1

frame मिल kinds=v word=मिल
    k1  optional  ना_को  vn  side=any  count=2
    k7t  repeatable  कर  vn  side=any  count=1

frame रह kinds=v word=रह
    adv  repeatable  other  sub  side=any  count=1
    fragof  optional  जैसा  frag  side=any  count=1
    k1s  optional  जैसा  n  side=any  count=1
    k1s  optional  0  v  side=right  when=relative  fixed  count=1
    k2  optional  का_प्रति  n  side=any  count=1
    k2s  optional  वाला  vn  side=any  count=1
    k7p  repeatable  ना_में  vn  side=any  count=1
    k7t  repeatable  जैसा  n  side=any  count=1
    rs  optional  other  sub  side=any  count=1

frame रुक kinds=v word=रुक
    k7p  repeatable  ना_से_पहले  vn  side=any  count=1

frame लग kinds=v word=लग
    k2  optional  या  vn  side=any  count=1

frame लगा kinds=v word=लगा
    sent-adv  optional  other  sub  side=any  count=1

frame ले kinds=v word=ले
    k2s  optional  का_रूप_में  n  side=any  count=1
    k7  repeatable  एं  n  side=any  count=1
    sent-adv  optional  0  adj  side=any  count=1

frame समझ kinds=v word=समझ
    k2  optional  0  v  side=right  fixed  count=3
    vmod  repeatable  यानि  sub  side=any  count=1

frame हंस kinds=v word=हंस
    adv  repeatable  कर  adv  side=any  count=1

frame है kinds=v word=है
    adv  repeatable  हालांकि  sub  side=any  count=1
    k1  optional  जी|का_पास|का_पीछे|पर|में_से  n  side=any  count=7
    k1  optional  NULL  sub  side=any  count=2
    k1  optional  other|या  vn  side=any  count=2
    k1s  optional  दूर|में|वाला  n  side=any  count=8
    k1s  optional  0  punc  side=any  count=1
    k1s  optional  NULL  sub  side=any  count=1
    k1s  optional  other|ना_का|ना_का_लिए|या  vn  side=any  count=5
    k5  optional  तक  n  side=any  count=1
    k7  repeatable  तक  adv  side=any  count=1
    k7  repeatable  सहित  n  side=any  count=1
    k7p  repeatable  का_बारे_में  n  side=any  count=1
    k7t  repeatable  0  punc  side=any  count=1
    r6  optional  का_साथ  n  side=any  count=1
    ras-k4a  optional  से  n  side=any  count=1
    ras-r6  optional  सहित  n  side=any  count=1
    ras-rt  optional  से  n  side=any  count=1
    rsp  optional  से  n  side=any  count=2
    sent-adv  optional  जैसा  sub  side=any  count=1
    vmod  repeatable  को  n  side=any  count=1
    vmod  repeatable  other|जैसा  sub  side=any  count=2

frame हो kinds=v word=हो
    k1  optional  का  n  side=any  if=nA_padZA  count=2
    k1s  optional  का_तौर_पर|का_रूप_में  n  side=any  count=2
    k1u  optional  में  n  side=any  count=1
    k2p  optional  का_समक्ष  n  side=any  count=1
    k4  optional  का|का_बीच  n  side=any  count=2
    k4a  optional  का_लिए|का_साथ  n  side=any  count=2
    k7p  repeatable  का_बाद  n  side=any  count=1
    k7t  repeatable  0  v  when=relative  fixed  count=1
    pof  optional  का_बाहर  n  side=any  count=1
    psp__cl  optional  का_बारे_में  frag  side=any  count=1
    rh  repeatable  0  vn  side=any  count=1
    rt  repeatable  में  n  side=any  count=1
    sent-adv  optional  का  n  side=any  count=1
    vmod  repeatable  हालांकि  sub  side=any  count=1

frame NULL kinds=vn word=NULL
    nmod  optional  में  n  count=1

frame अपना kinds=vn word=अपना
    k7p  repeatable  में  n  side=right  count=1

frame आ kinds=vn word=आ
    r6  optional  का_सामने  n  count=1
    rt  repeatable  पर  n  count=1
    sent-adv  optional  0  n  count=1

frame उठा kinds=vn word=उठा
    k3  optional  0  adj  count=1

frame उबर kinds=vn word=उबर
    nmod__k1inv  optional  या  vn  count=1

frame कर kinds=vn word=कर
    fragof  optional  0  other  count=2
    k1  optional  पर  n  if=nA-karta  count=2
    k2  optional  0  other  count=2
    k2  optional  other|ना|ना_में  vn  count=3
    k7u  optional  से  n  count=1
    nmod  optional  0  n  side=right  count=1
    pof  optional  कर  adj  count=1
    pof  optional  ना  n  count=1
    ras-k7  optional  सहित  n  count=1
    rt  repeatable  0  adv  count=2

frame करा kinds=vn word=करा
    vmod  repeatable  का  vn  count=1

frame कह kinds=vn word=कह
    k1  optional  0  n  side=right  count=3
    k2  optional  0  v  side=right  when=relative  count=1

frame खरीद kinds=vn word=खरीद
    r6  optional  का_लिए  n  count=1

frame गिरा kinds=vn word=गिरा
    pof  optional  0  vn  count=1

frame घेर kinds=vn word=घेर
    ccof  optional  समेत  n  count=1
    k7u  optional  जैसा  n  count=1

frame चल kinds=vn word=चल
    k7p  repeatable  का_आगे  n  count=1

frame चला kinds=vn word=चला
    nmod  optional  द्वारा  n  count=1

frame चहक kinds=vn word=चहक
    r6  optional  का_बीच  n  count=1

frame छोड kinds=vn word=छोड
    k1  optional  को  n  count=1

frame जता kinds=vn word=जता
    k2  optional  ना_पर  vn  count=1

frame जा kinds=vn word=जा
    k2p  optional  को  n  count=1
    vmod__adv  optional  0  adv  count=1

frame जुड kinds=vn word=जुड
    k1s  optional  से  n  count=1

frame ठहर kinds=vn word=ठहर
    k4  optional  का  n  count=1

frame दिखा kinds=vn word=दिखा
    jk1  optional  को  n  count=1

frame दे kinds=vn word=दे
    k4  optional  ना_को  vn  count=3
    k7t  repeatable  0  adv  count=1
    ras-k2  optional  समेत  n  count=1
    ras-k7  optional  समेत  n  count=1

frame देख kinds=vn word=देख
    k7  repeatable  0  other  count=1
    nmod__relc  optional  0  v  side=right  when=relative  count=1

frame निपट kinds=vn word=निपट
    r6-k1  optional  द्वारा  n  count=1

frame पकड kinds=vn word=पकड
    k3  optional  0  adv  count=1

frame पहुंच kinds=vn word=पहुंच
    k2p  optional  का  n  count=1
    k7p  repeatable  का_समीप  n  count=1

frame पहुंचा kinds=vn word=पहुंचा
    k4  optional  तक  n  count=1

frame बढ kinds=vn word=बढ
    adv  repeatable  सहित  n  count=1
    pof  optional  other  n  count=1

frame बता kinds=vn word=बता
    k2s  optional  का_विरुद्ध  n  count=1
    k2s  optional  NULL  sub  side=right  count=1
    k2s  optional  वाला  vn  count=1
    k7a  optional  0  n  count=1

frame बना kinds=vn word=बना
    k2  optional  का_बारे_में  n  count=1
    k2s  optional  को|में  n  count=2
    nmod  optional  कर  vn  count=1

frame बुला kinds=vn word=बुला
    k7p  repeatable  0  adv  count=1

frame बैठ kinds=vn word=बैठ
    sent-adv  optional  0  adv  count=1

frame भेज kinds=vn word=भेज
    nmod  optional  को  n  count=1

frame मान kinds=vn word=मान
    k1  optional  वाला_का  vn  count=1
    k7t  repeatable  से  adv  count=1

frame मार kinds=vn word=मार
    k1  optional  का  n  if=yA_gayA  count=4
    pof  optional  से  n  count=2

frame मिल kinds=vn word=मिल
    k4a  optional  0  n  count=1

frame रख kinds=vn word=रख
    k2  optional  या  vn  count=1

frame रह kinds=vn word=रह
    nmod  optional  का  n  count=1
    nmod__k1inv  optional  0  n  count=1

frame रोक kinds=vn word=रोक
    r6  optional  को  n  count=1

frame लगा kinds=vn word=लगा
    jk1  optional  द्वारा  n  count=1

frame लटक kinds=vn word=लटक
    enm  optional  0  n  count=1

frame ले kinds=vn word=ले
    k2u  optional  0  n  count=1
    vmod  repeatable  साथ  n  count=1

frame सिल kinds=vn word=सिल
    k1s  optional  का_तरह  n  count=1

frame सुधर kinds=vn word=सुधर
    k2  optional  का_बीच  n  count=1

frame हो kinds=vn word=हो
    adv  repeatable  0  adv  side=right  count=1
    jjmod  optional  पर  n  count=1
    k2  optional  का_प्रति  n  count=1
    k2  optional  कर  vn  count=1
    k4a  optional  का_साथ  n  count=2
    k7  repeatable  0  adv  count=1
    ras-k7p  optional  सहित  n  count=1
    vmod  repeatable  में|वाला  n  count=2
