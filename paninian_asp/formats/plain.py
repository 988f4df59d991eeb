"""Running text."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..sentence import Sentence
from ..text.tokens import Origin, Vocabulary, only_asides, sentences
from .source import MAX_LINE_BYTES, SourceLine

_OTHER_LINE_ENDS = re.compile("[\x85\u2028\u2029]")
_MOST_ASIDES = 12  # on a line that joins a sentence, and such lines to a sentence


class _Part(NamedTuple):
    line: SourceLine
    column: int


def read(lines: Iterable[SourceLine], vocabulary: Vocabulary, one_per_line: bool, reflow: bool) -> Iterator[Sentence]:
    parts = _parts(lines)
    passages = _paragraphs(parts) if reflow else ([part] for part in parts if part.line.fault or part.line.text.strip())
    for passage in passages if one_per_line else _with_asides(passages):
        text, place, fault = passage[0].line
        if fault:
            yield Sentence([], text, place=place, error=fault)
            continue
        text, origins = _joined(passage)
        for sentence in sentences(text, vocabulary, not one_per_line, origins):
            sentence.place = place._replace(line=sentence.origins[0][1])
            yield sentence


def _parts(lines: Iterable[SourceLine]) -> Iterator[_Part]:
    for line in lines:
        column = 1
        for text in _OTHER_LINE_ENDS.split(line.text):
            yield _Part(line._replace(text=text), column)
            column += len(text) + 1


def _paragraphs(parts: Iterable[_Part]) -> Iterator[list[_Part]]:
    """The lines between blank ones. A paragraph longer than any line may be is cut at a line end."""
    held: list[_Part] = []
    size = 0
    for part in parts:
        text, _, fault = part.line
        if held and (fault or not text.strip() or size > MAX_LINE_BYTES):
            yield held
            held, size = [], 0
        if fault:
            yield [part]
        elif text.strip():
            held.append(part)
            size += len(text)
    if held:
        yield held


def _with_asides(passages: Iterable[list[_Part]]) -> Iterator[list[_Part]]:
    """A line of links, tags or marks alone is no sentence. It joins the text before it, or at the start that after."""
    held: list[_Part] = []
    joined, has_words = 0, False
    for passage in passages:
        first = passage[0].line
        is_aside = len(passage) == 1 and only_asides(first.text, _MOST_ASIDES)
        if held and (first.fault or joined >= _MOST_ASIDES or (has_words and not is_aside)):
            yield held
            held, joined, has_words = [], 0, False
        if first.fault:
            yield passage
        else:
            held += passage
            joined, has_words = joined + is_aside, has_words or not is_aside
    if held:
        yield held


def _joined(parts: list[_Part]) -> tuple[str, list[Origin]]:
    origins, offset = [], 0
    for (text, place, _), column in parts:
        origins.append((offset, place.line, column + len(text) - len(text.lstrip())))
        offset += len(text.strip()) + 1
    return " ".join(part.line.text.strip() for part in parts), origins


def write(sentence: Sentence) -> str:
    return " ".join(sentence.text.split()) + "\n"
