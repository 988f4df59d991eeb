"""The statements `class` and `files`."""

import pytest
from helpers import ROOT, readings, write_grammar

from paninian_asp import GrammarError, Parser
from paninian_asp.grammar.loader import grammar_files, load_grammar

DOZE = "frame doze\n    k1 mandatory 0 n\n    k3 optional से n if=own\nwords v frame=doze\n    झपक\n"


@pytest.mark.parametrize(
    ("statement", "in_the_past"),
    [("class own match=गा", False), ("transform own match=गा", False), ("class own if=v", True)],
)
def test_a_row_may_ask_for_a_class(tmp_path, statement, in_the_past):
    own, wanted = Parser(write_grammar(tmp_path, f"{DOZE}{statement}\n", "hindi-papers")), {"1:k1:4 2:k3:4 4:main:0"}
    assert readings("राम चाकू से झपकेगा", own) == wanted
    assert readings("राम चाकू से झपका", own) == (wanted if in_the_past else set())


def test_released_names_still_load(tmp_path):
    text = "class own if=keeps-karta,habit unless=as-charted|had-to|as-a-habit|dropped-karma\n"
    assert "own" in load_grammar(write_grammar(tmp_path, text)).transformations


def with_files(folder, listed):
    (folder / "grammar.lex").write_text(f"format 1\nextends english-demo\n{listed}\n")
    for name in "abc":
        (folder / f"{name}.lex").write_text(f"class {name}\n")
    return folder


@pytest.mark.parametrize(("listed", "order"), [("", "abc"), ("files c.lex", "cab"), ("files\n b.lex\n a.lex", "bac")])
def test_listed_files_come_first_and_the_rest_by_name(tmp_path, listed, order):
    assert list(load_grammar(with_files(tmp_path, listed)).transformations)[-3:] == list(order)


@pytest.mark.parametrize(
    ("listed", "cause"),
    [("d.lex", "is no .lex file"), ("a.lex a.lex", "would be read twice"), ("nowhere/a.lex", "no grammar")],
)
def test_a_wrong_list_is_refused_at_its_line(tmp_path, listed, cause):
    with pytest.raises(GrammarError, match=rf"grammar\.lex:3: .*{cause}"):
        load_grammar(with_files(tmp_path, f"files {listed}"))


def test_a_borrowed_file_is_among_the_grammars_files():
    assert (ROOT / "lexicon/hindi-core/nouns.lex").resolve() in grammar_files("hindi-papers")
