"""The logic program for one window: the files of asp/, the grammar's own, and the facts."""

import re
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path

from ..analysis.frames import FrameBuilder
from ..analysis.words import Word
from ..errors import GrammarError, InputError
from ..formats.source import read_lines
from ..pins import Pin
from ..resources import ASP
from .clock import Clock
from .engine import Optima, Problem, Solver, check_program, solve_here
from .facts import Facts, FactWriter, Part, grammar_facts
from .window import Window

# Grounding a rule takes time even if no fact meets it, so these are read only when facts call for them.
_ON_DEMAND = ("whole_graph", "coordination", "gapping", "sharing", "senses", "pins", "written_first")
_ALWAYS = ("inputs", "groups", "candidates", "stage_one", "stage_two", "agreement")
_COMMENT = re.compile("%.*")
# Grounding more than this many arcs, or this many groups' whole graph, may outlast a time limit.
_MANY_ARCS, _MANY_GROUPS = 3000, 30
_FEW_ARCS, _FEW_ARCS_A_PART, _HARD_ARCS = 100, 25, 400


@cache
def rules_of(name: str) -> str:
    return (ASP / f"{name}.lp").read_text("utf-8")


class Program:
    def __init__(self, frames: FrameBuilder) -> None:
        grammar = frames.grammar
        self._writer = FactWriter(frames)
        self._declared = grammar_facts(grammar)
        self._own = "".join(map(_own_program, grammar.programs))
        self._weighs_order = bool(grammar.weight("order") or grammar.weight("distance"))
        self._stripped: dict[tuple[str, ...], str] = {}
        self.batch_solver: Callable[[Problem], Optima] = solve_here

    def _files(self, facts: Facts, relaxed: bool, ranked: bool, batch: bool = False) -> tuple[str, ...]:
        optional = [name for name in _ON_DEMAND if name in facts.topics]
        ranking = ["preferences", *["word_order"] * self._weighs_order, "ranking"] if ranked else []
        ending = ["batch"] if batch else ["relaxed" if relaxed else "strict", "output"]
        return (*_ALWAYS, *optional, *ranking, *ending)

    def ground(
        self, window: Window, words: list[Word], pins: Sequence[Pin], clock: Clock, relaxed: bool, ranked: bool = True
    ) -> tuple[Solver, Facts]:
        facts = self._writer.facts([Part(window, words)], pins, clock, relaxed, lemmas=bool(self._own))
        large = len(window.candidates) > _MANY_GROUPS if window.arcs is None else facts.arcs > _MANY_ARCS
        by_cores = relaxed or window.arcs is None or facts.arcs > _FEW_ARCS
        rules = self._rules(self._files(facts, relaxed, ranked))
        hard = large or facts.arcs > _HARD_ARCS
        return Solver(rules, facts.text, clock, large or bool(self._own), by_cores, hard), facts

    def solve_batch(self, parts: Sequence[Part], most: int) -> tuple[list[str], Facts]:
        """All the cheapest answers for many sentences at once, as text; none if there are more than `most`."""
        facts = self._writer.facts(parts, (), Clock(None), relaxed=False, lemmas=False)
        rules = self._rules(self._files(facts, relaxed=False, ranked=True, batch=True))
        problem = Problem(rules, facts.text, most, is_wide=facts.arcs > _FEW_ARCS_A_PART * len(parts))
        return self.batch_solver(problem).answers(), facts

    def _rules(self, files: tuple[str, ...]) -> str:
        if files not in self._stripped:
            self._stripped[files] = self._declared + _COMMENT.sub("", "".join(map(rules_of, files))) + self._own
        return self._stripped[files]

    def text(self, window: Window, words: list[Word], pins: Sequence[Pin], relaxed: bool, ranked: bool) -> str:
        """The whole program, with its comments, for plain clingo."""
        facts = self._writer.facts([Part(window, words)], pins, Clock(None), relaxed, lemmas=True)
        rules = [f"\n%%%% {name}.lp\n{rules_of(name)}" for name in self._files(facts, relaxed, ranked)]
        return "".join(["%%%% facts\n", self._declared, facts.text, *rules, self._own])


def _own_program(path: Path) -> str:
    try:
        text = "".join(line.text + "\n" for line in read_lines(path))
    except InputError as error:
        raise GrammarError(error.cause, error.place) from None
    check_program(path, text)
    return f"\n{text}#program base.\n"
