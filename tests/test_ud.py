"""`--to ud`: the mapping, and the UD validator's verdict."""

import random
from dataclasses import replace

import conllu
import pytest
from helpers import parser, write_grammar
from udtools import Validator

from paninian_asp import Arc, GrammarError, Parser
from paninian_asp.io.formats.writing import write_sentence
from paninian_asp.io.views.annotate import annotated
from paninian_asp.io.views.render import View
from paninian_asp.io.views.ud.mapping import universal


def ud(text, own=None, **options):
    own = own or parser()
    return View("ud").render(own.parse(text, **options)._inner, 1)


def relations(text):
    (words,) = conllu.parse(text)
    return " ".join(f"{word['deprel']}:{word['head']}" for word in words)


def assert_valid(text, level, folder):
    (folder / "file.conllu").write_text(text, "utf-8")
    with (folder / "report").open("w", encoding="utf-8") as report:
        state = Validator(lang="hi", level=level, output=report).validate_files([str(folder / "file.conllu")])
    assert state.passed(), (folder / "report").read_text("utf-8")


@pytest.mark.parametrize(
    ("text", "pins", "wanted"),
    [
        ("राम ने फल खाया है।", [], "nsubj:4 case:1 obj:4 root:0 aux:4 punct:4"),
        ("राम और मोहन आए", [], "nsubj:4 cc:3 conj:1 root:0"),
        ("राम अच्छा है", [], "nsubj:2 root:0 cop:2"),
        ("राम अच्छा है और मोहन सोया", [], "nsubj:2 root:0 cop:2 cc:6 nsubj:6 conj:2"),
        ("राम ने कहा कि मोहन सोया", [], "nsubj:3 case:1 root:0 mark:6 nsubj:6 ccomp:3"),
        ("राम घर के अंदर सोया", [], "nsubj:5 obl:5 case:2 fixed:3 root:0"),
        ("राम ने मोहन की मदद की", ["5:pof:6"], "nsubj:6 case:1 nmod:poss:5 case:3 compound:lvc:6 root:0"),
        ("राम से फल खाया गया", ["1:k1:4"], "obl:agent:4 case:1 nsubj:pass:4 root:0 aux:pass:4"),
        ("हरि ने चाय पी और गीता ने दूध", [], "nsubj:4 case:1 obj:4 root:0 cc:6 conj:4 case:6 orphan:6"),
    ],
)
def test_heads_move_as_ud_has_them(text, pins, wanted):
    assert relations(ud(text, pin=pins)) == wanted


def test_tags_features_and_the_karaka():
    (words,) = conllu.parse(ud("लड़कों ने उसे नहीं देखा"))
    assert [word["upos"] for word in words] == ["NOUN", "ADP", "PRON", "PART", "VERB"]
    assert words[0]["feats"] == {"Case": "Acc", "Gender": "Masc", "Number": "Plur"}
    assert (words[0]["misc"]["Karaka"], words[0]["misc"]["KarakaHead"]) == ("k1", "5")


def test_another_language_needs_only_its_own_table():
    assert relations(ud("the key opened the lock", parser("english-demo"))) == "det:2 nsubj:3 root:0 det:5 obj:3"


def test_a_grammar_overrules_the_one_it_extends(tmp_path):
    own = Parser(write_grammar(tmp_path, "ud relations\n    obl:agent label=k1 vibhakti=ne head.lemma!=दे\n"))
    assert relations(ud("राम ने फल खाया", own)) == "obl:agent:4 case:1 obj:4 root:0"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("ud relations\n    subject label=k1", "relation `subject` is not one of"),
        ("ud relations\n    nsubj k1", "expected a condition"),
        ("ud tags\n    NOUN category=noun", "category `noun` is not one of"),
        ("ud features\n    masculine gender=m", "expected a feature"),
    ],
)
def test_a_faulty_row_is_named(tmp_path, text, message):
    with pytest.raises(GrammarError, match=f"own.lex:2: {message}"):
        Parser(write_grammar(tmp_path, text))


def test_any_tree_comes_out_valid(tmp_path):
    """Even with heads and labels drawn by chance, and for sentences that have no reading."""
    core, chance = parser(), random.Random(1)
    texts = [
        'राम , मोहन और " सीता " ( घर के अंदर ) अच्छे हैं कि वह नहीं आया ।',
        "हरि ने चाय पी और गीता ने दूध",
        "दो बड़े लड़के भी कल बहुत तेज़ चल रहे थे !",
    ]
    written = [
        View("ud").render(core.parse(text)._inner, f"odd{at}") for at, text in enumerate(["", "। ।", "It is the end"])
    ]
    for result in core.parse_all(texts):
        best = result.best
        for _ in range(60):
            order = chance.sample([group.head for group in best.groups], len(best.groups))
            heads = {word: chance.choice(order[:at] or [0]) for at, word in enumerate(order)}
            labels = [*core._inner.grammar.labels, *["ccof", "k1", "k2", "k1s"] * 6]
            arcs = tuple(Arc(group.head, heads[group.head], chance.choice(labels)) for group in best.groups)
            reading = replace(best, arcs=arcs)
            sentence = annotated(result.sentence, reading, core._inner.grammar, [], ud=False)
            sentence = universal(sentence, result.sentence, reading, core._inner.grammar)
            written.append(write_sentence(sentence, "conllu", len(written)))
    assert_valid("".join(written), 3, tmp_path)
