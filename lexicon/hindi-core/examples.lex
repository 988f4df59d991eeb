# What this grammar must parse, and, starred, what it must refuse. `check` runs them.
# The arcs, DEPENDENT:LABEL:HEAD, are those of the best reading, and are model-labelled.
# `learn` also varies these sentences, to teach a preference model everyday Hindi.

# Karakas of simple clauses.

example लड़की पत्र लिखती है।
    1:k1:3 2:k2:3 3:main:0
example किसान ने गेहूँ बेचा।
    1:k1:4 3:k2:4 4:main:0
    readings 1
example कुत्ता बिल्ली को देखता है।
    1:k1:4 2:k2:4 4:main:0
    readings 1
example गीता श्याम को पुकारती है।
    1:k1:4 2:k2:4 4:main:0
    readings 1
example हरि ने गीता को पहचाना।
    1:k1:5 3:k2:5 5:main:0
    readings 1
example नानी ने लड़कों को कविता सुनाई।
    1:k1:6 3:k4:6 5:k2:6 6:main:0
    readings 1
example माली कैंची से फूल काटता है।
    1:k1:5 2:k3:5 4:k2:5 5:main:0
example चाबी ने ताला खोला।
    1:k1:4 3:k2:4 4:main:0
    readings 1
example मैंने उसे एक किताब भेजी।
    1:k1:5 2:k4:5 4:k2:5 5:main:0
example हम कल दिल्ली जाएँगे।
    1:k1:4 2:k7t:4 3:k2p:4 4:main:0
    readings 1
example वह स्कूल से घर लौटा।
    1:k1:5 2:k5:5 4:k2p:5 5:main:0
    readings 1
example छत से पानी टपकता है।
    1:k5:4 3:k1:4 4:main:0
    readings 1
example लड़का साँप से डरता है।
    1:k1:4 2:k2:4 4:main:0
    readings 1
example पिता बस से दफ़्तर जाते हैं।
    1:k1:5 2:k3:5 4:k2p:5 5:main:0
example सीता ने दुकान से दूध खरीदा।
    1:k1:6 3:k5:6 5:k2:6 6:main:0
    readings 1
example तुम कहाँ रहते हो?
    1:k1:3 2:k7p:3 3:main:0
example चिड़िया पेड़ पर बैठी है।
    1:k1:4 2:k7p:4 4:main:0
    readings 1
example बच्चे मैदान में खेल रहे थे।
    1:k1:4 2:k7p:4 4:main:0
example सूरज सुबह निकलता है।
    1:k1:3 2:k7t:3 3:main:0
    readings 1
example बूढ़ा आदमी धीरे चलता है।
    2:k1:4 3:adv:4 4:main:0
    readings 1
example दो छोटे लड़कों ने तीन मीठे आम खाए।
    3:k1:8 7:k2:8 8:main:0
    readings 1
example श्री शर्मा ने अखबार पढ़ा।
    2:k1:5 4:k2:5 5:main:0
    readings 1
example मैं भी चाय पिऊँगा।
    1:k1:4 3:k2:4 4:main:0
    readings 1
example उसने कुछ नहीं कहा।
    1:k1:4 2:k2:4 4:main:0
    readings 2
example लड़का छींका।
    1:k1:2 2:main:0
    readings 1
example गीता ने छींका।
    1:k1:3 3:main:0
    readings 1
example उसने टोकरी ला दी।
    1:k1:3 2:k2:3 3:main:0
    readings 1
example * उसने टोकरी लाई।
example वह टोकरी लाई।
    1:k1:3 2:k2:3 3:main:0
    readings 2
example बच्चा सो रहा है।
    1:k1:2 2:main:0
    readings 1
example बारिश हो रही है।
    1:k1:2 2:main:0
    readings 1
example गाड़ी आ गई।
    1:k1:2 2:main:0
    readings 1

# The common karakas.

example हरि ने आज दुकान में कपड़े बेचे।
    1:k1:7 3:k7t:7 4:k7p:7 6:k2:7 7:main:0
    readings 1
example रात को चोर गाँव में आया।
    1:k7t:6 3:k1:6 4:k7p:6 6:main:0
    readings 1
example वह भाई के साथ मंदिर गई।
    1:k1:6 2:ras-k1:6 5:k2p:6 6:main:0
example माँ ने बच्चों के लिए खीर बनाई।
    1:k1:7 3:rt:7 6:k2:7 7:main:0
example तूफ़ान के कारण पेड़ गिर गया।
    1:rh:5 4:k1:5 5:main:0
    readings 1
example बीमारी की वजह से वह नहीं आई।
    1:rh:7 5:k1:7 7:main:0
    readings 1
example मैच के बाद हम घर गए।
    1:k7t:6 4:k1:6 5:k2p:6 6:main:0
example लड़का नदी की ओर दौड़ा।
    1:k1:5 2:rd:5 5:main:0
example गाय पेड़ के नीचे बैठी थी।
    1:k1:5 2:k7p:5 5:main:0
example उसने ध्यान से पत्र पढ़ा।
    1:k1:5 2:adv:5 4:k2:5 5:main:0
    readings 1
example हमने देश के बारे में किताब पढ़ी।
    1:k1:7 2:k7:7 6:k2:7 7:main:0
    readings 1
example वह चश्मे के बिना अखबार पढ़ता है।
    1:k1:6 2:vmod:6 5:k2:6 6:main:0
    readings 1
example वह शेर की तरह दहाड़ा।
    1:k1:5 2:k1u:5 5:main:0
    readings 1
example अखबार के अनुसार मंत्री कल आएँगे।
    1:k7a:6 4:k1:6 5:k7t:6 6:main:0
    readings 1
example किसान ने बेटे को पढ़ाई में लगाया।
    1:k1:7 3:k2:7 5:k7:7 7:main:0
    readings 1
example वह भूख से रो रहा था।
    1:k1:4 2:rh:4 4:main:0
    readings 1

