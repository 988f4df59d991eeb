"""The processes that parse for the page.

A parser is not shared between threads, nothing interrupts clingo while it grounds, and it never frees its symbols.
So each worker is a process that holds one version of one grammar, does one task at a time, and can be ended.
"""

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from time import monotonic
from typing import Any, TypeVar, TypeVarTuple

from ..api import Parser
from ..errors import PaninianError
from .grammars import Version

_Arguments = TypeVarTuple("_Arguments")
_Value = TypeVar("_Value")
# Called in a request's thread, it gives a test, for any thread, of whether the page has stopped waiting.
Abandonment = Callable[[], Callable[[], bool]]
_WATCH_EVERY = 0.1  # seconds
_WORTH_ENDING = 3.0  # seconds; until then an abandoned task may finish, which is cheaper than a new worker


class OverloadError(PaninianError):
    """A task got no worker, or had to be stopped."""


class _Worker:
    """Not `multiprocessing`, whose way of spawning runs the caller's script again."""

    def __init__(self, version: Version) -> None:
        self.version, self.is_worn, self.is_spare = version, False, False  # a spare is loading, with no task
        command = [sys.executable, "-P", "-m", f"{__package__}.worker", str(version.folder)]
        environment = {"OPENBLAS_NUM_THREADS": "1", **os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment)

    def ask(self, request: object, seconds: float, is_abandoned: Callable[[], bool]) -> Any:
        assert self.process.stdin and self.process.stdout
        started, done = monotonic(), threading.Event()

        def watch() -> None:
            while not done.wait(_WATCH_EVERY):
                if monotonic() - started > (min(seconds, _WORTH_ENDING) if is_abandoned() else seconds):
                    self.process.kill()

        threading.Thread(target=watch, daemon=True).start()
        try:
            self.process.stdin.write(pickle.dumps(request))
            self.process.stdin.flush()
            value, self.is_worn = pickle.load(self.process.stdout)
        except (OSError, ValueError, EOFError, pickle.UnpicklingError):
            self.is_worn = True
            if monotonic() - started > seconds:
                raise OverloadError(f"this was stopped after {seconds:g} seconds; --timeout allows more") from None
            raise OverloadError("the parser's process died on this (out of memory, or killed)") from None
        finally:
            done.set()
        return value

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()
        for pipe in filter(None, (self.process.stdin, self.process.stdout)):
            with suppress(OSError):
                pipe.close()


class Workers:
    """A task gets an idle worker of its grammar, or else a new one. `seconds` limits both the wait and the task."""

    def __init__(self, most: int, seconds: float, abandonment: Abandonment) -> None:
        self._most, self._seconds, self._abandonment = most, seconds, abandonment
        self._idle: list[_Worker] = []  # the last used is last
        self._busy: set[_Worker] = set()
        self._changed = threading.Condition()
        self._is_closed = False

    def run(self, version: Version, task: Callable[[Parser, *_Arguments], _Value], *arguments: *_Arguments) -> _Value:
        worker = self._take(version)
        try:
            value: _Value = worker.ask((task, arguments), self._seconds, self._abandonment())
        finally:
            self._release(worker)
        if isinstance(value, Exception):
            raise value
        return value

    def warm(self, version: Version) -> None:
        """Start loading a grammar before it is asked for."""
        self._release(self._take(version))

    def close(self) -> None:
        with self._changed:
            self._is_closed = True
            for worker in self._busy:
                worker.process.kill()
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
            if is_outdated or worker.process.poll() is not None:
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
        worker = _Worker(version)
        if not others:
            return worker
        # A busy worker is often free before a new one has loaded, so the task waits for whichever is first.
        worker.is_spare = True
        self._busy.add(worker)
        threading.Thread(target=self._load, args=(worker,), daemon=True).start()
        return None

    def _load(self, spare: _Worker) -> None:
        with suppress(OverloadError):
            spare.ask((bool, ()), self._seconds, lambda: False)  # any task is answered once the grammar has loaded
        spare.is_spare = False
        self._release(spare)

    def _release(self, worker: _Worker) -> None:
        with self._changed:
            self._busy.remove(worker)
            if self._is_closed:
                worker.stop()
            elif worker.is_worn:
                worker.stop()
                self._idle.insert(0, _Worker(worker.version))  # it loads meanwhile, and warm ones are taken first
            else:
                self._idle.append(worker)
            self._changed.notify_all()
