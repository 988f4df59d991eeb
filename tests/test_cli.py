"""The command line as other programs see it: JSON, exit status, signals and files."""

import os
import signal
import subprocess
import sys
import time
import zipfile
from pathlib import Path

import pytest
from commands import run_here
from helpers import COMMAND, CORE, ROOT, SHARED, needs_shared, parser, record_arcs, records, run, write_grammar

from paninian_asp.commands.corpus.job import WORKER_DIED, batches
from paninian_asp.commands.corpus.pool import Pool
from paninian_asp.commands.parse import Parsing

LINES = "".join(f"{number} सोए\n" for number in range(2, 122))
JSON = ("parse", *CORE, "--to", "json")


@pytest.fixture(scope="module")
def expected():
    return run_here(*JSON, stdin=LINES).stdout


@pytest.fixture
def corpus(tmp_path):
    (tmp_path / "corpus.txt").write_text(LINES, "utf-8")
    return tmp_path / "corpus.txt"


def start(*arguments):
    return subprocess.Popen(
        [*COMMAND, *map(str, arguments)], stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8"
    )


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def test_json_record():
    arguments = ("--to", "json", "--all", "rAma ne Pala kAtakara KAyA.")
    (record,) = records(run_here("parse", "--grammar", "hindi-papers", *arguments).stdout)
    assert (record["text"], record["status"], record["complete"]) == ("rAma ne Pala kAtakara KAyA.", "ok", True)
    assert record["words"] == [
        {"id": at, "form": form} for at, form in enumerate("rAma ne Pala kAtakara KAyA .".split(), 1)
    ]
    (reading,) = record["readings"]
    assert record_arcs(record) == "1:k1:5 3:k2:5 4:vmod:5 5:main:0"
    assert [group["words"] for group in reading["groups"]] == [[1, 2], [3], [4], [5], [6]]
    assert [(arc["dependent"], arc["label"], arc["head"]) for arc in reading["shared"]] == [(1, "k1", 4), (3, "k2", 4)]
    (core,) = records(run_here("parse", *CORE, *arguments).stdout)
    assert core["readings"][0]["senses"] == [{"word": 3, "sense": "fruit"}, {"word": 4, "sense": "cut"}]
    assert reading["arcs"][0]["licence"]["transformations"][0] == "yA"


def test_a_gapped_verb_is_an_inserted_word():
    record = parser().parse("हरि ने चाय पी और गीता ने दूध").to_dict()
    assert record["words"][-1] == {"id": 9, "form": "NULL", "inserted": True}


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["राम सोया"], 0, "1 plausible reading;"),
        (["--to", "json", "राम ने फल खाता है"], 0, '"status": "relaxed"'),
        (["--strict", "राम ने फल खाता है"], 1, "No parse: the grammar licenses no reading."),
        ([], 2, "the input has no sentences"),
        (["--input", "missing.txt"], 2, "missing.txt: cannot be read"),
        (["--grammar", "missing", "राम"], 2, "no grammar `missing`"),
        (["--pin", "1-k1-2", "राम सोया"], 2, "is not an arc"),
        (["--pin", "1:k99:2", "राम सोया"], 2, "has no label `k99`"),
        (["--pin", "9:k1:2", "राम सोया"], 1, "has only 2 words"),
        (["--output", "missing/out", "राम सोया"], 2, "cannot be written"),
    ],
)
def test_exit_status_and_message(arguments, status, message):
    done = run_here("parse", *CORE, *arguments)
    assert (done.returncode, message in done.stdout + done.stderr) == (status, True), done


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("own.lex", "frequency\n    x\n", "own.lex:1: expected `frequency count=N`"),
        ("own.lex", "frame x\n    k1 mandatory\n", "own.lex:2: expected `LABEL NECESSITY VIBHAKTIS KINDS`"),
        (
            "own.lex",
            "words n gender=m type=humen\n    छात्रक\n",
            "own.lex:2: undefined type `humen`; did you mean `human`?",
        ),
        ("own.lp", "a.\nb :- .. c\n", "own.lp:2: syntax error"),
        ("grammar.lex", "format 2\n", "grammar.lex:1: this release reads format 1, not 2"),
    ],
)
def test_a_broken_grammar_names_file_and_line(tmp_path, name, text, message):
    (write_grammar(tmp_path, "") / name).write_text(text, "utf-8")
    done = run_here("parse", "--grammar", tmp_path, "राम सोया")
    assert (done.returncode, message in done.stderr) == (2, True), done.stderr


def test_a_grammar_may_add_rules_of_its_own(tmp_path):
    (write_grammar(tmp_path, "") / "own.lp").write_text(
        "violation(verb_final, Word, ()) :- link(Word, Head), 0 < Head < Word.\n"
    )
    found = records(run_here("parse", "--grammar", tmp_path, "--to", "json", "राम सोया\nसोया राम").stdout)
    assert [[item["rule"] for item in record["readings"][0]["violations"]] for record in found] == [[], ["verb_final"]]


