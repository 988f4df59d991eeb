# Morphemes of the treebank's TAM labels. An induced row may hold under one of them only.

