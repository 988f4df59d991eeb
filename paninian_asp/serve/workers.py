"""The processes that parse for the page.

A parser is not shared between threads, so each worker holds one version of one grammar and does one task at a time.
"""

import gc
import threading
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from time import monotonic
from typing import Any, TypeVar, TypeVarTuple

from paninian_asp.core.errors import GrammarError, PaninianError
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.parsing.solve.worker import Worker, WorkerLostError

from .grammars import Version

_Arguments = TypeVarTuple("_Arguments")
_Value = TypeVar("_Value")
# Called in a request's thread, it gives a test, for any thread, of whether the page has stopped waiting.
Abandonment = Callable[[], Callable[[], bool]]
_WATCH_EVERY = 0.1  # seconds
_WORTH_ENDING = 3.0  # seconds; until then an abandoned task may finish, which is cheaper than a new worker


class OverloadError(PaninianError):
    """A task got no worker, or had to be stopped."""


class _Worker(Worker):
    def __init__(self, version: Version) -> None:
        super().__init__(str(version.folder))
        self.version, self.is_spare = version, False  # a spare is loading, with no task

    def ask(self, task: Callable[..., Any], arguments: Any, seconds: float, is_abandoned: Callable[[], bool]) -> Any:
        started = monotonic()
        self.send(_done, self.version.folder, task, arguments)
        try:
            return self.receive(seconds, lambda: monotonic() - started > _WORTH_ENDING and is_abandoned())
        except WorkerLostError as loss:
            if loss.cause == "late":
                raise OverloadError(f"this was stopped after {seconds:g} seconds; --timeout allows more") from None
            raise OverloadError("the parser's process died on this (out of memory, or killed)") from None


@cache
def _loaded(folder: Path) -> Pipeline | PaninianError:
    try:
        pipeline = Pipeline(folder)
        _ = pipeline.ranker
    except PaninianError as error:
        return error
    except Exception as error:
        return GrammarError(f"the grammar could not be loaded ({type(error).__name__}: {error})")
    gc.freeze()
    return pipeline


def _done(folder: Path, task: Callable[..., Any], arguments: Any) -> Any:
    pipeline = _loaded(folder)
    return pipeline if isinstance(pipeline, PaninianError) else task(pipeline, *arguments)


class Workers:
    """A task gets an idle worker of its grammar, or else a new one. `seconds` limits both the wait and the task."""

    def __init__(self, most: int, seconds: float, abandonment: Abandonment) -> None:
        self._most, self._seconds, self._abandonment = most, seconds, abandonment
        self._idle: list[_Worker] = []  # the last used is last
        self._busy: set[_Worker] = set()
        self._changed = threading.Condition()
        self._is_closed = False

    def run(self, version: Version, task: Callable[[Pipeline, *_Arguments], _Value], *arguments: *_Arguments) -> _Value:
        worker = self._take(version)
        try:
            value: _Value = worker.ask(task, arguments, self._seconds, self._abandonment())
        finally:
            self._release(worker)
        return value

    def warm(self, version: Version) -> None:
        """Start loading a grammar before it is asked for."""
        with self._changed:
            self._start_spare(version)

    def close(self) -> None:
        with self._changed:
            self._is_closed = True
            for worker in self._busy:
                worker.kill()
            while self._idle:
                self._idle.pop().stop()

    def _take(self, version: Version) -> _Worker:
        due, is_abandoned = monotonic() + self._seconds, self._abandonment()
        with self._changed:
            while not (self._is_closed or is_abandoned() or monotonic() > due):
                if worker := self._free(version):
                    self._busy.add(worker)
                    return worker
                self._changed.wait(_WATCH_EVERY)
        raise OverloadError("the workbench is busy with other sentences; try again")

    def _free(self, version: Version) -> _Worker | None:
        for worker in list(self._idle):
            is_outdated = worker.version.folder == version.folder and worker.version != version
            if is_outdated or not worker.is_usable:
                self._idle.remove(worker)
                worker.stop()
        if fitting := [worker for worker in self._idle if worker.version == version]:
            self._idle.remove(fitting[-1])
            return fitting[-1]
        others = [worker for worker in self._busy if worker.version == version]
        if len(self._busy) >= self._most or any(worker.is_spare for worker in others):
            return None
        if len(self._idle) + len(self._busy) >= self._most:
            self._idle.pop(0).stop()
        if not others:
            return _Worker(version)
        # A busy worker is often free before a new one has loaded, so the task waits for whichever is first.
        self._start_spare(version)
        return None

    def _start_spare(self, version: Version) -> None:
        spare = _Worker(version)
        spare.is_spare = True
        self._busy.add(spare)
        threading.Thread(target=self._load, args=(spare,), daemon=True).start()

    def _load(self, spare: _Worker) -> None:
        with suppress(PaninianError):
            spare.ask(bool, (), self._seconds, bool)  # any task is answered once the grammar has loaded
        self._release(spare)

    def _release(self, worker: _Worker) -> None:
        with self._changed:
            self._busy.remove(worker)
            was_spare, worker.is_spare = worker.is_spare, False
            if worker.is_usable and not self._is_closed:
                self._idle.append(worker)
            else:
                worker.stop()
                if not (self._is_closed or was_spare):
                    self._start_spare(worker.version)
            self._changed.notify_all()
