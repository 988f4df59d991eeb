"""What users stored with release 0.1.0 still opens."""

import shutil
from dataclasses import dataclass
from pathlib import Path

import conllu
import pytest
from commands import run_here
from helpers import CORE, arcs, parser
from test_choices import arcs_shown, saved_trees, trees

from paninian_asp import Parser
from paninian_asp.commands.corpus.checkpoint import _options
from paninian_asp.commands.parse import Parsing
from paninian_asp.serve.annotator import Annotator
from paninian_asp.serve.bench import Workbench
from paninian_asp.serve.settings import Settings

RELEASED = Path(__file__).parent / "released"


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(RELEASED, tmp_path / "released")


@pytest.mark.parametrize(("output", "flags"), [("corpus.out", ()), ("plausible.out", ("--plausible",))])
def test_a_checkpoint_resumes(folder, output, flags):
    partial = folder / f"{output}.partial"
    partial.write_bytes(partial.read_bytes().replace(b"(S", b"(s", 1))  # to see that the old part is kept
    files = ("--input", folder / "corpus.txt", "--output", folder / output, *flags)
    assert "differ" in run_here("parse", *CORE, *files, "--to", "json", "--resume").stderr
    done = run_here("parse", *CORE, *files, "--to", "brackets", "--resume")
    assert (done.returncode, done.stderr) == (0, "70 sentences: 70 ok\n")
    wanted = "".join(f"(S (k1 राम ने) (k2 {number} आम) (V खाए) (rsym ।))\n" for number in range(70))
    assert (folder / output).read_text("utf-8") == wanted.replace("(S", "(s", 1)


def test_a_new_option_changes_a_checkpoint_only_when_set():
    @dataclass(frozen=True)
    class Later(Parsing):
        novelty: bool = False

    assert _options(Parsing(parser()._inner, "tree")) == _options(Later(parser()._inner, "tree"))
    assert _options(Parsing(parser()._inner, "tree")) != _options(Later(parser()._inner, "tree", novelty=True))


def test_saved_choices_replay_and_resume(folder):
    command = ("choose", *CORE, "--input", folder / "sentences.txt", "--output", folder / "trees.conllu")

    def labels():
        trees = conllu.parse((folder / "trees.conllu").read_text("utf-8"))
        return [[word["deprel"] for word in tree if word["deprel"].startswith("k")] for tree in trees]

    assert run_here(*command, "--replay").returncode == 0
    assert labels() == [["k2", "k1"]]
    assert "forbid 1:k2:4" in run_here(*command, stdin="a\n").stderr
    assert labels() == [["k2", "k1"], ["k1", "k2"]]


@pytest.mark.parametrize("grammar", ["hindi-core", "hindi", "telugu-core"])
@pytest.mark.parametrize("release", ["5463735", "9236ba8"])
def test_each_release_s_trees_come_back_with_their_words_and_arcs(folder, release, grammar):
    output = folder / "choices" / f"{release}.conllu"
    wanted = trees(output.read_text("utf-8"))
    run_here("choose", "--grammar", grammar, "--input", output.with_name("story.txt"), "--output", output, "--replay")
    assert trees(output.read_text("utf-8")) == wanted == saved_trees(Path(f"{output}.choices.json"))


@pytest.mark.parametrize(
    ("release", "open"), [("5463735", {14: "1:rsym:2", 16: "2:k1:3"}), ("9236ba8", {12: "2:k1:3"})]
)
def test_each_release_s_groups_and_unfinished_answers_resume(folder, release, open):
    def groups(text):
        return [[word["misc"]["ChunkId"] for word in tree] for tree in conllu.parse(text)]

    output = folder / "choices" / f"{release}.conllu"
    before, command = output.read_text("utf-8"), ("choose", *CORE, "-i", output.with_name("story.txt"), "-o", output)
    asked = run_here(*command, stdin="s\n" * 4).stderr.split("\nSentence ")[1:]
    pinned = {int(item.split()[0]): item.split(" after pin ")[1].split(":\n")[0] for item in asked if " after " in item}
    assert (pinned, groups(output.read_text("utf-8"))) == (open, groups(before))
    assert run_here(*command, stdin="a\n" * 4).returncode == 0


def test_the_workbench_opens_its_uploads_and_the_first_release_s_choices(folder):
    story, first = folder / "choices" / "story.txt", folder / "choices" / "5463735.conllu.choices.json"
    bench = Workbench(Settings(files=[story], choices=first, uploads=story.with_name("uploads")), lambda: bool)
    annotator = Annotator(bench)
    try:
        for file, open in zip(bench.files.listed(), ([["1:rsym:2"], ["2:k1:3"]], [["2:k1:3"]]), strict=True):
            rows = annotator.open("hindi-core", file.id)["sentences"]
            shown = [annotator.visit("hindi-core", file.id, number) for number, _ in enumerate(rows, 1)]
            exported = annotator.export("hindi-core", file.id, "conllu", False)["text"]
            settled = [(item["words"], arcs_shown(item)) for item in shown if item["settled"]]
            assert settled == trees(exported) == saved_trees(file.choices)
            assert [item["pins"] for item in shown if not item["settled"]] == open
            assert "\tखाना\tखा\tVERB\t" in exported
    finally:
        bench.workers.close()


def test_a_learned_grammar_keeps_its_model_words_and_rules():
    own = Parser(RELEASED / "grammar")
    assert own._inner.ranker is not None
    sound, inverted = own.parse_all(["छात्रक घर सरका", "सोया राम"])
    assert (sound.status, arcs(sound.best)) == ("ok", "1:k1:3 2:k2p:3 3:main:0")
    assert not any(tag.guessed for group in sound.best.groups for tag in group.tags)
    assert [item.rule for item in inverted.best.violations] == ["verb_final"]
