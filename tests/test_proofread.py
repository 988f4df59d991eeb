"""`proofread`: places in the text as typed, repairs in its script, and the exit status."""

from commands import run_here
from helpers import CORE, parser, records, run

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
