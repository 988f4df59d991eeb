"""Windows, batches, pins, counts and the packed view against brute force."""

import random
import subprocess
import sys
from collections import Counter
from functools import cache

import pytest
from helpers import CORE, arcs, parser, run, write_grammar

from paninian_asp import Parser
from paninian_asp.commands.ambiguity import Packed
from paninian_asp.commands.explain.steps import steps
from paninian_asp.commands.questions import best_question
from paninian_asp.parsing.analysis.grouper import UNBOUNDED
from paninian_asp.parsing.solve import clock, engine, search
from paninian_asp.parsing.solve.answers import Found
from paninian_asp.parsing.solve.clock import Clock
from paninian_asp.parsing.solve.facts import quoted
from paninian_asp.parsing.solve.listing import Listing

PHRASES = ["राम", "सीता ने", "मोहन को", "फल", "किताब", "चाकू से", "घर में", "कल", "लड़के का", "काटकर", "और"]
VERBS = ["देता है", "दिया", "देखता है", "देना पड़ा", "गया", "भेजा गया"]


@cache
def random_sentence(seed):
    """A short sentence with several strict readings in hindi-core."""
    rng = random.Random(seed)
    while True:
        text = " ".join([*rng.sample(PHRASES, rng.randint(2, 4)), rng.choice(VERBS)])
        if len(parser().parse(text, strict=True).top(2)) == 2:
            return text


def key(reading):
    return reading.arcs, tuple(group.words for group in reading.groups)


def answers(result, window, ranked=True):
    grounded = result._inner.search.program.ground([window], Clock(None), ranked=ranked)
    return [found for answer in grounded.solver.within(None, 0) for found in grounded.found(answer)]


def unpruned(result, most_faults):
    """Each reading's least cost, from every answer set of the whole priced graph."""
    grounded = result._inner.search.program.ground(
        [result._inner.search.choices.window(UNBOUNDED, most_faults)], Clock(None)
    )
    every = [found for answer in grounded.solver._solve(f"enum,{UNBOUNDED}", 0) for found in grounded.found(answer)]
    least = {found.identity(): found for found in sorted(every, key=Found.order, reverse=True)}
    return [(cost, identity[:2]) for cost, _, identity in sorted(map(Found.order, least.values()))]


@pytest.mark.parametrize("text", ["राम सोया", "लड़की ने आम खाया", "मंत्री ने इस्तीफा दिया", "वह कल आएगा", "ज़ुबैर हँसा।"])
def test_windows_give_the_order_and_set_of_the_unpruned_program(text):
    result = parser("hindi").parse(text, strict=True, timeout=None)
    streamed = [(reading.cost, key(reading)) for reading in result]
    assert result.complete
    assert streamed == unpruned(result, 0)
    assert [(item.cost, key(item)) for item in parser("hindi").parse(text).top(7)] == streamed[:7]


@pytest.mark.parametrize("text", ["राम ने सोया", "ज़ुबैर ने सोएगा"])
def test_faulty_and_sound_readings_are_ranked_together(text):
    result = parser("hindi").parse(text, timeout=None)
    listed = [(reading.cost, key(reading)) for reading in result.top(40)]
    assert (result.status, result.proved, len(result.best.violations)) == ("relaxed", True, 1)
    assert listed == unpruned(result, 1)[:40]


@pytest.mark.parametrize(
    ("prices", "broken"),
    [("", ["odd"]), ("price odd 1000\n", []), ("price * 1000\n", []), ("price * 1000\nprice odd 1\n", ["odd"])],
)
def test_the_price_decides_between_a_fault_and_a_far_fetched_reading(tmp_path, prices, broken):
    rules = 'violation(odd, 1, ()) :- arc(1, _, "k1"). penalty(rare, 1, 900) :- not arc(1, _, "k1").'
    (write_grammar(tmp_path, prices) / "own.lp").write_text(rules)
    result = Parser(tmp_path).parse("राम मोहन पीटता है")
    assert (result.status, [item.rule for item in result.best.violations]) == ("relaxed" if broken else "ok", broken)


@pytest.mark.parametrize("text", ["राम और मोहन ने खाया", "राम सोया।"])
def test_the_priced_graph_and_the_whole_graph_have_the_same_sound_readings(text):
    result = parser("hindi").parse(text)
    choices = result._inner.search.choices
    priced, whole = (
        {found.identity() for found in answers(result, window, ranked=False)}
        for window in (choices.window(UNBOUNDED, 0), choices.everything(0))
    )
    assert priced == whole != set()


# Two roots, a gap, a verb that is spelt like a postposition, one fault, and many.
AWKWARD = ["राम आया सीता गई", "राम ने सेब खाया और सीता ने केला", "मदद की राम ने", "राम ने फल खाता है", "ने को से है और"]


