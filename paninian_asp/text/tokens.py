"""Tokens and sentences of raw text. Every token keeps the user's spelling."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import compress, count, pairwise
from typing import Protocol

import regex

from paninian_asp.core.errors import no_text
from paninian_asp.core.sentence import Sentence, Token

from . import asides, dates, schemes
from .ends import STOPS, Cues, abbreviated, sentence_ends
from .runs import LEADER_DOTS, is_run, runs
from .spelling import DAMAGED, INVISIBLE, ZERO_WIDTH_SPACE

Origin = tuple[int, int, int]  # an offset in a text, and the line and column at which it was typed
Span = tuple[int, int]

_FIRST = rf"[\p{{L}}\p{{M}}\p{{Nd}}\p{{Nl}}¼-¾{DAMAGED}]"
_LETTER = rf"[\p{{L}}\p{{M}}\p{{Nd}}\p{{Nl}}¼-¾{DAMAGED}{INVISIBLE}]"
_INDIAN = r"[\u0900-\u0963\u0971-\u0d7f]"
_SIGN = rf"(?={_INDIAN})(?!ः|ि\p{{L}})\p{{M}}"
# What may stand within a word. The vocabulary parts the word again where it does not.
_LINK = rf"""- | (?<=[a-zA-Z])['’](?=[a-z]) | (?<={_INDIAN})(?::|\ ?/\ ?)(?={_INDIAN})
    | \ (?={_SIGN}) | (?<=\p{{ccc=9}})\ (?={_INDIAN}) | {schemes.WITHIN_A_WORD}"""
_TOKEN = regex.compile(
    rf"""[{INVISIBLE}]*+(?:
        (?P<plain>(?=\p{{L}}){_INDIAN}++(?=\ (?<!\p{{ccc=9}}\ )\p{{L}}|[,।]))
      | {asides.MAIL} | {asides.ADDRESS} | {asides.TAG} | {asides.CITATION} | {asides.EMOJI} | {asides.VERSE_NUMBER}
      | {dates.PARTED} | {LEADER_DOTS}
      | (?P<word>(?:\d+(?:[.,:/]\d+)+{_LETTER}*|{_FIRST}{_LETTER}*)(?:(?:{_LINK}){_LETTER}+)*(?:(?<={_INDIAN}):)?)
      | \.{{2,}} | -{{2,}} | [^\s{INVISIBLE}][\p{{M}}{INVISIBLE}]*) | (?P<unseen>[{INVISIBLE}]+)""",
    regex.VERBOSE,
)
_LIST_NUMBER = regex.compile(rf"(?<!\S)(?:{asides.LIST_NUMBER})(?=\s+\S|(?<=[.)])\p{{L}}(?<![a-z]))", regex.VERBOSE)
_SERIES = regex.compile(r"\((?:\p{Numeric_Value=1}|a|i|क)\)")
_BEFORE_ITEM = STOPS + ":;ः"
_AROUND_A_FRAGMENT = ((-1, 1), (0, 2), (-2, 1), (-1, 2), (0, 3))  # the tokens that it may make a word with
_CONTROLS = regex.compile(r"\x1b\[[0-9;]*[mK]|[\x00-\x1f\x7f-\x9f]")  # a terminal's colour codes too


class Vocabulary(Protocol):
    """What the tokeniser asks of a grammar."""

    @property
    def pieces(self) -> Callable[[str], list[str]]: ...
    @property
    def cues(self) -> Callable[[str], Cues]: ...
    @property
    def is_fragment(self) -> Callable[[str], bool]: ...
    def are_one_word(self, parts: list[str]) -> bool: ...


def sentences(
    line: str, vocabulary: Vocabulary, split: bool = True, origins: Sequence[Origin] = ((0, 1, 1),)
) -> Iterator[Sentence]:
    """The sentences of one line; all of it as one unless `split`."""
    spans = _with_broken_words(line, _spans(line, vocabulary), vocabulary)
    if "." in line or ")" in line:
        spans = _with_list_numbers(line, spans)
    if "." in line or "॰" in line:
        spans = abbreviated(line, spans, vocabulary.cues)
    forms = [line[start:end] for start, end in spans]
    glued = [a[1] == b[0] for a, b in zip(spans, spans[1:], strict=False)] + [False]
    first, line_starts = 0, {own[0] for last, own in pairwise(origins) if own[1] != last[1]}
    for last in sentence_ends(forms, glued, vocabulary.cues) if split else [len(forms)]:
        if last > first:
            own = _with_runs(line, spans[first:last], forms[first:last], line_starts)
            starts = [start for start, _ in own[1:]] + [-1]
            tokens = [Token(line[a:b], space_after=b != after) for (a, b), after in zip(own, starts, strict=True)]
            start, end = own[0][0], own[-1][1]
            yield Sentence(tokens, line[start:end], origins=within(origins, start, end))
        first = last


def one(given: object, vocabulary: Vocabulary, line: int = 1) -> Sentence:
    """All of a text as one sentence. What is no text gives a sentence with an error."""
    if isinstance(given, Sentence):
        return given
    if not isinstance(given, str):
        return Sentence([], error=no_text(given))
    text = given.encode(errors="replace").decode()
    return next(sentences(text, vocabulary, False, ((0, line, 1),)), Sentence([], text))


def position(sentence: Sentence, word: int) -> tuple[int, int]:
    """The line and column, from 1, at which a word was typed. A treebank's word has those of its sentence."""
    if not sentence.origins:
        return sentence.place.line or 1 if sentence.place else 1, 1
    text, start, end = _without_controls(sentence.text), 0, 0
    for token in sentence.tokens[:word]:
        start = max(end, text.find(token.form, end))
        end = start + len(token.form)
    _, line, column = within(sentence.origins, start, end)[0]
    return line, column


def only_asides(line: str, most: int) -> bool:
    """Whether a line holds no word, but from one to `most` links, marks and the like."""
    if is_run(line.strip()):
        return True
    forms = line.split(maxsplit=most)
    if not forms or len(forms) > most or (forms[0].isalpha() and len(forms[0]) > 1):
        return False
    for match in _TOKEN.finditer(_without_controls(line)) if not all(map(asides.aside, forms)) else ():
        if not asides.aside(match[0]):
            return False
    return len(line) < 100 * most


def within(origins: Sequence[Origin], start: int, end: int) -> tuple[Origin, ...]:
    """The origins of a stretch of text."""
    first, last = (bisect_right(origins, at, key=lambda origin: origin[0]) for at in (start, end - 1))
    offset, line, column = origins[first - 1]
    return (0, line, column + start - offset), *((own[0] - start, own[1], own[2]) for own in origins[first:last])


def _without_controls(line: str) -> str:
    return _CONTROLS.sub(lambda control: "\t" * len(control[0]), line)


def _spans(line: str, vocabulary: Vocabulary) -> list[Span]:
    spans: list[Span] = []
    for match in _TOKEN.finditer(_without_controls(line)):
        start, end = match.span()
        if match.lastgroup in ("plain", "word"):
            for piece in vocabulary.pieces(match[0]):
                if piece.strip(f" {ZERO_WIDTH_SPACE}"):
                    spans.append((start, start + len(piece)))
                start += len(piece)
        elif not match.lastgroup:
            spans.append((start, end))
    return spans


def _with_runs(line: str, spans: list[Span], forms: list[str], line_starts: set[int]) -> list[Span]:
    """A run of marks on one line is one token. It is joined only now, since a sentence may end among its marks."""

    def is_near(at: int) -> bool:
        return spans[at][0] not in line_starts and not line[spans[at - 1][1] : spans[at][0]].strip(" ")

    return _joined(spans, runs(forms, is_near))


def _with_broken_words(line: str, spans: list[Span], vocabulary: Vocabulary) -> list[Span]:
    """A word that stray spaces have broken into two or three is one token."""
    found = [range(0)]
    for at in compress(count(), map(vocabulary.is_fragment, (line[start:end] for start, end in spans))):
        around = (range(at + first, at + last) for first, last in _AROUND_A_FRAGMENT)
        for own in (own for own in around if found[-1].stop <= own.start and own.stop <= len(spans)):
            parts = line[spans[own[0]][0] : spans[own[-1]][1]].split(" ")
            if len(parts) == len(own) and vocabulary.are_one_word(parts):
                found.append(own)
                break
    return _joined(spans, found[1:])


def _joined(spans: list[Span], stretches: Iterable[range]) -> list[Span]:
    joined: list[Span] = []
    done = 0
    for stretch in stretches:
        joined += [*spans[done : stretch.start], (spans[stretch.start][0], spans[stretch[-1]][1])]
        done = stretch.stop
    return joined + spans[done:]


def _with_list_numbers(line: str, spans: list[Span]) -> list[Span]:
    """The number of an item is one token. It opens a sentence, follows a colon or is one of a series."""
    numbers = dict(match.span() for match in _LIST_NUMBER.finditer(line))
    if not numbers:
        return spans
    series = _SERIES.search(line)
    ends = {end for _, end in spans}
    joined: list[Span] = []
    for start, end in spans:
        if joined and start < joined[-1][1]:
            continue
        if numbers.get(start) in ends:
            before = line[slice(*joined[-1])] if joined else "."
            in_series = series and len(numbers) > 1 and line[start] == "(" and start >= series.start()
            if in_series or before in _BEFORE_ITEM or asides.aside(before):
                end = numbers[start]
        joined.append((start, end))
    return joined
