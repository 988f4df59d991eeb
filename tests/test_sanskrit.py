"""A third language, in a grammar with no rules of its own. The grammar and these judgements are model-written."""

from pathlib import Path

import pytest
from helpers import ROOT, SHARED, arcs, needs_shared, parser, readings, write_grammar

from paninian_asp import GrammarError, InputError, Parser
from paninian_asp.grammar.inflection import forms_of

SANSKRIT = ROOT / "tests/grammars/sanskrit"
FIRST_DRAFT = SHARED / "cases/sanskrit"
TWO = {"1:ccof:3 2:ccof:3 3:k1:4 4:main:0"}
THREE = {"1:ccof:4 2:ccof:4 3:ccof:4 4:k1:5 5:main:0"}


def sanskrit():
    return parser(SANSKRIT)


def faults(text, own=None):
    return [(item.rule, item.words) for item in (own or sanskrit()).parse(text).best.violations]


def test_the_grammar_is_consistent_with_no_rules_or_prices_of_its_own():
    grammar = sanskrit()._inner.grammar
    assert (grammar.programs, grammar.prices, grammar.softened) == ([], {}, {})
    assert [item for item in sanskrit().check() if item.severity != "note"] == []


@needs_shared
def test_it_has_the_forms_and_the_readings_of_its_first_draft():
    def forms(own):
        grammar = own._inner.grammar
        return {(entry.lemma, *pair) for entry in grammar.entries for pair in forms_of(grammar, entry)}

    draft = Parser(FIRST_DRAFT)
    assert forms(sanskrit()) == forms(draft)
    texts = [example.text for example in draft._inner.grammar.examples]
    assert {text: readings(text, sanskrit()) for text in texts} == {text: readings(text, draft) for text in texts}


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("रामः सीता च पठतः", TWO),
        ("रामः च सीता च पठतः", {"1:ccof:2 2:ccof:4 3:ccof:4 4:k1:5 5:main:0"}),
        ("पठतः रामः सीता च", {"1:main:0 2:ccof:4 3:ccof:4 4:k1:1"}),
        ("रामः फलम् फलानि च खादति", {"1:k1:5 2:ccof:4 3:ccof:4 4:k2:5 5:main:0"}),
        ("रामः च पठति", set()),
        ("रामः च सीता पठतः", set()),
        ("च रामः सीता पठतः", set()),
        ("रामः सीता च च पठतः", set()),
        ("रामः सीता कथाम् च पठतः", set()),
        ("रामः सीताम् च पठतः", set()),
        # Number.
        ("रामः सीता च पठन्ति", set()),
        ("रामः च सीता च पठन्ति", set()),
        ("रामः सीता बालकः च पठन्ति", THREE),
        ("रामः सीता बालकः च पठतः", set()),
        ("बालकौ सीता च पठन्ति", TWO),
        ("बालकौ सीता च पठतः", set()),
        # Person.
        ("अहम् त्वम् च पठावः", TWO),
        ("रामः अहम् च पठावः", TWO),
        ("त्वम् रामः च पठथः", TWO),
        ("त्वम् अहम् रामः च पठामः", THREE),
        ("अहम् त्वम् च पठथः", set()),
        ("त्वम् रामः च पठतः", set()),
        ("रामः सीता च पठावः", set()),
        # The nearest alone.
        ("अहम् रामः च पठति", TWO),
        ("अहम् रामः च पठामि", set()),
        ("पठामि अहम् रामः च", {"1:main:0 2:ccof:4 3:ccof:4 4:k1:1"}),
    ],
)
def test_conjuncts(text, wanted):
    assert readings(text, sanskrit()) == wanted


@pytest.mark.parametrize(("alone", "verbs"), [("any", {"पठावः", "पठामि", "पठति"}), ("none", {"पठावः"})])
def test_the_grammar_says_which_conjunct_may_control_alone(tmp_path, alone, verbs):
    own = Parser(write_grammar(tmp_path, f"conjoined alone={alone}\n", SANSKRIT))
    present = [item.form for item in own.forms("पठ्")[0].forms if item.suffix == "लट्"]
    assert {verb for verb in present if readings(f"अहम् रामः च {verb}", own)} == verbs


