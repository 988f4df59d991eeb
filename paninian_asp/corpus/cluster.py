"""The same job on Dask distributed. Outcomes come back in input order."""

import logging
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from ..errors import PaninianError, missing_extra
from .job import WORKER_DIED, Batch, Job, Outcome

_BATCHES_A_THREAD = 4
_CONNECT_SECONDS = 10


def _run(job: Job, batch: Batch) -> list[Outcome]:
    job.solve_apart()
    return list(job.run(batch))


def run_on_cluster(
    job: Job, batches: Iterable[Batch], address: str, report: Callable[[str], None]
) -> Iterator[Outcome]:
    try:
        import distributed
    except ImportError:
        raise missing_extra("cluster", "--scheduler") from None
    dask: Any = distributed
    logging.getLogger("distributed").setLevel(logging.CRITICAL)
    try:
        client = dask.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise PaninianError(f"no Dask scheduler answers at {address}: {error}") from None

    def submit(batch: Batch) -> tuple[Batch, Any]:
        return batch, client.submit(_run, job, batch, pure=False)

    def outcomes(batch: Batch, future: Any) -> list[Outcome]:
        # Dask reruns the batch of a lost worker by itself, and gives up on one that keeps killing them.
        try:
            return list(future.result())
        except dask.KilledWorker:
            if len(batch) == 1:
                return [job.failed(*batch[0], WORKER_DIED)]
            return [outcome for item in batch for outcome in outcomes(*submit([item]))]
        except Exception as error:
            raise PaninianError(f"the cluster at {address} failed: {type(error).__name__}: {error}") from None

    with client:
        if not client.nthreads():
            report(f"waiting for a worker to join {address}")
        running: deque[tuple[Batch, Any]] = deque()
        for batch in batches:
            running.append(submit(batch))
            while len(running) > _BATCHES_A_THREAD * max(1, sum(client.nthreads().values())):
                yield from outcomes(*running.popleft())
        while running:
            yield from outcomes(*running.popleft())
