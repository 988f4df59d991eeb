"""What stands in a text without being part of its sentences: marks, numbers of items, links and emoji."""

from enum import Enum, auto
from functools import lru_cache

import regex

from .spelling import INVISIBLE

ADDRESS = r"""(?:(?:https?|ftp)://|www\.)[^\s<>"।]*[^\s<>"।.,;:!?)\]'”’|]
    | [a-z\d-]{1,64}(?:\.[a-z\d-]{1,64}){0,4}
      \.(?:(?:com|org|net|in|edu|gov)\b(?![.@]\w)(?:/[!-~]*[\w/])? | [a-z]{2,4}(?<=[a-z]\.[a-z]+)/[!-~]*[\w/])"""
MAIL = r"[\w.+-]{1,64}@[a-zA-Z\d-]+(?:\.[a-zA-Z\d-]+)+"
TAG = r"(?<![\w@\#])(?:@\w+(?:\.[a-z\d_]+)*|\#\d{0,8}_?\p{L}\w*)"
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
# A note in words, such as [citation needed], is told by touching the stop before it.
CITATION = rf"""(?:\[(?:\d{{1,3}}(?:[,–-]\ ?\d{{1,3}}){{0,9}}|\p{{L}}|\p{{L}}[\p{{L}}\p{{M}}]{{0,9}}\ \d{{1,2}})\]
    | (?<=[।.?!\]])\[[\p{{L}}\p{{M}}\ ?]{{1,30}}\])+ | [{SUPERSCRIPTS}†‡]+"""
EMOJI = r"""(?:[\p{Extended_Pictographic}\p{Regional_Indicator}]
        [\p{Emoji_Modifier}\ufe0e\ufe0f\u200d\U000e0020-\U000e007f]* | [\d\#*]\ufe0f?\u20e3)+
    | (?<![^\s।.!?])(?:[:;]['-]?(?:\)+|\(+|[DPp])|<3|\^_\^)(?!\S)"""
VERSE_NUMBER = r"(?:॥|[।|]{1,2})\ ?\d{1,4}(?:[.-]\d{1,3}){0,2}\ ?(?:॥|[।|]{1,2})"
_ITEM = r"(?:\d{1,3}(?:\.\d{1,2}){0,3}\p{L}?|[ivx]{1,5}|[IVX]{1,5}|\p{L})"
LIST_NUMBER = rf"""\(\ ?{_ITEM}\ ?\) | {_ITEM}\.?\) | (?:\d{{1,3}}(?:\.\d{{1,2}}){{0,3}}|[ivx]{{1,5}})\.
    | \d{{1,2}}(?:\.\d){{2,3}}"""
BULLETS = frozenset("-–—*·>→")  # only at the start of a sentence


class Aside(Enum):
    NOTE = auto()  # a citation mark or an emoji, which belongs to what it follows
    VERSE = auto()  # a verse's number with its dandas, which ends the verse
    ITEM = auto()  # the number or bullet of an item, which belongs to what follows
    LINK = auto()
    NAME = auto()  # a handle, a hashtag, a mail address or the name of a site, which may also be a noun


_KINDS = regex.compile(
    rf"""(?P<NOTE>{CITATION}|\[[^\[\]]+\]|(?:\[[^\[\]]+\]){{2,}}|{EMOJI}) | (?P<VERSE>{VERSE_NUMBER})
    | (?P<ITEM>{LIST_NUMBER}|[•◦‣⁃●○■□►▸➢➤✓①-⒛❶-➓])
    | (?P<LINK>(?=.*/|www\.)(?:{ADDRESS})) | (?P<NAME>{TAG}|{MAIL}|{ADDRESS})""",
    regex.VERBOSE,
)


@lru_cache(maxsize=1 << 15)
def aside(form: str) -> Aside | None:
    match = _KINDS.fullmatch(form.strip(INVISIBLE) if form[:1] in INVISIBLE else form)
    return Aside[match.lastgroup] if match and match.lastgroup else None
