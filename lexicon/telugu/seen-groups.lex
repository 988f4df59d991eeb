# Word groups as the treebank has them. The preference model tells the likely ones.

group seen-adj-adj adj count=78
    intf* @adj

group seen-adv-adv adv count=302
    intf* @adv

group seen-adv-intf adv count=7
    @intf

group seen-adv-rp adv count=7
    @rp

group seen-cc-cc cc count=33
    @cc

group seen-n-adj n count=121
    @adj

group seen-n-adv n count=80
    @adv

group seen-n-dem n count=92
    @dem

group seen-n-intf n count=34
    @intf

group seen-n-n n count=3959
    n|adj|num|dem|qf|pn|punc|adv|intf* @n punc*

group seen-n-nst n count=237
    dem* @nst

group seen-n-num n count=99
    @num

group seen-n-pn n count=739
    punc* @pn

group seen-n-qf n count=92
    @qf

group seen-n-rp n count=15
    @rp

group seen-n-sub n count=5
    @sub

group seen-n-v n count=8
    @v

group seen-other-inj other count=5
    @inj

group seen-other-rp other count=18
    @rp

group seen-punc-punc punc count=60
    @punc

group seen-sub-rp sub count=6
    @rp

group seen-sub-sub sub count=147
    @sub

group seen-v-v v ends=ఆ|తా|ఆలి|అ|ఇ|లేదు|తున్న|ఏవాడు|ఆజ్ఞార్థ|వచ్చు|0|పో|అని|లే|కూడదు|ఏ|తే|గల|ఏశా count=1997
    @v punc|aux|rp*

group seen-vn-v vn ends=ఇ|తే|ఏ|ఇన|అడం|అడానికి|0|అని|అకుండా|తూ|ఏవాడు|ఇనా|ఆజ్ఞార్థ|అప్పుడు|అగానే|అ|అందుకు|ఆలి|లేని|ఆక|అట్లు|లేదు|వద్దు|మని|పెట్టు|లేడు count=715
    @v[suffix=ఇ|తే|ఏ|ఇన|అడం|అడానికి|అని|అకుండా|తూ|ఏవాడు|ఇనా|ఆజ్ఞార్థ|అప్పుడు|అగానే|అ|అందుకు|ఆలి|లేని|ఆక|ఆ] punc*
