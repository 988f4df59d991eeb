"""Each named rule of asp/ decides some reading: it is in or out, or has its cost, only while the rule stands."""

import re
import warnings
from contextlib import contextmanager
from unittest.mock import patch

import pytest
from helpers import ROOT, arcs, karakas, parser, write_grammar

from paninian_asp import Parser
from paninian_asp.parsing.plausible.resorts import meant
from paninian_asp.parsing.solve import program

# What the grammar lacks for a rule to matter.
EXTRA = {
    "right_form": "price verb_agreement 900\n",
    "compound": "group three-words n\n    adj n @n\n",
    "hidden_vibhakti": "soften unlike_conjuncts 20\n",
    "stray_clause": "soften unlike_conjuncts 20\n",
    "agreement": "prefer agreement 20 order=k1\n",
    "joint_karaka": "common cc\n    k7t optional 0 n type=time|moment\n",
    "pause": "common v\n    vmod optional * v when=pause\n",
}
GRAMMAR = {"govern": "hindi"}  # only an induced row lets the wrong vibhakti get that far
SANSKRIT = ("two_conjuncts", "misplaced_coordinator", "resolution", "alone", "right_form", "unknown_word")
SANSKRIT += ("first_controller",)
GRAMMAR |= dict.fromkeys(SANSKRIT, ROOT / "tests/grammars/sanskrit")
GRAMMAR["unfilled_demand"] = "hindi-papers"  # a speaker may leave the karma unsaid
# File, rule, sentence, pins (with - to forbid), and the cost of the best reading with the rule and without it.
# None says that there is no strict reading.
RULES = [
    ("candidates", "yogyata", "राम फल खाता है", "1:k1:3", (2, None)),
    ("candidates", "vibhakti", "राम फल खाता है", "1:k1:3", (2, None)),
    ("candidates", "side", "खाता है राम फल", "3:k1:1", (106, None)),
    ("groups", "one_analysis", "राम और सोता है", "1:k1:3", (1402, 2)),
    ("stage_one", "unlicensed", "गीता आई वह हँसी", "2:nmod__relc:3", (None, 30)),
    ("stage_one", "unfilled_demand", "राम ने खाया", "", (None, 7)),
    ("stage_one", "doubled_demand", "राम ने मोहन ने फल खाया", "", (None, 12)),
    ("stage_one", "one_head", "राम ने सोता है मोहन", "", (None, 31)),
    ("stage_one", "tree", "राम आया जो सोया", "3:k1:4 4:nmod__relc:3", (None, 90)),
    ("stage_two", "kriya_mula", "राम ने मोहन की मदद देखी", "3:r6-k2:5", (None, 10)),
    ("stage_two", "wide_modifier", "छोटे कपड़े फटे", "1:nmod:2", (None, 40)),
    ("stage_two", "relative_clause", "गीता आई वह हँसी", "2:nmod__relc:3", (None, 30)),
    ("stage_two", "pause", "गीता आई वह हँसी", "2:vmod:4", (None, 32)),
    ("stage_two", "clause_boundary", "राम ने कहा कि कल मोहन आया", "5:k7t:3", (None, 138)),
    ("stage_two", "false_verb", "जिसने मदद की राम आया", "3:nmod__relc:4", (None, 62)),
    ("coordination", "lone_coordinator", "राम और आया", "1:ccof:2", (None, 30)),
    ("coordination", "unlike_conjuncts", "राम को और मोहन ने फल खाया", "1:ccof:3", (None, 8)),
    ("coordination", "clause_boundary", "राम आया और मोहन", "1:ccof:3", (None, 82)),
    ("coordination", "hidden_vibhakti", "राम ने और मोहन आए", "1:ccof:3", (None, 74)),
    ("coordination", "stray_clause", "मोहन और सीता सोएगी", "1:ccof:2 4:ccof:2", (None, 22)),
    (
        "gapping",
        "one_gap",
        "राम ने किताब दी, सीता ने फल लिया और गीता ने हरि को श्याम से आम",
        "13:k4:18 15:k5:18",
        (None, 187),
    ),
    ("gapping", "gap_antecedent", "राम ने फल खाया और सीता सोई जिसने आम", "10:nmod__relc:6", (None, 144)),
    ("gapping", "gap_separator", "राम और हरि ने सेब खाया सीता ने केला और मोहन ने आम", "7:k1:14 11:k1:15", (None, 254)),
    ("gapping", "gap_remnants", "राम सोया मोहन और", "3:k1:5", (None, 204)),
    ("gapping", "gap_order", "राम ने सेब खाया, और सीता ने केला", "7:k1:11", (None, 122)),
    ("gapping", "lone_remnant", "राम सोया और मोहन", "4:k1:5", (202, 102)),
    ("pins", "pin", "राम फल खाता है", "1:k2:3", (None, 2)),
    ("pins", "forbid", "राम फल खाता है", "-1:k1:3", (None, 2)),
    ("preferences", "animacy", "पत्थर लड़का तोड़ता है", "1:k1:3", (57, 17)),
    ("preferences", "desirable", "राम ने किताब दी", "", (35, 5)),
    ("preferences", "agreement", "सीता राम पीटता है", "1:k1:3", (372, 352)),
    ("preferences", "side", "सोता है राम", "", (52, 2)),
    ("preferences", "row", "राम फल खरीदने गया", "3:rt:4", (49, 34)),
    ("preferences", "control", "उसने मुझे हँसते हुए बुलाया", "2>k1>3", (16, 15)),
    ("word_order", "order", "फल राम खाता है", "", (22, 2)),
    ("word_order", "split", "सीता की राम ने किताब पढ़ी", "1:r6:5", (410, 10)),
    ("word_order", "distance", "राम फल खाता है", "", (2, 0)),
    ("agreement", "agree", "लड़की सोता है", "", (None, 0)),
    ("agreement", "default", "माँ ने बेटी को बुलाई", "", (None, 8)),
    ("agreement", "one_way", "उसके दोस्त आया", "1:r6:2 2:k1:3", (None, 30)),
    ("agreement", "discord", "नया गाड़ी आई", "", (None, 30)),
    ("agreement", "govern", "ज़ुबैर की बहन रोटी खाई", "3:k1:5", (355, 5)),
    ("agreement", "first_controller", "रामः फलेन खादन्ति", "1:k1:3 2:k2:3", (1302, 702)),
    ("postposed", "two_conjuncts", "रामः च वनम् गच्छति", "", (None, 2)),
    ("postposed", "misplaced_coordinator", "रामः सीता वनम् च गच्छतः", "", (None, 8)),
    ("resolution", "resolution", "रामः सीता च वनम् गच्छन्ति", "", (None, 4)),
    ("resolution", "alone", "बालकौ सीता च वनम् गच्छतः", "", (None, 4)),
    ("homonyms", "right_form", "रामेण फलानि खाद्यते", "", (902, 702)),
    ("unknown", "unknown_word", "शिवः फलम् खादति", "", (1002, 1702)),
]
# Rule of in_group.lp, grammar, sentence, pins, and the violation that the rule brings (+) or spares (-).
IN_GROUP = [
    ("fixed", "hindi-core", "सीता की लिए फल लाओ", "", "+fixed_form"),
    ("sequence", "hindi", "लड़का फल खाता चुका है", "", "+auxiliary_order"),
    ("allow", "hindi-core", "माँ आईं", "1:k1:2", "-verb_agreement"),
    ("case", "hindi-core", "लड़का ने फल खाया", "", "+noun_case"),
    ("last", "hindi-core", "लड़कियाँ आई", "1:k1:2", "+verb_agreement"),
    ("compound", "hindi-core", "नई किताब घर आया", "3:k1:4", "-adjective_agreement"),
    ("concord", "hindi-core", "मैंने नया गाड़ी खरीदी", "", "+adjective_agreement"),
    ("optional", "hindi-core", "मुझे किताब पढ़ना पड़ा", "2:k2:3", "-verb_agreement"),
    ("written_frame", "hindi", "ज़ुबैर की बहन रोटी खाई", "3:k1:5 4:k2:5", "+karaka_vibhakti"),
    ("always", "hindi", "मैं भूख लगी है", "1:k1:3 2:k2:3", "+karaka_vibhakti"),
]
# File, rule, sentence, and the karakas of each plausible reading, which are others without the rule.
LAUGHING = "उसने मुझे हँसते हुए बुलाया"
EITHER = ["1>k1>3 1>k1>5 2>k2>5", "2>k1>3 1>k1>5 2>k2>5"]
MEANINGS = [
    ("control", "controller", LAUGHING, EITHER),
    ("control", "apt_controller", "हरि ने गीता को रोते हुए सुना", ["3>k1>5 1>k1>7 3>k2>7"]),
    ("control", "one_controller", LAUGHING, EITHER),
    ("propositions", "conjunct_verb", "गीता ने हरि की तारीफ़ की", ["1>k1>6 3>k2>6"]),
    ("propositions", "gapped_karaka", "हरि कल आया और गीता भी", ["1>k1>3 2>k7t>3 2>k7t>7 5>k1>7"]),
    ("propositions", "recast", "गीता ने बच्चे को खेलने दिया", ["1>pk1>5 3>k1>5"]),
    ("propositions", "each_conjunct", "गीता और हरि आए", ["1>k1>4 3>k1>4"]),
    ("propositions", "antecedent", "वह पेड़ सूखा जो हरि ने लगाया था", ["2>k1>3 2>k2>7 5>k1>7"]),
    ("propositions", "joint_karaka", "कल हरि आया और गीता गई", ["1>k7t>3 2>k1>3 1>k7t>6 5>k1>6"]),
    ("meaning", "who_does_what", LAUGHING, EITHER),
    ("meaning", "word_class", "खाना अच्छा है", ["1>k1>3 2>k1s>3"] * 2),
    ("meaning", "reach", "गरीब किसान और मज़दूर आए", ["2>k1>5 4>k1>5"] * 2),
    ("plausible", "neighbourhood", f"{LAUGHING} और {LAUGHING} और हरि ने गीता को आम दिया, और हरि सोया", 5),
    ("plausible", "same_faults", "बिल्ली चूहा देखता है", ["1>k2>3 2>k1>3"]),
    ("plausible", "last_resort", "हरि पत्थर तोड़ता है", ["1>k1>3 2>k2>3"]),
    ("plausible", "other_meaning", "हरि की जीतने की कोशिश अच्छी थी", 1),
]
# Rule of last_resorts.lp, sentence, pins, and the last resort that the best reading then leans on.
RESORTS = [
    ("marked_row", "हरि ने मदद की", "3:k2:4", "rare-row"),
    ("mixed_frames", "गीता सुंदर चित्र बनाती है", "2:k2s:4 3:k2:4", "mixed-frames"),
    ("softened", "हरि को और मोहन ने फल खाया", "1:ccof:3 4:ccof:3", "softened"),
    ("crossing", "हरि का मोहन भाई देखता है", "1:r6:4 3:k1:5", "crossing"),
    ("late_conjunct", "हरि और गीता मोहन आए", "3:ccof:2 4:ccof:2", "late-conjunct"),
    ("bare_conjunct", "हरि गीता और मोहन आए", "1:ccof:3 2:ccof:3", "bare-conjunct"),
    ("second_modifier", "लाल फूल और हरे पत्ते गिरे", "1:nmod:3", "second-modifier"),
    ("unlike_antecedent", "हरि की बेटी आई जो गाता है", "6:nmod__relc:3 5:k1:6", "antecedent"),
    ("wrong_side", "सोता है हरि", "", "side"),
    ("less_animate", "कुत्ता हरि देखता है", "1:k1:3 2:k2:3", "animacy"),
    ("strained_control", "हँसता हुआ पत्थर गिरा", "1:nmod__k1inv:3", "strained-control"),
    ("unsaid", "फल खाया", "1:k2:2", "unsaid k1"),
    ("unlikely_arc", "हरि बस से आया", "2:k5:4", "unlikely from-a-vehicle"),
    ("marked_group", "हरि सोया और गीता", "4:k1:5", "gap"),
]
RELAXED_RULES = [("groups", "stray_word", "ने राम सोया"), ("stage_one", "one_root", "राम सोया मोहन सोया")]


