"""A word with some of its letters changed, as by a slip of the pen or by its mending."""

import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

import regex

from .spelling import INVISIBLE

SYLLABLE = "*"
_CONSONANT, _NUKTA, _VIRAMA, _SIGN, _VOWEL, _NASAL = (
    rf"\p{{InSC={name}}}" for name in ("Consonant", "Nukta", "Virama", "Vowel_Dependent", "Vowel_Independent", "Bindu")
)
_LETTER = f"{_CONSONANT}{_NUKTA}?"
_SYLLABLE = f"(?:{_LETTER}{_VIRAMA})*{_LETTER}{_SIGN}?"
_WELL_FORMED = regex.compile(rf"(?:(?:{_SYLLABLE}|{_VOWEL}){_NASAL}?\p{{InSC=Visarga}}?)+(?:{_LETTER}{_VIRAMA})?")
_VISIBLE = str.maketrans("", "", INVISIBLE)


class Respelling(NamedTuple):
    """Either side may be empty. A `*` on both stands for one syllable."""

    old: str
    new: str
    cost: int

    def undone(self) -> "Respelling":
        return Respelling(self.new, self.old, self.cost)


def plainly(word: str) -> str:
    """With no joiners, and with one encoding for a letter with a nukta."""
    return unicodedata.normalize("NFC", word.translate(_VISIBLE))


def is_well_formed(word: str) -> bool:
    """Whether it is made of the syllables of an Indian script, with each sign on a letter that can bear it."""
    return _WELL_FORMED.fullmatch(word) is not None


def respelt(word: str, rules: Iterable[Respelling]) -> Iterator[tuple[str, Respelling]]:
    """By one rule, at one place."""
    is_indian = is_well_formed(word)
    for rule in rules:
        if rule.old in word or SYLLABLE in rule.old:
            for found in _pattern(rule.old).finditer(word, overlapped=True):
                new = rule.new.replace(SYLLABLE, "".join(found.groups()))
                other = word[: found.start()] + new + word[found.end() :]
                if other and (is_well_formed(other) or not is_indian):
                    yield other, rule


@lru_cache(maxsize=1 << 10)
def _pattern(letters: str) -> "regex.Pattern[str]":
    return regex.compile(f"({_SYLLABLE})".join(map(regex.escape, letters.split(SYLLABLE))) + f"(?!{_NUKTA})")
