"""The readings that a speaker could mean: which they are, how likely, and how they differ."""
