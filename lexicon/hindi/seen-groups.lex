# Word groups as the treebank has them. The preference model tells the likely ones.

group seen-adj-adj adj count=6948
    qf|intf|adj|punc|rp|num* @adj punc|rp|x*

group seen-adj-qf adj count=310
    intf|qf|rp* @qf

group seen-adv-adv adv count=1574
    adv|punc|rp* @adv rp|punc|x|psp*

group seen-cc-cc cc count=5441
    @cc punc|rp*

group seen-cc-punc cc count=30
    @punc

group seen-frag-aux frag follows=punc count=7
    aux* @aux

group seen-frag-dem frag follows=punc count=5
    @dem

group seen-frag-n frag follows=punc count=6
    @n

group seen-frag-nst frag follows=punc count=11
    psp* @nst

group seen-frag-psp frag follows=punc count=243
    @psp psp*

group seen-frag-rp frag follows=punc count=7
    psp* @rp

group seen-n-adj n count=53
    qf|adj* @adj

group seen-n-adv n count=65
    @adv

group seen-n-dem n count=4
    @dem

group seen-n-n n count=81741
    n|adj|num|dem|punc|qf|pn|rp|intf|x|adv* @n psp|nst|punc|rp|x*

group seen-n-nst n count=772
    dem|adj|qf|nst|punc|rp* @nst psp*

group seen-n-num n count=461
    num|rp|punc* @num psp*

group seen-n-pn n count=12386
    pn|punc|dem|rp|qf* @pn psp|rp|nst|punc|x*

group seen-n-qf n count=48
    qf|rp* @qf psp*

group seen-other-inj other count=64
    @inj

group seen-other-neg other count=152
    @neg

group seen-other-rp other count=9
    @rp

group seen-other-x other count=119
    @x

group seen-punc-punc punc count=14913
    @punc

group seen-sub-sub sub count=5955
    rp|cc|neg* @sub punc|rp*

group seen-v-aux v longest count=4
    @aux

group seen-v-v v ends=है|या|था|गा|एं|ता|चाहिए|0|ओ|हो|ना longest count=23152
    neg* @v aux|punc|rp|neg*

group seen-vn-v vn ends=या|का|कर|ना|लिए|वाला|में|पर|बाद|से|0|को|ता|कारण|पहले|एं|साथ|बावजूद|समय|तक|बजाय|संबंधी|पूर्व|अलावा|जैसा|लायक|नाते|पीछे|दौरान|वक्त|खिलाफ|बजाए|मद्देनजर|पश्चात|ना_वाला|चलते|वास्ते|हो|समेत|बाबत|विरुद्ध|लेकर|योग्य|ओर|जगह|निकट|तहत|सिवा|समान|संबधी|ने|खातिर|बदले|सहित|द्वारा|पास count=9738
    neg|rp* @v[suffix=ना|या|कर|ता|0|एं|ने] psp|aux|nst|rp|punc|x|neg*
