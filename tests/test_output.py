"""Nothing is lost by writing: not the input, not another run's output, and not an unfinished run."""

import bz2
import gzip
import os
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from unittest import mock

import pytest
from commands import run_here
from helpers import COMMAND, CORE, parser, records, write_grammar

from paninian_asp import InputError
from paninian_asp.io.output import Output

TEXT = "लड़का सोया\nलड़की सोया\nराम आया\nसीता आया\nमोहन गया\n"
OVER_TEXT, OVER_TREES = ("parse", "proofread", "doubts", "ambiguity", "explain", "convert"), ("validate", "evaluate")
posix = pytest.mark.skipif(os.name != "posix", reason="these names and links are those of Unix")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for module in ("run", "job"):
        monkeypatch.setattr(f"paninian_asp.commands.corpus.{module}.BATCH", 2)
    Path("in.txt").write_text(TEXT, "utf-8")
    return tmp_path


@pytest.fixture(scope="module")
def trees():
    return "".join(result.render("conllu") for result in parser().parse_all(TEXT))


@contextmanager
def interrupted():
    """Ctrl-C comes just after the first checkpoint."""
    checkpoint = Output.checkpoint

    def last(output, state):
        checkpoint(output, state)
        output.write("half a result")
        raise KeyboardInterrupt

    with mock.patch.object(Output, "checkpoint", last):
        yield


def files():
    return {path.name: path.read_bytes() for path in Path().iterdir() if path.is_file()}


@posix
@pytest.mark.parametrize("command", [*OVER_TEXT, *OVER_TREES, "facts", "choose"])
def test_no_command_replaces_its_input(command):
    Path("in.txt").write_text(parser().parse("राम सोया").render("conllu"), "utf-8")
    os.symlink("in.txt", "soft")
    os.link("in.txt", "hard")
    before = files()
    for output in ("in.txt", "soft", "hard"):
        done = run_here(command, *CORE, "./in.txt", "-o", output)
        assert (done.returncode, "also the input" in done.stderr, files()) == (2, True, before)


@posix
@pytest.mark.parametrize("rest", ["-o in.txt < in.txt", "-i in.txt >> in.txt", "-i . -o in.txt", "राम -o g/own.lex"])
def test_nor_an_input_that_is_named_otherwise(folder, rest):
    write_grammar(folder / "g", "# mine\n", "english-demo")
    done = subprocess.run(f"{' '.join(COMMAND)} parse -g g {rest}", shell=True, capture_output=True, text=True)
    assert (done.returncode, "also the input" in done.stderr) == (2, True), done.stderr
    assert (Path("in.txt").read_text("utf-8"), Path("g/own.lex").read_text()) == (TEXT, "# mine\n")


def test_nor_does_python():
    with open("in.txt", encoding="utf-8") as file:
        for source in ("in.txt", parser().read("in.txt"), file):
            with pytest.raises(InputError, match="also the input"):
                parser().parse_to_file(source, "in.txt")
    assert files() == {"in.txt": TEXT.encode()}


@posix
@pytest.mark.parametrize("rest", ["/dev/stdout >> log", "/dev/fd/3 3>> log", "/dev/stderr 2>> log"])
def test_an_open_stream_is_added_to(rest):
    Path("log").write_text("old\n")
    subprocess.run(
        f"{' '.join(COMMAND)} parse -g hindi-core 'राम सोया' --to brackets -o {rest}", shell=True, check=True
    )
    assert Path("log").read_text("utf-8") == "old\n(S (k1 राम) (V सोया))\n"


def test_a_second_run_on_one_output_is_refused():
    with Output(Path("out")) as first:
        first.write("first")
        for flags in ([], ["--resume"], ["--force"]):
            done = run_here("parse", *CORE, "राम सोया", "-o", "out", *flags)
            assert (done.returncode, "another run is writing" in done.stderr) == (2, True)
    assert files() == {"in.txt": TEXT.encode(), "out": b"first"}


@pytest.mark.parametrize("command", [*OVER_TEXT, *OVER_TREES, "validate --to json -g hindi --surest-first"])
def test_every_command_resumes_with_any_number_of_jobs(command, trees):
    name, *flags = command.split()
    Path("in.txt").write_text(trees if name in OVER_TREES else TEXT, "utf-8")
    call = name, *CORE, *flags, "in.txt"
    whole = run_here(*call)
    with interrupted():
        assert "--resume" in run_here(*call, "-o", "out", "--jobs", 2).stderr
    resumed = run_here(*call, "-o", "out", "--resume", "--jobs", 2)
    assert (resumed.returncode, resumed.stderr, set(files())) == (whole.returncode, whole.stderr, {"in.txt", "out"})
    assert Path("out").read_text("utf-8") == whole.stdout != ""


def test_an_unfinished_run_is_given_up_only_on_request():
    call = "parse", *CORE, "-o", "out.json"
    with interrupted():
        run_here(*call, "in.txt")
    before = files()
    for flags, cause in {
        "in.txt": "give --resume to go on",
        "im.txt": "cannot be read",
        "im.txt --force": "cannot be read",
        "in.txt --force --column x": "no column",
        "in.txt --resume --strict": "options differ",
    }.items():
        done = run_here(*call, *flags.split())
        assert (done.returncode, cause in done.stderr, files()) == (2, True, before)
    assert "command or its options differ" in run_here("ambiguity", *call[1:], "in.txt", "--resume").stderr
    with pytest.raises(InputError, match="unfinished run"):
        parser().parse_to_file(TEXT, "out.json")
    assert run_here(*call, "राम सोया", "--force").returncode == 0
    assert (len(records(Path("out.json").read_text("utf-8"))), set(files())) == (1, {"in.txt", "out.json"})


