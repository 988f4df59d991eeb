"""Making a grammar folder from a treebank."""
