# Case endings and postpositions are written joined to the oblique stem: घर, घरा-त, घरां-वर.
endings postpositions
    त     suffix=त
    वर    suffix=वर
    तून   suffix=तून
    वरून  suffix=वरून
endings singular
    ने  number=sg case=o suffix=ने
    ला  number=sg case=o suffix=ला
    0   number=sg case=o then=postpositions
endings plural
    ंनी  number=pl case=o suffix=ने
    ंना  number=pl case=o suffix=ला
    ं    number=pl case=o then=postpositions

paradigm ghodaa n ends=ा gender=m strip=ा
    ा    number=sg case=d
    े    number=pl case=d
    ्या  then=singular|plural
paradigm vaagh n gender=m
    0  number=sg case=d
    0  number=pl case=d
    ा  then=singular|plural
paradigm kaathii n ends=ी gender=f strip=ी
    ी    number=sg case=d
    ्या  number=pl case=d
    ी    then=singular
    ्या  then=plural
paradigm mulagii n named strip=गी
    गी  number=sg case=d
    ी   number=pl case=d
    ी   then=singular|plural
paradigm shaalaa n ends=ा gender=f strip=ा
    ा  number=sg case=d
    ा  number=pl case=d
    े  then=singular
    ा  then=plural
paradigm ghar n gender=n
    0  number=sg case=d
    े  number=pl case=d
    ा  then=singular|plural

words n gender=m person=3 type=human
    शिक्षक चोर
words n gender=f person=3 type=human paradigm=mulagii
    मुलगी
words n gender=m person=3 type=animal
    घोडा कुत्रा वाघ
words n gender=m person=3 type=food
    आंबा
words n gender=f person=3 type=food
    पोळी
words n gender=n person=3 type=food
    फळ
words n gender=n person=3 type=thing
    पुस्तक पत्र
words n gender=f person=3 type=tool
    काठी
words n gender=f person=3 type=place
    शाळा
words n gender=n person=3 type=place
    घर झाड

# मी has no ergative ending, but the verb treats it as ergative: मी पोळी खाल्ली.
forms pron type=human number=sg
    मी      lemma=मी person=1 gender=m|f case=d
    मी      lemma=मी person=1 gender=m|f case=o suffix=ने
    मला     lemma=मी person=1 gender=m|f case=o suffix=ला
    तो      lemma=तो person=3 gender=m case=d
    त्याने  lemma=तो person=3 gender=m case=o suffix=ने
    त्याला  lemma=तो person=3 gender=m case=o suffix=ला
    ती      lemma=ती person=3 gender=f case=d
    तिने    lemma=ती person=3 gender=f case=o suffix=ने
    तिला    lemma=ती person=3 gender=f case=o suffix=ला

paradigm mothaa adj ends=ा strip=ा
    ा    gender=m number=sg case=d
    े    gender=m number=pl case=d
    ी    gender=f number=sg case=d
    ्या  gender=f number=pl case=d
    े    gender=n number=sg case=d
    ी    gender=n number=pl case=d
    ्या  case=o
words adj
    मोठा चांगला
