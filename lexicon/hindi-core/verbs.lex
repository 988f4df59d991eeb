# Verbs by class. frames.lex has each class's frame; a verb may have several.

words v paradigm=present frame=copula|existence|owning|whereabouts|light-is|verdict
    है
words v paradigm=past frame=copula|existence|owning|whereabouts|light-is|verdict
    था
words v paradigm=verb-ho frame=copula|existence|light-be|verdict
    हो
words v paradigm=ought frame=experience
    चाहिए
words v paradigm=verb-kar frame=doing|light-do
    कर
words v paradigm=verb-de frame=giving|light-give
    दे
words v paradigm=verb-de frame=taking
    ले
words v paradigm=verb-jaa frame=motion
    जा
words v frame=motion|sensation|knowing-how|light-come
    आ
words v frame=seeming|seeming-clause|coming-out
    लग
words v frame=experience|reciprocal
    मिल
words v frame=copula|intransitive
    बन

# "Remain" takes fewer nouns than "be", or "bacce Kela rahA hE" would be a game that stayed children.
frame staying-so extends=intransitive
    k1s  mandatory  0  adj  cost=5
frame staying-someone extends=animate-intransitive
    k1s  mandatory  0  n  type=animate cost=5
words v frame=staying-so|staying-someone|intransitive
    रह
words v frame=experience
    दिख सूझ भा जँच चुभ

words v frame=going|coming-out
    चल
words v frame=alighting
    उतर निकल कूद चढ़
words v frame=motion
    दौड़ भाग पहुँच लौट घूम तैर गुज़र घुस बह मुड़ टहल पधार सरक लपक
words v frame=motion marks=animal-deed
    उड़ रेंग

words v frame=separation
    गिर टपक झड़ छूट हट बच फिसल लटक उठ उभर बरस टूट उग उछल बिछड़ लुढ़क

words v frame=intransitive
    रुक खुल जल बुझ पक सूख डूब फट फूट फैल बढ़ घट बज बिक बिगड़ सुधर बीत चमक खिल महक पिघल सड़
    उबल हिल झुक छिप छप कट धुल भीग मिट ठहर टिक थम गूँज फँस अटक बँट बस सज पड़ मुरझा सिकुड़ उलझ सुलझ
    ढल धड़क भड़क मच छा बिखर गल पल लद जुड़ दब बँध गरज मर

words v frame=animate-intransitive
    सो जाग बैठ हँस रो नाच थक काँप मुस्कुरा लेट जी घबरा शरमा पछता ऊँघ
    तड़प भटक चौंक झूम झूल जुट सँभल
words v frame=animate-intransitive marks=animal-deed
    भौंक चहक दहाड़

words v frame=crying-out
    चिल्ला चीख

words v frame=bodily
    नहा छींक खाँस थूक झाँक

words v frame=reciprocal
    लड़ झगड़ डर टकरा भिड़ जूझ चिढ़ रूठ निपट

words v frame=ingestive
    खा पी चख चबा निगल चाट चूस
words v frame=ingestive marks=animal-deed
    चर चुग

words v frame=transitive
    खोल तोड़ काट जला बुझा गिरा हिला डुबा बहा सुखा ढक रोक बढ़ा घटा मिटा घेर फैला बिगाड़ छू जगा डरा
    उड़ा चीर फोड़ फाड़ भिगो पिघला बचा कुचल दबा चमका हरा सता

words v frame=agentive
    पीट मार बुला पकड़ धो पका डाल फेंक बाँध खींच धकेल ढूँढ खोज पहन ओढ़ बो उगा सींच खोद
    सजा बजा जोड़ मोड़ गिन तौल नाप छिपा पाल चूम डाँट पुकार पहचान पीस छील तल भून उबाल छान घोल
    मिला बुन रंग पोंछ झाड़ बिछा लपेट टाँग लगा जमा सुधार सँभाल रच छाप लूट ठग पूज सराह अपना निभा
    मना सुला बिठा नचा हँसा रुला दौड़ा घुमा झुका सुलझा बिता टाल झेल सह भोग त्याग ठुकरा दोहरा आज़मा
    जाँच परख निहार घूर सूँघ रगड़ मल समेट लाद ढो गाड़ गूँथ सेंक गँवा जुटा बसा फँसा चढ़ा जोत

# In "calA gayA" the plain verb is likelier.
words v frame=agentive cost=45
    चला

# Their stems are spelt like the perfectives of intransitive verbs, which are likelier.
words v frame=transitive cost=15
    चौंका भड़का मचा लटका टपका उलझा टिका अटका भटका तड़पा थका महका सड़ा बरसा सरका लुढ़का गला चुभा
words v frame=agentive cost=15
    ठहरा टहला घुसा लड़ा भिड़ा चिढ़ा निपटा चरा झुला

words v frame=activity
    पढ़ गा खे कमा
words v frame=playing
    खेल
words v frame=activity|ditransitive
    लिख
words v frame=changing|intransitive
    बदल भर खो
words v frame=agentive|keeping
    रख छोड़
words v frame=agentive|animate-intransitive
    जीत
words v frame=animate-intransitive
    हार

words v frame=taking
    खरीद माँग छीन चुरा उठा निकाल उतार हटा पा चुन वसूल उखाड़ भगा
words v frame=bringing
    ला

words v frame=ditransitive
    बेच दिखा सौंप बाँट पहना खिला पिला पढ़ा सिखा सुना लौटा परोस थमा दिला चुका चखा
words v frame=sending
    भेज पहुँचा

words v frame=cognition
    देख सुन जान सोच
words v frame=cognition|naming
    मान
words v frame=forgetting|naming
    समझ
words v frame=forgetting
    भूल
words v frame=agentive|naming
    बना
words v paradigm=verb-caah frame=volition
    चाह
words v frame=volition
    सीख
words v frame=speech
    बता पूछ समझा जता सुझा
words v frame=speech|naming
    कह
words v frame=speaking
    बोल

words v frame=causative
    बनवा खिलवा पिलवा लिखवा पढ़वा धुलवा कटवा खुलवा तुड़वा भिजवा दिलवा सिलवा पकवा
    उठवा रखवा लगवा बुलवा छपवा पिटवा बिकवा सुनवा खुदवा
words v frame=causative|light-cause
    करा करवा
words v frame=having-fetched
    मँगा मँगवा निकलवा

# "jamA" is far more often the adjective, "deposited" or "gathered", than a form of "freeze".
words v frame=intransitive cost=200
    जम
