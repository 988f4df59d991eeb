"""Sentences that the solver makes from the grammar alone."""
