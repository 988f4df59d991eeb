"""The groups that the solver may choose among for a goal: its hosts, what they may hang from, and what fills them.

It is an index into the lexicon, by what the rows name. The logic program says which of its sentences are sound.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence, Set
from itertools import islice

from paninian_asp.commands.check.inventory import Setting
from paninian_asp.grammar.agreement import Agree
from paninian_asp.grammar.model import OTHER, Row
from paninian_asp.grammar.references import PAUSE
from paninian_asp.parsing.analysis.frames import Filler

from .goals import Goal, Traits
from .rows import RowIndex
from .samples import Family, Sample, Sampler, in_turn

_HIGHEST, _DEEPEST = 3, 3  # arcs above and below a host
_MOST_VARIED, _MOST_FAMILIES = 32, 40


class Pool:
    """`breadth` words are taken wherever one would do."""

    def __init__(self, index: RowIndex, goal: Goal, hosts: Sequence[Family], breadth: int = 1) -> None:
        self._index, self._grammar, self._goal, self._breadth = index, index.sampler.grammar, goal, breadth
        self.families: dict[Family, None] = {}
        self._asked: dict[Row, None] = {}  # the rows of the goal's labels
        for family in hosts:
            self._add(family, height=0, depth=0)
        for family in goal.fillers:
            self._add(family, None, depth=_DEEPEST - 1)
        rules = (self._grammar.group_rules[family[0].candidate.grouping.rule] for family in self.families)
        if any(row.when == PAUSE for row in self._asked) or any(rule.follows for rule in rules):
            self.families |= dict.fromkeys(filter(None, map(index.sampler.paused, list(self.families))))

    def variations(self) -> list[Sample]:
        """The other forms of its groups, and each class of word that the asked rows or agreement can tell apart."""
        named = {self._grammar.type_key(name) for row in self._asked for name in row.types}.union(*self._goal.traits)
        families = list(self.families)
        for row in self._asked:
            for text in (text for text in row.vibhaktis if text != OTHER):
                families += islice(self._index.fillers(row, text, (), _first_of_class(named)), _MOST_VARIED)
        return self._index.sampler.distinct(in_turn(family[:_MOST_VARIED] for family in dict.fromkeys(families)), named)

    def _add(self, family: Family, height: int | None, depth: int) -> None:
        """With what it must have below it. A group with a `height` is on the way from the host to the root."""
        if height is None and (family in self.families or len(self.families) > _MOST_FAMILIES):
            return
        self.families[family] = None
        demands, goal = family[0].demands, self._goal
        joins = self._grammar.kinds[demands.kind].joins
        for label in demands.labels if depth < _DEEPEST else ():
            is_asked = height is not None and (label in goal.labels or label == joins)
            if not is_asked and (label not in demands.needed or demands.necessity(label) != "mandatory"):
                continue
            rows = [row for row in demands.rows(label) if not row.seen]
            self._asked |= dict.fromkeys(rows * is_asked)
            rows = [row for row in rows if row.place == goal.place] or rows
            for row, filler in self._fillers(rows, is_asked, number=2 if label == joins else 1):
                # A coordinator hangs where its conjuncts could.
                is_above = (label == joins and height == 0) or row.direction == "parent"
                self._add(filler, _HIGHEST - 1 if is_above else None, depth + 1)
                if row.when and row.when != PAUSE:
                    self._add_dependent(filler, row.when)
                if row.over:
                    self._add_dependent(family, row.over)
        if height is not None and height < _HIGHEST and not joins:
            self._add_heads(family[0], height)

    def _fillers(self, rows: Sequence[Row], is_asked: bool, number: int) -> Iterator[tuple[Row, Family]]:
        """For the first rows that have any. Where the goal asks for the label, also some with each of its traits."""
        for traits in (None, *self._goal.traits * is_asked):
            found = ((row, family) for row in rows for family in self._filling(row, traits, number))
            yield from list(islice(found, self._breadth**2 * (number + (is_asked and not traits))))

    def _filling(self, row: Row, traits: Traits | None, number: int = 1) -> list[Family]:
        """A word is used twice only if there is no other, and a broad pool has words of several types."""
        found: dict[object, Family] = {}
        for taken in ({family[0].lemma for family in self.families}, ()):
            texts = (text for text in row.vibhaktis if text != OTHER)
            for family in (own for text in texts for own in self._index.fillers(row, text, taken, _having(traits))):
                found.setdefault(
                    family[0].candidate.grouping.analysis.types if self._breadth > number else family, family
                )
                if len(found) == max(number, self._breadth):
                    break
            if found:
                break
        return list(found.values())

    def _add_dependent(self, head: Family, trait: str) -> None:
        """One with the mark, or of the kind, that a row's condition names."""
        found = (family for row in head[0].demands.written_rows for family in self._filling(row, frozenset([trait])))
        for family in list(islice(found, self._breadth)):
            self._add(family, None, _DEEPEST - 1)

    def _add_heads(self, sample: Sample, height: int) -> None:
        """Those that the goal's labels and traits point to, and any other if the group would have none."""
        index, goal, filler, kinds = self._index, self._goal, sample.candidate.filler, self._grammar.kinds

        def fullest_first(settings: Iterable[Setting]) -> list[Setting]:
            labels = goal.labels | goal.via
            return sorted(settings, key=lambda item: -sum(bool(item.demands.rows(label)) for label in labels))

        conditions = {row.head_label for label in goal.labels | goal.via for row in sample.demands.rows(label)}
        heads = fullest_first(index.heads(filler, conditions if height else goal.via))
        chosen = self._first(heads)
        for traits in goal.traits:
            chosen += self._first(item for item in heads or index.heads(filler) if _having(traits)(item.filler))
        if (not chosen or any(kinds[own[0].demands.kind].joins for own in chosen)) and not index.may_be_root(filler):
            heads = [item for item in index.heads(filler) if not kinds[item.demands.kind].joins]
            chosen += self._first(fullest_first(heads) if height else heads)
        for family in chosen:
            self._add(family, height + 1, depth=1)

    def _first(self, settings: Iterable[Setting]) -> list[Family]:
        taken = {family[0].lemma for family in self.families}
        return list(islice(self._index.placed(settings, taken=taken), self._breadth))


