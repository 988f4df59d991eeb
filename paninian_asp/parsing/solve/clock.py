"""A sentence's time limit."""

from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic


class OutOfTimeError(Exception):
    """The search must stop. The argument, if any, gives a cause other than the time limit."""


class Clock:
    """Counts only the time spent searching, so that a caller may pause between lazy readings."""

    def __init__(self, seconds: float | None) -> None:
        self._left = float("inf") if seconds is None else seconds
        self._started: float | None = None

    @contextmanager
    def running(self) -> Iterator["Clock"]:
        self._started = monotonic()
        try:
            yield self
        finally:
            self._left, self._started = self.remaining, None

    @property
    def remaining(self) -> float:
        return self._left - (0 if self._started is None else monotonic() - self._started)

    def check(self) -> None:
        if self.remaining <= 0:
            raise OutOfTimeError
