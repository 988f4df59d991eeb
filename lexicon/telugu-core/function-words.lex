# Postpositions, auxiliaries, conjunctions, numbers and punctuation.

# Those that are mostly suffixes may also be written apart.
words psp
    లో తో కి కు ని ను లోకి లోని నుంచి నుండి మీద పై పైన కోసం కొరకు వల్ల వలన చేత కంటే కన్నా లా లాగా వరకు దాకా
    కింద క్రింద దగ్గర వద్ద పక్కన ముందు వెనుక వెనక లోపల బయట మధ్య చుట్టూ వైపు తర్వాత తరువాత గురించి పాటు యొక్క
    దగ్గరికి దగ్గరకు మీదికి మీదకు వరకూ

alias కి కు
alias ని ను
alias నుంచి నుండి
alias మీద పై పైన
alias కోసం కొరకు
alias వల్ల వలన
alias కంటే కన్నా
alias లా లాగా
alias వరకు దాకా వరకూ
alias కింద క్రింద
alias దగ్గర వద్ద
alias వెనుక వెనక
alias తర్వాత తరువాత
alias దగ్గరికి దగ్గరకు
alias మీదికి మీదకు

words nst type=location
    ఇక్కడ అక్కడ కింద పైన లోపల బయట వెనుక వెనక దగ్గర పక్కన
words nst type=location marks=question
    ఎక్కడ
words nst type=location|moment paradigm=place-in-u
    ముందు
words nst type=moment
    నిన్న మొన్న తర్వాత తరువాత ఇవాళ పొద్దున
words nst type=moment paradigm=place-in-u
    రేపు ఈరోజు
words nst type=moment paradigm=time-in-du
    ఇప్పుడు అప్పుడు నేడు
words nst type=moment paradigm=time-in-du marks=question
    ఎప్పుడు
forms nst type=moment
    రోజూ
    ఎల్లుండి
    ఎల్లప్పుడూ
    పొద్దున్నే
forms nst type=reason
    అందుకే
    అందువల్ల
forms nst type=reason marks=question
    ఎందుకు

words aux paradigm=verb-undu after=తూ|ఇ
    ఉండు
forms aux lemma=లేదు suffix=లేదు after=అడం
    లేదు

words dem
    ఈ ఆ
words dem marks=question
    ఏ
words qf
    చాలా కొన్ని కొంత కొంచెం అన్ని ప్రతి ఎక్కువ తక్కువ కొందరు అనేక ఇంత అంత
words qf marks=question
    ఎన్ని ఎంత ఎంతమంది
words qf marks=classifier
    మంది చాలామంది
words intf
    చాలా ఎంతో మరీ అతి
words rp
    కూడా మాత్రమే మాత్రం కదా కదూ అండి

words cc marks=barrier
    మరియు కానీ కాని లేదా
words sub frame=quotative marks=resumes
    అని అనే అంటే
forms sub lemma=అనే frame=quotative   # in books
    అను
words inj
    అయ్యో ఓ ఒరేయ్ అవును సరే ఏమండీ

words num number=sg
    ఒక ఒక్క
words num number=sg gender=n
    ఒకటి
words num number=pl gender=n
    రెండు మూడు నాలుగు ఐదు అయిదు ఆరు ఏడు ఎనిమిది తొమ్మిది పది పదకొండు పన్నెండు పదిహేను
    ఇరవై ముప్పై నలభై యాభై అరవై డెబ్బై ఎనభై తొంభై
words num number=pl gender=m|f
    ఇద్దరు ముగ్గురు నలుగురు ఐదుగురు ఆరుగురు ఏడుగురు పదిమంది
words num number=pl marks=classifier
    వంద వందల వెయ్యి వేల లక్ష లక్షల కోటి కోట్ల

words punc marks=stop
    . ? !
words punc marks=opening
    ( [ “ ‘ " '
words punc marks=comma
    %2C

# Tokens that are known by their shape alone.
shape number num
shape punctuation punc
shape foreign n
