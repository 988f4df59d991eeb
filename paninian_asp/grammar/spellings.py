"""What a grammar says of how its words are typed."""

from dataclasses import dataclass, field
from typing import NamedTuple

FIRST, WITHIN, LAST = "first", "within", "last"
ASIDE_PLACES = (FIRST, WITHIN, LAST)


class AsideUse(NamedTuple):
    """What a link, a citation mark or the like is to the grammar in one place of a sentence."""

    category: str
    marks: tuple[str, ...]
    like: str  # the key that a preference model sees


@dataclass
class Spellings:
    asides: dict[str, AsideUse] = field(default_factory=dict)
    titles: set[str] = field(default_factory=set)  # marks and types
    reporting: set[str] = field(default_factory=set)  # keys of lemmas
    joined: set[str] = field(default_factory=set)  # keys of postpositions
    visarga: set[str] = field(default_factory=set)
    glides: dict[str, str] = field(default_factory=dict)  # how a word may be begun, and the vowel that is meant
    date: str = ""  # the key of the noun that a date in figures is read as
    roman: dict[str, dict[str, int]] = field(default_factory=dict)  # the words that a spelling stands for, with costs
    english: dict[str, str] = field(default_factory=dict)  # each word, with its spelling if it is borrowed
    letters: dict[str, dict[str, int]] = field(default_factory=dict)  # the everyday roman spellings of each letter
    fonts: dict[str, dict[str, str]] = field(default_factory=dict)  # what each legacy font draws for each key
