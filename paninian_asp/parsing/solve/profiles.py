"""The table of what asp/grammar/in_group.lp concludes of each shape of group and of frame, filled as they are met."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cached_property, reduce
from operator import and_
from typing import Any, NamedTuple

from jinja2 import Template

from paninian_asp.core.resources import ASP
from paninian_asp.grammar import agreement
from paninian_asp.parsing.analysis.bundles import Bundle
from paninian_asp.parsing.analysis.forms import Forms
from paninian_asp.parsing.analysis.frames import Demands, FrameBuilder
from paninian_asp.parsing.analysis.groups import Grouping
from paninian_asp.parsing.analysis.morphology import Morphology
from paninian_asp.parsing.analysis.shapes import FrameShape, Shape, Shapes
from paninian_asp.parsing.analysis.words import Word

from .clock import Clock
from .engine import Atom, Solver, Term

Asked = tuple[Grouping, Demands, str, Sequence[Word]]  # a group, its frame and vibhakti, and its sentence's words
_RELAYED = ("in_case", "in_case_as", "suits", "governed", "companion", "expects", "content_with")
_MOST_KEPT = 1 << 14


class Discord(NamedTuple):
    """A word whose form does not suit another word of its group. Both are counted from the head."""

    rule: str
    word: int
    other: int
    case: str  # the group's case, if the discord arises only then
    had: Bundle
    wanted: Bundle


class Profile(NamedTuple):
    """What the rules between groups see."""

    features: Bundle  # as a controller; 0 if it can be none
    forms: tuple[tuple[str, Bundle], ...]  # as the target of each rule
    atoms: tuple[Atom, ...]
    refuses: tuple[str, ...]


class Description(NamedTuple):
    profile: Profile
    bearers: tuple[tuple[str, int, Bundle], ...]  # the rule, a word that bears the target's form, and its part
    discords: tuple[Discord, ...]


class Profiler:
    def __init__(self, frames: FrameBuilder, morphology: Morphology, template: Callable[[str], Template]) -> None:
        self.frames, self.morphology, self.forms = frames, morphology, Forms(morphology)
        self.bundles, self._shapes, self._template = self.forms.bundles, Shapes(frames, self.forms), template
        self._table: dict[Shape | FrameShape, Description] = {}

    def describe(self, group: Grouping, demands: Demands, vibhakti: str, words: Sequence[Word]) -> Description:
        return self.describe_all([(group, demands, vibhakti, words)])[0][0]

    def describe_all(self, groups: Sequence[Asked]) -> list[tuple[Description, Profile]]:
        """Each group, and its frame. Starting clingo costs as much as fifty shapes do, so ask for many at once."""
        table = self._table = self._table if len(self._table) < _MOST_KEPT else {}
        pairs = [self._shapes.of(*group) for group in groups]
        if new := list({shape: None for pair in pairs for shape in pair if shape not in table}):
            table.update(zip(new, self._judged(new), strict=True))
        return [(table[shape], table[frame].profile) for shape, frame in pairs]

    @cached_property
    def rules(self) -> str:
        """With the grammar's statements."""
        files = (ASP / name for name in ("grammar/in_group.lp", "search/table.lp"))
        macros: Any = self._template("in_group").module
        statements = macros.statements(self.frames.grammar, self.bundles, vars(agreement))
        return "".join([statements, *(re.sub("%.*", "", path.read_text("utf-8")) for path in files)])

    def _judged(self, shapes: list[Shape | FrameShape]) -> list[Description]:
        macros: Any = self._template("in_group").module
        groups = [(at, shape) for at, shape in enumerate(shapes) if isinstance(shape, Shape)]
        frames = [(at, shape) for at, shape in enumerate(shapes) if isinstance(shape, FrameShape)]
        used = {bundle for _, shape in groups for member in shape.members for bundle in member.form[:3]}
        solver = Solver(self.rules, macros.shapes(groups, frames, used, self.bundles), Clock(None))
        own: dict[Term, dict[str, list[tuple[Term, ...]]]] = defaultdict(lambda: defaultdict(list))
        for name, subject, *terms in solver.only_answer():
            own[subject][name].append(tuple(terms))
        served = {name: self._bundled(atoms["serves"]) for name, atoms in own.items() if isinstance(name, str)}
        return [self._description(own[at], served) for at in range(len(shapes))]

    def _bundled(self, atoms: list[tuple[Term, ...]]) -> dict[tuple[Term, ...], Bundle]:
        """The cells that end some atoms, by the terms before them."""
        bundles: dict[tuple[Term, ...], Bundle] = defaultdict(int)
        for terms in atoms:
            bundles[terms[:-1]] |= self.bundles.by_cell[terms[-1]]
        return bundles

    def _description(
        self, atoms: dict[str, list[tuple[Term, ...]]], served: dict[str, dict[Term, Bundle]]
    ) -> Description:
        had, wanted = self._bundled(atoms["had"]), self._bundled(atoms["wanted"])
        discords = [
            Discord(rule, word, other, case, had[rule, word], wanted[rule, word, case])
            for rule, word, other, case in sorted(atoms["discord"])
        ]
        bearers = [(rule, word, served[bundle][rule,]) for rule, word, bundle in sorted(atoms["bears"])]
        forms = {rule: reduce(and_, (part for own, _, part in bearers if own == rule)) for rule, *_ in bearers}
        relayed = tuple((name, terms) for name in _RELAYED for terms in sorted(atoms[name]))
        refuses = tuple(sorted(row for (row,) in atoms["refuses"]))
        profile = Profile(self._bundled(atoms["may_be"])[()], tuple(forms.items()), relayed, refuses)
        return Description(profile, tuple(bearers), tuple(discords))
