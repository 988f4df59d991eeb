"""The public calls give what their commands print."""

import inspect
import json
import re
import subprocess
import sys

import pytest
from commands import run_here
from helpers import CORE, ROOT, arcs, parser, records, write_grammar

import paninian_asp
from paninian_asp import Arc, InputError, Parser, Result
from paninian_asp.io.views.render import OUTPUT_FORMATS

AMBIGUOUS, FAULTY = "राम मोहन पीटता है", "लड़की फल खाता है।"


def printed(command, *arguments):
    return run_here(command, *CORE, *arguments).stdout


@pytest.fixture(scope="module")
def trees(tmp_path_factory):
    path = tmp_path_factory.mktemp("api") / "trees.conll"
    path.write_text("".join(parser().parse(text).render("conll") for text in (AMBIGUOUS, FAULTY)), "utf-8")
    return path


def test_every_public_name_loads_and_every_call_is_documented():
    assert all(getattr(paninian_asp, name).__name__ == name for name in paninian_asp.__all__)
    calls = {name: getattr(owner, name) for owner in (Parser, Result) for name in dir(owner) if name[0] != "_"}
    manual = (ROOT / "docs" / "api.md").read_text("utf-8")
    assert [name for name, call in calls.items() if callable(call) and not inspect.getdoc(call)] == []
    assert [name for name in [*calls, *paninian_asp.__all__] if not re.search(rf"[`.]{name}\b", manual)] == []


def test_the_manual_s_programs_print_what_it_says(capsys):
    manual, names = (ROOT / "docs" / "api.md").read_text("utf-8").split("## spaCy")[0], {}
    examples = re.findall(r"^```python\n(.*?)^```\n\n```text\n(.*?)^```", manual, re.DOTALL | re.MULTILINE)
    assert len(examples) == manual.count("```python") > 0
    for program, shown in examples:
        exec(program, names)
        assert re.fullmatch(".*".join(map(re.escape, shown.split("..."))), out := capsys.readouterr().out, re.S), out


def test_parsing_loads_no_command_and_no_view():
    program = "import sys, paninian_asp; paninian_asp.Parser('english-demo').parse('x').best; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    unwanted = ("io.views", "commands", "serve", "cli")
    assert "paninian_asp.parsing.solve" in loaded and not {f"paninian_asp.{name}" for name in unwanted} & {*loaded}


@pytest.mark.parametrize("format", OUTPUT_FORMATS)
def test_render(format):
    assert parser().parse(AMBIGUOUS).render(format, top=2) == printed("parse", "--to", format, "--top", 2, AMBIGUOUS)


def test_render_gives_whole_documents_of_the_plausible_readings():
    text = "मैंने दौड़ते हुए शेर को देखा"
    result = parser().parse(text)
    assert result.render("json", plausible=True) == printed("parse", "--to", "json", "--plausible", text)
    graph, page = (result.render(format, plausible=True).strip() for format in ("dot", "html"))
    assert graph.startswith("digraph") and graph.count("{") == graph.count("}") and "vmod" in graph
    assert page.startswith("<!doctype html>") and page.endswith("</html>") and "vmod" in page


def test_explain_and_ambiguity():
    result = parser().parse(AMBIGUOUS)
    assert result.explain() == printed("explain", AMBIGUOUS)
    asked = printed("explain", "--why", "1:k1:3", "--why-not", "1:k3:3", AMBIGUOUS)
    assert result.explain(Arc(1, 3, "k1"), "1:k3:3") == asked
    assert str(paninian_asp.Packed(result, 100, True)) == str(result.ambiguity(plausible=True))
    assert str(result.ambiguity(plausible=True)) == printed("ambiguity", AMBIGUOUS)


def test_doubts():
    found = [doubt.to_dict() for doubt in parser().doubts(AMBIGUOUS, 2)]
    assert [doubt["arc"] for doubt in found] == [
        doubt["arc"] for doubt in records(printed("doubts", "--to", "json", "--top", 2, AMBIGUOUS))
    ]
    assert len(found) == 2


def test_proofread():
    text = f"राम सोया।\n{FAULTY}"
    faults = [fault.to_dict() for fault in parser().proofread(text)]
    assert faults == records(printed("proofread", "--to", "json", text))
    assert [(fault["line"], fault["repairs"][0]["sentence"]) for fault in faults] == [(2, "लड़की फल खाती है।")]


