"""The one operation that judges proposed trees, and the tree type that its callers share."""

import re
import shutil

import pytest
from helpers import ROOT, parser

from paninian_asp import InputError, Parser
from paninian_asp.core.tree import Tree
from paninian_asp.parsing.solve.answers import Found, proposal
from paninian_asp.parsing.solve.clock import Clock
from paninian_asp.parsing.solve.engine import Solver
from paninian_asp.parsing.solve.judge import REASONS, Unjudged, judge


def proposed(own, text, *changes):
    """The best reading's tree with some arcs changed, and those questioned."""
    best = own.parse(text)._inner.search.first()
    arcs = {arc[0]: arc for arc in [*best.identity()[0], *changes]}
    return proposal(best.window.words, best.chosen(), arcs.values())._replace(questioned=changes)


def verdicts(own, trees):
    return list(judge(own._inner.program, trees, None, REASONS))


def causes(found):
    return sorted({(word, cause) for word, _, cause in found.answer.atoms["mismatch"]})


# A grammar, a sentence, an arc that no row takes, and why.
REFUSED = [
    ("hindi-core", "गीता ने आम खाया", (1, 4, "k2"), {"vibhakti", "yogyata"}),
    ("hindi-core", "गीता हरि से मिलती है", (2, 4, "k1"), {"vibhakti"}),
    ("hindi-core", "गीता आम खाती है", (2, 3, "k1"), {"yogyata"}),
    ("english-demo", "The dog chased the cat", (2, 3, "k2"), {"side"}),
]


@pytest.mark.parametrize(("grammar", "text", "arc", "expected"), REFUSED)
def test_reasons_name_the_conditions_that_fail(grammar, text, arc, expected):
    (found,) = verdicts(parser(grammar), [proposed(parser(grammar), text, arc)])
    assert ("unlicensed", arc[0], ()) in found.answer.atoms["violation"]
    assert {cause for _, cause in causes(found)} == expected


def test_a_coordinator_is_refused_for_its_last_conjunct():
    (found,) = verdicts(parser(), [proposed(parser(), "गीता और हरि ने आम खाया", (2, 6, "k2"))])
    assert found.answer.atoms["stands_for"] == [(2, 3)]
    assert (2, "vibhakti") in causes(found)


def test_a_batch_changes_no_verdict():
    trees = [proposed(parser(), text, arc) for grammar, text, arc, _ in REFUSED if grammar == "hindi-core"]
    trees += [proposed(parser(), "हरि सोया"), proposed(parser(), "हरि सोया", (2, 1, "nmod"))]

    def summary(own):
        if isinstance(own, Unjudged):
            return own
        return own.answer.cost, own.identity(), sorted(own.answer.atoms["violation"], key=str), causes(own)

    together = list(map(summary, verdicts(parser(), trees)))
    assert together == [summary(*verdicts(parser(), [tree])) for tree in trees]
    assert (together[-2][2], together[-1]) == ([], Unjudged.RULED_OUT)


@pytest.mark.parametrize(
    "text",
    ["गीता और हरि ने आम खाया", "गीता या हरि और मोहन को किताब दो", "गीता ने और हरि सोया", "ज़ुबैर ने काम किया और सो गया"],
)
def test_the_index_of_rows_gives_the_readings_of_the_full_tables(text):
    program = parser("hindi")._inner.program
    window = parser("hindi").parse(text)._inner.search.choices.window(700, None)
    full, indexed = (
        {Found(answer, window, None).identity() for answer in solver.within(solver.optimum().cost + 400, 0)}
        for solver in (
            Solver(program.text(window, (), True), "", Clock(None)),
            program.ground([window], Clock(None))[0],
        )
    )
    assert full == indexed != set()


@pytest.mark.parametrize(
    ("verb", "karakas", "tam", "said"),
    [
        ("पढ़", ["k1=हरि", "k2=किताब:0"], "nA_padZA", "हरि को किताब पढ़नी पड़ी"),
        ("पढ़", ["k1=लड़की:pl", "k2=किताब:को"], "yA", "लड़कियों ने किताब को पढ़ा"),
        ("खा", ["k1=राम", "k2=बड़ा मीठा आम:pl:0"], "yA", "राम ने बड़े मीठे आम खाए"),
        ("मान", ["k1=लड़का:pl", "k2=लड़की", "k2s=अच्छा"], "gA", "लड़के लड़की को अच्छा मानेंगे"),
    ],
)
def test_generated_words_take_the_features_of_the_controller_that_the_rules_name(verb, karakas, tam, said):
    assert [clause.text for clause in parser().generate(verb, karakas, tam)] == [said]


def test_the_judge_says_which_filler_a_frame_needs():
    with pytest.raises(InputError, match="the frame needs a filler for k2"):
        parser("hindi-papers").generate("खा", ["k1=राम"], "yA")
    said = {clause.text for clause in parser("hindi").generate("कर", ["k1=राम", "k2=काम"], "wA_hE")}
    assert said == {"राम काम करता है", "राम काम को करता है"}  # and no से, which needs a kriya mula


def test_generation_follows_a_preference_for_agreement(tmp_path):
    main = shutil.copytree(ROOT / "lexicon/english-demo", tmp_path / "own") / "grammar.lex"
    main.write_text(
        re.sub(r"agree verb_agreement.*?\n\n", "prefer agreement 20 order=k1\n", main.read_text(), flags=re.DOTALL)
    )
    said = Parser(main.parent).generate("open", ["k1=boy:pl", "k2=door"], "s", all_orders=True)
    assert [clause.text for clause in said] == ["boys open door"]


@pytest.mark.parametrize("text", ["गाना अच्छा है", "खाना बुरा था।"])
def test_a_tie_between_two_kinds_of_group_is_not_left_to_chance(text):
    assert parser().parse(text).best.groups[0].kind == "vn"


def test_a_tree_knows_its_heads_conjuncts_and_phrases():
    best = parser().parse("गीता का भाई और हरि सो गए", pin="1:r6:3").best
    tree = Tree(best.groups, best.arcs, parser()._inner.grammar.kinds)
    assert tree.heads == {1: 1, 2: 1, 3: 3, 4: 4, 5: 5, 6: 6, 7: 6}
    assert (tree.conjuncts(4), tree.conjuncts(6), tree.phrase(4)) == ([3, 5], [], [1, 2, 3, 4, 5])
    assert list(tree.above(1)) == [3, 4, 6]
