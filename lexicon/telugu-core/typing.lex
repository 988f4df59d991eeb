# Telugu as people type it; docs/typing.md explains these statements.

# Links, citation marks, emoji and the numbers of items are punctuation, wherever they stand.
aside first   punc  marks=leading  like=-
aside within  punc  like='
aside last    punc  marks=stop     like=.

# A date in figures is read as this noun is, with its endings.
date రోజు

# A word that starts with a vowel is often written with the glide that is heard before it.
glides
    వు ఉ
    వూ ఊ
    వొ ఒ
    వో ఓ
    యి ఇ
    యీ ఈ
    యె ఎ
    యే ఏ

# Endings that may be written apart. పై and మధ్య are also adjectives, and a word in గురించి would look like a participle.
joined
    లో తో కి కు ని ను లోకి లోని నుంచి నుండి మీద కోసం కొరకు వల్ల వలన చేత కంటే లాగా వరకు వరకూ దాకా యొక్క

titles title human

reporting
    అను చెప్పు అడుగు అరుచు

# A full stop after one of these ends no sentence: titles, measures, and the English letters as initials.
abbreviations
    డా ప్రొ శ్రీ చి సౌ కీ శే రూ కి మీ సెం గ్రా లీ క్రీ పూ శ ఉదా నం పే గం ని ఉ సా మ జి
    ఎ ఏ బి సి డి ఇ ఈ ఎఫ్ హెచ్ ఐ జె కె ఎల్ ఎం ఎమ్ ఎన్ ఒ ఓ పి క్యూ ఆర్ ఎస్ టి యు వి డబ్ల్యు ఎక్స్ వై జెడ్
    బీ సీ డీ జీ జే కే పీ టీ యూ వీ
    dr mr mrs ms prof smt sri rs

words n paradigm=invariable marks=title
    డా. ప్రొ. శ్రీ. శ్రీ శ్రీమతి చి. ఎ. ఏ. బి. సి. డి. ఇ. ఎఫ్. జి. హెచ్. ఐ. జె. కె. ఎల్. ఎం. ఎమ్. ఎన్. ఒ. పి.
    ఆర్. ఎస్. టి. యు. వి. వై.
words n paradigm=invariable marks=currency
    రూ.

foreign English
    the of and with was were this that from have has are for you it by not what will his her she
