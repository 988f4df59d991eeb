"""Checking grammars and treebanks, with other solvers and the generator as witnesses."""
