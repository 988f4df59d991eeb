"""What users stored with release 0.1.0 still opens."""

import shutil
from dataclasses import dataclass
from pathlib import Path

import conllu
import pytest
from commands import run_here
from helpers import CORE, arcs, parser

from paninian_asp import Parser
from paninian_asp.corpus.checkpoint import _options
from paninian_asp.corpus.job import Parsing
from paninian_asp.views.render import View

RELEASED = Path(__file__).parent / "released"


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(RELEASED, tmp_path / "released")


def test_a_checkpoint_resumes(folder):
    partial = folder / "corpus.out.partial"
    partial.write_bytes(partial.read_bytes().replace(b"(S", b"(s", 1))  # to see that the old part is kept
    files = ("--input", folder / "corpus.txt", "--output", folder / "corpus.out")
    assert "differ" in run_here("parse", *CORE, *files, "--to", "json", "--resume").stderr
    done = run_here("parse", *CORE, *files, "--to", "brackets", "--resume")
    assert (done.returncode, done.stderr) == (0, "70 sentences: 70 ok\n")
    wanted = "".join(f"(S (k1 राम ने) (k2 {number} आम) (V खाए) (rsym ।))\n" for number in range(70))
    assert (folder / "corpus.out").read_text("utf-8") == wanted.replace("(S", "(s", 1)


def test_a_new_option_changes_a_checkpoint_only_when_set():
    @dataclass(frozen=True)
    class Later(Parsing):
        novelty: bool = False

    assert _options(Parsing(parser(), View())) == _options(Later(parser(), View()))
    assert _options(Parsing(parser(), View())) != _options(Later(parser(), View(), novelty=True))


def test_saved_choices_replay_and_resume(folder):
    command = ("choose", *CORE, "--input", folder / "sentences.txt", "--output", folder / "trees.conllu")

    def labels():
        trees = conllu.parse((folder / "trees.conllu").read_text("utf-8"))
        return [[word["deprel"] for word in tree if word["deprel"].startswith("k")] for tree in trees]

    assert run_here(*command, "--replay").returncode == 0
    assert labels() == [["k2", "k1"]]
    assert "forbid 1:k2:4" in run_here(*command, stdin="a\n").stderr
    assert labels() == [["k2", "k1"], ["k1", "k2"]]


def test_a_learned_grammar_keeps_its_model_words_and_rules():
    own = Parser(RELEASED / "grammar")
    assert own._ranker is not None
    sound, inverted = own.parse_all(["छात्रक घर सरका", "सोया राम"])
    assert (sound.status, arcs(sound.best)) == ("ok", "1:k1:3 2:k2p:3 3:main:0")
    assert not any(tag.guessed for group in sound.best.groups for tag in group.tags)
    assert [item.rule for item in inverted.best.violations] == ["verb_final"]