# Questions and commands.

example कौन आया?
    1:k1:2 2:main:0
    readings 1
example तुमने क्या खरीदा?
    1:k1:3 2:k2:3 3:main:0
    readings 2
example सीता ने किसको बुलाया?
    1:k1:4 3:k2:4 4:main:0
    readings 1
example किसने खिड़की तोड़ी?
    1:k1:3 2:k2:3 3:main:0
    readings 1
example तुम क्यों रो रहे हो?
    1:k1:3 2:adv:3 3:main:0
    readings 1
example वह कब आएगी?
    1:k1:3 2:k7t:3 3:main:0
    readings 1
example क्या तुम दूध पीते हो?
    1:adv:4 2:k1:4 3:k2:4 4:main:0
    readings 1
example खिड़की खोलो।
    1:k2:2 2:main:0
example किताब पढ़ो।
    1:k2:2 2:main:0
    readings 1
example मुझे पानी दो।
    1:k4:3 2:k2:3 3:main:0
example यहाँ बैठिए।
    1:k7p:2 2:main:0
    readings 1
example झूठ मत बोलो।
    1:k2:3 3:main:0
    readings 1
example इधर आ।
    1:k2p:2 2:main:0
example अरे तुम आ गए!
    1:vmod:3 2:k1:3 3:main:0
    readings 1

# Tense, aspect, modality and voice.

example लड़के ने दूध पी लिया।
    1:k1:4 3:k2:4 4:main:0
    readings 2
example सीता ने पत्र भेज दिया था।
    1:k1:4 3:k2:4 4:main:0
    readings 1
example हरि रोटी खा चुका है।
    1:k1:3 2:k2:3 3:main:0
    readings 1
example मैं यह किताब पढ़ सकता हूँ।
    1:k1:4 3:k2:4 4:main:0
    readings 1
example लड़की गीत गाने लगी।
    1:k1:3 2:k2:3 3:main:0
    readings 1
example गीता ने पत्र लिखा होगा।
    1:k1:4 3:k2:4 4:main:0
    readings 1
example वे रोज़ अखबार पढ़ते थे।
    1:k1:4 2:adv:4 3:k2:4 4:main:0
    readings 1
example किसान को बैल बेचना पड़ा।
    1:k1:4 3:k2:4 4:main:0
    readings 2
example मुझे दवा खानी पड़ेगी।
    1:k1:3 2:k2:3 3:main:0
    readings 1
example तुम्हें पत्र लिखना चाहिए।
    1:k1:3 2:k2:3 3:main:0
    readings 2
example हमें बाज़ार जाना है।
    1:k1:3 2:k2p:3 3:main:0
    readings 1
example गीता को हरि को किताब देनी पड़ी।
    1:k1:6 3:k4:6 5:k2:6 6:main:0
example माँ को बच्चे को दूध पिलाना पड़ा।
    1:k1:6 3:k4:6 5:k2:6 6:main:0
example चोर पकड़ा गया।
    1:k2:2 2:main:0
    readings 1
example पुलिस द्वारा चोर को पकड़ा गया।
    1:k1:5 3:k2:5 5:main:0
    readings 1
example गीता द्वारा हरि को बुलाया गया।
    1:k1:5 3:k2:5 5:main:0
    readings 1
example मुझसे दूध नहीं पिया गया।
    1:k1:4 2:k2:4 4:main:0
    readings 1
example किसान से टोकरी नहीं उठाई गई।
    1:k1:5 3:k2:5 5:main:0
example हरि से पत्र नहीं लिखा जाता।
    1:k1:5 3:k2:5 5:main:0
    readings 1
example पत्र कल भेजा जाएगा।
    1:k2:3 2:k7t:3 3:main:0
    readings 1
example माँ ने बच्चे को आम खाने दिया।
    1:k1:6 3:k4:6 5:k2:6 6:main:0
    readings 1
example गाड़ी आने वाली है।
    1:k1:2 2:main:0
    readings 1

# The copula, possession and experiencers.

example लड़की सुंदर है।
    1:k1:3 2:k1s:3 3:main:0
    readings 1
example हरि बीमार था।
    1:k1:3 2:k1s:3 3:main:0
    readings 1
example यह आम बहुत मीठा है।
    2:k1:5 4:k1s:5 5:main:0
    readings 1
example मेरा भाई डॉक्टर है।
    1:r6:2 2:k1:4 3:k1s:4 4:main:0
example यह मेरी किताब है।
    1:k1:4 2:r6:3 3:k1s:4 4:main:0
example तुम्हारा नाम क्या है?
    1:r6:2 2:k1:4 3:k1s:4 4:main:0
example किताब मेज़ पर है।
    1:k1:4 2:k7p:4 4:main:0
    readings 1
example गाँव में एक कुआँ था।
    1:k7p:5 4:k1:5 5:main:0
example मेरे पास दो कलमें हैं।
    1:k7:5 4:k1:5 5:main:0
example वह घर में नहीं है।
    1:k1:5 2:k7p:5 5:main:0
    readings 1
example उसका बेटा वकील बन गया।
    1:r6:2 2:k1:4 3:k1s:4 4:main:0
example तैरना आसान है।
    1:k1:3 2:k1s:3 3:main:0
    readings 1
example सीता को बुखार है।
    1:k4a:4 3:k1:4 4:main:0
    readings 1
example मुझे ठंड लगी है।
    1:k4a:3 2:k1:3 3:main:0
    readings 1
example हमें एक शेर दिखा।
    1:k4a:4 3:k1:4 4:main:0
example गीता को इनाम मिला।
    1:k4a:4 3:k1:4 4:main:0
    readings 1
example उसे गुस्सा आया।
    1:k4a:3 2:k1:3 3:main:0
    readings 1
example बच्चे को दूध चाहिए होगा।
    1:k4a:4 3:k1:4 4:main:0
    readings 1
