# The verb agrees with a bare karta, or else with a bare karma, or else is neuter singular: मुलीने चोराला पकडले.
agree verb_agreement v gender|number|person words=v|aux
    k1  0  n
    k2  0  n
    default gender=n number=sg person=3

concord adjective_agreement n gender|number|case words=adj
case noun_case n
    o  *
    d  0
