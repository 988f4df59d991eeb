# Hindi as people type it; docs/typing.md explains these statements. The entries are model-labelled.

# Links, citation marks, emoji and the numbers of items are punctuation, wherever they stand.
aside first   punc  marks=leading  like=-
aside within  punc  like='
aside last    punc  marks=stop     like=।

# Elsewhere they join the group before them, as any punctuation does.
group leading-aside punc
    @punc[marks=leading] punc[marks=leading]*

example (1) राम ने फल खाया।[2]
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