example बच्चे को दूध चाहिए।
    1:k4a:4 3:k1:4 4:main:0
    readings 1
example मुझे यह गीत अच्छा लगता है।
    1:k4a:5 3:k1:5 4:k1s:5 5:main:0
    readings 1
example मुझे चाय पसंद है।
    1:k4a:4 2:k1:4 3:pof:4 4:main:0
    readings 1
example मुझे लगता है कि वह आएगा।
    1:k4a:2 2:main:0 4:k1:2 5:k1:6 6:ccof:4
    readings 1
example हरि श्याम से मिला।
    1:k1:4 2:k2:4 4:main:0
    readings 1
example लोगों ने गीता को नेता बनाया।
    1:k1:6 3:k2:6 5:k2s:6 6:main:0
    readings 1
example स्कूल घर से दूर है।
    1:k1:5 2:k5:4 4:k7p:5 5:main:0
    readings 1
example वह बेटे से नाराज़ है।
    1:k1:5 2:jjmod:4 4:k1s:5 5:main:0
    readings 1

# The genitive.

example सीता की बहन आई।
    1:r6:3 3:k1:4 4:main:0
example किसान का बैल भाग गया।
    1:r6:3 3:k1:4 4:main:0
    readings 1
example हरि के भाई ने गीता की किताब पढ़ी।
    1:r6:3 3:k1:8 5:r6:7 7:k2:8 8:main:0
example उसने अपना कमरा सजाया।
    1:k1:4 2:r6:3 3:k2:4 4:main:0
    readings 1
example नौकर ने राजा का घोड़ा बाँधा।
    1:k1:6 3:r6:5 5:k2:6 6:main:0
    readings 1
example मेरे दोस्त के पिता शहर में रहते हैं।
    1:r6:2 2:r6:4 4:k1:7 5:k7p:7 7:main:0

# Causatives.

example पिता ने दर्ज़ी से कमीज़ सिलवाई।
    1:k1:6 3:mk1:6 5:k2:6 6:main:0
    readings 1
example दादी ने नौकरानी से मेहमान को चाय पिलवाई।
    1:k1:8 3:mk1:8 5:k4:8 7:k2:8 8:main:0
    readings 1
example राजा ने मज़दूरों से महल बनवाया।
    1:k1:6 3:mk1:6 5:k2:6 6:main:0
    readings 1
example मालिक ने नौकर से किसान को पैसे दिलवाए।
    1:k1:8 3:mk1:8 5:k4:8 7:k2:8 8:main:0
    readings 1

# Conjunct verbs.

example गीता ने हरि की प्रशंसा की।
    1:k1:6 3:r6-k2:5 5:pof:6 6:main:0
example हमने गाड़ी का इंतज़ार किया।
    1:k1:5 2:r6-k2:4 4:pof:5 5:main:0
example सीता ने माँ की सेवा की।
    1:k1:6 3:r6-k2:5 5:pof:6 6:main:0
example माली ने आँगन साफ़ किया।
    1:k1:5 3:k2:5 4:pof:5 5:main:0
    readings 1
example वह खेत में काम करता है।
    1:k1:5 2:k7p:5 4:pof:5 5:main:0
example अध्यापक ने छात्र को सलाह दी।
    1:k1:6 3:k4:6 5:pof:6 6:main:0
example मैच शुरू हुआ।
    1:k1:3 2:pof:3 3:main:0
example दरवाज़ा बंद करो।
    1:k2:3 2:pof:3 3:main:0

# Non-finite verbs.

example सीता दूध पीकर सो गई।
    1:k1:4 2:k2:3 3:vmod:4 4:main:0
    readings 1
example हरि ने आम धोकर खाया।
    1:k1:5 3:k2:5 4:vmod:5 5:main:0
    readings 2
example गीता पत्र लिखकर हरि को बुलाती है।
    1:k1:6 2:k2:3 3:vmod:6 4:k2:6 6:main:0
    readings 1
example माँ ने रोटी पकाकर बच्चे को दूध दिया।
    1:k1:8 3:k2:4 4:vmod:8 5:k4:8 7:k2:8 8:main:0
    readings 1
example वह घर जाकर किताब पढ़ेगा।
    1:k1:5 2:k2p:3 3:vmod:5 4:k2:5 5:main:0
    readings 2
example गीता पत्र लिखना चाहती है।
    1:k1:4 2:k2:3 3:k2:4 4:main:0
example श्याम दौड़कर दुकान गया।
    1:k1:4 2:vmod:4 3:k2p:4 4:main:0
example मैं घर जाना चाहता हूँ।
    1:k1:4 2:k2p:3 3:k2:4 4:main:0
example चाची ने नौकर से चावल लाने को कहा।
    1:k1:8 3:k4:8 5:k2:6 6:k2:8 8:main:0
example ताला खोलने के लिए हरि ने चाबी उठाई।
    1:k2:2 2:rt:8 5:k1:8 7:k2:8 8:main:0
example सब्ज़ी छीलने के लिए उसने छुरी खरीदी।
    1:k2:2 2:rt:7 5:k1:7 6:k2:7 7:main:0
example हरि दूध खरीदने के लिए बाज़ार गया।
    1:k1:7 2:k2:3 3:rt:7 6:k2p:7 7:main:0
example खाना खाने के बाद हम सो गए।
    1:k2:2 2:k7t:6 5:k1:6 6:main:0
example हरि के आने पर सीता हँसी।
    1:k1:3 3:k7:6 5:k1:6 6:main:0
example लड़का हँसते हुए आया।
    1:k1:4 2:vmod:4 4:main:0
example बच्ची रोती हुई स्कूल गई।
    1:k1:5 2:vmod:5 4:k2p:5 5:main:0
example औरत गाती हुई बाज़ार पहुँची।
    1:k1:5 2:vmod:5 4:k2p:5 5:main:0
example नौकर दौड़ता हुआ दुकान गया।
    1:k1:5 2:vmod:5 4:k2p:5 5:main:0
    readings 1
