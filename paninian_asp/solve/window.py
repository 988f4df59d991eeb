"""The choices that a sentence leaves open, and the part of them that a cheap reading can use.

No cost is negative, so a reading of cost T or less uses only choices of cost T or less.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from ..analysis.frames import Demands, FrameBuilder, Mark, Offer
from ..analysis.grouper import UNBOUNDED, Grouper
from ..analysis.groups import AFTER_HEAD, BEFORE_HEAD, GAP, Grouping
from ..analysis.words import Word, in_written_lexicon
from ..pins import Pin
from ..sentence import Sentence
from .covers import cheapest_covers

if TYPE_CHECKING:
    from ..ranking.costs import Costs

PricedArc = tuple[int, int, str, int]  # dependent, head, label, cost
# A window wider than this holds nearly every choice, so it is given the rest too.
_WIDEST = 10_000
# Induced choices this cheap stay beside the written ones, so that a sentence with no written reading gets a bound.
_LEAST_INDUCED = 350


class Candidate(NamedTuple):
    grouping: Grouping
    demands: Demands
    offer: Offer
    mark: Mark
    copies: int = 0  # for a gap, the verb that it repeats


class Window(NamedTuple):
    candidates: list[Candidate]
    arcs: list[PricedArc] | None  # None: every arc, at no cost
    limit: int  # every reading that costs no more than this is inside
    is_textbook: bool = False
    induced_limit: int = UNBOUNDED  # a dearer choice is of use only to a reading that needs nothing induced

    @property
    def is_whole(self) -> bool:
        return self.limit >= UNBOUNDED


@dataclass(eq=False)
class Choices:
    sentence: Sentence
    words: list[Word]
    given: list[Grouping] | None
    costs: "Costs | None"
    grouper: Grouper
    frames: FrameBuilder

    @cached_property
    def is_textbook(self) -> bool:
        return self.given is None and in_written_lexicon(self.words, self.frames.grammar)

    def everything(self, relaxed: bool = False, pins: Sequence[Pin] = ()) -> Window:
        """All choices, without the learned costs of arcs."""
        groups, _ = self._on_paths(self._groupings(UNBOUNDED, relaxed), UNBOUNDED, {}, pins)
        return Window(self._candidates(groups, UNBOUNDED), None, UNBOUNDED)

    def annotated(self, arcs: list[PricedArc]) -> Window:
        """The given groups, and no arcs but these."""
        return Window(self._candidates(self.given or [], UNBOUNDED), arcs, UNBOUNDED)

    def window(self, width: int, relaxed: bool = False, pins: Sequence[Pin] = ()) -> Window:
        """The choices of every reading that costs at most `width` more than the pins alone do."""
        if self.costs is None:
            return self.everything(relaxed, pins)
        floors = self.costs.floors(pins)
        width = UNBOUNDED if width > _WIDEST else width
        limit = min(UNBOUNDED, width + self.pinned_cost(pins))
        induced_limit = limit
        if self.is_textbook and not relaxed and limit < UNBOUNDED:
            induced_limit = max(limit - self.frames.grammar.weight("textbook"), min(limit, _LEAST_INDUCED))
        groups = [item for item in self._groupings(width, relaxed) if item.cost <= induced_limit or not item.induced]
        groups, through = self._on_paths(groups, limit, floors, pins)
        candidates = self._candidates(groups, width)
        for candidate in candidates:
            if candidate.copies:
                through[candidate.grouping.head] = through[candidate.copies] + candidate.grouping.cost
        arcs = self.costs.arcs({word: limit - cost for word, cost in through.items()}, floors, pins)
        return Window(candidates, arcs, limit, self.is_textbook, induced_limit)

    def pinned_cost(self, pins: Sequence[Pin]) -> int:
        floors = self.costs.floors(pins) if self.costs else {}
        heads = {pin.dependent for pin in pins if not pin.forbidden} | {group.head for group in self.given or ()}
        return min(UNBOUNDED, sum(cost for word, cost in floors.items() if word in heads))

    def likely_heads(self) -> list[int]:
        """The given heads, or the words that the model takes for heads."""
        if self.given is not None or self.costs is None:
            return list(dict.fromkeys(group.head for group in self.given or ()))
        cost = self.costs.words.roles.cost
        return [at + 1 for at in range(len(self.words)) if cost(at, BEFORE_HEAD) and cost(at, AFTER_HEAD)]

    def _groupings(self, budget: int, relaxed: bool) -> list[Grouping]:
        if self.given is not None:
            return self.given
        costs = self.costs.words if self.costs else None
        groups = self.grouper.groups(self.words, costs, budget, self.is_textbook)
        return groups + self.grouper.strays(self.words, costs) if relaxed else groups

    def _on_paths(
        self, groups: list[Grouping], limit: int, floors: dict[int, int], pins: Sequence[Pin]
    ) -> tuple[list[Grouping], dict[int, int]]:
        """The groups in some cheap enough cover of the sentence, and the cheapest cover that has each as a head."""
        if self.given is not None:
            least = sum(floors.get(head, 0) for head in {group.head for group in groups})
            return groups, {group.head: least for group in groups}
        heads = {word for pin in pins if not pin.forbidden for word in (pin.dependent, pin.head)}
        groups = [
            group
            for group in sorted(groups, key=lambda group: group.words[0])
            if not heads or all(word == group.head or word not in heads for word in group.words)
        ]
        spans = [(group.words[0] - 1, group.words[-1], group.cost + floors.get(group.head, 0)) for group in groups]
        kept, through = [], dict[int, int]()
        for group, total in zip(groups, cheapest_covers(spans, len(self.words)), strict=True):
            if total <= limit and total < UNBOUNDED:
                kept.append(group)
                through[group.head] = min(total, through.get(group.head, UNBOUNDED))
        return kept, through

    def _candidates(self, groups: list[Grouping], width: int) -> list[Candidate]:
        candidates = [Candidate(group, *use) for group in groups for use in self.frames.uses(group)]
        return candidates if self.given is not None else candidates + self._gaps(candidates, width)

    def _gaps(self, candidates: list[Candidate], width: int) -> list[Candidate]:
        """A silent copy of each verb that a coordinator follows."""
        grammar, gap = self.frames.grammar, len(self.words) + 1
        last = max((group.head for group, *_ in candidates if grammar.kinds[group.kind].joins), default=0)
        gaps = {}
        for group, demands, offer, mark, _ in candidates if last else ():
            if group.kind in grammar.gapping and group.head < last:
                cost = grammar.weight("gap") + (self.costs.gap(group.kind) if self.costs else 0)
                copy = Grouping((gap,), gap, group.kind, (group.analysis,), group.morphemes, GAP, cost)
                silent = offer._replace(features=((),) * len(offer.features))
                if cost <= width:
                    gaps[group.head, demands] = Candidate(copy, demands, silent, mark, group.head)
        return list(gaps.values())
