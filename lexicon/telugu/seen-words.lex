# The treebank's word forms that the written lexicon lacks, with how often each was seen.

forms adj
    1955వ count=1
    8వ count=1
    అంతరంగిక count=1
    అతిశయ count=3
    అత్యధిక count=1
    అనుభవజ్ఞులైన lemma=అనుభవజ్ఞుడు count=1
    అనేక count=1
    అమాయకపు lemma=అమాయకం count=1
    అయిదో lemma=అయిదు count=1
    అలాంటి count=2
    అవసరం count=1
    అవసరమే lemma=అవసరం count=1
    అవసరమైన lemma=అవసరమవ్వు count=3
    అసంఖ్యాకమైన count=1
    ఆరోఏడు count=1
    ఆర్థికపరమైన lemma=ఆర్థికపరం count=1
    ఆహ్లాదమైన lemma=ఆహ్లాదం count=1
    ఇతర count=6
    ఇలాంటి count=1
    ఎక్కడలేని count=1
    ఎక్కువ count=16
    ఏ count=1
    ఏడో lemma=ఏడ count=1
    ఏడోతరగతికి count=1
    ఒక count=55
    ఒకచోట count=1
    ఒకటి count=1
    ఒకటే count=1
    ఒకే count=4
    ఓ count=3
    కచ్చితమైన lemma=కచ్చితం count=1
    కీలకమైన lemma=కీలకం count=1
    గణనీయమైన lemma=గణనీయం count=1
    గొప్పదో lemma=గొప్ప count=1
    గోరువెచ్చని lemma=గోరువెచ్చ count=2
    చారిత్రక count=2
    చాలా count=1
    తక్కువ count=10
    తగిన count=5
    తగినంత count=1
    తెల్లటి lemma=తెల్ల count=1
    తొట్టిలాంటి lemma=తొట్టి count=1
    దీనిది lemma=ఇది count=1
    నానా count=1
    నీరులాంటి lemma=నీరు count=1
    పచ్చి count=5
    పల్చని lemma=పల్చ count=1
    పవిత్ర count=1
    పవిత్రమైన lemma=పవిత్ర count=1
    పసి count=1
    పాపవినాశిని count=1
    పాపహరిని count=1
    పిచ్చి count=3
    పుష్టికరమైన lemma=పుష్టికరం count=2
    పెరటి lemma=పెరడు count=1
    పొట్టిగా lemma=పొట్టి count=1
    పొడవుగా lemma=పొడవు count=1
    పోషక count=1
    పౌరాణిక lemma=పౌరాణికం count=1
    ప్రతి count=1
    ప్రత్యేక lemma=ప్రత్యేకం count=3
    ప్రమాదం count=1
    ప్రసిద్ధ count=1
    బంగారు count=1
    బడాయి count=1
    బాహ్య count=1
    భక్తి count=1
    మంచిది count=15
    మంచిదే lemma=మంచిది count=1
    మగ count=1
    మనోరంజకమైన count=1
    మరుసటి count=1
    మరొక count=1
    మామూలు count=1
    మిగతా count=1
    మిగిలిన count=1
    ముఖ్య count=1
    మెత్తటి lemma=మెత్త count=1
    మెత్తని lemma=మెత్త count=1
    రకరకలైన lemma=రం count=1
    రుచిగా lemma=రుచి count=1
    రెండవ count=3
    లావుగా lemma=లావు count=1
    లేత count=1
    విపరీతమైన lemma=విపరీతం count=1
    విలువైన lemma=విలువ count=1
    విశేష count=1
    వైద్య count=1
    సంతోషంగా lemma=సంతోషం count=1
    సన్నకారు count=1
    సమానం count=1
    సరఐన count=1
    సరయిన count=1
    సరైన count=4
    సులభమైన lemma=సులభం count=1
    సూటిపోటి count=2
    స్వాభావిక count=1

forms adv
    అంతగా count=1
    అడ్డదిడ్డంగా lemma=అడ్డదిడ్డం count=2
    అదనంగా lemma=అదనం count=1
    అన్యాయంగా lemma=అన్యాయం count=1
    అపరిశుభ్రంగా lemma=అపరిశుభ్రం count=1
    అలసటగా lemma=అలసట count=1
    అలాగని count=1
    అలాగే count=9
    అవసరం count=1
    అసలు count=1
    ఆకృతిలాగా count=2
    ఆడదిగా lemma=ఆడది count=2
    ఆధారంగా count=1
    ఆరాటంగా lemma=ఆరాటం count=1
    ఆరోగ్యంగా lemma=ఆరోగ్యం count=3
    ఆవిధంగా lemma=ఆవిధం count=1
    ఇగురుగా lemma=ఇగురు count=1
    ఇలాగే lemma=ఇలాగు count=2
    ఇలానే count=1
    ఈలోగా count=1
    ఉచితంగా lemma=ఉచితం count=1
    ఎంత count=2
    ఎందరికో lemma=ఎందరు count=1
    ఎందరు count=1
    ఎందుకమ్మా count=1
    ఎందుకు count=20
    ఎక్కడ count=1
    ఎక్కడనుంచి lemma=ఎక్కడ count=1
    ఎక్కడా lemma=ఎక్కడ count=1
    ఎక్కుగా count=1
    ఎక్కువ count=1
    ఎటు count=1
    ఎదురెదురుగా lemma=ఎదురెదురు count=1
    ఎపుడు count=2
    ఎప్పుడు count=1
    ఎప్పుడూ count=3
    ఎరువుగా lemma=ఎరువు count=1
    ఎలాగు count=1
    ఎలాగైనా count=1
    ఎలాగో count=1
    ఎల్లప్పుడు count=1
    ఎవడు count=2
    ఎవరో lemma=ఎవరు count=2
    ఎవ్వరూ lemma=ఎవ్వరు count=3
    ఏ count=7
    ఏంటో count=1
    ఏందుకు count=1
    ఏడికి count=1
    ఏదయినా count=2
    ఏదైనా lemma=ఏది count=2
    ఏదోకొంత count=1
    ఏమంటే count=2
    ఏమఐంది count=1
    ఏమయినా count=1
    ఏవీ lemma=ఏది count=1
    ఒంటరిగా count=2
    కంగారుగా lemma=కంగారు count=1
    కలిసికట్టుగా lemma=ణ్ఫ్3 count=1
    కష్టంగా lemma=కష్టం count=2
    కష్టమే lemma=కష్టం count=1
    కాళ్లావేళ్లా count=1
    కుతకుత count=1
    కొద్దిగా count=1
    కోపంగా lemma=కోపం count=2
    క్రమంగా lemma=క్రమం count=1
    గంగా lemma=గంగ count=1
    గాఢంగా lemma=గాఢం count=1
    గొప్పగా lemma=గొప్ప count=1
    గ్యాసుగా lemma=గ్యాసు count=1
    చివర count=1
    చీకటిగా lemma=ణ్ఫ్2 count=1
    చురుకుగా lemma=చురుకు count=1
    చెమ్మగా lemma=చెమ్మ count=1
    జులాయిగ count=1
    తక్కువ count=1
    తక్కువగా lemma=తక్కువ count=1
    తయారుగా lemma=తయారు count=1
    తరతరాలుగా count=1
    తలనొప్పిగా lemma=తలనొప్పి count=1
    తిరిగి count=1
    తీవ్రంగా lemma=తీవ్రం count=2
    తేలికగా lemma=తేలిక count=1
    తేలిగ్గా count=1
    తోడుగా lemma=తోడు count=1
    దగ్గరగా count=3
    దాణాగా lemma=దాణా count=1
    దూరంగా lemma=దూరం count=6
    దొంగచాటుగా lemma=దొంగచాటు count=1
    ధ్యానపూర్వకముగా count=2
    నమ్మకంగా lemma=నమ్మకం count=1
    నిటారుగా count=1
    నిశ్శబ్దంగా lemma=నిశ్శబ్దం count=1
    నీరసంగా lemma=నీరసం count=2
    నూనెగా lemma=నూనె count=1
    పంటగా lemma=పంట count=1
    పసందుగా lemma=పసందు count=1
    పసుపుగా lemma=పసుపు count=1
    పులుసుగా lemma=పులుసు count=1
    పుష్కలంగా lemma=పుష్కలం count=1
    పూర్తిగా count=1
    పెద్దవిగా lemma=పెద్ద count=1
    పైగా count=3
    పొట్టిగా lemma=పొట్టి count=3
    ప్రత్యేకంగా count=2
    ప్రమాదమే lemma=ప్రమాదం count=1
    ప్రశాంతంగా lemma=ప్రశాంతం count=1
    ప్రేమగా lemma=ప్రేమ count=1
    బలంగా count=1
    బలహీనంగా lemma=బలహీనం count=1
    బాగనే count=1
    బాగానే count=2
    బాధగా lemma=బాధ count=1
    బాధగానే count=1
    బానలాగా lemma=బాన count=1
    బాసటగా lemma=బాసట count=1
    బుర్రు count=1
    భయంగా lemma=భయం count=1
    మనోహరంగా count=1
    మరల count=1
    మరేం count=1
    మళ్లి lemma=మళ్లు count=1
    మాటిమాటికి count=1
    ముందుగా count=1
    ముఖ్యంగా count=2
    ముద్దముద్దగా count=1
    ముద్దుగా count=1
    మూలంగా count=1
    మెలకువగా lemma=మెలకువ count=2
    మొదటిసారిగా count=1
    మోక్షప్రదాయినిగా count=1
    మోసకారిగా lemma=మోసకారి count=1
    రకంగా lemma=రకం count=3
    రయ్యుమని count=1
    లావుగా lemma=లావు count=1
    లేనంతగా count=1
    వరుసగా count=1
    వాస్తవంగా count=1
    వింతగా lemma=ణ్ఫ్2 count=1
    విడిగా count=3
    వినోదంగా lemma=వినోదం count=1
    విశాలంగా lemma=విశాలం count=1
    వెచ్చగా lemma=వెచ్చ count=1
    వెడల్పుగా lemma=వెడల్పు count=1
    వేరుగా lemma=వేరు count=1
    వైశాల్యంప్రకారంగా lemma=వైశాల్యం count=1
    శక్తివంతంగా lemma=శక్తివంతం count=1
    శాంతిదాయకంగా count=1
    శుభ్రంగా count=3
    సంతోషంగా lemma=సంతోషం count=2
    సందర్భంగా lemma=సందర్భం count=1
    సమానం count=1
    సరిగా count=4
    సలీసుగా lemma=సలీసు count=2
    సాధారణంగా lemma=సాధారణం count=2
    సామాన్యంగా count=1
    సాయంగా lemma=సాయం count=1
    సుందరంగా count=1
    సుఖంగా count=5
    సులభంగా lemma=సులభం count=2
    సోలోగా lemma=స count=1
    స్వయంగా lemma=స్వయం count=2
    హుషారుగా lemma=హుషారు count=1

forms aux
    ఏమారకుండా lemma=ఏమారు count=1
    కూడదు count=1
    గూడదు lemma=గూడు count=1
    వెళ్ళాడు count=1

forms aux after=అట్లు
    చేసింది lemma=చెయ్యి count=1

forms aux after=ఇ
    ఉంచండి lemma=ఉంచు count=1
    పట్టకు lemma=పట్ట count=1
    పెట్టి lemma=పెట్టు count=1
    పెడతాను lemma=పెట్టు count=1
    రా count=1
    వేయాలి lemma=వెయ్యి count=2

forms aux after=ఇ|తే
    పోతుండగా lemma=పో count=1
    పోతున్నాయి lemma=పో count=1
    పోయాడు lemma=పో count=1
    పోయారు lemma=పో count=3
    పోయింది lemma=పో count=3

forms aux after=ఏవాడు
    కాడు count=1
    కాదు count=2
    లేడు count=1

forms aux suffix=లేదు after=అ
    లేదు count=1

forms cc
    లేక count=1

forms dem
    ఇదే lemma=ఇది count=1
    ఏదో lemma=ఏది count=1

forms inj
    అబ్బా lemma=అబ్బ count=2
    పాపం count=2

forms intf
    అత్యంత count=3
    ఇంకా count=4
    ఎంత count=1
    గొప్ప count=1
    బాగా count=7
    మరికొంత count=1
    మరీఎక్కువగా count=1

forms n
    అంత lemma=అంతం count=1
    అయిదు count=1
    ఆయన count=1
    ఇక్కడకు lemma=ఇక్కడ count=1
    ఇద్దరు lemma=రెండు count=4
    ఉంటే lemma=ఉండు count=2
    ఎక్కువ count=5
    ఎక్కువగా lemma=ఎక్కువ count=4
    ఏడు count=2
    ఒక count=2
    ఒకటి lemma=ఒకటవ్వు count=1
    కట్టు count=1
    కలుపు count=2
    కుట్టు count=1
    కూడా lemma=కూడు count=3
    కొన్ని count=1
    చల్లగా lemma=చల్ల count=1
    చుట్టూ lemma=చుట్టు count=8
    చేసి count=1
    తక్కువ count=1
    తిరగడం lemma=తిరుగు count=1
    తేడా count=2
    నరకం count=1
    ని count=1
    పంపు count=1
    పాటు count=1
    పాడి count=6
    పారు count=1
    పిండం count=4
    పిండి count=3
    పుట్టకు lemma=పుట్ట count=1
    పెద్ద count=2
    పై count=1
    పోరు count=1
    బతుకు count=4
    బయటకు lemma=బయట count=1
    మంచి count=1
    మంది count=2
    మనవి count=2
    మిగిలింది lemma=మిగులు count=1
    మూడో lemma=మూడు count=1
    రుచిగా lemma=రుచి count=1
    వాడిది lemma=వాడి count=1
    వాళ్ళది count=1
    వేడి count=6
    వేరే lemma=వేరు count=1
    వైపు count=1
    సొంత lemma=సొంతం count=3

