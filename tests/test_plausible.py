"""The readings that a speaker could mean: which they are, how they differ, and how likely they are."""

import math
import random

import pytest
from commands import run_here
from helpers import CORE, ROOT, arcs, parser, records, write_grammar

from paninian_asp import GrammarError, Parser
from paninian_asp.commands.learn.calibration import calibrate, fitted
from paninian_asp.grammar.plausibility import Curve
from paninian_asp.parsing.parse import sifted

BOTH = pytest.mark.parametrize("grammar", ["hindi-core", "hindi"])
ROWS = [line.split("\t") for line in (ROOT / "tests/data/readings-tuning.tsv").read_text("utf-8").splitlines()[1:]]
PROMISE = "उसने कल आने का वादा किया।"


def plausible(text, grammar="hindi-core", **options):
    result = (parser(grammar) if isinstance(grammar, str) else grammar).parse(text, **options)
    return set(map(arcs, result.plausible()))


@BOTH
@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("बच्चे ने दूध पिया।", {"1:k1:4 3:k2:4 4:main:0"}),
        ("कुत्ता बंदर ढूँढ रहा है।", {"1:k1:3 2:k2:3 3:main:0", "1:k2:3 2:k1:3 3:main:0"}),
        ("उसने किसान से दूध मँगवाया।", {f"1:k1:5 2:{label}:5 4:k2:5 5:main:0" for label in ("mk1", "k5")}),
        ("गरीब किसान और मज़दूर आए।", {f"{wide}2:ccof:3 3:k1:5 4:ccof:3 5:main:0" for wide in ("", "1:nmod:3 ")}),
    ],
)
def test_whole_sets(grammar, text, wanted):
    assert plausible(text, grammar) == wanted


@pytest.mark.parametrize(
    ("text", "kind", "line", "rewording"),
    [
        (
            "कुत्ता बंदर ढूँढ रहा है।",
            "who does what",
            "कुत्ता is the object of ढूँढ रहा है; बंदर is the one who ढूँढ रहा है",
            "कुत्ते को बंदर ढूँढ रहा है।",
        ),
        (PROMISE, "attachment", "कल is the time of वादा किया", "उसने आने का वादा कल किया।"),
        (
            "गरीब किसान और मज़दूर आए।",
            "reach of a modifier",
            "गरीब goes with किसान and मज़दूर together",
            "गरीब किसान और गरीब मज़दूर आए।",
        ),
    ],
)
def test_a_further_reading_says_how_it_differs(text, kind, line, rewording):
    first, second = parser().parse(text).plausible()
    assert first.differences == ()
    assert [(item.kind, item.text, item.rewording) for item in second.differences] == [(kind, line, rewording)]


def test_a_draft_that_is_ambiguous_itself_is_no_rewording():
    # रवि के भाई और रवि के दोस्त may be the friends of Ravi's brother and of Ravi.
    assert [item.rewording for item in parser().parse("रवि के भाई और दोस्त आए।").plausible()[1].differences] == [""]


def test_independent_ambiguities_are_separate_questions():
    clause = "सिपाही ने भागते हुए चोर को पकड़ा"
    result = parser("hindi").parse(f"{clause} और {clause} और {clause}।")
    questions = result.questions()
    assert sorted((own.kind, own.words) for own in questions) == [("attachment", (word,)) for word in (3, 11, 19)]
    assert [own.readings for own in questions] == [(0, 1), (0, 2), (0, 3)]  # the likeliest other answer comes first
    assert (len(result.plausible()), result.is_cut, result.to_dict(plausible=True)["cut"]) == (4, True, True)
    assert "The list is cut: the answers to 3 independent questions" in result.render()


