"""The choices that a sentence leaves open, and the window of those that a cheap reading can use.

No cost is negative, so a reading of cost T or less uses only choices of cost T or less. Cost is all that a window
goes by: whether a choice keeps the rules is for the logic program to say.
"""

from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass, field
from functools import cached_property
from heapq import heappop, heappush
from operator import itemgetter
from typing import TYPE_CHECKING, NamedTuple

from paninian_asp.core.pins import ArcPin, GroupPin, LemmaPin, Pin, arc_pins
from paninian_asp.core.sentence import Sentence
from paninian_asp.parsing.analysis.frames import Demands, Filler, FrameBuilder, Signature
from paninian_asp.parsing.analysis.grouper import UNBOUNDED, Grouper
from paninian_asp.parsing.analysis.groups import AFTER_HEAD, BEFORE_HEAD, GAP, STRAY, Grouping
from paninian_asp.parsing.analysis.pinned import forced, keeps_to
from paninian_asp.parsing.analysis.words import Word, WordReader, in_written_lexicon
from paninian_asp.text.spelling import shape

if TYPE_CHECKING:
    from paninian_asp.parsing.ranking.costs import Costs

PricedArc = tuple[int, int, str, int]  # dependent, head, label, cost
_WIDEST = 10_000  # a window wider than this holds nearly every choice, so it is given the rest too
LEAST_REACH = 120
MOST_GAPS = 3
_NEAR_GROUPS = 5


class Candidate(NamedTuple):
    grouping: Grouping
    demands: Demands
    filler: Filler
    signature: Signature
    copies: int = 0  # for a gap, the verb that it repeats


class Window(NamedTuple):
    words: list[Word]
    candidates: list[Candidate]
    arcs: list[PricedArc] | None  # None: every arc, at no cost
    most_faults: int | None = None
    limit: int = UNBOUNDED  # every reading that costs no more than this is inside
    is_in_lexicon: bool = False
    may_lack_row: Sequence[PricedArc] = ()  # the arcs that leave room for the price of being unlicensed
    written_only: Sequence[PricedArc] = ()  # and those that leave none for the cost of an induced row
    near: Sequence[tuple[int, int]] = ()  # if there are any, the only pairs of words that an arc may join
    has_agreement: bool = True  # the sources' constraint graphs have none
    has_rows: bool = True  # a tree that is taken as it stands needs none
    questioned: Sequence[tuple[int, int, str]] = ()  # the arcs for which asp/reasons/ is to try every row
    shared: Sequence[tuple[int, int, str]] = ()  # the choices of control that the judge is to keep
    stands_for: Sequence[tuple[Grouping, Sequence[Word]]] = ()  # in a blank sentence, each candidate's real words

    @property
    def is_whole(self) -> bool:
        return self.limit >= UNBOUNDED

    @property
    def ids(self) -> int:
        """How many it takes up in a batch: the root's, the words' and the gaps'."""
        return 1 + len(self.words) + MOST_GAPS

    def only(self, chosen: Sequence[Candidate]) -> "Window":
        """One analysis of each word, with the arcs between its groups."""
        heads = {0, *(item.grouping.head for item in chosen)}
        arcs = self.arcs and [arc for arc in self.arcs if heads.issuperset(arc[:2])]
        return Window(self.words, list(chosen), arcs, may_lack_row=arcs or ())


