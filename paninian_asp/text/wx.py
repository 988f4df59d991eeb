"""The WX transliteration, through wxconv."""

import re
from collections.abc import Callable
from functools import cache, lru_cache

from ..sentence import NULL

# wxconv mangles underscores and mixed scripts, so it sees one run of letters at a time.
_ROMAN_RUN = re.compile("@?[A-Za-z]+")
_LETTER_RUN = re.compile("[\u0900-\u097f\u200c\u200d]+|[A-Za-z]+")
_NOT_WORDS = {NULL, NULL.lower(), "COMMA", "SINGLE", "QUOTE", "JOIN"}


@cache
def _converter(order: str) -> Callable[[str], str]:
    from wxconv import WXC

    convert: Callable[[str], str] = WXC(order=order, lang="hin").convert
    return convert


@lru_cache(maxsize=1 << 16)
def from_wx(text: str) -> str:
    """Devanagari for WX. As in the treebank, @ marks a word that stays roman."""

    def convert(match: re.Match[str]) -> str:
        run = match[0]
        return run.removeprefix("@") if run[0] == "@" or run in _NOT_WORDS else _converter("wx2utf")(run)

    return _ROMAN_RUN.sub(convert, text)


def to_wx(text: str) -> str:
    def convert(match: re.Match[str]) -> str:
        run = match[0]
        if run.isascii():
            return run if run in _NOT_WORDS else f"@{run}"
        return _converter("utf2wx")(run)

    return _LETTER_RUN.sub(convert, text)
