"""Exact ranked enumeration: readings in order of cost, from a window that widens as they run out."""

import itertools
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from ..analysis.frames import Demands
from ..analysis.grouper import UNBOUNDED
from ..grammar.model import Row
from ..pins import Pin
from .clock import Clock, OutOfTimeError
from .engine import Answer, Solver
from .facts import Facts
from .narrow import narrowed
from .program import Program
from .window import Candidate, Choices, Window

_FIRST_WIDTH = 350
# A window with this many arcs for each pair of words is about as much work as the whole graph. Before grounding
# one in search of a first reading, it pays to ask whether any exists.
_DOUBTFUL_ARCS_A_PAIR = 6
# Up to this many readings of one cost are sorted; more come in the solver's own fixed order.
_SORTED_TIES = 300
_LEAST_STEP = 30

Identity = tuple[tuple[tuple[int, int, str], ...], tuple[tuple[int, ...], ...]]


class Found(NamedTuple):
    """An answer set, with what its numbers stand for."""

    answer: Answer
    window: Window
    facts: Facts

    def chosen(self) -> list[Candidate]:
        candidates = (self.window.candidates[at] for (at,) in self.answer.atoms["chosen"])
        return sorted(candidates, key=lambda candidate: candidate.grouping.head)

    def licences(self, root: Demands) -> dict[int, list[Row]]:
        """The rows that license each word's arc."""
        frames = {0: root} | {item.grouping.head: item.demands for item in self.chosen()}
        ids: dict[int, list[int]] = {}
        for row, word in self.answer.atoms["licenses"]:
            ids.setdefault(word, []).append(row)
        return {
            word: rows
            for word, head, label in self.answer.atoms["arc"]
            if (rows := self.facts.rows(ids.get(word, ()), label, frames[word], frames[head]))
        }

    def identity(self) -> Identity:
        return tuple(sorted(self.answer.atoms["arc"])), tuple(item.grouping.words for item in self.chosen())


class _Grounded:
    def __init__(self, window: Window, solver: Solver, facts: Facts) -> None:
        self.window, self.solver, self.facts = window, solver, facts

    def found(self, answer: Answer) -> Found:
        return Found(answer, self.window, self.facts)

    @cached_property
    def variants(self) -> set[tuple[tuple[int, ...], int]]:
        """The groups that have several analyses or frames."""
        counts = Counter(item.grouping[:2] for item in self.window.candidates)
        return {group for group, count in counts.items() if count > 1}

    def cheapest(self, found: Found) -> Found:
        """The same reading under its cheapest analyses."""
        groups = {item.grouping[:2] for item in found.chosen()}
        if self.variants.isdisjoint(groups):
            return found
        holding = [("arc", arc, True) for arc in found.answer.atoms["arc"]]
        others = [at for at, item in enumerate(self.window.candidates) if item.grouping[:2] not in groups]
        return self.found(self.solver.optimum([*holding, *(("chosen", (at,), False) for at in others)]) or found.answer)