def test_gender_is_resolved_for_a_predicate(tmp_path):
    own = Parser(write_grammar(tmp_path, "resolve gender\n    f f -> f\n    m m|f -> m\n    * * -> n\n", SANSKRIT))
    assert readings("रामः सीता च शोभनौ भवतः", own) == {"1:ccof:3 2:ccof:3 3:k1:5 4:k1s:5 5:main:0"}
    assert readings("रामः सीता च शोभने भवतः", own) == set()


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("resolve gender\n    m m -> m\n", 1, "no row says what m and f are together"),
        ("resolve gender\n    * * -> x\n", 2, "gender `x` is not one of"),
        ("resolve gender\n    * * -> m\n    f f -> f\n", 3, "the rows above decide"),
        ("resolve gender\n    * * m\n", 2, "expected `VALUES VALUES -> VALUE`"),
        ("resolve mood\n    * * -> m\n", 1, "undefined feature"),
        ("conjoined number=pl\n", 1, "both fixed at"),
        ("conjoined alone=last\n", 1, "not one of: any, nearest, none"),
        ("kind x postposed\n", 1, "needs `joins=LABEL`"),
    ],
)
def test_a_bad_statement_is_refused_at_its_line(tmp_path, text, line, cause):
    with pytest.raises(GrammarError) as caught:
        Parser(write_grammar(tmp_path, text, SANSKRIT))
    assert (Path(caught.value.place.file).name, caught.value.place.line) == ("own.lex", line)
    assert cause in caught.value.cause


@pytest.mark.parametrize(
    ("text", "wanted", "repair"),
    [
        ("रामः फलम् खादन्ति", ("verb_agreement", (3, 1)), "खादति"),
        ("अहम् पुस्तकम् पठति", ("verb_agreement", (3, 1)), "पठामि"),
        ("रामेण फलानि खाद्यते", ("verb_agreement", (3, 2)), "खाद्यन्ते"),
        ("रामेण फलम् पुस्तकम् च दृश्यन्ते", ("verb_agreement", (5, 4)), "दृश्येते"),
        ("रामः च सीता च पठन्ति", ("verb_agreement", (5, 4)), "पठतः"),
        ("रामः फलेन खादति", ("unlicensed", (2, 3)), "फलम्"),
        ("रामेण कथाम् पठन्ति", ("unlicensed", (1, 3)), "रामाः"),
        ("रामः च सीता पठतः", ("misplaced_coordinator", (2, 3)), None),
        ("रामः च पठति", ("lone_coordinator", (2,)), None),
    ],
)
def test_the_plainest_fault_is_the_only_one(text, wanted, repair):
    (fault,) = sanskrit().parse(text).best.violations
    assert ((fault.rule, fault.words), next((item.form for item in fault.repairs), None)) == (wanted, repair)


def test_a_fault_of_conjuncts_says_what_they_are_together():
    (fault,) = sanskrit().proofread("रामः च सीता च पठन्ति।")
    assert fault.message == (
        "पठन्ति is plural, but it must agree with रामः च सीता च: "
        "with the nearest of them, or with all together, which are dual"
    )


def test_a_wrong_vibhakti_hides_no_fault_of_the_karta():
    assert faults("रामः फलेन खादन्ति") == [("unlicensed", (2, 3)), ("verb_agreement", (3, 1))]


def test_every_repair_leaves_fewer_faults():
    texts = [
        f"{karta} {karma} {verb}"
        for karta in ("रामः", "रामेण", "आवाम्")
        for karma in ("फलम्", "फले", "फलेन")
        for verb in ("खादति", "खादन्ति", "खाद्यन्ते")
    ]
    pairs = [(text, item.sentence) for text in texts for fault in sanskrit().proofread(text) for item in fault.repairs]
    assert len(pairs) > len(texts)
    assert [pair for pair in pairs if len(faults(pair[1])) >= len(faults(pair[0]))] == []


