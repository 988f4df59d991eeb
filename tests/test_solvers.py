"""clingo against the integer program and matching. RANDOM_GRAPHS=1000 gives the full run."""

import os
import random

import pytest
from helpers import parser

from paninian_asp import Arc
from paninian_asp.commands.check import integer_program, matching
from paninian_asp.commands.check.cross import CrossCheck
from paninian_asp.grammar.model import NECESSITIES
from paninian_asp.parsing.solve.clock import Clock
from paninian_asp.parsing.solve.engine import Solver
from paninian_asp.parsing.solve.graph import ConstraintGraph
from paninian_asp.parsing.solve.program import rules_of

GRAPHS = int(os.environ.get("RANDOM_GRAPHS", "100"))
RULES = "".join(map(rules_of, ("inputs", "batch", "groups", "candidates", "stage_one", "stage_two", "output")))
PRICES = {"unlicensed": 11, "unfilled_demand": 7, "doubled_demand": 5}


def random_graph(seed):
    """Odd seeds may have cycles among their candidates; even ones, as in the sources, have none."""
    rng = random.Random(seed)
    groups = tuple(range(1, rng.randint(2, 5) + 1))
    demands = {(0, "main"): "mandatory"}
    for head in {groups[-1], *rng.sample(groups, 2)} - ({1} if seed % 2 == 0 else set()):
        for label in rng.sample(["k1", "k2", "k3", "k4"], rng.randint(1, 3)):
            demands[head, label] = rng.choices(NECESSITIES, [1, 1, 2, 1])[0]
    density = rng.uniform(1.5, 4) / len(demands)
    arcs = [
        Arc(word, head, label)
        for head, label in demands
        for word in groups
        if word != head and (seed % 2 or not head or word < head)
    ]
    return ConstraintGraph(
        groups,
        demands,
        {arc: rng.randint(0, 9) for arc in arcs if rng.random() < density or arc == (groups[-1], 0, "main")},
    )


def graph_facts(graph):
    """For the product's own rules: each word has a kind and a frame to itself, and each demand a row."""
    facts = [f"sentence(0,{len(graph.groups)})."] + [
        f'group({word},{word},{word},{word}). group_word({word},{word}). filler_class({word},{word},"0").'
        for word in graph.groups
    ]
    for row, ((head, label), necessity) in enumerate(graph.demands.items()):
        facts.append(
            f'demand({head},"{label}",{necessity}). row({head},"{label}",{row}).'
            f'accepts({row},"0"). side({row},(left;right)).'
        )
        facts += [f"takes({row},{arc.dependent})." for arc in graph.outgoing(head, label)]
    return "\n".join(facts)


def clingo_parses(graph):
    rules = RULES + rules_of("strict") + rules_of("whole_graph")
    solver = Solver(rules, graph_facts(graph) + "whole_graph. most_faults(0).", Clock(None))
    return {frozenset(Arc(*arc) for arc in answer.atoms["arc"]) for answer in solver.within(None, 0)}


def priced_by_clingo(graph, unlicensed):
    facts = [f"fault_price({rule},{price})." for rule, price in PRICES.items()]
    for (word, head, label), cost in (graph.arcs | unlicensed).items():
        facts.append(f'considered({word},{head},"{label}",{cost}). may_lack_row({word},{head},"{label}").')
    solver = Solver(RULES + rules_of("relaxed") + rules_of("ranking"), graph_facts(graph) + "".join(facts), Clock(None))
    return {frozenset(Arc(*arc) for arc in answer.atoms["arc"]): answer.cost for answer in solver.within(None, 0)}


def priced_by_the_integer_program(graph, unlicensed):
    """It lists every tree of a graph without C1 and C2, and their faults are counted here."""
    costs = graph.arcs | {arc: cost + PRICES["unlicensed"] for arc, cost in unlicensed.items()}
    loose = dict.fromkeys(graph.demands, "repeatable") | {(0, "main"): "mandatory"}
    priced = {}
    for tree in integer_program.parses(ConstraintGraph(graph.groups, loose, costs)):
        fillers = [(sum(arc[1:] == slot for arc in tree), necessity) for slot, necessity in graph.demands.items()]
        unfilled = sum(not count and necessity == "mandatory" for count, necessity in fillers)
        doubled = sum(max(0, count - 1) for count, necessity in fillers if necessity != "repeatable")
        faults = unfilled * PRICES["unfilled_demand"] + doubled * PRICES["doubled_demand"]
        priced[tree] = sum(map(costs.get, tree)) + faults
    return priced


def test_clingo_and_the_integer_program_price_the_faults_of_random_graphs_alike():
    is_best_sound = set()
    for seed in range(GRAPHS // 3):
        graph, rng = random_graph(seed), random.Random(seed)
        others = [Arc(word, *slot) for slot in graph.demands for word in graph.groups if word != slot[0]]
        unlicensed = {arc: rng.randint(0, 9) for arc in rng.sample(others, 2) if arc not in graph.arcs}
        priced = priced_by_clingo(graph, unlicensed)
        assert priced == priced_by_the_integer_program(graph, unlicensed), seed
        is_best_sound |= {min(priced, key=priced.get) in clingo_parses(graph)} if priced else set()
    assert is_best_sound == {True, False}


def test_the_three_solvers_agree_on_random_graphs():
    verdicts = set()
    for seed in range(GRAPHS):
        graph = random_graph(seed)
        parses, ordered = clingo_parses(graph), list(integer_program.parses(graph))
        assert (set(ordered), len(ordered)) == (parses, len(parses)), seed
        costs = [sum(graph.arcs[arc] for arc in parse) for parse in ordered]
        assert costs == sorted(costs), seed
        found = matching.match(graph)
        if matching.obstacle(graph):
            assert found is not None or not parses, seed
        else:
            assert (found in parses) if parses else found is None, seed
            verdicts.add(bool(parses))
    assert verdicts == {True, False}


@pytest.mark.parametrize("necessity", ["mandatory", "optional"])
def test_matching_declines_where_it_could_give_a_cycle(necessity):
    demands = {(0, "main"): "mandatory", (2, "k1"): necessity, (3, "k1"): necessity}
    graph = ConstraintGraph((1, 2, 3), demands, dict.fromkeys([Arc(1, 0, "main"), Arc(2, 3, "k1"), Arc(3, 2, "k1")], 0))
    assert matching.match(graph) == set(graph.arcs)
    assert matching.obstacle(graph) == "candidate arcs that could form a cycle"
    assert clingo_parses(graph) == set(integer_program.parses(graph)) == set()


def test_cross_check_says_where_a_reduction_does_not_apply():
    check = CrossCheck(parser()._inner)
    findings = list(check.findings(parser().sentences("राम ने मोहन को किताब दी। राम ने फल खाता है। राम और मोहन आए।")))
    assert [(item.kind, item.message) for item in findings] == [
        ("no_reduction", "राम और मोहन आए। has coordination, which neither the integer program nor matching can state")
    ]
    assert "gives clingo's parses for 2 and does not apply to 1; matching agrees on 2" in str(check)


def test_cross_check_leaves_agreement_out_as_the_other_solvers_do():
    check = CrossCheck(parser()._inner)
    assert list(check.findings(parser().sentences("सीता मोहन पीटता है।"))) == []
    assert "gives clingo's parses for 1" in str(check)


def test_cross_check_reports_solvers_that_differ(monkeypatch):
    monkeypatch.setattr(integer_program, "parses", lambda graph: iter([]))
    findings = CrossCheck(parser()._inner).findings(parser().sentences("\nराम सोया।"))
    assert [(item.kind, item.place.line) for item in findings] == [("solvers_differ", 2)]
