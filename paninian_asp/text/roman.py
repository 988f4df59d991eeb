"""Everyday roman spellings of Devanagari words, matched by a loose phonetic key.

Such spellings are reliable about consonants and careless about the vowel a. So the key leaves a
out, and the lengths of the a's between its letters then rank the words that share it.
"""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from .spelling import ANUSVARA, NUKTA, VIRAMA
from .wx import from_wx

_CONSONANTS = dict(zip("कखगघङचछजझञटठडढणतथदधनपफबभमयरलळवशषसह", "kKgGnccjJntTdDntTdDnpPbBmyrllvsssh", strict=True))
_VOWELS = dict(zip("अआइईउऊएऐओऔऑऋ", [*"aAiiuueeooo", "ri"], strict=True))
_SIGNS = dict(zip("ािीुूेैोौॉृ", [*"Aiiuueeooo", "ri"], strict=True))
_OTHERS = _VOWELS | {ANUSVARA: "N", "ँ": "N", "ः": "h"}

# Roman letters to sounds: a capital is an aspirate, or the long a.
_DIGRAPHS = {
    **{"chh": "c", "ch": "c", "sh": "s", "kh": "K", "gh": "G", "jh": "J", "th": "T", "dh": "D", "ph": "P"},
    **{"bh": "B", "aai": "Ai", "aau": "Au", "aa": "A", "ai": "e", "ei": "e", "au": "o", "ou": "o", "ee": "i"},
    **{"oo": "u", "f": "P", "z": "j", "q": "k", "w": "v", "x": "ks"},
}
_DIGRAPH = re.compile("|".join(_DIGRAPHS))
_WX_SOUNDS = str.maketrans(
    {"w": "t", "W": "T", "x": "d", "X": "D", "C": "c", "S": "s", "R": "s", "N": "n", "I": "i", "U": "u"}
    | {"E": "e", "O": "o", "M": "n", "z": "n", "Z": "", "Y": "", "H": "h", "q": "ri"}
)
_DOUBLED = re.compile(r"([^aA])\1", re.IGNORECASE)
_GLIDE = re.compile("(?<=i)y|(?<=[aAeou])y(?=[ei])")
_WX_EVIDENCE = re.compile(".[A-Z]|x")
_IMPOSSIBLE = 100
# By the length typed, then the length meant: no a, the inherent a, the long a, an a before a vowel.
_LENGTH_COST = ((0, 0, _IMPOSSIBLE, _IMPOSSIBLE), (2, 0, 1, 0), (_IMPOSSIBLE, _IMPOSSIBLE, 0, _IMPOSSIBLE))


class _Sounds(NamedTuple):
    key: str
    lengths: tuple[int, ...]


def _sounds(letters: str, spoken: bool = False) -> _Sounds:
    letters = _DOUBLED.sub(lambda match: min(match[0]), _GLIDE.sub("", letters))
    key, lengths = [], [0]
    for letter in letters:
        if letter in "aA":
            lengths[-1] = max(lengths[-1], 1 + (letter == "A"))
        else:
            lengths[-1] = 3 if spoken and lengths[-1] == 1 and letter in "ieou" else lengths[-1]
            key.append(letter)
            lengths.append(0)
    return _Sounds("".join(key), tuple(lengths))


def _pronunciations(word: str) -> set[_Sounds]:
    letters = ""
    for letter in unicodedata.normalize("NFD", word).replace("ज्ञ", "ग्य").replace("ड" + NUKTA, "R"):
        if letter in _CONSONANTS or letter == "R":
            letters += _CONSONANTS.get(letter, letter) + "a"
        elif letter in _SIGNS or letter == VIRAMA:
            letters = letters.removesuffix("a") + _SIGNS.get(letter, "")
        else:
            letters += _OTHERS.get(letter, "")
    nasals = {letters.replace("N", ""), re.sub("N(?=[pPbB])", "m", letters).replace("N", "n")}
    return {_sounds(variant.replace("R", flap), spoken=True) for variant in nasals for flap in "dr"}


def _typed(word: str) -> set[_Sounds]:
    plain = word.lower()
    readings = {plain, re.sub("ai(?=n?$)", "a-i", plain)}
    # Next to h, the a is spoken, and so often typed, as e or o.
    readings.add(re.sub("[eo]h", "ah", plain.replace("ehe", "aha").replace("oho", "ahu")))
    found = {_sounds(_DIGRAPH.sub(lambda match: _DIGRAPHS[match[0]], text).replace("-", "")) for text in readings}
    if word[1:] != plain[1:]:
        found.add(_sounds(word.translate(_WX_SOUNDS)))
    return found


def looks_like_wx(word: str) -> bool:
    return _WX_EVIDENCE.search(word) is not None


def writes_final_a(words: Iterable[str]) -> bool:
    """Whether a sentence writes the silent a, as in "raama", so that a final a is likely to be that."""
    return not any(word[-1] in "bcdfghjklmnpqrstvw" and word[-2:] not in ("in", "on", "en", "un") for word in words)


def transliterate(word: str) -> str:
    """A rough Devanagari spelling for a word that no lexicon has."""
    if looks_like_wx(word):
        return from_wx(word)
    letters = _DIGRAPH.sub(lambda match: _DIGRAPHS[match[0]], word.lower())
    letters = re.sub("a$", "A", re.sub("i$", "I", letters)).translate(str.maketrans("tTdD", "wWxX"))
    return from_wx(letters if letters[-1] in "AIeou" else letters + "a")


class RomanIndex:
    """Finds the Devanagari words that a roman spelling may stand for."""

    def __init__(self, words: Iterable[str]) -> None:
        # Indexing a whole vocabulary takes longer than a parse, so it is done by first sound, on demand.
        self._waiting: dict[str, list[str]] = {}
        for word in words:
            first = unicodedata.normalize("NFD", word[:1])[:1]
            initial = "g" if word.startswith("ज्ञ") else _CONSONANTS.get(first, "r" if first == "ऋ" else "")
            self._waiting.setdefault(initial, []).append(word)
        self._words: dict[str, list[tuple[str, tuple[int, ...]]]] = {}

    def lookup(self, word: str, silent_a: bool) -> dict[str, int]:
        """Each match, with how far its vowels are from those typed."""
        distances: dict[str, int] = {}
        for key, typed in _typed(word):
            self._index("" if typed[0] or key[:1] in "ieou" else key[:1])
            for match, meant in self._words.get(key, ()):
                distance = sum(_LENGTH_COST[a][b] for a, b in zip(typed, meant, strict=True))
                if bool(typed[0]) != bool(meant[0]):
                    continue
                if typed[-1] == 1 and not silent_a:
                    distance += {1: 2, 2: -1}.get(meant[-1], 0)
                if distance < distances.get(match, _IMPOSSIBLE // 2):
                    distances[match] = distance
        return distances

    def _index(self, initial: str) -> None:
        for word in self._waiting.pop(initial, ()):
            for key, lengths in _pronunciations(word):
                self._words.setdefault(key, []).append((word, lengths))
