"""A violation of agreement: which words disagree, in what, and which other forms might agree."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import islice, product
from typing import NamedTuple

from paninian_asp.grammar.agreement import CASE, Agree, Case, Concord, Fixed, Order
from paninian_asp.parsing.analysis.bundles import Bundle, Bundles
from paninian_asp.parsing.analysis.forms import union
from paninian_asp.parsing.solve.engine import Term
from paninian_asp.parsing.solve.profiles import Description, Discord

from .edits import Plan, Tree
from .messages import Scene, a, either

Reasons = Mapping[str, Sequence[tuple[Term, ...]]]  # the atoms that asp/reasons/agreement.lp shows, by name
_AT_ONCE = 24
_ALONE = {"any": "with one of them, or ", "nearest": "with the nearest of them, or ", "none": ""}


class Finding(NamedTuple):
    """One word that is at fault, with the words that it is at odds with after it."""

    words: tuple[int, ...]
    message: str


class Disagreement:
    """Between a target and its controller, or the default where it has none."""

    def __init__(self, tree: Tree, scene: Scene, rule: Agree, target: int, reasons: Reasons) -> None:
        def why(name: str) -> list[tuple[Term, ...]]:
            return sorted(atom[2:] for atom in reasons[name] if atom[:2] == (target, rule.name))

        self._tree, self._scene, self._rule, self._target = tree, scene, rule, target
        bundles = tree.profiler.bundles
        self._controller = next((target + distance for (distance,) in why("must_agree_with")), 0)
        self._rival = next((_bearers(tree, target + far, name)[-1][0] for far, name in why("shown_by")), 0)
        self._wanted = union(bundles.by_cell[cell] for (cell,) in why("should_be"))
        self._together = union(bundles.by_cell[cell] for (cell,) in why("together_are"))
        parts = _bearers(tree, target, rule.name)
        wrong = [part for part in parts if not part[1] & self._wanted]
        self._wrong = wrong or [part for part in parts if part[1] != bundles.every][-1:]

    def findings(self) -> list[Finding]:
        others = tuple(filter(None, (self._controller, self._rival)))
        return [Finding((word, *others), self._message(word, bundle)) for word, bundle in self._wrong]

    def plans(self) -> Iterator[Plan]:
        """The target gives way first, and to conjuncts together before one of them."""
        tree = self._tree
        for wanted in (self._together, self._wanted & ~self._together) if self._together else (self._wanted,):
            plans = product(*(tree.reinflections(word) for word, _ in self._wrong))
            for plan, (profile, _, discords) in _described(tree, self._target, plans):
                if not discords and all(form & wanted for name, form in profile.forms if name == self._rule.name):
                    yield plan
        for word in filter(None, (self._rival, self._controller)):
            yield from ((edit,) for edit in tree.reinflections(word))

    def _message(self, word: int, bundle: Bundle) -> str:
        scene, tree, controller = self._scene, self._tree, self._controller
        own, wanted = contrast(tree, bundle, self._wanted, self._rule.features)
        opening = f"{scene.form(word)} is {own}, but"
        if not controller:
            karakas = either([scene.karaka_name(row.label) for row in self._rule.controllers])
            return f"{opening} it has no bare {karakas} to agree with, and so must be {wanted}"
        if tree.conjuncts(controller):
            joined, alone = self._joined(controller), tree.frames.grammar.agreement.alone
            if not self._together:
                return f"{opening} it must agree with {joined}: {_ALONE[alone]}with all together"
            own, wanted = contrast(tree, bundle, self._together, self._rule.features)
            ways = f"{_ALONE[alone]}with all together, which are {wanted}"
            return f"{scene.form(word)} is {own}, but it must agree with {joined}: {ways}"
        _, head, label = tree.arcs[controller]
        name = scene.form(controller)
        named = f"its {scene.karaka_name(label)} {name}" if head == self._target else name
        shown_by = f", as {scene.form(self._rival)} shows" if self._rival else ""
        return f"{opening} it must agree with {named}, which is {wanted}{shown_by}"

    def _joined(self, head: int) -> str:
        scene, tree = self._scene, self._tree
        if not tree.frames.grammar.kinds[tree.grouping(head).kind].postposed:
            return f" {scene.text(head)} ".join(map(scene.form, tree.conjuncts(head))) or scene.form(head)
        return " ".join([*map(self._joined, tree.conjuncts(head)), scene.form(head)])


class Mismatch:
    """Between two words of one group, or between a word and the case that its group stands in."""

    def __init__(
        self, tree: Tree, scene: Scene, rule: Case | Concord | Fixed | Order, word: int, other: int, reasons: Reasons
    ) -> None:
        self._tree, self._scene, self._rule, self._word, self._other = tree, scene, rule, word, other
        self._cases = ["", *(case for head, case in reasons["case_of"] if head == tree.heads[word])]
        self._discord = max(self._discords(tree.described(word)), key=lambda item: bool(item.case))

    def findings(self) -> list[Finding]:
        return [Finding(tuple(dict.fromkeys((self._word, self._other))), self._message())]

    def plans(self) -> Iterator[Plan]:
        tree, word, other = self._tree, self._word, self._other
        if isinstance(self._rule, Order):
            edits = list(tree.reinflections(word, [form.partition(":")[0] for form in tree.analysis(other).after]))
        else:
            edits = [*tree.reinflections(word), *(tree.reinflections(other) if isinstance(self._rule, Concord) else ())]
        if isinstance(self._rule, Case):  # it keeps its number, if it can
            own = tree.profiler.bundles.without(self._bundle(tree, word), (CASE,))
            edits = [edit for edit in edits if own & self._bundle(tree.after((edit,)), word)] or edits
        return (plan for plan, after in _described(tree, word, zip(edits)) if not self._discords(after))

    def _discords(self, group: Description) -> list[Discord]:
        own = self._rule.name, _place(self._tree, self._word), _place(self._tree, self._other)
        return [item for item in group.discords if item[:3] == own and item.case in self._cases]

    @staticmethod
    def _bundle(tree: Tree, word: int) -> Bundle:
        form = tree.profiler.forms.of(tree.words[word - 1], tree.analysis(word))
        return form.marker or form.bundle

    def _message(self) -> str:
        tree, scene, rule = self._tree, self._scene, self._rule
        word, other = scene.form(self._word), scene.form(self._other)
        if isinstance(rule, Order):
            return f"{other} cannot follow {word}"
        form = tree.profiler.forms.of(tree.words[self._word - 1], tree.analysis(self._word))
        if isinstance(rule, Fixed) and tree.analysis(self._word).features.suffix and not form.marker:
            return f"{word} has the wrong ending before {other}"  # "KAne" only looks plural
        shared = (
            rule.features
            if isinstance(rule, Concord)
            else (CASE,)
            if isinstance(rule, Case)
            else tree.profiler.bundles.titles
        )
        own, wanted = contrast(tree, self._discord.had, self._discord.wanted, shared)
        if isinstance(rule, Concord):
            return f"{word} is {own}, but it must agree with {other}, which is {wanted}"
        if self._word == self._other:
            return f"{word} is {own}, but as {a(scene.karaka_name(tree.arcs[self._word].label))} it must be {wanted}"
        return f"{word} is {own}, but before {other} it must be {wanted}"


def _place(tree: Tree, word: int) -> int:
    group = tree.grouping(word)
    return group.words.index(word) - group.words.index(group.head)


def _bearers(tree: Tree, target: int, rule: str) -> list[tuple[int, Bundle]]:
    """The words that bear a target's form, each with its part."""
    words = {_place(tree, word): word for word in tree.grouping(target).words}
    return [(words[place], part) for name, place, part in tree.described(target).bearers if name == rule]


