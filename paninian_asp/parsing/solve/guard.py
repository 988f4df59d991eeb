"""A solver in a process that can be ended.

Nothing can interrupt clingo while it grounds. That is no matter for a small program of known rules, but a large
one may outlast the time limit, and a grammar's own rules may never finish.
"""

import threading
import warnings
from functools import partial
from typing import Any

from .clock import Clock, OutOfTimeError
from .engine import ProgramError, Solver

_MOST_BYTES, _MOST_ATOMS = 400 << 20, 300_000
_GRACE = 0.2  # seconds
_CAUSES = {"late": "", "outgrown": "the constraint graph outgrew the memory limit"}
_Program = tuple[str, str, bool]
_own = threading.local()
_grounded: dict[_Program, Solver] = {}  # in the worker: its last program


class GuardedSolver:
    """Has the methods of `Solver`. The program is grounded at the first call."""

    def __init__(self, rules: str, facts: str, clock: Clock, hard: bool = False, quiet: bool = False) -> None:
        self._program, self._clock, self._quiet = (rules, facts, hard), clock, quiet

    def __getattr__(self, method: str) -> Any:
        return partial(self._call, method)

    def _call(self, method: str, *arguments: Any) -> Any:
        from .worker import TaskError, Worker, WorkerLostError

        self._clock.check()
        worker, seconds = getattr(_own, "worker", None), self._clock.remaining
        try:
            if not (worker and worker.is_usable):
                worker = _own.worker = Worker("solver", _MOST_ATOMS, _MOST_BYTES)
                worker.send(bool)  # starting does not count against the time to ground
                worker.receive()
            worker.send(_solved, self._program, seconds, method, arguments)
            value, caught = worker.receive(seconds + _GRACE)
        except WorkerLostError as loss:
            raise OutOfTimeError(_CAUSES.get(loss.cause, "the solver's process was stopped")) from None
        except TaskError as error:
            raise OutOfTimeError(f"the solver failed ({error})") from None
        for warning in () if self._quiet else caught:
            warnings.warn(warning, stacklevel=2)
        if isinstance(value, Exception):
            raise value
        return value


def _solved(program: _Program, seconds: float, method: str, arguments: tuple[Any, ...]) -> tuple[Any, list[Any]]:
    with warnings.catch_warnings(record=True) as caught, Clock(seconds).running() as clock:
        try:
            if program not in _grounded:
                _grounded.clear()  # frees the last program first
                _grounded[program] = Solver(program[0], program[1], clock, program[2])
            _grounded[program].clock = clock
            value = getattr(_grounded[program], method)(*arguments)
        except (OutOfTimeError, ProgramError) as error:
            value = error
    return value, [item.message for item in caught]
