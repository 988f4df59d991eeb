# The stems of each class of words, and the endings of endings.lex that each stem takes.
# A word takes the first paradigm whose `ends` suit it, unless it names one. `strip` comes off the lemma first.

# Nouns

paradigm noun-am n ends=ం strip=ం guess
    ం     number=sg then=direct|oblique
    ము    number=sg then=direct|oblique
    ానికి  number=sg suffix=కి then=emphasis
    ాన్ని  number=sg suffix=ని then=emphasis
    ాన్ని  number=sg suffix=అను person=1
    మునకు  number=sg suffix=కి
    మును   number=sg suffix=ని
    ా     then=plural

paradigm noun-udu n ends=ుడు strip=ుడు guess
    ుడు   number=sg then=direct
    ుడి   number=sg then=after-i
    ుని   number=sg case=o
    ునికి  number=sg suffix=కి
    ుణ్ణి  number=sg suffix=ని
    ు     then=plural

paradigm noun-vaadu n ends=వాడు|గాడు strip=డు guess
    డు       number=sg then=direct
    డి       number=sg then=after-i
    ణ్ణి      number=sg suffix=ని
    ళ్ళ|ళ్ల   then=fused-plural

paradigm noun-raalu n ends=రాలు strip=లు
    లు       number=sg then=direct
    లి       number=sg then=after-i
    ళ్ళ|ళ్ల   then=fused-plural

# The respectful గారు is plural in grammar.
paradigm noun-gaaru n ends=గారు strip=ు guess
    ు  number=pl then=direct
    ి  number=pl then=after-i

paradigm noun-yi n ends=యి strip=ి
    ి  number=sg then=direct|after-i
    ి  then=plural

paradigm noun-i n ends=ి strip=ి guess
    ి  number=sg then=direct|after-i
    ు  then=plural

paradigm noun-u n ends=ు strip=ు guess
    ు  number=sg then=direct|after-u
    ు  then=plural

paradigm noun-long n ends=ా|ీ|ూ|ే|ో|ై|ె|్ guess
    0   number=sg case=d
    గా  number=sg suffix=గా
    0   number=sg then=after-u
    0   then=plural

paradigm noun-a n guess
    0  number=sg then=direct|after-u
    0  then=plural

# Nouns with no singular: పాలు, ప్రజలు.
paradigm plural-only n named strip=లు
    0  then=plural
paradigm fused-plural-only n named strip=ు
    0  then=fused-plural

# Nouns whose oblique or plural has another stem.

# ఇల్లు, ఇంటి, ఇళ్ళు
paradigm illu n named strip=ల్లు
    ల్లు  number=sg then=direct
    ంటి  number=sg then=after-i
    ంట్లో  number=sg suffix=లో then=emphasis
    ల్లుని|ల్లును  number=sg suffix=ని
    ళ్ళ|ళ్ల|ండ్ల  then=fused-plural

# కన్ను, కంటి, కళ్ళు
paradigm kannu n named strip=న్ను
    న్ను  number=sg then=direct
    ంటి  number=sg then=after-i
    ంట్లో  number=sg suffix=లో
    ళ్ళ|ళ్ల  then=fused-plural

# ఊరు, ఊరి, ఊళ్ళు
paradigm uuru n named strip=రు
    రు  number=sg then=direct
    రి  number=sg then=after-i
    రు  number=sg then=after-u
    ళ్ళో|ళ్లో  number=sg suffix=లో
    ళ్ళ|ళ్ల|ర్ల  then=fused-plural

# నోరు, నోటి, నోళ్ళు
paradigm nooru n named strip=రు
    రు  number=sg then=direct
    టి  number=sg then=after-i
    ట్లో  number=sg suffix=లో
    ళ్ళ|ళ్ల  then=fused-plural

# కాలు, కాలి, కాళ్ళు
paradigm kaalu n named strip=లు
    లు  number=sg then=direct
    లి  number=sg then=after-i
    ళ్ళ|ళ్ల  then=fused-plural

# చేయి, చేతి, చేతులు
paradigm ceeyi n named strip=యి
    యి  number=sg then=direct
    తి  number=sg then=after-i
    తు  then=plural

# రాయి, రాతి, రాళ్ళు
paradigm raayi n named strip=యి
    యి  number=sg then=direct
    తి|యి  number=sg then=after-i
    ళ్ళ|ళ్ల  then=fused-plural

