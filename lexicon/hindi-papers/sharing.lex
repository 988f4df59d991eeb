# 1993, section 3: rule S1.
share S1  k1 k1  via=vmod  if=kara

# The other dotted lines of 1993, Fig. 6, for which it prints no rules: those of G.2, and of G.3.
share kara-karma          k2 k2  via=vmod  if=kara
share purpose-karta       k1 k1  via=rt    if=nA
share purpose-instrument  k3 k2  via=rt    if=nA

# The labels that count as karakas, which is this project's own choice.
propositions
    karakas  k1|k2|k3|k4|k5|k7|k7p|k7t|k2p|k1s|k4a
