# What real text needs and `learn` does not induce. These entries are model-labelled.

# The treebank writes no postposition apart, so no induced rule has one after a compound or a name.
group compound-with-postposition n
    n|adj|num|dem|qf|punc|intf* @n|num punc? psp+ rp* punc*

# A noun may govern as its verb would, or head a phrase with no verb: "a book about birds", "the way to go".
common n
    nmod  repeatable  నుంచి|వరకు|గురించి|కోసం|మీద  n  cost=400
    nmod  repeatable  అడానికి  vn  cost=200

# "That it is so is the belief", and "so it is a fault": a predicate noun stands for a clause.
common n
    k2    optional    అని  sub|vn  as=main
common sub
    ccof  optional    0  n|adj  side=right

# The model has met few of these postpositions, and may not know the verb that takes one.
common v|vn
    k7p   repeatable  లోకి  n  rare
    k7t   repeatable  నుంచి  n  type=time|event  cost=400
    adv   repeatable  వరకు  n  type=చాలా|కొంత known
    vmod  repeatable  ఇన_తర్వాత|ఏ_వరకు|అడం_వల్ల  vn  rare
