"""Windows, batches, pins, counts and the packed view against brute force."""

import random
import subprocess
import sys
from collections import Counter

import pytest
from helpers import CORE, arcs, parser, run
from paninian_asp.solve.shares import shares_of

from paninian_asp import result as result_module
from paninian_asp.ambiguity import Packed, best_question
from paninian_asp.analysis.grouper import UNBOUNDED
from paninian_asp.explain.steps import steps
from paninian_asp.solve import batch, clock, engine, narrow, program
from paninian_asp.solve.clock import Clock
from paninian_asp.solve.facts import Part, quoted
from paninian_asp.solve.search import Found, Search
from paninian_asp.solve.window import Window

PHRASES = ["राम", "सीता ने", "मोहन को", "फल", "किताब", "चाकू से", "घर में", "कल", "लड़के का", "काटकर", "और"]
VERBS = ["देता है", "दिया", "देखता है", "देना पड़ा", "गया", "भेजा गया"]


def random_sentence(seed):
    """A short sentence with several strict readings in hindi-core."""
    rng = random.Random(seed)
    while True:
        text = " ".join([*rng.sample(PHRASES, rng.randint(2, 5)), rng.choice(VERBS)])
        if len(parser().parse(text, strict=True).top(2)) == 2:
            return text


def key(reading):
    return reading.arcs, tuple(group.words for group in reading.groups)


def unpruned(result):
    """Each reading's least cost, from every answer set of the whole priced graph."""
    choices, rules = result._problem
    window = choices.window(UNBOUNDED)
    solver, facts = rules.ground(window, choices.words, (), Clock(None), relaxed=False)
    costs = {}
    for answer in solver._solve(f"enum,{UNBOUNDED}", 0):
        identity = Found(answer, window, facts).identity()
        costs[identity] = min(answer.cost, costs.get(identity, UNBOUNDED))
    return sorted((cost, identity) for identity, cost in costs.items())


@pytest.mark.parametrize("text", ["राम सोया", "लड़की ने आम खाया", "मंत्री ने इस्तीफा दिया", "वह कल आएगा", "ज़ुबैर हँसा।"])
def test_windows_give_the_order_and_set_of_the_unpruned_program(text):
    result = parser("hindi").parse(text, strict=True, timeout=None)
    streamed = [(reading.cost, key(reading)) for reading in result]
    assert result.complete
    assert streamed == unpruned(result)
    assert [(item.cost, key(item)) for item in parser("hindi").parse(text).top(7)] == streamed[:7]


@pytest.mark.parametrize("text", ["राम और मोहन ने खाया", "राम सोया।"])
def test_leaving_out_arcs_that_no_row_meets_loses_no_reading(text):
    choices, rules = parser("hindi").parse(text)._problem
    found = []
    for window in (choices.window(UNBOUNDED), choices.everything()):
        solver, facts = rules.ground(window, choices.words, (), Clock(None), relaxed=False, ranked=False)
        found.append({Found(answer, window, facts).identity() for answer in solver.within((), 0)})
    assert found[0] == found[1] != set()


# Two roots, a gap, a verb that is spelt like a postposition, and no reading at all.
AWKWARD = ["राम आया सीता गई", "राम ने सेब खाया और सीता ने केला", "मदद की राम ने", "राम ने फल खाता है"] * 2


@pytest.mark.parametrize(("lead", "most_ties"), [("", 16), ("ज़ुबैर के अनुसार ", 16), ("", 1)])
def test_a_batch_gives_each_sentence_what_it_gets_alone(monkeypatch, lead, most_ties):
    monkeypatch.setattr(batch, "_MOST_TIES", most_ties)
    hindi = parser("hindi")
    texts = [lead + text for text in [*AWKWARD, *(example.text for example in hindi._grammar.examples[::10])]]
    batched = list(hindi.parse_all(texts))
    best = [result.best for result in batched]
    assert sum(result._search is None for result in batched) > len(texts) // 2
    for result, first in zip(batched, best, strict=True):
        alone = result._repinned([], strict=False).top(3)
        assert first == alone[0] == hindi.parse(result.text).best
        assert list(map(key, result.top(3))) == list(map(key, alone))


