paradigm noun n guess
    0  number=sg
    s  number=pl

paradigm silent-e v ends=e strip=e
    es  suffix=s  number=sg
    e   suffix=s  number=pl
    ed  suffix=ed
    ed  suffix=en

paradigm regular v guess
    s   suffix=s  number=sg
    0   suffix=s  number=pl
    ed  suffix=ed
    ed  suffix=en

words n type=animate
    boy girl teacher farmer dog cat
words n type=instrument
    key hammer spoon
words n type=thing
    lock door window book apple table
words n type=place
    garden house school

words v frame=opening|changing
    open close unlock
words v frame=transitive
    paint kick chase clean
words v frame=giving
    hand offer
words v frame=intransitive
    laugh walk dance jump

forms aux lemma=be after=en
    is    suffix=s   number=sg
    are   suffix=s   number=pl
    was   suffix=ed  number=sg
    were  suffix=ed  number=pl

words det
    the a an this that
words adj
    old new big small red
words prep
    by with to in on at
words punc marks=stop
    . ? !
