"""Parsing as bipartite matching (Bharati and Sangal 1993, section 2), on SciPy. A witness for the logic program."""

from graphlib import CycleError, TopologicalSorter

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import maximum_bipartite_matching

from paninian_asp.core.reading import Arc
from paninian_asp.parsing.solve.graph import ConstraintGraph


def obstacle(graph: ConstraintGraph) -> str:
    """What keeps matching from deciding whether the graph has a parse, if anything does."""
    if graph.beyond or graph.conditions:
        return graph.beyond[0] if graph.beyond else "an arc that depends on its head's label"
    try:
        TopologicalSorter({group: {arc.head for arc in graph.incoming(group)} for group in graph.groups}).prepare()
    except CycleError:
        return "candidate arcs that could form a cycle"
    return ""


def match(graph: ConstraintGraph) -> frozenset[Arc] | None:
    """Arcs that meet C1 to C3, if any do. They are a tree if the graph has no `obstacle`."""
    slots: list[tuple[int, str]] = []
    for slot in dict.fromkeys([*graph.demands, *((arc.head, arc.label) for arc in graph.arcs)]):
        repeats = graph.demands.get(slot, "repeatable") == "repeatable"
        slots += [slot] * (len(graph.outgoing(*slot)) if repeats else 1)
    if len(slots) < len(graph.groups):
        return None
    edges = np.array([[Arc(group, *slot) in graph.arcs for slot in slots] for group in graph.groups], bool)
    mandatory = np.array([graph.demands.get(slot) == "mandatory" for slot in slots], bool)
    if mandatory.all():
        columns = maximum_bipartite_matching(csr_matrix(edges), perm_type="column")  # Hopcroft-Karp
    else:
        # A mandatory karaka weighs more, so the best assignment fills them all if any does.
        _, columns = linear_sum_assignment(np.where(edges, 1 + mandatory, -2 * len(slots)), maximize=True)
    is_whole = all(column >= 0 and edges[row, column] for row, column in enumerate(columns))
    if not is_whole or mandatory[columns].sum() < mandatory.sum():
        return None
    return frozenset(Arc(group, *slots[column]) for group, column in zip(graph.groups, columns, strict=True))