def _having(traits: Traits | None) -> Callable[[Filler], bool]:
    return lambda filler: not traits or filler.kind in traits or not traits.isdisjoint(filler.types)


def _first_of_class(named: Set[str]) -> Callable[[Filler], bool]:
    met = Counter[tuple[object, ...]]()

    def is_first(filler: Filler) -> bool:
        met[key := (filler.kind, filler.types & named, filler.typed, filler.features)] += 1
        return met[key] == 1

    return is_first


def forms_needed(sampler: Sampler, families: Iterable[Family], kept: Iterable[Sample] = ()) -> list[Sample]:
    """The `kept` groups, each family's plainest form, and its first form with the features of each of those."""
    families, samples = list(families), dict.fromkeys(kept)
    described = sampler.described([*samples, *(sample for family in families for sample in family)])
    sound = [[own for own in family if all(item.case for item in described[own].discords)] for family in families]
    samples |= {min(family, key=lambda own: bool(described[own].discords)): None for family in sound if family}
    bundles = sampler.pipeline.program.profiler.bundles
    wanted = {described[sample].profile.features: None for sample in samples}
    wanted |= {bundles.of(rule.default): None for rule in sampler.grammar.agreement.of(Agree) if rule.default}
    in_cases = [bundles.in_case(bundle, case) for bundle in wanted for case in bundles.cases or [""]]
    for family in sound:
        targets = [(own, [form for _, form in described[own].profile.forms]) for own in family]
        for bundle in filter(None, in_cases) if any(forms for _, forms in targets) else ():
            samples |= dict.fromkeys(islice((own for own, forms in targets if all(form & bundle for form in forms)), 1))
    return list(samples)
