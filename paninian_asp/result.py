"""What became of one sentence. Readings are found as they are asked for."""

import weakref
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import count, islice
from typing import Any, Literal

from .analysis.grouper import UNBOUNDED
from .errors import InputError
from .grammar.model import Grammar
from .pins import Pin
from .reading import Reading
from .sentence import NULL, Sentence
from .solve.batch import BestReadings
from .solve.clock import Clock, OutOfTimeError
from .solve.decode import decode
from .solve.graph import ConstraintGraph, constraint_graph, fixed_window
from .solve.program import Program
from .solve.search import Found, Search
from .solve.window import Choices

Status = Literal["ok", "relaxed", "no_parse", "timeout", "error"]
_STAND_IN_SECONDS, _STAND_IN_SHARE = 0.5, 0.25  # of the time limit, whichever is less
_VIOLATION_COST = 2500  # as much as the model charges for its least likely choice


class Result:
    """Made by `Parser.parse`. Iterating over it gives its readings, best first."""

    def __init__(
        self,
        sentence: Sentence,
        grammar: Grammar,
        problem: tuple[Choices, Program] | str,
        pins: Sequence[Pin] = (),
        strict: bool = False,
        timeout: float | None = None,
        batch: BestReadings | None = None,
    ) -> None:
        self.sentence = sentence
        self._grammar, self._pins, self._strict, self._timeout = grammar, tuple(pins), strict, timeout
        self._batch = batch
        self._problem = None if isinstance(problem, str) else problem
        self._message = problem if isinstance(problem, str) else ""
        self._status: Status = "ok" if self._problem else "error"
        self._clock = Clock(timeout)
        self._found: list[Reading] = []
        self._first: Found | None = None  # the best reading, with the frames behind it
        self._search: Search | None = None
        self._stream: Iterator[Found] | None = None
        self._ended = self._problem is None

    @property
    def text(self) -> str:
        return self.sentence.text

    @property
    def words(self) -> list[str]:
        """The words as typed; the first has id 1."""
        return [token.form for token in self.sentence.tokens]

    @property
    def readings(self) -> Iterator[Reading]:
        for at in count():
            self._reach(at + 1)
            if at >= len(self._found):
                return
            yield self._found[at]

    def __iter__(self) -> Iterator[Reading]:
        return self.readings

    def top(self, number: int | None) -> list[Reading]:
        """The best `number` readings; with None, all that are found in time."""
        self._reach(number or 1)
        return list(islice(self.readings, number))

    @property
    def best(self) -> Reading | None:
        return next(self.readings, None)

    @property
    def status(self) -> Status:
        self._reach(1)
        return self._status

    @property
    def message(self) -> str:
        """The cause of an error, of a timeout, or of there being no reading."""
        self._reach(1)
        return self._message

    @property
    def complete(self) -> bool:
        """True only when no reading exists beyond those that have been asked for."""
        self._reach(1)
        if not self._ended and self._search:
            try:
                with self._clock.running():
                    self._ended = self._search.is_exhausted()
            except OutOfTimeError:
                return False
        return self._ended and self._status not in ("timeout", "error")

    def count(self, most: int = 1000) -> tuple[int, bool]:
        """How many readings there are, counting up to `most`, and whether that is all of them."""
        self._reach(1 if self._search or not self._batch else 2)
        if self._ended or self._search is None:
            return len(self._found), self.complete
        with self._clock.running():
            number, exact = self._search.count(most)
        return max(number, len(self._found)), exact

    def program(self, *, relaxed: bool = False, ranked: bool = False) -> str:
        """The logic program whose answer sets are the readings, for plain clingo."""
        if self._problem is None:
            raise InputError(self._message)
        choices, program = self._problem
        window = choices.window(UNBOUNDED, relaxed, self._pins) if ranked else choices.everything(relaxed, self._pins)
        return program.text(window, choices.words, self._pins, relaxed, ranked)

    def to_dict(self, top: int | None = 1) -> dict[str, Any]:
        """The sentence as `--to json` prints it."""
        readings = self.top(top)
        words: list[dict[str, Any]] = [{"id": at, "form": form} for at, form in enumerate(self.words, 1)]
        if any(reading.groups[-1].head > len(words) for reading in readings):
            words.append({"id": len(words) + 1, "form": NULL, "inserted": True})
        record: dict[str, Any] = {"id": self.sentence.id} if self.sentence.id else {}
        record |= {
            "text": self.text,
            "status": self.status,
            "complete": self.complete and len(readings) == len(self._found),
        }
        record |= {"message": self.message} if self.message else {}
        return record | {"words": words, "readings": [reading.to_dict() for reading in readings]}

    def _repr_html_(self) -> str:
        from .views.html import notebook_frame

        return notebook_frame(self)

    def __repr__(self) -> str:
        return f"<Result {self.status}: {self.text}>"

    def _reach(self, number: int) -> None:
        if self._ended or len(self._found) >= number:
            return
        assert self._problem
        choices = self._problem[0]
        if self._batch and number == 1 and (found := self._batch.of(choices)):
            self._first, self._found = found, [decode(found, choices)]
            return
        if self._stream is None:
            # Held weakly, or a dropped result would keep its solver until the next garbage collection.
            answers = Result._answers(weakref.proxy(self), *self._problem, number)
            self._stream = islice(answers, len(self._found), None)
        may_stand_in = not (self._strict or choices.costs is None)
        kept = min(_STAND_IN_SECONDS, _STAND_IN_SHARE * (self._timeout or 0)) if may_stand_in else 0
        try:
            while len(self._found) < number and not self._ended:
                with self._clock.running(keeping=0 if self._found else kept):
                    self._clock.check()
                    found = next(self._stream, None)
                    self._first = self._first or found
                    self._found += [decode(found, choices)] if found else []
                    self._ended = found is None
        except OutOfTimeError as stop:
            self._ended, self._status = True, "timeout"
            self._message = str(stop) or f"the search stopped at the time limit of {self._timeout:g} s"
            if not self._found and self._search:
                seen = self._search.best_so_far, self._stand_in(*self._problem, kept) if may_stand_in else None
                self._first = min(filter(None, seen), key=_implausibility, default=None)
                self._found += [decode(self._first, choices)] if self._first else []

    def _stand_in(self, choices: Choices, program: Program, kept: float) -> Found | None:
        """A relaxed reading for a sentence whose search was stopped before it proved any the best."""
        # A last step that could not be interrupted may have used up the time that was kept.
        clock = Clock(max(kept, self._clock.remaining))
        search = Search(choices, program, self._pins, clock, relaxed=True)
        with suppress(OutOfTimeError), clock.running():
            search.guess()
        return search.best_so_far

    def _graph(self) -> ConstraintGraph | None:
        """For the best reading's groups; None if there is no reading, or no time."""
        if self.best is None or self._first is None or self._problem is None:
            return None
        clock = Clock(self._timeout)
        try:
            with clock.running():
                return constraint_graph(
                    fixed_window(self._first.chosen(), self._first.window.arcs), *self._problem, clock
                )
        except OutOfTimeError:
            return None

    def _repinned(self, pins: Sequence[Pin], strict: bool) -> "Result":
        """The same sentence under other pins, without analysing it again."""
        last = len(self.sentence.tokens) + bool(self._grammar.gapping and not self.sentence.is_chunked)
        problem = self._problem or self._message
        for pin in pins if self._problem else ():
            if max(pin.dependent, pin.head or 0) > last:
                problem = self.sentence._placed(f"{pin}: the sentence has only {len(self.sentence.tokens)} words")
        return Result(self.sentence, self._grammar, problem, pins, strict, self._timeout)

    def _answers(self, choices: Choices, program: Program, expected: int) -> Iterator[Found]:
        for relaxed in (False,) if self._strict else (False, True):
            self._status = "relaxed" if relaxed else "ok"
            self._search = Search(choices, program, self._pins, self._clock, relaxed)
            width = self._batch.width_for(choices) if self._batch and not relaxed else 0
            yield from self._search.readings(expected, width)
            if self._found:
                return
        self._status, self._message = "no_parse", "the grammar licenses no reading"
        if self._pins and (culprits := self._culprits(choices, program)):
            listed = " and ".join(map(str, culprits))
            self._message = f"{listed} contradict each other" if len(culprits) > 1 else f"no reading satisfies {listed}"

    def _culprits(self, choices: Choices, program: Program) -> list[Pin]:
        """A minimal set of pins that leaves no reading."""
        culprits = list(self._pins)
        for pin in self._pins:
            rest = [other for other in culprits if other is not pin]
            if not Search(choices, program, rest, self._clock, not self._strict).exists():
                culprits = rest
        return culprits


def _implausibility(found: Found) -> int:
    """A stopped search may have seen only far-fetched readings, which serve worse than one with a fault."""
    return found.answer.cost + _VIOLATION_COST * len(found.answer.atoms["violation"])
