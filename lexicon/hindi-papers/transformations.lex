# Karaka chart transformations. No other TAM changes a chart, so a mandatory karaka is so in every tense.

# This project's own: the TAMs that keep the default chart, and the auxiliaries under which yA takes no ne.
class tA_hE       match=ता|है|था|गा|एं|ओ|0|या|ना|हो|चाहिए|दे|ले|डाल|रख
class unergative  match=जा|सक|चुक|पा|रह|पड़|बैठ|उठ|आ|लग|वाला match=ता_हो match=या_कर

# 1993, Fig. 3.
transform yA match=या_$ match=या_है|था_$ match=या_हो_*_$ if=v,ergative unless=unergative says=a_perfective_transitive_verb
    k1  vibhakti=ने
transform yA_gayA match=या_जा if=ergative says=a_passive_verb
    k1  vibhakti=से|द्वारा  necessity=optional
transform nA_padA match=ना_पड़ unless=yA_gayA says=a_verb_of_obligation
    k1  vibhakti=को

# 1993, Fig. 5.
transform kara match=कर_$ if=vn as=कर says=a_conjunctive_participle
    k1  deleted
    k2  necessity=optional
transform nA match=ना_$ if=vn as=ना says=a_verbal_noun
    k1|k2  necessity=optional
transform tA_huA match=ता_हो_या_$ if=vn as=ता says=an_imperfective_participle
    k1  deleted
    k2  necessity=optional
