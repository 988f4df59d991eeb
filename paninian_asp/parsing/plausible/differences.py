"""The name of a difference between two readings, once clingo has found it."""

from typing import NamedTuple

from paninian_asp.core.tree import Tree
from paninian_asp.grammar.model import ANY, Grammar
from paninian_asp.grammar.plausibility import SHAPES

from .resorts import Meant


class Change(NamedTuple):
    kind: str  # as the grammar names it
    shape: str
    words: tuple[int, ...]  # those whose arc, group, analysis or doer changes


def tree_of(reading: Meant, grammar: Grammar) -> Tree:
    """Without the final mark, which only follows the root."""
    arcs = (arc for arc in reading.found.identity()[0] if arc[2] not in grammar.upward_labels)
    return Tree((item.grouping for item in reading.found.chosen()), arcs, grammar.kinds)


def change(first: Meant, other: Meant, grammar: Grammar) -> Change:
    old, new = tree_of(first, grammar), tree_of(other, grammar)
    shape, words = _shape(old, new, first, other)
    arcs = [tree.arcs[word] for tree in (old, new) for word in words if word in tree.arcs]
    labels, ends = {arc.label for arc in arcs}, {end for arc in arcs for end in arc[:2]}
    types = {name for item in first.found.chosen() if item.grouping.head in ends for name in item.filler.types}
    stated = (
        kind.name
        for kind in grammar.plausibility.stated_ambiguities.values()
        for own in kind.shapes
        if own.name == shape and (not own.labels or ANY in own.labels or (labels and labels <= {*own.labels}))
        if types.isdisjoint(map(grammar.type_key, own.unless))
    )
    return Change(next(stated, SHAPES[shape]), shape, tuple(sorted(words)))


def _shape(old: Tree, new: Tree, first: Meant, other: Meant) -> tuple[str, set[int]]:
    claims = first.means ^ other.means
    moved = {word for word in old.arcs.keys() | new.arcs.keys() if old.arcs.get(word) != new.arcs.get(word)}
    regrouped = {word for word, head in old.heads.items() if new.heads.get(word) != head}
    if reread := {word for word, what, _ in claims if what == "is"}:
        return "word", reread
    if regrouped or old.arcs.keys() != new.arcs.keys():
        return "detach", regrouped or moved
    if not moved:
        return "control", {verb for _, _, verb in claims}
    if any(old.conjuncts(word) != new.conjuncts(word) for word in old.arcs):
        return "conjoin", moved
    if any(old.arcs[word].head != new.arcs[word].head for word in moved):
        return "attach", moved
    labels = (sorted(tree.arcs[word].label for word in moved) for tree in (old, new))
    return "exchange" if next(labels) == next(labels) else "relabel", moved
