# Agreement and case. docs/agreement.md explains each statement.

# In the singular a verb tells men from all else, and in the plural people from all else.
feature gender
    m  masculine
    f  feminine
    n  neuter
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

# A noun that no list has may still show its gender by its ending.
inherent n gender=m ends=ుడు
inherent n gender=f ends=ురాలు
inherent n gender=n ends=ం

# A noun is oblique before a postposition and as a genitive, and direct as a bare karaka or a predicate.
case noun_case n
    o  *
    d  0  as=k1|k2|k1s|k2p|pof|main
    o  0  as=r6|nmod

# The verb agrees with its karta, and a passive verb with its karma. Most non-finite forms show nothing.
agree verb_agreement v|vn gender|number|person words=v|aux
    k1  0  n  past=చేత
    k2  0  n

# With no verb, a predicate that names a person, or is made from an adjective, agrees with the karta.
agree predicate_agreement n gender|number words=n|pn type=human|predicative|owned
    k1  0  n  unless=honorific|noun-gaaru
agree predicate_person n person words=n type=అను
    k1  0  n

# రెండు counts things and ఇద్దరు people. With మంది, or in hundreds, a number counts either.
concord numeral_agreement n gender|number words=num unless=classifier|noun-gaaru

# No row that is learned from a treebank excuses these: an accusative where the verb's written frame has none,
# and a bare personal pronoun that is not the karta.
govern karaka_vibhakti
    k1|k2|k4                     ని  n  type=human
    k2|k3|k4|k4a|k5|k7|k7p|k7t  0   n  type=personal|ఆమె|ఆయన  not-under=passive  always

conjoined number=pl
allow respect number=pl type=respected|proper unless=inanimate
allow name number=sg type=proper

# What a fault costs, where 100 is odds of e to 1. A word with no place in its sentence keeps the usual 700.
price verb_agreement       300
price predicate_agreement  300
price predicate_person     300
price numeral_agreement    300
price noun_case            500
price karaka_vibhakti      600
