"""Grammar folders: their format, their contents and their loading."""
