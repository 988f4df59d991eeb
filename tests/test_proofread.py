"""`proofread`: places in the text as typed, repairs in its script, and the exit status."""

import random
import re

import pytest
from commands import run_here
from helpers import CORE, parser, records, run

from paninian_asp import GrammarError, Parser
from paninian_asp.text.respelling import is_well_formed, plainly, respelt

ESSAY = "मेरा नाम सीता है।  मेरी बहन स्कूल जाता है।\n\n  कल मैंने नया गाड़ी खरीदी।\n"


def test_each_fault_is_at_its_place_in_the_file(tmp_path):
    path = tmp_path / "essay.txt"
    path.write_text(ESSAY, "utf-8")
    done = run_here("proofread", *CORE, "--input", path, "--to", "json")
    faults, lines = records(done.stdout), ESSAY.splitlines()
    assert (done.returncode, done.stderr) == (1, "Faults in 2 of 3 sentences.\n")
    assert [(item["file"], lines[item["line"] - 1][item["column"] - 1 :].split()[0]) for item in faults] == [
        (str(path), "जाता"),
        (str(path), "नया"),
    ]
    assert [item["repairs"][0]["sentence"] for item in faults] == ["मेरी बहन स्कूल जाती है।", "कल मैंने नई गाड़ी खरीदी।"]


def test_workers_change_nothing():
    call = "proofread", *CORE, "--input", "-"
    assert run(*call, "--jobs", 2, stdin=ESSAY).stdout == run_here(*call, stdin=ESSAY).stdout != ""


def test_sound_text_passes_and_unreadable_text_does_not(tmp_path):
    assert run_here("proofread", *CORE, "लड़की सोती है।").returncode == 0
    assert run_here("proofread", *CORE, "--input", tmp_path / "missing").returncode == 2
    done = run_here("proofread", *CORE, "this is the end of it")
    assert (done.returncode, done.stdout) == (2, "") and "not checked" in done.stderr


def test_a_repair_is_spelt_as_the_text_is():
    mended = [
        [item.sentence for item in fault.repairs] for fault in parser().proofread("ladki sota hai\nladakI sowA hE")
    ]
    assert mended == [["ladki soti hai"], ["ladakI sowI hE"]]


def test_a_repair_may_drop_a_word_or_add_one():
    faults = parser().proofread("राम ने फल खाता है। लड़का रोटी खाई।")
    assert [fault.repairs[0].sentence for fault in faults] == ["राम फल खाता है।", "लड़के ने रोटी खाई।"]


def test_a_sentence_that_the_grammar_cannot_follow_is_one_fault():
    text = "ने को से राम सोया"
    assert len(parser().parse(text).best.violations) > 1
    assert [fault.rule for fault in parser().proofread(text)] == ["unparsed"]


def test_control_characters_do_not_reach_the_terminal():
    (fault,) = parser().proofread("लड़की\x1b सोता है।")
    assert "\x1b" not in str(fault)


def mended(text, grammar="hindi-core", **options):
    faults = parser(grammar).proofread(text, **options)
    return [(fault.rule, *(item.sentence for item in fault.repairs[:1])) for fault in faults]


def test_a_repair_changes_several_words_together_and_a_sure_one_is_given_word_by_word():
    (fault,) = parser().proofread("मेरे दोस्त आया है।")
    assert [(item.typed, item.form) for item in fault.repairs] == [("आया है", "आए हैं"), ("मेरे", "मेरा")]
    assert (fault.repairs[0].sentence, fault.fix) == ("मेरे दोस्त आए हैं।", ())
    (fault,) = parser().proofread("लड़की  सो रहा  था।")
    assert [(item.line, item.column, item.typed, item.form) for item in fault.fix] == [
        (1, 11, "रहा", "रही"),
        (1, 16, "था", "थी"),
    ]
    (fault,) = parser().proofread("हम सोता है।")
    assert [item.form for item in fault.repairs] == ["सोते हैं", "सोती हैं"]


@pytest.mark.parametrize(("text", "forms"), [("तुम कल लौटेगी।", ["लौटोगी", "लौटोगे"]), ("मोहन घर गई।", ["गया", "गए"])])
@pytest.mark.parametrize("grammar", ["hindi-core", "hindi"])
def test_a_repair_keeps_what_was_right_and_is_a_usual_form(text, forms, grammar):
    (violation,) = parser(grammar).parse(text).best.violations
    assert [item.form for item in violation.repairs if item.word == 3] == forms


