"""The network's scores for one sentence, as integer costs above each word's cheapest choice."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, pairwise
from math import exp

import numpy as np

from paninian_asp.core.pins import ArcPin
from paninian_asp.grammar.model import ROOT_FRAME
from paninian_asp.parsing.analysis.given import Given
from paninian_asp.parsing.analysis.grouper import UNBOUNDED
from paninian_asp.parsing.analysis.groups import AFTER_HEAD, BEFORE_HEAD, CostTable, WordCosts
from paninian_asp.parsing.analysis.morphology import Morphology
from paninian_asp.text.spelling import shape

from .features import GAP, ROOT, Featuriser
from .layers import Floats
from .network import Encoded, Integers, Network
from .views import merged, views

SCALE = 100  # a cost of 100 is odds of e to 1
_CATEGORY_SCALE = 50  # a word's role already says much about its category
_BLEND_SCALE = 300  # flatter than the odds, or the network sees only the commoner word
_UNSEEN_LABEL = 600  # for a label of the grammar that the model has not met
_UNSEEN_USE = 1500  # for such a kind or category
_DEAREST = 2500
_TRAILING_MARK = 250  # at most: a treebank has few runs of punctuation, and any mark may close the group before it
# Labels are scored band by band as windows widen, for the pairs of words that are this far out of reach.
_BANDS = (-1, 600, 1400, UNBOUNDED - 1)
_NEAR = 950
_LIKELY_GAP, _DEAREST_REMNANT = 600, 120
_LARGEST_FLOOR = 450  # the best of some 90 labels has a probability of at least 1/90

_Table = tuple[Integers, Integers, Integers]  # dependents, heads, and the cost of each label on each pair


class Ranker:
    def __init__(self, morphology: Morphology, network: Network | None = None) -> None:
        grammar = morphology.grammar
        assert grammar.model
        self.network = network or Network(grammar.model)
        self.featuriser = Featuriser(morphology)
        names = self.network.vocabularies
        self.role_columns, self.category_columns = ({name: at for at, name in enumerate(own)} for own in names[1:3])
        self.head_roles = [at for name, at in self.role_columns.items() if name not in (BEFORE_HEAD, AFTER_HEAD)]
        known = names.labels
        self.labels = [*known, *(label for label in grammar.labels if label not in known)]
        self.label_columns = {label: at for at, label in enumerate(self.labels)}
        root_labels = {row.label for row in grammar.frames[ROOT_FRAME].rows}
        # The labels that an arc cannot have: to another word, and to the root.
        self.barred = np.array(
            [
                [label not in grammar.labels or (label in root_labels) != at_root for label in self.labels]
                for at_root in (False, True)
            ]
        )

    def costs(self, sentences: Sequence[Given]) -> list["Costs"]:
        shown = [views(words) if groups is None else [] for _, words, groups in sentences]
        bags = [
            [self.featuriser.of_text([words[at].like or words[at].key for at in view.shown]) for view in own]
            if groups is None
            else [self.featuriser.of_chunks(sentence, words, groups)]
            for (sentence, words, groups), own in zip(sentences, shown, strict=True)
        ]
        scores = iter(self.network.encode([bag for own in bags for bag in own]))
        encoded = [merged(given.words, own, scores) for given, own in zip(sentences, shown, strict=True)]
        heads = [[group.head for group in groups or ()] for _, _, groups in sentences]
        marks = [[at for at, word in enumerate(words) if shape(word.key) == "punctuation"] for _, words, _ in sentences]
        costs = [Costs(self, *own) for own in zip(encoded, self._word_costs(encoded, marks), heads, strict=True)]
        Costs.add_band(self, costs)
        return costs

    def _word_costs(self, sentences: list[Encoded], marks: list[list[int]]) -> Iterator[WordCosts]:
        """Worked out for all the words at once, as each call of NumPy costs more than its sums."""
        roles = _relative(np.concatenate([own.roles[1:] for own in sentences]), SCALE)
        spans = list(pairwise(accumulate((len(own.roles) - 1 for own in sentences), initial=0)))
        if (column := self.role_columns.get(AFTER_HEAD)) is not None:
            rows = [start + at for (start, _), own in zip(spans, marks, strict=True) for at in own]
            roles[rows, column] = np.minimum(roles[rows, column], _TRAILING_MARK)
        categories = _relative(np.concatenate([own.categories[1:] for own in sentences]), _CATEGORY_SCALE)
        unseen = np.full(len(roles), _UNSEEN_USE)
        role_rows, category_rows = (np.column_stack([own, unseen]) for own in (roles, categories))
        runners_up = np.sort(roles, 1)[:, 1:].min(1, initial=_UNSEEN_USE).tolist()
        before, after = (role_rows[:, self.role_columns.get(role, -1)].tolist() for role in (BEFORE_HEAD, AFTER_HEAD))
        as_head = roles[:, self.head_roles].min(1, initial=_UNSEEN_USE).tolist()
        for start, end in spans:
            yield WordCosts(
                CostTable(self.role_columns, role_rows[start:end].data),
                CostTable(self.category_columns, category_rows[start:end].data),
                (before[start:end], after[start:end]),
                runners_up[start:end],
                as_head[start:end],
            )

    def categories(self, keys: list[dict[str, int]]) -> list[dict[str, int]]:
        """What each category costs in each place, given the keys that may stand there and their costs."""
        of_key = self.featuriser.of_key
        words = [[(of_key(key), exp(-cost / _BLEND_SCALE)) for key, cost in own.items()] for own in keys]
        scores = self.network.encode_blends([[(ROOT, 1)], *words, [(GAP, 1)]]).categories[1:]
        return [
            dict(zip(self.category_columns, own, strict=True)) for own in _relative(scores, _CATEGORY_SCALE).tolist()
        ]


def _relative(scores: Floats, scale: int) -> Integers:
    costs: Integers = np.minimum((scores.max(-1, keepdims=True) - scores) * scale + 0.5, _DEAREST).astype(np.int64)
    return costs


def _head_costs(scores: Floats, heads: list[int]) -> Integers:
    """By dependent and head. Where the heads of the groups are given, no other word has an arc."""
    barred = np.eye(len(scores), dtype=bool) | np.isneginf(scores)
    barred[0] = True
    if heads:
        others = np.ones(len(scores), bool)
        others[[0, *heads]] = False
        barred |= others[:, None] | others
    costs = _relative(np.where(barred, np.float32(-1e9), scores), SCALE)
    costs[barred] = UNBOUNDED
    return costs


class Costs:
    def __init__(self, ranker: Ranker, encoded: Encoded, words: WordCosts, heads: list[int]) -> None:
        self.words = words
        self._ranker, self._encoded = ranker, encoded
        self._tables: list[_Table] = []
        self._rows: list[dict[tuple[int, int], Integers]] = []  # of those tables, by pair, once one is looked up
        self._cheapest = np.full(len(encoded.arcs), _LARGEST_FLOOR)
        # The least that it costs each word to head a group, and so to have an arc at all.
        self._as_head = [0] * len(encoded.arcs) if heads else [0, *words.as_head]
        self._head_costs = _head_costs(encoded.arcs, heads)
        if not heads and self._as_head[-1] <= _LIKELY_GAP:
            # The network learns from single gaps, and may not see the remnants of several.
            np.minimum(self._head_costs[1:-1, -1], _DEAREST_REMNANT, out=self._head_costs[1:-1, -1])
        # All the pairs that may give a word its cheapest arc are equally far, and so fall in one band.
        self._reach = np.maximum(self._head_costs, np.array(self._as_head)[:, None] + _LARGEST_FLOOR)

    def gap(self, kind: str) -> int:
        roles = self.words.roles
        return roles.cost(-1, kind) if kind in roles.columns else _DEAREST

    def _next_pairs(self) -> tuple[Integers, Integers]:
        lower, upper = _BANDS[len(self._tables) :][:2]
        dependents, heads = ((lower < self._reach) & (self._reach <= upper)).nonzero()
        return dependents, heads

    @staticmethod
    def add_band(ranker: Ranker, sentences: Sequence["Costs"]) -> None:
        """Score the labels of each sentence's next band, all at once."""
        pairs = [(own, *own._next_pairs()) for own in sentences]
        scores = ranker.network.label_scores((own._encoded, dependents, heads) for own, dependents, heads in pairs)
        costs = np.full((len(scores), len(ranker.labels)), _UNSEEN_LABEL, np.int64)
        costs[:, : scores.shape[1]] = np.minimum(0.5 - SCALE * scores, _DEAREST)
        costs += np.concatenate([own._head_costs[dependents, heads] for own, dependents, heads in pairs])[:, None]
        at_root = np.concatenate([heads for _, _, heads in pairs]) == 0
        costs[ranker.barred[at_root.view(np.int8)]] = 2 * UNBOUNDED
        least, end = costs.min(1), 0
        for own, dependents, heads in pairs:
            start, end = end, end + len(heads)
            np.minimum.at(own._cheapest, dependents, least[start:end])
            own._tables.append((dependents, heads, costs[start:end] - own._cheapest[dependents, None]))

    def _within(self, slack: int, words: Iterable[int] = ()) -> _Table:
        """At least the words' arcs that cost no more than `slack`, each above its dependent's cheapest."""
        slack = max([slack, *map(self._as_head.__getitem__, words)])
        for lower in _BANDS[len(self._tables) : -1]:
            if lower < slack + _LARGEST_FLOOR:
                self.add_band(self._ranker, [self])
        needed = [table for table, lower in zip(self._tables, _BANDS, strict=False) if lower < slack + _LARGEST_FLOOR]
        dependents, heads, costs = map(np.concatenate, zip(*needed, strict=True)) if len(needed) > 1 else needed[0]
        return dependents, heads, costs

    def _pinned(self, pins: Sequence[ArcPin]) -> _Table:
        dependents, heads, costs = self._within(UNBOUNDED)
        costs = costs.copy()
        labels = np.array(self._ranker.labels)
        for pin in pins:
            own = np.nonzero(dependents == pin.word)[0]
            on_head = np.full(len(own), True) if pin.head is None else heads[own] == pin.head
            on_label = np.full(len(labels), True) if pin.label is None else labels == pin.label
            costs[own] = np.where(np.outer(on_head, on_label) != pin.forbidden, costs[own], 2 * UNBOUNDED)
        return dependents, heads, costs

    def floors(self, pins: Sequence[ArcPin]) -> dict[int, int]:
        """The least that each pinned word's arc can cost."""
        if not pins:
            return {}
        dependents, _, costs = self._pinned(pins)
        return {pin.word: int(costs[dependents == pin.word].min(initial=UNBOUNDED)) for pin in pins}

    def arcs(
        self, slack: dict[int, int], floors: dict[int, int], pins: Sequence[ArcPin]
    ) -> list[tuple[int, int, str, int]]:
        """The arcs between possible heads whose cost, above the dependent's floor, both ends have room for."""
        room = np.full(len(self._head_costs), -2 * UNBOUNDED)
        room[[0, *slack]] = [UNBOUNDED, *slack.values()]
        dependents, heads, costs = self._pinned(pins) if pins else self._within(max([0, *slack.values()]), slack)
        limits = np.minimum(room[dependents], room[heads])
        for word, floor in floors.items():
            limits[dependents == word] += floor
        pairs, labels = np.nonzero(costs <= np.minimum(limits, UNBOUNDED - 1)[:, None])
        names = [self._ranker.labels[label] for label in labels.tolist()]
        columns = dependents[pairs].tolist(), heads[pairs].tolist(), names, costs[pairs, labels].tolist()
        return list(zip(*columns, strict=True))

    def cheapest_arc(self, dependents: list[int], heads: list[int]) -> tuple[int, int, str, int]:
        """From any of some words to any of others: the likeliest pair, with its likeliest label."""
        row, column = divmod(int(self._head_costs[np.ix_(dependents, heads)].argmin()), len(heads))
        word, head = dependents[row], heads[column]
        listed, others, costs = self._within(int(self._reach[word, head]) - _LARGEST_FLOOR)
        (own,) = costs[(listed == word) & (others == head)]
        return word, head, self._ranker.labels[own.argmin()], int(own.min())

    def _place(self, word: int) -> int:
        """The model has one place for all gaps, after the last word."""
        return min(word, len(self._head_costs) - 1)

    def arc_cost(self, dependent: int, head: int, label: str, most: int) -> int:
        """UNBOUNDED or more if it is barred, and perhaps if it costs more than `most`."""
        dependent, head = self._place(dependent), self._place(head)
        if self._head_costs.item(dependent, head) - _LARGEST_FLOOR > most:
            return UNBOUNDED
        reach = min(self._reach.item(dependent, head), UNBOUNDED - 1)
        while _BANDS[len(self._tables)] < reach:
            self.add_band(self._ranker, [self])
        for dependents, heads, costs in self._tables[len(self._rows) :]:
            self._rows.append(dict(zip(zip(dependents.tolist(), heads.tolist(), strict=True), costs, strict=True)))
        row = next((own[dependent, head] for own in self._rows if (dependent, head) in own), None)
        column = self._ranker.label_columns.get(label)
        return UNBOUNDED if row is None or column is None else int(row[column])

    def width_for(self, readings: int, heads: Sequence[int]) -> int:
        """The cost of the nth cheapest set of arcs, with no constraints: a guide to a window's width."""
        dependents, _, costs = self._within(_NEAR, heads)
        sums = np.zeros(1, np.int64)
        for word in heads:
            own = np.sort(costs[dependents == word], axis=None)[:readings]
            own = own[own <= (sums[-1] if len(sums) == readings else _NEAR + _LARGEST_FLOOR)]
            sums = np.sort(np.add.outer(sums, own), axis=None)[:readings] if len(own) else sums
        return int(sums[-1])

    def best_arcs(self, heads: Sequence[int]) -> dict[int, tuple[int, str]]:
        """The cheapest arc of each given word, whatever the grammar says."""
        best: dict[int, tuple[int, str]] = {}
        arcs = self.arcs(dict.fromkeys(heads, _NEAR), {}, ())
        for dependent, head, label, _ in sorted(arcs, key=lambda arc: arc[3]):
            best.setdefault(dependent, (head, label))
        return best
