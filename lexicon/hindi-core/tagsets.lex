# Other tagsets, and the tags of grammar.lex that they are read as. docs/corpora.md explains the statement.

# The Bureau of Indian Standards' tags. N_NN, V_VM and the like need no row: their last level is a tag already.
tagset BIS
    N|NNV                    NN
    RDF                      NN     # a foreign word
    PR|PRF|PRL|PRI           PRP
    PR_PRC                   PRP
    PRQ|DMQ                  WQ
    DM|DMD|DMR|DMI           DEM
    V|VF|VNF|VINF|VNG|VN     VM
    V_VAUX_VF|V_VAUX_VNF     VAUX
    V_VAUX_VINF|V_VAUX_VNG   VAUX
    CCD|CCS|UT               CC
    RPD|CL                   RP
    QT|QTF                   QF
    QTC                      QC
    QTO                      QO
    PUNC                     SYM
    ECH                      RDP
    RD                       UNK

# Tags of the SSF guide (Bharati, Sangal and Sharma 2007) that the treebank does not use.
tagset SSF
    XC      NNC
tagset SSF of=chunks
    PP      NP
    VG|VP   VGF|VGNF
tagset SSF of=num
    s       sg
    p       pl
tagset SSF of=case
    0       any

# A name does not inflect, even where it is spelt like a common noun.
tagset AnnCorra of=marks
    NNP     tagged-name
