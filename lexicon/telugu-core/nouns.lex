# Nouns, by gender and semantic type. A `respected` person may take a plural verb.

# People

words n gender=m type=human
    దొర భక్తుడు ధనవంతుడు పేదవాడు ముసలివాడు మగవాడు కార్మికుడు ప్రయాణికుడు సోదరుడు గాయకుడు నటుడు
    అబ్బాయి బాలుడు పిల్లవాడు కుర్రవాడు కొడుకు కుమారుడు స్నేహితుడు మిత్రుడు సేవకుడు పనివాడు శిష్యుడు యువకుడు
    పురుషుడు బాబు సైనికుడు వేటగాడు
words n gender=m type=human paradigm=tammudu
    తమ్ముడు మనవడు అల్లుడు దేవుడు
words n gender=m type=human marks=respected
    నాన్న తండ్రి అన్న అన్నయ్య తాత తాతయ్య మామ మామయ్య బావ భర్త రాజు గురువు ఉపాధ్యాయుడు వైద్యుడు నాయకుడు
    పూజారి అధ్యక్షుడు పండితుడు
words n gender=f type=human
    సోదరి గాయని నటి ముసలమ్మ అవ్వ నర్సు
    అమ్మాయి బాలిక చెల్లి స్నేహితురాలు మనవరాలు యువతి
words n gender=f type=human paradigm=kaalu
    చెల్లెలు కోడలు
words n gender=f type=human paradigm=uuru
    కూతురు
words n gender=f type=human marks=respected
    అమ్మ తల్లి అక్క అమ్మమ్మ నాయనమ్మ అత్త పిన్ని వదిన భార్య రాణి స్త్రీ మహిళ ఉపాధ్యాయురాలు దేవత
words n gender=f|n type=human
    పాప పిల్ల బిడ్డ
words n gender=m|f type=human
    జాలరి వడ్రంగి కుమ్మరి దర్జీ కాపరి
    విద్యార్థి దొంగ కూలీ రోగి శత్రువు వ్యక్తి
words n gender=m|f type=human paradigm=manishi
    మనిషి పనిమనిషి
words n gender=m|f type=human marks=respected
    రైతు మంత్రి కవి రచయిత అతిథి అధికారి వ్యాపారి పోలీసు బంధువు యజమాని
words n gender=m|f type=human marks=respected paradigm=kaaru
    డాక్టరు టీచరు డ్రైవరు లాయరు
words n gender=m|f type=human paradigm=plural-only
    పిల్లలు ప్రజలు తల్లిదండ్రులు పెద్దలు
words n gender=m|f type=human paradigm=fused-plural-only
    ఆడవాళ్ళు ఆడవాళ్లు
words n type=human marks=respected
    జనం కుటుంబం
words n gender=m|f type=human marks=honorific
    గారు నాన్నగారు అమ్మగారు తాతగారు గురువుగారు మాస్టారుగారు

words n gender=m type=human marks=proper
    రాముడు కృష్ణుడు లక్ష్మణుడు రావణుడు రాము రవి గోపి హరి రమేష్ సురేష్ మోహన్ గోపాల్ కిరణ్ రామారావు రావు రెడ్డి శర్మ
words n gender=f type=human marks=proper
    సీత గీత లత రాధ కమల విమల లక్ష్మి పద్మ సరళ సుజాత

# Animals

words n gender=n type=animal
    పిట్ట బాతు కొంగ ఒంటె ఉడుత పురుగు పశువు
    కుక్క పిల్లి ఆవు గేదె మేక గొర్రె గుర్రం ఏనుగు పులి సింహం కోతి నక్క జింక ఎలుక పాము కప్ప చేప పక్షి కాకి చిలుక
    పావురం చీమ దోమ ఈగ గాడిద పంది దూడ జంతువు ఎద్దు
words n gender=n type=animal paradigm=nemali
    నెమలి
words n gender=n type=animal paradigm=gudi
    కోడి
words n gender=n type=animal paradigm=kaalu
    కుందేలు తాబేలు

# Things

words n gender=n type=food
    చపాతీ పాయసం సాంబారు వెన్న పంచదార వంకాయ టమాటా మామిడికాయ కొబ్బరికాయ ఉల్లిపాయ తిండి ధాన్యం
    అన్నం భోజనం కూర పప్పు పెరుగు మజ్జిగ నెయ్యి నూనె ఉప్పు చక్కెర బియ్యం రొట్టె దోసె ఇడ్లీ పచ్చడి మిఠాయి లడ్డు
    కాఫీ టీ మాంసం కాయ కూరగాయ మందు తేనె ఆహారం రసం
words n gender=n type=food paradigm=pandu
    పండు అరటిపండు మామిడిపండు
words n gender=n type=food paradigm=guddu
    గుడ్డు
words n gender=n type=food paradigm=plural-only
    పాలు
words n gender=n type=food paradigm=fused-plural-only
    నీళ్ళు నీళ్లు
words n gender=n type=food paradigm=nooru
    నీరు
words n gender=n type=plant
    మొక్క ఆకు కొమ్మ గడ్డి పంట విత్తనం వరి మామిడి అరటి కొబ్బరి గులాబీ
words n gender=n type=plant paradigm=cettu
    చెట్టు
words n gender=n type=plant paradigm=puvvu
    పువ్వు

words n gender=n type=instrument
    కత్తి కలం పెన్ను కర్ర సూది చెంచా తాళం బాణం సబ్బు కత్తెర సుత్తి యంత్రం
words n gender=n type=instrument paradigm=nemali
    గొడ్డలి నాగలి
words n gender=n type=instrument paradigm=kaaru
    ఫోను కంప్యూటరు
words n gender=n type=instrument paradigm=raayi
    రాయి
