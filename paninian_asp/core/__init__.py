"""The types that all the rest speaks of: sentences, readings, trees, pins and errors."""
