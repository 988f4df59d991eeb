"""Who did what: propositions, control, the meanings that clingo lists, and the pins and words that tell them apart."""

import random
import re

import pytest
from commands import run_here
from helpers import CORE, ROOT, arcs, karakas, parser, records, write_grammar

from paninian_asp import GrammarError, InputError, Parser
from paninian_asp.commands.questions import open_pins
from paninian_asp.parsing.parse import sifted
from paninian_asp.parsing.plausible import sieve
from paninian_asp.parsing.plausible.resorts import meant

BOTH = pytest.mark.parametrize("grammar", ["hindi-core", "hindi"])
ROWS = [line.split("\t") for line in (ROOT / "tests/data/meanings-tuning.tsv").read_text("utf-8").splitlines()[1:]]
LAUGHING = "उसने मुझे हँसते हुए बुलाया।"


def meanings(text, grammar="hindi-core", **options):
    result = (parser(grammar) if isinstance(grammar, str) else grammar).parse(text, **options)
    assert result.status == "ok"
    return sorted(map(karakas, result.plausible()))


@BOTH
@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("गीता और हरि ने आम खाए।", ["1>k1>6 3>k1>6 5>k2>6"]),
        ("गीता ने हरि की तारीफ़ की।", ["1>k1>6 3>k2>6"]),
        ("वह पेड़ सूखा जो हरि ने लगाया था।", ["2>k1>3 2>k2>7 5>k1>7"]),
        ("गीता ने बच्चे को खेलने दिया।", ["1>pk1>5 3>k1>5"]),
        ("हरि ने आम काटा और खाया।", ["1>k1>4 3>k2>4 1>k1>6 3>k2>6"]),
        ("माँ ने बेटे को पढ़ने भेजा।", ["3>k1>5 1>k1>6 3>k2>6"]),
        ("हरि ने जीतने की कोशिश की।", ["1>k1>3 1>k1>6 3>k2>6"]),
        ("हरि की जीतने की कोशिश अच्छी थी।", ["1>k1>3 3>k2>5 5>k1>7 6>k1s>7"]),
        ("पिता ने हरि को दौड़ने की सलाह दी।", ["3>k1>5 1>k1>8 3>k4>8 5>k2>8"]),
        ("हरि ने कुत्ते को भौंकते हुए देखा।", ["3>k1>5 1>k1>7 3>k2>7"]),
        ("हरि ने गीता को रोते हुए सुना।", ["3>k1>5 1>k1>7 3>k2>7"]),
        ("आँधी रुकते ही बच्चे लौट गए।", ["1>k1>2 4>k1>5"]),
        ("आँधी आने पर बच्चे लौट गए।", ["1>k1>2 2>k7>5 4>k1>5"]),
        ("हरि को घर लौटकर दुख हुआ।", ["1>k1>4 3>k2p>4 1>k4a>6 5>k1>6"]),
        ("माँ के आते ही बच्चे पढ़ने लगे।", ["1>k1>3 5>k1>6"]),
        ("अख़बार बेचने वाला लड़का आया।", ["1>k2>2 4>k1>2 4>k1>5"]),
        ("मेहमानों का स्वागत अच्छा था।", ["1>k2>3 3>k1>5 4>k1s>5"]),
        (LAUGHING, ["1>k1>3 1>k1>5 2>k2>5", "2>k1>3 1>k1>5 2>k2>5"]),
        ("नेता की निंदा गलत थी।", ["1>k1>3 3>k1>5 4>k1s>5", "1>k2>3 3>k1>5 4>k1s>5"]),
        ("वह हाथी ढूँढ रहा है।", ["1>k1>3 2>k2>3", "2>k1>3"]),
        ("गीता हरि से ज़्यादा मोहन को डाँटती है।", [f"1>k1>7 2>{label}>7 5>k2>7" for label in ("k1u", "k2u")]),
    ],
)
def test_whole_sets_of_meanings(grammar, text, wanted):
    assert meanings(text, grammar) == wanted


@BOTH
def test_a_time_may_be_the_karta_of_its_own_passing(grammar):
    assert karakas(parser(grammar).parse("दिन ढलते ही पक्षी लौटे।").plausible()[0]) == "1>k1>2 4>k1>5"


