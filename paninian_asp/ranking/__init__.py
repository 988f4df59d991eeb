"""The learned preference model."""
