# Frames induced from the treebank. `count` is the number of arcs behind a row.

common adj
    jjmod  optional  0  n  count=4

common adv
    nmod  optional  0  n  count=4
    rbmod  optional  0  adj  count=4
    rbmod  optional  0  n  count=4

common cc
    ccof  repeatable  0  adv  count=10
    ccof  repeatable  0  n  count=60
    ccof  repeatable  0  n  side=right  count=36
    ccof  repeatable  0  v  count=20
    ccof  repeatable  0  v  side=right  count=18
    ccof  repeatable  ఇ  vn  count=2
    rsym  optional  0  punc  side=right  count=3

common n
    adv  optional  0  adv  count=3
    ccof  optional  0  n  count=3
    jjmod  optional  0  adj  count=3
    jjmod  optional  0  n  count=31
    k1  optional  0  n  count=15
    k2  optional  ని|0  n  count=5
    k7  optional  లో|0  n  count=5
    k7p  optional  లో|0  n  count=5
    nmod  repeatable  0  adj  count=26
    nmod  repeatable  0  adv  count=2
    nmod  repeatable  0|కి|లో|లోని  n  count=557
    nmod  repeatable  0  n  side=right  count=4
    nmod  repeatable  0  other  count=3
    nmod  repeatable  0  v  count=5
    nmod  repeatable  ఇన|ఏ|0|లేని  vn  count=63
    nmod__k1inv  optional  ఇన|ఏ  vn  count=6
    nmod__relc  optional  ఇన|ఏ  vn  count=8
    pof  optional  0  n  count=4
    r6  optional  0|ని|కి|లోని|లో  n  count=322
    r6-k1  optional  0  n  count=15
    r6-k2  optional  0  n  count=7
    r6-k7p  optional  0  n  count=4
    ras-k1  optional  0  n  count=2
    rbmod  optional  0  n  count=3
    rsp  optional  0  n  count=2
    vmod  optional  other  sub  count=2
    vmod  optional  అడం|ఇ|ఇన|ఏ  vn  count=12

common root
    main  optional  0|కి|ని  n  side=any  count=9
    main  optional  0  punc  side=any  count=2
    main  optional  other|అందుకే|అని  sub  side=any  count=20
    main  optional  0  v  side=any  count=2018
    main  optional  ఏవాడు|other|అడం|తూ|ఇ|ఏ|0  vn  side=any  count=30

common sub
    ccof  optional  0  v  count=26
    ccof  optional  0  v  side=right  count=22
    k1  optional  0  n  count=3

