# Pronouns. Each paradigm gives the nominative, the oblique stem with its endings, and an irregular accusative.

endings pronoun-oblique
    కు|కి  suffix=కి then=emphasis
    0      then=oblique

paradigm neenu pn named strip=ేను
    ేను   then=nominative
    ా     then=pronoun-oblique
    న్ను  suffix=ని then=emphasis
paradigm meemu pn named strip=ేము
    ేము           then=nominative
    ేం            case=d
    ా             then=pronoun-oblique
    మ్మల్ని|మ్ము  suffix=ని then=emphasis
paradigm manam pn named strip=ం
    ం|ము      then=nominative
    0         then=pronoun-oblique
    ల్ని|లను  suffix=ని then=emphasis
paradigm nuvvu pn named strip=ువ్వు
    ువ్వు|ీవు  then=nominative
    ీ          then=pronoun-oblique
    ిన్ను      suffix=ని then=emphasis
paradigm miiru pn named strip=ీరు
    ీరు             then=nominative
    ీ               then=pronoun-oblique
    ిమ్మల్ని|ిమ్ము  suffix=ని then=emphasis
paradigm atanu pn named strip=ను
    ను|డు     then=nominative
    ని|డి     then=after-i
    న్ని|ణ్ణి  suffix=ని then=emphasis
paradigm vaadu pn named strip=డు
    డు    then=nominative
    డి    then=after-i
    ణ్ణి  suffix=ని then=emphasis
paradigm aayana pn named
    0  then=nominative|after-u
paradigm aame pn named strip=ె
    ె|ే|ా  case=d
    ె      then=after-u
paradigm vaallu pn named strip=ళ్ళు
    ళ్ళు|ళ్లు  then=nominative
    ళ్ళ|ళ్ల    then=after-u
paradigm vaaru pn named strip=ు
    ు  then=nominative
    ి  then=after-i
paradigm taanu pn named strip=ాను
    ాను|ను  then=nominative
    0       then=after-u
paradigm adi pn named strip=అది
    అది     then=nominative
    దాని    then=after-i
    దాన్ని  suffix=ని then=emphasis
paradigm idi pn named strip=ఇది
    ఇది     then=nominative
    దీని    then=after-i
    దీన్ని  suffix=ని then=emphasis
paradigm eedi pn named strip=ఏది
    ఏది|ఏదీ|ఏదో  case=d
    దేని    then=after-i
    దేన్ని  suffix=ని
paradigm avi pn named strip=అవి
    అవి   then=nominative
    వాటి  then=after-i
paradigm ivi pn named strip=ఇవి
    ఇవి   then=nominative
    వీటి  then=after-i

words pn paradigm=neenu person=1 number=sg type=human marks=personal
    నేను
words pn paradigm=meemu person=1 number=pl type=human marks=personal
    మేము
words pn paradigm=manam person=1 number=pl type=human marks=personal
    మనం
words pn paradigm=nuvvu person=2 number=sg type=human marks=personal
    నువ్వు
words pn paradigm=miiru person=2 number=pl type=human marks=personal|honorific
    మీరు

words pn paradigm=atanu person=3 number=sg gender=m type=human marks=personal
    అతను ఇతను
words pn paradigm=vaadu person=3 number=sg gender=m type=human marks=personal
    వాడు వీడు
words pn paradigm=aayana person=3 number=sg gender=m type=human marks=respected
    ఆయన ఈయన
words pn paradigm=aame person=3 number=sg gender=f type=human marks=respected
    ఆమె ఈమె
words pn paradigm=aayana person=3 number=sg gender=f type=human marks=respected
    ఆవిడ
words pn paradigm=vaallu person=3 number=pl gender=m|f type=human marks=personal
    వాళ్ళు వీళ్ళు
words pn paradigm=vaaru person=3 number=pl gender=m|f type=human marks=personal|honorific
    వారు వీరు
words pn paradigm=vaaru number=pl gender=m|f type=human
    అందరు
words pn paradigm=vaaru person=3 gender=m|f type=human marks=question
    ఎవరు
words pn paradigm=taanu number=sg type=human marks=personal
    తాను

# These stand for a thing or an animal, and in the singular also for a woman.
words pn paradigm=adi person=3 number=sg gender=f|n type=inanimate|animal|food|abstract
    అది
words pn paradigm=idi person=3 number=sg gender=f|n type=inanimate|animal|food|abstract
    ఇది
words pn paradigm=avi person=3 number=pl gender=n type=inanimate|animal|food|abstract
    అవి
words pn paradigm=ivi person=3 number=pl gender=n type=inanimate|animal|food|abstract
    ఇవి
words pn paradigm=eedi person=3 number=sg gender=n type=inanimate|food|abstract marks=question
    ఏది
forms pn lemma=ఏమి person=3 gender=n case=d type=inanimate|food|abstract marks=question
    ఏమి
    ఏం
    ఏమీ
    ఏమిటి
    ఏంటి
    ఏమైనా
forms pn lemma=అన్నీ person=3 gender=n number=pl case=d type=inanimate|animal|food|abstract
    అన్నీ

# "Mine", "yours": predicates.
paradigm owned pn named
    ది  gender=f|n number=sg case=d
    వి  gender=n number=pl case=d
words pn paradigm=owned person=3 type=entity
    నా మా మన నీ మీ అతని ఆమె ఆయన వాడి వాళ్ళ వారి ఎవరి
