"""What a grammar says of agreement and case. docs/agreement.md explains each statement."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

from paninian_asp.core.errors import Place

CASE = "case"
HEAD = "head"  # as a controller: the group that the target hangs from
INFLECTION = ("gender", "number", "person", CASE)  # which treebanks give, so a word may have them undeclared

Values = Mapping[str, tuple[str, ...]]  # by feature


class Test(NamedTuple):
    """Of a group's traits: its types, marks, lemma, paradigm, kind and transformations."""

    any_of: tuple[str, ...] = ()
    none_of: tuple[str, ...] = ()


class Feature(NamedTuple):
    titles: dict[str, str]  # by value
    place: Place


class Controller(NamedTuple):
    """One place where a target looks for what it agrees with."""

    name: str  # what the facts call this row
    label: str  # of the target's dependent; with `via`, of its head's; or HEAD
    vibhaktis: tuple[str, ...]
    kinds: tuple[str, ...]
    via: tuple[str, ...]
    past: tuple[str, ...]  # the vibhaktis that send the target on to the next rank
    test: Test
    sole_under: tuple[str, ...]  # the frames under which nothing unsaid comes before it
    rank: int
    place: Place


class Referral(NamedTuple):
    """Cells that borrow the form of others: those that differ from them in `instead`."""

    cells: Values
    instead: Values


class Agree(NamedTuple):
    """Between groups."""

    name: str
    kinds: tuple[str, ...]
    features: tuple[str, ...]
    words: tuple[str, ...]
    test: Test
    optional: tuple[str, ...]  # the traits under which the default is always right
    controllers: tuple[Controller, ...]
    default: Values
    referrals: tuple[Referral, ...]
    place: Place


class Concord(NamedTuple):
    """Inside a group."""

    name: str
    kinds: tuple[str, ...]
    features: tuple[str, ...]
    words: tuple[str, ...]
    test: Test
    last: bool  # the last word takes the most specific form that it has
    place: Place


class FixedForm(NamedTuple):
    morphemes: tuple[str, ...]
    before: tuple[str, ...]
    values: Values
    place: Place


class Fixed(NamedTuple):
    """Forms that the next word of the group settles, so that they agree with nothing."""

    name: str
    rows: tuple[FixedForm, ...]
    place: Place


class Order(NamedTuple):
    """Holds the auxiliaries of any group to what their written entries may follow."""

    name: str
    kinds: tuple[str, ...]
    place: Place


class CaseRow(NamedTuple):
    case: str
    vibhaktis: tuple[str, ...]
    labels: tuple[str, ...]  # empty: whatever the group's label
    test: Test
    place: Place


class Case(NamedTuple):
    name: str
    kinds: tuple[str, ...]
    rows: tuple[CaseRow, ...]
    place: Place


class Governed(NamedTuple):
    name: str  # what the facts call this row
    label: str
    vibhakti: str
    kinds: tuple[str, ...]
    filler: Test
    head: Test
    beside: str  # a label that the head must also have,
    companion: Test  # on such a group
    always: bool  # even if a written row allows it
    place: Place


class Govern(NamedTuple):
    """Where a written frame has the last word, whatever rows were induced."""

    name: str
    rows: tuple[Governed, ...]
    place: Place


class Allowance(NamedTuple):
    """Further values that a controller may be taken to have."""

    values: Values
    test: Test
    place: Place


class Inherent(NamedTuple):
    values: Values
    place: Place
    types: tuple[str, ...] = ()  # which these rules see, and frames do not


class Resolution(NamedTuple):
    """The value of a feature that conjuncts have together."""

    values: Mapping[tuple[str, str], str]  # for every two that they may have
    place: Place


Rule = Agree | Concord | Fixed | Order | Case | Govern
_Rule = TypeVar("_Rule")


@dataclass
class Agreement:
    features: dict[str, Feature] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)  # by the name that their violations bear
    allowances: dict[str, Allowance] = field(default_factory=dict)
    inherent: dict[tuple[str, str], Inherent] = field(default_factory=dict)  # by category and lemma, or "" for all
    by_ending: dict[tuple[str, str], Inherent] = field(default_factory=dict)  # for lemmas that are not listed
    conjoined: Inherent | None = None
    alone: str = "any"  # the conjunct that may control by itself: any, nearest or none
    resolutions: dict[str, Resolution] = field(default_factory=dict)  # by feature
    stranded: dict[str, Place] = field(default_factory=dict)  # the labels of postpositions cut off from their noun

    @property
    def feature_names(self) -> tuple[str, ...]:
        """Those that a word may be given."""
        return tuple(dict.fromkeys([*INFLECTION, *self.features]))

    def of(self, sort: type[_Rule]) -> list[_Rule]:
        return [rule for rule in self.rules.values() if isinstance(rule, sort)]

    def tests(self) -> Iterator[tuple[Test, Place]]:
        yield from ((item.test, item.place) for item in self.allowances.values())
        for rule in self.rules.values():
            if isinstance(rule, Agree):
                yield Test(rule.optional), rule.place
                yield from ((test, row.place) for row in rule.controllers for test in (row.test, Test(row.sole_under)))
            if isinstance(rule, Agree | Concord):
                yield rule.test, rule.place
            elif isinstance(rule, Case):
                yield from ((row.test, row.place) for row in rule.rows)
            elif isinstance(rule, Govern):
                yield from ((test, row.place) for row in rule.rows for test in (row.filler, row.head, row.companion))
