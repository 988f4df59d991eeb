"""`--to ud`: the mapping, and the UD validator's verdict."""

import gzip
import io
import random
import re
from dataclasses import replace
from urllib.parse import unquote

import conllu
import pytest
from commands import run_here
from helpers import CORE, SHARED, needs_shared, parser, write_grammar
from udtools import Validator

from paninian_asp import Arc, GrammarError, Parser
from paninian_asp.io.formats.conllu import without_copied_trees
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


def assert_valid(text, level, folder, language="hi"):
    assert_file_valid("".join(without_copied_trees([text])), level, folder, language)


def assert_file_valid(text, level, folder, language="hi"):
    (folder / "file.conllu").write_text(text, "utf-8")
    with (folder / "report").open("w", encoding="utf-8") as report:
        state = Validator(lang=language, level=level, output=report).validate_files([str(folder / "file.conllu")])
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
        ("राम ने मोहन की मदद की", ["5:pof:6"], "nsubj:6 case:1 nmod:poss:5 case:3 obj:6 root:0"),
        ("राम ने काम किया", ["3:pof:4"], "nsubj:4 case:1 compound:lvc:4 root:0"),
        ("मुझे भूख लगी है", [], "nsubj:3 obj:3 root:0 aux:3"),
        ("राम घर चला गया", [], "nsubj:3 obl:3 root:0 aux:3"),
        ("मुझसे चला नहीं गया", [], "obl:agent:2 root:0 advmod:2 aux:pass:2"),
        ("फल खाया नहीं गया", [], "nsubj:pass:2 root:0 advmod:2 aux:pass:2"),
        ("राम ने फल खा लिया है", [], "nsubj:5 case:1 obj:5 xcomp:5 root:0 aux:5"),
        ("राम और मोहन ने फल खाया", [], "nsubj:6 cc:3 conj:1 case:1 obj:6 root:0"),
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


def column(text, name):
    return [word[name] for word in conllu.parse(text)[0]]


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("किसान ने शेर को देखा", "o:sg - o:sg - -"),
        ("इस लड़के ने लड़कों को देखा", "o:sg o:sg - o:pl - -"),
        ("बड़े लड़के आए", "d:pl d:pl -"),
        ("लड़का ने फल खाया", "d:sg - d:any -"),  # the fault is not hidden
        ("लड़के अच्छे हैं", "d:pl any:any -"),
    ],
)
def test_a_word_is_written_with_the_case_that_its_group_has(text, wanted):
    misc = column(parser().parse(text).render("conllu"), "misc")
    assert " ".join(f"{own['Case']}:{own.get('Num', 'any')}" if "Case" in own else "-" for own in misc) == wanted


def test_only_an_attributive_adjective_has_a_case():
    feats = column(ud("बड़े लड़के की बहन अच्छी है"), "feats")
    assert (feats[0]["Case"], feats[4]) == ("Acc", {"Gender": "Fem"})


def test_auxiliaries_are_those_that_ud_lists():
    text = ud("फल खा लिया गया था")
    assert column(text, "upos")[1:] == ["VERB", "VERB", "AUX", "AUX"]
    assert column(text, "lemma")[1:] == ["खा", "ले", "जाना", "था"]


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("राम ने फल काटकर खाया", [("nsubj", 4), ("nsubj", 5)]),
        ("राम आया और फल खाने लगा", [("nsubj", 2), ("nsubj", 6)]),
        ("राम और मोहन खाकर सोए", [("nsubj", 4), ("nsubj", 5)]),
    ],
)
def test_a_shared_karaka_is_an_enhanced_dependency(text, wanted):
    assert column(ud(text), "deps")[0] == wanted


