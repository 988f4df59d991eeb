"""What a group demands, which is its frame after the transformations of its TAM, and how it fills a demand."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

from paninian_asp.grammar.meaning import SharingRule
from paninian_asp.grammar.model import (
    ANY,
    NECESSITIES,
    NONE,
    OTHER,
    ROOT_FRAME,
    Change,
    Frame,
    Grammar,
    Row,
    Transformation,
)
from paninian_asp.grammar.patterns import matched

from .groups import GIVEN, Grouping, agreement
from .morphology import Analysis

NOMINALISER = "nominaliser"  # marks a word that makes its group a noun of its own type: "xUXa vAlA", the milkman

Table = dict[str, list[Row]]
Signature = tuple[str, str]  # the kind and vibhakti of a filler, as rows list them


class Filler(NamedTuple):
    """All that a row can ask of a group."""

    kind: str
    vibhakti: str
    types: frozenset[str]  # semantic types, marks, transformations and the lemma
    typed: bool
    features: tuple[tuple[str, tuple[str, ...]], ...]  # by name, but for case


class BaseFrame(NamedTuple):
    """A word's frame for the basic TAM."""

    names: tuple[str, ...]
    rows: Table
    marks: tuple[str, ...]
    unshared: frozenset[str] = frozenset()  # the labels that only some of its merged frames have


@dataclass(eq=False)
class Demands:
    """A frame as one group has it. Rows are worked out by label, as a wide grammar has many unused ones."""

    grammar: Grammar
    kind: str
    base: BaseFrame
    further: list[Table]
    applied: tuple[Transformation, ...]
    parts: Sequence["Demands"] = ()  # the written frames that it merges, if there are several
    _rows: Table = field(default_factory=dict)
    _necessities: dict[str, str] = field(default_factory=dict)

    @cached_property
    def flags(self) -> frozenset[str]:
        return frozenset((self.kind, *self.base.marks, *(rule.name for rule in self.applied)))

    @cached_property
    def labels(self) -> list[str]:
        added = [change.added.label for rule in self.applied for change in rule.changes if change.added]
        return list(dict.fromkeys([*self.base.rows, *added, *(label for table in self.further for label in table)]))

    @cached_property
    def needed(self) -> list[str]:
        """The labels whose absence counts."""
        return [
            label
            for label in self.labels
            if label in self.grammar.needed_labels and self.necessity(label) in NECESSITIES[:2]
        ]

    @cached_property
    def weakened(self) -> list[str]:
        """The labels that a row makes mandatory, and a `necessity` statement does not."""
        labels = (label for label in self.needed if self.necessity(label) != "mandatory")
        return [label for label in labels if any(row.necessity == "mandatory" for row in self.rows(label))]

    @cached_property
    def upward(self) -> frozenset[str]:
        """The labels by which the group may demand a parent."""
        upward = (label for label in self.labels if label in self.grammar.upward_labels)
        return frozenset(label for label in upward if any(row.direction == "parent" for row in self.rows(label)))

    @cached_property
    def written_rows(self) -> list[Row]:
        return [row for label in self.labels for row in self.rows(label) if not row.seen]

    @cached_property
    def sharing(self) -> list[SharingRule]:
        rules = self.grammar.sharing.values()
        return [rule for rule in rules if self.flags.issuperset(rule.needs) and self.sharing_rows(rule)]

    def sharing_rows(self, rule: SharingRule) -> list[Row]:
        """Those whose yogyata a shared karaka must meet."""
        return [_any_filler(rule)] if rule.donor == "self" else self.base.rows.get(rule.own, [])

    def default_rows(self, label: str) -> list[Row]:
        """Before transformation. The word's own frame wins a clash with written common rows."""
        own = self.base.rows.get(label, [])
        further = (row for table in self.further for row in table.get(label, ()))
        clashes = own and label not in self.base.unshared
        rows = [*own, *(row for row in further if row.seen or not clashes or row.frame != "common")]
        return [row for row in rows if self.flags.issuperset(row.needs)]

    def rows(self, label: str) -> list[Row]:
        if label not in self._rows:
            self._rows[label] = self._transformed(label)
        return self._rows[label]

    def necessity(self, label: str) -> str:
        """The strongest of the label's rows, unless the grammar weakens the label; empty without rows."""
        if label not in self._necessities:
            self._necessities[label] = self._necessity(label)
        return self._necessities[label]

    def _necessity(self, label: str) -> str:
        rows = self.rows(label)
        if not rows:
            return ""
        strength = min(NECESSITIES.index(row.necessity) for row in rows)
        if strength == NECESSITIES.index("optional") and any(row.necessity == "repeatable" for row in rows):
            return "repeatable"
        if self.kind != ROOT_FRAME and (weakest := self.grammar.necessities.get(label)):
            strength = max(strength, NECESSITIES.index(weakest.values[0]))
        return NECESSITIES[strength]

    def deleted_by(self, label: str) -> Transformation | None:
        if self.rows(label):  # a later transformation may add it again
            return None
        deleting = (
            rule for rule in self.applied for change in rule.changes if change.deleted and label in change.labels
        )
        return next(deleting, None)

    def _transformed(self, label: str) -> list[Row]:
        rows = self.default_rows(label)
        for rule in self.applied:
            for change in rule.changes:
                if label not in change.labels:
                    continue
                if change.deleted:
                    rows = []
                elif change.added:
                    rows = [*rows, change.added]
                else:
                    # A row with `if=` is already stated for its TAM, and a clause takes no postposition.
                    rows = [
                        row if row.needs else _changed(row, change, rule.name, self._is_nominal(row)) for row in rows
                    ]
        return rows

    def _is_nominal(self, row: Row) -> bool:
        kinds = [self.grammar.kinds[kind] for kind in row.kinds if kind != ANY]
        return not any(kind.finite or kind.verbal or kind.lexical for kind in kinds)


