"""How two versions of a grammar differ."""
