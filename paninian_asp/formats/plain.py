"""Running text."""

import re
from collections.abc import Iterable, Iterator

from ..sentence import Sentence
from ..text.tokens import Vocabulary, sentences
from .source import MAX_LINE_BYTES, SourceLine

_OTHER_LINE_ENDS = re.compile("[\x85\u2028\u2029]")


def read(lines: Iterable[SourceLine], vocabulary: Vocabulary, one_per_line: bool, reflow: bool) -> Iterator[Sentence]:
    lines = (line._replace(text=part) for line in lines for part in _OTHER_LINE_ENDS.split(line.text))
    for text, place, fault in _paragraphs(lines) if reflow else lines:
        if fault:
            yield Sentence([], text, place=place, error=fault)
            continue
        for sentence in sentences(text, vocabulary, split=not one_per_line):
            sentence.place = place
            yield sentence


def _paragraphs(lines: Iterable[SourceLine]) -> Iterator[SourceLine]:
    """Join the lines between blank ones. A paragraph longer than any line may be is cut at a line end."""
    held: list[SourceLine] = []
    size = 0
    for line in lines:
        if held and (line.fault or not line.text.strip() or size > MAX_LINE_BYTES):
            yield _joined(held)
            held, size = [], 0
        if line.fault:
            yield line
        elif line.text.strip():
            held.append(line)
            size += len(line.text)
    if held:
        yield _joined(held)


def _joined(lines: list[SourceLine]) -> SourceLine:
    return SourceLine(" ".join(line.text.strip() for line in lines), lines[0].place)


def write(sentence: Sentence) -> str:
    return " ".join(sentence.text.split()) + "\n"