@pytest.mark.parametrize("edited", ["base/own.lex", "base/rules/more.lp"])
def test_a_changed_grammar_is_not_resumed_unasked(folder, edited):
    (write_grammar(folder / "base", "") / "rules").mkdir()
    Path("base/own.lp").write_text('#include "rules/more.lp".')
    Path("base/rules/more.lp").write_text("")
    call = "convert", "-g", write_grammar(folder / "heir", "", "../base"), "in.txt", "-o", "out"
    with interrupted():
        run_here(*call)
    Path(edited).write_text("words n gender=m\n    छात्रक\n" if edited.endswith("lex") else "more.", "utf-8")
    assert "the grammar differs" in run_here(*call, "--resume").stderr
    assert (run_here(*call, "--resume", "--force").returncode, Path("out").read_text("utf-8")) == (0, TEXT)


@pytest.mark.parametrize("edit", [("\tलड़का\t", "\tलड़की\t"), ("sent_id = 1", "sent_id = 2"), ("Gen=m", "Gen=f")])
def test_a_changed_treebank_is_not_resumed(trees, edit):
    Path("in.txt").write_text(trees, "utf-8")
    with interrupted():
        run_here("parse", *CORE, "in.txt", "-o", "out")
    Path("in.txt").write_text(trees.replace(*edit, 1), "utf-8")
    done = run_here("parse", *CORE, "in.txt", "-o", "out", "--resume")
    assert (done.returncode, "the input differs" in done.stderr) == (2, True)


@pytest.mark.parametrize(
    ("command", "name", "format", "opened"),
    [
        ("parse", "out.conllu", "conllu", open),
        ("parse", "OUT.SSF.gz", "ssf", gzip.open),
        ("parse", "out.gz", "tree", gzip.open),
        ("doubts", "out.jsonl.bz2", "json", bz2.open),
        ("convert", "out.conll", "conll", open),
    ],
)
def test_the_ending_picks_the_format(command, name, format, opened):
    Path("in.txt").write_text("राम सोया", "utf-8")
    assert run_here(command, *CORE, "in.txt", "-o", name).returncode == 0
    with opened(name, "rt", encoding="utf-8") as file:
        assert file.read() == run_here(command, *CORE, "in.txt", "--to", format).stdout != ""


def test_an_ending_that_the_command_cannot_write_is_refused():
    done = run_here("proofread", *CORE, "in.txt", "-o", "out.conllu")
    assert (done.returncode, "does not write conllu" in done.stderr, set(files())) == (2, True, {"in.txt"})


@pytest.mark.parametrize("method", ["spawn", *["forkserver", "fork"] * (sys.platform == "linux")])
def test_a_script_needs_no_main_guard(method):
    Path("script.py").write_text(
        f"import multiprocessing, paninian_asp; multiprocessing.set_start_method('{method}'); print('once')\n"
        "print(paninian_asp.Parser('hindi-core').parse_to_file('in.txt', 'out.json', jobs=2))"
    )
    done = subprocess.run([sys.executable, "script.py"], capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("once\n{'ok': 3, 'relaxed': 2}\n", "")
    assert [record["text"] for record in records(Path("out.json").read_text("utf-8"))] == TEXT.splitlines()


def test_a_word_that_cannot_come_back_from_a_script_is_named():
    Path("in.txt").write_text("राम आया\nवह भूला", "utf-8")
    done = run_here("convert", "in.txt", "--script", "tamil")
    assert (done.returncode, done.stderr.partition(" is written")[0]) == (1, "in.txt:2: word 2: `भूला`")


def test_part_of_an_ssf_document_is_written_with_its_tags_closed():
    sentence = "<Sentence id='{}'>\n1\tराम\tNNP\n2\tसोया\tVM\n</Sentence>\n"
    Path("in.ssf").write_text(f"<document>\n{''.join(map(sentence.format, '123'))}</document>\n", "utf-8")
    parser().parse_to_file(list(parser().read("in.ssf"))[1:2], "out.ssf")
    tags = [line for line in Path("out.ssf").read_text("utf-8").splitlines() if line.startswith("<")]
    assert tags == ["<document>", "<Sentence id='2'>", "</Sentence>", "</document>"]


def test_files_beside_the_output_are_kept():
    Path("out.lock").write_text("mine")
    Path("t.choices.json").write_text("mine")
    assert [run_here("parse", *CORE, "राम सोया", "-o", name).returncode for name in ("out", "t.choices.json")] == [0, 2]
    assert (files()["out.lock"], files()["t.choices.json"]) == (b"mine", b"mine")


def test_choose_keeps_an_output_that_was_edited():
    call = "choose", *CORE, "राम सोया", "-o", "t.conllu"
    run_here(*call, stdin="a\n")
    before = files()
    assert (run_here(*call).returncode, files()) == (0, before)
    Path("t.conllu").write_bytes(edited := before["t.conllu"].replace(b"k1", b"k4"))
    assert ("kept as t.conllu.1" in run_here(*call).stderr, files()) == (True, before | {"t.conllu.1": edited})
