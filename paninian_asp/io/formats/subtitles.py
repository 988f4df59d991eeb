"""Subtitles, in SRT or WebVTT. A sentence may run over several lines and cues."""

import re
from collections.abc import Iterable, Iterator
from itertools import dropwhile, groupby

from paninian_asp.core.errors import Place
from paninian_asp.text.ends import Lookup
from paninian_asp.text.escapes import ENTITIES
from paninian_asp.text.lines import SourceLine
from paninian_asp.text.wrapping import has_stop

from .plain import Passage, joined, pieced

TIMES = re.compile(r"\s*(?:\d+:)?\d+:\d+[,.]\d+\s*-->\s*(?:\d+:)?\d+:\d+[,.]\d+")
_STYLE = re.compile(r"</?[A-Za-z\d][^<>]{0,200}>|\{\\[^{}]{0,200}\}|\{/?[biu]\}")
_NO_CUE = re.compile(r"(?:WEBVTT|NOTE|STYLE|REGION)\b")
_NEW_SPEAKER = ("-", "–", "—")
_MOST_LINES = 12


def read(lines: Iterable[SourceLine], cues: Lookup) -> Iterator[Passage]:
    """Each passage has the id of the cue in which it starts."""
    held: list[Passage] = []
    for line, opens_cue in _spoken(lines):
        if held:
            last = held[-1].text
            goes_on = last.endswith(("...", "…")) and line.text.startswith(("...", "…"))
            has_ended = has_stop(last) or (opens_cue and cues(last.split()[-1]).ends_clause)
            if (has_ended and not goes_on) or line.text.startswith(_NEW_SPEAKER) or len(held) == _MOST_LINES:
                yield joined(held)
                held = []
        held.append(line)
    yield from [joined(held)] if held else []


def _spoken(lines: Iterable[SourceLine]) -> Iterator[tuple[Passage, bool]]:
    """Each line of text, and whether it is the first of its cue."""
    id, count = "", 0
    for is_blank, run in groupby(lines, key=lambda line: not line.text.strip()):
        block, is_first = [] if is_blank else list(run), False
        if block and _NO_CUE.match(block[0].text):
            block = list(dropwhile(lambda line: not TIMES.match(line.text), block))
        for at, (text, place, fault) in enumerate(block):
            is_before_times = any(TIMES.match(line.text) for line in block[at + 1 : at + 2])
            if TIMES.match(text):
                count += 1
                id, is_first = id if is_first else str(count), True
            elif is_before_times and (at == 0 or text.strip().isdecimal()):
                id, is_first = text.strip(), True
            elif (plain := _STYLE.sub(lambda style: " " * len(style[0]), text)).strip():
                yield _unescaped(plain, place)._replace(fault=fault, id=id), is_first
                is_first = False


def _unescaped(line: str, place: Place) -> Passage:
    """A line of nothing but escaped spaces stays as it is."""
    pieces = list(ENTITIES.pieces(line))
    has_text = any(text.strip() for text, _ in pieces)
    whole = pieced(pieces if has_text else [(line, 0)], place.file, lambda offset: (place.line, offset + 1))
    return whole.part(len(whole.text) - len(whole.text.lstrip()), len(whole.text.rstrip()))