# చెట్టు, చెట్లు
paradigm cettu n named strip=్టు
    ్టు  number=sg then=direct|after-u
    ్ల  then=fused-plural

# పండు, పండ్లు or పళ్ళు
paradigm pandu n named strip=ండు
    ండు  number=sg then=direct|after-u
    ండ్ల|ళ్ళ|ళ్ల  then=fused-plural

# గుడ్డు, గుడ్లు
paradigm guddu n named strip=్డు
    ్డు  number=sg then=direct|after-u
    ్ల  then=fused-plural

# కారు, కార్లు
paradigm kaaru n named strip=ు
    ు  number=sg then=direct|after-u
    ్లో  number=sg suffix=లో
    ్ల  then=fused-plural

# రైలు, రైళ్ళు
paradigm railu n named strip=లు
    లు  number=sg then=direct|after-u
    ల్లో  number=sg suffix=లో
    ళ్ళ|ళ్ల  then=fused-plural

# గుడి, గుళ్ళు
paradigm gudi n named strip=డి
    డి  number=sg then=direct|after-i
    ళ్ళో|ళ్లో  number=sg suffix=లో
    ళ్ళ|ళ్ల  then=fused-plural

# బండి, బండ్లు
paradigm bandi n named strip=ండి
    ండి  number=sg then=direct|after-i
    ండ్ల|ళ్ళ|ళ్ల  then=fused-plural

# తమ్ముడు, తమ్ముడి, తమ్ముళ్ళు
paradigm tammudu n named strip=డు
    డు  number=sg then=direct
    డి  number=sg then=after-i
    ణ్ణి  number=sg suffix=ని
    ళ్ళ|ళ్ల  then=fused-plural

# పువ్వు, పూలు
paradigm puvvu n named strip=ువ్వు
    ువ్వు  number=sg then=direct|after-u
    ూ|ువ్వు  then=plural

# మనిషి, మనుషులు
paradigm manishi n named strip=ిషి
    ిషి  number=sg then=direct|after-i
    ుషు  then=plural

# రూపాయి, రూపాయలు
paradigm ruupaayi n named strip=ి
    ి  number=sg then=direct|after-i
    0  then=plural

# నెమలి, నెమళ్ళు
paradigm nemali n named strip=లి
    లి  number=sg then=direct|after-i
    ళ్ళ|ళ్ల  then=fused-plural

# Words of place and time: ఇక్కడ, ఇక్కడికి.
paradigm place nst
    0|ే|ా
    ి     then=after-i
    కు|కి  suffix=కి
    నుంచి|నుండి  suffix=నుంచి
paradigm place-in-u nst named strip=ు
    ు|ే|ూ
    ుకు|ుకి  suffix=కి
paradigm time-in-du nst named strip=డు
    డు|డే|డూ|డో|డైనా
    టి    then=after-i

paradigm adjective adj guess=adj|adv
    0

# An adjective is a predicate only as a noun.
paradigm predicative n named
    0  case=d then=one-who

# Verbs. A class has a past stem, a stem in త్, and an infinitive.

# చూపించు: చూపించాడు, చూపిస్తాడు
paradigm verb-incu v ends=ించు strip=ంచు guess
    ంచ్   then=past
    స్త్  then=non-past
    స్తు  then=non-past-in-u
    ంచ    then=infinitive|passive
    ంచ్   then=verbal-noun
    ద్    then=hortative
    ంచు   suffix=ఆజ్ఞార్థ number=sg person=2

# పిలుచు: పిలిచాడు, పిలుస్తాడు, పిలవడు
paradigm verb-ucu v ends=ుచు strip=ుచు guess
    ిచ్    then=past
    ుస్త్  then=non-past
    ుస్తు  then=non-past-in-u
    వ      then=infinitive|passive
    వ్     then=verbal-noun
    ుద్    then=hortative
    ువు    suffix=ఆజ్ఞార్థ number=sg person=2
    ిస్తే  suffix=తే

# మార్చు: మార్చాడు, మారుస్తాడు
paradigm verb-rcu v ends=ర్చు|ల్చు|డ్చు strip=్చు guess
    ్చ్          then=past
    ుస్త్|్చుత్  then=non-past
    ుస్తు|్చుతు  then=non-past-in-u
    ్చ           then=infinitive|passive
    ్చ్          then=verbal-noun
    ుద్          then=hortative
    ్చు          suffix=ఆజ్ఞార్థ number=sg person=2
    ిస్తే  suffix=తే

