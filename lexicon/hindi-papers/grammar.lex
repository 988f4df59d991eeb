# hindi-papers: the grammar of four sources, to be laid beside their figures.
#   1990    Bharati and Sangal, "A Karaka Based Approach to Parsing of Indian Languages"
#   1993    Bharati and Sangal, "Parsing Free Word Order Languages in the Paninian Framework"
#   slides  LTRC, "Constraint Based Hindi Parser"
#   Dey     Dey 1986, "Processing Word Order Variation within a Modified ID/LP Framework"
# What they do not print is marked as this project's own, and is model-labelled.
# They state no agreement, so this grammar checks none.

format 1
script devanagari
markers after

# The sources print no lexicon, so the words and their forms are those of hindi-core.
files
    hindi-core/categories.lex hindi-core/labels.lex hindi-core/types.lex hindi-core/function-words.lex
    hindi-core/modifiers.lex hindi-core/noun-endings.lex hindi-core/nouns.lex hindi-core/numbers.lex
    hindi-core/paradigms.lex hindi-core/pronouns.lex hindi-core/verbs-everyday.lex hindi-core/verbs.lex
    hindi-core/typing.lex hindi-core/wording.lex
    groups.lex charts.lex word-classes.lex transformations.lex sharing.lex senses.lex examples.lex

# Dey 3.12: the karakas of a finite verb stand in any order.
kind n     chunks=NP               name=noun
kind adj   chunks=JJP              name=adjective
kind v     chunks=VGF              name=finite_verb      finite free
kind vn    chunks=VGNF|VGNN|VGINF  name=non-finite_verb  verbal
kind punc  chunks=BLK              name=punctuation      heads=punc

negation नहीं

# 1990, section 3.3: a human is a likelier karta than an animal, and an animal than a thing.
prefer animacy  40  label=k1  order=human|animate

# Slide 23 has each karaka on the left of its verb. The other three are this project's own.
prefer side      50
prefer order     20  order=k1|k4|k3|k2
prefer distance  2
prefer guess     50