def test_validate_evaluate_and_convert(trees):
    verdicts = list(parser().validate(trees))
    assert [item.to_dict() for item in verdicts] == records(printed("validate", "--to", "json", trees))
    assert [len(item.violations) for item in parser().validate(parser().read(trees))] == [0, 1]
    assert parser().evaluate(trees, track="text") == json.loads(
        printed("evaluate", "--track", "text", "--to", "json", trees)
    )
    converted = "".join(parser().convert(parser().read(trees), "ssf", script="wx"))
    assert "rAma" in converted and converted == printed("convert", "--to", "ssf", "--script", "wx", trees)


def test_generate_takes_a_mapping_or_the_command_s_words():
    for karakas in ({"k1": "लड़की", "k2": "फल"}, ["k1=लड़की", "k2=फल"]):
        assert [clause.text for clause in parser().generate("खा", karakas, "wA_hE")] == [
            "लड़की फल खाती है",
            "लड़की फल को खाती है",
        ]


def test_check(tmp_path):
    folder = write_grammar(tmp_path / "mine", "types\n  spare\n", "english-demo")
    found = [item.to_dict() for item in Parser(folder).check()]
    assert found == records(run_here("check", "--grammar", folder, "--to", "json").stdout)
    assert [item["kind"] for item in found] == ["unused"]


def test_choose_saves_what_it_replays(tmp_path):
    replies, output = iter(["1:k2:3", "a"]), tmp_path / "trees.conllu"
    assert parser().choose(AMBIGUOUS, output, ask=lambda prompt: next(replies)) == (1, 1)
    again = tmp_path / "again.conllu"
    assert parser().choose(AMBIGUOUS, again, choices=f"{output}.choices.json", replay=True) == (1, 1)
    assert again.read_text("utf-8") == parser().parse(AMBIGUOUS, pin="1:k2:3").render("conllu")


def test_parse_to_file(tmp_path):
    text, output = f"{AMBIGUOUS}\n{FAULTY}", tmp_path / "out.conllu"
    assert parser().parse_to_file(text, output, jobs=2) == {"ok": 1, "relaxed": 1}
    assert output.read_text("utf-8") == printed("parse", "--to", "conllu", text)


def test_run_is_the_command(tmp_path):
    said, done = [], run_here("proofread", *CORE, "--to", "json", FAULTY)
    assert parser().run("proofread", FAULTY, tmp_path / "faults.json", report=said.append) == done.returncode == 1
    assert ((tmp_path / "faults.json").read_text("utf-8"), said) == (done.stdout, done.stderr.splitlines())


def test_serve_says_where_it_listens(tmp_path):
    def stop(greeting):
        raise KeyboardInterrupt(greeting)

    with pytest.raises(KeyboardInterrupt, match=r"is at http://127.0.0.1:\d+/"):
        parser().serve(port=0, uploads=tmp_path, browser=False, report=stop)


def test_learn_gives_the_new_grammar_s_parser(trees, tmp_path):
    learned = Parser.learn(trees, tmp_path / "learned", extends="hindi-core", epochs=0)
    assert (tmp_path / "learned" / "grammar.lex").exists()
    assert arcs(learned.parse("राम ने फल खाया").best) == "1:k1:4 3:k2:4 4:main:0"


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: parser().parse(AMBIGUOUS).render("pdf"), "unknown format `pdf`; use one of tree, json"),
        (lambda: parser().parse(AMBIGUOUS).render(top=0), "top must be at least 1"),
        (lambda: parser().parse(AMBIGUOUS).explain("1:k99:3"), "has no label `k99`"),
        (lambda: parser().convert(AMBIGUOUS, script="runic"), "unknown script"),
        (lambda: parser().run("parse", AMBIGUOUS, tops=2), "unknown option `tops`; use one of .*top"),
        (lambda: parser().evaluate([], track="words"), "unknown track"),
        (lambda: parser().check(text=AMBIGUOUS), "add one of them"),
        (lambda: parser().choose(AMBIGUOUS, __file__), "there is no .* to resume"),
    ],
)
def test_a_wrong_call_says_why(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