@lru_cache(maxsize=1 << 14)
def _changed(row: Row, change: Change, name: str, is_nominal: bool) -> Row:
    """Cached, so that frames share their rows and the facts state each once."""
    return replace(
        row,
        vibhaktis=(is_nominal and change.vibhaktis) or row.vibhaktis,
        necessity=change.necessity or row.necessity,
        side=change.side or row.side,
        transformations=(*row.transformations, name),
    )


@lru_cache(maxsize=1 << 8)
def _any_filler(rule: SharingRule) -> Row:
    """An action noun has no rows for its karakas."""
    return Row(rule.own, "optional", (ANY,), (ANY,), rule.name, rule.place)


class FrameBuilder:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self._further = {scope: _table(rows) for scope, rows in grammar.further_rows.items()}
        self.suffixes = _verb_suffixes(grammar)
        self.accepted = lru_cache(maxsize=1 << 14)(self._accepted)
        changes = [change for rule in grammar.transformations.values() for change in rule.changes]
        rows = sorted(grammar.all_rows(), key=lambda row: not row.seen)
        listed = [
            text
            for texts in [*(row.vibhaktis for row in rows), *(item.vibhaktis for item in changes)]
            for text in texts
        ]
        self._named = {grammar.vibhakti(text): text for text in listed}
        self.matching = lru_cache(maxsize=1 << 13)(self._matching)
        self.transformations = lru_cache(maxsize=1 << 12)(self._transformations)
        self._demands = lru_cache(maxsize=1 << 13)(self._build)
        self._uses = lru_cache(maxsize=1 << 13)(self._uses_of)
        self._auxiliaries = {name for name, category in grammar.categories.items() if category.auxiliary}
        self._ancestors = lru_cache(maxsize=None)(grammar.ancestors)
        root = self.resolved(grammar.frames[ROOT_FRAME])
        self.root = self.transformed(ROOT_FRAME, root, ())

    def demands(self, group: Grouping) -> list[Demands]:
        """One for each frame of the group's head."""
        head = group.analysis
        lemma = self.grammar.key(head.lemma)
        if ("word", group.kind, lemma) not in self._further and (head.category, lemma) not in self.grammar.senses:
            lemma = ""
        return self._demands(group.kind, head.category, lemma, head.frames, self.tam(group))

    def uses(self, group: Grouping) -> list[tuple[Demands, Filler, Signature]]:
        """What a group demands, and how it fills a demand, under each of its frames."""
        head, auxiliaries = group.analysis, self._auxiliaries
        others = [item for item in group.analyses if item.category in auxiliaries or NOMINALISER in item.marks]
        return self._uses(group.kind, group.morphemes, head, *others)

    def _uses_of(
        self, kind: str, morphemes: tuple[str, ...], *analyses: Analysis
    ) -> list[tuple[Demands, Filler, Signature]]:
        """The head, its auxiliaries and a nominaliser are all that matters here of a group's words."""
        group = Grouping(tuple(range(len(analyses))), 0, kind, analyses, morphemes, GIVEN)
        fillers = [(demands, self.filler(group, demands)) for demands in self.demands(group)]
        return [(demands, filler, (filler.kind, self.listed_as(filler.vibhakti))) for demands, filler in fillers]

    def tam(self, group: Grouping) -> tuple[str, ...]:
        """A verb group's morphemes without the postpositions that follow a non-finite one."""
        kind = self.grammar.kinds[group.kind]
        if not kind.verbal:
            return group.morphemes if kind.finite else ()
        last = max((at for at, morpheme in enumerate(group.morphemes) if morpheme in self.suffixes), default=0)
        return group.morphemes[: last + 1]

    def filler(self, group: Grouping, demands: Demands) -> Filler:
        grammar, head = self.grammar, group.analysis
        kind = grammar.kinds[group.kind]
        morphemes = group.morphemes[len(self.tam(group)) :]
        if kind.verbal:
            stated = [rule.vibhakti for rule in demands.applied if rule.vibhakti] or self.tam(group)[-1:]
            morphemes = (*map(grammar.morpheme, stated[-1:]), *morphemes)
        elif kind.lexical:
            morphemes = (grammar.morpheme(head.lemma), *morphemes)
        if nominaliser := next((item for item in group.analyses if NOMINALISER in item.marks), None):
            head, kind = nominaliser, next(iter(grammar.kinds.values()))
            morphemes = group.morphemes[len(self.tam(group)) :]
        types = self._ancestors(head.types).union(head.marks, demands.flags - {kind.name}, [grammar.key(head.lemma)])
        features = agreement(grammar, head, group.analyses)
        values = tuple(features._replace(case=()).stated.items())
        return Filler(kind.name, "_".join(morphemes) or NONE, frozenset(types), bool(head.types), values)

    def is_reserved(self, vibhakti: str) -> bool:
        return not self.grammar.reserved.isdisjoint(vibhakti.split("_"))

    def listed_as(self, vibhakti: str) -> str:
        """How rows name a vibhakti: by itself, or as `other` if none does."""
        return vibhakti if vibhakti in self._named or self.is_reserved(vibhakti) else OTHER

    def spelt(self, vibhakti: str) -> str:
        """As a written row has it, since a key levels the inflections of its words."""
        if vibhakti not in self._named:  # each word but the last as the rows' other compounds mostly have it
            *opening, last = vibhakti.split("_")
            return " ".join([*(self._openings.get(own, own) for own in opening), self._named.get(last, last)])
        return self._named[vibhakti].replace("_", " ")

    @cached_property
    def _openings(self) -> dict[str, str]:
        counts = Counter(word for text in self._named.values() for word in text.split("_")[:-1])
        return {self.grammar.morpheme(word): word for word, _ in reversed(counts.most_common())}

    def _accepted(self, row: Row) -> frozenset[str]:
        return frozenset(map(self.grammar.vibhakti, row.vibhaktis))

    def base_frames(self, category: str, lemma: str, names: tuple[str, ...], merged: bool = True) -> list[BaseFrame]:
        grammar = self.grammar
        if senses := grammar.senses.get((category, lemma)):
            return [_merged([self.resolved(frame) for frame in senses.values()])]
        names = names or (grammar.fallbacks[category].values if category in grammar.fallbacks else ())
        frames = [self.resolved(grammar.frames[name]) for name in names] or [BaseFrame((), {}, ())]
        return [_merged(frames)] if grammar.merges_frames and merged else frames

    def merged_frame(self, category: str, lemma: str, names: tuple[str, ...]) -> BaseFrame:
        return _merged(self.base_frames(category, lemma, names))

    def resolved(self, frame: Frame) -> BaseFrame:
        parent = self.resolved(self.grammar.frames[frame.parent]) if frame.parent else BaseFrame((), {}, ())
        marks = parent.marks if frame.marks is None else frame.marks
        return BaseFrame((frame.name,), parent.rows | _table(frame.rows), marks)

    def transformed(self, kind: str, base: BaseFrame, tam: tuple[str, ...], lemma: str = "") -> Demands:
        scopes = [("word", kind, lemma), *(("class", kind, name) for name in base.names), ("common", kind, "")]
        further = [self._further[scope] for scope in scopes if scope in self._further]
        return Demands(self.grammar, kind, base, further, self.transformations(kind, base.marks, tam))

    def _build(
        self, kind: str, category: str, lemma: str, names: tuple[str, ...], tam: tuple[str, ...]
    ) -> list[Demands]:
        built = [self.transformed(kind, base, tam, lemma) for base in self.base_frames(category, lemma, names)]
        if self.grammar.merges_frames and len(bases := self.base_frames(category, lemma, names, merged=False)) > 1:
            written = (base for base in bases if not all(row.seen for rows in base.rows.values() for row in rows))
            built[0].parts = [self.transformed(kind, base, tam, lemma) for base in written]
        return built

    def _matching(self, tam: tuple[str, ...]) -> list[tuple[Transformation, set[int]]]:
        """The transformations whose `match=` holds of a TAM label, each with the morphemes that it covers."""
        key, matching = self.grammar.morpheme, []
        for rule in self.grammar.transformations.values():
            covered = {at for pattern in rule.patterns for at in matched(pattern, tam, key)}
            if covered or not rule.patterns:
                matching.append((rule, covered))
        return matching

    def _transformations(self, kind: str, marks: tuple[str, ...], tam: tuple[str, ...]) -> tuple[Transformation, ...]:
        flags, applied = {kind, *marks}, []
        for rule, _ in self.matching(tam):
            if flags.issuperset(rule.needs) and flags.isdisjoint(rule.unless):
                flags.add(rule.name)
                applied.append(rule)
        return tuple(applied)


