"""Parsing as a 0-1 integer program (LTRC slides 34-42), on SciPy. A witness for the logic program."""

from collections.abc import Iterable, Iterator

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csr_matrix

from paninian_asp.core.reading import Arc
from paninian_asp.core.tree import cycle
from paninian_asp.parsing.solve.graph import ConstraintGraph


class _Equations:
    def __init__(self, arcs: Iterable[Arc]) -> None:
        self._columns = {arc: column for column, arc in enumerate(arcs)}
        self._entries: list[tuple[int, int, int]] = []
        self._bounds: list[tuple[float, float]] = []

    def add(self, least: float, plus: Iterable[Arc], most: float, minus: Iterable[Arc] = ()) -> None:
        for sign, arcs in ((1, plus), (-1, minus)):
            self._entries += [(sign, len(self._bounds), self._columns[arc]) for arc in arcs]
        self._bounds.append((least, most))

    def constraint(self) -> LinearConstraint:
        signs, rows, columns = zip(*self._entries, strict=True)
        matrix = csr_matrix((signs, (rows, columns)), shape=(len(self._bounds), len(self._columns)))
        return LinearConstraint(matrix, *zip(*self._bounds, strict=True))


def parses(graph: ConstraintGraph) -> Iterator[frozenset[Arc]]:
    """Every parse, cheapest first. A cut removes each solution, and each cycle, as it is found."""
    arcs = list(graph.arcs)
    equations = _Equations(arcs)
    for slot, necessity in graph.demands.items():
        if necessity != "repeatable":
            equations.add(necessity == "mandatory", graph.outgoing(*slot), 1)  # C1 and C2
    for group in graph.groups:
        equations.add(1, graph.incoming(group), 1)  # C3
    for arc, labels in graph.conditions.items():
        equations.add(-np.inf, [arc], 0, [other for other in graph.incoming(arc.head) if other.label in labels])
    costs = np.array(list(graph.arcs.values()), float)
    while arcs:
        options = {"mip_rel_gap": 0}
        solution = milp(costs, constraints=equations.constraint(), integrality=1, bounds=Bounds(0, 1), options=options)
        if solution.x is None:
            return
        chosen = [arc for arc, value in zip(arcs, solution.x, strict=True) if value > 0.5]
        if words := set(cycle({arc.dependent: arc.head for arc in chosen})):
            equations.add(0, [arc for arc in arcs if words.issuperset(arc[:2])], len(words) - 1)
        else:
            yield frozenset(chosen)
            equations.add(0, chosen, len(chosen) - 1)
