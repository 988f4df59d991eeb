"""A sentence's further meanings, sorted into independent questions and the combinations of their answers."""

from math import prod
from typing import NamedTuple

from .resorts import Claim, Meant
from .sieve import Sifted

_MOST_QUESTIONS, _MOST_COMBINED = 3, 12  # a larger product is left to its questions


class Arranged(NamedTuple):
    further: list[Meant]
    parts: list[list[int]]  # of each reading, the answers that it combines; an answer is its own only part
    questions: list[list[int]]  # each with its answers. All are indexes into `further`.
    is_cut: bool


def arranged(sentence: Sifted) -> Arranged:
    """A reading that departs from the first just as several others do together is their combination."""
    first, readings = sentence.first.means, sentence.further
    changes = [own.means ^ first for own in readings]
    parts: dict[int, list[int]] = {}
    for at in sorted(range(len(readings)), key=lambda at: len(changes[at])):
        inside = [other for other, own in parts.items() if own == [other] and changes[other] < changes[at]]
        parts[at] = inside if frozenset[Claim]().union(*(changes[other] for other in inside)) == changes[at] else [at]
    questions: list[list[int]] = []
    for at in (at for at in sorted(parts) if parts[at] == [at]):
        # Two answers to one question give up the same claim of the first reading.
        tied = [own for own in questions if any(changes[other] & changes[at] & first for other in own)]
        questions = [
            *(own for own in questions if own not in tied),
            sorted([at, *(other for own in tied for other in own)]),
        ]
    is_small = len(questions) <= _MOST_QUESTIONS and prod(len(own) + 1 for own in questions) <= _MOST_COMBINED
    combines = is_small and sentence.is_short
    places = {at: place for place, at in enumerate(at for at in sorted(parts) if combines or parts[at] == [at])}
    return Arranged(
        [readings[at] for at in places],
        [sorted(map(places.__getitem__, parts[at])) for at in places],
        sorted([places[at] for at in own] for own in questions),
        sentence.is_cut or (len(questions) > 1 and not combines),
    )