example सीता ने रोते हुए बच्चे को उठाया।
    1:k1:7 3:nmod__k1inv:5 5:k2:7 7:main:0
example गीता स्कूल पहुँचते ही बैठ गई।
    1:k1:5 2:k2p:3 3:vmod:5 5:main:0
    readings 1
example चोर पुलिस को देखते ही भाग गया।
    1:k1:6 2:k2:4 4:vmod:6 6:main:0
    readings 1
example माली द्वारा तोड़े जा रहे फूल सूख गए।
    1:k1:3 3:nmod__k2inv:6 6:k1:7 7:main:0
example उसने गिरा हुआ फल उठाया।
    1:k1:5 2:nmod__k1inv:4 4:k2:5 5:main:0
    readings 1
example मैंने गीता का लिखा हुआ पत्र पढ़ा।
    1:k1:7 2:k1:4 4:nmod__k2inv:6 6:k2:7 7:main:0
example उसने टूटी कुर्सी फेंकी।
    1:k1:4 2:nmod__k1inv:3 3:k2:4 4:main:0
    readings 1
example दूध बेचने वाला लड़का आया।
    1:k2:2 2:nmod:4 4:k1:5 5:main:0
    readings 1

# Coordination and gapping.

example सीता और गीता ने गीत गाए।
    1:ccof:2 2:k1:6 3:ccof:2 5:k2:6 6:main:0
example हरि और श्याम आए।
    1:ccof:2 2:k1:4 3:ccof:2 4:main:0
    readings 1
example उसने आम और केले खरीदे।
    1:k1:5 2:ccof:3 3:k2:5 4:ccof:3 5:main:0
    readings 1
example लड़कों और लड़कियों ने कविता पढ़ी।
    1:ccof:2 2:k1:6 3:ccof:2 5:k2:6 6:main:0
example हरि, श्याम और गीता स्कूल गए।
    1:ccof:4 3:ccof:4 4:k1:7 5:ccof:4 6:k2p:7 7:main:0
example कमरा बड़ा और सुंदर है।
    1:k1:5 2:ccof:3 3:k1s:5 4:ccof:3 5:main:0
    readings 1
example हरि ने पत्र लिखा और गीता ने किताब पढ़ी।
    1:k1:4 3:k2:4 4:ccof:5 5:main:0 6:k1:9 8:k2:9 9:ccof:5
example सीता आई लेकिन हरि नहीं आया।
    1:k1:2 2:ccof:3 3:main:0 4:k1:6 6:ccof:3
example गीता ने रोटी पकाई और दूध उबाला।
    1:k1:4 3:k2:4 4:ccof:5 5:main:0 6:k2:7 7:ccof:5
example वह घर गया और सो गया।
    1:k1:3 2:k2p:3 3:ccof:4 4:main:0 5:ccof:4
example हरि ने चाय पी और गीता ने दूध।
    1:k1:4 3:k2:4 4:ccof:5 5:main:0 6:k1:10 8:k2:10 10:ccof:5
    readings 1
example किसान ने गाय खरीदी और व्यापारी ने घोड़ा।
    1:k1:4 3:k2:4 4:ccof:5 5:main:0 6:k1:10 8:k2:10 10:ccof:5
    readings 1
example माँ ने कमीज़ धोई और बेटी ने साड़ी।
    1:k1:4 3:k2:4 4:ccof:5 5:main:0 6:k1:10 8:k2:10 10:ccof:5
    readings 1
example सीता दिल्ली गई और हरि मुंबई।
    1:k1:3 2:k2p:3 3:ccof:4 4:main:0 5:k1:8 6:k2p:8 8:ccof:4
example लड़का आम खाता है और लड़की अमरूद।
    1:k1:3 2:k2:3 3:ccof:5 5:main:0 6:k1:9 7:k2:9 9:ccof:5
    readings 1

# Subordinate clauses.

example गीता ने बताया कि हरि स्कूल गया।
    1:k1:3 3:main:0 4:k2:3 5:k1:7 6:k2p:7 7:ccof:4
    readings 1
example मैं जानता हूँ कि तुम ईमानदार हो।
    1:k1:2 2:main:0 4:k2:2 5:k1:7 6:k1s:7 7:ccof:4
    readings 1
example उसने कहा कि बच्चे ने दूध पिया।
    1:k1:2 2:main:0 3:k2:2 4:k1:7 6:k2:7 7:ccof:3
    readings 1
example माँ ने कहा, "दूध पियो।"
    1:k1:3 3:main:0 6:k2:7 7:k2:3
example हरि नहीं आया क्योंकि वह बीमार था।
    1:k1:3 3:main:0 4:rh:3 5:k1:7 6:k1s:7 7:ccof:4
    readings 1
example अगर तुम आओगे तो मैं जाऊँगा।
    1:vmod:6 2:k1:3 3:ccof:1 4:main:0 5:k1:6 6:ccof:4
example वह दौड़ा ताकि गाड़ी मिल जाए।
    1:k1:2 2:main:0 3:vmod:2 4:k1:5 5:ccof:3
example जिस लड़की ने गीत गाया वह चली गई।
    2:k1:5 4:k2:5 5:nmod__relc:6 6:k1:7 7:main:0
example जो आदमी कल आया था वह मेरा भाई है।
    2:k1:4 3:k7t:4 4:nmod__relc:6 6:k1:9 7:r6:8 8:k1s:9 9:main:0
example जिसने पत्र लिखा वह हँसा।
    1:k1:3 2:k2:3 3:nmod__relc:4 4:k1:5 5:main:0
example गीता ने वह आम खाया जो हरि ने खरीदा था।
    1:k1:5 4:k2:5 5:main:0 6:k2:9 7:k1:9 9:nmod__relc:4
example मैंने वह कविता सुनी जो दादी ने लिखी थी।
    1:k1:4 3:k2:4 4:main:0 5:k2:8 6:k1:8 8:nmod__relc:3
