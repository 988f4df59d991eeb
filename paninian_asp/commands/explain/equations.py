"""The constraints of a sentence as 0-1 equations (LTRC slides 41-42)."""

from collections.abc import Iterator

from paninian_asp.commands.ambiguity import words_text
from paninian_asp.core.reading import Arc
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.solve.graph import ConstraintGraph, best_graph


def equations(result: Parse) -> Iterator[str]:
    """For the groups of the best reading; under a learned grammar, for the cheap arcs between them."""
    if not (search := result.search) or not result.best:
        yield f"\nThere are no groups to write equations for: {result.message}."
        return
    if (graph := best_graph(search)) is None:
        yield "\nThe constraint graph was not built in the time limit."
        return
    yield "\nx(i,k,j) is 1 if group j is the k of group i, and else 0. Group 0 is the root."
    yield from (f"  {group.head} = {words_text(group.words, result)}" for group in result.best.groups)
    yield from ["Only the arcs in the cost window are listed."] * bool(search.choices.costs)
    yield from _equations(graph)


def _total(arcs: list[Arc]) -> str:
    return " + ".join(f"x({arc.head},{arc.label},{arc.dependent})" for arc in arcs) or "0"


def _equations(graph: ConstraintGraph) -> Iterator[str]:
    demands = graph.demands.items()
    yield "\nC1: a mandatory karaka has exactly one arc."
    yield from (
        f"  M({head},{label}): {_total(graph.outgoing(head, label))} = 1"
        for (head, label), need in demands
        if need == "mandatory"
    )
    yield "\nC2: an optional or desirable karaka has at most one."
    for (head, label), need in demands:
        if need in ("optional", "desirable") and (arcs := graph.outgoing(head, label)):
            yield f"  O({head},{label}): {_total(arcs)} <= 1"
    yield "\nC3: each group has exactly one incoming arc."
    yield from (f"  S({group}): {_total(graph.incoming(group))} = 1" for group in graph.groups)
    yield from ["\nSome arcs need their head to bear a label."] * bool(graph.conditions)
    for arc, labels in graph.conditions.items():
        yield f"  {_total([arc])} <= {_total([other for other in graph.incoming(arc.head) if other.label in labels])}"
    yield f"\nThe equations leave out: {', '.join(['that the arcs form a tree', *graph.beyond])}."
