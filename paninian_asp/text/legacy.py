"""Text in a legacy font, which draws Devanagari for the keys of a roman keyboard."""

import re
from collections.abc import Mapping

from .slips import with_every_i_moved

# Such fonts put vowel signs and half letters on k and on punctuation, and the full stop on A.
_SIGNS = re.compile(r"[a-zA-Z][;\[\]{}¡][a-zA-Z]|[;\[{]k|[FHV/\"'.]kk|[a-z][kS]a?A(?:\s|$)")


def has_signs(text: str) -> bool:
    return _SIGNS.search(text) is not None


def drawn(text: str, glyphs: Mapping[str, str]) -> list[str]:
    """The words that a font would draw: near enough to look up, but not a conversion."""
    keys = "|".join(map(re.escape, sorted(glyphs, key=len, reverse=True)))
    words = re.sub(keys, lambda match: glyphs[match[0]], text).replace("।", " ").split()
    return list(map(with_every_i_moved, words))
