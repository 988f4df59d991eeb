"""Tokens and sentences of raw text. Every token keeps the user's spelling."""

from collections.abc import Callable, Iterator
from typing import Protocol

import regex

from ..sentence import Sentence, Token
from .spelling import DANDA_LOOKALIKES, INVISIBLE

_LETTER = rf"[\p{{L}}\p{{M}}\p{{N}}{INVISIBLE}]"
_STOPS = "।॥|.?!｜│۔？！"
_CLOSERS = "\"'”’)]}»"
_OPENERS = {"“": "”", "(": ")", "[": "]", "«": "»", '"': '"', "‘": "’"}
_ADDRESS = (
    r"(?:(?:https?|ftp)://|www\.)[^\s<>\"।]*[^\s<>\"।.,;:!?)\]'”’|]|[\w.+-]{1,64}@[a-zA-Z\d-]+(?:\.[a-zA-Z\d-]+)+"
)
_DOMAIN = r"[a-z\d-]{1,64}(?:\.[a-z\d-]{1,64}){0,4}\.(?:com|org|net|in|edu|gov)\b(?:/[!-~]*[\w/])?"
_TOKEN = regex.compile(
    rf"""[{INVISIBLE}]*(?:
        (?P<address>{_ADDRESS}|{_DOMAIN})
      | (?P<word>(?:\d+(?:[.,:/]\d+)+{_LETTER}*|[\p{{L}}\p{{M}}\p{{N}}]{_LETTER}*)
                 (?:(?:-|(?<=[a-zA-Z])['’](?=[a-z])){_LETTER}+)*)
      | \.{{2,}} | -{{2,}} | [^\s{INVISIBLE}][\p{{M}}{INVISIBLE}]*)""",
    regex.VERBOSE,
)
_IS_ADDRESS = regex.compile(f"{_ADDRESS}|{_DOMAIN}")
_CONTROLS = regex.compile(r"\x1b\[[0-9;]*[mK]|[\x00-\x1f\x7f-\x9f]")  # a terminal's colour codes too


class Vocabulary(Protocol):
    """What the tokeniser asks of a grammar."""

    def is_abbreviation(self, word: str) -> bool: ...
    @property
    def pieces(self) -> Callable[[str], list[str]]: ...
    def may_end_clause(self, word: str) -> bool: ...
    def continues_sentence(self, word: str) -> bool: ...


def is_address(form: str) -> bool:
    return _IS_ADDRESS.fullmatch(form) is not None


def sentences(line: str, vocabulary: Vocabulary, split: bool = True) -> Iterator[Sentence]:
    """The sentences of one line; all of it as one unless `split`."""
    spans = _spans(line, vocabulary)
    forms = [line[start:end] for start, end in spans]
    glued = [a[1] == b[0] for a, b in zip(spans, spans[1:], strict=False)] + [False]
    first = 0
    for last in _ends(forms, glued, vocabulary) if split else [len(forms)]:
        if last > first:
            tokens = [Token(forms[i], space_after=not glued[i] or i == last - 1) for i in range(first, last)]
            yield Sentence(tokens, line[spans[first][0] : spans[last - 1][1]])
        first = last


def _spans(line: str, vocabulary: Vocabulary) -> list[tuple[int, int]]:
    spans: list[tuple[int, int]] = []
    length = len(line.rstrip())
    for match in _TOKEN.finditer(_CONTROLS.sub(lambda control: " " * len(control[0]), line)):
        start, end = match.span()
        if match["word"]:
            for piece in vocabulary.pieces(match[0]):
                spans.append((start, start + len(piece)))
                start += len(piece)
        elif match[0] in (".", "॰") and spans and spans[-1][1] == start and end < length:
            before = line[spans[-1][0] : start].strip(INVISIBLE)
            spans[-1:] = [(spans[-1][0], end)] if vocabulary.is_abbreviation(before) else [spans[-1], (start, end)]
        else:
            spans.append((start, end))
    return spans


def _ends(forms: list[str], glued: list[bool], vocabulary: Vocabulary) -> Iterator[int]:
    """Where sentences end: after a stop and what closes with it, unless the sentence goes on past a quotation."""
    forms = [form.strip(INVISIBLE) for form in forms]
    awaited: list[str] = []
    index = 0

    def is_stop(at: int) -> bool:
        if at >= len(forms) or (at == 1 and forms[0].isdigit()):  # the number of an item in a list
            return False
        if forms[at] in DANDA_LOOKALIKES:
            return at > 0 and vocabulary.may_end_clause(forms[at - 1])
        return len(forms[at]) == 1 and forms[at] in _STOPS

    while index < len(forms):
        form = forms[index]
        if not is_stop(index):
            if awaited and form == awaited[-1]:
                awaited.pop()
            elif form in _OPENERS:
                awaited.append(_OPENERS[form])
            index += 1
            continue
        index += 1
        quoted = False
        while index < len(forms):
            if awaited and forms[index] == awaited[-1]:
                awaited.pop()
            elif not (is_stop(index) or (forms[index] in _CLOSERS and glued[index - 1] and not glued[index])):
                break
            quoted = not is_stop(index)
            index += 1
        following = forms[index] if index < len(forms) else ""
        if not (following == "," or (quoted and following and vocabulary.continues_sentence(following))):
            yield index
    yield len(forms)
