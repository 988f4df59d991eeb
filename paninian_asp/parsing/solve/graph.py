"""The constraint graph of one choice of groups (Bharati and Sangal 1993, section 2), as clingo grounds it."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from paninian_asp.core.reading import Arc
from paninian_asp.grammar.model import Row
from paninian_asp.grammar.references import PAUSE
from paninian_asp.text.spelling import shape

from .clock import Clock, OutOfTimeError
from .search import Search
from .window import Candidate, Choices, Window


class ConstraintGraph(NamedTuple):
    groups: tuple[int, ...]
    demands: dict[tuple[int, str], str]  # the necessity of each head's label
    arcs: dict[Arc, int]  # each candidate, with its cost
    conditions: dict[Arc, frozenset[str]] = {}  # the arc's head must itself bear one of these labels
    beyond: tuple[str, ...] = ()  # what else the logic program asks of this sentence

    def outgoing(self, head: int, label: str) -> list[Arc]:
        return [arc for arc in self.arcs if (arc.head, arc.label) == (head, label)]

    def incoming(self, dependent: int) -> list[Arc]:
        return [arc for arc in self.arcs if arc.dependent == dependent]


def best_graph(search: Search) -> ConstraintGraph | None:
    """For the best reading's groups; None if there is no reading, or no time."""
    with suppress(OutOfTimeError), Clock(search.timeout).running() as clock:
        if best := search.first():
            return constraint_graph(best.window.only(best.chosen()), search, clock)
    return None


def constraint_graph(window: Window, search: Search, clock: Clock) -> ConstraintGraph:
    # With faults allowed, the program is grounded in full even where no sound reading exists.
    choices = search.choices
    solver, facts = search.program.ground([window._replace(most_faults=None)], clock, ranked=False)
    rows: dict[Arc, list[Row]] = {}
    # A row for a relative clause, say, is no candidate in a sentence with no relative word.
    held = {"", *(mark for item in window.candidates for mark in item.grouping.marks)}
    held |= {PAUSE for word in window.words[:-1] if shape(word.key) == "punctuation"}
    frames = {0: choices.frames.root} | {item.grouping.head: item.demands for item in window.candidates}
    for dependent, head, label, at in sorted(solver.atoms("candidate", 4)):
        for row in facts.rows([at], label, frames[dependent], frames[head]):
            if row.when in held:
                rows.setdefault(Arc(dependent, head, label), []).append(row)
    slots = [(arc.head, arc.label) for arc in rows] + [
        (head, label) for head in frames for label in frames[head].needed
    ]
    costs = {Arc(*arc[:3]): arc[3] for arc in window.arcs or ()}
    return ConstraintGraph(
        tuple(frames)[1:],
        {(head, label): necessity for head, label in sorted(slots) if (necessity := frames[head].necessity(label))},
        {arc: costs.get(arc, 0) for arc in rows},
        {
            arc: frozenset(row.head_label for row in listed)
            for arc, listed in rows.items()
            if all(row.head_label for row in listed)
        },
        _beyond(window.candidates, [row for listed in rows.values() for row in listed], choices),
    )


def _beyond(chosen: Sequence[Candidate], rows: list[Row], choices: Choices) -> tuple[str, ...]:
    grammar = choices.frames.grammar
    frames = [item.demands for item in chosen]
    present = {
        "coordination": any(grammar.kinds[frame.kind].joins for frame in frames),
        "a clause boundary": any("barrier" in item.grouping.analysis.marks for item in chosen),
        "a relative or paused clause": any(row.when for row in rows),
        "a modifier that reaches over a group": any(row.over for row in rows),
        "a mandatory parent": any(frame.necessity(label) == "mandatory" for frame in frames for label in frame.upward),
        "a mandatory karaka that may be shared": any(
            rule.donor == "head" and frame.necessity(rule.own) == "mandatory"
            for frame in frames
            for rule in frame.sharing
        ),
        "the grammar's own logic program": bool(grammar.programs),
    }
    return tuple(name for name, holds in present.items() if holds)
