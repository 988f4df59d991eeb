# Which further readings a speaker hears. docs/readings.md explains these statements.

ambiguity who_does_what
    exchange  k1|k2

# రాముడు రాసిన ఉత్తరం చదివాడు: a karaka may be the participle's or the main verb's.
ambiguity attachment
    attach    k1  k7t  k7p  k5  k3  k4  rt  ras-k1

# Most genitives look like nominatives.
ambiguity reach_of_a_modifier
    attach    r6|k1

ambiguity reach_of_a_conjunction
    conjoin

resorts
    rare-row
    induced-row
    induced-word
    guess
    softened
    crossing  unless=rsym
    group     number

tail 3500 700 words=16