common v
    adv  repeatable  0  adj  side=any  count=6
    adv  repeatable  0|గా|other  adv  side=any  count=209
    adv  repeatable  0|గా|కి|తో  n  side=any  count=68
    adv  repeatable  0  other  side=any  count=3
    adv  repeatable  తూ  vn  side=any  count=2
    ccof  optional  other  sub  side=any  count=2
    k1  optional  0  adj  side=any  count=2
    k1  optional  0|కి|ని|గా|తో  n  side=any  count=1242
    k1  optional  0  v  side=any  count=5
    k1  optional  అడం|other  vn  side=any  count=12
    k1s  optional  0  adj  side=any  count=16
    k1s  optional  0  adv  side=any  count=4
    k1s  optional  0|గా|ని  n  side=any  count=149
    k1u  optional  0|లా|కంటే  n  side=any  count=17
    k2  optional  0  adv  side=any  count=2
    k2  optional  0|ని|కి|తో|లా|లో  n  side=any  count=653
    k2  optional  అని|other  sub  side=any  count=23
    k2  optional  0  v  side=any  count=9
    k2  optional  అడం|అని|other|ఏ|అకుండా|ఇ  vn  side=any  count=23
    k2p  optional  కి|0  n  side=any  count=20
    k2s  optional  0|గా  n  side=any  count=11
    k3  optional  తో  n  side=any  count=15
    k4  optional  కి|0|తో|ని|లో  n  side=any  count=144
    k4a  optional  కి|0  n  side=any  count=60
    k5  optional  0|లో|తో|నుంచి  n  side=any  count=36
    k7  optional  లో|0|కి|మీద  n  side=any  count=89
    k7p  repeatable  లో|0|కి|మీద|లోని|ని  n  side=any  count=248
    k7p  repeatable  ఇ  vn  side=any  count=2
    k7t  repeatable  0  adv  side=any  count=4
    k7t  repeatable  0|లో|కి  n  side=any  count=256
    k7t  repeatable  అప్పుడు|other|ఆక|ఆజ్ఞార్థ  vn  side=any  count=10
    mk1  optional  0  n  side=any  count=2
    nmod  optional  0  n  side=any  count=3
    pof  optional  0  adj  side=any  count=9
    pof  optional  0|కి|లో  n  side=any  count=152
    pof  optional  ఇ  vn  side=any  count=6
    r6v  optional  కి  n  side=any  count=2
    ras  optional  తో|0  n  side=any  count=6
    ras-k1  optional  తో|0  n  side=any  count=16
    rh  optional  0|తో|వల్ల|ని  n  side=any  count=57
    rh  optional  అందుకే|other  sub  side=any  count=7
    rh  optional  0  v  side=any  count=2
    rh  optional  తే|ఇ|other  vn  side=any  count=14
    rs  optional  other  n  side=any  count=1
    rsp  optional  0|కి  n  side=any  count=6
    rsym  optional  0  punc  side=any  count=51
    rt  optional  కి|0|కోసం  n  side=any  count=51
    rt  optional  అడానికి|ఏ|అందుకు  vn  side=any  count=21
    sent-adv  optional  0  adv  side=any  count=9
    sent-adv  optional  0  n  side=any  count=11
    sent-adv  optional  0  other  side=any  count=4
    sent-adv  optional  other|అంటే|అందుకే|అని  sub  side=any  count=23
    sent-adv  optional  0  v  side=any  count=2
    sent-adv  optional  ఇనా  vn  side=any  count=2
    vmod  repeatable  0  adv  side=any  count=8
    vmod  repeatable  0|కి  n  side=any  count=50
    vmod  repeatable  0  other  side=any  count=6
    vmod  repeatable  అని|other|అంటే  sub  side=any  count=44
    vmod  repeatable  0  v  side=any  count=29
    vmod  repeatable  ఇ|తే|అకుండా|అని|ఏ|0|తూ|అడం|అడానికి|ఇన|ఇనా|అప్పుడు|other|అగానే|ఆజ్ఞార్థ|ఏవాడు|అందుకు|ఆక|అట్లు  vn  side=any  count=323

common vn
    adv  optional  0|గా|other  adv  count=62
    adv  optional  గా|0|కి|తో  n  count=21
    k1  optional  0|కి|ని  n  count=191
    k1s  optional  0  n  count=3
    k2  optional  0|ని|తో|కి  n  count=200
    k2  optional  అని  sub  count=2
    k2p  optional  కి|0  n  count=8
    k2s  optional  0  n  count=2
    k3  optional  తో  n  count=15
    k4  optional  కి|0|తో|ని  n  count=16
    k4a  optional  కి|ని  n  count=4
    k5  optional  లో|తో|నుంచి  n  count=17
    k7  optional  లో|కి|మీద  n  count=73
    k7p  repeatable  లో|0|కి|మీద|లోకి  n  count=65
    k7t  repeatable  0  adv  count=2
    k7t  repeatable  0|లో  n  count=41
    nmod  optional  0  n  count=7
    pof  optional  0  adv  count=2
    pof  optional  0|తో  n  count=27
    pof  optional  ఇ  vn  count=2
    ras-k1  optional  తో  n  count=12
    rh  optional  తో|వల్ల|0|ని  n  count=33
    rh  optional  0|other  vn  count=3
    rs  optional  other  n  count=1
    rt  optional  కి  n  count=7
    rt  optional  అడానికి  vn  count=4
    vmod  repeatable  0  adj  count=2
    vmod  repeatable  0  adv  count=4
    vmod  repeatable  0|కి  n  count=18
    vmod  repeatable  0  v  count=5
    vmod  repeatable  ఇ|other|ఆజ్ఞార్థ|ఇనా|తూ|తే|అకుండా|ఏ  vn  count=41

