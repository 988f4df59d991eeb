"""What the workbench does with a file's trees, apart from its page."""

import random
from xml.etree import ElementTree

import pytest
from commands import run_here
from helpers import CORE, SHARED, needs_shared, parser

from paninian_asp import InputError
from paninian_asp.serve.annotator import Annotator
from paninian_asp.serve.bench import Workbench
from paninian_asp.serve.results import read_pin
from paninian_asp.serve.settings import Settings

GRAMMAR = "hindi-core"
STORY = "किसान ने बड़े शेर को देखा। उसने मुझे हँसते हुए बुलाया। सीता सोया।"


@pytest.fixture(scope="module")
def annotator(tmp_path_factory):
    bench = Workbench(Settings([GRAMMAR], uploads=tmp_path_factory.mktemp("uploads")), lambda: bool)
    yield Annotator(bench)
    bench.workers.close()


@pytest.fixture
def upload(annotator):
    yield lambda text, name="file": annotator.upload(GRAMMAR, name, text.encode())["id"]
    for file in annotator.bench.files.listed():
        annotator.remove(file.id)


def tree(shown, rank=0):
    reading = shown["readings"][rank]
    return [tuple(own["words"]) for own in reading["groups"]], [
        "{dependent}:{label}:{head}".format(**arc) for arc in reading["arcs"]
    ]


def shared(shown):
    return [arc["pin"] for arc in shown["readings"][0]["shared"]]


def drawn(rng, length):
    """Any groups, head words, tree and labels."""
    cuts = [0, *sorted(rng.sample(range(1, length), rng.randrange(1, length - 1))), length]
    groups = [tuple(range(first + 1, last + 1)) for first, last in zip(cuts, cuts[1:], strict=False)]
    heads = [rng.choice(words) for words in groups]
    rng.shuffle(heads)
    labels = sorted(parser()._inner.grammar.labels.keys() - {"main"})
    arcs = {word: f"{rng.choice(labels)}:{rng.choice(heads[:at])}" if at else "main:0" for at, word in enumerate(heads)}
    return groups, [f"{word}:{arc}" for word, arc in sorted(arcs.items())]


@pytest.mark.parametrize("format", ["text", "conllu"])
@pytest.mark.parametrize("seed", range(4))
def test_any_tree_can_be_made_from_any_other_and_is_exported(annotator, upload, format, seed):
    rng, text = random.Random(seed), "वह बड़े गाँव में घूमता फिरा"
    id = upload(text if format == "text" else run_here("parse", *CORE, "--to", format, text).stdout)
    for _ in range(2):
        groups, arcs = wanted = drawn(rng, 6)
        shown = annotator.decide(GRAMMAR, id, 1, [], None, [])
        steps = [f"-{own[-1]}+{own[-1] + 1}" for own in groups[:-1]] + [
            f"{own[0]}+{own[-1]}" for own in groups if own[1:]
        ]
        for step in [*steps, *arcs]:
            shown = annotator.decide(GRAMMAR, id, 1, list(map(read_pin, shown["pins"])), read_pin(step), [])
        assert tree(shown) == wanted
        assert tree(annotator.decide(GRAMMAR, id, 1, list(map(read_pin, shown["pins"])), None, arcs)) == wanted
        again = upload(annotator.export(GRAMMAR, id, "conllu", False)["text"])
        assert tree(annotator.visit(GRAMMAR, again, 1)) == wanted


@pytest.mark.parametrize("format", ["conllu", "conll", "ssf", "ud", "json"])
def test_an_export_opens_as_settled(annotator, upload, format):
    id = upload(STORY)
    accepted = [annotator.visit(GRAMMAR, id, number) for number in (1, 2, 3)]
    for number, shown in enumerate(accepted, 1):
        annotator.decide(GRAMMAR, id, number, [], None, tree(shown)[1])
    again = upload(annotator.export(GRAMMAR, id, format, False)["text"])
    shown = [annotator.visit(GRAMMAR, again, number) for number in (1, 2, 3)]
    assert [(tree(own), own["settled"]) for own in shown] == [(tree(own), True) for own in accepted]
    assert annotator.rank(GRAMMAR, again, [1, 2, 3])["findings"] == {1: 0, 2: 0, 3: 1}


def test_an_open_sentence_of_an_export_is_still_open(annotator, upload):
    id = upload(STORY)
    annotator.decide(GRAMMAR, id, 1, [], None, tree(annotator.visit(GRAMMAR, id, 1))[1])
    again = upload(annotator.export(GRAMMAR, id, "conllu", True)["text"])
    assert [row["settled"] for row in annotator.open(GRAMMAR, again)["sentences"]] == [True, False, False]
    assert annotator.export(GRAMMAR, id, "csv", False)["text"].count("देख") == 4  # two rows, each with its sentence


