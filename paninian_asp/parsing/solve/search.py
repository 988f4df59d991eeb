"""The one search. It finds a sentence's best reading, sound or faulty, in windows that widen until it is proved.

    narrow window -> a tree, whose cost bounds the best -> a window as wide as that cost -> the best, proved

Many sentences take each step together. The steps depend on the sentence alone, so its batch changes no result.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import count

from paninian_asp.core.pins import Pin

from .answers import Found
from .clock import Clock, OutOfTimeError
from .listing import TIES, Listing
from .program import Grounded, Program
from .window import LEAST_REACH, Choices, Window

_PAST_A_FAULT, _GROWTH = 100, 1.5  # the second window reaches so far past a fault's price, and later ones grow so
# Unless a search is exact, it gives up the proof after the second window or at one of these, none of which is a time.
_ARCS_A_WORD, _SPARE_ARCS, _CONFLICTS = 12, 150, 2500
_LONG = 60  # words; without a model, a longer sentence's whole graph is too large to rank
_EFFORT_A_BATCH = 1500
_TIES_A_BATCH, _CONFLICTS_A_BATCH = 16, 1000  # a batch that takes more is halved
_DOUBTFUL_ARCS_A_PAIR = 2  # before so large a window is searched for a first reading, ask whether any exists


@dataclass(eq=False)
class Search:
    """One sentence under its pins. `strict` forbids faults, and `exact` gives up no proof."""

    choices: Choices
    program: Program
    pins: tuple[Pin, ...] = ()
    strict: bool = False
    timeout: float | None = None
    exact: bool = False
    best: Found | None = field(default=None, init=False)
    is_proved: bool = field(default=False, init=False)  # that no reading is better; without one, that none exists
    stopped: str = field(default="", init=False)  # the cause, if the search was cut short

    def __post_init__(self) -> None:
        self.exact = self.exact or self.strict or bool(self.pins)
        self._clock = Clock(self.timeout)
        self._batch: list[Search] = [self]
        self._grounded: Grounded | None = None
        self._listing: Listing | None = None

    def first(self) -> Found | None:
        """Settles the whole batch, when one of it is first asked."""
        if batch := self._batch:
            _settle(batch)
        return self.best

    def further(self, expected: int) -> Found | None:
        """The next reading after the best. How many are expected in all changes no result."""
        if self.first() and not self.stopped:
            with self._timed():
                return self._list().next(expected)
        return None

    def is_exhausted(self) -> bool:
        """Whether it is proved that the readings given so far are all."""
        if self.first() is None or self.stopped or not self.is_proved:
            return self.is_proved and not self.stopped
        with self._timed(is_fatal=False):
            return self._list().is_exhausted()
        return False

    def count(self, most: int) -> tuple[int, bool]:
        """The readings, counted in no order up to `most`, and whether that is all of them."""
        if self.first() is None or self.stopped:
            return self._listing.given if self._listing else int(self.best is not None), self.is_exhausted()
        with self._clock.running():
            return self._list().count(most)

    @cached_property
    def culprits(self) -> list[Pin]:
        """For a search with no reading, a minimal set of pins that leaves none; empty if time runs out."""
        with self._timed(is_fatal=False):
            culprits = list(self.pins)
            for pin in self.pins:
                if not self._has_reading(rest := [other for other in culprits if other is not pin]):
                    culprits = rest
            return culprits
        return []

    def under(self, pins: Sequence[Pin], strict: bool) -> "Search":
        """The same sentence, not analysed again, with a fresh clock."""
        return Search(self.choices, self.program, tuple(pins), strict, self.timeout)

    def exactly(self) -> "Search":
        """This search or, if it gave up its proof, one that does not."""
        gave_up = self.first() and not (self.is_proved or self.exact or self.stopped)
        return replace(self, exact=True) if gave_up else self

    @contextmanager
    def _timed(self, is_fatal: bool = True) -> Iterator[None]:
        try:
            with self._clock.running():
                yield
        except OutOfTimeError as stop:
            if is_fatal:
                self.stopped = str(stop) or f"the search stopped at the time limit of {self.timeout:g} s"

    def _list(self) -> Listing:
        assert self.best
        if self._listing is None:
            sentence = self.choices, self.program, self.pins, self._clock
            self._listing, self._grounded = Listing(*sentence, self.best, self.is_proved, self._grounded), None
        return self._listing

    def _has_reading(self, pins: Sequence[Pin]) -> bool:
        whole = self.choices.everything(0 if self.strict else None, pins)
        return self.program.ground([whole], self._clock, pins, ranked=False).solver.any_answer() is not None

    def _next_window(self, windows: Iterator[Window]) -> Window | None:
        with self._timed():
            self._clock.check()
            return None if self.is_proved or self.stopped else next(windows, None)
        return None

    def _windows_of_a_model(self) -> Iterator[Window]:
        choices, has_reading = self.choices, False
        floor, words = choices.pinned_cost(self.pins), len(choices.words)
        for step in count():
            if step > 1 and self.best and not self.exact:
                return
            widest = int(_GROWTH ** (step - 1) * (max(choices.frames.grammar.all_prices) + _PAST_A_FAULT))
            reach = choices.grouping_cost + (widest + choices.induced_cost if step else LEAST_REACH)
            reach = min(reach, self.best.answer.cost - floor) if self.best else reach
            # A strict window may hold no tree, which would spoil a batch. So the first step is that of any search.
            is_shared = len(self._batch) > 1 and not step
            window = choices.window(reach, 0 if self.strict and not is_shared else None, self.pins)
            arcs = len(window.arcs or ()) - len(window.written_only)
            if self.best and not self.exact and arcs > _ARCS_A_WORD * words + _SPARE_ARCS:
                return
            is_doubtful = not (self.best or has_reading) and arcs > _DOUBTFUL_ARCS_A_PAIR * words**2 + _SPARE_ARCS
            if is_doubtful and not (has_reading := self._has_reading(self.pins)):
                self.is_proved = True
                return
            yield window

    def _windows_of_a_written_grammar(self) -> Iterator[Window]:
        """The sound readings come first, as no faulty one costs less than the least price."""
        choices, grammar = self.choices, self.choices.frames.grammar
        is_long = choices.length > _LONG
        if choices.length > _LONG // 2 and not (self.strict or self.pins):
            yield choices.nearest()
        if self.exact or not (is_long and self.best):
            sound = choices.everything(0, self.pins)
            yield sound if self.strict else sound._replace(limit=min(grammar.all_prices) - 1)
            yield from [] if self.strict else [choices.everything(None, self.pins)]

    def _take(self, window: Window, tied: Sequence[Found], is_finished: bool) -> None:
        """The outcome of one step."""
        if self.strict and window.most_faults != 0:
            tied = [found for found in tied if not found.faults]
            is_finished = is_finished and bool(tied)
        if rivals := [*tied, *filter(None, [self.best])]:
            self.best = min(rivals, key=Found.order) if len(rivals) > 1 else rivals[0]
        is_inside = self.best is not None and self.best.answer.cost <= window.limit
        self.is_proved = is_finished and (window.is_whole or is_inside)

    def _solve_alone(self, window: Window) -> None:
        with self._timed():
            self._grounded = None  # frees the narrower program first
            grounded = self.program.ground([window], self._clock, self.pins)
            answers, is_finished = grounded.solver.optima(TIES, None if self.exact else _CONFLICTS, True)
            if not (answers or is_finished or self.best):
                answers = grounded.solver.within(None, 1)
            self._take(window, list(map(grounded.settled, answers)), is_finished)
            self._grounded = grounded if window.most_faults == 0 else None
            if not is_finished:
                self._clock.check()


def together(searches: list[Search]) -> None:
    """Makes them one batch."""
    for search in searches:
        search._batch = searches


def _settle(batch: list[Search]) -> None:
    windows = {
        search: search._windows_of_a_model() if search.choices.costs else search._windows_of_a_written_grammar()
        for search in batch
    }
    while steps := [(search, window) for search, own in windows.items() if (window := search._next_window(own))]:
        shared, effort = [], 0
        for search, window in steps:
            if search.pins or window.most_faults == 0 or not search.program.can_batch(window):
                search._solve_alone(window)
                continue
            shared.append((search, window))
            # Arcs count for more where a word has many, since hard sentences slow each other down.
            if (effort := effort + len(window.arcs or ()) ** 2 // len(window.words)) > _EFFORT_A_BATCH:
                _solve(shared)
                shared, effort = [], 0
        _solve(shared)
        windows = {search: windows[search] for search, _ in steps}
    for search in batch:
        search._batch = []


def _solve(steps: list[tuple[Search, Window]]) -> None:
    if len(steps) < 2:
        for search, window in steps:
            search._solve_alone(window)
        return
    first, is_finished = steps[0][0], False
    with suppress(OutOfTimeError), Clock(first.timeout).running() as clock:
        grounded = first.program.ground([window for _, window in steps], clock)
        answers, is_finished = grounded.solver.optima(_TIES_A_BATCH + 1, _CONFLICTS_A_BATCH)
    if is_finished and 0 < len(answers) <= _TIES_A_BATCH:
        for (search, window), *tied in zip(steps, *map(grounded.found, answers), strict=True):
            search._take(window, tied, is_finished=True)
    else:
        _solve(steps[: len(steps) // 2])
        _solve(steps[len(steps) // 2 :])
