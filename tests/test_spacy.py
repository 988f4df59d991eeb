"""The spaCy component."""

import pickle
import tomllib
from importlib.metadata import EntryPoint

import pytest
from helpers import ROOT

from paninian_asp import GrammarError


@pytest.fixture(scope="module")
def spacy():
    """Imported here, as it is slow and most workers run none of these tests."""
    points = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["entry-points"]["spacy_factories"]
    module = pytest.importorskip("spacy")
    EntryPoint("paninian_asp", points["paninian_asp"], "spacy_factories").load()
    return module


def pipeline(spacy, **config):
    nlp = spacy.blank("hi")
    nlp.add_pipe("paninian_asp", config={"grammar": "hindi-core", **config})
    return nlp


@pytest.fixture(scope="module")
def nlp(spacy):
    return pipeline(spacy, top=5)


def tree(tokens):
    return [(token.text, token.dep_, token.head.text) for token in tokens]


def test_heads_labels_lemmas_and_sentences(nlp):
    doc = nlp("राम ने  फल खाया।\n\nलड़की फल खाता है। राम मोहन पीटता है")
    assert [span.text.strip() for span in doc.sents] == ["राम ने  फल खाया।", "लड़की फल खाता है।", "राम मोहन पीटता है"]
    assert tree(doc[:5]) == [
        ("राम", "k1", "खाया"),
        ("ने", "lwg__psp", "राम"),
        (" ", "dep", "ने"),
        ("फल", "k2", "खाया"),
        ("खाया", "ROOT", "खाया"),
    ]
    assert (doc[4].lemma_, doc[4].pos_, doc[4].tag_) == ("खा", "VERB", "VM")
    assert doc._.statuses == ["ok", "relaxed", "ok"]
    assert {reading["arcs"][0]["label"] for reading in doc._.readings[2]} == {"k1", "k2"}
    (fault,) = doc._.faults
    assert (doc[fault["repairs"][0]["token"]].text, fault["repairs"][0]["form"]) == ("खाता", "खाती")


def test_every_sentence_gets_one_tree_whatever_became_of_it(nlp):
    texts = ["", " \n", "\n राम सोया", "this is not Hindi at all", "राम ने फल खाया और मोहन ने रोटी।"]
    docs = list(nlp.pipe(texts))
    assert [[token.dep_ for token in doc].count("ROOT") for doc in docs] == [0, 1, 1, 1, 1]
    assert [tree(doc) for doc in docs] == [tree(nlp(text)) for text in texts]


def test_given_sentences_are_kept(spacy, nlp):
    doc = spacy.tokens.Doc(nlp.vocab, "राम सोया मोहन सोया".split(), sent_starts=[True, False, True, False])
    assert [token.head.i for token in nlp(doc)] == [1, 1, 3, 3]


def test_a_doc_and_a_pipeline_can_be_saved(spacy, nlp):
    doc = pickle.loads(pickle.dumps(nlp.get_pipe("paninian_asp")))(nlp.make_doc("लड़की फल खाता है।"))
    again = spacy.tokens.Doc(nlp.vocab).from_bytes(doc.to_bytes())
    assert (tree(again), again._.faults[0]["message"]) == (tree(doc), doc._.faults[0]["message"])


def test_plausible_readings(spacy):
    (readings,) = pipeline(spacy, plausible=True)("मैंने दौड़ते हुए शेर को देखा")._.readings
    assert [(len(item["differences"]), item["probability"] > 0) for item in readings] == [(0, True), (1, True)]


def test_universal_dependencies(spacy):
    doc = pipeline(spacy, labels="ud")("राम ने फल खाया।")
    assert [token.dep_ for token in doc] == ["nsubj", "case", "obj", "ROOT", "punct"]
    assert doc[3].morph.get("Aspect") == ["Perf"]


def test_the_manual_s_program(spacy, capsys):
    blocks = (ROOT / "docs" / "api.md").read_text("utf-8").split("## spaCy")[1].split("```")
    exec(blocks[1].removeprefix("python"))
    assert capsys.readouterr().out == blocks[3].removeprefix("text\n")


def test_a_wrong_grammar_is_reported_at_once(spacy):
    with pytest.raises(GrammarError, match="no grammar `klingon`"):
        pipeline(spacy, grammar="klingon")
