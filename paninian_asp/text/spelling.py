"""One key for the spellings of a word that readers take as the same."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from .scripts import DEVANAGARI, LATIN, SCRIPTS, VERBATIM, script_of

INVISIBLE = (
    "\u00ad\u034f\u061c\u180e\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e"
    "\u2060\u2061\u2062\u2063\u2064\u2066\u2067\u2068\u2069\ufe0e\ufe0f\ufeff"
)
ZERO_WIDTH_SPACE = "\u200b"
DANDA_LOOKALIKES = ("l", "I")
DAMAGED = "\ufffd"  # the replacement character
VISARGA = "\u0903"
NUKTA = "\u093c"
VIRAMA = "\u094d"
ANUSVARA = "\u0902"

_SIGNS = dict.fromkeys(INVISIBLE, "") | dict.fromkeys("।॥|॰｜│۔", ".") | {"？": "?", "！": "!"}
_LETTERS = str.maketrans(
    _SIGNS
    | {NUKTA: "", "ँ": ANUSVARA, "ॅ": "", "ॉ": "ा", "ऑ": "आ"}
    | {chr(0x966 + digit): str(digit) for digit in range(10)}
)
_SIGNS_AND_DIGITS = str.maketrans(
    _SIGNS | {chr(script.start + 0x66 + digit): str(digit) for script in SCRIPTS.values() for digit in range(10)}
)
_HALF_NASAL = re.compile("[ङञणन]्(?=[कखगघचछजझटठडढतथदधशस])|म्(?=[पफबभ])")
_GLIDE = re.compile("(?<=[^्\n])य([ीे])")
_TYPED_VOWELS = {"अा": "आ", "अो": "ओ", "अौ": "औ", "आे": "ओ", "आै": "औ", "एे": "ऐ", "ाे": "ो", "ाै": "ौ"}
_TYPED_VOWEL = re.compile("|".join(_TYPED_VOWELS))
_ODD_LETTER = re.compile(f"[{re.escape(''.join(map(chr, _LETTERS)))}]")
_DEVANAGARI = re.compile("[\u0900-\u0963\u0971-\u097f]")
_LATIN = re.compile("[A-Za-z]")


@lru_cache(maxsize=1 << 16)
def fold(word: str, script: str = DEVANAGARI) -> str:
    """Level digits, stops and invisible characters; in Devanagari also nukta, nasals and the glide before i and e."""
    return _folded(word, script)


def fold_all(words: Sequence[str], script: str = DEVANAGARI) -> list[str]:
    """A lexicon's words as one text, which takes half the time."""
    keys = _folded("\n".join(words), script).split("\n")
    return keys if len(keys) == len(words) else [fold(word, script) for word in words]


def _folded(text: str, script: str) -> str:
    if script == LATIN:
        return text.casefold()
    if script not in (DEVANAGARI, VERBATIM):
        return unicodedata.normalize("NFC", text.translate(_SIGNS_AND_DIGITS))
    key = _ODD_LETTER.sub(lambda match: match[0].translate(_LETTERS), unicodedata.normalize("NFD", text))
    key = _TYPED_VOWEL.sub(lambda match: _TYPED_VOWELS[match[0]], key)
    if VIRAMA in key:
        key = _HALF_NASAL.sub(ANUSVARA, key)
    if "य" in key:
        key = _GLIDE.sub(lambda match: "ई" if match[1] == "ी" else "ए", key)
    return key


def has_devanagari(text: str) -> bool:
    return _DEVANAGARI.search(text) is not None


def has_latin(text: str) -> bool:
    return _LATIN.search(text) is not None


def is_roman(word: str) -> bool:
    return has_latin(word) and not script_of(word)


@lru_cache(maxsize=1 << 14)
def shape(key: str) -> str:
    """`number`, `punctuation` or `word`."""
    if any(letter.isalpha() for letter in key):
        return "word"
    return "number" if any(letter.isdigit() for letter in key) else "punctuation"
