"""A solver in a process that can be ended.

Nothing can interrupt clingo while it grounds. That is no matter for a small program of known rules, but a large
one may outlast the time limit, and a grammar's own rules may never finish.
"""

import os
import pickle
import subprocess
import sys
import threading
import warnings
import weakref
from contextlib import suppress
from functools import partial
from time import monotonic, sleep
from typing import Any

from .clock import Clock, OutOfTimeError
from .engine import ProgramError, Solver, atoms_grounded

_MOST_BYTES = 400 << 20
_MOST_ATOMS = 300_000  # after so many a process is replaced, as clingo never frees them
_GRACE, _WATCH_EVERY = 0.2, 0.05  # seconds
_LATE, _LARGE = 3, 4  # exit statuses
_own = threading.local()


class GuardedSolver:
    """Has the methods of `Solver`. The program is grounded at the first call."""

    def __init__(self, rules: str, facts: str, clock: Clock, hard: bool = False, quiet: bool = False) -> None:
        self._program, self._clock, self._quiet = (rules, facts, hard), clock, quiet

    def __getattr__(self, method: str) -> Any:
        return partial(self._call, method)

    def _call(self, method: str, *arguments: Any) -> Any:
        self._clock.check()
        process = getattr(_own, "process", None)
        if not (process and process.is_usable):
            process = _own.process = _Process()
        value, caught = process.ask((self._program, self._clock.remaining, method, arguments))
        for warning in () if self._quiet else caught:
            warnings.warn(warning, stacklevel=2)
        if isinstance(value, Exception):
            raise value
        return value


class _Process:
    """Not `multiprocessing`, whose way of spawning runs the caller's script again."""

    def __init__(self) -> None:
        environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
        pipe, command = subprocess.PIPE, [sys.executable, "-P", "-m", __name__]
        self._child = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=environment)
        self._owner, self._atoms = os.getpid(), 0
        self._end = weakref.finalize(self, _end, self._child, self._owner)

    @property
    def is_usable(self) -> bool:
        return self._owner == os.getpid() and self._atoms < _MOST_ATOMS and self._child.poll() is None

    def ask(self, request: object) -> tuple[Any, list[Warning]]:
        assert self._child.stdin and self._child.stdout
        try:
            self._child.stdin.write(pickle.dumps(request))
            self._child.stdin.flush()
            value, caught, self._atoms = pickle.load(self._child.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            causes = {_LATE: "", _LARGE: "the constraint graph outgrew the memory limit"}
            raise OutOfTimeError(causes.get(self._child.wait(), "the solver's process was stopped")) from None
        except BaseException:  # after Ctrl-C, its answer would be taken for that of the next question
            self._end()
            raise
        return value, caught


def _end(child: "subprocess.Popen[bytes]", owner: int) -> None:
    if owner == os.getpid():
        child.kill()
        child.communicate()


def _watch(deadline: list[float]) -> None:
    """clingo lets other threads run while it grounds."""
    import psutil

    own = psutil.Process()
    parent = own.parent()
    while parent and parent.is_running() and monotonic() < deadline[0]:
        if own.memory_info().rss > _MOST_BYTES:
            os._exit(_LARGE)
        sleep(_WATCH_EVERY)
    os._exit(_LATE)


def _serve() -> None:
    deadline, grounded, solver = [float("inf")], None, None
    threading.Thread(target=_watch, args=(deadline,), daemon=True).start()
    while True:
        program, seconds, method, arguments = pickle.load(sys.stdin.buffer)
        deadline[0] = monotonic() + seconds + _GRACE
        with warnings.catch_warnings(record=True) as caught, Clock(seconds).running() as clock:
            try:
                if solver is None or program != grounded:
                    solver = None  # frees the last program first
                    solver, grounded = Solver(program[0], program[1], clock, program[2]), program
                solver.clock = clock
                value = getattr(solver, method)(*arguments)
            except (OutOfTimeError, ProgramError) as error:
                value = error
        deadline[0] = float("inf")
        sys.stdout.buffer.write(pickle.dumps((value, [item.message for item in caught], atoms_grounded())))
        sys.stdout.buffer.flush()


if __name__ == "__main__":
    with suppress(EOFError):
        _serve()
