"""`validate`, `evaluate` and `learn`, on a small treebank."""

import json
import subprocess
import sys
from dataclasses import replace
from unittest import mock

import numpy as np
import pytest
from helpers import CORE, SHARED, needs_shared, parser, readings, records, run

from paninian_asp import GrammarError, Parser
from paninian_asp.commands.learn.folder import learn_grammar
from paninian_asp.commands.learn.plan import Plan
from paninian_asp.commands.validate import violations
from paninian_asp.io.formats.treebank import read_treebank
from paninian_asp.io.formats.writing import in_script, write_sentence
from paninian_asp.io.views.annotate import annotated


def annotation(text, changes):
    result = parser().parse(text)
    sentence = annotated(result.sentence, result.best, parser()._inner.grammar, [], ud=False)
    for word, (head, label) in changes.items():
        sentence.tokens[word - 1].head, sentence.tokens[word - 1].label = head, label
    return sentence


@pytest.fixture(scope="module")
def foreign(treebank, tmp_path_factory):
    """Some of the same trees as another language's: in WX, spelt backwards, with other tags."""
    path = tmp_path_factory.mktemp("foreign") / "trees.conll"
    with path.open("w") as file:
        for number, sentence in enumerate(list(read_treebank(treebank))[:24], 1):
            sentence = in_script(sentence, "wx")
            for token in sentence.tokens:
                token.form, token.lemma, token.tag, token.chunk = (
                    token.form[::-1],
                    token.lemma[::-1],
                    f"T_{token.tag}",
                    f"X{token.chunk}",
                )
            file.write(write_sentence(replace(sentence, text=""), "conll", number))
    return path


@pytest.mark.parametrize("grammar", ["hindi-core", "hindi"])
@pytest.mark.parametrize(
    ("text", "changes", "rule", "words"),
    [
        ("राम ने फल खाया", {1: (4, "k2"), 3: (4, "k1")}, "unlicensed", (1, 4)),
        ("राम मोहन पीटता है", {2: (3, "k1")}, "doubled_demand", (3, 1, 2)),
        ("राम फल खाकर सोया", {1: (3, "k1")}, "unlicensed", (1, 3)),
        ("राम फल खाकर सोया", {3: (2, "vmod")}, "cycle", (2, 3)),
        ("राम सोया", {2: (1, "k1")}, "no_root", ()),
        ("राम सोया", {1: (0, "main")}, "many_roots", (1, 2)),
        ("राम सोया", {1: (7, "k1")}, "bad_head", (1,)),
        ("राम सोया", {1: (2, "k99")}, "unknown_label", (1,)),
    ],
)
def test_a_planted_fault_is_found(grammar, text, changes, rule, words):
    assert violations(parser(grammar)._inner, [annotation(text, {})]) == [[]]
    assert (rule, words) in [item[:2] for item in violations(parser(grammar)._inner, [annotation(text, changes)])[0]]


def test_validate_prints_an_object_a_sentence_and_a_summary(tmp_path):
    trees = [annotation("राम सोया", changes) for changes in ({}, {1: (2, "k2")})]
    (tmp_path / "trees").write_text(
        "".join(write_sentence(tree, "ssf", at) for at, tree in enumerate(trees, 1)), "utf-8"
    )
    done = run("validate", tmp_path / "trees", *CORE, "--to", "json")
    assert [[item["rule"] for item in record["violations"]] for record in records(done.stdout)] == [
        [],
        ["unlicensed"],
    ]
    assert (done.returncode, done.stderr.splitlines()[0]) == (1, "1 of 2 trees flagged (50.0%)")


def test_evaluate_counts_arcs_trees_and_pins(tmp_path):
    trees = [annotation("राम सोया।", {}), annotation("राम मोहन पीटता है", {1: (3, "k2"), 2: (3, "k1")})]
    (tmp_path / "gold").write_text("".join(write_sentence(tree, "conll", 1) for tree in trees), "utf-8")
    figures = json.loads(run("evaluate", tmp_path / "gold", *CORE, "--pins", "--to", "json").stdout)
    wanted = {"las": 60, "uas": 100, "exact": 50, "gold_listed": 100, "coverage": 100, "mean_pins": 0.5}
    assert {name: figures[name] for name in wanted} == wanted
    assert figures["labels"]["k1"] == {"gold": 2, "precision": 50, "recall": 50, "f1": 50}