forms n number=pl
    30కేసులు count=1
    అంకెలు lemma=అంకె count=1
    అడుగులు lemma=అడుగు count=1
    అదుపుకార్యక్రమాలు count=1
    అధికార్లు lemma=అధికారి count=2
    అనుచరులు lemma=అనుచరుడు count=2
    అన్నిరకాల lemma=అన్నిరకాలు count=2
    అభిప్రాయాలు lemma=అభిప్రాయం count=1
    అమావాస్యలు lemma=అమావాస్య count=1
    అమ్మలక్కలు count=1
    అలివేలు count=1
    అవయవాలు lemma=అవయవం count=2
    అసలు count=4
    అసలే count=1
    ఆంధ్రుల lemma=ఆంధ్రుడు count=1
    ఆంధ్రులు lemma=భారతం count=1
    ఆకుకూరల lemma=ఆకుకూర count=1
    ఆకుకూరలు lemma=ఆకుకూర count=7
    ఆకృతుల lemma=ఆకృతి count=1
    ఆగడాలు lemma=ఆగడం count=1
    ఆడపిల్ల count=1
    ఆడపిల్లలు lemma=ఆడపిల్ల count=4
    ఆడపిల్లలే lemma=ఆడపిల్ల count=2
    ఆడిపిల్లలు count=1
    ఆధారాలు lemma=ఆధారం count=1
    ఆపరేషన్లు lemma=ఆపరేషన్ count=2
    ఆపిలు count=1
    ఆయుధాలు lemma=ఆయుధం count=1
    ఆరునెలల count=1
    ఆలుమగలు lemma=ఆలుమగ count=2
    ఆవాల lemma=ఆవాలు count=1
    ఆవాలు count=1
    ఇంజక్షన్లు lemma=ఇంజక్షన్ count=1
    ఇతరుల lemma=ఇతరులు count=1
    ఇబ్బందులు lemma=ఇబ్బంది count=1
    ఇబ్బందులూ lemma=ఇబ్బంది count=1
    ఇల్లాలు count=1
    ఉండలు count=1
    ఉయ్యాల count=1
    ఎకరాల lemma=ఎకరా count=1
    ఎముకల lemma=ఎముక count=1
    ఎరువులు lemma=ఎరువు count=1
    ఏర్పాట్లు lemma=ఏర్పాటు count=2
    ఏళ్ల lemma=ఏడు count=2
    ఏళ్లు lemma=ఏడు count=2
    ఒకటేరోగాలు count=1
    కండరాలు lemma=కండరం count=1
    కట్టలు lemma=కట్ట count=2
    కట్టుబాట్లు lemma=కట్టుబాటు count=1
    కట్టెలూపుల్లలూ count=1
    కణాలు lemma=కణం count=3
    కనుల lemma=కనులు count=1
    కన్నీళ్లు lemma=కన్నీరు count=1
    కార్యకర్తల lemma=కార్యకర్త count=1
    కార్యక్రమాలు lemma=కార్యక్రమం count=1
    కిలోగ్రాములు lemma=కిలోగ్రాము count=1
    కిలోల lemma=కిలో count=3
    కిలోలు lemma=కిలో count=1
    కిలోలే lemma=కిలో count=1
    కూరపాదులు lemma=కూరపాది count=1
    కేకలు lemma=కేక count=3
    కేరింతలు lemma=కేరింత count=1
    కేసులు lemma=కేసు count=1
    కొళాయిలు count=1
    కోడిగుడ్లు lemma=కోడిగుడ్డు count=1
    కోతల lemma=కోత count=1
    కోతలు lemma=కోత count=1
    కోయవాళ్లు lemma=కోయవాడు count=2
    కోళ్Yలు count=1
    క్వింటాళ్ల lemma=క్వింటాలు count=1
    ఖర్చులు lemma=ఖర్చు count=2
    గంగులు count=4
    గద్దలు lemma=గద్ద count=1
    గాథలే lemma=గాథ count=1
    గింజలు lemma=గింజ count=5
    గుట్టలు lemma=గుట్ట count=1
    గుడారాలు lemma=గుడారం count=2
    గుడ్డలు lemma=గుడ్డ count=2
    గుల్ల count=1
    గుహలు lemma=గుహ count=1
    గెల count=3
    గెలలు lemma=గెల count=2
    గోంగూరమొక్కలు count=1
    గోగుపూలు count=1
    గోగులు lemma=గోగు count=1
    గోలీలు lemma=గోలీ count=5
    గోళాలే lemma=గోళం count=1
    గ్రహాల lemma=గ్రహం count=1
    గ్రహాలు lemma=గ్రహం count=3
    గ్రాముల lemma=గ్రాం count=3
    గ్రాములు lemma=గ్రాం count=1
    ఘర్షణలు lemma=ఘర్షణ count=1
    చంపేసేవాళ్లు count=1
    చక్రవర్తులు lemma=చక్రవర్తి count=1
    చరిత్రకారులు lemma=చరిత్రకారుడు count=1
    చర్యలు lemma=చర్య count=1
    చామదుంపలు count=1
    చాలాసార్లు count=1
    చుక్కలు lemma=చుక్క count=5
    చుక్కలే lemma=చుక్క count=1
    చుట్టాలు lemma=చుట్టం count=1
    చెమటలు lemma=చెమట count=1
    చోట్ల lemma=చోటు count=1
    చౌహానులూ lemma=చౌహాన్ count=1
    జనచైతన్యకేంద్రాలు count=1
    జాగ్రత్తలు lemma=జాగ్రత్త count=8
    జాగ్రత్తలూ lemma=జాగ్రత్త count=1
    టీకాలు lemma=టీకా count=2
    తంటాలు lemma=తంటా count=1
    తగవులు lemma=తగవు count=2
    తరువాతవాళ్లు count=1
    తాయెత్తులు lemma=తాయెత్తు count=1
    తాళ్లు lemma=తాడి count=1
    తాళ్లూ lemma=తాడి count=1
    తుపాకులు lemma=తుపాకి count=1
    తెగులు count=1
    తెల్లదొరలు lemma=తెల్లదొర count=2
    త్రవ్వకాలు lemma=త్రవ్వకం count=1
    దంపతులు lemma=దంపతి count=1
    దనియాలు count=1
    దాడులు lemma=దాడి count=1
    దిగులు count=1
    దినాలు lemma=దినం count=1
    దినుసులు lemma=దినుసు count=1
    దొరగారి lemma=దొర count=1
    ధర్మశాల count=1
    నాటుకోళ్లు count=1
    నాట్యభంగిమల lemma=నాట్యభంగిమ count=1
    నాడులు lemma=నాడి count=1
    నాలుగేళ్లు count=1
    నియమాలు lemma=నియమం count=1
    నియమాలూ lemma=నియమం count=1
    నెలరోజులు count=1
    నొసలు count=1
    పంతులు count=1
    పగలు count=6
    పచ్చళ్ల lemma=పచ్చడి count=1
    పట్టుదల count=1
    పదిరకాల count=1
    పదిసంచులు count=1
    పరాయిదాన్నిలా count=1
    పరికరాలు lemma=పరికరం count=2
    పర్యాటకులు count=1
    పసిపాపలే lemma=పసిపాప count=1
    పస్తులు lemma=పస్తు count=1
    పాకలు lemma=పాక count=1
    పాదాలు lemma=పాదం count=1
    పాపాల lemma=పాపం count=1
    పాయలు lemma=పాయ count=1
    పిండిపదార్థాలు lemma=పిండిపదార్థం count=1
    పిలకలు lemma=పిలక count=2
    పుల్లలు count=1
    పెళ్లిళ్లు lemma=పెళ్లి count=1
    పెళ్లిసంబంధాలు count=1
    పేఠాలు count=1
    పేడనీళ్లు count=1
    పైసలు lemma=పైస count=2
    పొలంల count=1
    పోచాలు count=3
    పోట్లాటలు lemma=పోట్లాట count=1
    పోరలు count=1
    పోలిసులు lemma=పోలిసు count=1
    పోషకపదార్థాలు lemma=పోషకపదార్థం count=2
    పోషకవిలువలు lemma=పోషకవిలువ count=1
    ప్రాణాలు lemma=ప్రాణం count=1
    ప్రొటీన్లు lemma=ప్రొటీన్ count=2
    ప్రోటీన్లు lemma=ప్రోటీన్ count=3
    ఫిరంగులు lemma=ఫిరంగి count=1
    ఫౌంటెన్లు lemma=ఫౌంటెన్ count=1
    బడులు lemma=బడ్ count=1
    బతుకులు lemma=బతుకు count=1
    బర్రెలు lemma=బర్రె count=1
    బల్బుల lemma=బల్బు count=1
    బాకీలు lemma=బాకీ count=1
    బాధ్యతలు lemma=బాధ్యత count=1
    బానిసలు lemma=బానిస count=1
    బిందువుల lemma=బిందువు count=1
    బిందెలు lemma=బిందె count=2
    భక్తాదులు count=1
    మగపిల్లలు count=1
    మగపిల్లలే count=1
    మబ్బులు lemma=మబ్బు count=1
    మరణాలు lemma=మరణం count=2
    మాత్రలు lemma=మాత్ర count=1
    మావటీలు lemma=మావటీ count=1
    మిరపకాయల lemma=మిరపకాయ count=1
    మిరపకాయలు lemma=మిరపకాయ count=1
    మీటర్లు lemma=మీటర్ count=1
    ముగ్గుబుట్టలా count=1
    ముడుతలు lemma=ముడుత count=1
    ముత్యాల lemma=ముత్యం count=2
    మురిపాల lemma=మురిపం count=1
    ముర్రుపాలు count=1
    మూడుసార్లు lemma=మూడుసార్ count=1
    మూత్రపిండాల lemma=మూత్రపిండం count=1
    మెట్లు lemma=మెట్టు count=2
    మెళకువులు count=1
    మేలు count=4
    మైళ్లు lemma=మైలు count=1
    మొక్కజొన్నలు lemma=మొక్కజొన్న count=1
    మొదలు count=1
    మొలకలు lemma=మొలక count=2
    మోకాళ్ల lemma=మోకాలు count=1
    యోగాసనాల lemma=యోగాసనం count=2
    యోగాసనాలు lemma=యోగాసనం count=2
    రకరకాల lemma=రకరకాలు count=2
    రకాల lemma=రకం count=5
    రకాలు lemma=రకం count=3
    రక్తనాళాలు lemma=రక్తనాళం count=2
    రచనలు lemma=రచన count=1
    రత్తాలు count=4
    రాఘవులు lemma=రాఘవుడు count=1
    రాజపుత్రులూ lemma=రాజపుత్రుడు count=1
    రాజుగారి lemma=రాజు count=1
    రాజ్యాలు lemma=రాజ్యం count=1
    రాతలు lemma=రాత count=2
    రిపేరులు lemma=రిపేరు count=1
    రెమ్మలు lemma=రెమ్మ count=1
    రోగాల lemma=రోగం count=3
    రోగాలు lemma=రోగం count=10
    లంకెబిందెల lemma=లంకెబిందె count=1
    లంకెబిందెలు lemma=లంకెబిందె count=6
    లక్షణాలు lemma=లక్షణం count=1
    లవణాఅలు count=1
    లవణాలు lemma=లవణం count=3
    వడియాలు lemma=వడియం count=1
    వరలు lemma=వరడు count=1
    వసతులు lemma=వసతి count=2
    వాంతులు lemma=వాంతి count=1
    వాననీళ్లు lemma=వాననీరు count=1
    వార్నీస్లు count=1
    విటమినులు lemma=విటమిను count=1
    విడాకుల lemma=విడాకులు count=1
    విరోచనాలు lemma=విరోచనం count=1
    విలువలు lemma=విలువ count=1
    విల్లు count=1
    వెంట్రుకలు lemma=వెంట్రుక count=1
    శాలు lemma=శాల్ count=1
    శివార్లు lemma=శివారు count=1
    శ్రావణశుక్ల count=1
    సంగతులు lemma=సంగతి count=5
    సంగ్రహాలయాలు lemma=సంగ్రహాలయం count=1
    సంఘటనలే lemma=సంఘటన count=1
    సంపదలు lemma=సంపద count=1
    సంబంధాలు lemma=సంబంధం count=1
    సంసారాలు lemma=సంసారం count=1
    సత్రాల lemma=సత్రం count=1
    సర్వపాపాలు lemma=సర్వపాపం count=1
    సాధనాలు lemma=సాధనం count=1
    సాయిలు count=3
    సారాయిఅంగళ్లు count=1
    సార్లు lemma=సార్ count=2
    సాళ్ల lemma=సాలు count=1
    సీతాలు count=10
    సూర్యకిరణాలు lemma=సూర్యకిరణం count=2
    సెంట్ల lemma=సెంట్ count=2
    సెంట్లు lemma=సెంట్ count=1
    సోములు count=24
    స్థానాలు lemma=స్థానం count=1
    స్వయంసేవకులు count=1
    హిందువుల lemma=హిందువు count=1
    హిందువులు lemma=హిందువు count=1
    హింసలు lemma=హింస count=1
    హృదయాలు lemma=హృదయం count=1
    హెచ్చుతగ్గులు count=1

forms n number=pl|sg
    అత్తగారు lemma=అత్త count=2
    ఇన్స్పెక్టరుగారు count=1
    కంగారు count=2
    డాక్టరుగారు count=1
    పంతులుగారు lemma=పంతులు count=1
    రాజుగారు lemma=రాజు count=1
    సుబ్బయ్యగారు lemma=సుబ్బయ్య count=2

