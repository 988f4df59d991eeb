"""Runs of marks: rules, blanks, leader dots and nested brackets. Each is read as one mark."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby

import regex

from .asides import aside
from .ends import STOPS
from .quotations import QUOTES

_MIXED = 6  # fewer tokens than this, as in ?’’), are ordinary punctuation
_MARKS = regex.compile(r"[\p{P}\p{S}][\p{P}\p{S} ]*+")
_BLANK = regex.compile(r"[_.…\- ]+")


@lru_cache(maxsize=1 << 14)
def is_mark(form: str) -> bool:
    return bool(_MARKS.fullmatch(form)) and (len(form) == 1 or not aside(form))


def is_run(form: str) -> bool:
    """Whether a token is more than ordinary punctuation, which may have three stops or quotation marks together."""
    if len(form) < 3 or not is_mark(form):
        return False
    marks = form.replace(" ", "")
    return len(marks) > 3 or (marks == marks[0] * 3 and marks[0] not in STOPS + QUOTES)


def is_blank(form: str) -> bool:
    return is_run(form) and bool(_BLANK.fullmatch(form))


def runs(forms: Sequence[str], gaps: Sequence[str]) -> Iterator[range]:
    """The tokens of each run. `gaps` has what stands between each token and the next."""
    marks = list(map(is_mark, forms))
    if not any(map(min, marks, marks[1:])):
        return
    stretches: list[range] = []
    for at in (at for at, own in enumerate(marks) if own):
        goes_on = stretches and stretches[-1].stop == at and not gaps[at - 1].strip(" ")
        stretches.append(range(stretches.pop().start if goes_on else at, at + 1))
    for stretch in stretches:
        parts: list[range] = []
        for form, same in groupby(stretch, forms.__getitem__):
            own = list(same)
            parts += [range(own[0], own[-1] + 1)] if is_run(form * len(own)) else (range(at, at + 1) for at in own)
        yield from [stretch] if len(parts) >= _MIXED else (part for part in parts if len(part) > 1)
