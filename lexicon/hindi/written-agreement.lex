# The model is surer of a tree than the written preferences are, so a fault can cost less here without
# accusing sound text. Lower prices find more faults, and accuse more often.

price modifier_agreement   200
price verb_agreement       250
price predicate_agreement  250
price identity_agreement   250
price adjective_agreement  250
price auxiliary_agreement  250
price fixed_form           250
price noun_case            250
price karaka_vibhakti      350

# The model often takes the one who is spoken to for the karta, as in "mammI Pona lo". So a command is held
# only to a pronoun.
agree verb_agreement v gender|number|person words=v|aux optional=nA_padZA unless=command
    k1   0|ना  n|vn  past=ने|को|से|द्वारा|के_द्वारा
    k2   0|ना  n|vn  past=को|से|कि
    pof  0     n     or  sole-under=light-be|sensation
    default gender=m number=sg person=3
agree command_agreement v number|person words=v|aux type=command
    k1  0  n  type=personal|वह|यह
price command_agreement 250

# The treebank labels the person with se both ways, about as often. A partner is the karma, as hindi-core has it,
# and the one who is asked is the sampradana, as with "kaha" and "pUCa".
govern partner_or_addressee
    k4  से  n  under=light-do|light-be  beside=pof  with=बात|बातचीत|मुलाकात|चर्चा|बहस|गपशप|पूछताछ|शादी|विवाह|दोस्ती|संपर्क|समझौता  always
    k2  से  n  under=light-do  beside=pof  with=शिकायत|सवाल|प्रश्न|माँग|सिफ़ारिश  always