forms n number=sg
    అంకితం count=1
    అంతం count=1
    అంతరపంటగా count=1
    అంతర్జాతీయ lemma=అంతర్జాతీయం count=1
    అంతా count=6
    అందుబాటులోనిది lemma=అందుబాటు count=1
    అంబలి count=2
    అక్టోబరు count=4
    అక్షరదీపం count=1
    అక్షరాస్యత count=1
    అజీర్ణం count=1
    అజీర్తి count=1
    అడ్డు count=1
    అణగ lemma=అణగు count=1
    అత count=1
    అత్యాశ count=1
    అదుపు count=1
    అధికారం count=1
    అనవసరం count=1
    అనసూయ count=4
    అనాధ count=1
    అనుకూలము lemma=అనుకూలం count=1
    అనుభవం count=1
    అనువైనది lemma=అనువు count=1
    అన్నింటా count=2
    అన్యాయం count=1
    అభివృద్ధి count=1
    అమోనియాను count=1
    అమ్మాఉ lemma=అమ్మా_ఉ count=1
    అయిదేళ్లలోపు count=1
    అయినవీ lemma=అవ్వు count=1
    అయ్యా lemma=అయ్య count=1
    అరక్కోణం count=1
    అరబిక్ count=1
    అరలీటరు count=1
    అరెకరం count=1
    అర్జీ count=1
    అర్ధం count=1
    అలంకరణ count=1
    అలవాటు count=4
    అలాంటివారు lemma=అలాంటి count=1
    అలివేలుకూ count=1
    అల్లూరిసీతారామరాజు count=1
    అవతార lemma=అవతారం count=1
    అవిసె count=5
    అవీఇవీ count=1
    అసహ్యం count=1
    ఆందోళన count=1
    ఆంధ్రప్రదేశ్ count=3
    ఆటంకం count=1
    ఆడ count=3
    ఆడపిల్లలుకూడా lemma=ఆడపిల్ల count=1
    ఆడళ్లతో count=1
    ఆడవాళ్లం lemma=ఆడ count=1
    ఆత్మ count=1
    ఆదా count=2
    ఆదాయం count=11
    ఆదినాథ్ count=1
    ఆధారం count=1
    ఆపరేషన్ count=1
    ఆపరేషన్లుతప్ప count=1
    ఆయువుపట్టు count=1
    ఆరాధన count=1
    ఆరుగాలం count=1
    ఆరేళ్ళుకూడా count=1
    ఆరోగ్య lemma=ఆరోగ్యం count=2
    ఆరోగ్యకార్యకర్త count=1
    ఆరోజు count=1
    ఆర్థిక count=1
    ఆవనూనె count=1
    ఆవరణలో count=1
    ఆస్తి count=1
    ఆహార lemma=ఆహారం count=1
    ఇంకోసారి count=1
    ఇంగువ count=1
    ఇంజనీరింగ్ count=1
    ఇంటామె count=1
    ఇంటామెకు count=1
    ఇంటికప్పు count=1
    ఇంటికాడ lemma=ఇల్లు count=1
    ఇటుక count=1
    ఇతరత్రా count=1
    ఇద్దరి count=3
    ఇద్దరికీ count=1
    ఇద్దరూ lemma=ఇద్దరు count=2
    ఇలాహ్ count=1
    ఇల్లాలికీ lemma=ఇల్లాలు count=1
    ఇల్లి count=1
    ఇవన్నీ count=1
    ఈడు count=1
    ఈనగరం lemma=అంతకుపూర్వం count=1
    ఈరిపెన count=1
    ఈసారి count=1
    ఉత్తర lemma=ఉత్తరం count=4
    ఉత్తరప్రదేశ్ count=3
    ఉత్తరాంచల్ count=1
    ఉత్తరాన lemma=ఉత్తరం count=1
    ఉత్పత్తి count=2
    ఉత్సవం count=1
    ఉన్నవి lemma=ఉండు count=1
    ఉపయోగం count=1
    ఉమ్మనీరు count=1
    ఉమ్మసంచి count=1
    ఉమ్మి count=1
    ఉరంతా count=1
    ఊపిరి count=3
    ఊరివారి lemma=ఊరు count=2
    ఋజువు count=1
    ఎండుగడ్డి count=1
    ఎకరాపొలం count=1
    ఎక్కడైనా count=1
    ఎక్కువే lemma=ఎక్కు count=1
    ఎడం count=1
    ఎదురింటి lemma=ఎదురిల్లు count=1
    ఎదురు count=1
    ఎముకలగూడు count=1
    ఎరువు count=3
    ఎలాంటిదా lemma=ఎ count=1
    ఏకాగ్రత count=1
    ఏడోవారానికి count=1
    ఏనుగుసవారీ count=1
    ఏపని count=1
    ఏర్పాటు count=2
    ఏలిక count=2
    ఐతే count=1
    ఐనా count=1
    ఐరన్ count=1
    ఐసు count=1
    ఒకచోట count=1
    ఒకదానినొకటి count=1
    ఒకరి lemma=ఒకరు count=1
    ఒకరికింద lemma=ఒకరు count=1
    ఒకరిముఖంఒకరు count=1
    ఒకరు lemma=ఒకటి count=3
    ఒకర్ని count=1
    ఒకసారి count=13
    ఒకాయన count=1
    ఒకేసారి count=1
    ఒక్కరికైనా count=1
    ఒడ్డున lemma=ఒడ్డు count=3
    ఒత్తిడి count=2
    ఓసారి count=1
    కంచె count=2
    కంట count=1
    కంది count=2
    కచేరి count=1
    కట్నం count=1
    కనీసం count=1
    కన్నతండ్రి count=1
    కబురు count=1
    కమలాపురం count=1
    కర్చు count=1
    కలరా count=1
    కాంక్రీటు lemma=కాంక్రీట్ count=1
    కాంగ్రెస్ count=1
    కాంతం count=6
    కాకాసాహేబ్ count=2
    కాకినికూడా lemma=కాకి count=1
    కాడనుకూడా lemma=కాడ count=1
    కాన్పు count=2
    కాపు count=2
    కాపురం count=1
    కారం count=2
    కార్తీక lemma=కార్తీకం count=1
    కార్తీకపూర్ణిమ count=1
    కార్యకర్త count=1
    కాలపు lemma=కాలం count=1
    కాలవ count=1
    కాలుకు lemma=కాలు count=1
    కాలుని lemma=కాలుడు count=1
    కాలేజి count=1
    కాశ్మీరీగేట్ count=1
    కాశ్మీరు count=1
    కిలో count=1
    కిలోగ్రాము count=1
    కుంకుడు count=2
    కుండంతా lemma=కుండ్ count=1
    కుటుంబ lemma=కుటుంబం count=1
    కుడితి count=1
    కుమారుడు%2C lemma=కుమారుడు_ count=1
    కురుస count=1
    కుసుమ lemma=కుసుమం count=1
    కూలి count=3
    కేజ్ count=1
    కొంగు count=1
    కొంతకాలం count=1
    కొంతమంది count=1
    కొంప count=1
    కొత్తిమీర count=5
    కొరివి count=2
    కొలువు count=1
    కొవ్వు count=2
    కోడిమాంసం count=1
    కోత count=1
    కోయ count=1
    కోరిక count=2
    క్రీపూ count=1
    క్లోరిన్ count=1
    క్షయ count=3
    క్షేత్రం count=1
    ఖనిజ lemma=ఖనిజం count=4
    ఖరీదు count=2
    ఖర్చు count=5
    ఖర్చులకు count=1
    ఖాళీ count=1
    ఖాసిం count=1
    గంగ count=1
    గంగా lemma=గంగ count=4
    గంగానది count=3
    గంజి count=1
    గండమే lemma=గండం count=1
    గగనం count=1
    గడప count=1
    గడుక count=1
    గడ్డం count=1
    గఢ్‌ముక్తేశ్వర్ count=6
    గద్ద count=1
    గర్భం count=1
    గర్భవతి count=4
    గర్భాశయం count=1
    గర్వం count=1
    గలాటా count=2
    గాంధీజీ count=4
    గారాబం count=1
    గిరాకీ lemma=గిరాకి count=1
    గుంజ count=1
    గుంట count=1
    గుండెబలం count=1
    గుజ్జు count=3
    గుణం count=1
    గురక count=1
    గుహ count=1
    గేదే lemma=గేదె count=1
    గొడవ count=2
    గొప్పతనం count=1
    గోంగూర count=3
    గోగు count=1
    గోటి lemma=గోడు count=1
    గోపాలం count=9
    గోపాలంకు lemma=గోపాలం count=3
    గోపాలంను lemma=గోపాలం count=5
    గోపాలంనే lemma=గోపాలం count=1
    గోస count=1
    గ్రహం count=1
    చంద్రగిరి count=1
    చట్టం count=1
    చట్టంప్రకారం lemma=చట్టం count=1
    చట్టబద్ధం count=1
    చదరపు lemma=చదరం count=1
    చద్ది count=1
    చప్పుడు count=1
    చరఖా count=2
    చరిత్ర count=1
    చలనం count=1
    చలిదే lemma=చలిది count=1
    చాకిరీ count=1
    చింగీతరాయి count=1
    చింతచిగురు count=1
    చిక్_మాష్ count=1
    చిన్నతోటకూర count=1
    చిన్నా lemma=చిన్న count=1
    చిమ్మచీకటి lemma=న్ count=1
    చిరుతగాడు lemma=చిరుత count=1
    చిరునామ count=1
    చిరునామా count=1
    చీకటి count=4
    చీకూచింతా count=1
    చీటి count=5
    చీటీ lemma=చీటి count=2
    చీటీలో count=1
    చీము count=1
    చుక్కకూర count=2
    చూడి count=2
    చూడిది lemma=చూడి count=1
    చూపుడు count=1
    చెంగల్పట్టు count=1
    చెరి count=2
    చేటు count=1
    చేతివాటం count=1
    చేతివేళ్లను count=1
    చోట count=2
    చోటు count=4
    ఛాతీ count=1
    ఛాతీభాగం count=1
    జన lemma=జనం count=1
    జమ count=1
    జమా lemma=జమ count=1
    జమానత్ count=1
    జమీందారు count=2
    జమునాలాల్బజాజ్ count=2
    జరిమానా count=1
    జాకెట్ count=1
    జాతకం count=1
    జామచెట్టు count=1
    జాలి count=2
    జీతగాడే lemma=జీతగాడు count=3
    జీర్ణం count=1
    జీవహింస count=1
    జొన్న count=1
    జోర్హాత్ count=1
    టవున్లలో count=1
    టీచరమ్మ count=1
    టైలరు count=1
    టైలర్ count=2
    డాక్టరమ్మ count=5
    డీప్_లిట్టర్ count=1
    డీవార్మింగ్ count=1
    డుబ్బింగ్ count=1
    తడి count=5
    తనది count=1
    తరబడి count=2
    తరహా count=1
    తలంటి count=1
    తలంతా lemma=తల్ count=1
    తలకింద lemma=తల count=1
    తలుపుసందుల్లోనుంచి count=1
    తల్లికీ lemma=తల్లి count=1
    తల్లిదండ్రులు%2C lemma=తల్లిదండ్రులు_ count=1
    తవుడు count=1
    తాయెత్తు count=1
    తిజారా count=3
    తిరుగుబాటు count=1
    తీరిక count=3
    తీర్థంకరుడు count=1
    తీర్థగఢ్‍తోపాటు lemma=తీర్థగఢ్ count=1
    తులసి count=12
    తెగలమధ్య lemma=తెగ count=1
    తెలివి count=2
    తెల్లదొర count=2
    తెల్లబట్ట count=1
    తెల్లలెగ్_హార్న్ count=1
    తెల్లవారి count=1
    తేమ count=1
    తోటకూర count=2
    తోడు count=1
    తోపులాట count=1
    థైరామ్ count=1
    దక్షిణ lemma=దక్షిణం count=1
    దగ్గరగా count=3
    దడ count=1
    దమ్మిడీ lemma=దమ్మిడి count=1
    దమ్మిడీయే count=1
    దర్శనం count=1
    దవాఖానా count=2
    దశమినాడు count=1
    దాదాపు count=2
    దానం count=3
    దాయి count=1
    దారిగుండా lemma=దారి count=1
    దాసు count=3
    దిగంబర count=1
    దిగుబడి count=10
    దిష్టి count=1
    దీనిది lemma=ఇది count=1
    దీపదానం count=2
    దుమ్ము count=2
    దూరం count=2
    దూరానివి lemma=దూరం count=1
    దృశ్యం count=1
    దెబ్బ count=1
    దెయ్యం count=1
    దేవాలయ lemma=దేవాలయం count=1
    దేవాలయపు lemma=దేవాలయం count=1
    దేశానిది lemma=దేశం count=1
    దోసకాయల్లె count=1
    ద్వాదశ lemma=ద్వాదశం count=2
    ధరగలవయితే count=1
    నడక count=2
    నయం count=5
    నరసయ్య count=1
    నలుసు count=1
    నవీన lemma=నవీనం count=1
    నాగమల్లి count=2
    నాగాపురం count=1
    నాజూగ్గా count=1
    నాడి count=1
    నాడు count=1
    నామాట count=1
    నాయన count=9
    నార count=1
    నాలుగవ lemma=నాలుగు count=1
    నాలుగవవంతు count=1
    నాలుగోస్థానం count=1
    నిండా lemma=నిండు count=1
    నిట్టూర్పు count=3
    నిధి count=1
    నిర్ణయం count=1
    నిలవ count=3
    నీడ count=1
    నీరసం count=1
    నూగు count=1
    నెత్తిన lemma=నెత్తి count=2
    నెప్పి count=1
    నెమ్మది count=1
    నెయిదిబ్బల్లోని count=1
    నేరం count=1
    నేలపైన lemma=నేల count=1
    నేలమీదనుంచే count=1
    నేలల్లోను count=2
    నోట count=3
    ప lemma=పం count=1
    పంటకాలం count=2
    పందెం count=1
    పక్షవాతం count=2
    పగ count=4
    పచ్చిమేత count=1
    పటుత్వం count=1
    పట్టణ lemma=పట్టణం count=1
    పట్నం count=2
    పతంగి count=1
    పనంతా lemma=పన్ count=1
    పనివారికికూడా count=1
    పనీ lemma=పని count=2
    పనీపాట count=1
    పనులుఅన్నీ count=1
    పమిట count=1
    పరగడుపున lemma=పరగడుపు count=2
    పరికరం count=1
    పరిగె count=1
    పరిచయం count=1
    పర్యాటక lemma=ఆంధ్రప్రదేశ్ count=1
    పర్వతప్రాంతం count=1
    పలకాబలపం count=1
    పలు count=1
    పలుగు count=1
    పల్లిచెక్క count=1
    పాడిగట్టా count=1
    పాతకాలం count=1
    పాదయాత్ర count=1
    పాదాభిషేకం count=1
    పార count=1
    పార్టీ count=2
    పార్లమెంట్ count=1
    పార్వతీదేవి count=1
    పాలనురుగు count=1
    పాలుపళ్ళు count=1
    పాలేరు count=2
    పావడా lemma=పావడ count=1
    పావురమలె count=1
    పిచికారీ count=3
    పినతండ్రి count=2
    పిప్పి count=1
    పిలక count=1
    పిల్లాడు count=1
    పివినరసింహారావు lemma=పి count=1
    పీర్హుస్సేన్ count=2
    పుట్టతేనె count=1
    పుణ్యక్షేత్రం count=1
    పుదీనా count=1
    పున్నమి count=1
    పురుటి lemma=పురుడు count=1
    పురుడు count=2
    పురుష lemma=పురుషుడు count=1
    పుల్లబచ్చలి count=1
    పూజార్చన count=1
    పూట count=2
    పూత count=3
    పూర్తిభాగంలో count=1
    పెంపంకంలో count=1
    పెంపకం count=2
    పెంపకమే lemma=పెంపకం count=1
    పెట్టుబడి count=1
    పెత్తనం count=1
    పెద్దనాయన lemma=పెద్దన count=1
    పెద్దా lemma=పెద్ద count=1
    పెద్ధవాళ్లకే count=1
    పెన్సిల్ count=2
    పెర count=1
    పెరడంతా count=2
    పేకాట count=1
    పేడ count=3
    పేదవాళ్లం lemma=పేదవాడు count=1
    పేదోళ్లం count=1
    పైటా lemma=పైట count=1
    పైపంచె count=2
    పొట్టు count=3
    పొడవు count=1
    పొడి count=1
    పొదుగు count=1
    పొయ్యి count=1
    పొరుగూరు count=1
    పొలిమేర count=1
    పోత count=1
    పోలిసు count=1
    పోలీసుచర్యద్వారా lemma=పోలీసుచర్య count=1
    పోషక lemma=పోషకం count=1
    పోషణ count=1
    పౌడరు count=1
    పౌరాణిక lemma=పౌరాణికం count=1
    పౌర్ణమి count=1
    ప్రకారం count=1
    ప్రక్షాలన lemma=ప్రక్షాలనం count=1
    ప్రఖ్యాత lemma=ప్రఖ్యాతం count=1
    ప్రతిరోజు count=1
    ప్రతిసారి count=1
    ప్రభావం count=1
    ప్రభువు count=1
    ప్రముఖమైనది lemma=ప్రముఖం count=1
    ప్రవాహం count=1
    ప్రస్తుత lemma=ప్రస్తుతం count=1
    ప్రాణం count=1
    ప్రొటీను count=1
    ఫజ్జా count=2
    ఫాజ్జా count=1
    ఫాల్గుణ lemma=ఫాల్గుణం count=1
    ఫిబ్రవరి count=1
    ఫీడు count=4
    ఫీర్హుస్సేను count=1
    ఫీర్హుస్సేన్ count=1
    ఫోటో count=1
    బంకమట్టి count=1
    బంగారయ్య count=2
    బడుల్లో count=1
    బతుకుతెరువుకోసం count=1
    బల lemma=బలం count=1
    బలమైంది count=1
    బస్తీ count=1
    బహుజన count=1
    బాకీ count=2
    బాకీలకింద lemma=బాకీ count=1
    బాధైనా count=1
    బాధ్యత count=1
    బాపూ lemma=బాపు count=4
    బావిస్టన్ count=1
    బాహుబలి count=2
    బిచ్చగాడు count=3
    బిడ్డతల్లులుకూడా lemma=బిడ్డతల్లి count=1
    బీపి count=1
    బీరువా count=1
    బుట్టలోంచి count=1
    బుద్ధి count=1
    బువ్వ count=1
    బెంగుళూరు count=2
    బెండ count=1
    బెణుకుడు count=1
    బొట్టు count=1
    బొడ్డు count=3
    బొప్పాయి count=11
    బొర్డో count=1
    బోరింగు lemma=బోరింగ్ count=1
    బోర్డో lemma=బోర్డు count=1
    బ్యాంక్ను count=1
    బ్రాయిలర్ count=1
    బ్రిటిషువారు lemma=బ్రిటిషు count=1
    బ్రూడర్ count=2
    బ్లీచింగు lemma=బ్లీచింగ్ count=1
    భక్త lemma=భక్తులు count=1
    భక్తి count=1
    భగవంతుడు count=1
    భాగం count=3
    భారత lemma=భారతం count=1
    భారతమాతకీజై count=1
    భార్య%2C lemma=భార్య_ count=1
    భూమయి count=1
    మంచాన lemma=మంచం count=1
    మంచికే lemma=మంచి count=2
    మంచికోడి count=1
    మంచికోడిని count=1
    మంచితనం count=1
    మంచిదే lemma=మంచిది count=1
    మంచు count=1
    మంచోడు count=1
    మంత్రం count=1
    మకాం count=1
    మగ count=1
    మగడు count=1
    మగపిల్లలలాగా count=1
    మగపిల్లవాడు count=2
    మచ్చ count=1
    మట్టుబచ్చలి count=1
    మడుగు count=4
    మతి count=1
    మధుర lemma=మధురం count=1
    మనదేశం count=1
    మనస్సు count=2
    మనువు count=1
    మనూ count=1
    మనూని count=1
    మన్యం count=1
    మరునాడు count=1
    మరుసటి count=2
    మరొకసారి count=2
    మరోసారి count=1
    మలబద్దకం count=1
    మల్లి count=4
    మల్లుదొరను count=1
    మహత్యం count=2
    మహాభారత lemma=మహాభారతం count=1
    మహిమ count=1
    మాదిరి count=1
    మానవుడు count=2
    మానసిక count=2
    మామ్_చూ count=1
    మాయ count=1
    మాయావతి count=1
    మార్గం count=2
    మాలినవి lemma=మాలు count=1
    మాహత్యం count=1
    మిగతాఎకరం count=1
    మిగతాభాగం count=1
    మిరప count=1
    మిరిపకాయలతో count=1
    మిశ్రమం count=2
    మీగడ count=1
    మీరట్ count=2
    మీసం count=1
    ముందడుగు count=1
    ముందుంజ count=1
    ముక్క count=1
    ముక్తి count=2
    ముఖ్యం count=2
    ముఖ్యమంత్రి count=2
    ముఖ్యవిషయం count=1
    ముగ్గు count=1
    ముడి count=2
    ముడుపు count=1
    ముద్దు count=1
    మునగ count=10
    మునగచెట్టు count=1
    మునగరకం count=1
    మునగాకు count=1
    మురుగు count=1
    ముల్లె count=1
    ముసలావిడ count=1
    ముసిలిదాని count=1
    ముసిలిది count=1
    మూట count=6
    మూటలతోపాటు lemma=మూట count=1
    మూత count=1
    మూర count=1
    మూలం count=1
    మూలాధారం count=1
    మెజారిటీ count=1
    మెట్ట count=1
    మెదడు count=2
    మెయ్య lemma=మెయ్యి count=1
    మేత count=6
    మైదాన lemma=మైదానం count=1
    మొగనితోనే count=1
    మొగుడు count=4
    మొగుడే lemma=మొగుడు count=1
    మొత్తం count=2
    మొదటివారంలో count=1
    మొదటిసారి count=1
    మొహం count=2
    మొహన్ count=1
    మోక్షం count=1
    మోహం count=1
    యజ్ఞం count=1
    యమునా lemma=యమున count=2
    యాదగిరి count=3
    యాదగిరిది lemma=యాదగిరి count=1
    యోగాభ్యాసం count=1
    రంగడి lemma=రంగడు count=2
    రంగడు count=5
    రంగులరాట్నం count=1
    రంధ్రం count=1
    రకం count=9
    రక్తపోటు count=7
    రఫియా count=1
    రబీ count=1
    రమ count=8
    రమణ count=1
    రశీదు count=1
    రహమాన్ count=1
    రాగి count=1
    రాజకీయ lemma=రాజకీయం count=1
    రాజలింగు count=4
    రాజలింగుది lemma=రాజలింగు count=1
    రాజ్యం count=1
    రాతిముక్క count=1
    రాత్రిపూట count=1
    రాత్రివేళ count=1
    రామయ్య count=8
    రామరాజు count=4
    రాములుది lemma=రాములు count=1
    రాష్ట్ర lemma=రాష్ట్రం count=2
    రుచి count=3
    రెండవది lemma=రెండవ count=1
    రెండిటికి count=1
    రెండేళ్లముందు lemma=రెండేళ్లు count=1
    రెట్ట count=2
    రే count=1
    రేచీకటి count=2
    రొమ్ము count=1
    రోగం count=5
    రోగాలతోబాటు lemma=రోగం count=1
    రోజున lemma=రోజు count=1
    రోషం count=1
    లంక count=1
    లక్సర్ count=1
    లచ్చన్న count=1
    లాభదాయకం count=1
    లాహోర్ count=4
    లింగం count=1
    లోటు count=2
    లోపం count=1
    లోయ count=1
    వ count=3
    వంటికి count=1
    వంతు count=1
    వంతుడు lemma=వంత count=1
    వంశం count=1
    వక్క count=1
    వత్తిడి count=2
    వయస్సంతా count=1
    వయస్సు count=1
    వరుస count=1
    వర్ణన count=1
    వర్షాధారం count=1
    వల్లభ count=1
    వల్లభభాయి count=1
    వస్తువేదో lemma=వస్తువు count=1
    వాడకం count=2
    వాతావరణం count=1
    వారంవాషం count=1
    వారసత్వం count=1
    వార్షిక lemma=వార్షికం count=1
    వాళ్లది lemma=వాళ్లు count=3
    వాళ్లింట్లో count=1
    వింధ్యపర్వత count=1
    విధమైన lemma=విధం count=1
    విబూది count=2
    విముక్తులౌతారు lemma=విముక్తుడు count=1
    విలీనం count=1
    విలువ count=1
    వివాహ lemma=వివాహం count=1
    విశేష lemma=విశేషం count=1
    విశేషం count=1
    వీధికు lemma=వీధి count=1
    వీపు count=2
    వీర్య lemma=వీర్యం count=1
    వీలయినవే lemma=వీలవ్వు count=1
    వీళ్లందరికీ lemma=వీళ్లందరు count=1
    వృద్ధి count=1
    వృధా count=1
    వెంకట count=1
    వెంకటరాజు count=1
    వెంకటాపురం count=1
    వెంట్రుక count=1
    వెగటు count=1
    వెదురు count=1
    వెలుతురు count=5
    వేప count=1
    వేపచెట్టు count=2
    వేరుసెనగ count=1
    వేలంత count=1
    వైఎస్రాజశేఖరరెడ్డి lemma=వై count=1
    వైద్యం count=3
    వైర్_మెష్ count=1
    వ్యాధినిరోధక count=1
    వ్యాప్తి count=2
    శంకర lemma=శంకరుడు count=1
    శంకరం count=2
    శతాబ్దంయొక్క lemma=శతాబ్దం count=1
    శని count=1
    శరీర lemma=శరీరం count=1
    శవం count=1
    శాతం count=7
    శాపం count=2
    శారద count=2
    శారీరక lemma=శారీరకం count=1
    శాస్త్రీయ count=4
    శిలాక్షరమే lemma=శిలాక్షరం count=1
    శివ count=3
    శివవల్లభపురం count=1
    శిశువు count=2
    శ్రద్ధ count=2
    శ్రద్ధాంజలి count=1
    శ్రీకృష్ణ count=1
    శ్రీచంద్ర count=1
    శ్రేయాంష count=1
    షావుకారు count=2
    షాహెబును count=1
    సంకరజాతివి lemma=సంకరజాతి count=2
    సంఖ్య count=1
    సంగతి count=3
    సంఘ lemma=సంఘం count=1
    సంతకం count=1
    సంతానహీనురాలిని count=1
    సంతానోత్పత్తి count=1
    సందేహం count=1
    సంపద count=1
    సంపాదన count=2
    సంపాదనా lemma=సంపాదన count=1
    సంపూర్ణ lemma=సంపూర్ణం count=1
    సంరక్షణ count=1
    సంస్కృత lemma=సంస్కృతం count=1
    సగం count=2
    సగమే lemma=సగం count=1
    సత్త్రియ count=2
    సద్దికూడు count=1
    సప్తమిన lemma=సప్తమి count=1
    సమాజవాదీ lemma=సమాజం count=1
    సమానం count=3
    సమానమే lemma=సమానం count=1
    సరఫరా count=1
    సరిహద్దు count=1
    సర్దుబాటు count=1
    సహజం count=1
    సాంద్రత count=1
    సాంస్కృతిక lemma=సాంస్కృతికం count=1
    సాక్షి count=1
    సాగు count=2
    సాధువు count=8
    సాయంకాలం count=3
    సారి count=5
    సావడి count=1
    సాహస lemma=సాహసం count=1
    సిపాయి count=1
    సిఫారసు count=1
    సిమెంటు count=2
    సిరిపురం count=5
    సీటు count=2
    సీతాలుదే lemma=సీతాలు count=1
    సుందరాంగుడు count=1
    సుఖం count=2
    సున్నపురాళ్ళ lemma=సున్నపురాయి count=1
    సున్నపురాళ్ళు lemma=సున్నపురాయి count=1
    సుమారు count=4
    సులువే lemma=సులువు count=1
    సూరిబాబు count=1
    సెలవురోజుల్లో count=1
    సైజు count=2
    సోమయశుడు count=1
    స్టేషన్ count=1
    స్తంభం count=1
    స్వభావం count=1
    స్వరూపం count=1
    హత్య count=1
    హరిద్వార్ count=1
    హారం count=1
    హిందూ count=2
    హైందవ count=1
    హైకోర్టు count=1