# కలుసు: కలిశాడు, కలుస్తాడు, కలవడు
paradigm verb-usu v ends=ుసు strip=ుసు
    ిశ్    then=past-persons
    ిస్    then=past
    ుస్త్  then=non-past
    ుస్తు  then=non-past-in-u
    వ      then=infinitive
    వ్     then=verbal-noun
    ుద్    then=hortative
    ువు    suffix=ఆజ్ఞార్థ number=sg person=2
    ిస్తే  suffix=తే

# తెలియు: తెలిసింది, తెలుస్తుంది, తెలియదు
paradigm verb-teliyu v named strip=ియు
    ిశ్    then=past-persons
    ిస్    then=past
    ుస్త్  then=non-past
    ుస్తు  then=non-past-in-u
    ియ|ీ   then=infinitive
    ియ్    then=verbal-noun
    ుసు    suffix=తా then=clause
    ిస్తే  suffix=తే

# దాచు: దాచాడు, దాస్తాడు, దాచడు
paradigm verb-daacu v named strip=చు
    చ్    then=past|verbal-noun
    స్త్  then=non-past
    స్తు  then=non-past-in-u
    చ     then=infinitive
    ద్    then=hortative
    చు    suffix=ఆజ్ఞార్థ number=sg person=2

# చేయు: చేశాడు, చేసింది, చేస్తాడు
paradigm verb-yu v ends=యు strip=యు guess
    శ్       then=past-persons
    స్       then=past
    స్త్     then=non-past
    స్తు     then=non-past-in-u
    య        then=infinitive|passive
    య్       then=verbal-noun
    ద్       then=hortative
    యి|య్యి  suffix=ఆజ్ఞార్థ number=sg person=2

# తీసుకొను: తీసుకున్నాడు, తీసుకుంటాడు, తీసుకోడు
paradigm verb-konu v ends=ుకొను|్కొను|్చొను strip=ొను guess
    ున్న్|ొన్న్  then=past-persons
    ున్|ొన్      then=relative-future
    ుంట్         then=non-past
    ుంటు         then=non-past-in-u
    ో            then=infinitive
    ోవ్          then=verbal-noun
    ుం           then=hortative
    ో            suffix=ఆజ్ఞార్థ number=sg person=2
    ుం|ున్న      suffix=ఆ then=she-or-it
    ున్న         then=relative-past
    ుని|ొని  suffix=ఇ
    ున్నాక       suffix=ఆక

# తిను: తిన్నాడు, తింటాడు, తినడు
paradigm verb-nu v ends=ిను|అను strip=ను
    న్న్   then=past-persons
    న్     then=relative-future
    ంట్    then=non-past
    ంటు    then=non-past-in-u
    న      then=infinitive|passive
    న్     then=verbal-noun
    ం      then=hortative
    ను     suffix=ఆజ్ఞార్థ number=sg person=2
    ం|న్న  suffix=ఆ then=she-or-it
    న్న    then=relative-past
    ని     suffix=ఇ
    న్నాక  suffix=ఆక

# పడిపో: పడిపోయాడు, పడిపోతాడు
paradigm verb-poo v ends=పో guess
    య్  then=past
    త్  then=non-past
    తు  then=non-past-in-u
    0   then=infinitive
    వ్  then=verbal-noun
    0   then=hortative
    0   suffix=ఆజ్ఞార్థ number=sg person=2

# అడుగు: అడిగాడు, అడుగుతాడు, అడగడు
paradigm verb-ugu v ends=ుగు strip=ుగు guess
    ిగ్    then=past
    ుగుత్  then=non-past
    ుగుతు  then=non-past-in-u
    గ      then=infinitive|passive
    గ్     then=verbal-noun
    ుగు    then=hortative
    ుగు    suffix=ఆజ్ఞార్థ number=sg person=2
    ిగితే  suffix=తే

# చదువు: చదివాడు, చదువుతాడు, చదవడు
paradigm verb-uvu v ends=ువు strip=ువు
    ివ్    then=past
    ువుత్  then=non-past
    ువుతు  then=non-past-in-u
    వ      then=infinitive|passive
    వ్     then=verbal-noun
    ువు    then=hortative
    ువు    suffix=ఆజ్ఞార్థ number=sg person=2
    ివితే  suffix=తే

