"""Agreement and case: what is refused, what is no fault, and what mends a fault. The sentences are model-labelled."""

import re

import pytest
from helpers import ROOT, arcs, parser, readings, write_grammar
from hypothesis import given, settings
from hypothesis import strategies as st

from paninian_asp import GrammarError, InputError, Parser
from paninian_asp.io.views.render import View

# The rule, and a sentence with {the faulty form/its first repair}.
FAULTS = [
    ("verb_agreement", "मेरी बहन रोज़ स्कूल {जाता/जाती} है।"),
    ("verb_agreement", "लड़के ने रोटी {खाया/खाई}।"),
    ("verb_agreement", "माँ ने बेटी को {बुलाई/बुलाया}।"),
    ("verb_agreement", "मैं रोज़ दौड़ता {है/हूँ}।"),
    ("verb_agreement", "उसकी शादी {हुआ/हुई}।"),
    ("verb_agreement", "ladakI {sowA/sowI} hE."),
    ("auxiliary_agreement", "लड़की सो रही {था/थी}।"),
    ("adjective_agreement", "मैंने {नया/नई} गाड़ी खरीदी।"),
    ("adjective_agreement", "{बड़ा/बड़े} कमरे में बच्चा सोया।"),
    ("modifier_agreement", "{मेरा/मेरी} बहन स्कूल जाती है।"),
    ("modifier_agreement", "दूध बेचने {वाला/वाली} औरत आई।"),
    ("oblique_agreement", "{मेरा/मेरे} भाई ने पत्र लिखा।"),
    ("predicate_agreement", "चाय {मीठा/मीठी} है।"),
    ("noun_case", "{लड़का/लड़के} ने पानी पिया।"),
    ("fixed_form", "राम {की/के} लिए फल लाओ।"),
    ("unlicensed|karaka_vibhakti", "{लड़का/लड़के ने} रोटी खाई।"),
    ("unlicensed|karaka_vibhakti", "राम {ने/} फल खाता है।"),
    ("unlicensed|karaka_vibhakti", "{तुम/तुम्हें} दवा लेनी चाहिए।"),
    ("unlicensed|karaka_vibhakti", "{मैं/मुझे} पैदल जाना पड़ा।"),
    ("karaka_vibhakti", "{मैं/मुझे} भूख लगी है।"),
    ("karaka_vibhakti", "रवि ने सीता {को/से} शादी की।"),
]
NO_FAULTS = [
    "पिताजी दफ़्तर गए।",  # the plural of respect
    "वह बताते हैं कि राम आया।",
    "राम और सीता आए।",  # conjuncts, together or by the nearest
    "लड़का और लड़की आई।",
    "बेटी दरवाज़ा खोलो।",  # someone who is spoken to
    "डॉक्टर आई।",  # either gender
    "ज़ुबैर आई।",  # an unknown word
    "घर जा रही है।",  # an unsaid karta
    "मुझे किताब पढ़ना है।",
    "मुझे किताब पढ़नी है।",
]
CHOICE = re.compile(r"\{(.*)/(.*)\}")
both_grammars = pytest.mark.parametrize("grammar", ["hindi-core", "hindi"])


@both_grammars
def test_a_fault_is_named_and_its_first_repair_mends_it(grammar):
    own = parser(grammar)
    faulty, sound = ([CHOICE.sub(side, text) for _, text in FAULTS] for side in (r"\1", r"\2"))
    for (rule, text), result in zip(FAULTS, own.parse_all(faulty), strict=True):
        assert result.status == "relaxed", text
        (fault,) = result.best.violations
        word, form = fault.repairs[0]
        assert fault.rule in rule.split("|") and len(fault.words) <= 3, text
        assert (result.words[word - 1], form) == CHOICE.search(text).groups()
    assert [result.sentence.text for result in own.parse_all(sound) if result.status != "ok"] == []


@both_grammars
def test_what_is_no_fault(grammar):
    assert [result.sentence.text for result in parser(grammar).parse_all(NO_FAULTS) if result.status != "ok"] == []


