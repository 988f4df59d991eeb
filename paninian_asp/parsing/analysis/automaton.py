"""All of a grammar's group rules as two finite state machines, which read outwards from a head.

A set of shapes, or of places in their slots, is the bits of an integer, so one step serves every rule.
"""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from paninian_asp.grammar.model import Grammar, GroupRule
from paninian_asp.grammar.patterns import Slot

from .morphology import Analysis


class Shape(NamedTuple):
    """One order of a rule's slots; each side lists the nearest first."""

    rule: GroupRule
    head: Slot
    left: tuple[Slot, ...]
    right: tuple[Slot, ...]


def shapes_of(grammar: Grammar) -> list[Shape]:
    return [
        Shape(rule, slots[at], slots[:at][::-1], slots[at + 1 :])
        for rule in grammar.group_rules.values()
        for slots in rule.sequences
        for at, slot in enumerate(slots)
        if slot.is_head
    ]


def bits(truths: Iterable[object]) -> int:
    return sum(1 << at for at, truth in enumerate(truths) if truth)


class Slots:
    """Tells which of a row of slots an analysis may fill."""

    def __init__(self, slots: Sequence[Slot | None]) -> None:
        self._tests: dict[str, dict[tuple[str, tuple[str, ...]], int]] = {}
        for at, slot in enumerate(slots):
            for category in slot.categories if slot else ():
                assert slot
                tests, test = self._tests.setdefault(category, {}), (slot.feature, slot.values)
                tests[test] = tests.get(test, 0) | 1 << at

    def open_to(self, analysis: Analysis) -> int:
        tests = self._tests.get(analysis.category, {})
        return sum(places for (feature, values), places in tests.items() if _passes(analysis, feature, values))


class Machine:
    """One side of every shape. A state is the places that the next word may fill, and the ends that are reached."""

    def __init__(self, sides: Sequence[tuple[Slot, ...]]) -> None:
        places = [slot for side in sides for slot in (*side, None)]
        self.slots = Slots(places)
        self._optional = bits(slot and slot.optional for slot in places)
        self._repeats = bits(slot and slot.repeats for slot in places)
        self._ends = [at for at, slot in enumerate(places) if slot is None]
        self._starts = [end - len(side) for end, side in zip(self._ends, sides, strict=True)]
        self.after = lru_cache(maxsize=1 << 12)(self._after)
        self.complete = lru_cache(maxsize=1 << 12)(self._complete)

    def start(self, shapes: int) -> int:
        return self._skipping(sum(1 << place for at, place in enumerate(self._starts) if shapes >> at & 1))

    def _after(self, filled: int) -> int:
        """The state once a word has filled any of these places."""
        return self._skipping(filled & self._repeats | (filled & ~self._repeats) << 1)

    def _complete(self, state: int) -> int:
        """The shapes whose side may end here."""
        return bits(state >> end & 1 for end in self._ends)

    def _skipping(self, state: int) -> int:
        while state != (wider := state | (state & self._optional) << 1):
            state = wider
        return state


def _passes(analysis: Analysis, feature: str, wanted: tuple[str, ...]) -> bool:
    if not feature:
        return True
    if feature in ("suffix", "lemma"):
        return (analysis.features.suffix if feature == "suffix" else analysis.lemma) in wanted
    if feature == "guessed":
        return ("yes" if analysis.guessed else "no") in wanted
    if feature == "marks":
        return any(mark in wanted for mark in analysis.marks)
    values: tuple[str, ...] = getattr(analysis.features, feature)
    # A form with a vibhakti built in has no case left open.
    return any(value in wanted for value in values) or not (values or analysis.features.suffix)
