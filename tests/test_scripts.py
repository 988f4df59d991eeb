"""A grammar in another Indian script needs nothing but its folder."""

import pytest
from helpers import arcs, parser, write_grammar

from paninian_asp import Parser
from paninian_asp.text.scripts import SCRIPTS, display_width, script_of
from paninian_asp.text.wx import WX, from_wx, to_wx, transliterate

GRAMMAR = """
script telugu
category n open
category v closed
category punc closed
kind n
kind v finite free
labels
    main
    k1
    k7p
shape punctuation punc
shape foreign n
abbreviations
    డా కె
forms n
    రాముడు
    బస్లో suffix=లో
    కొండపై suffix=పై
forms v frame=come
    వచ్చాడు
group noun n
    n? @n
group verb v
    @v punc?
frame root
    main mandatory * v side=any
frame come
    k1 mandatory 0 n
    k7p optional lo|pE n
"""


@pytest.fixture(scope="module")
def telugu(tmp_path_factory):
    folder = write_grammar(tmp_path_factory.mktemp("telugu"), GRAMMAR, extends="")
    return Parser(folder)


@pytest.mark.parametrize("place", ["బస్లో", "బస్\u200cలో", "baslo", "bas\u200clo", "కొండపై", "కొండప\u0c46\u0c56", "koVMdapE"])
def test_script_and_wx_reach_the_same_words(telugu, place):
    text = f"rAmudu {place} vaccAdu." if place[0].isascii() else f"రాముడు {place} వచ్చాడు."
    result = telugu.parse(text, strict=True, forbid="1:*:2", pin="1:k1:3")
    assert arcs(result.best) == "1:k1:3 2:k7p:3 3:main:0"
    assert not any(tag.guessed for group in result.best.groups for tag in group.tags)


@pytest.mark.parametrize("text", ["డా. కె. రాముడు వచ్చాడు. రాముడు వచ్చాడు.", "dA. keV. rAmudu vaccAdu. rAmudu vaccAdu."])
def test_abbreviations_end_no_sentence(telugu, text):
    assert [len(sentence.tokens) for sentence in telugu.sentences(text)] == [5, 3]


def test_text_in_the_script_of_a_bundled_grammar_names_the_flag(telugu):
    assert telugu.parse("राम ने फल खाया।").message.endswith(
        "; use --grammar hindi or --grammar hindi-core or --grammar hindi-papers"
    )
    assert parser().parse("রাম ফল খায়").message.endswith("does not read")


@pytest.mark.parametrize("script", SCRIPTS)
def test_wx_there_and_back(script):
    word = from_wx("kAlam", script)
    assert (script_of(word), to_wx(word)) == (script, "kAlam")
    assert transliterate(transliterate(word, script, "telugu"), "telugu", WX) == "kAlam"


@pytest.mark.parametrize("word", ["బస్\u200cలో", "వాఁడు", "ఎలా"])
def test_wx_loses_no_letter(word):
    assert from_wx(to_wx(word), "telugu") == word


def test_display_width():
    assert list(map(display_width, ["rAma", "వచ్చాడు", "బస్\u200cలో", "बच्चे", "🙂"])) == [4, 5, 3, 3, 2]