frame quotative kinds=sub class=quotative
    ccof  optional  other  vn  count=3
    pof  optional  0  n  count=2

frame fallback-verb kinds=v class=fallback-verb
    adv  repeatable  other  sub  side=any  count=3
    k4a  optional  ని  n  side=any  count=2
    k7t  repeatable  0|అగానే  vn  side=any  count=4
    rh  optional  0  vn  side=any  count=2
    vmod  repeatable  అందుకే  sub  side=any  count=2

frame motion kinds=v class=motion
    k7p  repeatable  లోకి  n  side=any  count=3

frame fallback-verb kinds=vn class=fallback-verb
    r6  optional  0  n  count=2

frame motion kinds=vn class=motion
    k1  optional  0  n  side=right  count=2

frame అవసరమవ్వు kinds=adj word=అవసరమవ్వు
    jjmod  optional  కి  n  count=1

frame ఎక్కువ kinds=adj word=ఎక్కువ
    nmod  optional  0  n  count=1

frame తొట్టి kinds=adj word=తొట్టి
    nmod  optional  0  adj  count=1

frame పెద్ద kinds=adj word=పెద్ద
    jjmod  optional  0  adj  count=1

frame మంచిది kinds=adj word=మంచిది
    jjmod  optional  అడం  vn  count=1
    nmod  optional  ఏ  vn  count=1
    vmod  optional  other  vn  count=1

frame అలాగే kinds=adv word=అలాగే
    rbmod  optional  0  n  side=right  count=1

frame ఆకృతిలాగా kinds=adv word=ఆకృతిలాగా
    r6  optional  ని  n  count=2

frame ఆధారంగా kinds=adv word=ఆధారంగా
    r6  optional  0  n  count=1

frame కష్టం kinds=adv word=కష్టం
    nmod  optional  0  adj  count=1

frame బాసట kinds=adv word=బాసట
    k1  optional  0  n  count=1
    k4a  optional  కి  n  count=1
    k7t  optional  లో  n  count=1
    vmod  optional  0  n  count=1

frame లేనంతగా kinds=adv word=లేనంతగా
    rbmod  optional  లో  n  count=1

frame NULL kinds=cc word=NULL
    ccof  repeatable  0  adj  count=3
    ccof  repeatable  0  adj  side=right  count=1
    ccof  repeatable  గా  adv  side=right  count=1
    ccof  repeatable  కి|ని|నుంచి|లా  n  count=11
    ccof  repeatable  కి|ని|లా  n  side=right  count=7
    ccof  repeatable  0|అని|తూ  vn  count=3
    ccof  repeatable  అని|తూ  vn  side=right  count=3

frame మరియు kinds=cc word=మరియు
    ccof  repeatable  0  adv  side=right  count=1
    ccof  repeatable  గా  n  side=right  count=1
    ccof  repeatable  అడానికి  vn  side=right  count=1

frame NULL kinds=n word=NULL
    k1s  optional  0  n  count=2

frame అది kinds=n word=అది
    nmod  repeatable  ఇ  vn  count=1

frame అని kinds=n word=అని
    ccof  optional  0  v  count=1

frame ఆడపిల్ల kinds=n word=ఆడపిల్ల
    adv  optional  0  adv  side=right  count=1
    vmod  optional  అగానే  vn  side=right  count=1

frame ఆదాయం kinds=n word=ఆదాయం
    k2  optional  మీద  n  count=1
    rh  optional  తే  vn  count=1
    rt  optional  ఇ  vn  count=1

frame ఇది kinds=n word=ఇది
    rs  optional  0  n  count=1

frame ఇష్టం kinds=n word=ఇష్టం
    k4a  optional  0  n  count=1

frame ఉత్తరం kinds=n word=ఉత్తరం
    nmod  repeatable  అని  sub  count=1

frame ఉత్పత్తి kinds=n word=ఉత్పత్తి
    vmod  optional  అంటే  sub  count=1

frame ఎరువు kinds=n word=ఎరువు
    nmod  repeatable  ని  n  count=1

frame ఏమి kinds=n word=ఏమి
    rs  optional  అంటే  sub  side=right  count=4

frame కలుపు kinds=n word=కలుపు
    nmod  repeatable  గా  n  count=1

