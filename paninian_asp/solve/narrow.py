"""A wide window, less the choices that its dearest word leaves no room for.

A window is wide because some word has no cheap arc that a row could license. Every strict reading pays for one
of that word's dear ways, and has only what is left to spend on the rest of the sentence.
"""

from collections import defaultdict
from collections.abc import Iterator
from operator import itemgetter

from ..analysis.frames import FrameBuilder
from ..analysis.grouper import UNBOUNDED
from .covers import cheapest_covers
from .window import Choices, PricedArc, Window

# A small window is not worth the work, and no clock runs here to stop a huge one.
_FEWEST_ARCS, _MOST_ARCS, _MOST_STEPS = 100, 50_000, 200_000
_LEAST_SHARE = 0.25  # of the limit; a word that costs less narrows too little
_ROOT = -1  # in place of a candidate's index

Forced = tuple[tuple[int, int], ...]  # the starts and ends of groups that must be used


def narrowed(window: Window, choices: Choices) -> Window:
    """It still has every strict reading within the limit, provided that no arc is pinned."""
    if window.is_whole or choices.given is not None or not _FEWEST_ARCS <= len(window.arcs or ()) <= _MOST_ARCS:
        return window
    length = len(choices.words)
    bounds = _Bounds(window, length, choices.frames)
    groups = [item.grouping for item in bounds.candidates]
    needs = [UNBOUNDED] * length
    for at, group in enumerate(groups):
        least = bounds.least(at)
        for word in () if bounds.candidates[at].copies else group.words:
            needs[word - 1] = min(needs[word - 1], least)
    need = max(needs)
    if need < _LEAST_SHARE * window.limit:
        return window
    dearest = needs.index(need) + 1
    rivals = [at for at, group in enumerate(groups) if dearest in group.words]
    ways = bounds.ways_of(rivals)
    if len(ways) * len(groups) > _MOST_STEPS:
        return window
    totals = bounds.totals(ways)
    room = {0: window.limit}
    for group, total in zip(groups, totals, strict=True):
        room[group.head] = max(room.get(group.head, -1), window.limit - total)
    # The dear arc is part of the totals already.
    paid = {groups[at].head for at in rivals}
    arcs = [arc for arc in window.arcs or () if min(room[arc[0]], room[arc[1]]) >= (0 if arc[0] in paid else arc[3])]
    kept = [item for item, total in zip(bounds.candidates, totals, strict=True) if total <= window.limit]
    return window._replace(candidates=kept, arcs=arcs)


class _Bounds:
    """A candidate is known by its index."""

    def __init__(self, window: Window, length: int, frames: FrameBuilder) -> None:
        self._frames, self._length, self._limit = frames, length + 1, window.limit
        self.candidates = sorted(window.candidates, key=lambda item: item.grouping.words[0])
        groups = [item.grouping for item in self.candidates]
        self._spans = [(group.words[0] - 1, group.words[-1], group.cost) for group in groups]
        # The last place is a gap's, and may stay empty.
        self._spans.append((length, length + 1, 0))
        self._covers = cheapest_covers(self._spans, self._length)
        self._headed = defaultdict[int, list[int]](list, {0: [_ROOT]})
        for at, group in enumerate(groups):
            self._headed[group.head].append(at)
        self._arcs = defaultdict[int, list[PricedArc]](list)
        for arc in sorted(window.arcs or (), key=itemgetter(3)):
            self._arcs[arc[0]].append(arc)

    def _heads(self, at: int) -> Iterator[tuple[int, int, int]]:
        """Each head that a row may give a candidate, cheapest arc first: the arc's cost, the head, and a bound."""
        frames, (group, demands, _, mark, _) = self._frames, self.candidates[at]
        joins, met = frames.grammar.kinds[group.kind].joins, set()
        for _, word, label, cost in self._arcs[group.head]:
            for head in self._headed[word]:
                frame = frames.root if head == _ROOT else self.candidates[head].demands
                # A coordinator shows what its conjuncts do, so any row may take it.
                if head not in met and (joins or label in demands.upward or frames.meeting(frame, label, mark)):
                    met.add(head)
                    yield cost, head, cost + max(self._covers[at], self._covers[head])

    def least(self, at: int) -> int:
        """No reading that has the candidate costs less."""
        least = UNBOUNDED
        for cost, _, bound in self._heads(at):
            least = min(least, bound)
            if cost + self._covers[at] >= least:
                break
        return least

    def ways_of(self, rivals: list[int]) -> dict[Forced, int]:
        """The cheapest arc of any of the rivals, by where its two groups lie."""
        ways: dict[Forced, int] = {}
        for at in rivals:
            for cost, head, bound in self._heads(at):
                if bound <= self._limit:
                    forced = tuple(self._spans[own][:2] for own in (at, head) if own != _ROOT)
                    ways[forced] = min(cost, ways.get(forced, cost))
        return ways

    def totals(self, ways: dict[Forced, int]) -> list[int]:
        """For each candidate, the least that a reading with it pays for its groups and one of these arcs."""
        totals = [UNBOUNDED] * len(self.candidates)
        for forced, cost in ways.items():
            spans = [
                (start, end, UNBOUNDED if _crosses(start, end, forced) else price) for start, end, price in self._spans
            ]
            totals = [
                min(old, cost + new) for old, new in zip(totals, cheapest_covers(spans, self._length), strict=False)
            ]
        return totals


def _crosses(start: int, end: int, forced: Forced) -> bool:
    return any(start < last and first < end and (start, end) != (first, last) for first, last in forced)