@pytest.mark.parametrize(
    ("text", "word", "tree"),
    [
        ("शिवः फलम् खादति", 1, "1:k1:3 2:k2:3 3:main:0"),
        ("शिवाः फलम् खादन्ति", 1, "1:k1:3 2:k2:3 3:main:0"),
        ("फलः फलम् खादति", 1, "1:k1:3 2:k2:3 3:main:0"),
        ("रामः शिवैः सह पठति।", 2, "1:k1:4 2:upa:3 3:ras:4 4:main:0"),
        ("रामः शिवः च कथाम् पठतः", 2, "1:ccof:3 2:ccof:3 3:k1:5 4:k2:5 5:main:0"),
        ("रामः भक्षयति।", 2, "1:dep:2 2:main:0"),
    ],
)
def test_an_unknown_word_is_one_fault_that_says_so(text, word, tree):
    result = sanskrit().parse(text)
    assert result.words == text.replace("।", " ।").split()
    (fault,) = result.best.violations
    message = f"the lexicon lacks the word {result.words[word - 1]}"
    assert (fault.rule, fault.words, fault.message, arcs(result.best)) == ("stray_word", (word,), message, tree)


def test_proofread_names_each_unknown_word():
    found = sanskrit().proofread("गुरोः अन्नम् खादति। फलम् बालिकाः खादन्ति। किम् शिवः पठति।")
    assert [item.message.split()[-1] for item in found] == ["गुरोः", "अन्नम्", "किम्", "शिवः"]


@pytest.mark.parametrize(
    ("verb", "karakas", "tam", "said"),
    [
        ("पठ्", "k1=रामौ", "लट्", "रामौ पठतः"),
        ("पठ्", "k1=राम:du", "लट्", "रामौ पठतः"),
        ("paTawi", "k1=rAma:number=du", "lat", "रामौ पठतः"),
        ("पठ्", "k1=सा", "लट्", "सा पठति"),
        ("पठ्", "k1=तद्:f:pl", "लट्", "ताः पठन्ति"),
        ("पठ्", "k1=आवाम्;k2=पुस्तके", "लट्", "आवाम् पुस्तके पठावः"),
        ("पठ्", "k1=राम:du;k2=कथा:pl", "यक्", "रामाभ्याम् कथाः पठ्यन्ते"),
        ("भू", "k1=सीता:du;k1s=शोभन", "लट्", "सीते शोभने भवतः"),
        ("गम्", "k1=श्वेत अजा:pl;k2=विशाल वन", "लट्", "श्वेताः अजाः विशालम् वनम् गच्छन्ति"),
    ],
)
def test_generate_takes_any_declared_feature(verb, karakas, tam, said):
    assert [clause.text for clause in sanskrit().generate(verb, karakas.split(";"), tam)] == [said]


@pytest.mark.parametrize(
    ("karakas", "tam", "cause"),
    [
        ("k1=रामम्", "लट्", "k1 takes प्रथमा, but रामम् has द्वितीया"),
        ("k1=रामौ:pl", "लट्", "रामौ is no form with number=pl"),
        ("k1=राम:f", "लट्", "राम has no form with gender=f"),
        ("k1=राम:1", "लट्", "राम has no form with person=1"),
        ("k1=राम:acc", "लट्", "k1 takes प्रथमा, and राम has no such form with case=acc"),
        ("k1=राम:du:pl", "लट्", "two of one number"),
        ("k1=राम:dual", "लट्", "number sg, du, pl"),
        ("k1=राम:mood=x", "लट्", "no feature `mood`"),
        ("k1=सीता;k1s=शोभनः", "लट्", "शोभनः is masculine"),
        ("k1=राम", "", "give a TAM label with --tam: भू has लट्, यक्$"),
        ("k1=राम", "wA_hE", "wA_hE is no finite TAM of the grammar: भू has लट्, यक्$"),
    ],
)
def test_generate_refuses_with_the_cause(karakas, tam, cause):
    with pytest.raises(InputError, match=cause):
        sanskrit().generate("भू", karakas.split(";"), tam)