@pytest.mark.parametrize("cost", [None, 300, 5000])
def test_a_batch_tries_no_window_twice_when_its_solves_fail(monkeypatch, cost):
    """The first solve may find a reading that is too dear to settle the sentence; no later one finds any."""
    hindi, limits = parser("hindi"), []
    (choices,) = hindi._choices([hindi._sentence("ज़ुबैर सोया")])

    def solve(_, windows):
        ((_, window),) = windows
        limits.append(window.limit)
        return [(choices, Found(engine.Answer((cost,), ()), window, None))] if cost and len(limits) == 1 else []

    monkeypatch.setattr(batch.BestReadings, "_solve", solve)
    assert batch.BestReadings([choices], hindi._program).of(choices) is None
    assert limits == ([120, 300] if cost == 300 else [120, 450, 950, 1500])


def test_of_two_analyses_that_tie_the_written_one_is_shown():
    texts = ["ज़ुबैर और उसके साथी बरसों से दिल्ली में रहे हैं", "ज़ुबैर के साथी मंत्री रहे हैं"]
    for result in [*parser("hindi").parse_all(texts), *map(parser("hindi").parse, texts)]:
        assert result.best.groups[-1].vibhakti == "या_है"


def test_a_group_costs_the_same_in_every_window():
    hindi = parser("hindi")
    for choices in hindi._choices([hindi._sentence(f"ज़ुबैर के अनुसार {item.text}") for item in hindi._grammar.examples]):
        cheap, whole = (
            {(item.words, item.head, item.kind, item.morphemes, item.cost) for item in groups if item.cost <= 500}
            for groups in (choices._groupings(budget, relaxed=False) for budget in (500, UNBOUNDED))
        )
        assert set() < cheap <= whole, choices.sentence.text


@pytest.mark.parametrize("seed", range(8))
def test_a_narrowed_window_has_the_readings_of_the_wide_one(seed, monkeypatch):
    """A few random arcs, among which one word has only dear ones."""
    monkeypatch.setattr(narrow, "_FEWEST_ARCS", 0)
    rng, hindi = random.Random(seed), parser("hindi")
    text = ["ज़ुबैर ने सीता की मदद की है", "ज़ुबैर ने आम खाया और सीता ने केला"][seed % 2]
    (choices,) = hindi._choices([hindi._sentence(text)])
    window, dear = choices.window(1800), rng.choice(choices.likely_heads())
    some = [(*arc[:3], arc[3] + 900 * (arc[0] == dear)) for arc in window.arcs if not arc[3] or rng.random() < 0.5]
    wide = window._replace(arcs=some)
    narrowed = narrow.narrowed(wide, choices)

    def readings(own):
        solver, facts = hindi._program.ground(own, choices.words, (), Clock(None), relaxed=False)
        return {Found(answer, own, facts).identity() for answer in solver.within([own.limit], 0)}

    assert len(narrowed.arcs) < len(wide.arcs)
    assert readings(narrowed) == readings(wide) != set()


def test_a_batch_keeps_labels_that_look_like_syntax():
    label = 'k1)."(\\,x.\nकर्ता 0'
    problem = engine.Problem("{ a }. :~ a. [1] #show arc/3.", f"arc(1,0,{quoted(label)}).\n", 1, is_wide=False)
    ((answer,),) = shares_of(engine.solve_here(problem).answers(), [Part(Window([], [], 0), [None])])
    assert answer.atoms["arc"] == [(1, 0, label)]


@pytest.mark.parametrize("seed", range(10))
def test_a_batch_of_random_arcs_gets_the_optima_of_its_sentences(seed):
    """Few arcs at few costs: many windows hold ties, cycles, words with no arc, or no reading."""
    rng, hindi = random.Random(seed), parser("hindi")
    windows = []
    for choices in hindi._choices([hindi._sentence(random_sentence(6 * seed + at)) for at in range(6)]):
        window = choices.window(900)
        some = [(*arc[:3], rng.choice([0, 0, 70, 230])) for arc in window.arcs if rng.random() < 0.7]
        windows.append((choices, window._replace(arcs=some)))
    alone = {}
    for choices, window in windows:
        solver, facts = hindi._program.ground(window, choices.words, (), Clock(None), relaxed=False)
        if best := solver.optimum():
            tied = [Found(answer, window, facts).identity() for answer in solver.within(best.costs, 0)]
            alone[choices] = (best.cost, min(tied), len(tied))
    solved = batch.BestReadings([], hindi._program)._solve(windows)
    together = {choices: (found.answer.cost, found.identity()) for choices, found in solved}
    assert together == {choices: own[:2] for choices, own in alone.items() if own[2] <= batch._MOST_TIES}


