"""A window of one reading's own choices and of those that written rules name, with nothing else that was induced.

It is an index, cut by cost, and judges nothing: the logic program says which of its readings are sound.
"""

from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass, fields
from functools import cached_property, lru_cache
from itertools import permutations

from paninian_asp.core.pins import Pin
from paninian_asp.parsing.analysis.frames import Demands, FrameBuilder, Signature
from paninian_asp.parsing.analysis.grouper import UNBOUNDED
from paninian_asp.parsing.analysis.groups import GIVEN, Grouping

from .answers import Found
from .tables import rows_naming
from .window import Candidate, Choices, PricedArc, Window


@dataclass(eq=False)
class WrittenChoices(Choices):
    """Those of a strict search where the likeliest reading is `faulty`. Nothing induced may get round its fault."""

    faulty: Found | None = None

    @staticmethod
    def beside(choices: Choices, faulty: Found) -> "WrittenChoices":
        return WrittenChoices(**{own.name: getattr(choices, own.name) for own in fields(Choices)}, faulty=faulty)

    def everything(self, most_faults: int | None, pins: Sequence[Pin] = ()) -> Window:
        return self._window._replace(most_faults=most_faults)

    def window(
        self, reach: int, most_faults: int | None, pins: Sequence[Pin] = (), around: Set[int] = frozenset()
    ) -> Window:
        return self.everything(most_faults)

    @cached_property
    def _window(self) -> Window:
        assert self.faulty
        window = written_window(self, self.faulty, UNBOUNDED - 1, regroups=True)
        licences = self.faulty.licences(self.frames.root)
        induced = {word for word, rows in licences.items() if all(row.seen for row in rows)}
        return window._replace(
            written_only=[*window.written_only, *(arc for arc in window.may_lack_row if arc[0] not in induced)]
        )


def written_window(choices: Choices, found: Found, reach: int, regroups: bool) -> Window:
    """The reading's groups come first, and a word's arc may cost `reach` more than its own.

    Unless it `regroups`, it keeps to the groups that the search has met.
    """
    chosen, pool = found.chosen(), found.window.candidates
    if regroups and choices.costs and choices.given is None:
        groups = choices.grouper.groups(choices.words, choices.costs.words, reach, keep_written=True)
        pool = [Candidate(group, *use) for group in groups for use in choices.frames.uses(group)]
    alike = {_look(item) for item in chosen}
    used = {pair for group, *_ in chosen for pair in zip(group.words, group.analyses, strict=True)}

    def is_written(group: Grouping) -> bool:
        """But for the words that the reading itself had to guess or look up in a treebank."""
        rule, pairs = choices.frames.grammar.group_rules.get(group.rule), zip(group.words, group.analyses, strict=True)
        is_ruled = group.rule == GIVEN or (rule is not None and not rule.seen)
        return is_ruled and all(pair in used or not (pair[1].seen or pair[1].guessed) for pair in pairs)

    candidates = chosen + [item for item in pool if is_written(item.grouping) and _look(item) not in alike]
    paid = {arc[:3]: arc[3] for arc in found.window.arcs or ()}
    own = [(*arc, paid.get(arc, 0)) for arc in found.identity()[0]]
    room = {item.grouping.head: reach for item in candidates}
    room |= {word: cost + reach for word, _, _, cost in own}
    taken = set(found.identity()[0])
    others = [arc for arc in _written_arcs(choices, found.window, candidates, room) if arc[:3] not in taken]
    return Window(
        choices.words,
        candidates,
        own + others,
        is_in_lexicon=found.window.is_in_lexicon,
        may_lack_row=own,
        written_only=others,
    )


def sound_window(choices: Choices) -> Window:
    """Of a sentence without a model: its whole graph, as the arcs that written rows name, so that it can be batched."""
    whole = choices.everything(0)
    heads = {item.grouping.head: 0 for item in whole.candidates}
    return whole._replace(arcs=list(_written_arcs(choices, whole, whole.candidates, heads)))


def _look(item: Candidate) -> tuple[object, ...]:
    return item.grouping[:4], item.demands


def _written_arcs(
    choices: Choices, searched: Window, candidates: list[Candidate], room: dict[int, int]
) -> Iterator[PricedArc]:
    frames = choices.frames
    demands: dict[int, dict[Demands, None]] = {0: {frames.root: None}}
    signatures: dict[int, dict[Signature, None]] = {0: {}}
    any_conjunct = dict.fromkeys(item.signature for item in candidates)
    for group, frame, _, signature, _ in candidates:
        demands.setdefault(group.head, {})[frame] = None
        signatures.setdefault(group.head, {}).update(
            any_conjunct if frames.grammar.kinds[group.kind].joins else {signature: None}
        )

    def labels(word: int, head: int) -> list[str]:
        ends = ((head, word, "child"), (word, head, "parent"))
        named = (
            labels_naming(frames, frame, signature, direction)
            for demander, filler, direction in ends
            for frame in demands[demander]
            for signature in signatures[filler]
        )
        return sorted(frozenset[str]().union(*named))

    if choices.costs is None:
        pairs = [*(searched.near or permutations(room, 2)), *((word, 0) for word in room)]
        yield from (
            (word, head, label, 0)
            for word, head in pairs
            if {word, head} <= demands.keys()
            for label in labels(word, head)
        )
        return
    priced: dict[tuple[int, int], dict[str, int]] = {}
    known = (word for word in room if word <= len(choices.words) + 1)  # the model has one place for a gap
    for word, head, label, cost in choices.costs.arcs(
        dict.fromkeys(known, min(UNBOUNDED - 1, max(room.values()))), {}, ()
    ):
        if cost <= room[word]:
            priced.setdefault((word, head), {})[label] = cost
    yield from ((*pair, label, own[label]) for pair, own in priced.items() for label in labels(*pair) if label in own)


@lru_cache(maxsize=1 << 14)
def labels_naming(frames: FrameBuilder, frame: Demands, signature: Signature, direction: str) -> frozenset[str]:
    """Those with a written row that names this kind and vibhakti."""
    rows = (row for label in frame.labels for row in rows_naming(frames, frame, label, signature))
    return frozenset(row.label for row in rows if not row.seen and row.direction == direction)
