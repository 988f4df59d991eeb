# Agreement and case. docs/agreement.md explains each statement.

feature gender
    m  masculine
    f  feminine
feature number
    sg  singular
    pl  plural
feature person
    1  first person
    2  second person
    3  third person
feature case
    d  direct
    o  oblique

inherent n person=3
inherent num number=pl
    दो तीन चार पाँच छह छः सात आठ दस दोनों तीनों

# A noun that no list has may still show its gender by its suffix.
inherent n gender=f ends=कता|लता|रता|यता|नता|षता|मता|धता|टता|शता|णता|ावट|ाहट|ियाँ|ाएँ|नीति|संख्या|भूमि|शाला|प्रणाली
inherent n gender=m ends=त्व|वाद|ीकरण|ालय|स्थान|ापन|शास्त्र|विज्ञान|मंडल|तंत्र|काल|क्षेत्र

# A noun is oblique before a postposition. A bare one is direct as a karaka, but may be oblique
# as a time or a goal, or while it waits for the postposition of a later conjunct.
case noun_case n
    d  ने  type=मैं|तू
    d  तक  as=k1|k2|pof   # "even", and not "up to"
    o  तक  as=k2p|k5|k7|k7p|k7t|adv|vmod|nmod
    o  *  unless=सिनेमा
    d  0  as=k1|k2|k1s|k2s|pof  unless=time|moment|location

# The verb agrees with a bare karta; else with a bare karma, or the noun of a conjunct verb; else with
# nothing. Under "must" and "have to" an infinitive need not agree with its karma.
agree verb_agreement v gender|number|person words=v|aux optional=nA_padZA
    k1   0|ना  n|vn  past=ने|को|से|द्वारा|के_द्वारा
    k2   0|ना  n|vn  past=को|से|कि
    pof  0     n     or  sole-under=light-be|sensation
    default gender=m number=sg person=3

# A genitive, vAlA, a participle or an adjective agrees with the noun that it hangs from.
agree modifier_agreement n|vn|adj gender|number|case words=psp|adj|v|aux unless=ना
    head  0  n  via=r6|r6-k1|r6-k2|nmod|nmod__k1inv|nmod__k2inv|nmod__pofinv
    gender=m number=sg case=o -> number=pl

# The same before a noun with a postposition. It may belong to a later noun, so the fault has its own price.
# In "usake kuCa xera bAxa" the genitive belongs to the postposition, and the noun is only its measure.
agree oblique_agreement n|vn|adj gender|number|case words=psp|adj|v|aux unless=ना
    head  *  n  via=r6|r6-k1|r6-k2|nmod|nmod__k1inv|nmod__k2inv|nmod__pofinv  unless=0|बाद|पहले
    gender=m number=sg case=o -> number=pl

# A predicative adjective or genitive agrees with what it describes.
agree predicate_agreement adj|n gender|number words=adj|psp
    k1  0  n  via=k1s
    k2  0  n  via=k2s  or
    k2  0  n  via=pof  or

# An owner takes ke, or agrees with what is owned: "usake eka bahana hE", "usakI eka bahana hE".
agree possessor_agreement n gender|number words=psp optional=का
    k1  0  n  via=r6v

# A person who is said to be something is as many, and of the same gender: "ve rAjA ke puwra We".
agree identity_agreement v gender|number words=v|aux
    k1s  0  n  type=human  unless=abstract|आप|खुद

concord adjective_agreement n gender|number|case words=adj|dem|qf unless=proper|opening
concord numeral_agreement n number words=num type=animate unless=institution

# In "vaha topI pahane hue hE" the participle agrees with nothing, and the karta is bare.
class resultative match=या_हो_या_है|था if=v,ergative
concord auxiliary_agreement v gender|number|person words=v|aux last unless=resultative
concord participle_agreement vn gender|number words=v|aux
sequence auxiliary_order v|vn

# These forms depend on the next word alone.
fixed fixed_form
    ना  लग|दे|पा|जा|आ|वाला|*  gender=m number=pl
    या  रख|बैठ|ले|डाल  gender=m number=pl
    या  दे
    ता|या  आ
    या  कर  gender=m number=sg
    का  ओर|तरफ़|तरह|भाँति|वजह|खातिर  gender=f
    का  लिए|बारे|कारण|अनुसार|मुताबिक|बिना|बगैर|अलावा|सिवा|सिवाय|बावजूद|खिलाफ़|विरुद्ध|ज़रिए|द्वारा  gender=m case=o
    का  माध्यम|रूप|बदले|तहत|वास्ते|मारे|ऊपर|नीचे|आगे|पीछे|अंदर|भीतर|बाहर|सामने|बीच|साथ|आसपास|पास  gender=m case=o
    का  निकट|नज़दीक|समीप|बाद|दौरान|पश्चात  gender=m case=o