@pytest.mark.parametrize("broken", [[], [(1, 2, "k1", 0), (2, 1, "ccof", 0)], [(1, 0, "main", 0), (2, 0, "main", 0)]])
def test_a_batch_gives_up_only_the_sentence_with_no_arcs_a_cycle_or_two_roots(broken):
    hindi = parser("hindi")
    (choices,) = hindi._choices([hindi._sentence("राम सोया")])
    window = choices.window(0)
    parts = [Part(window._replace(arcs=broken), choices.words), Part(window, choices.words, 4, len(window.candidates))]
    given_up, (answer,) = shares_of(hindi._program.solve_batch(parts, 1)[0], parts)
    assert (given_up, sorted(answer.atoms["arc"])) == ([], [(1, 2, "k1"), (2, 0, "main")])


@pytest.mark.parametrize("seed", range(12))
def test_count_packed_view_and_pins_agree_with_brute_force(seed):
    text, rng = random_sentence(seed), random.Random(seed)
    every = parser().parse(text).top(None)
    assert [item.cost for item in every] == sorted(item.cost for item in every)
    assert len(set(map(key, every))) == len(every)
    assert parser().parse(text).count(10_000) == (len(every), True)

    packed = Packed(parser().parse(text), None)
    seen = Counter((group.words, arc) for item in every for group, arc in zip(item.groups, item.arcs, strict=True))
    assert {(item.words, item.arc) for item in packed.certain} == {pair for pair in seen if seen[pair] == len(every)}
    listed = {(item.words, item.arc): item.readings for options in packed.open.values() for item in options if item.arc}
    assert listed == {pair: count for pair, count in seen.items() if count < len(every)}
    assert all(sum(item.weight for item in options) == pytest.approx(1) for options in packed.open.values())
    assert packed.scope == f"all {len(every)} readings"
    assert 0 < sum(best_question(every) in item.arcs for item in every) < len(every)

    word, head, label = rng.choice(rng.choice(every).arcs)
    for pin in (f"{word}:{label}:{head}", f"{word}:*:{head}", f"{word}:{label}:*"):
        _, name, target = pin.split(":")
        having = [
            item
            for item in every
            if any(
                arc.dependent == word and name in ("*", arc.label) and target in ("*", str(arc.head))
                for arc in item.arcs
            )
        ]
        assert list(map(key, parser().parse(text, pin=[pin], strict=True))) == list(map(key, having))
        assert list(map(key, parser().parse(text, forbid=[pin], strict=True))) == [
            key(item) for item in every if item not in having
        ]


def test_pins_under_learned_costs_agree_with_brute_force():
    text = "लड़की ने आम खाया"
    every = parser("hindi").parse(text, strict=True).top(None)
    for arc in random.Random(0).sample(sorted({arc for item in every for arc in item.arcs}), 6):
        pinned = parser("hindi").parse(text, pin=[str(arc)], strict=True).top(None)
        assert [(item.cost, key(item)) for item in pinned] == [
            (item.cost, key(item)) for item in every if arc in item.arcs
        ]


def test_a_partial_view_says_so():
    packed = Packed(parser("hindi").parse("सरकार ने कल शहर में नई योजना की घोषणा की।"), 5)
    assert packed.scope == "the best 5 of at least 2,000 readings"


def test_contradictory_pins_are_named():
    result = parser().parse("राम मोहन को किताब देता है", pin=["2:k4:5", "1:k1:5", "4:k1:5"], strict=True)
    assert (result.status, result.message) == ("no_parse", "pin 1:k1:5 and pin 4:k1:5 contradict each other")


def test_relaxed_readings_break_the_fewest_rules():
    result = parser().parse("राम ने फल खाता है")
    assert result.status == "relaxed"
    assert arcs(result.best) == "1:k1:4 3:k2:4 4:main:0"
    assert [[item.rule for item in reading.violations] for reading in result] == [["unlicensed"], ["stray_word"]]


