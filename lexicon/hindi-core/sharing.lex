# Shared karakas (Bharati and Sangal 1993, section 3 and Fig. 6).
# A verb that hangs by the label `via` and lacks the karaka on the left takes the karaka on
# the right from the verb it modifies, or, `from=conjunct`, from an earlier conjunct. control.lex has the rules that leave a choice.

share S1                  k1 k1  via=vmod  if=kara  unless-head=k4a
share kara-karma          k2 k2  via=vmod  if=kara
share purpose-instrument  k3 k2  via=rt    if=nA
share conjunct-karta      k1 k1  via=ccof  if=v   from=conjunct