def test_a_proposition_has_its_lemma_and_whole_phrases():
    record = records(
        run_here("parse", *CORE, "गीता और हरि ने मोहन के भाई की मदद की", "--plausible", "--to", "json").stdout
    )[0]
    listed = [("k1", 1, [1]), ("k1", 3, [3, 4]), ("k2", 7, [5, 6, 7, 8])]
    assert record["readings"][0]["propositions"] == [
        {
            "verb": 10,
            "lemma": "मदद कर",
            "karakas": [dict(zip(("label", "word", "words"), own, strict=True)) for own in listed],
        }
    ]
    participle, main = parser().parse("रोता हुआ बच्चा आया।").best.propositions
    assert (participle.karakas[0].words, main.karakas[0].words) == ((3,), (1, 2, 3))


@pytest.mark.parametrize(
    ("text", "kind", "glosses"),
    [
        (LAUGHING, "who does what", ["उसने is the one who हँसते", "मुझे is the one who हँसते"]),
        ("हरि को खाना पसंद है।", "word class", ["खाना is the noun खाना", "खाना is a form of the verb खा"]),
        ("बोलो मत सुनो।", "grouping", ["मत goes with बोलो", "मत goes with सुनो"]),
    ],
)
def test_each_reading_says_what_sets_it_apart(text, kind, glosses):
    result = parser().parse(text)
    assert sorted(reading.gloss for reading in result.plausible()) == sorted(glosses)
    assert [question.kind for question in result.questions()] == [kind]


def test_a_clear_sentence_has_a_gloss_too():
    assert [reading.gloss for reading in parser().parse("हरि सो रहा है।").plausible()] == ["हरि is the one who सो रहा है"]


@BOTH
def test_no_code_and_no_percentage_reaches_a_learner(grammar):
    texts = [row[0] for row in random.Random(4).sample(ROWS, 10)] + ["कुत्ते बिल्लियाँ पकड़ते हैं और शेर भी।"]
    for result in parser(grammar).parse_all(texts):
        said = [own.gloss for own in result.plausible()] + [text for own in result.questions() for text in own.answers]
        assert all(said) and not re.search(r"NULL|_|\b(k[1-7]\w?|r6|pof|ccof|[nv]mod)\b", " ".join(said))
        assert not re.search("%|NULL", result.render(plausible=True) + str(result.ambiguity(plausible=True)))


@BOTH
def test_a_rewording_is_sound_and_has_one_meaning(grammar):
    texts = [
        "उसने कल आने का वादा किया।",
        *(row[0] for row in random.Random(5).sample([row for row in ROWS if row[1] != "1"], 8)),
    ]
    readings = [reading for result in parser(grammar).parse_all(texts) for reading in result.plausible()]
    rewordings = [item.rewording for reading in readings for item in reading.differences if item.rewording]
    assert rewordings
    assert [(own.text, own.status, len(own.plausible())) for own in parser(grammar).parse_all(rewordings)] == [
        (text, "ok", 1) for text in rewordings
    ]


@pytest.mark.parametrize("grammar", ["hindi-core", "hindi-papers", "telugu-core", "english-demo"])
def test_every_example_of_a_grammar_has_plausible_readings(grammar):
    own = parser(grammar)._inner
    for result in sifted(own.parse_all(example.text for example in own.grammar.examples if not example.starred)):
        assert result.plausible() and all(reading.gloss for reading in result.plausible()), result.text


def test_a_word_of_place_that_heads_its_group_stays_in_a_draft(tmp_path):
    own = Parser(write_grammar(tmp_path, "unlikely across k3\n"))
    readings = own.parse("हरि ने नदी पार की।").plausible()
    assert [(arcs(reading), [item.rewording for item in reading.differences]) for reading in readings] == [
        ("1:k1:5 3:k2:5 4:pof:5 5:main:0", []),
        ("1:k1:5 3:k2:5 4:k7p:5 5:main:0", [""]),
    ]


def test_a_rewording_keeps_the_spacing():
    readings = parser().parse("उसने मुझे हँसते-हँसते बुलाया।").plausible()
    assert not any("- " in item.rewording for reading in readings for item in reading.differences) and readings[1:]