frame గుట్ట kinds=n word=గుట్ట
    nmod  repeatable  తే  vn  count=1

frame గౌరి kinds=n word=గౌరి
    k4  optional  0  n  count=1

frame చట్టబద్ధం kinds=n word=చట్టబద్ధం
    k7t  optional  లో  n  count=1

frame చేటు kinds=n word=చేటు
    k4a  optional  కి  n  count=1
    rh  optional  0  n  count=1
    vmod  optional  లేని  vn  count=1

frame తీసుకొను kinds=n word=తీసుకొను
    rt  optional  0  n  count=1

frame దారి kinds=n word=దారి
    rh  optional  అందుకు  vn  count=1

frame నీరు kinds=n word=నీరు
    r6  optional  0  n  side=right  count=1

frame పని kinds=n word=పని
    vmod  optional  0  n  count=1

frame పాఠం kinds=n word=పాఠం
    nmod-k2  optional  0  n  count=1

frame పాదయాత్ర kinds=n word=పాదయాత్ర
    rt  optional  అడం  vn  count=1

frame పాదాభిషేకం kinds=n word=పాదాభిషేకం
    r6-k2  optional  కి  n  count=1

frame పినతండ్రి kinds=n word=పినతండ్రి
    rh  optional  ఇ  vn  count=1

frame పైకి kinds=n word=పైకి
    nmod  repeatable  other  sub  count=1

frame బిడ్డ kinds=n word=బిడ్డ
    nmod  repeatable  0  adj  side=right  count=1

frame బ్లీచింగ్ kinds=n word=బ్లీచింగ్
    nmod  repeatable  other  vn  count=1

frame మంచికే kinds=n word=మంచికే
    r6-k4  optional  0  n  count=1

frame మేలు kinds=n word=మేలు
    nmod__k2inv  optional  ఏ  vn  count=1

frame యంత్రం kinds=n word=యంత్రం
    nmod  repeatable  అనే  sub  count=1

frame రోజు kinds=n word=రోజు
    fragof  optional  other  sub  count=1

frame విముక్తుడు kinds=n word=విముక్తుడు
    k5  optional  నుంచి  n  count=1

frame వెంటనే kinds=n word=వెంటనే
    ccof  optional  0  v  side=right  count=1

frame సమానం kinds=n word=సమానం
    r6v  optional  0  n  count=1
    rbmod  optional  కి  n  count=1

frame సారి kinds=n word=సారి
    rbmod  optional  0  adv  count=1

frame సావడి kinds=n word=సావడి
    nmod__relc  optional  0  vn  count=1

frame . kinds=punc word=.
    k1  optional  0|కి  n  count=2
    k1s  optional  0  n  count=1
    k2  optional  0  n  count=1
    k7t  optional  0  n  count=2

frame NULL kinds=sub word=NULL
    k4  optional  కి  n  count=1

frame అంటే kinds=sub word=అంటే
    ccof  optional  అని  vn  side=right  count=1

frame అని kinds=sub word=అని
    ccof  optional  0  n  count=1
    ccof  optional  other  sub  count=1
    ccof  optional  0|ఏ  vn  count=2
    k1s  optional  0  n  count=1
    rt  optional  అడానికి  vn  count=1
    vmod  optional  other|తే  vn  count=2

frame అవ్వు kinds=sub word=అవ్వు
    k2  optional  0  n  count=1

frame మందు kinds=sub word=మందు
    ccof  optional  అడానికి  vn  count=1

frame లేక kinds=sub word=లేక
    nmod  optional  0  n  count=1

frame NULL kinds=v word=NULL
    adv  repeatable  అంటే  sub  side=any  count=1
    ccof  optional  0|కి  n  side=any  count=2
    interjective  optional  0  other  side=any  count=1
    k1  optional  అని  sub  side=any  count=1
    k1  optional  ఇనా|ఏ|0|తే  vn  side=any  count=9
    k1s  optional  అని  sub  side=any  count=1
    k4a  optional  other  vn  side=any  count=1
    k7t  repeatable  ఇన  vn  side=any  count=1
    nmod-k7t  optional  0  n  side=any  count=1
    r6v  optional  0  n  side=any  count=5
    rad  optional  0  other  side=any  count=1
    ras-k2  optional  అడం  vn  side=any  count=1
    rs  optional  0  v  side=any  count=1
    rsp  optional  ఇ  vn  side=any  count=1
    rt  optional  ఆజ్ఞార్థ  vn  side=any  count=1
    vmod  repeatable  అని  n  side=any  count=1

