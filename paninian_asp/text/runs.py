"""Runs of marks: rules, blanks, leader dots and nested brackets. Each is read as one mark."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import compress, count, groupby

import regex

from .asides import aside
from .ends import STOPS
from .quotations import QUOTES

LEADER_DOTS = r"\.(?:\ ?\.){3,}+"  # a token from the start, or each dot would be a stop
_MIXED = 6  # fewer tokens than this, as in ?’’), are ordinary punctuation
_MARKS = regex.compile(r"[\p{P}\p{S}][\p{P}\p{S} ]*+")
_BLANK = regex.compile(r"[_.…\- ]+")


@lru_cache(maxsize=1 << 14)
def is_punctuation(form: str) -> bool:
    return bool(_MARKS.fullmatch(form)) and (len(form) == 1 or not aside(form))


def is_run(form: str) -> bool:
    """Whether a token is more than ordinary punctuation, which may have three stops or quotation marks together."""
    if len(form) < 3 or not is_punctuation(form):
        return False
    marks = form.replace(" ", "")
    return len(marks) > 3 or (marks == marks[0] * 3 and marks[0] not in STOPS + QUOTES)


def is_blank(form: str) -> bool:
    return is_run(form) and bool(_BLANK.fullmatch(form))


def runs(forms: Sequence[str], is_near: Callable[[int], bool] = lambda _: True) -> Iterator[range]:
    """The tokens of each run. `is_near` says whether a token may join the one before it."""
    stretches: list[range] = []
    for at in compress(count(), map(is_punctuation, forms)):
        goes_on = stretches and stretches[-1].stop == at and is_near(at)
        stretches.append(range(stretches.pop().start if goes_on else at, at + 1))
    for stretch in (stretch for stretch in stretches if len(stretch) > 1):
        parts: list[range] = []
        for form, same in groupby(stretch, forms.__getitem__):
            own = list(same)
            parts += [range(own[0], own[-1] + 1)] if is_run(form * len(own)) else (range(at, at + 1) for at in own)
        yield from [stretch] if len(parts) >= _MIXED else (part for part in parts if len(part) > 1)
