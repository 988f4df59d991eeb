# Verbs, by frame. The lemma's ending picks its paradigm, unless the line names one.

words v frame=intransitive
    పొంగు ఉడుకు కదులు మిగులు తేలు మండు వాడిపో మారిపో మునిగిపో కూలిపో ఉదయించు అస్తమించు ప్రవహించు
    పెరుగు తగ్గు విరుగు పగులు కరుగు మునుగు ఆగు మారు పండు కాలు వెలుగు జరుగు మోగు ఎండు ఊగు
    ఆగిపో చనిపో ఆరిపో విరిగిపో పగిలిపో అయిపో ఎండిపో ఓడిపో
    పూయు కాయు
words v frame=intransitive paradigm=verb-usu
    కురుసు మెరుసు తడుసు
words v frame=intransitive paradigm=verb-leecu
    వీచు
words v frame=animate-intransitive
    ఆడుకొను దాక్కొను మరణించు నిద్రించు ఎదుగు గెంతు పాకు వణుకు
    నవ్వు నిద్రపో పడుకొను నిలబడు బతుకు జీవించు నివసించు అరుచు మొరుగు ఈదు అలసిపో కష్టపడు
    కూర్చొను నిల్చొను
words v frame=animate-intransitive paradigm=verb-eedcu
    ఏడ్చు
words v frame=motion
    వెళ్ళు నడుచు పరుగెత్తు పరిగెత్తు ఎగురు దూకు తిరుగు చేరు బయలుదేరు పడు రాలు పారు పారిపో వెళ్ళిపో పడిపో పో దిగు
words v frame=motion paradigm=verb-leecu
    లేచు
words v frame=motion|receiving paradigm=verb-vaccu
    వచ్చు
words v frame=climbing
    ఎక్కు దాటు
words v frame=reciprocal
    మాట్లాడు పోట్లాడు
words v frame=fearing
    భయపడు బాధపడు సంతోషించు ఆశ్చర్యపో

# With a dative subject.
words v frame=experience
    దొరుకు కనిపించు వినిపించు అనిపించు నచ్చు కనబడు అర్థమవు అందు సరిపో
words v frame=experience paradigm=verb-teliyu
    తెలియు
forms v lemma=కావాలి frame=experience suffix=తా
    కావాలి
    కావాలా
    కావాలని  suffix=అని
forms v lemma=వద్దు frame=experience suffix=అ
    వద్దు
words v frame=sensation
    కలుగు
words v frame=existence
    ఉండు బాగుండు పుట్టు
words v frame=existence paradigm=verb-lee
    లే
words v frame=copula paradigm=verb-avu
    అవు

words v frame=transitive
    పిండు రుద్దు చల్లు కలుపు నింపు దింపు విప్పు తిప్పు ముంచు తాకు వెలిగించు ఆర్పు శిక్షించు గౌరవించు
    నిర్మించు పండించు సాధించు పొందు కలుసుకొను పెట్టుకొను కడుక్కొను కొనుక్కొను తెచ్చుకొను ఉంచు లేపు
    కొట్టు తిట్టు చంపు పిలుచు కడుగు ఉతుకు తుడుచు తెరుచు మూయు కోయు మోయు ఆపు నడుపు లాగు తోయు పట్టుకొను వెతుకు
    ప్రేమించు రక్షించు కాపాడు పెంచు మార్చు కాల్చు నరుకు దున్ను నాటు తవ్వు కరుచు తన్ను వదులు ముట్టుకొను
    మెచ్చుకొను ఓడించు పూజించు ఉపయోగించు వేసుకొను కట్టుకొను పోగొట్టుకొను ఎత్తు చింపు
words v frame=transitive|reciprocal paradigm=verb-usu
    కలుసు
words v frame=transitive paradigm=verb-daacu
    దాచు
words v frame=ingestive
    తిను తాగు మింగు మేయు
words v frame=activity
    ఆడు గెలుచు
words v frame=performing
    చదువు పాడు రాయు వ్రాయు వండు గీయు కుట్టు
words v frame=taking
    తీసుకొను తీయు దొంగిలించు సంపాదించు
paradigm verb-buy v named extends=verb-nu
words v frame=taking|ditransitive paradigm=verb-buy
    కొను
words v frame=ditransitive
    అమ్ము చూపించు నేర్పు నేర్పించు పంచు తినిపించు వడ్డించు చెల్లించు బోధించు
words v frame=ditransitive paradigm=verb-iccu
    ఇచ్చు
words v frame=sending
    పంపు పంపించు పెట్టు పోయు విసురు
words v frame=sending paradigm=verb-teccu
    తెచ్చు
words v frame=sending|sensation
    వేయు
words v frame=cognition
    గుర్తించు భావించు ఒప్పుకొను కోరుకొను నిర్ణయించు ప్రయత్నించు ఊహించు
    విను నమ్ము అనుకొను తెలుసుకొను నేర్చుకొను మరచిపో మర్చిపో ఆలోచించు కోరు గమనించు ఇష్టపడు మొదలుపెట్టు ప్రారంభించు
words v frame=cognition paradigm=verb-cuucu
    చూచు
words v frame=speech
    చెప్పు వివరించు
# Its participles are spelt like the quotatives, which are likelier.
words v frame=speech cost=250
    అను
words v frame=asking
    అడుగు
words v frame=ditransitive|light|light-transitive|making
    చేయు
words v frame=transitive|light|light-transitive
    చేసుకొను
words v
    కట్టు
