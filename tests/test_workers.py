"""The workers of a corpus run."""

import gc
import os
import pickle
import subprocess
import sys
from dataclasses import fields

import psutil
import pytest
from helpers import parser, write_grammar

from paninian_asp import Parser
from paninian_asp.commands.corpus import pool
from paninian_asp.commands.corpus.job import batches
from paninian_asp.commands.parse import Parsing
from paninian_asp.core.sentence import Token
from paninian_asp.io.views.render import OUTPUT_FORMATS


def pooled(job, texts, workers):
    numbered = list(enumerate(parser().sentences(" ".join(texts)), 1))
    return list(pool.Pool(job, workers, pytest.fail).run(numbered[at : at + 3] for at in range(0, len(numbered), 3)))


@pytest.mark.parametrize("method", ["spawn", *["fork"] * hasattr(os, "fork")])
def test_any_number_of_workers_gives_what_each_sentence_gets_alone(monkeypatch, method):
    monkeypatch.setattr(pool, "can_fork", lambda: method == "fork")
    texts = ["राम ने फल खाता है।", "ज़ुबैर ने कल आम खाया।", "राम आया सीता गई।", "ने को से है।", "मोहन सोया।"]
    job = Parsing(parser("hindi")._inner, "json", top=3)
    alone = [job.view.render(parser("hindi").parse(text)._inner, 1) for text in texts]
    assert [outcome.text for outcome in pooled(job, texts, 2)] == alone


def test_the_time_limit_ends_a_grounding_that_emits_no_rule_in_a_spawned_worker(monkeypatch, tmp_path):
    monkeypatch.setattr(pool, "can_fork", lambda: False)
    (write_grammar(tmp_path, "") / "own.lp").write_text("n(1..3000) :- word(4). :- n(A), n(B), n(C), A + B + C < 0.")
    outcomes = pooled(Parsing(Parser(tmp_path)._inner, "json", timeout=3), ["राम फल खाता है।", "राम सोया।"], 1)
    assert [outcome.status for outcome in outcomes] == ["timeout", "ok"]


def test_a_worker_is_sent_every_field_of_a_token():
    changes = [{}, *({item.name: "x"} for item in fields(Token)[1:])]
    tokens = [Token("form", **change) for change in changes]
    assert pickle.loads(pickle.dumps(tokens)) == tokens


@pytest.mark.skipif(not hasattr(os, "fork"), reason="a spawned worker would not have the patch")
def test_a_worker_is_replaced_once_it_has_grounded_enough(monkeypatch):
    monkeypatch.setattr(Parsing, "outcome", lambda job, result, number: (result.status, os.getpid()))
    numbered = list(enumerate(parser().sentences("राम सोया। " * 3), 1))

    def workers():
        own = (batch for item in numbered for batch in batches([item]))
        return len(set(pool.Pool(Parsing(parser()._inner, "json"), 1, pytest.fail).run(own)))

    assert workers() == 1
    monkeypatch.setattr(pool, "_ATOMS_A_WORKER", 1)
    assert workers() == 3


@pytest.mark.parametrize("format", OUTPUT_FORMATS)
def test_a_batch_leaves_no_cycles_for_a_worker_to_keep(format):
    batch = list(enumerate(parser().sentences("राम ने फल खाया। राम ने फल खाता है।"), 1))
    job = Parsing(parser()._inner, format, top=2)
    list(job.run(batch))
    gc.freeze()  # what is there already need not be looked through
    gc.disable()
    try:
        assert [outcome.status for outcome in job.run(batch)] == ["ok", "relaxed"]
        assert gc.collect() == 0
    finally:
        gc.unfreeze()
        gc.enable()


@pytest.mark.parametrize("fork", [False, *[True] * hasattr(os, "fork")])
def test_a_busy_worker_ends_when_its_owner_is_killed(fork):
    program = "import time; from paninian_asp.parsing.solve.worker import Worker"
    program += f"; own = Worker('test', fork={fork}); own.send(time.sleep, 600); print(flush=True); time.sleep(600)"
    with subprocess.Popen([sys.executable, "-c", program], stdout=subprocess.PIPE) as owner:
        owner.stdout.readline()
        (worker,) = psutil.Process(owner.pid).children()
        owner.kill()
    for _ in range(600):
        if not psutil.wait_procs([worker], 0.1)[1] or worker.status() == psutil.STATUS_ZOMBIE:
            return
    pytest.fail("the worker outlived its owner")