# నడుపు: నడిపాడు, నడుపుతాడు, నడపడు
paradigm verb-upu v ends=ుపు strip=ుపు guess
    ిప్    then=past
    ుపుత్  then=non-past
    ుపుతు  then=non-past-in-u
    ప      then=infinitive|passive
    ప్     then=verbal-noun
    ుపు    then=hortative
    ుపు    suffix=ఆజ్ఞార్థ number=sg person=2
    ిపితే  suffix=తే

# వెతుకు: వెతికాడు, వెతుకుతాడు, వెతకడు
paradigm verb-uku v ends=ుకు strip=ుకు
    ిక్    then=past
    ుకుత్  then=non-past
    ుకుతు  then=non-past-in-u
    క      then=infinitive
    క్     then=verbal-noun
    ుకు    then=hortative
    ుకు    suffix=ఆజ్ఞార్థ number=sg person=2
    ికితే  suffix=తే

# కొట్టు: కొట్టాడు, కొడతాడు
paradigm verb-ttu v ends=ట్టు strip=ట్టు guess
    ట్ట్      then=past
    డత్|డుత్  then=non-past
    డతు|డుతు  then=non-past-in-u
    ట్ట       then=infinitive|passive
    ట్ట్      then=verbal-noun
    డ         then=hortative
    ట్టు      suffix=ఆజ్ఞార్థ number=sg person=2
    డితే      suffix=తే

# పడు: పడ్డాడు, పడింది, పడతాడు
paradigm verb-padu v ends=పడు|బడు strip=ు guess
    ్డ్     then=past-persons
    ్       then=participles
    త్|ుత్  then=non-past
    తు|ుతు  then=non-past-in-u
    0       then=infinitive
    ్       then=verbal-noun
    0       then=hortative
    ు       suffix=ఆజ్ఞార్థ number=sg person=2
    ితే     suffix=తే
    ్డ      then=relative-past

# చెప్పు: చెప్పాడు, చెబుతాడు
paradigm verb-ceppu v ends=చెప్పు strip=ప్పు
    ప్ప్            then=past
    బుత్|ప్త్|పుత్  then=non-past
    బుతు|ప్తు|పుతు  then=non-past-in-u
    ప్ప             then=infinitive|passive
    ప్ప్            then=verbal-noun
    బు              then=hortative
    ప్పు            suffix=ఆజ్ఞార్థ number=sg person=2
    బితే            suffix=తే

# వెళ్ళు: వెళ్ళాడు, వెళ్తాడు
paradigm verb-vellu v ends=వెళ్ళు strip=్ళు
    ్ళ్|్ల్     then=past
    ్త్|త్|ుత్  then=non-past
    ్తు|తు|ుతు  then=non-past-in-u
    ్ళ|్ల       then=infinitive
    ్ళ్|్ల్     then=verbal-noun
    ్|0         then=hortative
    ్ళు|్లు     suffix=ఆజ్ఞార్థ number=sg person=2
    ితే         suffix=తే

# వచ్చు: వచ్చాడు, వస్తాడు, రాడు
paradigm verb-vaccu v named strip=వచ్చు
    వచ్చ్   then=past
    వస్త్   then=non-past
    వస్తు   then=non-past-in-u
    రా      then=infinitive
    రావ్    then=verbal-noun
    వద్     then=hortative
    రా      suffix=ఆజ్ఞార్థ number=sg person=2
    రండి    suffix=ఆజ్ఞార్థ number=pl person=2
    వచ్చు   suffix=వచ్చు
    రమ్మని  suffix=మని

# ఇచ్చు: ఇచ్చాడు, ఇస్తాడు, ఇవ్వడు
paradigm verb-iccu v named strip=చ్చు
    చ్చ్  then=past
    స్త్  then=non-past
    స్తు  then=non-past-in-u
    వ్వ   then=infinitive|passive
    వ్వ్  then=verbal-noun
    ద్    then=hortative
    వ్వు  suffix=ఆజ్ఞార్థ number=sg person=2

# తెచ్చు: తెచ్చాడు, తెస్తాడు, తేడు
paradigm verb-teccu v named strip=ెచ్చు
    ెచ్చ్  then=past
    ెస్త్  then=non-past
    ెస్తు  then=non-past-in-u
    ే      then=infinitive
    ేవ్    then=verbal-noun
    ెద్    then=hortative
    ే      suffix=ఆజ్ఞార్థ number=sg person=2
    ెండి   suffix=ఆజ్ఞార్థ number=pl person=2

