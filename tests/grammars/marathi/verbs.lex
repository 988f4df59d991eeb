endings present
    तो    person=1 number=sg gender=m
    ते    person=1 number=sg gender=f
    तो    person=1 number=pl
    तो    person=3 number=sg gender=m
    ते    person=3 number=sg gender=f|n
    तात   person=3 number=pl
endings perfective
    लो    person=1 number=sg gender=m
    ले    person=1 number=sg gender=f
    लो    person=1 number=pl
    ला    person=3 number=sg gender=m
    ली    person=3 number=sg gender=f
    ले    person=3 number=sg gender=n
    ले    person=3 number=pl gender=m
    ल्या  person=3 number=pl gender=f
    ली    person=3 number=pl gender=n
endings subjunctive
    वा          number=sg gender=m
    वी          number=sg gender=f
    वे          number=sg gender=n
    वे|वेत      number=pl gender=m
    व्या|व्यात  number=pl gender=f
    वी|वीत      number=pl gender=n

stem past
paradigm consonant-verb v
    0   suffix=तो   then=present
    0   suffix=ला   then=perfective  stem=past
    ा   suffix=आवा  then=subjunctive
    त   suffix=त
    ून  suffix=ऊन
paradigm vowel-verb v named extends=consonant-verb
    0   suffix=आवा  then=subjunctive
    ऊन  suffix=ऊन

words v frame=intransitive
    बस झोप
words v frame=motion paradigm=vowel-verb
    जा  past=गे
words v frame=falling
    पड
words v frame=eating paradigm=vowel-verb
    खा  past=खाल्
words v frame=striking
    मार पकड
words v frame=sending
    पाठव
words v frame=liking
    आवड

forms aux lemma=आहे after=त|ला
    आहे   person=1|3 number=sg
    आहोत  person=1 number=pl
    आहेत  person=3 number=pl
