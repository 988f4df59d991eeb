# Local word groups. Most vibhaktis are suffixes, so most groups are a noun with its modifiers, or one verb.
# As in the treebank, a mark of punctuation belongs to the group before it.

group noun n
    punc[marks=opening]? { dem? qf|num* adj* / 1<2 1<3 } @n psp* rp* punc*
    punc[marks=opening]? dem? qf|num* intf adj+ @n psp* rp* punc*

# A closing bracket or quotation mark may stand before the postposition.
group enclosed-noun n
    punc[marks=opening] { dem? qf|num* adj* / 1<2 1<3 } @n|num punc psp+ rp* punc*

group pronoun n
    punc[marks=opening]? @pn psp* rp* punc*

# A title, an initial or a first name before a name, and గారు after one.
group full-name n
    n[marks=title]+ @n psp* rp* punc*
    n[marks=title]* n[marks=proper] @n[marks=proper|honorific] psp* rp* punc*
    n[marks=title]* n[guessed=yes] @n[marks=proper|honorific] psp* rp* punc*

group place-word n cost=20
    punc[marks=opening]? intf? @nst psp* rp* punc*

group number n cost=100 precedes=v|adv|nst
    @num psp* rp* punc*

group number-with-postposition n cost=20
    @num|qf psp+ rp* punc*

group amount n
    n[marks=currency] @num psp* rp* punc*

group adjective adj cost=40
    intf? @adj rp* punc*

group adverb adv
    punc[marks=opening]? intf? @adv[guessed=no] rp* punc*
    @qf rp* punc*
group unknown-adverb adv cost=120
    intf? @adv[guessed=yes] rp* punc*

group finite-verb v ends=ఆ|ఏశా|తా|తున్న|లేదు|గల|లే|ఆలి|వచ్చు|కూడదు|వద్దు|దాం|ఏవాడు|బడ్డ|బడతా
    punc[marks=opening]? @v aux? rp* punc*

# A command and a negative add little or nothing to the stem, so many an unknown noun would pass for one.
group unknown-negative v ends=అ cost=100
    @v[guessed=yes] rp* punc*
group command-or-negative v ends=ఆజ్ఞార్థ|అ
    punc[marks=opening]? @v[guessed=no] aux? rp* punc*
group polite-command v ends=ఆజ్ఞార్థ
    punc[marks=opening]? @v[number=pl] rp* punc*

group non-finite-verb vn ends=ఇ|తూ|తే|ఇనా|ఆక|అగానే|అకుండా|అప్పుడు|అట్లు|అందుకు|ఇన|ఏ|లేని|బడిన|అడం|అడానికి|అని|మని
    @v aux? rp* punc*

group verb-with-postposition vn ends=తర్వాత|ముందు|వల్ల|కోసం|వరకు|గురించి|కంటే
    @v[suffix=ఇన|ఏ|అడం|అకుండా] psp rp* punc*

group coordinator cc
    @cc

group comma cc cost=40
    @punc[marks=comma]

group quotative sub
    @sub rp? punc*

group address other
    @inj punc*

group leading-aside punc
    @punc[marks=leading] punc[marks=leading]*
