"""Runs on Dask, against a scheduler that each test starts on loopback."""

import logging
import subprocess
import sys
import time
from contextlib import closing, contextmanager

import pytest
from helpers import parser

from paninian_asp import PaninianError
from paninian_asp.commands.corpus import cluster as dask_cluster
from paninian_asp.commands.parse import Parsing

distributed = pytest.importorskip("distributed")
JOB = Parsing(parser()._inner, "json")
BATCHES = [[item] for item in enumerate(parser().sentences("".join(f"राम ने {at} आम खाए। " for at in range(14))), 1)]


@pytest.fixture
def cluster():
    with distributed.LocalCluster(
        n_workers=0, host="127.0.0.1", dashboard_address=None, processes=False, protocol="tcp"
    ) as started:
        yield started


@contextmanager
def worker(cluster, folder):
    command = [sys.executable, "-m", "distributed.cli.dask_worker", cluster.scheduler_address, "--host", "127.0.0.1"]
    command += ["--no-nanny", "--no-dashboard", "--nthreads", "1", "--local-directory", str(folder)]
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
        try:
            yield process
        finally:
            process.kill()


def test_the_last_worker_is_missed_and_another_gives_the_same_output(cluster, tmp_path):
    messages = []

    def report(message):
        messages.append(message)
        if "was lost" in message:
            cluster.scale(1)

    outcomes = dask_cluster.run_on_cluster(JOB, BATCHES, cluster.scheduler_address, report)
    with worker(cluster, tmp_path):
        first = next(outcomes)
    assert [first, *outcomes] == [outcome for batch in BATCHES for outcome in JOB.run(batch)]
    assert sum("the last worker" in message for message in messages) == 1


def test_a_worker_that_came_and_went_between_polls_is_missed(cluster, monkeypatch):
    monkeypatch.setattr(dask_cluster, "_POLL_SECONDS", 60)
    messages = []
    with closing(dask_cluster._Cluster(JOB, cluster.scheduler_address, messages.append)) as client:
        client.threads()
        cluster.scale(1)
        client.outcomes(BATCHES[0], client.submit(BATCHES[0]))
        cluster.scale(0)
        while client._client.nthreads():
            time.sleep(0.05)
        client.threads()
    assert ["the last worker" in message for message in messages] == [False, True]


def test_a_run_ends_when_no_worker_comes_back(cluster, monkeypatch):
    cluster.scale(1)
    outcomes = dask_cluster.run_on_cluster(JOB, BATCHES, cluster.scheduler_address, lambda _: None)
    next(outcomes)
    monkeypatch.setattr(dask_cluster, "_REJOIN_SECONDS", 0)
    cluster.scale(0)
    with pytest.raises(PaninianError, match="no worker joined"):
        list(outcomes)


def test_a_batch_that_is_lost_as_it_is_fetched_is_not_waited_for(cluster, monkeypatch):
    def fetched_too_late(timeout):
        cluster.scale(0)
        while client._client.nthreads():
            time.sleep(0.05)
        return result(timeout)

    monkeypatch.setattr(dask_cluster, "_REJOIN_SECONDS", 0)
    cluster.scale(1)
    with closing(dask_cluster._Cluster(JOB, cluster.scheduler_address, lambda _: None)) as client:
        future = client.submit(BATCHES[0])
        future.result()
        client.threads()
        result, future.result, started = future.result, fetched_too_late, time.monotonic()
        with pytest.raises(PaninianError, match="no worker joined"):
            client.outcomes(BATCHES[0], future)
    assert time.monotonic() - started < dask_cluster._REPLY_SECONDS / 2


def test_a_lost_scheduler_is_named_with_no_traceback(monkeypatch, caplog):
    monkeypatch.setattr(logging.getLogger("distributed"), "propagate", True)
    monkeypatch.setattr(dask_cluster, "_CONNECT_SECONDS", 3)
    command = [sys.executable, "-m", "distributed.cli.dask_scheduler", "--host", "127.0.0.1", "--port", "0"]
    command += ["--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as scheduler:
        try:
            address = next(line.split()[-1] for line in scheduler.stderr if "Scheduler at:" in line)
            with pytest.raises(PaninianError, match=f"the Dask scheduler at {address} was lost"):
                list(dask_cluster.run_on_cluster(JOB, BATCHES, address, lambda _: scheduler.kill()))
        finally:
            scheduler.kill()
    assert [record.name for record in caplog.records if record.levelno >= logging.WARNING] == []


def test_tls_without_certificates_is_named(cluster):
    address = cluster.scheduler_address.replace("tcp://", "tls://")
    with pytest.raises(PaninianError, match="needs TLS certificates"):
        next(dask_cluster.run_on_cluster(JOB, BATCHES, address, print))
