# Karta is not agent. `role` maps a karaka to a thematic role, by what fills it.

frame root
    main  mandatory  *  v  side=any

frame intransitive
    k1  mandatory  0     n  type=animate role=agent

frame transitive
    k1  mandatory  0     n  type=animate role=agent
    k2  mandatory  0     n  side=right role=theme
    k3  optional   with  n  side=right type=instrument role=instrument

frame opening extends=transitive
    k1  mandatory  0     n  type=animate role=agent
    k1  mandatory  0     n  type=instrument known role=instrument

# "The lock opened": the karta is the most independent participant that is named.
frame changing
    k1  mandatory  0     n  type=thing role=theme

frame giving extends=transitive
    k4  mandatory  to    n  side=right type=animate role=recipient

common v
    k7p  repeatable  in|on|at  n  side=any type=place|thing role=location

common punc
    rsym  optional  *  *  direction=parent side=any as=main

fallback v transitive

# A TAM label lists the verb's suffix, then its auxiliary: "was opened" is en_be_ed.
class tense match=s|ed

transform passive match=en_be says=a_passive_verb
    k1  vibhakti=by  side=right  necessity=optional
    k2  side=left
