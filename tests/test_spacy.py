"""The spaCy component."""

import pickle
import shutil
import subprocess
import sys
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
    assert [token.pos_ for token in doc] == ["PROPN", "ADP", "NOUN", "VERB", "PUNCT"]


def test_the_manual_s_program(spacy, capsys):
    blocks = (ROOT / "docs" / "api.md").read_text("utf-8").split("## spaCy")[1].split("```")
    names = {}
    for program, output in zip(blocks[1::4], blocks[3::4], strict=True):
        exec(program.removeprefix("python"), names)
        assert capsys.readouterr().out == output.removeprefix("text\n")


def test_a_wrong_grammar_is_reported_at_once(spacy):
    with pytest.raises(GrammarError, match="no grammar `klingon`"):
        pipeline(spacy, grammar="klingon")


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("डॉ. शर्मा ने फल खाया।", "डॉ. pof__cn 1, शर्मा k1 4, ने lwg__psp 1, फल k2 4, खाया ROOT 4, । rsym 4"),
        ("रामने फल खाया।", "राम k1 3, ने lwg__psp 0, फल k2 3, खाया ROOT 3, । rsym 3"),
        ("राम सोया।मोहन घर गया।", "राम k1 1, सोया ROOT 1, । rsym 1, मोहन k1 5, घर k2p 5, गया ROOT 5, । rsym 5"),
    ],
)
def test_the_tokens_become_the_grammar_s(nlp, text, wanted):
    doc = nlp(text)
    assert (doc.text, ", ".join(f"{token} {token.dep_} {token.head.i}" for token in doc)) == (text, wanted)


def test_given_tokens_can_be_kept(spacy):
    assert [token.text for token in pipeline(spacy, retokenize=False)("रामने फल खाया")] == ["रामने", "फल", "खाया"]


def test_the_grammar_decides_only_the_boundaries_that_are_not_set(nlp):
    doc = nlp.make_doc("राम सोया मोहन सोया। सीता आई। गीता आई।")
    doc[2].is_sent_start, doc[8].is_sent_start = True, False
    assert [span.text for span in nlp(doc).sents] == ["राम सोया", "मोहन सोया।", "सीता आई। गीता आई।"]


def test_propositions_are_by_index_in_the_doc(nlp):
    doc = nlp("राम सोया। हरि ने चाय पी और गीता ने दूध।")
    assert [(item["verb"], item["lemma"]) for item in doc._.propositions] == [(1, "सो"), (6, "पी"), (None, "पी")]
    assert doc._.propositions[1]["karakas"] == [
        {"label": "k1", "token": 3, "tokens": [3, 4]},
        {"label": "k2", "token": 5, "tokens": [5]},
    ]


def test_a_saved_pipeline_brings_its_grammar(spacy, tmp_path, monkeypatch):
    files = {
        "own/grammar.lex": f"format 1\nextends ../../work/base\nfiles {tmp_path}/work/lender/more.lex\n",
        "base/grammar.lex": "format 1\nextends hindi-core\nud relations\n    vocative label=k1\n",
        "lender/grammar.lex": "format 1\n",
        "lender/more.lex": "ud relations\n    iobj label=k2\n",
    }
    for name, text in files.items():
        (tmp_path / "work" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "work" / name).write_text(text, "utf-8")
    monkeypatch.chdir(tmp_path / "work")
    nlp = pipeline(spacy, grammar="own", labels="ud")
    monkeypatch.chdir(tmp_path)
    nlp.to_disk("saved")
    shutil.rmtree("work")
    shutil.move("saved", "moved")
    spacy.load("moved").to_disk("moved")
    assert [token.dep_ for token in spacy.load("moved")("राम ने फल खाया")] == ["vocative", "case", "iobj", "ROOT"]
    (tmp_path / "moved/paninian_asp/grammar.json").write_text("[")
    with pytest.raises(GrammarError, match="grammar.json: this file is damaged"):
        spacy.load("moved")


def test_a_pipeline_that_a_release_saved_has_no_folder_for_the_component(spacy, nlp, tmp_path):
    nlp.to_disk(tmp_path)
    shutil.rmtree(tmp_path / "paninian_asp")
    config = tmp_path / "config.cfg"
    config.write_text(config.read_text("utf-8").replace("retokenize = true\n", ""), "utf-8")
    assert [token.dep_ for token in spacy.load(tmp_path)("राम सोया")] == ["k1", "ROOT"]


def test_saved_docs_are_read_in_a_fresh_process(spacy, nlp, tmp_path):
    spacy.tokens.DocBin(store_user_data=True, docs=[nlp("राम सोया")]).to_disk(tmp_path / "docs")
    program = """if True:
        import sys
        sys.modules["torch"] = None  # which spaCy would spend seconds importing
        import spacy
        (doc,) = spacy.tokens.DocBin().from_disk(sys.argv[1]).get_docs(spacy.blank("hi").vocab)
        print(doc[0].dep_, *doc._.statuses, doc._.propositions[0]["karakas"][0]["label"], len(doc._.faults))"""
    done = subprocess.run([sys.executable, "-c", program, tmp_path / "docs"], capture_output=True, text=True)
    assert done.stdout == "k1 ok k1 0\n", done.stderr
