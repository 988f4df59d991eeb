"""Each batch solved in a process of its own.

clingo never frees its symbols. They scatter a process's heap and outgrow the processor's caches, which makes a
batch take a third longer. So a small server holds only clingo and the rules, and forks for each batch.
"""

import gc
import os
import pickle
import sys
from contextlib import suppress
from functools import lru_cache
from threading import Thread
from typing import TYPE_CHECKING

from .engine import Optima, Prepared, Problem, solve_here

if TYPE_CHECKING:
    from subprocess import Popen

_FEWEST_LETTERS = 20_000  # of facts; fewer are solved before a server could start
# Solved once by the server, so that no child has to load what a first solve needs.
_REHEARSAL = Problem("{ a }. :~ a. [1]", "b(1).\n", 1, is_wide=False)
# glibc reads these only when a program starts: reuse small blocks at once, and take and keep memory in huge pages.
_ALLOCATOR = {
    "tcache_count": 60_000,
    "hugetlb": 1,
    "top_pad": 1 << 25,
    "trim_threshold": 1 << 30,
    "mmap_threshold": 1 << 25,
}


class Apart:
    """Gives what `solve_here` gives, and falls back on it once a server cannot start or has failed."""

    def __init__(self) -> None:
        self._server: Popen[bytes] | None = None
        self._may_start = hasattr(os, "fork")

    def __call__(self, problem: Problem) -> Optima:
        try:
            if self._may_start and len(problem.facts) >= _FEWEST_LETTERS:
                self._may_start = False
                self._server = _started()
            if self._server:
                return _asked(self._server, problem)
        except (OSError, EOFError, pickle.UnpicklingError):
            self.close()
        return solve_here(problem)

    def close(self) -> None:
        """The server ends with its input, as it does when this process is killed."""
        server, self._server = self._server, None
        if server:
            with suppress(OSError):
                server.communicate()


def _started() -> "Popen[bytes]":
    from subprocess import DEVNULL, PIPE, Popen

    tunables = [f"glibc.malloc.{name}={value}" for name, value in _ALLOCATOR.items()]
    tunables += filter(None, [os.environ.get("GLIBC_TUNABLES")])
    settings = {"GLIBC_TUNABLES": ":".join(tunables), "PYTHONPATH": os.pathsep.join(sys.path)}
    settings["PYTHONMALLOC"] = "malloc"  # so that Python's objects come from that memory too
    command = [sys.executable, "-S", "-P", "-m", __name__]
    return Popen(command, stdin=PIPE, stdout=PIPE, stderr=DEVNULL, env=os.environ | settings)


def _asked(server: "Popen[bytes]", problem: Problem) -> Optima:
    assert server.stdin and server.stdout
    server.stdin.write(pickle.dumps(problem))
    server.stdin.flush()
    optima: Optima = pickle.load(server.stdout)
    return optima


def _serve() -> None:
    """A child that fails ends the server, so that the caller meets the fault itself."""
    gc.disable()
    solve_here(_REHEARSAL)
    prepare = lru_cache(maxsize=32)(Prepared)
    with suppress(EOFError):
        while True:
            problem = pickle.load(sys.stdin.buffer)
            prepared = prepare(problem.rules)
            if not (child := os.fork()):
                # A new thread gets fresh memory. This one would fill the gaps in the server's, and copy every page.
                thread = Thread(target=_answer, args=(prepared, problem))
                thread.start()
                thread.join()
                os._exit(1)
            if os.waitpid(child, 0)[1]:
                break
    os._exit(0)


def _answer(prepared: Prepared, problem: Problem) -> None:
    sys.stdout.buffer.write(pickle.dumps(prepared.optima(problem)))
    sys.stdout.buffer.flush()
    os._exit(0)  # with nothing freed


if __name__ == "__main__":
    _serve()
