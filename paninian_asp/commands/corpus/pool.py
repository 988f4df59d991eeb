"""A job in worker processes on this machine. Outcomes come back in input order."""

import gc
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from multiprocessing.connection import wait
from time import monotonic

from paninian_asp.parsing.pipeline import BATCH
from paninian_asp.parsing.solve.worker import TaskError, Worker, WorkerLostError, can_fork

from .job import WORKER_DIED, Batch, Job, Outcome

# A worker is replaced after so many of either, as its caches fill and clingo never frees an atom.
_SENTENCES_A_WORKER, _ATOMS_A_WORKER = 64 * BATCH, 1_000_000
# How far the other workers may run ahead of a slow sentence.
_MOST_HELD = 1024
_BURST = 0.1  # seconds


def _in_bursts(job: Job, batch: Batch) -> Iterator[list[Outcome]]:
    """Outcomes that follow closely go together, so that the parent is not woken for each."""
    burst, due = [], monotonic() + _BURST
    for outcome in job.run_elsewhere(batch):
        burst.append(outcome)
        if monotonic() > due:
            yield burst
            burst, due = [], monotonic() + _BURST
    yield from [burst] if burst else []
    gc.collect()
    gc.freeze()  # what outlives a batch is cached, and need not be looked through for garbage


class _Worker(Worker):
    def __init__(self, job: Job) -> None:
        super().__init__(job.pipeline.name, _ATOMS_A_WORKER, fork=can_fork())
        self.owed: Batch = []
        self.served, self.is_retry, self.heard = 0, False, monotonic()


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
                while due and due[0] in self._done:
                    yield self._done.pop(due.popleft())
                while sum(bool(worker.owed) for worker in self._workers) < self._size:
                    if self._retries:
                        self._send(self._retries.popleft(), is_retry=True)
                    elif len(due) < _MOST_HELD * self._size and (batch := next(waiting, None)):
                        due.extend(number for number, _ in batch)
                        self._send(batch, is_retry=False)
                    else:
                        break
                if not due:
                    return
                self._listen()
        finally:
            for worker in self._workers:
                worker.stop()

    def _send(self, batch: Batch, is_retry: bool) -> None:
        for idle in [item for item in self._workers if not item.owed]:
            if not idle.is_usable or idle.served >= _SENTENCES_A_WORKER:
                self._retire(idle)
        worker = next((item for item in self._workers if not item.owed), None)
        if worker is None:
            worker = _Worker(self._job)
            self._workers.append(worker)
        worker.owed, worker.is_retry, worker.heard = list(batch), is_retry, monotonic()
        worker.served += len(batch)
        worker.send(_in_bursts, self._job, batch)

    def _listen(self) -> None:
        busy = [worker for worker in self._workers if worker.owed]
        ready = wait([worker.pipe for worker in busy], 1.0)
        for worker in busy:
            if worker.pipe in ready:
                self._receive(worker)
            elif monotonic() - worker.heard > self._job.patience:
                self._lose(worker, "the worker process hung on this sentence and was stopped")

    def _receive(self, worker: _Worker) -> None:
        """An error of the grammar or of the options is no fault of the sentence, so it ends the run."""
        try:
            self._done |= {worker.owed.pop(0)[0]: outcome for outcome in worker.receive()}
            worker.heard = monotonic()
        except WorkerLostError:
            self._lose(worker, WORKER_DIED)
        except TaskError as error:
            self._lose(worker, f"the parser failed on this sentence ({error})")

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