@pytest.mark.parametrize(
    "text", ["प्रिय मित्र,", "विषय: पानी के लिए पत्र।", "तुम्हारा भाई", "2. रोटी और दूध के साथ।", "घर का खाना"]
)
def test_a_heading_or_the_like_needs_no_verb(text):
    assert mended(text) == []


def test_but_its_words_must_agree_and_a_sentence_needs_one():
    assert mended("लड़का का घर") == [("noun_case", "लड़के का घर")]
    assert mended("लड़का रोटी खाई") == [("unlicensed", "लड़के ने रोटी खाई")]
    assert mended("राम ने फल को।") != []


@pytest.mark.parametrize(
    ("text", "rule", "sound"),
    [
        ("राम ओर सीता घर गए।", "sound_alike", "राम और सीता घर गए।"),
        ("मोहन कि बहन सोई।", "sound_alike", "मोहन की बहन सोई।"),
        ("बच्चा कमरे में में सोया।", "doubled_word", "बच्चा कमरे में सोया।"),
        ("वह घर नही गया।", "spelling", "वह घर नहीं गया।"),
        ("राम सोया जबकी मोहन पढ़ता रहा।", "spelling", "राम सोया जबकि मोहन पढ़ता रहा।"),
        ("कवियत्री सोई।", "spelling", "कवयित्री सोई।"),
    ],
)
def test_a_wrong_word_is_one_fault_even_with_no_model(text, rule, sound):
    assert (mended(text), mended(sound)) == ([(rule, sound)], [])


def test_a_word_may_be_said_twice():
    assert mended("वह धीरे धीरे चला। वह घर घर गया।") == []


@pytest.mark.parametrize("text", ["लड़का रोटी खाई।", "रवि ने सीता को शादी की।", "ने को से राम सोया", "राम ने मोहन ने सोया।"])
def test_no_message_has_a_label_code_or_speaks_of_frames(text):
    messages = [fault.message for fault in parser().proofread(text)]
    assert messages and not any(re.search(r"\bk\d|frame|word group|demand", message) for message in messages)


def test_words_and_rules_may_be_ignored(tmp_path):
    text = "वह घर नही गया। लड़की सोता है।"
    assert [mended(text, ignore=own) for own in (["नही"], "verb_agreement", ["spelling", "सोता"])] == [
        mended(text)[1:],
        mended(text)[:1],
        [],
    ]
    (tmp_path / "list").write_text("\ufeffनही  # as I spell it\r\n\r\nnoun_case, verb_agreement\r\n", "utf-8")
    assert run_here("proofread", *CORE, text, "--ignore-file", tmp_path / "list").returncode == 0
    for flag, value, cause in (
        ("--ignore", "speling", "did you mean `spelling`?"),
        ("--ignore-file", tmp_path / "none", "none: cannot be read"),
    ):
        done = run_here("proofread", *CORE, text, flag, value)
        assert (done.returncode, cause in done.stderr) == (2, True)


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("homophones\n    कि", "different words"),
        ("homophones\n    गयी|गई", "different words"),
        ("misspellings\n    ि ि", "must differ"),
        ("misspellings\n    *ा ा", "one `*` each"),
        ("misspellings\n    ि ी:much", "much"),
        ("misspelt\n    गयी:गई", "WRITTEN:MEANT"),
        ("\nunrepeated verbs", "undefined category"),
        ("\nproofreader none.npz", "does not exist"),
    ],
)
def test_a_wrong_statement_of_slips_is_named_with_its_line(tmp_path, statement, cause):
    (tmp_path / "grammar.lex").write_text(f"format 1\nextends hindi-papers\n{statement}\n", "utf-8")
    with pytest.raises(GrammarError, match=f"grammar.lex:4: .*{re.escape(cause)}"):
        Parser(tmp_path)


def test_each_slip_of_the_pen_is_undone_by_its_rule():
    grammar, rng = parser()._inner.grammar, random.Random(1)
    rules, lemmas = grammar.slips.misspellings, [plainly(entry.lemma) for entry in grammar.entries]
    slips = [
        (word, *slip) for word in rng.sample(list(filter(is_well_formed, lemmas)), 300) for slip in respelt(word, rules)
    ]
    assert len(slips) > 1000 and all(is_well_formed(written) for _, written, _ in slips)
    assert [slip for slip in slips if slip[0] not in dict(respelt(slip[1], [slip[2].undone()]))] == []
