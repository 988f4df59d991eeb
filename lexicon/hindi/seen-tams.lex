# Morphemes of the treebank's TAM labels. An induced row may hold under one of them only.

transform tam-ना match=ना count=44
transform tam-हो match=हो count=15
transform tam-गिरा match=गिरा count=11
transform tam-कर match=कर count=10