words n gender=n type=vehicle
    బస్సు పడవ ఓడ విమానం ఆటో లారీ
words n gender=n type=vehicle paradigm=kaaru
    కారు
words n gender=n type=vehicle paradigm=railu
    రైలు సైకిలు
words n gender=n type=vehicle paradigm=bandi
    బండి
words n gender=n type=body
    తల ముఖం ముక్కు చెవి జుట్టు కడుపు గుండె శరీరం నాలుక మెడ తోక రెక్క
words n gender=n type=body paradigm=kannu
    కన్ను పన్ను
words n gender=n type=body paradigm=kaalu
    కాలు వేలు
words n gender=n type=body paradigm=ceeyi
    చేయి
words n gender=n type=body paradigm=nooru
    నోరు
words n gender=n type=garment
    చీర చొక్కా బట్ట టోపీ చెప్పు గాజు నగ ఉంగరం దుప్పటి
words n gender=n type=text
    పుస్తకం ఉత్తరం లేఖ పత్రిక కథ పాట పద్యం పాఠం కవిత వార్త ప్రశ్న జవాబు సమాధానం మాట వ్యాసం నవల
words n gender=n type=thing
    టికెట్టు పలక పటం చాప దిండు తాడు కట్టె చెత్త రక్తం టీవీ రేడియో గాలిపటం దండ విగ్రహం సామాను
    బల్ల కుర్చీ మంచం తలుపు కిటికీ గోడ పెట్టె సంచి గిన్నె కుండ సీసా గ్లాసు కంచం దీపం అద్దం గడియారం బొమ్మ బంతి
    కాగితం బంగారం బహుమతి గొడుగు వస్తువు మట్టి ఇసుక చిత్రం గంట జెండా బుట్ట

words n gender=n type=money
    డబ్బు అద్దె ఫీజు అప్పు
words n gender=n type=money paradigm=ruupaayi
    రూపాయి

# Places and forces

words n gender=n type=place
    ఆలయం దేవాలయం భవనం గుడిసె మేడ వంతెన కాలువ పల్లె ప్రాంతం జిల్లా స్థలం లోకం సమాజం పార్కు కొట్టు
    గది పాఠశాల కళాశాల ఆఫీసు కార్యాలయం ఆసుపత్రి దుకాణం సంత వీధి దారి తోట పొలం అడవి కొండ నది చెరువు బావి
    సముద్రం గ్రామం పట్టణం నగరం దేశం రాష్ట్రం ప్రపంచం ఆకాశం భూమి నేల మైదానం వంటగది బ్యాంకు గ్రంథాలయం తరగతి
words n gender=n type=place paradigm=illu
    ఇల్లు
words n gender=n type=place paradigm=uuru
    ఊరు
words n gender=n type=place paradigm=gudi
    బడి గుడి
words n gender=n type=place paradigm=kaaru
    బజారు స్టేషను
words n gender=n type=place paradigm=railu
    స్కూలు హోటలు
words n gender=n type=place paradigm=guddu
    రోడ్డు
words n gender=n type=place paradigm=cettu
    మార్కెట్టు
words n gender=n type=place marks=proper
    హైదరాబాదు హైదరాబాద్ విజయవాడ తిరుపతి ఢిల్లీ విశాఖపట్నం భారతదేశం అమెరికా గోదావరి
words n gender=n type=force
    వర్షం వాన గాలి ఎండ మంట నిప్పు వరద తుఫాను మేఘం వెలుగు నక్షత్రం ప్రభుత్వం
words n gender=m type=force
    సూర్యుడు చంద్రుడు

# Abstract nouns and times

words n gender=n type=abstract
    ఎత్తు
    విధానం పద్ధతి పరిస్థితి ఫలితం లాభం నష్టం శక్తి బలం ధైర్యం న్యాయం మార్పు అర్థం విద్య వ్యాధి జబ్బు మనసు వయసు
    విషయం నిజం అబద్ధం సమస్య కారణం ఆలోచన భాష తెలుగు హిందీ ఇంగ్లీషు సంగీతం లెక్క ధర రంగు బరువు శబ్దం వాసన
    జీవితం ఆరోగ్యం తప్పు అవకాశం జీతం సలహా రహస్యం కల చదువు
words n gender=n type=abstract paradigm=kaaru
    పేరు
words n gender=n type=event
    పని ఆట పరీక్ష పండుగ సినిమా నాటకం సభ సమావేశం యుద్ధం ప్రమాదం ఉద్యోగం పోటీ
words n gender=n type=event marks=mula
    రాజీనామా
    వ్యవసాయం వ్యాయామం ప్రార్థన నమస్కారం అల్లరి
    స్నానం సహాయం సాయం ప్రయత్నం ప్రయాణం వంట పూజ నాట్యం ఫోన్ వ్యాపారం
words n gender=n type=event marks=transitive-mula
    పెళ్ళి పెళ్లి మోసం తయారు శుభ్రం పూర్తి
words n gender=n type=state
    ఆకలి దాహం నిద్ర జ్వరం జలుబు దగ్గు నొప్పి తలనొప్పి చలి నవ్వు ఏడుపు సిగ్గు బాధ అనుమానం ఆశ్చర్యం
words n gender=n type=state frame=feeling
    ఇష్టం భయం కోపం సంతోషం ఆనందం ప్రేమ అవసరం ఆశ నమ్మకం కష్టం
words n gender=n type=time
    ఏడాది క్షణం చలికాలం వర్షాకాలం తేదీ
    రోజు రాత్రి ఉదయం మధ్యాహ్నం సాయంత్రం వారం నెల సంవత్సరం గంట నిమిషం సమయం కాలం వేసవి సెలవు
    ఆదివారం సోమవారం మంగళవారం బుధవారం గురువారం శుక్రవారం శనివారం