@pytest.mark.parametrize(
    ("slip", "mended"),
    [("Case= Nom", "Case=Nom"), ("Number=Sing|Case=Nom|Case=Acc|", "Case=Nom|Number=Sing"), ("nominative", "_")],
)
def test_a_slip_in_feats_is_reported_and_not_copied(tmp_path, slip, mended):
    rows = [f"1\tराम\t_\tPROPN\t_\t{slip}\t_\t_\t_\t_", "2\tसोया" + "\t_" * 8]
    (tmp_path / "in.conllu").write_text("\n".join(["# text = राम सोया", *rows, ""]), "utf-8")
    (result,) = parser().parse_all(tmp_path / "in.conllu")
    (warning,) = result.to_dict()["warnings"]
    assert warning.startswith(f"line 2: FEATS `{slip}` is not")
    assert f"\t{mended}\t2\tk1\t" in result.render("conllu")
    assert_valid(result.render("ud"), 5, tmp_path)


def test_a_space_within_a_word_is_closed(tmp_path):
    (tmp_path / "in.conllu").write_text("1\tनई दिल्ली" + "\t_" * 8 + "\n2\tचलो" + "\t_" * 8 + "\n", "utf-8")
    text = next(parser().parse_all(tmp_path / "in.conllu")).render("ud")
    assert column(text, "form")[0] == "नईदिल्ली"
    assert unquote(next(parser().read(io.StringIO(text))).tokens[0].features["TypedForm"]) == "नई दिल्ली"
    assert_valid(text, 5, tmp_path)


def test_telugu_has_only_the_relations_that_ud_permits_it(tmp_path):
    """UD lists no features for Telugu but NumType, so FEATS is left out above level 3."""
    own = parser("telugu-core")
    assert relations(ud("నాకు తెలుగు తెలుసు", own)) == "nsubj:nc:3 obj:3 root:0"
    texts = ["నాకు ఆకలి వేసింది", "రాముడి చేత పండు తినబడింది", "రాముడు పండు తింటూ ఉన్నాడు", "రాముడు తిని వెళ్ళాడు"]
    text = "".join(View("ud").render(result._inner, at) for at, result in enumerate(own.parse_all(texts), 1))
    assert_valid(text, 3, tmp_path, "te")
    assert_valid(re.sub(r"(?m)^((?:[^\t\n]*\t){5})[^\t]*", r"\1_", text), 5, tmp_path, "te")


@needs_shared
def test_real_text_is_valid_at_level_5(tmp_path):
    lines = gzip.decompress((SHARED / "text/fiction.txt.gz").read_bytes()).decode().splitlines()
    results = parser("hindi").parse_all([line for line in lines if len(line) < 80][::400])
    assert_valid("".join(View("ud").render(result._inner, at) for at, result in enumerate(results, 1)), 5, tmp_path)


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
        ("ud lemmas\n    upos=AUX lemma=जा", "expected a lemma"),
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
        "अपने घर में उसपर क्यों खाना खाया जा चुका होगा ! ! !",
    ]
    written = [
        View("ud").render(core.parse(text)._inner, f"odd{at}") for at, text in enumerate(["", "। ।", "It is the end"])
    ]
    for result in core.parse_all(texts):
        best = result.best
        for _ in range(45):
            order = chance.sample([group.head for group in best.groups], len(best.groups))
            heads = {word: chance.choice(order[:at] or [0]) for at, word in enumerate(order)}
            labels = [*core._inner.grammar.labels, *["ccof", "k1", "k2", "k1s"] * 6]
            arcs = tuple(Arc(group.head, heads[group.head], chance.choice(labels)) for group in best.groups)
            reading = replace(best, arcs=arcs)
            sentence = annotated(result.sentence, reading, core._inner.grammar, [], ud=False)
            sentence = universal(sentence, result.sentence, reading, core._inner.grammar)
            written.append(write_sentence(sentence, "conllu", len(written)))
    assert_valid("".join(written), 5, tmp_path)


@pytest.mark.parametrize(
    ("text", "graphs"),
    [
        ("राम सोया। सीता हँसी।", [None, None]),
        ("राम सोया। सीता खाकर हँसी।", [[("nsubj", 2)], [("nsubj", 2), ("nsubj", 3)]]),
    ],
)
def test_a_short_file_has_enhanced_graphs_only_if_one_adds_to_its_tree(tmp_path, text, graphs):
    written = run_here("parse", "--to", "ud", *CORE, stdin=text).stdout
    assert [words[0]["deps"] for words in conllu.parse(written)] == graphs
    assert_file_valid(written, 5, tmp_path)