def without(monkeypatch, file, rule):
    whole = program.rules_of
    cut = re.sub(rf"% \[{rule}\].*?(\n\n|\Z)", "", whole(file), count=1, flags=re.DOTALL)
    assert cut != whole(file)
    monkeypatch.setattr(program, "rules_of", lambda name: cut if name == file else whole(name))


@contextmanager
def cut_program(own):
    with warnings.catch_warnings(), patch.object(own._inner.program, "_stripped", {}):
        warnings.simplefilter("ignore")  # a program without a rule may name atoms that nothing derives
        yield


def outcome(own, text, pins="", strict=True, top=1):
    pin, forbid = [arc for arc in pins.split() if arc[0] != "-"], [arc[1:] for arc in pins.split() if arc[0] == "-"]
    with cut_program(own):
        return own.parse(text, pin=pin, forbid=forbid, strict=strict).top(top)


@pytest.mark.parametrize(
    ("file", "rule", "text", "pins", "costs"), RULES, ids=[f"{file}-{rule}" for file, rule, *_ in RULES]
)
def test_rule_decides(monkeypatch, tmp_path, file, rule, text, pins, costs):
    def cost():
        return next((reading.cost for reading in outcome(own, text, pins, strict=None in costs)), None)

    grammar = GRAMMAR.get(rule, "hindi-core")
    own = Parser(write_grammar(tmp_path, EXTRA[rule], grammar)) if rule in EXTRA else parser(grammar)
    before = cost()
    without(monkeypatch, file, rule)
    assert before != cost()
    assert (before, cost()) == costs


