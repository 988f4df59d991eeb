"""Readers and writers of text and treebank files."""
