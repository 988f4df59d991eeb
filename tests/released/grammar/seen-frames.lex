# Frames induced from the treebank. `count` is the number of arcs behind a row.

common root
    main  optional  0  v  side=any  count=12

common v
    k1  optional  0  n  side=any  count=12
    k2  optional  0|को  n  side=any  count=9
    k4  optional  को  n  side=any  count=2
    k5  optional  से  n  side=any  count=2
    rsym  optional  0  punc  side=any  count=12

frame motion kinds=v class=motion
    k2p  optional  0  n  side=any  count=2

frame काट kinds=v word=काट
    k3  optional  से  n  side=any  count=1

frame जा kinds=v word=जा
    k7t  optional  0  n  side=any  count=1
