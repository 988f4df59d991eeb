# Shared karakas (Bharati and Sangal 1993, section 3 and Fig. 6).
# A verb that hangs by the label `via` and lacks the karaka on the left takes the karaka on
# the right from the verb it modifies, or, `from=conjunct`, from an earlier conjunct.

share S1                  k1 k1  via=vmod  if=kara
share kara-karma          k2 k2  via=vmod  if=kara
share wA_huA-karta        k1 k1  via=vmod  if=wA_huA
share wA_hI-karta         k1 k1  via=vmod  if=wA_hI
share purpose-karta       k1 k1  via=rt    if=nA
share purpose-instrument  k3 k2  via=rt    if=nA
share complement-karta    k1 k1  via=k2    if=nA  unless-head=k4
share addressee-karta     k1 k4  via=k2    if=nA
share conjunct-karta      k1 k1  via=ccof  if=v   from=conjunct
