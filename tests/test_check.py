"""Each kind of finding, planted in a small grammar and reported at its line."""

import pytest
from helpers import records, run, write_grammar

from paninian_asp.commands.check.findings import KINDS
from paninian_asp.commands.check.run import Check

WORD = "words v frame=own\n    push\n"
FRAME = WORD + "frame own\n    k1 mandatory 0 n\n"
GENDER = "feature gender\n    m\n    f\n"
SENSES = (
    "sense v kick strike extends=transitive\n    k2 mandatory 0 n side=right type=animate\n"
    "sense v kick propel extends=transitive\n    k2 mandatory 0 n side=right type=thing\n"
)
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
    (
        "round_trip",
        "group noun n follows=punc\n    prep? @n\n" + WORD + "frame own  # here\n    k1 mandatory 0 n\n",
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
    elsewhere = {"readings_lost", "readings_gained", "solvers_differ", "no_reduction"}
    assert {kind for kind, _ in PLANTED} | elsewhere == set(KINDS)


def test_sound_senses_raise_nothing(tmp_path):
    folder = write_grammar(tmp_path, SENSES + "lakshan v kick\n    strike k2=animate\n    propel\n", "english-demo")
    assert {item.severity for item in Check(folder).findings()} == {"note"}


def test_against_reports_readings_gained_and_lost(tmp_path):
    text = "frame intransitive\n    k1 mandatory 0 n side=right\nexample The dog laughed.\nexample Laughed the dog.\n"
    folder = write_grammar(tmp_path, text, "english-demo")
    assert found_at(folder, "readings_lost", against="english-demo") == {3}
    assert found_at(folder, "readings_gained", against="english-demo") == {4}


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