# చూచు: చూశాడు, చూస్తాడు, చూడడు
paradigm verb-cuucu v named strip=చు
    శ్    then=past-persons
    స్    then=past
    స్త్  then=non-past
    స్తు  then=non-past-in-u
    డ     then=infinitive|passive
    డ్    then=verbal-noun
    ద్    then=hortative
    డు    suffix=ఆజ్ఞార్థ number=sg person=2

# లేచు: లేచాడు, లేస్తాడు, లేవడు
paradigm verb-leecu v named strip=చు
    చ్    then=past
    స్త్  then=non-past
    స్తు  then=non-past-in-u
    వ     then=infinitive
    వ్    then=verbal-noun
    ద్    then=hortative
    0|వు  suffix=ఆజ్ఞార్థ number=sg person=2

# ఏడ్చు: ఏడ్చాడు, ఏడుస్తాడు, ఏడవడు
paradigm verb-eedcu v named strip=్చు
    ్చ్    then=past
    ుస్త్  then=non-past
    ుస్తు  then=non-past-in-u
    వ      then=infinitive
    వ్     then=verbal-noun
    ుద్    then=hortative
    ువు    suffix=ఆజ్ఞార్థ number=sg person=2
    ిస్తే  suffix=తే

# అవు: అయ్యాడు, అయింది, అవుతాడు, కాడు
paradigm verb-avu v named strip=అవు
    అయ్య్|అయ్   then=past
    అవుత్       then=non-past
    అవుతు       then=non-past-in-u
    కా|అవ్వ     then=infinitive
    కావ్|అవ్వ్  then=verbal-noun
    అవు         then=hortative
    అవు         suffix=ఆజ్ఞార్థ number=sg person=2
    అయితే       suffix=తే

# ఉండు: ఉన్నాడు, ఉంది, ఉంటాడు
paradigm verb-undu v|aux ends=ఉండు|ుండు strip=ండు
    న్న్   then=past-persons
    ండ్    then=relative-future
    ంట్    then=non-past
    ంటు    then=non-past-in-u
    ండ     then=infinitive
    ండ్    then=verbal-noun
    ం      then=hortative
    ండు    suffix=ఆజ్ఞార్థ number=sg person=2
    ం|న్న  suffix=ఆ then=she-or-it
    న్న    then=relative-past
    ండి    suffix=ఇ
    న్నాక  suffix=ఆక

# అర్థమవు: అర్థమైంది, అర్థమవుతుంది
paradigm verb-mavu v ends=మవు strip=వు
    ైం|యిం  suffix=ఆ then=she-or-it
    య్య్    then=past
    వుత్    then=non-past
    వుతు    then=non-past-in-u

# ఎగురు: ఎగిరాడు, ఎగురుతాడు, ఎగరడు
paradigm verb-uru v ends=ురు strip=ురు
    ిర్    then=past
    ురుత్  then=non-past
    ురుతు  then=non-past-in-u
    ర      then=infinitive
    ర్     then=verbal-noun
    ురు    then=hortative
    ురు    suffix=ఆజ్ఞార్థ number=sg person=2
    ిరితే  suffix=తే

# వదులు: వదిలాడు, వదులుతాడు, వదలడు
paradigm verb-ulu v ends=ులు strip=ులు
    ిల్    then=past
    ులుత్  then=non-past
    ులుతు  then=non-past-in-u
    ల      then=infinitive
    ల్     then=verbal-noun
    ులు    then=hortative
    ులు    suffix=ఆజ్ఞార్థ number=sg person=2
    ిలితే  suffix=తే

# ఆడు: ఆడాడు, ఆడుతాడు, ఆడడు
paradigm verb-u v ends=ు strip=ు guess
    ్       then=past
    ుత్|త్  then=non-past
    ుతు|తు  then=non-past-in-u
    0       then=infinitive|passive
    ్       then=verbal-noun
    ు|0     then=hortative
    ు       suffix=ఆజ్ఞార్థ number=sg person=2
    ితే     suffix=తే

# లేడు, "he is not there"
paradigm verb-lee v named
    0      suffix=అ then=negative
    ని     suffix=లేని
    కుండా|క  suffix=అకుండా
    కపోతే  suffix=తే

paradigm invariable n named
    0