forms n suffix=కంటే number=sg
    ఇటువంటివాడికంటే lemma=ఇటువంటి count=1

forms n suffix=కి number=pl
    కోడిపిల్లలకి lemma=కోడిపిల్ల count=1
    చంటిపిల్లలకు lemma=చంటిపిల్ల count=1
    జనావాసాలకు lemma=జనావాసం count=1
    జీవులకు lemma=జీవి count=1
    తాళ్లకి lemma=తాడి count=1
    తెల్లదొరలకు lemma=తెల్లదొర count=1
    దక్షిణాలకు lemma=దక్షిణం count=1
    పగుళ్లకు lemma=పగులు count=1
    పిలకలకు lemma=పిలక count=2
    భాగాలకూ lemma=భాగం count=1
    మంచినీళ్లకు lemma=మంచినీరు count=1
    మంచినీళ్లకే lemma=మంచినీరు count=1
    మైళ్లకు lemma=మైలు count=1
    రోగాలకు lemma=రోగం count=2
    సందులకు lemma=సందు count=1
    హిందువులకు lemma=హిందువు count=1

forms n suffix=కి number=sg
    అంగడికి lemma=అంగడి count=2
    అనసూయకు lemma=అనసూయ count=2
    అలివేలుకు lemma=అలివేలు count=2
    ఆంధ్రప్రదేశ్కు lemma=ఆంధ్రప్రదేశ్ count=1
    ఆకసానికి lemma=ఆకసం count=1
    ఆత్మశాంతికి lemma=ఆత్మశాంతి count=1
    ఆస్పత్రికి lemma=ఆస్పత్రి count=1
    ఇరుగుపొరుగువారికి lemma=ఇరుగుపొరుగువారు count=1
    ఎండుగడ్డికి lemma=ఎండుగడ్డి count=1
    ఒంటికి lemma=ఒల్లు count=1
    ఒకామెకు lemma=ఒకామె count=1
    కండక్టరుకి lemma=కండక్టర్ count=1
    కాపుకు lemma=కాపు count=1
    కునుకు count=1
    కూలికి lemma=కూలి count=1
    కూలిపనికి lemma=కూలిపని count=1
    కోతకు lemma=కోత count=3
    గంగులుకు lemma=గంగులు count=1
    గట్టుకు lemma=గట్టు count=1
    గుర్తుకు lemma=గుర్తు count=1
    గౌరికి lemma=గౌరి count=1
    చాలామందికి lemma=చాలామంది count=1
    చిరాకు count=1
    చేనుకు lemma=చేను count=1
    జాతరకు lemma=జాతర count=1
    టీచరమ్మకు lemma=టీచరమ్మ count=1
    తమవారికి lemma=తమవారు count=1
    తాజ్మహల్కు lemma=తాజ్మహల్ count=1
    తీర్థానికి lemma=తీర్థం count=1
    తులసికి lemma=తులసి count=5
    తేయాకు count=1
    దవాఖానాకు lemma=దవాఖానా count=1
    దాణాకు lemma=దాణా count=2
    దాసుకు lemma=దాసు count=2
    దిక్కు count=1
    దీపావళికి lemma=దీపావళి count=1
    దొడ్డికి lemma=దొడ్డి count=2
    నడిరాత్రికి lemma=నడిరాత్రి count=1
    నరసయ్యకు lemma=నరసయ్య count=1
    నాయనకు lemma=నాయన count=3
    నాలికి lemma=నాలి count=1
    నివారణకు lemma=నివారణ count=1
    నీడకు lemma=నీడ count=1
    నృత్యానికి lemma=నృత్యం count=2
    పలుకూ lemma=పలుకు count=1
    పిండానికి lemma=పిండం count=1
    పుదీనాకు lemma=పుదీనా count=1
    పెంపకానికి lemma=పెంపకం count=1
    పొగాకు count=3
    పొరుగింటికి lemma=పొరుగిల్లు count=1
    పోషణకు lemma=పోషణ count=1
    ప్రదర్శనకు lemma=ప్రదర్శన count=1
    ప్రస్తుతానికి lemma=ప్రస్తుతం count=1
    ఫజ్జాకి lemma=ఫజ్జా count=1
    బస్తీకి lemma=బస్తీ count=1
    భగవంతునికి lemma=భగవంతుడు count=1
    భాగానికి lemma=భాగం count=1
    మరొకరికి lemma=మరొకరు count=1
    మురికి count=3
    మొత్తానికి lemma=మొత్తం count=1
    రమకు lemma=రమ count=5
    రమణకు lemma=రమణ count=1
    రాజలింగుకు lemma=రాజలింగు count=2
    రామయ్యకు lemma=రామయ్య count=1
    రామరాజుకు lemma=రామరాజు count=1
    రాములుకు lemma=రాములు count=4
    రుచికి lemma=రుచి count=1
    వంటచెరకు count=1
    వత్తిడికి lemma=వత్తిడి count=1
    విత్తనశుద్ధికి lemma=విత్తనశుద్ధి count=1
    వ్యవస్థకు lemma=వ్యవస్థ count=1
    శాంతికి lemma=శాంతి count=1
    షాపుకు lemma=షాపు count=1
    షావుకారుకు lemma=షావుకారు count=1
    సంఘానికి lemma=సంఘం count=1
    సంప్రదాయానికి lemma=సంప్రదాయం count=1
    సరుకు count=2
    సాగుకు lemma=సాగు count=3
    సీతారామరాజుకు lemma=సీతారామరాజు count=1
    సీతాలుకు lemma=సీతాలు count=5
    సీతాలుకే lemma=సీతాలు count=1
    సోమయ్యకు lemma=సోమయ్య count=1
    సోములుకు lemma=సోములు count=13
    సోములుకూ lemma=సోములు count=1
    స్థితికి lemma=స్థితి count=1
    హక్కు lemma=న్ count=1
    హస్తినాపురానికి lemma=హస్తినాపురం count=2
    హెక్టారుకు lemma=హెక్టారు count=2