@pytest.mark.parametrize(("file", "rule", "text"), RELAXED_RULES)
def test_relaxed_rule_decides(monkeypatch, file, rule, text):
    def is_kept():
        found = outcome(parser(), text, strict=False, top=20)
        if rule == "one_root":
            return {sum(arc.head == 0 for arc in reading.arcs) for reading in found} == {1}
        return all(rule in {item.rule for item in reading.violations} for reading in found)

    assert is_kept()
    without(monkeypatch, file, rule)
    assert not is_kept()


@pytest.mark.parametrize(("rule", "grammar", "text", "pins", "effect"), IN_GROUP, ids=[item[0] for item in IN_GROUP])
def test_rule_inside_a_group_decides(monkeypatch, tmp_path, rule, grammar, text, pins, effect):
    def is_broken():
        (best,) = outcome(own, text, pins, strict=False)
        return effect[1:] in {item.rule for item in best.violations}

    own = Parser(write_grammar(tmp_path, EXTRA[rule])) if rule in EXTRA else parser(grammar)
    assert is_broken() == (effect[0] == "+")
    profiler, whole = own._inner.program.profiler, (ROOT / "asp/grammar/in_group.lp").read_text("utf-8")
    block = re.sub("%.*", "", re.search(rf"% \[{rule}\].*?(\n\n|\Z)", whole, flags=re.DOTALL)[0])
    monkeypatch.setattr(profiler, "rules", profiler.rules.replace(block, ""))
    monkeypatch.setattr(profiler, "_table", {})
    assert is_broken() == (effect[0] == "-")


