"""The rules, other than words and frames, that the other version lacks or states otherwise."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import Any, TypeVar

from paninian_asp.commands.check.witnesses.goals import Goal
from paninian_asp.commands.check.witnesses.samples import Sample
from paninian_asp.core.errors import Place
from paninian_asp.grammar.agreement import Agree, Rule
from paninian_asp.grammar.meaning import SharingRule
from paninian_asp.grammar.model import Grammar, GroupRule, Row
from paninian_asp.grammar.programs import read_programs

from .content import content, places
from .version import Lead, Version

_GROUPS_SEEN = 200
_Key = TypeVar("_Key")
_Rule = TypeVar("_Rule")


class ChangedRules:
    def __init__(self, own: Version, other: Version) -> None:
        self._own, self._grammar, self._other = own, own.grammar, other.grammar
        self._others = other

    def leads(self) -> Iterator[Lead]:
        grammar, other = self._grammar, self._other
        for _, group, lines in _changed(grammar.group_rules, other.group_rules):
            yield from [] if group.seen else [Lead(lines, partial(self._groups, group))]
        for _, sharing, lines in _changed(grammar.sharing, other.sharing):
            yield Lead(lines, partial(self._sharing, sharing))
        for word, _, lines in _changed(grammar.charts, other.charts):
            yield Lead(lines, partial(self._senses, word))
        for _, rule, lines in _changed(grammar.agreement.rules, other.agreement.rules):
            yield Lead(lines, partial(self._agreement, rule))
        for *_, lines in _changed(_of_features(grammar), _of_features(other)):
            yield Lead(lines, partial(self._agreement, None))
        if general := [lines for *_, lines in _changed(_general(grammar), _general(other))]:
            yield Lead(
                [line for lines in general for line in lines] or [Place(str(grammar.folders[-1]))], self._each_sort
            )

    def _groups(self, rule: GroupRule) -> Iterator[Goal]:
        """Those that the other version cannot make come first."""
        alike: dict[tuple[int, str], list[Sample]] = {}
        for at, family in enumerate(islice(self._own.sampler.of_rule(rule, most=2), _GROUPS_SEEN)):
            for sample in family:
                alike.setdefault((at, sample.candidate.filler.vibhakti), []).append(sample)
        families = [tuple(own) for own in alike.values() if self._own.index.has_place(own[0].candidate.filler)]
        families.sort(key=lambda family: all(self._others.sampler.alike(own, own.spelling) for own in family))
        return map(self._own.goals.change, families)

    def _sharing(self, rule: SharingRule) -> list[Goal]:
        return [self._own.goals.sharing(rule)]

    def _senses(self, word: tuple[str, str]) -> list[Goal]:
        return [self._own.goals.sense(word, row) for row in self._grammar.charts[word]]

    def _agreement(self, rule: Rule | None) -> Iterator[Goal]:
        """What gives a group its case or its features may show in any agreement between groups."""
        goals = self._own.goals
        if rule and not isinstance(rule, Agree):
            yield goals.fault(rule)
        for own in [rule] if isinstance(rule, Agree) else self._grammar.agreement.of(Agree):
            yield from goals.controllers(own)

    def _each_sort(self) -> list[Goal]:
        """What may bear on any sentence is tried on each sort of arc, transformation and sharing."""
        sorts: dict[object, Goal] = {}
        for goal in self._own.goals.all():
            if goal.sort in ("row", "sharing", "transformation"):
                row = goal.subject
                sorts.setdefault((row.label, row.kinds) if isinstance(row, Row) else goal, goal)
        # A rule of one's own may name a word or a type, and speak of what stands between two groups.
        rules = read_programs([*self._grammar.programs, *self._other.programs])
        traits = frozenset(
            self._grammar.type_key(name) for rule in rules for name in re.findall('"([^"]*)"', rule.text)
        )
        further = frozenset([label for label in self._grammar.karakas if label in self._grammar.needed_labels][:1])
        return [
            replace(own, labels=own.labels | further, traits=own.traits + (traits,) * bool(traits))
            for own in sorts.values()
        ]


def _changed(own: Mapping[_Key, _Rule], other: Mapping[_Key, _Rule]) -> Iterator[tuple[_Key, _Rule, list[Place]]]:
    for name, item in own.items():
        if name not in other or content(item) != content(other[name]):
            yield name, item, list(places([item, other.get(name)]))


def _of_features(grammar: Grammar) -> dict[object, Any]:
    own = grammar.agreement
    tables: tuple[Mapping[Any, object], ...] = own.allowances, own.inherent, own.by_ending, own.features
    return {(at, name): item for at, table in enumerate(tables) for name, item in table.items()}


def _general(grammar: Grammar) -> dict[str, object]:
    """A rule of the grammar's own is known by its text."""
    names = "kinds", "categories", "softened", "propositions", "gapping", "aliases", "reserved", "markers_before"
    stated = {name: getattr(grammar, name) for name in names}
    stated |= {name: getattr(grammar.agreement, name) for name in ("conjoined", "resolutions", "alone", "stranded")}
    return stated | {"".join(rule.text.split()): rule.place for rule in read_programs(grammar.programs)}