example वह लड़का जो वहाँ बैठा है बीमार है।
    2:k1:8 3:k1:5 4:k7p:5 5:nmod__relc:2 7:k1s:8 8:main:0
example जब बारिश हुई तब हम घर में थे।
    1:k7t:3 2:k1:3 3:nmod__relc:4 4:k7t:8 5:k1:8 6:k7p:8 8:main:0

# Speech and story: questions.

example आप कैसे हैं?
    1:k1:3 2:k1s:3 3:main:0
example तुम्हारी उम्र क्या है?
    1:r6:2 2:k1:4 3:k1s:4 4:main:0
example यह कितने का है?
    1:k1:4 2:k1s:4 4:main:0
example ट्रेन कितने बजे आती है?
    1:k1:4 3:k7t:4 4:main:0
example तुम्हें क्या हुआ?
    1:k4a:3 2:k1:3 3:main:0
example तुम कौन सी कक्षा में पढ़ते हो?
    1:k1:6 4:k7p:6 6:main:0
example तुम आ रहे हो क्या?
    1:k1:2 2:main:0 5:adv:2
example किस किस ने खाना खाया?
    1:k1:5 4:k2:5 5:main:0
example यह छाता किसका है?
    2:k1:4 3:k1s:4 4:main:0

# Commands, wishes and address.

example चलो, घर चलते हैं।
    1:vmod:4 3:k2p:4 4:main:0
example देर मत करना।
    1:pof:3 3:main:0
example बत्ती बुझा दो और सो जाओ।
    1:k2:2 2:ccof:4 4:main:0 5:ccof:4
example दूध पीना मत भूलना।
    1:k2:2 2:k2:4 4:main:0
example हो सकता है कि वह घर पर हो।
    1:main:0 4:k1:1 5:k1:8 6:k7p:8 8:ccof:4
example बेटा, पानी लाना।
    1:rad:4 3:k2:4 4:main:0
example पापा, मुझे साइकिल चाहिए।
    1:rad:5 3:k4a:5 4:k1:5 5:main:0
example भाई साहब, यह सीट खाली है?
    2:rad:7 5:k1:7 6:k1s:7 7:main:0
example भैया, स्टेशन किधर है?
    1:rad:5 3:k1:5 4:k7p:5 5:main:0
example दादी एक कहानी सुनाओ।
    1:rad:4 3:k2:4 4:main:0
example इधर बैठो बेटी।
    1:k7p:2 2:main:0 3:rad:2

# Correlatives.

example जिसने मेहनत की उसे नौकरी मिली।
    1:k1:3 2:pof:3 3:nmod__relc:4 4:k4a:6 5:k1:6 6:main:0
example जिसने मदद की उसे इनाम मिला।
    1:k1:3 2:pof:3 3:nmod__relc:4 4:k4a:6 5:k1:6 6:main:0
example जो चाहो ले लो।
    1:k2:2 2:vmod:3 3:main:0
example जब मैं छोटा था तो गाँव में रहता था।
    1:k7t:4 2:k1:4 3:k1s:4 4:nmod__relc:5 5:k7t:8 6:k7p:8 8:main:0
example जैसे ही घंटी बजी, बच्चे भाग गए।
    1:adv:4 3:k1:4 4:vmod:7 6:k1:7 7:main:0
example जो लोग देर से आए उन्हें जगह नहीं मिली।
    2:k1:5 3:k7t:5 5:nmod__relc:6 6:k4a:9 7:k1:9 9:main:0
example तुम जहाँ जाओगे मैं वहाँ आऊँगा।
    1:k1:3 2:k2p:3 3:nmod__relc:5 4:k1:6 5:k2p:6 6:main:0
example जो तुमने कहा वह सच है।
    1:k2:3 2:k1:3 3:nmod__relc:4 4:k1:6 5:k1s:6 6:main:0
example जैसा बोओगे वैसा काटोगे।
    1:k2:2 2:nmod__relc:3 3:k2:4 4:main:0

# Conditions and reasons.

example मेहनत करोगे तो पास हो जाओगे।
    1:pof:2 2:vmod:5 3:main:0 4:pof:5 5:ccof:3
example अगर मेरे पास पैसे होते तो मैं घर खरीदता।
    1:vmod:9 2:k7:5 4:k1:5 5:ccof:1 6:main:0 7:k1:9 8:k2:9 9:ccof:6
example भूख लगे तो कुछ खा लेना।
    1:k1:2 2:vmod:5 3:main:0 4:k2:5 5:ccof:3
example तुम बुलाते तो मैं ज़रूर आता।
    1:k1:2 2:vmod:6 3:main:0 4:k1:6 5:adv:6 6:ccof:3
example पढ़ो, नहीं तो फ़ेल हो जाओगे।
    1:ccof:4 4:main:0 5:pof:6 6:ccof:4
example बारिश हो रही थी इसलिए हम नहीं गए।
    1:k1:2 2:ccof:5 5:main:0 6:k1:8 8:ccof:5

# Comparisons.

example सोना चाँदी से महँगा होता है।
    1:k1:5 2:jjmod:4 4:k1s:5 5:main:0
example तुमसे अच्छा कोई नहीं है।
    1:jjmod:2 2:k1s:5 3:k1:5 5:main:0
example मुझे चाय से ज़्यादा दूध पसंद है।
    1:k4a:7 2:jjmod:4 4:adv:7 5:k1:7 6:pof:7 7:main:0
example हरि श्याम से तेज़ लिखता है।
    1:k1:5 2:jjmod:4 4:adv:5 5:main:0

# Karakas left unsaid.

example हाँ, देख लिया।
    1:vmod:3 3:main:0
example नहीं, मैं नहीं जाऊँगा।
    1:vmod:5 3:k1:5 5:main:0
example क्या कर रहे हो?
    1:k2:2 2:main:0
example बहुत थक गया हूँ।
    1:adv:2 2:main:0