@pytest.mark.parametrize(("lead", "ties", "strict"), [("", 16, False), ("ज़ुबैर के अनुसार ", 1, False), ("", 16, True)])
def test_a_sentence_gets_the_same_readings_alone_in_a_batch_and_under_any_top(monkeypatch, lead, ties, strict):
    monkeypatch.setattr(search, "_TIES_A_BATCH", ties)
    hindi = parser("hindi")
    texts = [lead + text for text in [*AWKWARD, *(e.text for e in hindi._inner.grammar.examples[::14])]]
    batched = list(hindi.parse_all(texts, strict=strict))
    firsts = [result.to_dict(1) for result in batched]
    for text, result, first in zip(texts, batched, firsts, strict=True):
        alone = hindi.parse(text, strict=strict).to_dict(10)
        assert (first["status"], first["proved"], first["readings"]) == (
            *(alone["status"], alone["proved"]),
            alone["readings"][:1],
        )
        assert list(map(key, result.top(3))) == list(map(key, hindi.parse(text, strict=strict).top(10)[:3]))


# Long enough to be widened only round their faults.
LEAD = "ज़ुबैर के अनुसार कल शाम शहर के बड़े बाज़ार में "
TAILS = ["लड़की ने आम खाया", "लड़की ने आम खाता है", "बच्चे मिठाई खिलौने खरीदे", "मोहन सीता आया", "उसका बहन दो घंटे रुकी थी"]


def test_a_window_round_a_fault_claims_no_more_than_an_exact_search_finds():
    hindi, outcomes = parser("hindi"), set()
    for result in hindi.parse_all([LEAD + tail for tail in TAILS], timeout=None):
        own, listed = result._inner.search, result.top(10)
        exact = search.Search(own.choices, own.program, exact=True)
        every = [exact.first(), *(exact.further(10) for _ in range(9))]
        assert [(item.cost, key(item)) for item in listed] == [
            (item.answer.cost, item.identity()[:2]) for item in every
        ]
        assert listed == hindi.parse(result.text).top(10)
        assert result.proved == (result.best.cost <= own.best.window.limit)
        outcomes.add((result.status, result.proved))
    assert {status for status, _ in outcomes} == {"ok", "relaxed"}


def test_only_the_words_at_fault_get_dearer_arcs():
    choices = parser("hindi").parse(LEAD + TAILS[0])._inner.search.choices
    narrow, local, wide = choices.window(120, None), choices.window(900, None, around={13}), choices.window(900, None)
    assert {arc[0] for arc in local.arcs if arc[3] > local.limit} == {13}
    assert set(narrow.arcs) < set(local.arcs) < set(wide.arcs)


def test_the_readings_after_an_unproved_best_pass_over_cheaper_ones():
    own = parser("hindi").parse("लड़की ने कल घर में आम खाया", strict=True)._inner.search
    every = [own.first(), *(own.further(120) for _ in range(119))]
    at = next(at for at in range(100, 110) if every[at - 1].answer.cost < every[at].answer.cost)
    listing = Listing(own.choices, own.program, (), Clock(None), every[at], True, None)
    assert [listing.next(2).order() for _ in range(5)] == [item.order() for item in every[at + 1 : at + 6]]


def test_the_facts_that_are_left_out_change_no_answer():
    hindi = parser("hindi")
    program, texts = (
        hindi._inner.program,
        [*AWKWARD, *(example.text for example in hindi._inner.grammar.examples[::50])],
    )
    for result in hindi.parse_all(texts):
        window, optima = result._inner.search.choices.window(500, None), []
        for text in (program.text(window, (), ranked=True), None):
            solver = engine.Solver(text, "", Clock(None)) if text else program.ground([window], Clock(None)).solver
            found = [Found(answer, window, None) for answer in solver.within(solver.optimum().cost + 300, 0)]
            optima.append({item.identity() for item in found})
        assert optima[0] == optima[1] != set()


def test_of_two_analyses_that_tie_the_written_one_is_shown():
    texts = ["ज़ुबैर और उसके साथी बरसों से दिल्ली में रहे हैं", "ज़ुबैर के साथी मंत्री रहे हैं"]
    for result in [*parser("hindi").parse_all(texts), *map(parser("hindi").parse, texts)]:
        assert result.best.groups[-1].vibhakti == "या_है"


def test_a_group_costs_the_same_in_every_window():
    hindi = parser("hindi")
    texts = [f"ज़ुबैर के अनुसार {item.text}" for item in hindi._inner.grammar.examples[::4]]
    for choices in hindi._inner.choices(list(map(hindi._inner.sentence, texts))):
        cheap, whole = (
            {(item.words, item.head, item.kind, item.morphemes, item.cost) for item in groups if item.cost <= 500}
            for groups in (choices.grouper.groups(choices.words, choices.costs.words, at) for at in (500, UNBOUNDED))
        )
        assert set() < cheap <= whole, choices.sentence.text


def test_labels_that_look_like_syntax_stay_text():
    label = 'k1)."(\\,x.\nकर्ता 0'
    assert engine.Solver("", f"arc(1,0,{quoted(label)}).", Clock(None)).any_answer().atoms["arc"] == [(1, 0, label)]


