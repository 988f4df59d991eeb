# Written by `paninian-asp learn`, which replaces this file and those named seen-*.

format 1
extends hindi-core
merge frames
model model.npz

prefer animacy 40 label=k1 order=human|animate unless=rad|k1s
prefer desirable 15
prefer side 0
prefer order 0 order=k1|k7t|k7p|k7|mk1|k4a|k4|k5|k3|k2|k2p|k2s|k1s|pof
prefer distance 0
prefer rare-row 0
prefer guess 5
prefer induced-row 5
prefer written 1600 words=10

soften clause_boundary 50
soften lone_coordinator 100
soften unlike_conjuncts 20