forms n suffix=కోసం number=sg
    మూటకోసం lemma=మూట count=1

forms n suffix=గా number=pl
    ఆర్యులుగా lemma=ఆర్యుడు count=1
    వర్గాలుగా lemma=వర్గం count=1
    విభాగాలుగా lemma=విభాగం count=1
    వృక్షాలుగా lemma=వృక్షం count=1

forms n suffix=గా number=sg
    అనుకూలంగా lemma=అనుకూలం count=1
    ఆడామగా count=2
    కళారూపంగా lemma=కళారూపం count=1
    కేంద్రంగా lemma=కేంద్రం count=1
    తక్కువగా lemma=తక్కువ count=1
    నిండుగా lemma=నిండు count=1
    నృత్యంగా lemma=నృత్యం count=1
    ప్రధానంగా lemma=ప్రధానం count=1
    బృందంగా lemma=బృందం count=1
    ముఖ్యమంత్రిగా lemma=ముఖ్యమంత్రి count=1
    రాజధానిగా lemma=రాజధాని count=1
    రారాజుగా lemma=రారాజు count=1
    వంటచెరుకుగా lemma=వంటచెరుకు count=1
    వాలంటీరుగా lemma=వాలంటీరు count=1
    విధంగా lemma=విధం count=4
    విపరీతంగా lemma=విపరీతం count=1
    సమానంగా lemma=సమానం count=1
    సులభంగా lemma=సులభం count=1
    సొంతంగా lemma=సొంతం count=1

forms n suffix=చేత number=sg
    ఎడమచేత lemma=ఎడమ count=1

forms n suffix=తో number=pl
    ఆడళ్లతో count=1
    కాన్పులతో lemma=కాన్పు count=2
    కొలతలతో lemma=కొలత count=1
    ద్రావిడులతో lemma=ద్రావిడుడు count=1
    పైసలతో lemma=పైస count=1
    పోలికలతో lemma=పోలిక count=1
    ప్రాణాలతో lemma=ప్రాణం count=1
    మాత్రలతో lemma=మాత్ర count=1
    విరేచనాలతో lemma=విరేచనం count=1

forms n suffix=తో number=sg
    అనసూయతో lemma=అనసూయ count=2
    అలసటతో lemma=అలసట count=1
    ఓపికతో lemma=ఓపిక count=1
    కాన్పుతో lemma=కాన్పు count=1
    కోయదండుతో count=2
    గర్భంతో lemma=గర్భం count=2
    గాంధీజీతో lemma=గాంధీజీ count=1
    గోంగూరతో lemma=గోంగూర count=1
    గోపాలంతో lemma=గోపాలం count=2
    చూడితో lemma=చూడి count=1
    తుండుతో lemma=తుండు count=1
    తులసితో lemma=తులసి count=1
    దర్శనంతో lemma=దర్శనం count=1
    దర్శనంతోనే lemma=దర్శనం count=1
    దిగులుతో lemma=దిగులు count=1
    దూదితో lemma=దూది count=1
    నాయనతో lemma=నాయన count=1
    నేపాల్తో lemma=నేపాల్ count=1
    పెట్టుబడితో lemma=పెట్టుబడి count=1
    బాపూజీతో lemma=బాపూజీ count=1
    మిశ్రమంతో lemma=మిశ్రమం count=1
    మోహశోభతో lemma=మోహశోభ count=1
    రెట్టతో lemma=రెట్ట count=1
    రోగంతో lemma=రోగం count=1
    శోకంతో lemma=శోకం count=1
    శ్రమతో lemma=శ్రమ count=1
    సోములుతో lemma=సోములు count=2

forms n suffix=దగ్గర number=pl
    వృక్షాలదగ్గర lemma=వృక్షం count=1

forms n suffix=దగ్గర number=sg
    తెల్లవారిదగ్గర lemma=తెల్లవారి count=1

forms n suffix=ని number=pl
    ఆడపిల్లను lemma=ఆడపిల్ల count=5
    ఆడపిల్లనే lemma=ఆడపిల్ల count=1
    ఆవాలను lemma=ఆవాలు count=2
    కంకాలని lemma=కంకం count=1
    కణాలను lemma=కణం count=1
    కాసులను lemma=కాసు count=1
    కుప్పలను lemma=కుప్ప count=1
    గొట్టాలను lemma=గొట్టం count=1
    గోగులను lemma=గోగు count=1
    జ్వాలలను lemma=జ్వాల count=1
    తెల్లదొరలను lemma=తెల్లదొర count=2
    దుంపలను lemma=దుంప count=1
    పర్యాటకులను lemma=పర్యాటకులు count=1
    పాడిగేదెలను lemma=పాడిగేదె count=1
    పాదాలను lemma=పాదం count=1
    పొల్లను lemma=పొల్ల count=1
    బతుకుల్ని lemma=బతుకు count=2
    మడతలను lemma=మడత count=1
    మూటలను lemma=మూట count=1
    మెట్లను lemma=మెట్టు count=1
    యాత్రికులను lemma=యాత్రికుడు count=1
    వక్కలను lemma=వక్క count=1
    విడాకులను lemma=విడాకులు count=1
    విలువలను lemma=విలువ count=1

forms n suffix=ని number=sg
    అగ్ని count=2
    అజీర్తిని lemma=అజీర్తి count=1
    అభిమానాన్ని lemma=అభిమానం count=1
    అవిసెను lemma=అవిసె count=1
    ఆకుకూరను lemma=ఆకుకూర count=1
    ఆడదాని lemma=ఆడదా count=1
    ఆపరేషను count=1
    ఆలిని lemma=ఆలి count=1
    ఆవనూనెను lemma=ఆవనూనె count=1
    ఇంటిపని count=1
    ఒంటరిదాన్ని lemma=ఒంటరి count=1
    ఒంటిని lemma=ఒల్లు count=1
    కధను lemma=కధ count=1
    కుమార్తెను lemma=కుమార్తె count=1
    గవర్నమెంటును lemma=గవర్నమెంటు count=1
    గూని count=1
    గొడ్డును lemma=గొడ్డు count=2
    చదును count=2
    చోటనే lemma=చోట count=1
    జమీందారును lemma=జమీందారు count=1
    జలాశయాన్ని lemma=జలాశయం count=1
    టీకాను lemma=టీకా count=1
    తులసిని lemma=తులసి count=4
    తెగులును lemma=తెగులు count=1
    తెలివిని lemma=తెలివి count=1
    తెల్లవారిని lemma=తెల్లవారి count=1
    తేమను lemma=తేమ count=1
    దమ్మిడీని lemma=దమ్మిడి count=1
    దాణాను lemma=దాణా count=2
    నత్రజని count=2
    నాయనను lemma=నాయన count=2
    నారను lemma=నార count=1
    నృత్యాన్ని lemma=నృత్యం count=2
    పిండాన్ని lemma=పిండం count=1
    పిచ్చివాణ్ణి lemma=పిచ్చివాడు count=1
    పెద్దమనిషిని lemma=పెద్దమనిషి count=1
    పోదన్పురాన్ని lemma=పోదన్పురం count=1
    ప్రోటీను count=1
    ఫజ్జాని lemma=ఫజ్జా count=1
    ఫజ్జాను lemma=ఫజ్జా count=3
    బిచ్చగాడిని lemma=బిచ్చగాడు count=1
    బీదవాణ్ణి lemma=బీదవాడు count=1
    బోను count=1
    భగవానుని lemma=భగవాన్ count=5
    భావనని lemma=భావన count=1
    మిషను count=2
    మూటను lemma=మూట count=2
    యూరియాను lemma=యూరియా count=1
    రమను lemma=రమ count=2
    రాతిముక్కను lemma=రాతిముక్క count=2
    రాములును lemma=రాములు count=1
    లైను count=2
    వారిద్దరిని lemma=వారిద్దరు count=1
    శంకరుణ్ణి lemma=శంకరుడు count=1
    శవాన్ని lemma=శవం count=2
    శాంతిని lemma=శాంతి count=1
    సంగతిని lemma=సంగతి count=1
    సంపదను lemma=సంపద count=1
    సరుకుని lemma=సరుకు count=1
    సర్వస్వాన్ని lemma=సర్వస్వం count=1
    సీతారామరాజును lemma=సీతారామరాజు count=3
    సీతాలును lemma=సీతాలు count=5
    సొమ్మును lemma=సొమ్ము count=1
    సోములును lemma=సోములు count=3
    హనుమంతుని lemma=హనుమంతు count=1
    హారాన్ని lemma=హారం count=1

forms n suffix=నుంచి number=sg
    ఆనాటినుండి lemma=ఆనాడు count=1
    కోతనుంచి lemma=కోత count=1
    గుహలోనుండి lemma=గుహ count=1
    పునర్జన్మనుంచి lemma=పునర్జన్మ count=1
    రంధ్రంలోనుంచి lemma=రంధ్రం count=1

forms n suffix=మీద number=pl
    దుంపలమీద lemma=దుంప count=1
    పచ్చిపాలమీద lemma=పచ్చిపాలు count=1
    మెట్లమీద lemma=మెట్టు count=1

forms n suffix=మీద number=sg
    నెత్తిమీద lemma=నెత్తి count=1
    పొట్టమీద lemma=పొట్ట count=1
    భాగంమీద lemma=భాగం count=1
    మూటమీద lemma=మూట count=1

forms n suffix=లా number=sg
    కాపలా count=1
    గూడులాగా lemma=గూడు count=1
    జాగాలా lemma=జాగా count=1
    బంగళాలా lemma=బంగళా count=1
    బొంగరంలా lemma=బొంగరం count=1
    వారధిలా lemma=వారధి count=1

forms n suffix=లో number=pl
    అభయారణ్యాలలో lemma=అభయారణ్యం count=1
    ఆకుకూరల్లో lemma=ఆకుకూర count=2
    ఉత్సవాలలో lemma=ఉత్సవం count=1
    కుప్పల్లో lemma=కుప్ప count=1
    కోటలలో lemma=కోట count=1
    గుడ్డలలోనే lemma=గుడ్డ count=1
    చాళ్లలో lemma=చాలు count=1
    జ్యోతిర్లింగాలలో lemma=జ్యోతిర్లింగం count=1
    జ్యోతిర్లింగాల్లో lemma=జ్యోతిర్లింగం count=1
    తీర్థంకరులలో lemma=తీర్థంకరులు count=1
    దశలలో lemma=దశ count=1
    పరిశ్రమలలో lemma=పరిశ్రమలు count=2
    పాకాలలో lemma=పాకం count=1
    పుణ్యక్షేత్రములలో lemma=పుణ్యక్షేత్రం count=1
    ప్రదేశాలలో lemma=ప్రదేశం count=1
    మొలలోనే lemma=మొల count=1
    రక్తనాళాలలో lemma=రక్తనాళం count=1
    వరసలలో lemma=వరసల count=1
    వాతావరణాల్లో lemma=వాతావరణం count=1
    సందర్భాలలో lemma=సందర్భం count=1
    సత్రాలలో lemma=సత్రం count=1
    సాళ్లలో lemma=సాలు count=1
    సెంట్లలో lemma=సెంట్ count=2

forms n suffix=లో number=sg
    అందుబాటులో lemma=అందుబాటు count=3
    అంబలిలో lemma=అంబలి count=1
    అదుపులో lemma=అదుపు count=1
    అనతికాలంలోనే lemma=అనతికాలం count=1
    అస్సాంలో lemma=అస్సాం count=1
    ఆంధ్రప్రదేశ్లో lemma=ఆంధ్రప్రదేశ్ count=1
    ఆదాయంలో lemma=ఆదాయం count=1
    ఉత్పత్తిలో lemma=ఉత్పత్తి count=1
    ఎకరాలో lemma=ఎకరా count=1
    కాజీరంగాలో lemma=కాజీరంగా count=1
    కాల్వలో lemma=కాల్వ count=1
    కాశీలో lemma=కాశీ count=1
    కిరసనాయిలులో lemma=కిరసనాయిలు count=1
    కేంద్రంలో lemma=కేంద్రం count=1
    క్షేత్రంలో lemma=క్షేత్రం count=3
    గంగలో lemma=గంగ count=2
    గఢ్ముక్తేశ్వరులో lemma=గఢ్ముక్తేశ్వరు count=1
    గఢ్‌ముక్తేశ్వర్లో lemma=గఢ్‌ముక్తేశ్వర్ count=1
    గుంటూరులో lemma=గుంటూరు count=1
    గోతిలో lemma=గోయి count=2
    చతుర్మాసంలో lemma=చతుర్మాసం count=1
    చిటికెలో lemma=చిటికె count=1
    చిన్నతనంలో lemma=చిన్నతనం count=1
    చీటిలో lemma=చీటి count=1
    జనసందోహంలో lemma=జనసందోహం count=1
    జనసాంద్రతలో lemma=జనసాంద్రత count=2
    జనాభాలో lemma=జనాభా count=3
    జాతకంలోనే lemma=జాతకం count=1
    జేబులోనే lemma=జేబు count=1
    జైనదేవాలయంలో lemma=జైనదేవాలయం count=1
    తయారీలో count=2
    తిజారాలో lemma=తిజారా count=1
    తొందరలో lemma=తొందర count=1
    తొట్టిలో lemma=తొట్టి count=1
    తోపులాటలో lemma=తోపులాట count=1
    దవాఖానాలో lemma=దవాఖానా count=6
    దశలో lemma=దశ count=1
    దాణాలో lemma=దాణా count=3
    దూరంలో lemma=దూరం count=1
    నృత్యంలో lemma=నృత్యం count=1
    పట్టిలో lemma=పట్టి count=2
    పరదేశంలోనే lemma=పరదేశం count=1
    పసితనంలోనే lemma=పసితనం count=1
    పాకలో lemma=పాక count=2
    పురాణంలో lemma=పురాణం count=1
    పెరటిలో lemma=పెరడు count=4
    పేపర్లో lemma=పేపర్ count=1
    ప్రదేశంలో lemma=ప్రదేశం count=1
    ప్రాంగణంలో lemma=ప్రాంగణం count=1
    బిహూలో lemma=బిహూ count=1
    బీరువాలో lemma=బీరువా count=1
    మడిలో lemma=మడి count=1
    మతంలో lemma=మతం count=1
    మనదేశంలో lemma=మనదేశం count=1
    మనరాష్ట్రంలో lemma=మనరాష్ట్రం count=1
    మనరాష్ట్రంలోనే lemma=మనరాష్ట్రం count=1
    మలంలో lemma=మలం count=1
    మిలటరీలో lemma=మిలటరీ count=1
    మునగలో lemma=మునగ count=1
    మూటలో lemma=మూట count=1
    మెదడులో lemma=మెదడు count=1
    మొదటివారంలో lemma=మొదటివారం count=1
    మోతాదులో lemma=మోతాదు count=1
    రాట్నంలో lemma=రాట్నం count=1
    వనంలో lemma=వనం count=1
    వయస్సులో lemma=వయస్సు count=1
    వర్గంలో lemma=వర్గం count=2
    వాయవ్యంలో lemma=వాయవ్యం count=1
    వారాలో lemma=వారా count=1
    వెంకటాపురంలో lemma=వెంకటాపురం count=2
    వెన్నెముకలో lemma=వెన్నెముక count=1
    వెలుతురులో lemma=వెలుతురు count=4
    వేడిలో lemma=వేడి count=1
    శతాబ్దంలో lemma=శతాబ్దం count=1
    శాఖలో lemma=శాఖ count=1
    సంఖ్యలో lemma=సంఖ్య count=1
    సందర్భంలో lemma=సందర్భం count=1
    సగభాగంలో lemma=సగభాగం count=1
    హస్తినాపురంలో lemma=హస్తినాపురం count=2

