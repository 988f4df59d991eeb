"""Everyday roman spellings of Devanagari words.

Such spellings are reliable about most consonants and careless about the rest. So those consonants
find a few words, and each is then priced by how usual the typed spelling of its letters is.
"""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache, partial
from os.path import commonprefix

from .spelling import ANUSVARA, NUKTA, VIRAMA
from .wx import from_wx

Spellings = dict[str, int]  # each with its cost; 100 is odds of e to 1
Letters = dict[str, Spellings]

_LETTER = re.compile(f"ज्ञ|ांव$|.{NUKTA}?")
_SIGNS = frozenset(["ांव", VIRAMA, *"ािीुूृेैोौॉ"])
_VOWELS = frozenset("अआइईउऊऋएऐओऔऑािीुूृेैोौॉ")
_GLIDED = frozenset("िीेइईए")
_FIRST_A = {"u": 250}  # as in "hum"
_A_BESIDE_H = {"e": 50, "o": 80}
_NO_VOWEL = {"": 0, "a": 200}
_DOUBLING = 250  # for a consonant typed twice where it is single, or once where it is double
_DROPPED_A = 200
_SILENT_E = 250
_TOO_ODD = 520

# The consonants that every spelling keeps, with those that are typed alike as one.
_FIRM = dict(zip("कखचछगघजझटठतथडढदधरऋृपफबभलळशषस", "kkkkggjjttttdddddddppbbllsss", strict=True))
_FIRM |= dict(zip("kcqgjztdrpfbls", "kkkgjjtddppbls", strict=True))
_REPEATED = re.compile(r"(.)\1+")
_FROM_WX = str.maketrans(
    {"A": "aa", "I": "ee", "U": "oo", "E": "ai", "O": "au", "q": "ri", "M": "n", "z": "n", "H": "h", "Z": "", "Y": ""}
    | {"c": "ch", "C": "chh", "w": "t", "W": "th", "x": "d", "X": "dh", "S": "sh", "R": "sh", "N": "n"}
    | {letter: letter.lower() + "h" for letter in "KGJTDPB"}
)
_USUAL = [("A$", "a"), ("I(?=[Mz]?$)", "i"), ("(?<=[^AaeoO])e[Mz]$", "ein"), ("(?<=[aA])(?=[Ie]|i$)", "y")]
_STRETCHED = re.compile(r"(.)\1{2,}|([^aeo])\2$")
_WX_EVIDENCE = re.compile(".[A-Z]|x")
# To WX, in which a capital is an aspirate or a long vowel.
_DIGRAPHS = {
    **{"chh": "C", "ch": "c", "sh": "S", "kh": "K", "gh": "G", "jh": "J", "th": "W", "dh": "X", "ph": "P"},
    **{"bh": "B", "aai": "Ai", "aau": "Au", "aa": "A", "ai": "E", "ei": "e", "au": "O", "ou": "O", "ee": "I"},
    **{"oo": "U", "f": "P", "z": "j", "q": "k", "w": "v", "x": "ks", "c": "k", "t": "w", "d": "x"},
}
# Elsewhere, two consonants that are typed together more likely have a silent a between them.
_UNUSUAL_CLUSTER = re.compile(
    r"([^aeiouAIUEOsS-])(?![aeiouAIUEO-]|$|\1|[yrv]|(?<=n)[kgcjwx]|(?<=m)[pb]|(?<=c)C|(?<=k)[sS])"
)
_DIGRAPH = re.compile("|".join(_DIGRAPHS))


class _FirmLetters(dict[int, str]):
    """A table for `str.translate` that drops every other character."""

    def __missing__(self, code: int) -> str:
        return self.setdefault(code, _FIRM.get(unicodedata.normalize("NFD", chr(code))[0], ""))


_FIRM_LETTERS = _FirmLetters({ord("\n"): "\n"})


def _skeleton(word: str) -> str:
    return _REPEATED.sub(r"\1", word.replace("ज्ञ", "ग").translate(_FIRM_LETTERS))


def _sounds(table: Letters, word: str, silent_a: bool) -> list[Spellings]:
    """The ways to type each sound of a word."""
    letters = _LETTER.findall(unicodedata.normalize("NFD", word).replace("ँ", ANUSVARA))
    letters = [item if item in table else item.removesuffix(NUKTA) for item in letters]
    sounds = []
    for at, letter in enumerate(letters):
        before, (after, later) = letters[at - 1] if at else "", [*letters[at + 1 : at + 3], "", ""][:2]
        if _is_consonant(letter):
            sounds.append(_consonant(table.get(letter, {}), letter, before, after, later))
            if not after:
                sounds.append({"": 0, "a": 0 if silent_a else 60 if before == VIRAMA else 250})
            elif after not in _SIGNS:
                is_heard = at == 0 or not _is_consonant(after)
                others = (_FIRST_A if at == 0 else {}) | (_A_BESIDE_H if "ह" in (letter, after) else {})
                sounds.append({"a": 0, "": _DROPPED_A * is_heard} | others)
        elif letter == ANUSVARA:
            sounds.append(
                {"n": 0, "m": 0 if after.startswith(tuple("पफबभ")) else 350 if after else 500, "": 200 if after else 70}
            )
        elif letter == "ा" and not after:
            sounds.append({"aa": 0, "a": 100 * silent_a})
        elif letter in _VOWELS:
            glide = {"": 0, "y" if letter in _GLIDED else "w": 20}
            own = {name: cost for name, cost in table.get(letter, {}).items() if name or (after and letter in _SIGNS)}
            sounds += [glide, own] if before and letter not in _SIGNS else [own]
        else:
            sounds.append(_NO_VOWEL if letter == VIRAMA else table.get(letter, {}))
    return sounds


