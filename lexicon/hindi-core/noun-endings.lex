# Endings that show the lemma of a word that the lexicon lacks, beside the paradigms marked `guess`
# in paradigms.lex. A lemma that the lexicon has comes first, then the longest ending, then the
# earlier paradigm.

# Nouns from Sanskrit keep a short vowel.
paradigm guessed-u n named guess ends=तु|णु|दु|धु|यु|शु|रु
    ओं     number=pl case=o
    एँ     number=pl case=d

paradigm guessed-i n named guess ends=क्ति|ृति|ीति|ाति|िति|त्ति|ष्टि|ांति
    यों    number=pl case=o
    याँ    number=pl case=d

paradigm feminine-uu n gender=f ends=ू strip=ू guess
    ू      number=sg case=d|o
    ुएँ    number=pl case=d
    ुओं    number=pl case=o

paradigm guessed-aa n named guess ends=ा
    ओं     number=pl case=o
    एँ     number=pl case=d

paradigm guessed-aaii n named guess strip=ई
    इयों   number=pl case=o
    इयाँ   number=pl case=d

paradigm guessed-adjective adj named guess strip=ा
    े      gender=m
