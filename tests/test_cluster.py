"""Runs on Dask, against a scheduler that each test starts on loopback."""

import subprocess
import sys
from contextlib import contextmanager

import pytest
from helpers import parser

from paninian_asp import PaninianError
from paninian_asp.corpus import cluster as dask_cluster
from paninian_asp.corpus.job import Job
from paninian_asp.views.render import View

distributed = pytest.importorskip("distributed")
JOB = Job("hindi-core", View("json"))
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


@pytest.mark.parametrize(("lost", "message"), [("worker", "no worker joined"), ("scheduler", "scheduler .* was lost")])
def test_a_loss_for_good_ends_the_run_with_a_message(cluster, monkeypatch, lost, message):
    cluster.scale(1)
    outcomes = dask_cluster.run_on_cluster(JOB, BATCHES, cluster.scheduler_address, lambda _: None)
    next(outcomes)
    monkeypatch.setattr(dask_cluster, "_REJOIN_SECONDS", 0)
    if lost == "worker":
        cluster.scale(0)
    else:
        cluster.sync(cluster.scheduler.close)
    with pytest.raises(PaninianError, match=message):
        list(outcomes)


def test_tls_without_certificates_is_named(cluster):
    address = cluster.scheduler_address.replace("tcp://", "tls://")
    with pytest.raises(PaninianError, match="needs TLS certificates"):
        next(dask_cluster.run_on_cluster(JOB, BATCHES, address, print))