def test_agreement_picks_the_karta():
    assert readings("बिल्ली चूहा देखता है") == {"1:k2:3 2:k1:3 3:main:0"}
    assert readings("बिल्ली चूहा देखती है") == {"1:k1:3 2:k2:3 3:main:0"}


def test_an_obliged_karta_wants_ko_though_it_is_not_known_to_be_animate():
    (fault,) = parser("hindi").parse("विहिप इस भाषा का प्रयोग करना चाहिए।", pin=["1:k1:6"]).best.violations
    assert (fault.rule, fault.repairs[0]) == ("karaka_vibhakti", (1, "विहिप को"))


def test_no_induced_row_excuses_a_missing_ne():
    assert parser("hindi").parse("लड़का रोटी खाया।", strict=True, pin=["1:k1:3", "2:k2:3"]).status == "no_parse"


def test_a_fault_says_what_disagrees_with_what_in_every_view():
    result = parser().parse("लड़की सोता है।")
    message = "सोता is masculine, but it must agree with its karta लड़की, which is feminine"
    assert result.best.violations == (("verb_agreement", (2, 1), message),)
    for text in (result.render("tree"), result.render("html"), result.explain()):
        assert f"{message} (repair: सोता → सोती)" in text


def test_validate_applies_the_statements(tmp_path):
    core, path = parser(), tmp_path / "trees.conll"
    results = core.parse_all(["लड़की सोती है।", "लड़की सोता है।"])
    path.write_text("".join(View("conll").render(item._inner, at) for at, item in enumerate(results, 1)), "utf-8")
    assert [[item.rule for item in verdict.violations] for verdict in core.validate(path)] == [[], ["verb_agreement"]]


def test_generate_inflects_modifiers_and_keeps_them_with_their_noun():
    said = parser().generate("जा", ["k1=मेरा छोटा बहन", "k2p=घर:0"], "wA_hE")
    assert [clause.text for clause in said] == ["मेरी छोटी बहन घर जाती है"]


@settings(max_examples=5)
@given(
    st.sampled_from(["छोटा लड़का", "छोटा लड़का:pl", "अच्छा लड़की", "लड़की:pl", "मैं", "तुम"]),
    st.sampled_from(["रोटी", "मीठा केला:pl"]),
    st.sampled_from(["wA_hE", "yA", "gA", "0_cuka_yA_WA", "nA_padZA", "yA_gayA"]),
)
def test_what_is_generated_parses_as_ok(karta, karma, tam):
    for clause in parser().generate("खा", [f"k1={karta}", f"k2={karma}"], tam):
        assert parser().parse(clause.text).status == "ok", clause.text


GEESE = """
forms n lemma=goose type=animate
    goose number=sg
    geese number=pl
"""


def test_the_rules_know_no_language(tmp_path):
    own = Parser(write_grammar(tmp_path, GEESE, "english-demo"))
    assert arcs(own.parse("The geese laugh.", strict=True).best) == "2:k1:3 3:main:0"
    (fault,) = own.parse("The geese laughs.").best.violations
    assert (fault.rule, fault.repairs) == ("verb_agreement", ((3, "laugh"), (2, "goose")))


# An invented tongue with 72 cells, whose verbs and adjectives agree in honour.
COURTLY = """
format 1
feature gender
    m masculine
    f feminine
feature number
    sg singular
    pl plural
feature person
    1 first
    2 second
    3 third
feature case
    d direct
    o oblique
feature honour
    low familiar
    mid polite
    high honorific
category n open
category adj open
category v open
kind n
kind v finite
labels
    k1 karta
    main root
group noun n
    adj? @n
group verb v
    @v
frame root
    main mandatory * v side=right
frame acts
    k1 mandatory 0 n
paradigm verb v
    a suffix=pres honour=low
    e suffix=pres honour=mid
    ith suffix=pres honour=high
paradigm adjective adj
    o honour=low|mid
    issimo honour=high
words n gender=f number=sg person=3 honour=high
    queen
words n gender=m number=sg person=3 honour=low
    page
words adj
    grand
words v frame=acts
    sing
agree verb_agreement v number|honour words=v
    k1 0 n
concord adjective_agreement n gender|honour words=adj
price verb_agreement 100
price adjective_agreement 100
"""


