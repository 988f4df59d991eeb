"""The words and constructions of everyday Hindi."""

import subprocess
import sys

import pytest
from helpers import ROOT, arcs, parser, readings, write_grammar

from paninian_asp import GrammarError, Parser

NUMBERS = """
एक दो तीन चार पाँच छह सात आठ नौ दस ग्यारह बारह तेरह चौदह पंद्रह सोलह सत्रह अठारह उन्नीस बीस
इक्कीस बाईस तेईस चौबीस पच्चीस छब्बीस सत्ताईस अट्ठाईस उनतीस तीस
इकतीस बत्तीस तैंतीस चौंतीस पैंतीस छत्तीस सैंतीस अड़तीस उनतालीस चालीस
इकतालीस बयालीस तैंतालीस चौवालीस पैंतालीस छियालीस सैंतालीस अड़तालीस उनचास पचास
इक्यावन बावन तिरपन चौवन पचपन छप्पन सत्तावन अट्ठावन उनसठ साठ
इकसठ बासठ तिरसठ चौंसठ पैंसठ छियासठ सड़सठ अड़सठ उनहत्तर सत्तर
इकहत्तर बहत्तर तिहत्तर चौहत्तर पचहत्तर छिहत्तर सतहत्तर अठहत्तर उन्यासी अस्सी
इक्यासी बयासी तिरासी चौरासी पचासी छियासी सत्तासी अट्ठासी नवासी नब्बे
इक्यानवे बानवे तिरानवे चौरानवे पचानवे छियानवे सत्तानवे अट्ठानवे निन्यानवे सौ
"""


def tag(text, word, grammar="hindi-core"):
    (group,) = (group for group in parser(grammar).parse(text).best.groups if word in group.words)
    return group.tags[group.words.index(word)]


@pytest.mark.parametrize("grammar", ["hindi-core", "hindi"])
@pytest.mark.parametrize(
    ("text", "word", "lemma"),
    [
        ("बहुओं ने खाना बनाया।", 1, "बहू"),
        ("मधुमक्खियों ने शहद बनाया।", 1, "मधुमक्खी"),
        ("लड़के ने कुत्ते को छेड़ा।", 5, "छेड़"),
        ("दर्ज़ी ने कुरता उधेड़ा।", 4, "उधेड़"),
        ("वह उन्नीसवें दिन आया।", 2, "उन्नीसवाँ"),
        ("राजा ने लाखवें यात्री को बुलाया।", 3, "लाखवाँ"),
    ],
)
def test_a_word_has_the_lemma_of_its_paradigm(grammar, text, word, lemma):
    assert tag(text, word, grammar).lemma == lemma


def test_every_number_to_a_hundred_is_a_number_with_an_ordinal():
    numbers, core = NUMBERS.split(), parser()
    assert len(set(numbers)) == 100

    def uses(form):
        return {
            (use.category, use.lemma)
            for use in core._inner.morphology.analyse(core._inner.grammar.key(form))
            if not use.guessed
        }

    assert [number for number in numbers if ("num", number) not in uses(number)] == []
    for number in numbers[6:]:
        assert all(("adj", number + "वाँ") in uses(number + ending) for ending in ("वाँ", "वें", "वीं")), number


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("गाँव वालों ने चोर को पकड़ा।", {"1:k1:6 4:k2:6 6:main:0"}),
        ("सब्ज़ी वाला सो गया।", {"1:k1:3 3:main:0"}),
        ("रोने वाले को बुलाओ।", {"1:k2:4 4:main:0"}),
        ("ठीक हूँ।", {"1:k1s:2 2:main:0"}),
        ("कोई बात नहीं", {"2:k1:3 3:main:0", "1:k1:3 2:k1s:3 3:main:0", "1:k1s:3 2:k1:3 3:main:0"}),
        ("गाँव ने चोर को पकड़ा।", set()),
    ],
)
def test_readings_of_speech(text, wanted):
    assert readings(text) == wanted


