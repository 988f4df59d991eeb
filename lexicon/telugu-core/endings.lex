# The endings that Telugu stacks on a stem. paradigms.lex has the stems.
# A row with `then=` goes on with each ending of the tables that it names, or with none for 0.

# A final short vowel gives way to the next vowel, and న parts a long one from it. The first row that fits applies.
sandhi
    ్|ు|ి  అ  0
    ్|ు|ి  ఆ  ా
    ్|ు|ి  ఇ  ి
    ్|ు|ి  ఉ  ు
    ్|ు|ి  ఊ  ూ
    ్|ు|ి  ఏ  ే
    ్|ు|ి  ఓ  ో
    ం      ఆ  మా
    ం      ఏ  మే
    ం      ఓ  మో
    ం      అ  మ
    ం      ఊ  మూ
    ో      ఏ  ోనే
    ో      ఊ  ోనూ
    ా      ఏ  ానే
    ా      ఊ  ానూ
    ూ      ఏ  ూనే
    0      ఆ  ా
    0      ఊ  ూ
    0      ఏ  ే
    0      అ  0

# Nouns

# "Only" and "also".
endings emphasis
    0|ఏ|ఊ

# A bare noun may also be asked about.
endings nominative
    0|ఏ|ఊ|ఆ  case=d

# What every oblique stem takes. Most of these may also be written apart, as postpositions.
endings oblique
    0       case=o
    లో      suffix=లో  then=emphasis
    తో      suffix=తో  then=emphasis
    లోని    suffix=లోని
    లోకి    suffix=లోకి
    నుంచి|నుండి  suffix=నుంచి
    మీద|పై  suffix=మీద
    కోసం    suffix=కోసం
    వల్ల|వలన  suffix=వల్ల
    చేత     suffix=చేత
    కంటే|కన్నా  suffix=కంటే
    లా|లాగా  suffix=లా
    వరకు    suffix=వరకు
    దగ్గర    suffix=దగ్గర

# The dative and the accusative echo a front vowel before them. So does the "I am" of నేను విద్యార్థిని.
endings after-i
    కి  suffix=కి  then=emphasis
    ని  suffix=ని  then=emphasis
    ని  suffix=అను person=1
    0   then=oblique
endings after-u
    కు|కి  suffix=కి  then=emphasis
    ను     suffix=ని  then=emphasis
    ని     suffix=ని
    ను|ని  suffix=అను person=1
    0      then=oblique

endings direct
    0   then=nominative
    గా  suffix=గా

endings plural
    లు    number=pl then=direct
    ల     number=pl then=after-u
    ల్ని   number=pl suffix=ని
    ల్లో   number=pl suffix=లో then=emphasis

# Where the ల of the plural has fused with the stem, as in ఇళ్ళు and పండ్లు.
endings fused-plural
    ు  number=pl then=direct
    0  number=pl then=after-u
    ో  number=pl suffix=లో

# "One who is": మంచివాడు, మంచిది. A noun has these too, as in అమ్మది, "mother's".
endings one-who
    వాడు         gender=m number=sg person=3
    ది           gender=f|n number=sg person=3
    వి           gender=n number=pl person=3
    వాళ్ళు|వాళ్లు|వారు  gender=m|f number=pl
    వాడిని|వాణ్ణి  gender=m number=sg person=1
    దాన్ని       gender=f number=sg person=1

# Verbs

# A finite verb may ask, doubt, or be quoted.
endings clause
    0|ఆ|ఓ
    అని  suffix=అని

# Every person but the one in -ది, whose form each tense has for itself.
endings persons
    ను   number=sg person=1             then=clause
    ము   number=pl person=1             then=clause
    ం    number=pl person=1
    వు   number=sg person=2             then=clause
    రు   number=pl person=2 gender=m|f  then=clause
    డు   number=sg person=3 gender=m    then=clause
    రు   number=pl person=3 gender=m|f  then=clause
endings affirmative
    0    then=persons
    యి   number=pl person=3 gender=n    then=clause
endings negative
    0    then=persons
    దు   number=sg person=3 gender=f|n  then=clause
    వు   number=pl person=3 gender=n    then=clause
endings she-or-it
    ది   number=sg person=3 gender=f|n  then=clause

endings relative-past
    0       suffix=ఇన
    ప్పుడు   suffix=అప్పుడు
    ట్లు|ట్టు  suffix=అట్లు
    ందుకు   suffix=అందుకు
    ఆ       suffix=ఇనా

# The same stem takes the ఏశాడు of a thing done and finished.
endings relative-future
    ఏ          suffix=ఏ
    ఏటప్పుడు    suffix=అప్పుడు
    ఏందుకు     suffix=అందుకు
    ఏట్లు|ఏలా   suffix=అట్లు
    ఏ          suffix=ఏవాడు then=one-who
    ఏశా        suffix=ఏశా then=affirmative
    ఏసిం       suffix=ఏశా then=she-or-it

# On the past stem.
endings past-persons
    ఆ    suffix=ఆ then=affirmative
endings participles
    ఇం   suffix=ఆ then=she-or-it
    ఇ    suffix=ఇ
    ఇన   then=relative-past
    ఆక   suffix=ఆక
    0    then=relative-future
endings past
    0    then=past-persons|participles

# On the stem in త్, which is ట్ after a nasal.
endings non-past
    ఆ      suffix=తా then=affirmative
    ఊ|ఊనే  suffix=తూ
    ఏ|ఏనే  suffix=తే
    ఓం     suffix=తున్న then=she-or-it
endings non-past-in-u
    ం      suffix=తా then=she-or-it
    న్నా    suffix=తున్న then=affirmative
    న్న     suffix=తున్న then=she-or-it
    న్న     suffix=ఏ
    న్నప్పుడు  suffix=అప్పుడు

endings hortative
    దాం|దాము|దామా  suffix=దాం number=pl person=1
    దామని          suffix=అని

# On the infinitive.
endings infinitive
    0        suffix=అ then=negative
    ండి      suffix=ఆజ్ఞార్థ number=pl person=2
    కు       suffix=వద్దు number=sg person=2
    కండి     suffix=వద్దు number=pl person=2
    వద్దు     suffix=వద్దు
    లేదు     suffix=లేదు then=clause
    కూడదు    suffix=కూడదు then=clause
    వచ్చు     suffix=వచ్చు then=clause
    గల       suffix=గల then=negative
    లే       suffix=లే then=negative
    కుండా|క  suffix=అకుండా
    కపోతే    suffix=తే
    గానే|గా  suffix=అగానే
    ని       suffix=లేని
    మని      suffix=మని

endings passive
    బడ్డా   suffix=బడ్డ then=affirmative
    బడిం   suffix=బడ్డ then=she-or-it
    బడతా   suffix=బడతా then=affirmative
    బడుతుం  suffix=బడతా then=she-or-it
    బడినా  suffix=బడ్డ then=affirmative
    బడిన|బడే  suffix=బడిన

# On the infinitive's stem, before a vowel.
endings verbal-noun
    ఆలి        suffix=ఆలి then=clause
    ఆల్సిన     suffix=ఏ
    ఉను        suffix=తా person=3   # in books
    అడం|అటం    suffix=అడం
    అడానికి|అటానికి  suffix=అడానికి
    అడంలేదు|అట్లేదు  suffix=లేదు