@pytest.mark.parametrize("seed", range(10))
def test_a_batch_of_random_costs_gets_the_optima_of_its_sentences(seed):
    """Few costs, so that many windows hold ties, and their cheapest arcs cycles or faults."""
    rng, hindi = random.Random(seed), parser("hindi")
    steps = []
    for result in hindi.parse_all([random_sentence(6 * seed + at) for at in range(6)]):
        window = result._inner.search.choices.window(800, None)
        some = [(*arc[:3], rng.choice([0, 0, 70, 230, 900])) for arc in window.arcs]
        steps.append((result._inner.search, window._replace(arcs=some, may_lack_row=some, written_only=())))
    search._solve(steps)
    for own, window in steps:
        grounded = hindi._inner.program.ground([window], Clock(None))
        tied = [grounded.found(item)[0] for item in grounded.solver.within(grounded.solver.optimum().cost, 0)]
        assert own.best.order() == min(map(Found.order, tied))


@pytest.mark.parametrize("seed", range(8))
def test_the_narrowest_window_holds_a_tree_of_any_words(seed):
    rng = random.Random(seed)
    texts = [" ".join(rng.choices([*PHRASES, *VERBS, "ने", ",", "कि"], k=rng.randint(1, 12))) for _ in range(12)]
    windows = [result._inner.search.choices.window(0, None) for result in parser("hindi").parse_all(texts)]
    assert parser("hindi")._inner.program.ground(windows, Clock(None), ranked=False).solver.any_answer()


def test_a_run_of_punctuation_inside_a_sentence_is_no_fault():
    result = parser("hindi").parse("“ ज़ुबैर ने आम खाया! ” उसने कहा।")
    assert (result.status, [group.head for group in result.best.groups]) == ("ok", [2, 4, 5, 8, 9, 10])


def test_a_dear_grouping_leaves_the_window_its_whole_reach():
    choices = parser("hindi").parse("ज़ुबैर ने ने कल आम खाया में")._inner.search.choices
    assert (
        choices.grouping_cost == min(cost for _, cost in choices._segmentations(UNBOUNDED, UNBOUNDED, None, {}, ())) > 0
    )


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
    assert 0 < parser().parse(text, pin=best_question(every).text, strict=True).count(10_000)[0] < len(every)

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
    result = parser().parse("राम मोहन को केला देता है", pin=["2:k4:5", "1:k1:5", "4:k1:5"], strict=True)
    assert (result.status, result.message) == ("no_parse", "pin 1:k1:5 and pin 4:k1:5 contradict each other")


def test_no_reading_breaks_more_rules_than_the_best():
    result = parser().parse("राम ने फल खाता है")
    assert (result.status, arcs(result.best)) == ("relaxed", "1:k1:4 3:k2:4 4:main:0")
    assert {len(reading.violations) for reading in result} == {1}
    assert result.complete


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


LONG = "राम ने मोहन को और सीता का फल देता है " * 30


@pytest.mark.parametrize("grammar", ["hindi-core", "hindi"])
def test_the_time_limit_stops_a_sentence_that_would_take_hours(grammar):
    result = parser(grammar).parse(LONG, timeout=0.5)
    result.top(None)
    assert (result.status, result.complete, result.proved) == ("timeout", False, False)


@pytest.mark.parametrize("grammar", ["hindi-core", "hindi"])
def test_300_words_get_a_tree_that_says_it_is_not_proved_best(grammar):
    record = parser(grammar).parse(LONG, timeout=100).to_dict()
    (reading,) = record["readings"]
    assert (record["status"], record["proved"], record["complete"]) == ("relaxed", False, False)
    assert [word for group in reading["groups"] for word in group["words"]] == list(range(1, 301))
    assert [arc["head"] for arc in reading["arcs"]].count(0) == 1


def test_all_readings_are_proved_where_the_best_alone_was_not(monkeypatch):
    text, exact = "ज़ुबैर ने सोएगा", parser("hindi").parse("ज़ुबैर ने सोएगा").best
    monkeypatch.setattr(search, "_SPARE_ARCS", -100)
    result = parser("hindi").parse(text)
    assert (result.best, result.proved, len(result.top(10_000)) < 100, result.complete) == (exact, False, True, False)
    assert (result.top(None)[0], result.proved, result.complete) == (exact, True, True)


def test_a_stopped_search_keeps_the_tree_that_it_has_and_is_no_refusal(monkeypatch):
    solve = search.Search._solve_alone

    def once(own, window):
        solve(own, window)
        own._clock._left = 0

    monkeypatch.setattr(search.Search, "_solve_alone", once)
    result = parser("hindi").parse("ज़ुबैर ने कल शहर में नई योजना का ब्योरा बताता है")
    assert (result.status, result.proved, result.best.violations[0].words[0]) == ("timeout", False, 1)
    assert "\nA reading that keeps every rule may exist" in "".join(steps(result._inner))


def test_only_the_time_spent_searching_counts(monkeypatch):
    now = [0.0]
    monkeypatch.setattr(clock, "monotonic", lambda: now[0])
    result = parser("hindi").parse("ज़ुबैर ने कल आम खाया", timeout=2)
    for _ in zip(range(5), result, strict=False):
        now[0] += 60
    assert result.status == "ok"
