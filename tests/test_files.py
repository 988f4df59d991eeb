"""Files as other tools write them: all of SSF, other tagsets, free CoNLL-U, and what Graphviz and Windows accept."""

import shutil
import subprocess
from pathlib import Path

import conllu
import pytest
from commands import run_here
from helpers import CORE, arcs, parser, write_grammar
from test_formats import read
from test_ud import assert_valid

from paninian_asp import GrammarError, PaninianError, Parser
from paninian_asp.io.formats.reading import read_sentences
from paninian_asp.io.formats.writing import converted, in_script, write_sentence
from paninian_asp.io.output import Output
from paninian_asp.io.views.render import View
from paninian_asp.parsing.analysis.tags import TagReader
from paninian_asp.text.lines import text_lines

FREE = """\
# newdoc id = d
# text = उसने नई दिल्ली देखी।
#free
# sent_id=s1
1-2	उसने	_	_	_	_	_	_	_	_
1	उस	वह	PRON	_	_	4	nsubj	4.1:nsubj	Note=b|Note=a|X=|Checked|ChunkId=NP
2	ने	ने	ADP	_	_	1	case	1:case	Gloss=by the|Cost=100%25|SpaceAfter=Yes
3	नई दिल्ली	_	PROPN	_	_	4	obj	4:obj	vib=0|Note=a=b
4	देखी	देख	VERB	_	_	0	root	0:root	SpaceAfter=No|After=this
4.1	देखी	देख	VERB	_	_	_	_	4:conj	_
5	।	।	PUNCT	_	_	4	punct	4:punct	_

1	चलो	_	_	_	_	_	_	_	_

"""


def ssf(rows):
    return "<Sentence id='1'>\n" + rows.replace("; ", "\n").replace(" ", "\t").replace("~", " ") + "\n</Sentence>\n"


def with_grammar(text, own=None):
    return list(read_sentences(text_lines(text, "file"), None, tags=TagReader((own or parser())._inner.morphology)))


def chunks(sentence):
    assert not sentence.error
    tops = [(head, sentence.tokens[head - 1], "".join(map(str, words))) for head, words in sentence.chunks().items()]
    return "; ".join(f"{top.chunk_tag} {words} {head}:{top.label}:{top.head}" for head, top, words in tops)


@pytest.mark.parametrize(
    "rows",
    [
        "1. (( NP <fs~drel=k1:VGF>; 1.1 राम NNP; 1.2 ने PSP; 1.3 )); 2. (( VGF; 2.1 देखा VM; ))",
        "1 (( NP <fs~name=VG~drel=k1:seeing>; 1.1 राम NNP; 1.2 ने PSP; )); 2 (( VGF <fs~name=seeing>; 2.1 देखा VM; ))",
        "1 (( NP <drel=vmod__varg__k1:d>; 1.1 राम; 1.2 ने; )); 2 (( VGF <ntype=lwg>; 2.1 देखा <fs~name=d>; ))",
        "1 (( PP <fs~drel=k1:VGF>; 1.1 (( NP; 1.1.1 राम NNP; )); 1.2 ने PSP; )); 2 (( VGF; 2.1 देखा VM; ))",
        "0 (( SSF; 1 (( NP <fs~drel=’k1:VGF’>; 1.1 राम N_NNP; 1.2 ने PSP; )); 2 (( VGF; 2.1 देखा V_VM_VF; )); ))",
        "(( S; (( NP <~fs~drel~=~'k1:VGF'~>; राम NNP; ने PSP; )); (( VP; (( VGF; देखा VM; )); )); ))",
    ],
)
def test_each_way_to_write_ssf_gives_the_same_chunks(rows):
    (sentence,) = with_grammar(ssf(rows))
    assert chunks(sentence) == "NP 12 1:k1:3; VGF 3 3:main:0"
    assert arcs(parser().parse(sentence).best) == "1:k1:3 3:main:0"
    for format in ("ssf", "conll", "conllu"):
        assert chunks(*with_grammar(converted(sentence, format, 1, None, None))) == chunks(sentence)