@dataclass(eq=False)
class Choices:
    sentence: Sentence
    words: list[Word]
    given: list[Grouping] | None
    costs: "Costs | None"
    grouper: Grouper
    frames: FrameBuilder
    reader: WordReader
    _groups: dict[int, list[Grouping]] = field(default_factory=dict)  # within the last reach that was asked for

    @property
    def length(self) -> int:
        """In words, of which a run of punctuation is one."""
        return sum(not word.in_run for word in self.words)

    @cached_property
    def is_in_lexicon(self) -> bool:
        preference = self.frames.grammar.preferences.get("written")
        is_short = preference is not None and self.length <= (preference.words or UNBOUNDED)
        return is_short and self.given is None and in_written_lexicon(self.words, self.frames.grammar)

    @property
    def induced_cost(self) -> int:
        return self.frames.grammar.weight("written") * self.is_in_lexicon

    @cached_property
    def grouping_cost(self) -> int:
        """What the cheapest division into groups costs, where that is too much for the narrowest window."""
        reach, least = LEAST_REACH, self._least_segmentation(LEAST_REACH)
        while least > reach:
            reach = min(least, 4 * reach)
            least = self._least_segmentation(reach)
        return least if least > LEAST_REACH else 0

    @property
    def least_reach(self) -> int:
        return self.grouping_cost + LEAST_REACH

    @property
    def last_id(self) -> int:
        """Of a word that a reading may have, typed or supplied."""
        return len(self.words) + MOST_GAPS * bool(self.frames.grammar.gapping and self.given is None)

    def everything(self, most_faults: int | None, pins: Sequence[Pin] = ()) -> Window:
        """All choices, without the learned costs of arcs."""
        groups = [group for group, _ in self._segmentations(UNBOUNDED, UNBOUNDED, most_faults, {}, pins)]
        return Window(self.words, self._candidates(groups, UNBOUNDED), None, most_faults)

    def nearest(self) -> Window:
        """The cheapest groups, and arcs between near ones. It proves nothing, but is small and holds a tree."""
        groups = _cheapest(self._segmentations(UNBOUNDED, UNBOUNDED, None, {}, ()))
        heads = sorted({group.head for group in groups})
        near = [
            (word, head)
            for at, word in enumerate(heads)
            for head in heads[max(0, at - _NEAR_GROUPS) : at + _NEAR_GROUPS + 1]
            if head != word
        ]
        return Window(self.words, self._candidates(groups, -1), None, limit=-1, near=near)

    def window(
        self, reach: int, most_faults: int | None, pins: Sequence[Pin] = (), around: Set[int] = frozenset()
    ) -> Window:
        """The choices of every reading that costs at most `reach` more than the pins alone do.

        `around` some words, only their groups and arcs reach so far, and the rest is as in the narrowest window.
        """
        if self.costs is None:
            return self.everything(most_faults, pins)
        priced = self._priced(pins)
        floors, reach = self.costs.floors(priced), UNBOUNDED if reach > _WIDEST else reach
        limit = min(UNBOUNDED, reach + self.pinned_cost(pins))
        # Whatever is induced or faulty costs a sentence of written words that much more.
        surcharge = self.induced_cost if reach < UNBOUNDED else 0
        induced = max(reach - surcharge, min(reach, LEAST_REACH))
        segmentations = self._segmentations(reach, induced, most_faults, floors, pins, around)
        # With faults allowed and nothing pinned, a window holds a tree however narrow it is.
        cheapest = _cheapest(segmentations) if most_faults is None and not pins else []
        least = min(cost for _, cost in segmentations) if cheapest else 0
        room: dict[int, int] = {}  # what is left for the arcs of each head
        groups = []
        for group, cost in segmentations:
            if cost <= max(limit, least):
                groups.append(group)
                room[group.head] = max(limit - cost, room.get(group.head, 0))
        candidates = self._candidates(groups, LEAST_REACH if around else reach)
        gaps = {item.grouping.head for item in candidates if item.copies}
        if gaps:  # the model has one place for a gap, whose arcs serve for all
            room[min(gaps)] = max(room[item.copies] - item.grouping.cost for item in candidates if item.copies)
        arcs = self.costs.arcs(room, floors, priced)
        if around:
            arcs, limit = [arc for arc in arcs if arc[3] <= LEAST_REACH or arc[0] in around], LEAST_REACH
        arcs += [
            (gap if word in gaps else word, gap if head in gaps else head, label, cost)
            for gap in sorted(gaps)[1:]
            for word, head, label, cost in arcs
            if word in gaps or head in gaps
        ]
        tree = set(_tree({group.head for group in cheapest}, arcs, self.costs))
        arcs += sorted(tree.difference(arcs))
        for_a_fault = max(0, induced - self.frames.grammar.price("unlicensed"))
        above = [(arc, 0 if arc in tree else arc[3] - floors.get(arc[0], 0)) for arc in arcs]
        return Window(
            *(self.words, candidates, arcs, most_faults, limit, self.is_in_lexicon),
            may_lack_row=[arc for arc, cost in above if cost <= for_a_fault or reach == UNBOUNDED],
            written_only=[arc for arc, cost in above if cost > induced and reach > induced],
        )

    def pinned_cost(self, pins: Sequence[Pin]) -> int:
        floors = self.costs.floors(self._priced(pins)) if self.costs else {}
        heads = {pin.word for pin in arc_pins(pins) if not pin.forbidden} | {group.head for group in self.given or ()}
        return min(UNBOUNDED, sum(cost for word, cost in floors.items() if word in heads))

    def likely_heads(self) -> list[int]:
        """The given heads, or the words that the model takes for heads."""
        if self.given is not None or self.costs is None:
            return list(dict.fromkeys(group.head for group in self.given or ()))
        cost = self.costs.words.roles.cost
        places = (at for at, word in enumerate(self.words) if not word.in_run)
        return [at + 1 for at in places if cost(at, BEFORE_HEAD) and cost(at, AFTER_HEAD)]

    def _least_segmentation(self, reach: int) -> int:
        return min(cost for _, cost in self._segmentations(reach, reach, None, {}, ()))

    def _priced(self, pins: Sequence[Pin]) -> list[ArcPin]:
        """The pins that the model's costs can take in. The logic program holds a reading to all."""
        return [pin for pin in arc_pins(pins) if pin.last <= len(self.words)]

    def _segmentations(
        self,
        reach: int,
        induced: int,
        most_faults: int | None,
        floors: dict[int, int],
        pins: Sequence[Pin],
        around: Set[int] = frozenset(),
    ) -> list[tuple[Grouping, int]]:
        """Each group within reach that is in some segmentation of the sentence, with the cost of the cheapest such."""
        if self.given is not None:
            least = sum(floors.get(head, 0) for head in {group.head for group in self.given})
            return [(group, least) for group in self.given]
        costs, grammar = self.costs.words if self.costs else None, self.frames.grammar
        stray = grammar.price("stray_word")

        def segmentations(groups: list[Grouping]) -> list[tuple[Grouping, int]]:
            priced = [
                (group, group.cost + floors.get(group.head, 0) + stray * (group.rule == STRAY))
                for group in groups
                if not pins or keeps_to(group, pins, grammar)
            ]
            return _in_segmentations(priced, len(self.words))

        if reach not in self._groups:
            self._groups = {reach: self.grouper.groups(self.words, costs, reach, self.is_in_lexicon)}
        groups = [group for group in self._groups[reach] if group.cost <= induced or not group.induced]
        if around:
            groups = [item for item in groups if item.cost <= self.least_reach or not around.isdisjoint(item.words)]
        if most_faults == 0:
            return segmentations(groups)
        groups += self._forced(pins)
        if induced < stray and (found := segmentations(groups)):
            return found
        return segmentations(groups + self.grouper.strays(self.words, costs))

    def _forced(self, pins: Sequence[Pin]) -> list[Grouping]:
        if not any(isinstance(pin, GroupPin | LemmaPin) for pin in pins):
            return []
        costs = self.costs.words if self.costs else None
        groups, strays = (
            self.grouper.groups(self.words, costs, keep_written=True),
            self.grouper.strays(self.words, costs),
        )
        return forced(groups, strays, self.words, pins, self.frames.grammar)

    def _candidates(self, groups: list[Grouping], reach: int) -> list[Candidate]:
        candidates = [Candidate(group, *use) for group in groups for use in self.frames.uses(group)]
        return candidates if self.given is not None else candidates + self._gaps(candidates, reach)

    def _gaps(self, candidates: list[Candidate], reach: int) -> list[Candidate]:
        """Silent copies of each verb that may gap, under enough ids. gapping.lp says where one may stand."""
        grammar, length = self.frames.grammar, len(self.words)
        joiners = {group.head for group, *_ in candidates if grammar.kinds[group.kind].joins}
        pauses = sum(shape(word.key) == "punctuation" for word in self.words[: max(joiners, default=0)])
        most, gaps = min(MOST_GAPS, len(joiners) + pauses), {}
        for group, demands, filler, signature, _ in candidates if most else ():
            if group.kind in grammar.gapping:
                cost = grammar.weight("gap") + (self.costs.gap(group.kind) if self.costs else 0)
                for gap in range(length + 1, length + 1 + most * (cost <= reach)):
                    own = cost if gap == length + 1 else grammar.weight("gap")  # the model prices having any
                    copy = Grouping((gap,), gap, group.kind, (group.analysis,), group.morphemes, GAP, own)
                    silent = filler._replace(features=())
                    gaps[gap, group.head, demands] = Candidate(copy, demands, silent, signature, group.head)
        return list(gaps.values())


