# hindi-core: a written grammar of textbook Hindi. docs/grammar.md explains every statement.
# Its entries are model-labelled. Nothing in it is counted or copied from a treebank.

format 1
script devanagari
markers after

# The order counts: a word takes the first paradigm that suits it, transformations apply in turn,
# and ties between readings go by the order of words and rows.
files
    categories.lex labels.lex types.lex agreement.lex
    function-words.lex modifiers.lex noun-endings.lex nouns.lex numbers.lex paradigms.lex particles.lex pronouns.lex
    groups.lex frames.lex plausible.lex speech.lex verbs-everyday.lex verbs.lex senses.lex
    transformations.lex released.lex ellipsis.lex sharing.lex control.lex propositions.lex wording.lex
    preferences.lex prices.lex tagsets.lex ud.lex examples.lex typing.lex slips.lex

# Kinds of groups: the lexical types that frame rows ask for.
kind n     chunks=NP           name=noun
kind adj   chunks=JJP          name=adjective
kind adv   chunks=RBP          name=adverb
kind v     chunks=VGF          name=finite_verb      finite free
kind vn    chunks=VGNF|VGNN|VGINF  name=non-finite_verb  verbal
kind cc    chunks=CCP          name=coordinator      heads=cc|punc|x  joins=ccof
kind sub   chunks=CCP          name=subordinator     heads=sub|x      lexical
kind punc  chunks=BLK          name=punctuation      heads=punc
kind other chunks=BLK|NEGP     name=particle
kind frag  chunks=FRAGP        name=stranded_postposition  lexical

# Only a transformation can license ne: no induced row may name it.
reserve ने

# An induced row takes a finite clause only if the clause holds a relative word or is set off
# by punctuation.
guard v relative pause

# These stay next to their verb when learning reorders a clause.
bound pof k1s k2s r6-k1 r6-k2 rsym

# What `generate --negated` puts before a verb.
negation नहीं

# A finite verb may be left out of a second conjunct.
gapping v