frame అను kinds=v word=అను
    k2g  optional  0  n  side=any  count=6
    pof  optional  0  other  side=any  count=1
    pof  optional  0  v  side=any  count=1

frame అనుకొను kinds=v word=అనుకొను
    k2u  optional  0  n  side=any  count=1

frame అవు kinds=v word=అవు
    k1  optional  చేత  n  side=any  count=1

frame అవ్వు kinds=v word=అవ్వు
    k3  optional  0  n  side=any  count=1

frame ఇచ్చు kinds=v word=ఇచ్చు
    k7t  repeatable  వరకు  n  side=any  count=1
    rh  optional  కి  n  side=any  count=1
    vmod  repeatable  తో  n  side=any  count=1

frame ఉంచు kinds=v word=ఉంచు
    k7p  repeatable  తో  n  side=any  count=1

frame ఉంచుకో kinds=v word=ఉంచుకో
    ras-neg  optional  అకుండా  vn  side=any  count=1

frame ఉండు kinds=v word=ఉండు
    adv  repeatable  లో  n  side=any  count=1
    jjmod  optional  0  n  side=any  count=1
    k1  optional  అని|దగ్గర  n  side=any  count=2
    k1s  optional  గా  adv  side=any  count=1
    pof  optional  0  adv  side=any  count=2
    pof  optional  అని  sub  side=any  count=1
    pof  optional  0  vn  side=any  count=1
    ras_k4  optional  తో  n  side=any  count=1

frame ఉపయోగపడు kinds=v word=ఉపయోగపడు
    nmod  optional  ఏ  vn  side=any  count=1

frame ఎక్కు kinds=v word=ఎక్కు
    rs-k2  optional  అడానికి  vn  side=any  count=1

frame ఎక్కువవ్వు kinds=v word=ఎక్కువవ్వు
    sent-adv  optional  తే  vn  side=any  count=1

frame ఎదుగు kinds=v word=ఎదుగు
    k1  optional  ఇన  vn  side=any  count=1

frame కనపడు kinds=v word=కనపడు
    rh  optional  లో  n  side=any  count=1

frame కొట్టు kinds=v word=కొట్టు
    rh  optional  అందుకు  sub  side=any  count=1
    rt  optional  తే  vn  side=any  count=1

frame గమనించు kinds=v word=గమనించు
    k2  optional  లేని  vn  side=any  count=1

frame చాపు kinds=v word=చాపు
    rd  optional  కి  n  side=any  count=1

frame చిగురించు kinds=v word=చిగురించు
    rt  optional  ఇన  vn  side=any  count=1

frame చూచు kinds=v word=చూచు
    vmod-neg  optional  అకుండా  vn  side=any  count=1

frame చూసుకో kinds=v word=చూసుకో
    adv  repeatable  అగానే  vn  side=any  count=1

frame చెప్పు kinds=v word=చెప్పు
    sent-adv  optional  గా  n  side=any  count=2

frame చెయ్యి kinds=v word=చెయ్యి
    adv  repeatable  ని  n  side=any  count=1
    k5prk  optional  తో  n  side=any  count=1

frame చేయు kinds=v word=చేయు
    k4a  optional  మీద  n  side=any  count=1
    rh  optional  అనే  sub  side=any  count=1
    rt  optional  ఇ  vn  side=any  count=1

frame చేయుటలేదు kinds=v word=చేయుటలేదు
    k4s  optional  ని  n  side=any  count=1

frame చేరు kinds=v word=చేరు
    k2p  optional  లో  n  side=any  count=1
    k7t  repeatable  ఏ  vn  side=any  count=1

frame చేరుకో kinds=v word=చేరుకో
    k7t  repeatable  ఇ  vn  side=any  count=1

