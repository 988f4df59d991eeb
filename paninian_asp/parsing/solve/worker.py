"""A process that does tasks and can be ended: for a corpus, for the workbench, and for a grounding that may not end.

Nothing interrupts clingo while it grounds, and it never frees its symbols, so only a process can be stopped or
renewed. This is not `multiprocessing`, whose way of spawning runs the caller's script again.
"""

import gc
import os
import signal
import socket
import subprocess
import sys
import threading
import weakref
from collections.abc import Callable, Iterator
from contextlib import suppress
from multiprocessing import get_start_method
from multiprocessing.connection import Connection
from time import monotonic, sleep
from typing import Any, NoReturn

import psutil

from paninian_asp.core.errors import PaninianError

from .engine import atoms_grounded

_WATCH_EVERY = 0.05  # seconds
_OUTGROWN = 4  # the exit status of a worker past its memory limit
_starting = threading.Lock()  # so that no other child inherits a worker's end of its pipe
_pipes: "weakref.WeakSet[Connection]" = weakref.WeakSet()


class WorkerLostError(Exception):
    """The process has ended. `cause` is `died`, `late` or `outgrown`."""

    def __init__(self, cause: str) -> None:
        self.cause = cause


class TaskError(Exception):
    """A task failed by a fault of the program, and not of its input."""


def can_fork() -> bool:
    """A fork spares loading the grammar again, where it is safe and the program has not chosen otherwise."""
    return sys.platform == "linux" and get_start_method(allow_none=True) in (None, "fork")


class Worker:
    """`name` shows in a list of processes. It is worn out once it has grounded `most_atoms`, or a task has failed."""

    def __init__(self, name: str, most_atoms: int = 1_000_000, most_bytes: int = 0, fork: bool = False) -> None:
        self.is_worn, self._most_atoms, self._owner = False, most_atoms, os.getpid()
        try:
            with _starting:
                ours, theirs = socket.socketpair()
                self.pipe = _connection(ours)
                _pipes.add(self.pipe)
                with theirs:
                    self._process = _forked(theirs, most_bytes) if fork else _spawned(theirs, most_bytes, name)
        except OSError as error:
            raise PaninianError(f"cannot start a worker process: {error.strerror}") from None
        self.stop = weakref.finalize(self, _end, self._process, self.pipe, self._owner)

    @property
    def is_usable(self) -> bool:
        """Of an idle worker, whose pipe has nothing to read unless it has died."""
        return self._owner == os.getpid() and self.stop.alive and not self.is_worn and not self.pipe.poll()

    def send(self, task: Callable[..., Any], *arguments: Any) -> None:
        """A task that gives an iterator is answered once for each of its items."""
        with suppress(OSError):  # the wait for the answer finds that it has died
            self.pipe.send((task, arguments))

    def receive(self, seconds: float = float("inf"), is_abandoned: Callable[[], bool] = bool) -> Any:
        """The next answer, or the task's error. A worker that is late or abandoned is ended."""
        due = monotonic() + seconds
        try:
            while not self.pipe.poll(_WATCH_EVERY):
                if monotonic() > due or is_abandoned():
                    raise WorkerLostError("late")
            value, atoms = self.pipe.recv()
        except (OSError, EOFError):
            raise WorkerLostError("outgrown" if self.stop() == _OUTGROWN else "died") from None
        except BaseException:  # after Ctrl-C too, or its answer would be taken for that of the next task
            self.stop()
            raise
        self.is_worn = atoms >= self._most_atoms or isinstance(value, TaskError)
        if isinstance(value, PaninianError | TaskError):
            raise value
        return value

    def kill(self) -> None:
        """From any thread. The one that waits for it finds that it has died."""
        with suppress(psutil.Error):
            self._process.kill()


def _connection(end: socket.socket) -> Connection:
    end.setblocking(True)
    end.set_inheritable(False)
    return Connection(end.detach())


def _spawned(end: socket.socket, most_bytes: int, name: str) -> psutil.Process:
    end.set_inheritable(True)
    program = f"from {__name__} import _main; _main()"
    command = [sys.executable, "-P", "-c", program, *map(str, (end.fileno(), os.getpid(), most_bytes, name))]
    environment = {"OPENBLAS_NUM_THREADS": "1", **os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    quiet = subprocess.DEVNULL
    return psutil.Popen(command, stdin=quiet, stdout=quiet, stderr=quiet, env=environment, close_fds=False)


def _forked(end: socket.socket, most_bytes: int) -> psutil.Process:
    parent = os.getpid()
    if not (child := os.fork()):
        _starting.release()
        for pipe in _pipes:
            pipe.close()
        _serve(_connection(end), parent, most_bytes)
    return psutil.Process(child)


def _end(process: psutil.Process, pipe: Connection, owner: int) -> int | None:
    """Gives the exit status."""
    if owner != os.getpid():
        return None
    with suppress(psutil.Error):
        process.kill()
    pipe.close()
    return process.wait()


def _watch(parent: int, most_bytes: int) -> None:
    """clingo lets other threads run while it grounds."""
    with suppress(psutil.Error):
        own, owner = psutil.Process(), psutil.Process(parent)
        while owner.status() != psutil.STATUS_ZOMBIE:
            if most_bytes and own.memory_info().rss > most_bytes:
                os._exit(_OUTGROWN)
            sleep(_WATCH_EVERY if most_bytes else 10 * _WATCH_EVERY)
    os._exit(1)


def _answers(pipe: Connection) -> Iterator[object]:
    try:
        task, arguments = pipe.recv()
    except (EOFError, OSError):
        os._exit(0)
    try:
        value = task(*arguments)
        yield from value if isinstance(value, Iterator) else [value]
    except PaninianError as error:
        yield error
    except Exception as error:
        yield TaskError(f"{type(error).__name__}: {error}")


def _serve(pipe: Connection, parent: int, most_bytes: int) -> NoReturn:
    try:
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        gc.set_threshold(200_000)  # parsing makes many small objects and few cycles
        threading.Thread(target=_watch, args=(parent, most_bytes), daemon=True).start()
        inherited = atoms_grounded()
        while True:
            for value in _answers(pipe):
                pipe.send((value, atoms_grounded() - inherited))
    finally:
        os._exit(1)


def _main() -> NoReturn:
    handle, parent, most_bytes = map(int, sys.argv[1:4])
    _serve(_connection(socket.socket(fileno=handle)), parent, most_bytes)
