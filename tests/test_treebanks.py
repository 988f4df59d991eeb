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


def tree(tmp_path, text):
    """From words written as form/lemma/tag/tam, and the head of each group with /chunk/head/label after that."""
    words, lines = [word.split("/") for word in text.split()], []
    for at, (form, lemma, tag, tam, *arc) in enumerate(words, 1):
        owner = max(own for own in range(1, at + 1) if len(words[own - 1]) > 4)
        head, label = arc[1:] or (owner, "mod")
        features = f"tam-{tam}|chunkId-{words[owner - 1][4]}{owner}|chunkType-{'head' if arc else 'child'}"
        lines.append(f"{at}\t{form}\t{lemma}\tunk\t{tag}\t{features}\t{head}\t{label}\t_\t_\n")
    (tmp_path / "tree.conll").write_text("".join(lines), "utf-8")
    return next(iter(read_treebank(tmp_path / "tree.conll")))


@pytest.mark.parametrize(
    ("text", "rules"),
    [
        # A tag that names another form of the same spelling, or none of the word's forms.
        ("बारिश/बारिश/NN/0/NP/2/k1 हो/हो/VM/0/VGF/0/main", set()),
        ("माँ/माँ/NN/0/NP/4/k1 ने/ने/PSP/ चाय/चाय/NN/0/NP/4/k2 माँगी/माँग/VM/gA/VGF/0/main", set()),
        ("माँ/माँ/NN/0/NP/4/k1 ने/ने/PSP/ चाय/चाय/NN/0/NP/4/k2 माँगेगी/माँग/VM/gA/VGF/0/main", {"unlicensed"}),
        # A verb that is left out may be a perfective.
        ("माँ/माँ/NN/0/NP/4/k1 ने/ने/PSP/ चाय/चाय/NN/0/NP/4/k2 NULL/NULL/VM//VGF/0/main", set()),
        # A name does not inflect.
        ("कोयला/कोयला/NNP/0/NP/3/k1 ने/ने/PSP/ देखा/देख/VM/yA/VGF/0/main", set()),
        ("कोयला/कोयला/NN/0/NP/3/k1 ने/ने/PSP/ देखा/देख/VM/yA/VGF/0/main", {"noun_case"}),
        # Nor does a postposition that only looks like an adjective.
        ("माँ/माँ/NN/0/NP/3/nmod द्वारा/द्वारा/PSP/ सफ़ाई/सफ़ाई/NN/0/NP/4/k1 हुई/हो/VM/yA/VGF/0/main", set()),
        # "Even", and "up to".
        ("ताला/ताला/NN/0/NP/3/k1 तक/तक/PSP/ टूटा/टूट/VM/yA/VGF/0/main", set()),
        ("कमरा/कमरा/NN/0/NP/3/k2p तक/तक/PSP/ चलो/चल/VM/ao/VGF/0/main", {"noun_case"}),
        # A genitive that belongs to the postposition after its noun.
        ("खेल/खेल/NN/0/NP/3/r6 के/का/PSP/ देर/देर/NN/0/NP/5/k7t बाद/बाद/NST/ आओ/आ/VM/ao/VGF/0/main", set()),
        # Only a quantity is the karta of a conjunctive participle.
        ("दाम/दाम/NN/0/NP/2/k1 बढ़कर/बढ़/VM/kara/VGNF/3/vmod रुका/रुक/VM/yA/VGF/0/main", set()),
        ("दाम/दाम/NN/0/NP/2/k1 गिरकर/गिर/VM/kara/VGNF/3/vmod रुका/रुक/VM/yA/VGF/0/main", {"unlicensed"}),
        # Nouns that control nothing, or count as one.
        ("उसे/वह/PRP/ko/NP/3/k2 भर्ती/भर्ती/NN/0/NP/3/pof कराया/करा/VM/yA/VGF/0/main", set()),
        ("रुपये/रुपया/NN/0/NP/2/k1 बचा/बच/VM/yA/VGF/0/main", set()),
        # An agent that acts through others.
        (
            "बैंक/बैंक/NN/0/NP/6/k1 की/का/PSP/ ओर/ओर/NST/ से/से/PSP/ पत्र/पत्र/NN/0/NP/6/k2"
            " भेजा/भेज/VM/yA/VGF/0/main गया/जा/VAUX/yA",
            set(),
        ),
    ],
)
def test_the_rules_that_an_annotated_tree_breaks(tmp_path, text, rules):
    assert {item.rule for item in violations(parser("hindi")._inner, [tree(tmp_path, text)])[0]} == rules


def induced_rows(tmp_path, trees):
    path = tmp_path / "trees"
    path.write_text("".join(write_sentence(own, "conll", 1) for own in trees), "utf-8")
    learn_grammar(Plan([path], tmp_path / "learned", "hindi-core", epochs=0), print)
    grammar = Parser(tmp_path / "learned")._inner.grammar
    rows = {(*scope[:2], row.label) for scope, own in grammar.further_rows.items() for row in own if row.seen}
    return grammar, rows


def test_a_placeholder_is_not_learned_as_a_label(tmp_path):
    grammar, rows = induced_rows(tmp_path, [annotation("राम घर में सोया", {2: (4, "undef")})] * 3)
    assert "undef" not in grammar.labels
    assert rows == {("common", "root", "main"), ("word", "v", "k1")}


def test_an_adjunct_of_one_verb_is_learned_for_all(tmp_path):
    _, rows = induced_rows(tmp_path, [annotation("राम घर के पीछे सोया", {2: (5, "rh")})])
    assert rows == {("common", "root", "main"), ("word", "v", "k1"), ("common", "v", "rh"), ("common", "vn", "rh")}
