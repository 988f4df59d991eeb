"""What a witness is sought for: each rule of the grammar, with the words that may have it."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice, permutations, product
from typing import Literal

from paninian_asp.commands.check.findings import is_own
from paninian_asp.commands.check.frames import Overlap
from paninian_asp.commands.check.inventory import Setting
from paninian_asp.core.errors import Place
from paninian_asp.core.sentence import NULL
from paninian_asp.grammar.agreement import HEAD, Agree, Case, Concord, Controller, Fixed, Govern, Governed, Order, Rule
from paninian_asp.grammar.meaning import SharingRule
from paninian_asp.grammar.model import ANY, NONE, ChartRow, Row, Transformation
from paninian_asp.grammar.references import PAUSE
from paninian_asp.parsing.analysis.frames import Demands, Filler
from paninian_asp.parsing.solve.engine import Term
from paninian_asp.parsing.solve.facts import Facts
from paninian_asp.parsing.solve.profiles import Description

from .rows import RowIndex
from .samples import Family, in_turn

_ROWS_TRIED, _WORDS_TRIED = 6, 12
_BATCHES = (2, 12, 24, 48)  # of groups that are looked up together
Hosts = Callable[[], Iterator[Family]]
Traits = frozenset[str]  # types, marks, lemmas and kinds, of which a word should have one


@dataclass(frozen=True, eq=False)
class Goal:
    """`hosts` gives the groups that have the rule. The sentence may also need words with the `traits`."""

    name: str
    place: Place
    hosts: Hosts
    sort: Literal["row", "transformation", "sharing", "sense", "fault", "overlap", "change"]
    subject: Row | Transformation | SharingRule | Rule | None = None
    labels: frozenset[str] = frozenset()  # by which others hang from the host, or from a word above it
    via: frozenset[str] = frozenset()  # by which the host hangs
    traits: tuple[Traits, ...] = ()
    fillers: tuple[Family, ...] = ()  # groups that the sentence should have beside
    rivals: tuple[Row, ...] = ()  # the two rows of an overlap

    def atoms(self, facts: Facts) -> Iterator[tuple[Term, ...]]:
        """What asp/check/witness.lp asks for, in the numbers of one program. Each is led by its name."""
        subject, ids = self.subject, facts.row_ids

        def stated(frame: Demands, row: Row) -> list[int]:
            return [ids[own] for own in frame.rows(row.label) if own.place == row.place and own in ids]

        for frame, at in facts.frame_ids.items():
            if isinstance(subject, Row):
                yield from (("by_row", at, subject.label, own) for own in stated(frame, subject))
            elif self.rivals:
                for row, other in permutations(self.rivals):
                    pairs = product(stated(frame, row), stated(frame, other))
                    yield from (("by_overlap", at, row.label, own, other.label, its) for own, its in pairs)
            elif isinstance(subject, Transformation) and subject.name in frame.flags:
                rows = (row for label in self.labels for row in frame.rows(label) if row in ids and not row.seen)
                yield from (("by_row", at, row.label, ids[row]) for row in rows if subject.name in row.transformations)
                yield from [] if self.labels else [("by_frame", at)]
        for at, chart in enumerate(facts.charts):
            yield from (("by_sense", at, number) for number, row in enumerate(chart, 1) if row.place == self.place)
        if isinstance(subject, SharingRule | Rule):
            yield "by_sharing" if isinstance(subject, SharingRule) else "by_fault", subject.name


class Goals:
    def __init__(self, index: RowIndex) -> None:
        self._index, self._sampler, self._grammar = index, index.sampler, index.sampler.grammar

    def all(self) -> Iterator[Goal]:
        """But for the rows that only a guessed word has, or one that a treebank supplies."""
        grammar = self._grammar
        guessed = {name for names, _ in grammar.fallbacks.values() for name in names}
        guessed -= {name for setting in self._sampler.settings for name in setting.demands.base.names}
        guessed |= {
            row.frame
            for (_, _, word), rows in grammar.further_rows.items()
            if word == grammar.key(NULL)
            for row in rows
        }
        rows = (row for row in grammar.all_rows() if not (row.seen or row.transformations or row.frame in guessed))
        yield from map(self.row, rows)
        for rule in grammar.transformations.values():
            if not rule.seen and (rule.changes or rule.vibhakti):
                yield self.transformation(rule)
        yield from map(self.sharing, grammar.sharing.values())
        yield from (self.sense(word, row) for word, chart in grammar.charts.items() for row in chart)
        yield from map(self.fault, grammar.agreement.rules.values())

    def _hosts(self, test: Callable[[Setting], object], labels: Collection[str] | None = None) -> Hosts:
        return lambda: self._index.placed(filter(test, self._sampler.settings), labels)

    def _traits(self, *names: Iterable[str]) -> tuple[Traits, ...]:
        return tuple(filter(None, (frozenset(map(self._grammar.type_key, filter(None, own))) for own in names)))

    def _has(self, setting: Setting, names: Iterable[str]) -> bool:
        own = {*setting.filler.types, setting.filler.kind, *setting.demands.base.names}
        return all(traits & own for traits in self._traits(names))

    def row(self, row: Row) -> Goal:
        def has_row(setting: Setting) -> bool:
            return any(own.place == row.place for own in setting.demands.rows(row.label))

        def roots() -> Iterator[Family]:
            return (own for text in row.vibhaktis for own in self._index.fillers(row, text))

        sampler, via = self._sampler, [row.head_label] if row.head_label and row.direction == "child" else []
        hosts = roots if row in sampler.inventory.root.demands.written_rows else self._hosts(has_row, via or None)
        name = f"the row `{row}` of " + ("the common frame" if row.frame == "common" else f"frame {row.frame}")
        traits = self._traits([row.when] * (row.when != PAUSE), [row.over])
        return Goal(name, row.place, hosts, "row", row, frozenset([row.label]), frozenset(via), traits)

    def transformation(self, rule: Transformation) -> Goal:
        """It shows in a karaka to which it gives a vibhakti or a side, if it has such a row."""
        labels = frozenset(
            label for own in rule.changes if own.vibhaktis or own.side or own.added for label in own.labels
        )

        def applies(setting: Setting) -> bool:
            demands = setting.demands
            if rule.name not in demands.flags:
                return False
            if labels:
                return any(rule.name in row.transformations for label in labels for row in demands.rows(label))
            return all(label in demands.labels for own in rule.changes[:1] for label in own.labels[:1])

        return Goal(f"the transformation {rule.name}", rule.place, self._hosts(applies), "transformation", rule, labels)

    def sharing(self, rule: SharingRule) -> Goal:
        def shares(setting: Setting) -> bool:
            return rule in setting.demands.sharing and self._has(setting, rule.words)

        name = f"the {'control' if rule.is_control else 'sharing'} rule {rule.name}"
        hosts, traits = self._hosts(shares, rule.via or None), self._traits(rule.under, rule.types)
        return Goal(name, rule.place, hosts, "sharing", rule, frozenset([rule.source]), frozenset(rule.via), traits)

    def sense(self, word: tuple[str, str], row: ChartRow) -> Goal:
        """The labels that the rows above it test count too, as the witness must fail those."""
        grammar, chart = self._grammar, self._grammar.charts[word]
        labels = frozenset(
            name for own in chart[: chart.index(row) + 1] for name, _ in own.tests if name in grammar.labels
        )
        via = frozenset(label for name, values in row.tests if name == "as" for label in values)
        traits = self._traits(*(values for name, values in row.tests if name != "as" and ANY not in values))

        def is_word(setting: Setting) -> bool:
            is_named = (setting.entries[0].category, grammar.key(setting.entries[0].lemma)) == word
            return is_named and all(setting.demands.rows(name) for name, _ in row.tests if name in labels)

        hosts = self._hosts(is_word, via or None)
        return Goal(f"the sense {row.sense} of {word[1]}", row.place, hosts, "sense", None, labels, via, traits)

    def controllers(self, rule: Agree) -> list[Goal]:
        """A fault of agreement with each of its controllers."""

        def goal(row: Controller) -> Goal:
            wanted = set(map(self._grammar.vibhakti, row.vibhaktis))

            def is_target(setting: Setting) -> bool:
                if setting.demands.kind not in rule.kinds:
                    return False
                accepted = map(self._sampler.pipeline.frames.accepted, setting.demands.rows(row.label))
                return bool(row.via) or any(ANY in wanted or own & wanted for own in accepted)

            labels, traits = frozenset([row.label]) - {HEAD}, self._traits(row.test.any_of)
            hosts = partial(self._targets, rule, is_target, row.via or None)
            return Goal(
                f"the statement {rule.name}", rule.place, hosts, "fault", rule, labels, frozenset(row.via), traits
            )

        return list(map(goal, rule.controllers))

    def _targets(self, rule: Agree, test: Callable[[Setting], bool], via: Collection[str] | None) -> Iterator[Family]:
        """Groups that show the features, which a verb may do under some of its TAMs only."""
        sampler, traits = self._sampler, rule.test.any_of
        settings = (item._replace(tams=[tam]) for item in filter(test, sampler.settings) for tam in item.tams[:3])
        typed = self._index.placed((item for item in settings if self._has(item, traits)), via)
        # A trait may also be a vibhakti.
        marked = (
            own
            for text in traits
            for item in islice(filter(test, sampler.settings), _WORDS_TRIED)
            for own in islice(sampler.families(item, text), 1)
        )
        return self._having(chain(typed, marked), lambda own: rule.name in dict(own.profile.forms))

    def _having(self, families: Iterator[Family], test: Callable[[Description], bool]) -> Iterator[Family]:
        """Those of which some form passes, by the table of shapes."""
        for size in _BATCHES:
            batch = list(islice(families, size))
            described = self._sampler.described(sample for family in batch for sample in family)
            yield from (family for family in batch if any(test(described[sample]) for sample in family))

    def fault(self, rule: Rule) -> Goal:
        name = f"the statement {rule.name}"
        if isinstance(rule, Agree):
            alone = self._hosts(lambda item: item.demands.kind in rule.kinds)
            return next(iter(self.controllers(rule)), Goal(name, rule.place, alone, "fault", rule))
        if not isinstance(rule, Govern):
            return Goal(name, rule.place, partial(self._discordant, rule), "fault", rule)
        written = {(row.label, text) for row in self._grammar.all_rows() if not row.seen for text in row.vibhaktis}
        # Only a row that overrules written rows can be broken without induced ones.
        rows = sorted(rule.rows, key=lambda row: (not row.always, (row.label, row.vibhakti) not in written))[:2]

        def governs(row: Governed, setting: Setting) -> bool:
            return bool(setting.demands.rows(row.label)) and self._has(setting, row.head.any_of)

        labels = frozenset(label for row in rows for label in (row.label, row.beside)) - {""}
        traits = self._traits(*(test.any_of for row in rows for test in (row.filler, row.companion)))
        sources = [self._hosts(partial(governs, row)) for row in rows]
        return Goal(name, rule.place, lambda: in_turn(own() for own in sources), "fault", rule, labels, traits=traits)

    def _discordant(self, rule: Case | Concord | Fixed | Order) -> Iterator[Family]:
        """Groups of which some form has the fault."""
        sampler, grammar = self._sampler, self._grammar
        kinds = grammar.kinds if isinstance(rule, Fixed) else rule.kinds
        rules = [own for own in grammar.group_rules.values() if own.kind in kinds and not own.seen]
        listed = [text for row in rule.rows for text in row.vibhaktis] if isinstance(rule, Case) else []
        listed += [f"{row.morphemes[0]}_{row.before[0]}" for row in rule.rows] if isinstance(rule, Fixed) else []
        settings = [item for item in sampler.settings if item.demands.kind in kinds]

        def marked(text: str) -> Iterator[Family]:
            nominal = islice((item for item in settings if not item.tams[0]), _WORDS_TRIED)
            return (own for item in nominal for own in islice(sampler.families(item, grammar.vibhakti(text)), 1))

        categories = rule.words if isinstance(rule, Concord) else None

        def of_its_type() -> Iterator[Family]:
            typed = (item for item in settings if isinstance(rule, Concord) and self._has(item, rule.test.any_of))
            words = (word for item in islice(typed, 2) for word in sampler.forms(item.entries[0])[:2])
            return (family for word in words for own in rules[:1] for family in sampler.of_rule(own, word, categories))

        chains = {item.tams[0]: item for item in reversed(settings) if item.tams[0][1:]}
        families = in_turn(
            [
                self._index.placed(reversed(chains.values())),
                of_its_type(),
                in_turn(sampler.of_rule(own, None, categories) for own in rules),
                *map(marked, listed[:_ROWS_TRIED]),
            ]
        )
        return self._having(families, lambda own: any(item.rule == rule.name for item in own.discords))

    def overlaps(self, overlaps: Sequence[Overlap]) -> Iterator[Goal]:
        """One for each pair of rows, of which one is the grammar's own."""
        first: dict[tuple[Place, ...], Overlap] = {}
        for overlap in sorted(overlaps, key=lambda item: self._sampler.plainness(item.setting)):
            if any(is_own(self._grammar, row.place) for row in overlap.rows):
                first.setdefault(tuple(row.place for row in overlap.rows), overlap)
        return filter(None, map(self._overlap, first.values()))

    def _overlap(self, overlap: Overlap) -> Goal | None:
        """Any two rows overlap in a word of no known type, which says nothing of the frame."""
        (setting, (first, second), vibhakti), sampler, both = overlap, self._sampler, list[Family]()

        def suits_both(filler: Filler) -> bool:
            return filler.typed and sampler.inventory.suits(filler, second.kinds, second.types, second.known)

        for _ in (first, second):
            fillers = self._index.fillers(first, vibhakti, [own[0].lemma for own in both], suits_both)
            both += islice(fillers, 1)
        group = "with no vibhakti" if vibhakti == NONE else f"with {vibhakti}"
        name = f"a group {group} can be {first.label} or {second.label} in {setting.name}"
        place = max((first.place, second.place), key=lambda own: (is_own(self._grammar, own), own))
        return (
            Goal(
                name, place, partial(self._index.placed, [setting]), "overlap", fillers=tuple(both), rivals=overlap.rows
            )
            if both[1:]
            else None
        )

    def change(self, host: Family, labels: Sequence[str] = (), rows: Sequence[Row] = ()) -> Goal:
        """Any sentence round a group. `rows` are those of its labels, in either version of a grammar."""
        own = (row for label in labels for row in host[0].demands.rows(label))
        via = frozenset(row.head_label for row in own if row.head_label and row.direction == "child")
        traits = self._traits(*({row.when, row.over} - {PAUSE} for row in rows), *(row.types for row in rows))
        return Goal(
            "", Place(""), partial(iter, [host]), "change", None, frozenset(labels), via, tuple(dict.fromkeys(traits))
        )