frame చేసుకొను kinds=v word=చేసుకొను
    k2  optional  ఆజ్ఞార్థ  vn  side=any  count=2
    ras-k2  optional  0  n  side=any  count=1

frame జరుగు kinds=v word=జరుగు
    k1s  optional  తే  vn  side=any  count=1

frame తగులు kinds=v word=తగులు
    pk1  optional  0  n  side=any  count=1

frame తినిపించు kinds=v word=తినిపించు
    jk1  optional  0  n  side=any  count=1

frame తీయు kinds=v word=తీయు
    rt  optional  0  vn  side=any  count=1

frame తెలియు kinds=v word=తెలియు
    k1  optional  అని  vn  side=any  count=1

frame తెలిసిఉండాలి kinds=v word=తెలిసిఉండాలి
    vmod-neg  optional  ఆజ్ఞార్థ  vn  side=any  count=1

frame తోలు kinds=v word=తోలు
    k3  optional  చేత  n  side=any  count=1

frame దొరుకు kinds=v word=దొరుకు
    rh  optional  అడం  vn  side=any  count=1

frame పంపు kinds=v word=పంపు
    k2s  optional  0  adv  side=any  count=1

frame పట్టుకొను kinds=v word=పట్టుకొను
    vmod  repeatable  లో  n  side=any  count=1

frame పనేనా kinds=v word=పనేనా
    pof  optional  ఏ  vn  side=any  count=1

frame పరిపాలించు kinds=v word=పరిపాలించు
    k2p  optional  ని  n  side=any  count=1

frame పాలవ్వు kinds=v word=పాలవ్వు
    k7t  repeatable  0  other  side=any  count=1

frame పిలుచు kinds=v word=పిలుచు
    vmod  repeatable  మని  vn  side=any  count=1

frame పిలువబడు kinds=v word=పిలువబడు
    k2g  optional  తో  n  side=any  count=1

frame పెంచు kinds=v word=పెంచు
    ras-k%2A  optional  other  sub  side=any  count=1

frame పెంపొందు kinds=v word=పెంపొందు
    vmod  repeatable  గా  n  side=any  count=1

frame పెట్టు kinds=v word=పెట్టు
    rsp  optional  అగానే  vn  side=any  count=1

frame పెరుగు kinds=v word=పెరుగు
    rh  optional  ఏ  vn  side=any  count=1

frame పో kinds=v word=పో
    k5  optional  కి  n  side=any  count=1
    rd  optional  0  n  side=any  count=1

frame పోగుచెయ్యి kinds=v word=పోగుచెయ్యి
    k7t  repeatable  తూ  vn  side=any  count=1

frame పోయు kinds=v word=పోయు
    pof  optional  తో  n  side=any  count=1

frame బాగుండు kinds=v word=బాగుండు
    k2  optional  అడానికి|తే  vn  side=any  count=2
    vmod  repeatable  కంటే  n  side=any  count=1

frame మాట్లాడు kinds=v word=మాట్లాడు
    k2  optional  0  other  side=any  count=1

frame మారు kinds=v word=మారు
    adv  repeatable  లా  n  side=any  count=1

frame మొదలుపెట్టు kinds=v word=మొదలుపెట్టు
    pof  optional  అడం  vn  side=any  count=1

frame రాయు kinds=v word=రాయు
    k2  optional  అనే  sub  side=any  count=1

frame లెక్కించు kinds=v word=లెక్కించు
    adv  repeatable  0  vn  side=any  count=1

frame వండు kinds=v word=వండు
    k2  optional  గా  n  side=any  count=1

frame వచ్చు kinds=v word=వచ్చు
    k4  optional  ఇ  vn  side=any  count=1
    k7p  repeatable  నుంచి  n  side=any  count=1
    rh  optional  అకుండా  n  side=any  count=1
    rh  optional  ఇనా  vn  side=any  count=1

frame వాడు kinds=v word=వాడు
    rt  optional  లో  n  side=any  count=1
    rt  optional  అడం  vn  side=any  count=1
    vmod  repeatable  గా  adv  side=any  count=1

frame వెలిగించు kinds=v word=వెలిగించు
    k7p  repeatable  దగ్గర  n  side=any  count=1

