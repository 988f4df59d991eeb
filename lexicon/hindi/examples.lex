# Everyday sentences that `check` runs and the model is not trained on. Their arcs are model-labelled.
# Starred ones must be refused, however wide the induced frames are.

example पूजा रोज़ सुबह टहलती है।
    1:k1:4 3:k7t:4 4:main:0
example मेरी बिल्ली दूध नहीं पीती।
    1:r6:2 2:k1:5 3:k2:5 5:main:0
example आज मौसम बहुत सुहाना है।
    1:k7t:5 2:k1:5 4:k1s:5 5:main:0
example हमारी ट्रेन देर से आई।
    1:r6:2 2:k1:5 5:main:0
example बंदर छत पर कूद रहा है।
    1:k1:4 2:k7p:4 4:main:0
example चाची ने अचार बनाया।
    1:k1:4 3:k2:4 4:main:0
example मुझे प्यास लगी है।
    1:k4a:3 2:k1:3 3:main:0
example तुम कब लौटोगे?
    1:k1:3 2:k7t:3 3:main:0
example बच्चों ने पटाखे जलाए।
    1:k1:4 3:k2:4 4:main:0
example वह रिक्शे से अस्पताल गई।
    1:k1:5 2:k3:5 4:k2p:5 5:main:0
example पापा अखबार पढ़ रहे हैं।
    1:k1:3 2:k2:3 3:main:0
example मैं तुम्हें जानता हूँ।
    1:k1:3 2:k2:3 3:main:0
example नानी ने हमें लड्डू खिलाए।
    1:k1:5 3:k4:5 4:k2:5 5:main:0
example यह कुर्सी पुरानी है।
    2:k1:4 3:k1s:4 4:main:0
example उसकी आँखें नीली हैं।
    1:r6:2 2:k1:4 3:k1s:4 4:main:0
example कमरे में अँधेरा था।
    1:k7p:4 3:k1:4 4:main:0
example डाकिया चिट्ठी लाया।
    1:k1:3 2:k2:3 3:main:0
example मैंने कल एक फ़िल्म देखी।
    1:k1:5 2:k7t:5 4:k2:5 5:main:0
example बत्ती बुझा दो।
    1:k2:2 2:main:0
example जल्दी चलो।
    1:adv:2 2:main:0
example मुझे अपना पता बताइए।
    1:k4:4 2:r6:3 3:k2:4 4:main:0
example शोर मत मचाओ।
    3:main:0
example रवि ने नेहा को फूल दिया।
    1:k1:6 3:k4:6 5:k2:6 6:main:0
example नेहा को रवि ने बुलाया।
    1:k2:5 3:k1:5 5:main:0
example चाय मैंने बनाई।
    1:k2:3 2:k1:3 3:main:0
example खाना किसने पकाया?
    1:k2:3 2:k1:3 3:main:0
example तुमने उससे क्या पूछा?
    1:k1:4 2:k4:4 3:k2:4 4:main:0
example वे गाँव से कल आए।
    1:k1:5 2:k5:5 4:k7t:5 5:main:0
example पत्ते पेड़ से गिर रहे हैं।
    1:k1:4 2:k5:4 4:main:0
example दर्ज़ी कैंची से कपड़ा काटता है।
    1:k1:5 2:k3:5 4:k2:5 5:main:0
example उसने पेंसिल से चित्र बनाया।
    1:k1:5 2:k3:5 4:k2:5 5:main:0
example मछलियाँ तालाब में तैरती हैं।
    1:k1:4 2:k7p:4 4:main:0
example हम रविवार को मेला देखने जाएँगे।
    1:k1:6 2:k7t:6 4:k2:5 6:main:0
example भैया ने मेरे लिए घड़ी खरीदी।
    1:k1:6 3:rt:6 5:k2:6 6:main:0
example बारिश के कारण सड़कें भर गईं।
    1:rh:5 4:k1:5 5:main:0
example सुनीता अपनी सहेली के साथ खेलती है।
    1:k1:6 2:r6:3 3:ras-k1:6 6:main:0
example मुझे सुबह उठना पड़ता है।
    1:k1:3 2:k7t:3 3:main:0
example तुम्हें दवाई लेनी चाहिए।
    1:k1:3 2:k2:3 3:main:0
example उसे बर्तन धोने पड़े।
    1:k1:3 2:k2:3 3:main:0
example कपड़े धोए जा रहे हैं।
    1:k2:2 2:main:0
example दादा से सीढ़ियाँ नहीं चढ़ी जातीं।
    1:k1:5 3:k2:5 5:main:0
example सारी मिठाई बाँट दी गई।
    2:k2:3 3:main:0
example वह साइकिल चला सकती है।
    1:k1:3 2:k2:3 3:main:0
