"""Worker processes on this machine. Outcomes come back in input order."""

import gc
import multiprocessing
import os
import signal
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from multiprocessing.connection import Connection, wait
from time import monotonic

from ..errors import GrammarError, PaninianError
from ..parser import BATCH
from ..solve.engine import atoms_grounded
from .job import WORKER_DIED, Batch, Job, Outcome

# A worker is replaced after so many of either, as its caches fill and clingo never frees an atom.
_SENTENCES_A_WORKER, _ATOMS_A_WORKER = 64 * BATCH, 1_000_000
# How far the other workers may run ahead of a slow sentence.
_MOST_HELD = 1024
_BURST = 0.1  # seconds
_GRACE = 10.0  # seconds past twice the time limit, after which a silent worker is stopped


def _in_bursts(outcomes: Iterator[Outcome]) -> Iterator[list[Outcome]]:
    """Outcomes that follow closely go together, so that the parent is not woken for each."""
    burst, due = [], monotonic() + _BURST
    for outcome in outcomes:
        burst.append(outcome)
        if monotonic() > due:
            yield burst
            burst, due = [], monotonic() + _BURST
    yield from [burst] if burst else []


def _start_method() -> str:
    """The program's own choice, or else a fork where that is safe, which spares loading the grammar again."""
    return multiprocessing.get_start_method(allow_none=True) or ("fork" if sys.platform == "linux" else "spawn")


def _serve(job: Job, pipe: Connection, inherited: list[Connection]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    for other in inherited:
        other.close()
    before = atoms_grounded()
    try:
        while True:
            for outcomes in _in_bursts(job.run(pipe.recv())):
                pipe.send((outcomes, atoms_grounded() - before))
            gc.collect()
            gc.freeze()  # what outlives a batch is cached, and need not be looked through for garbage
    except (EOFError, OSError):
        os._exit(0)
    except GrammarError as error:  # no fault of the sentence, so it ends the run
        pipe.send(error)
        os._exit(1)
    except Exception as error:  # told to the parent, which reports it against the sentence
        pipe.send(f"{type(error).__name__}: {error}")
        os._exit(1)


class _Worker:
    def __init__(self, job: Job, others: list["_Worker"]) -> None:
        context = multiprocessing.get_context(_start_method())
        self.pipe, far_end = context.Pipe()
        inherited = [self.pipe, *(other.pipe for other in others)] if _start_method() == "fork" else []
        self.process = context.Process(target=_serve, args=(job, far_end, inherited), daemon=True)  # type: ignore[attr-defined]
        try:
            self.process.start()
        except OSError as error:
            raise PaninianError(f"cannot start a worker process: {error.strerror}") from None
        far_end.close()
        self.owed: Batch = []
        self.served = self.atoms = 0
        self.is_retry = False
        self.heard = monotonic()

    @property
    def is_worn(self) -> bool:
        return self.served >= _SENTENCES_A_WORKER or self.atoms >= _ATOMS_A_WORKER

    def stop(self) -> None:
        self.pipe.close()
        self.process.kill()
        self.process.join()


class Pool:
    def __init__(self, job: Job, size: int, report: Callable[[str], None]) -> None:
        self._job, self._size, self._report = job, size, report
        self._workers: list[_Worker] = []
        self._retries: deque[Batch] = deque()
        self._done: dict[int, Outcome] = {}

    def run(self, batches: Iterable[Batch]) -> Iterator[Outcome]:
        waiting = iter(batches)
        due: deque[int] = deque()
        try:
            while True:
                while sum(bool(worker.owed) for worker in self._workers) < self._size:
                    if self._retries:
                        self._send(self._retries.popleft(), is_retry=True)
                    elif len(due) < _MOST_HELD * self._size and (batch := next(waiting, None)):
                        due.extend(number for number, _ in batch)
                        self._send(batch, is_retry=False)
                    else:
                        break
                while due and due[0] in self._done:
                    yield self._done.pop(due.popleft())
                if any(worker.owed for worker in self._workers):
                    self._listen()
                elif not due and not (batch := next(waiting, None)):
                    return
                elif not due and batch:
                    due.extend(number for number, _ in batch)
                    self._send(batch, is_retry=False)
        finally:
            for worker in self._workers:
                worker.stop()

    def _send(self, batch: Batch, is_retry: bool) -> None:
        for worn in [item for item in self._workers if not item.owed and item.is_worn]:
            self._retire(worn)
        worker = next((item for item in self._workers if not item.owed), None)
        if worker is None:
            worker = _Worker(self._job, self._workers)
            self._workers.append(worker)
        worker.owed, worker.is_retry, worker.heard = list(batch), is_retry, monotonic()
        worker.served += len(batch)
        try:
            worker.pipe.send(batch)
        except OSError:
            self._lose(worker, WORKER_DIED)

    def _listen(self) -> None:
        busy = [worker for worker in self._workers if worker.owed]
        ready = wait([worker.pipe for worker in busy], 1.0)
        for worker in busy:
            if worker.pipe in ready:
                self._receive(worker)
            elif self._job.timeout is not None and monotonic() - worker.heard > 2 * self._job.timeout + _GRACE:
                self._lose(worker, "the worker process hung on this sentence and was stopped")

    def _receive(self, worker: _Worker) -> None:
        try:
            received = worker.pipe.recv()
        except (EOFError, OSError):
            self._lose(worker, WORKER_DIED)
            return
        if isinstance(received, GrammarError):
            raise received
        if isinstance(received, str):
            self._lose(worker, f"the parser failed on this sentence ({received})")
        else:
            outcomes, worker.atoms = received
            self._done |= {worker.owed.pop(0)[0]: outcome for outcome in outcomes}
            worker.heard = monotonic()

    def _lose(self, worker: _Worker, cause: str) -> None:
        """The batch's sentences are tried again one by one, so that only one that fails twice is lost."""
        self._retire(worker)
        number, sentence = worker.owed[0]
        if worker.is_retry:
            self._done[number] = self._job.failed(number, sentence, cause)
        else:
            self._report(f"a worker stopped near sentence {number}; trying again from there")
            self._retries.extend([item] for item in worker.owed)

    def _retire(self, worker: _Worker) -> None:
        worker.stop()
        self._workers.remove(worker)