forms n suffix=లోకి number=sg
    మడుగులోకి lemma=మడుగు count=1

forms n suffix=లోని number=sg
    ఉత్తరప్రదేశ్లోని lemma=ఉత్తరప్రదేశ్ count=1
    గఢ్‌ముక్తేశ్వరులోని lemma=గఢ్‌ముక్తేశ్వర్ count=1
    ప్రదేశ్లోని lemma=ప్రదేశ్ count=1

forms nst
    అంతటితో lemma=అంతట count=1
    అక్కడకే count=1
    అటూ lemma=అటు count=1
    అపుడు count=1
    అప్పటి lemma=అప్పుడు count=1
    అప్పటికి count=2
    అప్పట్లో lemma=అప్పుడు count=1
    అప్పుడప్పుడు count=4
    అలాంటప్పుడు count=1
    ఆఖరికి lemma=ఆఖరి count=1
    ఇంకోసారి count=1
    ఇంతలో count=5
    ఇంతవరకు lemma=ఇంత count=1
    ఇటూ lemma=ఇటు count=1
    ఇపుడు count=1
    ఇప్పటికే lemma=ఇప్పటికి count=1
    ఇప్పుడుకూడా lemma=ఇప్పుడు count=1
    ఉదయాన lemma=ఉదయం count=1
    ఎపుడో lemma=ఎపుడు count=1
    ఏనాటికైనా count=1
    ఒకప్పుడు count=1
    కడదాకా lemma=కడ count=1
    కిందట count=1
    కుదుట count=1
    కొంతమేరకే lemma=కొంతమేరకు count=1
    క్రింద count=1
    క్రితం count=1
    గంటసేపు lemma=గంట count=1
    చాలాసేపటి lemma=చాలాసేపు count=2
    చిన్నప్పుడు count=1
    చివర count=2
    చివరకి lemma=చివర count=2
    చివరకు count=1
    చివరి lemma=చివర count=1
    చివరికి lemma=చివర count=1
    చుట్టూ count=1
    తరవాత count=5
    తరువాతనే lemma=తరువాత count=1
    దగ్గరలో count=1
    నడుమ count=2
    నాటి lemma=నాటు count=1
    నుదురు count=1
    పక్కనుంచి lemma=పక్క count=1
    పక్కనుండి lemma=పక్క count=1
    పగటి lemma=పగట count=1
    పైకి count=3
    పొద్దు count=1
    పొద్దుననే lemma=పొద్దున count=1
    మధ్య count=2
    మధ్యలో lemma=మధ్య count=2
    మరుస్స్టి count=1
    మరోసారి count=1
    మీద count=1
    ముందర count=1
    ముందున్న lemma=ముందుండు count=2
    మొదట count=6
    మొదటి lemma=మొదట count=5
    మొదటినుంచి lemma=మొదట count=1
    మొదటిసారి count=1
    రెండోసారి count=1
    లోపలికిలోపలికి count=1
    లోపలేలోపలే count=1
    లోలోపలే lemma=లోలోపల count=1
    వెంట count=2
    వెంటనే count=1
    వెనక్కి count=1

forms num
    60కిలోల count=1
    6వేల count=1
    75ద్120 count=1
    ఏకాదశి count=1
    ఏడుగంటలు count=1
    ఒకటిన్నర count=3
    ఒకే count=2
    చతుర్దశి count=2
    డెబ్భై count=1
    నాలుగే lemma=నాలుగు count=1
    పదిన్నర lemma=పది count=1
    పాతిక count=1
    మూడుఏళ్ళు count=1
    మూడువేలు count=1
    రెండిటికి count=1
    రెండున్నర lemma=రెండు count=1
    వేలనుండి lemma=వెయ్యి count=1
    వేలవరకు lemma=వెయ్యి count=1
    వేలాది count=1

forms pn
    అంతే lemma=అంత count=1
    అందరికీ lemma=అందరు count=8
    అందరిలాంటి lemma=అందరు count=1
    అందుకు count=1
    అందుకే count=2
    అందులో count=5
    అందువల్ల count=2
    అక్కడ count=1
    అనేవి lemma=అను count=1
    అప్పుడు count=3
    అవేవో lemma=అది count=1
    ఆమెకో lemma=ఆమె count=1
    ఇంక count=1
    ఇంత count=1
    ఇంతకంటే lemma=ఇంత count=1
    ఇంతదాక lemma=ఇంత count=1
    ఇంతలో lemma=ఇంత count=1
    ఇందుకు count=1
    ఇందులో count=6
    ఇక count=1
    ఇక్కడ count=2
    ఇదంతా count=4
    ఇదిగో count=1
    ఇదీ lemma=ఇది count=1
    ఇపుడు count=1
    ఇప్పుడు count=1
    ఇవన్నీ count=3
    ఎక్కడైనా count=1
    ఎటూ count=1
    ఏదేదో lemma=ఏదు count=1
    కొందరికి lemma=కొందరు count=1
    కొందరు count=5
    తన lemma=తాను count=19
    తనకు lemma=తాను count=2
    తమ lemma=తాము count=2
    తమకు lemma=తాము count=1
    తమతో lemma=తాము count=1
    తమవారి lemma=తమవారు count=1
    దాంతో lemma=అది count=4
    దీంతో lemma=దీం count=2
    నాకంటె lemma=నేను count=1
    నువ్వొకత్తివే count=1
    మింగేవాళ్లు lemma=మింగు count=1
    మీకేం count=1
    మీకొక count=1
    మీరంతా lemma=మీర్ count=1
    వాటిపైన lemma=అది count=1
    వాళ్లయ్యతో count=1
    వీని lemma=వీడు count=1

forms psp
    తోడు count=1
    మందు count=1

forms qf
    అంతా count=7
    అంతాఅన్నీ count=1
    అందరం count=1
    అందరూ count=2
    అన్నిరకాల lemma=అన్నిరకాలు count=1
    అన్నీ count=5
    అల్లంత count=1
    ఇంకో count=4
    ఇంట lemma=ఇల్లు count=1
    ఎంతో count=1
    ఎన్నో count=3
    కనీసం count=1
    కిలో count=1
    కుంచెడు count=1
    కొంతమంది count=1
    కొద్ది count=2
    చాలామందికి lemma=చాలామంది count=1
    నాలుగింతలు count=1
    పదికిలో count=1
    పావుభాగం count=1
    పిడికెడు count=2
    పుట్టెడు count=1
    బోలెడంత count=1
    మరికొన్ని count=1
    మరో lemma=మర count=4
    మరోకారణం count=1
    మరోసంగతి count=1
    మూడింతలు lemma=మూడు count=1
    మూడుకిలోల count=1
    మొత్తం count=2
    రెండింతలు lemma=రెండు count=1
    సగం count=2

forms rp
    అంతే count=1
    అంతేగా count=1
    అందుకే count=3
    అఆఇఈఅని count=1
    అనగా count=1
    ఇంతే count=2
    ఇక count=3
    ఊరకనే count=2
    ఊరికే count=1
    ఐతే lemma=అవ్వు count=1
    ఒకటే count=2
    కనీసం count=1
    కాని count=2
    గాని count=1
    చాలామంది count=1
    పదిమంది count=1
    పైగా count=1
    బహుశా count=2
    మంది count=5
    మందికి lemma=మంది count=2
    మరి count=5
    మరిఅప్పుడు count=1
    మాటిమాటికీ lemma=మాటిమాటికి count=2
    లాగా count=1
    లేదు count=1
    సరే count=1

forms sub
    అంటూ count=2
    అంతటితో lemma=అంతట count=1
    అంతేకాకుండా count=1
    అంతేగాని count=1
    అందుకని count=1
    అందుకు count=1
    అందుకే count=12
    అనగా count=1
    అప్పుడే count=1
    అయితే count=8
    అయినా count=18
    ఇంకా count=3
    ఇకనైనా count=1
    ఐతే count=7
    ఐనా count=2
    కనుక count=1
    కాక count=1
    లేక count=1
    లేకపోతే count=2
    లేకుంటే count=1

forms v
    ఉంటామట lemma=ఉండు count=1
    ఉండె lemma=ఉండు count=2
    ఉన్నంత lemma=ఉండు count=2
    ఉన్నాయట lemma=ఉండు count=2
    ఎక్కలేక lemma=ఎక్కు count=1
    ఎక్కువ count=2
    ఎదురుచూడడమూ lemma=ఎదురుచూడు count=1
    ఏగలేక lemma=ఏగు count=1
    ఏలుతానంటె count=1
    కనేటప్పుడూ lemma=కను count=1
    కలవడంతో lemma=కలవు count=1
    కాయమనె lemma=కాయి count=1
    కాలుసుక count=1
    కావటంవలన lemma=అవ్వు count=1
    కావాలె lemma=అవ్వు count=1
    గావాలె count=2
    గుర్తుపట్టలేక lemma=గుర్తుపట్టు count=1
    చదువుకొన్న lemma=చదువు count=2
    చాలినంత lemma=చాలు count=1
    చూచి lemma=చూచు count=2
    చెడిపోతారట lemma=చెడు count=1
    చెప్పినదంతా count=1
    చేయటంవలన lemma=చెయ్యి count=1
    చేయడంతో lemma=చెయ్యి count=1
    చేసావేమో count=1
    చేసుకుంటాడట lemma=చెయ్యి count=2
    తగినంత lemma=తగు count=1
    తగ్గడమూ lemma=తగ్గు count=1
    తప్పకుండా lemma=తప్పు count=1
    తవ్వినతరువాత lemma=తవ్వు count=1
    తిరగడంలో lemma=తిరగడం count=1
    తీర్చ lemma=తీర్చు count=1
    తీసుకుపోయె lemma=తీసుకో count=1
    నడవలేక lemma=నడువు count=1
    నిండేలోపల lemma=నిండు count=1
    నిరోధించటమూ lemma=నిరోధించు count=1
    నిలబడలేక lemma=నిలబడు count=1
    పట్టినదేమో count=1
    పడటంతో lemma=పడు count=1
    పడసాగె lemma=పడు count=1
    పడివున్న lemma=పడు count=1
    పనేనా count=1
    పిలుచుకురా count=1
    పోవుట lemma=పో count=1
    బుర్రుమంటూ count=1
    భరించలేక lemma=భరించు count=1
    మాట్లాడ lemma=మాట్లాడు count=1
    మానివేయ lemma=మాను count=2
    మానుకొన్నారట lemma=మానుకో count=1
    మానేసినవాళ్లుకూడా lemma=మాను count=1
    మూసివేయించారట count=1
    మెరిసేదంతా count=1
    మొదలైనట్లుగా lemma=మొదలవ్వు count=1
    లేదన్న lemma=లేదను count=1
    లేవట lemma=లే count=1
    లేవలేక lemma=లే count=2
    వదల lemma=వదలు count=1
    వాడే lemma=వాడు count=1
    వెయ్యలేక lemma=వెయ్యి count=1
    సరిపోయినంత lemma=సరిపో count=1
    సాధించకొన్నారట count=1

forms v suffix=అ gender=f|n number=sg
    కంటపడకూడదు lemma=కంటపడు count=1
    కలదు lemma=కల count=1
    గడవదు lemma=గడువు count=1
    గలదు lemma=గల count=1
    తగలనివ్వదు lemma=తగులు count=1
    తోలకూడదు lemma=తోలు count=1
    నాటుకోవచ్చుగదా count=1
    నిలవదు lemma=నిలువు count=1
    పట్టదు lemma=పట్టు count=4
    పడుకునేముందు lemma=పడుకో count=1
    భయపెట్టగూడదు lemma=భయపెట్టు count=2
    మానకూడదు lemma=మాను count=1
    మించదు lemma=మించు count=1

forms v suffix=అ gender=m number=sg
    అంటడు lemma=అంటు count=1
    తిరుగతడు count=1
    పడిండు count=1
    పుట్టిండు count=1
    సరిపడా lemma=సరిపడు count=1

forms v suffix=అ gender=m|f number=pl
    చదివించరు lemma=చదివించు count=1
    చెడిపోరా lemma=చెడు count=1
    తట్టుకోగలరు lemma=తట్టుకో count=1

forms v suffix=అ number=pl
    కల్పించనవసరం lemma=కల్పించు count=1
    కోసేవాళ్లం lemma=కొయ్యి count=1
    జయించగలం lemma=జయించు count=1
    తవ్వించుకోడం lemma=తవ్వించు count=1
    నడిచేవాళ్లం lemma=నడువు count=1
    వేయనీయటం lemma=వెయ్యి count=1

forms v suffix=అ number=sg
    కూచున్నా lemma=కూచో count=1
    సహించగలనా lemma=వ్ count=1

forms v suffix=అ number=sg|pl
    ఎత్తుకొనిపోవు lemma=ఎత్తుకో count=1
    కనపడవు lemma=కనపడు count=3
    కలవు lemma=కల count=1
    కుదుటపడవు lemma=కుదుటపడు count=1
    పట్టవు lemma=పట్టు count=1
    పొడుచుకోవు lemma=పొడువు count=1
    బాధించవు lemma=బాధించు count=1

forms v suffix=అందుకు
    కాకుండేందుకు lemma=అవ్వు count=2

forms v suffix=అకుండా
    ఆరకుండా lemma=ఆరు count=4
    కోలుకోకుండా lemma=కోలుకో count=1
    గుక్కతిప్పుకోకుండా count=1

forms v suffix=అగానే
    ఉండేవిధంగా count=1
    తెలతెలవారుతుండగా lemma=తెలతెలవారు count=1
    ముగించగానే lemma=ముగించు count=1

forms v suffix=అడం
    ఊడబీకడం count=1
    ఏయడం lemma=ఎయ్యి count=1
    కత్తిరించడం lemma=కత్తిరించు count=1
    కనకపోవడం lemma=కను count=1
    గడవటం lemma=గడువు count=1
    చల్లార్చడం lemma=చల్లార్చు count=1
    చెయ్యడం lemma=చెయ్యి count=2
    తోచడం lemma=తోచు count=2
    తోముకోవడం lemma=తోము count=1
    దారితీయడం lemma=దారితియ్యి count=1
    లేకపోవడం lemma=గల count=4
    వెదకడం lemma=వెదకు count=2
    వెయ్యడం lemma=వెయ్యి count=1

forms v suffix=అడానికి
    కనడానికి lemma=కను count=1
    ఘటించటానికి lemma=ఘటించు count=1
    చావడానికి lemma=చావు count=1
    చేరుకోవడానికి lemma=చేరుకో count=1
    తాగించడానికి lemma=తాగించు count=1
    తియ్యడానికి lemma=తియ్యి count=1
    పేనటానికి lemma=పేను count=1
    పొదగడానికి lemma=పొదుగు count=1
    మేపడానికి lemma=మేపు count=1
    మొలకెత్తటానికి lemma=మొలకెత్తు count=1
    విడిపోవడానికి lemma=విడిపో count=1
    వెలిబుచ్చడానికి lemma=వెలిబుచ్చు count=1

