"""What the statements about words give a word, and the `forms` command that shows it."""

import re

import pytest
from commands import run_here
from helpers import ROOT, parser, readings, records, write_grammar

from paninian_asp import GrammarError, InputError, Parser
from paninian_asp.text.scripts import display_width

SANSKRIT = ROOT / "tests/grammars/sanskrit"
PAST = """
sandhi
    आ  अ  आ
    अ  इ  ऐ
paradigm two-tenses v named strip=् extends=root guess
    त्  stem=present suffix=लङ् prefix=अ person=3 number=sg marks=past
group past-verb v
    @v[suffix=लङ्]
words v paradigm=two-tenses frame=copula
    पत्
    स्था  present=तिष्ठ passive=स्थीय gerund=स्थित infinitive=स्थात
    ऋ    present=इच्छ passive=अर्य gerund=ऋत infinitive=अर्त
words v preverb=आ frame=copula
    स्था पत्
"""


def forms(own, word, suffix=None):
    return [item.form for item in own.forms(word)[0].forms if suffix in (None, item.suffix)]


def test_a_word_lists_its_stems_and_an_ending_has_a_prefix(tmp_path):
    own = Parser(write_grammar(tmp_path, PAST, SANSKRIT))
    past = {word: forms(own, word, "लङ्") for word in ("पत्", "स्था", "ऋ", "आस्था", "आपत्")}
    assert past == {"पत्": ["अपतत्"], "स्था": ["अतिष्ठत्"], "ऋ": ["ऐच्छत्"], "आस्था": ["आतिष्ठत्"], "आपत्": ["आपतत्"]}
    assert forms(own, "आस्था", "तुमुन्") == ["आस्थातुम्"]
    assert readings("रामः आतिष्ठत्", own) == {"1:k1:2 2:main:0"}
    assert readings("आवाम् आतिष्ठत्", own) == set()
    (guess,) = own._inner.morphology.analyse("अवदत्")
    assert (guess.lemma, guess.features.suffix, guess.marks, guess.guessed) == ("वद्", "लङ्", ("past",), True)


def test_the_marks_of_an_ending_are_seen_by_rows_slots_and_agreement(tmp_path):
    text = """
endings emphasis
    0
    x  marks=stressed
paradigm noun n
    0  number=sg then=emphasis
    s  number=pl marks=many then=emphasis
words n type=animate marks=tame
    cow
frame stressing
    k1  mandatory  0  n  type=stressed
words v frame=stressing
    moo
group counted n
    @n[marks=many] det
allow loose number=* type=stressed
"""
    own = Parser(write_grammar(tmp_path, text, "english-demo"))
    assert {item.form: item.marks for item in own.forms("cow")[0].forms} == {
        "cow": ("tame",),
        "cowx": ("tame", "stressed"),
        "cows": ("tame", "many"),
        "cowsx": ("tame", "many", "stressed"),
    }
    texts = ["cowx moos", "cow moos", "cows the laugh", "cow the laughs", "cowx laugh", "cow laugh"]
    assert [text for text in texts if readings(text, own)] == ["cowx moos", "cows the laugh", "cowx laugh"]
    assert [clause.text for clause in own.generate("moo", ["k1=cow"], "s")] == ["cowx moos"]


@pytest.mark.parametrize(
    ("parent", "rows", "wanted"),
    [
        ("masculine", "ाओं number=pl case=o", ["क", "क", "काओं"]),
        ("masculine", "े number=sg case=o", ["क", "के", "क", "कों"]),
        ("masculine", "े number=pl", ["क", "के"]),
        ("masculine", "* number=pl drop", ["क"]),
        ("masculine", "ों drop", ["क", "क"]),
    ],
)
def test_a_row_replaces_only_its_own_cell(tmp_path, parent, rows, wanted):
    text = f"paradigm own n named extends={parent}\n    {rows}\nwords n gender=m paradigm=own\n    क\n"
    assert forms(Parser(write_grammar(tmp_path, text)), "क") == wanted


