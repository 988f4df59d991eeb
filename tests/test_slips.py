"""`proofread` under `hindi`, where the grammar and the model of slips must agree."""

import subprocess
import sys

import pytest
from commands import run_here
from helpers import ROOT, parser, records

from paninian_asp import GrammarError, Parser


def mended(text, **options):
    faults = parser("hindi").proofread(text, **options)
    return [(fault.rule, *(item.sentence for item in fault.repairs[:1])) for fault in faults]


@pytest.mark.parametrize(
    ("text", "rule", "sound"),
    [
        ("उसने कहा की वह कल आएगा।", "sound_alike", "उसने कहा कि वह कल आएगा।"),
        ("मोहन कि माँ बीमार है।", "sound_alike", "मोहन की माँ बीमार है।"),
        ("चाय ओर बिस्कुट मेज़ पर रखे हैं।", "sound_alike", "चाय और बिस्कुट मेज़ पर रखे हैं।"),
        ("पानी घड़े मैं रखा है।", "sound_alike", "पानी घड़े में रखा है।"),
        ("वह कमरे में में सो रहा है।", "doubled_word", "वह कमरे में सो रहा है।"),
        ("यह समस्या बहुत गंभिर है।", "spelling", "यह समस्या बहुत गंभीर है।"),
        ("हमें अपने देष पर गर्व है।", "spelling", "हमें अपने देश पर गर्व है।"),
        ("वह सुबह उठकर अख़बार पढता है।", "spelling", "वह सुबह उठकर अख़बार पढ़ता है।"),
        ("लड़की फल खाता है।", "verb_agreement", "लड़की फल खाती है।"),
        ("मेरी बहन रोज़ स्कूल जाता है।", "verb_agreement", "मेरी बहन रोज़ स्कूल जाती है।"),
    ],
)
def test_a_slip_is_one_fault_and_its_mending_is_none(text, rule, sound):
    assert (mended(text), mended(sound)) == ([(rule, sound)], [])


def test_names_loans_repetition_and_either_standard_spelling_are_left_alone():
    text = """श्रीनिवासन और फ़र्नांडीज़ कोझिकोड से लौटे।
        उसने नया स्मार्टफ़ोन ऑनलाइन मँगाया।
        वह धीरे धीरे घर गयी।
        हिन्दी की किताब ज़रूर लाना।
        हिंदी की किताब जरूर लाना।
        वे तरह तरह के ढीले-ढाले कपड़े लाए।
        मैं चाय का आदी हूँ, अत: चाय लाओ।
        आदरणीय महोदय,"""
    assert mended(text) == []


DOUBTFUL = "पिंकी बचपन से ही छिपकली को डरती है।"


def test_what_only_the_grammar_sees_is_a_doubt_that_is_shown_on_request_and_never_mended():
    assert parser("hindi").parse(DOUBTFUL).status == "relaxed"
    quiet, asked = (run_here("proofread", DOUBTFUL, "--to", "json", *flags) for flags in ([], ["--doubts"]))
    assert (quiet.returncode, quiet.stdout, asked.returncode) == (0, "", 0)
    assert [(own["doubt"], own["fix"]) for own in records(asked.stdout)] == [(True, [])]
    assert asked.stderr == "No fault in 1 sentence, and 1 doubt.\n"


def test_only_proofreading_loads_the_encoder():
    program = """import sys, paninian_asp
result = paninian_asp.Parser().parse("राम सोया।")
print(result.status, "tokenizers" in sys.modules, result.faults, "tokenizers" in sys.modules, "torch" in sys.modules)"""
    assert (
        subprocess.check_output([sys.executable, "-c", program], text=True).split() == "ok False [] True False".split()
    )


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"PK", "damaged"), ((ROOT / "tests/released/grammar/model.npz").read_bytes(), "nothing of slips")],
    ids=["damaged", "old"],
)
def test_a_file_that_is_no_model_of_slips_is_refused_by_name(tmp_path, content, cause):
    (tmp_path / "grammar.lex").write_text("format 1\nextends english-demo\nproofreader own.npz\n", "utf-8")
    (tmp_path / "own.npz").write_bytes(content)
    with pytest.raises(GrammarError, match=f"own.npz: .*{cause}"):
        list(Parser(tmp_path).proofread("boy opened lock"))


@pytest.mark.parametrize(("writers", "least"), [("pupils", 85), ("adults", 80)])
def test_the_slips_that_were_set_aside_are_mended(writers, least):
    command = [sys.executable, ROOT / "scripts/slip_figures.py", ROOT / f"tests/data/slips-{writers}-held-out.tsv"]
    assert float(subprocess.check_output(command, encoding="utf-8").split()[-1]) >= least