@pytest.fixture
def courtly(tmp_path):
    (tmp_path / "grammar.lex").write_text(COURTLY, "utf-8")
    return tmp_path


def test_a_grammar_agrees_in_a_feature_of_its_own(courtly):
    def faults(text):
        return [(item.message, item.repairs) for item in own.parse(text).best.violations]

    own = Parser(courtly)
    assert faults("grandissimo queen singith") == faults("grando page singa") == []
    assert faults("queen singe") == [
        ("singe is polite, but it must agree with its karta queen, which is honorific", ((2, "singith"),))
    ]
    assert faults("grando queen singith") == [
        ("grando is familiar or polite, but it must agree with queen, which is honorific", ((1, "grandissimo"),))
    ]
    assert [group.tags[0].features for group in own.parse("page singa").best.groups] == [
        "gender=m number=sg person=3 honour=low",
        "suffix=pres honour=low",
    ]


def test_own_rules_read_a_feature_of_the_grammar(courtly):
    rule = 'violation(rude, Word, ()) :- own_filler(Word, Filler), feature(Filler, honour, "low").'
    (courtly / "own.lp").write_text(rule, "utf-8")
    assert [Parser(courtly).parse(text).status for text in ("queen singith", "page singa")] == ["ok", "relaxed"]


def test_own_rules_still_read_features_as_bits(tmp_path):
    folder = write_grammar(tmp_path, "")
    rule = 'violation(feminine, Word, ()) :- profile(Word, Profile), has_features(Profile, "d", 256).'
    (folder / "own.lp").write_text(rule, "utf-8")
    assert [Parser(folder).parse(text).status for text in ("लड़का सोया", "लड़की सोई")] == ["ok", "relaxed"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("feature number\n", "needs an indented row"),
        ("agree own v gender words=v\n", "undefined feature `gender`"),
        ("feature number\n    sg\nallow own number=du\n", "du"),
        ("feature number\n    sg\nconcord Own n number words=n\n", "cannot name a rule"),
        ("feature number\n    sg\nagree own n number words=n\n    head * n\n", "`via=` must list"),
        ("govern own\n    k1 0 n with=animate\n", "`beside=`"),
        ("feature person\n" + "".join(f"    p{at}\n" for at in range(5001)), "the limit is 10000"),
        ("feature type\n    a\n", "cannot name a feature"),
        ("feature Voice\n    a\n", "cannot name a feature"),
        ("words n voice=active\n    goose\n", "unexpected `voice=active`"),
    ],
)
def test_a_bad_statement_is_refused_at_its_line(tmp_path, text, cause):
    with pytest.raises(GrammarError, match=rf"own\.lex:\d+: .*{re.escape(cause)}"):
        Parser(write_grammar(tmp_path, text, "english-demo"))


def test_generate_refuses_what_a_statement_forbids():
    with pytest.raises(InputError, match="को"):
        parser().generate("कर", ["k1=राम", "k2=सीता:को", "pof=शादी"], "yA")


@pytest.mark.parametrize(
    ("grammar", "text", "wanted"),
    [
        ("hindi-core", "बड़े कमरा खुला", "बड़े is plural or oblique, but it must agree with कमरा, which is singular direct"),
        (
            ROOT / "tests/grammars/marathi",
            "मोठ्या कुत्रा झोपला",
            "मोठ्या is feminine or oblique, but it must agree with कुत्रा, which is masculine singular direct",
        ),
    ],
)
def test_a_form_of_many_cells_is_described_by_a_few_values(grammar, text, wanted):
    assert [item.message for item in parser(grammar).parse(text).best.violations] == [wanted]