def test_a_row_leaves_the_other_cells_of_its_suffix(tmp_path):
    text = "paradigm own v named extends=verb\n    ति suffix=ता gender=f\nwords v paradigm=own\n    क\n"
    assert forms(Parser(write_grammar(tmp_path, text)), "क", "ता") == ["कता", "कते", "कति", "कतीं"]


def test_hindi_verbs_drop_the_cells_that_they_lack():
    assert [forms(parser(), word, "ओ") for word in ("चाह", "छू")] == [["चाहो"], ["छुओ"]]
    assert "होओगी" not in forms(parser(), "हो")


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("endings x extends=y\n    0\n", 1, "undefined endings `y`"),
        ("endings x extends=a-m\n    * suffix=लट् drop\n", 2, "nothing to drop"),
        ("endings x\n    0 stem=present\n", 2, "belongs in the paradigm"),
        ("paradigm x v\n    0 stem=future\n", 2, "undefined stem `future`"),
        ("words v\n    वद् presnt=वद\n", 2, "undefined stem `presnt`"),
        ("words v\n    वद् हस् present=वद\n", 2, "a row of its own"),
        ("words v\n    वद् present=वद|उद\n", 2, "takes one stem"),
        ("words v\n    पा present=पिब\n", 2, "पा does not end in ्"),
        ("words n gender=m\n    शिव present=शिव\n", 2, "no row of its paradigm `deva` uses"),
        ("words v preverb=आ\n    वद्\n", 2, "must be listed above"),
    ],
)
def test_a_bad_statement_is_refused_at_its_line(tmp_path, text, line, cause):
    with pytest.raises(GrammarError, match=f"own.lex:{line}: .*{re.escape(cause)}"):
        Parser(write_grammar(tmp_path, text, SANSKRIT))


def test_a_word_is_found_by_its_lemma_by_a_form_and_in_wx():
    (table,) = parser(SANSKRIT).forms("राम")
    assert [parser(SANSKRIT).forms(word) for word in ("रामाणाम्", "rAmeNa")] == [[table]] * 2
    assert [item.form for item in table.forms if item.suffix == "तृतीया"] == ["रामेण", "रामाभ्याम्", "रामैः"]
    assert [(item.lemma, item.category) for item in parser().forms("लड़के")] == [("लड़का", "n"), ("लड़", "v")]


def test_the_table_is_aligned_by_display_width():
    _, *lines = run_here("forms", "गम्", "--grammar", SANSKRIT).stdout.splitlines()
    assert len(lines) == 21
    assert len({display_width(line.rpartition(" ")[0]) for line in lines}) == 1


def test_json_has_an_object_for_each_word():
    (table,) = records(run_here("forms", "girls", "--grammar", "english-demo", "--to", "json").stdout)
    cells = [("girl", "sg"), ("girls", "pl")]
    listed = [{"form": form, "suffix": "", "features": {"number": [number]}, "marks": []} for form, number in cells]
    assert table == {"lemma": "girl", "category": "n", "paradigms": ["noun"], "forms": listed}


def test_an_unknown_word_gets_a_suggestion():
    done = run_here("forms", "बालिक", "--grammar", SANSKRIT)
    assert (done.returncode, done.stdout) == (2, "")
    assert re.search("lacks the word `बालिक`; did you mean बालिक.+\\?", done.stderr)
    with pytest.raises(InputError, match="expected text"):
        parser().forms(None)


def test_generate_takes_its_defaults_from_the_grammar(tmp_path):
    text = """
feature number
    one   singular
    many  plural
paradigm noun n
    s  number=many
    0  number=one
paradigm regular v
    0  suffix=s number=many
    s  suffix=s number=one
"""
    own = Parser(write_grammar(tmp_path, text, "english-demo"))
    said = [own.generate("laugh", [f"k1={word}"], "s")[0].text for word in ("boy", "boy:many", "boys")]
    assert said == ["boy laughs", "boys laugh", "boys laugh"]
