"""Any part of an SSF document is written with its tags balanced."""

from itertools import permutations
from xml.etree import ElementTree

import pytest
from commands import run_here
from helpers import parser

NAMES = ["राम", "मोहन", "श्याम", "लड़का"]
ONE, TWO, THREE, FOUR = (
    f"<Sentence id='{at}'>\n1\t{name}\tNNP\n2\tसोया\tVM\n</Sentence>\n\n" for at, name in enumerate(NAMES, 1)
)
DOCUMENT = (
    '<document id="a">\n<head>\n<title>नींद</title>\n</head>\n<body>\n<tb id="b1">\n<note/>\n<p id="p1">\n'
    f'{ONE}</p><!-- <p> --><p id="p2">\n{TWO}{THREE}</p>\n</tb>\n<tb id="b2"><p id="p3">\n{FOUR}'
    "</p></tb>\n</body>\n</document>\n"
)
PATHS = {"1": "a b1 p1", "2": "a b1 p2", "3": "a b1 p2", "4": "a b2 p3"}


def paths(text):
    """Each sentence's id with those of the elements round it. The markup must be well formed."""

    def under(element, ids):
        if element.tag == "Sentence":
            return [(element.get("id"), " ".join(ids))]
        return [found for child in element for found in under(child, ids + element.get("id", "").split())]

    markup = "".join(line for line in text.splitlines() if line.startswith("<"))
    root = ElementTree.fromstring(f"<all>{markup}</all>")
    assert [title.text for title in root.iter("title")] == ["नींद"] * len(root)
    return under(root, [])


@pytest.fixture
def document(tmp_path):
    (tmp_path / "doc.ssf").write_text(DOCUMENT, "utf-8")
    return tmp_path / "doc.ssf"


@pytest.mark.parametrize("size", [1, 2, 3, 4])
def test_any_sentences_keep_the_elements_round_them(document, size):
    for some in permutations(parser().read(document), size):
        texts = list(parser().convert(some))
        assert (len(texts), paths("".join(texts))) == (size, [(item.id, PATHS[item.id]) for item in some])


@pytest.mark.parametrize("text", [DOCUMENT, DOCUMENT * 2, DOCUMENT.partition("</p></tb>")[0]])
def test_a_whole_file_keeps_its_markup(document, text):
    document.write_text(text, "utf-8")
    written = "".join(parser().convert(parser().read(document)))
    assert [line for line in written.split("\n") if "\t" not in line] == [
        line for line in text.split("\n") if "\t" not in line
    ]


def test_one_result_is_a_document(document):
    for sentence in parser().read(document):
        result = parser().parse(sentence)
        assert paths(result.render("ssf")) == [(sentence.id, PATHS[sentence.id])]
        assert "<" not in result.render("conll")


@pytest.mark.parametrize("to_file", [True, False])
def test_choose_writes_the_accepted_sentences_as_a_document(document, tmp_path, to_file):
    output = ["--output", tmp_path / "out.ssf"] * to_file
    run = run_here("choose", "-g", "hindi-core", "--input", document, "--to", "ssf", *output, stdin="s\na\nq\n")
    assert paths((tmp_path / "out.ssf").read_text("utf-8") if to_file else run.stdout) == [("2", PATHS["2"])]
