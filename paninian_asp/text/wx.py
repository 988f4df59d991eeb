"""The WX transliteration of each Indian script, through Devanagari and wxconv."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from functools import cache, lru_cache

from paninian_asp.core.sentence import NULL

from .letters import as_devanagari, from_devanagari
from .scripts import DEVANAGARI, RUN, script_of

WX = "wx"
# WX has no way to keep a vowel from joining the consonant before it, so a sign is put between them: tIAr^eVs.
GAP = r"(?<=[b-df-hj-npr-yBCDFGJKNPRSTWXYZ])\^(?=[aAiIuUeEoOq])"
_BEFORE_VOWEL = re.compile("(?<=्)(?=[ऄ-औ])")
# wxconv mangles underscores and mixed scripts, so it sees one run of letters at a time.
_ROMAN_RUN = re.compile(f"@[A-Za-z]+|[A-Za-z]+(?:{GAP}[A-Za-z]+)*")
_LETTER_RUN = re.compile(f"{RUN.pattern}|[A-Za-z]+")
_SPELT = re.compile("[\u0900-\u0963\u0971-\u097f]+")
_NOT_WORDS = {NULL, NULL.lower(), "COMMA", "SINGLE", "QUOTE", "JOIN"}
_SIGN_OF_WX = re.compile("^@|[a-z][A-Z]|[A-Z]{2}[a-z]")
_FINAL_CONSONANTS = "bcdfghjklmnprstvwxy"
_NO_JOINERS = dict.fromkeys(map(ord, "\u200c\u200d"))
_NUMERAL = re.compile(r"(?=[\u0900-\u0d7f])\d|।")


@cache
def _converter(order: str) -> Callable[[str], str]:
    from wxconv import WXC

    convert: Callable[[str], str] = WXC(order=order, lang="hin").convert
    return convert


def _read(run: str) -> str:
    return "".join(map(_converter("wx2utf"), run.split("^")))


def _written(letters: str) -> str:
    """wxconv reads EY as the sign ॅ, but drops that sign, so it gets ै in its place."""
    convert = _converter("utf2wx")
    return "^".join("Y".join(map(convert, part.replace("ॅ", "ै|").split("|"))) for part in _BEFORE_VOWEL.split(letters))


@lru_cache(maxsize=1 << 16)
def from_wx(text: str, script: str = DEVANAGARI) -> str:
    """As in the treebanks, @ marks a word that stays roman."""

    def convert(match: re.Match[str]) -> str:
        return match[0].removeprefix("@") if _stays_roman(match[0]) else _read(match[0])

    devanagari = _ROMAN_RUN.sub(convert, text)
    return devanagari if script == DEVANAGARI else from_devanagari(devanagari, script)


def _stays_roman(run: str) -> bool:
    return run[0] == "@" or run in _NOT_WORDS


@lru_cache(maxsize=1 << 16)
def to_wx(text: str) -> str:
    """From any Indian script. A word that WX cannot spell stays as it is."""
    return _LETTER_RUN.sub(lambda match: _run_in_wx(match[0]), _NUMERAL.sub(_plain_numeral, text))


def _plain_numeral(match: re.Match[str]) -> str:
    return str(unicodedata.digit(match[0], "."))


def _run_in_wx(run: str) -> str:
    if run.isascii():
        return run if run in _NOT_WORDS else f"@{run}"
    script = script_of(run)
    # As in the treebanks, a joiner is dropped from Devanagari and kept in the other scripts.
    letters = run.translate(_NO_JOINERS) if script == DEVANAGARI else as_devanagari(run, script)
    wx = _SPELT.sub(lambda match: _written(match[0]), letters)
    is_same = unicodedata.normalize("NFD", from_wx(wx)) == unicodedata.normalize("NFD", letters)
    return wx if is_same and not script_of(wx) else run


def transliterate(text: str, source: str, target: str) -> str:
    """Into a script or `WX`, from every Indian script in a text. Its roman words are WX if `source` is."""
    if target == WX:
        return RUN.sub(lambda match: to_wx(match[0]), text) if source == WX else to_wx(text)
    if source == WX:
        text = _ROMAN_RUN.sub(lambda match: from_wx(match[0]) if _is_wx(match[0]) else match[0], text)
    return RUN.sub(lambda match: _run_in_script(match[0], target), text)


def loss(word: str, source: str, target: str) -> str:
    """What is amiss when a word is transliterated, or nothing if it can be brought back."""
    written, name = transliterate(word, source, target), target.upper() if target == WX else target.title()
    if source == WX != target and not all(map(_is_wx, _ROMAN_RUN.findall(word))):
        return f"`{word}` is not WX, so it stays in roman letters"
    if any(script_of(letter) not in ("", target) and _is_letter(letter) for letter in written):
        return f"`{word}` cannot be written in {name}, and " + (f"is `{written}`" if written != word else "stays")
    if written == word:
        return ""
    was_wx = source == WX and not script_of(word)
    if target == WX:
        meant, back = _NUMERAL.sub(_plain_numeral, word), from_wx(written, script_of(word) or DEVANAGARI)
    else:
        # Bengali has one e and one o, which its treebanks write as the short ones.
        meant = from_wx(word.replace("V", "") if target == "bengali" else word) if was_wx else word
        back = RUN.sub(lambda match: _there_and_back(match[0], target), meant)
    if _levelled(back) == _levelled(meant):
        return ""
    return f"`{word}` is written `{written}` in {name}, which comes back as `{to_wx(back) if was_wx else back}`"


def _there_and_back(run: str, target: str) -> str:
    return _run_in_script(_run_in_script(run, target), script_of(run) or DEVANAGARI)


def _is_letter(letter: str) -> bool:
    """A sign for a fraction or a coin has no other spelling, and needs none."""
    return unicodedata.category(letter)[0] in "LMC"


def _levelled(word: str) -> str:
    """A joiner changes only how Devanagari is drawn."""
    return unicodedata.normalize("NFC", word.translate(_NO_JOINERS) if script_of(word) == DEVANAGARI else word)


def is_in_wx(words: Sequence[str]) -> bool:
    """Whether a sentence's roman words are WX, which may stand beside Indian words that it cannot spell."""
    if not all(script_of(to_wx(word)) for word in words if script_of(word)):
        return False
    # WX writes the last a of a word, and capitals within it. English does neither.
    roman = [word for word in words if _ROMAN_RUN.search(word) and word not in _NOT_WORDS]
    if len(roman) < 2 or any(map(_SIGN_OF_WX.search, roman)):
        return True
    return 2 * sum(word[-1] in _FINAL_CONSONANTS for word in roman) < len(roman)


@lru_cache(maxsize=1 << 16)
def _is_wx(run: str) -> bool:
    """Whether every letter of it stands for something, or none does, as in a tag."""
    read = from_wx(run)
    return read.isascii() or to_wx(read).replace("aq", "q") == run.replace("aq", "q")


@lru_cache(maxsize=1 << 16)
def _run_in_script(run: str, target: str) -> str:
    script = script_of(run) or DEVANAGARI
    return run if script == target else from_devanagari(as_devanagari(run, script), target)