@needs_shared
@pytest.mark.parametrize("track", ["groups", "text"])
def test_evaluate_agrees_with_the_independent_scorer(tmp_path, track):
    def score(*arguments):
        command = [sys.executable, SHARED / "score.py", *arguments, "--track", track]
        return subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout

    gold, output = tmp_path / "gold.conll", tmp_path / "out.jsonl"
    sentences = list(read_treebank(SHARED / "hdtb" / "news-dev.conll.gz"))[:8]
    gold.write_text("".join(write_sentence(item, "conll", 1) for item in sentences), "utf-8")
    run("parse", "--one-per-line", "--top", 3, "--to", "json", "--output", output, stdin=score("input", gold))
    theirs = json.loads(score("score", gold, output))
    ours = parser("hindi").evaluate(gold, track=track, top=3, timeout=None)
    assert all(ours[name] == theirs[name] for name in ("sentences", "las", "uas", "exact", "gold_listed")), (
        ours,
        theirs,
    )


def test_written_rules_outrank_induced_ones(treebank, tmp_path):
    noisy = write_sentence(annotation("राम ने फल खाता है", {}), "conll", 1) * 30
    noisy += write_sentence(annotation("राम घर में सोया", {2: (4, "k5")}), "conll", 1) * 30
    (tmp_path / "noisy").write_text(noisy, "utf-8")
    learn_grammar(Plan([treebank, tmp_path / "noisy"], tmp_path / "learned", "hindi-core", epochs=0), print)
    learned = Parser(tmp_path / "learned")
    assert readings("राम ने फल खाता है", learned) == set()
    assert learned._inner.grammar.group_rules["seen-v-v"].longest
    assert readings("राम घर में सोया", learned, pin=["1:k1:4", "2:k5:4"]) == {"1:k1:4 2:k5:4 4:main:0"}
    assert "k5  optional  में  n  side=any  count=30" in (tmp_path / "learned" / "seen-frames.lex").read_text("utf-8")


def test_learn_is_seeded_whether_it_forks_or_not(foreign, tmp_path):
    pytest.importorskip("torch", reason="training needs the `train` extra")
    Parser.learn(foreign, tmp_path / "one", epochs=1)
    with mock.patch("paninian_asp.commands.learn.train.can_fork", return_value=False):
        Parser.learn(foreign, tmp_path / "two", epochs=1)
    first, second = (np.load(tmp_path / name / "model.npz") for name in ("one", "two"))
    assert first.files and all(np.array_equal(first[name], second[name]) for name in first.files)


def test_learn_assumes_no_language(foreign, tmp_path):
    pytest.importorskip("torch", reason="training needs the `train` extra")
    done = run("learn", foreign, "--epochs", 20, "--networks", 1, "--output", tmp_path / "learned")
    assert (done.returncode, "training" in done.stderr) == (0, True), done.stderr
    figures = Parser(tmp_path / "learned").evaluate(foreign, top=1, timeout=None)
    assert figures["coverage"] > 95 and figures["las"] > 65 and figures["model_las"] > 40
    assert run("check", "--grammar", tmp_path / "learned").returncode == 0


def test_learn_leaves_a_written_grammar_alone(treebank, tmp_path):
    (tmp_path / "grammar.lex").write_text("format 1\n")
    done = run("learn", treebank, "--epochs", 0, "--output", tmp_path)
    assert (done.returncode, (tmp_path / "grammar.lex").read_text()) == (2, "format 1\n")


def test_a_damaged_model_is_named(tmp_path):
    (tmp_path / "grammar.lex").write_text("format 1\nextends hindi-core\nmodel model.npz\n")
    (tmp_path / "model.npz").write_bytes(b"not a model")
    with pytest.raises(GrammarError, match="model.npz: the model is damaged"):
        Parser(tmp_path).parse("राम सोया")


def test_a_causative_that_the_treebank_files_under_its_plain_verb_keeps_its_frame():
    sentence = annotation("राम ने घर बना दिया", {})
    sentence.tokens[3].lemma = "बन"
    assert readings(sentence) == {"1:k1:4 3:k2:4 4:main:0"}
