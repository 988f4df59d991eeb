"""A violation of agreement: which words disagree, in what, and which other forms might agree."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from paninian_asp.grammar.agreement import CASE, Agree, Case, Concord, Fixed, Order
from paninian_asp.grammar.model import INFLECTION
from paninian_asp.parsing.analysis.bundles import Bundle
from paninian_asp.parsing.analysis.forms import union
from paninian_asp.parsing.analysis.profiles import OPEN_CASE, Discord, Shown

from .edits import Plan, Tree
from .messages import Scene, a, either


class Finding(NamedTuple):
    """One word that is at fault, with the words that it is at odds with after it."""

    words: tuple[int, ...]
    message: str


class Disagreement:
    """Between a target and its controller, or the default where `controller` is 0."""

    def __init__(self, tree: Tree, scene: Scene, rule: Agree, target: int, controller: int) -> None:
        self._tree, self._scene, self._rule, self._target = tree, scene, rule, target
        self._bundles = tree.profiler.bundles
        while controller and _is_conjunct(tree, controller) and tree.arcs[controller].head != tree.arcs[target].head:
            controller = tree.arcs[controller].head
        self._controller = controller
        self._held = self._features(controller) if controller else self._bundles.of(rule.default)
        shown = self._shown(tree, target)
        assert shown
        # Where the two could agree, it is an earlier target of the same controller that leaves them no way to.
        self._rival, taken = self._earlier_target(shown.bundle) if shown.bundle & self._held else (0, self._held)
        self._wanted = self._held & taken
        parts = [(tree.grouping(target).words[at], bundle) for at, bundle in shown.words]
        wrong = [part for part in parts if not part[1] & self._wanted]
        self._wrong = wrong or [part for part in parts if part[1] != self._bundles.every][-1:]

    def findings(self) -> list[Finding]:
        others = tuple(filter(None, (self._controller, self._rival)))
        return [Finding((word, *others), self._message(word, bundle)) for word, bundle in self._wrong]

    def plans(self) -> Iterator[Plan]:
        """The target gives way first."""
        tree = self._tree
        for edits in product(*(tree.reinflections(word) for word, _ in self._wrong)):
            after = tree.after(edits)
            shown = self._shown(after, self._target)
            if not after.described(self._target).discords and (shown is None or shown.bundle & self._wanted):
                yield edits
        for word in filter(None, (self._rival, self._controller)):
            yield from ((edit,) for edit in tree.reinflections(word))

    def _shown(self, tree: Tree, word: int) -> Shown | None:
        return next((item for item in tree.described(word).shown if item.rule == self._rule.name), None)

    def _features(self, word: int) -> Bundle:
        tree = self._tree
        own = self._bundles.in_case(tree.described(word).profile.features, case_of(tree, word))
        return own | union(self._features(other) for other in tree.dependents(word) if _is_conjunct(tree, other))

    def _earlier_target(self, shown: Bundle) -> tuple[int, Bundle]:
        tree, controller = self._tree, self._controller
        head = tree.arcs[controller].head
        for word in (*tree.dependents(controller), *tree.dependents(head), *[head] * bool(head)):
            for item in tree.described(word).shown if word < self._target and word != controller else ():
                if item.bundle & self._held and not item.bundle & self._held & shown:
                    return tree.grouping(word).words[item.words[-1][0]], item.bundle
        return 0, self._bundles.every

    def _message(self, word: int, bundle: Bundle) -> str:
        scene, tree, controller = self._scene, self._tree, self._controller
        own, wanted = contrast(tree, bundle, self._wanted, self._rule.features)
        opening = f"{scene.form(word)} is {own}, but"
        if not controller:
            karakas = either([scene.karaka_name(row.label) for row in self._rule.controllers])
            return f"{opening} it has no bare {karakas} to agree with, and so must be {wanted}"
        if conjuncts := [other for other in tree.dependents(controller) if _is_conjunct(tree, other)]:
            joined = f" {scene.text(controller)} ".join(map(scene.form, conjuncts))
            return f"{opening} it must agree with {joined}: with one of them, or with all together"
        _, head, label = tree.arcs[controller]
        name = scene.form(controller)
        named = f"its {scene.karaka_name(label)} {name}" if head == self._target else name
        shown_by = f", as {scene.form(self._rival)} shows" if self._rival else ""
        return f"{opening} it must agree with {named}, which is {wanted}{shown_by}"


class Mismatch:
    """Between two words of one group, or between a word and the case that its group stands in."""

    def __init__(self, tree: Tree, scene: Scene, rule: Case | Concord | Fixed | Order, word: int, other: int) -> None:
        self._tree, self._scene, self._rule, self._word, self._other = tree, scene, rule, word, other
        self._discord = max(self._discords(tree, word, other), key=lambda item: bool(item.case))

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
        return ((edit,) for edit in edits if not any(self._discords(tree.after((edit,)), word, other)))

    def _discords(self, tree: Tree, word: int, other: int) -> Iterator[Discord]:
        words, cases = tree.grouping(word).words, (OPEN_CASE, case_of(tree, tree.heads[word]))
        for item in tree.described(word).discords:
            if (item.rule, words[item.word], words[item.other]) == (
                self._rule.name,
                word,
                other,
            ) and item.case in cases:
                yield item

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
        shared = rule.features if isinstance(rule, Concord) else (CASE,) if isinstance(rule, Case) else INFLECTION
        own, wanted = contrast(tree, self._discord.shown, self._discord.wanted, shared)
        if isinstance(rule, Concord):
            return f"{word} is {own}, but it must agree with {other}, which is {wanted}"
        if self._word == self._other:
            return f"{word} is {own}, but as {a(scene.karaka_name(tree.arcs[self._word].label))} it must be {wanted}"
        return f"{word} is {own}, but before {other} it must be {wanted}"


def case_of(tree: Tree, head: int) -> str:
    profile = tree.described(head).profile
    return dict(profile.cases_as).get(tree.arcs[head].label, profile.case)


def contrast(tree: Tree, own: Bundle, wanted: Bundle, shared: Sequence[str]) -> tuple[str, str]:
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
    return by_cells(own, varying), by_cells(wanted, varying)


def _is_conjunct(tree: Tree, word: int) -> bool:
    _, head, label = tree.arcs[word]
    return bool(head) and tree.frames.grammar.kinds[tree.groups[head].filler.kind].joins == label
