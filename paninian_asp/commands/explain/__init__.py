"""The `explain` command: the steps to a reading, and why an arc is in or out."""
