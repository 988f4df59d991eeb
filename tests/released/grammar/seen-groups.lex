# Word groups as the treebank has them. The preference model tells the likely ones.

group seen-n-n n count=25
    num* @n psp*

group seen-n-pn n count=4
    @pn

group seen-punc-punc punc count=12
    @punc

group seen-v-v v ends=या|है|गा longest count=12
    @v aux*
