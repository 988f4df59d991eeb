"""Whole files: workers, clusters and safe output."""