def test_inner_chunks_with_arcs_and_loose_words_are_groups():
    rows = "1 (( NP <fs~name=x~drel=k1:v>; 1.1 (( NP <fs~drel=r6:x>; 1.1.1 राम NNP; 1.1.2 का PSP; )); 1.2 (( JJP; "
    rows += "1.2.1 छोटा JJ; )); 1.3 बेटा NN; )); 2 सोया VM <fs~name=v>; 3 । SYM"
    (sentence,) = read(ssf(rows))
    assert chunks(sentence) == "NP 12 1:r6:4; NP 34 4:k1:5; VG 5 5:main:0; BLK 6 6:rsym:5"
    assert arcs(parser().parse(sentence).best) == "1:r6:4 4:k1:5 5:main:0"
    assert converted(sentence, "ssf", 1, None, None) == ssf(rows) + "\n"


def test_a_header_may_hold_any_text():
    header = "<document>\n<header>\n1927 edition\n1\ta\tb\tc\td\n)) ((\n</header>\n<body><tb>"
    heading, words = read(header + "<sentence>\nनया दिन\n</sentence>\n<sentence>\n1 राम\n2 सोया\n</sentence></tb>")
    assert (heading.text, words.text, "\n".join(heading.before)) == ("नया दिन", "राम सोया", header)


def test_rows_with_no_sentence_tag_are_read():
    assert [item.text for item in read("1\t((\tNP\n1.1\tराम\tNNP\n\t))\n\n1\t((\tNP\n1.1\tघर\tNN\n\t))")] == [
        "राम",
        "घर",
    ]


@pytest.mark.parametrize("grammar", ["hindi-core", "hindi"])
@pytest.mark.parametrize(("noun", "unknown"), [("N_NN", False), ("N-NN", False), ("SUBST", True)])
def test_other_tags_are_mapped_or_warned_about_once(grammar, noun, unknown):
    rows = f"1 (( NP; 1.1 बूढ़े JJ; 1.2 माली {noun}; 1.3 ने PSP; )); 2 (( NP; 2.1 उसे PR_PRP; )); 3 (( VGF; 3.1 देखा V_VM; ))"
    first, second = with_grammar(ssf(rows) * 2, parser(grammar))
    assert ([f"`{noun}`" in warning for warning in first.warnings], second.warnings) == ([True] * unknown, [])
    assert arcs(parser(grammar).parse(first).best) == "2:k1:5 4:k2:5 5:main:0"


def test_the_command_warns_of_an_unknown_tag_at_its_place():
    done = run_here("parse", *CORE, "--to", "brackets", stdin=ssf("1 राम NAAM; 2 सोया V_VM") * 2)
    assert done.stdout == "(S (k1 राम) (V सोया))\n" * 2
    warning, _ = done.stderr.splitlines()
    assert warning.startswith("stdin:1: warning: the grammar hindi-core has no tag `NAAM`")


def test_a_grammar_maps_a_tagset_of_its_own(tmp_path):
    own = Parser(write_grammar(tmp_path, "tagset mine\n    ADJEKTIV JJ\n    NOMEN NN\n"))
    (sentence,) = with_grammar(ssf("1 (( NP; 1.1 ज़ोर NOMEN; 1.2 घर ADJEKTIV; ))"), own)
    assert (list(sentence.chunks()), sentence.warnings) == ([1], [])
    with pytest.raises(GrammarError, match="own.lex:2: no category has the tag `NOUN`"):
        Parser(write_grammar(tmp_path, "tagset mine\n    NOMEN NOUN\n"))


def test_conllu_passes_through_byte_for_byte():
    assert run_here("convert", stdin=FREE).stdout == FREE


@pytest.mark.parametrize("format", ["conll", "ssf"])
def test_ranges_empty_nodes_and_repeated_keys_survive_other_formats(format):
    (words,) = conllu.parse(back := write_sentence(*read(write_sentence(read(FREE)[0], format, 1)), "conllu", 1))
    assert [word["form"] for word in words] == ["उसने", "उस", "ने", "नई दिल्ली", "देखी", "देखी", "।"]
    assert "Note=b|Note=a" in back
    assert "Gloss=by the|Cost=100%25" in back