example ठीक हूँ।
    1:k1s:2 2:main:0
example घर पर हूँ।
    1:k7p:3 3:main:0
example माँ ने बुलाया है।
    1:k1:3 3:main:0
example दरवाज़ा खोल रहा है।
    1:k2:2 2:main:0

# Ellipsis, and neither ... nor.

example चाय लोगे या कॉफ़ी?
    1:k2:2 2:ccof:3 3:main:0 4:k2:6 6:ccof:3
example तुम चलोगी या नहीं?
    1:k1:2 2:ccof:3 3:main:0 4:vmod:6 6:ccof:3
example न सीता आई न गीता गई।
    1:vmod:3 2:k1:3 3:ccof:4 4:main:0 5:k1:6 6:ccof:4
example न गीता ने पत्र लिखा न हरि ने फ़ोन किया।
    1:vmod:5 2:k1:5 4:k2:5 5:ccof:6 6:main:0 7:k1:10 9:pof:10 10:ccof:6
example न हरि आया न श्याम।
    1:vmod:3 2:k1:3 3:ccof:4 4:main:0 5:k1:7 7:ccof:4
example वह न हँसता है न रोता है।
    1:k1:3 3:ccof:5 5:main:0 6:ccof:5
example हरि ने चाय पी, गीता ने दूध और मोहन ने पानी।
    1:k1:4 3:k2:4 4:ccof:9 6:k1:14 8:k2:14 9:main:0 10:k1:15 12:k2:15 14:ccof:9 15:ccof:9
example माँ बाज़ार गई, बेटा स्कूल और बेटी मंदिर।
    1:k1:3 2:k2p:3 3:ccof:7 5:k1:11 6:k2p:11 7:main:0 8:k1:12 9:k2p:12 11:ccof:7 12:ccof:7
example किसान ने गाय खरीदी, व्यापारी ने घोड़ा और राजा ने हाथी।
    1:k1:4 3:k2:4 4:ccof:9 6:k1:14 8:k2:14 9:main:0 10:k1:15 12:k2:15 14:ccof:9 15:ccof:9

# Dative subjects and possession.

example मुझे रोटी बनानी आती है।
    1:k4a:4 2:k2:3 3:k1:4 4:main:0
example मुझे गाड़ी चलानी नहीं आती।
    1:k4a:5 2:k2:3 3:k1:5 5:main:0
example हरि को तैरना आता है।
    1:k4a:4 3:k1:4 4:main:0
example उसे गाना गाना पसंद है।
    1:k4a:5 2:k2:3 3:k1:5 4:pof:5 5:main:0
example तुम्हें शर्म आनी चाहिए।
    1:k4a:3 2:k1:3 3:main:0
example मुझे कुछ समझ नहीं आया।
    1:k4a:5 2:k1:5 3:pof:5 5:main:0
example मुझे आवाज़ सुनाई दी।
    1:k4a:3 2:k1:3 3:main:0
example मेरी एक बहन है।
    1:r6v:4 3:k1:4 4:main:0
example राम के दो बेटे हैं।
    1:r6v:5 4:k1:5 5:main:0
example यह घर हमारा है।
    2:k1:4 3:k1s:4 4:main:0
example यह साइकिल मेरे भाई की है।
    2:k1:6 3:r6:4 4:k1s:6 6:main:0
example मेरा नाम राम है।
    1:r6:2 2:k1:4 3:k1s:4 4:main:0

# Quotation with no conjunction.

example पता नहीं वह कब आएगा।
    1:main:0 3:k1:5 4:k7t:5 5:k2:1
example मालूम नहीं गीता कहाँ गई।
    1:main:0 3:k1:5 4:k2p:5 5:k2:1
example मुझे नहीं पता कि दुकान कब खुलेगी।
    1:k4a:3 3:main:0 4:k2:3 5:k1:7 6:k7t:7 7:ccof:4
example उसने कहा मैं नहीं आऊँगा।
    1:k1:2 2:main:0 3:k1:5 5:k2:2
example क्या तुम जानते हो वह कौन है?
    1:adv:3 2:k1:3 3:main:0 5:k1:7 6:k1s:7 7:k2:3
example देखो, कौन आया है।
    1:main:0 3:k1:4 4:k2:1
example "चलो," उसने कहा।
    2:k2:6 5:k1:6 6:main:0
example लगता है गाड़ी छूट गई।
    1:main:0 3:k1:4 4:k1:1

# Phrases after the verb, and split phrases.

example आ गए तुम?
    1:main:0 3:k1:1
example क्या कहा उसने तुमसे?
    1:k2:2 2:main:0 3:k1:2 4:k4:2
example बड़ा शरारती है यह लड़का।
    2:k1s:3 3:main:0 5:k1:3
example बेटा कहाँ है तुम्हारा?
    1:k1:3 2:k7p:3 3:main:0 4:r6:1
example नाम क्या है तुम्हारा?
    1:k1:3 2:k1s:3 3:main:0 4:r6:1
example तबीयत कैसी है माँ की?
    1:k1:3 2:k1s:3 3:main:0 4:r6:1

# Causatives, permissives and inability.

example मैं तुम्हें उससे मिलवाऊँगा।
    1:k1:4 2:k2:4 3:mk1:4 4:main:0
example किसी से दवा मँगवा लो।
    1:mk1:4 3:k2:4 4:main:0
example उसे बोलने दो।
    1:k4:2 2:main:0
example मैं तुम्हें जाने नहीं दूँगा।
    1:k1:3 2:k4:3 3:main:0
example उसे अपना काम करने दो।
    1:k4:4 2:r6-k2:3 3:pof:4 4:main:0
example मुझसे और नहीं सहा जाता।
    1:k1:4 2:adv:4 4:main:0
example मुझसे गलती हुई।
    1:k1:3 2:pof:3 3:main:0
