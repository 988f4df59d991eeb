"""The path of a sentence, from its words to its readings."""