def test_a_last_resort_is_plausible_only_when_no_reading_does_without(tmp_path):
    rows = "frame hitting\n    k1 mandatory 0 n\n    k2 mandatory 0 n type=animal\n    k2 mandatory 0 n rare\n"
    own = Parser(write_grammar(tmp_path / "own", rows + "words v frame=hitting\n    झपेड़\nprefer rare-row 0\n"))
    result = own.parse("कुत्ता राम झपेड़ता है")
    assert set(map(arcs, result.top(None))) == {"1:k1:3 2:k2:3 3:main:0", "1:k2:3 2:k1:3 3:main:0"}
    assert set(map(arcs, result.plausible())) == {"1:k2:3 2:k1:3 3:main:0"}
    assert "last resort `rare-row`" in result.explain().split("7. Plausible readings")[1]
    assert plausible("राम मोहन झपेड़ता है", own, pin="1:k1:3") == {"1:k1:3 2:k2:3 3:main:0"}


def test_an_afterthought_may_cross():
    assert plausible("नाम क्या है तुम्हारा?") == {"1:k1:3 2:k1s:3 3:main:0 4:r6:1"}


def test_a_further_reading_has_no_fault_of_its_own():
    result = parser("telugu-core").parse("రాముడు పండు తిన్నది.")
    assert (result.status, result.plausible()) == ("relaxed", [result.best])


def test_a_grammars_own_rules_hold_for_further_readings(tmp_path):
    folder = write_grammar(tmp_path / "own", "")
    (folder / "own.lp").write_text(':- arc(Word, _, "k1"), group(Group, Word, _, _), lemma(Group, "मोहन").\n', "utf-8")
    own = Parser(folder)
    assert [len(plausible(f"राम {name} पीटता है", own)) for name in ("मोहन", "श्याम")] == [1, 2]


def test_explain_names_the_mark_that_kept_a_reading_out():
    assert "last resort `crossing`" in parser("hindi").parse("मेरे भाई बड़े घर में रहते हैं।").explain("1:r6:4")
    assert "It is in plausible reading 2." in parser().parse(PROMISE).explain("2:k7t:6")


def test_probabilities_are_coherent_and_a_batch_changes_nothing():
    texts = [row[0] for row in random.Random(1).sample(ROWS, 12)]
    for text, result in zip(texts, sifted(parser("hindi")._inner.parse_all(texts)), strict=True):
        readings = result.plausible()
        assert readings == parser("hindi").parse(text).plausible()
        assert [item.cost for item in readings] == sorted(item.cost for item in readings)
        assert 0 < sum(item.probability for item in readings) <= 1 + 1e-9
        chances = {arc: item.probabilities[arc.dependent] for item in readings for arc in item.arcs}
        for arc, chance in chances.items():
            assert chance >= sum(item.probability for item in readings if arc in item.arcs) - 1e-9
            assert sum(own for other, own in chances.items() if other.dependent == arc.dependent) <= 1 + 1e-9


def test_each_plausible_reading_is_a_reading_at_its_own_cost():
    for text, *_ in random.Random(2).sample(ROWS[50:], 5):
        result = parser().parse(text)
        every = {(reading.arcs, reading.cost) for reading in result.top(None)}
        assert {(reading.arcs, reading.cost) for reading in result.plausible()} <= every


@BOTH
def test_probabilities_follow_the_pins(grammar):
    (pinned,) = parser(grammar).parse(PROMISE, pin="2:k7t:6").plausible()
    (left,) = parser(grammar).parse(PROMISE, forbid="2:*:3").plausible()
    assert (pinned.probabilities[2], arcs(left)) == (pytest.approx(1), arcs(pinned))
    assert left.probabilities[2] > 0.8


def test_json_has_probabilities_only_when_asked():
    plain, asked = (
        records(run_here("parse", *CORE, PROMISE, "--to", "json", *flag).stdout)[0] for flag in ([], ["--plausible"])
    )
    assert "probability" not in str(plain)
    assert all(0 < item["probability"] <= 1 for own in asked["readings"] for item in (own, *own["arcs"]))
    assert [(item["kind"], item["readings"]) for item in asked["questions"]] == [("attachment", [0, 1])]


