# A cell is an ending (0 for none) and its features. `strip` comes off the lemma first.
# A word takes the first paradigm of its category whose `ends` and `gender` suit it, unless
# it names one; `named` paradigms are taken by name only. Unknown words are guessed with the
# paradigms marked `guess`.

paradigm masculine-aa n gender=m ends=ा strip=ा guess
    ा    number=sg case=d
    े    number=sg case=o
    े    number=pl case=d
    ों   number=pl case=o

paradigm masculine-ii n gender=m ends=ी strip=ी
    ी     number=sg case=d|o
    ी     number=pl case=d
    ियों  number=pl case=o

paradigm masculine-uu n gender=m ends=ू strip=ू
    ू     number=sg case=d|o
    ू     number=pl case=d
    ुओं   number=pl case=o

paradigm masculine-i n gender=m ends=ि
    0     number=sg case=d|o
    0     number=pl case=d
    यों   number=pl case=o

paradigm masculine-aaii n gender=m ends=ई strip=ई
    ई     number=sg case=d|o
    ई     number=pl case=d
    इयों  number=pl case=o

paradigm masculine-vowel n gender=m ends=ु|ो|े
    0     number=sg case=d|o
    0     number=pl case=d
    ओं    number=pl case=o

paradigm masculine-uaa n gender=m ends=आ strip=आ
    आ    number=sg case=d
    ए    number=sg case=o
    ए    number=pl case=d
    ओं   number=pl case=o

paradigm masculine-uaan n gender=m ends=आँ strip=आँ
    आँ   number=sg case=d
    एँ   number=sg case=o
    एँ   number=pl case=d
    ओं   number=pl case=o

paradigm masculine-nasal n gender=m ends=ूँ|ाँ
    0     number=sg case=d|o
    0     number=pl case=d|o

paradigm masculine n gender=m guess
    0     number=sg case=d|o
    0     number=pl case=d
    ों    number=pl case=o

paradigm masculine-fixed-aa n named extends=masculine-vowel

paradigm feminine-ii n gender=f ends=ी strip=ी guess
    ी      number=sg case=d|o
    ियाँ   number=pl case=d
    ियों   number=pl case=o

paradigm feminine-aaii n gender=f ends=ई strip=ई
    ई      number=sg case=d|o
    इयाँ   number=pl case=d
    इयों   number=pl case=o

paradigm feminine-i n gender=f ends=ि
    0      number=sg case=d|o
    याँ    number=pl case=d
    यों    number=pl case=o

paradigm feminine-iyaa n gender=f ends=िया strip=ा
    ा      number=sg case=d|o
    ाँ     number=pl case=d
    ों     number=pl case=o

paradigm feminine-vowel n gender=f ends=ा|ु|ू|आ|ँ
    0      number=sg case=d|o
    एँ     number=pl case=d
    ओं     number=pl case=o

paradigm feminine-aaiin n gender=f ends=ईं strip=ईं
    ईं     number=sg case=d|o
    इयाँ   number=pl case=d
    इयों   number=pl case=o

paradigm feminine-o n gender=f ends=ो|ों
    0      number=sg case=d|o
    0      number=pl case=d|o

paradigm feminine n gender=f guess
    0      number=sg case=d|o
    ें     number=pl case=d
    ों     number=pl case=o

paradigm name n named
    0      number=sg case=d|o

paradigm adjective-aa adj|psp|dem|qf ends=ा strip=ा
    ा      gender=m number=sg case=d
    े      gender=m number=sg case=o
    े      gender=m number=pl case=d|o
    ी      gender=f

paradigm invariable adj|adv|num|x|pn|dem|qf|intf|nst|psp|neg|rp|cc|sub|inj|punc guess=adj
    0

# Verbs. `suffix` is the first morpheme of the TAM label.

paradigm verb-common v|aux named
    0      suffix=0
    ता     suffix=ता gender=m number=sg
    ते     suffix=ता gender=m number=pl
    ती     suffix=ता gender=f
    तीं    suffix=ता gender=f number=pl
    ना     suffix=ना gender=m number=sg
    ने     suffix=ना gender=m number=pl
    नी     suffix=ना gender=f
    कर|के  suffix=कर

paradigm verb-vowel v|aux ends=ा|ो|आ extends=verb-common guess
    या     suffix=या gender=m number=sg
    ए      suffix=या gender=m number=pl
    ई      suffix=या gender=f
    ईं     suffix=या gender=f number=pl
    ए      suffix=एं number=sg person=3
    एँ     suffix=एं number=pl person=1|3
    ऊँ     suffix=एं number=sg person=1
    ओ      suffix=ओ person=2
    इए|इएगा  suffix=ओ person=3 number=pl
    एगा    suffix=गा gender=m number=sg person=3
    एगी    suffix=गा gender=f number=sg person=3
    एँगे   suffix=गा gender=m number=pl person=1|3
    एँगी   suffix=गा gender=f number=pl person=1|3
    ऊँगा   suffix=गा gender=m number=sg person=1
    ऊँगी   suffix=गा gender=f number=sg person=1
    ओगे    suffix=गा gender=m person=2
    ओगी    suffix=गा gender=f person=2

# Stems in e are a closed set, and are not guessed.
paradigm verb-e v|aux ends=े extends=verb-vowel

