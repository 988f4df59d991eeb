"""The same job on Dask distributed. Outcomes come back in input order."""

import asyncio
import logging
import pickle
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from time import monotonic
from typing import Any

from paninian_asp.core.errors import PaninianError, first_line, missing_extra

from .job import WORKER_DIED, Batch, Job, Outcome

_BATCHES_A_THREAD = 4
_CONNECT_SECONDS = 10
_POLL_SECONDS = 1
_REPLY_SECONDS = 60
_REJOIN_SECONDS = 60  # long enough for a worker that is being restarted


def _run(job: bytes, batch: Batch) -> list[Outcome]:
    """The job comes pickled, so that its grammar is loaded by the thread that uses it, and not by the scheduler."""
    return list(pickle.loads(job).run_elsewhere(batch))


def run_on_cluster(
    job: Job, batches: Iterable[Batch], address: str, report: Callable[[str], None]
) -> Iterator[Outcome]:
    cluster = _Cluster(job, address, report)
    try:
        cluster.threads()
        running: deque[tuple[Batch, Any]] = deque()
        for batch in batches:
            running.append((batch, cluster.submit(batch)))
            while len(running) > _BATCHES_A_THREAD * max(1, cluster.threads()):
                yield from cluster.outcomes(*running.popleft())
        while running:
            yield from cluster.outcomes(*running.popleft())
    finally:
        cluster.close()


class _Cluster:
    """A Dask client whose every failure is a message."""

    def __init__(self, job: Job, address: str, report: Callable[[str], None]) -> None:
        try:
            import distributed
        except ImportError:
            raise missing_extra("cluster", "--scheduler") from None
        self._dask: Any = distributed
        self._job, self._address, self._report = job, address, report
        # These log tracebacks of what is reported here, and Dask gives its client a level of its own.
        for name in ("distributed", "distributed.client", "tornado", "tornado.application", "asyncio"):
            logging.getLogger(name).setLevel(logging.CRITICAL)
        if address.startswith(("tls://", "wss://")) and not self._dask.Security().tls_ca_file:
            raise PaninianError(
                f"{address} needs TLS certificates: set distributed.comm.tls.ca-file, .client.cert and .client.key "
                "in Dask's configuration"
            )
        try:
            self._client = self._dask.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except Exception as error:  # Dask has no one family for a bad address, certificate or reply
            raise PaninianError(f"no Dask scheduler answers at {address}: {first_line(error)}") from None
        self._had_workers = False
        self._idle_since: float | None = None

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            yield
        except (Exception, asyncio.CancelledError) as error:
            is_cut_off = isinstance(error, self._dask.comm.CommClosedError | TimeoutError)
            if is_cut_off or self._client.status != "running" or "scheduler-connection-lost" in str(error):
                raise PaninianError(f"the Dask scheduler at {self._address} was lost") from None
            if isinstance(error, PaninianError):
                raise
            cause = f"{type(error).__name__}: {first_line(error)}"
            if isinstance(error, ImportError) or "deserializ" in cause:
                cause = "the scheduler and each worker need this release of paninian-asp installed"
            raise PaninianError(f"the cluster at {self._address} failed: {cause}") from None

    def submit(self, batch: Batch) -> Any:
        with self._reporting():
            return self._client.submit(_run, pickle.dumps(self._job), batch, pure=False)

    def threads(self) -> int:
        """The first worker is awaited for as long as it takes, since a cluster may have a queue."""
        with self._reporting():
            threads: int = sum(self._client.nthreads(callback_timeout=_REPLY_SECONDS).values())
        if threads:
            self._had_workers, self._idle_since = True, None
        elif self._idle_since is None:
            self._idle_since = monotonic()
            lost = f"the last worker of {self._address} was lost; waiting {_REJOIN_SECONDS} s for another"
            self._report(lost if self._had_workers else f"waiting for a worker to join {self._address}")
        elif self._had_workers and monotonic() - self._idle_since > _REJOIN_SECONDS:
            raise PaninianError(f"no worker joined {self._address}")
        return threads

    def outcomes(self, batch: Batch, future: Any) -> list[Outcome]:
        """A finished batch is lost with its worker, so the wait for it grows only while it stays finished."""
        seconds = _POLL_SECONDS
        while True:
            with self._reporting():
                try:
                    outcomes = list(future.result(timeout=seconds))
                    if not self._had_workers:  # one has joined and answered since the last poll
                        self._had_workers, self._idle_since = True, None
                    return outcomes
                except self._dask.KilledWorker:
                    break  # Dask reruns a lost worker's batch by itself, and gives up on one that keeps killing them
                except TimeoutError:
                    if future.status == "error":
                        raise
            self.threads()
            seconds = min(2 * seconds, _REPLY_SECONDS) if future.done() else _POLL_SECONDS
        if len(batch) == 1:
            return [self._job.failed(*batch[0], WORKER_DIED)]
        return [outcome for item in batch for outcome in self.outcomes([item], self.submit([item]))]

    def close(self) -> None:
        with suppress(Exception):
            self._client.close(timeout=_POLL_SECONDS)
