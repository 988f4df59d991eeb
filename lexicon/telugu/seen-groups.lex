# Word groups as the treebank has them. The preference model tells the likely ones.

group seen-adj-adj adj count=71
    intf* @adj

group seen-adv-adv adv count=288
    intf* @adv

group seen-adv-intf adv count=7
    @intf

group seen-adv-rp adv count=5
    @rp

group seen-cc-cc cc count=31
    @cc

group seen-n-adj n count=112
    @adj

group seen-n-adv n count=70
    @adv

group seen-n-dem n count=88
    @dem

group seen-n-intf n count=33
    @intf

group seen-n-n n count=3713
    n|adj|num|dem|qf|pn|punc|intf|adv* @n punc*

group seen-n-nst n count=219
    dem* @nst

group seen-n-num n count=97
    @num

group seen-n-pn n count=694
    punc* @pn

group seen-n-qf n count=85
    @qf

group seen-n-rp n count=14
    @rp

group seen-n-sub n count=5
    @sub

group seen-n-v n count=7
    @v

group seen-other-inj other count=5
    @inj

group seen-other-rp other count=15
    @rp

group seen-punc-punc punc count=56
    @punc

group seen-sub-rp sub count=6
    @rp

group seen-sub-sub sub count=139
    @sub

group seen-v-v v ends=ఆ|తా|ఆలి|అ|ఇ|లేదు|తున్న|ఏవాడు|ఆజ్ఞార్థ|వచ్చు|0|లే|పో|అని|కూడదు|తే|ఏ|గల count=1882
    @v punc|aux|rp*

group seen-vn-v vn ends=ఇ|తే|ఏ|ఇన|అడం|అడానికి|0|అకుండా|అని|తూ|ఏవాడు|ఇనా|ఆజ్ఞార్థ|అగానే|అప్పుడు|అ|అందుకు|ఆలి|లేని|ఆక|అట్లు|లేదు|వద్దు|మని|పెట్టు|లేడు count=674
    @v[suffix=ఇ|తే|ఏ|ఇన|అడం|అడానికి|అకుండా|అని|తూ|ఏవాడు|ఇనా|ఆజ్ఞార్థ|అగానే|అప్పుడు|అ|అందుకు|ఆలి|లేని|ఆక|ఆ] punc*