def _verb_suffixes(grammar: Grammar) -> set[str]:
    """A noun's suffixes are no part of a TAM, though they may follow a verb as postpositions."""
    finite = {name for name, kind in grammar.kinds.items() if kind.finite}
    verbs = {name for name, kinds in grammar.kinds_headed_by.items() if finite.intersection(kinds)}
    verbs |= {name for name, category in grammar.categories.items() if category.auxiliary}
    paradigms = (item for item in grammar.paradigms.values() if verbs.intersection(item.categories))
    return set(map(grammar.morpheme, {cell.features.suffix for item in paradigms for cell in item.cells}))


def _table(rows: Iterable[Row]) -> Table:
    table: Table = {}
    for row in rows:
        table.setdefault(row.label, []).append(row)
    return table


def _merged(frames: list[BaseFrame]) -> BaseFrame:
    """The OR of several frames (Bharati and Sangal 1990, section 3.2): each label at its weakest necessity."""
    if len(frames) == 1:
        return frames[0]
    table: Table = {}
    for label in dict.fromkeys(label for frame in frames for label in frame.rows):
        necessities = [frame.rows[label][0].necessity if label in frame.rows else "optional" for frame in frames]
        weakest = max(necessities, key=NECESSITIES.index)
        rows = dict.fromkeys(row for frame in frames for row in frame.rows.get(label, ()))
        table[label] = [row if row.necessity == weakest else replace(row, necessity=weakest) for row in rows]
    names = tuple(name for frame in frames for name in frame.names)
    marks = tuple(dict.fromkeys(mark for frame in frames for mark in frame.marks))
    unshared = frozenset(label for label in table if any(label not in frame.rows for frame in frames))
    return BaseFrame(names, table, marks, unshared)
