"""A reading as a tree of Universal Dependencies."""
