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
        self._kept = 0.0
        self._started: float | None = None

    @contextmanager
    def running(self, keeping: float = 0.0) -> Iterator[None]:
        """Time runs out early by the given seconds, which are kept for a later run."""
        if self._started is not None:
            yield
            return
        self._started, self._kept = monotonic(), keeping
        try:
            yield
        finally:
            self._left, self._kept, self._started = self._left - (monotonic() - self._started), 0.0, None

    @property
    def remaining(self) -> float:
        return self._left - self._kept - (0 if self._started is None else monotonic() - self._started)

    def check(self) -> None:
        if self.remaining <= 0:
            raise OutOfTimeError