frame వెళ్లిపో kinds=v word=వెళ్లిపో
    rd  optional  0  other  side=any  count=1

frame సంపాదించాలనుకున్నాడున్క్ kinds=v word=సంపాదించాలనుకున్నాడున్క్
    vmod  repeatable  లా  n  side=any  count=1

frame అను kinds=vn word=అను
    k2  optional  0  v  count=1
    vmod  repeatable  అని  sub  count=3
    vmod  repeatable  అడం  vn  count=1

frame అమ్ము kinds=vn word=అమ్ము
    rt  optional  కోసం  n  count=1

frame ఉండు kinds=vn word=ఉండు
    k1  optional  0  adj  count=1
    k1s  optional  0  adj  count=1
    nmod  optional  అడానికి  vn  count=1
    pof  optional  అకుండా  vn  count=1
    ras-k2  optional  తో  n  count=1
    vmod  repeatable  అట్లు  vn  count=1

frame ఉపయోగించు kinds=vn word=ఉపయోగించు
    k7t  repeatable  ఆజ్ఞార్థ  vn  count=1
    rt  optional  0  n  count=1

frame కత్తిరించు kinds=vn word=కత్తిరించు
    nmod  optional  ని  n  count=1

frame చంపు kinds=vn word=చంపు
    vmod  repeatable  అగానే  vn  count=1

frame చల్లు kinds=vn word=చల్లు
    k2  optional  other  sub  count=1
    ras-k2  optional  0  n  count=1

frame చావు kinds=vn word=చావు
    rh  optional  తే  vn  count=1

frame చూచు kinds=vn word=చూచు
    rt  optional  అందుకే  sub  count=1

frame చెప్పినదంతా kinds=vn word=చెప్పినదంతా
    jk1  optional  0  n  count=1
    pk1  optional  0  n  count=1

frame చెయ్యి kinds=vn word=చెయ్యి
    k7  optional  0  n  count=1

frame చేయు kinds=vn word=చేయు
    adv  optional  ఇ  vn  count=1
    k2  optional  అకుండా  vn  count=1
    ras-k1  optional  0  n  count=1
    sent-adv  optional  0  n  count=1

frame చేరు kinds=vn word=చేరు
    k1s  optional  గా  n  count=1

frame తీసుకువెళ్లు kinds=vn word=తీసుకువెళ్లు
    k3  optional  మీద  n  count=1

frame తెలియు kinds=vn word=తెలియు
    k1s  optional  ఏవాడు  vn  count=1
    vmod  repeatable  అని  vn  count=1

frame నవ్వు kinds=vn word=నవ్వు
    vmod  repeatable  0  vn  count=1

frame నిర్ణయించు kinds=vn word=నిర్ణయించు
    k2  optional  other  vn  count=1

frame నిలబడు kinds=vn word=నిలబడు
    rd  optional  0  n  count=1

frame పుట్టు kinds=vn word=పుట్టు
    k1s  optional  0  adv  count=1
    k1s  optional  తో  n  count=1
    vmod  repeatable  0  n  side=right  count=1

frame పెట్టు kinds=vn word=పెట్టు
    nmod  optional  0  adj  count=1

frame పో kinds=vn word=పో
    k7p  repeatable  0  adv  count=1

frame మండిపడు kinds=vn word=మండిపడు
    k4  optional  మీద  n  count=1

frame మేపు kinds=vn word=మేపు
    k4a  optional  0  n  count=1

frame మొదలవ్వు kinds=vn word=మొదలవ్వు
    k7t  repeatable  నుంచి  n  count=1

frame రాయు kinds=vn word=రాయు
    rt  optional  తూ  vn  count=1

frame వచ్చు kinds=vn word=వచ్చు
    k5  optional  0  n  count=1
    k7t  repeatable  0  other  count=1
    ras  optional  0  n  count=1
    vmod  repeatable  other  sub  count=1

frame వెతుకు kinds=vn word=వెతుకు
    vmod  repeatable  అడానికి  vn  count=1

frame వేయు kinds=vn word=వేయు
    adv  optional  0  n  side=right  count=1
    k2s  optional  తో  n  count=1

frame సందేహించు kinds=vn word=సందేహించు
    rbmod  optional  0  n  count=1
