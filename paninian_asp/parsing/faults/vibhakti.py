"""A karaka with the wrong vibhakti, and the one-word changes that would give it another."""

from collections.abc import Iterator

from paninian_asp.grammar.agreement import CASE, Case
from paninian_asp.grammar.model import ANY, NONE
from paninian_asp.parsing.analysis.forms import union

from .agreement import Finding
from .edits import Edit, Piece, Plan, Tree
from .messages import Scene


class WrongVibhakti:
    """`is_licensed` if some row takes the arc, and a `govern` statement overrules it."""

    def __init__(self, tree: Tree, scene: Scene, word: int, is_licensed: bool) -> None:
        self._tree, self._scene, self._is_licensed = tree, scene, is_licensed
        self._grammar, self._arc = tree.frames.grammar, tree.arcs[word]

    def findings(self) -> list[Finding]:
        word, head, label = self._arc
        explain = self._scene.overruled if self._is_licensed else self._scene.refusal
        return [Finding((word, *[head] * bool(head)), explain(word, head, label))]

    def plans(self) -> Iterator[Plan]:
        return (plan for plan, is_nearest in self._plans() if is_nearest)

    def last_plans(self) -> Iterator[Plan]:
        """The word's other forms with a built-in vibhakti, for a verb that would not agree with the nearest."""
        return (plan for plan, is_nearest in self._plans() if not is_nearest)

    def _plans(self) -> Iterator[tuple[Plan, bool]]:
        (word, head, label), tree, kinds = self._arc, self._tree, self._grammar.kinds
        filler = tree.groups[word].filler
        if not head or word > len(tree.words) or kinds[filler.kind].finite or kinds[filler.kind].verbal:
            return
        # With another vibhakti it may be another of the verb's own karakas: "mEM" for "muJe" is no karta.
        demands, taken = tree.groups[head].demands, {tree.arcs[other].label for other in tree.dependents(head)}
        others = [name for name in demands.base.rows if name in self._grammar.needed_labels and name not in taken]
        for name in [label, *others]:
            rows = [row for row in demands.rows(name) if filler.kind in row.kinds and not row.seen]
            listed = dict.fromkeys(text for row in rows for text in row.vibhaktis)
            # Another postposition is likelier than none, unless the wrong one is reserved, as ne is.
            for vibhakti in listed if filler.vibhakti in self._grammar.reserved else sorted(listed, key=NONE.__eq__):
                if vibhakti != ANY and "_" not in vibhakti and self._grammar.vibhakti(vibhakti) != filler.vibhakti:
                    edits = enumerate(self._edits(word, vibhakti))
                    yield from (((edit._replace(label=name),), not at) for at, edit in edits)

    def _edits(self, head: int, vibhakti: str) -> Iterator[Edit]:
        tree, categories = self._tree, self._grammar.categories
        group = tree.grouping(head)
        markers = [word for word in group.words if word != head and categories[tree.analysis(word).category].marker]
        marker = self._marker(vibhakti)
        if len(markers) == 1 and (marker or vibhakti == NONE):
            yield Edit(markers[0], (marker,) if marker else ())
        elif not markers:
            fused = [] if vibhakti == NONE else list(tree.reinflections(head, [vibhakti]))
            yield from fused
            if not fused and (marker or vibhakti == NONE) and (noun := self._in_case(head, vibhakti)):
                yield Edit(head, (noun, marker) if marker and not self._grammar.markers_before else (noun,))

    def _marker(self, vibhakti: str) -> Piece | None:
        spelling = self._grammar.from_wx(vibhakti) if vibhakti.isascii() else vibhakti
        names = (name for name, item in self._grammar.categories.items() if item.marker and not item.auxiliary)
        return next(filter(None, (self._tree.piece(spelling, name) for name in names)), None)

    def _in_case(self, head: int, vibhakti: str) -> Piece | None:
        """The form that the head has with this vibhakti, in its own number."""
        tree, bundles, analysis = self._tree, self._tree.profiler.bundles, self._tree.analysis(head)
        rows = (row for rule in self._grammar.agreement.rules.values() if isinstance(rule, Case) for row in rule.rows)
        names = {vibhakti} if vibhakti == NONE else {vibhakti, ANY}
        case = next((row.case for row in rows if names & {*row.vibhaktis} and not row.test.any_of), "")
        own, every = tree.forms(head)
        had = union(cell.bundle for cell in own)
        had = bundles.in_case(had, next(iter(bundles.cases), "")) or had
        # A suffix may bring a feature, such as a person, that no bare form has.
        for kept in (bundles.without(had, (CASE,)), bundles.only(had, ("number",))):
            for cell in every:
                if not cell.suffix and cell.bundle & bundles.in_case(kept, case):
                    return tree.piece(cell.spelling, analysis.category)
        # A word with no known paradigm stays as it is.
        return None if analysis.features.suffix not in ("", NONE) else Piece("", tree.words[head - 1], analysis)