example हम खाना खा चुके हैं।
    1:k1:3 2:k2:3 3:main:0
example बच्ची रोने लगी।
    1:k1:2 2:main:0
example दुकान खुल गई है।
    1:k1:2 2:main:0
example चूहा बिल में घुस गया।
    1:k1:4 4:main:0
example उसने जूते उतारकर दरवाज़ा खोला।
    1:k1:5 2:k2:3 3:vmod:5 4:k2:5 5:main:0
example माँ ने आलू उबालकर छीले।
    1:k1:5 3:k2:5 4:vmod:5 5:main:0
example मैं गाना सीखना चाहती हूँ।
    1:k1:4 2:k2:3 3:k2:4 4:main:0
example वह सब्ज़ी लाने के लिए मंडी गया।
    1:k1:7 2:k2:3 3:rt:7 6:k2p:7 7:main:0
example लड़की गाते हुए नाच रही थी।
    1:k1:4 2:vmod:4 4:main:0
example राहुल और प्रिया दिल्ली में रहते हैं।
    1:ccof:2 2:k1:6 3:ccof:2 4:k7p:6 6:main:0
example मैंने दाल और चावल खाए।
    1:k1:5 2:ccof:3 3:k2:5 4:ccof:3 5:main:0
example बिजली चमकी और बादल गरजे।
    1:k1:2 2:ccof:3 3:main:0 4:k1:5 5:ccof:3
example वह आया पर मैं सो रहा था।
    1:k1:2 2:ccof:3 3:main:0 4:k1:5 5:ccof:3
example उसने कहा कि मैं थक गया हूँ।
    1:k1:2 2:main:0 3:k2:2 4:k1:5 5:ccof:3
example मुझे लगता है कि बारिश होगी।
    1:k4a:2 2:main:0 6:ccof:4
example हम नहीं खेले क्योंकि मैदान गीला था।
    1:k1:3 3:main:0 4:rh:3 5:k1:7 6:k1s:7 7:ccof:4
example जो लड़का जीता वह मेरा दोस्त है।
    2:k1:3 3:nmod__relc:4 4:k1:7 5:r6:6 6:k1s:7 7:main:0
example मेरे पिताजी किसान हैं।
    1:r6:2 2:k1:4 3:k1s:4 4:main:0
example यह किसका छाता है?
    1:k1:4 2:r6:3 3:k1s:4 4:main:0
example उसके पास कार नहीं है।
    1:k7:5 3:k1:5 5:main:0
example पानी ठंडा है।
    1:k1:3 2:k1s:3 3:main:0
example सवाल मुश्किल था।
    1:k1:3 2:k1s:3 3:main:0
example मुझे ठंड लग रही है।
    1:k4a:3 2:k1:3 3:main:0
example उसे नौकरी मिल गई।
    1:k4a:3 2:k1:3 3:main:0
example हमें थोड़ा नमक चाहिए।
    1:k4a:4 3:k1:4 4:main:0
example अध्यापिका ने बच्चों को गणित पढ़ाया।
    1:k1:6 3:k4:6 5:k2:6 6:main:0
example मैंने नाई से बाल कटवाए।
    1:k1:5 2:mk1:5 4:k2:5 5:main:0
example रीना ने भाई की मदद की।
    1:k1:6 3:r6-k2:5 5:pof:6 6:main:0
example हमने बस का इंतज़ार किया।
    1:k1:5 2:r6-k2:4 4:pof:5 5:main:0
example उसने टीवी बंद किया।
    1:k1:4 2:k2:4 3:pof:4 4:main:0
example मैं तुम्हें फ़ोन करूँगा।
    1:k1:4 3:pof:4 4:main:0
example परीक्षा सोमवार को शुरू होगी।
    1:k1:5 2:k7t:5 4:pof:5 5:main:0
example गाय घास चर रही है।
    1:k1:3 2:k2:3 3:main:0
example मुर्गा सवेरे बोलता है।
    1:k1:3 2:k7t:3 3:main:0
example कौए ने रोटी उठाई।
    1:k1:4 3:k2:4 4:main:0
example शिकारी ने हिरन को देखा।
    1:k1:5 3:k2:5 5:main:0
example मच्छर ने मुझे काटा।
    1:k1:4 3:k2:4 4:main:0
example तारे रात में चमकते हैं।
    1:k1:4 2:k7t:4 4:main:0
example हवा चल रही है।
    1:k1:2 2:main:0
example दूध उबल गया।
    1:k1:2 2:main:0
example गिलास हाथ से गिर गया।
    1:k1:4 2:k5:4 4:main:0
example मेहमान आ गए हैं।
    1:k1:2 2:main:0
