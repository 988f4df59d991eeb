"""From a change to some words of a sentence, to the least change to the document in which they were typed."""

import re
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

from paninian_asp.core.sentence import Sentence
from paninian_asp.text.escapes import ENTITIES, JSON_ESCAPES, Escapes
from paninian_asp.text.places import Places
from paninian_asp.text.tokens import Span, position, within

_EMPHASIS = "*_~"
_GAPS = (re.compile(r"[^\S\r\n]+"), re.compile(r"[\s>]+"))  # within a line; or across two, which may be quoted


class Edit(NamedTuple):
    """`new` takes the place of a stretch of the document."""

    start: int
    end: int
    new: str


class _Letter(NamedTuple):
    start: int
    end: int
    escapes: Escapes | None = None


def edited(text: str, edits: Iterable[Edit]) -> str:
    parts, done = [], 0
    for start, end, new in sorted(edits):
        parts += [text[done:start], new]
        done = max(done, end)
    return "".join(parts) + text[done:]


def typed_span(sentence: Sentence, line: int, column: int, typed: str) -> Span | None:
    """Where in a sentence's text these words stand, which start at this place of its document."""
    words, offset = re.compile(r"\s*".join(map(re.escape, typed.split()))), 0
    for word, token in enumerate(sentence.tokens, 1):
        offset = max(offset, sentence.text.find(token.form, offset))
        if (found := words.match(sentence.text, offset)) and position(sentence, word) == (line, column):
            return found.span()
        offset += len(token.form)
    return None


class Placed:
    """A sentence in its document, where markup may stand between any two letters."""

    def __init__(self, sentence: Sentence, places: Places) -> None:
        self._sentence, self._places, self._text = sentence, places, sentence.text

    def extent(self, start: int, end: int) -> Span:
        """From the first letter of a stretch of the sentence to its last."""
        first, last = self._offset(start), self._letter(end - 1)
        return first, max(first + 1, last.end if last else self._offset(end - 1) + 1)

    def edits(self, start: int, end: int, form: str) -> list[Edit] | None:
        """Only the letters that differ are touched. None if the document does not spell the words, as with code."""
        found = {at: letter for at in range(start, end) if (letter := self._letter(at))}
        if not found or any(at not in found and not self._text[at].isspace() for at in range(start, end)):
            return None
        if not form:
            word = [self._with_emphasis(*span) for span in _stretches(found.values())]
            return [Edit(*span, "") for span in word + self._space(start, end, word[0][0], word[-1][1])]
        edits: list[Edit] = []
        for kind, first, last, *new in SequenceMatcher(None, self._text[start:end], form, False).get_opcodes():
            if kind != "equal":
                old = [found.get(at) for at in range(start + first, start + last)]
                beside = found.get(start + max(0, first - 1))
                if None in old or not (old or beside):
                    return None
                edits += self._replaced(list(filter(None, old)), beside, first == 0, form[slice(*new)])
        return edits

    def _replaced(self, old: list[_Letter], beside: _Letter | None, is_first: bool, new: str) -> Iterator[Edit]:
        """New letters are escaped as their neighbour is."""
        model = old[0] if old else beside
        assert model
        new = model.escapes.write(new) if model.escapes else new
        edge = model.start if is_first else model.end
        for span in _stretches(old) or [(edge, edge)]:
            yield Edit(*(span if new else self._with_emphasis(*span)), new)
            new = ""

    def _with_emphasis(self, start: int, end: int) -> Span:
        """Markdown would show marks that enclose nothing."""
        source = self._places.text
        while start and source[start - 1] in _EMPHASIS and source[start - 1] == source[end : end + 1]:
            start, end = start - 1, end + 1
        return start, end

    def _space(self, start: int, end: int, first: int, last: int) -> list[Span]:
        """The space that goes with a word that is left out: if it can be, one that no markup parts from it."""
        before, after = len(self._text[:start].rstrip()), len(self._text) - len(self._text[end:].lstrip())
        gaps = []
        if 0 < before < start and (letter := self._letter(before - 1)):
            gaps.append((letter.end, first))
        if end < after < len(self._text) and (letter := self._letter(after)):
            gaps.append((last, letter.start))
        spaces = [own[:2] for own in map(self._letter, (*range(before, start), *range(end, after))) if own]
        spaces.sort(key=lambda span: span[1] != first and span[0] != last)
        whole = [[gap for gap in gaps if kind.fullmatch(self._places.text, *gap)] for kind in _GAPS]
        return [*whole[0], *spaces, *whole[1]][:1]

    def _offset(self, at: int) -> int:
        return self._places.offset(*within(self._sentence.origins, at, at + 1)[0][1:])

    def _letter(self, at: int) -> _Letter | None:
        source, offset, letter = self._places.text, self._offset(at), self._text[at]
        for escapes in (ENTITIES, JSON_ESCAPES):
            if (escape := escapes.pattern.match(source, offset)) and escapes.read(escape[0]) == letter:
                return _Letter(offset, escape.end(), escapes)
        return _Letter(offset, offset + 1) if source.startswith(letter, offset) else None


def _stretches(letters: Iterable[_Letter]) -> list[Span]:
    spans: list[Span] = []
    for start, end, _ in letters:
        spans.append((spans.pop()[0] if spans and spans[-1][1] == start else start, end))
    return spans