def test_readings_are_lazy():
    result = parser("hindi").parse("सरकार ने कल शहर में नई योजना की घोषणा की।")
    assert next(iter(result)) == result.best
    assert not result.complete


@pytest.mark.parametrize("seed", range(3))
def test_plain_clingo_solves_the_facts_to_the_same_readings(seed):
    text = random_sentence(seed)
    command = [sys.executable, "-m", "clingo", "0", "--project", "--verbose=0"]
    solved = subprocess.run(command, input=run("facts", *CORE, text).stdout, capture_output=True, encoding="utf-8")
    found = [
        sorted(atom for atom in line.split() if atom.startswith("arc("))
        for line in solved.stdout.splitlines()
        if "arc(" in line
    ]
    wanted = [
        sorted(f'arc({word},{head},"{label}")' for word, head, label in item.arcs) for item in parser().parse(text)
    ]
    assert (sorted(found), solved.stderr) == (sorted(wanted), "")


@pytest.mark.parametrize("grammar", ["hindi-core", "hindi"])
def test_the_time_limit_stops_a_sentence_that_would_take_hours(grammar):
    result = parser(grammar).parse("राम ने मोहन को और सीता का फल देता है " * 35, timeout=0.5)
    result.top(None)
    assert (result.status, result.complete) == ("timeout", False)


def test_a_search_that_is_stopped_early_leaves_a_relaxed_reading(monkeypatch):
    monkeypatch.setattr(program, "_MANY_GROUPS", 0)
    monkeypatch.setattr(engine, "_MOST_GROUND_RULES", 0)
    text = "ज़ुबैर ने कल शहर में नई योजना का ब्योरा बताता है"
    result = parser("hindi").parse(text)
    assert (result.status, result.message) == ("timeout", "the constraint graph outgrew the memory limit")
    assert [[(item.rule, item.words[0]) for item in reading.violations] for reading in result] == [[("unlicensed", 1)]]
    assert parser("hindi").parse(text, strict=True).best is None


def test_a_stopped_search_is_not_explained_as_a_refusal(monkeypatch):
    monkeypatch.setattr(program, "_MANY_GROUPS", 0)
    monkeypatch.setattr(engine, "_MOST_GROUND_RULES", 0)
    *_, last = steps(parser("hindi").parse("ज़ुबैर ने कल शहर में नई योजना का ब्योरा बताता है"))
    assert last.startswith("\nA reading that keeps every rule may exist")


def test_a_stopped_search_prefers_a_fault_to_a_far_fetched_reading(monkeypatch):
    found = Search._cheapest_cost

    def stopped(search, *arguments):
        found(search, *arguments)
        raise clock.OutOfTimeError

    hindi, text = parser("hindi"), "ज़ुबैर ने दुकान की चाबी दे बैठे"
    assert hindi.parse(text, strict=True).best.cost > 5000
    monkeypatch.setattr(Search, "_cheapest_cost", stopped)
    assert [item.rule for item in hindi.parse(text).best.violations] == ["unlicensed"]
    assert hindi.parse("ज़ुबैर ने चाबी दी").best.violations == ()


def test_no_time_is_kept_back_once_a_reading_is_found(monkeypatch):
    now, decode = [0.0], result_module.decode

    def slow(*arguments):
        now[0] += 0.25
        return decode(*arguments)

    monkeypatch.setattr(clock, "monotonic", lambda: now[0])
    monkeypatch.setattr(result_module, "decode", slow)
    assert len(parser("hindi").parse("ज़ुबैर ने कल आम खाया", timeout=2).top(20)) == 8


@pytest.mark.parametrize(("step", "end"), [(0.25, 99.5), (60, 120)])
def test_a_search_that_uses_up_its_time_leaves_a_relaxed_reading(monkeypatch, step, end):
    now = [0.0]

    def endless(search):
        while True:
            now[0] += step
            search._clock.check()

    monkeypatch.setattr(clock, "monotonic", lambda: now[0])
    monkeypatch.setattr(Search, "witness", endless)
    result = parser("hindi").parse("ज़ुबैर ने कल शहर में नई योजना का ब्योरा बताता है", timeout=100)
    assert (result.status, [item.rule for item in result.best.violations]) == ("timeout", ["unlicensed"])
    assert now[0] == end
