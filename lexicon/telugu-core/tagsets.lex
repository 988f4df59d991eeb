# The tags of the Telugu treebank, which are those of the Bureau of Indian Standards, and the tags of grammar.lex
# that they are read as. N_NN, V_VM and the like need no row: their last level is a tag already.
tagset BIS
    N|NNV|RDF                NN
    PR|PRF|PRL|PRI|PR_PRC    PRP
    PRQ|DMQ                  WQ
    DM|DMD|DMR|DMI           DEM
    V|VF|VNF|VINF|VNG|VN     VM
    V_VAUX_VF|V_VAUX_VNF     VAUX
    CCD|CCS                  CC
    RPD|CL|NEG               RP
    QT|QTF                   QF
    QTC                      QC
    QTO                      QO
    PUNC                     SYM
    ECH                      RDP
    RD                       UNK
tagset LTRC of=chunks
    VGINF  VGNF
tagset LTRC of=gen
    fn  f|n
    fm  m|f

# A treebank's suffixes come from another analyser, which cuts words elsewhere and names the pieces otherwise.
reanalyse n|pn|nst|v|aux|adj|adv|num|dem|qf|intf|psp|rp|cc|sub|inj|x