forms v suffix=అని
    బంధించాలని lemma=బంధించు count=1

forms v suffix=అని gender=f|n number=sg
    ప్రశ్నించిందని lemma=ప్రశ్నించు count=1

forms v suffix=అని number=pl
    తాగించమని lemma=తాగించు count=1
    పదపదమని count=1
    వెళ్లిపొమ్మని lemma=వెళ్లిపో count=1

forms v suffix=అని number=sg
    పాడుచేశావని lemma=పాడుచెయ్యి count=1
    వేయిస్తానని lemma=వేయించు count=1

forms v suffix=అప్పుడు
    ఆవిర్భవించినప్పుడు lemma=ఆవిర్భవించు count=1
    పాలిచ్చేటప్పుడు lemma=పాలించు count=2

forms v suffix=ఆ gender=f|n number=sg
    అంగీకరించింది lemma=అంగీకరించు count=1
    అందించింది lemma=అందించు count=1
    అదుముకొనింది lemma=అదుముకో count=1
    అనిపించుకుంది lemma=అనిపించుకో count=1
    అనుభవించింది lemma=అనుభవించు count=1
    అబ్బింది lemma=అబ్బు count=1
    అర్ధమయిపోయింది count=1
    అవతరించింది lemma=అవతరించు count=3
    ఆడించింది lemma=ఆడించు count=1
    ఇరుక్కుంది lemma=ఇరుక్కో count=1
    ఈనింది lemma=ఈను count=1
    ఉరికింది lemma=ఉరుకు count=1
    ఎదురయింది lemma=ఎదురవ్వు count=1
    ఏర్పడింది lemma=ఏర్పడు count=1
    కంటపడింది lemma=కంటపడు count=1
    కదిలించింది lemma=కదిలించు count=1
    కనపడింది lemma=కనపడు count=2
    కప్పుకుంది lemma=కప్పుకో count=1
    కరువయ్యింది lemma=కరువవ్వు count=1
    గడిచింది lemma=గడువు count=1
    గుర్తుపట్టింది lemma=గుర్తుపట్టు count=1
    చదువుకున్నది count=1
    చావగొట్టింది lemma=చావగొట్టు count=1
    చూచుకొనింది lemma=చూచుకో count=1
    చేకూరింది lemma=చేకూరు count=1
    తయారయింది lemma=తయారవ్వు count=1
    తీరింది lemma=తీరు count=1
    తీరిపోయింది lemma=తీరిపో count=1
    తెరచింది lemma=తెరచు count=1
    తొందరపెట్టసాగింది lemma=తొందరపెట్టు count=1
    తోకాడించింది lemma=తోకాడించు count=1
    దూసుకుపోయింది lemma=దుయ్యి count=1
    నచ్చచెప్పింది lemma=నచ్చచెప్పు count=1
    నయమయింది lemma=నయమవ్వు count=1
    నాకింది lemma=నాకు count=2
    నెరిసిపోయింది count=1
    పట్టింది lemma=పట్టు count=1
    పాడయింది lemma=పాడవ్వు count=2
    పిలిపించింది lemma=పిలిపించు count=1
    పూనుకొనింది lemma=పూనుకో count=1
    పెంపొందింది lemma=పెంపొందు count=1
    పెద్దయింది lemma=పెద్దవ్వు count=1
    పెళ్లయింది lemma=పెళ్లవ్వు count=2
    పోరుపెట్టసాగింది lemma=పోరుపెట్టు count=1
    పోసుకొనింది lemma=పొయ్యి count=1
    ప్రసిద్ధికెక్కింది lemma=ప్రసిద్ధికెక్కు count=1
    ప్రారంభమయింది lemma=ప్రారంభమవ్వు count=1
    మించింది lemma=మించు count=1
    ముంచుకొచ్చింది lemma=ముంచుకొచ్చు count=1
    ముదిరింది lemma=ముదురు count=2
    మొదలయింది lemma=మొదలవ్వు count=1
    మొదలయ్యింది lemma=మొదలవ్వు count=1
    రాయించింది lemma=రాయించు count=1
    విడిచింది lemma=విడువు count=3
    వెలువడింది lemma=వెలువడు count=1

forms v suffix=ఆ gender=m number=sg
    అందించాడు lemma=అందించు count=1
    అప్పగించివచ్చాడు lemma=అప్పగించు count=1
    అలిగాడు lemma=అలుగు count=1
    ఊరడించాడు lemma=ఊరడించు count=1
    ఏడవసాగాడు lemma=ఏడువు count=1
    కసురుకున్నాడు lemma=కసురు count=1
    కసురుకొన్నాడు lemma=కసురు count=1
    కూచోబెట్టాడు lemma=కూచోబెట్టు count=1
    చేరవేశాడు lemma=చేరవెయ్యి count=1
    తగిలించాడు lemma=తగిలించు count=1
    తప్పించాడు lemma=తప్పించు count=1
    తీసిచూశాడు lemma=తియ్యి count=1
    నిమిరాడు lemma=నిమురు count=1
    పరిపాలించాడు lemma=పరిపాలించు count=1
    పారవేశాడు lemma=పారవెయ్యి count=1
    పైకెత్తాడు lemma=పైకెత్తు count=1
    పోరాడాడు lemma=పోరాడు count=1
    బతిమాలాడు lemma=బతిమాలు count=1
    బతిమిలాడుకున్నాడు lemma=బతిమిలాడు count=1
    బాదాడు lemma=బాదు count=1
    మురిసిపోయాడు lemma=మురియు count=2
    రాసిచ్చాడు count=1
    లబోదిబోమన్నాడు lemma=లబోదిబోమను count=1
    వెళ్లిపోయాడు lemma=వెళ్లిపో count=1
    వ్రాసినాడు lemma=వ్రాయి count=1
    సంపాదించాలనుకున్నాడు lemma=సంపాదించాలనుకున్నాడున్క్ count=1
    సంబరపడిపోయాడు lemma=సంబరపడు count=1
    సముదాయించాడు lemma=సముదాయించు count=1

forms v suffix=ఆ gender=m|f number=pl
    అనుకొంటారు lemma=అనుకో count=1
    అనుకోసాగారు lemma=అనుకో count=1
    అప్పులపాలయ్యారు count=1
    అయినారు lemma=అవ్వు count=1
    ఇవ్వబోయారు lemma=ఇవ్వు count=1
    ఉంచుకొన్నారు lemma=ఉంచుకో count=1
    ఉంచేఉంటారు count=1
    ఏమనుకొంటారు lemma=ఏమనుకొను count=2
    ఏలారు lemma=ఏలు count=1
    కంటారు lemma=కను count=2
    కనిపెట్టారు lemma=కనిపెట్టు count=1
    కుట్టించారు lemma=కుట్టించు count=1
    కూచుంటారు lemma=కూచో count=1
    కేకలేశారు lemma=కేకలెయ్యి count=1
    కొనిచ్చారు count=1
    చూసుకున్నారు lemma=చూసుకో count=1
    చేరుకున్నారు lemma=చేరుకో count=1
    తీసుకుపోయారు lemma=తీసుకో count=1
    నిరాకరించారు lemma=నిరాకరించు count=1
    పట్టారు lemma=పట్టు count=1
    పట్టినవారు lemma=పట్టు count=1
    పనిచేసారు lemma=పనిచెయ్యి count=1
    పలికారు lemma=పలుకు count=1
    పోగుచేశారు lemma=పోగుచెయ్యి count=1
    ప్రసంగిస్తునారు count=1
    మొక్కారు lemma=మొక్కు count=1
    లబోదిబోమన్నారు lemma=లబోదిబోమను count=1
    వాడారు count=1
    వెళ్లకూడదన్నారు count=1
    వెళ్ళిపోయినారు count=1
    సాగించారు lemma=సాగించు count=1

forms v suffix=ఆ gender=n number=pl
    అంటుకొంటాయి lemma=అంటుకో count=1
    అగుపించాయి lemma=అగుపించు count=1
    ఊడిపోయినాయి lemma=ఊడిపో count=1
    ఊరాయి lemma=ఊరు count=1
    కాయలుంటాయి count=1
    గడిచాయి lemma=గడువు count=3
    చిన్నవయినాయి count=1
    జరుపబడ్డాయి lemma=జరుపబడు count=1
    తడిపేస్తాయి lemma=తడియు count=1
    సోకాయి lemma=సోకు count=1

forms v suffix=ఆ number=pl
    అనుకొంటాం count=1
    అమ్మేసాం count=1
    ఇప్పించాము lemma=ఇప్పించు count=1
    కంటాం count=1
    చేయించాము lemma=చేయించు count=1
    మాట్లాడుకొన్నాము lemma=మాట్లాడుకో count=2

forms v suffix=ఆ number=sg
    అయినాను lemma=అవ్వు count=1
    ఆడించాను lemma=ఆడించు count=1
    కంటావు lemma=కను count=1
    గడించాను lemma=గడించు count=1
    గడిపావు lemma=గడుపు count=1
    చేయించాను lemma=చేయించు count=1
    పనికిరావు lemma=పనికివచ్చు count=1
    భరించాను lemma=భరించు count=1
    రాయించాను lemma=రాయించు count=1
    వేసిఉంచాను count=1
    హడలిపోయాను lemma=హడలు count=1

forms v suffix=ఆక
    ఏళ్లుదాటాక count=1

forms v suffix=ఆజ్ఞార్థ number=pl
    గుర్తుంచుకోండి lemma=వ్ count=1
    చిక్కిపోయిందనుకోండి count=1
    పదండి count=1
    లేదనుకోండి count=1
    సంప్రదించండి lemma=సంప్రదించు count=1

forms v suffix=ఆజ్ఞార్థ number=sg
    అనుకోనేరు lemma=అనుకో count=2
    అయినవాడూను count=1
    ఉంటేచాలు count=1
    కనిపించేదికాదు count=1
    కలపొచ్చు lemma=కలపు count=1
    గాదు count=2
    చదువురాదు count=1
    చాలు count=6
    చూసుకో count=1
    చెయ్యి count=1
    చేయొచ్చు lemma=చెయ్యి count=1
    చేసినఅప్పుడు lemma=చెయ్యి count=1
    తీయించుకో lemma=తీయించు count=1
    నిలబెట్టుకో lemma=నిలబెట్టు count=1
    పనికిరాదు lemma=పనికివచ్చు count=1
    పరవాలేదు count=1
    పుట్టినపుడు count=1
    పోయినపుడు count=1
    బాగాలేదు count=2
    మిగిలినవాళ్ళు count=1
    రాసేటపుడు count=1
    లాలిస్తు count=1
    లేనపుడు count=2
    లేనప్పుడు lemma=గల count=1
    వెళ్లిపో count=3

forms v suffix=ఆలి
    అందించాలి lemma=అందించు count=3
    అయుండాలి count=1
    ఆనించాలి lemma=ఆనించు count=1
    ఇప్పించాలి lemma=ఇప్పించు count=2
    ఉంచుకోవాలి lemma=ఉంచుకో count=3
    ఊడగొట్టాలి lemma=ఊడగొట్టు count=1
    ఎంచుకోవాలి lemma=ఎంచు count=1
    ఎదురుతిరగాలి lemma=ఎదురుతిరుగు count=1
    ఏరుకొనిరావాలి lemma=ఏరు count=1
    కత్తిరించాలి lemma=కత్తిరించు count=1
    చూచుకోవాలి lemma=చూచుకో count=2
    చూసుకోవాలి lemma=చూసుకో count=4
    చెయ్యాలి lemma=చెయ్యి count=4
    చెయ్యాలో lemma=చెయ్యి count=1
    చేయించాలి lemma=చేయించు count=4
    చేయించుకోవాలి lemma=చేయించు count=1
    చేస్తుండాలి lemma=చెయ్యి count=2
    తగలాలి lemma=తగులు count=1
    తగ్గించాలి lemma=తగ్గించు count=1
    తరమాలి lemma=తరుము count=1
    తాగించాలి lemma=తాగించు count=1
    తాపాలి lemma=తాపు count=2
    తియ్యాలి lemma=తియ్యి count=1
    తీసికోవాలి lemma=తీసికో count=1
    తెలిసిఉండాలి count=1
    నూరాలి lemma=నూరు count=1
    పట్టాలి lemma=పట్టు count=1
    పాటించాలి lemma=పాటించు count=1
    పొయ్యాలి lemma=పొయ్యి count=1
    పోషించాలి lemma=పోషించు count=1
    మేపాలి lemma=మేపు count=1
    వాడాలి lemma=వాడు count=2
    వీలుండాలి lemma=వీలుండు count=2
    వెయ్యాలి lemma=వెయ్యి count=1
    వేయించాలి lemma=వేయించు count=1

forms v suffix=ఇ
    అయ్యేసరికి lemma=అవ్వు count=1
    అర్ధమైంది count=2
    అలిగొత్తది count=1
    అవునంది count=1
    ఆనించి lemma=ఆనించు count=1
    ఇంటికొచ్చి count=1
    ఇవ్వాడానికి count=1
    ఉంచుకుని lemma=ఉంచుకో count=1
    ఉడిగిపోయింది lemma=ఉడుగు count=1
    ఉద్భవించి lemma=ఉద్భవించు count=1
    ఉన్నవాళ్లకివి lemma=ఉన్నవాళ్లు count=1
    ఉబ్బిపోతుంది lemma=ఉబ్బు count=1
    ఐంది lemma=అవ్వు count=1
    కత్తిరించి lemma=కత్తిరించు count=1
    కరచుకుని lemma=కరచుకో count=1
    కలసి lemma=కలయు count=1
    కాచి lemma=కాచు count=1
    కిటకిటలాడుతుంటుంది lemma=కిటకిటలాడు count=1
    కుట్టించి lemma=కుట్టించు count=1
    కుట్టుతుంది count=1
    కూచుని lemma=కూచో count=1
    కూడదీసి lemma=కూడు count=1
    గలది count=1
    గుర్తుంచుకోవలసినది lemma=గుర్తుంచుకో count=1
    గొడవపడి count=1
    చచ్చి lemma=చావు count=2
    చచ్చిపోతాయి lemma=చావు count=1
    చచ్చిపోయి lemma=చావు count=1
    చితికి lemma=చితుకు count=1
    చిన్నబోతుంది lemma=చిన్నబో count=1
    చురుక్కుమంటోంది count=1
    చెక్కబడినవి lemma=చెక్కబడు count=1
    చెడిపోయింది lemma=చెడు count=1
    చెడిపోవని lemma=చెడు count=1
    చెప్పబడినది lemma=చెప్పబడు count=2
    చేజిక్కించుకొంది lemma=చేజిక్కించుకో count=1
    చేరుకొంది count=1
    చేరేనాటికి count=1
    తడిమి lemma=తడుము count=1
    తప్పేముంది count=1
    తరలివెళ్లి lemma=తరలివెళ్లు count=1
    తరిమివేయాలి lemma=తరుము count=1
    తలూపి lemma=తలూపు count=1
    తీయించి lemma=తీయించు count=1
    తీసుకపోయి count=1
    తీసుకుపోయి lemma=తీసుకో count=1
    తీసుకువెళ్లి lemma=తీసుకువెళ్లు count=1
    తూలి lemma=తూలు count=1
    తెంపి lemma=తెంపు count=1
    తెరచి lemma=తెరచు count=1
    తెల్లబడి lemma=తెల్లబడు count=1
    తొందరపడి lemma=తొందరపడు count=1
    తోడి lemma=తోడు count=2
    దొరుకుతది count=1
    నశించి lemma=నశించు count=1
    నాటుకుని lemma=నాటుకో count=1
    నిండేసరికి lemma=నిండు count=1
    నిలిచి lemma=నిలువు count=1
    నిలిసి lemma=నిలువు count=1
    నీరసపడి count=1
    పట్టి lemma=పట్టు count=1
    పట్టుకొనింది lemma=పట్టుకో count=1
    పట్టుకొనిరావాలి lemma=పట్టుకో count=1
    పడుకోబెట్టి lemma=పడుకోబెట్టు count=1
    పాడయినవి lemma=పాడవ్వు count=1
    పీకి lemma=పీకు count=2
    పీల్చినవారికి lemma=పీల్చు count=1
    పెరికి lemma=పెరుకు count=1
    పోతది lemma=పోత count=3
    ప్రసిద్ధమైనవి lemma=ప్రసిద్ధమవ్వు count=1
    మడుగునుంచి lemma=మడుగు count=1
    మానేసింది lemma=మాను count=1
    మించిపోయింది lemma=మించు count=1
    మితిమీరిపోయాయి lemma=మితిమీరు count=1
    ముడుచుకొని lemma=ముడుచుకో count=1
    మురిగిపోయాయి lemma=మురుగు count=1
    మురిసి lemma=మురియు count=1
    మురిసిపొయ్యేది lemma=మురియు count=1
    మొక్కి lemma=మొక్కు count=1
    లేకపోయినప్పటికి lemma=గల count=1
    వదలి lemma=వదలు count=2
    వాలిపోతాయి lemma=వాలు count=1
    విరగబడి lemma=విరగబడు count=1
    విస్తరించిఉంది lemma=విస్తరించు count=1
    వెదికి lemma=వెదుకు count=1
    వెనకేసి lemma=వెనకు count=1
    వెళ్లిపోయావంటుంది count=1
    వేయవలసి lemma=వెయ్యి count=1
    వేసిఉంటుంది count=1
    సృష్టించి lemma=సృష్టించు count=1

