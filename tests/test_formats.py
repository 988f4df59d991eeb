"""Treebank files: read, written, converted and parsed."""

import gzip
from dataclasses import replace

import conllu
import pytest
import udapi
from commands import run_here
from helpers import CORE, SHARED, arcs, needs_shared, parser, records
from hypothesis import given
from hypothesis import strategies as st

from paninian_asp import InputError
from paninian_asp.core.sentence import Sentence, Token
from paninian_asp.io.formats.reading import read_sentences
from paninian_asp.io.formats.treebank import read_treebank
from paninian_asp.io.formats.writing import TREEBANK_FORMATS, in_script, write_sentence
from paninian_asp.text.lines import text_lines

FIELD = st.text(st.sampled_from("कािab1-_|=%'\"<>,:&#;()\\"), min_size=1, max_size=5).filter(lambda text: text != "_")
UD = """\
# sent_id = s1
# source = a tagger
1	लड़के	लड़का	NOUN	_	Case=Acc	_	_	_	Translit=larke
2	ने	ने	ADP	_	_	_	_	_	_
3	आम	आम	NOUN	_	_	_	_	_	_
4	खाया	खाना	VERB	_	_	_	_	_	_
5	है	है	AUX	_	_	_	_	_	SpaceAfter=No
6	।	।	PUNCT	_	_	_	_	_	_

"""


def read(text, format=None):
    return list(read_sentences(text_lines(text, "file"), None, format))


def tree(sentence):
    order = {0: 0} | {word: at for at, word in enumerate(sentence.chunks(), 1)}
    return [(order[head], label) for head, label in sentence.group_arcs().values()]


@st.composite
def sentences(draw):
    tokens = []
    for chunk in range(draw(st.integers(1, 4))):
        head = len(tokens) + 1
        for inner in range(draw(st.integers(1, 2))):
            features = draw(st.dictionaries(st.sampled_from(["vib", "cat", "note", "stype"]), FIELD, max_size=2))
            arc = (head, "lwg__psp") if inner else (1, "k1") if chunk else (0, "main")
            tokens.append(
                Token(draw(FIELD), draw(FIELD), "NN", features, f"NP{chunk + 2}", not inner, *arc, draw(st.booleans()))
            )
    return Sentence(tokens, id="7", comments=draw(st.sampled_from([[], ["# note = it's"]])))


@pytest.mark.parametrize("format", TREEBANK_FORMATS)
@given(sentence=sentences())
def test_write_then_read_is_the_identity(format, sentence):
    assert read(write_sentence(sentence, format, 1)) == [sentence]


@given(
    st.sampled_from(TREEBANK_FORMATS),
    sentences(),
    st.integers(0, 400),
    st.integers(0, 9),
    st.text("\t\n'<>()1_ ", max_size=3),
)
def test_a_damaged_file_gives_sentences_or_a_clear_error(format, sentence, at, cut, noise):
    text = write_sentence(replace(sentence, layout="brackets"), format, 1)
    for found in read(text[:at] + noise + text[at + cut :], format):
        assert found.tokens or (found.error and found.place.line)


@pytest.mark.parametrize("layout", ["words", "groups"])
@pytest.mark.parametrize("script", ["devanagari", "wx"])
@pytest.mark.parametrize("format", TREEBANK_FORMATS)
def test_every_form_keeps_the_trees(treebank, tmp_path, format, script, layout):
    originals = list(read_treebank(treebank))
    text = "".join(write_sentence(in_script(item, script), format, at, layout) for at, item in enumerate(originals, 1))
    (tmp_path / "file").write_bytes(gzip.compress(text.encode()))
    assert list(map(tree, read_treebank(tmp_path / "file"))) == list(map(tree, originals))