def test_one_per_line_and_reflow():
    def texts(*flags):
        return [record["text"] for record in records(run_here(*JSON, *flags, "राम आया। सीता\nगई।\n").stdout)]

    assert texts("--one-per-line") == ["राम आया। सीता", "गई।"]
    assert texts("--reflow") == ["राम आया।", "सीता गई।"]


def test_jobs_keep_the_output_and_its_order(expected):
    done = run(*JSON, "--jobs", 3, stdin=LINES)
    assert (done.stdout, done.stderr) == (expected, "120 sentences: 120 ok\n")


@pytest.mark.skipif(sys.platform != "linux", reason="the fault is planted in a forked worker")
def test_a_worker_that_dies_costs_only_its_sentence(monkeypatch):
    whole = Parsing.outcome

    def fatal(job, result, number):
        if number == 3 and not result.sentence.error:
            os.kill(os.getpid(), signal.SIGKILL)
        return whole(job, result, number)

    monkeypatch.setattr(Parsing, "outcome", fatal)
    numbered = enumerate(parser().sentences("राम सोया। " * 5), 1)
    outcomes = list(Pool(Parsing(parser()._inner, "json"), 2, lambda message: None).run(batches(numbered)))
    assert [item.status for item in outcomes] == ["ok", "ok", "error", "ok", "ok"]
    assert outcomes[2].messages[0].endswith(WORKER_DIED)


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
def test_an_interrupted_run_keeps_the_old_file_and_resumes(corpus, tmp_path, expected, stop):
    output = tmp_path / "out.jsonl"
    output.write_text("old")
    command = (*JSON, "--input", corpus, "--output", output)
    with start(*command) as process:
        wait_for(Path(f"{output}.partial.json").exists)
        process.send_signal(stop)
        assert "Traceback" not in process.communicate()[1]
    assert (process.returncode, output.read_text()) == (130 if stop == signal.SIGINT else -stop, "old")
    assert "differ" in run_here(*command, "--resume", "--top", 2).stderr
    assert run_here(*command, "--resume").returncode == 0
    placed = [own | {"id": str(at), "file": str(corpus), "line": at} for at, own in enumerate(records(expected), 1)]
    assert records(output.read_text("utf-8")) == placed
    assert {path.name for path in tmp_path.iterdir()} == {"corpus.txt", "out.jsonl"}


def test_a_closed_pipe_ends_quietly(corpus):
    with start(*JSON, "--input", corpus) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == ""


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="no /dev/full stands in for a full disk")
def test_a_full_disk_is_named():
    done = run(*JSON, "राम सोया", "--output", "/dev/full")
    assert (done.returncode, done.stderr) == (
        2,
        "paninian-asp: /dev/full: cannot be written: No space left on device\n",
    )


def test_a_wheel_parses_from_another_directory_without_torch(tmp_path):
    from hatchling.builders.wheel import WheelBuilder

    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    zipfile.ZipFile(wheel).extractall(tmp_path / "site")
    script = "import sys, paninian_asp as p; r = p.Parser().parse('rAma soyA'); r._repr_html_()"
    script += "; print(p.__file__, r.status, 'torch' in sys.modules)"
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert done.stdout.split() == [str(tmp_path / "site/paninian_asp/__init__.py"), "ok", "False"], done.stderr


@needs_shared
@pytest.mark.parametrize(
    ("cases", "grammar", "flags"),
    [
        ("papers", "hindi-papers", []),
        ("papers", "hindi-core", ["--any-count"]),
        ("papers", "hindi", []),
        ("constructions", "hindi-core", []),
        ("constructions", "hindi", []),
    ],
)
def test_the_worked_examples(cases, grammar, flags):
    arguments = [
        SHARED / "check_cases.py",
        SHARED / "cases" / f"{cases}.toml",
        "--grammar",
        grammar,
        "--command",
        " ".join(COMMAND),
    ]
    done = subprocess.run([sys.executable, *arguments, *flags], capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout


@pytest.mark.parametrize(
    ("arguments", "wanted"),
    [
        (["parse", "राम आया", "-g", "hindi-core", "--to", "brackets"], "(S (k1 राम) (V आया))\n"),
        (["generate", "खा", "k1=राम", "k2=फल", "--tam", "ता_है"], "राम फल खाता है\nराम फल को खाता है\n"),
    ],
)
def test_typed_words_are_read_under_an_ascii_locale(arguments, wanted):
    ascii_locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert run(*arguments, env=os.environ | ascii_locale).stdout == wanted