# With `strip`, inherited cells keep the whole lemma; a row here replaces the cell with its features.
paradigm verb-ii v|aux ends=ी strip=ी extends=verb-vowel
    िया    suffix=या gender=m number=sg
    िए     suffix=या gender=m number=pl
    ी      suffix=या gender=f
    ीं     suffix=या gender=f number=pl
    िए     suffix=एं number=sg person=3
    िएँ    suffix=एं number=pl person=1|3
    िऊँ    suffix=एं number=sg person=1
    ियो    suffix=ओ person=2
    ीजिए   suffix=ओ person=3 number=pl
    िएगा   suffix=गा gender=m number=sg person=3
    िएगी   suffix=गा gender=f number=sg person=3
    िएँगे  suffix=गा gender=m number=pl person=1|3
    िएँगी  suffix=गा gender=f number=pl person=1|3
    िऊँगा  suffix=गा gender=m number=sg person=1
    िऊँगी  suffix=गा gender=f number=sg person=1
    ियोगे  suffix=गा gender=m person=2
    ियोगी  suffix=गा gender=f person=2

paradigm verb-uu v|aux ends=ू strip=ू extends=verb-vowel
    ुआ     suffix=या gender=m number=sg
    ुए     suffix=या gender=m number=pl
    ुई     suffix=या gender=f
    ुईं    suffix=या gender=f number=pl
    ुओ     suffix=ओ person=2
    *      suffix=ओ person=3 drop

paradigm verb v|aux extends=verb-common guess
    ा      suffix=या gender=m number=sg
    े      suffix=या gender=m number=pl
    ी      suffix=या gender=f
    ीं     suffix=या gender=f number=pl
    े      suffix=एं number=sg person=3
    ें     suffix=एं number=pl person=1|3
    ूँ     suffix=एं number=sg person=1
    ो      suffix=ओ person=2
    िए|िएगा  suffix=ओ person=3 number=pl
    ेगा    suffix=गा gender=m number=sg person=3
    ेगी    suffix=गा gender=f number=sg person=3
    ेंगे   suffix=गा gender=m number=pl person=1|3
    ेंगी   suffix=गा gender=f number=pl person=1|3
    ूँगा   suffix=गा gender=m number=sg person=1
    ूँगी   suffix=गा gender=f number=sg person=1
    ोगे    suffix=गा gender=m person=2
    ोगी    suffix=गा gender=f person=2

# "cAhie" is a verb of its own, and no polite command.
paradigm verb-caah v named extends=verb
    ो      suffix=ओ person=2
    *      suffix=ओ person=3 drop

paradigm verb-kar v|aux named strip=र extends=verb
    िया    suffix=या gender=m number=sg
    िए     suffix=या gender=m number=pl
    ी      suffix=या gender=f
    ीं     suffix=या gender=f number=pl
    रो     suffix=ओ person=2
    ीजिए|रिए  suffix=ओ person=3 number=pl
    रके    suffix=कर

paradigm verb-de v|aux named strip=े extends=verb-common
    िया    suffix=या gender=m number=sg
    िए     suffix=या gender=m number=pl
    ी      suffix=या gender=f
    ीं     suffix=या gender=f number=pl
    े      suffix=एं number=sg person=3
    ें     suffix=एं number=pl person=1|3
    ूँ     suffix=एं number=sg person=1
    ो      suffix=ओ person=2
    ीजिए   suffix=ओ person=3 number=pl
    ेगा    suffix=गा gender=m number=sg person=3
    ेगी    suffix=गा gender=f number=sg person=3
    ेंगे   suffix=गा gender=m number=pl person=1|3
    ेंगी   suffix=गा gender=f number=pl person=1|3
    ूँगा   suffix=गा gender=m number=sg person=1
    ूँगी   suffix=गा gender=f number=sg person=1
    ोगे    suffix=गा gender=m person=2
    ोगी    suffix=गा gender=f person=2

paradigm verb-jaa v|aux named strip=जा extends=verb-vowel
    गया    suffix=या gender=m number=sg
    गए     suffix=या gender=m number=pl
    गई     suffix=या gender=f
    गईं    suffix=या gender=f number=pl

paradigm verb-ho v|aux named strip=ो extends=verb-vowel
    ुआ     suffix=या gender=m number=sg
    ुए     suffix=या gender=m number=pl
    ुई     suffix=या gender=f
    ुईं    suffix=या gender=f number=pl
    ो      suffix=एं number=sg person=3
    ों     suffix=एं number=pl person=1|3
    ोऊँ    suffix=एं number=sg person=1
    ोगा    suffix=गा gender=m number=sg person=3
    ोगी    suffix=गा gender=f number=sg person=3
    ोंगे   suffix=गा gender=m number=pl person=1|3
    ोंगी   suffix=गा gender=f number=pl person=1|3
    ूँगा   suffix=गा gender=m number=sg person=1
    ूँगी   suffix=गा gender=f number=sg person=1
    ोगे    suffix=गा gender=m person=2
    ोगी    suffix=गा gender=f person=2

paradigm present v|aux named strip=ै
    ै      suffix=है number=sg person=3
    ैं     suffix=है number=pl person=1|3
    ूँ     suffix=है number=sg person=1
    ो      suffix=है person=2

paradigm past v|aux named strip=ा
    ा      suffix=था gender=m number=sg
    े      suffix=था gender=m number=pl
    ी      suffix=था gender=f number=sg
    ीं     suffix=था gender=f number=pl

paradigm ought v|aux named
    0      suffix=चाहिए

paradigm about-to aux named strip=ा
    ा      suffix=वाला gender=m number=sg
    े      suffix=वाला gender=m number=pl
    ी      suffix=वाला gender=f

paradigm conjunctive aux named strip=र
    र|े  suffix=कर