# What is no fault.
conjoined number=pl
allow respect number=pl type=human unless=masculine-aa|मैं|तू|लड़की|बच्ची
allow quotation gender=* number=* case=* type=opening
allow nominalised gender=* number=* case=* type=nominaliser
allow compound gender=* number=* type=hyphen
allow incorporated gender=* number=* type=याद|पसंद|तलाश|क्षमा|समझ|नज़र|इस्तेमाल|प्रयोग
allow name case=* type=tagged-name
allow which case=o type=कौन unless=ने|को|में|पर|का
allow familiar person=2 type=आप
allow apposition person=* type=personal unless=मैं|हम|तू|तुम

stranded fragof

class must-do match=ना_पड़|चाहिए if=ergative
class looks-obliged match=या_पड़ if=ergative   # "jAnA padZA" is also a form of "know"

# A verb's written frame says whether its karta may be bare or take ko, and whether it has a karma.
govern karaka_vibhakti
    k1   0     n  under=yA|yA-vector|passive-participle  not-under=resultative
    k1   0     n  under=nA_padZA  type=animate  not-under=copula
    k1   0     n  under=nA_padZA  type=human  unless=abstract  not-under=copula  always
    k1   0     n  under=looks-obliged  type=animate  always
    k1   0     n  under=must-do  not-under=yA_gayA  always
    k1   को    n  under=ergative|motion|going|animate-intransitive  not-under=yA_gayA|sensation|vn
    k1   का    n  not-under=vn
    k4a  0     n
    k4   0     n  always
    k4a  को    n  under=ergative|animate-intransitive|reciprocal|bodily|going|separation
    k2p  0     n  under=animate-intransitive|bodily|reciprocal  unless=place|location
    k2   0|को  n  beside=k1  with=0  not-under=ergative|copula|staying-so|experience|seeming
    k1   0     n  under=experience|seeming  beside=k2  with=0  always
    k2   0     n  under=motion|animate-intransitive  not-under=ergative|copula|vn  type=animate  unless=institution|abstract
    k2p  0     n  type=food|garment|instrument  unless=place|location|vehicle|abstract
    k2   को    n  under=staying-so
    k4a|k2p  को  n  under=motion  type=thing  unless=place|location|vehicle|body|abstract

    # "bane" and "banA" before a noun are participles, and not the subjunctive or the stem.
    nmod|nmod__k1inv|nmod__k2inv  एं|0  vn  under=n  always

    # "I", "we" and "you" are bare only as a karta, or as the karma of a passive.
    k1s|k2s|k2p|pof  0  n  type=personal  always
    k2               0  n  type=personal  not-under=yA_gayA  always

    # Hunger and fever come to someone, with ko. Nobody is them.
    k1   0  n  type=human  unless=abstract  beside=k1s  with=state  not-with=गुस्सा|human  always
    k1   0  n  type=personal  under=experience|seeming  beside=k1s  with=thing|abstract  not-with=human  always
    k1s  0  n  type=human  unless=abstract  beside=k1  with=state  always

    # These conjunct verbs take se or para.
    k2|k4  को  n  beside=pof  with=शादी|विवाह|बात|बातचीत|नफ़रत|दोस्ती|मुलाकात|भरोसा|विश्वास|हमला|दया|शक  not-under=nA_padZA|vn|copula|giving|ditransitive  always

    # The one to whom a request is made is the sampradana, as with "kaha".
    k2     से  n  beside=pof  with=directive  under=light-do  always

    # And these take a genitive, or para.
    k2|k4  को|से  n  beside=pof  with=इंतज़ार|प्रतीक्षा|तारीफ़|प्रशंसा|स्वागत|अपमान|देखभाल  not-under=nA_padZA|yA_gayA|vn|copula|giving|ditransitive  type=human  always
    k2     से     n  beside=pof  with=भरोसा|विश्वास|शक|हमला  not-under=yA_gayA  type=human  always
