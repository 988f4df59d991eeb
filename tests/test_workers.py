"""The processes of a corpus run: the servers that solve batches, and what keeps a worker small."""

import gc
import os
import pickle
import subprocess
import sys
import time
from dataclasses import fields

import pytest
from helpers import parser

from paninian_asp import Parser
from paninian_asp.corpus import pool
from paninian_asp.corpus.job import Job, batches
from paninian_asp.sentence import Token
from paninian_asp.solve import apart, engine
from paninian_asp.views.render import OUTPUT_FORMATS, View

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="batches are solved at home")
TWO_TIES = engine.Problem("1 { arc(X) : word(X) } 1. :~ arc(X). [1] #show arc/1.", "word(1).\nword(2).\n", 2, False)


@pytest.fixture
def solve(monkeypatch):
    monkeypatch.setattr(apart, "_FEWEST_LETTERS", 0)
    solver = apart.Apart()
    yield solver
    solver.close()


def test_a_server_gives_the_same_readings_and_grounds_nothing_here(solve):
    hindi = Parser("hindi")
    texts = [f"ज़ुबैर के अनुसार {example.text}" for example in hindi._grammar.examples[::3]]
    at_home = [result.best for result in parser("hindi").parse_all(texts)]
    hindi._program.batch_solver = solve
    results = list(hindi.parse_all(texts))
    before = engine.atoms_grounded()
    settled = [result for result in results if result._batch.of(result._problem[0])]
    assert (engine.atoms_grounded(), len(settled) > len(texts) // 2) == (before, True)
    assert [result.best for result in results] == at_home


def test_a_worker_is_sent_every_field_of_a_token():
    changes = [{}, *({item.name: "x"} for item in fields(Token)[1:])]
    tokens = [Token("form", **change) for change in changes]
    assert pickle.loads(pickle.dumps(tokens)) == tokens


def test_one_problem_leaves_no_facts_to_the_next(solve):
    assert sorted(solve(TWO_TIES).answers()) == ["(arc(1),)", "(arc(2),)"]
    assert solve(TWO_TIES._replace(facts="word(3).\n")).answers() == ["(arc(3),)"]
    assert solve(TWO_TIES._replace(most=1)).answers() == []


@pytest.mark.parametrize("executable", [None, "/no/such/python", "false"])
def test_a_server_that_dies_or_cannot_start_costs_nothing(solve, monkeypatch, executable):
    if executable:
        monkeypatch.setattr(sys, "executable", executable)
    else:
        solve(TWO_TIES)
        solve._server.kill()
        solve._server.wait()
    assert [solve(TWO_TIES), solve(TWO_TIES)] == [engine.solve_here(TWO_TIES)] * 2
    assert solve._server is None


def test_warnings_and_errors_reach_the_caller(solve):
    with pytest.warns(engine.SolverWarning, match="misspelt"):
        solve(TWO_TIES._replace(rules=TWO_TIES.rules + ":- misspelt(_X).")).answers()
    with pytest.raises(RuntimeError):
        solve(TWO_TIES._replace(facts="word(.\n"))


def test_a_server_ends_when_its_owner_is_killed():
    owner = (
        "from paninian_asp.solve import apart; import os; s = apart._started(); print(s.pid, flush=True); os._exit(1)"
    )
    server = subprocess.run([sys.executable, "-c", owner], capture_output=True, text=True).stdout.strip()

    def runs():
        state = subprocess.run(["ps", "-o", "stat=", "-p", server], capture_output=True, text=True).stdout
        return state.strip()[:1] not in ("", "Z")

    assert server.isdigit()
    assert any(not runs() or time.sleep(0.1) for _ in range(600))


def test_a_worker_is_replaced_once_it_has_grounded_enough(monkeypatch):
    monkeypatch.setattr(Job, "_outcome", lambda job, result, number: (result.status, os.getpid()))
    numbered = list(enumerate(parser().sentences("राम सोया। " * 3), 1))

    def workers():
        own = (batch for item in numbered for batch in batches([item]))
        return len(set(pool.Pool(Job("hindi-core", View("json")), 1, pytest.fail).run(own)))

    assert workers() == 1
    monkeypatch.setattr(pool, "_ATOMS_A_WORKER", 1)
    assert workers() == 3


@pytest.mark.parametrize("format", OUTPUT_FORMATS)
def test_a_batch_leaves_no_cycles_for_a_worker_to_keep(format):
    batch = list(enumerate(parser().sentences("राम ने फल खाया। राम ने फल खाता है।"), 1))
    job = Job("hindi-core", View(format, top=2))
    list(job.run(batch))
    gc.collect()
    gc.disable()
    try:
        assert [outcome.status for outcome in job.run(batch)] == ["ok", "relaxed"]
        assert gc.collect() == 0
    finally:
        gc.enable()


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux binds a process to a core")
def test_workers_have_a_core_each_only_where_they_fill_the_machine(monkeypatch):
    monkeypatch.setattr(Job, "_outcome", lambda *_: frozenset(os.sched_getaffinity(0)))
    cores, (sentence,) = frozenset(os.sched_getaffinity(0)), parser().sentences("राम सोया।")

    def used(workers):
        own = [[(number, sentence)] for number in range(workers)]
        return set(pool.Pool(Job("hindi-core", View("json")), workers, pytest.fail).run(own))

    assert used(len(cores)) == {frozenset([core]) for core in cores}
    assert used(1) == {cores}