example दादी से सीढ़ियाँ नहीं चढ़ी जातीं।
    1:k1:5 3:k2:5 5:main:0

# vAlA.

example सब्ज़ी वाला आया है।
    1:k1:3 3:main:0
example बड़ा वाला दे दो।
    1:k2:3 3:main:0
example गाँव वालों ने चोर को पकड़ लिया।
    1:k1:6 4:k2:6 6:main:0
example चोरी करने वाले को सज़ा मिलेगी।
    1:pof:2 2:k4a:6 5:k1:6 6:main:0

# Participles.

example मोहन बिना बताए चला गया।
    1:k1:4 3:vmod:4 4:main:0
example लड़की बिना बोले बैठ गई।
    1:k1:4 3:vmod:4 4:main:0
example बिना पूछे मेरी चीज़ मत लो।
    2:vmod:6 3:r6:4 4:k2:6 6:main:0
example वह कुछ कहे बिना चला गया।
    1:k1:5 2:k2:3 3:vmod:5 5:main:0
example सोए हुए शेर को मत जगाओ।
    1:nmod__k1inv:3 3:k2:6 6:main:0
example उसके जाते ही बारिश होने लगी।
    1:k1:2 2:vmod:5 4:k1:5 5:main:0
example मेज़ पर रखी किताब मेरी है।
    1:k7p:3 3:nmod__k2inv:4 4:k1:6 5:k1s:6 6:main:0

# Oneself.

example दरवाज़ा अपने आप बंद हो गया।
    1:k1:5 3:adv:5 4:pof:5 5:main:0
example वह अपने आप चला गया।
    1:k1:4 3:adv:4 4:main:0
example बच्चा अपने आप खाना खाता है।
    1:k1:5 3:adv:5 4:k2:5 5:main:0
example गीता अपने आप से बात करती है।
    1:k1:6 3:k2:6 5:pof:6 6:main:0

# More of each kind, in other words and orders.

example उसने ऐसा क्यों किया?
    1:k1:4 2:k2:4 3:adv:4 4:main:0
example तुम्हें कैसे पता चला?
    1:k4a:4 2:adv:4 3:pof:4 4:main:0
example खाना कैसा बना है?
    1:k1:3 2:k1s:3 3:main:0
example मुझे अकेला छोड़ दो।
    1:k2:3 2:k2s:3 3:main:0
example उसे भी ले आना।
    1:k2:3 3:main:0
example चलो कहीं घूमने चलें।
    1:vmod:4 2:k2p:3 3:rt:4 4:main:0
example मम्मी, मेरे जूते कहाँ हैं?
    1:rad:6 3:r6:4 4:k1:6 5:k7p:6 6:main:0
example राजू बेटा, इधर आओ।
    2:rad:5 4:k2p:5 5:main:0
example अच्छा, कल मिलते हैं।
    1:vmod:4 3:k7t:4 4:main:0
example तुम कहाँ थे, मोहन?
    1:k1:3 2:k7p:3 3:main:0 5:rad:3
example जितना चाहो उतना खाओ।
    1:adv:2 2:nmod__relc:3 3:adv:4 4:main:0
example जिसके पास टिकट है वही अंदर जाएगा।
    1:k7:4 3:k1:4 4:nmod__relc:5 5:k1:7 6:k2p:7 7:main:0
example वह लड़की जिससे तुम मिले थे मेरी बहन है।
    2:k1:9 3:k2:5 4:k1:5 5:nmod__relc:2 7:r6:8 8:k1s:9 9:main:0
example ज़रूरत हो तो मुझे बुला लेना।
    1:k1:2 2:vmod:5 3:main:0 4:k2:5 5:ccof:3
example अगर तुम कहो, मैं चलूँ।
    1:vmod:6 2:k1:3 3:ccof:1 5:k1:6 6:main:0
example घोड़ा गधे से तेज़ दौड़ता है।
    1:k1:5 2:jjmod:4 4:adv:5 5:main:0
example वह मुझसे ज़्यादा कमाता है।
    1:k1:4 2:jjmod:3 3:adv:4 4:main:0
example मोहन सोहन जितना लंबा है।
    1:k1:5 2:k1u:5 4:k1s:5 5:main:0
example हो गया।
    1:main:0
example थोड़ा और लीजिए।
    1:k2:3 3:main:0
example तुम जाओगे या मैं?
    1:k1:2 2:ccof:3 3:main:0 4:k1:6 6:ccof:3
example मैं जाऊँगा और तुम भी।
    1:k1:2 2:ccof:3 3:main:0 4:k1:7 7:ccof:3
example मुझे न हिंदी आती है न अंग्रेज़ी।
    1:k4a:4 2:vmod:4 3:k1:4 4:ccof:6 6:main:0 7:k1:9 9:ccof:6
example मुझे चक्कर आ रहा है।
    1:k4a:3 2:k1:3 3:main:0
example उसे कुत्तों से डर लगता है।
    1:k4a:5 2:k5:5 4:k1:5 5:main:0
example उसकी दो बेटियाँ हैं।
    1:r6v:4 3:k1:4 4:main:0
example आपके कितने बच्चे हैं?
    1:r6v:4 3:k1:4 4:main:0
example माँ कहती है झूठ बोलना पाप है।
    1:k1:2 2:main:0 4:k2:5 5:k1:7 6:k1s:7 7:k2:2
example मैं नहीं जानता वह कहाँ रहता है।
    1:k1:3 3:main:0 4:k1:6 5:k7p:6 6:k2:3
example ले जाओ इसे यहाँ से।
    1:main:0 3:k2:1 4:k5:1
example बहुत याद आती है तुम्हारी।
    2:k1:3 3:main:0 5:r6:2
example नहीं जाऊँगा मैं वहाँ।
    2:main:0 3:k1:2 4:k2p:2
example मुझे सोचने दीजिए।
    1:k4:2 2:main:0
example उससे एक शब्द भी नहीं बोला गया।
    1:k1:6 3:k2:6 6:main:0
