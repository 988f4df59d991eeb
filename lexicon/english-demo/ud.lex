# Universal Dependencies, for `--to ud`. The labels inside a group are UD's already.

ud relations
    obl:agent   label=k1 has=case
    nsubj:pass  label=k2 side=before
    nsubj       label=k1|k3 side=before
    obj         label=k2
    iobj        label=k4 has!=case
    obl         label=k3|k4|k7p
    aux:pass    category=aux
