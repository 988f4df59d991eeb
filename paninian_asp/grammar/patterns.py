"""The two small pattern languages of a grammar: slots of a word group, and runs of a TAM label."""

import itertools
import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from .source import Line, alternatives

_SLOT = re.compile(r"(@?)([^\[\]?*+@]+)(?:\[(\w+)=([^\]]+)\])?([?*+]?)")
_PRECEDENCE = re.compile(r"(\d)<(\d)")
_TESTABLE = ("suffix", "gender", "number", "person", "case", "marks", "lemma", "guessed")
_LARGEST_SET = 5

Pattern = tuple[tuple[str, ...], ...]


class Slot(NamedTuple):
    categories: tuple[str, ...]
    feature: str
    values: tuple[str, ...]
    optional: bool
    repeats: bool
    is_head: bool


def slot_sequences(line: Line) -> list[tuple[Slot, ...]]:
    """Every order of slots that a rule allows: sets and partial orders are spelt out as sequences."""
    parts: list[list[tuple[Slot, ...]]] = []
    tokens = iter(line.tokens)
    for token in tokens:
        if token != "{":
            parts.append([_slots(token, line)])
        elif line.tokens.count("}") != line.tokens.count("{"):
            raise line.error("a `{` has no `}`")
        else:
            parts.append(list(_orders(list(itertools.takewhile(lambda item: item != "}", tokens)), line)))
    sequences = [tuple(itertools.chain(*order)) for order in itertools.product(*parts)]
    if not sequences:
        raise line.error("the precedences of a set contradict each other")
    if sum(slot.is_head for slot in sequences[0]) != 1:
        raise line.error("a group rule needs exactly one head, marked with @")
    return sequences


def _slots(token: str, line: Line) -> tuple[Slot, ...]:
    match = _SLOT.fullmatch(token)
    if not match or (match[1] and match[5]):
        raise line.error(f"`{token}` is not a slot such as adj*, psp+ or @n[case=o]")
    head, categories, feature, values, repeat = match.groups("")
    if feature and feature not in _TESTABLE:
        raise line.error(f"a slot can test {', '.join(_TESTABLE)}, not `{feature}`")
    once = Slot(alternatives(categories), feature, alternatives(values), False, False, bool(head))
    many = once._replace(optional=True, repeats=True)
    return {"": (once,), "?": (once._replace(optional=True),), "*": (many,), "+": (once, many)}[repeat]


def _orders(tokens: list[str], line: Line) -> Iterator[tuple[Slot, ...]]:
    cut = tokens.index("/") if "/" in tokens else len(tokens)
    members = [_slots(token, line) for token in tokens[:cut]]
    if len(members) > _LARGEST_SET:
        raise line.error(f"a set holds at most {_LARGEST_SET} slots")
    precedences = []
    for token in tokens[cut + 1 :]:
        match = _PRECEDENCE.fullmatch(token)
        if not match or not all(1 <= int(side) <= len(members) for side in match.groups()):
            raise line.error(f"`{token}` is not a precedence such as 1<2 between the set's slots")
        precedences.append((int(match[1]) - 1, int(match[2]) - 1))
    for order in itertools.permutations(range(len(members))):
        if all(order.index(earlier) < order.index(later) for earlier, later in precedences):
            yield tuple(slot for member in order for slot in members[member])


def tam_pattern(text: str) -> Pattern:
    return tuple(alternatives(step) for step in text.split("_"))


@lru_cache(maxsize=1 << 10)
def _steps(pattern: Pattern, key: Callable[[str], str]) -> list[frozenset[str]]:
    return [frozenset(map(key, step)) for step in pattern]


def matched(pattern: Pattern, tam: Sequence[str], key: Callable[[str], str]) -> set[int]:
    """The positions in a TAM label that the pattern's matches cover."""
    padded, steps = ["^", *tam, "$"], _steps(pattern, key)
    covered: set[int] = set()
    if "*" not in steps[0] and steps[0].isdisjoint(padded):
        return covered
    for start in range(len(padded) - len(steps) + 1):
        for item, step in zip(padded[start:], steps, strict=False):
            if item not in step and ("*" not in step or item in "^$"):
                break
        else:
            covered.update(range(max(start - 1, 0), min(start - 1 + len(steps), len(tam))))
    return covered