class Search:
    """The strict or the relaxed readings of one sentence. Its methods raise OutOfTimeError."""

    def __init__(self, choices: Choices, program: Program, pins: Sequence[Pin], clock: Clock, relaxed: bool) -> None:
        self._choices, self._program, self._pins, self._clock, self._relaxed = choices, program, pins, clock, relaxed
        self._floor = choices.pinned_cost(pins)
        self._seen: set[Identity] = set()
        self._broken: tuple[int, ...] = ()  # in a relaxed search, the fewest violations
        self._current: _Grounded | None = None
        self.best_so_far: Found | None = None

    def _ground(self, window: Window, ranked: bool = True) -> _Grounded:
        program = self._program
        return _Grounded(
            window, *program.ground(window, self._choices.words, self._pins, self._clock, self._relaxed, ranked)
        )

    def _move_to(self, window: Window) -> _Grounded:
        self._current = None  # frees the narrower program first
        self._current = self._ground(window)
        return self._current

    def witness(self) -> Found | None:
        """Any reading at all, from the whole graph; in a relaxed search, one that breaks the fewest rules."""
        whole = self._ground(self._choices.everything(self._relaxed, self._pins), ranked=False)
        answer = self._optimum(whole) if self._relaxed else whole.solver.any_answer()
        return whole.found(answer) if answer else None

    def guess(self) -> None:
        """Set `best_so_far` from the narrowest window that has a reading, though a wider one may have a better."""
        for width in itertools.count(_FIRST_WIDTH, _FIRST_WIDTH):
            window = self._choices.window(width, self._relaxed, self._pins)
            if window.is_whole or (window.candidates and self._optimum(self._move_to(window))):
                return

    def exists(self) -> bool:
        whole = self._ground(self._choices.everything(self._relaxed, self._pins), ranked=False)
        return whole.solver.any_answer() is not None

    def _optimum(self, grounded: _Grounded) -> Answer | None:
        answer = None
        try:
            answer = grounded.solver.optimum()
        except OutOfTimeError:
            answer = grounded.solver.latest
            raise
        finally:
            earlier = self.best_so_far
            is_priced = answer and len(answer.costs) == 1 + self._relaxed
            if answer and is_priced and (earlier is None or answer.costs < earlier.answer.costs):
                self.best_so_far = grounded.found(answer)
        return answer

    def _cheapest_cost(self, spread: int, width: int) -> int | None:
        # Where no strict reading exists, one violation is the fewest until the whole graph says otherwise.
        fewest, settled = (1,) * self._relaxed, False
        width, missed = max(_FIRST_WIDTH, spread + _FIRST_WIDTH // 2, width), False
        doubtful = _DOUBTFUL_ARCS_A_PAIR * len(self._choices.words) ** 2
        while True:
            window = self._choices.window(width, self._relaxed, self._pins)
            window = window if self._relaxed or self._pins else narrowed(window, self._choices)
            if missed and not settled and (window.is_whole or len(window.arcs or ()) > doubtful):
                witness, settled = self.witness(), True
                if witness is None:
                    return None
                if self._relaxed and witness.answer.costs[:1] > fewest:
                    fewest, width = witness.answer.costs[:1], _FIRST_WIDTH
                    continue
            best = self._optimum(self._move_to(window)) if window.candidates else None
            if best and (window.is_whole or best.costs[:-1] <= fewest):
                if best.cost <= window.limit:
                    self._broken = best.costs[:-1]
                    return best.cost
                width, settled = min(best.cost - self._floor + spread, 3 * width), True
            elif window.is_whole:
                return None
            else:
                missed, width = True, width + max(_FIRST_WIDTH, width // 3)

    def readings(self, expected: int = 1, width: int = 0) -> Iterator[Found]:
        """All readings, best first. How many are expected, and a first width, change no result."""
        spread = self._spread(expected)
        least = self._cheapest_cost(spread, width)
        if least is None:
            return
        done, bound, step = least - 1, least + spread, _LEAST_STEP
        while True:
            assert self._current
            grounded = self._current
            if done < grounded.window.limit - _LEAST_STEP:
                bound = min(bound, grounded.window.limit)  # use up a window before paying for a wider one
            if bound > grounded.window.limit:
                grounded = self._move_to(self._choices.window(bound - self._floor + step, self._relaxed, self._pins))
            is_level = bound == done + 1
            most = len(self._seen) + (
                max(_SORTED_TIES, len(self._seen)) if is_level else 60 + 4 * max(expected, len(self._seen))
            )
            answers = grounded.solver.within((*self._broken, bound), most)
            if len(answers) == most and not is_level:
                step = max(1, (bound - done) // 2) if bound < UNBOUNDED else step
                bound = done + step
                continue
            before = len(self._seen)
            yield from self._new(grounded, answers, done, in_order=len(answers) < most)
            if len(answers) == most:
                continue
            if bound >= UNBOUNDED:
                return
            is_thin = len(self._seen) - before <= before // 4 + 1
            done, step = bound, 2 * step if is_thin else max(step // 2, (bound - least) // 4, 1)
            bound = UNBOUNDED if is_thin and grounded.window.is_whole else done + step

    def _spread(self, expected: int) -> int:
        costs = self._choices.costs
        return costs.width_for(3 * expected, self._choices.likely_heads()) if costs and expected > 1 else 0

    def _new(self, grounded: _Grounded, answers: list[Answer], done: int, in_order: bool) -> Iterator[Found]:
        found = [grounded.found(answer) for answer in answers if answer.cost > done]
        if grounded.variants:
            unseen = (item for item in found if item.identity() not in self._seen)
            found = [item if item.answer.cost == done + 1 else grounded.cheapest(item) for item in unseen]
        found.sort(key=lambda item: item.answer.cost)
        for _, level in itertools.groupby(found, lambda item: item.answer.cost):
            tied = {item.identity(): item for item in level}
            for identity in sorted(tied) if in_order else tied:
                if identity not in self._seen:
                    self._seen.add(identity)
                    yield tied[identity]

    def is_exhausted(self) -> bool:
        """Whether the readings given so far are all, where the whole graph is at hand to tell."""
        if self._current is None or not self._current.window.is_whole:
            return False
        given = len(self._seen)
        return len(self._current.solver.within((*self._broken, UNBOUNDED), given + 1)) == given

    def count(self, most: int) -> tuple[int, bool]:
        """Readings counted in no order, in ever wider windows, and whether the count is exact."""
        assert self._current
        grounded, number = self._current, 0
        try:
            while True:
                number = len(grounded.solver.within((*self._broken, UNBOUNDED), most))
                if number == most or grounded.window.is_whole:
                    return number, number < most
                grounded = self._ground(
                    self._choices.window(3 * (grounded.window.limit - self._floor), self._relaxed, self._pins)
                )
        except OutOfTimeError:
            return number, False
