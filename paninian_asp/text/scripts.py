"""The Indian scripts that a grammar may be written in."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

DEVANAGARI = "devanagari"
LATIN = "latin"
VERBATIM = "verbatim"
_BLOCK = 0x80


class Script(NamedTuple):
    """Unicode gives each a block, with like letters in like places."""

    start: int
    unfamiliar: str = ""  # as Devanagari, letters that the block has for Sanskrit and that readers do not know


SCRIPTS = {
    DEVANAGARI: Script(0x900),
    "bengali": Script(0x980),
    "gurmukhi": Script(0xA00, "ँ"),
    "gujarati": Script(0xA80),
    "oriya": Script(0xB00),
    "tamil": Script(0xB80, "ं"),
    "telugu": Script(0xC00, "\u093c"),
    "kannada": Script(0xC80, "ँ"),
    "malayalam": Script(0xD00, "ँ\u0929\u093c"),
}
_BY_BLOCK = {script.start // _BLOCK: name for name, script in SCRIPTS.items()}
# Without the dandas, digits and abbreviation sign of Devanagari, which other scripts borrow.
_LETTER = re.compile("[\u0900-\u0963\u0971-\u0d7f]")
# A stretch of one script, without the signs that they all share.
RUN = re.compile(
    "|".join(
        f"[{letters}][{letters}\u200c\u200d]*"
        for start, _ in SCRIPTS.values()
        for letters in [
            "\u0900-\u0963\u0966-\u096f\u0971-\u097f" if start == 0x900 else f"{chr(start)}-{chr(start + _BLOCK - 1)}"
        ]
    )
)


def script_of(text: str) -> str:
    """The first Indian script in a text, or nothing."""
    letter = _LETTER.search(text)
    return _BY_BLOCK[ord(letter[0]) // _BLOCK] if letter else ""


def display_width(text: str) -> int:
    """The columns that a terminal gives a text: none to a joiner, or to a sign above or below its letter."""
    return sum(map(_width, text))


@lru_cache(maxsize=1 << 10)
def _width(letter: str) -> int:
    if unicodedata.category(letter) in ("Mn", "Me", "Cf"):
        return 0
    return 2 if unicodedata.east_asian_width(letter) in "WF" else 1
