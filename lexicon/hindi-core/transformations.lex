# Karaka chart transformations (Bharati and Sangal 1993, Figs. 3 and 5).
# They apply in this order to every verb group whose TAM label has their pattern, so they
# compose over auxiliaries. `match` is a run of morphemes joined by _, with | for alternatives
# and ^ and $ for the ends. `if` needs all, and `unless` none, of: the group's kind, the marks
# of its frame, the transformations already applied. `as` is the vibhakti that a non-finite
# verb shows to its own head.

# Tense, aspect and mood that leave the frame as it is.
class wA_hE match=ता|है|था|गा|एं|0|चाहिए
class tense-auxiliary match=ता|या|ना|चाहिए_हो

transform yA_gayA match=या_जा unless=going says=a_passive_verb
    k1  vibhakti=से|द्वारा|के_द्वारा  necessity=optional
    k2  necessity=desirable

# With gayA, "lose" is "get lost".
transform befall match=0_जा if=v,labile says=a_verb_of_what_befalls
    k2  deleted

transform nA_padZA match=ना_पड़|चाहिए|है|था|हो unless=yA_gayA says=a_verb_of_obligation
    k1  vibhakti=को

# "calA gayA" is passive only in "muJase calA nahIM gayA".
transform going-passive match=या_जा if=v,going unless=nA_padZA says=a_passive_verb
    k1  vibhakti=0|से

class transitive-vector match=दे|ले|डाल|रख

# Under these auxiliaries a perfective takes no ne.
class unergative match=जा|सक|चुक|पा|रह|पड़|बैठ|उठ|आ match=ना_लग|वाला match=ता_हो match=या_कर

transform nA_xe match=ना_दे unless=yA_gayA says=a_verb_of_permission
    k4  add=desirable vibhakti=को kinds=n

class perfective match=या
transform yA match=या_$ match=या_है|था_$ match=या_हो_*_$ match=या_हो_या_है|था if=v,ergative unless=yA_gayA|nA_padZA|unergative says=a_perfective_transitive_verb
    k1  vibhakti=ने

transform yA-optional match=या_$ match=या_है|था_$ match=या_हो_*_$ match=या_हो_या_है|था if=v,may-be-ergative unless=yA_gayA|nA_padZA|unergative says=a_perfective_transitive_verb
    k1  vibhakti=0|ने

# "lAyA" takes no ne, but "lA xiyA" does.
transform yA-vector match=0_दे_या_$ match=0_दे_या_है|था_$ if=v,bringing says=a_perfective_transitive_verb
    k1  vibhakti=ने

transform imperative match=ओ|0|ना|एं_$ if=v says=a_command_or_a_wish
    k1  necessity=optional

transform imperative-karma match=* if=imperative unless=objectless says=a_command_or_a_wish
    k2  necessity=desirable

# Non-finite verbs.

transform kara match=कर_$ if=vn as=कर says=a_conjunctive_participle
    k1  deleted
    k2  necessity=optional

transform nA match=ना_$ if=vn as=ना says=a_verbal_noun
    k1  necessity=optional
    k2|k4  necessity=optional

transform nA-karta match=ना_$ if=vn unless=yA_gayA|nA_padZA
    k1  vibhakti=का

transform nA_vAlA match=ना_वाला_$ if=vn says=an_agent_participle
    k1  deleted
    k2  necessity=optional

transform wA_huA match=ता_हो_या_$ match=रह_या_$ if=vn as=ता says=an_imperfective_participle
    k1  deleted
    k2  necessity=optional

# A passive one keeps its agent, and modifies its karma as a perfective participle does.
transform passive-progressive match=या_जा if=wA_huA as=या
    k1  add=optional vibhakti=द्वारा|के_द्वारा kinds=n

transform wA_hI match=ता_$ if=vn as=ता says=an_imperfective_participle
    k1  necessity=optional
    k2  necessity=optional

transform wA_hI-karta match=ता_$ if=wA_hI unless=yA_gayA|nA_padZA
    k1  vibhakti=का

# What cannot act may stand bare before such a participle or an infinitive: "sUraja dUbawe hI", "bAriSa hone para".
transform absolute match=ता|ना_$ if=vn unless=ergative|may-be-ergative|bringing|of-the-living|yA_gayA
    k1  add=optional vibhakti=0 kinds=n type=thing|force|abstract

transform yA_huA match=या_$ if=vn unless=wA_huA as=या says=a_perfective_participle
    k1  necessity=optional
    k2  necessity=optional

transform yA_huA-karta match=या_$ if=yA_huA unless=nA_padZA
    k1  vibhakti=का|द्वारा|के_द्वारा

class passive-participle match=या_$ if=yA_huA,ergative
class intransitive-participle match=या_$ if=yA_huA unless=ergative