def test_a_conjunction_does_not_hang_from_its_own_clause():
    assert arcs(parser().parse("अगर तुम हँसो, मैं रोऊँ।").best) == "1:vmod:6 2:k1:3 3:ccof:1 5:k1:6 6:main:0"


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("जिसने चोरी की उसे सज़ा मिली।", "1:k1:3 2:pof:3 3:nmod__relc:4 4:k4a:6 5:k1:6 6:main:0"),
        ("वह अपने आप चला गया।", "1:k1:4 3:adv:4 4:main:0"),
        ("उसे हिंदी बोलनी आती है।", "1:k4a:4 2:k2:3 3:k1:4 4:main:0"),
        ("न राम आया न मोहन गया।", "1:vmod:3 2:k1:3 3:ccof:4 4:main:0 5:k1:6 6:ccof:4"),
        ("वह बिना खाए चला गया।", "1:k1:4 3:vmod:4 4:main:0"),
        ("चाय लोगे या कॉफ़ी?", "1:k2:2 2:ccof:3 3:main:0 4:k2:6 6:ccof:3"),
        ("पता नहीं वह कब आएगा।", "1:main:0 3:k1:5 4:k7t:5 5:k2:1"),
        ("राम, इधर आओ।", "1:rad:4 3:k2p:4 4:main:0"),
        (
            "राम ने सेब खाया, सीता ने केला और मोहन ने आम।",
            "1:k1:4 3:k2:4 4:ccof:9 6:k1:14 8:k2:14 9:main:0 10:k1:15 12:k2:15 14:ccof:9 15:ccof:9",
        ),
    ],
)
def test_the_model_reads_speech_as_the_written_rules_do(text, wanted):
    assert arcs(parser("hindi").parse(text).best) == wanted


def test_a_label_may_be_no_rival_in_animacy(tmp_path):
    text = "मेरा नाम राम है।"
    assert arcs(parser().parse(text).best) == "1:r6:2 2:k1:4 3:k1s:4 4:main:0"
    plain = Parser(write_grammar(tmp_path / "plain", "prefer animacy 40 label=k1 order=human|animate\n"))
    assert arcs(plain.parse(text).best) == "1:r6:2 2:k1s:4 3:k1:4 4:main:0"
    with pytest.raises(GrammarError, match="only `prefer animacy` takes `unless=`"):
        Parser(write_grammar(tmp_path / "bad", "prefer side 5 unless=rad\n"))


def test_a_row_of_a_words_own_frame_keeps_to_its_condition(tmp_path):
    rows = "frame doze\n    k1 mandatory 0 n\n    k3 optional से n if=perfective\nwords v frame=doze\n    झपक\n"
    own = Parser(write_grammar(tmp_path / "own", rows))
    assert readings("राम चाकू से झपका", own) == {"1:k1:4 2:k3:4 4:main:0"}
    assert readings("राम चाकू से झपकेगा", own) == set()


def test_merged_frames_keep_the_common_rows_that_one_of_them_has(tmp_path):
    rows = "merge frames\nframe perch\n    k1 mandatory 0 n\n    k7p mandatory पर n\n"
    rows += "words v frame=perch|intransitive\n    फुदुक\n"
    own = Parser(write_grammar(tmp_path / "own", rows))
    assert readings("राम पेड़ के नीचे फुदुकेगा", own) == {"1:k1:5 2:k7p:5 5:main:0"}


def test_most_sentences_that_were_set_aside_are_read_rightly():
    command = [
        sys.executable,
        ROOT / "scripts/everyday.py",
        ROOT / "tests/everyday/aside.toml",
        "--grammar",
        "hindi-core",
    ]
    right, _, total, *_ = subprocess.check_output(command, encoding="utf-8").split()
    assert int(right) / int(total) >= 0.9


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("पानी बहा।", "1:k1:2 2:main:0"),
        ("छत से पत्थर गिरा।", "1:k5:4 3:k1:4 4:main:0"),
        ("पानी मत बहा।", "1:k2:3 3:main:0"),
        ("तू दीया जला।", "1:k1:3 2:k2:3 3:main:0"),
        ("बच्चे को जगा।", "1:k2:3 3:main:0"),
    ],
)
def test_a_stem_that_is_also_a_perfective_is_a_command_only_for_a_reason(text, wanted):
    best = parser("hindi").parse(text).best
    assert (arcs(best), best.violations) == (wanted, ())
