"""English words among those of an Indian language."""

import re
from collections.abc import Container

# Each ending, with what the stem may have lost to it.
_ENDINGS = {"s": [""], "es": [""], "ies": ["y"], "ied": ["y"], "ily": ["y"], "ly": [""], "ful": [""], "ness": [""]}
_ENDINGS |= {ending: ["", "e"] for ending in ("ed", "ing", "er", "ers", "est", "ment", "able")}
_CONTRACTION = re.compile("(?:n't|'(?:s|m|d|re|ve|ll))$")
_ENGLISH_SHAPE = re.compile(r"[a-z]{2}(?:[st]ions?|tures?|[ae]nces?|ments?|ous|ology|ical|ity|ives?|[ia]ble)$|[iu]ght")
_DOUBLED = re.compile(r"(.)\1$")
_SHORTEST_STEM = 3


def is_english(form: str, listed: Container[str]) -> bool:
    """Whether a word is listed, is a regular form of a listed word, or is spelt as only English would be."""
    word = form.lower().replace("’", "'")
    if word in listed or _CONTRACTION.sub("", word) in listed or _ENGLISH_SHAPE.search(word):
        return True
    return any(
        len(rest) >= _SHORTEST_STEM and stem in listed
        for ending, lost in _ENDINGS.items()
        if word.endswith(ending)
        for rest in [word.removesuffix(ending)]
        for stem in (*(rest + letter for letter in lost), _DOUBLED.sub(r"\1", rest))
    )
