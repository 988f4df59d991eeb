"""Checks on grammars and treebanks, independent solvers and generation."""