def test_convert_there_and_back(treebank):
    there = run_here("convert", treebank, "--to", "ssf", "--script", "wx").stdout
    assert "\tlikawI\t".lower() in there.lower()
    back = read(run_here("convert", "--to", "conll", "--script", "devanagari", stdin=there).stdout)
    key = parser()._inner.grammar.key

    def words(sentence):
        return [(key(token.form), token.head, token.label) for token in sentence.tokens]

    assert list(map(words, back)) == list(map(words, read_treebank(treebank)))


def test_conllu_has_inner_and_shared_arcs_and_loads_elsewhere():
    text = run_here(
        "parse", *CORE, "--to", "conllu", "राम ने फल काटकर खाया। हरि ने चाय पी और गीता ने दूध। The end of it"
    ).stdout
    first, *others = conllu.parse(text)
    assert [(word["head"], word["deprel"]) for word in first][:2] == [(5, "k1"), (1, "lwg__psp")]
    assert first[0]["deps"] == [("k1", 4), ("k1", 5)]
    document = udapi.Document()
    document.from_conllu_string(text)
    assert [len(root.descendants) for root in document.trees] == [6, 10, 4]
    assert others[1].metadata["status"] == "error"


@pytest.mark.parametrize("grammar", ["hindi-core", "hindi"])
def test_ud_tags_are_grouped_and_parsed_and_pass_through(grammar):
    (parsed,) = conllu.parse(run_here("parse", "--grammar", grammar, "--to", "conllu", stdin=UD).stdout)
    assert [(word["head"], word["deprel"]) for word in parsed] == [
        (4, "k1"),
        (1, "lwg__psp"),
        (4, "k2"),
        (0, "main"),
        (4, "lwg__vaux"),
        (4, "rsym"),
    ]
    assert (parsed.metadata["sent_id"], parsed.metadata["source"]) == ("s1", "a tagger")
    assert (parsed[0]["feats"], parsed[0]["misc"]["Translit"]) == ({"Case": "Acc"}, "larke")


def test_the_grammar_overrules_a_tagger():
    (sentence,) = read(UD.replace("खाना\tVERB", "खाना\tNOUN"))
    assert arcs(parser().parse(sentence).best) == "1:k1:4 3:k2:4 4:main:0"


def test_a_malformed_sentence_is_reported_at_its_line_and_the_run_goes_on():
    done = run_here("parse", *CORE, "--to", "json", stdin=UD + UD.replace("3\tआम\tआम\tNOUN", "3\tआम") + UD)
    assert [record["status"] for record in records(done.stdout)] == ["ok", "error", "ok"]
    assert "stdin:14: expected" in records(done.stdout)[1]["message"]
    assert done.returncode == 1


def test_text_is_no_treebank():
    with pytest.raises(InputError, match="file:1: this is not a treebank"):
        read("राम आया।")


def test_brackets_are_a_flat_clause():
    assert (
        run_here("parse", *CORE, "--to", "brackets", "मोहन ने राम को सेब दिया था").stdout
        == "(S (k1 मोहन ने) (k4 राम को) (k2 सेब) (V दिया था))\n"
    )


def test_dot_keeps_text_as_text_and_dots_shared_arcs():
    lines = run_here("parse", *CORE, "--to", "dot", 'राम ने "फल" काटकर खाया\\').stdout.splitlines()
    assert lines[3] == '    label="राम ने \\"फल\\" काटकर खाया\\\\"; labelloc=t;'
    assert sum("style=dotted" in line for line in lines) == 2


@needs_shared
def test_the_sixteen_samples_read_whole_and_the_scripts_agree():
    paths = sorted((SHARED / "hdtb" / "samples").iterdir())
    trees = {path.name: [tree(sentence) for sentence in read_treebank(path)] for path in paths}
    assert len(paths) == 16
    for path in paths:
        opening = "<Sentence" if path.suffix == ".ssf" else "1\t"
        assert len(trees[path.name]) == sum(line.startswith(opening) for line in path.read_text("utf-8").splitlines())
        # The release leaves a few sentences out of some WX files.
        in_devanagari = iter(trees[path.name.replace(".wx.", ".utf.")])
        assert all(own and own in in_devanagari for own in trees[path.name])
