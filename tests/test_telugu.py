import csv
import random

import pytest
from commands import run_here
from helpers import ROOT, arcs, parser, readings, write_grammar

from paninian_asp import GrammarError, InputError, Parser
from paninian_asp.text.wx import to_wx

CORE = "telugu-core"
BOTH = pytest.mark.parametrize("grammar", [CORE, "telugu"])


def shared(text):
    return {(item.dependent, item.label, item.head) for item in parser(CORE).parse(text).best.shared}


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("రాముడు పండు తిన్నాడు.", {"1:k1:3 2:k2:3 3:main:0"}),
        ("పండును రాముడు తిన్నాడు.", {"1:k2:3 2:k1:3 3:main:0"}),
        ("అమ్మ పుస్తకం చదివింది.", {"1:k1:3 2:k2:3 3:main:0", "1:r6:2 2:k2:3 3:main:0"}),
        ("నాకు టీ కావాలి.", {"1:k4a:3 2:k1:3 3:main:0", "1:k4a:3 2:k1s:3 3:main:0"}),
        ("నేను రైతును.", {"1:k1:2 2:main:0"}),
        ("రాముడు పండు తిన్నది.", set()),
        ("నేను వాడు కొట్టాను.", set()),
    ],
)
def test_whole_sets_of_readings(text, wanted):
    assert readings(text, CORE) == wanted


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("రాముడు పండు కోసి తిన్నాడు.", {(1, "k1", 3), (2, "k2", 3)}),
        ("పాట పాడిన అమ్మాయి వచ్చింది.", {(3, "k1", 2)}),
        ("రాముడు రాసిన ఉత్తరం నాకు అందింది.", {(3, "k2", 2)}),
        ("వాడు పండు కోసిన కత్తి విరిగింది.", {(4, "k3", 3)}),
    ],
)
def test_participles_share_karakas(text, wanted):
    assert shared(text) == wanted


@pytest.mark.parametrize(("karma", "sense"), [("గుడి", "build"), ("అద్దె", "pay"), ("చీర", "wear"), ("ఆవును", "tie")])
def test_the_lakshan_chart_picks_a_sense(karma, sense):
    assert [item.sense for item in parser(CORE).parse(f"ఆమె {karma} కట్టింది.").best.senses] == [sense]


def test_generated_sentences_parse_back_in_script_and_wx():
    rng, core = random.Random(1), parser(CORE)
    for _ in range(6):
        karakas = {"k1": rng.choice(["నేను", "నువ్వు", "సీత", "రైతు:pl", "కోతి:pl"]), "k2": "పండు:ni"}
        verb, tam = rng.choice(["తిను", "తెచ్చు", "చూచు", "తీసుకొను"]), rng.choice(["ఆ", "తా", "తున్న", "గల"])
        (clause,) = core.generate(verb, karakas, tam, negated=rng.random() < 0.5)
        for text in (clause.text, to_wx(clause.text)):
            result = core.parse(text)
            assert (result.status, arcs(result.best)) == ("ok", "1:k1:3 2:k2:3 3:main:0"), text


def test_negation_is_another_tam():
    made = [parser(CORE).generate("వచ్చు", {"k1": "నేను"}, tam, negated=True)[0].text for tam in ("ఆ", "తా", "గల")]
    assert made == ["నేను రాలేదు", "నేను రాను", "నేను రాలేను"]


@BOTH
@pytest.mark.parametrize(("text", "repair"), [("వాడు నిన్న వచ్చిందా?", "వచ్చాడా"), ("nenu ninna vaccAdu.", "vaccAnu")])
def test_a_repair_keeps_the_script_and_the_clitic(grammar, text, repair):
    (violation,) = parser(grammar).parse(text).best.violations
    assert (violation.rule, violation.repairs[0].form) == ("verb_agreement", repair)


@BOTH
def test_initials_end_no_sentence_and_a_non_joiner_changes_nothing(grammar):
    text = "డా. కె. రామారావు హైదరాబాద్\u200cలో ఉన్నారు. సీత వచ్చింది."
    own = parser(grammar)
    typed, plain = (
        [own.parse(item).best for item in own.sentences(line)] for line in (text, text.replace("\u200c", ""))
    )
    assert [arcs(item) for item in typed] == ["3:k1:5 4:k7p:5 5:main:0", "1:k1:2 2:main:0"]
    assert [item.cost for item in typed] == [item.cost for item in plain]


@BOTH
@pytest.mark.parametrize("view", ["tree", "json", "conllu", "ud", "conll", "ssf", "brackets", "dot", "html"])
def test_every_view_shows_the_words(grammar, view):
    assert "తిన్నాడు" in parser(grammar).parse("రాముడు పండు తిన్నాడు.").render(view)


def test_the_carets_of_a_fault_stand_under_its_word():
    lines = run_here("proofread", "--grammar", CORE, "సీత అన్నం తిన్నాడు.").stdout.splitlines()
    assert lines[1:3] == ["  సీత అన్నం తిన్నాడు.", " " * 10 + "^" * 5]