def _in_segmentations(priced: list[tuple[Grouping, int]], length: int) -> list[tuple[Grouping, int]]:
    """In the order of their first words."""
    spans = sorted(((group.words[0] - 1, group.words[-1], cost, group) for group, cost in priced), key=itemgetter(0))
    before, after = [0] + [UNBOUNDED] * length, [UNBOUNDED] * length + [0]
    for start, end, cost, _ in spans:
        before[end] = min(before[end], before[start] + cost)
    for start, end, cost, _ in reversed(spans):
        after[start] = min(after[start], after[end] + cost)
    totals = ((group, before[start] + cost + after[end]) for start, end, cost, group in spans)
    return [pair for pair in totals if pair[1] < UNBOUNDED]


def _cheapest(segmentations: list[tuple[Grouping, int]]) -> list[Grouping]:
    """The groups of one cheapest segmentation, under each of their cheapest analyses."""
    least = min((cost for _, cost in segmentations), default=0)
    groups: list[Grouping] = []
    for group, cost in segmentations:
        if cost == least and (not groups or group[:2] == groups[-1][:2] or group.words[0] > groups[-1].words[-1]):
            groups.append(group)
    return groups


def _tree(heads: set[int], arcs: list[PricedArc], costs: "Costs") -> Iterator[PricedArc]:
    """Hangs all the heads from one root, each time by the cheapest arc that joins one more."""
    below: dict[int, list[tuple[int, PricedArc]]] = {head: [] for head in (0, *heads)}
    for arc in arcs if heads else ():
        if arc[0] in heads and arc[1] in below:
            below[arc[1]].append((arc[3], arc))
    joined, waiting = set[int](), sorted(below[0])[:1]
    while len(joined) < len(heads):
        arc = heappop(waiting)[1] if waiting else costs.cheapest_arc(sorted(heads - joined), sorted(joined) or [0])
        if arc[0] not in joined:
            yield arc
            joined.add(arc[0])
            for item in below[arc[0]]:
                heappush(waiting, item)
