# What each TAM does to a frame. A TAM is named for its suffix; endings.lex gives the forms.
# `as` is the vibhakti that a non-finite verb shows to its own head; without it, that is its suffix.

# The karta is bare and the verb agrees with it in every tense: there is nothing like Hindi's ne.
class past         match=ఆ
class completive   match=ఏశా
class non-past     match=తా
class progressive  match=తున్న
class habitual     match=ఏవాడు
class negative     match=అ|లేదు
class ability      match=గల|లే
class auxiliary    match=ఉండు

transform modal match=ఆలి|వచ్చు|కూడదు says=a_verb_of_obligation_or_leave
    k1  necessity=optional

transform imperative match=ఆజ్ఞార్థ|వద్దు|దాం says=a_command_or_a_proposal
    k1  necessity=optional

transform passive match=బడ్డ|బడతా|బడిన says=a_passive_verb
    k1  vibhakti=చేత  necessity=optional
    k2  vibhakti=0

# Non-finite verbs.

# Two clauses that a conjunctive participle joins have one karta, unless the first is of a thing: వర్షం పడి పంట పండింది.
transform conjunctive match=ఇ|తూ|అకుండా_$ if=vn says=a_conjunctive_participle
    k1  deleted
    k2  necessity=optional
transform conjunctive-of-things match=ఇ|తూ|అకుండా_$ if=conjunctive unless=transitive
    k1  add=optional vibhakti=0 kinds=n type=inanimate

transform adverbial match=తే|ఇనా|ఆక|అగానే|అప్పుడు|అట్లు|అందుకు_$ if=vn says=an_adverbial_participle
    k1  necessity=optional
    k2  necessity=optional

transform relative match=ఇన|ఏ|లేని|బడిన_$ if=vn says=a_relative_participle
    k1  necessity=optional
    k2  necessity=optional

class active match=ఇన|ఏ|లేని_$ if=relative

transform verbal-noun match=అడం|అడానికి_$ if=vn says=a_verbal_noun
    k1  necessity=optional
    k2  necessity=optional

# A finite verb with the quotative joined to it, and a quoted command.
transform quoted match=అని_$ if=vn says=a_quoted_verb
    k1  necessity=optional
transform quoted-command match=మని_$ if=vn says=a_quoted_command
    k1  necessity=optional

# The first verb of తింటూ ఉన్నాడు, తిని ఉంటాడు and తినడం లేదు.
class aspect match=ఇ|తూ|అడం_*

# Negation is a suffix, so `generate --negated` takes another TAM.
negatives
    ఆ|ఏశా    లేదు
    తా       అ
    తున్న    అడం_లేదు
    గల       లే
    ఆలి|వచ్చు  కూడదు
    ఆజ్ఞార్థ   వద్దు
