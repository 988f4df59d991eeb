# What speech leaves unsaid. These apply after those of transformations.lex.

transform command match=ओ_$ if=v
transform come-on match=ओ_$ if=v,going
transform able match=0_सक

# Under "must", a lone noun with ko is sooner the karta than the sampradana. "Had to" leaves neither out.
transform obliged match=ना_पड़|चाहिए|है|था|हो if=nA_padZA
    k4  necessity=optional
transform had-to match=ना_पड़_या_$ if=v,ergative

# "calA gayA" and "jAnA padZA" are not "drove off" and "was known" with their karakas unsaid.
transform look-alike match=0_जा_या match=या_पड़ if=v,ergative unless=mental
transform stative match=या_पड़ if=look-alike
    k2  necessity=mandatory

# The slides chart "gave" with a mandatory karta, and the lone noun of "changed" is one.
transform as-charted match=^_या_$ if=v,keeps-karta

# Any other finite verb but the copula may leave out its karta.
transform dropped-karta match=* if=v unless=copular|imperative|yA_gayA|had-to|look-alike|as-charted
    k1  necessity=desirable

# The karma may go too, but for the present habitual and the simple perfective, in which the sources state their frames.
transform dropped-karma match=0_* match=गा|चाहिए match=^_ता_$ match=या_है|था match=ना_पड़|है|था|हो|लग|दे if=v,ergative unless=yA_gayA|imperative|had-to|look-alike|objectless
    k2  necessity=desirable

# One may simply eat or drink.
transform as-a-habit match=ता_है|था if=v,habit unless=yA_gayA|objectless
    k2  necessity=desirable

# "Let" takes ne, whatever the verb that it permits.
transform permitted match=ना_दे_या_$ match=ना_दे_या_है|था_$ if=v unless=ergative|nA_padZA|yA_gayA|going-passive says=a_perfective_verb_of_permission
    k1  vibhakti=ने

# The bare stem and the infinitive command only the hearer: a noun beside them is called, or is the karma.
transform bare-command match=0|ना_$ if=v says=a_command
    k1  deleted
    k1  add=optional vibhakti=0 kinds=n type=तू|तुम|आप|सब|दोनों|लोग|खुद

# Nor is a noun the karta of the imperative. Any pronoun may be, so that a wrong person is a fault of agreement.
transform hearer match=* if=command says=a_command
    k1  deleted
    k1  add=optional vibhakti=0 kinds=n type=personal|तू|आप|वह|यह|जो|कोई|सब|दोनों|लोग|खुद

# A participle need not say to whom.
transform participle match=ता|या|कर_$ if=vn
    k4  necessity=optional

# "ho gayA" needs no karta, and "let me think" no karma.
transform come-about match=0_जा_या if=v,copular
    k1  necessity=desirable
transform let match=* if=nA_xe
    k2  necessity=optional
