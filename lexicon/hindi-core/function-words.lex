# Postpositions, auxiliaries, conjunctions, particles and punctuation.

words psp marks=resumes paradigm=invariable
    ने को से में पर पे तक द्वारा लिए बारे कारण वजह अनुसार मुताबिक बिना बगैर अलावा सिवा सिवाय बावजूद
    खिलाफ़ विरुद्ध प्रति तरह भाँति ज़रिए माध्यम रूप बजाय बदले समेत सहित तहत वास्ते खातिर मारे
words psp marks=resumes
    वाला जैसा का

# Nouns of place and time, which also serve as the second word of a postposition.
words nst type=location case=d|o
    ऊपर नीचे आगे पीछे अंदर भीतर बाहर सामने बीच ओर तरफ़ साथ आसपास पार
words nst type=location case=d|o frame=distance
    पास दूर निकट नज़दीक समीप
words nst type=moment case=d|o
    पहले बाद दौरान पश्चात

# Spellings and inflections of one morpheme in a vibhakti or a TAM label.
alias का के की
alias में मे
alias पर पे
alias वाला वाले वाली वालों
alias जैसा जैसे जैसी
alias ज़रिए जरिया
alias या या1
alias है हैं
alias एं ऊं ए
alias ओ अओ अऔ
alias कर कर्

# `after` lists the suffixes that the verb form before an auxiliary may have; :pl asks for
# that suffix in the form that is also its plural.
words aux paradigm=present after=ता|या|ना|वाला
    है
words aux paradigm=past after=ता|या|ना|वाला|चाहिए
    था
words aux paradigm=ought after=ना
    चाहिए
words aux paradigm=about-to after=ना:pl
    वाला
words aux paradigm=conjunctive after=0
    कर
words aux paradigm=verb-kar after=या
    कर
words aux paradigm=verb-ho after=ता|या|ना|चाहिए
    हो
words aux paradigm=verb-jaa after=0|ता|या
    जा
words aux paradigm=verb-de after=0|ना:pl
    दे
words aux paradigm=verb-de after=0
    ले
words aux after=0|ता|या
    रह
words aux after=0|ना|या
    पड़
words aux after=ना:pl
    लग
words aux after=0
    सक चुक पा डाल बैठ उठ रख आ

words neg
    नहीं न मत ना
words rp
    भी तो जी भर
words rp marks=emphatic
    ही
words intf
    बहुत बेहद काफ़ी सबसे अत्यंत ज़्यादा कम
words qf paradigm=invariable marks=comparative
    ज़्यादा
words qf
    बहुत कुछ कई सब सभी हर काफ़ी थोड़ा सारा इतना उतना अनेक
words qf marks=comparative
    अधिक कम
words qf marks=question
    कितना

# After a quotation, a word that `resumes` carries the sentence on.
words cc marks=barrier|resumes
    और या तथा एवं व अथवा बल्कि
words cc marks=barrier|resumes frame=contrast
    लेकिन मगर परंतु किंतु पर वरना
words sub frame=subordinator marks=barrier
    कि क्योंकि ताकि जबकि अगर यदि हालाँकि यद्यपि चूँकि
words sub frame=subordinator marks=barrier cost=20
    चाहे मानो
words sub frame=subordinator
    तो
# These may also stand inside their clause: "mEM agara AUz".
words sub frame=subordinator cost=10
    अगर यदि हालाँकि यद्यपि चूँकि
words sub frame=subordinator cost=30
    चाहे
words inj
    अरे हे ओ वाह हाँ हाय

words num
    एक दो तीन चार पाँच छह छः सात आठ नौ दस ग्यारह बारह तेरह चौदह पंद्रह सोलह सत्रह अठारह उन्नीस
    बीस पच्चीस तीस चालीस पचास साठ सत्तर अस्सी नब्बे सौ हज़ार लाख करोड़ डेढ़ ढाई दोनों तीनों

words punc marks=stop
    । ? !
words punc marks=opening
    ( [ “ ‘ " ' « ‹ „ `
words punc marks=hyphen
    -

# Tokens that are known by their shape alone.
shape number num
shape punctuation punc
shape foreign n
shape repeat x

# Postpositions that are also typed joined to a noun.
clitics ने को से में पर का के की

# A full stop after one of these does not end the sentence.
abbreviations
    डॉ डा प्रो पं स्व श्री कु मि मो सं पृ रु ई कि मी किमी उ प्र म
    ए बी सी डी एफ जी एच जे के एल एम एन ओ पी क्यू आर एस टी यू वी डब्ल्यू एक्स वाई ज़ेड

# Frequent words of what is often mistaken for Hindi text.
foreign English
    the of and with was were this that from have has are for you it by not what will his her she
foreign legacy-font_text_(Kruti_Dev)
    gs gsa dk dh ds esa dks vksj ls ij fd ugha fkk fkh fd;k x;k ,d ;g og tkrk gksrk
foreign Marathi
    आहे आहेत आणि नाही होते मी ती आम्ही त्याने त्यांनी मध्ये साठी केले झाले आहोत खातो खाते गेला
foreign Nepali
    छ छन् छु पनि गर्न भएको थियो लागि हुन्छ गरेको मेरो हामी तपाईं
foreign Sanskrit
    अस्ति भवति इति च अपि गच्छति सः अहम् एव तस्य खादति
