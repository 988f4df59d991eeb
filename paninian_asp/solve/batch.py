"""The best readings of many sentences from one solve. Each is the one that `Search` finds first."""

from bisect import bisect
from collections.abc import Iterator, Sequence
from functools import cached_property

from ..analysis.grouper import UNBOUNDED
from .facts import Part
from .narrow import narrowed
from .program import Program
from .search import Found
from .shares import shares_of
from .window import Choices, Window

_WIDTHS = (120, 450, 950, 1500, 2000)  # the last is for a search of its own
# No clock runs here, so a larger or harder problem is left to a search of its own.
_MOST_ARCS, _ARCS_A_PROGRAM, _MOST_TIES = 600, 3000, 16


class BestReadings:
    """Nothing is solved until a reading is asked for."""

    def __init__(self, sentences: Sequence[Choices], program: Program) -> None:
        self._program = program
        self._widths = dict.fromkeys(sentences, _WIDTHS[0])  # of the window that each is to try next

    def of(self, choices: Choices) -> Found | None:
        """None where a narrow window does not settle it."""
        return self._found.get(choices)

    def width_for(self, choices: Choices) -> int:
        """Where a search for a reading that was not settled may as well begin."""
        return self._widths.get(choices, 0)

    @cached_property
    def _found(self) -> dict[Choices, Found]:
        settled: dict[Choices, Found] = {}
        bounds: dict[Choices, int] = {}  # no best reading costs more than one that was found
        opened = {choices: self._window(choices) for choices in self._widths}
        while windows := {choices: window for choices, window in opened.items() if window}:
            for some in _programs(windows):
                for choices, found in self._solve(some):
                    if found.answer.cost <= found.window.limit:
                        settled[choices] = found
                    bounds[choices] = found.answer.cost
            waiting = (choices for choices in windows if choices not in settled)
            opened = {choices: self._wider(choices, bounds.get(choices, UNBOUNDED)) for choices in waiting}
        return settled

    def _window(self, choices: Choices) -> Window | None:
        window = narrowed(choices.window(self._widths[choices]), choices)
        return window if len(window.arcs or ()) <= _MOST_ARCS else None

    def _wider(self, choices: Choices, bound: int) -> Window | None:
        """Windows with no arcs are skipped, as a further round of solving is dear even for one sentence."""
        while (width := self._widths[choices]) < min(bound, _WIDTHS[-1]):
            # A textbook sentence's window stays small, however wide.
            is_small = choices.is_textbook and bound < UNBOUNDED
            width = self._widths[choices] = min(bound, _WIDTHS[-1 if is_small else bisect(_WIDTHS, width)])
            window = self._window(choices) if width < _WIDTHS[-1] else None
            if window is None or window.arcs:
                return window
        return None

    def _solve(self, windows: list[tuple[Choices, Window]]) -> Iterator[tuple[Choices, Found]]:
        parts, root, first_group = [], 0, 0
        for choices, window in windows:
            parts.append(Part(window, choices.words, root, first_group))
            root, first_group = root + len(choices.words) + 2, first_group + len(window.candidates)
        answers, facts = self._program.solve_batch(parts, _MOST_TIES)
        if not answers and (half := len(windows) // 2):
            yield from (*self._solve(windows[:half]), *self._solve(windows[half:]))
        for (choices, window), own in zip(windows, shares_of(answers, parts), strict=True):
            if tied := [Found(answer, window, facts) for answer in own]:
                yield choices, min(tied, key=Found.identity) if len(tied) > 1 else tied[0]


def _programs(windows: dict[Choices, Window]) -> Iterator[list[tuple[Choices, Window]]]:
    some: list[tuple[Choices, Window]] = []
    size = 0
    for choices, window in windows.items():
        if window.arcs:
            some.append((choices, window))
            size += len(window.arcs)
        if size > _ARCS_A_PROGRAM:
            yield some
            some, size = [], 0
    yield from [some] if some else []
