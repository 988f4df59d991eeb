"""A text with markup in it, which is read as something other than it is spelt."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from paninian_asp.io.formats.plain import Piece
from paninian_asp.text.spelling import DAMAGED

_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|.+", re.DOTALL)
_SURROGATE = re.compile("[\ud800-\udfff]")
# The marks of a quoted mail, or the end of a PDF's page with its number.
_LAYOUT = re.compile(r"(^(?:>[ \t]?)+|\n\s{0,9}(?:\d{1,4}\s{0,9})?\f\n?)", re.MULTILINE)


class Part(NamedTuple):
    spelt: str
    read_as: str | None = None  # for markup, which is mostly read as nothing


def without_layout(text: str) -> list[Part]:
    """Marks of layout are read as white space, so that every word keeps its place."""
    return [
        Part(own, "\n".rjust(len(own)) if "\f" in own else " " * len(own)) if at % 2 else Part(own)
        for at, own in enumerate(_LAYOUT.split(text))
    ]


def read_as(parts: Sequence[Part]) -> str:
    return "".join(own.spelt if own.read_as is None else own.read_as for own in parts)


def pieces(parts: Sequence[Part]) -> Iterator[Piece]:
    offset = 0
    for spelt, markup in parts:
        lines = [(line[0], line.start()) for line in _LINE.finditer(spelt)] if markup is None else [(markup, 0)]
        for text, start in lines:
            own = text.lstrip("\ufeff")
            yield _SURROGATE.sub(DAMAGED, own), offset + start + len(text) - len(own)
        offset += len(spelt)
