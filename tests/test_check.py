"""Each kind of finding, planted in a small grammar and reported at its line."""

import re

import pytest
from helpers import parser, records, run, write_grammar

from paninian_asp.commands.check.findings import KINDS
from paninian_asp.commands.check.run import Check
from paninian_asp.grammar.loader import load_grammar
from paninian_asp.parsing.solve.sound import soundest

WORD = "words v frame=own\n    push\n"
FRAME = WORD + "frame own\n    k1 mandatory 0 n\n"
GENDER = "feature gender\n    m\n    f\n"
SENSES = (
    "sense v kick strike extends=transitive\n    k2 mandatory 0 n side=right type=animate\n"
    "sense v kick propel extends=transitive\n    k2 mandatory 0 n side=right type=thing\n"
)
CHART = SENSES + "lakshan v kick\n    strike k2=animate\n    propel\n"
CASE = "feature case\n    d\n    o\n"
ODD = "words n paradigm=odd\n    rope\n"
TABLES = CASE + "words n paradigm=c\n    cord\n" + ODD + "paradigm odd n named\n"
TABLES += "    0 number=sg case=d\n    a number=sg case=o\n    b number=pl case=d\n    c number=pl case=o\n"
# The kind, and a grammar that extends english-demo. `# here` marks the line at fault.
PLANTED = [
    ("syntax", "frame own\n    k1 needed 0 n  # here\n"),
    ("undefined", "words v frame=missing\n    push  # here\n"),
    ("undefined", "words n type=missing\n    rope  # here\n"),
    ("undefined", "words n paradigm=missing\n    rope  # here\n"),
    ("undefined", FRAME + "    k9 optional 0 n  # here\n"),
    ("undefined", FRAME + "    k3 optional wiht n  # here\n"),
    ("undefined", "lakshan v shove\n    move  # here\n"),
    ("duplicate", FRAME + "frame own  # here\n"),
    ("cycle", "types\n    entity thing  # here\n"),
    ("no_paradigm", "words v paradigm=silent-e\n    push  # here\n"),
    ("uncovered_tam", "forms aux lemma=get after=en\n    got suffix=ed  # here\n"),
    ("unsatisfiable_frame", "types\n    ghost\n" + WORD + "frame own  # here\n    k1 mandatory 0 n type=ghost known\n"),
    (
        "unsatisfiable_frame",
        WORD + "frame own  # here\n    k1 mandatory * * direction=parent\n    k2 mandatory * * direction=parent\n",
    ),
    ("dead_row", FRAME + "    k3 optional with punc  # here\n"),
    ("dead_row", "transform odd match=s\n    k2 vibhakti=ed  # here\n"),
    ("dead_row", "common v\n    k4 optional at n if=punc  # here\n"),
    ("contradiction", "transform odd match=en\n    k1 vibhakti=with  # here\n"),
    (
        "contradiction",
        "transform one match=s\n    k3 deleted\ntransform two match=s\n    k3 necessity=mandatory  # here\n",
    ),
    ("idle_sharing", "share idle k1 k1 via=k3  # here\n"),
    ("idle_agreement", GENDER + "concord own n gender words=prep  # here\n"),
    ("idle_agreement", GENDER + "agree own v gender words=v  # here\n"),
    ("undefined", GENDER + "allow own gender=f type=missing  # here\n"),
    ("undefined", GENDER + "fixed own\n    with wiht gender=f  # here\n"),
    ("undeclared_value", GENDER + "words n gender=n\n    rope  # here\n"),
    ("chart_gap", "lakshan v kick\n    strike k2=animate  # here\n"),
    ("unreachable_sense", "lakshan v kick\n    propel k2=thing\n    wield k2=instrument  # here\n    strike\n"),
    ("unreachable_sense", "sense v kick strike extends=transitive  # here\n"),
    ("chart_disagrees", SENSES + "lakshan v kick\n    propel k2=entity  # here\n    strike\n"),
    ("chart_disagrees", SENSES + "lakshan v kick\n    strike k2=animate\n    propel k2=thing\n    punt  # here\n"),
    ("example", "example The boy kicked the door.  # here\n    2:k2:3\n"),
    ("example", "example The boy kicked the door.  # here\n    readings 2\n"),
    ("example", "example Kicked the boy.  # here\n"),
    ("starred_example", "example * The boy kicked the door.  # here\n"),
    ("example", "example The boy kicked the door.  # here\n    5>k1>3\n"),
    ("example", "example The boy kicked the door.  # here\n    2:k2:3\n    possible\n"),
    ("example", CHART + "example The boy kicked the door.  # here\n    sense 3 strike\n"),
    ("starred_example", "example * The boys kicks the door.  # here\n    breaks unlicensed\n"),
    ("undefined", "example * Kicked the boy.  # here\n    breaks verb_agrement\n"),
    ("syntax", "example The boy laughed.\n    breaks unlicensed  # here\n"),
    ("syntax", "example The boy laughed.\n    2-k1-3  # here\n"),
    ("unknown_word", "paradigm noun n\n    0 number=sg\nexample * The boy kicked the zzz.  # here\n"),
    ("round_trip", "words v frame=own\n    re/do\nframe own\n    k1 mandatory 0 n  # here\n"),
    ("no_witness", "group noun n follows=punc\n    prep? @n\n" + WORD + "frame own\n    k1 mandatory 0 n  # here\n"),
    ("no_witness", FRAME + "    k3 optional with n side=right over=v  # here\n"),
    ("unbreakable", "sequence own v  # here\n"),
    ("dead_row", FRAME + "    k3 optional with n as=k1  # here\n"),
    ("idle_transformation", "transform odd match=s_be  # here\n    k1 necessity=optional\n"),
    ("idle_transformation", "transform odd match=s\n    rsym necessity=optional  # here\n"),
    ("dead_vibhakti", FRAME + "    k3 optional with|by_with n  # here\n"),
    ("idle_group", "group odd v  # here\n    @n[suffix=en]\n"),
    ("idle_controller", "agree own v number words=v\n    k2 by n  # here\n"),
    ("caseless_agreement", CASE + "concord own n number|case words=det  # here\n"),
    (
        "missing_cell",
        TABLES + "paradigm c n named\n    0 number=sg case=d\n    x number=sg case=o\n    y number=pl case=d  # here\n",
    ),
    ("doubled_cell", "paradigm odd n named\n    0 number=sg\n    s number=pl\n    x number=sg  # here\n" + ODD),
    ("wrong_case", CASE + "case own n\n    o by\nparadigm odd n named\n    x suffix=by case=d  # here\n" + ODD),
    ("unused", "paradigm odd n named\n    0\n    x suffix=ward  # here\n" + ODD),
    ("hidden_paradigm", "paradigm odd n ends=pe  # here\n    0\n"),
    ("misinflected", "paradigm odd n named ends=x\n    0\nwords n paradigm=odd\n    rope  # here\n"),
    ("misinflected", "paradigm odd v named\n    0\nwords n paradigm=odd\n    rope  # here\n"),
    ("misinflected", "paradigm odd n named\n    0\n    ों\nwords n paradigm=odd\n    माला  # here\n"),
    ("undefined", WORD + "frame own marks=cuasal  # here\nclass one match=s if=causal\nclass two match=ed if=causal\n"),
    (
        "undefined",
        "words prep\n    benaeth  # here\n" + FRAME + "    k3 optional beneath n\n    k4 optional beneath n\n",
    ),
    ("unused", "frame own  # here\n    k1 mandatory 0 n\n"),
    ("unused", "types\n    ghost  # here\n"),
    ("unused", "labels\n    k9  # here\n"),
    ("unused", "paradigm odd n named  # here\n    0\n"),
    ("unused", "words prep\n    under  # here\n"),
    ("repeated", "words n type=animate\n    boy  # here\n"),
    ("repeated", FRAME + "    k1 mandatory 0 n  # here\n"),
    ("overlap", FRAME + "    k2 mandatory 0 n  # here\n"),
    ("unexercised", WORD + "frame own\n    k1 mandatory 0 n  # here\n"),
]


