"""The readings after the best, in order of cost. They break no more rules than it does.

All those up to some cost are listed and sorted, and the cost is raised when more are asked for.
"""

from collections import Counter, deque
from collections.abc import Sequence

from paninian_asp.core.pins import Pin
from paninian_asp.parsing.analysis.grouper import UNBOUNDED

from .answers import Found
from .clock import Clock, OutOfTimeError
from .engine import Answer
from .program import Grounded, Program
from .window import Choices, Window

TIES = 300  # up to so many readings of one cost are sorted; more come in the solver's own fixed order
_LEAST_STEP = 30


def first_step(choices: Choices, expected: int) -> int:
    """A guess at how much more than the best so many readings cost."""
    return choices.costs.width_for(3 * expected, choices.likely_heads()) if choices.costs and expected > 1 else 0


class Listing:
    """Unless it `widens`, it keeps to the best reading's window. Its methods raise OutOfTimeError.

    A reading that is cheaper than an unproved best is passed over, so that costs never fall.
    """

    def __init__(
        self,
        choices: Choices,
        program: Program,
        pins: Sequence[Pin],
        clock: Clock,
        best: Found,
        widens: bool,
        at_hand: Grounded | None,
    ) -> None:
        self._choices, self._program, self._pins, self._clock = choices, program, pins, clock
        self._best, self._widens = best, widens
        self._grounded = at_hand if widens and not best.faults else None
        self._seen, self._waiting = {best.identity()}, deque[Found]()
        self._done, self._step = best.answer.cost - 1, 0  # every reading up to that cost is seen
        self.given = 1

    def next(self, expected: int) -> Found | None:
        while not self._waiting and self._done < UNBOUNDED:
            self._advance(expected)
        self.given += bool(self._waiting)
        return self._waiting.popleft() if self._waiting else None

    def is_exhausted(self) -> bool:
        """Told only where the whole graph is at hand, or is small."""
        if self._waiting or self._done >= UNBOUNDED:
            return not self._waiting
        if self._choices.costs and not (self._grounded and self._limit(self._grounded) >= UNBOUNDED):
            return False
        return self.count(len(self._seen) + 1)[1]

    def count(self, most: int) -> tuple[int, bool]:
        """In ever wider windows; one that is cut short gives the number so far."""
        number = len(self._seen)
        try:
            grounded = self._reaching(self._best.answer.cost)
            while (number := len(grounded.solver.within(None, most))) < most and self._limit(grounded) < UNBOUNDED:
                grounded = self._ground(2 * self._limit(grounded) + 300)
        except OutOfTimeError:
            return number, False
        return number, number < most and self._widens

    def _limit(self, grounded: Grounded) -> int:
        return grounded.facts.parts[0].window.limit if self._widens and self._choices.costs else UNBOUNDED

    def _window(self, cost: int) -> Window:
        if not self._widens:
            return self._best.window._replace(most_faults=self._best.faults)
        return self._choices.window(cost - self._choices.pinned_cost(self._pins), self._best.faults, self._pins)

    def _ground(self, cost: int) -> Grounded:
        return self._program.ground([self._window(cost)], self._clock, self._pins)

    def _reaching(self, cost: int, spare: int = 0) -> Grounded:
        if self._grounded is None or self._limit(self._grounded) < cost:
            self._grounded = None  # frees the narrower program first
            self._grounded = self._ground(cost + spare)
        return self._grounded

    def _advance(self, expected: int) -> None:
        done, seen = self._done, len(self._seen)
        self._step = self._step or max(first_step(self._choices, expected), _LEAST_STEP)
        bound = min(UNBOUNDED, done + self._step)
        if self._grounded and done + self._step // 2 < self._limit(self._grounded):
            bound = min(bound, self._limit(self._grounded))  # use up a window before paying for a wider one
        grounded, is_level = self._reaching(bound, spare=_LEAST_STEP + self._step // 4), bound == done + 1
        most = seen + (max(TIES, seen) if is_level else 60 + 4 * max(expected, seen))
        answers = grounded.solver.within(bound if bound < UNBOUNDED else None, most)
        if len(answers) == most and not is_level:
            self._step = max(1, (bound - done) // 2 if bound < UNBOUNDED else done - self._best.answer.cost)
            return
        self._add(grounded, answers, in_order=len(answers) < most)
        if len(answers) < most:
            is_thin, span = len(self._seen) - seen <= seen // 4 + 1, bound - self._best.answer.cost
            self._done, self._step = bound, 2 * self._step if is_thin else max(self._step // 2, span // 4, 1)
            if is_thin and self._limit(grounded) >= UNBOUNDED:
                self._step = UNBOUNDED

    def _add(self, grounded: Grounded, answers: list[Answer], in_order: bool) -> None:
        unseen = (answer for answer in answers if not self._best.answer.cost <= answer.cost <= self._done)
        found = (item for answer in unseen for item in grounded.found(answer))
        new = {identity: item for item in found if (identity := item.identity()) not in self._seen}
        candidates = grounded.facts.parts[0].window.candidates
        variants = {group for group, count in Counter(item.grouping[:2] for item in candidates).items() if count > 1}
        priced = [self._cheapest(grounded, item, variants) for item in new.values()]
        self._seen.update(new)
        self._waiting += sorted(
            (item for item in priced if item.answer.cost >= self._best.answer.cost),
            key=Found.order if in_order else lambda item: item.answer.cost,
        )

    def _cheapest(self, grounded: Grounded, found: Found, variants: set[tuple[tuple[int, ...], int]]) -> Found:
        """The same reading under its cheapest analyses."""
        groups = {item.grouping[:2] for item in found.chosen()}
        if found.answer.cost == self._done + 1 or variants.isdisjoint(groups):
            return found
        holding = [(name, arc, True) for name in ("arc", "picked") for arc in found.answer.atoms[name]]
        others = [at for at, item in enumerate(found.window.candidates) if item.grouping[:2] not in groups]
        answer = grounded.solver.optimum([*holding, *(("chosen", (at,), False) for at in others)])
        return found._replace(answer=answer or found.answer)
