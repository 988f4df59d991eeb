"""Running text: from lines, or the cells of rows, to sentences that know where they were typed."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from paninian_asp.core.errors import Place
from paninian_asp.core.sentence import Sentence
from paninian_asp.text.lines import SourceLine
from paninian_asp.text.spelling import DAMAGED
from paninian_asp.text.tokens import Origin, Vocabulary, only_asides, sentences, within
from paninian_asp.text.wrapping import has_stop, wrapped_lines

Piece = tuple[str, int]  # a text, and the offset at which it was typed
_BETWEEN_LINE_ENDS = re.compile("[^\n\r\x85\u2028\u2029]+|(?<=[\n\u2028\u2029])(?=\r?[\n\u2028\u2029])|^$")
_MOST_ASIDES = 12  # on a line that joins a sentence, and such lines to a sentence
_LONGEST = 100_000  # characters that are split into sentences at a time
_CUTS = [re.compile(rf"(?s).*{stop}") for stop in (r"[।॥?!]\s", "[।॥?!]", r"[.|]\s", "[.|]")]  # the surest first
_WEIGHED_LINES = 200
_JOINED = "the text looks hard-wrapped, so its lines are joined; --no-reflow keeps them apart"


class Passage(NamedTuple):
    """Text that no sentence runs out of. `id` is that of its row."""

    text: str
    file: str
    origins: tuple[Origin, ...]
    fault: str = ""
    id: str = ""
    warning: str = ""
    record: str = ""  # its row, if that is a result of `parse`

    def part(self, start: int, end: int) -> "Passage":
        text = self.text[start:end]
        return self._replace(text=text, origins=within(self.origins, start, end), fault=self.fault * (DAMAGED in text))


def read(
    lines: Iterable[SourceLine], vocabulary: Vocabulary, one_per_line: bool, reflow: bool | None
) -> Iterator[Sentence]:
    """Unless `reflow` says whether to, lines are joined where they look hard-wrapped."""
    passages = (Passage(text, place.file, ((0, place.line, 1),), fault) for text, place, fault in lines)
    return split(passages, vocabulary, one_per_line, reflow)


def split(
    passages: Iterable[Passage], vocabulary: Vocabulary, one_per_line: bool, reflow: bool | None
) -> Iterator[Sentence]:
    lines: Iterator[Passage] = (line for passage in passages for line in _lines(passage))
    if reflow:
        lines = _paragraphs(lines)
    elif reflow is None and not one_per_line:
        lines = _unwrapped(lines, vocabulary)
    lines = (line for line in lines if line.text)
    parts: Counter[str] = Counter()
    for line in lines if one_per_line else _with_asides(lines):
        warnings = [line.warning] * bool(line.warning)
        for piece in [line] if one_per_line else _cut(line):
            for sentence in _sentences(piece, vocabulary, not one_per_line):
                parts = Counter({line.id: parts[line.id] + 1})
                sentence.place, sentence.warnings, warnings = Place(line.file, sentence.origins[0][1]), warnings, []
                sentence.id, sentence.part = line.id, parts[line.id] if line.id else 1
                yield sentence


def _sentences(passage: Passage, vocabulary: Vocabulary, is_split: bool) -> Iterator[Sentence]:
    """A fault of the line costs only the sentence that it is in."""
    if len(passage.text) > _LONGEST:
        error = f"the line is longer than {_LONGEST:,} characters{' without a stop' * is_split}"
        yield Sentence([], passage.text, origins=passage.origins, error=error)
        return
    for sentence in sentences(passage.text, vocabulary, is_split, passage.origins):
        if passage.fault and DAMAGED in sentence.text:
            sentence.tokens, sentence.error = [], passage.fault
        yield sentence


def _lines(passage: Passage) -> Iterator[Passage]:
    """Each without the white space round it."""
    for match in _BETWEEN_LINE_ENDS.finditer(passage.text):
        start = match.end() - len(match[0].lstrip())
        yield passage.part(start, start + len(match[0].strip()))


def _cut(passage: Passage) -> Iterator[Passage]:
    """A very long line, in pieces that end at stops."""
    start, text = 0, passage.text
    while len(text) - start > _LONGEST:
        stops = (cut.match(text, start, start + _LONGEST) for cut in _CUTS)
        stop = next(filter(None, stops), None) or re.compile(r"[।॥?!.|]|\Z").search(text, start)
        assert stop
        yield passage.part(start, stop.end())
        start = stop.end()
    yield passage.part(start, len(text)) if start else passage


def _paragraphs(lines: Iterable[Passage]) -> Iterator[Passage]:
    """The lines between blank ones. A very long paragraph is cut at a line that ends in a stop."""
    held: list[Passage] = []
    size = 0
    for line in lines:
        if line.text:
            held.append(line)
            size += len(line.text)
        if held and (not line.text or size > _LONGEST * (1 if has_stop(line.text) else 10)):
            yield joined(held)
            held, size = [], 0
    yield from [joined(held)] if held else []


def _unwrapped(lines: Iterable[Passage], vocabulary: Vocabulary) -> Iterator[Passage]:
    warning = _JOINED
    for block in _blocks(lines):
        held: list[Passage] = []
        goes_on = wrapped_lines([line.text for line in block], vocabulary.cues)
        for at, line in enumerate(block):
            held.append(line)
            if at not in goes_on:
                yield joined(held)._replace(warning=warning) if held[1:] and warning else joined(held)
                held, warning = [], "" if held[1:] else warning


def _blocks(lines: Iterable[Passage]) -> Iterator[list[Passage]]:
    """Enough lines to tell wrapping by, up to one that ends in a stop."""
    block: list[Passage] = []
    for line in lines:
        block.append(line)
        if len(block) >= _WEIGHED_LINES and (has_stop(line.text) or len(block) >= 2 * _WEIGHED_LINES):
            yield block
            block = []
    yield block


def _with_asides(passages: Iterable[Passage]) -> Iterator[Passage]:
    """A line of links, tags or marks alone is no sentence. It joins the text before it, or at the start that after."""
    held: list[Passage] = []
    asides, has_words = 0, False
    for passage in passages:
        is_aside = not passage.fault and only_asides(passage.text, _MOST_ASIDES)
        if held and (passage.id != held[0].id or asides >= _MOST_ASIDES or (has_words and not is_aside)):
            yield joined(held)
            held, asides, has_words = [], 0, False
        held.append(passage)
        asides, has_words = asides + is_aside, has_words or not is_aside
    yield from [joined(held)] if held else []


def pieced(pieces: Iterable[Piece], file: str, place: Callable[[int], tuple[int, int]]) -> Passage:
    texts: list[str] = []
    origins: list[Origin] = []
    length, expected = 0, (0, 0)
    for text, offset in pieces:
        line, column = place(offset)
        origins += [(length, line, column)] if text and (line, column) != expected else []
        texts.append(text)
        length, expected = length + len(text), (line, column + len(text)) if text else expected
    return Passage("".join(texts), file, tuple(origins))


def joined(parts: list[Passage]) -> Passage:
    if len(parts) == 1:
        return parts[0]
    origins: list[Origin] = []
    offset = 0
    for part in parts:
        origins += [(offset + own, line, column) for own, line, column in part.origins]
        offset += len(part.text) + 1
    fault, warning = max(part.fault for part in parts), max(part.warning for part in parts)
    return Passage(" ".join(part.text for part in parts), parts[0].file, tuple(origins), fault, parts[0].id, warning)


def write(sentence: Sentence) -> str:
    return " ".join(sentence.text.split()) + "\n"