def found_at(folder, kind, **options):
    findings = Check(folder, **options).findings()
    return {item.place.line for item in findings if item.kind == kind and item.place.file == str(folder / "own.lex")}


@pytest.mark.parametrize(("kind", "text"), PLANTED, ids=[f"{at}-{kind}" for at, (kind, _) in enumerate(PLANTED)])
def test_planted_fault(tmp_path, kind, text):
    line = next(number for number, row in enumerate(text.splitlines(), 1) if "# here" in row)
    assert found_at(write_grammar(tmp_path, text, "english-demo"), kind) == {line}


def test_every_kind_is_planted():
    elsewhere = {"readings_lost", "readings_gained", "no_difference", "witness", "solvers_differ", "no_reduction"}
    assert {kind for kind, _ in PLANTED} | elsewhere == set(KINDS)


def test_sound_senses_raise_nothing(tmp_path):
    folder = write_grammar(tmp_path, CHART, "english-demo")
    assert {item.severity for item in Check(folder).findings()} == {"note"}


def test_against_reports_readings_gained_and_lost(tmp_path):
    text = "frame intransitive\n    k1 mandatory 0 n side=right\nexample The dog laughed.\nexample Laughed the dog.\n"
    folder = write_grammar(tmp_path, text, "english-demo")
    assert found_at(folder, "readings_lost", against="english-demo") == {2, 3}
    assert found_at(folder, "readings_gained", against="english-demo") == {2, 4}


