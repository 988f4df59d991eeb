"""Ambiguity, choices and explanations."""