@pytest.mark.parametrize(("file", "rule", "text", "wanted"), MEANINGS, ids=[item[1] for item in MEANINGS])
def test_rule_of_meaning_decides(monkeypatch, tmp_path, file, rule, text, wanted):
    def listed():
        with cut_program(own):
            result = own.parse(text, pin=["1:k7t:4"] * (rule == "joint_karaka"))
            found = sorted(map(karakas, result.plausible()))
            return 1 + len(result._inner.sifting.others) if isinstance(wanted, int) else found

    own = Parser(write_grammar(tmp_path, EXTRA[rule])) if rule in EXTRA else parser()
    assert listed() == wanted
    without(monkeypatch, file, rule)
    assert listed() != wanted


@pytest.mark.parametrize(("rule", "text", "pins", "resort"), RESORTS, ids=[item[0] for item in RESORTS])
def test_last_resort_is_seen(monkeypatch, rule, text, pins, resort):
    def resorts():
        with cut_program(own):
            search = own._inner.parse(text, pin=pins.split()).search
            return {name for name, _ in next(meant(search, [search.first()])).leans}

    own = parser("hindi" if rule in ("mixed_frames", "softened") else "hindi-core")
    assert resort in resorts()
    without(monkeypatch, "last_resorts", rule)
    assert resort not in resorts()


def test_senses_are_left_open_by_their_rule(monkeypatch):
    assert outcome(parser(), "हरि ने चलाया")[0].open_senses == ((3, "drive"), (3, "wield"))
    without(monkeypatch, "open_senses", "open_sense")
    assert outcome(parser(), "हरि ने चलाया")[0].open_senses == ()


def test_textbook_readings_come_first(monkeypatch):
    hindi, text, pins = parser("hindi"), "मोहन अंडा खाता है", "1:k2:3 2:k1:3"
    (before,) = outcome(hindi, text, pins)
    without(monkeypatch, "written_first", "written")
    assert before.cost - outcome(hindi, text, pins)[0].cost == hindi._inner.grammar.weight("written")


def test_several_verbs_may_be_gapped():
    best = parser().parse("राम ने सेब खाया, सीता ने केला और मोहन ने आम").best
    assert arcs(best) == "1:k1:4 3:k2:4 4:ccof:9 6:k1:13 8:k2:13 9:main:0 10:k1:14 12:k2:14 13:ccof:9 14:ccof:9"


def test_every_named_rule_is_tested():
    named = {
        (path.stem, rule)
        for path in (ROOT / "asp").rglob("*.lp")
        if path.parent.name != "check"  # test_check.py has a case for each
        for rule in re.findall(r"% \[(\w+)\]", path.read_text())
    }
    in_group = [("in_group", rule) for rule, *_ in IN_GROUP]
    others = [
        *(("last_resorts", rule) for rule, *_ in RESORTS),
        ("written_first", "written"),
        ("open_senses", "open_sense"),
    ]
    assert named == {item[:2] for item in [*in_group, *RULES, *RELAXED_RULES, *MEANINGS, *others]}


def test_every_named_rule_opens_with_its_source():
    rules = [line for path in (ROOT / "asp").rglob("*.lp") for line in re.findall(r"% \[.*", path.read_text())]
    source = r"% \[\w+\] \((this project's own|Bharati and Sangal 199[03]|LTRC slide|Dey 1986)"
    assert rules and [line for line in rules if not re.match(source, line)] == []
