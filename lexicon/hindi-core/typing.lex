# Hindi as people type it; docs/typing.md explains these statements. The entries are model-labelled.

# Links, citation marks, emoji and the numbers of items are punctuation, wherever they stand.
aside first   punc  marks=leading  like=-
aside within  punc  like='
aside last    punc  marks=stop     like=।

# Elsewhere they join the group before them, as any punctuation does.
group leading-aside punc
    @punc[marks=leading] punc[marks=leading]*

example (1) किसान ने बैल बेचा।[2]
    2:k1:5 4:k2:5
    readings 1

# A name may follow these, so that a verb after them is more likely an initial.
titles title human

# A clause that ends in one of these names the speaker of the quotation before it.
reporting
    कह बोल पूछ बता चिल्ला चीख पुकार सोच समझा फुसफुसा बुदबुदा बड़बड़ा गरज टोक डाँट दोहरा झल्ला गिड़गिड़ा
    जवाब उत्तर आवाज़ सवाल प्रश्न आदेश सलाह

# A colon after the first part of these words, or in these endings, is a visarga.
visarga दुः- निः- अंतः- प्रातः- पुनः- मनः- स्वतः- अधः- छः- -तः -शः अतः पुनः प्रातः प्रायः स्वतः नमः छिः

abbreviations
    प्रा लि कं मु सु श्रीम डॉक् इंजी एड ले कै ब्रि जन से नि सौ चि मा मौ
    ली ग्रा मिली मिग्रा किग्रा सेमी मिमी किलो वर्गमी घं सें क्वि हे रू
    क्र नं दि वि पू ता अनु अ भा रा सा उदा दे पो जि तह ग्रा मोबा फो
    ई आई क्यु डब्लू डब्लयू जेड
    dr mr mrs ms prof smt shri pvt ltd rs

# Shorthand of chat, and short words that have no regular spelling.
roman
    h           है हैं:150
    hai|hae     है हैं:150
    he          है ही:150 हैं:200
    ni|nhi|nai|nahi|nhin|nahee|nh  नहीं
    mai|main|m  मैं में:60
    me|mei|mein|meh  में मैं:60
    k           के का:250 कि:250
    b|v         भी
    q|kyu|kyun|kyo  क्यों
    r|or        और ओर:300
    n           न ना:50 ने:200
    p           पे
    s           से
    maine|mene|meine|mne  मैंने
    hum         हम
    tu          तू
    toh         तो
    pe          पे
    wo|vo       वो वह:50

# English words that Hindi has borrowed, as it spells them.
english
    bank:बैंक school:स्कूल college:कॉलेज office:ऑफ़िस station:स्टेशन hospital:हॉस्पिटल hotel:होटल market:मार्केट
    park:पार्क airport:एयरपोर्ट class:क्लास room:रूम court:कोर्ट library:लाइब्रेरी university:यूनिवर्सिटी club:क्लब
    hostel:हॉस्टल factory:फ़ैक्टरी company:कंपनी cinema:सिनेमा stadium:स्टेडियम restaurant:रेस्टोरेंट jail:जेल mall:मॉल
    hall:हॉल gate:गेट road:रोड flat:फ़्लैट building:बिल्डिंग platform:प्लेटफ़ॉर्म camp:कैंप gym:जिम store:स्टोर
    bus:बस car:कार train:ट्रेन taxi:टैक्सी truck:ट्रक cycle:साइकिल bike:बाइक metro:मेट्रो auto:ऑटो scooter:स्कूटर
    flight:फ़्लाइट ticket:टिकट seat:सीट petrol:पेट्रोल diesel:डीज़ल gas:गैस tank:टैंक engine:इंजन traffic:ट्रैफ़िक
    doctor:डॉक्टर nurse:नर्स teacher:टीचर student:स्टूडेंट driver:ड्राइवर manager:मैनेजर officer:ऑफ़िसर police:पुलिस
    engineer:इंजीनियर professor:प्रोफ़ेसर principal:प्रिंसिपल judge:जज boss:बॉस captain:कैप्टन uncle:अंकल madam:मैडम
    phone:फ़ोन mobile:मोबाइल computer:कंप्यूटर internet:इंटरनेट radio:रेडियो camera:कैमरा video:वीडियो
    photo:फ़ोटो film:फ़िल्म machine:मशीन message:मैसेज email:ईमेल website:वेबसाइट battery:बैटरी button:बटन
    table:टेबल pen:पेन pencil:पेंसिल bag:बैग copy:कॉपी file:फ़ाइल form:फ़ॉर्म card:कार्ड bill:बिल glass:गिलास cup:कप
    plate:प्लेट bottle:बोतल packet:पैकेट shirt:शर्ट coat:कोट cake:केक coffee:कॉफ़ी biscuit:बिस्कुट lunch:लंच dinner:डिनर
    party:पार्टी meeting:मीटिंग report:रिपोर्ट project:प्रोजेक्ट exam:एग्ज़ाम interview:इंटरव्यू result:रिज़ल्ट loan:लोन
    team:टीम match:मैच cricket:क्रिकेट football:फ़ुटबॉल game:गेम bat:बैट ball:बॉल time:टाइम minute:मिनट number:नंबर
    line:लाइन list:लिस्ट case:केस tax:टैक्स budget:बजट vote:वोट notice:नोटिस licence:लाइसेंस license:लाइसेंस
    passport:पासपोर्ट visa:वीज़ा cash:कैश cheque:चेक fees:फ़ीस duty:ड्यूटी service:सर्विस operation:ऑपरेशन late:लेट
    canteen:कैंटीन clinic:क्लिनिक theatre:थिएटर museum:म्यूज़ियम garden:गार्डन kitchen:किचन bathroom:बाथरूम church:चर्च
    stage:स्टेज border:बॉर्डर campus:कैंपस colony:कॉलोनी centre:सेंटर center:सेंटर tuition:ट्यूशन ground:ग्राउंड
    band:बैंड bomb:बम bonus:बोनस brake:ब्रेक bread:ब्रेड dress:ड्रेस guitar:गिटार chart:चार्ट paper:पेपर letter:लेटर
    fridge:फ़्रिज sofa:सोफ़ा bulb:बल्ब light:लाइट lift:लिफ़्ट pipe:पाइप pump:पंप board:बोर्ड box:बॉक्स gift:गिफ़्ट
    juice:जूस soup:सूप chocolate:चॉकलेट jacket:जैकेट suit:सूट purse:पर्स account:अकाउंट salary:सैलरी job:जॉब test:टेस्ट
    zoo:ज़ू bakery:बेकरी cafe:कैफ़े shop:शॉप showroom:शोरूम parlour:पार्लर garage:गैराज
    farm:फ़ार्म studio:स्टूडियो coaching:कोचिंग picnic:पिकनिक concert:कॉन्सर्ट toilet:टॉयलेट counter:काउंटर stand:स्टैंड
