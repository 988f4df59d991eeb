"""The one search. It finds a sentence's best reading, sound or faulty, in windows that widen.

    narrow window -> a tree -> wider round its faults -> if one stays, wider on all words -> the best

A tree's cost bounds the best, so a window that reaches as far proves it. Only an exact search always goes so far.

Many sentences take each step together. The steps depend on the sentence alone, so its batch changes no result.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import count, takewhile

from paninian_asp.core.pins import ArcPin, KarakaPin, Pin

from .answers import Found
from .clock import Clock, OutOfTimeError
from .listing import TIES, Listing, first_step
from .program import Grounded, Program
from .window import Choices, Window
from .written import WrittenChoices

_PAST_A_FAULT, _GROWTH = 100, 1.5  # a window reaches so far past a fault's price, and an exact search's grow so
_ROUND_A_FAULT = 450  # the reach of the words that a fault names
# Unless a search is exact, it gives up a window at one of these, none of which is a time.
_ARCS_A_WORD, _SPARE_ARCS, _MOST_ARCS, _CONFLICTS = 12, 150, 1200, 2500
_FORESEEN = 10  # readings; a first window with room for more would delay the best
_SHORT = 10  # words; so few are cheap to widen all at once, which proves the best reading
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
        self._clock, self._expected = Clock(self.timeout), 1
        self._dearest = max(self.choices.frames.grammar.all_prices)
        self._batch: list[Search] = [self]
        self._grounded: Grounded | None = None
        self._listing: Listing | None = None
        self._all_choices = self.choices

    def first(self, expected: int = 1) -> Found | None:
        """Settles the whole batch, when one of it is first asked. How many readings are expected changes no result."""
        if batch := self._batch:
            self._expected = min(expected, _FORESEEN)
            _settle(batch)
        return self.best

    def further(self, expected: int) -> Found | None:
        """The next reading after the best."""
        if self.first() and not self.stopped:
            with self._timed():
                return self._list().next(expected)
        return None

    def cheapest(self, number: int) -> list[Found]:
        """As many of the best readings as are found in time, apart from those that `further` hands out."""
        found = list(filter(None, [self.first()]))
        with suppress(OutOfTimeError), Clock(self.timeout).running() as clock:
            listing = found and Listing(self.choices, self.program, self.pins, clock, found[0], self.is_proved, None)
            while listing and len(found) < number and not self.stopped and (following := listing.next(number)):
                found.append(following)
        return found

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
            number, is_all = self._list().count(most)
        return number, is_all and self.is_proved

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
        return Search(self._all_choices, self.program, tuple(pins), strict, self.timeout)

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
            choices, cost = self.choices, self.best.answer.cost
            is_near = choices.costs is not None and cost == self._reach(self._dearest)
            widens = self.is_proved or (is_near and self._is_small(choices.window(cost, None)))
            self._listing = Listing(choices, self.program, self.pins, self._clock, self.best, widens, self._grounded)
            self._grounded = None
        return self._listing

    def _has_reading(self, pins: Sequence[Pin]) -> bool:
        whole = self.choices.everything(0 if self.strict else None, pins)
        return self.program.ground([whole], self._clock, pins, ranked=False).solver.any_answer() is not None

    def _next_window(self, windows: Iterator[Window]) -> Window | None:
        with self._timed():
            self._clock.check()
            return None if self.is_proved or self.stopped else next(windows, None)
        return None

    def _reach(self, price: int, growth: float = 1) -> int:
        """Room for a way round a fault of that price, but for nothing dearer than the best reading so far."""
        choices = self.choices
        reach = choices.grouping_cost + choices.induced_cost + int(growth * (price + _PAST_A_FAULT))
        return min(reach, self.best.answer.cost - choices.pinned_cost(self.pins)) if self.best else reach

    def _is_small(self, window: Window) -> bool:
        return _arcs(window) <= min(_ARCS_A_WORD * len(window.words) + _SPARE_ARCS, _MOST_ARCS)

    def _windows_of_a_model(self) -> Iterator[Window]:
        choices, faults = self.choices, 0 if self.strict else None
        if not self.exact:
            yield choices.window(choices.least_reach, None, self.pins)
        else:  # no exact result depends on its windows, so one program may serve the further readings too
            yield choices.window(choices.least_reach + first_step(choices, self._expected), faults, self.pins)
        if self.best and not self.exact:
            yield from filter(self._is_small, self._windows_round_faults())
            return
        has_reading, karakas = False, [pin for pin in self.pins if isinstance(pin, KarakaPin) and not pin.forbidden]
        if karakas:  # an arc of its own is the plainest way to be a karaka, and bounds the others
            arcs = [ArcPin(pin.word, pin.label, pin.head) for pin in karakas]
            yield choices.window(choices.least_reach + self._dearest, faults, [*self.pins, *arcs])._replace(limit=-1)
        for step in takewhile(lambda _: self.exact or not self.best, count()):
            window = choices.window(self._reach(self._dearest, _GROWTH**step), faults, self.pins)
            if karakas and self.best and _arcs(window) > _MOST_ARCS:
                return
            is_doubtful = _arcs(window) > _DOUBTFUL_ARCS_A_PAIR * len(window.words) ** 2 + _SPARE_ARCS
            if is_doubtful and not (self.best or has_reading or (has_reading := self._has_reading(self.pins))):
                self.is_proved = True
                return
            yield window

    def _windows_round_faults(self) -> Iterator[Window]:
        """Most faults of the narrowest window yield to a nearby change. One that stays is tried on all words."""
        choices, price = self.choices, self._dearest
        assert self.best
        if choices.length > _SHORT and not choices.is_in_lexicon:
            if self.best.faults and self._reach(price) > (near := choices.grouping_cost + _ROUND_A_FAULT):
                yield choices.window(near, None, around=_at_fault(self.best))
            if not self.best.faults:
                return
            price = max(choices.frames.grammar.price(rule) for rule, *_ in self.best.answer.atoms["violation"])
        yield choices.window(self._reach(price), None)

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
        if rivals := [*tied, *filter(None, [self.best])]:
            self.best = min(rivals, key=Found.order) if len(rivals) > 1 else rivals[0]
        is_inside = self.best is not None and self.best.answer.cost <= window.limit
        self.is_proved = is_finished and (window.is_whole or is_inside)

    def _is_sound_at_once(self) -> bool:
        """Whether the first window has a reading for less than any fault. Its program serves the listing too."""
        if window := self._next_window(self._windows_of_a_model()):
            self._solve_alone(window)
        return bool(
            self.best and self.is_proved and self.best.answer.cost <= min(self.choices.frames.grammar.all_prices)
        )

    def _follow(self, lenient: "Search") -> None:
        """A strict search under a model starts from the outcome of one that allows faults, and has no pins."""
        self.stopped, self.best, self.is_proved, self._grounded = lenient.stopped, None, False, None
        if lenient.best and lenient.best.faults:
            self.choices = WrittenChoices.beside(self.choices, lenient.best)
        elif not self.pins:
            self.best, self.is_proved = lenient.best, lenient.is_proved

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


def _arcs(window: Window) -> int:
    """Those that need a written row are not counted, as few of them find one."""
    return len(window.arcs or ()) - len(window.written_only)


def _at_fault(found: Found) -> set[int]:
    """The words of the groups that its violations name, by number or by the label of their arc."""
    named, atoms = set(), found.answer.atoms
    for _, word, detail in atoms["violation"]:
        details = detail if isinstance(detail, tuple) else (detail,)
        named |= {word, detail, *(own for own, head, label in atoms["arc"] if head == word and label in details)}
    return {word for item in found.chosen() if item.grouping.head in named for word in item.grouping.words}


def together(searches: list[Search]) -> None:
    """Makes them one batch."""
    for search in searches:
        search._batch = searches


def _settle(batch: list[Search]) -> None:
    strict = [own for own in batch if own.strict and own.choices.costs and (batch[1:] or not own._is_sound_at_once())]
    if lenient := {own: own.under((), strict=False) for own in strict}:
        for search, twin in lenient.items():
            twin._clock = search._clock
        _settle(list(lenient.values()))
        for search, twin in lenient.items():
            search._follow(twin)
    windows = {
        search: search._windows_of_a_model() if search.choices.costs else search._windows_of_a_written_grammar()
        for search in batch
    }
    while steps := [(search, window) for search, own in windows.items() if (window := search._next_window(own))]:
        # A window that is mostly for written rows is large but easy, and would slow the search of the others.
        for is_written in (False, True):
            _share([(search, window) for search, window in steps if bool(window.written_only) == is_written])
        windows = {search: windows[search] for search, _ in steps}
    for search in batch:
        search._batch = []


def _share(steps: list[tuple[Search, Window]]) -> None:
    shared, effort = [], 0
    for search, window in steps:
        if search.pins or window.most_faults == 0 or not search.program.can_batch(window):
            search._solve_alone(window)
            continue
        shared.append((search, window))
        # Arcs count for more where a word has many, since hard sentences slow each other down.
        if (effort := effort + _arcs(window) ** 2 // len(window.words)) > _EFFORT_A_BATCH:
            _solve(shared)
            shared, effort = [], 0
    _solve(shared)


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
