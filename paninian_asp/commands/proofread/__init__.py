"""Proofreading: what the grammar and the model of slips each find in a sentence, and what they agree on."""
