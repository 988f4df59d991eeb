"""`explain`, and `choose` through a pipe."""

import signal
import subprocess

import conllu
import pytest
from commands import run_here
from helpers import COMMAND, CORE, records, run, write_grammar

TEXT = "राम मोहन पीटता है।\nसीता गीता देखती है।\n"


def explained(text, *flags):
    return run_here("explain", *CORE, text, *flags).stdout


def kartas(path):
    return [
        next(word["form"] for word in tree if word["deprel"] == "k1") for tree in conllu.parse(path.read_text("utf-8"))
    ]


@pytest.fixture
def files(tmp_path):
    (tmp_path / "in.txt").write_text(TEXT, "utf-8")
    return ["--input", tmp_path / "in.txt", "--output", tmp_path / "out.conllu"]


def test_steps_come_in_the_order_of_the_papers():
    text = explained("राम ने फल खाया")
    steps = [
        "खा v suffix=या",
        "vibhakti ने",
        "k1 mandatory 0 n",
        "transformation yA",
        "k1 desirable ने n",
        "4. Candidate",
        "5. Result",
    ]
    places = [text.index(step) for step in steps]
    assert places == sorted(places)


def test_why_no_parse():
    wanted = "खाता है wants a karta (k1) with no postposition, but राम ने has ने; ने needs a perfective transitive verb"
    text = explained("राम ने फल खाता है")
    assert wanted in text
    assert "5. Result: a relaxed reading that breaks 1 rule," in text


@pytest.mark.parametrize(
    ("text", "arc", "reason"),
    [
        ("राम ने फल खाया", "1:k1:4", "by row `k1 desirable ने n type=animate` of frame agentive, transformed by yA"),
        ("राम मोहन को पुस्तक देता है", "2:k1:5", "with no postposition, but मोहन को has को"),
        ("राम फल खाता है", "2:k1:3", "wants a karta (k1) of type animate, which फल is not"),
        ("राम काटकर फल सोया", "3:k2:2", "wants a karma (k2) on its left"),
        ("राम फल खाकर सोया", "1:k1:3", "by the sharing rule S1"),
        ("राम फल खाकर सोया", "2:k1:3", "is a conjunctive participle, which has no karta (k1) of its own"),
        ("राम ने फल खाया", "2:k2:4", "word 2 is inside the group राम ने, whose head is word 1"),
        ("राम मोहन पीटता है", "2:k1:3", "The grammar allows 2:k1:3, but prefers another reading"),
    ],
)
def test_why_and_why_not(text, arc, reason):
    assert reason in explained(text, "--why-not", arc)


def test_why_not_names_a_mandatory_karaka():
    done = run_here("explain", "--grammar", "hindi-papers", "राम ने फल काटने के लिए खाया", "--why-not", "3:k2:4")
    assert "these cannot all hold:\n  खाया must have its karma (k2) (C1)" in done.stdout


def test_ambiguity_as_json():
    (record,) = records(run_here("ambiguity", *CORE, "--to", "json", "राम मोहन पीटता है").stdout)
    assert (record["scope"], record["count"], record["count_is_exact"]) == ("all 2 readings", 2, True)
    assert [item["label"] for item in record["certain"]] == ["main"]
    assert [[item["label"] for item in word["alternatives"]] for word in record["open"]] == [["k1", "k2"], ["k2", "k1"]]


def test_choose_takes_answers_arcs_and_undo(files):
    done = run("choose", *CORE, *files, stdin="n\na\n2:k1:3\nu\n9:k1:3\nnonsense\na\n")
    assert (done.returncode, kartas(files[-1])) == (0, ["मोहन", "सीता"])
    assert "Not taken" in done.stderr


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
def test_an_interrupted_choose_loses_no_sentence_and_resumes(files, stop):
    with subprocess.Popen(
        [*COMMAND, "choose", *CORE, *files], stdin=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8"
    ) as process:
        print("n\na", file=process.stdin, flush=True)
        next(line for line in process.stderr if line.startswith("Sentence 2"))
        process.send_signal(stop)
        assert "Traceback" not in process.stderr.read()
    assert kartas(files[-1]) == ["मोहन"]
    done = run("choose", *CORE, *files, stdin="a\n")
    assert "Sentence 1 of" not in done.stderr
    assert kartas(files[-1]) == ["मोहन", "सीता"]


def test_saved_choices_replay_under_a_changed_grammar(files, tmp_path):
    run("choose", *CORE, *files, stdin="n\na\na\n")
    assert run("choose", *files, "--replay").returncode == 0
    stricter = write_grammar(tmp_path / "stricter", "frame cognition\n    k1 mandatory 0 n\n    k2 mandatory को n\n")
    done = run("choose", "--grammar", stricter, *files, "--replay")
    assert (done.returncode, kartas(files[-1])) == (1, ["मोहन", "सीता"])
    assert "Sentence 2: its saved tree breaks unlicensed" in done.stderr


def test_choices_of_version_1_open(files, tmp_path):
    (tmp_path / "saved.json").write_text(
        '{"version": 1, "sentences": [{"text": "राम मोहन पीटता है।", "occurrence": 1,'
        '"words": ["राम", "मोहन", "पीटता", "है", "।"],'
        '"pin": [], "forbid": ["1:k1:3"], "tree": ["1:k2:3", "2:k1:3", "3:main:0", "5:rsym:3"]}]}',
        "utf-8",
    )
    run("choose", *CORE, *files, "--choices", tmp_path / "saved.json", "--replay")
    assert kartas(files[-1]) == ["मोहन"]


def test_choose_writes_ssf():
    assert "drel='k1:पीटता'" in run("choose", *CORE, "राम मोहन पीटता है", "--to", "ssf", stdin="a\n").stdout
