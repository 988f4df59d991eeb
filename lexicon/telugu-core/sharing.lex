# Shared karakas. A verb that hangs by the label `via` and lacks the karaka on the left takes the karaka on
# the right from its head.

share conjunctive-karta  k1 k1  via=vmod  if=conjunctive
share conjunctive-karma  k2 k2  via=vmod  if=conjunctive
share purpose-karta      k1 k1  via=rt    if=verbal-noun
share addressee-karta    k1 k4  via=k2    if=quoted-command
share conjunct-karta     k1 k1  via=ccof  if=v  from=conjunct

# The noun after a relative participle is itself the first of these that the participle lacks and the noun suits.
share relative-karta       k1 itself  via=nmod  if=relative,active
share relative-karma       k2 itself  via=nmod  if=relative
share relative-karana      k3 itself  via=nmod  if=relative
share relative-sampradana  k4 itself  via=nmod  if=relative
