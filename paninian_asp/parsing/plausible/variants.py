"""The changes to a first reading that the grammar names as kinds of ambiguity.

They are proposed here by their shape, and pruned by cost alone. asp/plausible/ says which of them are readings.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import combinations, islice, pairwise
from typing import NamedTuple

from paninian_asp.core.pins import Pin
from paninian_asp.core.tree import Tree
from paninian_asp.grammar.model import ANY
from paninian_asp.grammar.plausibility import Shape
from paninian_asp.parsing.analysis.grouper import UNBOUNDED
from paninian_asp.parsing.solve.answers import Found
from paninian_asp.parsing.solve.window import Candidate, Choices, PricedArc, Window

_LEVELS = 3  # how far up or down the tree a word may move
_ANY_COST = 100_000
_Arc = tuple[int, int, str]
_Span = tuple[tuple[int, ...], int]  # a group's words and its head


class _Change(NamedTuple):
    arcs: Sequence[_Arc]
    groups: tuple[_Span, ...] = ()  # those that it makes
    absorbed: tuple[int, ...] = ()  # the words that head a group no more


class Variant(NamedTuple):
    kind: str
    shape: str
    arcs: tuple[PricedArc, ...]
    moved: tuple[int, ...]  # the words whose arcs change, come or go
    loose: tuple[int, ...]  # those, and their heads before and after
    groups: tuple[_Span, ...]
    tail: int  # how much more than the first it may cost


class Variants:
    def __init__(self, choices: Choices, first: Found, pins: Sequence[Pin], resorts: list[tuple[str, int]]) -> None:
        """`resorts` are those of the first reading's rows, each with its word."""
        self.choices, self.first, self.pins, self.grammar = choices, first, pins, choices.frames.grammar
        tail = self.grammar.plausibility.tail
        self.is_short = len(choices.words) <= tail.words
        self.tail = tail.short if self.is_short else tail.long
        self._room_for_analyses = tail.long
        self.chosen = {item.grouping.head: item for item in first.chosen()}
        self.tree = Tree((item.grouping for item in first.chosen()), first.identity()[0], self.grammar.kinds)
        self.arcs, self.resorts = {word: arc[1:] for word, arc in self.tree.arcs.items()}, resorts
        self._paid = {arc[0]: arc[3] for arc in first.window.arcs or () if self.arcs.get(arc[0]) == arc[1:3]}

    @cached_property
    def proposed(self) -> list[Variant]:
        """A change that is of two kinds counts as the first.

        Where the first arc is itself a last resort, the written rules have no say, and the tail is the narrow one.
        """
        leaning = {word for _, word in self.resorts}
        found: dict[tuple[object, ...], Variant] = {}
        for kind in self.grammar.plausibility.ambiguities:
            for shape in kind.shapes:
                for change in self._changes(shape):
                    if self._is_excepted(change, shape):
                        continue
                    is_marked = any(word in leaning for word, _, _ in change.arcs)
                    tail = self.grammar.plausibility.tail.long if is_marked else self.tail
                    if variant := self._priced(kind.name, shape.name, change, tail):
                        found.setdefault((variant.arcs, variant.groups), variant)
        return list(found.values())

    def towards(self, other: Found) -> Variant | None:
        """All that another reading changes, as one variant."""
        arcs, theirs = other.identity()[0], {item.grouping.head: item for item in other.chosen()}
        regrouped, self._room_for_analyses = [], _ANY_COST
        for head, item in theirs.items():
            own = self._pool.setdefault(item.grouping[:2], [])
            own += [item] * (item not in own)
            regrouped += [item.grouping[:2]] * (head not in self.chosen or self._span(head) != item.grouping[:2])
        changed = [arc for arc in arcs if self.arcs.get(arc[0]) != arc[1:]]
        change = _Change(changed, tuple(regrouped), tuple(sorted(self.chosen.keys() - theirs.keys())))
        variant = self._priced("", "", change, _ANY_COST)
        return variant and variant._replace(loose=tuple(sorted({*self.chosen, *theirs})))

    def window(self, variants: Sequence[Variant]) -> Window:
        """The first reading, whose groups come first, and what the variants need beside it."""
        candidates = list(self.chosen.values())
        spans = {self._span(word) for variant in variants for word in variant.loose if word in self.chosen}
        spans.update(span for variant in variants for span in variant.groups)
        for span in sorted(spans):
            # A variant is about arcs, so an analysis that costs far more than its rivals is left out.
            rivals = self._pool.get(span, [])
            most = min((item.grouping.cost for item in rivals), default=0) + self._room_for_analyses
            candidates += [item for item in rivals if item.grouping.cost <= most and item not in candidates]
        own = [(word, head, label, self._paid.get(word, 0)) for word, (head, label) in self.arcs.items()]
        arcs = list(dict.fromkeys([*own, *(arc for variant in variants for arc in variant.arcs)]))
        is_in_lexicon = self.first.window.is_in_lexicon
        return Window(self.choices.words, candidates, arcs, is_in_lexicon=is_in_lexicon, may_lack_row=own)

    @cached_property
    def _pool(self) -> dict[_Span, list[Candidate]]:
        """The groups to draw on. A long sentence keeps to those that its search has met."""
        choices, candidates = self.choices, self.first.window.candidates
        if self.is_short and choices.costs and choices.given is None:
            groups = choices.grouper.groups(choices.words, choices.costs.words, self.tail, keep_written=True)
            candidates = [Candidate(group, *use) for group in groups for use in choices.frames.uses(group)]
        pool: dict[_Span, list[Candidate]] = {}
        for item in candidates:
            if not item.copies:
                pool.setdefault(item.grouping[:2], []).append(item)
        return pool

    def _span(self, word: int) -> _Span:
        return self.chosen[word].grouping[:2]

    def _priced(self, kind: str, shape: str, change: _Change, tail: int) -> Variant | None:
        costs, arcs = self.choices.costs, []
        moved = (*(arc[0] for arc in change.arcs), *change.absorbed)
        tail *= max(1, sum(label not in self.grammar.upward_labels for *_, label in change.arcs))
        room = tail + sum(self._paid.get(word, 0) for word in moved)
        for word, head, label in change.arcs:
            cost = costs.arc_cost(word, head, label, tail) if costs else 0
            if (room := room - cost) < 0 or cost >= UNBOUNDED:
                return None
            arcs.append((word, head, label, cost))
        if any(pin.dependent == arc[0] and not pin.allows(*arc[1:]) for pin in self.pins for arc in change.arcs):
            return None
        heads = [*(arc[1] for arc in arcs), *(self.arcs[word][0] for word in moved if word in self.arcs)]
        loose = tuple(sorted({*moved, *heads, *(head for _, head in change.groups)} - {0}))
        return Variant(kind, shape, tuple(arcs), moved, loose, change.groups, tail)

    def _changes(self, shape: Shape) -> Iterator[_Change]:
        labels = shape.labels
        words = [word for word, (head, label) in self.arcs.items() if head and self._is_among(label, labels)]
        match shape.name:
            case "exchange":
                return self._exchanged(words)
            case "relabel":
                return self._relabelled(words, labels)
            case "attach":
                return self._attached(words, labels)
            case "detach":
                return self._detached(words, labels)
        return self._conjoined()

    def _is_excepted(self, change: _Change, shape: Shape) -> bool:
        words = (end for word, head, _ in change.arcs for end in (word, head, self.arcs.get(word, (0,))[0]))
        ends = [self.chosen[word] for word in words if word in self.chosen] if shape.unless else []
        return any(self.grammar.type_key(name) in item.filler.types for item in ends for name in shape.unless)

    def _is_among(self, label: str, labels: Sequence[str]) -> bool:
        return label in labels or (ANY in labels and label not in self.grammar.upward_labels)

    def _labels(self, labels: Sequence[str], head: int) -> Sequence[str]:
        return self.chosen[head].demands.labels if ANY in labels else labels

    def _exchanged(self, words: list[int]) -> Iterator[_Change]:
        """Two dependents of one head take each other's label."""
        for one, other in combinations(words, 2):
            (head, label), (other_head, other_label) = self.arcs[one], self.arcs[other]
            if head == other_head and label != other_label:
                yield _Change([(one, head, other_label), (other, head, label)])

    def _relabelled(self, words: list[int], labels: Sequence[str]) -> Iterator[_Change]:
        for word in words:
            head, own = self.arcs[word]
            yield from (_Change([(word, head, label)]) for label in self._labels(labels, head) if label != own)

    def _attached(self, words: list[int], labels: Sequence[str]) -> Iterator[_Change]:
        """A word attaches higher or lower: to what its head depends on, or to what depends on its head."""
        for word in words:
            own = self.arcs[word][0]
            for head, above in self._above.items():
                if (own in above or head in self._above[own]) and word != head and word not in above:
                    yield from (_Change([(word, head, label)]) for label in self._labels(labels, head))

    def _detached(self, words: list[int], labels: Sequence[str]) -> Iterator[_Change]:
        """A modifier leaves its group for an arc of its own, or gives one up to join the next group."""
        if self.choices.given is not None:
            return
        heads = {head for _, head in self._pool}
        for head in self.chosen:
            own = self._span(head)[0]
            for cut in range(1, len(own)):
                for part, rest in ((own[:cut], own[cut:]), (own[cut:], own[:cut])):
                    for word in part if (rest, head) in self._pool else ():
                        if word in heads and (part, word) in self._pool:
                            yield from (
                                _Change([(word, other, label)], ((part, word), (rest, head)))
                                for other in self._above[head]
                                for label in self._labels(labels, other)
                            )
        for pair in pairwise(self.chosen):
            whole = self._span(pair[0])[0] + self._span(pair[1])[0]
            for word, head in (pair, pair[::-1]):
                if word in words and (whole, head) in self._pool:
                    yield _Change([], ((whole, head),), (word,))

    def _conjoined(self) -> Iterator[_Change]:
        """A coordinator joins a larger or a smaller phrase: it and two other words pass their arcs round."""
        for coordinator in self.chosen:
            conjuncts = self.tree.conjuncts(coordinator)
            for outer in self._above[coordinator] if conjuncts else ():
                yield self._passed_round(conjuncts[-(outer > coordinator)], coordinator, outer)
            for inner in self.chosen if conjuncts else ():
                for outer in self._above[inner]:
                    if outer in conjuncts:
                        yield self._passed_round(outer, coordinator, inner)

    @cached_property
    def _above(self) -> dict[int, list[int]]:
        """Each word's head, that one's head and so on, for a few levels."""
        return {word: list(islice(self.tree.above(word), _LEVELS)) for word in self.arcs}

    def _passed_round(self, *words: int) -> _Change:
        """Each takes the next one's arc. What demands a parent, as a final stop does, stays with the root."""
        arcs = [(word, *self.arcs[donor]) for word, donor in pairwise([*words, words[0]])]
        for root in [word for word, head, _ in arcs if not head]:
            arcs += [
                (word, root, label)
                for word, (head, label) in self.arcs.items()
                if label in self.grammar.upward_labels and head and not self.arcs[head][0] and word not in words
            ]
        return _Change(arcs)
