"""The WX transliteration of each Indian script, through wxconv."""

import re
from collections.abc import Callable
from functools import cache, lru_cache

from ..sentence import NULL
from .scripts import DEVANAGARI, SCRIPTS, script_of

WX = "wx"
# wxconv mangles underscores and mixed scripts, so it sees one run of letters at a time.
_ROMAN_RUN = re.compile("@?[A-Za-z]+")
# As in the treebanks, a joiner is dropped from Devanagari and kept in the other scripts.
_OTHER_RUNS = (f"[{chr(start)}-{chr(start + 0x7F)}]+" for name, (start, _) in SCRIPTS.items() if name != DEVANAGARI)
_LETTER_RUN = re.compile("|".join(["[\u0900-\u097f][\u0900-\u097f\u200c\u200d]*", "[A-Za-z]+", *_OTHER_RUNS]))
_NOT_WORDS = {NULL, NULL.lower(), "COMMA", "SINGLE", "QUOTE", "JOIN"}


@cache
def _converter(order: str, script: str) -> Callable[[str], str]:
    from wxconv import WXC

    convert: Callable[[str], str] = WXC(order=order, lang=SCRIPTS[script].wx_name).convert
    return convert


@lru_cache(maxsize=1 << 16)
def from_wx(text: str, script: str = DEVANAGARI) -> str:
    """As in the treebanks, @ marks a word that stays roman."""

    def convert(match: re.Match[str]) -> str:
        run = match[0]
        return run.removeprefix("@") if run[0] == "@" or run in _NOT_WORDS else _converter("wx2utf", script)(run)

    return _ROMAN_RUN.sub(convert, text)


def to_wx(text: str) -> str:
    """From any Indian script. A word with a letter that WX lacks stays as it is."""

    def convert(match: re.Match[str]) -> str:
        run = match[0]
        if run.isascii():
            return run if run in _NOT_WORDS else f"@{run}"
        script = script_of(run) or DEVANAGARI
        if script != DEVANAGARI and any(_is_lost(letter, script) for letter in run):
            return run
        return _converter("utf2wx", script)(run)

    return _LETTER_RUN.sub(convert, text)


@cache
def _is_lost(letter: str, script: str) -> bool:
    convert, consonant = _converter("utf2wx", script), chr(SCRIPTS[script].start + 0x15)
    return convert(consonant + letter) == convert(consonant)


def transliterate(text: str, source: str, target: str) -> str:
    """Between any two of the scripts and `WX`."""
    if source == target:
        return text
    in_wx = text if source == WX else to_wx(text)
    return in_wx if target == WX else from_wx(in_wx, target)
