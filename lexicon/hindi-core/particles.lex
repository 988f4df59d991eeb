# The small words of speech.

words inj
    ओह आह उफ़ अहा ओहो अजी ऐ अबे अरी छी शाबाश नमस्ते हैलो अलविदा शुक्रिया

# "Only" and "about" stand first in a noun's group.
words qf paradigm=invariable marks=focus
    केवल सिर्फ़ लगभग करीब तकरीबन
words qf
    प्रत्येक चंद अधिकांश ज़्यादातर
words intf
    इतना इतने इतनी उतना उतने उतनी थोड़ा थोड़े थोड़ी अधिक बिल्कुल बिलकुल एकदम
words intf cost=60
    बड़ा बड़े बड़ी
words intf marks=question
    कितना कितने कितनी
words intf marks=relative|circumstance
    जितना जितने जितनी

# "-ish": CotA sA, kOna sI.
words rp marks=likeness
    सा सी

words dem marks=question
    कैसा कौनसा कौन-सा
words adj marks=question
    कैसा

forms pn lemma=एक-दूसरा type=human
    एक-दूसरे  case=o
words pn case=d|o type=manner
    अपने-आप
words pn case=o type=manner
    आपस
words pn case=d person=3 number=sg gender=m type=thing|food|drink|text|garment|abstract
    सबकुछ
words adv marks=question
    किसलिए क्यूँ

# Postpositions of comparison.
words psp paradigm=invariable cost=10
    तुलना मुकाबले
words psp cost=30
    जितना
alias जितना जितने जितनी
