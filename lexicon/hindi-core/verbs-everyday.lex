# Further verbs of speech and story, in the classes of frames.lex.

words v frame=motion
    खिसक उमड़ सिधार धँस
words v frame=motion marks=animal-deed
    मँडरा फुदक
words v frame=separation
    उखड़ छलक रिस ढह उबर चूक बिछुड़ छिटक उपज
words v frame=intransitive
    घुल चिपक सिमट सुलग झुलस दहक खौल जगमगा टिमटिमा झिलमिला दमक झलक लहरा लहलहा डगमगा थरथरा फड़क फड़फड़ा खनक छनक
    कड़क फूल पनप पच खप तप सूज घिर ठन निखर उजड़ मुँद गड़ पिस छिड़ छिन खिंच बिछ लिपट सँवर चटक पिचक पसर डोल ठिठुर
    अकड़ उफन निभ लुट नप
words v frame=animate-intransitive
    जग सिसक बिलख कराह हाँफ लड़खड़ा लँगड़ा ठिठक सहम सकपका हिचक हिचकिचा झिझक झेंप लजा इतरा मचल तरस छटपटा झल्ला
    झुँझला बौखला खीझ ऊब उकता खिलखिला मुस्करा मुसकरा गिड़गिड़ा बड़बड़ा हकला मिमिया
    सुस्ता दुबक झपट बहक ललचा
words v frame=animate-intransitive marks=animal-deed
    गुर्रा चहचहा हिनहिना रँभा भिनभिना
words v frame=transitive
    छेड़ ढँक ढाँक सुलगा उजाड़ ढहा बिखेर निखार चिपका छलका खिसका जकड़ दबोच रौंद मसल मरोड़ निचोड़ खरोंच नोच डस
    झकझोर लुभा बहला उकसा उभार पचा गरमा दर्शा
words v frame=agentive
    खटखटा थपथपा सहला पुचकार दुलार फटकार धमका ललकार कोस टोक बहका फुसला खदेड़ हाँक घसीट ढकेल पटक उछाल थाम टटोल ताक
    छाँट बटोर सहेज सँवार बुहार माँज खँगाल छिड़क उड़ेल उँडेल ठूँस ठोक ठोंक कूट कतर तराश गढ़ रोप दुह मथ
    फेंट लीप पिरो कस मूँद फेर फूँक फहरा लाँघ फाँद नहला दफ़ना हड़प दाग सिल सुलटा आँक बरत भुला रट निबाह टेक
    सिकोड़ पसार फुला लिटा गुज़ार पछाड़ नकार झटक
words v frame=agentive marks=animal-deed
    कुतर
words v frame=transitive|intransitive
    पलट उलट
words v frame=activity
    गुनगुना
words v frame=ingestive
    गटक
words v frame=taking
    बीन छुड़ा
words v frame=copula
    कहला
words v frame=ditransitive
    बख़्श
words v frame=cognition
    भाँप
words v frame=volition
    ठान
words v frame=speech
    बतला फ़रमा
words v frame=speaking
    फुसफुसा बुदबुदा बक
words v frame=causative
    मरवा पकड़वा हटवा गिरवा डलवा बँधवा भरवा बदलवा मिलवा रुकवा सजवा पिसवा जुड़वा चलवा ढुँढवा फिंकवा
    खिंचवा गिनवा पहुँचवा कहलवा
words v frame=having-fetched
    खरीदवा छुड़वा उतरवा
