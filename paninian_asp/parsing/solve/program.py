"""The logic program for a batch of windows: the files of asp/, the grammar's own, and the facts."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from typing import NamedTuple, cast

from paninian_asp.core.errors import GrammarError
from paninian_asp.core.pins import Pin
from paninian_asp.core.resources import ASP
from paninian_asp.parsing.analysis.frames import FrameBuilder
from paninian_asp.parsing.analysis.morphology import Morphology

from .answers import Found, found_in
from .clock import Clock, OutOfTimeError
from .engine import Answer, ProgramError, Solver
from .facts import Facts, FactWriter, grammar_facts
from .guard import GuardedSolver
from .own_rules import OwnRules
from .window import Window

_ALWAYS = ("inputs", "batch", "groups", "candidates", "stage_one", "stage_two", "agreement", "propositions")
_FOR_PROPOSITIONS = ("inputs", "batch", "groups", "candidates", "propositions")
_SEEN_THROUGH = ("coordination", "sharing", "control")
_COMMENT = re.compile("%.*")
# Grounding more than this many arcs, or this many groups' whole graph, may outlast a time limit.
_MANY_ARCS, _MANY_GROUPS = 6000, 60
_HARD_ARCS = 400


@cache
def rules_of(name: str) -> str:
    """A file of reasons/ may have the name of the rules that it explains, and is asked for with its folder."""
    return min(ASP.rglob(f"{name}.lp"), key=lambda path: path.parent.name == "reasons").read_text("utf-8")


class Rules(NamedTuple):
    """Files of asp/ that take the place of output.lp, and what writes the further facts that they read."""

    files: tuple[str, ...]
    facts: Callable[[Facts], str] = lambda _: ""
    is_guarded: bool = False  # the facts hold some grammar's own rules


class Grounded(NamedTuple):
    solver: Solver
    facts: Facts

    def found(self, answer: Answer) -> list[Found]:
        """Each sentence's part of an answer."""
        return found_in(answer, self.facts)

    def settled(self, answer: Answer) -> Found:
        """For one sentence. Where a group may be of two kinds at no cost, the solver's choice is chance.

        With no model to weigh them, the later is taken, so that a saved tree comes back with the same groups.
        """
        (found,) = self.found(answer)
        for at, (rival, *_) in enumerate(found.window.candidates) if found.window.arcs is None else ():
            groups = [(own, found.window.candidates[own].grouping) for (own,) in found.answer.atoms["chosen"]]
            if any(own < at and group[:2] == rival[:2] and group.kind != rival.kind for own, group in groups):
                holding = [("chosen", (at,), True), *(("arc", arc, True) for arc in answer.atoms["arc"])]
                with suppress(OutOfTimeError):
                    if tied := self.solver.optimum(holding):
                        found = min(*self.found(tied), found, key=Found.order)
        return found


class Program:
    def __init__(self, frames: FrameBuilder, morphology: Morphology) -> None:
        grammar = frames.grammar
        self.own_rules = OwnRules(grammar.programs)
        self.own_rules.allow_undefined()
        self._writer = FactWriter(frames, morphology, in_full=bool(self.own_rules.text))
        self.profiler = self._writer.agreement.profiler
        self._declared = grammar_facts(grammar)
        self._weighs_order = bool(grammar.weight("order") or grammar.weight("distance"))
        self._stripped: dict[tuple[str, ...], str] = {}

    def can_batch(self, window: Window) -> bool:
        """A grammar's own rules may speak of a whole sentence, and the whole graph pairs every two words."""
        return window.arcs is not None and not self.own_rules.text

    def ground(
        self,
        windows: Sequence[Window],
        clock: Clock,
        pins: Sequence[Pin] = (),
        ranked: bool = True,
        rules: Rules | None = None,
    ) -> Grounded:
        """Unless it is `ranked`, only faults have a cost. The windows of a batch allow equally many."""
        text, facts = self.written(windows, clock, pins, ranked, rules)
        arcs = max(len(window.arcs or ()) for window in windows)
        is_large = arcs > _MANY_ARCS or (windows[0].arcs is None and len(windows[0].candidates) > _MANY_GROUPS)
        make = GuardedSolver if is_large or self.own_rules.text or (rules and rules.is_guarded) else Solver
        solver = cast(Solver, make(text, facts.text, clock, is_large or arcs > _HARD_ARCS))
        if self.own_rules.text:
            try:
                self.own_rules.check_penalties(solver.atoms("penalty", 3))
            except ProgramError as error:
                raise GrammarError(f"the grammar's own rules clash with the parser's: {error}") from None
        return Grounded(solver, facts)

    def written(
        self,
        windows: Sequence[Window],
        clock: Clock,
        pins: Sequence[Pin] = (),
        ranked: bool = True,
        rules: Rules | None = None,
    ) -> tuple[str, Facts]:
        """The rules, without their comments, and the facts."""
        facts = self._writer.facts(windows, pins, clock)
        files = self._files(facts, ranked)
        if rules:
            facts = facts._replace(text=facts.text + rules.facts(facts))
            files = (*files[: files.index("output")], *rules.files)
        files += ("released",) * bool(self.own_rules.text)
        if files not in self._stripped:
            self._stripped[files] = (
                self._declared + _COMMENT.sub("", "".join(map(rules_of, files))) + self.own_rules.text
            )
        return self._stripped[files], facts

    def text(self, window: Window, pins: Sequence[Pin], ranked: bool) -> str:
        """The whole program, with its comments, for plain clingo."""
        facts = self._writer.facts([window], pins, Clock(None), in_full=True)
        rules = [f"\n%%%% {name}.lp\n{rules_of(name)}" for name in (*self._files(facts, ranked), "released")]
        return "".join(["%%%% facts\n", self._declared, facts.text, *rules, self.own_rules.text])

    def _files(self, facts: Facts, ranked: bool) -> tuple[str, ...]:
        """Grounding a rule takes time even if no fact meets it, so some are read only when facts call for them."""
        if not facts.parts[0].window.has_rows:
            return (*_FOR_PROPOSITIONS, *(name for name in facts.topics if name in _SEEN_THROUGH), "output")
        faults = "strict" if facts.parts[0].window.most_faults == 0 else "relaxed"
        ranking = ["preferences", *["word_order"] * self._weighs_order, "ranking"] * ranked
        return (*_ALWAYS, *facts.topics, faults, *ranking, "output", *["costs_by_word"] * (len(facts.parts) > 1))