def test_a_controller_stays_through_reopening_and_an_export(annotator, upload):
    id = upload("उसने मुझे हँसते हुए बुलाया।")
    readings = annotator.visit(GRAMMAR, id, 1)
    accepted = annotator.decide(GRAMMAR, id, 1, [], None, tree(readings, 1)[1], 1)
    assert shared(accepted) != shared(readings)
    again = upload(annotator.export(GRAMMAR, id, "conllu", False)["text"])
    assert shared(annotator.visit(GRAMMAR, again, 1)) == shared(accepted)
    for own in (id, again):
        assert shared(annotator.decide(GRAMMAR, own, 1, [], None, [])) == shared(accepted)


def test_no_change_from_a_page_that_is_behind_drops_a_tree(annotator, upload):
    id = upload("मैंने दौड़ते हुए शेर को देखा")
    shown = annotator.visit(GRAMMAR, id, 1)
    annotator.decide(GRAMMAR, id, 1, [], None, tree(shown)[1])
    for change in ((read_pin("1:k1:6"), []), (None, [], 0, []), (None, tree(shown, 1)[1], 1)):
        with pytest.raises(InputError, match="settled elsewhere"):
            annotator.decide(GRAMMAR, id, 1, [], *change)
    assert tree(annotator.visit(GRAMMAR, id, 1)) == tree(shown)


def test_a_page_that_is_behind_drops_no_pin(annotator, upload):
    id = upload("मैंने दौड़ते हुए शेर को देखा")
    annotator.decide(GRAMMAR, id, 1, [], read_pin("2:vmod:6"), [], 0, [])
    with pytest.raises(InputError, match="changed elsewhere"):
        annotator.decide(GRAMMAR, id, 1, [], read_pin("1:k1:6"), [], 0, [])
    assert annotator.visit(GRAMMAR, id, 1)["pins"] == ["2:vmod:6"]


@pytest.mark.parametrize(
    ("format", "layout", "pin", "changed"),
    [("conll", "groups", "2=फल/adj", "JJ"), ("conll", "words", "3=आम/n", "आम"), ("ssf", "groups", "3:k3:4", "k3")],
)
def test_an_export_changes_only_the_line_that_was_edited(annotator, upload, format, layout, pin, changed):
    parsed = run_here("parse", *CORE, "--to", "conll", "राम ने फल खाया").stdout
    rows = parsed.replace("1\tlwg__psp", "_\t_" if format == "ssf" else "1\tlwg__psp")
    text = run_here("convert", "--to", format, "--layout", layout, stdin=rows).stdout
    id = upload(text)
    shown = annotator.decide(GRAMMAR, id, 1, [], None, [])
    shown = annotator.decide(GRAMMAR, id, 1, list(map(read_pin, shown["pins"])), read_pin(pin), [])
    accepted = annotator.decide(GRAMMAR, id, 1, list(map(read_pin, shown["pins"])), None, tree(shown)[1])
    exported = annotator.export(GRAMMAR, id, format, False)["text"]
    (line,) = (own for own in {*exported.splitlines()} - {*text.splitlines()} if own[0] not in "#<")
    assert changed in line and accepted["faults"] == []


def test_arcs_that_are_no_tree_are_reported_and_kept(annotator, upload):
    text = run_here("parse", *CORE, "--to", "conll", "राम ने फल खाया").stdout.replace("4\tk1", "0\tk1")
    id = upload(text)
    shown = annotator.visit(GRAMMAR, id, 1)
    assert (shown["settled"], "several roots" in shown["notes"][0]) == (False, True)
    assert annotator.export(GRAMMAR, id, "conll", True)["text"] == text
    assert "has the parser's tree" in annotator.export(GRAMMAR, id, "ud", True)["notes"][0]


@needs_shared
@pytest.mark.parametrize("name", ["intra.utf.conll", "inter.wx.conll", "inter.utf.ssf"])
def test_a_treebank_is_exported_as_it_came_though_its_trees_were_reopened(annotator, upload, name):
    path, format = SHARED / "hdtb/samples" / f"news.{name}", name.rpartition(".")[2]
    id = upload(path.read_text("utf-8"))
    for number in (1, 6, 9):
        own = tree(annotator.visit(GRAMMAR, id, number))
        shown = annotator.decide(GRAMMAR, id, number, [], None, [])
        assert (tree(shown), shown["settled"]) == (own, False)
        annotator.decide(GRAMMAR, id, number, list(map(read_pin, shown["pins"])), None, own[1])
    assert annotator.export(GRAMMAR, id, format, True)["text"] == run_here("convert", path, "--to", format).stdout


def test_the_pictures_of_several_sentences_are_one_document_whose_text_stays_text():
    texts = ['राम ने <b>&amp; "फल" खाया।', "सीता सोया।", "రాముడు"]
    root = ElementTree.fromstring(run_here("parse", *CORE, "--to", "svg", stdin="\n".join(texts)).stdout)
    pictures = root.findall("{*}g/{*}svg")
    assert [own.find(".//{*}text").text for own in pictures] == texts
    assert int(root.get("height")) == sum(int(own.get("height")) for own in pictures)
