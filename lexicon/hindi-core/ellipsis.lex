# What speech leaves unsaid.

class command match=ओ_$ if=v
class come-on match=ओ_$ if=v,going
class able match=0_सक

# Under "must", a lone noun with ko is sooner the karta than the sampradana.
transform obliged match=ना_पड़|चाहिए|है|था|हो if=nA_padZA
    k4  necessity=optional

# "calA gayA" and "jAnA padZA" are not "drove off" and "was known" with their karakas unsaid.
class look-alike match=0_जा_या match=या_पड़ if=v,ergative unless=mental|habit|plain-stem
transform stative match=या_पड़ if=v,ergative unless=mental|befall
    k2  necessity=mandatory

# In every tense, any other finite verb but the copula may leave out its karta, and a transitive one its karma.
transform dropped-karta match=* if=v unless=copular|imperative|yA_gayA|look-alike|stative
    k1  necessity=desirable
transform dropped-karma match=* if=v,ergative unless=yA_gayA|imperative|look-alike|stative|objectless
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
