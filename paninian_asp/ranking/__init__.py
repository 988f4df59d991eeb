"""The learned preference model, run on NumPy."""