def test_the_listing_has_every_meaning_of_all_readings_that_leans_on_no_more():
    texts = [row[0] for row in random.Random(6).sample([row for row in ROWS if len(row[0].split()) < 8], 8)]
    for result in sifted(parser()._inner.parse_all(texts)):
        first = result.sifting.first
        every = [own for own in meant(result.search, result.search.cheapest(500)) if own.leans <= first.leans]
        others = {own.means for own in every if own.means - first.means and first.means - own.means}
        # Of all readings, those that differ in a lemma alone count once.
        listed = [own.means for own in result.sifting.others]
        assert len(set(listed)) == len(listed) and others <= set(listed)
        assert all(any(what == "is" for _, what, _ in means ^ first.means) for means in set(listed) - others)


def test_an_ambiguity_needs_no_declaration(tmp_path):
    rules = "frame sharing-out\n    k1 mandatory ने n\n    k4 optional को n\n    k7t optional को n\n"
    own = Parser(write_grammar(tmp_path, rules + "words v frame=sharing-out\n    झपेड़\n"))
    result = own.parse("हरि ने मोहन को झपेड़ा")
    assert sorted(map(arcs, result.plausible())) == [f"1:k1:5 3:{label}:5 5:main:0" for label in ("k4", "k7t")]
    assert [question.kind for question in result.questions()] == ["relation"]


def test_too_many_meanings_are_listed_piecemeal(monkeypatch):
    text = "उसने मुझे हँसते हुए बुलाया और गीता ने हरि को रोते हुए रोका।"
    whole = parser().parse(text)
    assert (len(whole.plausible()), len(whole.questions()), whole.is_cut) == (4, 2, False)
    monkeypatch.setattr(sieve, "_MOST_MEANINGS", 4)
    cut = parser().parse(text)
    assert (cut.plausible(), cut.is_cut) == (whole.plausible()[:3], True)


def test_telugu_has_propositions_and_meanings():
    assert meanings("రాముడు రాసిన ఉత్తరం చదివాడు.", "telugu-core") == ["1>k1>2 3>k2>2 3>k2>4", "3>k2>2 1>k1>4 3>k2>4"]


@pytest.mark.parametrize(
    ("text", "senses"),
    [
        ("हरि ने चलाया।", {"sense": "manage", "open": ["drive", "wield"]}),
        ("हरि ने उसे चलाया।", {"sense": "wield", "open": ["drive"]}),
        ("हरि ने गाड़ी चलाई।", {"sense": "drive"}),
    ],
)
def test_a_chart_says_when_it_leaves_senses_open(text, senses):
    result = parser().parse(text)
    assert [{key: own[key] for key in own if key != "word"} for own in result.best.to_dict()["senses"]] == [senses]
    assert ("left open" in result.render()) == ("open" in senses)


@BOTH
def test_every_difference_has_a_pin_that_keeps_just_its_readings(grammar):
    for text in [LAUGHING, "हरि को खाना पसंद है।", "बोलो मत सुनो।", "वह हाथी ढूँढ रहा है।"]:
        first, second = parser(grammar).parse(text).plausible()
        pin = next(pin.text for pin, having in open_pins([first, second]).items() if having == [1])
        assert parser(grammar).parse(text, pin=pin).plausible() == [second]
        assert parser(grammar).parse(text, forbid=pin).plausible() == [first]


@BOTH
@pytest.mark.parametrize(
    ("pin", "groups"),
    [("2+3", [("हरि", 1, 2, 3), ("खा", 4)]), ("3=आम", [("हरि", 1, 2), ("आम", 3), ("खा", 4)])],
)
def test_a_pin_that_no_rule_allows_gives_its_tree_and_the_violation(grammar, pin, groups):
    best = parser(grammar).parse("हरि ने फल खाया", pin=[pin, "1:*:4"]).best
    assert [(group.head_tag.lemma, *group.words) for group in best.groups] == groups
    assert [item.rule for item in best.violations] == ["stray_word"]
    assert parser(grammar).parse("हरि ने फल खाया", pin=pin, strict=True).status == "no_parse"


def test_pins_of_groups_and_lemmas_agree_with_brute_force():
    text = "वह हाथी ढूँढ रहा है"
    every = parser().parse(text, strict=True).top(None)
    joined = [reading for reading in every if reading.groups[0].words == (1, 2)]
    assert 0 < len(joined) < len(every)
    assert parser().parse(text, strict=True, pin="2+1").top(None) == joined
    assert parser().parse(text, strict=True, forbid="1+2").top(None) == [own for own in every if own not in joined]
    assert parser().parse("हरि को खाना पसंद है", pin="3=KA").best.groups[1].head_tag.lemma == "खा"


