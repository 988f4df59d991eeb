"""From words to candidate groups and their karaka frames."""