def _described(tree: Tree, word: int, plans: Iterator[Plan]) -> Iterator[tuple[Plan, Description]]:
    """A word's group as each plan would leave it."""
    while batch := list(islice(plans, _AT_ONCE)):
        groups = ((after.groups[tree.heads[word]], after.words) for after in map(tree.after, batch))
        asked = [(item.grouping, item.demands, item.filler.vibhakti, words) for item, words in groups]
        yield from zip(batch, (own for own, _ in tree.profiler.describe_all(asked)), strict=True)


def contrast(tree: Tree, own: Bundle, wanted: Bundle, shared: Collection[str]) -> tuple[str, str]:
    """Two bundles in words, by the features that set them apart."""
    bundles = tree.profiler.bundles

    def titled(bundle: Bundle, names: Iterable[str]) -> str:
        return " ".join(either([bundles.titles[name][item] for item in bundles.values(bundle, name)]) for name in names)

    def by_cells(bundle: Bundle, names: list[str]) -> str:
        cells = product(*(bundles.values(bundle, name) for name in names))
        held = [cell for values in cells if (cell := bundle & bundles.of(dict(zip(names, zip(values), strict=True))))]
        return either([titled(cell, names) for cell in held])

    names = [name for name in bundles.titles if name in shared]
    if apart := [name for name in names if not {*bundles.values(own, name)} & {*bundles.values(wanted, name)}]:
        return titled(own, apart), titled(wanted, apart)
    # No one feature differs: "ke" is plural or oblique, and so suits no direct singular.
    varying = [name for name in names if bundles.values(own, name) != bundles.values(wanted, name)] or names
    return either(_telling(bundles, own, wanted, varying)) or by_cells(own, varying), by_cells(wanted, varying)


def _telling(bundles: Bundles, own: Bundle, wanted: Bundle, names: list[str]) -> list[str]:
    """A few values that are not wanted, of which each cell of `own` has one. Empty if there are no such."""
    unwanted = {
        title: cells
        for name in names
        for value, title in bundles.titles[name].items()
        if not (cells := bundles.of({name: (value,)})) & wanted
    }
    chosen = set()
    while own:
        shares = {title: (own & cells).bit_count() for title, cells in unwanted.items() if own & cells}
        if not shares:
            return []
        chosen.add(widest := max(shares, key=shares.__getitem__))
        own &= ~unwanted[widest]
    return [title for title in unwanted if title in chosen]