example चाय वाले को बुलाओ।
    1:k2:4 4:main:0
example लाल साड़ी वाली औरत कौन है?
    2:nmod:4 4:k1:6 5:k1s:6 6:main:0
example बिना सोचे मत बोलो।
    2:vmod:4 4:main:0
example मैंने खुद खाना बनाया।
    1:k1:4 2:nmod__emph:1 3:k2:4 4:main:0
example हम एक दूसरे को जानते हैं।
    1:k1:5 3:k2:5 5:main:0
example खिड़की अपने आप खुल गई।
    1:k1:4 3:adv:4 4:main:0

# Senses.

example किसान ने ज़मीन जोती।
    1:k1:4 3:k2:4 4:main:0
    readings 1
example उसने ताँगा जोता।
    1:k1:3 2:k2:3 3:main:0
    readings 1
example किसान ने घोड़े को जोता।
    1:k1:5 3:k2:5 5:main:0
    readings 1
example मालिक ने मज़दूरों को जोता।
    1:k1:5 3:k2:5 5:main:0
    readings 1
example हरि साइकिल चलाता है।
    1:k1:3 2:k2:3 3:main:0
    readings 1
example साँप ने लड़के को काटा।
    1:k1:5 3:k2:5 5:main:0
    readings 1
example मुझसे चला नहीं जाता।
    1:k1:2 2:main:0
example हरि घर चला गया।
    1:k1:3 2:k2p:3 3:main:0
example लड़की हँसते-हँसते गिरी।
    1:k1:5 2:vmod:5 5:main:0
example छोटे-छोटे बच्चे खेलते हैं।
    4:k1:5 5:main:0
example दादी ने हार पहना।
    1:k1:4 3:k2:4 4:main:0
    readings 1

# Ill-formed sentences.

example * गीता ने पत्र लिखती है।
example * हरि ने स्कूल गया।
example * लड़के ने दूध पिएगा।
example * सीता ने रोटी पकानी पड़ी।
example * किसान ने गेहूँ बेच सका।
example * हरि ने गीता ने पत्र लिखा।
example * गीता पत्र लिखा।
example * हरि ने आम धोकर गीता ने रोटी पकाई।
example * को हरि गीता बुलाती है।
example * था लिखा पत्र गीता ने।
example * पत्थर रोटी खाता है।
example हरि ने पकड़ा।
    1:k1:3
    readings 1
example * हरि और आया।
example * मैंने चार लड़के को देखा।
    breaks numeral_agreement

# Words that do not inflect, or whose gender varies

example उसे मलेरिया से डर लगता है।
example दुकान घर के बगल में है।
example रकम बैंक में जमा है।
example बच्चों द्वारा बनाई गई तस्वीर सुंदर है।

# "mAre" after a genitive gives the cause, and is no form of "hit".
example बच्चा ठंड के मारे काँप रहा था।
    1:k1:5 2:rh:5 5:main:0
example गर्मी के मारे सब लोग घर में बैठे हैं।
    1:rh:8 5:k1:8 8:main:0
example लड़की खुशी के मारे नाचने लगी।
    1:k1:5 2:rh:5 5:main:0

# A request is made to someone, who is then the one to act.
example पिता ने बेटी से रुकने की विनती की।
    1:k1:8 3:k4:8 5:r6-k2:7 7:pof:8 8:main:0
example लोगों ने मंत्री से गाँव आने का अनुरोध किया।
    1:k1:9 3:k4:9 5:k2p:6 6:r6-k2:8 8:pof:9 9:main:0
example बहन ने भाई से जल्दी लौटने का आग्रह किया।
    1:k1:9 3:k4:9 6:r6-k2:8 8:pof:9 9:main:0

# "becArA" stands alone as well as before a noun.
example बेचारा सड़क पर पड़ा है।
    1:k1:4 2:k7p:4 4:main:0
example बेचारी कमरे में रो रही है।
    1:k1:4 2:k7p:4 4:main:0
example बेचारे किसान ने बैल बेचा।
    2:k1:5 4:k2:5 5:main:0

# "se" marks the instrument, and a vehicle is one.
example माली कैंची से फूल काटता है।
    1:k1:5 2:k3:5 4:k2:5 5:main:0
example दादी सुई से कपड़ा सीती है।
    1:k1:5 2:k3:5 4:k2:5 5:main:0
example मज़दूर पैर से मिट्टी दबाता है।
    1:k1:5 2:k3:5 4:k2:5 5:main:0
example बंदर दाँत से रस्सी काटता है।
    1:k1:5 2:k3:5 4:k2:5 5:main:0
example उसने उँगली से बटन दबाया।
    1:k1:5 2:k3:5 4:k2:5 5:main:0
example छात्र पेंसिल से चित्र बना रहा है।
    1:k1:5 2:k3:5 4:k2:5 5:main:0
example हम नाव से गाँव पहुँचे।
    1:k1:5 2:k3:5 4:k2p:5 5:main:0
example चाचा ट्रेन से लौटे।
    1:k1:4 2:k3:4 4:main:0
example बहन कार से बाज़ार गई।
    1:k1:5 2:k3:5 4:k2p:5 5:main:0
example वे जहाज़ से विदेश जाएँगे।
    1:k1:5 2:k3:5 4:k2p:5 5:main:0

# A participle before the karma is first heard as describing it.
example माँ ने सोते हुए बेटे को जगाया।
    1:k1:7 3:nmod__k1inv:5 5:k2:7 7:main:0
example किसान ने भागते हुए बैल को रोका।
    1:k1:7 3:nmod__k1inv:5 5:k2:7 7:main:0
example लड़के ने उड़ती हुई पतंग को पकड़ा।
    1:k1:7 3:nmod__k1inv:5 5:k2:7 7:main:0
example उसने खेलते हुए बच्चों को बुलाया।
    1:k1:6 2:nmod__k1inv:4 4:k2:6 6:main:0