@pytest.mark.parametrize("pin", ["1+1", "0+1", "3=", "0=आम", "1>k1>0", "1>k1>*", "1>k99>2"])
def test_a_malformed_pin_is_refused(pin):
    with pytest.raises(InputError, match=re.escape(pin)):
        parser().parse("हरि सोया", pin=pin)


def test_explain_accounts_for_a_shared_karaka():
    assert "by the sharing rule S1" in parser().parse("हरि ने फल काटकर खाया।").explain("1:k1:4")
    assert "by the control rule karma-karta" in parser().parse(LAUGHING).explain("2:k1:3")
    assert "stray_word" in parser().parse(LAUGHING).explain("1+2")


def test_choose_asks_about_a_doer_and_keeps_the_answer(tmp_path):
    (tmp_path / "in.txt").write_text(LAUGHING + "\n", "utf-8")
    call = ("choose", *CORE, "--input", tmp_path / "in.txt", "--output", tmp_path / "out.conllu")
    assert "Is it so that उसने is the one who हँसते?" in run_here(*call, stdin="n\na\n").stderr
    chosen = (tmp_path / "out.conllu").read_text("utf-8")
    assert [line.split("\t")[8] for line in chosen.splitlines() if line[:2] in ("1\t", "2\t")] == ["5:k1", "3:k1|5:k2"]
    (tmp_path / "out.conllu").unlink()
    run_here(*call, "--replay")
    assert (tmp_path / "out.conllu").read_text("utf-8") == chosen


def test_ambiguity_gives_the_pins_where_the_arcs_are_the_same():
    pins = parser().parse(LAUGHING).ambiguity(plausible=True).to_dict()["pins"]
    assert [(item["pin"], item["readings"]) for item in pins] == [("1>k1>3", [0]), ("2>k1>3", [1])]


@pytest.mark.parametrize("text", ["गीता ने रोटी खाया।", "बड़ा लड़की हँस रही है।", "ज़ुबैर की बहन रोज़ दौड़ता है।"])
def test_nothing_induced_gets_round_a_fault_under_strict(text):
    hindi = parser("hindi")
    assert hindi.parse(text).status == "relaxed"
    batched = [result.status for result in hindi.parse_all([text, "हरि सोया।"], strict=True)]
    assert [hindi.parse(text, strict=True).status, *batched] == ["no_parse", "no_parse", "ok"]
    assert hindi.parse(text, strict=True, pin=f"{len(text.split()) - 1}:k7t:*").status == "no_parse"


def test_a_karaka_pin_speaks_of_the_propositions():
    assert meanings("हरि और गीता आए।", forbid="2>k1>4", pin="3>k1>4") == ["1>k1>4 3>k1>4"]


def test_a_karaka_that_no_rule_gives_gets_an_arc_in_a_long_sentence():
    best = parser("hindi").parse(" और ".join(["ज़ुबैर ने कल बाज़ार में अपने भाई को आम दिए"] * 4), pin="1>k2>32").best
    assert "1:k2:32" in arcs(best) and "unlicensed" in {item.rule for item in best.violations}


def test_a_pinned_lemma_is_named_as_the_fault():
    assert parser().parse("हरि सोया", pin="1=आम").best.violations[0].message == "हरि has no analysis with the lemma आम"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("control odd k1 k2\n", "needs `via=`"),
        ("control odd k1 r6 from=self via=r6\n", "takes no `via=`"),
        ("control odd k1 k2 via=vmod under=nowhere\n", "nowhere"),
        ("share odd k1 k2 via=vmod sole\n", "sole"),
        ("propositions\n    karakas k99\n", "k99"),
        ("propositions\n    doer k1\n", "doer"),
        ("wording\n    k1 WORD does it\n", "WORD and HEAD"),
        ("unlikely odd k1 form=gender\n", "gender:f"),
        ("unlikely odd k1 form=gender:x\n", "gender:x"),
        ("alike k1\n", "`k1` is alone"),
    ],
)
def test_a_wrong_statement_is_named_with_its_line(tmp_path, text, cause):
    with pytest.raises(GrammarError, match=rf"own\.lex:\d.*{cause}"):
        Parser(write_grammar(tmp_path / "own", text))
