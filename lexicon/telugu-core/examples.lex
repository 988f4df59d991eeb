# What must parse, with arcs that its best reading must have, and after a star what must not.

# Case

example రాముడు పండు తిన్నాడు.
    1:k1:3 2:k2:3
example పండును రాముడు తిన్నాడు.
    1:k2:3 2:k1:3
example గీత రవిని చూసింది.
    1:k1:3 2:k2:3
example తల్లి బిడ్డకు చెంచాతో అన్నం పెట్టింది.
    1:k1:5 2:k4:5 3:k3:5 4:k2:5
example రైతు ఉదయం పొలానికి నడిచాడు.
    1:k1:4 2:k7t:4 3:k2p:4
example మా మామయ్య ఢిల్లీ నుంచి వచ్చారు.
    1:r6:2 2:k1:5 3:k5:5
example పిల్లి మంచం కింద పడుకుంది.
    1:k1:4 2:k7p:4
example కమల గదిలో నెమ్మదిగా చదువుతోంది.
    1:k1:4 2:k7p:4 3:adv:4
example నేను స్నేహితుడితో సంతకు వెళ్తాను.
    1:k1:4 2:ras-k1:4 3:k2p:4
example లత తమ్ముడి కోసం రెండు కొత్త చొక్కాలు కొన్నది.
    1:k1:7 2:rt:7 6:k2:7
example వర్షం వల్ల బస్సు ఆగింది.
    1:rh:4 3:k1:4
example ఆయన దేశం గురించి మాట్లాడారు.
    1:k1:4 2:k7:4
example మోహన్ స్నానం చేశాడు.
    1:k1:3 2:pof:3
example ప్రజలు అతన్ని రాజుగా చేశారు.
    1:k1:4 2:k2:4 3:k2s:4
example * రాముడిని పండు తిన్నాడు.
example * నేను వాడు కొట్టాను.
example * అతను నన్ను పుస్తకాన్ని ఇచ్చాడు.
example * వాడు నువ్వు కోసం వచ్చాడు.

# Agreement, in every tense

example నేను వస్తాను.
    1:k1:2
example ఆవులు గడ్డి మేస్తున్నాయి.
    1:k1:3 2:k2:3
example మీరు కాఫీ తాగుతారా?
    1:k1:3 2:k2:3
example వాడు మాట వినడు.
    1:k1:3 2:k2:3
example తాత కథలు చెప్పేవాడు.
    1:k1:3 2:k2:3
example నేను ఈదగలను.
    1:k1:2
example ఆమె ఇంకా రాలేదు.
    1:k1:3 2:adv:3
example నువ్వు మందు తాగాలి.
    1:k1:3 2:k2:3
example తలుపు మూయండి.
    1:k2:2
example పాప నవ్వుతూ ఉంది.
    1:k1:2
example రేపు వస్తాను.
    1:k7t:2
example హరి మరియు గోపి పాడారు.
    1:ccof:2 3:ccof:2 2:k1:4
example లత, రాధ నవ్వారు.
    1:ccof:2 3:ccof:2 2:k1:4
example రావణుడు రాముడి చేత చంపబడ్డాడు.
    1:k2:4 2:k1:4
example * రాముడు పండు తిన్నది.
example * నేను వస్తాడు.
example * గుర్రాలు పరుగెత్తారు.
example * మూడు మనుషులు వచ్చారు.

# Dative subjects

example నాకు దాహం వేసింది.
    1:k4a:3 2:k1:3
example రవికి ఉద్యోగం దొరికింది.
    1:k4a:3 2:k1:3
example ఆమెకు తెలుగు వచ్చు.
    1:k4a:3 2:k1:3
example మాకు ఒక కారు ఉంది.
    1:k4a:4 3:k1:4
example నాకు టీ కావాలి.
    1:k4a:3 2:k1:3
example * నన్ను టీ కావాలి.
example * నాకు ఉద్యోగం దొరికాను.

# Sentences with no verb

example రవి డాక్టరు.
    1:k1:2 2:main:0
example ఇది నా కలం.
    1:k1:3 2:r6:3
example ఆ చీర కొత్తది.
    2:k1:3
example నేను రైతును.
    1:k1:2
example నాకు సంగీతం ఇష్టం.
    1:k4a:3 2:k1:3
example అతను దొంగ కాడు.
    1:k1:3 2:k1s:3
example * వాడు గొప్పది.
example * వాడు రైతును.

# Participles

example రాముడు పండు కోసి తిన్నాడు.
    1:k1:4 3:vmod:4
example వాన పడి పంట పండింది.
    1:k1:2 2:vmod:4 3:k1:4
example నువ్వు పిలిస్తే నేను వస్తాను.
    1:k1:2 2:vmod:4 3:k1:4
example పాట పాడిన అమ్మాయి వచ్చింది.
    1:k2:2 2:nmod:3 3:k1:4
example రాముడు రాసిన ఉత్తరం నాకు అందింది.
    1:k1:2 2:nmod:3 3:k1:5 4:k4a:5
example వాడు నీళ్ళు తాగడానికి వెళ్ళాడు.
    1:k1:4 2:k2:3 3:rt:4
example * వాడు ఇంటికి వచ్చి పడుకుంది.

# The quotative

example నేను వస్తాను అని రాముడు అన్నాడు.
    1:k1:2 2:ccof:3 3:k2:5 4:k1:5
example రైలు వచ్చిందని వాడు చెప్పాడు.
    1:k1:2 2:k2:4 3:k1:4
example అమ్మ నాకు కూర్చోమని చెప్పింది.
    1:k1:4 2:k4:4 3:k2:4
example * వాడు వస్తానని పక్షులు అన్నాడు.

# Senses, and typed text

example వాళ్ళు గుడి కట్టారు.
    1:k1:3 2:k2:3
example డా. కె. రామారావు వచ్చారు.
    3:k1:4
example (1) సీత నవ్వింది.[2]
    2:k1:3
