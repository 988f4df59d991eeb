"""What quotation marks and brackets enclose: speech, or a title or a name."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .ends import Lookup
from .spelling import shape

QUOTES = "\"“”„«»'‘’`‹›"
_BRACKETS = "()[]{}"
# People mix the marks of one family, so any of them closes a quotation that another opened.
_FAMILY = {mark: family for family in (QUOTES[:6], QUOTES[6:], "()", "[]", "{}") for mark in family}
_VERB_WORDS = 3  # how near a quotation its verb of saying stands
_STOPS = (".", "?", "!")
_CLOSING = "”’»›)]}"


class Quotation(NamedTuple):
    """The places of its marks. One that the sentence does not close ends past the last token."""

    start: int
    end: int


def quotations(keys: Sequence[str]) -> Iterator[Quotation]:
    opened: dict[str, int] = {}
    for at, key in enumerate(keys):
        if (family := _FAMILY.get(key)) is None:
            continue
        if family in opened:
            yield Quotation(opened.pop(family), at)
        elif key not in _CLOSING or at == 0:
            opened[family] = at
    yield from (Quotation(start, len(keys)) for start in opened.values())


def is_speech(quotation: Quotation, keys: Sequence[str], cues: Lookup) -> bool:
    """A title may be a clause too, but then the sentence goes on around it, and has no verb of saying."""
    start, end = quotation
    inside, after = keys[start + 1 : end], keys[end + 1 :]
    words = _words(inside)
    if len(words) < 2 or (after and cues(after[0]).postposition):
        return False
    if not after and end == len(keys) or inside[-1] in (".", ","):
        return True
    is_set_off = not after or shape(after[0]) == "punctuation" or keys[start] in _BRACKETS
    is_clause = inside[-1] in _STOPS or any(cues(word).ends_clause for word in words)
    return is_clause and (is_set_off or any(cues(word).reports for word in (*keys[:start], *after)))


def resumed_verb(quotation: Quotation, keys: Sequence[str], cues: Lookup) -> int | None:
    """The first word of the verb that introduces it, if a conjunction then carries on with no new quotation."""
    start, end = quotation
    after = [key for key in keys[end + 1 :] if key in _FAMILY or shape(key) != "punctuation"]
    if keys[start] in _BRACKETS or len(after) < 2 or not cues(after[0]).resumes or after[1] in _FAMILY:
        return None
    before = [at for at in range(start) if shape(keys[at]) != "punctuation"][-_VERB_WORDS:]
    if not (before and _words(keys[start:end]) and cues(keys[before[-1]]).ends_clause):
        return None
    saying = [at for at in before if cues(keys[at]).reports]
    return saying[-1] if saying else before[-1] if keys[end - 1] in _STOPS else None


def _words(keys: Sequence[str]) -> list[str]:
    return [key for key in keys if shape(key) != "punctuation"]