def test_a_hindi_grammar_names_the_flag():
    advice = "use --grammar telugu or --grammar telugu-core"
    assert parser().parse("సీత వచ్చింది.").message.endswith(advice)
    with pytest.raises(InputError, match=advice):
        parser().generate("వచ్చు", {"k1": "సీత"}, "ఆ")


def test_utf_16_needs_no_mark(tmp_path):
    (tmp_path / "text").write_bytes("సీత వచ్చింది.\n".encode("utf-16-le"))
    assert [item.text for item in parser(CORE).read(tmp_path / "text")] == ["సీత వచ్చింది."]


def test_a_treebanks_own_suffixes_give_way_to_the_lexicons(tmp_path):
    rows = [("రాముడు", "N_NNP", "0_V", "NP", 3, "k1"), ("ఇంటికి", "N_NN", "ti_ki", "NP2", 3, "k2p")]
    rows += [("పరుగులెత్తాడు", "V_VM", "", "VGF", 0, "main")]
    lines = (
        f"{at}\t{form}\t{form}\tunk\t{tag}\ttam-{tam}|chunkId-{chunk}|chunkType-head\t{head}\t{label}\t_\t_\n"
        for at, (form, tag, tam, chunk, head, label) in enumerate(rows, 1)
    )
    (tmp_path / "tree.conll").write_text("".join(lines), "utf-8")
    (sentence,) = parser(CORE).read(tmp_path / "tree.conll")
    assert readings(sentence, CORE) == {"1:k1:3 2:k2p:3 3:main:0"}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("endings own\n  s then=later\n", "undefined endings `later`"),
        ("endings own\n", "needs an indented row"),
        ("endings own\n  s strip=y\n", "belongs in a paradigm"),
        ("sandhi\n  y s\n", "expected `ENDS BEGINNING BOTH`"),
        ("negatives\n  ed\n", "expected `TAMS NEGATIVE_TAM`"),
        ("reanalyse noun\n", "noun"),
    ],
)
def test_a_bad_statement_names_its_line(tmp_path, text, cause):
    with pytest.raises(GrammarError, match=rf"own\.lex:\d.*{cause}"):
        Parser(write_grammar(tmp_path, text, "english-demo"))


def test_a_sample_of_the_minimal_pairs():
    with (ROOT / "tests" / "telugu-pairs.tsv").open(encoding="utf-8") as file:
        pairs = list(csv.DictReader(file, delimiter="\t"))[::5]
    sound, faulty = ([parser(CORE).parse(pair[side]).status for pair in pairs] for side in ("good", "bad"))
    assert set(sound) == {"ok"}
    assert faulty.count("relaxed") >= 0.88 * len(pairs)


def test_a_karta_is_repaired_to_the_nominative():
    (violation,) = parser(CORE).parse("రాముడిని పండు తిన్నాడు.").best.violations
    assert violation.repairs[0].form == "రాముడు"


@BOTH
def test_a_learned_row_excuses_no_wrong_case(grammar):
    (violation,) = parser(grammar).parse("అతను నన్ను డబ్బు ఇచ్చాడు.", pin="2:k4:4").best.violations
    assert violation.repairs[0].form == "నాకు"


def test_the_written_grammar_is_consistent():
    done = run_here("check", "--grammar", CORE, "--strict", "--quiet")
    assert (done.returncode, done.stdout) == (0, "")


@pytest.mark.parametrize(
    ("host", "postposition", "text"),
    [
        ("రాజమండ్రి", "వరకు", "ఈ కాలువ {} ప్రవహిస్తుంది."),
        ("గ్రంథాలయం", "యొక్క", "{} భవనం కూలిపోయింది."),
        ("పిల్లల", "కోసం", "దాతలు {} నిధులు సేకరించారు."),
    ],
)
def test_a_postposition_has_the_same_tree_written_apart(host, postposition, text):
    joined, apart = (parser("telugu").parse(text.format(host + gap + postposition)) for gap in ("", " "))
    at = text.split().index("{}") + 1
    moved = {(arc.dependent - (arc.dependent > at), arc.label, arc.head - (arc.head > at)) for arc in apart.best.arcs}
    assert (joined.status, apart.status) == ("ok", "ok")
    assert moved == {(arc.dependent, arc.label, arc.head) for arc in joined.best.arcs}


@pytest.mark.parametrize("text", ["వరకు", "వరకు వరకు", "( వరకు", "అయ్యో వరకు", "వచ్చాడు , నుంచి లో .", "అని ... లో"])
def test_a_postposition_with_no_noun_still_gets_a_tree(text):
    assert parser("telugu").parse(text).status == "relaxed"


def test_a_postposition_may_follow_a_bracket():
    result = parser("telugu").parse("సదస్సు కొత్త భవనం ( పడమటి విభాగం ) లో జరిగింది.")
    assert result.status == "ok"


def test_the_treebanks_placeholder_is_no_label():
    assert "undef" not in parser("telugu")._inner.grammar.labels