forms v suffix=ఇన
    ఇరుక్కున్న lemma=ఇరుక్కో count=1
    ఏడిసిన lemma=ఏడువు count=1
    ఏర్పడిన lemma=ఏర్పడు count=1
    కలసిన count=1
    కూడిన lemma=కూడు count=1
    చచ్చిన lemma=చావు count=2
    చెందిన lemma=చెందు count=1
    నాటుకుపోయిన lemma=నాటుకో count=1
    బెణికిన lemma=బెణుకు count=1
    బోర్లించిన lemma=బోర్లించు count=1
    మొలకెత్తిన lemma=మొలకెత్తు count=1
    వాడిన lemma=వాడి count=2
    విచారించదగిన lemma=విచారించు count=1
    వెనుకబడిన lemma=వెనుకబడు count=1
    సంబంధించిన count=1
    స్థాపించబడిన lemma=స్థాపించబడు count=1

forms v suffix=ఇనా
    చెదిరిపోయినా lemma=చెదురు count=1
    జేసినా lemma=జెయ్యి count=1
    పనిచేసినా lemma=పనిచెయ్యి count=1
    బారెడయినా count=1
    ముదిరినా lemma=ముదురు count=2
    లోపించినా lemma=లోపించు count=1
    విడిపోయినా lemma=విడిపో count=1

forms v suffix=ఏ
    అరికట్టే lemma=అరికట్టు count=1
    ఉన్నప్పుడే lemma=ఉన్నప్పుడు count=1
    ఏర్పడే lemma=ఏర్పడు count=1
    కణాలుంటే count=1
    కురియటంతోనే lemma=కురియు count=1
    చదివినట్టే count=1
    చూద్దాములే lemma=చూడు count=1
    చేయందే lemma=చెయ్యి count=1
    చేసిందే lemma=చెయ్యి count=1
    జరిపే lemma=జరుపు count=1
    తిరగడాన్నే lemma=తిరగడం count=1
    తెలుసుకొంటే lemma=తెలుసుకో count=1
    నాటుకొంటే lemma=నాటుకో count=2
    నిలువచేసుకొనే lemma=నిలువచెయ్యి count=1
    నేర్చుకోడంతోనే lemma=నేర్చుకో count=1
    పడకముందే count=1
    పీడించబడుతున్న lemma=పీడించు count=1
    పూజచేసే lemma=పూజచెయ్యి count=1
    పెడుతూఉంటే count=1
    పొదుగుతున్నట్లే count=1
    మొలిచే lemma=మొలువు count=1
    రాకముందే count=1
    లేకుంటే lemma=లేకుండు count=3
    వాడుకునే lemma=వాడుకో count=2
    వేయించుకొంటే lemma=వేయించు count=1
    సూడబోతే count=1

forms v suffix=ఏవాడు gender=f|n number=sg
    అరిగేది lemma=అరుగు count=1
    అవసరమయ్యేది lemma=అవసరమవ్వు count=2
    కనేది lemma=కను count=1
    చెప్పుకొనేది count=1
    పరీక్షించేది lemma=పరీక్షించు count=2

forms v suffix=ఏవాడు gender=m number=sg
    ఉబ్బిపొయ్యేవాడు lemma=ఉబ్బు count=1
    పట్టుకుపోయేవాడు count=1
    పలికేవాడు lemma=పలుకు count=1
    పోటీపడేవాడు lemma=పోటీపడు count=1
    మండిపడేవాడు lemma=మండిపడు count=1
    రాశేవాడు lemma=రాశి count=1

forms v suffix=ఏవాడు gender=m|f number=pl
    కలవరపడేవారు lemma=కలవరపడు count=1
    చూస్తుండేవారు lemma=చూడు count=1
    చేరుకొనేవారు lemma=చేరుకో count=1
    దోచేవారు lemma=దోచు count=1
    పీడించేవారు lemma=పీడించు count=1
    వాడేవారు lemma=వాడు count=1

forms v suffix=కూడదు
    మానేయకూడదు lemma=మాను count=1

forms v suffix=తా gender=f|n number=sg
    అంటుకుంటుందా lemma=అంటుకో count=1
    అగుపడుతుంది count=1
    అడ్డుపడుతుంది lemma=అడ్డుపడు count=1
    అమ్ముడుపోతుంది lemma=అమ్ముడుపో count=1
    ఉపయోగపడుతుంది lemma=ఉపయోగపడు count=2
    ఏరుకుంటుంది lemma=ఏరు count=1
    ఏర్పడుతుంది lemma=ఏర్పడు count=3
    ఏర్పడుతుందో lemma=ఏర్పడు count=1
    కనపడుతుంది lemma=కనపడు count=2
    కనేస్తుందా lemma=కను count=2
    కారుతుంది lemma=కారు count=1
    చెందుతుంది lemma=చెందు count=1
    జటిలమవుతుంది count=1
    తట్టుకోగలుగుతుంది lemma=తట్టుకో count=1
    తడుతుంది lemma=తట్టు count=1
    తయారవుతుంది lemma=తయారవ్వు count=3
    తరిగిపోతుంది lemma=తరిగిపో count=1
    నయమవుతుంది lemma=నయమవ్వు count=1
    నష్టపోతుంది lemma=నష్టపో count=1
    నిండుతుంది lemma=నిండు count=1
    పోగొడుతుంది lemma=పోగొట్టు count=4
    ప్రారంభమవుతుంది lemma=ప్రారంభమవ్వు count=1
    బాగవుతుంది lemma=బాగవ్వు count=1
    మోహింపజేస్తుంది lemma=మోహింపజెయ్యి count=1
    లభిస్తుంది lemma=లభించు count=3
    వదిలిపోతుంది lemma=వదిలిపో count=1
    వెళ్లిపోతుంది lemma=వెళ్లిపో count=1

forms v suffix=తా gender=m number=sg
    కనపడతాడు lemma=కనపడు count=5
    కనపడుతాడు count=1
    చాపుతాడు lemma=చాపు count=1
    తొడుగుకుంటాడు lemma=తొడుగుకో count=1
    నిలుపుతాడు lemma=నిలుపు count=1
    పితుకుతాడు lemma=పితుకు count=1
    మూసుకుంటాడు lemma=మూసుకో count=1

forms v suffix=తా gender=m|f number=pl
    ఊరబెడతారు lemma=ఊరబెట్టు count=1
    ఎండబెడతారు lemma=ఎండబెట్టు count=1
    కల్గుతారు lemma=కల్గు count=1
    కోల్పోతారు lemma=కోల్పోవు count=1
    పాతిపెడతారు lemma=పాతిపెట్టు count=1
    ముడివేస్తారు lemma=ముడివెయ్యి count=1
    వాడతారు lemma=వాడు count=4
    వాడుతారు lemma=వాడు count=1
    విశ్వసిస్తారు lemma=విశ్వసించు count=1
    వెదజల్లుతారు lemma=వెదజల్లు count=1
    వేగుతారు lemma=వేగు count=2

forms v suffix=తా gender=n number=pl
    అవసరమవుతాయి lemma=అవసరమవ్వు count=1
    ఇరుకవుతాయి count=1
    ఎక్కువవుతాయి lemma=ఎక్కువవ్వు count=1
    ఏర్పడతాయి lemma=ఏర్పడు count=1
    ఏర్పడుతాయి count=1
    కనపడతాయి lemma=కనపడు count=4
    కాపడతాయి count=1
    చిగురిస్తాయి lemma=చిగురించు count=1
    చిట్లుతాయి lemma=చిట్లు count=1
    తయారవుతాయి lemma=తయారవ్వు count=1
    నిండుతాయి lemma=నిండు count=1
    నొక్కుకుంటాయి lemma=నొక్కుకో count=1
    పీకుతాయి lemma=పీకు count=1
    బయటపడతాయి lemma=బయటపడు count=1
    మొదలవుతాయి lemma=మొదలవ్వు count=1
    మొలకెత్తుతాయి lemma=మొలకెత్తు count=2
    రూపొందుతాయి lemma=రూపొందు count=1
    వాలతాయి lemma=వాలు count=1
    శుభ్రపడతాయి lemma=శుభ్రపడు count=1

forms v suffix=తా number=pl
    ఊడగొడతాం lemma=ఊడగొట్టు count=1
    తోముతాము lemma=తోము count=1
    మెడకోసుకుంటామా count=1
    మోసపోతాం lemma=మోసపో count=1

forms v suffix=తా number=sg
    అనుమానిస్తాను lemma=అనుమానించు count=1
    చూపెడతాను lemma=చూపెట్టు count=2
    మూసుకుంటాను lemma=మూసుకో count=1
    వచ్చేస్తాను lemma=వచ్చెయ్యి count=1

forms v suffix=తున్న gender=f|n number=sg
    ఆయాసపడుతోంది lemma=వ్ count=1
    కష్టపెడుతోంది lemma=కష్టపెట్టు count=1
    కిటకిటలాడుతోంది lemma=కిటకిటలాడు count=1
    చేయగలుగుతున్నది count=1
    నాకుతోంది lemma=నాకు count=1
    పిలువబడుతోంది lemma=పిలువబడు count=1
    వ్రేలాడుతోంది lemma=వ్రేలాడు count=1

forms v suffix=తున్న gender=m number=sg
    సంబరపడిపోతున్నాడు lemma=సంబరపడు count=1

forms v suffix=తున్న gender=m|f number=pl
    తూలుతున్నారు lemma=తూలు count=1
    తొక్కుతున్నారు lemma=తొక్కు count=1
    నెట్టుకుంటున్నారు lemma=నెట్టుకో count=1
    పాడిస్తున్నారు lemma=పాడించు count=1
    పాలవుతున్నారు lemma=పాలవ్వు count=2
    ప్రదర్శిస్తున్నారు lemma=ప్రదర్శించు count=1
    లెక్కిస్తున్నారు lemma=లెక్కించు count=1
    వాడుతున్నారు count=1

forms v suffix=తున్న gender=n number=pl
    లభిస్తున్నాయి lemma=లభించు count=1
    వర్ణిస్తున్నాయి lemma=వర్ణించు count=1
    సోకుతున్నాయి lemma=సోకు count=1

forms v suffix=తున్న number=pl
    ఎదిరిస్తున్నాం lemma=ఎదిరించు count=1

forms v suffix=తూ
    గీరుతూ lemma=గీరు count=1
    తోసుకుంటూ lemma=తొయ్యి count=1
    నిగనిగలాడుతూ lemma=నిగనిగలాడు count=1
    నిమురుతూ lemma=నిమురు count=1
    పీకుతూ lemma=పీకు count=1
    పొడుస్తూ lemma=పొడువు count=1
    బెదిరిస్తూ lemma=బెదిరించు count=1
    మిసమిసలాడుతూ lemma=వ్ count=1
    మూలుగుతూ lemma=మూలుగు count=1
    రేపుకుంటూ lemma=రేపు count=1
    వెదుకుతూ lemma=వెదుకు count=1
    సందేహిస్తూ lemma=సందేహించు count=1
    సాగదీస్తూ lemma=సాగదియ్యి count=1

forms v suffix=తే
    అవసరమయితే lemma=అవసరమవ్వు count=1
    ఆచరిస్తే lemma=ఆచరించు count=1
    ఏలితే lemma=ఏలు count=1
    నాటుకుంటే lemma=నాటుకో count=1
    వాడితే count=2
    విడిపోతే lemma=విడిపో count=1
    సాగుచేస్తే lemma=సాగుచెయ్యి count=1
    సోకితే lemma=సోకు count=3

forms v suffix=బడతా gender=n number=pl
    పరిగణించబడతాయి lemma=పరిగణించు count=1

forms v suffix=లేదు
    అంటలేదు lemma=అంటు count=1
    కనపడలేదు lemma=కనపడు count=5
    కొదువలేదు count=1
    గుణంలేదు count=1
    చాలటంలేదు lemma=చాలు count=1
    చావలేదు count=4
    చేయనీయలేదు lemma=చెయ్యి count=1
    చేయుటలేదు count=1
    జాడలేదు count=1
    తప్పటంలేదు lemma=తప్పు count=1
    తీరలేదు lemma=తీరు count=2
    తీర్చలేదు lemma=తీర్చు count=1
    తోచలేదు lemma=తోచు count=3
    నిండలేదు lemma=నిండు count=1
    పట్టించుకోలేదు lemma=పట్టించుకో count=1
    పోనీయలేదు lemma=పోనివ్వు count=1
    మానలేదు lemma=మాను count=1

forms v suffix=లేని
    మెరుస్తూండడాన్ని lemma=మెరువు count=1
    వాలని lemma=వాలు count=1

forms v suffix=వచ్చు
    కోసుకోవచ్చు lemma=కొయ్యి count=1
    చిట్లవచ్చు lemma=చిట్లు count=1
    చెడిపోవచ్చు lemma=చెడు count=1
    తగ్గించుకోవచ్చు lemma=తగ్గించు count=1
    తీసివేయవచ్చు lemma=తీసివెయ్యి count=1
    పెంచుకోవచ్చు lemma=పెంచుకో count=3
    విభజించవచ్చు lemma=విభజించు count=1

forms v suffix=వద్దు number=sg
    అనుమానించుటకు lemma=అనుమానించు count=1
    ఉన్నవాళ్లకు lemma=ఉన్నవాడు count=1

forms x
    భయం count=1

shape number num count=70
shape punctuation punc count=2123