example कविता मंच पर नाची।
    1:k1:4 2:k7p:4 4:main:0
example समीर क्रिकेट खेलता है।
    1:k1:3 2:k2:3 3:main:0
example दीपक आरती को चिट्ठी लिखता है।
    1:k1:5 2:k4:5 4:k2:5 5:main:0
example क्या आप कॉफ़ी पिएँगे?
    2:k1:4 3:k2:4 4:main:0
example वह क्यों हँस रहा है?
    1:k1:3 3:main:0
example मैं हिंदी सीख रहा हूँ।
    1:k1:3 2:k2:3 3:main:0
example तुम्हारा घर कहाँ है?
    1:r6:2 2:k1:4 3:k7p:4 4:main:0
example हम शाम को पार्क में मिलेंगे।
    1:k1:6 2:k7t:6 4:k7p:6 6:main:0
example दादी ने संदूक में गहने रखे।
    1:k1:6 3:k7p:6 5:k2:6 6:main:0
example पहली टीम को 200 रुपये दिए जाएंगे जबकि दूसरी टीम को 100 रुपये मिलेंगे।
    5:k2:6 6:ccof:8 8:main:0 14:ccof:8
example सब्ज़ी वाले ने आलू तौले।
    1:k1:5 4:k2:5 5:main:0
example दुकानदार ने मुझे छुट्टे दिए।
    1:k1:5 3:k4:5 4:k2:5 5:main:0
example उसने मेरा मोबाइल तोड़ दिया।
    1:k1:4 2:r6:3 3:k2:4 4:main:0
example आप कहाँ काम करते हैं?
    1:k1:4 2:k7p:4 3:k2:4 4:main:0
example मोहित नहाकर स्कूल गया।
    1:k1:4 2:vmod:4 3:k2p:4 4:main:0
example चाबियाँ दराज़ में हैं।
    1:k1:4 2:k7p:4 4:main:0
example अनु चित्र बनाती है।
    1:k1:3 2:k2:3 3:main:0
example हमने मदद की और वे खुश हुए।
    1:k1:3 2:pof:3 3:ccof:4 4:main:0
example रवि ने सबको चौंका दिया।
    1:k1:4 3:k2:4 4:main:0
example उसने तीन चुनाव लड़े हैं।
    1:k1:4 3:k2:4 4:main:0
example सीता ने बतौर शिक्षक काम किया।
    1:k1:6 6:main:0
example इससे काम नहीं चलने वाला।
    2:k1:4 4:main:0
example कौन जीतेगा यह कोई नहीं जानता।
    1:k1:2 2:rs:3 3:k2:6 4:k1:6
example वह कब आएगा यह बात मुझे पता नहीं है।
    1:k1:3 3:rs:5
example उनका मानना है दाम बढ़ेंगे।
    4:k1:5 5:k2:2 3:main:0
example वह रोज़ बाज़ार जाया करता था।
    1:k1:4 3:k2p:4 4:main:0
example मेरा बटुआ खो गया।
    2:k1:3 3:main:0
example मौसम बदला।
    1:k1:2 2:main:0
example वह खाए बिना चला गया।
    1:k1:4 2:vmod:4 4:main:0
example बिना पैसे के कुछ नहीं मिलता।
    2:vmod:6 4:k1:6 6:main:0
example वह कभी न कभी आएगा।
    1:k1:5 4:k7t:5 5:main:0
example मैं उसे जानता तक नहीं।
    1:k1:3 2:k2:3 3:main:0
example मैंने सुना है तुम जा रहे हो।
    1:k1:2 4:k1:5 5:k2:2
example मुझे लगता है वह नहीं आएगा।
    1:k4a:2 4:k1:6 6:k1:2
example बैंक की ओर से पत्र भेजा गया।
    1:k1:6 5:k2:6
example वह दस बजे के आसपास आया।
    1:k1:6 3:k7t:6
example नदी के पास स्थित मंदिर पुराना है।
    1:jjmod:4 4:nmod:5

example * बच्चे ने रोया।
example * रवि ने फल खाया गया।
example * पुलिस ने चोर को पकड़ लिया गया।
example * पूजा ने रोज़ टहलती है।
example * मेहमान ने आ गए।
example * रवि ने चिट्ठी लिखेगा।
example * नेहा ने बर्तन धोने पड़े।
example * रवि ने नेहा ने फूल दिया।
example * ने रवि फूल दिया।
example * था लिखा पत्र गीता ने।

# The person with se has one label for each conjunct verb.
example मंत्री ने पत्रकारों से बातचीत की।
    1:k1:6 3:k2:6 5:pof:6
example किसानों ने अधिकारी से शिकायत की।
    1:k1:6 3:k4:6 5:pof:6
