"""Slips of the keyboard and of text copied from PDFs, and what each may have been meant as."""

import re
from collections.abc import Iterator

import regex

from .scripts import SCRIPTS, script_of
from .spelling import ANUSVARA, NUKTA, VIRAMA, VISARGA

_DOUBLED_SIGN = regex.compile(r"(\p{M})\1+")
_NASAL_FIRST = re.compile("([ँं])([ा-ौ])")
_CONSONANTS = "\u0915-\u0939\u0958-\u095f"
_CLUSTER = f"((?:[{_CONSONANTS}]{NUKTA}?{VIRAMA}){{0,4}}[{_CONSONANTS}]{NUKTA}?)"
# A PDF holds the sign of i where it is drawn: before its consonants.
_I_FIRST = re.compile(f"ि{_CLUSTER}")
_I_ASTRAY = re.compile(f"(?<![{_CONSONANTS}{NUKTA}])ि{_CLUSTER}")
_TAKES_NASAL = re.compile("[अ-ह़ा-ौ](?![़-्ँं])")
# In Telugu, Kannada and Malayalam the anusvara is a ring, like a zero.
_ZERO_FOR_ANUSVARA = regex.compile(r"(?<=([\u0c05-\u0c4c\u0c85-\u0ccc\u0d05-\u0d4c]))[0౦೦൦](?!\d)")
_LONGEST = 30


def tidied(word: str) -> str:
    """Without the slips that no word could have been meant to have."""
    word = _DOUBLED_SIGN.sub(r"\1", word.replace(" ", "").replace(":", VISARGA))
    word = _ZERO_FOR_ANUSVARA.sub(lambda zero: chr(SCRIPTS[script_of(zero[1])].start + ord(ANUSVARA) % 0x80), word)
    return _NASAL_FIRST.sub(r"\2\1", word)


def with_every_i_moved(word: str) -> str:
    return _I_FIRST.sub(r"\1ि", word)


def with_i_in_place(word: str) -> list[str]:
    """Likeliest first. The word itself is among them unless a sign of i in it follows no consonant."""
    everywhere = with_every_i_moved(word)
    if _I_ASTRAY.search(word):
        return [everywhere, _I_ASTRAY.sub(r"\1ि", word)]
    return [word, everywhere] if everywhere != word else [word]


def with_nasal(word: str) -> Iterator[str]:
    """With a nasal sign on one more of its vowels, from the last."""
    if len(word) <= _LONGEST:
        for vowel in reversed(list(_TAKES_NASAL.finditer(word))):
            yield word[: vowel.end()] + ANUSVARA + word[vowel.end() :]
