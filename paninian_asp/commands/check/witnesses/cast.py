"""The groups that the solver may choose among for a goal: its hosts, what they may hang from, and what fills them.

It is an index into the lexicon, by what the rows name. The logic program says which of its sentences are sound.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice

from paninian_asp.commands.check.inventory import Setting
from paninian_asp.grammar.agreement import Agree
from paninian_asp.grammar.model import OTHER, Row
from paninian_asp.grammar.references import PAUSE
from paninian_asp.parsing.analysis.frames import Filler

from .goals import Goal, Traits
from .samples import Family, Sample, Sampler, in_turn

_HIGHEST, _DEEPEST = 3, 3  # arcs above and below a host
_MOST_VARIED, _MOST_FAMILIES = 32, 40


class Cast:
    """`breadth` words are taken wherever one would do."""

    def __init__(self, sampler: Sampler, goal: Goal, hosts: Sequence[Family], breadth: int = 1) -> None:
        self._sampler, self._goal, self._breadth = sampler, goal, breadth
        self.hosts, self.families = hosts, dict[Family, None]()
        self.asked: dict[Row, None] = {}  # the rows of the goal's labels
        for family in hosts:
            self._add(family, height=0, depth=0)
        for family in goal.cast:
            self._add(family, None, depth=_DEEPEST - 1)
        rules = (sampler.grammar.group_rules[family[0].candidate.grouping.rule] for family in self.families)
        if any(row.when == PAUSE for row in self.asked) or any(rule.follows for rule in rules):
            self.families |= dict.fromkeys(filter(None, map(sampler.paused, list(self.families))))

    def variations(self) -> list[Sample]:
        """The other forms of its groups, and each class of word that the asked rows or agreement can tell apart."""
        sampler, families = self._sampler, list(self.families)
        named = set(map(sampler.grammar.type_key, (name for row in self.asked for name in row.types))).union(
            *self._goal.traits
        )
        for row, text in ((row, text) for row in self.asked for text in row.vibhaktis if text != OTHER):
            met = Counter[tuple[object, ...]]()

            def is_new(filler: Filler, met: Counter[tuple[object, ...]] = met) -> bool:
                """A few words of each class, as their gender and person differ."""
                met[key := (filler.kind, filler.types & named, filler.typed, filler.features)] += 1
                return met[key] == 1

            found = sampler.fillers(row, sampler.grammar.vibhakti(text), (), is_new)
            families += [family for _, family in islice(found, _MOST_VARIED)]
        return sampler.distinct(in_turn(family[:_MOST_VARIED] for family in dict.fromkeys(families)), named)

    def _add(self, family: Family, height: int | None, depth: int) -> None:
        """A group with a `height` is on the way from the host to the root."""
        if height is None and (family in self.families or len(self.families) > _MOST_FAMILIES):
            return
        self.families[family] = None
        sample, goal, grammar = family[0], self._goal, self._sampler.grammar
        demands, joins = sample.demands, grammar.kinds[sample.demands.kind].joins
        for label in demands.labels if depth < _DEEPEST else ():
            is_asked = (label in goal.labels or label == joins) and height is not None
            if is_asked or (label in demands.needed and demands.necessity(label) == "mandatory"):
                rows = [row for row in demands.rows(label) if not row.seen]
                own = [row for row in rows if row.place == goal.place]
                self.asked |= dict.fromkeys(rows * is_asked)
                for row, filler in self._fillers(own or rows, is_asked, is_pair=label == joins):
                    is_above = (label == joins and height == 0) or row.direction == "parent"
                    self._add(filler, _HIGHEST - 1 if is_above else None, depth + 1)
                    if row.when and row.when != PAUSE:
                        self._add_marked(filler, frozenset([row.when]))
                    if row.over:
                        self._add_marked(family, frozenset([row.over]))
        if height is not None and height < _HIGHEST and not joins:
            self._add_heads(sample, height)

    def _fillers(self, rows: Sequence[Row], is_asked: bool, is_pair: bool) -> Iterator[tuple[Row, Family]]:
        """For the first rows that have any. Where the goal asks for the label, also one with each of its traits."""
        for traits in (None, *self._goal.traits * is_asked):
            found = ((row, family) for row in rows for family in self._filling(row, traits, 1 + is_pair))
            yield from list(islice(found, self._breadth**2 * (1 + is_pair + (is_asked and not traits))))

    def _filling(self, row: Row, traits: Traits | None, number: int = 1) -> Iterator[Family]:
        sampler, taken = self._sampler, {family[0].lemma for family in self.families}
        vibhaktis = [sampler.grammar.vibhakti(text) for text in row.vibhaktis if text != OTHER]
        for lemmas in (taken, ()):  # a word is used twice only if there is no other
            found: dict[object, Family] = {}
            for setting, family in (
                pair for text in vibhaktis for pair in sampler.fillers(row, text, lemmas, _having(traits))
            ):
                # A broad cast has words of several types.
                found.setdefault(setting.entries[0].types if self._breadth > number else family, family)
                if len(found) == max(number, self._breadth):
                    break
            if found:
                yield from found.values()
                return

    def _add_marked(self, head: Family, traits: Traits) -> None:
        """A dependent with the mark, or of the kind, that a row's condition names."""
        found = (family for row in head[0].demands.written_rows for family in self._filling(row, traits))
        for family in list(islice(found, self._breadth)):
            self._add(family, None, _DEEPEST - 1)

    def _add_heads(self, sample: Sample, height: int) -> None:
        sampler, goal, filler = self._sampler, self._goal, sample.candidate.filler
        conditions = {row.head_label for label in goal.labels for row in sample.demands.rows(label)}
        heads = sampler.heads(filler, sorted(conditions if height else goal.via))
        heads.sort(key=lambda item: -sum(bool(item.demands.rows(label)) for label in goal.labels))
        chosen = self._first(heads)
        for traits in goal.traits:
            chosen += self._first(item for item in heads or sampler.heads(filler) if _having(traits)(item.filler))
        is_joined = any(sampler.grammar.kinds[family[0].demands.kind].joins for family in chosen)
        if (not chosen or is_joined) and not sampler.may_be_root(filler):
            heads = [item for item in sampler.heads(filler) if not sampler.grammar.kinds[item.demands.kind].joins]
            if height:
                heads.sort(key=lambda item: -sum(bool(item.demands.rows(label)) for label in goal.labels))
            chosen += self._first(heads)
        for family in chosen:
            self._add(family, height + 1, depth=1)

    def _first(self, settings: Iterable[Setting]) -> list[Family]:
        taken = {family[0].lemma for family in self.families}
        families = (own for item in settings for own in islice(self._sampler.families(item, taken=taken), 1))
        return list(islice(families, self._breadth))


def _having(traits: Traits | None) -> Callable[[Filler | None], bool]:
    return lambda filler: bool(filler and (not traits or filler.kind in traits or traits & filler.types))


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
