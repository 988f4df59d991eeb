# Local word groups (1990, section 2). The order inside a group is strict (Dey 3.15 to 3.17).

# Dey 3.19: a determiner, adjectives, the noun and its case word.
group bare-noun n
    dem[case=d]? qf|num* adj* @n[case=d] punc*
group noun-with-postposition n
    dem[case=o]? qf|num* adj* @n[case=o] psp psp|nst* punc*
group pronoun n
    @pn[case=d] punc*
    @pn[case=o] psp psp|nst* punc*
    @pn[suffix=ने|को|से|में|पर|का|के|की] psp|nst* punc*

group adjective adj
    intf? @adj punc*

# 1990, section 2: "pahana rahe hein" is one group.
group finite-verb v ends=ता|या|गा|एं|ओ|है|था|चाहिए longest
    neg? @v aux* punc*

# 1993, Fig. 5: kara, nA and tA_huA.
group non-finite-verb vn ends=कर|ना|या longest
    neg? @v[suffix=कर|ना] punc*
    neg? @v aux[suffix=कर] punc*
    neg? @v[suffix=0] aux[lemma=कर] punc*
    neg? @v[suffix=ता] aux[lemma=हो] punc*
group verbal-noun vn
    neg? @v[suffix=ना] psp psp|nst* punc*

group final-mark punc final
    @punc[marks=stop] punc*