def test_examples_that_hold_raise_nothing(tmp_path):
    text = CHART + "example The boy kicked the door.\n    2>k1>3 5>k2>3\n    sense 3 propel\n"
    text += "example * The boys kicks the door.\n    breaks verb_agreement\n"
    assert {item.severity for item in Check(write_grammar(tmp_path, text, "english-demo")).findings()} == {"note"}


def test_a_possible_reading_need_not_be_the_best(tmp_path):
    example = "example पत्थर लड़का तोड़ता है\n    1:k1:3\n"
    assert found_at(write_grammar(tmp_path, example), "example") == {1}
    assert found_at(write_grammar(tmp_path, example + "    possible\n"), "example") == set()


def test_a_defective_table_is_no_gap(tmp_path):
    rows = "    0 suffix=s number=sg person=2\n    e suffix=s number=pl person=2\n"
    rows += "".join(f"    {n}{p} suffix=ed number={n} person={p}\n" for n in ("sg", "pl") for p in "123")
    folder = write_grammar(tmp_path, f"paradigm odd v named\n{rows}words v paradigm=odd\n    push\n", "english-demo")
    assert found_at(folder, "missing_cell") == set()


def test_an_undefined_predicate_is_an_error_at_its_line(tmp_path):
    folder = write_grammar(tmp_path, "", "english-demo")
    (folder / "own.lp").write_text("% x\nviolation(late, W, ()) :- link(W, H), lnik(H, (W, 1)).\n")
    done = run("check", "--grammar", folder, "--to", "json")
    assert (done.returncode, [(item["kind"], item["line"]) for item in records(done.stdout)]) == (1, [("undefined", 2)])
    assert "Warning" not in done.stderr
    done = run("parse", "--grammar", folder, "The boy laughed. The girl laughed.")
    assert (done.returncode, done.stderr.count("own.lp:2"), done.stderr.count("Warning")) == (0, 1, 1)


@pytest.mark.parametrize(
    ("text", "examples"),
    [
        ("words n type=thing\n    rope\n", 0),
        ("words n type=place\n    dog\n", lambda text: "dog" in text),
        ("frame intransitive\n    k1 mandatory 0 n\n", lambda text: "laugh" in text),
        ("prefer side 5\n", bool),
    ],
)
def test_an_extension_is_checked_on_the_examples_that_it_reaches(tmp_path, text, examples):
    said = []
    Check(write_grammar(tmp_path, text, "english-demo"), report=said.append).findings()
    number = sum(bool(examples and examples(item.text)) for item in load_grammar("english-demo").examples)
    assert re.search(r"(\d+) example", said[0])[1] == str(number)
    assert bool(number) == bool(examples)


def test_an_extension_that_breaks_an_inherited_example_is_told(tmp_path):
    folder = write_grammar(tmp_path, "frame intransitive\n    k1 mandatory by n\n", "english-demo")
    assert {item.kind for item in Check(folder).findings() if item.severity == "error"} == {"example"}


def test_examples_in_a_batch_get_the_searchs_best_reading_and_count():
    pipeline = parser()._inner
    texts = [example.text for example in pipeline.grammar.examples][::9]
    found = soundest(pipeline.program, pipeline.choices(list(map(pipeline.sentence, texts))), [30] * len(texts))
    for text, sound in zip(texts, found, strict=True):
        search = pipeline.parse(text, strict=True).search
        wanted = search.first() and (search.best.identity(), search.count(30)[0])
        assert (sound and (sound.best.identity(), sound.readings)) == wanted, text


def test_warnings_fail_only_when_asked(tmp_path):
    folder = write_grammar(tmp_path, "labels\n    k9\n", "english-demo")
    done = run("check", "--grammar", folder, "--to", "json")
    assert (done.returncode, [(item["kind"], item["line"]) for item in records(done.stdout)]) == (0, [("unused", 2)])
    assert run("check", "--grammar", folder, "--strict").returncode == 1
    assert run("check", "--grammar", write_grammar(tmp_path, "nonsense\n")).returncode == 1
    assert run("check", "--grammar", tmp_path / "missing").returncode == 2


@pytest.mark.parametrize("grammar", ["hindi-core", "hindi-papers", "hindi", "english-demo"])
def test_bundled_grammar_is_consistent(grammar):
    done = run("check", "--grammar", grammar, "--strict", "--quiet", *["--cross"] * (grammar != "hindi"))
    assert (done.returncode, done.stdout) == (0, "")
