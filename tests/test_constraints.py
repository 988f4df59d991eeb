"""Each named rule of asp/ decides some reading: it is in or out, or has its cost, only while the rule stands."""

import re
import warnings

import pytest
from helpers import ROOT, write_grammar

from paninian_asp import Parser
from paninian_asp.solve import program

# What hindi-core lacks for a rule to matter.
EXTRA = {
    "hidden_vibhakti": "soften unlike_conjuncts 20\n",
    "stray_clause": "soften unlike_conjuncts 20\n",
    "pause": "common v\n    vmod optional * v when=pause\n",
}
# File, rule, sentence, pins (with - to forbid), and the cost of the best strict reading, or None.
RULES = [
    ("candidates", "yogyata", "राम फल खाता है", "1:k1:3", 2),
    ("candidates", "vibhakti", "राम फल खाता है", "1:k1:3", 2),
    ("candidates", "side", "खाता है राम फल", "3:k1:1", 106),
    ("groups", "one_analysis", "राम मोहन सोता है", "1:k1:3", None),
    ("stage_one", "unlicensed", "गीता आई वह हँसी", "2:nmod__relc:3", None),
    ("stage_one", "unfilled_demand", "राम ने खाया", "", None),
    ("stage_one", "doubled_demand", "राम ने मोहन ने फल खाया", "", None),
    ("stage_one", "one_head", "राम ने सोता है मोहन", "", None),
    ("stage_one", "tree", "राम आया जो सोया", "3:k1:4 4:nmod__relc:3", None),
    ("stage_two", "kriya_mula", "राम ने मोहन की मदद देखी", "3:r6-k2:5", None),
    ("stage_two", "relative_clause", "गीता आई वह हँसी", "2:nmod__relc:3", None),
    ("stage_two", "pause", "गीता आई वह हँसी", "2:vmod:4", None),
    ("stage_two", "clause_boundary", "राम ने कहा कि कल मोहन आया", "5:k7t:3", None),
    ("stage_two", "false_verb", "जिसने मदद की राम आया", "3:nmod__relc:4", None),
    ("coordination", "lone_coordinator", "राम और आया", "", None),
    ("coordination", "unlike_conjuncts", "राम को और मोहन ने फल खाया", "", None),
    ("coordination", "clause_boundary", "राम आया और मोहन", "", None),
    ("coordination", "hidden_vibhakti", "राम ने और मोहन आए", "", None),
    ("coordination", "stray_clause", "मोहन और सीता सोएगी", "1:ccof:2 4:ccof:2", None),
    ("gapping", "one_gap", "राम ने किताब दी, सीता ने फल लिया और गीता ने हरि को श्याम से आम", "13:k4:18 15:k5:18", None),
    ("gapping", "gap_antecedent", "राम ने फल खाया और सीता सोई जिसने आम", "10:nmod__relc:6", None),
    ("gapping", "gap_remnants", "राम सोया और सीता", "3:main:0", None),
    ("pins", "pin", "राम फल खाता है", "1:k2:3", None),
    ("pins", "forbid", "राम फल खाता है", "-1:k1:3", None),
    ("preferences", "animacy", "पत्थर लड़का तोड़ता है", "1:k1:3", 42),
    ("preferences", "desirable", "राम ने किताब दी", "", 35),
    ("preferences", "agreement", "सीता राम पीटता है", "1:k1:3", 62),
    ("preferences", "side", "सोता है राम", "", 52),
    ("preferences", "row", "राम फल खरीदने गया", "3:rt:4", 94),
    ("word_order", "order", "फल राम खाता है", "", 22),
    ("word_order", "distance", "राम फल खाता है", "", 2),
]
RELAXED_RULES = [("groups", "stray_word", "ने राम सोया"), ("stage_one", "one_root", "राम सोया मोहन सोया")]


def without(monkeypatch, file, rule):
    whole = program.rules_of
    cut = re.sub(rf"% \[{rule}\].*?(\n\n|\Z)", "", whole(file), count=1, flags=re.DOTALL)
    assert cut != whole(file)
    monkeypatch.setattr(program, "rules_of", lambda name: cut if name == file else whole(name))


def outcome(grammar, text, pins="", strict=True):
    pin, forbid = [arc for arc in pins.split() if arc[0] != "-"], [arc[1:] for arc in pins.split() if arc[0] == "-"]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # a program without a rule may name atoms that nothing derives
        return [
            (item.cost, item.arcs, item.violations)
            for item in Parser(grammar).parse(text, pin=pin, forbid=forbid, strict=strict).top(20)
        ]


@pytest.mark.parametrize(
    ("file", "rule", "text", "pins", "cost"), RULES, ids=[f"{file}-{rule}" for file, rule, *_ in RULES]
)
def test_rule_decides(monkeypatch, tmp_path, file, rule, text, pins, cost):
    grammar = write_grammar(tmp_path, EXTRA.get(rule, ""))
    before = outcome(grammar, text, pins)
    assert (before[0][0] if before else None) == cost
    without(monkeypatch, file, rule)
    after = outcome(grammar, text, pins)
    assert (after[0][0] if after else None) != cost


@pytest.mark.parametrize(("file", "rule", "text"), RELAXED_RULES)
def test_relaxed_rule_decides(monkeypatch, file, rule, text):
    def is_sound(found):
        roots = {sum(arc.head == 0 for arc in arcs) for _, arcs, _ in found}
        return roots == {1} and (
            rule != "stray_word" or all(rule in {item.rule for item in broken} for *_, broken in found)
        )

    assert is_sound(outcome("hindi-core", text, strict=False))
    without(monkeypatch, file, rule)
    assert not is_sound(outcome("hindi-core", text, strict=False))


def test_textbook_readings_come_first(monkeypatch):
    text, pins = "मोहन अंडा खाता है", "2:k1:3"
    before = outcome("hindi", text, pins)[0][0]
    without(monkeypatch, "written_first", "textbook")
    assert before - outcome("hindi", text, pins)[0][0] == Parser("hindi")._grammar.weight("textbook")


def test_every_named_rule_is_tested():
    named = {
        (path.stem, rule)
        for path in (ROOT / "asp").glob("*.lp")
        for rule in re.findall(r"% \[(\w+)\]", path.read_text())
    }
    assert named == {item[:2] for item in [*RULES, *RELAXED_RULES, ("written_first", "textbook")]}