def test_a_range_is_transliterated_and_counts_in_the_text():
    (words,) = conllu.parse(converted(read(FREE)[0], "conllu", 1, None, "wx"))
    assert (words[0]["form"], words.metadata["text"]) == ("usane", "usane naI xillI xeKI.")


def test_wx_goes_to_any_script():
    assert in_script(*read(ssf("1 rAmudu N_NNP; 2 NULL_VGF")), "telugu").text == "రాముడు NULL_VGF"


def test_parsed_conllu_is_valid_and_has_nothing_stale(tmp_path):
    core, typed = parser(), "ल\u095cका"
    sentences = [*read(FREE), f"{typed} सोया", "हरि ने चाय पी और गीता ने दूध।", ""]
    results = list(core.parse_all(sentences))
    text = "".join(View("conllu").render(result._inner, at) for at, result in enumerate(results, 1))
    assert_valid(text, 1, tmp_path)
    first, _, _, gapped, _ = conllu.parse(text)
    assert [word["deps"] for word in first if word["id"] in (1, (4, ".", 1))] == [[("k1", 4)], None]
    assert (gapped.metadata["text"], gapped.metadata["typed_text"]) == (f"{sentences[3]} NULL", sentences[3])
    assert f"\t{typed}\t" in write_sentence(read(text)[2], "conll", 1)
    universal = "".join(View("ud").render(result._inner, at) for at, result in enumerate(results, 1))
    assert_valid(universal, 3, tmp_path)


def test_odd_values_do_not_break_another_format():
    (tabbed,) = read(write_sentence(*read(ssf("1 राम NNP <fs~af='a&#9;b,n,,,,,,'>")), "conll", 1))
    (nameless,) = read(write_sentence(*read("1\tराम\t_\tX\t_\t_\t_\t_\t_\t=a"), "ssf", 1))
    assert (tabbed.tokens[0].lemma, nameless.tokens[0].features) == ("a b", {"_": "a"})


def test_a_table_with_every_cell_quoted_or_under_a_title_is_no_prose():
    row = "1\tराम\t_\tPROPN\t_\t_\t0\troot\t_\t_"
    assert read('"' + row.replace("\t", '"\t"') + '"') == read(row)
    title, sentence = read(f"My trees\n\n{row}")
    assert ("expected 10" in title.error, [sentence]) == (True, read(row))


def test_cells_that_a_spreadsheet_quoted():
    rows = '"# text = "" , a"\t\t\n1\t""""\t_\tPUNCT\t_\t_\t_\t_\t_\t_\n2\t","\t_\tPUNCT\t_\t_\t_\t_\t_\t"A=b,c"\n'
    (sentence,) = read(rows + '3\t"a"\t_\tX\t_\t_\t_\t_\t_\t_\n')
    assert (sentence.text, [token.form for token in sentence.tokens]) == ('" , a', ['"', ",", '"a"'])


@pytest.mark.skipif(not shutil.which("dot"), reason="Graphviz is not installed")
def test_graphviz_draws_several_sentences_and_a_long_word_as_one_picture():
    text = run_here("parse", *CORE, "--to", "dot", f"राम सोया। सीता आई। राम {'कखग' * 3000} सोया").stdout
    done = subprocess.run(["dot", "-Tsvg"], input=text, capture_output=True, encoding="utf-8")
    assert (done.returncode, done.stdout.count("<svg"), done.stdout.count("reading 1")) == (0, 1, 3), done.stderr


def test_a_file_is_closed_before_it_is_renamed_and_kept_if_that_fails(tmp_path, monkeypatch):
    def refuse(*_):
        assert output._file.closed
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(PaninianError, match="the results are in"), Output(tmp_path / "out") as output:
        output.write("results")
    assert (tmp_path / "out.partial").read_text() == "results"
