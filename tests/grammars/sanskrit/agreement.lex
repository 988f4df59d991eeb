feature gender
    m  masculine
    f  feminine
    n  neuter
feature number
    sg  singular
    du  dual
    pl  plural
feature person
    1  first person
    2  second person
    3  third person
feature case
    nom  nominative
    acc  accusative
    ins  instrumental
    dat  dative
    abl  ablative
    gen  genitive
    loc  locative
    voc  vocative

inherent n person=3

# Without this, agreement in case is never checked.
case noun_case n
    nom  प्रथमा
    acc  द्वितीया
    ins  तृतीया
    dat  चतुर्थी
    abl  पञ्चमी
    gen  षष्ठी
    loc  सप्तमी
    voc  सम्बोधन

# The verb agrees with the abhihita karaka, which is the one in the nominative.
agree verb_agreement v number|person words=v
    k1   प्रथमा  n  past=तृतीया
    k2   प्रथमा  n  past=द्वितीया
    k2g  प्रथमा  n
    default number=sg person=3

agree adjective_agreement adj gender|number|case words=adj
    head  *  n  via=nmod
agree predicate_agreement adj gender|number words=adj
    k1  प्रथमा  n  via=k1s

# A verb agrees with conjuncts together, or with the nearest. Two singulars are a dual, and the lowest person wins.
conjoined alone=nearest
resolve number
    sg  sg  ->  du
    *   *   ->  pl
resolve person
    1   *   ->  1
    2   *   ->  2
    3   3   ->  3