def test_several_gaps_are_all_inserted_words():
    record = parser().parse("राम ने सेब खाया, सीता ने केला और मोहन ने आम।").to_dict(plausible=True)
    assert [word["id"] for word in record["words"] if word.get("inserted")] == [14, 15]


def test_ambiguity_packs_the_plausible_readings_unless_told():
    text = "मेरा भाई गाँव के घर में रहता है"
    assert "plausible reading" in run_here("ambiguity", *CORE, text).stdout
    assert "plausible" not in run_here("ambiguity", *CORE, text, "--all").stdout


def test_doubts_and_choose_begin_with_the_least_sure(tmp_path):
    (tmp_path / "in.txt").write_text(f"राम सोया।\n{PROMISE}\n", "utf-8")
    found = records(run_here("doubts", *CORE, "--input", tmp_path / "in.txt", "--all", "--to", "json").stdout)
    assert (found[0]["number"], found[0]["arc"]["dependent"], found[0]["place"][-8:]) == (2, 2, "in.txt:2")
    assert [item["probability"] for item in found] == sorted(item["probability"] for item in found)
    told = run_here("choose", *CORE, "--input", tmp_path / "in.txt", "--doubtful-first", stdin="q\n").stderr
    assert "Sentence 2 of 2" in told and "Sentence 1 of" not in told and "The best of 2 plausible readings" in told


def test_validate_puts_the_surest_finding_first(tmp_path):
    def tree(text, old="", new=""):
        return parser("hindi").parse(text).render("conll").replace(old, new)

    trees = [tree("राम सोया।"), tree("लड़की सोता है।"), tree("राम ने फल खाया।", "\tk1\t", "\tk7t\t")]
    (tmp_path / "in.conll").write_text("".join(trees), "utf-8")
    verdicts = list(parser("hindi").validate(tmp_path / "in.conll", surest_first=True))
    assert [verdict.number for verdict in verdicts] == [3, 2, 1]
    assert verdicts[0].to_dict()["violations"][0]["probability"] < 0.01
    assert "has no model" in run_here("validate", *CORE, tmp_path / "in.conll", "--surest-first").stderr


def test_fitting_finds_a_known_curve():
    lots = random.Random(3)
    odds = [lots.uniform(-3, 9) for _ in range(5000)]
    outcomes = [(own, lots.random() < 1 / (1 + math.exp(1 - 0.4 * own))) for own in odds]
    assert fitted(outcomes, Curve(1, 0)) == pytest.approx((0.4, -1), abs=0.1)
    assert fitted([], Curve(0.7, 0)) == (0.7, 0)


def test_calibrating_on_trees_that_contradict_the_model_makes_it_unsure(tmp_path):
    text, folder = "राम ने फल खाया।", write_grammar(tmp_path / "own", "", "hindi")
    wrong = parser("hindi").parse(text).render("conll").replace("\tk2\t", "\tk4\t").replace("\tk1\t", "\tk3\t")
    (tmp_path / "in.conll").write_text(wrong * 20, "utf-8")
    calibrate(folder, list(parser().read(tmp_path / "in.conll")))
    before, after = (own.parse(text).plausible()[0].probabilities[1] for own in (parser("hindi"), Parser(folder)))
    assert after < 0.7 < 0.9 < before


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("ambiguity odd\n    exchange k1\n", "`k1` is alone"),
        ("ambiguity odd\n    attach unless=human\n", "expected `attach LABELS"),
        ("ambiguity odd\n    attach k99\n", "k99"),
        ("resorts\n    group nowhere\n", "nowhere"),
        ("calibration text\n    arcs -1 0\n", "a slope above 0"),
    ],
)
def test_a_wrong_statement_is_named_with_its_line(tmp_path, text, cause):
    with pytest.raises(GrammarError, match=rf"own\.lex:\d.*{cause}"):
        Parser(write_grammar(tmp_path / "own", text))
