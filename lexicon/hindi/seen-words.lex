# The treebank's word forms that the written lexicon lacks, with how often each was seen.

forms adj
    अंकित count=7
    अंग्रेज count=1
    अंग्रेजी count=2
    अंडर count=1
    अंडरवैल्यूड count=1
    अंतः count=1
    अंतरंग count=1
    अंतरराष्ट्रीय count=5
    अंतरिक्षीय count=1
    अंतरिम count=24
    अंतर्राज्यीय count=2
    अंतर्राष्ट्रीय count=71
    अंदरुनी count=1
    अंदरूनी count=6
    अंधाधुंध count=2
    अंबेडकरवादी count=1
    अंसतुष्ट count=2
    अकाट्य count=1
    अकादमिक count=1
    अकारण count=1
    अकूत count=2
    अक्षम count=1
    अखिल count=2
    अख्तियार count=1
    अगवा count=2
    अग्रणी count=3
    अग्रिम count=9
    अचंभित count=1
    अचल count=6
    अचेत count=1
    अटलांटिक count=1
    अडिग count=1
    अतंर्राष्ट्रीय count=1
    अतिरिक्त count=30
    अतिवादी count=2
    अतुलनीय count=1
    अत्यधिक count=2
    अत्याचारपूर्ण count=1
    अत्याधिक count=1
    अत्याधुनिक count=12
    अथक count=1
    अदालती count=2
    अद्वितीय count=1
    अधिकतम count=13
    अधिकतर count=20
    अधिकांश count=4
    अधिकारिक count=1
    अधिकृत count=9
    अधिसूचित count=3
    अधीर count=1
    अनगढ़ count=1
    अनसूचित count=1
    अनाधिकृत count=1
    अनाप count=1
    अनावश्यक count=2
    अनियमित count=1
    अनिवार्य count=6
    अनिवासी count=4
    अनिश्चित count=1
    अनिश्चितकालीन count=1
    अनुकूल count=2
    अनुत्तरित count=2
    अनुपम count=2
    अनुपूरक count=1
    अनुबंधित count=1
    अनुभवी count=3
    अनुमानित count=4
    अनुमोदित count=2
    अनुशासनप्रिय count=1
    अनुशासनात्मक count=3
    अनुशासित count=2
    अनुसूचित count=1
    अनैतिक count=1
    अनौपचारिक count=3
    अन्यायपूर्ण count=1
    अपंग count=1
    अपमानजनक count=3
    अपर count=2
    अपराधिक count=1
    अपरिमित count=1
    अपरिहार्य count=1
    अपहृत count=6
    अपारंपरिक count=1
    अपूर्व count=1
    अपेक्षित count=3
    अप्रत्यक्ष count=7
    अफगानी count=1
    अफ्रीकी count=17
    अभद्र count=2
    अभिजात्य count=1
    अभिनीत count=1
    अभिभूत count=2
    अभियुक्त count=3
    अभिशप्त count=1
    अभूतपूर्व count=1
    अमरीकी count=16
    अमल count=12
    अमानवीय count=2
    अमिट count=3
    अमूल्य count=1
    अमेरिकी count=106
    अयोग्य count=4
    अराजक count=1
    अर्जित count=6
    अर्द्धसैनिक count=1
    अर्धसैनिक count=1
    अर्न्तधार्मिक count=1
    अर्पित count=6
    अलंकृत count=1
    अलगाववादी count=9
    अलर्ट count=2
    अलोकप्रिय count=1
    अल्प count=1
    अल्पकालिक count=1
    अल्पजीवी count=1
    अल्पवयस्क count=1
    अल्पसंख्यक count=17
    अवकाशकालीन count=2
    अवकाशप्राप्त count=1
    अवगत count=22
    अवमाननाजनक count=1
    अवयस्क count=3
    अवरुद्ध count=1
    अवास्तविक count=1
    अविभाजित count=1
    अविश्वसनीय count=1
    अविस्‍मरणीय count=1
    अवैध count=34
    अशांत count=1
    अशासनात्मक count=1
    अशिक्षित count=2
    अशोभनीय count=1
    अश्लील count=8
    असंख्य count=1
    असंतुलित count=1
    असंतुष्ट count=5
    असंवेदनशील count=1
    असंवैधानिक count=4
    असमय count=1
    असमर्थ count=3
    असरदार count=4
    असल count=1
    असहज count=2
    असहयोगात्मक count=1
    असह्य count=1
    असाधारण count=1
    असामाजिक count=1
    असीम count=1
    असुरक्षित count=3
    अस्त count=5
    अस्थायी count=10
    अस्थिर count=3
    अस्वीकार count=2
    अहम count=32
    अहिंसावादी count=1
    अड़ियल count=3
    आंतरिक count=14
    आंशिक count=5
    आउट count=10
    आउटडोर count=1
    आकर्षक count=9
    आकस्मिक count=1
    आकृष्ट count=3
    आक्रामक count=2
    आक्रोशित count=1
    आगबबूला count=1
    आगामी count=33
    आगाह count=5
    आच्छादित count=1
    आजीवन count=3
    आणविक count=1
    आतंकवादरोधी count=1
    आतंकवादी count=32
    आतंकित count=1
    आतंकी count=51
    आतंरिक count=2
    आतुर count=1
    आत्म count=1
    आत्मघाती count=6
    आत्मनिर्भर count=1
    आत्मिक count=1
    आदर्श count=3
    आदिवासी count=4
    आधारभूत count=2
    आधारहीन count=2
    आधारित count=28
    आधिकारिक count=30
    आधुनिकतम count=5
    आध्यात्मिक count=1
    आपत्तिजनक count=4
    आपराधिक count=26
    आपसी count=34
    आपात count=4
    आपातकालीन count=3
    आम count=70
    आमादा count=1
    आमूल count=2
    आयातित count=4
    आयुर्वेदिक count=1
    आरंभिक count=1
    आरक्षित count=6
    आरोपमुक्त count=1
    आरोपित count=1
    आरोपी count=8
    आला count=8
    आलीशान count=2
    आलोच्य count=1
    आवंटित count=7
    आशंकित count=3
    आशाजनक count=1
    आश्चर्यजनक count=4
    आश्वस्त count=9
    आसीन count=2
    आहत count=4
    इंगित count=1
    इंटरनेशनल count=2
    इंटरेक्टिव count=2
    इंडियन count=2
    इकबाकिया count=1
    इकबालिया count=8
    इच्छुक count=10
    इतर count=1
    इनसानी count=1
    इनामी count=2
    इन्कलाबी count=1
    इराकी count=16
    इलेक्ट्रॉनिक count=6
    इस्राइली count=2
    इस्लामिक count=3
    इस्लामी count=1
    ईराकी count=1
    ईरानी count=2
    ईश्वरीय count=1
    ईसाई count=1
    उक्त count=7
    उग्र count=4
    उग्रवादी count=5
    उच्चपदस्थ count=1
    उच्चस्तरीय count=8
    उजबेक count=1
    उजागर count=10
    उज्जवल count=1
    उतारू count=3
    उत्कृष्ट count=2
    उत्तरपूर्वी lemma=उभरपूर्वी count=1
    उत्तीर्ण count=5
    उत्पादक count=2
    उत्सर्जित count=1
    उत्साहजनक count=2
    उत्साहित count=12
    उदारवादी count=3
    उदासीन count=2
    उद्देश्यीय count=1
    उद्धृत count=1
    उन्नत count=4
    उप count=2
    उपनगरीय count=4
    उपयुक्त count=7
    उर्वरक count=1
    उल्लेखनीय count=57
    उल्लेखित count=3
    उल्लेखीय count=1
    एंग्लो count=1
    एंटी count=3
    एकजुट count=2
    एकतरफा count=5
    एकत्रित count=8
    एकबारगी count=1
    एकमात्र count=5
    एकल count=1
    एकाधिकारवादी count=1
    एकीकृत count=3
    एक्सप्रेस count=1
    एक्साइटिंग count=1
    एटमी count=5
    एडवांस count=1
    एडवेंचरस count=1
    एयरकंडीशन count=1
    एयरकूल्ड count=1
    एलिवेटिड count=1
    एलेक्ट्रॉनिक count=1
    एशियन count=1
    एशियाई count=7
    एसी count=1
    एहतियाती count=2
    ऐन count=5
    ऑटोमेटिक count=1
    ऑपरेशनल count=1
    ऑफ count=1
    ऑल count=1
    ऑस्ट्रेलियाई count=2
    ओतप्रोत count=1
    ओल्ड count=1
    औचक count=1
    औचित्यहीन count=1
    औद्योगिक count=9
    औपचारिक count=23
    और count=19
    औसत count=4
    कंपटीटिव count=1
    कंपोजिट count=1
    कंप्यूटरीकृत count=3
    कट्टर count=2
    कट्टरपंथी count=7
    कट्टरवादी count=3
    कतारबद्ध count=1
    कथित count=29
    कद्दावर count=3
    कनिष्ठ count=3
    कबाइली count=2
    कमर्शियल count=4
    करामाती count=1
    करीबी count=14
    कर्जदार count=1
    कलंकित count=1
    कलात्मक count=1
    कल्याणकारी count=1
    कश्मीरी count=14
    कसूरवार count=1
    कांग्रेसी count=20
    कांप्लेक्स count=1
    कागजी count=6
    कानूनी count=47
    काबिज count=2
    काबिल count=4
    काबिलेजिक्र count=1
    कामकाजी count=1
    कायम count=29
    कायर्रत count=1
    कायल count=1
    कारगर count=4
    कार्यकारी count=8
    कार्यरत count=6
    कार्यवाहक count=4
    कार्यात्मक count=1
    कालीन count=2
    काल्पनिक count=2
    किंकर्तव्यविमूढ़ count=1
    किरकिरा count=1
    कुंठित count=2
    कुख्यात count=8
    कुर्बान count=1
    कुवैती count=2
    कुशल count=2
    कूटनीतिक count=5
    कृतसंकल्प count=1
    कृत्रिम count=6
    केंद्रित count=7
    केंद्रीय count=82
    कैद count=2
    कैरेबियाई count=1
    कॉमन count=1
    कॉरपोरेट count=1
    क्रमिक count=1
    क्रांतिकारी count=3
    क्रोधित count=1
    क्लासिकल count=1
    क्लीन count=4
    क्षतिग्रस्त count=4
    क्षुब्ध count=1
    क्षेत्रीय count=24
    खंडित count=3
    खगोलीय count=3
    खचाखच count=1
    खफा count=9
    खबरिया count=1
    खब्बू count=1
    खस्ता count=1
    खस्ताहाल count=2
    खाकी count=1
    खाद्य count=1
    खारिज count=61
    खालिस्तानी count=1
    खिताबी count=2
    खुंखार count=1
    खुदरा count=2
    खुफिया count=23
    खुशनुमा count=2
    खुशबूदार count=1
    खुस count=1
    खूंखार count=3
    खूनी count=1
    खूब count=2
    खेद count=1
    खेदजनक count=1
    खोजी count=3
    गंवार count=1
    गठित count=26
    गत count=17
    गदगद count=1
    गद्दार count=1
    गमगीन count=2
    गर्भवती count=6
    गवारा count=1
    गश्ती count=2
    गहन count=9
    गांधीवादी count=2
    गिरामी count=2
    गुंबदनुमा count=1
    गुंबदाकार count=1
    गुटनिरपेक्ष count=3
    गुटीय count=1
    गुणात्मक count=1
    गुपचुप count=2
    गुप्त count=5
    गुप्तकालीन count=2
    गुमनाम count=4
    गुमराह count=2
    गुल count=1
    गुलजार count=2
    गुस्साई count=1
    गुज़िशता count=1
    गूढ़ count=2
    गृहस्थ count=1
    गैर count=53
    गैरकानूनी count=5
    गैरजमानती count=1
    गैरजरूरी count=1
    गोपनीय count=10
    गौण count=1
    गौतरलब count=1
    गौर count=1
    गौरतलब count=100
    गौरवपूर्ण count=1
    ग्रंथी count=1
    ग्रसित count=1
    ग्रस्त count=4
    ग्रहीय count=2
    ग्रीक count=3
    घटक count=1
    घनीभूत count=1
    घातक count=5
    घिनौना count=1
    घुमक्कड़ count=1
    घृणित count=2
    घेरलू count=1
    घोर count=3
    चकनाचूर count=1
    चकित count=2
    चक्रवाती count=1
    चट्टानी count=1
    चतुर्थ count=1
    चमकदार count=1
    चरणबद्ध count=1
    चर्चारत् count=1
    चर्चित count=9
    चल count=3
    चलाऊ count=1
    चश्मदीद count=2
    चहुंमुखी count=1
    चाक count=1
    चालित count=6
    चिंताजनक count=1
    चिकित्सकीय count=3
    चिकित्सीय count=1
    चित count=3
    चिन्हित count=7
    चिन्ह्ति count=1
    चिर count=2
    चिलचिलाती count=1
    चिह्नित count=1
    चीनी count=20
    चुंबकीय count=1
    चुनावी count=26
    चुनौतीपूर्ण count=1
    चुस्त count=2
    चूल count=1
    चोटिल count=7
    चौकस count=1
    चौतरफा count=2
    चौपट count=2
    चौबंद count=1
    छापामार count=1
    छिटपुट count=1
    छिन्न count=2
    जंगी count=2
    जख्मी count=16
    जगज़ाहिर count=2
    जघन्य count=3
    जज्ब count=1
    जज्बाती count=1
    जनक count=1
    जनजातीय count=3
    जनरल count=3
    जनसंहारक count=3
    जनसांख्यिकी count=1
    जनहित count=3
    जबरदस्त count=18
    जबर्दस्त count=6
    जबानी count=1
    जब्त count=16
    जमानती count=5
    जमीनी count=3
    जरूरतमंद count=4
    जर्मन count=2
    जलप्लावित count=1
    जलमग्न count=1
    जवाबी count=6
    जागरूक count=8
    जाट count=3
    जातीय count=3
    जानकार count=1
    जानलेवा count=4
    जापानी count=10
    जाम count=4
    जायकेदार count=2
    जायज count=6
    जालसाज count=1
    जिंदादिल count=1
    जिम्मेदाराना count=4
    जीवंत count=1
    जुदा count=1
    जूनियर count=4
    जेहादी count=2
    जैन count=1
    जैव count=1
    जैविक count=2
    जोखिम count=1
    जोरदार count=16
    जौहरी count=1
    ज्ञात count=6
    ज्यादातर count=21
    ज्येष्ठ count=1
    झमाझम count=6
    टेक्निकल count=1
    टैंकरोधी count=1
    टोही lemma=टोह count=1
    ठप count=7
    ठप्प count=1
    ठाक count=3
    डच count=2
    डमी count=1
    डिजिटल count=3
    डोमेस्टिक count=1
    ड्रा count=1
    ढांचागत count=4
    ढेर count=1
    तकनीकी count=26
    तटवर्ती count=1
    तटस्थ count=2
    तटीय count=12
    तत्कालीन count=22
    तत्पर count=1
    तथाकथित count=1
    तनावपूर्ण count=6
    तब्दील count=5
    तर count=1
    तरल count=3
    तल्ख count=4
    तहे count=1
    तात्कालिक count=1
    तानाशाही count=1
    ताबड़तोड़ count=3
    तार्किक count=1
    तितर count=3
    तिब्बती count=9
    तिमाही count=2
    तृतीय count=1
    तेजतर्रार count=2
    तेलुगु count=1
    तैनात count=64
    तोड़ count=1
    त्रासद count=1
    त्रिपक्षीय count=3
    त्रिस्तरीय count=1
    त्रुटिपूर्ण count=1
    त्वरित count=2
    थर्ड count=1
    थलग count=3
    द count=1
    दंडनीय count=2
    दंडित count=3
    दंबग count=1
    दगाबाज count=1
    दबंग count=1
    दमघोंटू count=1
    दमदार count=3
    दयनीय count=2
    दरकिनार count=1
    दराज count=1
    दरिद्र count=1
    दर्शनीय count=6
    दलदली count=1
    दलित count=6
    दलीय count=1
    दस्तावेजी count=1
    दागी count=19
    दानवी count=1
    दायर count=45
    दावेदार count=1
    दिग्गज count=5
    दिनी count=3
    दिमागी count=1
    दिवंगत count=9
    दिवसीय count=30
    दिवालिया count=2
    दीक्षित count=1
    दीर्घकालीन count=1
    दीर्धकालीन count=1
    दीवानी count=1
    दुःखी count=2
    दुखद count=5
    दुरुस्त count=5
    दुरूह count=1
    दुर्गम count=3
    दुर्घटनाग्रस्त count=2
    दुर्भाग्यपूर्ण count=9
    दुर्भावनापूर्ण count=1
    दुर्लभ count=7
    दुर्लभतम count=1
    दुस्साहसिक count=1
    दूधिया count=2
    दूभर count=1
    दूरगामी count=1
    दूरदर्शी count=1
    दूरसंवेदी count=1
    दूरस्थ count=1
    दृश्य count=1
    दृढ़ count=1
    दृढ़प्रतिज्ञ count=2
    देय count=2
    देशव्यापी count=4
    देशी count=7
    दैवीय count=1
    दोटूक count=3
    दोतरफा count=1
    दोयम count=1
    दोषपूर्ण count=1
    दोस्ताना count=3
    दौलतमंद count=1
    द्विपक्षीय count=32
    द्विवार्षिक count=1
    द्विसदस्यीय count=1
    धनवान count=1
    धनाढ्य count=1
    धन्य count=1
    धर्मनिरपेक्ष count=10
    धर्मादा count=4
    धर्मार्थ count=1
    धारदार count=1
    धुआंधार count=1
    धुर count=4
    धुरंधर count=1
    धूमिल count=3
    धोखेबाज count=2
    ध्वस्त count=2
    नकद count=3
    नकारात्मक count=9
    नक्काशीदार count=3
    नक्सली count=10
    नगण्य count=2
    नगद count=1
    नग्न count=1
    नजदीकी count=7
    नजरंदाज count=1
    नजरअंदाज count=1
    नजरबंद count=1
    नदारद count=1
    नम count=2
    नयनाभिराम count=1
    नरमपंथी count=5
    नव count=4
    नवगठित count=3
    नवजात count=1
    नवनिर्वाचित count=2
    नष्टभ्रष्ट count=1
    नाकाम count=13
    नाखुश count=1
    नागरिक count=2
    नागवार count=1
    नाजायज count=2
    नाटकीय count=1
    नापाक count=1
    नाबाद count=1
    नाबालिग count=7
    नाभिकीय count=2
    नामंजूर count=4
    नामक count=28
    नामजद count=3
    नामित count=5
    नामी count=3
    नामीगिरामी count=1
    नायाब count=5
    निःशुल्क count=1
    निःस्वार्थ count=1
    निकटतम count=2
    निढाल count=1
    निदर्ष count=1
    निधार्रित count=1
    निम्न count=5
    नियंत्रित count=3
    नियत count=3
    नियमित count=18
    नियोजित count=2
    निरंकुश count=1
    निरक्षर count=1
    निरपेक्ष count=2
    निरर्थक count=1
    निरस्त count=2
    निराधार count=2
    निराशाजनक count=1
    निरोधक count=2
    निरोधी count=1
    निर्णायक count=3
    निर्दलीय count=2
    निर्दिष्ट count=1
    निर्धनतम count=1
    निर्धारित count=31
    निर्भर count=17
    निर्मल count=1
    निर्माणाधीन count=2
    निर्मित count=11
    निर्वर्तमान count=2
    निर्वस्त्र count=2
    निर्वाचित count=4
    निर्वासित count=3
    निर्विविवाद count=1
    निलंबित count=19
    निवर्तमान count=2
    निवासी count=6
    निवृत count=1
    निवृत्त count=1
    निष्कासित count=2
    निष्क्रिय count=1
    निष्पक्ष count=15
    निष्फल count=1
    निस्सहाय count=1
    निहाल count=1
    निहित count=5
    नुकसानदेह count=1
    नेत्रहीन count=1
    नेपाली count=9
    नैतिक count=5
    नैसर्गिक count=2
    नॉन count=3
    न्यायसंगत count=1
    न्यायिक count=12
    न्यायोचित count=2
    न्यूनतम count=29
    पंगु count=1
    पंचवर्षीय count=1
    पंचायती count=1
    पंजाबी count=1
    पंजीकृत count=4
    पक्षपातपूर्ण count=1
    पक्षीय count=1
    पतित count=1
    पदस्थ count=10
    पदस्थापित count=3
    पदोन्नत count=2
    पनडुब्बीरोधी count=1
    परंपरागत count=13
    परस्त count=1
    परस्पर count=2
    पराजित count=8
    परावर्तित count=1
    परिपक्व count=3
    परिपूर्ण count=1
    परिभाषित count=4
    परिवर्तित count=2
    परिवर्धित count=1
    परिवारिक count=1
    परोक्ष count=6
    पर्याप्त count=20
    पर्वतीय count=3
    पर्सनल count=1
    पसंदीदा count=3
    पस्त count=1
    पहाड़ी count=3
    पाक count=3
    पाकिस्तानी count=90
    पाक्षिक count=1
    पाखंडपूर्ण count=1
    पाठ्य count=4
    पारंपरिक count=4
    पारदर्शी count=2
    पारसी count=1
    पारित count=27
    पारिवारिक count=7
    पारिस्थितिक count=2
    पार्थिव count=4
    पालक count=1
    पावन count=4
    पाश्चात्य count=1
    पितातुल्य count=1
    पीक count=3
    पीठासीन count=1
    पीड़ित count=13
    पुख्ता count=9
    पुनरीक्षित count=1
    पुनर्गठित count=1
    पुनर्जीवित count=1
    पुरजोर count=4
    पुरस्कृत count=6
    पुरा count=1
    पुरातन count=2
    पुश्तैनी count=2
    पुष्ट count=1
    पूंजीगत count=2
    पूरक count=1
    पूर्ण count=21
    पूर्व count=228
    पूर्ववर्ती count=6
    पूर्वाभासी count=1
    पूर्वोत्तर count=2
    पृथक count=1
    पृथकतावादी count=1
    पेय count=1
    पेशेवर count=2
    पैक्ड count=2
    पैतृक count=1
    पैदल count=7
    पैरोनॉमिक count=1
    पॉजीटिव count=4
    पोलित count=1
    पोलियोग्रस्त count=2
    पोषक count=1
    पोस्टपेड count=3
    पौराणिक count=1
    प्रक्षेपित count=4
    प्रख्यात count=4
    प्रगतिशील count=2
    प्रगाढ़ count=2
    प्रचंड count=2
    प्रचलित count=4
    प्रचारित count=1
    प्रचुर count=1
    प्रजातांत्रिक count=1
    प्रजातीय count=1
    प्रज्जवलित count=1
    प्रताड़ित count=2
    प्रतिकूल count=4
    प्रतिद्वंद्वी count=1
    प्रतिबंधित count=13
    प्रतिबद्घ count=1
    प्रतिबद्ध count=9
    प्रतिभावान count=1
    प्रतिभाशाली count=1
    प्रतिरोधक count=3
    प्रतिशोधात्मक count=1
    प्रतिष्ठित count=9
    प्रतिस्पर्धात्मक count=2
    प्रतिस्पर्धी count=2
    प्रतीक count=1
    प्रतीत count=5
    प्रत्यक्ष count=6
    प्रत्यर्पित count=4
    प्रदर्शनकारी count=2
    प्रदर्शित count=2
    प्रधान count=1
    प्रबंधक count=1
    प्रबल count=4
    प्रभागीय count=3
    प्रभारी count=1
    प्रभावपूर्ण count=1
    प्रभावशाली count=7
    प्रभावी count=16
    प्रयासरत count=2
    प्रयुक्त count=1
    प्रलयंकारी count=1
    प्रवासी count=1
    प्रवाहित count=1
    प्रवृत्त count=1
    प्रशंसनीय count=2
    प्रशस्त count=1
    प्रशासनिक count=9
    प्रशिक्षित count=2
    प्रसारित count=4
    प्रसिद्घ count=1
    प्रस्तावित count=44
    प्राइवेट count=3
    प्राथमिक count=7
    प्रादेशिक count=1
    प्रामाणिक count=1
    प्रायोगिक count=1
    प्रायोजित count=1
    प्रारंभिक count=5
    प्रासंगिक count=1
    प्रिपेड count=2
    प्रूफ count=1
    प्रेरित count=5
    प्रोत्साहित count=6
    प्रोन्नत count=1
    पड़ोसी count=12
    फरार count=12
    फर्जी count=29
    फाइनल count=2
    फायरब्रांड count=1
    फासिस्ट count=1
    फिक्स्ड count=4
    फिट count=1
    फिल्मी count=9
    फिसड्डी count=1
    फिस्स count=1
    फिज़ूल count=1
    फीचर count=2
    फुल count=1
    फेवरिट count=2
    फेवरेट count=1
    फॉरेंसिक count=6
    फोरेंसिक count=2
    फौजी count=5
    फ्रांसीसी count=3
    फ्री count=1
    फ्रेंच count=5
    फ्रैंडली count=1
    फ्लैगशिप count=1
    बंगलादेशी count=2
    बंगाली count=1
    बंधक count=2
    बकवास count=2
    बकाया count=2
    बखूबी count=1
    बख्तरबंद count=1
    बजटीय count=4
    बतर count=1
    बदतर count=3
    बदशक्‍ल lemma=बदशक् count=1
    बनारसी count=1
    बमुश्किल count=1
    बयां count=1
    बरकरार count=16
    बरखास्त count=2
    बराबर count=3
    बरामद count=37
    बरी count=7
    बरेलवी count=1
    बर्खास्त count=11
    बर्फीली count=1
    बर्बर count=3
    बर्बरतापूर्ण count=1
    बहाल count=20
    बहिरंग count=1
    बहु count=1
    बहुआयामी count=3
    बहुउपयोगी count=3
    बहुचर्चित count=1
    बहुप्रतीक्षित count=2
    बहुभाषाई count=1
    बहुमंजिला count=2
    बहुराष्ट्रीय count=2
    बहुल count=1
    बहुसंख्यक count=1
    बांग्लादेशी count=2
    बागी count=5
    बाजारवादी count=1
    बाधित count=9
    बाध्य count=3
    बारीक count=1
    बारूदी count=3
    बालिग count=2
    बाहुबली count=5
    बितर count=3
    बिहारी count=1
    बीमित count=1
    बीहड़ count=1
    बुनियादी count=9
    बुज़ुर्ग count=1
    बे-लगाम lemma=बेलगाम count=1
    बेकसूर count=2
    बेकाबू count=3
    बेखबर count=1
    बेखौफ count=2
    बेगुनाह count=1
    बेजा count=1
    बेजोड़ count=5
    बेटिकट count=1
    बेतहाशा count=1
    बेताब count=2
    बेदखल count=3
    बेदम count=1
    बेनकाब count=3
    बेनतीजा count=2
    बेनामी count=2
    बेपरवाह count=1
    बेफिक्र count=1
    बेबुनियाद count=3
    बेमानी count=5
    बेमियादी count=4
    बेमिसाल count=1
    बेलौस count=1
    बेवजह count=1
    बेशकीमती count=1
    बेशरम count=2
    बेस count=1
    बेहद count=8
    बेहाल count=2
    बैरंग count=1
    बौद्घिक count=1
    बौद्ध count=4
    बौद्धिक count=4
    ब्रांडेड count=1
    ब्राजिलियन count=1
    ब्रिटिश count=12
    ब्लू count=1
    ब्लैंक count=2
    भंग count=7
    भगवा count=3
    भगोड़ा count=1
    भद्र count=1
    भयभीत count=3
    भयावह count=3
    भरकम count=2
    भरपूर count=13
    भरसक count=1
    भरोसेमंद count=3
    भव्य count=3
    भाजपाई count=1
    भाटी count=1
    भावनात्मक count=1
    भावपूर्ण count=1
    भावभीनी count=1
    भावी count=8
    भावुक count=4
    भाषाई count=5
    भीषण count=5
    भीड़खींचू count=1
    भुक्तभोगी count=1
    भूमंडलीय count=1
    भूमिगत count=9
    भूमिहीन count=1
    भूरि lemma=भूरी count=1
    भौगोलिक count=8
    भ्रष्ट count=5
    भड़काऊ count=2
    मंत्रिमंडलीय count=2
    मंत्रिस्तरीय count=1
    मंत्रीय count=1
    मंत्रीस्तरीय count=1
    मंद count=1
    मजहबी count=2
    मटैलिक count=1
    मददगार count=1
    मध्य count=3
    मध्यकालीन count=1
    मध्यम count=6
    मनगढ़ंत count=1
    मनपसंद count=1
    मनबढ़ count=1
    मनमोहक count=1
    मनोनीत count=4
    मनोरंजक count=1
    मनोवैज्ञानिक count=4
    मनोहारी count=1
    मयारी count=1
    मरणासन्न count=1
    मर्यादित count=2
    मलेशियन count=1
    मशगूल count=4
    मसालेदार count=2
    मसीही count=1
    महत्वहीन count=1
    महत्वाकांक्षी count=4
    महरूम count=1
    माँसाहारी count=2
    माओवादी count=11
    माकूल count=3
    मातहत count=2
    मादक count=3
    मानद count=1
    मानवतावादी count=1
    मानववादी count=1
    मानवाधिकारवादी count=1
    मानवीय count=7
    मानसूनी count=3
    मानिंद count=1
    मान्य count=2
    मायूस count=2
    मारक count=1
    मालिकाना count=4
    माली count=4
    मासिक count=4
    माहिर count=2
    मिनी count=3
    मिश्रित count=1
    मिस्त्र count=1
    मुंहतोड़ count=1
    मुकम्मल count=2
    मुकर्रर count=1
    मुखर count=3
    मुखातिब count=1
    मुरीद count=1
    मुसलिम count=1
    मुस्लिम count=42
    मुहैया count=24
    मूक count=6
    मूल count=23
    मूलभूत count=1
    मूसलाधार count=2
    मृत्युपूर्व count=1
    मेगा count=1
    मेगास्टार count=1
    मेट्रोपोलिटन count=1
    मेडिकल count=2
    मेहरबान count=1
    मेहराबनुमा count=1
    मैत्रीपूर्ण count=1
    मैदानी count=6
    मोहित count=1
    मौजू count=1
    मौलिक count=2
    मौसमी count=1
    म्यांमारी count=3
    यथार्थवादी count=2
    याची count=1
    यादगार count=3
    युक्त count=3
    युद्धक count=2
    यूरोपियन count=1
    यूरोपीय count=9
    यूरोपीयन count=2
    योग्य count=12
    योजनागत count=1
    यौन count=5
    रंगारंग count=2
    रईस count=1
    रचनात्मक count=7
    रजामंद count=1
    रणनीतिक count=11
    रद count=1
    रहवासी count=1
    रहस्यमय count=4
    रहस्यमयी count=2
    रहित count=2
    रागी count=1
    राजकीय count=2
    राजकोषीय count=1
    राजनयिक count=4
    राजनैतिक count=1
    राजपूताना count=1
    राजपूती count=1
    राजस्थानी count=2
    राज्यव्यापी count=1
    राष्ट्रव्यापी count=1
    रास count=1
    रासायनिक count=2
    रिकॉर्डेड count=2
    रिक्त count=4
    रिजर्व count=1
    रिटायर्ड count=12
    रिमझिम count=1
    रियल count=1
    रियायती count=1
    रिलैक्स count=1
    रिवर्स count=1
    रिहायशी count=1
    रूढ़िवादी count=1
    रूसी count=5
    रेकॉर्ड count=1
    रेखांकित count=1
    रोधी count=4
    रोमन count=1
    रोमांचक count=2
    रोमांचकारी count=1
    रोमांचित count=2
    रोशन count=2
    लंबित count=15
    लकी count=1
    लक्षित count=1
    लघु count=2
    लजीज count=1
    लटपटा count=1
    लटपटी lemma=लटपटा count=1
    लती count=1
    लथपथ count=1
    लबरेज count=1
    लवरेज count=1
    लाइट count=1
    लाइव count=1
    लाइसेंसी count=1
    लाजमी count=2
    लाजिमी count=4
    लापता count=12
    लाभकारी count=1
    लाभान्वित count=2
    लामबंद count=1
    लायक count=5
    लालायित count=1
    लावारिस count=3
    लिखित count=15
    लिप्त count=8
    लीकप्रूफ count=1
    लीन count=1
    लुप्त count=2
    लेट count=1
    लेफ्ट count=1
    लेबनानी count=1
    लैंगिक count=2
    लैस count=9
    लोकतांत्रिक count=15
    लोकल count=7
    लोभी count=1
    लड़ाकू count=11
    वंशीय count=1
    वन्य count=1
    वयस्क count=1
    वरिष्ठ count=152
    वरिष्ठतम count=2
    वर्जित count=1
    वर्णित count=1
    वर्तमान count=13
    वर्षीय count=30
    वसूल count=1
    वांछित count=2
    वांटेड count=4
    वाकिफ count=5
    वाजिब count=1
    वाटरप्रूफ count=1
    वाणिज्यिक count=4
    वापस count=94
    वापिस count=1
    वामपंथी count=9
    वार्षिक count=9
    वास्तविक count=7
    विकट count=2
    विकराल count=1
    विकलांग count=3
    विकसित count=21
    विकासशील count=5
    विकासात्मक count=1
    विकृत count=1
    विख्यात count=6
    विगत count=2
    विचाराधीन count=7
    विजयी count=1
    वितरित count=5
    वित्तीय count=29
    विदित count=1
    विद्यमान count=2
    विद्रोही count=1
    विधायी count=1
    विधिक count=1
    विधिवत count=2
    विनाशकारी count=4
    विनिंग count=1
    विपक्षी count=32
    विपरीत count=2
    विफल count=14
    विभक्त count=1
    विभागीय count=3
    विभाजित count=5
    विभूषित count=1
    विभोर count=1
    विराजमान count=2
    विराजित count=1
    विरोधात्मक count=1
    विरोधाभासी count=2
    विरोधी count=43
    विलीन count=1
    विवश count=2
    विवादस्पद count=1
    विवादास्पद count=7
    विवादित count=10
    विशालकाय count=1
    विशिष्ट count=9
    विशिष्ठ count=1
    विश्वप्रसिद्ध count=1
    विश्वविख्यात count=1
    विश्वव्यापी count=1
    विश्वसनीय count=4
    विश्वस्त count=1
    विश्वस्तरीय count=1
    विश्वासपात्र count=1
    विषम count=1
    विषयक count=1
    विषयवार count=1
    विस्तृत count=18
    विस्थापित count=2
    विस्फोटक count=3
    विहंगम count=1
    विहीन count=1
    वीभत्स count=1
    वृहत्तर count=1
    वृहद count=3
    वैकल्पिक count=11
    वैचारिक count=4
    वैज्ञानिक count=4
    वैदिक count=2
    वैध count=4
    वैधानिक count=1
    वैल्यूड count=1
    वैवाहिक count=1
    वैश्विक count=14
    व्यक्तिगत count=17
    व्यग्र count=1
    व्यवसायिक count=1
    व्यवस्थित count=1
    व्यवहारिक count=3
    व्यापक count=34
    व्यापारिक count=6
    व्याप्त count=3
    व्यावसायिक count=8
    व्यावहारिक count=3
    शत्रुतापूर्ण count=1
    शनाप count=1
    शराबी count=1
    शरीक count=6
    शर्मनाक count=2
    शर्मसार count=1
    शहीद count=11
    शहीदी count=1
    शांतिपूर्ण count=11
    शांतिप्रिय count=1
    शाकाहार count=1
    शातिर count=2
    शासित count=13
    शास्त्रीय count=1
    शाही count=10
    शिकायती count=2
    शीघ्र count=5
    शीत count=2
    शीतकालीन count=11
    शीतल count=1
    शीर्ष count=21
    शीर्षस्थ count=1
    शुदा count=1
    शुमार count=3
    शुरुआती count=18
    शुरूआती count=1
    शुल्कीय count=1
    शैक्षणिक count=11
    शैक्षिक count=5
    शोख count=1
    शोषित count=1
    शौकीन count=3
    श्रीलंकाई count=7
    श्रृंखलाबद्ध count=1
    श्रृव्य count=1
    श्रेडेड count=1
    श्रेयस्‍कर lemma=श्रेयस् count=1
    संक्रमित count=3
    संक्षिप्त count=2
    संगठनात्मक count=1
    संगठित count=2
    संगृहित count=1
    संग्रहित count=4
    संघर्षपूर्ण count=1
    संघशासित count=1
    संचालित count=6
    संचित count=1
    संतोषजनक count=2
    संदिग्ध count=9
    संध्याकालीन count=1
    संपन्न count=9
    संबंधी count=48
    संबद्घ count=2
    संबद्ध count=8
    संबोधित count=48
    संभावित count=9
    संयुक्त count=60
    संरक्षित count=6
    संलग्न count=1
    संलिप्त count=2
    संवेदनशील count=14
    संवेदनात्मक count=1
    संवेदी count=1
    संवैधानिक count=17
    संशोधित count=7
    संसदीय count=38
    संस्थागत count=3
    सकारात्मक count=24
    सक्रिय count=18
    सक्षम count=20
    सच count=1
    सचेत count=6
    सजग count=1
    सजायाफ्ता count=1
    सजीव count=2
    सटीक count=4
    सतर्क count=6
    सत्ताधारी count=9
    सत्तारूढ़ count=13
    सत्ताहीन count=1
    सत्य count=1
    सदस्यीय count=29
    सनसनीखेज count=3
    सफलतापूर्ण count=1
    सबसे count=26
    सभ्य count=1
    समकक्ष count=1
    समग्र count=3
    समन्वय count=1
    समन्वित count=1
    समयबद्घ count=1
    समर्थ count=3
    समर्थक count=5
    समर्थित count=4
    समर्पित count=8
    समान count=16
    समापन count=1
    समापन्न lemma=समापन count=1
    समायोजित count=1
    समाहित count=1
    समीपवर्ती count=1
    समुचित count=3
    समुद्री count=13
    समृद्ध count=2
    समृद्धिपूर्ण count=1
    समेकित count=1
    सम्मानजनक count=1
    सम्मिलित count=1
    सराबोर count=1
    सराहनीय count=4
    सर्वदलीय count=5
    सर्वदेशिक count=2
    सर्वमान्य count=2
    सर्वश्रेष्ठ count=6
    सर्वसम्मत count=2
    सर्वाधिक count=11
    सर्वोच्च count=7
    सर्वोपरि count=2
    सलाना count=1
    सलामी count=2
    सवालिया count=9
    सशंकित count=2
    सशक्त count=5
    सशर्त count=1
    सशस्त्र count=10
    सश्रम count=2
    सह count=1
    सहकारी count=7
    सहयोगी count=14
    सहस्रमुखी count=1
    सहायक count=3
    सांकेतिक count=1
    सांगठनिक count=4
    सांप्रदायिक count=12
    सांसारिक count=2
    सांस्कृतिक count=21
    साकार count=5
    साझा count=5
    सानी count=1
    साप्ताहिक count=8
    सामंती count=1
    सामरिक count=8
    सामुदायिक count=1
    सामुहिक count=1
    सामूहिक count=19
    सार्थक count=4
    सार्वजनिक count=34
    सार्वजानिक count=2
    साहसिक count=6
    साहित्यिक count=1
    सिंचित count=1
    सियासी count=9
    सिलसिलेवार count=1
    सिविल count=1
    सीग्रेड count=1
    सीजनल count=1
    सीनियर count=6
    सीमांत count=1
    सीमापारीय count=1
    सीमावर्ती count=4
    सीमित count=8
    सीरियन count=1
    सीलबंद count=3
    सुखद count=3
    सुखदायी count=1
    सुगम count=1
    सुचारु count=5
    सुचारू count=2
    सुथरा count=1
    सुदूर count=2
    सुदृढ count=1
    सुनिश्चिचत count=1
    सुनिश्चित count=28
    सुपर count=2
    सुपरसोनिक count=1
    सुपरहिट count=1
    सुपुर्द count=1
    सुप्रसिद्ध count=1
    सुबोध count=1
    सुरमई count=1
    सुरम्य count=1
    सुविधाजनक count=1
    सुव्यवस्थित count=1
    सुसज्जित count=1
    सूखाग्रस्त count=2
    सूचीबद्ध count=2
    सूत्री count=3
    सृजनात्‍मक lemma=सृजनात् count=1
    सृजित count=2
    सेंट्रल count=1
    सेकुलर count=8
    सेक्युलर count=3
    सेवानिवृत्त count=3
    सैंडी count=1
    सैद्घांतिक count=1
    सैद्धांतिक count=2
    सैन्य count=36
    सौंधी count=1
    सौहार्दपूर्ण count=2
    स्कूली count=3
    स्तब्ध count=2
    स्तरीय count=12
    स्थगित count=31
    स्थानांतरित count=4
    स्थापत्य count=1
    स्थायी count=33
    स्थित count=159
    स्पेशल count=14
    स्वदेशी count=6
    स्वयंनिर्मित lemma=स्वयं count=1
    स्वयंपाठी count=2
    स्वयंभू count=4
    स्वयंसेवी count=5
    स्वरबद्ध count=1
    स्वर्गीय count=2
    स्वस्थ्य count=2
    स्वाभाविक count=5
    स्वाभिमानी count=1
    स्वायत्त count=2
    स्वार्थी count=1
    स्वीकार्य count=3
    स्वीकृत count=2
    स्वीट count=2
    स्वैच्छिक count=2
    हंगामेदार count=1
    हजम count=1
    हताश count=3
    हताहत count=4
    हथियारबंद count=3
    हरवाह count=1
    हराम count=1
    हल count=2
    हलकान count=2
    हलाल count=1
    हवाई count=10
    हसीन count=2
    हस्तलिखित count=1
    हस्तांतरित count=2
    हाइटैक count=1
    हाईफाई count=1
    हालिया count=1
    हावी count=4
    हिंदू count=6
    हिंसक count=9
    हिट count=1
    हितकर count=1
    हिन्दूवादी count=3
    हिमायती count=1
    हैरतअंगेज count=4
    होनहार count=1
    हक़दार count=1

forms adj gender=f number=pl
    जानी lemma=जान count=1
    दोहरी lemma=दोहरा count=2
    नशीली lemma=नशीला count=7
    नीतियों lemma=नीति count=1
    पिछड़ी lemma=पिछडा count=5
    मानी lemma=मान count=1

forms adj gender=f number=sg
    19वीं lemma=19वां count=1
    400वीं lemma=400वाँ count=1
    अधजली lemma=अधजला count=1
    अनदेखी lemma=अनदेखा count=4
    अनूठी lemma=अनूठा count=3
    अपलिंकिंग count=1
    अभागी lemma=अभागा count=1
    उम्र count=1
    करारी lemma=करारा count=4
    कृषि count=3
    क्षति count=2
    खासी lemma=खासा count=9
    खुची lemma=खुचा count=1
    खुली lemma=खुल count=2
    गुनगुनी lemma=गुनगुना count=1
    जागती lemma=जागता count=1
    जीती lemma=जीता count=1
    तोड़फोड़ count=1
    थ्योरी count=1
    नन्हीं lemma=नन्हा count=1
    नागरिकता count=1
    नियुक्ति count=1
    पांचवी lemma=पांचवा count=3
    पेंशन count=1
    बची lemma=बचा count=1
    बाढ़ count=1
    बिछुड़ी lemma=बिछुड count=1
    बिरंगी lemma=बिरंगा count=1
    बीती lemma=बीता count=1
    मँहगी lemma=मँहगा count=1
    मनचाही lemma=मनचाहा count=1
    मान्यता count=1
    याचिका count=1
    रौबीली lemma=रौबीला count=1
    लाड़ली lemma=लाड़ला count=1
    वर्षा count=1
    वर्षीया lemma=वर्षीय count=6
    वृद्धि count=1
    शक्ति count=1
    शताब्दी count=1
    शादी count=1
    समझी count=1
    सहायता count=1
    सिंचाई count=1
    सुनामी count=1
    सुरक्षा count=7
    सोची count=1
    ११वीं lemma=११वाँ count=1
    १२वीं lemma=१२वां count=2
    १४वीं lemma=१४वां count=1
    २५वीं lemma=२५ count=1
    ५२वीं lemma=५२वाँ count=1
    ७५वीं lemma=७५वाँ count=1

forms adj gender=m number=pl
    अंधेरे lemma=अँधेरा count=1
    आड़े lemma=आडा count=3
    खोखले lemma=खोखला count=1
    गिने lemma=गिन count=1
    चुने lemma=चुन count=1
    दशकों lemma=दशक count=1
    दोहरे lemma=दोहरा count=2
    नशीले lemma=नशीला count=3
    पिछड़े lemma=पिछडा count=14
    बहुमंजिले lemma=बहुमंजिला count=1
    बीते lemma=बीता count=1
    बेगाने lemma=बेगाना count=1
    भगोड़े lemma=भगोडा count=2
    मँहगे lemma=मँहगा count=1
    मनचले lemma=मनचला count=1
    सारे lemma=सारा count=1

forms adj gender=m number=sg
    अंतर count=3
    अतिक्रमण count=2
    अदना count=1
    अधिकार count=1
    अनसुना count=2
    अनुदान count=2
    अनूठा count=3
    अनूठे lemma=अनूठा count=2
    अमन count=3
    अवकाश count=3
    आतंकवाद count=3
    आयकर count=1
    उच्चाधिकार count=1
    उजड़ा count=1
    उत्तर count=7
    उलटफेर count=1
    ऑस्कर count=1
    औंधे lemma=औंधा count=1
    कंस्ट्रक्शन count=1
    करारा count=3
    काना count=1
    काने lemma=काना count=2
    कैच count=1
    खाता lemma=खा count=1
    खाते lemma=खाता count=1
    खासा count=10
    खासे lemma=खासा count=2
    खुला count=4
    खुले lemma=खुला count=7
    गुट count=1
    गेंहू count=1
    गेहूं count=1
    गोइंग count=1
    चचेरे lemma=चचेरा count=5
    छूछा count=1
    जन count=1
    जन्मे lemma=जन्मा count=1
    जबरन count=1
    जाने count=10
    जुलता lemma=जुल count=2
    टाइम count=1
    डरावाना count=1
    डिब्बा count=1
    तारकोल count=1
    तुले lemma=तुला count=1
    थके lemma=थका count=1
    द. count=1
    दंगा count=2
    दक्षिण count=6
    दुमंजिला count=1
    दुलारे lemma=दुलारा count=1
    दोहरा count=3
    धर्म count=1
    नक्सल count=9
    नन्हें lemma=नन्हा count=3
    नपे lemma=नपा count=1
    नशीला count=1
    निवेश count=1
    निहत्थे lemma=निहत्था count=1
    पढ़ा count=4
    परमाणु count=2
    पीता lemma=पी count=1
    पीते lemma=पीता count=1
    पोषण count=1
    प्रजातंत्र count=1
    प्रदूषण count=1
    प्रबंधन count=1
    प्रैक्टिकल count=1
    फटे lemma=फटा count=1
    फन count=2
    बक्का count=1
    बुलेट count=1
    बौना count=1
    भाव count=1
    भूकंप count=8
    भौंचक्का count=1
    भ्रष्टाचार count=2
    मंजिला count=4
    मंहगा count=2
    मत्स्य count=1
    मांदे lemma=मांदा count=1
    मानव count=3
    मानसून count=5
    माने lemma=मान count=10
    मिलता lemma=मिल count=2
    मुंह count=1
    मूल्य count=1
    रंग count=1
    रन count=1
    रूपहले lemma=रूपहला count=1
    लचीला count=3
    लचीले lemma=लचीला count=1
    लाभ count=2
    लाभांश count=1
    लिखा count=4
    लोक count=1
    ल्युब्रीकेंट count=1
    विपक्ष count=1
    विवाह count=1
    विश्व count=8
    विस्फोट count=1
    वोट count=1
    संरक्षण count=1
    समाज count=1
    समुद्र count=1
    सहचर count=1
    सिक्ख count=1
    सिख count=2
    सुथरे lemma=सुथरा count=1
    सुन्नी count=1
    सुहावना count=3
    सौंवा count=1
    हक्का count=1
    हलके lemma=हलका count=1
    ११वें lemma=११वां count=1
    १२वें lemma=१२वां count=1
    १२९वें lemma=१२९वाँ count=1
    १३२वां count=1
    १४५वें lemma=१४५वाँ count=1
    १८वें lemma=१८वाँ count=1
    १९वें lemma=१९वाँ count=1
    ३०वें lemma=३०वाँ count=2
    ३२वें lemma=३२वाँ count=2
    ३६वां count=1
    ४०वें lemma=४०वाँ count=1
    ४२वें lemma=४२वाँ count=2
    ७१वाँ count=1
    ७३वें lemma=७३वाँ count=1
    ७८वें lemma=७८वाँ count=1
    ९०वां count=2

forms adv
    अंततः count=7
    अंधाधुंध count=2
    अक्षरशः count=1
    अच्छा count=2
    अधिकांशतः count=1
    अनजाने count=2
    अपेक्षाकृत count=3
    अमूमन count=1
    अलग count=17
    असमय count=1
    आदतन count=1
    आनन count=3
    आसानी count=1
    इतने count=1
    उल्टे count=1
    एकजुट count=13
    एकत्र count=5
    एकमात्र count=2
    एहतियातन count=1
    कभार count=1
    कभी count=5
    कमोबेश count=1
    कल्याणार्थ count=3
    कानूनन count=2
    कैसा count=7
    क्रमशः count=8
    खुलकर count=5
    खुलेआम count=4
    खुशी count=4
    चाहे count=8
    चढ़कर count=2
    जबरन count=6
    जबरिया count=1
    जमकर count=49
    जहां count=29
    जी count=2
    जीते count=1
    जोर count=5
    जोरदार count=1
    ज्यादातर count=1
    ज्योंहि count=1
    टस count=1
    टूक count=2
    टोक count=1
    ठीक count=5
    तत्काल count=29
    तर count=1
    तैसे count=2
    तोड़ count=1
    दरकिनार count=5
    दर्शनार्थ count=1
    दुर्घटनावश count=2
    दुर्भाग्यबस count=1
    दुर्भाग्यवश count=2
    दोटूक count=1
    धड़ल्ले count=3
    नतीजतन count=1
    पूर्ववत count=2
    फानन count=3
    फिलहाल count=67
    बखूबी count=2
    बरकरार count=5
    बरबस count=3
    बराबर count=1
    बलपूर्वक count=1
    बाकायदा count=2
    बाज count=2
    बार count=17
    बाल count=2
    बूझकर count=1
    बेमौत count=1
    बेहिचक count=1
    बढ़ count=2
    भरसक count=1
    भले lemma=भला count=1
    भूखों lemma=भूखा count=1
    मजबूरन count=2
    मद्देनजर count=1
    मस count=1
    मसलन count=7
    मूलतः count=1
    यथावत count=6
    यथाशीघ्र count=1
    रंगे count=2
    रंचमात्र count=1
    रफ्ता count=1
    रुबरू count=1
    रू-ब-रू count=1
    रूबरू count=7
    लगभग count=9
    लबरेज count=1
    लिहाजा count=30
    वहीं count=106
    विचारार्थ count=1
    विशेषकर count=3
    शांतिपूर्वक count=1
    शोर count=1
    सकुशल count=1
    सरपट count=1
    सरासर count=3
    सर्वोपरि count=1
    साफ count=10
    सामान्यतः count=1
    सालाना count=2
    सावधानीपूर्वक count=1
    सिधे lemma=सिधा count=1
    सिर्फ count=6
    सिलसिलेवार count=2
    सीधा count=1
    स्वार्थवश count=1
    हंसी count=4
    हाजिर count=1
    हाथों lemma=हाथ count=3

forms adv gender=f
    सीधी lemma=सीधे count=1

forms adv gender=f number=sg
    कितनी lemma=कितना count=3
    कैसी lemma=कैसा count=4

forms adv gender=m number=pl
    कितने lemma=कितना count=6
    कितनों count=1

forms adv gender=m number=sg
    कितना count=8

forms adv suffix=कर
    खिलखिलाकर count=1

forms aux suffix=0 after=0|एं|ओ|कर|गा|ना|या
    जा count=27

forms aux suffix=0 after=0|ना|या|वा
    दे count=5

forms aux suffix=0 after=कर|ता|ना|या
    आ count=4

forms aux suffix=0 after=या
    समा count=1

forms aux suffix=00 gender=m number=sg after=00
    खड़ा count=1

forms aux suffix=एं after=0|एं|ओ|कर|गा|ना|या
    जाय lemma=जा count=2

forms aux suffix=एं gender=m number=sg after=0|ना|या
    पाए lemma=पा count=2

forms aux suffix=एं number=pl after=कर|ता|ना|या
    आएं lemma=आ count=1

forms aux suffix=एं number=sg after=0|एं|ओ|कर|गा|ना|या
    जाएँ lemma=जा count=1

forms aux suffix=एं number=sg after=या
    सकें lemma=सक count=2

forms aux suffix=ओ number=sg after=0
    फेंको lemma=फेंक count=1

forms aux suffix=कर after=0
    फूंककर lemma=फूंक count=1
    रोकर lemma=रो count=1

forms aux suffix=गा gender=f number=pl after=0|एं|ओ|कर|गा|ना|या
    जाएंगीं lemma=जा count=1

forms aux suffix=गा gender=f number=pl after=0|ना|या
    पाएंगीं lemma=पा count=1

forms aux suffix=गा gender=f number=sg after=0
    फेकोगी lemma=फेक count=1

forms aux suffix=गा gender=f number=sg after=ना
    चाहेंगी lemma=चाह count=1

forms aux suffix=गा gender=m number=pl after=0|00|कर|ना|या
    होंगें lemma=हो count=1
    होगें lemma=हो count=1

forms aux suffix=गा gender=m number=pl after=0|एं|ओ|कर|गा|ना|या
    जाएगें lemma=जा count=1

forms aux suffix=गा gender=m number=pl after=0|ना|या|वा
    देंगे lemma=दे count=1
    देगें lemma=दे count=2

forms aux suffix=गा gender=m number=pl after=या
    रखेंगे lemma=रख count=1
    सकेंगे lemma=सक count=2

forms aux suffix=गा gender=m number=sg after=0|ना|या
    पाउंगा lemma=पा count=1

forms aux suffix=गा gender=m number=sg after=ना
    रहेगा lemma=रह count=1

forms aux suffix=गा gender=m number=sg after=या
    रखेगा lemma=रख count=1
    सकेगा lemma=सक count=1

forms aux suffix=ता gender=f number=sg after=0|ना|या|वा
    देती lemma=दे count=1
    देतीं lemma=दे count=1

forms aux suffix=ता gender=f number=sg after=ता
    बनती lemma=बन count=1

forms aux suffix=ता gender=m number=pl after=0
    गुज़रते lemma=गुजर count=1

forms aux suffix=ता gender=m number=pl after=0|ना|या
    पाते lemma=पा count=1

forms aux suffix=ता gender=m number=pl after=0|ना|या|वा
    देते lemma=दे count=5

forms aux suffix=ता gender=m number=sg after=0
    घेरता lemma=घेर count=1

forms aux suffix=ता gender=m number=sg after=0|ना|या|वा
    देता lemma=दे count=1

forms aux suffix=था gender=f number=sg after=या
    थी%2C lemma=थी count=1

forms aux suffix=था gender=m number=pl after=0|एं|गा
    थे lemma=था count=10

forms aux suffix=था gender=m number=sg after=0|एं|गा
    था count=19

forms aux suffix=ना after=0
    फेंकने lemma=फेंक count=1

forms aux suffix=ना after=0|ना|या
    पाना lemma=पा count=1

forms aux suffix=ना after=या
    रखना lemma=रख count=4
    रखने lemma=रख count=12

forms aux suffix=ना gender=f number=sg after=या
    रखनी lemma=रख count=1

forms aux suffix=या gender=f number=sg after=0
    धमकी lemma=धमक count=1
    निकली lemma=निकल count=1
    पहुंची lemma=पहुंच count=5

forms aux suffix=या gender=f number=sg after=0|ता
    चली lemma=चल count=1

forms aux suffix=या gender=f number=sg after=0|ना|या|वा
    दी lemma=दे count=11

forms aux suffix=या gender=f number=sg after=कर|ता|ना|या
    आई lemma=आ count=2
    आईं lemma=आ count=1

forms aux suffix=या gender=f number=sg after=या
    बैठी lemma=बैठ count=1
    रखी lemma=रख count=3
    ली lemma=ले count=6
    सकी lemma=सक count=1

forms aux suffix=या gender=m number=pl after=0
    गिराए lemma=गिरा count=1

forms aux suffix=या gender=m number=pl after=0|ता
    चले lemma=चल count=2

forms aux suffix=या gender=m number=pl after=ता
    बने lemma=बन count=4

forms aux suffix=या gender=m number=pl after=या
    रखे lemma=रख count=2

forms aux suffix=या gender=m number=sg after=0
    कराए lemma=करा count=1
    गिराया lemma=गिरा count=10
    दबोचा lemma=दबोच count=1
    दिखाया lemma=दिखा count=1
    निकाला lemma=निकाल count=3
    पहुंचा lemma=पहुंच count=1
    फेंका lemma=फेंक count=1

forms aux suffix=या gender=m number=sg after=0|00|कर|ना|या
    हुआ lemma=हो count=10

forms aux suffix=या gender=m number=sg after=0|एं|ओ|कर|गा|ना|या
    जाया lemma=जा count=12

forms aux suffix=या gender=m number=sg after=0|ता
    चला lemma=चल count=2

forms aux suffix=या gender=m number=sg after=0|ना|या
    पाया lemma=पा count=3
    पाये lemma=पा count=1

forms aux suffix=या gender=m number=sg after=0|ना|या|वा
    दिया lemma=दे count=28

forms aux suffix=या gender=m number=sg after=ता
    बचा lemma=बच count=1

forms aux suffix=या gender=m number=sg after=या
    डाला lemma=डाल count=1
    बैठे lemma=बैठ count=1
    रखा lemma=रख count=10

forms aux suffix=या number=pl after=0
    निकले lemma=निकल count=2
    पहुंचे lemma=पहुंच count=2

forms aux suffix=सै number=sg after=ना
    सै count=1

forms aux suffix=है number=sg after=0|एं|कर|गा|य1
    है count=47
    हैं lemma=है count=21

forms cc
    अतः count=2
    अन्यथा count=2
    अलबत्ता count=1
    च count=1
    जैसा count=5
    जैसे count=3
    बशर्ते count=1
    यानि count=2
    वर्ना count=1
    सो count=1

forms dem gender=m number=sg
    मुझ lemma=मैं count=1

forms dem number=pl
    हम count=25

forms dem number=sg
    तुम count=10

forms inj
    अच्छा count=3
    काश count=6
    खैर count=6
    चलो lemma=चल count=1
    जाओ count=1
    देखो lemma=देख count=10
    सच count=2

forms intf
    अति count=14
    अत्यधिक count=1
    अत्याधिक count=1
    अत्याधुनिक count=1
    और count=20
    कहीं count=3
    मोस्ट count=4
    सर्वाधिक count=13
    सर्वोकृष्ट count=1

forms intf gender=f number=sg
    खासी lemma=खासा count=1

forms n
    अंतरराष्ट्रीय count=1
    अंतर्राज्यीय count=1
    अंतर्राष्ट्रीय count=19
    अंतिम count=4
    अखिल count=8
    अचल count=1
    अतिरिक्त count=18
    अधिकृत count=16
    अनुसूचित count=6
    अपर count=1
    अपारंपरिक count=2
    अमेरिकन count=2
    अमेरिकी count=10
    अर्द्ध count=2
    अर्ध count=1
    अर्धसैनिक count=1
    अलगाववादी count=5
    अल्पसंख्य count=1
    अवामी count=3
    आग्नेय count=1
    आपात count=2
    आमंत्रित count=3
    आरक्षित count=3
    आर्थिक count=4
    आवामी count=2
    इंकमबेंसी count=1
    इंटरकान्टिनेंटल count=1
    इंटरनेशनल count=17
    इंटरमीडियट count=1
    इंडस्ट्रियल count=1
    इंडस्ट्रीयल count=1
    इंडियन count=36
    इंफाइनाइट count=2
    इकॉनोमिक count=1
    इनवेस्ट count=1
    इलेक्ट्रिक count=1
    इलेक्ट्रॉनिक count=6
    इस्लामिक count=3
    ईरानियन count=1
    उच्च count=8
    उतरी lemma=उतर count=1
    उत्तरी count=4
    उड़न count=1
    ए count=49
    एंटी count=5
    एंड count=32
    एअरोनॉटिकल count=1
    एकीकृत count=3
    एक्सपेरिमेंटल count=1
    एटॉमिक count=1
    एडीशनल count=1
    एयरोनॉटिकल count=1
    एवं count=48
    एशियन count=7
    एशियाई count=6
    एशियॉटिक count=1
    ऐंड count=3
    ऑटोनामस count=1
    ऑडियो count=1
    ऑन count=11
    ऑफ count=72
    ऑर्गन count=1
    ओल्ड count=1
    और count=34
    कंपीटेंस count=1
    कंपोजिट count=1
    कमर्शियल count=2
    कारबोनेटेड count=1
    कार्यकारी count=15
    किशोरवय count=2
    केंद्रीय count=132
    कोल्ड count=1
    कौन count=1
    कौमी count=1
    क्लिन count=1
    क्लीन count=6
    क्षेत्रीय count=2
    खास count=1
    खिलाफत count=2
    खुफिया count=26
    गैर count=3
    गैरपारंपरिक count=1
    ग्रामीण count=26
    ग्रेंड count=1
    ग्लोबल count=10
    घरेलू count=1
    चतुर्थ count=1
    चीफ count=16
    जंक count=1
    जियोफिजिकल count=1
    जूनियर count=4
    जूलॉजीकल count=1
    ज्यूडिशयल count=1
    ज्योग्राफिक count=1
    ज्वाइंट count=1
    टू count=1
    टेक्निकल count=1
    टॉकी count=1
    ट्रांसप्लांट count=1
    ट्रिपल count=1
    ट्रू count=1
    डिजिटल count=2
    डिवीजनल count=4
    डिसिप्लनरी count=1
    डीम्ड count=1
    डेमोक्रेटिक count=10
    डोमेस्टिक count=1
    ढाई count=1
    त्रिकोणीय count=1
    थर्मल count=2
    थ्रू count=1
    द count=21
    दा count=2
    दि count=7
    दिवसीय count=5
    दुर्लभतम count=1
    ना count=1
    नान count=1
    नाभिकीय count=2
    नारकोटिक्स count=4
    निर्दलीय count=1
    निर्देशित count=1
    नेशनल count=30
    नो count=5
    नौसैनिक count=2
    न्यायिक count=1
    न्यू count=4
    न्यूक्लियर count=1
    न्यूनतम count=21
    पंचायती count=9
    परम्परागत count=2
    पश्चिमी count=6
    पुरातत्वीय count=1
    पूर्ण count=1
    प्नाकृतिक count=1
    प्रगतिशील count=4
    प्रजातांत्रिक count=1
    प्रशासनिक count=2
    प्राइम count=1
    प्राइमरी count=6
    प्राकृतिक count=8
    प्राथमिक count=1
    प्री count=4
    प्लनेटरी count=1
    फाइन count=2
    फायनेंशियल count=1
    फास्ट count=7
    फिक्स्ड count=1
    फुल count=1
    फेडरल count=2
    फॉर count=16
    फॉरेंसिक count=3
    फोर count=1
    फ्रेश count=1
    बारूदी count=7
    बेसिक count=1
    बेस्ट count=9
    बैलिस्टिक count=3
    बैलेस्टिक count=1
    बोल्ड count=1
    ब्रिटिश count=3
    भारतीय count=124
    भारी count=2
    भूमिगत count=1
    मध्यवर्ती count=3
    मनोवैज्ञानिक count=3
    मल्टी count=2
    महा count=3
    मार्क्सवादी count=1
    मिनी count=2
    मीडिल count=1
    मुख्य count=24
    मेगा count=1
    मेडिकल count=28
    मेन count=3
    मैजिकल count=1
    म्युचुअल count=1
    म्यूचुअल count=7
    युद्घक count=1
    यूनाईटेड count=1
    राजकीय count=1
    राष्ट्रवादी count=4
    राष्ट्रीय count=108
    रिटर्न count=10
    रियल count=1
    रे count=1
    रेंटल count=3
    रेलिंग count=1
    रैपिड count=3
    रॉयल count=3
    रोमन count=2
    लघु count=2
    लांच count=2
    लीगल count=1
    लुक count=2
    लड़ाकू lemma=लडाका count=2
    व count=12
    वर्द्घित count=1
    वाइल्ड count=2
    वाइस count=4
    वामपंथी count=16
    विजुअल count=1
    विद count=1
    विदेशी count=2
    विशेष count=12
    वैश्विक count=2
    वॉकी count=1
    शहरी count=7
    शासित count=1
    शीतकालीन count=1
    शीतल count=1
    संपन्न count=1
    संयुक्त count=103
    संशोधित count=2
    संसदीय count=11
    सकल count=1
    सघन count=1
    सर्वदलीय count=1
    सर्वोच्च count=3
    सहकारी count=8
    सांध्य count=1
    सांस्कृतिक count=1
    साइंटिफिक count=1
    सामाजिक count=4
    सावधि count=1
    सिने count=1
    सीनियर count=1
    सुपर count=12
    सुपरसोनिक count=1
    सुपीरियर count=1
    सूत्री count=1
    सेंचुरियन count=2
    सेंट्रल count=16
    सेफर count=1
    सैन्य count=13
    सॉफ्ट count=4
    सोलर count=6
    सोशियो count=1
    सौर count=11
    स्ट्राइक count=1
    स्पेशल count=6
    स्मॉल count=2
    स्वयंसेवी count=2
    स्वर्णिम count=3
    हरित count=1
    हवाई count=54
    हाई count=20
    हाईड्रॉलिक count=1
    हेवी count=1

forms n gender=f number=pl
    अकादमियों lemma=अकादमी count=1
    अच्छाईयों lemma=अच्छाई count=1
    अटकलें lemma=अटकल count=1
    अटकलों lemma=अटकल count=5
    अठखेलियाँ lemma=अठखेली count=1
    अठखेलियों lemma=अठखेली count=1
    अनियमितताएं lemma=अनियमितता count=2
    अनियमितताओं lemma=अनियमितता count=1
    अपेक्षाओं lemma=अपेक्षा count=1
    अफेयर्स count=2
    अराजकताओं lemma=अराजकता count=1
    अर्थव्यवस्थाओं lemma=अर्थव्यवस्था count=2
    असमानताओं lemma=असमानता count=1
    अड़चनें lemma=अडचन count=2
    अड़चनों lemma=अड़चन count=1
    आंखे lemma=आंख count=1
    आकांक्षाओं lemma=आकांक्षा count=2
    आखों lemma=आँख count=1
    आपदाओं lemma=आपदा count=8
    आशंकाओं lemma=आशंका count=3
    इंडस्ट्रीज lemma=इंडस्ट्री count=18
    इकाइयां lemma=इकाई count=1
    इकाइयों lemma=इकाई count=1
    इकाईयों lemma=इकाई count=1
    उपमाएँ lemma=उपमा count=1
    उपलब्धियां lemma=उपलब्धि count=1
    उपलब्धियों lemma=उपलब्धि count=2
    उपविजेताओं lemma=उपविजेता count=1
    उलझनें lemma=उलझन count=1
    उड़ाने lemma=उडान count=1
    एअरलाइंस lemma=एअरलाइन count=1
    एजंसियां lemma=एजंसी count=1
    एजेंसिंयों lemma=एजेंसी count=2
    एजेंसियां lemma=एजेंसी count=11
    एजेंसियों lemma=एजेंसी count=24
    एयरलाइंस lemma=एयरलाइन count=16
    एयरलाइंसों lemma=एयरलाइन count=2
    एयरलाइनों lemma=एयरलाइन count=2
    एसोसिएशंस lemma=एसोसिएशन count=1
    एसोसिएशनों lemma=एसोसिएशन count=1
    करतूतों lemma=करतूत count=1
    कलाकृतियाँ lemma=कलाकृति count=1
    कलाकृतियों lemma=कलाकृति count=2
    कस्में lemma=कस्म count=1
    कामयाबियाँ lemma=कामयाबी count=1
    कारबाइन count=1
    कारवाइयों lemma=कारवाई count=1
    कार्रवाईयों lemma=कार्रवाई count=1
    कृतियों lemma=कृति count=1
    कैसेटों lemma=कैसेट count=1
    कड़ियों lemma=कडी count=1
    खांमियों lemma=खांमी count=1
    खाइयों lemma=खाई count=1
    खामियां lemma=खामी count=3
    खामियों lemma=खामी count=8
    खूबियां lemma=खूबी count=1
    खोपड़ियाँ lemma=खोपडी count=1
    गतिविधियां lemma=गतिविधि count=3
    गतिविधियों lemma=गतिविधि count=25
    गल्र्रर्स lemma=गर्ल्र count=1
    गुत्थियां lemma=गुत्थी count=3
    गुत्थियों lemma=गुत्थी count=1
    गृहलक्ष्मियां lemma=गृहलक्ष्मी count=1
    गोष्ठियों lemma=गोष्ठी count=1
    गड़बड़ियां lemma=गड़बड़ी count=1
    गड़बड़ियों lemma=गडबडी count=3
    घुट्टियां lemma=घुट्टी count=1
    जटिलताओं lemma=जटिलता count=1
    जनजातियां lemma=जनजाति count=3
    जनजातियों lemma=जनजाति count=5
    जनश्रुतियाँ lemma=जनश्रुति count=1
    जनसभाओं lemma=जनसभा count=5
    जांघे lemma=जांघ count=1
    जिप्सियों lemma=जिप्सी count=1
    जिप्सी count=6
    झलकियां lemma=झलकी count=1
    झुग्गियां lemma=झुग्गी count=1
    टांगे lemma=टांग count=1
    टिप्पणियों lemma=टिप्पणी count=1
    टुकड़ियां lemma=टुकड़ी count=3
    टुकड़ियों lemma=टुकडी count=1
    टेबलेट count=1
    ठोकरें lemma=ठोकर count=3
    डिशें lemma=डिश count=1
    डिशों lemma=डिश count=1
    डिसपेंसरियों lemma=डिसपेंसरी count=1
    ढेरियों lemma=ढेरी count=1
    तख्तियां lemma=तख्ती count=1
    तख्तियों lemma=तख्ती count=1
    तहसीलों lemma=तहसील count=1
    थिंग्स lemma=थिंग count=2
    थ्योरी count=1
    दलीलें lemma=दलील count=1
    दलीलों lemma=दलील count=2
    दीर्घाओं lemma=दीर्घा count=2
    दुश्वारियों lemma=दुश्वारी count=1
    धरोहरें lemma=धरोहर count=1
    धरोहरों lemma=धरोहर count=3
    धांधलियां lemma=धांधली count=1
    धड़कन count=2
    नजदीकियों lemma=नजदीकी count=1
    नतिनियों lemma=नतिनी count=1
    नसबंदियां lemma=नसबंदी count=1
    निविदाओं lemma=निविदा count=1
    निष्ठाओं lemma=निष्ठा count=1
    पद्धतिओं lemma=पद्धति count=1
    पद्धतियों lemma=पद्धति count=1
    पनडुब्बियों lemma=पनडुब्बी count=2
    परियोजनाएं lemma=परियोजना count=4
    परियोजनाओं lemma=परियोजना count=10
    पलटनें lemma=पलटन count=1
    पाबंदियों lemma=पाबंदी count=1
    पेंगें lemma=पेंग count=1
    पेंटिंग्स lemma=पेंटिंग count=1
    पेचीदगियों lemma=पेचीदगी count=1
    प्रक्रियाओं lemma=प्रक्रिया count=3
    प्रजातियों lemma=प्रजाति count=1
    प्रणालियां lemma=प्रणाली count=1
    प्रतिबद्घताओं lemma=प्रतिबद्घता count=1
    प्रतिभागियों lemma=प्रतिभागी count=4
    प्रतिभूतियों lemma=प्रतिभूति count=1
    प्रतियां lemma=प्रति count=1
    प्रवृत्तियों lemma=प्रवृत्ति count=1
    प्रवृष्टियां lemma=प्रवृष्टी count=1
    प्राथमिकताओं lemma=प्राथमिकता count=1
    फर्मों lemma=फर्म count=1
    फैक्ट्रियां lemma=फैक्ट्री count=1
    फैक्ट्रियों lemma=फैक्ट्री count=2
    फ्लाइट्स lemma=फ्लाइट count=1
    बंडी count=1
    बयानबाजियों lemma=बयानबाजी count=1
    बसे lemma=बस count=1
    बांछें lemma=बांछ count=1
    बाउंडरीज lemma=बाउंडरी count=1
    बाधाएं lemma=बाधा count=3
    बाधाओं lemma=बाधा count=6
    बाध्यताओं lemma=बाध्यता count=1
    बारीकियों lemma=बारीकी count=2
    बालाओं lemma=बाला count=2
    बियर्स count=1
    बोगियां lemma=बोगी count=1
    बोगियों lemma=बोगी count=3
    भविष्यवाणियां lemma=भविष्यवाणी count=2
    भविष्यवाणियों lemma=भविष्यवाणी count=4
    भिन्नताओं lemma=भिन्नता count=1
    भौहें lemma=भौह count=1
    भ्रांतियों lemma=भ्रांति count=2
    मतपेटियों lemma=मतपेटी count=2
    मांगे lemma=मांग count=2
    मान्यताओं lemma=मान्यता count=2
    मिलों lemma=मिल count=7
    मिल्स lemma=मिल count=1
    मिशनरीज lemma=मिशनरी count=1
    मिसाइलों lemma=मिसाइल count=2
    मुद्दतो lemma=मुद्दत count=1
    मेस count=2
    मेहराबें lemma=मेहराब count=1
    मोटरसाइकिल्स lemma=मोटरसाइकिल count=1
    मोटर्स lemma=मोटर count=2
    याचिकाओं lemma=याचिका count=11
    यातनाएं lemma=यातना count=1
    यातनाओं lemma=यातना count=1
    रणनीतियों lemma=रणनीति count=1
    राइड count=1
    राइड्स lemma=राइड count=1
    राइफल्स lemma=राइफल count=8
    रायफल count=1
    राशियों lemma=राशि count=1
    रिपोर्टो lemma=रिपोर्ट count=6
    रियायतें lemma=रियायत count=2
    रिवाल्वरों lemma=रिवाल्वर count=2
    रैलियां lemma=रैली count=1
    रैलियों lemma=रैली count=1
    लपटें lemma=लपट count=1
    लपटों lemma=लपट count=1
    लाइंस count=3
    लाइटों lemma=लाइट count=1
    लेबोरेटरीज lemma=लेबोरेटरी count=2
    वजहें lemma=वजह count=1
    वजहों lemma=वजह count=1
    वारदातों lemma=वारदात count=5
    वार्ताएं lemma=वार्ता count=1
    विचारधाराओं lemma=विचारधारा count=2
    विधाओं lemma=विधा count=1
    विफलताओं lemma=विफलता count=1
    विभूतियों lemma=विभूति count=4
    विसंगतियाँ lemma=विसंगति count=2
    विसंगतियों lemma=विसंगति count=2
    वीसीडी count=1
    वेबसाइटों lemma=वेबसाइट count=7
    वेश्याओं lemma=वेश्या count=1
    शक्तिपीठों lemma=शक्तिपीठ count=1
    शर्तो lemma=शर्त count=4
    शीटों lemma=शीट count=1
    शॉप्स lemma=शॉप count=1
    संवेदनाएं lemma=संवेदना count=1
    समानताओं lemma=समानता count=1
    सर्विसेज lemma=सर्विस count=2
    सलाखों lemma=सलाख count=4
    सहूलियतें lemma=सहूलियत count=1
    सहूलियतों lemma=सहूलियत count=1
    सांसे lemma=सांस count=1
    साइकिल्स lemma=साइकिल count=1
    सिक्योरिटीज lemma=सिक्योरिटी count=1
    सीमाएं lemma=सीमा count=6
    सीमाओं lemma=सीमा count=7
    सुंदरियों lemma=सुंदरी count=1
    सुईयों lemma=सुई count=1
    सुर्खियों lemma=सुर्खी count=5
    सोसायटियों lemma=सोसायटी count=1
    स्कीमों lemma=स्कीम count=2
    स्लाइड्स lemma=स्लाइड count=1
    हदें lemma=हद count=2
    हदों lemma=हद count=1
    हस्तियां lemma=हस्ती count=4
    हस्तियों lemma=हस्ती count=12
    हाईलैंड्स lemma=हाईलैंड count=1
    हिल्स lemma=हिल count=3

forms n gender=f number=sg
    12वीं lemma=12वां count=2
    14वीं lemma=14वाँ count=2
    16वीं lemma=16वाँ count=2
    17वीं lemma=17वाँ count=3
    5वीं lemma=5वाँ count=1
    अँधेरी lemma=अँधेरा count=1
    अंकिता count=1
    अंत्येष्टि count=4
    अंबिका count=9
    अकादमी count=14
    अक्कादेवी count=1
    अक्षमता count=3
    अखंडता count=3
    अगवानी count=1
    अगुआई count=4
    अगुल count=1
    अगुवाई count=7
    अटकलबाजी count=2
    अटैची count=1
    अथॅरिटी count=1
    अथॉरटी count=1
    अथॉरिटी count=2
    अदा count=4
    अदाकारा count=2
    अधिकारिता count=4
    अधिसूचना count=9
    अध्यक्षता count=37
    अध्यक्षा count=1
    अनहोनी count=2
    अनारा count=25
    अनिच्छा count=1
    अनिता count=2
    अनियमितता count=1
    अनिवार्यता count=1
    अनिश्चितता count=3
    अनुपलब्धता count=2
    अनुपस्थिति count=2
    अनुभूति count=1
    अनुराधा count=1
    अनुशंसा count=3
    अनुशासनहीनता count=4
    अनुसूची count=1
    अनेकता count=1
    अन्योन्यता count=1
    अपग्रेडिंग count=1
    अपारदर्शिता count=2
    अपेक्षा count=4
    अफरा count=3
    अफशां count=2
    अबला count=1
    अभद्रता count=2
    अभिवृद्धि count=1
    अभिव्यक्ति count=2
    अमनप्रीत count=1
    अमरता count=1
    अमानत count=1
    अमीषी count=1
    अमृता count=6
    अमृतानंदमयी count=1
    अमृतापुरी count=1
    अरप्रीत count=1
    अरबी count=1
    अरहर count=2
    अराजकता count=2
    अरावाने count=1
    अरुंधति count=6
    अर्थव्यवस्था count=8
    अर्थी count=2
    अर्धांगिनी count=2
    अर्धागिंनी count=1
    अर्हता count=1
    अलकनंदा count=1
    अलविरा count=3
    अल्पता count=1
    अल्बा count=1
    अवधारणा count=2
    अवनति count=1
    अवनी count=2
    अवमानना count=6
    अवहेलना count=3
    अशांति count=2
    अशिक्षा count=1
    असमर्थता count=2
    असमां count=2
    असहमति count=4
    असहिष्णुता count=1
    असेंबली count=1
    अस्थिरता count=1
    अस्वस्थता count=1
    अहमियत count=3
    अहिंसा count=1
    अड़चन count=2
    अफ़ज़ाई count=2
    आंगनबाड़ी count=1
    आंत count=1
    आई lemma=आ count=3
    आईआरबीएम count=1
    आईएआई count=1
    आईएसआई count=18
    आईएसओसी count=1
    आईटी count=24
    आईयूएमएल count=1
    आईसीएआर count=1
    आउटफील्ड count=1
    आउटसोर्सिंग count=1
    आकांक्षा count=1
    आकाशवाणी count=1
    आकृति count=2
    आक्रामकता count=1
    आगजनी count=7
    आगवानी count=1
    आठवीं lemma=आठवाँ count=1
    आतिशबाजी count=1
    आत्मकथा count=2
    आदमियत count=2
    आधुनिकता count=3
    आनंदमयी count=1
    आनाकानी count=3
    आपदा count=21
    आपबीती count=1
    आपरेटिंग count=3
    आपूर्ति count=42
    आबो count=1
    आबोहवा count=1
    आमद count=1
    आमसहमति count=1
    आरएएफ count=1
    आरडीएसओ count=4
    आर्ट count=2
    आर्द्रता count=1
    आर्म count=1
    आर्मी count=4
    आव count=1
    आवभगत count=2
    आवाजाही count=4
    आशंका count=43
    आसू count=1
    आस्था count=2
    इंक count=1
    इंकलाबी count=1
    इंक्वायरी count=3
    इंजीनियरिंग count=6
    इंटीग्रेटिंग count=1
    इंडस्ट्री count=2
    इंदू count=1
    इंद्रा count=1
    इंफ्रारेड count=1
    इकाई count=14
    इकोलॉजी count=1
    इक्विटी count=5
    इग्नू count=1
    इच्‍छानुसार count=1
    इटैलियन count=1
    इत्तला count=1
    इनर्जी count=1
    इन्फार्मेशन count=1
    इफीशंसी count=2
    इफीसेंसी count=1
    इमरजेंसी count=3
    इरकक count=2
    इसरतजहां count=1
    इस्लामी count=3
    ई count=18
    ईकाई count=3
    ईटीसी count=2
    ईव count=1
    ईसवी count=2
    उक्ति count=2
    उगाही count=1
    उजली lemma=उजला count=1
    उज्ज्वला count=1
    उत्तेजना count=2
    उत्पत्ति count=1
    उत्सुकता count=3
    उथल count=3
    उधेड़बुन count=1
    उपयोगिता count=3
    उपलब्धता count=11
    उपलब्धि count=4
    उपस्थिति count=10
    उपाधि count=1
    उमस count=1
    उम्मीदवारी count=1
    उर्मिला count=1
    उलझन count=1
    उवर्रता count=1
    उड़ी count=1
    ऊझी count=2
    एंजियोग्राफी count=2
    एंटीबॉयोटिक count=1
    एआईसीसी count=9
    एएसआई count=10
    एकेडमी count=1
    एकॉडमी count=1
    एक्सप्रेस count=44
    एग्ज़िबिशन count=1
    एजेंसी count=53
    एडीए count=1
    एडीएई count=1
    एनआईजीईसी count=1
    एनडीसी count=1
    एनर्जी count=17
    एनसीपी count=28
    एना count=1
    एपीएफएल count=2
    एफआईआर count=24
    एफआईए count=1
    एफडी count=10
    एफबीआई count=6
    एफीशेंसी count=2
    एमएचसीसी count=2
    एमटीए count=1
    एमसीसी count=1
    एमीलिया count=1
    एम्ब्रायडरी count=1
    एयर count=19
    एयरबस count=1
    एयरलाइन count=1
    एलओसी count=2
    एलपीएस count=4
    एलपीजी count=9
    एलिज़ाबेथ count=1
    एलेज़ाबेथ count=1
    एल्बो count=2
    एसआरपीएफ count=1
    एसजीपीसी count=8
    एसटीडी count=5
    एसपीसीसी count=1
    एसीसी count=1
    एसेंट count=1
    एसोसिएशन count=23
    एसोसिएसन count=1
    एहतियात count=3
    ऐक्टिंग count=4
    ऐठन count=1
    ऐय्याशी count=1
    ऐश count=1
    ऐश्वर्या lemma=ऐश्वर्य count=1
    ऐसोसिएशन count=1
    ऑफिसर count=4
    ओसियनग्राफी count=1
    ओसीडीईटीएफ count=1
    औक़ात count=1
    औपचारिकता count=2
    कंट्री count=1
    कंदरा count=2
    कंपार्टमेंट count=1
    कंप्यूटरिंग count=1
    कंप्यूटिंग count=1
    कगार count=2
    कटिंग count=1
    कटौती count=32
    कठपुतली count=1
    कतरन count=1
    कदमी count=1
    कदर count=6
    कनेक्टिविटी count=2
    कप्तानी count=10
    कब्रगाह count=3
    कमान count=15
    कमेंटरी count=1
    कम्पाउण्डरी count=2
    करतूत count=4
    करामात count=1
    करिश्मा count=7
    करी count=2
    करुणा count=2
    कलई count=2
    कलह count=8
    कलाकारी count=1
    कलात्मकता count=1
    कवायद count=18
    कव्वाली count=1
    कसर count=14
    कसौटी count=1
    कस्टोडियन count=1
    कस्तूरबा count=1
    कांग्रेस count=440
    कांफ्रेंस count=41
    कांफ्रेंसिंग count=4
    कांफ्रेस count=3
    कांवड़ count=2
    काउंसिल count=12
    काउंसिलिंग count=4
    कानी count=1
    कान्फ्रेंस count=1
    कामयाबी count=7
    कामाख्या count=3
    कारगुज़ारी count=1
    कारवाई count=5
    कारीअमरोहा count=1
    कारीगरी count=2
    कार्यकारिणी count=28
    कार्यक्षमता count=1
    कार्यपालिका count=3
    कार्यप्रणाली count=4
    कार्ययोजना count=1
    कार्यवाही count=42
    कार्यशाला count=2
    कार्यशैली count=2
    कार्यसूची count=1
    कालिंदी count=4
    कालिख count=1
    काली count=2
    कावेरी count=5
    किट count=6
    किडनी count=1
    किताबत count=1
    किताबो count=1
    किदवई count=1
    किरकिरी count=2
    किरन count=1
    किरिलेंको count=2
    किल्लत count=1
    किसानी count=1
    की lemma=का count=11
    कुंडली count=4
    कुदरत count=1
    कुदसिया count=1
    कुप्रथा count=1
    कुमारी count=1
    कुरान count=1
    कुर्बानी count=1
    कूटनीति count=1
    कृति count=2
    कृषि count=71
    कृष्णलीला count=1
    कृष्णा count=5
    केफालोआन count=1
    केयर count=1
    केवेज lemma=केविज count=1
    कैटरीना count=2
    कैद count=7
    कैनाल count=2
    कैप count=1
    कैलोरी count=1
    कॉउसिंल count=1
    कोइना count=1
    कोकिला count=1
    कोकिलाबेन count=3
    कोख count=2
    कोटेसना count=2
    कोतवाली count=2
    कोताही count=2
    कोमल count=1
    कोरिक count=1
    कोरियोग्रॉफी count=1
    कौंडोलीजा count=2
    कौंध count=1
    कौंसिल count=3
    कौशल्या count=26
    कौशल्ये count=3
    कौसर count=6
    क्रासिंग count=4
    क्रेन count=2
    क्रैचिंग count=1
    क्लस्टरिंग lemma=कलस्टरिंग count=1
    क्लीनचिट count=1
    क्वालिस count=2
    क्षति count=12
    क्षतिपूर्ति count=1
    क्षमा count=2
    कड़वाहट count=1
    कड़ाई count=4
    कड़ी count=6
    कढ़ाई count=2
    खंडपीठ count=65
    खटाई count=2
    खटास count=1
    खटिया count=3
    खपत count=4
    खयानत count=1
    खराबी count=3
    खरीद count=41
    खरीददारी count=3
    खरीदी count=1
    खरीफ count=8
    खाई count=3
    खाक count=1
    खादी count=5
    खामी count=2
    खार count=1
    खारक count=1
    खिंचाई count=6
    खिदमत count=2
    खिन्नता count=1
    खिलाफी count=1
    खींचतान count=6
    खुदकुशी count=2
    खुदाई count=4
    खुशनूदा count=2
    खूबी count=1
    खेप count=1
    खेमेबंदी count=1
    खोजबीन count=4
    खोट count=1
    ख्याति count=1
    गंगोत्री count=2
    गउरमिण्ट count=4
    गगरी count=1
    गठिया count=1
    गणना count=4
    गतिविधि count=1
    गद्दी count=4
    गन count=2
    गफलत count=1
    गरमाहट count=1
    गरिमा count=3
    गर्जना count=1
    गर्मजोशी count=1
    गर्ल count=4
    गर्लफ्रेंड count=1
    गलतफहमी count=2
    गलौज count=1
    गवर्नमेंट count=2
    गवर्निंग lemma=गर्विनिंग count=1
    गश्त count=6
    गहनता count=1
    गाज count=2
    गाद count=2
    गारंटी count=12
    गार्गी count=2
    गिरफ्त count=2
    गिरावट count=5
    गिरिजा count=12
    गीतरानी count=1
    गीतारानी count=13
    गीते count=26
    गुंजाइश count=7
    गुजराती count=1
    गुटबाजी count=2
    गुणवत्ता count=5
    गुत्थी count=2
    गुमशुदगी count=1
    गुरकंवल count=1
    गुरशरण count=6
    गुरेज count=2
    गुहार count=13
    गूंज count=1
    गेंदबाजी count=5
    गैरहाजिरी count=1
    गैलरी count=3
    गोंजालेज count=2
    गोदावरी count=2
    गोदी count=1
    गोपनीयता count=6
    गोलबंदी count=2
    गोलमेज count=3
    गोलीबारी count=3
    गोवरी count=1
    गोविंदपुरी count=1
    गोष्ठी count=1
    गोहत्या count=1
    गोहर count=1
    ग्रांट count=5
    ग्रीक count=1
    ग्रेचुटी count=1
    ग्‍यारहवीं lemma=ग्यारहवाँ count=3
    गड़गड़ाहट count=1
    गड़बड़ count=1
    गड़बड़ी count=13
    गढ़ी count=1
    घरवाली count=4
    घात count=1
    घायलावस्था count=1
    घुट्टी count=1
    घुसपैठ count=36
    घूस count=2
    घेराबंदी count=1
    चंडी count=1
    चंद्रकला count=3
    चंद्रवती count=3
    चंद्रिका count=4
    चकाचौंध count=1
    चतुराई count=1
    चतुर्थी count=1
    चपत count=4
    चपेट count=14
    चमक count=3
    चयनसमिति count=2
    चरवाही count=1
    चहलकदमी count=1
    चाणक्यपुरी count=1
    चारदीवारी count=1
    चार्जशीट count=1
    चावला count=1
    चाह count=1
    चाहत count=2
    चिकनाई count=1
    चिकित्सा count=25
    चिट count=10
    चिता count=1
    चिनाब count=1
    चीत count=2
    चुंगी count=2
    चुप्पी count=12
    चूक count=4
    चेकिंग count=1
    चेन count=5
    चेन्नमा count=1
    चेयर count=2
    चेरिटी count=1
    चैंपियनशिप count=1
    चैट count=1
    चैपिंयनशिप count=1
    चौकसी count=2
    चौदहवीं lemma=चौदहवां count=1
    चढ़त count=1
    चढ़ाई count=2
    छंटनी count=1
    छटा count=2
    छठी lemma=छठा count=1
    छपाई count=2
    छवि count=25
    छात्रवृत्ति count=3
    छान count=2
    छाप count=1
    छापामारी count=1
    छावनी count=8
    छीछालेदर count=1
    छुआछूत count=2
    छुईमुई count=1
    छुरेबाजी count=2
    छूट count=29
    छेकाई count=2
    छेड़खानी count=2
    छेड़छाड़ count=12
    छोटी lemma=छोटा count=3
    जगदंबा count=1
    जद्दोजहद count=2
    जनगणना count=2
    जनजाति count=7
    जनशक्ति count=4
    जनसभा count=4
    जन्मभूमि count=2
    जन्मशती count=2
    जन्मस्थली count=1
    जबरदस्ती count=3
    जबर्दस्ती count=1
    जमात count=4
    जमानत count=37
    जमाराशि count=1
    जम्हूरियत count=2
    जयंती count=15
    जयललिता count=13
    जयाप्रदा count=1
    जरुरत count=1
    जर्नल count=1
    जर्निशन count=3
    जलवायु count=2
    जल्दबाजी count=8
    जहरखुमारी count=1
    जहाँआरा count=1
    जहाजरानी count=2
    जहीरा count=1
    जागरुकता count=3
    जागरूकता count=2
    जागिंग count=1
    जागीर count=3
    जातिपांति count=1
    जालसाजी count=1
    जाली count=1
    जासूसी count=1
    जाहिरा count=36
    जाही count=1
    जिद्द count=1
    जिन count=1
    जिम्मेवारी count=2
    जिरह count=2
    जिहाद count=6
    जीवटता count=1
    जुंबिश count=1
    जुगत count=1
    जुदाई count=1
    जुबली count=4
    जुर्रत count=1
    जूरी count=2
    जेआईसीए count=1
    जेएनयू count=1
    जेनिफर count=1
    जेनेरेशन count=1
    जेपीसी count=1
    जेसिका count=7
    जेहाद count=2
    जैरजीनापई count=1
    जोंस count=4
    जोगन count=1
    जोरी count=1
    जोड़ count=1
    ज्ञानेश्वरी count=34
    ज्यादती count=2
    ज्यूरी count=1
    ज्‍योतिशिला count=1
    झंडी count=13
    झड़प count=3
    झाड़ count=1
    झुग्गी count=3
    झुमरा count=3
    झुरझुरी count=1
    झोंक count=1
    झोंपड़ी count=1
    झड़ी count=3
    टिकटिंग count=3
    टिकठी count=1
    टिथी count=37
    टिप्पणी count=1
    टी count=1
    टीआरएस count=9
    टीडीपी count=5
    टीना count=1
    टीबी count=5
    टीशर्ट count=1
    टुकड़ी count=3
    टूटी count=2
    टूनाइट count=1
    टेकनोलॉजी count=2
    टेक्नालोजी count=2
    टेक्नोलॉजी count=1
    टेनरी count=1
    टेरेसा count=2
    टेलीकांफ्रेंसिंग count=1
    टेलीफिल्म count=1
    टॉप count=2
    ट्रांसपेरेंसी count=1
    ट्रेनिंग count=16
    ट्रैवल्स count=1
    ट्रॉफी count=1
    ठसक count=1
    ठिठोली count=1
    डकैती count=5
    डयोढी count=1
    डल count=12
    डांसर count=1
    डाइंग count=1
    डासना count=1
    डिप्टी count=1
    डिमिंग count=1
    डिलीवरी count=3
    डिश count=5
    डिस्क count=1
    डिस्कवरी count=5
    डीएसजीएमसी count=2
    डीड count=1
    डेथ count=2
    डेनियल count=2
    डेबी count=1
    डेमोक्रेसी count=1
    डेयरी count=1
    डेस्क count=1
    डॉरसी count=1
    डोना count=5
    ड्राइव count=1
    ड्राइविंग count=2
    ड्रेस count=1
    ढिलाई count=1
    ढील count=1
    ढुलाई count=3
    तंगी count=1
    तकनीकी count=9
    तकरीर count=2
    तनातनी count=1
    तनुश्री count=1
    तपन count=1
    तपस्विनी count=1
    तपेदिक count=10
    तफरी count=3
    तबाही count=13
    तबियत count=4
    तब्दील count=1
    तब्लीग count=1
    तमन्ना count=3
    तरजीह count=7
    तरन्नुम count=9
    तरफ count=3
    तरलता count=1
    तरह count=334
    तर्ज count=12
    तलब count=8
    तलहटी count=3
    तल्खी count=1
    तसनीम count=1
    तस्करी count=25
    तह count=2
    तहकीकात count=2
    तहरीक count=1
    तहरीके count=1
    तहसील count=3
    ताक count=2
    ताछ count=1
    ताजपोशी count=1
    तादात count=1
    तादाद count=10
    तानाशाही count=1
    तामील count=3
    तामीली count=1
    तारबंदी count=2
    तालीम count=1
    तिकड़ी count=1
    तिमाही count=2
    तिलहन count=2
    तिलांजलि count=1
    तिहाड़ count=2
    तीव्रता count=27
    तीसरी lemma=तीसरा count=1
    तुसाद count=5
    तुक़ count=1
    तृतीया count=2
    तेलगु count=1
    तेलुगू count=1
    तैनाती count=13
    तोरण count=1
    तोड़ count=5
    तोड़फोड़ count=4
    तौहीनी count=1
    त्रासदी count=5
    त्रिवेनी count=2
    थलसेना count=11
    थीम count=2
    दखलंदाजी count=2
    दगाबाजी count=2
    दबिश count=2
    दरकार count=7
    दरगाह count=8
    दरार count=6
    दलहन count=2
    दलाली count=2
    दलील count=19
    दसवीं lemma=दसवाँ count=5
    दस्तखत count=9
    दहशत count=8
    दहाड़ count=1
    दाई count=3
    दानी count=1
    दारू count=1
    दावेदारी count=1
    दास्तां count=1
    दास्तान count=1
    दिखाई count=1
    दिव्यशिला count=1
    दिहाड़ी count=1
    दीक्षा count=1
    दीपावली count=6
    दीप्ति count=1
    दीर्घा count=3
    दीर्घावधि count=1
    दीवानी count=1
    दीवाल count=1
    दीवाली count=4
    दुर्गंध count=1
    दुर्गति count=1
    दुर्दशा count=4
    दुल्हनिया count=1
    दुविधा count=1
    दुहाई count=3
    दृश्यता count=2
    दृढ़ता count=3
    देख count=1
    देखरेख count=4
    देवबंदी count=1
    देवभूमि count=1
    देशभक्ति count=1
    दौड़धूप count=1
    द्वारपूजा count=1
    धक्कामुक्की count=2
    धज्जी count=1
    धनराशि count=5
    धमक count=1
    धरपकड़ count=3
    धरोहर count=7
    धर्मनिरपेक्षता count=1
    धर्मपत्नी count=2
    धर्मी count=1
    धांधली count=1
    धार count=2
    धारणा count=3
    धार्मिकता count=1
    धुनाई count=1
    धोखाधड़ी count=3
    धौली count=1
    नंदा count=3
    नंदाकिनी count=1
    नंदादेवी count=4
    नंदिता count=3
    नंदिनी count=1
    नई count=46
    नकदी count=3
    नकेल count=1
    नक्काशी count=4
    नगमा count=11
    नगरिया count=1
    नगरी count=2
    नजदीकी count=1
    नजमा count=1
    नताशा count=1
    नमी count=3
    नर्मदा count=1
    नली count=1
    नवचेतना count=1
    नवरातिलोवा count=2
    नवरात्रि count=1
    नसबंदी count=1
    नसीम count=5
    नसीहत count=2
    नाइंसाफी count=1
    नाइट count=3
    नाइटलाइन count=1
    नाइत्तेफाकी count=1
    नाकामी count=1
    नाकेबंदी count=3
    नागरिकता count=6
    नाजुकी count=2
    नाराजगी count=24
    नारेबाजी count=14
    नारो count=11
    नासा count=21
    निकटता count=1
    निकाय count=7
    निकासी count=3
    निजता count=1
    निमहांस count=1
    नियमावली count=3
    निरंतरता count=1
    निरुपमा count=1
    निर्देशिका count=1
    निर्ममता count=1
    निर्मला count=1
    निविदा count=8
    निशानी count=2
    निषेधाज्ञा count=1
    निष्पक्षता count=1
    नींव count=3
    नीचता count=1
    नीत count=1
    नीयत count=2
    नीरजा count=1
    नीरू count=2
    नीलगाय count=2
    नीलाक्षी count=1
    नुक्ताचीनी count=2
    नुमाइंदगी count=1
    नेटसर्फिंग count=1
    नेफ्रोलॉजी count=1
    नेवी count=2
    नैतिकता count=3
    नैय्या lemma=नैया count=1
    नोंक count=2
    नोक count=1
    नोकझोंक count=1
    नोज count=2
    नौकरशाही count=2
    नौबत count=1
    नौसेना count=17
    न्यापालिका count=1
    न्यायपालिका count=18
    न्यूज count=11
    नज़ाकत count=2
    पंचमी count=3
    पंजाबी count=4
    पकड़ count=8
    पछुआ count=1
    पटकथा count=1
    पट्टिका count=2
    पत्थरबाजी count=4
    पत्नि lemma=का count=2
    पत्रकारिता count=2
    पदयात्रा count=5
    पदवी count=1
    पदोन्नति count=3
    पद्घति count=2
    पद्धति count=5
    पद्मिनी count=6
    पनडुब्बी count=4
    पनबिजली count=2
    पनमा count=1
    पनाह count=2
    पब्लिसिटी count=2
    परछाई count=1
    परमिट count=2
    परमिशन count=1
    परवरिश count=2
    परवीन count=4
    पराजय count=9
    परिक्रमा count=6
    परिधि count=1
    परिपक्वता count=3
    परियोजना count=47
    परिषद count=53
    परिषद् count=1
    परिसंपत्ति count=1
    परेड count=5
    पर्ची count=1
    पर्त count=1
    पर्वतम्मा count=1
    पसंद count=18
    पसंदी count=1
    पहरेदारी count=1
    पहल count=35
    पहुंच count=9
    पाँचवी lemma=पाँचवाँ count=1
    पाइपलाइन count=9
    पाई count=1
    पाकेट count=1
    पाट count=4
    पानोवा count=1
    पाबंदी count=9
    पारछू count=5
    पारदर्शिता count=7
    पारी count=11
    पार्टनर count=1
    पार्लियामेंट count=1
    पावती count=2
    पावर count=22
    पाश्विकता count=1
    पासबुक count=3
    पिंडर count=1
    पिच count=3
    पीआईआर count=3
    पीठिका count=1
    पीडीपी count=5
    पीयू count=5
    पीस count=5
    पीसीए count=2
    पीसीओ count=2
    पीड़िता count=2
    पुण्यतिथि count=3
    पुताई count=1
    पुथल count=3
    पुनरावृत्ति count=3
    पुर्तगीज count=1
    पुर्नस्थापना count=1
    पुष्पा count=5
    पुस्तिका count=4
    पूछ count=1
    पूजन count=2
    पूनम count=2
    पूर्णिमा count=3
    पूर्ति count=4
    पूर्वा count=1
    पृष्ठभूमि count=2
    पेंटिंग count=1
    पेंटिग count=1
    पेंशन count=18
    पेराग्वे count=1
    पेशकश count=19
    पेशबंदी count=3
    पेशी count=5
    पैट्रोलिंग count=1
    पैठ count=2
    पैदावार count=2
    पैरवी count=3
    पॉलिसी count=11
    पोल count=9
    पोलिंग count=4
    पोल्ट्री count=1
    पोस्टिंग count=4
    पौ count=1
    पौत्री count=1
    पौष्टिकता count=1
    पौड़ी count=2
    प्रकाशक count=1
    प्रकिया count=3
    प्रगाढ़ता count=1
    प्रजाति count=2
    प्रज्ञा count=5
    प्रणाली count=37
    प्रताड़ना count=2
    प्रति count=6
    प्रतिक्रिया count=26
    प्रतिद्धता count=1
    प्रतिद्वंद्विता count=1
    प्रतिनियुक्ति count=1
    प्रतिपूर्ति count=1
    प्रतिबद्धता count=11
    प्रतिलिपि count=2
    प्रतिष्ठा count=2
    प्रतिस्पर्धा count=7
    प्रत्याशिता count=1
    प्रधानता count=1
    प्रधानाचार्या count=1
    प्रभा count=1
    प्रमुखता count=4
    प्रवृति count=3
    प्रशस्ति count=2
    प्रस्तुति count=1
    प्राइवेसी count=1
    प्राथमिकता count=18
    प्राथमिकी count=3
    प्रिंटलाइन count=1
    प्रिंटिंग count=1
    प्रिंसेस count=1
    प्रिसिंपल count=2
    प्रीतम count=7
    प्रेक्टिस count=1
    प्रेमलता count=1
    प्रेस count=29
    प्रेसकांफ्रेंस count=2
    प्रैक्टिस count=3
    प्रॉपटी count=1
    प्रॉपर्टी count=1
    प्रोन्नति count=1
    प्रोब्लम count=1
    प्रोमिला count=1
    प्रोसेसिंग count=7
    प्रौद्योगिकी count=17
    प्लानिंग count=2
    पड़ताल count=14
    फंगस count=1
    फजीहत count=2
    फटकार count=4
    फतेहपुरी count=1
    फराह count=5
    फरोख्त count=4
    फर्म count=1
    फांसी count=10
    फाइट count=1
    फायर count=4
    फायरिंग count=23
    फार्मेसी count=1
    फिंगर count=2
    फिक्शन count=1
    फिक्सिंग count=1
    फिजिबिलिटी count=3
    फिजूलखर्ची count=1
    फिनेजी count=2
    फियोना count=1
    फिराक count=3
    फिरोजा count=1
    फिरौती count=7
    फिश count=2
    फिसलन count=1
    फीडिंग count=1
    फील्डिंग count=1
    फीसदी count=194
    फुआ count=2
    फुर्सत count=2
    फूट count=1
    फूफी count=1
    फूलमाला count=1
    फेर count=4
    फेरबदल count=10
    फेलोशिप count=3
    फेहरिस्त count=5
    फैक्ट्री count=1
    फोटू count=1
    फोर्स count=14
    फोड़ count=4
    फ्रीक्वेंसी count=1
    फ्रीडम count=1
    फ्रेंका count=1
    फ्रेंच count=1
    फ्रोस्ट count=1
    फ्लडलाइट count=2
    फ्लाइंग count=2
    बंसी count=1
    बखिया count=1
    बगावत count=1
    बजरी count=1
    बटालियन count=6
    बदइंतजामी count=1
    बदतमीजी count=2
    बदनीयती count=1
    बदल count=4
    बदहाली count=4
    बबली count=3
    बमबारी count=1
    बयानबाजी count=6
    बयार count=1
    बरखास्तगी count=3
    बरसी count=2
    बराबरी count=2
    बरामदगी count=3
    बर्खास्तगी count=7
    बर्ड count=11
    बर्बरता count=2
    बर्बादी count=1
    बर्वे count=2
    बलि count=2
    बल्लेबाजी count=2
    बसपा count=31
    बहाली count=12
    बही count=1
    बांग्ला count=2
    बांच count=1
    बाउंड्रीवाल count=2
    बाउण्ड्री count=1
    बागडोर count=2
    बागमती count=1
    बागवानी count=2
    बाचतीत count=1
    बाजी count=1
    बाधा count=10
    बाध्यता count=2
    बानगी count=1
    बाबरी count=7
    बायोगैस count=1
    बायोलॅजी count=1
    बारबरा count=1
    बारहवीं lemma=बारहवां count=6
    बाला count=4
    बावड़ी count=1
    बास्केट count=1
    बाड़ count=8
    बाड़बंदी count=3
    बिडिंग count=1
    बिपाशा count=5
    बिमला count=2
    बिल्डिंग count=11
    बिसात count=1
    बीएनएचएस count=2
    बीएमपी count=3
    बीएसफ count=1
    बीएससी count=1
    बीजेपी count=3
    बीन count=2
    बीबी count=3
    बुआई count=4
    बुक count=3
    बुकिंग count=8
    बुला count=2
    बुलेट count=2
    बुवाई count=2
    बूंदाबांदी count=1
    बूटी count=2
    बृंदा count=1
    बेअदबी count=2
    बेइज्जती count=1
    बेउर count=5
    बेकरी count=12
    बेगारी count=9
    बेरुखी count=2
    बेहतरी count=2
    बेहोशी count=1
    बैटिंग count=1
    बैबी count=1
    बैसाखी count=1
    बॉडी count=2
    बोंदारेंको count=1
    बोंदोरेंको count=1
    बोगी count=7
    बोट count=2
    बोटिंग count=3
    बोडोलैंड count=3
    बोतलबाजी count=1
    ब्रह्मपुत्र count=4
    ब्रांच count=8
    ब्रिकी count=1
    ब्रॉकली count=1
    बड़ी lemma=बड़ा count=2
    बढ़त count=7
    बढ़ोतरी count=28
    बढ़ोत्तरी count=6
    भगदड़ count=3
    भनक count=3
    भयावहता count=2
    भरती count=4
    भरपाई count=6
    भरमार count=1
    भर्ती count=17
    भविष्यवाणी count=5
    भविष्यवाणी%2C lemma=भविष्यवाणी count=1
    भाकपा count=29
    भागदौड count=1
    भागवान count=2
    भागीदारी count=15
    भाजपा count=349
    भाड़ count=1
    भारती count=66
    भिक्षा count=1
    भित्ति count=1
    भीड़भाड़ count=5
    भुखमरी count=1
    भू count=2
    भूमिका count=91
    भेंटवार्ता count=1
    भोजपुरी count=1
    भोजशाला count=10
    भ्रांति count=1
    मंजुला count=1
    मंत्रणा count=2
    मंदाकिनी count=1
    मंदाक्रांता count=1
    मंदी count=3
    मंशा count=7
    मंहगाई count=1
    मजबूती count=15
    मजबूरी count=4
    मजलिस count=2
    मजार count=1
    मजूबरी count=1
    मति count=1
    मदर count=2
    मधुमणि count=7
    मधुमिता count=2
    मधुमेह count=1
    मध्यस्थता count=2
    मध्यावधि count=9
    मनाही count=4
    मनोकामना count=1
    ममी count=1
    मरियम्मा count=1
    मरुभूमि count=1
    मर्यादा count=1
    मर्सिडीज count=2
    मलयालम count=1
    मशक्कत count=3
    मशीनरी count=2
    मस्ती count=2
    महक count=1
    महत्ता count=3
    महबूबा count=1
    महानता count=1
    महापंचायत count=4
    महाभारत count=1
    महामारी count=7
    महारैली count=1
    महालक्ष्मी count=2
    महाशक्ति count=1
    महाश्वेता count=3
    महासभा count=4
    महिमा count=1
    माइन count=1
    माकपा count=67
    माटी count=6
    मात count=8
    माथापच्ची count=1
    मानवता count=4
    मानसा count=2
    मानसिकता count=4
    मानहानि count=3
    मान्यता count=12
    माम count=2
    माया count=1
    मायावती count=10
    मायूसी count=1
    मार count=4
    मारिया count=2
    मारी count=1
    मारुति count=2
    मार्केटिंग count=4
    मार्टिना count=2
    मालिनी count=2
    माहवारी count=1
    मितुल count=1
    मिथला count=1
    मिनिस्ट्री count=1
    मिन्ता count=2
    मिलिटरी count=2
    मिलिट्री count=2
    मिलीभगत count=3
    मिल्लत count=1
    मिस count=13
    मिसाइल count=25
    मिसाल count=3
    मिसेज count=2
    मीकन्स count=7
    मुक्की count=2
    मुक्ति count=7
    मुखरता count=1
    मुखाग्नि count=1
    मुख्यधारा count=2
    मुठभेड़ count=25
    मुत्तुलक्ष्मी count=1
    मुनाफावसूली count=1
    मुबारकबाद count=1
    मुमताज count=13
    मुश्त count=1
    मुस्कुराहट count=1
    मुस्तैदी count=1
    मुहर count=7
    मुहिम count=12
    मूंग count=1
    मूमल count=1
    मृणाल count=1
    मृतशैय्या count=1
    मेंटेनेंस count=1
    मेनका count=1
    मेम count=1
    मेरी count=1
    मेल count=19
    मेहर count=12
    मेहरबानी count=1
    मैती count=1
    मैत्री count=1
    मैरिज count=3
    मॉडलिंग count=6
    मॉनिटरिंग count=1
    मोच count=2
    मोटाई count=1
    मोनालिसा count=2
    मोनिका count=11
    मोनोपली count=1
    मोहर count=1
    मोहसिना count=1
    मौजूदगी count=23
    मौद्रक count=1
    मौरीन count=6
    म्यूनिसिपल count=1
    यथास्थिति count=2
    यमुनोत्री count=1
    याचना count=1
    याचिका count=124
    यातना count=2
    यादगार count=2
    याद्दाश्त count=1
    याना count=10
    यानिना count=1
    यूनिट count=9
    यूनियन count=17
    यूनीवर्सिटी count=2
    यूपीआई count=1
    योको count=1
    योनि count=3
    रंगदारी count=2
    रंगाई count=1
    रंजिश count=3
    रक्सौल count=1
    रगड़ count=2
    रचनात्मकता count=3
    रजामंदी count=5
    रजिस्ट्री count=5
    रजो count=1
    रजोदवी count=2
    रजोदेवी count=27
    रट count=1
    रणनीति count=21
    रथयात्रा count=1
    रद्दी count=1
    रपट count=3
    रम count=1
    राइफल count=5
    राईफल count=1
    राकांपा count=1
    राजप्रीत count=4
    राजराजेशवरी count=1
    राजरानी count=1
    राजशाही count=2
    राजे count=2
    राज्यलक्ष्मी count=1
    राज्यसभा count=44
    राबिया count=6
    राबड़ी count=16
    रामगंगा count=1
    रामलीला count=2
    रायशुमारी count=1
    रालुका count=1
    राशि count=33
    रिकार्डिंग count=2
    रिको count=1
    रिफाइनरी count=2
    रिफाइनिंग count=1
    रिफ्यूलिंग count=1
    रियायत count=5
    रियासत count=4
    रिवाल्वर count=10
    रिश्तेदारी count=3
    रिसर्च count=8
    रिहर्सल count=1
    रीमेक count=3
    रुकावट count=1
    रुपरेखा count=1
    रूचि count=3
    रूपमती count=1
    रूपरेखा count=3
    रूबी count=1
    रूमा count=2
    रेंज count=4
    रेइज count=1
    रेख count=1
    रेजीमेंट count=2
    रेडहिल count=1
    रेणुका count=4
    रेत... count=1
    रेवा count=1
    रेशमा count=1
    रैगिंग count=2
    रैन count=1
    रैनबैक्सी count=1
    रैली count=14
    रॉयल्टी count=7
    रोक count=44
    रोकटोक count=1
    रोकथाम count=1
    रोजलिन count=1
    रोड count=18
    रोपाई count=1
    रोस count=2
    लगान count=3
    लग्न count=1
    लत count=1
    लाइट count=4
    लाइफ count=5
    लाइसेंसिग count=1
    लागत count=21
    लामबंदी count=1
    लारा count=2
    लालबत्ती count=1
    लिखावट count=1
    लिता count=1
    लिवाली count=4
    लिस्ट count=3
    लीक count=1
    लीग count=9
    लीज count=3
    लीपापोती count=2
    लीलावती count=1
    लूट count=6
    लूटपाट count=2
    लेडी count=1
    लेबोरेटरी count=3
    लेबोरेट्री count=2
    लैंड count=2
    लैंडिंग count=2
    लैट्रिन count=1
    लैब count=7
    लैबोरेट्री count=2
    लॉगबुक count=2
    लॉज count=3
    लोकप्रियता count=3
    लोकसभा count=98
    लोजपा count=21
    लोहानी count=1
    वकालत count=16
    वजह count=53
    वनस्पति count=2
    वनीता count=1
    वरमाला count=1
    वरीयता count=2
    वर्कशाप count=1
    वर्किंग count=1
    वर्षगांठ count=2
    वसीयत count=3
    वसुंधरा count=2
    वसूली count=5
    वहीदा count=1
    वांछनीयता count=1
    वाइन count=1
    वाइफ count=1
    वाणी count=3
    वादाखिलाफी count=2
    वायुसेना count=24
    वायुसेवा count=1
    वारदात count=10
    वार्ता count=104
    वाल count=1
    वास्तविकता count=1
    वास्तुकला count=2
    वाहिनी count=1
    विंड count=1
    विंडो count=1
    विक्ट्री count=1
    विचारधारा count=28
    विजयेता count=1
    विजिट count=1
    विजेयता count=2
    विज्ञप्ति count=7
    विदा count=4
    विदिशा count=5
    विदेशयात्रा count=1
    विद्यापीठ count=4
    विद्युत count=17
    विधा count=1
    विधान-सभा lemma=विधानसभा count=1
    विधानसभा count=124
    विधायिका count=2
    विनीता count=1
    विपदा count=1
    विफलता count=5
    विरासत count=5
    विवशता count=1
    विविधता count=1
    विश count=1
    विशाखा count=1
    विशिष्टता count=3
    विश्वसनीयता count=6
    विषमता count=1
    वीनस count=3
    वीभत्सता count=1
    वीरता count=2
    वीरानगी count=1
    वूमेन count=2
    वृंदा count=1
    वृद्घि count=1
    वेंडी count=1
    वेगा count=1
    वेडिंग count=1
    वेबसाइट count=13
    वेश्या count=1
    वैक्सीन count=1
    वैतरिणी count=1
    वैधता count=1
    वैशाली count=1
    वैष्णव count=3
    वैष्णो count=1
    वैष्णों count=2
    वैष्णोदेवी count=2
    वोटिंग count=6
    व्यस्तता count=1
    व्याख्यानमाला count=1
    व्यापकता count=2
    व्यावहारिकता count=1
    व्हिस्की count=4
    शक्तिपीठ count=1
    शत्रुता count=1
    शबाना count=1
    शमा count=2
    शरई count=1
    शरण count=8
    शरणस्थली count=1
    शरीअत count=5
    शर्मिंदगी count=1
    शर्मिला count=2
    शह count=1
    शहनाज count=1
    शहादत count=3
    शाइनिंग count=4
    शानो count=2
    शापिंग count=6
    शार्क count=2
    शाहखर्ची count=1
    शिकस्त count=5
    शिद्दत count=3
    शिनाख्त count=6
    शिपिंग count=2
    शिरकत count=18
    शिला count=2
    शिल्पी count=1
    शिवसेना count=20
    शिवानी count=2
    शीट count=3
    शुगर count=5
    शुचिता count=2
    शुद्धता count=1
    शुभा count=2
    शुभ्रा count=1
    शुरूआत count=10
    शूटिंग count=14
    शेरनाज count=10
    शैंडी count=1
    शैलजा count=5
    शैला count=2
    शैली count=7
    शोभा count=1
    श्यामला count=2
    श्रद्धांजलि count=16
    श्रमशक्ति count=1
    श्रृंखला count=5
    श्रेष्ठता count=1
    संक्रांति count=1
    संगत count=2
    संजीवनी count=3
    संज्ञा count=2
    संतराम count=1
    संतुष्टि count=1
    संतो count=1
    संधि count=7
    संन्यासिन count=2
    संपदा count=8
    संप्रभुता count=4
    संरचना count=3
    संवेदनशीलता count=1
    संवेदना count=4
    संहिता count=21
    सईदा count=1
    सक्रियता count=3
    सट्टेबाजी count=3
    सड़ांध count=1
    सतर्कता count=10
    सतलुज count=10
    सती count=3
    सत्ता count=59
    सत्यनिष्ठा count=1
    सदस्यता count=18
    सदस्या count=1
    सद्भावना count=2
    सना count=2
    सपा count=38
    सप्लाई count=7
    सफारी count=1
    सबसिडी count=1
    सबा count=3
    सबेर count=2
    सब्सिडी count=9
    समझाइस count=1
    समझाईस count=1
    समता count=1
    समयावधि count=1
    समाधि count=3
    समानता count=6
    समाप्ति count=1
    समीति lemma=समिति count=1
    समीरा count=4
    समृद्धि count=5
    सम्पति count=17
    सरगर्मी count=2
    सरोजनी count=7
    सर्च count=3
    सर्जरी count=6
    सर्वसम्मति count=8
    सर्वसहमति count=1
    सर्विस count=7
    सलामी count=2
    सविता count=2
    सहमति count=62
    सहानुभूति count=3
    सहिंता count=1
    सहिष्णुता count=1
    सहूलियत count=1
    सांख्यिकी count=2
    सांठगांठ count=3
    सांप्रदायिकता count=4
    सांसत count=1
    साइंस count=8
    साईकिल count=1
    साक्षरता count=1
    साख count=3
    साजिश count=24
    साझीदार count=1
    साझीदारी count=1
    साझेदारी count=7
    साठवीं lemma=साठवाँ count=1
    सादगी count=1
    साध्वी count=14
    साना count=2
    सानिया count=12
    साफगोई count=1
    साबरमती count=4
    साबिरा count=16
    सामर्थ्य count=1
    साम्राज्ञी count=1
    सालाना count=1
    सासू count=3
    सिएलो count=1
    सिक्योरिटी count=2
    सिचाई count=1
    सिजनिंग count=1
    सिटी count=7
    सिद्धि count=1
    सिप्ला count=1
    सियासत count=2
    सिरीज़ lemma=सीरीज़ count=16
    सिस्टर count=3
    सीआईए count=2
    सीआईएसएफ count=2
    सीआईडी count=5
    सीईटी count=2
    सीख count=4
    सीड count=2
    सीडी count=21
    सीडैक count=5
    सीध count=1
    सीनाजोरी count=1
    सीरीज count=5
    सील count=3
    सीलिंग count=4
    सीसीएस count=1
    सुंदरी count=5
    सुखबंस count=1
    सुगताकुमारी count=2
    सुगन्दा count=2
    सुदर्शना count=1
    सुनवाई count=89
    सुनामी count=63
    सुप्रिया count=1
    सुमित्रा count=1
    सुमैया count=2
    सुलह count=3
    सुशोभा count=1
    सुश्री count=1
    सुश्रूषा count=1
    सुष्मिता count=1
    सुसराल count=1
    सूजन count=1
    सूझबूझ count=1
    सून्हा count=2
    सूमो count=6
    सेंचुरी count=2
    सेंध count=3
    सेंसिंग count=2
    सेटिंग count=4
    सेन्ड्रा count=1
    सेलवी count=1
    सेवर count=1
    सेवानिवृत्ति count=1
    सैंट्रो count=1
    सैंडल count=1
    सोच count=6
    सोनल count=9
    सोसाइटी count=6
    सोसायटी count=4
    सोहरत count=2
    सौगन्ध count=1
    सौदामिनी count=18
    सौदेबाजी count=3
    स्की count=17
    स्कींग count=1
    स्कीइंग count=4
    स्कीम count=11
    स्कोडा count=1
    स्क्रीन count=6
    स्टिक count=1
    स्टीफेनी count=1
    स्टेच्यू count=1
    स्ट्रीट count=1
    स्थिती count=1
    स्थिरता count=3
    स्पर्मीसाइडल count=1
    स्पीड count=8
    स्पीति count=6
    स्पैनिश count=1
    स्वच्छता count=1
    स्वप्न count=3
    स्वयत्तता count=1
    स्वाधीनता count=2
    स्वायत्तता count=12
    स्वायत्ता count=4
    स्वीकार्यता count=1
    स्वीकृति count=11
    स्वेच्छा count=4
    हंतुचोवा count=1
    हटिया count=1
    हद count=12
    हनक count=1
    हफीजा count=4
    हया count=1
    हरवाही count=1
    हवस count=1
    हवालात count=2
    हसरत count=1
    हसीना count=2
    हस्ती count=1
    हाइड्रोग्राफी count=1
    हाट count=2
    हाथापाई count=4
    हामी count=2
    हार्टकोर्ट count=1
    हाशिया count=1
    हिंसा count=42
    हिचक count=1
    हिचकिचाहट count=1
    हिदायत count=8
    हिमायत count=1
    हिरासत count=36
    हिस्सेदारी count=13
    हुंदई count=1
    हुकूमत count=4
    हुबली count=5
    हुर्रियत count=52
    हेराफेरी count=1
    हेल्पलाइन count=2
    हैसियत count=2
    हॉकिंस count=7
    हॉबी count=1
    हॉस्पिटेलिटी count=1
    हॉस्पिटैलिटी count=1
    होंडा count=12
    होल्डिंग count=3
    होड़ count=4
    हड़बड़ी count=2
    ज़ब्ती count=2
    ज़हरखुरानी count=1
    फ़िजां count=1
    २१वीं lemma=२१वाँ count=4
    ९२वीं lemma=९२वाँ count=1
    ९३वीं lemma=९३वाँ count=1

forms n gender=m
    ओबरा count=6

forms n gender=m number=pl
    अंचलों lemma=अंचल count=1
    अंतरिक्षयात्रियों lemma=अंतरिक्षयात्री count=2
    अंशधारकों lemma=अंशधारक count=4
    अंशों lemma=अंश count=1
    अजूबों lemma=अजूबा count=1
    अधिकांश count=1
    अधीक्षकों lemma=अधीक्षक count=1
    अधीनस्थों lemma=अधीनस्थ count=3
    अनुयायियों lemma=अनुयायी count=2
    अनुयायी count=3
    अपवंचकों lemma=अपवंचक count=1
    अपवादों lemma=अपवाद count=1
    अपशब्द count=1
    अपहरणकर्ता count=2
    अपहरणकर्ताओं lemma=अपहरणकर्ता count=4
    अपहर्ताओं lemma=अपहर्ता count=14
    अफगानिस्तानियों lemma=अफगानिस्तानी count=1
    अभिभावक count=2
    अभिभावकों lemma=अभिभावक count=1
    अभियानों lemma=अभियान count=6
    अभियुक्तो lemma=अभियुक्त count=1
    अभियुक्तों lemma=अभियुक्त count=12
    अमरीकी count=1
    अमीरों lemma=अमीर count=9
    अमेरिकियों lemma=अमेरिकी count=4
    अरबियों lemma=अरबी count=1
    अरबों lemma=अरब count=1
    अलगाववादियों lemma=अलगाववादी count=7
    अलगावादियों lemma=अलगावादी count=1
    अल्पसंख्यकों lemma=अल्पसंख्यक count=17
    अवशेष count=4
    अफ़ग़ानियों lemma=अफ़ग़ानी count=1
    आंकड़े lemma=आंकड़ा count=7
    आंकड़ों lemma=आंकड़ा count=25
    आंतकवादियों lemma=आंतकवादी count=1
    आंतकियों lemma=आंतकी count=1
    आंदोलनकारियों lemma=आंदोलनकारी count=1
    आइटमों lemma=आइटम count=1
    आउटलेट count=4
    आउटलेटों lemma=आउटलेट count=2
    आख्यानों lemma=आख्यान count=2
    आतंकवादियों lemma=आतंकवादी count=29
    आतंकवादी count=19
    आतंकियों lemma=आतंकी count=92
    आतंकी count=51
    आदर्श count=1
    आदर्शो lemma=आदर्श count=1
    आदिवासियों lemma=आदिवासी count=2
    आयकरदाताओं lemma=आयकरदाता count=1
    आयवर्गवालों lemma=आयवर्गवाला count=1
    आयुक्तों lemma=आयुक्त count=4
    आयुधों lemma=आयुध count=1
    आयोजकों lemma=आयोजक count=2
    आरोपियों lemma=आरोपी count=8
    आरोपों lemma=आरोप count=33
    आर्किटेक्ट count=1
    आर्चेस lemma=आर्च count=1
    आवासों lemma=आवास count=1
    आश्रितों lemma=आश्रित count=6
    आसार count=8
    आसूं count=2
    इंजिनों lemma=इंजिन count=1
    इंतजामात count=1
    इतिहासविदों lemma=इतिहासविद count=1
    इराकियों lemma=इराकी count=2
    इलेक्ट्रॉन count=1
    इस्तीफों lemma=इस्तीफा count=1
    उग्रवादियों lemma=उग्रवादी count=12
    उच्चाधिकारियों lemma=उच्चाधिकारी count=5
    उच्चायोगों lemma=उच्चायोग count=1
    उत्तराधिकारियों lemma=उत्तराधिकारी count=1
    उत्पादकों lemma=उत्पादक count=2
    उत्पादों lemma=उत्पाद count=12
    उद्यमियों lemma=उद्यमी count=2
    उद्यमों lemma=उद्यम count=2
    उद्योगपतियों lemma=उद्योगपति count=5
    उद्योगों lemma=उद्योग count=7
    उपकेंद्रों lemma=उपकेंद्र count=3
    उपक्रमों lemma=उपक्रम count=6
    उपग्रहों lemma=उपग्रह count=3
    उपचुनावों lemma=उपचुनाव count=2
    उपद्रवियों lemma=उपद्रवी count=6
    उपद्रवी count=1
    उपभोक्ताओं lemma=उपभोक्ता count=11
    उपासकों lemma=उपासक count=1
    उर्वरकों lemma=उर्वरक count=6
    उलेमा count=7
    उवर्रकों lemma=उवर्रक count=2
    एअरवेज count=1
    एजेंटों lemma=एजेंट count=2
    एजेंडों lemma=एजेंडा count=1
    एयरबैग count=1
    एयरवेज lemma=एयरवे count=8
    एसडीओ count=3
    ऑडिटोरियम count=1
    ऑपरेटरों lemma=ऑपरेटर count=2
    ऑपरेशंस lemma=ऑपरेशन count=2
    ऑप्शन्स lemma=ऑप्शन count=1
    ऑफिसर्स lemma=ऑफिसर count=1
    ऑर्डर count=10
    ओडीबल्स lemma=ओडीबल count=1
    ओरलैंडोंवासियों lemma=ओरलैंडोंवासी count=1
    ओरलैंडोवासी count=1
    ओवरों lemma=ओवर count=2
    औपचारिकताएं count=2
    कंकाल count=5
    कंकालों lemma=कंकाल count=2
    कंटेनरों lemma=कंटेनर count=4
    कट्टरपंथियों lemma=कट्टरपंथी count=3
    कट्टरपंथी count=1
    कणों lemma=कण count=1
    कदमों lemma=कदम count=4
    कद्दारों lemma=कद्दार count=1
    कमांडरों lemma=कमांडर count=3
    कमिश्नरों lemma=कमिश्नर count=1
    कयास count=2
    करदाताओं lemma=करदाता count=1
    करारों lemma=करार count=1
    करीबियों lemma=करीबी count=1
    करों lemma=कर count=2
    कर्ताओं lemma=कर्ता count=6
    कर्मियों lemma=कर्मी count=14
    कर्मी count=3
    कलपुर्जे lemma=कलपुर्जा count=2
    कलपुर्जो lemma=कलपुर्जा count=3
    कलाप्रेमियों lemma=कलाप्रेमी count=1
    कलालों lemma=कलाल count=1
    कश्मीरियों lemma=कश्मीरी count=2
    कसीदे lemma=कसीदा count=1
    कांग्रेसियों lemma=कांग्रेसी count=5
    कांग्रेसी count=1
    कांवड़ियों lemma=कांवड़िया count=1
    कागजात count=1
    कागजातों lemma=कागजात count=1
    काजियों lemma=काजी count=1
    कानूनविदों lemma=कानूनविद count=1
    कारतूस count=2
    कारसेवकों lemma=कारसेवक count=1
    कारोबारियों lemma=कारोबारी count=1
    कार्टन count=3
    कार्डिनल count=1
    कार्यकलापों lemma=कार्यकलाप count=1
    कार्यस्थलों lemma=कार्यस्थल count=3
    कार्यो lemma=कार्य count=11
    कासलों lemma=कासल count=1
    कासल्स lemma=कासल count=1
    किस्तों lemma=किस्त count=1
    कीटनाशकों lemma=कीटनाशक count=7
    कुँए lemma=कुँया count=3
    कुल्हड़ों lemma=कुल्हड़ count=4
    कृत्यों lemma=कृत्य count=1
    केंटर count=2
    केमिकल्स lemma=केमिकल count=1
    केसों lemma=केस count=1
    कैटरर्स lemma=कैटरर count=1
    कैडेट्स lemma=कैडेट count=1
    कैथोलिक्स lemma=कैथोलिक count=1
    कैफे count=3
    कैरक्टरों lemma=कैरक्टर count=1
    कैरेक्टर count=1
    कॉर्डिनल्स count=2
    कॉलेजेस lemma=कॉलेज count=2
    कॉल्स count=1
    कोष्ठकों lemma=कोष्ठक count=1
    कोसों lemma=कोस count=1
    क्रिकेटरों lemma=क्रिकेटर count=6
    क्रिश्चिन्स count=1
    क्लीनिकों lemma=क्लीनिक count=1
    क्षेत्राधिकारियों lemma=क्षेत्राधिकारी count=1
    खगोलशास्त्रियों lemma=खगोलशास्त्री count=1
    खातों lemma=खाता count=7
    खादिमों lemma=खादिम count=1
    खाद्यान्नों lemma=खाद्यान्न count=3
    खेमें lemma=खेमा count=3
    खेमों lemma=खेमा count=3
    गरीबों lemma=गरीब count=15
    गलियारे lemma=गलियारा count=1
    गलियारों lemma=गलियारा count=4
    गाइडों lemma=गाइड count=1
    गार्डो lemma=गार्ड count=4
    गार्डों lemma=गार्ड count=1
    गार्ड्स lemma=गार्ड count=1
    गिरिजाघरों lemma=गिरिजाघर count=1
    गीज़र count=1
    गुंबद.. count=1
    गुटों lemma=गुट count=7
    गुप्तचरों lemma=गुप्तचर count=3
    गुरूओं lemma=गुरू count=1
    गेंदबाजों lemma=गेंदबाज count=7
    गोरखाओं lemma=गोरखा count=1
    गोले lemma=गोला count=10
    गोलों lemma=गोला count=9
    ग्रामीणों lemma=ग्रामीण count=22
    ग्रीटिंग्स lemma=ग्रीटिंग count=1
    ग्रुपों lemma=ग्रुप count=1
    ग्लेशियरों lemma=ग्लेशियर count=1
    ग्लोबेट्यूड्स lemma=ग्लोबेट्यूड count=1
    ग्लोव्स lemma=ग्लोव count=1
    घटकों lemma=घटक count=1
    घटनाक्रमों lemma=घटनाक्रम count=4
    घरानों lemma=घराना count=3
    घायलों lemma=घायल count=19
    घुसपैठिए lemma=घुसपैठिया count=2
    घुसपैठियों lemma=घुसपैठ count=3
    घोटालेबाजों lemma=घोटालेबाज count=1
    चयनकर्ताओं lemma=चयनकर्ता count=2
    चिकित्सक count=2
    चिकित्सकों lemma=चिकित्सक count=8
    चिथड़े lemma=चिथडा count=1
    चिन्हों lemma=चिन्ह count=1
    चिप्स count=4
    चिल्ड्रेन count=2
    चैंबरों lemma=चैंबर count=1
    चैनलों lemma=चैनल count=19
    चौके lemma=चौका count=3
    चौहानों lemma=चौहान count=1
    छक्के lemma=छक्का count=5
    छापामारों lemma=छापामार count=1
    छायाकारों lemma=छायाकार count=1
    छींटे lemma=छींटा count=3
    जत्थेबंदियों lemma=जत्थेबंदी count=1
    जत्थों lemma=जत्था count=1
    जनआंदोलनों lemma=जनआंदोलन count=1
    जनरलों lemma=जनरल count=1
    जमाकर्ताओं lemma=जमाकर्ता count=1
    जरूरतमंदों lemma=जरूरतमंद count=6
    जलस्रोत count=1
    जाँचकर्ताओं lemma=जाँचकर्ता count=1
    जाटों lemma=जाट count=2
    जानकारों lemma=जानकार count=6
    जेलकर्मियों lemma=जेलकर्मी count=3
    जेहादियों lemma=जेहादी count=4
    जेहादी count=3
    झटके lemma=झटका count=13
    झटकों lemma=झटका count=5
    झरोखे lemma=झरोखा count=3
    टाइगर्स lemma=टाइगर count=1
    टिप्स lemma=टिप count=1
    टीके lemma=टीका count=2
    टीन count=1
    टेंट count=2
    टेंटों lemma=टेंट count=1
    टेंडरों lemma=टेंडर count=1
    टेपों lemma=टेप count=4
    टैक्सेज lemma=टैक्स count=1
    ट्रस्टों lemma=ट्रस्ट count=3
    ट्रेंडों lemma=ट्रेंड count=1
    ट्रेडर्स lemma=ट्रेडर count=1
    ठुमके lemma=ठुमका count=1
    ठेके lemma=ठेका count=6
    डायमंड्स lemma=डायमंड count=2
    डायलॉग count=1
    डिजाइंस lemma=डिजाइन count=1
    डिजाइनरों lemma=डिजाइनर count=5
    डिस्कोथेक count=1
    डिस्ट्रीब्यूटरों lemma=डिस्ट्रीब्यूटर count=1
    डीन count=1
    डेज lemma=डे count=1
    तटरक्षकों lemma=तटरक्षक count=2
    तत्वों lemma=तत्व count=7
    तबकों lemma=तबका count=2
    तांत्रिकों lemma=तांत्रिक count=1
    तामझामों lemma=तामझाम count=1
    तिब्बतियों lemma=तिब्बति count=1
    तीनों lemma=तीन count=11
    तेवर count=8
    त्यौहारों lemma=त्योहार count=1
    दबावों lemma=दबाव count=1
    दमादों lemma=दमाद count=1
    दर्शनार्थियों lemma=दर्शनार्थी count=2
    दलितों lemma=दलित count=7
    दस्तों lemma=दस्ता count=2
    दस्युओं lemma=दस्यु count=1
    दाँतो lemma=दाँत count=1
    दानकर्ताओं lemma=दानकर्ता count=1
    दावेदारों lemma=दावेदार count=1
    दिग्गज count=1
    दिग्गजों lemma=दिग्गज count=3
    दिलवाले lemma=दिलवाला count=1
    दिल्लीवासियों lemma=दिल्लीवासी count=2
    दिहाड़ीदार count=6
    दिहाड़ीदारों lemma=दिहाड़ीदार count=2
    दूतावासों lemma=दूतावास count=5
    दूसरों lemma=दूसरा count=1
    देशवासियों lemma=देशवासी count=2
    दोषारोपों lemma=दोषारोप count=1
    दोषियों lemma=दोषी count=1
    द्योतक count=1
    द्रव्यों lemma=द्रव्य count=1
    धनासेठों lemma=धनासेठ count=1
    धर्मस्थलों lemma=धर्मस्थल count=1
    धर्मो lemma=धर्म count=1
    धामों lemma=धाम count=1
    धारकों lemma=धारक count=5
    धूलकणों lemma=धूलकण count=2
    नकलची count=2
    नकाबपोशों lemma=नकाबपोश count=2
    नक्षत्र count=1
    नक्सलियों lemma=नक्सली count=25
    नक्सली count=10
    नमाजियों lemma=नमाजी count=1
    नमूने lemma=नमूना count=14
    नमूनों lemma=नमूना count=2
    नरकंकालों lemma=नरकंकाल count=3
    नातहितों lemma=नातहित count=1
    निकायों lemma=निकाय count=2
    निगमों lemma=निगम count=7
    नियोक्ताओं lemma=नियोक्ता count=1
    निरीक्षकों lemma=निरीक्षक count=1
    निर्दलियों lemma=निर्दलिय count=2
    निर्दलीयों lemma=निर्दलीय count=1
    निर्देशकों lemma=निर्देशक count=3
    निर्धनों lemma=निर्धन count=1
    निर्धारकों lemma=निर्धारक count=1
    निवेशकों lemma=निवेशक count=10
    निष्कर्षो lemma=निष्कर्ष count=1
    निष्कर्षों lemma=निष्कर्ष count=1
    नुमाइंदों lemma=नुमाइंद count=1
    नोएडावासियों lemma=नोएडावासी count=1
    नौकरशाह count=4
    नौकरशाहों lemma=नौकरशाह count=4
    नौसैनिकों lemma=नौसैनिक count=1
    न्यायाधीशों lemma=न्यायाधीश count=4
    पंचों lemma=पंच count=12
    पंजाबियों lemma=पंजाबी count=2
    पट count=2
    पटुवों lemma=पटुवा count=2
    पढे lemma=पढ count=1
    पदचिन्हों lemma=पदचिन्ह count=1
    पदनाम count=1
    पदाधिकारियों lemma=पदाधिकारी count=8
    पदार्थो lemma=पदार्थ count=14
    पब count=2
    पयर्टक count=1
    परदेसी count=1
    परमाणुओं lemma=परमाणु count=1
    परिजन count=3
    परिजनों lemma=परिजन count=23
    परिधानों lemma=परिधान count=1
    परिवारवालों lemma=परिवारवाला count=1
    परिसरों lemma=परिसर count=2
    परीक्षार्थियों lemma=परीक्षार्थी count=5
    परीक्षार्थी count=2
    पर्यवेक्षक count=5
    पर्यवेक्षकों lemma=पर्यवेक्षक count=9
    पर्वतारोहियों lemma=पर्वतारोही count=1
    पाकिस्तानियों lemma=पाकिस्तानी count=5
    पागलों lemma=पागल count=1
    पाठ्यक्रमों lemma=पाठ्यक्रम count=1
    पायलेट count=2
    पायलेटों lemma=पायलेट count=6
    पार्टनरों lemma=पार्टनर count=1
    पार्टीक्लस count=1
    पास्टर count=1
    पिछड़ों lemma=पिछड़ा count=1
    पीबीवी count=1
    पीड़ित count=1
    पीड़ितों lemma=पीड़ित count=22
    पुराणों lemma=पुराण count=1
    पुरूषों lemma=पुरूष count=1
    पुलिसकर्मियों lemma=पुलिसकर्मी count=8
    पुलिसकर्मी count=19
    पूंजीपतियों lemma=पूंजीपती count=2
    पेट्रोकेमिकल्स lemma=पेट्रोकेमिकल count=1
    पेरेंट्स count=1
    पेसरों lemma=पेसर count=1
    पैंथर्स lemma=पैंथर count=1
    प्रचारकों lemma=प्रचारक count=3
    प्रतिबंधों lemma=प्रतिबंध count=2
    प्रतिबिम्ब count=1
    प्रतिष्ठानों lemma=प्रतिष्ठान count=8
    प्रतीकों lemma=प्रतीक count=4
    प्रत्यारोपों lemma=प्रत्यारोप count=1
    प्रत्याशियों lemma=प्रत्याशी count=6
    प्रदर्शनकारियों lemma=प्रदर्शनकारी count=5
    प्रदर्शनकारी count=1
    प्रबंधकों lemma=प्रबंधक count=3
    प्रभारियों lemma=प्रभारी count=2
    प्रमुखों lemma=प्रमुख count=1
    प्रमोटर्स count=1
    प्रशंसक count=3
    प्रशंसकों lemma=प्रशंसक count=7
    प्रशासकों lemma=प्रशासक count=2
    प्रायोजकों lemma=प्रायोजक count=2
    प्रावधानों lemma=प्रावधान count=8
    प्रियजनों lemma=प्रियजन count=1
    प्रोग्रामों lemma=प्रोग्राम count=1
    प्रोडक्ट count=3
    प्रोफाइल count=1
    प्लेटफॉर्मो lemma=प्लेटफॉर्म count=1
    फंडों lemma=फंड count=2
    फरमान count=2
    फरेबियों lemma=फरेबी count=1
    फार्मास्युटिकल्स count=1
    फार्मूले lemma=फार्मूला count=2
    फार्मूलों lemma=फार्मूला count=1
    फाल्ट count=2
    फिक्चर count=1
    फीट count=14
    फेरों lemma=फेरा count=1
    फोटोग्राफरों lemma=फोटोग्राफर count=2
    फौजियों lemma=फौजी count=6
    फ्रेंड्स count=1
    बंदियों lemma=बंदी count=3
    बंधकों lemma=बंधक count=10
    बंधु count=2
    बंधुओं lemma=बंधु count=7
    बटालियनों lemma=बटालियन count=2
    बड़ों lemma=बड़ा count=1
    बरसों lemma=बरस count=3
    बर्नरों lemma=बर्नर count=1
    बलात्कारी count=1
    बसेरे lemma=बसेरा count=1
    बहादुरों lemma=बहादुर count=1
    बांग्लादेशियों lemma=बांग्लादेशी count=1
    बांग्लादेशी count=1
    बागियों lemma=बागी count=2
    बाट count=2
    बिजलीघरों lemma=बिजलीघर count=2
    बिन्दुओं lemma=बिन्दु count=1
    बिवरेजेज lemma=बिवरेज count=1
    बुजुर्गो lemma=बुजुर्ग count=3
    बुद्घिजीवियों lemma=बुद्घिजीवी count=1
    बुद्धिजीवी count=1
    बुनकरों lemma=बुनकर count=1
    बुर्ज count=1
    बुल्स count=1
    बेरोजगारों lemma=बेरोजगार count=5
    बेलदार count=2
    बैंकर्स count=1
    बैंड count=1
    बैनर्स count=1
    बॉयज़ count=1
    बोर्डो lemma=बोर्ड count=2
    बौद्धों lemma=बौद्ध count=2
    ब्रजवासियों lemma=ब्रजवासी count=2
    ब्रांडों lemma=ब्रांड count=1
    ब्रेक count=3
    ब्रोकरों lemma=ब्रोकर count=1
    ब्लेंडर्स lemma=ब्लेंडर count=1
    ब्लॉकों lemma=ब्लॉक count=2
    भाईयों lemma=भाई count=9
    भागों lemma=भाग count=5
    भाग्यशाली count=1
    भारतीयों lemma=भारतीय count=18
    भिक्षु count=3
    भिक्षुओं lemma=भिक्षु count=3
    भूखंडों lemma=भूखंड count=1
    भूखे lemma=भूखा count=2
    भोगियों lemma=भोगी count=1
    मंत्रीपद count=1
    मंदड़ियों lemma=मंदड़ी count=1
    मंसूबों lemma=मंसूबा count=1
    मकबरों lemma=मकबरा count=2
    मजूदरों lemma=मजूदर count=2
    मठाधीशों lemma=मठाधीश count=2
    मतभेदों lemma=मतभेद count=3
    मतों lemma=मत count=14
    मदरसों lemma=मदरसा count=4
    मनचलों lemma=मनचला count=1
    मनोभावों lemma=मनोभाव count=1
    मनोरोगी count=1
    मनोवैज्ञानिकों lemma=मनोवैज्ञानिक count=1
    मल्टीपलेक्सेज lemma=मल्टीपलेक्स count=1
    मसलों lemma=मसला count=20
    महकमे lemma=महकमा count=1
    महानगरों lemma=महानगर count=3
    महानिदेशकों lemma=महानिदेशक count=2
    महापुरुषों lemma=महापुरुष count=3
    महारथियों lemma=महारथी count=1
    महासचिवों lemma=महासचिव count=3
    माओवादियों lemma=माओवादी count=31
    माओवादी count=11
    माध्यमों lemma=माध्यम count=5
    मानकों lemma=मानक count=4
    मानदंडो lemma=मानदंड count=1
    मानवाधिकारों lemma=मानवाधिकार count=3
    मापदंडों lemma=मापदंड count=1
    मार्शलों lemma=मार्शल count=2
    मासूमों lemma=मासूम count=1
    मिसाइलें lemma=मिसाइल count=1
    मीडियाकर्मियों lemma=मीडियाकर्मी count=2
    मीडियाकर्मी count=1
    मुख्यालयों lemma=मुख्यालय count=3
    मुगलों lemma=मुगल count=4
    मुलाजिम count=2
    मुलाजिमों lemma=मुलाजिम count=4
    मुस्लमान count=2
    मुस्लमानों lemma=मुस्लमान count=3
    मुस्लिमों lemma=मुस्लिम count=7
    मृतको lemma=मृतक count=1
    मृतकों lemma=मृतक count=8
    मैप count=2
    मैप्स lemma=मैप count=1
    मैसेंजर count=2
    मॉडलों lemma=मॉडल count=1
    मोरचों lemma=मोरचा count=1
    मोर्चों lemma=मोर्चा count=1
    म्यूजियमों lemma=म्यूजियम count=1
    यंगस्टर्स lemma=यंगस्टर count=1
    याचिकाकर्ताओं lemma=याचिकाकर्ता count=1
    याचियों lemma=याची count=2
    यानों lemma=यान count=1
    युगलों lemma=युगल count=1
    युद्घपोत count=3
    युद्घपोतों lemma=युद्घपोत count=2
    युद्घों lemma=युद्घ count=1
    युद्धपीड़ितों lemma=युद्धपीड़ित count=2
    युवाओं lemma=युवा count=5
    यूनिटों lemma=यूनिट count=1
    यूबीजीएल count=1
    रचनाकारों lemma=रचनाकार count=2
    रजिस्ट्रारों lemma=रजिस्ट्रार count=1
    रजिस्ट्रार्स lemma=रजिस्ट्रार count=1
    रणनीतिकार count=1
    रणनीतिकारों lemma=रणनीतिकार count=3
    रत्नों lemma=रत्न count=1
    रनों lemma=रन count=11
    रसायन count=4
    रसायनों lemma=रसायन count=2
    राइट्स lemma=राइट count=1
    राजघराने lemma=राजघराना count=2
    राजघरानों lemma=राजघराना count=2
    राजदूतों lemma=राजदूत count=1
    राजनयिकों lemma=राजनयिक count=2
    राजनायिकों lemma=राजनायिक count=3
    राजनीतिकों lemma=राजनीतिक count=1
    राजनीतिज्ञों lemma=राजनीतिज्ञ count=1
    राजनेताओं lemma=राजनेता count=4
    राजभवनों lemma=राजभवन count=1
    राजमार्गों lemma=राजमार्ग count=2
    राडार count=2
    राष्ट्राध्यक्ष count=1
    रिंग्स lemma=रिंग count=1
    रिकार्डों lemma=रिकार्ड count=3
    रिपोर्टरों lemma=रिपोर्टर count=1
    रिफाइनरियों lemma=रिफाइनरी count=2
    रूपये lemma=रूपया count=9
    रेंजर्स lemma=रेंजर count=1
    रेस्तरांओं lemma=रेस्तरां count=1
    रैकेटों lemma=रैकेट count=1
    रोड्स count=1
    रोड़े lemma=रोड़ा count=2
    र्बैकों lemma=र्बैक count=1
    लक्षण count=1
    लत्ते lemma=लत्ता count=1
    लाखों lemma=लाख count=5
    लाभांवितों lemma=लाभांवित count=1
    लिखों lemma=लिख count=1
    लॉकरों lemma=लॉकर count=1
    लोंगों lemma=लोंग count=1
    लोगो lemma=लोग count=3
    लड़ाकों lemma=लड़ाका count=5
    वजीफे lemma=वजीफा count=1
    वयस्कों lemma=वयस्क count=1
    वर्क्‍स lemma=वर्क count=3
    वर्गो lemma=वर्ग count=5
    वर्दीधारी count=1
    वर्षो lemma=वर्ष count=27
    वलयों lemma=वलय count=1
    वांछितों lemma=वांछित count=1
    वामदल count=15
    वामदलों lemma=वामदल count=33
    वामपंथियों lemma=वामपंथी count=5
    वायदों lemma=वायदा count=2
    वायरसों lemma=वायरस count=1
    वायुयान count=3
    वायुयानों lemma=वायुयान count=1
    वायुसैनिक count=1
    वायुसैनिकों lemma=वायुसैनिक count=1
    वार्डो lemma=वार्ड count=2
    वार्ताकारों lemma=वार्ताकार count=2
    वासियों lemma=वासी count=1
    वास्तुकार count=1
    विकलांगों lemma=विकलांग count=2
    विकल्पों lemma=विकल्प count=8
    विकेट count=13
    विचारकों lemma=विचारक count=1
    विज्ञानियों lemma=विज्ञानी count=23
    विज्ञानी count=6
    विदेशियों lemma=विदेशी count=3
    विद्युतकण count=1
    विद्रोहियों lemma=विद्रोही count=6
    विद्रोही count=3
    विधानमंडलों lemma=विधानमंडल count=1
    विनर्स count=1
    विनियमों lemma=विनियम count=1
    विरोधियों lemma=विरोधी count=9
    विवादों lemma=विवाद count=19
    विश्रामगृह count=2
    विषाणुओं lemma=विषाणु count=1
    विस्फोटकों lemma=विस्फोटक count=8
    विस्फोटों lemma=विस्फोट count=12
    विहारों lemma=विहार count=2
    वेंडरों lemma=वेंडर count=3
    वेत्ताओं lemma=वेत्ता count=1
    वैगन count=1
    वोटरों lemma=वोटर count=2
    व्यंजनों lemma=व्यंजन count=2
    व्यवसायियों lemma=व्यवसायी count=1
    व्हील्स count=7
    व्हैक्ल count=1
    शटर count=3
    शरणार्थियों lemma=शरणार्थी count=1
    शस्त्रों lemma=शस्त्र count=1
    शहरवासियों lemma=शहरवासी count=1
    शाट्स count=1
    शासकों lemma=शासक count=3
    शिक्षाकर्मियों lemma=शिक्षाकर्मी count=1
    शिपयार्डो lemma=शिपयार्ड count=1
    शियाओं lemma=शिया count=1
    शुल्कों lemma=शुल्क count=2
    शू count=1
    शेयर count=31
    शेयरों lemma=शेयर count=8
    शॉट count=6
    शोधकर्ता count=2
    शोधकर्ताओं lemma=शोधकर्ता count=7
    शोधों lemma=शोध count=2
    शोलों lemma=शोला count=1
    शोषितों lemma=शोषित count=1
    श्रद्धालु count=6
    श्रद्धालुओं lemma=श्रद्धालु count=16
    श्रमिकों lemma=श्रमिक count=13
    संचालकों lemma=संचालक count=1
    संतरियों lemma=संतरी count=1
    संबधियों lemma=संबधी count=1
    संयंत्रों lemma=संयंत्र count=7
    संवाददाताओं lemma=संवाददाता count=33
    संवादाताओं lemma=संवादाता count=1
    संशोधनों lemma=संशोधन count=3
    संस lemma=सन count=1
    संसाधनों lemma=संसाधन count=4
    संस्कारों lemma=संस्कार count=1
    सगों lemma=सगा count=2
    सट्टेदारों lemma=सट्टेदार count=1
    सट्टेबाजों lemma=सट्टेबाज count=3
    सत्रों lemma=सत्र count=1
    सदनों lemma=सदन count=7
    सपाहियों lemma=सपाई count=1
    सप्लायर्स count=2
    समन count=1
    समर्थक count=8
    समर्थकों lemma=समर्थक count=26
    समाजसेवियों lemma=समाजसेवी count=1
    समीकरणों lemma=समीकरण count=1
    सर्किलों lemma=सर्किल count=1
    सर्वेयरों lemma=सर्वेयर count=1
    सांभर count=1
    साइंसेज count=1
    साक्षात्कारों lemma=साक्षात्कार count=1
    साक्ष्यों lemma=साक्ष्य count=3
    साहिबानों lemma=साहिबान count=2
    सिंहों lemma=सिंह count=2
    सिक्खों lemma=सिक्ख count=4
    सिग्नल count=2
    सिटीजंस count=3
    सिद्घांतों lemma=सिद्घांत count=3
    सीटे count=1
    सीन count=3
    सीनेटरों lemma=सीनेटर count=1
    सीरियलों lemma=सीरियल count=1
    सीसीटीवी count=1
    सुपारीवालों lemma=सुपारीवाला count=2
    सुबूत count=8
    सुरक्षाकर्मियों lemma=सुरक्षाकर्मी count=7
    सुरक्षागार्डों lemma=सुरक्षागार्ड count=1
    सुरक्षाबलों lemma=सुरक्षाबल count=11
    सूचक count=1
    सूत्रों lemma=सूत्र count=215
    सूरतवासियों lemma=सूरतवासी count=1
    सेंटरों lemma=सेंटर count=1
    सेंसरों lemma=सेंसर count=2
    सेटों lemma=सेट count=1
    सेलेब्रिटिज lemma=सेलेब्रिटी count=1
    सैकड़ों lemma=सैकडा count=3
    सैलानियों lemma=सैलानी count=6
    सैलानी count=2
    स्कूटर्स lemma=स्कूटर count=2
    स्कूल्स lemma=स्कूल count=1
    स्कैनरों lemma=स्कैनर count=1
    स्टारों lemma=स्टार count=1
    स्टीकरों lemma=स्टीकर count=1
    स्टूडेंट्स lemma=स्टूडेंट count=4
    स्टेट्स count=1
    स्टैंडर्ड्स lemma=स्टैंडर्ड् count=1
    स्टॉल count=2
    स्टोर्स lemma=स्टोर count=2
    स्तूपों lemma=स्तूप count=3
    स्थलों lemma=स्थल count=15
    स्नातक count=2
    स्मारकों lemma=स्मारक count=4
    स्मृतिचिह्न count=1
    स्रोतों lemma=स्रोत count=3
    स्वयंसेवकों lemma=स्वयंसेवक count=5
    स्वयंसेवियों lemma=स्वयंसेवी count=2
    हजारों lemma=हजार count=1
    हताहतों lemma=हताहत count=1
    हथगोले lemma=हथगोला count=1
    हमलावरों lemma=हमलावर count=13
    हलकों lemma=हलका count=2
    हलफनामों lemma=हलफनामा count=2
    हवाईअड्डों lemma=हवाईअड्डा count=1
    हालातों lemma=हालात count=3
    हिंदूवादियों lemma=हिंदूवादी count=1
    हितैषियों lemma=हितैषी count=1
    हितों lemma=हित count=18
    हेलिकॉप्टर count=1
    हेलिकॉप्टरों lemma=हेलिकॉप्टर count=1
    हेलीकॉप्टर्स lemma=हेलीकॉप्टर count=1
    होंडाकर्मी count=1
    होटलवाले lemma=होटलवाला count=1
    होटल्स lemma=होटल count=2
    होरडिंग count=1
    ज़हरखुरानों lemma=ज़हरखुरान count=1

forms n gender=m number=sg
    (एनएसजी) lemma=एनएसजी count=1
    6सी count=1
    अंकुश count=6
    अंगारकाटा count=1
    अंचल count=1
    अंजनी count=1
    अंजाम count=29
    अंजू count=1
    अंडमान count=20
    अंडरगारमेंट count=2
    अंडरवर्ल्ड count=8
    अंडरवल्र्रर्ड count=1
    अंडरवियर count=1
    अंतराल count=3
    अंतर्राष्ट्रीयकरण count=1
    अंतर्विरोध count=1
    अंदलीब count=2
    अंदेशा count=4
    अंधे lemma=अंधा count=3
    अंधड़ count=1
    अंबार count=1
    अंबाला count=12
    अंबुमणि count=3
    अंबूवकी count=1
    अंबेडकर count=5
    अंश count=8
    अकाउंटेंट count=1
    अकाली count=13
    अकी count=4
    अक्तूबर count=46
    अक्षय count=4
    अक्षांस count=1
    अखनूर count=2
    अख्तर count=10
    अख्तियार count=1
    अख्नूर count=1
    अगदीर count=1
    अगप count=2
    अगवा count=1
    अग्निकांड count=1
    अग्निशमन count=4
    अग्रिम count=1
    अघीक्षक count=1
    अछबल count=2
    अछूत count=1
    अजमेर count=5
    अजरबैजान count=2
    अजहर count=2
    अजाओकूता count=1
    अजित count=3
    अजीक्कल count=1
    अजीज count=40
    अजीत count=8
    अजीम count=3
    अजूबा count=1
    अझीक्कल count=1
    अटल count=33
    अटलांटिक count=2
    अटलांटिस count=1
    अटवाल count=1
    अटारी count=16
    अटॅर्नी count=2
    अटेनडेंस count=1
    अटैक count=2
    अटैचमेंट count=4
    अटॉर्नी count=3
    अणु count=1
    अणे count=5
    अतरजीत count=5
    अतरौली count=2
    अतानू count=1
    अतिक्रमण count=2
    अधर count=1
    अधिक count=11
    अधिकतर count=1
    अधिकर count=1
    अधिग्रहण count=1
    अधिनियम count=19
    अधिनियिम count=3
    अधिवक्ता count=16
    अधिवेशन count=6
    अधीक्षक count=18
    अधीक्षण count=1
    अधीरनरायन count=6
    अध्ययनकर्ता count=1
    अध्यादेश count=6
    अनंत count=4
    अनंतकुमार count=1
    अनंतनाग count=8
    अनंतपुर count=1
    अनंतमूर्ति count=2
    अनपरा count=9
    अनबू count=1
    अनर्थ count=1
    अनवर count=4
    अना count=1
    अनिरुद्ध count=1
    अनिश्चितकाल count=1
    अनीस count=1
    अनुग्रह count=1
    अनुच्छेद count=8
    अनुदान count=4
    अनुपम count=3
    अनुपात count=3
    अनुपालन count=1
    अनुबंध count=1
    अनुमोदन count=3
    अनुराग count=2
    अनुसंधान count=10
    अन्न count=2
    अन्ना count=4
    अन्नादुरई count=2
    अन्नाद्रमुक count=10
    अन्नान count=18
    अन्य count=26
    अप count=3
    अपनापन count=1
    अपराधबोध count=1
    अपराधीकरण count=1
    अपरान्ह count=3
    अपराह्न count=1
    अपहर्ता count=6
    अपांग count=3
    अपुंबा count=5
    अप्पू count=1
    अप्रसार count=2
    अफगान count=5
    अफगानिस्तान count=17
    अफजल count=8
    अफरीदी count=1
    अफ्रीकन count=1
    अबदुर्राब count=1
    अबनी count=2
    अबरोल count=3
    अबाबा count=1
    अबु count=3
    अबू count=7
    अबूधाबी count=1
    अब्जर्वर count=1
    अब्दुर count=1
    अब्दुल count=44
    अब्दुल्ला count=11
    अब्दुल्लाह count=1
    अब्बास count=15
    अब्बासी count=1
    अब्राहम count=2
    अभय count=2
    अभयपुरी count=1
    अभयमित्र count=1
    अभयसिंह count=1
    अभिकरण count=1
    अभिजीत count=2
    अभिनन्दन count=5
    अभिभाषण count=2
    अभिमत count=1
    अभिमान count=1
    अभियंता count=3
    अभियान count=92
    अभियुक्त count=17
    अभियोग count=2
    अभियोजक count=1
    अभियोजन count=19
    अभिवादन count=1
    अमत्र्य count=1
    अमर count=43
    अमरजीत count=1
    अमरदीप count=5
    अमरनाथ count=3
    अमरमणि count=9
    अमरिंदर count=17
    अमरीक count=1
    अमरीका count=10
    अमर्त्य count=1
    अमल count=20
    अमलगम count=1
    अमलीजामा count=5
    अमले lemma=अमला count=1
    अमानुल्ला count=1
    अमानुल्लाह count=1
    अमावस्या count=1
    अमिताभ count=17
    अमीती count=1
    अमीन count=9
    अमीर count=5
    अमीरात count=1
    अमेठी count=2
    अयंगार count=1
    अयस्क count=5
    अयाद count=1
    अयूब count=5
    अरंबद count=1
    अरब count=10
    अरमबाम count=1
    अररिया count=4
    अरविंद count=3
    अरावली count=3
    अरिजीत count=4
    अरिफीन count=1
    अरुणाचल count=6
    अरूण count=1
    अरेरा count=1
    अरोरा count=1
    अर्चन count=1
    अर्जुनसिंह count=1
    अर्थशास्त्री count=1
    अर्थसाइन count=1
    अर्द्धसैनिक count=1
    अर्धशतक count=2
    अर्से count=3
    अल count=33
    अलंकरण count=4
    अलकायदा count=5
    अलगाव count=1
    अलगाववाद count=1
    अलताफ count=1
    अलपुझा count=1
    अलप्पड count=2
    अलप्पुझा count=1
    अलफुर count=1
    अलबदर count=1
    अलबर्ट count=1
    अलमंसूरियन count=1
    अलर्ट count=1
    अलवर count=3
    अलविदा count=1
    अलहदादपुरा count=1
    अलाउद्दीन count=5
    अलामी count=1
    अलायंस count=1
    अली count=31
    अलीगढ़ count=5
    अलीपुर count=1
    अलीपुरद्वार count=1
    अलूर count=1
    अलेक्जेंडर count=1
    अलौली count=1
    अल्जीरिया count=2
    अल्जेब्रा count=2
    अल्ताफ count=2
    अल्पसंख्यक count=10
    अल्फांसो count=2
    अल्फाज़ count=1
    अल्बर्ट count=1
    अल्लापट count=1
    अवंतीपोर count=1
    अवकाश count=4
    अवतार count=3
    अवध count=1
    अवरोध count=2
    अवलोकन lemma=अवलोकलन count=1
    अवशिष्ट count=1
    अवसाद count=1
    अवाम count=2
    अवार्ड count=15
    अविनाश count=1
    अविश्वास count=4
    अशरफ count=3
    अशीष count=1
    अश्विनी count=1
    असंतोष count=4
    असमंजस count=1
    असमिया count=1
    असल count=2
    असवत count=11
    असादुदीन count=1
    असादुद्दीन count=1
    असावटी count=2
    असिस्टेंट count=1
    असैनिक count=1
    अस्तित्व count=6
    अस्वीकार count=3
    अहद count=1
    अहमदीनेजाद count=2
    अहलूवालिया count=3
    अहसान count=1
    अहिरौरी count=1
    अहीर count=1
    अड़ंगा count=2
    आंकलन count=10
    आंकड़ा count=8
    आंगलांग count=2
    आंगलोंग count=1
    आंतकवाद count=2
    आंध्र count=39
    आंध्रप्रदेश count=5
    आंनद count=1
    आइंस्टीन count=1
    आइवरी count=1
    आइसलैंड count=13
    आई. count=3
    आईआईएम count=33
    आईआईएससी count=3
    आईआईटी count=5
    आईआर count=1
    आईआरबी count=1
    आईआरसीटीसी count=2
    आईईडी count=5
    आईएईए count=4
    आईएएनएस count=3
    आईएएस count=7
    आईएनजी count=1
    आईएफएस count=1
    आईएम count=1
    आईएमए count=6
    आईएमटी count=1
    आईएमडी count=3
    आईएमडीटी count=2
    आईएमसी count=2
    आईएल count=1
    आईएलओ count=2
    आईएसएम count=1
    आईएसएस count=2
    आईएसटी count=1
    आईएसडी count=1
    आईएसपी count=2
    आईओसी count=3
    आईकलग्रीन count=1
    आईजी count=14
    आईजी%2C lemma=आईजी count=1
    आईटीआई count=1
    आईटीजेड count=1
    आईटीवी count=1
    आईटीसी count=1
    आईडी count=1
    आईडीई count=1
    आईडीबीआई count=3
    आईपी count=1
    आईपीएच count=3
    आईपीएस count=5
    आईपीओ count=4
    आईपीसी count=3
    आईपीसीएल count=5
    आईबी count=3
    आईयूसीएन count=2
    आईसी count=1
    आईसीआईसीआई count=5
    आईसीएमआर count=1
    आईसीजी count=1
    आईसीजे count=1
    आईसीडीएस count=2
    आईसीयू count=3
    आईसीसी count=2
    आउट count=8
    आउटफिट count=1
    आउटर count=2
    आउटलुक count=1
    आकंलन count=1
    आकलन count=7
    आक्रोश count=2
    आक्षेप count=1
    आखिर count=7
    आगाज count=3
    आगाह count=3
    आचरण count=6
    आचार count=8
    आचार्य count=6
    आजम count=2
    आजमगढ़ count=1
    आजाद count=14
    आजीवन count=1
    आटोरिक्शा count=1
    आठ count=2
    आतंकवाद count=63
    आतिश्बाजी count=1
    आत्म count=1
    आत्मविश्वास count=4
    आत्मसमर्पण count=11
    आदान count=15
    आदि count=1
    आदिग्रंथ count=1
    आदित्यनाथ count=2
    आदिल count=1
    आदिलाबाद count=1
    आदिवासी count=5
    आदिश count=1
    आदिस count=1
    आदेशानुसार count=1
    आधुनिकीकरण count=13
    आनंदमणि count=1
    आनन count=1
    आना count=1
    आपराधिक count=1
    आपस count=2
    आपा count=1
    आपातकाल count=5
    आफ्टर count=1
    आबंटन count=3
    आबसू count=4
    आबिद count=2
    आबू count=1
    आभार count=3
    आभास count=2
    आमंत्रण count=5
    आमतौर count=8
    आयकर count=40
    आयात count=20
    आयाम count=5
    आयुक्त count=35
    आयुध count=1
    आयुर्वेद count=16
    आयोडीन count=2
    आर count=3
    आर. count=78
    आरआईएल count=12
    आरईएल count=2
    आरएस count=1
    आरएसएस count=34
    आरएसपी count=4
    आरएसपुरा count=1
    आरके count=2
    आरकेपुरम count=1
    आरक्षण count=47
    आरजेडी count=2
    आरटिस count=1
    आरडीएक्स count=7
    आरडीएस count=2
    आरपी count=1
    आरपीआई count=2
    आरपीएफ count=9
    आरपीओ count=2
    आरपीसी count=1
    आरबीआई count=3
    आरलेकर count=1
    आरोग्य count=1
    आरोप count=165
    आरोपी count=17
    आर्कटिक count=2
    आर्कबिशप count=5
    आर्काइव count=1
    आर्किटेक्चर count=1
    आर्टिलेरी count=1
    आर्थर count=3
    आर्मेनिया count=1
    आर्य count=4
    आर्शीवाद count=1
    आलम count=7
    आलमंड count=1
    आलाकमान count=8
    आलेख count=1
    आल्टा count=1
    आवंटन count=5
    आवरण count=1
    आवश्यकतानुसार count=1
    आवा count=2
    आवागमन count=5
    आवास count=33
    आवेदक count=2
    आव्रजन count=6
    आशय count=5
    आशुतोष count=1
    आसांगथांग count=1
    आसिफनगर count=1
    आसियान count=8
    आसो count=4
    आस्ट्रियन count=1
    आस्ट्रेलियन count=2
    आस्ट्रेलियाई count=1
    आहार count=5
    आह्वान count=14
    आफ़ताब count=3
    इंच count=3
    इंजीनियर्स lemma=इंजीनियर count=2
    इंटक count=1
    इंटर count=2
    इंटरपोल count=3
    इंटरप्राइजेज count=1
    इंटरलेकन count=1
    इंटीरियर count=1
    इंटेलिजेंट count=1
    इंटेलीजेंस count=6
    इंट्रेस्ट count=2
    इंडिया count=66
    इंडोनेशिया count=5
    इंडोर count=1
    इंदौरा count=1
    इंपैक्ट count=1
    इंफाल count=4
    इंफोकॉम count=6
    इंफ्रास्ट्रक्चर count=2
    इंश्योरेंश count=1
    इंश्योरेंस count=2
    इंसपेक्टर count=1
    इंसाफ count=2
    इंस्टीट्यूट count=17
    इंस्टीट्यूशन count=1
    इकनॉमिक्स count=1
    इकबाल count=2
    इकोनॉमिक lemma=इकोनॅमिक count=1
    इक्कावान count=1
    इगलास count=1
    इच्छुक count=2
    इजरायल count=1
    इजहार count=1
    इजाफा count=21
    इजाफे lemma=इजाफा count=5
    इज्तिमा count=1
    इटली count=20
    इटारसी count=2
    इडेन count=1
    इतिहासकार count=1
    इतेहादुल count=1
    इत्तफाक count=2
    इत्तेफाक count=1
    इत्तेहाद count=1
    इत्तेहादुल count=1
    इथियोपिया count=1
    इदरीस count=1
    इनकम count=2
    इनवेस्टमेंट count=1
    इनसास count=1
    इनीशिएटिव count=1
    इनेलो count=8
    इनोकी count=4
    इन्टाली count=1
    इन्फोर्समेंट count=1
    इन्वेंशन count=1
    इफ्तिखार count=1
    इबरार count=1
    इब्ने count=1
    इब्राहिम count=9
    इब्राहीम count=2
    इमरोज count=2
    इमाम count=4
    इमामबाड़ा count=1
    इमिग्रेंट count=2
    इमिग्रेशन count=1
    इम्तहान count=2
    इयान count=3
    इरकान count=5
    इरफान count=7
    इरशाद count=1
    इराक count=76
    इराकी count=1
    इरान count=1
    इर्जीकैन count=1
    इलांगो count=4
    इलीन count=2
    इलेक्ट्रिकल्स count=1
    इलेक्ट्रॅनिक्स count=1
    इल्जाम count=1
    इश्क count=1
    इष्ट count=1
    इसरो count=9
    इसाक count=1
    इस्टीमेट count=1
    इस्टेट count=2
    इस्तीफा count=53
    इस्तीफे lemma=इस्तीफा count=23
    इस्पात count=1
    इस्माइल count=8
    इस्माईल count=2
    इस्राइल count=6
    इस्लाम count=10
    इस्लामाबाद count=18
    इज़राइल count=1
    ई. count=11
    ई.पू. count=1
    ईआरडीसीआईटीवीएम. count=1
    ईको count=1
    ईजाद count=1
    ईटी count=1
    ईडी count=2
    ईडीसी count=3
    ईदगाह count=1
    ईधन count=7
    ईपीएफ count=11
    ईपीएफओ count=2
    ईयर count=1
    ईयाद count=1
    ईयू count=2
    ईरान count=33
    ईवीएम count=1
    ईशपुर count=1
    ईस्ट count=4
    उ.प्र. count=3
    उकलाना count=1
    उकसावे lemma=उकसावा count=1
    उक्त count=1
    उक्रांद count=1
    उखरूल count=1
    उग्रवाद count=2
    उग्रवादी count=6
    उच्चतम count=2
    उच्चाधिकार count=1
    उच्चायुक्त count=13
    उच्चायोग count=8
    उछाल count=7
    उजागर count=1
    उजामा count=2
    उज्जवल count=4
    उज्जैन count=2
    उड्डयन count=18
    उतार count=2
    उत्कर्ष count=1
    उत्तरकाशी count=1
    उत्तरप्रदेश count=2
    उत्तरांचल count=25
    उत्तराधिकारी count=7
    उत्तरायण count=1
    उत्तरार्द्घ count=1
    उत्थान count=4
    उत्पात count=1
    उत्पाद count=11
    उत्पादक count=2
    उत्पीड़न count=10
    उत्सर्जन count=1
    उदघाटन count=2
    उदय count=3
    उदयगिरी count=1
    उदयपुर count=4
    उदारवाद count=1
    उदारीकरण count=1
    उद्घधाटन lemma=उद्घाटन count=1
    उद्घव count=1
    उद्धधाटन lemma=उद्घाटन count=1
    उद्धरण count=1
    उद्धव count=4
    उद्भव count=1
    उद्यम count=1
    उद्योग count=40
    उद्योगपति count=6
    उधम count=1
    उन्नाव count=2
    उन्मादी count=1
    उन्मूलन count=3
    उन्हेड़ी count=1
    उप count=43
    उपकर count=1
    उपकुलपति count=1
    उपक्रम count=10
    उपक्षेत्र count=1
    उपग्रह count=13
    उपचार count=14
    उपचुनाव count=14
    उपदेशक count=1
    उपनगर count=4
    उपनेता count=4
    उपप्रधानमंत्री count=1
    उपभोक्ता count=29
    उपभोग count=3
    उपमंडल count=3
    उपमहानिदेशक count=1
    उपमा count=1
    उपराष्ट्रपति count=3
    उपलक्ष्य count=1
    उपस्तंभ count=1
    उपाधीक्षक count=2
    उपाध्यक्ष count=27
    उपायुक्त count=10
    उपेंद्र count=3
    उप्र count=8
    उफान count=4
    उबाल count=1
    उबैद count=1
    उमर count=9
    उमरकोट count=1
    उमाकांत count=1
    उमाशंकर count=1
    उम्मा count=1
    उरई count=1
    उरी count=1
    उर्वरक count=3
    उर्वरा count=1
    उर्स count=3
    उल count=6
    उलटफेर count=1
    उलमा count=3
    उलूम count=1
    उलेमा- count=1
    उल्फा count=15
    उल्लंघन count=23
    उल्लंधन count=1
    उल्हास count=1
    उवर्रक count=4
    उसिया count=3
    उस्ताद count=2
    उस्मान count=6
    उड़ीसा count=18
    ऊंचाहार count=3
    ऋण count=17
    ऋषिकेश count=3
    ए. count=56
    ए.डबल्यू.डबल्यू.ए. lemma=ए.डबल्यू.डबल्यू.ए count=1
    एंकात count=1
    एंक्लोजर count=1
    एंगिल count=1
    एंजिल्स count=1
    एंटनी count=4
    एंटरटेनमेंट count=1
    एंटरप्राइजेज count=1
    एंडरसन count=7
    एंड्रयू count=1
    एंबेसडर count=13
    एअर count=6
    एअरपोर्ट count=8
    एआई count=2
    एआईआर count=4
    एआईएम count=1
    एआईएमआईएम count=1
    एआईएमए count=1
    एआईसीईटी count=1
    एआरवाई count=1
    एएआई count=5
    एएन count=1
    एएफएसपीए count=3
    एएलएच count=3
    एएसए count=1
    एकल count=1
    एकला count=1
    एकांतवास count=1
    एकाउंट count=5
    एकाउंटेंट count=2
    एकादश count=1
    एकाधिकार count=1
    एकीकरण count=3
    एके count=2
    एक्जिक्यूटिव count=1
    एक्जीक्यूटिव count=1
    एक्ट count=15
    एक्टीवेशन count=2
    एक्यूट count=1
    एक्वेरियम count=1
    एक्शन count=7
    एक्स count=6
    एक्सचेंज count=5
    एक्सटेंशन count=1
    एक्सपर्ट count=1
    एक्सपेडिएशन count=1
    एक्सपोर्ट count=1
    एक्साइज count=4
    एक्सेलसियर count=1
    एक्स्टर्नल count=1
    एकड़ count=8
    एगिलसन count=1
    एग्रोफिजिक्स count=2
    एच count=2
    एच. count=30
    एचआईवी count=6
    एचआरसी count=1
    एचएएल count=3
    एचएमए count=1
    एचएसआईडीसी count=2
    एचडीएफसी count=4
    एचपीएल count=1
    एचीवमेंट count=2
    एजाज count=2
    एजार count=1
    एजिग्लियो count=1
    एजीएम count=1
    एजीगिलियो count=1
    एजुकेशन count=2
    एजेंट count=2
    एजेंडा count=8
    एजेंडे lemma=एजेंडा count=10
    एजेग्लियो count=1
    एटीआर count=1
    एटीएफ count=1
    एटीएम count=1
    एटीएस count=5
    एड count=1
    एडमिट count=1
    एडमिनिस्ट्रेशन count=1
    एडमिरल count=8
    एडवर्ड count=1
    एडवांटेज count=1
    एडवांस count=4
    एडवार्डो count=1
    एडवेंचर count=1
    एडवोकेट count=4
    एडिनबर्ग count=1
    एडिशनल count=1
    एडीएफबी count=1
    एडीजीपी count=1
    एडीबी count=1
    एडीलेड count=1
    एडुसेट count=1
    एडेड count=1
    एडेनबर्ग count=1
    एडोरा count=4
    एड्स count=15
    एतराज count=6
    एन count=8
    एन. count=34
    एनआईएन count=2
    एनआईएफ count=2
    एनआईओ count=2
    एनएचआरएम count=1
    एनएचआरसी count=1
    एनएन count=1
    एनएवी count=1
    एनएसडीएल count=2
    एनएससी count=6
    एनएससीएन count=11
    एनएसी count=16
    एनकाउंटर count=1
    एनजीओ count=1
    एनटीपीसी count=4
    एनडीए count=19
    एनडीएफबी count=7
    एनपीसी count=1
    एनपीसीआईएल count=1
    एनफोर्समेंट count=1
    एनसीआर count=3
    एनसीईआरटी count=2
    एनसीएमप count=1
    एनसीएमपी count=1
    एनसीडब्लू count=1
    एनसीबी count=1
    एनसीसी count=2
    एनाटॉमी count=1
    एनालिसिस count=2
    एनिमल count=1
    एनीमेशन count=1
    एनेक्सी count=2
    एन्सेफलाइटिस count=1
    एपी count=2
    एपीएमसी count=1
    एपीजे count=7
    एप्पल count=1
    एप्लीकेशन count=1
    एफ count=15
    एफआईआई count=4
    एफएसएल count=3
    एफटीए count=1
    एफडीआई count=7
    एफबीटी count=19
    एफिल count=3
    एबल count=1
    एबी count=2
    एबीसी count=11
    एबीसीसीसी count=1
    एम count=3
    एम. count=66
    एमआई count=1
    एमआईएम count=1
    एमआरपीएस count=1
    एमएच1 count=1
    एमएचएन count=1
    एमएम count=7
    एमएमए count=1
    एमएस count=2
    एमओपी count=2
    एमके count=1
    एमकेआई count=1
    एमक्यूएम count=2
    एमजी count=2
    एमटीवी count=2
    एमडी count=3
    एमडीएमए count=5
    एमडीएमके count=2
    एमपी count=2
    एमपीएस count=1
    एमबीबीएस count=12
    एमसी count=2
    एमसीआई count=2
    एमसीडी count=1
    एमी count=1
    एम्स count=2
    एम्‍स्‍टर्डम count=2
    एयरक्राफ्ट count=1
    एयरजोन count=3
    एयरटेल count=13
    एयरपोर्ट count=10
    एयूदीप्पन count=1
    एराइवल count=1
    एरिक count=1
    एरिया count=7
    एरियांजे count=1
    एरोनॉटिक्स count=1
    एल count=2
    एल. count=11
    एलआईसी count=3
    एलआईसीएचएफ count=2
    एलएलबी count=2
    एलटीए count=2
    एलडीएफ count=1
    एलन count=1
    एलसीए count=6
    एलाउएंस count=1
    एलायंस count=1
    एलेक्जेंडर count=6
    एलेन count=1
    एल्युमिनियम count=1
    एल्युमीनियम count=1
    एवरेस्ट count=4
    एस count=32
    एस. count=110
    एसआरई count=1
    एसआरएफ count=3
    एसई count=1
    एसईजेड count=2
    एसएचओ count=6
    एसएमएस count=4
    एसएमवीडीएसबी count=1
    एसएलपी count=3
    एसएलसी count=3
    एसएस count=1
    एसएसआई count=1
    एसएसपी count=19
    एसओअमरोहा count=1
    एसजी count=1
    एसजीपीजीआई count=1
    एसजेवीएन count=3
    एसटीएफ count=10
    एसटीसी count=1
    एसडीएफ count=1
    एसडीएम count=3
    एसडीपीओ count=2
    एसपी count=13
    एसपीओ count=2
    एसपीजी count=6
    एसबी count=2
    एसबीआई count=10
    एसबीएम count=2
    एसवाईएल count=1
    एससीआई count=1
    एसी count=1
    एसीए count=1
    एसीपी count=2
    एसोचैम count=2
    एसोशियन count=1
    एस्कार्ट count=9
    एस्ग्रेमसन count=1
    एहमियत count=1
    एहुद count=1
    ऐड्रस count=1
    ऑइडल count=1
    ऑटोग्राफ count=1
    ऑडिट count=2
    ऑडिटर count=1
    ऑथॉरिटी count=2
    ऑनर count=2
    ऑनलाइन count=6
    ऑपरेटर count=3
    ऑप्टिकल count=3
    ऑफर count=2
    ऑयल count=7
    ऑर्गनाइजर count=1
    ऑर्गनाईजेशन count=1
    ऑर्गेनाइजेशन count=1
    ऑर्डनेंस count=1
    ऑर्डिनेंस count=3
    ऑल count=17
    ऑस्कर count=4
    ओ. count=3
    ओंकार count=1
    ओंग count=1
    ओआईएल count=4
    ओआईसी count=2
    ओआरजी count=5
    ओएनजीसी count=4
    ओएफबी count=3
    ओनियन count=1
    ओपन count=5
    ओपनर count=2
    ओबेरॉय count=5
    ओम count=1
    ओमप्रकाश count=1
    ओमवेश count=1
    ओमेन count=1
    ओरछा count=3
    ओरम count=1
    ओरलैंडो count=7
    ओरलैंडों count=3
    ओरिएंटेशन count=2
    ओरियंटल count=1
    ओरियन count=1
    ओरेगांव count=1
    ओलंपिक count=1
    ओलसन count=3
    ओलाफुर count=2
    ओल्डेन count=1
    ओवर count=5
    ओवरकोट count=1
    ओवरब्रिज count=1
    ओवरहॉल count=1
    ओशिया count=2
    ओसामा count=5
    ओस्ट count=1
    ओहदे lemma=ओहदा count=1
    ओड़ीपुर count=1
    औचित्य count=7
    औद्योगिक count=2
    औसकर count=1
    औसत count=19
    कंकणा count=1
    कंक्रीट count=1
    कंचनजंघा count=1
    कंजरवेशन count=2
    कंट्रोल count=19
    कंट्रोलर count=1
    कंडोम count=16
    कंदरिया count=1
    कंधार count=2
    कंपन count=1
    कंवजेस count=1
    कंवलजीत count=1
    कंवेंशन count=2
    कंसल count=3
    कंसलटेंट count=1
    कंसाला count=3
    कंस्ट्रक्शन count=1
    कक्का count=1
    कक्ष count=6
    कचगरी count=1
    कचारी count=1
    कच्छ count=6
    कच्छाल count=1
    कजा count=1
    कट count=1
    कटघरे lemma=कटघरा count=5
    कटर count=1
    कटरनीघाट count=1
    कटरा count=6
    कटरासू count=1
    कटहल count=3
    कटाव count=2
    कटास count=1
    कटियार count=4
    कट्टरपंथ count=1
    कट्टरवाद count=2
    कट्टा count=1
    कठघरे count=1
    कठुआ count=1
    कड्डपा count=1
    कणप्पन count=1
    कतरा count=1
    कत्ल count=18
    कथाकार count=2
    कद count=2
    कदम count=75
    कनक count=1
    कनकपुरा count=2
    कनस्तर count=1
    कनिष्क count=1
    कनेक्शन count=3
    कनॉट count=1
    कनौजिया count=1
    कन्नड़ count=5
    कन्याकुमारी count=1
    कन्वेंशन count=1
    कपलिंग count=3
    कपूरथला count=2
    कफन count=2
    कबाब count=3
    कबाड़ count=1
    कबूल count=3
    कब्रिस्तान count=1
    कमरुद्दीन count=1
    कमलनाथ count=14
    कमलेश्वर count=2
    कमांड count=2
    कमांडर count=22
    कमांडो count=5
    कमाल count=6
    कमालपुर count=1
    कमिश्नर count=7
    कमीशन count=7
    कमेंट count=2
    कमोडोर count=1
    कमोबेश count=1
    कमोवेश count=1
    कम्पाउण्डर count=1
    कम्बोडिया count=1
    कम्युनिस्ट count=4
    कर count=39
    करंट count=2
    करछना count=1
    करजई count=2
    करजारा count=1
    करदाता count=3
    करन count=1
    करनाल count=4
    करनैल count=1
    करहेड़ा count=1
    करांची count=5
    कराईकल count=3
    कराची count=16
    कराधान count=1
    करार count=68
    करीबी count=3
    करीमनगर count=2
    करीमुल्लाह count=1
    करुंगापल्ली count=1
    करुणाकरण count=1
    करुणाकरन count=3
    करुणानिधि count=9
    करुप्पासामी count=1
    करेहड़ा count=4
    करोलबाग count=1
    करोड़पति count=1
    कर्ण count=2
    कर्ता count=6
    कर्नल count=7
    कर्नाटक count=38
    कर्फ्यू count=8
    कर्फ्र्यू count=1
    कर्बी count=4
    कर्म count=1
    कर्मजीत count=1
    कर्मवीर count=1
    कलंक count=1
    कलंजरी count=1
    कलईराजन count=1
    कलक्ट्रेट count=2
    कलराज count=2
    कलाइकुंडा count=1
    कलानौर count=1
    कलाम count=48
    कलियर count=1
    कलुवा count=1
    कलेक्टर count=8
    कलेक्ट्रेट count=1
    कलेक्शन count=1
    कल्चर count=3
    कल्चुरी count=1
    कल्पवृक्ष count=1
    कल्पा count=2
    कल्याण count=24
    कवच count=2
    कवर count=4
    कवास count=1
    कस्टम count=8
    कहर count=16
    कहलगांव count=3
    कहुटा count=1
    क़ायम count=1
    कांगला count=1
    कांगड़ा count=1
    कांची count=7
    कांचीपुरम count=1
    कांट्रेक्टर count=1
    कांट्रैक्ट count=2
    कांड count=25
    कांति count=3
    कांतिरवा count=5
    कांदीवली count=1
    कांप्लेक्स count=2
    कांस्टेबल count=7
    काउंटर count=2
    काउंसलर count=1
    काकीनाडा count=1
    काचर count=1
    काच्छन count=1
    काज count=4
    काजी count=8
    काजीगुंड count=1
    काजीरंगा count=1
    काट count=1
    काटजू count=1
    काटो lemma=काट count=2
    काठमांडू count=2
    काथिरवन count=1
    कादियान count=11
    कादीरगमर count=1
    कानसेंसस count=1
    कापुर count=1
    काफिला count=2
    काफिले lemma=काफिला count=6
    काबुल count=4
    काबू count=22
    कामकाज count=12
    कामकोटि count=2
    कामतापुर count=1
    कामथ count=9
    कामन count=1
    कामरूप count=1
    कामरेड count=1
    कामेट count=1
    कामेल count=1
    कामेश्वरन count=1
    कायदा count=17
    कायमकुलम count=2
    कायर count=1
    कारगर count=1
    कारगिल count=23
    कारनामे lemma=कारनामा count=2
    कारनिक count=1
    कारनेगी count=1
    कारनेजी count=1
    कारसेवक count=1
    कारावास count=8
    कारी count=2
    कारे count=1
    कारोबारी count=1
    कार्ट count=1
    कार्टून count=3
    कार्टूनिस्ट count=1
    कार्तिक count=6
    कार्निवल count=3
    कार्निवाल count=1
    कार्बन count=1
    कार्बाइड count=2
    कार्मिक count=2
    कार्यकाल count=23
    कार्यदल count=1
    कार्यबल count=7
    कार्यमंत्री count=3
    कार्यवाहक count=3
    कार्यस्थल count=3
    कार्यान्वयन count=1
    कार्ल count=1
    कार्लटन count=1
    कार्लो count=2
    कार्सन count=1
    कालखंड count=1
    कालर count=1
    काला count=2
    कालीकट count=2
    काशीराम count=1
    कासंसुर count=1
    कासमी count=1
    कासल count=1
    कासलीवाल count=5
    कासिम count=1
    कासिर count=2
    कास्कर count=1
    कि.मी. count=2
    किंग count=4
    किंगडम count=2
    किंसिजर count=1
    किचन count=2
    किन्नौर count=2
    किमी count=16
    किमी. count=4
    किरणपाल count=2
    किरदार count=2
    किराना count=1
    किराने lemma=किराना count=1
    किर्लोस्कर count=1
    किलोग्राम count=8
    किलोलीटर count=1
    किलोवॉट count=1
    किशतवाड़ count=2
    किशनगंज count=2
    किस्तवार count=1
    कीटनाशक count=1
    कीपर count=3
    कीफर count=1
    कीर्तन count=1
    कीस्ट्रोक count=1
    कुंज count=1
    कुंजलिकुट्टी count=1
    कुंड count=2
    कुंतल count=6
    कुंभकरण count=2
    कुंभा count=3
    कुआलालम्पुर count=1
    कुकी count=1
    कुचिंग count=1
    कुटुम्ब count=2
    कुट्टी count=6
    कुड्डालोर count=4
    कुनबा count=1
    कुपवाड़ा count=6
    कुपोषण count=6
    कुबूल count=1
    कुबेर count=1
    कुबैशी count=1
    कुमायूं count=1
    कुमारस्वामी count=15
    कुरवई count=1
    कुरार count=1
    कुरुक्षेत्र count=2
    कुरैशी count=1
    कुर्द count=1
    कुर्बान count=1
    कुर्रतुलऐन count=1
    कुर्ला count=3
    कुल count=1
    कुलगाम count=2
    कुलदीप count=2
    कुलपति count=2
    कुलवंत count=1
    कुल्लू count=4
    कुल्हड़ count=5
    कुवैत count=18
    कुशा count=1
    कुशीनगर count=1
    कुसारी count=1
    कुहासे lemma=कुहासा count=1
    कूच count=2
    कूट्स count=1
    कूपन count=1
    कूलने count=2
    कूल्हे lemma=कूल्हा count=4
    कृपाल count=1
    कृषक count=1
    कृष्णकांत count=1
    कृष्णवीर count=2
    कृष्णास्वामी count=2
    कॅलिंगवुड count=2
    कॅलिन count=1
    के count=39
    के. count=181
    केआरसी count=2
    केकोटली count=1
    केजी count=1
    केजीएल count=2
    केतन count=1
    केदारनाथ count=4
    केनेडी count=1
    केन्या count=4
    केप count=2
    केबल count=5
    केबिन count=1
    केबिनेट count=1
    केबीसी count=2
    केयरटेकर count=1
    केरी count=2
    केरोसिन count=2
    केरोसीन count=6
    केलकर count=2
    केवी count=1
    केशुभाई count=2
    केशूभाई count=2
    केस count=15
    केसरी count=1
    केसी count=1
    कैंट count=3
    कैंप count=11
    कैंपस count=2
    कैंपेल count=1
    कैंसरी count=3
    कैंसिलेशन count=1
    कैग count=12
    कैच count=5
    कैचप count=1
    कैट count=3
    कैडर count=2
    कैथोलिक count=2
    कैनवस count=1
    कैनेडी count=1
    कैपिटल count=1
    कैप्टन count=7
    कैप्सूल count=6
    कैफ count=6
    कैफेटेरिया count=2
    कैबिनेट count=37
    कैमरामैन count=1
    कैमरून count=1
    कैरियर count=10
    कैरी count=1
    कैलाश count=2
    कैलाशपति count=1
    कैलिफोर्निया count=2
    कैलीफोर्निया count=1
    कैश count=1
    कैसर count=1
    कैसिनी count=13
    कैसेट count=2
    कॉन्सलेट count=2
    कॉपीराइट count=3
    कॉमर्स count=1
    कॉम्पलैक्स count=7
    कॉरपोरेट count=8
    कॉरपोरेशन count=15
    कॉरिडोर count=1
    कॉरीडोर count=1
    कॉर्पोरेट count=2
    कॉलम count=1
    कॉल्विन count=1
    कॉस्ट्यूम count=2
    कोंकण count=2
    कोंच count=1
    कोंडलीजा count=1
    कोंडोलिजा count=2
    कोंडोलीजा count=2
    कोआर्डिनेशन count=1
    कोइजुमी count=2
    कोईराला count=5
    कोऑपरेशन count=3
    कोऑर्डिनेटर count=1
    कोक count=1
    कोकब count=1
    कोकराझार count=5
    कोका count=3
    कोकू count=1
    कोकेन count=1
    कोचीन count=2
    कोच्चि count=5
    कोजो count=3
    कोझिकोड count=1
    कोझिकोडे count=1
    कोझीकोड count=3
    कोटद्वार count=1
    कोटमोल count=1
    कोटला count=2
    कोटा count=8
    कोटिकर count=1
    कोटियत्तम count=1
    कोटे lemma=कोटा count=7
    कोट्टुर count=1
    कोड count=5
    कोडरमा count=1
    कोडाईकराई count=1
    कोडे count=2
    कोण count=1
    कोनेशवरन count=1
    कोप count=1
    कोफी count=9
    कोबरा count=2
    कोबे count=1
    कोयम्बटूर count=1
    कोर count=5
    कोरमा count=2
    कोरिया count=9
    कोर्ट count=176
    कोर्स count=10
    कोल count=2
    कोलंबिया count=5
    कोलंबो count=1
    कोलकता lemma=कोलकाता count=4
    कोला count=5
    कोलिन count=3
    कोल्लम count=2
    कोविंद count=1
    कोश count=1
    कोष count=21
    कोषाध्यक्ष count=5
    कोस count=1
    कोसी count=9
    कोस्ट count=3
    कोस्टर count=1
    कोस्टा count=1
    कोहड़ा count=2
    कौलपुर count=1
    कौशल count=2
    कौशिक count=1
    क्यू. lemma=क्यू count=2
    क्यूल count=1
    क्येलादेव count=1
    क्योंझर count=1
    क्रमांक count=3
    क्रय count=1
    क्राइम count=10
    क्राई count=1
    क्राउन count=2
    क्रान्तिलाल count=22
    क्रार्यक्रम count=1
    क्रिकेटर count=2
    क्रिमिनालॉजी count=1
    क्रियान्वयन count=5
    क्रिविक count=1
    क्रिश्चियन count=1
    क्रिसमस count=2
    क्रिस्टल count=1
    क्रिस्टियनो count=5
    क्रीक count=6
    क्रू count=1
    क्रूज count=6
    क्रूरता count=1
    क्रेग count=1
    क्रेडिट count=8
    क्रॉफोर्ड count=1
    क्रॉस count=2
    क्रोएशिया count=1
    क्लस्टर lemma=कलस्टर count=1
    क्लार्क count=3
    क्लिंटन count=6
    क्लिप count=3
    क्लिफटन count=1
    क्लेक्शन count=1
    क्लेम count=1
    क्लोजर count=1
    क्वात्रोची count=3
    क्वार्टर count=1
    क्वालालांपुर count=1
    क्वालीफायर count=1
    क्विंटल count=7
    क्विटो count=1
    क्वेटा count=2
    क्षत्री count=1
    क्षेत्राधिकारी count=1
    कड़ाके count=2
    खंडन count=17
    खंडहर count=1
    खगोल count=2
    खगोलशास्त्री count=2
    खजुराहो count=10
    खजौली count=1
    खटाल count=2
    खतो lemma=खत count=1
    खनन count=8
    खनिज count=1
    खन्ना count=3
    खम्माम count=1
    खरचा count=1
    खरमास count=2
    खराब count=1
    खरीददार count=3
    खर्चीलापन count=1
    खलनायक count=1
    खलफान count=2
    खलफाम count=1
    खलल count=1
    खलिलुर count=1
    खलीफा count=4
    खलीलजाद count=9
    खां count=4
    खांडसारी count=1
    खांडाखेड़ी count=4
    खाका count=4
    खातमे lemma=खातमा count=1
    खाता count=4
    खातून count=2
    खाते lemma=खाता count=21
    खात्मा count=2
    खाद्य count=10
    खाद्यान्न count=4
    खानाबल count=1
    खाप count=5
    खामियाजा count=2
    खारेपन count=3
    खालसा count=7
    खालिद count=3
    खालिस्तान count=2
    खासतौर count=12
    खाड़ाखेड़ी count=1
    खिचाव count=1
    खिताब count=4
    खिरमे count=1
    खिलजी count=5
    खिलवाड़ count=3
    खिलांगुंड count=1
    खीरी count=1
    खुतबे count=1
    खुदरा count=1
    खुर्शीद count=12
    खुलापन count=1
    खुलासा count=28
    खुलासे lemma=खुलासा count=2
    खुशरुपुर count=1
    खुशाब count=1
    खूँटे lemma=खूँटा count=1
    खूनखराबा count=1
    खेजड़ा count=1
    खेतिहर count=1
    खेमा count=4
    खेमे lemma=खेमा count=16
    खेलकूद count=1
    खेलचंद्र count=1
    खेड़ा count=3
    खोखराबाद count=1
    खोखलापन count=2
    खौफ count=3
    ख्वाजा count=3
    खड़गपुर count=2
    खड़गे count=1
    गंगाजल count=1
    गंगानगर count=2
    गंगाराम count=1
    गंगुभाई count=1
    गंज count=1
    गंडदेव count=1
    गंतव्य count=3
    गंभीर count=2
    गंड़ासे lemma=गंड़ासा count=2
    गगनदीप count=1
    गच्चीबोवली count=1
    गज count=4
    गजट count=1
    गजब count=1
    गठजोड़ count=8
    गठन count=66
    गठबंधन count=73
    गण count=4
    गणतंत्र count=3
    गणशंकरन count=2
    गणेशन count=4
    गतका count=1
    गतिरोध count=7
    गनर count=2
    गनी count=3
    गबन count=1
    गमगीन count=2
    गयासुद्दीन count=1
    गरज count=2
    गरबेटा count=1
    गरीब count=9
    गरौठा count=2
    गर्त count=1
    गर्भगृह count=2
    गर्भावस्था count=1
    गर्वनर count=3
    गलियारा count=1
    गल्फ count=2
    गल्फस्ट्रीम count=1
    गवडा count=1
    गवर्नर count=6
    गहरे lemma=गहरा count=1
    गांगुली count=24
    गांधार count=1
    गांधीनगर count=3
    गाइड count=2
    गाछुआपाड़ा count=1
    गाजियाबाद count=5
    गाजी count=2
    गाजीखान count=1
    गान count=4
    गायन count=1
    गारंटर count=3
    गार्ड count=13
    गार्डन count=5
    गार्डेन count=2
    गावो count=1
    गावड़ा count=1
    गिमिगनानो count=1
    गियर count=2
    गिरजा count=1
    गिरिडिह count=1
    गिरिराज count=1
    गिरीश count=1
    गिल count=7
    गिलगिट count=1
    गीगा count=4
    गीतकार count=1
    गुंटूरू count=1
    गुंबद count=6
    गुजां count=1
    गुट count=11
    गुटनिरपेक्ष count=1
    गुणज count=1
    गुणांक count=1
    गुना count=1
    गुनाह count=2
    गुनुंग count=1
    गुप्तचर count=5
    गुप्तेशवर count=1
    गुप्तेश्वर count=1
    गुमथला count=2
    गुमार count=1
    गुरबचन count=1
    गुरमेल count=2
    गुरसराय count=1
    गुरसेवक count=1
    गुरिल्ला count=1
    गुरुकुल count=1
    गुरुग्रंथ count=2
    गुरुदास count=2
    गुरुपा count=1
    गुरू count=1
    गुरूजी count=2
    गुरूद्वारा count=1
    गुरूद्वारों lemma=गुरूद्वारा count=1
    गुरूवार count=1
    गुलजारपोरा count=1
    गुलमर्ग count=1
    गुलु count=1
    गुलेर count=1
    गुवाहटी count=9
    गुवाहाटी count=11
    गुज़ारा count=1
    गुड़गांव count=14
    गूगल count=13
    गूलर count=1
    गृह count=85
    गृहनगर count=1
    गृहमंत्री count=21
    गृहराज्य count=2
    गृहसचिव count=1
    गेंदबाज count=5
    गेंहू count=4
    गेगांग count=1
    गेटकीपर count=1
    गेम count=7
    गेल count=4
    गेस्ट count=8
    गैंग count=1
    गैंगवार count=1
    गैंगस्टर count=1
    गैंबलिंग count=6
    गैंरड count=1
    गैरहार्ड count=1
    गॉड count=2
    गॉडफादर count=4
    गोंडर count=1
    गोंडा count=1
    गोंविद count=1
    गोआ count=1
    गोकुल count=1
    गोगई count=1
    गोचर count=1
    गोडसे count=2
    गोत्र count=21
    गोधरा count=16
    गोपीचंद count=1
    गोपीनाथ count=2
    गोबिंद count=1
    गोमुख count=2
    गोरखधंधा count=1
    गोरखनाथ count=1
    गोरखपुर count=2
    गोरखा count=4
    गोरखालैंड count=3
    गोरेगांव count=1
    गोल count=4
    गोलची count=1
    गोलवल्कर count=2
    गोला count=3
    गोलाबारूद count=1
    गोलू count=10
    गोल्ड count=2
    गोल्डन count=3
    गोल्डमैन count=5
    गोल्फ count=7
    गोविंदघाट count=1
    गोविंदा count=3
    गोविंदाचार्य count=2
    गोशकोव count=1
    गोसाई count=1
    गोहना count=1
    गोहाना count=6
    गौड़ count=4
    गौतम count=4
    गौना count=2
    गौमुख count=4
    गौरीकर count=1
    गौहर count=4
    गौड़ा count=1
    ग्यात्सो count=2
    ग्रहण count=16
    ग्राउंड count=3
    ग्राडंड count=1
    ग्रामप्रधान count=5
    ग्रामस्वराज count=1
    ग्राम्य count=1
    ग्रास count=1
    ग्रिड count=4
    ग्रिमसन count=2
    ग्रीटिंग count=1
    ग्रीन count=1
    ग्रीनपार्क count=1
    ग्रुप count=15
    ग्रूप count=1
    ग्रेग count=8
    ग्रेगरी count=1
    ग्रेजुएट count=1
    ग्रेजुएशन count=1
    ग्रेटर count=4
    ग्रेटेल count=1
    ग्रेड count=1
    ग्रेनाइट count=1
    ग्रेनेड count=10
    ग्रैंडस्लैम count=1
    ग्रोथ count=1
    ग्रोनेफेल्ड count=1
    ग्लाइसेरोल count=1
    ग्लासगो count=3
    ग्लीबीजेन count=1
    ग्लेंड count=2
    ग्लेशियर count=4
    ग्लैडरेग्स count=3
    ग्लोबीजेंस count=1
    ग्लोबीजेन count=2
    ग्लोबेहैव count=1
    ग्वाटेमाला count=1
    ग्वादर count=1
    ग्वालियर count=5
    गढ़ count=3
    गढ़चिरौली count=2
    गढ़वाल count=7
    गढ़वी count=1
    घई count=1
    घटक count=14
    घटनाक्रम count=12
    घटनास्थल count=12
    घन count=3
    घनश्याम count=2
    घरौंदा count=1
    घिल्डियाल count=1
    घीसिंग count=5
    घूरे lemma=घूरा count=1
    घेराव count=5
    घैलानी count=8
    घोटाला count=4
    घोटाले lemma=घोटाला count=12
    चंगुल count=2
    चंगेज count=1
    चंचलगुडा count=1
    चंडेल count=1
    चंद count=2
    चंदूमाजरा count=1
    चंदूलाल count=1
    चंदेल count=2
    चंदोरो count=1
    चंद्र count=15
    चंद्रका count=1
    चंद्रबाबू count=3
    चंद्रभान count=1
    चंद्रयानगुट्टा count=1
    चंद्रशेखर count=13
    चंद्रायन count=1
    चंपारण count=2
    चंबा count=1
    चक count=1
    चकन count=2
    चकमा count=3
    चक्रबर्ती count=2
    चक्रवर्ती count=1
    चक्रव्यूह count=1
    चटगांव count=1
    चतुर्भुज count=4
    चनपटिया count=1
    चप्पे lemma=चप्पा count=1
    चमार count=2
    चमोली count=2
    चम्पा count=1
    चरणजीत count=1
    चरम count=5
    चरवाह count=1
    चर्च count=6
    चलन count=2
    चव्हाण count=3
    चश्मदीद count=1
    चहल count=2
    चांगसाम count=1
    चांडी count=5
    चांसलर count=2
    चाइना count=1
    चार्ज count=2
    चार्टर count=2
    चार्लस count=1
    चार्ल्स count=4
    चालन count=1
    चालान count=3
    चालीसा count=1
    चाव count=1
    चावेज count=7
    चिंकारा count=1
    चिंतन count=2
    चिंदविन count=1
    चिकित्सालय count=1
    चिचलीपोरा count=1
    चित्तीसिंहपुरा count=1
    चित्रकूट count=1
    चित्रवृत count=1
    चित्‍तौडगढ़ count=3
    चित्‍तौड़ count=12
    चिथड़ा count=1
    चिदंबरम count=38
    चिदंबरम् count=3
    चिन्नापांडी count=1
    चिन्ह count=2
    चिपूलिया count=1
    चिरांग count=1
    चिराग count=2
    चिलान count=1
    चिली count=7
    चिश्ती count=2
    चिह्न count=2
    चीतल count=2
    चुंबन count=1
    चुगिट्टी count=1
    चूना count=5
    चूरू count=1
    चेंगलपट्टू count=1
    चेंगलपेट count=1
    चेंबर count=1
    चेकोस्लोवाकिया count=1
    चेचेन count=2
    चेचेन्या count=1
    चेज count=1
    चेन्नीथाला count=1
    चेयरमैन count=19
    चेरियन count=1
    चेलसी count=1
    चेलिशेव count=2
    चेल्लप्पा count=2
    चैंपियन count=1
    चैक count=2
    चैतन्य count=2
    चैत्यगिरी count=1
    चैनल count=13
    चैपल count=27
    चैम्बर count=4
    चैयरमैन count=2
    चैरिंग count=1
    चैलेंज count=1
    चौक count=11
    चौखंबा count=1
    चौथा count=1
    चौबे count=1
    च्यूटहीं count=1
    चढ़ाव count=2
    छगन count=1
    छठे lemma=छठा count=2
    छतरपुर count=1
    छतवाल count=1
    छतेहरा count=1
    छत्तीसगढ़ count=20
    छत्रपति count=1
    छनखन count=1
    छपरा count=1
    छप्पर count=5
    छमाही count=1
    छिंदवाड़ा count=2
    छिद्र count=1
    छिड़काव count=1
    छूछा count=1
    छूछे lemma=छूछा count=1
    छेबी count=1
    छोर count=2
    जंक्शन count=3
    जंगम count=1
    जंजगीर count=1
    जंजाल count=1
    जंजुआ count=1
    जंतर count=1
    जक्खड़ count=1
    जखीरा count=3
    जखीरे lemma=जखीरा count=1
    जगत count=17
    जगतसिंह count=1
    जगतार count=1
    जगदानंद count=1
    जगदीश count=4
    जगदीशपुर count=1
    जगमीत count=1
    जगमोहन count=3
    जगलाल count=1
    जगाधरी count=4
    जजीरा count=4
    जज्बात count=1
    जटरोफा count=5
    जठलाना count=1
    जठार count=1
    जतन count=1
    जत्ती count=1
    जत्था count=2
    जद count=35
    जदीद count=2
    जन count=10
    जनक count=3
    जनजागरण count=1
    जनजीवन count=6
    जनतंत्र count=1
    जनतांत्रिक count=4
    जनन count=1
    जनपथ count=4
    जनपद count=1
    जनभावना count=1
    जनमत count=5
    जनमानस count=3
    जनमेजय count=15
    जनमेजा count=1
    जनरल count=51
    जनरेशन count=1
    जनसंपर्क count=5
    जनसंसाधन count=1
    जनसंहार count=1
    जनसेवा count=1
    जनस्वास्थ्य count=8
    जनहित count=12
    जना count=1
    जनाजा count=1
    जनादेश count=10
    जनाधार count=8
    जनार्दन count=3
    जनून count=1
    जन्नत count=1
    जन्मदिवस count=1
    जफर count=5
    जफरूल्लाह count=1
    जबलपुर count=3
    जबलबुर count=1
    जबाब count=3
    जबाव count=1
    जमन count=1
    जमनिया count=1
    जमशेदपुर count=1
    जमा count=5
    जमालपुर count=1
    जमाली count=9
    जमावड़ा count=2
    जमियत count=1
    जमीअत count=3
    जमीर count=4
    जमुई count=5
    जम्मू count=121
    जम्वाल count=1
    जय count=1
    जयकरण count=1
    जयकांतन count=1
    जयकुमार count=1
    जयपाल count=8
    जयप्रकाश count=10
    जयमंगल count=1
    जयसवाल count=1
    जयसिंह count=4
    जयेंद्र count=7
    जरकावी count=1
    जरिया count=1
    जर्नलिस्ट count=1
    जर्नादन count=1
    जर्म count=1
    जर्मन count=3
    जर्मनी count=12
    जर्सी count=1
    जलकुंड count=1
    जलपाईगुड़ी count=1
    जलप्रपात count=1
    जलबेड़ा count=1
    जलमे count=1
    जलस्तर count=9
    जलालुद्दीन count=1
    जलाशय count=2
    जलील count=2
    जल्लाद count=1
    जवाहर count=6
    जवाहरी count=1
    जवाहिरी count=1
    जश्न count=11
    जसकौर count=2
    जसवंत count=15
    जस्टिस count=77
    जस्टीस count=1
    जहानाबाद count=1
    जहीर count=4
    जांगपो count=1
    जांचकर्ता count=1
    जांबिया count=1
    जाएजा count=2
    जाक count=1
    जाकिर count=2
    जाखौली count=3
    जागरण count=1
    जाट count=2
    जातिवाद count=6
    जात्रोपा count=9
    जादून count=1
    जानकार count=2
    जानमाल count=1
    जानी count=1
    जाफर count=2
    जाम count=29
    जामा count=4
    जायजा count=16
    जार count=1
    जारवा count=1
    जालंधर count=6
    जालसाज count=1
    जाला count=1
    जालौन count=2
    जावड़ेकर count=4
    जासफेन count=1
    जिंक count=2
    जिंबाब्वे count=3
    जिआबाओ count=1
    जिआबाओं count=1
    जिओ lemma=जीओ count=1
    जिग्मे count=1
    जितेंद्र count=3
    जिनेवा count=3
    जिन्ना count=9
    जिम count=9
    जिम्मा count=2
    जिम्मे lemma=जिम्मा count=1
    जिम्मेदार count=1
    जिया count=2
    जियान count=1
    जियाबाओ count=5
    जिलाधिकारी count=11
    जी count=27
    जी. count=32
    जी.टी. count=3
    जींद count=3
    जीआईएचएल count=3
    जीआईएचल count=1
    जीआईएस count=1
    जीआरपी count=3
    जीएनएलएफ count=1
    जीएम count=1
    जीएलई count=1
    जीएसआई count=4
    जीएसएलवी count=4
    जीओएम count=6
    जीडीपी count=1
    जीन count=1
    जीना count=1
    जीपीएस count=1
    जीलानी count=1
    जीवनराय count=1
    जीसीए count=2
    जीसीएम count=3
    जीसीसी count=1
    जुआ count=6
    जुआरी count=1
    जुआल count=1
    जुए lemma=जुआ count=2
    जुगाड़ count=4
    जुडूम count=1
    जुनीचीरो count=1
    जुनून count=1
    जुमला count=2
    जुम्मा count=1
    जुम्मे lemma=जुम्मा count=3
    जुरोंग count=1
    जुल्म count=4
    जुल्फ़िकार count=4
    जुहू count=6
    जू count=1
    जूट count=1
    जूदेव count=4
    जूर count=1
    जूरिस्ट count=1
    जूरोंग count=1
    जूलॉजिकल count=2
    जूहु count=1
    जे count=4
    जे. count=44
    जेंटलमेन count=1
    जेआईएच count=1
    जेई count=4
    जेएमसी count=1
    जेएसएस count=1
    जेके count=2
    जेकेएलएफ count=6
    जेट count=8
    जेड count=4
    जेद्दाह count=1
    जेनेवा count=1
    जेनेसिस count=1
    जेपी count=4
    जेफ count=1
    जेबारी count=2
    जेबीआईसी count=1
    जेम्स count=3
    जेवीजी count=9
    जेहन count=3
    जैक count=2
    जैकब count=2
    जैगहां count=1
    जैट्रोफा count=1
    जैन count=22
    जैनपोरा count=1
    जैनापोरा count=1
    जैनुर count=1
    जैमर count=4
    जैम्स count=1
    जैव count=3
    जैविक count=1
    जैश count=7
    जैसल count=2
    जैसलमेर count=12
    जॉनसन count=1
    जॉर्ज count=48
    जॉर्डन count=4
    जोखा count=1
    जोखिम count=8
    जोगिंदर count=1
    जोधपुर count=1
    जोधबपुर count=1
    जोन count=7
    जोरा count=1
    जोशीमठ count=1
    जोशोखरोश count=1
    जोस्टेडल्सब्रीन count=1
    जोहड़ count=1
    जोड़ाबागान count=1
    जौनपुरिया count=1
    जौलीग्रांट count=1
    जौहर count=2
    जौहरी count=3
    ज्ञानदास count=1
    ज्ञानपीठ count=2
    ज्ञानेंद्र count=6
    ज्ञापन count=4
    ज्यूपिटर count=1
    ज्योतिरादित्य count=1
    ज्योतिष count=5
    ज्योतिषि count=1
    ज्वार count=2
    ज्वालापुर count=1
    जड़ेरुआ count=1
    झंझट count=1
    झंडातोलन count=1
    झज्जर count=6
    झटका count=20
    झरोखा count=1
    झांसा count=1
    झांसी count=7
    झांसे lemma=झाँसा count=2
    झाकड़ी count=4
    झामुमो count=2
    झारखंड count=54
    झुकाव count=4
    झेलम count=1
    टकराव count=3
    टन count=39
    टर्नर count=1
    टर्निंग count=1
    टर्म count=3
    टर्मिनल count=3
    टस count=1
    टस्कन count=1
    टाइप count=1
    टाइब्रेकर count=1
    टाइम count=11
    टाइमर count=3
    टाइम्स count=11
    टाईम count=2
    टाईम्स count=1
    टाउन count=4
    टाउनशिप count=1
    टाकेयो count=2
    टाटा count=14
    टाडा count=5
    टारगेट count=2
    टास्क count=6
    टिंयी count=1
    टिएर्नी count=1
    टिक्कू count=1
    टिटवाल count=1
    टिन count=2
    टिमोथी count=1
    टिशू count=1
    टिहरी count=1
    टी. count=18
    टीआई count=3
    टीएपी count=1
    टीका count=5
    टीकाकरण count=1
    टीचर्स count=1
    टीटवाल count=1
    टीथवाल count=1
    टुकुर count=1
    टुटेजा count=2
    टुमारो count=1
    टुसी count=3
    टूर count=1
    टूरिज्म count=2
    टूरिस्ट count=4
    टूर्नामेंट count=6
    टूल count=2
    टेंडर count=8
    टेक. count=1
    टेक्सटाइल count=2
    टेक्सास count=1
    टेप count=19
    टेबिल count=2
    टेरासर्वर count=1
    टेरीटोरियल count=1
    टेरेरिस्ट count=1
    टेलिकॉम count=1
    टेलिविजन count=1
    टेलीकॉम count=1
    टेलीग्राफ count=1
    टेलीस्कोप count=5
    टेलेंट count=1
    टैंक count=3
    टैक्नोक्रेट count=1
    टैक्सास count=1
    टैप count=1
    टैपिंग count=3
    टैरिफ count=1
    टैस्ट count=1
    टॉक count=5
    टॉक्र्यू count=1
    टॉम count=1
    टॉवर count=5
    टॉस count=1
    टोकियो count=1
    टोक्यो count=1
    टोनी count=5
    टोपसिया count=1
    टोफर count=1
    टोबैको count=2
    टोबैगो count=1
    टोमैटो count=1
    टोयोटा count=1
    टोरंटो count=4
    ट्यूबर count=11
    ट्यूलिप count=3
    ट्रस्ट count=13
    ट्रस्टी count=2
    ट्रांजिट count=8
    ट्रांबे count=1
    ट्रांस count=1
    ट्रांसपोर्ट count=2
    ट्रांसप्लांटेशन count=1
    ट्राई count=1
    ट्राउजर count=1
    ट्राम्सो count=2
    ट्रायल count=4
    ट्राला count=3
    ट्राले count=1
    ट्रिप count=1
    ट्रिब्यून count=1
    ट्रिब्यूनल count=4
    ट्रेंड count=1
    ट्रेड count=2
    ट्रेडिंग count=3
    ट्रेवल count=2
    ट्रेसर count=2
    ट्रैक count=9
    ट्रैफिक count=7
    ट्रैवेल count=2
    ट्रोजन count=2
    ट्वंटिएथ count=1
    ठाकुर count=27
    ठाकुरगंज count=1
    ठाकुरचाचा count=1
    ठाकुरजी count=1
    ठाणे count=3
    ठिमलौतिया count=17
    ठिमालौतिया count=1
    ठीकरा count=3
    ठेका count=4
    डकोटा count=1
    डछान count=2
    डबल count=1
    डबास count=1
    डब्यूएफपी count=1
    डब्लू count=7
    डब्लू. count=6
    डब्लूटीए count=2
    डब्लूटीओ count=2
    डब्ल्यू count=1
    डब्ल्यू. count=1
    डब्ल्यूएचओ count=3
    डब्ल्यूएफपी count=1
    डब्ल्यूटीओ count=5
    डलमऊ count=1
    डवलपमेंट count=1
    डांस count=6
    डांसेविक count=1
    डाइऑक्साइड count=1
    डाइजेपाम count=1
    डाइवरटीकुलाइटिस count=1
    डाउन count=1
    डाओगा count=1
    डाट्स count=2
    डायमंड count=1
    डायरेक्ट count=1
    डायरेक्टर count=4
    डार count=1
    डालमिया count=13
    डाल्टनगंज count=1
    डाल्टेनगंज count=1
    डि count=1
    डिकॉय count=1
    डिकोम count=1
    डिजनी count=4
    डिजनीलैंड count=1
    डिजाइन count=12
    डिजाइनर count=16
    डिजास्टर count=1
    डिटेक्टर count=3
    डिटेक्टिव count=1
    डिपार्टमेंटल count=1
    डिपाज़िट count=1
    डिपो count=2
    डिपोजिट count=1
    डिफेंस count=5
    डिबेंचर count=1
    डिमांड count=1
    डियॉज count=1
    डिलाइट count=1
    डिवाइस count=1
    डिवीज़न count=3
    डिवॉन count=1
    डिस्ट्रीब्यूशन count=1
    डिहाइड्रेशन lemma=डिहाइट्रेशन count=1
    डी count=15
    डी. count=25
    डीआईजी count=10
    डीआरआई count=4
    डीआरएम count=2
    डीआरडीओ count=4
    डीईए count=4
    डीए count=2
    डीएई count=2
    डीएनए count=4
    डीएपी count=2
    डीएम count=6
    डीएमके count=2
    डीएल count=1
    डीएलएफ count=1
    डीएवी count=4
    डीएसआरवी count=2
    डीएसपी count=8
    डीएससी count=2
    डीजी count=2
    डीजीएचएस count=2
    डीजीपी count=8
    डीजे count=1
    डीटीएच count=3
    डीटीसी count=2
    डीडीवाई count=1
    डीनो count=1
    डीप count=1
    डीपी count=1
    डीपीआई count=1
    डीपीजी count=1
    डीलर count=1
    डीवीडी count=1
    डीसी count=4
    डीसीआई count=1
    डीसीपी count=2
    डुंग count=1
    डुगवे count=1
    डूंगरपुर count=8
    डूरु count=1
    डे count=9
    डेंगू count=1
    डेंग्याई count=2
    डेंपो count=4
    डेक्कन count=1
    डेजेर्ट count=1
    डेटाबेस count=2
    डेटोनेटर count=2
    डेन count=3
    डेबिट count=1
    डेमोक्रेट count=3
    डेली count=2
    डेल्टा count=2
    डेवलपमेंट count=8
    डेविड count=3
    डैड count=2
    डैन count=1
    डैम count=1
    डॉ count=10
    डॉक्स count=1
    डॉग count=2
    डॉट count=6
    डॉन count=7
    डॉयज count=3
    डोडा count=2
    डोनापाउला count=1
    डोनाल्ड count=1
    डोमना count=1
    डोमेन count=1
    ड्यूक count=1
    ड्रग count=2
    ड्राईवर count=1
    ड्रामे lemma=ड्रामा count=1
    ड्राफ़्ट count=7
    ड्रिंक count=5
    ड्रीम count=1
    ड्रीर count=1
    ड्रेसिंगरूम count=2
    ढर्रे lemma=ढर्रा count=2
    ढलान count=12
    ढांचा count=11
    ढांचागत count=1
    ढांचे lemma=ढांचा count=18
    ढाका count=7
    ढीना count=1
    तंग count=1
    तंगधार count=1
    तंगहान count=1
    तंज count=1
    तंजानियन count=1
    तंजानिया count=4
    तंत्र count=10
    तंदूर count=1
    तख्ता count=1
    तजाकिस्तान count=1
    तजुर्बे lemma=तजुर्बा count=1
    तटबंध count=2
    तटरक्षक count=1
    तत्व count=2
    तत्वाधान count=2
    तनवीर count=5
    तपाक count=1
    तबका count=2
    तबके lemma=तबका count=6
    तबादला count=2
    तबादले lemma=तबादला count=1
    तमिलनाडु count=46
    तमीरे count=1
    तरलोचन count=1
    तरूण count=1
    तल count=3
    तलाक count=12
    तवज्जो count=1
    तवेली count=1
    तसलीमुद्दीन count=6
    तसुदेना count=1
    तस्कर count=1
    तस्नीम count=1
    तस्लीमुद्दीन count=3
    तहलका count=9
    ताँता count=2
    तांडव count=1
    ताइबा count=13
    ताइवान count=1
    ताउ count=1
    ताकायोशी count=1
    ताकेनाका count=1
    ताज्जुब count=1
    ताड़ count=1
    तात्पर्य count=1
    ताना count=1
    तानाबाना count=1
    तानाशाह count=3
    तानीगाकी count=1
    ताबूत count=1
    तामांगलोंग count=1
    तामिनी count=1
    तामिम count=1
    ताम्र count=1
    तारापुर count=4
    तारामंडल count=3
    तारिक count=6
    तारो count=3
    ताल count=2
    तालकटोरा count=1
    तालमीज count=1
    तालमेल count=14
    तालिब count=10
    तालिबान count=12
    तालीमुरा count=1
    तालुकदार count=1
    तालुका count=1
    ताल्लुक count=7
    ताल्लुकात count=2
    ताशकंद count=1
    ताहिलरमानी count=1
    ताहेर count=1
    तिंरगा count=1
    तिब्बत count=27
    तिब्बतन count=1
    तिरंगा count=4
    तिरंगे lemma=तिरंगा count=6
    तिरलोचन count=1
    तिरहुत count=1
    तिरुअनंतपुरम count=2
    तिरुपति count=1
    तिरुवनंतपुरम count=3
    तिरुवरुर count=1
    तिलक count=1
    तीर्थंकर count=1
    तीर्थगिरि count=1
    तीसरा count=2
    तीस्ता count=10
    तुगलक count=1
    तुरा count=3
    तुर्कमेनिस्तान count=1
    तुर्की count=4
    तुर्केमिनिस्तान count=1
    तुर्रा count=1
    तुलसीबाग count=1
    तुषार count=3
    तुष्टीकरण count=3
    तूल count=10
    तृंगई count=1
    तृंगा count=1
    तृणमूल count=12
    तेंदुलकर count=9
    तेजस count=3
    तेजस्वा count=1
    तेन्दू count=1
    तेलंगाना count=11
    तेलगुदेशम count=1
    तेली count=5
    तेहरान count=1
    तैराक count=1
    तोताराम count=2
    तोशाम count=1
    तौकीर count=4
    तौबा count=1
    तौर count=59
    तौहीद count=1
    त्यागराजन count=2
    त्यौहार count=4
    त्रिकाला count=1
    त्रिनिदाद count=1
    त्रिपुरा count=5
    त्रिभुज count=1
    त्रिलोकी count=1
    त्रिवेंद्रम count=1
    त्रिशूल count=1
    थमर्न्यूक्लीयर count=1
    थल count=2
    थाइलैंड count=2
    थाईलैंड count=2
    थानाध्यक्ष count=4
    थानेसर count=1
    थापर count=1
    थावरचंद count=1
    थिएटर count=2
    थिक्से count=2
    थिलंगा count=1
    थिलौड count=3
    थोउबल count=1
    थोक count=3
    थोरियम count=1
    थ्रिलर count=2
    थ्री count=2
    द. count=1
    दंडवते count=1
    दंडाधिकारी count=1
    दंपति count=3
    दक्ष count=1
    दक्षिणी count=1
    दक्षेस count=1
    दखल count=13
    दगा count=2
    दत्ता count=4
    दफन count=1
    दबदबा count=2
    दबाव count=76
    दमदमा count=1
    दमाद count=39
    दम्पत्ति count=1
    दयानंद count=2
    दयानिधि count=3
    दयाराम count=5
    दयाल count=6
    दयाशंकर count=1
    दरकिनार count=1
    दरजा count=1
    दरभंगा count=8
    दरिया count=2
    दरोगा count=3
    दलाई count=12
    दलित count=3
    दवाब count=4
    दवे count=2
    दस्तख्त count=2
    दस्ते lemma=दस्ता count=6
    दस्यु count=1
    दहाई count=1
    दहेज count=5
    दांडी count=4
    दांतन count=1
    दांव count=2
    दाउद count=1
    दाऊद count=29
    दाएं count=2
    दाखिला count=5
    दागी count=1
    दादर count=1
    दादरी count=8
    दादासाहेब lemma=दादासेहब count=1
    दानापुर count=3
    दानिश count=1
    दाभी count=1
    दायरा count=4
    दायरे lemma=दायरा count=17
    दायित्व count=12
    दारानगर count=1
    दारुल count=1
    दारूल count=1
    दार्जिलिंग count=6
    दार्लंग count=1
    दाविंची count=1
    दावेदार count=7
    दावोस count=1
    दासगुप्ता count=4
    दासमुंशी count=3
    दाह count=3
    दिंसबर count=1
    दिखावा count=1
    दिग्विजय count=8
    दिनकरन count=2
    दिपेंद्र count=1
    दिफू count=2
    दिमासा count=2
    दियालगाम count=1
    दिरावटी count=1
    दिलदारनगर count=5
    दिलावर count=1
    दिलीप count=3
    दीक्षांत count=3
    दीदार count=1
    दीदीहाट count=1
    दीन count=8
    दीनदयाल count=1
    दीना count=1
    दीप count=1
    दीपांकर count=2
    दीफू count=1
    दीमा count=1
    दीमापुर count=5
    दीर्घकाल count=1
    दीवाने lemma=दीवाना count=1
    दुग्ध count=3
    दुजाना count=1
    दुधवा count=1
    दुनियाभर count=1
    दुप्पटा count=1
    दुबई count=15
    दुमका count=2
    दुरई count=2
    दुरुपयोग count=10
    दुर्गापुर count=1
    दुर्दिन count=1
    दुर्व्यबहार count=1
    दुर्व्यवहार count=3
    दुलइमी count=6
    दुलियाजान count=1
    दुव्यर्वहार count=1
    दुष्कर्म count=14
    दुष्यंत count=1
    दुस्साहस count=1
    दूतावास count=18
    दूधनाथ count=1
    दूरदर्शन count=1
    दूरसंचार count=7
    दूसरा count=2
    दूसरे lemma=दूसरा count=9
    दृष्टया count=3
    दृष्टा count=1
    दृष्टिकोण count=6
    देउबा count=4
    देओल count=2
    देन count=8
    देना count=2
    देबब्रत count=1
    देबाशीष count=1
    देयोल count=2
    देव count=4
    देवगौड़ा count=8
    देवदास count=1
    देवदूत count=1
    देवनाथ count=1
    देवनामपट्टिनम count=4
    देवबंद count=2
    देवव्रत count=1
    देवानंद count=3
    देवास count=1
    देविंदर count=1
    देवीगौड़ा count=1
    देवीलाल count=3
    देशभर count=5
    देशम count=2
    देशमुख count=5
    देशांतर count=1
    देहावसान count=1
    दैनिक count=10
    दोनापाउला count=1
    दोराब count=2
    दोषी count=6
    दौरा count=36
    दौरे lemma=दौरा count=56
    दौसा count=1
    द्ब count=1
    द्रमुक count=9
    द्रविड़ count=24
    द्रव्य count=1
    द्रव्यमान count=3
    द्रोणागिरी count=1
    द्रोह count=1
    द्वंद्व count=1
    द्वारहाट count=1
    द्वितीय count=8
    द्विवेदी count=6
    द्वेष count=1
    धंगदेव count=1
    धनंजय count=10
    धनतेरस count=3
    धनबाद count=5
    धनवान count=1
    धनिक count=1
    धनी count=1
    धनु count=1
    धरना count=2
    धरने lemma=धरना count=2
    धरम count=7
    धर्ता count=1
    धर्मगुरु count=3
    धर्मगुरू count=2
    धर्मपरिवर्तन count=1
    धर्मपाल count=3
    धर्मवीर count=1
    धर्मस्थल count=1
    धर्माधिकारी count=2
    धर्मान्तरण count=4
    धर्मेंद्र count=7
    धर्मेद्र count=3
    धवन count=1
    धाबी count=1
    धाम count=3
    धामपुर count=1
    धारण count=1
    धारवाड़ count=1
    धारावाहिक count=1
    धावा count=3
    धीरज count=1
    धीरुभाई count=1
    धीरेंद्र count=1
    धुंआ count=2
    धुंडी count=2
    धुंधलापन count=1
    धुबरी count=2
    धुलेश्वर count=2
    धूमकेतु count=6
    धूम्रपान count=8
    धूलचन्द count=1
    धूलीचन्द count=17
    धौलपुर count=2
    धौलपुरी count=1
    ध्यानाकर्षण count=2
    ध्रुव count=5
    ध्रुवीकरण count=1
    ध्वज count=4
    धड़ा count=1
    धड़े lemma=धड़ा count=8
    नंद count=1
    नंदगोपाल count=1
    नंदगढ़ count=1
    नंदनपुर count=1
    नंदू count=1
    नंह count=1
    नईम count=1
    नऊ count=1
    नकद count=5
    नकाब count=2
    नकार count=2
    नकारापन count=1
    नकारेपन count=2
    नक्शेकदम count=1
    नक्सल count=6
    नक्सलवाद count=6
    नगद count=1
    नजफ count=1
    नजम count=1
    नजरंदाज count=1
    नजरअंदाज count=3
    नजरिए lemma=नजरिया count=6
    नजरिया count=5
    नजीर count=2
    नटवर count=65
    नथमल count=2
    नदवा count=1
    ननकाना count=1
    नफीतुल्ला count=1
    नबी count=8
    नबील count=1
    नमन count=1
    नमूना count=8
    नर count=1
    नरंजीपुर count=1
    नरकंकाल count=1
    नरसंहार count=1
    नरसिंह count=9
    नरसिंहराव count=1
    नरहरि count=1
    नरेंद्र count=25
    नरोत्तम count=1
    नर्व count=3
    नर्सरी count=2
    नल्लूर count=1
    नव count=1
    नवजात count=1
    नवजोत count=4
    नवतेज count=5
    नवनिर्माण count=1
    नवरत्न count=2
    नवरात्र count=1
    नवल count=1
    नववर्ष count=2
    नवाज count=4
    नवीकरण count=3
    नवीद count=1
    नवीनीकरण count=4
    नसरीन count=1
    नसीबुल्ला count=4
    नह्यन count=4
    नाइजीरिया count=3
    नाइटक्लब count=3
    नाइट्रेट count=1
    नाइन count=1
    नाइमातुल्ला count=1
    नाईजीरिया count=1
    नाकागावा count=1
    नागपट्टिनम count=2
    नागपाड़ा count=1
    नागर count=1
    नागराजन count=1
    नागा count=5
    नागापट्टनम count=1
    नागालैंड count=19
    नागेंद्र count=3
    नागोजी count=1
    नागौन count=1
    नागौर count=1
    नाजिम count=1
    नाजिर count=1
    नाजी count=1
    नाटो count=1
    नाट्य count=1
    नाडियाडवाला count=1
    नाथ count=7
    नाथपा count=3
    नाथूराम count=1
    नामदेव count=2
    नामांकन count=4
    नामो count=1
    नामोनिशान count=1
    नायब count=2
    नायर count=18
    नायलेकर count=2
    नायुदम्मा count=1
    नारकोंडम count=1
    नारद count=1
    नारनौंद count=3
    नारायण count=9
    नारायणगढ़ count=1
    नारायणन count=17
    नारीमन count=1
    नार्ड count=1
    नालंदा count=3
    नालको count=1
    नालगोंडा count=1
    नालागढ़ count=6
    नाल्को count=7
    नासिक count=6
    नाहर count=1
    निःशुल्क count=1
    निकाह count=11
    निकाहनामा count=2
    निकाहनामे count=2
    निकेतन count=2
    निकोबार count=23
    निकोल count=1
    निकोलस count=1
    निगम count=48
    निजात count=2
    निजामुद्दीन count=4
    निजीकरण count=8
    नितिश count=4
    नितीश count=22
    नित्य count=1
    निदेशालय count=15
    निपटारा count=5
    निपटारे lemma=निपटारा count=3
    निफ्टी count=1
    नियंत्रक count=4
    नियंत्रण count=56
    नियमन count=2
    नियमानुसार count=1
    नियमीकरण count=1
    नियाजी count=1
    नियामक count=3
    नियास count=3
    नियोक्ता count=2
    नियोजन count=1
    निरंकुश count=1
    निरंजन count=2
    निराकरण count=2
    निरीक्षक count=1
    निरुपम count=1
    निरोधक count=3
    निर्देशक count=7
    निर्देशन count=1
    निर्धारण count=8
    निर्मल count=3
    निर्मली count=1
    निर्यात count=10
    निर्वहन count=1
    निर्वाचन count=15
    निर्वासन count=1
    निर्वाह count=1
    निलंबन count=9
    निलांग count=1
    निलांचल count=1
    निवारक count=1
    निवारण count=1
    निवास count=9
    निवासस्‍थल count=1
    निवेश count=43
    निशाना count=33
    निशाने lemma=निशाना count=7
    निशू count=1
    निष्कर्ष count=8
    निष्कासन count=1
    निष्पादन count=1
    निस्तारण count=1
    निहितार्थ count=1
    नीचा count=1
    नीटा count=11
    नीतिश count=2
    नीतीश count=1
    नीदरलैंड count=10
    नीदरलैंड्स count=1
    नीना count=1
    नीलमणि count=5
    नीलांचल count=1
    नीलिगाम count=1
    नीलोत्पल count=4
    नुक्कड़ count=4
    नुमाइंदा count=2
    नुमाइंदे lemma=नुमाइंदा count=2
    नुस्खा count=1
    नुस्ली count=1
    नूंह count=1
    नूरन count=1
    नूरानी count=1
    नॅरवाल count=1
    नेक्स्ट count=1
    नेग्रोपोंटे count=2
    नेचर count=1
    नेट count=4
    नेटवर्क count=16
    नेतृत्व count=118
    नेनुआ count=1
    नेपकीन count=1
    नेपचून count=1
    नेफ्यू count=1
    नेवल count=1
    नेवेली count=1
    नेस count=2
    नेहरा count=5
    नेहरुवाद count=1
    नेहरूवाद count=2
    नैन count=1
    नैनीताल count=1
    नैय्यर count=2
    नैरोबी count=1
    नॉनवेज count=1
    नॉर्थ count=8
    नॉर्मन count=1
    नॉर्वे count=1
    नोएडा count=12
    नोटिफिकेशन count=1
    नोबल count=4
    नोमिनी count=1
    नोरबू count=1
    नोरिस count=1
    नौकायन count=1
    नौगावां count=1
    नौसिखिए lemma=नौसिखिया count=1
    नौसेनाध्यक्ष count=1
    न्यायधीश count=1
    न्यायमूर्ति count=24
    न्यायाधीश count=34
    न्यासी count=4
    न्यूईयर count=1
    न्यूक्लीयर count=1
    न्यूजीलैंड count=2
    न्यूट्रीशन count=1
    न्यूयॉर्क count=14
    न्यूरो count=2
    न्यौता count=2
    नक़वी count=17
    पंगु count=1
    पंच count=2
    पंचकुला count=1
    पंचगनी count=2
    पंचतत्व count=1
    पंचतारा count=4
    पंचनामा count=1
    पंचमहल count=4
    पंचांग count=1
    पंचायतन count=1
    पंचायतीराज count=1
    पंजाल count=1
    पंजीकरण count=10
    पंजौली count=1
    पंझधार count=1
    पंडरवडा count=1
    पंडरावड़ा count=2
    पंडाल count=1
    पंडियन count=1
    पंढरवाड़ा count=1
    पंथ count=1
    पंथक count=2
    पंधे count=2
    पंधेर count=1
    पक्षकार count=1
    पक्षधर count=2
    पखवाड़े lemma=पखवाड़ा count=5
    पचमढ़ी count=1
    पचड़े lemma=पचडा count=1
    पटनीटॉप count=1
    पटल count=3
    पटवर्द्धन count=3
    पटियाला count=6
    पटैटो count=2
    पट्टन count=1
    पट्टिनाचेरी count=1
    पट्टे lemma=पट्टा count=1
    पठान count=9
    पठार count=1
    पडाते count=1
    पणज़ी count=2
    पतझड़ count=2
    पतन count=1
    पत्तन count=1
    पथराव count=27
    पदभार count=1
    पदम count=2
    पदाधिकारी count=3
    पद्नमाभान count=1
    पद्म count=16
    पद्मनाभन count=1
    पद्मश्री count=2
    पनाम count=1
    पब्लिक count=9
    परगना count=2
    परचम count=1
    परदाफाश count=1
    परपौत्र count=1
    परमजीत count=7
    परमपिता count=1
    परमाणु count=88
    परमेश्वर count=2
    परवान count=1
    परवेज count=34
    परशुराम count=1
    परसलगोटा count=1
    परस्पर count=1
    परहेज count=4
    पराक्रम count=2
    परामर्श count=11
    परामर्शदाता count=1
    परास्नातक count=1
    परिचायक count=1
    परिचालन count=6
    परिचित count=1
    परित्याग count=4
    परिदृश्य count=2
    परिधान count=1
    परिप्रेक्ष्य count=4
    परिर्वतन count=1
    परिवहन count=9
    परिवेश count=1
    परिसंघ count=1
    परिसर count=25
    परीक्षक count=3
    परीक्षाफल count=1
    पर्दाफाश count=3
    पर्यटन count=46
    पर्याआधार count=1
    पर्याय count=1
    पर्यावरण count=8
    पर्रे count=1
    पर्वतारोहण count=4
    पर्वतारोही count=1
    पर्सनल count=3
    पलवल count=8
    पलहालन count=1
    पलायन count=1
    पल्ला count=2
    पल्हना count=1
    पलड़ा count=1
    पवेलियन count=1
    पशुपति count=1
    पहद count=1
    पहलगाम count=3
    पहाड़गंज count=2
    पहाड़ाबाद count=1
    पांच count=6
    पांचजन्य count=2
    पांडयन count=3
    पांडिचेरी count=7
    पांडुरंगन count=1
    पाइन count=1
    पाइप count=6
    पाउडर count=5
    पाक count=67
    पाकिस्तानी count=1
    पाठ्य count=2
    पाठ्यक्रम count=15
    पात्र count=2
    पानीपत count=3
    पायदान count=1
    पार count=39
    पारगमन count=1
    पारस count=1
    पारसी count=1
    पारा count=11
    पारिकर count=2
    पारेषण count=5
    पार्थसारथी count=1
    पार्थिव count=1
    पालगी count=1
    पालदी count=1
    पालम count=2
    पाला count=1
    पालीगंज count=1
    पाले lemma=पाला count=1
    पावेल count=2
    पासाडेना count=1
    पाह्म्कग count=1
    पिंका count=1
    पिंग count=5
    पिछड़ापन count=1
    पिटारा count=1
    पिट्जर count=4
    पितृ count=2
    पिथौरागढ़ count=2
    पिन count=1
    पियो count=1
    पिरान count=1
    पिरामिड count=1
    पिलर count=1
    पिलानी count=1
    पिल्लई count=2
    पिल्लै count=2
    पिस्त्रो count=2
    पिहोवा count=1
    पी count=14
    पी. count=115
    पीआईओ count=1
    पीए count=3
    पीएचडी count=1
    पीएनबी count=2
    पीएपी count=1
    पीएम count=5
    पीएमएल count=3
    पीएमओ count=2
    पीएमके count=1
    पीएसएलवी count=1
    पीएसयू count=16
    पीएसी count=9
    पीओके count=6
    पीजीआई count=5
    पीटर count=2
    पीटरसन count=3
    पीटीए count=1
    पीडब्लूडी count=2
    पीडीएस count=1
    पीतम count=1
    पीतांबर count=1
    पीपी count=1
    पीपुल्स lemma=पीपुल count=8
    पीयरसन count=2
    पीर count=3
    पीरजादा count=3
    पीवी count=2
    पीसीबी count=6
    पी३सी count=1
    पुंछ count=3
    पुंछी count=1
    पुंज count=2
    पुंडीर count=3
    पुआल count=2
    पुच्छल count=2
    पुत्थुकुंगर count=1
    पुन: count=1
    पुनरीक्षण count=1
    पुनर्गठन count=15
    पुनर्जागरण count=3
    पुनर्निर्धारण count=1
    पुनर्निर्माण count=7
    पुनर्मतदान count=1
    पुनर्वास count=9
    पुनर्विचार count=6
    पुनीत count=3
    पुराण count=1
    पुरातत्व count=6
    पुरुलिया count=4
    पुरुषोत्तम count=3
    पुर्तगाल count=2
    पुलवामा count=5
    पुलिंदा count=2
    पुलिसबल count=1
    पुष्पदान count=1
    पुष्पेश count=1
    पूंजीकरण count=1
    पूनतरातुरूतु count=1
    पूरन count=1
    पूर्णिया count=1
    पूर्व count=14
    पूर्ववर्ती count=1
    पूर्वी count=3
    पूर्वे count=1
    पूर्वोत्तर count=19
    पूल count=2
    पूह count=1
    पृथला count=4
    पृथ्वीराज count=2
    पृथ्वीस count=1
    पॅवेल count=1
    पेंग्विन count=1
    पेंट count=2
    पेंटागन count=1
    पेइंग count=1
    पेज count=3
    पेटेंट count=2
    पेट्रो count=7
    पेट्रोकेमिकल count=2
    पेट्रोलियम count=40
    पेप्सी count=4
    पेय count=3
    पेयजल count=1
    पेरियाकुडी count=2
    पेरिस count=11
    पेरुमल count=2
    पेलिया count=1
    पेसिफिक count=1
    पैक count=3
    पैकेज count=15
    पैग count=1
    पैगंबर count=1
    पैटर्न count=1
    पैट्रिक count=1
    पैट्रियाट count=1
    पैट्रियॅट count=1
    पैडर count=2
    पैत्रोदा count=5
    पैदल count=2
    पैन count=4
    पैनल count=12
    पैमाइश count=2
    पैमाना count=1
    पैमाने lemma=पैमाना count=12
    पैराशूट count=1
    पैलेस count=9
    पैसेंजर count=5
    पॉइंट count=3
    पॉल count=21
    पॉलिथीन count=1
    पोइनगुइनिम count=1
    पोखरा count=1
    पोटा count=18
    पोटेशियम count=1
    पोत count=7
    पोप count=22
    पोरटा count=1
    पोर्ट count=5
    पोर्टफोलियो count=4
    पोर्टब्लेयर count=4
    पोर्टल count=2
    पोलनेट count=1
    पोलित count=9
    पोलियो count=12
    पोलो count=1
    पोषण count=7
    पोस्ट count=6
    पोस्टमार्टम count=12
    पौंड count=19
    पौदीवाड़ा count=2
    पौध count=1
    प्नदेश count=1
    प्यारेलाल count=1
    प्यूरेटो count=1
    प्रकरण count=24
    प्रकाशन count=3
    प्रकाशवर्ष count=1
    प्रकोप count=3
    प्रकोष्ठ count=3
    प्रक्षेपण count=6
    प्रक्षेपास्त्र count=3
    प्रचलन count=1
    प्रचारक count=3
    प्रजनन count=12
    प्रजातंत्र count=4
    प्रणब count=14
    प्रणव count=14
    प्रताप count=12
    प्रतापगढ़ count=2
    प्रतिकार count=1
    प्रतिचि count=2
    प्रतिदिन count=8
    प्रतिद्वंद्वी count=7
    प्रतिनिधित्व count=12
    प्रतिनिधिमंडल count=22
    प्रतिपक्ष count=6
    प्रतिफल count=2
    प्रतिबंध count=17
    प्रतिमाह count=3
    प्रतिरोधक count=1
    प्रतिवर्ष count=6
    प्रतिवेदन count=1
    प्रतिशत count=36
    प्रतिष्ठान count=1
    प्रतीक count=8
    प्रत्यक्ष count=3
    प्रत्यर्पण count=4
    प्रत्यारोप count=4
    प्रत्यारोपण count=3
    प्रत्यार्पण count=3
    प्रत्याशी count=28
    प्रथम count=2
    प्रथमदृष्ट्या count=1
    प्रदाता count=1
    प्रदान count=42
    प्रदेशाध्यक्ष count=2
    प्रधानजी count=1
    प्रधानाचार्य count=2
    प्रफुल्ल count=6
    प्रफ्फुल count=1
    प्रबंधक count=13
    प्रबंधतंत्र count=1
    प्रबंधन count=43
    प्रबीर count=3
    प्रभात count=3
    प्रभार count=2
    प्रभारी count=23
    प्रभाष count=1
    प्रभु count=9
    प्रभुनाथ count=2
    प्रभुवा count=1
    प्रमाणन count=7
    प्रमुख count=70
    प्रयोजनबस count=1
    प्रलय count=1
    प्रलोभन count=2
    प्रवक्ता count=89
    प्रवर्तन count=4
    प्रवास count=2
    प्रवाह count=1
    प्रवीण count=15
    प्रशांत count=5
    प्रशासक count=6
    प्रशिक्षक count=1
    प्रश्नकाल count=11
    प्रश्नचिह्न count=1
    प्रश्नोत्तरकाल count=1
    प्रसंस्करण count=1
    प्रसाधन count=1
    प्रसार count=6
    प्रसारण count=20
    प्रहार count=3
    प्रा. count=1
    प्रांगण count=2
    प्राइड count=1
    प्राइवेट count=4
    प्राचार्य count=1
    प्राजित count=1
    प्राधिकरण count=22
    प्राफिट count=1
    प्रायश्चित count=3
    प्रायोजक count=1
    प्रारंभ count=6
    प्रारूप count=2
    प्रावधान count=28
    प्रासीक्यूटर count=1
    प्रिंट count=13
    प्रियरंजन count=3
    प्रियोर count=3
    प्रीमियम count=1
    प्रीमियर count=2
    प्रेमजी count=2
    प्रेरणास्त्रोत count=1
    प्रेशर count=2
    प्रेसीडेंट count=1
    प्रेसीडेंसी count=1
    प्रॉब count=1
    प्रोग्राम count=6
    प्रोग्रेसिव count=2
    प्रोटेक्टर count=2
    प्रोटेक्शन count=1
    प्रोटोकॉल count=2
    प्रोडक्शन count=1
    प्रोड्यूसर count=2
    प्रोत्साहन count=2
    प्रोपलशन count=1
    प्रोपल्शन lemma=प्रोपल्सन count=1
    प्रोफेशनल count=7
    प्रोबेट count=1
    प्रोवाइडर count=1
    प्रोविंग count=1
    प्रोविडेंट count=1
    प्रोसीक्यूटर count=1
    प्रौजेक्ट count=1
    प्रौद्यौगिकी count=1
    प्लंकेट count=3
    प्लस count=2
    प्लांट count=20
    प्लास्टर count=1
    प्लूटोनियम count=1
    प्लेटिनम count=2
    प्लेन count=3
    प्लेनेट count=2
    प्लेनेटेरियम count=1
    प्लेनेटोरियम count=2
    प्लेस count=1
    प्लॉजो count=1
    प्लॉट count=5
    प्लॉन count=16
    प्वाइंट count=3
    पड़ाव count=4
    फंजाबम count=1
    फंड count=25
    फंडा count=1
    फकर count=1
    फगवाड़ा count=2
    फग्गन count=1
    फतल count=1
    फतवा count=2
    फतुहा count=1
    फतेहगढ़ count=1
    फतेहपुर count=3
    फन count=1
    फरक्का count=1
    फरजंदान count=1
    फरहत count=1
    फरीदकोट count=1
    फरीदपुर count=1
    फरीदाबाद count=19
    फरुखाबाद count=1
    फर्नडिस count=1
    फर्नाँडिस count=3
    फर्नांडीज count=1
    फर्नांडीस count=1
    फर्नान्डिज़ count=4
    फर्नॉडिस count=12
    फर्नॉडीस count=1
    फर्रुखाबाद count=2
    फलस्तीन count=2
    फलूजा count=2
    फाइनल count=10
    फाइनेंस count=4
    फाइबर count=3
    फाइव count=1
    फाउंडेशन count=3
    फानन count=1
    फारमूला count=1
    फारमूले lemma=फारमूला count=1
    फारुक count=2
    फारुख count=2
    फारूक count=14
    फारूख count=3
    फारूखी count=3
    फारेनर count=1
    फार्मा count=4
    फार्मासिस्ट count=1
    फार्मूला count=3
    फाली count=1
    फालुजा count=5
    फालोन count=1
    फाल्कन count=1
    फासला count=2
    फासीवाद count=1
    फिंरज count=1
    फिक्की count=2
    फिजूल count=1
    फिटनेस count=2
    फिनलैंड count=2
    फिनी count=1
    फियर count=1
    फिरदौस count=1
    फिरोजपुर count=4
    फिरोजशाह count=1
    फिरोजाबाद count=2
    फिलस्तीन count=1
    फिलीपींस count=2
    फिल्मांकन count=1
    फीताशाही count=1
    फीलगुड count=4
    फील्ड count=11
    फील्डमैन count=1
    फुकुई count=4
    फुट count=17
    फुटेज count=2
    फूकन count=4
    फूड count=6
    फूलचंद count=1
    फूलचट्टी count=2
    फूलपरास count=1
    फेक्टर count=1
    फेडरेशन count=2
    फेलो count=2
    फेस count=1
    फेसिलिटी count=1
    फेस्टिवल count=1
    फेज़ count=1
    फैक्टर count=1
    फैक्स count=3
    फैजी count=3
    फैमिन count=1
    फैयाज count=1
    फैशन count=19
    फैसल count=2
    फैसलाबाद count=2
    फैसिलिटेशन count=1
    फॉक्स count=3
    फॉरवर्ड count=7
    फॉरेस्ट count=2
    फोकस count=2
    फोटोग्राफर count=1
    फोरम count=11
    फोरेंसिक count=10
    फोर्ट count=5
    फोर्ड count=2
    फौजी count=2
    फ्यूर्ड count=2
    फ्रंट count=15
    फ्रांसिस count=2
    फ्राइडे count=5
    फ्रिगेट count=2
    फ्रियाज count=1
    फ्री count=1
    फ्रीका count=1
    फ्रेंको count=1
    फ्रेट count=1
    फ्रैंक count=2
    फ्लश count=1
    फ्लाई count=2
    फ्लिंटॅफ count=2
    फ्लीट count=1
    फ्लू count=8
    फ्लेरियो count=1
    फ्लो count=1
    फ्लोरिडा count=2
    बंगरप्पा count=3
    बंगलादेश count=4
    बंगलो count=2
    बंगलोर count=23
    बंगलौर count=3
    बंगश count=1
    बंटवारा count=8
    बंटवारे lemma=बंटवारा count=8
    बंटी count=1
    बंद count=6
    बंदी count=2
    बंदोपाध्याय count=1
    बंदोबस्त count=7
    बंध count=1
    बंधक count=10
    बकाया count=1
    बकुल count=1
    बक्सर count=3
    बखेड़ा count=2
    बख्तियारपुर count=2
    बख्शी count=1
    बगदाद count=7
    बगलिहार count=5
    बगहा count=2
    बगान count=1
    बग्गा count=1
    बघरा count=1
    बछरावां count=4
    बजरंग count=1
    बजाज count=1
    बट count=2
    बटमालू count=1
    बटर count=1
    बटलर count=1
    बटेर count=1
    बटोली count=1
    बटोही count=1
    बडोदरा count=1
    बतंगड़ count=2
    बतरा count=1
    बदगा count=1
    बदर count=1
    बदरपुर count=1
    बदला count=2
    बदले count=15
    बदिन count=1
    बद्र count=2
    बद्री count=1
    बद्रीनाथ count=5
    बधिर count=1
    बनदुआन count=1
    बन्दरबांट count=1
    बन्याक count=1
    बन्र्स count=1
    बफर count=4
    बबूल count=1
    बब्याल count=1
    बमकांड count=1
    बयाँ count=5
    बरकत count=1
    बरकाकाटी count=1
    बरताव count=4
    बरदह count=1
    बरलूसकोनी count=1
    बरवाला count=1
    बरस count=2
    बरहामपुर count=1
    बराक count=4
    बराबर count=3
    बरेली count=5
    बर्कले count=1
    बर्गन count=2
    बर्थ count=1
    बर्दाशत count=1
    बर्न count=1
    बर्मन count=1
    बर्मिंघम count=1
    बर्लिन count=3
    बलजीत count=1
    बलदेव count=2
    बलबीर count=1
    बलराम count=2
    बलवंत count=3
    बलविंदर count=2
    बलविंद्र count=2
    बलवीर count=1
    बलात्कार count=15
    बलिदान count=2
    बलिया count=3
    बलुआ count=2
    बल्लभगढ़ count=1
    बवाल count=5
    बवेजा count=2
    बशरत count=1
    बशीर count=1
    बशीरुद्दीन count=1
    बसंत count=5
    बसंतकुंज count=3
    बसखारी count=2
    बसबार count=1
    बसरा count=2
    बसोली count=1
    बहकावे lemma=बहकावा count=2
    बहबलपुर count=3
    बहरीन count=6
    बहांग count=1
    बहादुर count=6
    बहादुरगढ़ count=2
    बहादुरशाह count=3
    बहाव count=2
    बहावलपुर count=1
    बहिर्गमन count=1
    बहुजन count=3
    बहुतायत count=1
    बहुमत count=14
    बहेड़ा count=1
    बाँधवगढ़ count=3
    बांकुरा count=4
    बांदा count=1
    बांदीपोरा count=1
    बांद्रा count=3
    बाइप्रोडक्ट count=1
    बाईपास count=2
    बाएं count=2
    बाकी count=2
    बाकुल count=1
    बागपत count=1
    बागभट्ट count=1
    बागवाली count=1
    बागान count=1
    बागेश्वर count=1
    बाघा count=1
    बादलवाला count=1
    बादशाहनामा count=1
    बादशाहपुर count=1
    बापू count=3
    बाबर count=3
    बाबूलाल count=10
    बाम count=1
    बाय count=2
    बायकॉट count=1
    बायो count=4
    बायोडाटा count=4
    बारपेटा count=1
    बारहम count=1
    बाराबंकी count=1
    बारामुला count=6
    बारामूला count=4
    बारूद count=7
    बारोंगप्पा count=2
    बार्डर count=7
    बालकृष्ण count=3
    बालसुब्रमण्यम count=1
    बालाकृष्ण count=1
    बालाकृष्णन count=3
    बालाघाट count=1
    बालादित्य count=7
    बालासुब्रमण्यम count=1
    बालू count=2
    बाल्टिस्तान count=1
    बाल्मीकि count=4
    बाशा count=1
    बासु count=1
    बिंदु count=5
    बिक्रम count=1
    बिक्रीकर count=1
    बिग count=1
    बिगुल count=2
    बिजनेस count=5
    बिजनेसमैन count=2
    बिजनौर count=3
    बिजलीघर count=2
    बिजेंद्र count=1
    बिड्डा count=1
    बिन count=9
    बिन्द्राबाजार count=1
    बियोंड count=1
    बिरजू count=4
    बिलकिस count=1
    बिलरियागंज count=1
    बिलाल count=3
    बिलिंग count=4
    बिलिटन count=1
    बिली count=2
    बिवरेज count=1
    बिशुनपुरा count=1
    बिस्वास count=2
    बिहान count=1
    बिहारी count=32
    बिहारीलाल count=1
    बी count=8
    बी. count=39
    बी4यू count=1
    बींजिंग count=1
    बीआरडी count=1
    बीए count=2
    बीएचपी count=1
    बीएमएस count=2
    बीएमसी count=1
    बीएलटी count=1
    बीएसई count=4
    बीएसईएस count=2
    बीएसएनएल count=5
    बीएसएफ count=15
    बीएसपी count=1
    बीकानेर count=4
    बीघा count=3
    बीचबचाव count=1
    बीजिंग count=2
    बीजू count=2
    बीटीसी count=2
    बीटू count=2
    बीडवर्क count=1
    बीडीआर count=2
    बीदर count=1
    बीनपुर count=1
    बीनागुड़ी count=1
    बीपी count=1
    बीपीओ count=1
    बीबीसी count=5
    बीमा count=8
    बीर count=2
    बीरबरपुर count=1
    बीरेंद्र count=1
    बीसीसीआई count=16
    बीड़ा count=1
    बुंदेला count=3
    बुकर count=2
    बुखारा count=1
    बुखारी count=3
    बुच count=3
    बुडलवाला count=1
    बुद्ध count=7
    बुद्धदेब count=1
    बुद्धदेव count=3
    बुरहास count=1
    बुरा count=1
    बुर्का count=4
    बुलेटिन count=1
    बुश count=61
    बुढ़ाखेड़ा count=2
    बुढ़ानपाना count=1
    बूटर count=1
    बूटा count=20
    बूटासिंह count=2
    बूट्स count=1
    बूते lemma=बूता count=4
    बूथ count=3
    बूस्ट count=1
    बृंदावन count=1
    बृजभूषण count=1
    बृहस्पति count=2
    बे count=1
    बेंगलूर count=1
    बेंजामिन count=1
    बेंडर count=1
    बेअंत count=1
    बेईमान count=1
    बेऊर count=5
    बेकार count=2
    बेगमपेट count=1
    बेगार count=1
    बेटन count=1
    बेटवा count=1
    बेड count=1
    बेदार count=1
    बेना count=1
    बेनेफिट count=1
    बेरीकेडिंग count=2
    बेरूसलोनी count=1
    बेलइसा count=1
    बेलारूस count=1
    बेलोस count=1
    बेस count=10
    बेसनगर count=2
    बेसीलिका count=1
    बेड़े lemma=बेड़ा count=5
    बैंकाक count=7
    बैंकिंग count=8
    बैंक्वेट count=1
    बैगपाइपर count=1
    बैगल count=3
    बैच count=2
    बैजनाथ count=2
    बैजू count=12
    बैटलफील्ड count=1
    बैठा count=6
    बैद count=3
    बैनर count=4
    बैरक count=2
    बैरल count=2
    बैराज count=4
    बैरियर count=1
    बैले count=1
    बैलेंस count=2
    बॉक्स count=2
    बॉटमलाइन count=1
    बॉन्ड count=2
    बॉबी count=3
    बॉम्बे count=14
    बॉयफ्रेंड count=1
    बॉरलॉग count=1
    बॉलीवुड count=15
    बोइंग count=3
    बोकाजान count=1
    बोकारो count=2
    बोडो count=5
    बोध count=2
    बोनस count=2
    बोफोर्स count=6
    बोर count=1
    बोरिया count=1
    बोरीवली count=1
    बोरेलिस count=1
    बोलबाला count=1
    बोस count=9
    बौद्ध count=26
    ब्यूरो count=32
    ब्योरा count=13
    ब्योरे lemma=ब्योरा count=1
    ब्यौरा count=5
    ब्यौरे lemma=ब्यौरा count=1
    ब्रज count=1
    ब्रजेश count=1
    ब्रदर count=1
    ब्रह्मचारी count=2
    ब्रह्मदेव count=1
    ब्रह्मा count=1
    ब्रह्मांड count=3
    ब्रह्मोस count=3
    ब्रांड count=17
    ब्रांडॅन count=1
    ब्राइगन count=1
    ब्राजील count=1
    ब्रिक्सडलेन count=1
    ब्रिगेड count=3
    ब्रिगेडियर count=3
    ब्रिटेन count=38
    ब्रीडर count=1
    ब्रीफिंग count=1
    ब्रुनेई count=1
    ब्रूस count=1
    ब्रेकर count=1
    ब्रेन count=2
    ब्रैडफोर्ड count=1
    ब्रोंकाइटिस count=1
    ब्रोकर count=1
    ब्लादीमिर count=1
    ब्लास्ट count=2
    ब्लास्टर count=2
    ब्लेयर count=16
    ब्लैक count=2
    ब्लैकमेल count=1
    ब्लैकविल count=1
    ब्लॉक count=10
    बड़ count=1
    बड़ौदा count=2
    बढ़ावा count=34
    भंग count=16
    भंगी count=1
    भंडाफोड़ count=3
    भंडारण count=3
    भंतूर count=1
    भंवरजाल count=1
    भईया count=20
    भगत count=2
    भगवाकरण count=2
    भग्नावशेष count=2
    भजनलाल count=1
    भटिंडा count=2
    भट्टाचार्य count=6
    भट्ठा count=2
    भठेजा count=1
    भत्ता count=3
    भत्ते lemma=भत्ता count=5
    भद्रराजू count=1
    भरण count=2
    भरतपुर count=1
    भरुचा count=1
    भरोसेमंद count=1
    भला count=4
    भले lemma=भला count=1
    भवानीपुर count=1
    भांग count=3
    भांधेर count=4
    भाईचारा count=1
    भाईचारे lemma=भाईचारा count=2
    भाऊ count=1
    भाग count=38
    भागलपुर count=3
    भागीदार count=4
    भाजपाध्यक्ष count=1
    भाटा count=1
    भाटी count=1
    भादंस count=1
    भाद्रपक्ष count=1
    भान count=1
    भानु count=2
    भानुप्रताप count=2
    भाभा count=1
    भायंदर count=1
    भाल count=5
    भास्कर count=4
    भिखु count=1
    भिरखिया count=1
    भिलाई count=1
    भिवानी count=3
    भीखनरायन count=23
    भीमराव count=1
    भीमसेन count=1
    भीलवाड़ा count=1
    भीष्म count=2
    भुंतर count=1
    भुज count=1
    भुजबल count=1
    भुयन count=1
    भुयान count=1
    भुवनेश्वर count=2
    भूंकप count=2
    भूखंड count=2
    भूगर्भ count=1
    भूजा count=3
    भूटान count=3
    भूपेंद्र count=4
    भूमंडलीकरण count=1
    भूमंडलीयकरण count=1
    भूमिधर count=1
    भूरा count=1
    भूषण count=4
    भूस्खलन count=2
    भूस्थैतिक count=1
    भेद count=2
    भेदभाव count=6
    भेदिए lemma=भेदिया count=2
    भेल count=4
    भैण count=1
    भैरो count=2
    भैरों count=3
    भैरोंसिंह count=1
    भोईवाडा count=3
    भोग count=1
    भोज count=8
    भोज्य count=1
    भौंडसी count=1
    भौमिक count=1
    भ्यूंडार count=1
    भ्रमण count=2
    भ्रष्ट्राचार count=1
    भ्रूण count=2
    म.प्र. count=2
    मंगल count=4
    मंगलौर count=1
    मंजीत count=7
    मंजुनाथ count=1
    मंजूर count=2
    मंडल count=14
    मंतर count=1
    मंत्रिपरिषद count=4
    मंत्रिमंडल count=57
    मंत्रीमंडल count=1
    मंत्रोच्चार count=2
    मंदसौर count=1
    मंसूबा count=2
    मंसूर count=1
    मऊ count=4
    मकबरा count=3
    मकबरे lemma=मकबरा count=6
    मकरान count=1
    मकरीजोरा count=1
    मकोका count=1
    मक्का count=2
    मक्के lemma=मक्का count=1
    मखौल count=1
    मगध count=1
    मगन count=1
    मघत count=1
    मचांग count=1
    मचियाल count=1
    मजिस्ट्रेट count=17
    मजूदर count=1
    मझगांव count=1
    मटन count=4
    मणि count=5
    मणिपुर count=24
    मणिशंकर count=10
    मणिशकंर count=1
    मत count=12
    मतगणना count=2
    मतदान count=46
    मतभेद count=19
    मताधिकार count=3
    मत्स्य count=2
    मद count=1
    मदनदास count=1
    मदनलाल count=4
    मदनी count=1
    मदरसा count=1
    मदीना count=1
    मद्रास count=6
    मधुकर count=1
    मधुप count=1
    मधुर count=1
    मधुसूदन count=1
    मधेपुरा count=3
    मध्य count=34
    मध्यकाल count=1
    मध्यकालीन count=1
    मध्यक्रम count=1
    मध्यपूर्व count=3
    मध्यप्रदेश count=8
    मध्यम count=1
    मध्यस्थ count=2
    मनन count=1
    मनमुटाव count=1
    मनमोहन count=186
    मनसेरा count=1
    मना count=15
    मनाली count=11
    मनिआर्डर count=1
    मनीराम count=3
    मनु count=7
    मनोचिकित्सक count=2
    मनोबल count=1
    मनोहर count=15
    मरडोक count=2
    मरण count=3
    मराठवाड़ा count=3
    मरात count=1
    मर्चेंट count=1
    मर्चेंट्स count=1
    मर्तबा count=1
    मल count=2
    मलकीयत count=1
    मलक्का count=1
    मलखान count=1
    मलफोर्ड count=1
    मलबा count=2
    मलबे lemma=मलबा count=2
    मलाड count=1
    मलाल count=4
    मलावी count=1
    मलिक count=17
    मलेरकोटला count=1
    मलेशिया count=8
    मल्टीपल count=1
    मल्टीफ्रेगरेंस count=2
    मल्टीमीडिया count=3
    मल्लिकार्जुन count=2
    मशवरा count=3
    मशविरा count=7
    मशविरे lemma=मशविरा count=1
    मशोबरा count=1
    मश्विरा count=1
    मस count=1
    मसलक count=2
    मसला count=12
    मसले lemma=मसला count=73
    मसविदे count=1
    मसीहा count=1
    मसूद count=6
    मसूर count=2
    मसौदा count=6
    मसौदे lemma=मसौदा count=3
    मस्टर्ड count=3
    महंत count=3
    महताब count=1
    महत्तर count=2
    महबूब count=1
    महबूबनगर count=1
    महम count=2
    महमूद count=16
    महमूदनगर count=2
    महरोत्रा count=2
    महरौली count=1
    महाज count=2
    महाडा count=1
    महादेव count=3
    महाद्वीप count=3
    महाधिवक्ता count=3
    महाधिवेशन count=5
    महानगर count=7
    महानाडु count=1
    महानिदेशक count=23
    महानिरीक्षक count=4
    महान्यायवादी count=1
    महाप्रबंधक count=21
    महाबलिपुरम count=1
    महाबलेश्वर count=1
    महामंत्री count=1
    महामोगल्लेना count=1
    महारथी count=1
    महाराणा count=5
    महालेखा count=3
    महावीर count=1
    महासंघ count=1
    महासचिव count=77
    महासमुंद lemma=महासमंद count=1
    महासम्मेलन count=1
    महासागर count=6
    महासाचिव count=1
    महिंदर count=2
    महीपाल count=2
    महू count=1
    महेंद्र count=8
    महेंद्रा count=1
    महेश्वर count=1
    महोत्सव count=7
    महोबा count=1
    मांझी count=1
    मांडू count=3
    मांडेवाला count=2
    माइक count=3
    माइकल count=2
    माइकेल count=1
    माइक्रो count=1
    माइक्रोन्यूट्रेंट count=1
    माइक्रोसॉफ्ट count=2
    माइनस count=1
    माइनिंग count=1
    माइबोंग count=2
    माईक count=1
    माउंट count=2
    माउंटव्यू count=1
    माखनलाल count=1
    माजरा count=1
    माजिद count=2
    माझी count=1
    माणक count=1
    माणिकराव count=1
    मातम count=2
    माथुर count=3
    मादिगा count=1
    माद्दा count=1
    माद्यायोकी count=1
    माधवन count=3
    माधवराव count=1
    माधायोकी count=1
    माधोसिंह count=1
    माध्यम count=11
    मान count=10
    मानक count=4
    मानद count=5
    मानदंड count=2
    मानवाधिकार count=19
    मानवेंद्र count=1
    मानस count=1
    मानसून count=44
    मानुष count=2
    मानूसन count=3
    मानेसर count=3
    माफिया count=4
    माफीनामा count=6
    मायने count=12
    मारगांव count=2
    मारन count=4
    मारवान count=1
    मारा count=1
    माराडिगा count=2
    मारिसिशियन count=1
    मारोती count=1
    मार्क count=3
    मार्केट count=14
    मार्टिन count=1
    मार्शल count=7
    मालदा count=1
    मालदीव count=2
    मालवण count=4
    मालवन count=1
    मालवा count=1
    मालवाहक count=1
    मालाबार count=3
    मालीबाग count=1
    माले lemma=माला count=2
    माशेकर count=2
    मास count=2
    मासूम count=2
    मास्को count=3
    मि. count=16
    मिकी count=1
    मिक्स count=1
    मिग count=1
    मिजाज count=1
    मिथेनॉल count=1
    मिदनापुर count=4
    मिनिट count=1
    मिनिस्टर count=2
    मिमी count=24
    मिरजापुर count=1
    मिलक count=1
    मिलाद count=1
    मिलान count=1
    मिलाप count=2
    मिलीमीटर count=13
    मिल्ली count=3
    मिशन count=29
    मिश्रण count=3
    मिस्टर count=5
    मिस्र count=6
    मीगर count=1
    मीडिया count=72
    मीत count=1
    मीनू count=8
    मीर count=3
    मीरजी count=1
    मीरवाइज count=11
    मीरवायज count=6
    मीराजुद्दीन count=1
    मुंज count=1
    मुंढल count=1
    मुंब्रा count=1
    मुंसिफ count=1
    मुंस्यारी count=1
    मुआयना count=4
    मुआयने lemma=मुआयना count=1
    मुआवजा count=7
    मुआवजे lemma=मुआवजा count=3
    मुआशेर count=1
    मुकदमें lemma=मुकदमा count=2
    मुकर्रम count=1
    मुकाम count=2
    मुकुल count=6
    मुकेश्वर count=1
    मुक्त count=1
    मुक्तेश्वर count=1
    मुखपत्र count=1
    मुखा count=2
    मुख्तार count=10
    मुख्यालय count=31
    मुगल count=13
    मुगलसराय count=4
    मुचलके lemma=मुचलका count=1
    मुजफ्फरनगर count=5
    मुजफ्फरपुर count=7
    मुजफ्फराबाद count=13
    मुजाहिदीन count=6
    मुजाहिद्दीन count=3
    मुजाहिरा count=1
    मुजेहना count=1
    मुज्जफरपुर count=1
    मुतवल्ली count=2
    मुत्तहिदा count=2
    मुत्तुकुलम count=2
    मुत्तेमवार count=3
    मुनाबाओ count=1
    मुनीश count=1
    मुन्ना count=4
    मुन्नीलाल count=1
    मुफ्त count=1
    मुफ्ती count=15
    मुबंई count=3
    मुरली count=16
    मुरलीधर count=3
    मुरादाबाद count=2
    मुरार count=1
    मुरारी count=2
    मुरुगन count=1
    मुर्तज़ा count=1
    मुर्शिदाबाद count=1
    मुलायम count=27
    मुल्तान count=4
    मुल्ला count=1
    मुवक्किल count=1
    मुशर्रफ count=109
    मुश्ताक count=1
    मुसम्मी count=1
    मुसलमीन count=1
    मुसलिम count=1
    मुसहर count=2
    मुसाब count=1
    मुस्ताक count=1
    मुस्लमीन count=1
    मुस्लिम count=27
    मुहम्म्दाबाद count=1
    मुहल्ला count=1
    मुहल्ले lemma=मुहल्ला count=1
    मुहाने lemma=मुहाना count=2
    मुहाली count=2
    मुहैया count=1
    मुफ़ती count=1
    मूंगे lemma=मूंगा count=1
    मूड count=5
    मून count=1
    मूर्तिकार count=1
    मूल count=10
    मूलापेरियर count=1
    मूवमेंट count=2
    मृत्युदंड count=7
    मेंटल count=2
    मेंटीनेंस count=1
    मेंधर count=4
    मेंबर count=1
    मेंहदी count=1
    मेकर count=1
    मेगावाट count=18
    मेघनाद count=1
    मेजर count=10
    मेटल count=5
    मेट्टूर count=1
    मेट्रोपोलिटन count=5
    मेडन count=1
    मेडिक्लेम count=1
    मेडीकल count=1
    मेडीसिन count=1
    मेनन count=6
    मेमोरियल count=4
    मेमोरेंडम count=1
    मेरठ count=15
    मेरा lemma=मैं count=1
    मेराजुद्दीन count=1
    मेरिजुआना count=1
    मेरिट count=1
    मेरीटाइम count=2
    मेलजोल count=1
    मेवात count=3
    मेशराम count=3
    मेहताब count=1
    मेहरबाई count=1
    मैककॅर्मेक count=1
    मैक्सिको count=3
    मैग्नीफिसेंट count=2
    मैगज़ीन count=3
    मैजस्टिक count=1
    मैट count=1
    मैटेरियल count=2
    मैन count=3
    मैनपुरी count=2
    मैनेजमेंट count=3
    मैसर्ज count=1
    मैसर्स count=3
    मॉडल count=18
    मॉरिशस count=5
    मोंटेक count=3
    मोअज्जम count=1
    मोइनुद्दीन count=2
    मोचक count=1
    मोचन count=1
    मोजांबिक count=1
    मोटापे lemma=मोटापा count=1
    मोटेरा count=2
    मोतीलाल count=4
    मोतीहारी count=1
    मोनाजिर count=2
    मोनी count=1
    मोनोवेलेंट count=1
    मोबाइलधारक count=1
    मोम count=6
    मोरक्को count=1
    मोरचा count=11
    मोरचे lemma=मोरचा count=3
    मोराती count=1
    मोरीगांव count=1
    मोरे count=3
    मोर्चा count=15
    मोर्चे lemma=मोर्चा count=3
    मोर्टार count=2
    मोल count=3
    मोल्डे count=1
    मोहता count=1
    मोहनबागान count=1
    मोहम्मद count=76
    मोहम्मदपुर count=4
    मोहाली count=9
    मोहिउद्दीन count=1
    मोहियापुर count=1
    मोहिलारी count=2
    मौज count=1
    मौन count=3
    मौर्य count=3
    मौलाना count=9
    मौलिक count=1
    म्यांमार count=10
    म्यूजिक count=6
    म्यूजियम count=15
    म्यूनिख count=1
    मक़बूल count=1
    मड़ियाहूं count=1
    यजदी count=1
    यज्ञ count=3
    यतिन count=1
    यमन count=2
    यमनोत्री count=5
    यशपाल count=1
    यशवंत count=13
    यशोवर्मन count=1
    याकूब count=2
    याकोहामा count=1
    याचिकाकर्ता count=5
    याची count=5
    यातायात count=17
    यान count=16
    यावर count=2
    याशुकुनी count=1
    यासिर count=5
    यासीन count=5
    याहू count=1
    युक्सी count=4
    युगल count=2
    युद्घ count=2
    युद्घस्तर count=2
    युद्धक count=3
    युद्धवीर count=1
    युद्धस्तर count=1
    युवराज count=11
    युवा count=7
    यू count=40
    यू. count=3
    यूएई count=1
    यूएन count=1
    यूएनएफपीए count=1
    यूएनओ count=1
    यूएनडीपी count=1
    यूएफसी count=4
    यूएस count=4
    यूएसएआईडी count=1
    यूएसबी count=1
    यूकिहीरो count=2
    यूके count=7
    यूक्रेन lemma=उक्रेन count=1
    यूटीआई count=2
    यूटीएन count=3
    यूटीएल count=1
    यूडीएफ count=5
    यूथ count=2
    यूनाइटेड count=7
    यूनानी count=1
    यूनिवर्स count=2
    यूनीसेफ count=2
    यूनेस्को count=2
    यूपी count=13
    यूपीए count=132
    यूरिया count=2
    यूरेनियम count=8
    यूरोकॉप्टर count=1
    यूरोपीय count=5
    यूरोमार्ट count=2
    यूसुफ count=2
    यूस्टन count=1
    येदियुरप्पा count=2
    येदुरप्पा count=1
    योग count=3
    योगफल count=1
    योगेन्द्र count=1
    योरप count=1
    योहाना count=1
    यौन count=3
    रंगराजन count=1
    रंगा count=3
    रंगाराव count=1
    रंगारेड्डी count=2
    रंजन count=7
    रंजीत count=3
    रंधावा count=1
    रक्खा count=1
    रक्षक count=1
    रक्षामंत्री count=2
    रख count=2
    रखरखाव count=1
    रखाव count=2
    रघु count=1
    रघुनाथ count=1
    रघुपति count=4
    रघुराज count=1
    रघुवंश count=5
    रचनाकार count=6
    रजक count=1
    रजत count=4
    रजा count=1
    रजिस्ट्रार count=15
    रजिस्ट्रेशन count=4
    रजी count=1
    रज्जाक count=3
    रणजीत count=1
    रणथम्भौर count=3
    रणदीप count=2
    रणधीर count=4
    रणबीर count=6
    रणवीर count=9
    रतन count=34
    रतलाम count=2
    रत्ना count=1
    रत्नाकर count=1
    रत्नागिरी count=1
    रत्नालय count=1
    रन count=30
    रनवे count=7
    रफा count=1
    रफी count=1
    रफीक़ count=3
    रबरदह count=1
    रबी count=1
    रबीन्द्रनाथ count=1
    रमजान count=4
    रमाकांत count=3
    रमीज count=6
    रमेशनाथ count=2
    रवन्ना count=1
    रवलपुरा count=1
    रविंद्र count=1
    रविशंकर count=1
    रवींद्र count=2
    रवैया count=9
    रवैये lemma=रवैया count=6
    रशीद count=4
    रसीदी count=2
    रसूल count=3
    रसेल count=3
    रस्तोगी count=3
    रहम count=1
    रहमान count=7
    रहस्योद्घाटन count=5
    रांची count=8
    राइजिंग count=3
    राइट count=1
    राइस count=17
    राउंड count=7
    राउत count=1
    राघवन count=2
    राघवेंद्र count=1
    राघोपुर count=1
    राजकोट count=1
    राजखोआ count=5
    राजग count=114
    राजघाट count=2
    राजद count=77
    राजदूत count=22
    राजनयिक count=5
    राजनाथ count=17
    राजनेता count=4
    राजपथ count=1
    राजपरिवार count=1
    राजपाल count=1
    राजपुरा count=2
    राजपूत count=4
    राजभवन count=5
    राजमहल count=1
    राजमार्ग count=29
    राजवीर count=1
    राजशेखर count=6
    राजशेखरन count=1
    राजसिंह count=1
    राजस्व count=10
    राजिंदर count=1
    राजेंद्र count=12
    राजेंद्रन count=1
    राजेशम count=1
    राजेश्वर count=1
    राजो count=1
    राजौरी count=3
    राज्यमंत्री count=14
    राज्यस्तर count=1
    राणा count=14
    रादौर count=1
    राधाकृष्ण count=1
    राधाकृष्णन count=2
    रानीबंध count=1
    राबर्ट count=2
    रामकिशन count=2
    रामकृपाल count=2
    रामकृष्ण count=1
    रामगोपाल count=2
    रामगढ़ count=1
    रामचंदर count=1
    रामचंद्र count=4
    रामचंद्रन count=4
    रामजतन count=3
    रामजन्म count=1
    रामजी count=1
    रामजीलाल count=1
    रामटहल count=1
    रामदास count=24
    रामदिया count=1
    रामदेव count=7
    रामधर count=7
    रामनगरम count=1
    रामनरेश count=2
    रामनाथ count=2
    रामनाथन count=1
    रामपाल count=2
    रामपुर count=2
    रामप्रकाश count=1
    रामफिरलाल count=15
    रामबचन count=1
    रामबाग count=1
    रामबीर count=1
    राममनोहर count=1
    राममुनि count=1
    रामराय count=1
    रामलखन count=1
    रामलाल count=1
    रामविलास count=15
    रामवीर count=5
    रामाराव count=1
    रामेंद्र count=1
    रामेश्वर count=19
    रायगढ़ count=2
    रायपुर count=1
    रायबरेली count=5
    रायमशविरा count=1
    रायसेन count=1
    रालोद count=13
    रावलपिंडी count=5
    राशिद count=12
    राशिदीन count=1
    राष्ट्रगान count=2
    राष्ट्रध्वज count=6
    राष्ट्रपिता count=3
    राष्ट्रपुरुष count=1
    राष्ट्रहित count=1
    रास count=8
    रिंग count=1
    रिइंबर्समेंट count=1
    रिका count=1
    रिकार्ड count=18
    रिक्टर count=2
    रिच count=1
    रिचार्ज count=2
    रिजर्व count=9
    रिजर्वेशन count=3
    रिजार्ट count=1
    रिटायरमेण्ट count=2
    रिटेल count=2
    रिपब्लिकन count=3
    रिबन count=1
    रिमझिम count=1
    रिमांड count=6
    रियाज count=7
    रियेक्टर count=1
    रिलायंस count=51
    रिलीफ count=1
    रिलेशन count=2
    रिवर्स count=2
    रिवाना count=1
    रिवार्ड count=1
    रिवेंज count=1
    रिव्यू count=1
    रिशिपोरा count=1
    रिसाल count=1
    रिसाव count=1
    रिसीवर count=1
    रिसॉर्ट count=3
    रिसोर्स count=2
    रिसोर्ससेट count=1
    रिसोर्सेज lemma=रिसोर्स count=1
    रिस्क count=1
    रीगन count=5
    रीजन count=1
    रीन count=2
    रीनकर्ज count=1
    रीवां count=1
    रुख count=51
    रुझान count=2
    रुतबे lemma=रुतबा count=1
    रुद्र count=1
    रुपर्ट count=1
    रुबन count=1
    रुड़की count=1
    रूंधी count=2
    रूख count=6
    रूझान count=1
    रूट count=2
    रूटर count=1
    रूटीन count=2
    रूद्रप्रयाग count=1
    रूप count=180
    रूपया count=2
    रूपर्ट count=1
    रूम count=6
    रूल count=2
    रूलिंग count=1
    रॅड्रिक्स count=1
    रॅबिंसन count=1
    रेंच count=1
    रेंजर count=2
    रेंट count=1
    रेकांग count=1
    रेक्टर count=3
    रेगनर count=1
    रेग्यूलेशन count=1
    रेजिमेंट count=1
    रेट count=3
    रेड count=3
    रेडलाइट count=1
    रेनफीड count=1
    रेपो count=3
    रेप्टाइल count=2
    रेफरेंस count=2
    रेलनेट count=3
    रेलमंत्री count=6
    रेलमार्ग count=3
    रेलवे count=100
    रेवतीरमण count=1
    रेसकोर्स count=1
    रेस्क्यू count=1
    रेस्ट count=2
    रेस्त्रां count=2
    रैंक count=5
    रैकेट count=14
    रैगनार count=1
    रैड count=1
    रैमर count=1
    रॉ count=1
    रॉक count=4
    रॉबसन count=2
    रोकीबुल count=1
    रोचेस्टर count=1
    रोज count=10
    रोजाना count=2
    रोटरडैम count=2
    रोटेशन count=1
    रोडमैप count=1
    रोडवेज count=1
    रोड़ा count=1
    रोड्रिग्ज count=1
    रोधी count=2
    रोना count=1
    रोनाल्ड count=2
    रोनाल्डो count=1
    रोपड़ count=1
    रोमांस count=1
    रोमानिया count=1
    रोल count=7
    रोलओवर count=1
    रोष count=2
    रोहतक count=8
    रोहतास count=1
    रौनक count=2
    रौनकी count=1
    रौनकीराम count=1
    र्क्वाटर count=2
    लंकावी count=1
    लक्मे count=4
    लक्षमण count=1
    लक्ष्मीनारायण count=1
    लखन count=1
    लखपत count=1
    लखपति count=1
    लखानी count=1
    लखीमपुर count=1
    लखीराम count=1
    लखेड़ा count=1
    लचीलापन count=2
    लचीलेपन count=1
    लतीफ count=1
    लद्दाख count=5
    लपेटे lemma=लपेट count=1
    लबानिया count=1
    ललितपुर count=1
    ललितभाई count=1
    लल्लू count=1
    लवीस count=1
    लश्कर count=25
    लहजे lemma=लहजा count=2
    लांस count=4
    लाइफटाइम count=1
    लाइबेरियन count=1
    लाइबेरिया count=4
    लाइव count=1
    लाइसेंस count=13
    लाउडस्पीकर count=3
    लाओस count=3
    लाखनमाजरा count=3
    लागोस count=1
    लाजपत count=1
    लाठीचार्ज count=8
    लातविया count=1
    लातूर count=1
    लाभांश count=2
    लामा count=13
    लायन count=1
    लाल count=55
    लालकिला count=1
    लालकिले lemma=लालकिला count=1
    लालकृष्ण count=35
    लालकृष्ष count=1
    लालगंज count=1
    लालुंग count=2
    लालू count=117
    लाव count=1
    लाहौर count=30
    लाहौरी count=1
    लाहौल count=11
    लिंक count=5
    लिंकन count=1
    लिंगम count=5
    लिग्नाइट count=1
    लिट्टे count=10
    लिना count=3
    लिनाह count=1
    लिबरेशन count=5
    लिबर्टी count=1
    लिबास count=2
    लिब्रहान count=3
    लिब्रेशन count=1
    लिमन्यो count=1
    लिमा count=1
    लिमिटेड count=36
    लिमिन्को count=1
    लियोनाडर् count=1
    लिस्बन count=1
    ली count=3
    लीडर count=2
    लीड्स count=1
    लीपफ्रॉग count=1
    लीव count=1
    लीवरपूल count=1
    लुकमान count=1
    लुटियन count=2
    लुत्फ count=10
    लुधियाना count=4
    लुनावाड़ा count=1
    लुनावड़ा count=1
    लुप count=5
    लुहार count=1
    लूंग count=1
    लॅगर count=1
    लॅसेल count=1
    ले. lemma=ले count=1
    लेंटर count=1
    लेइंग count=1
    लेखन count=1
    लेखा count=1
    लेखी count=2
    लेग count=1
    लेजर count=1
    लेजिस्लेचर count=1
    लेटेक्स count=2
    लेतजिया count=1
    लेन count=9
    लेनदेन count=2
    लेना count=2
    लेफ्टिनेंट count=7
    लेबनान count=1
    लेबर count=1
    लेवलिंग count=1
    लेह count=6
    लॉ count=3
    लॉकअप count=4
    लॉकर count=7
    लॉकहीड count=1
    लॉयड count=1
    लॉर्ड count=3
    लॉस count=2
    लोक count=12
    लोकदल count=2
    लोकल count=2
    लोकाजेन count=1
    लोकार्पण count=6
    लोकेंद्र count=1
    लोकेश्वर count=1
    लोदी count=1
    लोद्रवा count=1
    लोन count=16
    लोनावाड़ा count=2
    लोनिवि count=4
    लोफ count=1
    लोलाब count=1
    लोलू count=1
    लोहाडा count=1
    लोहान count=21
    लोहिया count=4
    लोढ़ा count=2
    लोढ़े lemma=लोढ़ा count=2
    लौह count=6
    लड़कपन count=1
    वंगारा count=1
    वंजारा count=1
    वक्तव्य count=6
    वक्फ count=22
    वजा count=5
    वजाहत count=1
    वजूद count=1
    वडोदरा count=13
    वध count=1
    वनकर्मी count=1
    वनडे count=4
    वनवास count=2
    वनाधिकारी count=2
    वन्डर count=1
    वन्य count=11
    वरदराजन count=1
    वरदराजा count=2
    वरली count=1
    वराह count=1
    वरिष्ठ count=1
    वरूण count=1
    वर्क count=3
    वर्कर count=1
    वर्गमीटर count=1
    वर्गीकरण count=1
    वर्चस्व count=2
    वर्जन count=1
    वर्तमान count=20
    वर्द्धराजन count=1
    वर्धन count=2
    वर्ल्ड count=5
    वर्षाकाल count=1
    वली count=2
    वलीमे lemma=वलीमा count=1
    वल्र्रर्ड count=3
    वशंज count=1
    वशिष्ठ count=2
    वसंतन count=2
    वसंथन count=2
    वसई count=1
    वसीम count=1
    वहन count=3
    वांगचुक count=1
    वाइको count=3
    वाइरस count=1
    वाई count=1
    वाई. count=16
    वाकओवर count=1
    वागे count=1
    वाघा count=14
    वाटसन count=3
    वाणिज्य count=16
    वाद count=1
    वानखेड़े count=1
    वाम count=35
    वामन count=1
    वायथू count=1
    वायदा count=5
    वायदे lemma=वायदा count=3
    वायरल count=1
    वायरलेस count=2
    वायरस count=7
    वायुमंडल count=1
    वायोस्फेयर count=2
    वार count=5
    वारंगल count=1
    वारंट count=12
    वाररूम lemma=वाररुम count=1
    वारेन count=1
    वार्ड count=2
    वार्डन count=1
    वार्ताकार count=1
    वार्न count=1
    वार्मिंग count=3
    वार्षिक count=4
    वालिया count=1
    वाल्मीकि count=2
    वाशिंगटन count=15
    वाष्प count=1
    वासुदेव count=1
    वासुदेवन count=1
    वास्तव count=9
    वास्ता count=4
    वास्तु count=1
    वाहक count=3
    विंग count=14
    विंटर count=3
    विंसी count=1
    विएना count=1
    विकल्प count=27
    विकार count=1
    विकेंद्रीकरण count=2
    विकेटकीपर count=1
    विक्की count=7
    विक्रमजीत count=1
    विक्रमाजीत count=1
    विक्रमादित्य count=1
    विक्रय count=1
    विक्रांत count=1
    विक्षोभ count=2
    विघटन count=1
    विचलन count=1
    विचारक count=2
    विज count=10
    विजन count=1
    विजयकुमार count=4
    विजयदशमी count=1
    विजयदान count=2
    विजयनंदन count=1
    विजयवर्गीय count=3
    विजयवाड़ा count=1
    विजया count=1
    विजयेंद्र count=16
    विजेंद्र count=1
    विटामिन count=1
    विटोरी count=1
    वितंडा count=1
    वितरण count=17
    वित्त count=75
    वित्तमंत्री count=10
    वित्तायुक्त count=3
    वित्तीय count=1
    विदर्भ count=6
    विद्यानिवास count=1
    विद्यासागर count=1
    विद्युतीकरण count=1
    विद्रोह count=4
    विधान count=10
    विधेयक count=38
    विध्वंस count=2
    विन count=2
    विनय count=5
    विनायक count=1
    विनाश count=3
    विनिवेश count=26
    विपक्ष count=57
    विपिन count=11
    विपुल count=1
    विभागाध्यक्ष count=2
    विभाजन count=16
    विभूषण count=5
    विमर्श count=45
    विमानतल count=1
    विमानपत्तन count=2
    वियतनाम count=1
    वियनतियेन count=1
    विराम count=11
    विरार count=1
    विरुधनगर count=1
    विरोधी count=5
    विलंब count=9
    विलय count=6
    विलाप count=1
    विलास count=6
    विलासराव count=5
    विलियम count=1
    विलेज count=1
    विल्ज count=1
    विवाद count=75
    विविधीकरण count=1
    विशवविद्यालय count=1
    विशाखापट्टनम count=1
    विशाखापत्तनम count=1
    विशेषाधिकार count=5
    विश्लेषक count=3
    विश्वकर्मा count=2
    विश्वनाथ count=3
    विश्वभर count=1
    विश्वमोहन count=1
    विश्वासघात count=3
    विषाणु count=3
    विष्णुप्रयाग count=1
    विस्तार count=34
    विस्तारीकरण count=2
    विस्थापन count=1
    विस्फोट count=60
    विस्फोटक count=13
    विस्मय count=1
    विहार count=9
    विहिप count=15
    वी count=2
    वी. count=53
    वीआईपी count=3
    वीआरसी count=1
    वीएस count=1
    वीक count=6
    वीकशनम count=1
    वीजा count=25
    वीजोटो count=1
    वीटो count=4
    वीडियो count=10
    वीडीसीए count=1
    वीर count=2
    वीरप्पन count=5
    वीरभद्र count=2
    वीरवार count=1
    वीरू count=3
    वीरेंद्र count=9
    वीवीएस count=1
    वृंदावन count=1
    वृत्तांत count=1
    वृद्धाश्रम count=1
    वेंकटपथी count=1
    वेंकैया count=29
    वेंडेल count=1
    वेक्टर count=1
    वेग count=1
    वेटरेला count=1
    वेटिकन count=5
    वेणुगोपाल count=1
    वेतनमान count=2
    वेद count=1
    वेदर count=1
    वेदिनी count=1
    वेदो count=1
    वेन count=5
    वेनेजुएला count=2
    वेब count=2
    वेबर count=1
    वेल count=2
    वेलफेयर count=2
    वेलू count=3
    वेल्फेयर count=1
    वेव count=1
    वेसेल count=1
    वेस्ट count=3
    वैंकया count=1
    वैक्प्पा count=1
    वैक्यूम count=1
    वैट count=10
    वैद्यनाथन count=2
    वैभव count=4
    वैलियम count=1
    वैल्यू count=1
    वैश्य count=1
    वैश्वीकरण count=2
    वैस्टर्न count=1
    वॉच count=1
    वॉटर count=4
    वॉल्टडिजनी count=1
    वॉल्व count=1
    वोकेशनल count=1
    वोटर count=2
    वोल्कर count=24
    व्यय count=7
    व्यवधान count=2
    व्यवसाय count=5
    व्यवसायी count=5
    व्यवसायीकरण count=4
    व्याख्यान count=3
    व्यापक count=1
    व्यापर count=1
    व्यामोह count=1
    व्यावसायी count=1
    व्याह count=1
    व्यू count=1
    व्हाइट count=5
    व्हील count=4
    व्हेकिल lemma=व्हेकल count=1
    शंकररमन count=8
    शंकराचार्य count=30
    शंकाराचार्य count=2
    शंघाई count=1
    शंभु count=1
    शटल count=2
    शतक count=4
    शत्रुघ्न count=2
    शनि count=10
    शपथग्रहण count=1
    शफीकुर्रहमान count=1
    शबाब count=1
    शबीर count=3
    शब्बीर count=5
    शमशेर count=1
    शमीम count=2
    शयनयान count=1
    शयान count=3
    शरणगृह count=1
    शरणार्थी count=3
    शरद count=16
    शराबा count=3
    शराबे lemma=शराबा count=2
    शरीफ count=15
    शरीयत count=1
    शशांक count=4
    शशिकांत count=2
    शस्त्र count=1
    शहडोल count=1
    शहरकाजी count=3
    शहरयार count=3
    शहाबुद्दीन count=12
    शहीद count=2
    शांतनु count=7
    शांतिपुर count=1
    शाकिर count=2
    शाद count=1
    शाना count=1
    शामलाल count=3
    शामियाने lemma=शामियाना count=2
    शार्टसर्किट count=1
    शासक count=7
    शासनकाल count=3
    शास्त्र count=1
    शाह count=23
    शाहगंज count=2
    शाहजहाँ count=9
    शाहजेहन count=1
    शाहनवाज count=2
    शाहपुरिया count=1
    शाहबाज count=1
    शाहरुख count=1
    शाहिद count=6
    शाही count=7
    शिकंजा count=6
    शिकंजे lemma=शिकंजा count=1
    शिकागो count=2
    शिकायतकर्ता count=2
    शिकारा count=1
    शिक्षण count=13
    शिक्षाविद् count=1
    शिप count=4
    शिबू count=5
    शिया count=1
    शिराक count=2
    शिरोमणि count=4
    शिर्डी count=1
    शिलादान count=1
    शिलान्यास count=6
    शिलालेख count=4
    शिल्प count=3
    शिवकरन count=3
    शिवजी count=1
    शिवनाज count=1
    शिवपुरी count=1
    शिवराज count=35
    शिवरासन count=4
    शिवलाल count=1
    शिवलिंग count=10
    शिवशंकर count=2
    शिवसागर count=1
    शिवा count=1
    शिवाजी count=2
    शिवानंद count=3
    शिवालिक count=1
    शिशिर count=1
    शिशुपाल count=1
    शिष्टमंडल count=4
    शिष्टाचार count=2
    शीर्ष count=3
    शीशमहल count=1
    शीशराम count=2
    शुक्र count=8
    शुक्रिया count=2
    शुजात count=2
    शुभचिंतक count=2
    शुभारंभ count=5
    शुमार count=3
    शुरु count=3
    शुरू count=273
    शुल्क count=17
    शून्य count=3
    शून्यकाल count=1
    शॅपिंग count=6
    शेख count=28
    शेखर count=6
    शेखों count=2
    शेट्टी count=8
    शेड count=1
    शेन count=1
    शेरटन count=2
    शेरपाओ count=1
    शेराब count=1
    शेरे count=1
    शेल्का count=1
    शेष count=1
    शेषेंद्र count=1
    शॉलवाले count=1
    शो count=14
    शोएब count=1
    शोध count=15
    शोधन count=1
    शोबन count=1
    शोम count=3
    शोयची count=1
    शोरशराबे lemma=शोरशराबा count=2
    शोरूम count=1
    शोलाका count=2
    शोले lemma=शोला count=2
    शौकत count=23
    शौच count=1
    शौरी count=2
    शौर्य count=2
    श्यामपुकुर count=1
    श्रम count=18
    श्रममंत्री count=1
    श्रमायुक्त count=1
    श्रमिक count=13
    श्रवण count=1
    श्राइन count=3
    श्रीकृष्‍ण count=2
    श्रीगंगानगर count=1
    श्रीचंद count=1
    श्रीजी count=1
    श्रीधर count=20
    श्रीधरन count=2
    श्रीनगर count=30
    श्रीनारायण count=1
    श्रीनिवास count=4
    श्रीपेरुमबदूर count=1
    श्रीप्रकाश count=3
    श्रीबाबू count=10
    श्रीराम count=6
    श्रीरामपुर count=1
    श्रीवास्तव count=2
    श्रीसंत count=1
    श्रेय count=6
    श्रोएडर count=5
    शफ़ीक count=1
    षड़यन्त्र count=4
    षड्यंत्र count=5
    षड्यंत्रकारी count=1
    संकलन count=1
    संकल्प count=4
    संक्रमण count=4
    संक्षेप count=1
    संख्याबल count=1
    संगम count=2
    संगमरमर count=1
    संगरूर count=1
    संग्रह count=13
    संग्रहण count=1
    संग्राम count=1
    संचार count=18
    संचालन count=10
    संजीव count=3
    संज्ञान count=6
    संडे count=4
    संतुलन count=8
    संथान count=1
    संदर्भ count=14
    संधाला count=1
    संधाली count=2
    संधित count=1
    संन्यास count=4
    संपत count=1
    संपादकीय count=1
    संप्रग count=1
    संप्रदाय count=1
    संबध count=2
    संबल count=1
    संबोधन count=3
    संभाग count=1
    संयंत्र count=5
    संयम count=3
    संयोजक count=8
    संयोजकत्व count=1
    संरक्षक count=1
    संरक्षण count=14
    संवर्द्धन count=1
    संवर्द्धित count=1
    संवर्धन count=2
    संवर्धित count=1
    संवाददाता count=16
    संविधान count=45
    संवेदी count=1
    संशय count=2
    संशोधन count=29
    संसाधन count=49
    संस्करण count=3
    संस्कार count=17
    संस्थापक count=4
    संहार count=2
    सईद count=15
    सऊदी count=6
    सकरा count=2
    सकून count=2
    सखा count=1
    सखालिन count=1
    सगंठन count=1
    सगे lemma=सगा count=2
    सचदेव count=1
    सचिदानंदन count=1
    सचिवालय count=5
    सच्चर count=1
    सच्चा count=1
    सज्जाद count=1
    सज्जादानशीं count=1
    सड़कपति count=1
    सतपाल count=1
    सतबीर count=4
    सतवीर count=1
    सतुआ count=1
    सत्तापक्ष count=2
    सत्तू count=1
    सत्यतीर्थ count=1
    सत्यनारायण count=1
    सत्यपाल count=1
    सत्यप्रकाश count=1
    सत्यम count=1
    सत्यवान count=1
    सत्यवीर count=2
    सत्यव्रत count=1
    सत्याग्रह count=1
    सत्यानंद count=1
    सत्र count=71
    सथनुर count=1
    सदन count=77
    सदमे lemma=सदमा count=2
    सदर count=12
    सदा count=1
    सदाकाजू count=1
    सदानंद count=2
    सदाशिवाराव count=1
    सदुपयोग count=2
    सद्दाम count=14
    सद्दीक count=1
    सद्भाव count=1
    सन count=2
    सनसेट count=1
    सनी count=2
    सन् count=10
    सपरिवार count=1
    सपाटे lemma=सपाटा count=1
    सप्लायर count=1
    सफदरजंग count=2
    सफाया count=1
    सफॉग count=1
    सब count=20
    सबब count=4
    सबस्टेशन count=3
    सब्बरवाल count=10
    सभागार count=2
    सभापति count=4
    समग्र count=2
    समधी count=3
    समन्वय count=17
    समयानुसार count=1
    समर count=2
    समर्पण count=8
    समवन्य count=1
    समसपुर count=1
    समाँ count=1
    समाजवाद count=6
    समाजवादी count=19
    समादेश count=1
    समान count=2
    समापन count=9
    समालया count=1
    समावेश count=1
    समित count=5
    समी count=1
    समीकरण count=1
    समुराई count=1
    सम्मन count=3
    सम्मलेन count=1
    सर count=11
    सरगना count=5
    सरजारंग count=1
    सरन count=4
    सरना count=13
    सरबजीत count=26
    सरवर count=1
    सरवरी count=1
    सरसंघचालक count=2
    सरायघाट count=1
    सरायमी count=1
    सरेंगा count=1
    सरोज count=1
    सर्कल count=3
    सर्किट count=3
    सर्किल count=2
    सर्कुलर count=2
    सर्गियो count=1
    सर्जन count=1
    सर्टीफिकेट count=1
    सर्बिया count=1
    सर्व count=2
    सर्वर count=2
    सर्विलांस count=1
    सर्वे count=21
    सर्वेक्षण count=15
    सर्वेयर count=2
    सर्वोदय count=1
    सरफ़राज़ count=1
    सलबानी count=1
    सलवा count=1
    सलाहकार count=40
    सलाहाबाद count=1
    सलाहुद्दीन count=1
    सलिल count=1
    सलीके lemma=सलीका count=1
    सलेम count=20
    सलोन count=1
    सल्फर count=2
    सल्फेट count=1
    सल्वा count=1
    सवाई count=1
    सवार count=1
    सवालनामा count=1
    सशक्तिकरण count=2
    सशक्तीकरण count=1
    सशस्त्र count=6
    सस्ते lemma=सस्ता count=1
    सस्पेंशन count=1
    सह count=8
    सहकर्मी count=2
    सहजन count=1
    सहन count=1
    सहरसा count=4
    सहवाग count=10
    सहानी count=1
    सहारनपुर count=6
    सह्याद्री count=1
    साँची count=19
    सांगली count=1
    सांगा count=3
    सांडिआ count=2
    सांवत count=2
    साइंटिस्ट count=1
    साइट count=2
    साइबर count=6
    साइबेरिया count=1
    साईबाबा count=1
    साउथ count=4
    साऊथ count=1
    साक्षात्कार count=15
    साक्षी count=2
    साक्ष्य count=8
    सागीपोरा count=1
    सागूहंदामा count=1
    साजिद count=1
    साजिशकर्ता count=1
    साझा count=26
    साठगांठ count=1
    सादात count=1
    सादाफ count=1
    सानिध्य count=1
    साप्ताहिक count=3
    साफतौर count=1
    साफिन count=2
    साफ्टवेयर count=13
    साबके count=1
    साबरी count=1
    साम count=1
    सामंजस्य count=2
    सामरा count=1
    सामान्य count=7
    सामी count=1
    साम्राज्य count=1
    सायाजी count=1
    सारा count=2
    सारांश count=1
    सारिपुत्र count=1
    सारेगामा count=6
    सार्क count=7
    सालाकाटी count=3
    सालाकोट count=1
    सालिंस count=1
    साले lemma=साला count=1
    सालेह count=4
    साल्ट count=3
    सावंत count=1
    सावधान count=1
    साह lemma=सह count=2
    साहबा count=1
    साहिब count=16
    साहिबजादा count=1
    साहिबान count=1
    साहेब count=1
    सिंगापुर count=16
    सिंगे count=1
    सिंघ count=1
    सिंघवी count=1
    सिंडिकेट count=2
    सिंतबर count=1
    सिंध count=11
    सिंधिया count=5
    सिंधी count=1
    सिंबल count=1
    सिंहद्वार count=1
    सिंहराज count=1
    सिएटल count=2
    सिएन count=2
    सिओल count=1
    सिकंदर count=1
    सिकरिया count=2
    सिक्किम count=5
    सिक्ख count=7
    सिक्खी lemma=सिक्ख count=1
    सिट count=7
    सिडनी count=4
    सितोली count=1
    सिद्घांत count=2
    सिद्दकी count=1
    सिद्दीकी count=1
    सिद्दीपेट count=1
    सिद्धरमैया count=1
    सिद्धलिंगैया count=1
    सिद्धौर count=1
    सिनेमाघर count=1
    सिपाह count=1
    सिफारिशी count=1
    सिबसागर count=1
    सिबी count=1
    सिब्ते count=1
    सिब्बल count=6
    सिमंजुताक count=1
    सिमरनजीत count=1
    सिमरी count=1
    सिमलापाल count=1
    सिमेउलू count=2
    सियांपी count=8
    सियाचिन count=11
    सियालकोट count=1
    सियालदह count=2
    सियाल्दह count=1
    सियॅम्पी count=1
    सियोहर count=1
    सिरमौर count=2
    सिरवाला count=1
    सिरसा count=1
    सिरे lemma=सिरा count=12
    सिरोपा count=1
    सिल count=2
    सिलवियो count=1
    सिल्वर count=1
    सिल्वियो count=1
    सिवान count=4
    सिविल count=5
    सिस्टम count=11
    सी count=8
    सी. count=52
    सीआईआई count=2
    सीआरपीएफ count=16
    सीआरपीसी count=1
    सीईओ count=4
    सीईसीए count=3
    सीएम count=5
    सीएमएस count=1
    सीएमडी count=1
    सीएमपी count=11
    सीएलपी count=3
    सीएसआईआर count=6
    सीएसई count=1
    सीएसीपी count=5
    सीओ count=4
    सीकरी count=2
    सीक्रेट count=1
    सीक्वन count=1
    सीजन count=15
    सीजीएचएस count=2
    सीजेएम count=1
    सीजैडए count=1
    सीटू count=2
    सीडब्लूसी count=1
    सीडीआर count=1
    सीतापुर count=1
    सीतामढ़ी count=3
    सीताराम count=8
    सीनेट count=3
    सीनेटर count=1
    सीपीआई count=2
    सीपीएम count=5
    सीबीआई count=82
    सीबीएमएस count=2
    सीबीटी count=17
    सीमर count=1
    सीमांकन count=1
    सीमांत count=2
    सीरियल count=4
    सीवर count=1
    सीवरेज count=1
    सीवान count=3
    सीवीसी count=3
    सीवेज count=4
    सीहोर count=1
    सुंगन count=1
    सुंदर count=2
    सुंदरनगर count=2
    सुंदरलाल count=2
    सुंदर्शा count=1
    सुकरात count=1
    सुकुमार count=2
    सुखदेव count=2
    सुखधाम count=1
    सुखपाल count=1
    सुखबीर count=2
    सुखवीर count=1
    सुखोई count=2
    सुगम count=1
    सुगर count=1
    सुचेतगढ़ count=1
    सुजीत count=1
    सुतिंदरराजा count=1
    सुदम count=1
    सुदर्शन count=18
    सुदामा count=1
    सुदी count=1
    सुदूर count=1
    सुधाकर count=1
    सुधींद्र count=2
    सुनित count=1
    सुनीत count=4
    सुन्नी count=4
    सुपरस्टार count=3
    सुपौल count=1
    सुप्रीम count=79
    सुप्रीमकोर्ट count=3
    सुप्रीमो count=13
    सुबोदीप count=1
    सुब्रत count=1
    सुब्रमण्यम count=4
    सुब्रामण्यम count=1
    सुभाष count=12
    सुभाषचंद्र count=1
    सुमात्रा count=7
    सुमेधी count=1
    सुरक्षाकर्मी count=5
    सुरक्षातंत्र count=2
    सुरक्षाबल count=1
    सुरजीत count=12
    सुराग count=6
    सुराज count=1
    सुराना count=1
    सुरिंदर count=2
    सुरेंदर count=3
    सुरेंद्र count=7
    सुलतान count=1
    सुशांत count=1
    सुशासन count=7
    सुशील count=27
    सुस्ता count=1
    सूअर count=1
    सूखा count=3
    सूखे lemma=सूखा count=2
    सूचकांक count=5
    सूडान count=1
    सूत्र count=10
    सूत्रधार count=2
    सूत्रपात count=2
    सूफी count=1
    सूबे lemma=सूबा count=1
    सूरजपुर count=2
    सूरनकोट count=1
    सूर्यकांत count=1
    सूर्यकुंड count=2
    सूर्यदेव count=1
    सूर्या count=1
    सृजन count=3
    सेंकेण्ड्री count=1
    सेंट count=3
    सेंटर count=21
    सेंटीग्रेट count=3
    सेंटीग्रेड count=1
    सेंटीमीटर count=5
    सेंटॅरस count=1
    सेंटॉर count=14
    सेंटोसा count=1
    सेंट्रिक count=1
    सेंसर count=12
    सेंसेक्स count=12
    सेकेंड count=2
    सेकेंडरी count=2
    सेक्टर count=14
    सेक्युलर count=1
    सेक्रेटेरियट count=1
    सेक्रेट्री count=1
    सेक्शन count=10
    सेक्स count=9
    सेखों count=1
    सेट count=13
    सेटेलाइट count=6
    सेठूमल count=11
    सेतु count=1
    सेन count=14
    सेनफोर्ड count=1
    सेप्टिक count=1
    सेफ count=1
    सेमा count=2
    सेमिनार count=14
    सेमीनार count=3
    सेमोथरेस count=1
    सेरेना count=1
    सेल count=17
    सेलफोन count=1
    सेलाइन count=1
    सेल्फ count=1
    सेल्यिसस count=1
    सेल्वम count=1
    सेल्सियस count=24
    सेवन count=5
    सेविंग count=1
    सेशन count=1
    सेसना count=1
    सेहरा count=2
    सैंपल count=3
    सैदपुर count=1
    सैन count=2
    सैन्यकरण count=2
    सैफई count=2
    सैफुद्दीन count=2
    सैफुल्ला count=1
    सैम count=2
    सैयद count=7
    सैयदां count=1
    सैयाफ count=2
    सैय्यद count=1
    सैलाब count=1
    सॉलीसिटर count=3
    सोची count=1
    सोज count=2
    सोनभद्र count=1
    सोनाचुर count=1
    सोनाचूर count=1
    सोनीपत count=7
    सोनौल्ला count=1
    सोपोर count=7
    सोमनाथ count=10
    सोलंकी count=5
    सोलंग count=4
    सोलंगनाला count=3
    सोलांग count=2
    सोली count=1
    सोवियत count=1
    सोशलिस्ट count=1
    सोहना count=1
    सोहराबुद्दीन count=1
    सोहार्द्र lemma=सोहार्द count=1
    सोहेल count=6
    सौंध count=5
    सौम्य count=1
    सौरबाठी count=1
    सौरमंडल count=7
    सौरव count=18
    सौहार्द count=5
    स्काई count=1
    स्कार्पियो count=1
    स्कार्फ count=2
    स्कीयर count=1
    स्कॅब count=1
    स्केल count=4
    स्कैल्टन count=3
    स्कॉटलैंड count=6
    स्कॉब count=1
    स्कोर count=14
    स्क्रैप count=4
    स्क्रॉल count=1
    स्क्वायड count=1
    स्क्वॉयर count=2
    स्टडी count=1
    स्टडीज lemma=स्टडी count=3
    स्टाइल count=1
    स्टापेज count=1
    स्टाफ count=13
    स्टाम्प count=1
    स्टार count=19
    स्टारडस्ट count=3
    स्टिंग count=2
    स्टीकर count=10
    स्टील count=28
    स्टील्थ count=1
    स्टीवर्ट count=1
    स्टीफ़न count=1
    स्टूडियो count=9
    स्टे count=5
    स्टेज count=2
    स्टेट count=3
    स्टेटमेंट count=2
    स्टेटस count=2
    स्टेनली count=1
    स्टेरॉयड count=1
    स्टेलर count=2
    स्टैंड count=8
    स्टैंडिंग count=1
    स्टॉक count=19
    स्टॉप count=2
    स्टोर count=3
    स्ट्रकचर count=1
    स्ट्रा count=1
    स्ट्राइकर count=1
    स्ट्रॅ count=1
    स्ट्रेचर count=1
    स्तूप count=7
    स्त्रोत count=1
    स्थगन count=1
    स्थगनादेश count=4
    स्थल count=23
    स्थापत्य count=7
    स्थायित्व count=1
    स्थायी count=1
    स्पर्श count=1
    स्पष्टीकरण count=10
    स्पिनर count=2
    स्पीकर count=15
    स्पीडो count=2
    स्पेन count=1
    स्पेशलिस्ट count=1
    स्पेस count=12
    स्पेसक्राफ्ट count=1
    स्पॉट count=1
    स्मरण count=1
    स्माइल count=2
    स्मारक count=7
    स्मिथ count=1
    स्युदरलैंड count=1
    स्योराई count=1
    स्रोत count=7
    स्लीपर count=1
    स्लैम count=1
    स्वंयसेवक count=1
    स्वदेश count=4
    स्वदेशी count=1
    स्वयं count=2
    स्वयंभू count=1
    स्वयंसेवक count=5
    स्वरूप count=21
    स्वर्ण count=6
    स्वर्णजीत count=1
    स्वशासन count=2
    स्वाभिमान count=1
    स्वामित्व count=4
    स्वामिभान count=1
    स्वामीनाथन count=2
    स्वार्थ count=5
    स्वास्थ count=1
    स्विट्जरलैंड count=3
    स्वीकार count=75
    स्वीडन count=4
    स्वीपर count=1
    स्‍तंभ count=16
    स्‍पोर्टस lemma=स्पोर्ट count=2
    हँसमुख count=1
    हंट count=2
    हंडिया count=1
    हंदवाड़ा count=4
    हंसराज count=4
    हंसुभाई count=1
    हजरत count=3
    हत्थे lemma=हत्था count=1
    हत्फ count=1
    हत्याकांड count=15
    हथनीकुंड count=1
    हनन count=4
    हनफी count=1
    हनीमून count=1
    हनोवर count=1
    हफीज़ count=2
    हब count=2
    हबीब count=1
    हबीबुद्दीन count=1
    हबीबुल्लाह count=1
    हमदर्द count=1
    हमलावर count=11
    हमसफर count=1
    हमाम count=2
    हमीद count=4
    हमीर count=2
    हमीरपुर count=1
    हयात count=5
    हरकिशन count=6
    हरगोविंद count=2
    हरचंदपुर count=1
    हरजाने lemma=हरजाना count=1
    हरजीत count=1
    हरदोई count=1
    हरनाम count=1
    हरभजन count=8
    हरम count=1
    हरमोहिंदर count=2
    हरवाह count=1
    हरिकेश count=2
    हरिन्दर count=1
    हरिप्रसाद count=1
    हरिया count=1
    हरिश count=1
    हरिहर count=1
    हरिहरबाबू count=1
    हरीकेन count=1
    हरेकृष्णा count=1
    हरेराम count=1
    हर्ज count=2
    हर्जाने lemma=हर्जाना count=1
    हर्टज count=1
    हर्टस count=3
    हर्ट्ज count=1
    हर्पर count=1
    हर्षवर्धन count=1
    हर्षवर्मन count=1
    हलके lemma=हलका count=2
    हलदर count=1
    हलफनामा count=18
    हलफनामे lemma=हलफनामा count=15
    हल्के lemma=हल्का count=1
    हवन count=2
    हवाईअड्डे lemma=हवाईअड्डा count=1
    हवाला count=14
    हवाले count=10
    हवास count=1
    हव्वा count=1
    हसन count=3
    हसुभाई count=1
    हस्तक्षेप count=17
    हस्तांतरण count=9
    हाँ count=5
    हांसी count=2
    हाइडल count=2
    हाइड्रो count=1
    हाइड्रोकार्बन count=1
    हाईकमान count=11
    हाईकोर्ट count=84
    हाईवे count=2
    हाईस्कूल count=3
    हाउस count=27
    हाउसिंग count=2
    हाऊस count=2
    हाओलाम count=1
    हाजन count=1
    हाजम count=1
    हाजी count=2
    हाथरस count=2
    हाफिज count=1
    हाय count=2
    हायर count=1
    हारून count=1
    हार्ट count=3
    हार्डवेयर count=1
    हार्बर count=1
    हालचाल count=2
    हालात count=42
    हावड़ा count=7
    हाशिए lemma=हाशिया count=1
    हासन count=2
    हाहाकार count=2
    हिंडन count=1
    हिंडोला count=1
    हिंद count=5
    हिंदुत्व count=8
    हिजबुल count=11
    हिज्ब count=1
    हिज्बुल count=1
    हिट count=2
    हिटलर count=2
    हित count=22
    हितल count=1
    हितैषी count=1
    हिदायतनामा count=9
    हिदायतनामे lemma=हिदायतनामा count=3
    हिमपात count=2
    हिमस्खलन count=1
    हिमाचल count=26
    हिमाल count=3
    हिल count=5
    हिसार count=8
    हिस्ट्री count=1
    हीरक count=1
    हीरो count=6
    हुक्केरी count=1
    हुक्मनामा count=1
    हुक्मनामे lemma=हुक्मनामा count=4
    हुजूम count=1
    हुडको count=2
    हुड्डा count=12
    हुनर count=2
    हुमांयू count=3
    हुमायूं count=2
    हुर्यित count=4
    हुसैन count=43
    हुसैनीवाला count=2
    हूयजेंस count=1
    हृदयरोगी count=1
    हृदयालय count=1
    हृदयेश lemma=हृदयश count=1
    हेक्टेअर count=1
    हेक्टेयर count=5
    हेग count=2
    हेड count=2
    हेडगेवार count=2
    हेडर count=1
    हेनरी count=1
    हेमंत count=1
    हेमकुंठ count=1
    हेमकुंड count=1
    हेमेंद्र count=1
    हेयजो count=1
    हेरफेर count=3
    हेरिटेज count=1
    हेलियोडोरस count=1
    हेलीकॅप्टर count=2
    हेलीपैड count=1
    हेलो count=2
    हेल्थ count=1
    हेल्थकेयर count=1
    हैंगर count=1
    हैंडीक्राफ्ट count=2
    हैक्टेयर count=1
    हैड count=1
    हैदर count=2
    हैबिटैट count=2
    हैरिटेज count=1
    हैलीकॉप्टर count=1
    हॉंगकॉंग count=6
    हॉलसर count=1
    हॉलीवुड count=2
    हॉलैंड count=3
    हॉस्पिटल count=7
    होंडूरन count=1
    होडल count=6
    होदलया count=1
    होनिंग्सवेग count=1
    होप count=3
    होम count=6
    होमवे count=1
    होम्यो count=1
    होर्डिंग lemma=होडॅग count=2
    होलनसिंपुरा count=1
    होलोग्राम count=2
    होल्डर्स count=1
    होवित्जर count=1
    होशंगशाह count=1
    होशो lemma=होश count=1
    होश्यार count=1
    होसमट count=1
    होस्केटे count=1
    होहल्ला count=1
    हौंडा count=1
    हौजखास count=1
    हौवा count=1
    ह्यूगो count=1
    ह्यूमन count=1
    ह्यूस्टन count=1
    हड़कंप count=2
    हड़प count=2
    क़तर count=2
    क़ादरी count=1
    क़ादिर count=2
    ज़येद count=1
    ज़िलावार count=1
    फ़िरोज़ count=2
    फ़ॉग count=1
    १५ए count=1
    २४वें lemma=२४वाँ count=1
    ३६वें lemma=३६वाँ count=2

forms n number=pl
    करोड़ों lemma=करोड count=3
    कश्मीरी count=1
    जायरीनों lemma=जायरीन count=2
    दोनों lemma=दो count=59
    पाँचों lemma=पाँच count=1
    रेलयात्रियों lemma=रेलयात्री count=2

forms n number=sg
    अंजान count=2
    अंबानी count=36
    अंसारी count=6
    अगरकर count=2
    अग्निहोत्री count=2
    अठावले count=2
    अनपढ़ count=1
    अन्नू count=1
    अब्रामोविक count=1
    अरोड़ा count=2
    अर्नेजा count=1
    अलावी count=7
    असलम count=2
    अहलुवालिया count=1
    आडवाणी count=127
    आदतन count=1
    आपटे count=1
    आप्टे count=1
    आवैसी count=1
    आहलूवालिया count=4
    इंचार्ज count=2
    इंद्रजीत count=4
    इवानोविक count=1
    इस्सर count=1
    ईरानी count=1
    उधास count=2
    उपाध्याय count=7
    उस्मानी count=1
    एक count=39
    एजी count=1
    ओलारु count=1
    ओवैसी count=2
    कंग count=2
    कपाड़िया count=2
    कमारडा count=1
    करंदीकर count=1
    करात count=6
    कश्यप count=4
    कसूरी count=18
    कहलां count=1
    कांपुरू count=1
    कादिरगमार count=1
    कामदार count=1
    किलिमो count=1
    कीर्ति count=1
    कुंबले count=2
    कुमारतंग count=1
    कुमारतुंग count=4
    कुमारतुंगा count=1
    कुरील count=1
    कुलकर्णी count=3
    कुलास्ते count=1
    कुशवाहा count=1
    कृष्णमूर्ति count=1
    केयोदे count=2
    कैली count=1
    कॉलिंस count=3
    कोइराला count=5
    कोहली count=2
    कौल count=5
    क्वात्रा count=1
    खंडेलवाल count=1
    खपलांग count=1
    खरगे count=1
    खरे lemma=खरा count=2
    खुराना count=21
    खेर count=15
    खोखर count=15
    गंगवार count=1
    गब्र्याल count=1
    गहलोत count=3
    गाधवी count=1
    गावित count=1
    गिलानी count=14
    गुंजयाल count=1
    गेट्स count=2
    गोंसाल्वेस count=1
    गोगोई count=7
    गोयनका count=3
    गोयल count=9
    गोलवलकर count=2
    गोवित्रीकर count=1
    गोस्वामी count=16
    ग्रिफ़िन count=1
    घोष count=2
    चंद्रा count=3
    चटर्जी count=22
    चड्डा count=1
    चड्ढा count=1
    चतुर्वेदी count=9
    चलमेश्वर count=1
    चार count=6
    चिन्ना count=1
    चोपड़ा count=4
    चौटाला count=2
    चौहान count=12
    छह count=9
    जकारिया count=1
    जटानिया count=1
    जटिया count=1
    जडेजा count=4
    जब्बार count=2
    जहांगीर count=8
    जाखड़ count=1
    जायसवाल count=10
    जिंटा count=1
    जिंदल count=2
    जिलानी count=2
    जेटली count=17
    जेठमलानी count=2
    जोगी count=6
    ज्योति count=5
    झा count=3
    टंडन count=3
    टप्पन count=1
    टाइटलर count=1
    टाईटलर count=1
    टिकैत count=9
    टैगोर count=5
    टोलिया count=2
    ठक्कर count=3
    ठाकरे count=14
    ढसाल count=2
    ढींढसा count=2
    ढोलकिया count=6
    तहलियानी count=3
    तहिलयानी count=1
    तारीगामी count=7
    तावड़े count=1
    तीन count=6
    तोगड़िया count=11
    त्यागी count=4
    त्रिवेदी count=2
    थिप्से count=2
    थॉमस count=2
    दत्त count=17
    दरदा count=4
    दस count=5
    दीक्षित count=13
    दुग्गल count=11
    दुबे count=2
    देऊबा count=1
    देखमुख count=1
    देथा count=2
    देवगन count=2
    देवड़ा count=6
    दो count=12
    धोनी count=13
    नचिप्पन count=1
    नटराजन count=4
    नरुला count=4
    नर्वेकर count=1
    नांबियार count=3
    नाइक count=2
    नाओलेकर count=1
    नानावटी count=6
    नाबालिग count=1
    नायडू count=33
    नावलेकर count=1
    निकम count=5
    नून count=2
    नेगी count=1
    नैयर count=8
    नोगुची count=1
    नौ count=4
    पंत count=1
    पचौरी count=3
    परमार count=3
    पराशर count=3
    पवार count=25
    पसायत count=4
    पांटा count=1
    पांडा count=2
    पांडेय count=11
    पाटनी count=1
    पाटिल count=61
    पारिख count=4
    पारेख count=2
    पासवान count=73
    पुतिन count=8
    पुरी count=3
    पैकर count=6
    फनॅडिस count=4
    फलनीकर count=1
    फागुनी count=1
    फातमी count=2
    फोतेदार count=1
    बंसल count=10
    बच्चन count=13
    बट्ट count=2
    बत्रा count=2
    बब्बर count=16
    बर्धन count=4
    बसु count=12
    बहल count=2
    बहुगुणा count=1
    बागरी count=1
    बाजवा count=2
    बारू count=6
    बालकृष्णन count=1
    बालासुब्रह्मण्यन count=2
    बालासुब्रह्मण्यम count=2
    बावकर count=1
    बासवान count=3
    बिट्टा count=2
    बिशनोई count=1
    बिष्ट count=1
    बिसेन count=1
    बुलेदी count=3
    बेदी count=5
    बेबी count=2
    बैजल count=1
    बैनर्जी count=2
    ब्रेमर count=9
    भंडारकर count=5
    भंडारी count=1
    भट count=1
    भटनागर count=4
    भट्ट count=11
    भट्ठल count=20
    भल्ला count=2
    भाटिया count=4
    भानू count=1
    भारद्वाज count=9
    भार्गव count=5
    भावकर count=1
    भौर count=2
    मंगला count=3
    मंगेशकर count=5
    मंहता count=1
    मजूमदार count=2
    मथेरानी count=12
    मदान count=1
    मरांडी count=3
    मलहोत्रा count=1
    मल्होत्रा count=16
    मसीह count=3
    महंता count=3
    महापात्रा count=2
    महेश्वरी count=3
    माकन count=1
    मातोंडकर count=1
    मानेन count=1
    मालवीय count=1
    माहेश्वरी count=2
    मित्तल count=22
    मित्रा count=1
    मिथिलेश count=1
    मिर्जा count=4
    मिश्र count=12
    मीणा count=8
    मुंडा count=2
    मुंडे lemma=मुंडा count=3
    मुखर्जी count=47
    मुदगल count=2
    मुलाटोनू count=5
    मुलाना count=1
    मूनसिंघे count=1
    मेमन count=3
    मेहंदीरत्ता count=2
    मेहरा count=3
    मेहरोत्रा count=1
    मैकार्थर count=1
    मैनाली count=1
    मैरी count=1
    मोदी count=48
    मोरारका count=1
    मोहंती count=4
    यंग count=1
    याज्ञनिक count=1
    येचुरी count=13
    रम्सफील्ड count=2
    रवींद्रन count=2
    राठी count=7
    राठौर count=3
    राणे count=3
    राव count=65
    रावत count=3
    रियो count=1
    रेजाई count=1
    रेवाल count=1
    रैना count=7
    रोहतगी count=1
    ललवानी count=1
    लांबा count=1
    लादेन count=12
    लालवानी count=1
    लाहोटी count=11
    लिखित count=1
    लीनबैक count=1
    लॅरेंस count=1
    लेंटाज count=1
    वरियावा count=2
    वर्द्घन count=1
    वर्द्धन count=2
    वाइदिसोवा count=1
    वाजपेयी count=77
    वाट्सन count=1
    वाडिया count=4
    वासनिक count=1
    वाहनवटी count=7
    विरमानी count=1
    विलियम्स count=2
    वोरा count=4
    वोहरा count=7
    व्यास count=7
    शत्तार count=1
    शारापोवा count=1
    शास्त्री count=3
    शिंदे count=4
    शेखावत count=7
    श्यामा count=3
    श्रीकुमार count=7
    संगकारा count=1
    संगमा count=10
    संघवी count=3
    संधू count=1
    सबरवाल count=1
    समुद्री count=1
    सहगल count=4
    सहाय count=2
    सांगवान count=1
    सान्याल count=1
    साल्वे count=1
    सावरकर count=1
    साहनी count=2
    साहा count=1
    सिंगला count=1
    सिंघल count=3
    सिंहा count=2
    सिद्दिकी count=4
    सिद्धू count=2
    सिन्हा count=44
    सिरोही count=2
    सीतलवाड़ count=7
    सीबीएसई count=3
    सुब्रमण्यन count=3
    सुब्रह्मण्यम count=1
    सुब्रह्मण्यम् count=1
    सुमाथिपाला count=2
    सुरजेवाला count=3
    सूरी count=1
    सेठी count=3
    सैनी count=5
    सैम्बी count=1
    सोनी count=13
    सोफी count=1
    सोबती count=1
    सोराबजी count=1
    सोरेन count=5
    सोढ़ी count=1
    सौंधी count=1
    स्वराज count=13
    हंगल count=2
    हिंदुजा count=1
    हिंदूजा count=1
    हुडा count=2
    हेगड़े count=2
    हेपतुल्ला count=1
    हॉवर्ड count=2

forms n suffix=00 gender=m number=sg
    आरकेपुरम count=1
    कोटद्वार count=3
    पौड़ी count=2
    मध्य count=1
    मूक count=1
    रासाचार्य count=1

forms n suffix=ओ
    रोको lemma=रोक count=1

forms n suffix=ओ gender=m number=sg
    चलो lemma=चल count=1
    सुप्रीमो count=1

forms n suffix=ओ number=sg
    बताओ lemma=बता count=3

forms n suffix=गा gender=m number=pl
    जाएगें lemma=जा count=1

forms n suffix=गा gender=m number=sg
    बनेगा lemma=बन count=1

forms n suffix=जी gender=f number=sg
    अम्माजी lemma=अम्मा count=2

forms n suffix=जी gender=m number=sg
    आदिनाथजी count=1
    दमादजी lemma=दमाद count=6
    ब्रह्माजी count=1
    शिवजी lemma=शिव count=2

forms n suffix=ड्
    रिटायर्ड count=1

forms n suffix=ता gender=m number=sg
    चाहता lemma=चाह count=1

forms n suffix=श्री gender=m number=sg
    ताऊश्री lemma=ताऊ count=2

forms neg
    नही count=2
    नो count=2
    बगैर count=4
    बिना count=6

forms nst gender=f number=sg
    पहल count=1

forms nst gender=m number=sg
    अगल count=1
    आमने count=3
    आस count=13
    आड़े count=1
    इधर count=14
    इर्द count=1
    उधर count=17
    करीब count=15
    गिर्द count=1
    गैलयां count=1
    दराज count=1
    परे count=1
    पूर्व count=58
    बगल count=2
    बीचोंबीच count=1
    मध्य count=8
    संग count=1
    समक्ष count=40
    सुदूर count=1

forms num
    इक्का count=1
    करोड़ो lemma=करोड़ count=1
    खरब count=1
    चौथाई count=1
    तिहाई count=4
    दुक्का count=1
    द्वि count=1
    पच्चास count=1
    पैंतालिस count=1
    पैंतिस count=1
    बिलियन count=1
    वन count=2
    सहस्त्र count=1

forms num gender=m number=sg
    आधा count=1
    आधे lemma=आधा count=1

forms num number=pl
    अरबों lemma=अरब count=2
    करोंड़ों lemma=करोंड़ count=1
    चौबीसों lemma=चौबीस count=1
    छहों lemma=छह count=3
    दसियों lemma=दस count=1

forms pn
    जोकि count=2
    तम count=1
    परस्पर count=2
    यूं count=1
    वैसे count=14

forms pn gender=f number=sg
    ऐसी lemma=ऐसा count=4

forms pn gender=m number=sg
    इतना count=2
    एक count=39
    ऐसा count=94
    ऐसे lemma=ऐसा count=49
    जैसे lemma=जैसा count=3
    दूसरे lemma=दूसरा count=39

forms pn number=pl
    उन्ही lemma=वह count=1

forms pn number=sg
    मन्नै count=1
    मै count=2
    स्वतः count=1

forms pn suffix=जी number=sg
    क्योंजी lemma=क्यों count=1

forms pn suffix=ने number=sg
    उन्होनें lemma=वह count=1
    मैने lemma=मै count=3

forms psp
    अंतर्गत count=7
    अंर्तगत count=1
    अतंर्गत count=1
    अतिरिक्त count=6
    अधीन count=5
    अनुकूल count=2
    अनुरूप count=11
    उलट count=4
    चलते count=57
    तले count=2
    नाते count=7
    परिणामस्वरूप count=7
    परे count=2
    फलस्वरूप count=2
    बकौल count=9
    बजाए count=7
    बतौर count=16
    बदौलत count=2
    बनाम count=1
    बराबर count=7
    बाबत count=15
    मद्देजनर count=1
    मद्देनजर count=47
    माफिक count=1
    मार्फत count=1
    योग्य count=1
    लायक count=6
    लेकर count=24
    विपरीत count=2
    विरूद्ध count=1
    विरोधस्वरूप count=1
    संबंधी count=9
    संबधी count=1
    समान count=14
    समानांतर count=1
    सिलसिले count=1
    हेतु count=1

forms psp gender=f
    अपेक्षा count=4
    जगह count=10
    तर्ज count=1
    हैसियत count=1

forms psp gender=f number=sg
    सरीखी lemma=सरीखा count=2
    सी lemma=सा count=3

forms psp gender=m
    आधार count=5
    एवज count=4
    तत्वावधान count=1
    तौर count=27
    बल count=2
    बहाने lemma=बहाना count=3
    बूते count=2
    रुप count=1
    लिहाज count=2
    वक्त count=14
    विरोध count=3
    संबंध count=31
    समय count=65
    सौजन्य count=1
    स्वरूप count=2
    हवाले lemma=हवाला count=12
    हिसाब count=3

forms psp gender=m number=pl
    वालों lemma=वाला count=52
    सरीखे lemma=सरीखा count=1

forms psp gender=m number=sg
    पश्चात count=1
    मे lemma=मा count=1
    समक्ष count=1
    सरीखा count=1
    सा count=1

forms punc
    -JOIN lemma=- count=104

forms qf
    अति count=2
    अधिकतर count=2
    अनगिनत count=1
    एकाध count=1
    और count=134
    कतिपय count=1
    कहीं count=1
    कुछेक count=1
    कुल count=45
    खूब count=6
    गुना count=1
    जरा count=3
    डबल count=1
    ढेर count=3
    तनिक count=5
    तमाम count=33
    पर्याप्त count=4
    पौन count=1
    बेहद count=2
    समस्त count=1
    हाफ count=1

forms qf gender=f number=sg
    आधी lemma=आधा count=5
    खासी lemma=खासा count=1
    दोगुनी lemma=दोगुना count=1
    दोहरी lemma=दोहरा count=1

forms qf gender=m number=pl
    तिगुने lemma=तिगुना count=1
    दोगुने lemma=दोगुना count=2

forms qf gender=m number=sg
    आधा count=18
    आधे lemma=आधा count=11

forms qf number=pl
    अनेकों lemma=अनेक count=1
    ढेरों lemma=ढेर count=1

forms rp
    अमूमन count=2
    आदि count=55
    इत्यादि count=1
    उर्फ count=20
    ए count=1
    एकमात्र count=1
    औसतन count=1
    करीब count=137
    कि count=32
    केवल count=51
    चाहे count=1
    जरा count=3
    जैसा count=1
    जैसे count=5
    ठीक count=14
    तकरीबन count=18
    तत्काल count=4
    तुंरत count=1
    तुरंत count=11
    न count=20
    ना count=19
    प्रति count=40
    फिर count=24
    फौरन count=4
    बगैर count=26
    बस count=17
    बिना count=49
    बी count=2
    बे count=1
    भला count=3
    भले lemma=भला count=5
    भी... count=1
    महज count=16
    महोदय count=1
    मात्र count=16
    लगभग count=78
    वगैरह count=3
    वाया count=1
    वैसे lemma=वैसा count=1
    साहब count=5
    सिर्फ count=76
    सिवा count=1
    से count=99

forms rp gender=m number=sg
    गुना count=5

forms sub
    अतः count=2
    अन्यथा count=1
    अर्थात count=2
    अलबत्ता count=11
    जैसे count=3
    बशर्ते count=1
    बहरहाल count=47
    यानि count=19
    यानी count=8
    लिहाजा count=8

forms sub number=sg
    जैसा count=1

forms v suffix=0
    उघाड़ count=1
    तड़प् count=1
    तान count=1
    तोड़मरोड़ count=1
    भांज count=1
    मढ count=1
    रेत count=2

forms v suffix=0 gender=f number=sg
    चरमरा count=4
    छुट count=1
    तलाश count=4
    मुकर count=8
    साध count=6
    हथिया count=1

forms v suffix=0 gender=m number=pl
    जोह count=1
    दुत्कार count=1
    बीजे lemma=बीजा count=2
    मोह count=3
    रिझा count=1

forms v suffix=0 gender=m number=sg
    अजमा count=1
    खटक count=3
    गहरा count=2
    छुपा count=2
    टल count=5
    तिलमिला count=1
    लतिया count=1

forms v suffix=0 number=pl
    थर्रा count=2
    नवाज़ count=1
    फटक count=1
    समा count=1

forms v suffix=0 number=sg
    अड़ count=1
    आन count=1
    उगलवा lemma=उगल count=1
    कंपकंपा count=1
    चटा count=1
    छुप count=1
    दहल count=1
    धकिया count=1
    धर count=1
    पिछड़ count=2

forms v suffix=एं number=sg
    खाय lemma=खा count=1

forms v suffix=ओ number=sg
    पिओ lemma=पी count=1
    पीओ lemma=पी count=1

forms v suffix=कर
    अड़कर lemma=अड़ count=1
    उलटपुलटकर lemma=उलटपुलट count=1
    जानबूझकर lemma=जानबूझ count=1
    डटकर lemma=डट count=1
    तनकर lemma=तन count=1
    बैठाकर lemma=बैठा count=1
    भांजकर lemma=भांज count=1
    लुढ़कर count=1
    सटकर lemma=सट count=1

forms v suffix=गा gender=f number=pl
    होगीं lemma=हो count=1

forms v suffix=गा gender=f number=sg
    करुंगी lemma=कर count=1
    जीऊंगी lemma=जी count=1
    जीतेंगीं lemma=जीत count=1
    भुनाएगी lemma=भुना count=1

forms v suffix=गा gender=m number=pl
    आयेगें lemma=आ count=1
    कराएगें lemma=करा count=1
    करेगें lemma=कर count=1
    दहलेंगे lemma=दहल count=1
    देगें lemma=दे count=1
    बीजेंगे lemma=बीज count=1
    लेंगें lemma=ले count=1

forms v suffix=गा gender=m number=sg
    काटेगें lemma=काट count=1
    समझेगें lemma=समझ count=1

forms v suffix=ता
    थिरकते lemma=थिरक count=1
    पोछते lemma=पोछ count=1
    लिखित lemma=लिख count=6

forms v suffix=ता gender=f number=sg
    पिटती lemma=पिट count=1
    सटती lemma=सट count=1

forms v suffix=ता gender=m number=pl
    उगलते lemma=उगल count=1
    तलाशते lemma=तलाश count=1
    फिरते lemma=फिर count=1

forms v suffix=ता gender=m number=sg
    कतराता lemma=कतरा count=1
    गिनाते lemma=गिना count=2
    झुठलाते lemma=झुठला count=2
    धड़धड़ाता lemma=धड़धड़ा count=1
    मनवाते lemma=मनवा count=1
    साधते lemma=साध count=4
    सेकते lemma=सेक count=1
    स्वीकारते lemma=स्वीकार count=1

forms v suffix=ता number=sg
    छटते lemma=छट count=1

forms v suffix=था gender=f number=sg
    थीः lemma=थाः count=1

forms v suffix=ना
    उबारने lemma=उबार count=1
    कबूलने lemma=कबूल count=1
    कुरेदने lemma=कुरेद count=2
    खड़कने lemma=खड़क count=1
    गवाने lemma=गवा count=1
    गिनाने lemma=गिना count=1
    पंहुचने lemma=पंहुच count=1
    बरपाना lemma=बरपा count=1
    बैठाने lemma=बैठा count=2
    ब्याहने lemma=ब्याह count=1
    मुकरने lemma=मुकर count=2
    रूकने lemma=रूक count=1
    लीलने lemma=लील count=2
    साधने lemma=साध count=4
    हथियाना lemma=हथिया count=1
    हथियाने lemma=हथिया count=1

forms v suffix=ना gender=f number=sg
    गवांनी lemma=गवाँ count=1
    मोहने lemma=मोह count=1

forms v suffix=ना gender=m
    छंटने lemma=छंट count=1

forms v suffix=ना gender=m number=sg
    भुगतना lemma=भुगत count=1
    भुनाना lemma=भुना count=1

forms v suffix=ना number=pl
    तरेरने lemma=तरेर count=1
    पिछड़ने lemma=पिछड count=1
    लुटाने lemma=लुटा count=1

forms v suffix=ना number=sg
    खिंचवाणा lemma=खिंचवा count=1
    छुपाने lemma=छुपा count=5
    जिताने lemma=जिता count=1
    झुठलाने lemma=झुठला count=1
    टलने lemma=टल count=1
    ढूढने lemma=ढूढ count=1
    तलाशने lemma=तलाश count=3
    निबटने lemma=निबट count=2
    निबटाने lemma=निबटा count=1
    बंटाने lemma=बंटा count=1
    भुनाने lemma=भुना count=3
    मापने lemma=माप count=1
    मढ़ने lemma=मढ count=1
    रमने lemma=रम count=1
    वीनने lemma=वीन count=1

forms v suffix=ना_वाला gender=f
    होनेवाली lemma=हो count=2

forms v suffix=ना_वाला gender=m number=pl
    देनेवाले lemma=दे count=1

forms v suffix=या
    छुपाए lemma=छुपा count=1

forms v suffix=या gender=f
    तलाशी lemma=तलाश count=1

forms v suffix=या gender=f number=pl
    तनी lemma=तन count=1
    फिल्माईं lemma=फिल्म count=1

forms v suffix=या gender=f number=sg
    अड़ी lemma=अड count=2
    उधेड़ी lemma=उधेड count=1
    कढ़ी lemma=कढ count=1
    खीचीं lemma=खीच count=1
    छुपी lemma=छुप count=1
    दहली lemma=दहल count=1
    धुँधला count=1
    पंहुची lemma=पंहुच count=1
    पिछड़ी lemma=पिछड count=1
    मापी lemma=माप count=1
    रटाई lemma=रटा count=1
    सटी lemma=सट count=1
    सधी lemma=सध count=1

forms v suffix=या gender=m
    बैठाया lemma=बैठा count=2

forms v suffix=या gender=m number=pl
    अटे lemma=अट count=1
    खिसियाये lemma=खिसिया count=1
    खड़े lemma=खड़ा count=1
    गिनाए lemma=गिना count=3
    गुस्साए lemma=गुस्सा count=8
    चटकाए lemma=चटका count=2
    छुपे lemma=छुप count=1
    जन्में lemma=जन्मा count=1
    ढूढें lemma=ढूढ count=1
    तुले lemma=तुल count=3
    बिफरे lemma=बिफर count=1
    साधे lemma=साध count=1
    सिहरा lemma=सिहर count=1
    हुए... lemma=हो count=1

forms v suffix=या gender=m number=sg
    अड़े lemma=अड count=3
    अलापा lemma=अलाप count=2
    अड़ा lemma=अड़ count=2
    उकेरा lemma=उकेर count=1
    कढ़े lemma=कढ़ा count=1
    गवाया lemma=गवा count=1
    चेताया lemma=चेता count=3
    छिला lemma=छिल count=2
    छूआ lemma=छू count=1
    टंगा lemma=टंग count=1
    डटे lemma=डट count=2
    तरेरे lemma=तरेर count=1
    तलाशा lemma=तलाश count=2
    ताने lemma=तान count=1
    दुखा lemma=दुख count=1
    धरे lemma=धर count=1
    नवाजा lemma=नवाज count=5
    फटका lemma=फटक count=1
    फिल्‍माया lemma=फिल्‍मा count=1
    बरपाया lemma=बरपा count=1
    भराया lemma=भरा count=1
    मंजे lemma=मंझे count=1
    रूका lemma=रूक count=1
    सटा lemma=सट count=1
    सटे lemma=सट count=5
    सधे lemma=सध count=1
    समाए lemma=समा count=1
    समाया lemma=समा count=1
    साधा lemma=साध count=6

forms v suffix=या number=pl
    धरी lemma=धर count=1
    फिल्माए lemma=फिल्मा count=1

forms v suffix=या number=sg
    उबारा lemma=उबार count=1
    खेलाया lemma=खेला count=1
    संजोए lemma=संजो count=1

forms x
    अंडरग्रेजुएट count=1
    अलग count=36
    अलर्ट count=1
    अलॉट count=2
    आउट count=3
    आफ count=4
    आहिस्ता count=1
    इंटरसेप्ट count=1
    एंटर count=1
    एक count=14
    ऑनलाइन count=1
    ऑफर count=1
    ओके count=1
    ओरिजनल count=1
    कभी count=4
    कवर count=1
    काट count=1
    कैंसिल count=2
    क्रॉस count=2
    क्लिक count=1
    क्लीयर count=1
    खा count=1
    गरज count=1
    जल्दी count=1
    ज्यों count=1
    ज्वाइन count=1
    टेस्ट count=1
    टॉपर count=1
    ट्रिप count=1
    डाउनलोड count=6
    डिजाइन count=1
    डिफ्यूज count=1
    डिसप्ले count=1
    डेटोनेट count=1
    तड़पा count=2
    तड़प् count=1
    तर count=1
    तहां count=1
    तड़प count=1
    दस count=2
    देख count=1
    धीरे count=7
    नोट count=1
    पंद्रह count=1
    परपेंडीकुलर count=1
    पास count=17
    प्रमोट count=1
    प्राइवेट count=1
    फाइल count=1
    फिक्स count=1
    फिट count=3
    फेल count=4
    फॉल्ट count=1
    बाई count=1
    बार count=18
    बाल count=2
    बुक count=4
    ब्लैकमेल count=2
    भूरि lemma=भूरी count=1
    मर count=1
    मिस count=1
    रफ्ता count=1
    रिकॉर्ड count=12
    रिटर्न count=2
    रिटायर count=1
    रिलीज count=2
    रेगुलर count=1
    रेगुलेट count=1
    रेफर count=2
    लांच count=3
    लीक count=3
    लेट count=2
    वाकआउट count=2
    शिफ्ट count=1
    शूट count=1
    सलेक्ट count=1
    साफ count=2
    सीज count=1
    सील count=3
    सुबा count=1
    सूट count=1
    सौंधी count=1
    हिट count=1
    हैंडल count=1
    हैक count=1

forms x gender=f
    नई lemma=नया count=4

forms x gender=f number=pl
    अच्छी lemma=अच्छा count=1

forms x gender=f number=sg
    खुशी count=1
    छोटी lemma=छोटा count=1
    जगह count=3
    बारी count=2
    बूँद count=1
    बड़ी lemma=बडा count=2

forms x gender=m
    अपने lemma=अपना count=8

forms x gender=m number=pl
    छोटे lemma=छोटा count=2
    ताजा count=1
    बड़े lemma=बडा count=5

forms x gender=m number=sg
    आधा count=1
    कदम count=1
    किनारे lemma=किनारा count=1
    कोने lemma=कोना count=2
    चप्पे lemma=चप्पा count=1
    जन count=1
    टुकुर count=1
    दर count=4
    दर्जन count=1
    पल count=2
    बच्चे lemma=बच्चा count=1
    साथ count=28

forms x suffix=ता gender=m number=pl
    दबोचते lemma=दबोच count=1

forms x suffix=ता gender=m number=sg
    होते lemma=हो count=2

forms x suffix=या number=pl
    बुझे lemma=बुझ count=1

shape number num|n count=3020
shape punctuation punc count=21288

# How often the written lexicon's forms were seen.
frequency count=16384
    के
frequency count=8192
    की को में है
frequency count=4096
    और का कि ने पर से
frequency count=2048
    इस एक कर कहा नहीं भी लिए हैं
frequency count=1024
    उन्होंने करने किया गई गए गया तो था दिया बाद यह सरकार साथ ही
    हुए हो
frequency count=512
    अपनी अपने अब इन इसके उनके उन्हें करते किसी कुछ कोई जा जाने तक
    तरह थी थे दिल्ली दी दो दोनों द्वारा पहले पाकिस्तान पार्टी पुलिस प्रधानमंत्री बताया
    बात बीच भारत मंत्री मामले यहां रहा रही रहे राज्य लेकिन लोगों व वह
    वाले समय सिंह हुई होने
frequency count=256
    अदालत अध्यक्ष अन्य अभी अलावा आज आयोग इससे उनकी उसके उसे ओर कई कम
    करना कश्मीर कहना काफी काम कारण किए केंद्र क्षेत्र खिलाफ चाहिए चुनाव जब जबकि
    जांच जाएगा जानकारी जारी जो तथा तीन तैयार दिए दिन दे देने देश देशों
    दौरान न नेता नेताओं पास पिछले प्रदेश प्रस्ताव फिर फैसला बातचीत बार बारे बैठक
    भारतीय मंत्रालय मांग मुख्यमंत्री मुताबिक या राष्ट्रपति राष्ट्रीय रिपोर्ट रुपए रूप लिया लेकर लोग
    वर्ष वाली विदेश विभाग वे शामिल शुरू सकता सभी साल सुरक्षा हम हुआ होगा
frequency count=128
    अगर अगले अधिक अधिकारियों अधिकारी अनुसार अपना अमेरिका अलग आ आई आए आगे आदेश
    आने इसका इसकी इसमें इसलिए इसी इसे इस्तेमाल उत्तर उनका उम्मीद उस उसकी उसने
    एवं ऐसा ऐसे कंपनी कराने करीब करेंगे करोड कानून कार्यक्रम कार्रवाई कुमार कोशिश क्या
    क्योंकि खुद गांधी गांव घटना घर घोषणा चर्चा चल चार चाहते चुके छह जनता
    जरिए जरूरत जवाब जहां जाए जाएगी जाता जाना जिले जिसमें जून जैसे ज्यादा टीम
    तय तहत दर्ज दल दलों दिनों दूसरे देते ध्यान नई नए नाम पडा पता
    पद परिवार पहुंच पांच पानी पूरा पूरी पूरे पेश प्रक्रिया प्रति प्रभावित प्रमुख प्रयास
    फिल्म फैसले बंद बजे बडे बनाने बयान बहुत बारिश बाहर बिहार बुधवार बृहस्पतिवार बोर्ड
    भर भाई मंगलवार मंदिर मदद महिला महीने मां माना मामला मारे मिल मिलने मिली
    मुंबई मुख्य मुद्दे मुलाकात मैं मौजूद यदि यात्रा यादव ये योजना रक्षा रखने रखा
    रविवार राजनीतिक राज्यों रात लगा लगाया लाख ली ले लेने वजह वहां वहीं वापस
    विकास विचार विरोध विशेष विश्व व्यवस्था शनिवार शहर शुक्रवार संख्या संगठन संबंध संसद सकती
    सकते सचिव सदस्य सदस्यों सबसे समर्थन समिति समेत सम्मेलन सरकारी सवाल सामने सीमा सुबह
    सूचना सेना सोनिया सोमवार स्थिति हजार हर हाल हालांकि हूं होगी होता होती
frequency count=64
    अंतिम अंदर अच्छा अच्छी अधिकार अनुमति अपील अप्रैल अय्यर असम असर अस्पताल आठ आधार
    आप आम आया आयोजित आर्थिक इनकार इनमें इलाके इलाकों उच्च उत्पादन उन उपलब्ध उमा
    उसका उससे ऊपर ऊर्जा ऐसी कंपनियों कभी कमी करके करता करती करनी करा कराया
    करेगा करेगी कह कहते कार कार्य कार्यालय किलोमीटर किसानों कीमत कुल केवल कैसे क्यों
    क्रिकेट क्षेत्रों खत्म खबर खर्च खान गंभीर गलत गिरफ्तार गुजरात गैस ग्रामीण घंटे घायल
    चलते चला चाहती चिंता चीन चुका चुकी चुनौती जगह जताई जनवरी जमकर जरूरी जल्द
    जवानों जाएंगे जाती जाते जान जिला जिस जिसके जिससे जुडे जुलाई जेल जोर जोशी
    ट्रेन ठीक डा. डिग्री तब तरफ तरीके ताकि तापमान तुम तेज तेजी तेल थीं
    दक्षिण दर दस दावा दिसंबर दुनिया दूर दूसरी देकर देखते देखने देखा देना देर
    दोपहर दौर नंबर नजर नरेश नवंबर निजी निदेशक निर्णय निर्देश निर्माण नीति नुकसान नेपाल
    नोटिस पंजाब पक्ष पड पत्नी पत्र पत्रकारों पश्चिम पश्चिमी पहचान पहली पहुंचने पहुंचे पाया
    पीछे पूछताछ पूछे पैदा प्रकाश प्रदर्शन प्रशासन प्रसाद प्राप्त फोन बंगाल बचाव बच्चे बच्चों
    बजट बडा बडी बढ बढाने बताते बन बना बनाए बनाया बने बम बल्कि बस
    बहरहाल बाजार बाप बावजूद बिजली बिना बेटी बेहद बैंक ब्याज भाग भारी भूकंप भेजा
    मंजूरी मंत्रियों मई मजबूत मसले महत्वपूर्ण महाराष्ट्र महिलाओं मानना मानव मामलों मार मार्च माह
    मिनट मिला मिले मुझे मुद्दों मैच मौके मौत मौसम यही योजनाओं रह रहने राज
    राजधानी राजनीति राजस्थान राज्यपाल राय राष्ट्र राहत रेल रोक रोकने लग लगभग लगाए लगातार
    लगाने लगी लगे लागू लाने लाभ लाल वकील वक्त वाला वालों विधायकों विभिन्न विमान
    विश्वास वृद्धि व्यक्त व्यक्ति व्यापार शर्मा शांति शाम शिकायत शिक्षा संकेत संघ संजय संपत्ति
    संबंधित संबंधी संभावना संस्थानों सके सजा सडक सप्ताह सब समझौते समस्या समाधान समारोह समूह
    सहयोग सहित सही सांसद सांसदों सात साफ साबित सामान्य सितंबर सिर्फ सीट सुनवाई सूची
    सेवा स्कूल स्टेशन स्तर स्थान स्थानीय स्पष्ट स्वागत स्वास्थ्य स्वीकार हत्या हमला हमले हमारी
    हमारे हमें हरियाणा हाथ हासिल हिस्सा होंगे होकर होते होना
frequency count=32
    अंक अंतरिक्ष अगस्त अच्छे अड्डे अधिकांश अध्ययन अनिल अनुरोध अनेक अपराध अपहरण अफसरों अमर
    अयोध्या अरब अर्जुन अवधि अवसर अहमद आंदोलन आंसू आकर आग आगरा आते आदमी आनंद
    आपको आपत्ति आय आयोजन आलोचना आवश्यक आश्वासन आसपास इंकार इंतजाम इंतजार इजाजत इतना इतिहास
    इन्हें इलाज इलाहाबाद उचित उजाला उठा उठाए उठाने उठाया उत्तरी उदाहरण उद्देश्य उनमें उनसे
    उपकरण उपकरणों उपयोग उम्मीदवार उसमें उसी एशिया ऐलान कंपनियां कंप्यूटर कडी कमरे कमेटी कराई
    कराए करे करें कर्मचारियों कर्मचारी कल कहने कहां कही कार्यकर्ताओं काल कालेज किनारे किराए
    किले किस किसान कीमतों केरल कैदियों कैदी कोलकाता कौन क्षमता खडा खडे खतरा खराब
    खरीद खाते खाली खास खुशी खूबसूरत खेल खेलने खोलने गंभीरता गरीब गवाह गांवों गाडी
    गिरफ्तारी गुप्ता गेहूं गोली गौर घटनाओं घरेलू घरों घाटी घोषित चंडीगढ चयन चरण चलने
    चलाने चली चले चाचा चाहता चीनी चुनावों चेतावनी चेन्नई चोरी चौधरी छात्र छात्रों छूट
    छोटी छोटे छोड छोडकर छोडने जज जताते जमा जमीन जरूर जल जवान जाएं जाकर
    जाति जानी जापान जिक्र जिन जिनमें जिन्हें जिम्मेदार जिम्मेदारी जिलों जिसे जी जीत जीवन
    जुटे जैसा जैसी ज्यादातर टिकट टीवी टेस्ट डाक्टर डाक्टरों डाल डालर डाला तकनीक तमाम
    तलाश तलाशी तीनों तीसरे तुम्हारी तुम्हारे तुरंत तुलना तैयारी थाने दरअसल दर्जन दर्जा दर्शकों
    दस्तावेज दाखिल दादा दान दिखाई दिशा दुख दूरी दूसरा दें देंगे देख देखकर देखना
    देगा देरी देवी दोबारा दोषी द्वीप धन धमकी धमाकों धर्म धारा धार्मिक नगर नदी
    नया ना नागरिक नागरिकों निकले निधन निपटने नियुक्त निवासी नीचे नौ नौकरी न्याय पंचायत
    पक्षों पटना पटेल पडता पडी पडे पडेगा पति परिवर्तन परीक्षण परीक्षा पर्यटकों पसंद पहला
    पहुंचा पहुंचाने पहुंची पाई पाए पाने पार पार्टियों पासपोर्ट पिता पीठ पुत्र पुरस्कार पुरानी
    पुराने पुष्टि पूछा पूर्वी पैसा पैसे प्रकार प्रकाशित प्रचार प्रतिनिधि प्रत्येक प्रदान प्रधान प्रभाव
    प्रमोद प्रयासों प्रवेश प्रशिक्षण प्राकृतिक फरवरी फायदा फ्रांस बगैर बजाय बढने बढा बताई बदल
    बदलने बदलाव बदले बनने बनाई बनी बर्फबारी बल बहन बहस बहिष्कार बांग्लादेश बाकी बाढ
    बातें बाल बिटिया बिल बीमारी बेचने बेटे बेहतर बैठे ब्याह भरोसा भवन भविष्य भीड
    भीतर भेज भेजने भ्रष्टाचार मंच मकान मस्जिद महल महसूस महाजन महीनों मांगी मान मानते
    माने मार्ग माल मालिक मालूम माहौल मिलकर मिलेगा मुंह मुकाबले मुकेश मुद्दा मुलायम मूल्य
    मेरी मेरे मैंने मैदान मौका मौजूदा यात्रियों यात्री याद युद्ध रकम रख रखते रखी
    रखे रजनी रद्द रवाना रहता रहती रहते रहेंगे रहेगा रहेगी राजा राजीव राम रास्ता
    राहुल रिश्ते रिहाई रेखा रेड्डी रोजगार लंबी लखनऊ लगता लगने लगाई लडकियों लडकी लडाई
    लाइन लिखा लेते लेना लोकतंत्र वर्ग वही वापसी विजय विज्ञान विदेशी विधायक विशेषज्ञ विशेषज्ञों
    विश्वविद्यालय विषय वैज्ञानिक वैसे वोट व्यवहार शपथ शर्त शहरों शादी शासन शिकार शिविर शीघ्र
    शुरुआत श्रीलंका संकट संगठनों संग्रहालय संघर्ष संदेश संपर्क संबंधों संभव संस्थान सका सफल समझ
    समझौता समस्याओं समाज समाप्त समीक्षा समुदाय समुद्र सम्मान सलाह सवार सहमत सहयोगी सहायता सामग्री
    सामना सामाजिक सालों सिफारिश सिर सिलसिले सी सीटों सुझाव सुधार सुरक्षित सुविधा सुविधाओं सैनिक
    सैनिकों सौ सौंप सौंपी स्टेडियम स्थानों स्थापना स्थापित हक हटाने हथियार हथियारों हफ्ते हमने
    हमारा हमेशा हल हवा हस्ताक्षर हां हादसे हार हालत हिंदू हिस्से हैदराबाद होटल होनी
frequency count=16
    अंगों अंत अंदाज अकेले अक्टूबर अखबार अगली अग्रवाल अचानक अड्डों अथवा अदा अनाज अनुभव
    अनुमान अपराधियों अफ्रीका अभिनेता अभिनेत्री अभ्यास अमृतसर अरुण अरे अलबत्ता अशोक अहमदाबाद आंखों आएगी
    आखिर आग्रह आजाद आता आती आत्महत्या आधा आधुनिक आधे आना आपकी आपके आपरेशन आबादी
    आमंत्रित आमिर आलू आवश्यकता आवाज आवेदन आशा आस आसान आसानी आस्ट्रेलिया इंजन इंटरनेट इंदिरा
    इंदौर इंस्पेक्टर इच्छा इतनी इतने इधर इनका इनकी इनके इन्हीं इमारत इमारतों इशारा ईंधन
    ईश्वर उंगली उठाकर उडान उडानों उतर उत्पन्न उत्साह उद्घाटन उधर उनको उपस्थित उपाय उपायों
    उम्मीदवारों उम्र ऊंचाई ऊंची एकता ऐतिहासिक कक्षा कपडे कप्तान कब कब्जे कब्र कमजोर कमाई
    करवाया करेंगी करो करोडों कला कहीं कामयाब कारणों कार्ड कार्यकर्ता कार्यक्रमों कितनी कितने किरण
    किराया किला किलो कुर्सी कृष्ण केंद्रों कोहरे कौर खडी खतरे खबरों खरीदने खरीदारी खा
    खाडी खाना खाने खासकर खिलाडियों खिलाडी खुला खुले खुश खून खूबसूरती खेती खो खोज
    खोल खोला गंगा गईं गति गन्ने गरीबी गलती गहरा गायब गिर गिरोह गुरु गुलाम
    गेंद गोदाम गोपाल गोलियां गोवा गौरव ग्रह ग्रहों ग्राहकों घंटों घटनाएं घाटे चक्कर चलता
    चलाई चलाया चलेगा चाय चालू चाहे चिंतित चुना चूंकि चेहरे छत छापे छोटा छोडी
    जंग जगहों जताया जन्म जयपुर जरूरतों जल्दी जानते जानने जाहिर जिंदगी जिद जिनके जिसका
    जिसकी जिसने जीप जुटाने जुडा जुडी जुलूस जेलों झटका झटके झील टाल टेलीफोन टैक्स
    ट्रेनों ठंड ठहराते ठहराया डर डालने डीजल डेढ ड्यूटी ढंग ढाई तकरीबन तट तथ्य
    तनाव तभी तरीका तरुण तर्क तस्वीरें तस्वीरों ताकत ताजमहल ताजा तारीख तारीफ तालाब तुम्हारा
    तूफान तोड त्याग त्रिपाठी थाना थोडी दंगों दंड दफ्तर दरवाजा दरवाजे दरों दर्द दर्शन
    दवा दवाओं दशक दागी दावे दिखा दिखाने दिखाया दिलाई दिलाने दिलाया दिवस दुकान दुकानें
    दुकानों देखी देखे देखो देगी देता देती देनी दैनिक दौड द्वार धमाके धरती धान
    धीरे धूल धोनी नजदीक नतीजा नतीजे नतीजों नमक नाटक नायक नाराज नारे निकट निकल
    निकलने निकाल निकालने निकाला निगरानी निदेशकों निभा नियमों नियुक्ति निश्चित नीतियों न्यायालय पंद्रह पकड
    पकडा पचास पटरी पडने पडोसी पढने पढा पत्थर पत्रिका पदों पप्पू परंपरा परिणाम परिस्थितियों
    परेशानी पवित्र पहाडी पहुंचाया पा पांडे पाता पार्क पाल पालन पिछली पी पीढी पूजा
    पृथ्वी पेट्रोल पैर प्यार प्रकट प्रगति प्रतिनिधियों प्रतियोगिता प्रथम प्रबंध प्रयोग प्रश्न प्रसिद्ध प्रांत
    प्राचीन प्रार्थना प्रेम प्रो. प्रोजेक्ट प्रोफेसर प्लेटफार्म फंसे फार्म फिल्मों फीस फैक्टरी फोटो फौरन
    बच बचत बचने बचाने बढकर बढती बढते बढाई बढाए बढाया बढी बता बताए बताने
    बदमाश बदमाशों बधाई बनता बनती बनर्जी बनवाया बनाकर बनाना बयानों बर्फ बलों बांध बातों
    बादल बाबू बिक्री बीमारियों बीस बुरा बुरी बुलाई बुलाया बेटा बेटों बैंकों बैठा बोल
    बोलने बोला बोली बोले भंडार भगवान भतीजे भरी भरे भर्ती भाव भाषण भाषा भुगतान
    भूमि भूल भेजी भेजे भोजन भोपाल मंजिल मंजूर मंत्रालयों मंदिरों मकसद मगर मछली मजदूर
    मठ मत मतदाता मतदाताओं मतलब मन मना मनाने मर मरने मरम्मत मशहूर मशीन मसला
    महत्व महिलाएं मांगा माता मात्रा माध्यम माफी मामूली मारकर मारा मिट्टी मिलता मिलती मिलते
    मिलना मिलेंगे मिलेगी मीटर मुंशी मुकाबला मुक्त मुख्यमंत्रियों मुश्किल मुसलमानों मेरा मोबाइल यमुना यहीं
    युवक युवकों युवा रंग रखकर रखना रहीं रहें राजकुमार राजी रास्ते रिश्ता रिश्वत रिहा
    रूस रोटी रोशनी रोहित लंदन लंबे लक्ष्य लगाकर लगाते लगाना लगेगा लड लडने लता
    लहरों लाखों लाठी लाया लिखे लीटर लें लेंगे लौट लौटने वकीलों वजन वन वर्मा
    वाहन वाहनों विजेता विभागों विमानों विवाह वेतन वैज्ञानिकों व्यस्त शक शक्ति शताब्दी शब्दों शरीफ
    शरीर शव शवों शहरी शांत शाखा शानदार शायद शिक्षकों शिविरों शून्य शेष शोक शोर
    श्री श्रेणी संतोष संस्कृति संस्था संस्थाओं सकी सकें सकेंगे सकेगा सच सचिन सचिवों सडकों
    सतह सफर सफलता सफाई सभा समझा समझौतों समाचार सम्मानित सरकारों सरस्वती सराहना सलमान सहयोगियों
    सा साढे सामान सारा सारी सारे साहब सिंचाई सिख सिनेमा सीटें सीधे सुंदर सुख
    सुनकर सुनीता सुरेश सुलझाने सुविधाएं सूचित सूर्य सैकडों सोच सोनी सौंदर्य सौंपने सौंपा स्टेशनों
    स्वतंत्र स्वतंत्रता हजारों हटा हटाए हटाया हडताल हमलों हरी हवाओं हाथों हिंदी हिंदुओं हिस्सों
    हों होंगी
frequency count=8
    अंकित अंग अंग्रेजी अंग्रेजों अंजलि अंतर अंदाजा अकबर अक्सर अखबारों अगला अग्नि अजय अज्ञात
    अड्डा अध्यापक अनदेखी अनुशासन अपनाने अपनाया अपराधी अपराधों अफसर अफसोस अभाव अभिनय अभिषेक अमन
    अमीर अमृत अम्मा अर्जी अर्थ अवश्य असली अहसास आंख आंधी आईं आएंगे आएगा आकर्षण
    आकर्षित आकार आकाश आक्रमण आखिरकार आखिरी आजादी आदर आधी आपका आपने आपस आभूषण आमदनी
    आयु आराम आशीर्वाद आशीष आश्चर्य आसमान इंग्लैंड इंजीनियर इंटरव्यू इरादा इलाका इशारे इसको इसीलिए
    ईमानदारी ईमेल उछाल उठ उठता उठाएंगे उठाते उठाना उठी उठे उड उडा उडानें उतरने
    उतार उत्सव उद्यान उन्हीं उपेक्षा उबरने उभर उम्मीदों उल्लेख उसको ऊंचा ऊंचे ऊपरी एकत्र
    एकदम ऐतराज औलाद कंप्यूटरों कचहरी कच्चे कठोर कडा कडे कतई कनाडा कप कपूर कब्जा
    करवा करवाने कराना कर्ज कल्पना कवि कस्बे कहकर कहता कहानी काट काटकर काटने कानपुर
    कानूनों कामना कारों कारोबार कार्यों काला कालेजों कालोनी काश कितना किताब किताबों किन किस्म
    किस्मत कीमतें कुर्ता कैसा कोच कोने कोशिशें कोशिशों कोसी क्रांति क्लब खतरनाक खबरें खरीदा
    खाता खुल खुलकर खुलने खुली खुशबू खूब खेत खेतों खैर खोले ख्याल गरम गर्मी
    गले गवाही गवाहों गहरी गहरे गाने गिरने गिराने गिराया गीत गुजरना गुरुद्वारा गेंदों गेट
    गोद ग्यारह ग्रंथ ग्राम ग्राहक घंटा घटकर घडी घने घाट घाटा घुस घूमने घेरे
    चलती चलाए चलाना चांदी चारा चारों चालक चालकों चावल चाहा चिंताओं चिट्ठी चीज चुनने
    चुने चूक चेक चेहरा चैन चोट चौकी चौथे चौबीस छा छात्रा छानबीन छापा छाया
    छिपे छीन छुट्टी छोडे जंगल जंगलों जजों जटिल जनसंख्या जबरदस्ती जमाने जरा जला जहाज
    जाएंगी जाओ जानकर जानकारियां जानकारियों जानना जानबूझकर जायदाद जाल जिंदा जितनी जिनका जिनकी जिनसे
    जिन्होंने जिम्मेदारियों जीतने जीती जीवित जुट जुटा जुटी जूझ जोड जोडकर जोडने झूठा झोपडी
    टकरा टिकी टीमें टीमों टूट टेनिस टेलीविजन ट्रक ट्रेनें ठहरने ठहरा ठहरे ठिकानों ठुकरा
    ठोस डाक डालकर डाले डिब्बे डेरा ड्राइवर ढूंढने ढेर तकलीफ तगडा तडके तथ्यों तबाह
    तरीकों तस्वीर ताकतों ताज तारे तारों ताश तिथि तिवारी तीखी तीस तीसरी तुमने तुम्हें
    तुलसी तैयारियों तोडने त्योहार थोडा दंगा दक्षिणी दफा दम दर्जनों दर्शक दर्शाता दवाइयों दशकों
    दशा दसवीं दस्तावेजों दाम दाल दास दिखाए दिनेश दिल दिलचस्पी दीं दीपक दीवार दीवारों
    दुखी दुर्घटना दुल्हन दुश्मन दृश्य दृष्टि देसी दोस्ती दोहराई दोहराया दौलत द्वितीय धंधा धंधे
    धुआं धूप धोखा नकल नकली नकार नफरत नमाज नरक नाक नाजुक नाते नारी नाव
    निंदा निकला निकली निकालकर निकाले निगाह निचली निधि निपटा निपटाने निभाई निभाने निमंत्रण नियम
    निरंतर निराश निराशा निरीक्षण निर्देशों निर्दोष निर्माता निर्माताओं निशान निहार निहारने नेहरू नोट न्योता
    पंकज पकडने पकडे पक्षी पडती पडेगी पढाई पढाने पते पत्थरों पत्रकार परिचय परिणामों परिवारों
    परेशान पर्यटक पर्वत पश्चात पहने पहलुओं पहाडों पहुंचकर पांचों पांव पाएंगे पाएगा पाते पाना
    पापा पायलट पीने पीस पुणे पुराना पुल पुस्तक पूछने पेड पैदल प्याज प्रकृति प्रतिदिन
    प्रतिमा प्रतिमाएं प्रतीक्षा प्रदर्शनी प्रदीप प्रदूषण प्रमाण प्रशंसा प्रश्नों प्रस्तावों प्रस्तुत प्रेमियों प्लास्टिक फंस
    फर्ज फसल फसलों फाइलें फाइलों फातिमा फिल्में फूल फूलों फेंक फेर फैल फैला फैलाने
    फैले फैसलों फौज फ्लाइट बंगला बंगले बचा बचाया बची बचे बच्ची बजाए बढता बढाना
    बढेगा बताओ बताना बदलते बदला बनकर बनना बनाएंगे बनाते बरतने बरती बरसात बल्लेबाज बल्लेबाजों
    बसे बस्ती बह बहादुर बहाने बांटने बाग बाघ बाजारों बादशाह बाबा बारह बारहवीं बारात
    बारी बालिका बाहरी बिल्कुल बीज बीते बीमार बुक बुजुर्ग बुलाए बुलाकर बुलाने बूढी बेगम
    बेच बेचकर बेचारी बेरोजगारी बेवजह बेहतरीन बैग बैठ बैठकर बैठने बैठी बोझ भजन भतीजों
    भरकर भरने भरा भरोसे भला भले भाइयों भागने भाग्य भावना भावनाओं भेंट भेजकर भ्रम
    मंडी मच मच्छरों मछुआरों मजदूरों मजबूर मजाक मनाया मरीज महंगाई महात्मा महान महाराजा मांगने
    मांगे मानकर मानने मानी माफ मामा मायके मारने मारी मालिकों मास्टर मिटाने मित्र मिलन
    मिलनी मिलाकर मिलीं मिश्रा मीरा मील मुकदमा मुकदमे मुखिया मुझ मुद्रा मुनाफा मुफ्त मुश्किलें
    मुश्किलों मुसलमान मूल्यांकन मृत मृत्यु मेट्रो मेले मेहता मेहनत मेहमानों मैचों मैडम मैनेजर मोटर
    मोड मोह मोहन मौतों यकीन युग यूं यूनिवर्सिटी यूरोप योगदान योजनाएं रखता रखें रखेंगे
    रखेगी रचने रफ्तार रसोई रहना रहेंगी राकेश राज्यपालों रानी रामायण रिश्तेदार रिश्तेदारों रिश्तों रुचि
    रेलगाडियों रो रोकना रोका रोके रोज लंबा लक्ष्मण लक्ष्मी लगते लगीं लडकियां लडके लडकों
    ललित लहर लहरें ला लाए लाकर लाना लापरवाही लालच लालाजी लाश लिख लिखकर लिखने
    लिखी लीला लुभाने लूट लेख लेखिका लेता लेती लेनी लो लोकप्रिय लौटे वंचित वर्षा
    वर्षों वसूल वस्तुएं वस्तुओं वातावरण वादा वायु वाराणसी विचारों विज्ञापन विदेशों विधि विरुद्ध विवरण
    विवेक विशाल विश्लेषण वैद्य वो वोटों व्यक्तियों व्यापारियों व्यापारी शंकर शब्द शराब शारीरिक शिकायतों
    शिक्षक शिक्षित शिखर शिव श्याम संगीत संदीप संदेह संपादक संभवतः संभालने संभावनाओं सकेगी सख्त
    सख्ती सगे सच्चाई सदी सपने सपनों सफेद सबक सबूत सब्जी सभ्यता समझते समझने समस्याएं
    समीप सरकारें सरल सवा सवालों ससुर सस्ते सह सहायक सहारा सांस साइकिल सागर साथियों
    साथी साधन सालाना सिद्धांत सिपाही सिफारिशों सिलसिला सिलेंडर सीधा सीधी सीमेंट सुधारने सुधीर सुनने
    सुना सुनाई सुनी सुनील सुर सुषमा सूचनाओं सूचियों सूरत सेनाओं सेवाएं सेवाओं सेहत सैर
    सो सोचने सोने सौंपे सौतेली सौदा सौदे स्कूलों स्वयं स्वर स्वर्ग स्वस्थ स्वामी स्विच
    हंगामा हंगामे हट हटाकर हत्यारों हरकत हराया हल्की हवेली हादसा हिंदुस्तान हिम्मत हिल हिसाब
    हीरा हीरे हेलीकाप्टर होटलों
frequency count=4
    अंधे अंधेरा अंधेरे अकाल अकेला अतः अतीत अतुल अत्याचार अदालतों अधिकारों अध्यक्षों अध्यापकों अध्यापिका
    अध्याय अनुभवों अनोखा अन्याय अपनाई अपनाए अपनाते अपनाना अपमान अमित अल्लाह अवसरों अवस्था अशुभ
    असंभव असफल असफलता अस्पतालों आंकी आंखें आएं आओ आगमन आजमाने आटो आतंक आदत आदेशों
    आपत्तियों आफिस आभूषणों आरंभ आरती आरिफ आश्रम आसन इंसान इकट्ठा इक्का इनसे इनाम इन्होंने
    इमारतें इसने ईद ईसाई उखड उखाड उछाला उठकर उठती उठने उठाई उठाएगा उठाएगी उठानी
    उडाना उडाने उतनी उतरा उतरी उतरे उतारा उतारे उदार उद्देश्यों उपजे उपयोगी उपहार उबर
    उभरे उम्मीदें उर्दू उलट ऊंट एकाएक एहसास ओला औरत कचरे कट कठिन कतर कतरा
    कतार कथाओं कन्या कपडा कपडों कपिल कमजोरी कमर कमल कमा कमाने करवाकर करवाना कराएंगे
    कराएगा कराएगी कराती करूंगा कर्तव्य कलाकार कविता कसने कसम कसरत कसूर कहती कहलाने कहानियों
    कहे कहें कहेंगे काका कागज काटना काटा कापी कारखानों कार्यालयों काली काले किंतु किताबें
    किरणों किशन किशोर किसने किसे किस्मों कीं कीमती कुएं कुचल कुर्ते कूडे कृपा कैंसर
    कैसी कोहरा क्रम क्लास खटखटाया खतरों खरी खरीदी खरीदे खरे खर्चा खर्चे खाई खाकर
    खातिर खानदान खासियत खिडकियों खिसक खींच खींचने खींची खुलवाने खेद खेलते खेलना खेला खेलों
    खोजी खोलकर खोलना गंदे गढ गन्ना गरज गरमी गर्म गर्मियों गर्व गला गलियों गाडियां
    गाडियों गाते गाना गानों गायक गिद्ध गिरते गिराए गिरे गिलास गीता गुजर गुजरने गुड
    गुडिया गुण गुणों गुफा गुम गुरुद्वारे गुरुवार गुस्सा गुस्से गोदामों गोल गोविंद ग्यारहवीं घंटी
    घटती घटाकर घटी घाव घिरा घिरे घुटने घुसने घुसे घूम घेर घेरने घेरा घोषणाओं
    चंद चट्टान चट्टानों चढ चढकर चने चमक चमडा चरणों चरित्र चलकर चलना चलाएंगे चलाकर
    चलानी चलेगी चांद चाची चादर चाल चालीस चाहें चाहेंगे चित्र चित्रों चीजों चुकानी चुन
    चुनिंदा चुनी चुनौतियों चुप चुराने चूल्हा चेहरों चोटी चोटें चोर चौकीदार चौथा छठे छतों
    छपी छपे छांव छाई छाए छाती छात्राओं छान छापों छिडी छिपा छिपाने छुडाने छू
    छूने छेड छेडने छेडा छोडना छोडा छोडेंगे जगी जता जताए जताने जन्मदिन जम जमने
    जया जलाए जहर जहाजों जाऊंगी जातियों जानता जानें जितना जिम्मेदारियां जिसको जीता जीने जीव
    जुड जुर्माना जुर्माने जूस जेठ जेब जोडा ज्ञान ज्योतिषी झंडा झंडे झडी झलक झुकना
    झूठ झूठे झेल झेलनी टक्कर टालने टूटने टैक्सी ठंडा ठंडी ठहरें ठिकाने ठेकेदार ठेस
    डंडे डालना डाली डिब्बों डूब डोली ड्राइवरों ढक ढके ढूंढ ढूंढा तंग तकदीर तकनीकों
    तख्त तटों तडपा तनिक तपस्या तरक्की तल तलवार ताई ताऊ तार तारा तीर्थ तीसरा
    तुमको तू तेलुगु तैयारियां तोडते तोडा तोप तोहफा तौलने त्यागी थमने थोडे दंगे दफनाए
    दबा दबाने दबोच दया दरें दर्जे दवाइयां दवाई दस्तक दाएं दादी दामों दावत दावों
    दिक्कत दिक्कतें दिक्कतों दिख दिखाता दिखाते दिखाना दिखे दिमाग दिलचस्प दीवारें दुआ दुकानदारों दुश्मनी
    दूंगी दृश्यों देंगी देखभाल देखेंगे देवताओं देह देहरादून दोहरा दौरों द्वीपों धक्का धनी धन्यवाद
    धमकाने धमकाया धाराओं धीमी धुंध धूमधाम धैर्य धोना नंबरों नक्शे नजरें नजरों नजारा नजारे
    नरम नरमी नवीन नष्ट नहर नाग नागपुर नाता नाना नामों नारा नारों नाश्ते निकलता
    निकलते निकालना निकाली निखारने निचले निपटाया निभाता निश्चय निहारना नींबू नीतियां नीम नृत्य नेताजी
    नौकरियों नौका नौवीं पंचायतों पंडित पकडकर पक्षियों पच्चीस पटाखे पडते पडीं पडोस पढ पढकर
    पढते पढना पतियों पत्नियों पदार्थ पदार्थों परंतु परंपराओं परत परवाह परिचित परिभाषा परिश्रम परीक्षाएं
    परीक्षाओं परेशानियों पर्दा पर्दे पर्व पल पलट पवन पशु पहन पहनाया पहाडियों पहुंचता पहुंचते
    पहुंचाई पहुंचाए पहुंचाना पहुंचेंगे पहुंचेगी पांचवीं पाएगी पाकर पाठ पाठक पाती पान पार्टियां पार्सल
    पिटाई पिताजी पिसा पीडा पुत्रियों पुत्री पुरुष पुस्तकों पूंजी पूछ पूर्वजों पेट पेडों पेशे
    पैकेट पोस्टर पोस्टरों पौधे पौधों पौने प्रदेशों प्रयोगशाला प्राणी प्रिंसिपल प्रिया प्रीति प्रेमिका प्रेमी
    प्रेरणा प्लेट फंसा फकीर फटकार फटने फर्क फल फलों फाइल फायदे फिक्र फुटपाथ फुटबाल
    फूंक फूट फेंकने फेल फैलने फोड फ्लैट बंदूक बंधी बकवास बगल बचपन बचाई बचाए
    बचाना बच्चा बज बजकर बजा बटन बढाकर बढिया बढेगी बताकर बताता बताती बदलती बदलावों
    बनते बनवाने बनाती बनारस बनेगा बबलू बर्ताव बर्बाद बसने बसाने बसों बहकर बहनें बहनों
    बहू बांट बांटे बांधकर बांस बाइक बाज बाथरूम बाबूजी बास बिक बिगड बिछाने बिताए
    बिरादरी बीत बीतने बीती बीवी बुखार बुजुर्गों बुढिया बुराई बुरे बुलंद बुला बूंद बेईमानी
    बेकार बेघर बेचे बेरोजगार बेशक बेहोश बैठकें बैठकों बैठते बैठेंगे बोलते बोलना भइया भक्त
    भक्तों भटक भडक भडकी भय भरत भरती भरना भवनों भांति भांपते भागकर भागते भाभी
    भार भावनाएं भाषाओं भिन्न भूखे भेजना भेजेंगे भोग मंगा मंत्र मकानों मचा मछुआरे मजदूरी
    मजेदार मठों मथुरा मदन मनोज ममता मरते मराठी मरीजों मलेरिया मशीनों मसाला महलों महीना
    महेश महोदय मांगें मांगों माधव मानता मानती मानें मानेंगे माली मासूम मियां मुझसे मुट्ठी
    मुल्क मुल्कों मुसीबत मुसीबतों मूर्ति मूर्तियां मूर्तियों मेला मेहमान मोटरसाइकिल मोटरसाइकिलों मोटी मोटे मौकों
    मौतें मौलवी यद्यपि युवती रंगा रंगीन रखनी रखेगा रचा रमन रमेश रस्म रहकर रहनी
    रहस्यों राकेट राजाओं राजेश रात्रि रावण राशन रास्तों राह रिक्शा रिजल्ट रिपोर्टों रिमोट रीता
    रुक रुकती रुकते रुकने रुपया रेगिस्तान रेत रेलगाडियां रोगियों रोगी रोजाना रोने लकडी लगती
    लगाम लगाव लगेंगे लगेगी लडका लडना लडा लाई लाती लाशें लिफ्ट लुढक लू लेखक
    लेखकों लेगी लेट लौटते लौटना लौटाने लौटी वर वरना वर्दी वसूली वस्तु वाकई वादियों
    वादे वादों वारिस वास्ते विज्ञापनों विदा विदाई विद्यालय विद्यालयों विद्वान विद्वानों विधवाओं विनोद विश्वविद्यालयों
    विषयों विष्णु वैसा वैसी व्याख्या शक्तियों शक्तिशाली शक्ल शख्स शर्तों शर्म शर्मिंदा शाकाहारी शान
    शिकायतें शिमला शिष्यों शीर्षक शीशा शुक्ला शुभ शुभकामनाएं शेर शोषण शौहर श्रेष्ठ संघों संत
    संतान संतुष्ट संध्या संपत्तियों संपादकों संपूर्ण संबंधियों संभालना संभाला संभावनाएं संयोग संवाद संवारने संस्कृत
    संस्थाएं सकेंगी सघन सजी सदियों सन्नाटा सपना सबका सबके सबको सभाओं समझकर समझता समझाने
    समझाया समझी समारोहों समितियों समीर समुदायों समूची समूचे समूहों समेटने सरपंच सरला सर्दियों सर्दी
    सलीम सवेरे सस्ता सहज सहारे सांप साठ साडी सादे साधनों सावधान सावधानी सावित्री सास
    साहित्य साहित्यकार साहित्यकारों सिखाना सिखाने सिगरेट सितारे सितारों सिद्धांतों सिफारिशें सीख सीता सीने सुंदरता
    सुझाए सुधरी सुधरेंगे सुधारों सुनते सुनना सुनहरा सुनाए सुनाया सुरंग सुरंगें सुलझ सुलझने सुलझा
    सुलझाए सुल्तान सूखा सूखे सूचनाएं सूरज सेठ सेव सेवक सोचते सोचना सोचा सोची सोलह
    सौतेले सौदों सौभाग्य स्कूटर स्मृति स्वच्छ हंसी हकीकत हकीम हटना हटने हटाना हडप हड्डी
    हत्यारे हनुमान हफ्तों हमसे हराने हरि हरिद्वार हरियाली हरीश हलचल हल्का हल्के हवाएं हवेलियों
    हाजिर हाथी हादसों हामिद हारकर हारे हालों हिमालय हुईं हृदय हैरत हैरानी होली हौसला
frequency count=2
    अंकल अंकुर अंकों अंगूठा अंग्रेज अखाडे अतिथि अद्भुत अधूरी अनजान अनपढ अनाथ अनुचित अनुवाद
    अनोखी अपनाती अपहरणों अफवाह अफवाहों अभिनेताओं अभ्यासों अर्चना अवधियों अस्सी आंका आंच आजकल आजमाया
    आठवीं आत्मा आपसे आलोक आविष्कार आहिस्ता इंजीनियरों इकट्ठे इक्के इनको इरादे ईंट ईमानदार उखाडने
    उजडे उठते उठाएं उठाता उतना उतरकर उतरते उतरना उतारने उतारी उपदेश उपन्यास उपहारों उभरते
    उमेश उलझ उलटा उल्टा ऋषि एहसान ऐ कचरा कठिनाई कदापि कमाए करवाई करवाए करवाएंगे
    करवाता करवाते कराकर कराते करी करूं करूंगी कलकत्ता कलाओं कलाकारों कविताओं कष्ट कसना कस्बों
    कहो काटो कामों कारीगरों कारें कालीन किधर किनारों किलों किसका किसकी किसके किसको कुत्ते
    कुम्हार कुम्हारों कूद केक कैंची कैमरे कोस कोहनी क्लर्क क्षमा खंभे खजाने खटखटाना खत
    खदेड खदेडने खरा खरीदना खरीदनी खरीदेगी खाए खाद खानी खामोशी खारे खिंचवाए खिली खिले
    खिलौना खींचती खींचा खुदा खुलवाया खुलेगा खुशियां खेले खोजने खोजे खोने खोली खोलेंगे ख्वाब
    गंदगी गंवाई गंवाने गड्ढे गणेश गरमा गली गहराई गाड गाली गिनती गिरकर गिरता गिरफ्तारियां
    गिरा गिरी गीली गुजरते गुजरे गुफाएं गुफाओं गुलाब गूंज गृहस्थी गोबर ग्रंथों घटाने घटिया
    घना घनी घबरा घबराहट घसीटने घिर घुसकर घूमकर घूमते घोडे घोषणाएं चढने चढाई चढाए
    चढाने चढे चना चप्पल चमत्कार चलें चलेंगे चलो चश्मे चांदनी चाकू चाबी चाहने चाही
    चाहो चिंगारियां चिंगारी चिकन चिपकाए चिल्ला चिल्लाना चुनेंगे चुपचाप चुराकर चौंका चौंकाने चौकियों चौखट
    चौडा चौडे छः छठा छठी छतरियां छलक छाप छिड छिपाया छीनने छुट्टियां छुडाकर छोडते
    छोडो जख्मों जड जमना जमाया जरूरतें जलसे जलाया जाइए जाऊं जाग जातीं जादू जानती
    जावेद जितने जिया जीतकर जीते जुटाना जुर्म जूझना जूझने जोडी जोरों जोश ज्यों झरने
    झाड झुंड झूठी टंकी टकराई टकराने टापू टिक टिकने टीचर टूटा टूटी टूटे टोली
    ट्रकों ठंडे ठहर ठहराए ठान ठिठक ठिठुरा डायरी डालते डालेगी डिब्बा डूबे डेरे ढीली
    ढोने तडप तन तनख्वाह तरस तले तवे ताक ताकतें तारीखों ताला ताले तीखे तीर
    तोडकर तोपों तोहफे थक थम थमा थमी थानों थाम दफनाया दब दबी दबे दबोचते
    दराज दर्शाया दलालों दवाएं दांत दागा दागे दामाद दाहिने दिखता दिखते दिखाकर दिलवा दिला
    दिलाते दिलाना दिलों दीजिए दुबारा दुर्घटनाओं दुश्मनों दूं दूल्हा दूसरों देखें देतीं दोगुने दोष
    दोस्त दोस्तों दोहराए दोहराते दौडती दौडी धर्मशालाएं धुंधला नजारों नन्ही नसीब नहरों नहाए नहाया
    नानी नाला नाश्ता निकलकर निकलती निखरी निगल निगाहें निभाती निभाते निभाना निभानी नियुक्तियां निर्णयों
    नींद नीचा नीता नीली नेक नोटों नौकर नौकाएं पंखे पंप पकौडी पक्का पक्की पगडी
    पटरियां पटरियों पडना पढता पढाया पढे पत्नियां पनीर पन्नों परदा परदे परोसने पहचानता पहचानी
    पहनकर पहनना पहनने पहनाने पहनें पहाड पहुंचती पहुंचना पहुंचीं पहुंचें पांचवां पाएंगी पाठकों पाठशाला
    पादरी पाले पिंकी पिछला पिलाई पिस्तौल पीकर पीढियों पीना पुजारी पुण्य पुरुषों पुस्तकालय पैंतालीस
    पैरों पैसों पोंछते पोती पोते पौधा पौन प्रतिभा प्रदर्शनों प्रधानमंत्रियों प्रस्थान प्रायः प्रिय फंसने
    फंसाया फर्श फिसलने फूफा फेंका फेंके फैलाया फ्लैटों बंट बंदरगाह बंदूकें बचती बचना बचाओ
    बचाते बचें बजाते बटोर बढना बढाओ बढाते बढे बत्ती बदलवाने बदली बनवाए बनाएं बनाता
    बनियान बनें बनेगी बमों बरता बरस बरसाईं बरसी बर्तन बसाया बहनोई बहादुरी बांटा बांधने
    बांधा बांधे बाएं बादाम बिंदी बिखरने बिखरे बिगाड बिगाडने बिछाई बिठाया बिता बिलकुल बिल्ली
    बिस्तर बीन बुझाने बुझे बूढा बेंच बेची बेटियों बेल्ट बैगों बैठीं बैठो बोतल बोलकर
    बोलता बोलेंगे ब्रश ब्रेड भक्ति भतीजी भलाई भागना भागे भाषाएं भीख भुला भुलाकर भुलाने
    भूगोल भूत भूलकर भूलिएगा भूलें भोगने मंडराने मंडियों मकई मचल मजा मजे मनाए मनुष्य
    मरती मरी मर्जी मल महंगी महंगे महाराज महारानी मांगते मांगना माथे मानसिक मामी मायका
    मारपीट माला मित्रता मित्रों मिलाए मिलाते मिलें मिलेंगी मिस्त्री मीटिंग मीना मीनारों मुझमें मुन्नी
    मुसीबतें मूल्यों मेजबान मोहल्लों मोहित यश यात्राओं यादों योगी रंगे रंगों रखती रगड रचे
    रवि रहस्य रहूंगा रहूंगी राख राखी राग राजू रातों राधा रिपोर्टें रुकी रुपयों रेणु
    रेस्तरां रोककर रोकते रोग रोचक लंका लक्ष्यों लगतीं लगवा लगाइएगा लगाएगा लगाता लगानी लगें
    लटक लटकती लटकी लडे लडेगी ललकारा लांघ लाएगा लाओ लाठियां लापरवाह लालटेन लाशों लिखवाया
    लीजिए लुट लुढककर लेगा लैपटाप लौटकर वतन वरुण वर्गों वसूलने वस्त्र विद्यार्थी विधवा विनम्रता
    विशेषता वीर व्यर्थ शाखाएं शारदा शीला शीशे शुक्रिया शुद्ध शौक शौचालय श्रद्धा श्रीमती संगीतकार
    संगीतकारों संगीता संतों संभलकर संभाल संभालकर संवादों संसार सकतीं सकीं सगी सचमुच सजावट सडकें
    सता सतीश सदैव सफलतापूर्वक सबकी सबेरे सभाएं समझती समझना समझाती समझाना समझे समझेंगे समझो
    समूचा सम्मेलनों सरोवर सलाम सवारियों ससुराल सहेली सातवें साधु सामग्रियों साहस सिक्का सितारा सिद्ध
    सिपाहियों सिल सिवा सीढियां सीढी सीना सुझाई सुझावों सुधर सुधरे सुन सुनहरे सुनाते सुनाने
    सुमन सुरंगों सुलझाना सुलझाया सूंघ सूखी सूझ सूर्यास्त सेनापति सोए सोचकर सोते सोनू सौंपेंगे
    सौंपेगी स्तरों स्थितियां स्थिर स्याही स्वभाव हंस हकीमों हटकर हडपकर हत्याएं हत्याओं हफ्ता हरा
    हरे हवेलियां हाय हिचक हिफाजत हिरण हिलाकर हीरों हुक्का हेमा हेलीकाप्टरों हैरान
