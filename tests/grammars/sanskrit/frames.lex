frame root
    main  mandatory  *  v  side=any

frame transitive
    k1  desirable  प्रथमा    n  type=animate
    k2  desirable  द्वितीया  n
    k3  optional   तृतीया   n  type=instrument
frame reading extends=transitive
    k2  desirable  द्वितीया  n  type=text
frame eating extends=transitive
    k2  desirable  द्वितीया  n  type=food
frame giving extends=transitive
    k2  mandatory  द्वितीया  n
    k4  desirable  चतुर्थी   n  type=animate
frame motion extends=transitive
    k5  optional   पञ्चमी   n  type=place
frame copula
    k1   desirable  प्रथमा  n
    k1s  optional   प्रथमा  adj
frame wishing extends=transitive
    k2  mandatory  द्वितीया  n
    k2  mandatory  तुमुन्    vn

# Dvikarmaka: the passive names the gauna karma of duh-verbs and the pradhana karma of nii-verbs.
frame asking extends=transitive marks=duhadi
    k2   desirable  द्वितीया  n  type=abstract|text
    k2g  desirable  द्वितीया  n  type=human
frame leading extends=transitive
    k2   desirable  द्वितीया  n  type=animate
    k2g  desirable  द्वितीया  n  type=place

frame saha
    upa  mandatory  तृतीया  n  side=any

common v|vn
    k7    repeatable  सप्तमी  n  type=place
    ras   optional    सह     upa
    adv   repeatable  *      adv
common v
    rad   optional    सम्बोधन  n  type=animate
    vmod  repeatable  क्त्वा   vn
    rt    optional    तुमुन्    vn  cost=20
common n
    r6    optional    षष्ठी  n    side=any
    nmod  repeatable  *     adj  side=any cost=5
common cc
    ccof  repeatable  *  n|v  side=left

transform kartari match=लट्
transform karmani match=यक् says=a_passive_verb
    k1  vibhakti=तृतीया  necessity=optional
transform karmani-pradhana match=यक् unless=duhadi
    k2  vibhakti=प्रथमा
transform karmani-gauna match=यक् if=duhadi
    k2g  vibhakti=प्रथमा
transform ktva match=क्त्वा says=a_gerund
    k1  deleted
transform tumun match=तुमुन् says=an_infinitive
    k1  deleted

share samanakartrka  k1 k1  via=vmod  if=ktva
share purpose-karta  k1 k1  via=rt    if=tumun
share wish-karta     k1 k1  via=k2    if=tumun

sense v गम् go extends=motion
    k2  desirable  द्वितीया  n  type=place|animate
sense v गम् attain extends=motion
    k2  mandatory  द्वितीया  n  type=abstract
lakshan v गम्
    attain  k2=abstract
    go
