# What a fault costs, where 100 is odds of e to 1. A wrong ending is a likelier slip than a word
# with no place in its sentence, which keeps the usual price.

price verb_agreement        350
price modifier_agreement    350
price oblique_agreement     350
price predicate_agreement   350
price identity_agreement    350
price possessor_agreement   350
price numeral_agreement     350
price adjective_agreement   350
price auxiliary_agreement   300
price participle_agreement  300
price fixed_form            300
price noun_case             350
price karaka_vibhakti       500
