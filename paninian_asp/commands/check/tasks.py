"""The slow parts of a check, in forked processes if asked, with their progress on stderr."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from functools import partial
from multiprocessing.connection import wait
from time import monotonic
from typing import Any, NamedTuple, TypeVar

from paninian_asp.core.errors import PaninianError
from paninian_asp.parsing.solve.worker import TaskError, Worker, WorkerLostError, can_fork

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
_QUIET_SECONDS = 5.0  # between two lines of progress, where there is no terminal for a bar
_forked: list[Callable[[], Any]] = []  # a worker inherits these, which need not pickle


def _task(number: int) -> Any:
    return _forked[number]()


class Tasks(NamedTuple):
    jobs: int = 1
    progress: bool = False

    def map(
        self, what: str, work: Callable[[Sequence[_Item]], _Result], items: Sequence[_Item], size: int
    ) -> list[_Result]:
        """The work on each batch of so many items. The batches do not depend on the jobs, and so nor do the results."""
        batches = [items[start : start + size] for start in range(0, len(items), size)]
        tasks: list[Callable[[], _Result]] = [partial(work, batch) for batch in batches]
        results: dict[int, _Result] = {}
        with ExitStack() as stack:
            advance = self._progress(what, len(items), stack)
            for number, result in self._run(tasks, stack):
                results[number] = result
                advance(len(batches[number]))
        return [results[number] for number in range(len(batches))]

    def _run(self, tasks: list[Callable[[], _Result]], stack: ExitStack) -> Iterator[tuple[int, _Result]]:
        if self.jobs < 2 or len(tasks) < 2 or not can_fork():
            yield from ((number, task()) for number, task in enumerate(tasks))
            return
        _forked[:] = tasks
        stack.callback(_forked.clear)
        idle, busy = [Worker("check", fork=True) for _ in tasks[: self.jobs]], dict[Worker, int]()
        for worker in idle:
            stack.callback(worker.stop)
        waiting = list(reversed(range(len(tasks))))
        while waiting or busy:
            while waiting and idle:
                worker = idle.pop()
                busy[worker] = waiting.pop()
                worker.send(_task, busy[worker])
            ready = wait([worker.pipe for worker in busy])
            for worker in [worker for worker in busy if worker.pipe in ready]:
                try:
                    yield busy.pop(worker), worker.receive()
                except (WorkerLostError, TaskError) as error:
                    raise PaninianError(f"a worker process failed ({error}); try again without --jobs") from None
                idle.append(worker)

    def _progress(self, what: str, total: int, stack: ExitStack) -> Callable[[int], object]:
        if self.progress and sys.stderr.isatty():
            from tqdm import tqdm

            tqdm.monitor_interval = 0  # no thread, since workers are forked
            return stack.enter_context(tqdm(total=total, desc=what, unit="", leave=False)).update
        done, said = 0, monotonic()

        def advance(count: int) -> None:
            nonlocal done, said
            done += count
            if self.progress and monotonic() - said > _QUIET_SECONDS:
                said = monotonic()
                print(f"{what}: {done:,} of {total:,}", file=sys.stderr, flush=True)

        return advance
