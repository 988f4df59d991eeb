
# Real text often leaves these out. `count` is how often the treebank does.
