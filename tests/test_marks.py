"""Runs of marks, dates in figures, stray spaces, and what quotation marks enclose."""

import pytest
from helpers import arcs, parser

RUNS = ["=" * 80, "_" * 40, "." * 30, ". " * 30 + ".", "-=" * 30, "* " * 20 + "*", "([{" * 20, "—" * 500]


def tokens(text, grammar="hindi"):
    return ["|".join(token.form for token in sentence.tokens) for sentence in parser(grammar).sentences(text)]


def tree(sentence, grammar="hindi"):
    """The status, and each group's lemma, label and head, without punctuation."""
    result = parser(grammar).parse(sentence)
    lemmas = {group.head: group.head_tag.lemma for group in result.best.groups}
    own = [arc for arc in result.best.arcs if arc.label != "rsym"]
    return result.status, [(lemmas[arc.dependent], arc.label, lemmas.get(arc.head)) for arc in own]


def faults(text, grammar):
    return [item.rule for result in parser(grammar).parse_all(text) for item in result.best.violations]


@pytest.mark.parametrize("grammar", ["hindi", "hindi-core"])
@pytest.mark.parametrize("run", RUNS, ids=range(len(RUNS)))
def test_a_run_is_one_token_and_leaves_the_tree_alone(run, grammar):
    for words in ([run, "बच्चा", "घर", "गया"], ["बच्चा", run, "घर", "गया"], ["बच्चा", "घर", "गया", run]):
        assert tokens(" ".join(words), grammar) == ["|".join(words)]
        assert tree(" ".join(words), grammar) == tree("बच्चा घर गया", grammar)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('वह (कल), "आया?!"', ['वह|(|कल|)|,|"|आया|?|!|"']),
        ("वह आया!!! वे...।’’", ["वह|आया|!|!|!", "वे|...|।|’|’"]),
        ("वह आया!?!?!? वे गए।", ["वह|आया|!?!?!?", "वे|गए|।"]),
        ("वह आया . . . . . वे गए।", ["वह|आया|. . . . .", "वे|गए|।"]),
        ("वह आया।\n-=-=-=-=\nवे गए।=====", ["वह|आया|।|-=-=-=-=", "वे|गए|।|====="]),
    ],
)
def test_ordinary_punctuation_and_sentence_ends_are_kept(text, expected):
    assert tokens(text) == expected


@pytest.mark.parametrize("grammar", ["hindi", "hindi-core"])
def test_a_blank_before_a_postposition_is_a_noun(grammar):
    assert arcs(parser(grammar).parse("_____ ने दूध पिया।").best) == "1:k1:4 3:k2:4 4:main:0"


@pytest.mark.parametrize("grammar", ["hindi", "hindi-core"])
def test_a_run_of_separate_tokens_goes_into_one_group(tmp_path, grammar):
    forms = ["बच्चा", *"-=" * 100, "घर", "गया", "।"]
    rows = (f"{at}\t{form}" + "\t_" * 8 + "\n" for at, form in enumerate(forms, 1))
    (tmp_path / "run.conll").write_text("".join(rows), "utf-8")
    (sentence,) = parser(grammar).read(tmp_path / "run.conll")
    result = parser(grammar).parse(sentence)
    assert result.words == forms
    assert [group.words for group in result.best.groups] == [tuple(range(1, 202)), (202,), (203,), (204,)]
    assert tree(sentence, grammar) == tree("बच्चा घर गया।", grammar)


@pytest.mark.parametrize("grammar", ["hindi", "hindi-core"])
@pytest.mark.parametrize(
    "date", ["26/01/1950", "२६-०१-१९५०", "6.1.50", "1950-01-26", "01/26/1950", "26-Jan-1950", "26 / 01 / 1950", "26/01"]
)
def test_a_date_is_a_time(date, grammar):
    assert tree(f"{date} को वर्षा हुई।", grammar)[1][0] == (date, "k7t", "हो")


def test_a_date_takes_an_ending():
    assert tree("26-01-1950న వర్షం పడింది.", "telugu")[1][0] == ("26-01-1950", "k7t", "పడు")


@pytest.mark.parametrize("number", ["3/4", "45/67/2021", "10:30", "2.5"])
def test_other_figures_are_numbers(number):
    assert parser().parse(f"{number} आम गिरे").best.groups[0].tags[0].category == "num"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("बच्चे~दूध~~पीते हैं", "बच्चे|दूध|पीते|हैं"),
        ("शकुंतिका~ने 5~आम खाए", "शकुंतिका|ने|5|आम|खाए"),
        ("सर~कार~ने विश्व~नाथन को", "सर~कार|ने|विश्व~नाथन|को"),
        ("वह अस्प ताल में कार्य क्रम", "वह|अस्प ताल|में|कार्य|क्रम"),
    ],
)
def test_words_are_parted_where_a_reader_would(text, expected):
    assert tokens(text.replace("~", "\u200b")) == [expected.replace("~", "\u200b")]


@pytest.mark.parametrize(
    ("grammar", "typed", "clean"),
    [
        ("hindi", "बच्चा पुन: सोया।", "बच्चा पुनः सोया।"),
        ("hindi", "छात्र ने परी क्षा दी।", "छात्र ने परीक्षा दी।"),
        ("telugu", "యిక్కడ వొక చెట్టు వుంది.", "ఇక్కడ ఒక చెట్టు ఉంది."),
        ("telugu", "అతను పుస్తక౦ చదివాడు.", "అతను పుస్తకం చదివాడు."),
        ("telugu-core", "అతను పుస్తక0 చదివాడు.", "అతను పుస్తకం చదివాడు."),
    ],
)
def test_a_slip_reads_as_the_clean_text(grammar, typed, clean):
    assert tree(typed, grammar) == tree(clean, grammar)


@pytest.mark.parametrize("grammar", ["hindi", "hindi-core"])
@pytest.mark.parametrize("marks", ['" "', "“ ”", "‘ ’", "' '", "‘‘ ’’", "'' ''", "« »", "( )"])
@pytest.mark.parametrize("frame", ["{}बहन {} है।{}", "मोहन ने कहा, {}बहन {} है।{}", "{}बहन {} है{}"])
def test_speech_is_checked(frame, marks, grammar):
    opening, closing = marks.split()
    assert faults(frame.format(opening, "दौड़ती", closing), grammar) == []
    assert faults(frame.format(opening, "दौड़ता", closing), grammar) == ["verb_agreement"]


@pytest.mark.parametrize("text", ['"आवारा" खूब चली।', "“नया दौर” खूब चली।", "उसने कहा, \"'आवारा' अच्छी थी।\""])
def test_a_title_is_not_accused(text):
    assert faults(text, "hindi") == []


@pytest.mark.parametrize(("speech", "head"), [('"वाह!",', "वाह"), ("“चलो!”", "चल"), ("'मैं कल आऊँगा',", "आ")])
def test_a_conjunction_after_a_quotation_joins_the_verb_before_it(speech, head):
    status, found = tree(f"सीता ने कहा {speech} और किताब रख दी।")
    assert status == "ok"
    assert [word for word, _, above in found if above == "कह"] == ["सीता", head]
    assert [item for item in found if "और" in item] == [
        ("कह", "ccof", "और"),
        ("और", "main", None),
        ("रख", "ccof", "और"),
    ]
