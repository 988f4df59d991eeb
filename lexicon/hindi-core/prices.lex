# What a fault costs, where 100 is odds of e to 1. A wrong ending is a likelier slip than a word
# with no place in its sentence, which keeps the usual price.

price verb_agreement        500
price modifier_agreement    500
price predicate_agreement   500
price identity_agreement    500
price adjective_agreement   500
price auxiliary_agreement   400
price participle_agreement  400
price fixed_form            400
price noun_case             500
price karaka_vibhakti       600
