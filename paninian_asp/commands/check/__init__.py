"""The checks of a grammar: its names, its frames, its charts and its examples."""