def _is_consonant(letter: str) -> bool:
    return "क" <= letter[:1] <= "ह"


def _consonant(own: Spellings, letter: str, before: str, after: str, later: str) -> Spellings:
    if after == VIRAMA and later and ord(later[0]) - ord(letter[0]) in (0, 1):  # doubled, or before its aspirate
        return own | {"": _DOUBLING if later == letter else 80}
    if letter == "य" and before and before != VIRAMA:
        return own | ({"": 30} if _GLIDED & {before, after} else {} if after else {"i": 150, "ye": 100, "e": 200})
    return own | {name[:1] + name: cost + _DOUBLING for name, cost in own.items()}


def _cost(typed: str, sounds: list[Spellings]) -> int:
    """Of the most usual way to type these sounds with just these letters."""
    reached = {0: 0}
    for spellings in sounds:
        earlier, reached = reached, {}
        for at, spent in earlier.items():
            for name, cost in spellings.items():
                if typed.startswith(name, at) and spent + cost < reached.get(at + len(name), _TOO_ODD):
                    reached[at + len(name)] = spent + cost
        if not reached:
            break
    return reached.get(len(typed), _TOO_ODD)


def looks_like_wx(word: str) -> bool:
    return _WX_EVIDENCE.search(word) is not None


def may_write_final_a(words: Iterable[str]) -> bool:
    """Whether a sentence could be writing the silent a, as in "raama": no word of it ends in a consonant."""
    return not any(word[-1] in "bcdfghjklmnpqrstvw" and word[-2:] not in ("in", "on", "en", "un") for word in words)


def unstretched(word: str) -> str:
    """Without the letters that are repeated for emphasis, as in "haiii" and "yrr"."""
    return _STRETCHED.sub(lambda match: match[0][0], word)


def everyday(wx: str, like: Sequence[str] = ()) -> str:
    """The usual roman spelling of a word in WX. Its last vowel is doubled if the words in `like` double theirs."""
    endings = {word.lower()[-2:] for word in like}
    if wx.endswith(("A", "I")) and endings & {"aa", "ii", "ee"} and len(wx) > 1:
        doubled = "aa" if wx[-1] == "A" else "ee" if "ee" in endings else "ii"
        return everyday(wx)[:-1] + doubled
    for pattern, spelling in _USUAL:
        wx = re.sub(pattern, spelling, wx)
    return wx.translate(_FROM_WX).lower()


def with_stem_of(typed: str, old: str, new: str) -> str:
    """`new`, with the stem as it was typed. `old` is the usual spelling of what was typed."""
    shared = len(commonprefix([old, new]))
    ending = old[shared:]
    return typed.removesuffix(ending) + new[shared:] if shared > 1 and typed.endswith(ending) else new


def transliterate(word: str) -> str:
    """A rough Devanagari spelling for a word that no lexicon has."""
    if looks_like_wx(word):
        return from_wx(word)
    letters = _DIGRAPH.sub(lambda match: _DIGRAPHS[match[0]], word.lower())
    letters = _UNUSUAL_CLUSTER.sub(r"\1a", letters)
    letters = re.sub("a$", "A", re.sub("i$", "I", letters))
    return from_wx(letters if letters[-1] in "AIUEOeou" else letters + "a")


class RomanIndex:
    """Finds the Devanagari words that a roman spelling may stand for."""

    def __init__(self, words: Iterable[str], letters: Letters) -> None:
        self._sounds = lru_cache(maxsize=1 << 13)(partial(_sounds, letters))
        self._words: dict[str, list[str]] = {}
        lines = "\n".join(words)  # all at once, since every roman sentence waits for this
        for skeleton, word in zip(_skeleton(lines).split("\n"), lines.split("\n"), strict=True):
            self._words.setdefault(skeleton, []).append(word)

    def lookup(self, word: str, silent_a: bool) -> dict[str, int]:
        """Each match, with the cost of spelling it so. A capital within a word may be as in WX."""
        readings = [word.lower().replace("x", "ks"), *[word.translate(_FROM_WX)] * looks_like_wx(word)]
        costs: dict[str, int] = {}
        for typed in readings:
            for match in self._words.get(_skeleton(typed), ()):
                if (cost := _cost(typed, self._sounds(match, silent_a))) < costs.get(match, _TOO_ODD):
                    costs[match] = cost
        if not costs and unstretched(word) != word:
            return self.lookup(unstretched(word), silent_a)
        if re.search("[^aeiou]e$", word) and min(costs.values(), default=_TOO_ODD) >= _SILENT_E:  # English, as "phone"
            return {match: 0 for match, cost in self.lookup(word[:-1], silent_a).items() if not cost} or costs
        return costs
