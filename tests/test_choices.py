"""Saved choices: an accepted tree comes back as it was, and no process erases another's."""

import json
import shutil
import subprocess
import sys

import conllu
import pytest
import regex
from commands import run_here
from helpers import CORE, ROOT, SHARED, needs_shared, parser

from paninian_asp import InputError, PaninianError
from paninian_asp.commands.choose import restoring
from paninian_asp.commands.choose.saved import SavedChoices
from paninian_asp.core.pins import Pin
from paninian_asp.io.views.render import OUTPUT_FORMATS
from paninian_asp.parsing.decode import judged
from paninian_asp.serve.annotator import Annotator
from paninian_asp.serve.bench import Workbench
from paninian_asp.serve.settings import Settings

VERB, GAPPED, TWO_WAYS = "खाना अच्छा है।", "गीता ने आम खाया और मोहन ने केला।", "मोहन गीता देखता है।"
VARIED = [VERB, GAPPED, "मोहन ने आम काटकर खाया।", "लड़की सोता है।", "mohan ghar gaya."]
SPOKEN = '"अंदर आओ!" पिता ने कहा।'


def choose(text, output, *replies, grammar="hindi-core", **options):
    """A reply that is a function is called first, as what another process does meanwhile. Gives what was said."""
    waiting, said = iter(replies), []

    def ask(prompt):
        while callable(reply := next(waiting, "q")):
            reply()
        return reply

    parser(grammar).choose(text, output, ask=ask, tell=said.append, **options)
    return said


def replayed(text, output, **options):
    again = output.with_name("again")
    again.unlink(missing_ok=True)
    said = choose(text, again, choices=f"{output}.choices.json", replay=True, **options)
    return again.read_text("utf-8") if again.exists() else "", said


def trees(text):
    """The words of each tree, and the arcs between its groups."""
    return [
        (
            [word["form"] for word in tree if word["form"] != "NULL"],
            [f"{word['id']}:{word['deprel']}:{word['head']}" for word in tree if word["misc"]["ChunkType"] == "head"],
        )
        for tree in conllu.parse(text)
    ]


def texts(output):
    return [tree.metadata["text"] for tree in conllu.parse(output.read_text("utf-8"))]


def saved_trees(path):
    return [(item["words"], item["tree"]) for item in json.loads(path.read_text("utf-8"))["sentences"] if item["tree"]]


def as_version_1(path):
    fields = ("text", "occurrence", "words", "pin", "forbid", "tree")
    items = [{name: item[name] for name in fields} for item in json.loads(path.read_text("utf-8"))["sentences"]]
    path.write_text(json.dumps({"version": 1, "sentences": items}), "utf-8")


@pytest.fixture
def output(tmp_path):
    return tmp_path / "trees"


@pytest.fixture
def choices(output):
    return output.with_name("trees.choices.json")


@pytest.fixture(scope="module")
def changed(tmp_path_factory):
    """hindi-core without gapping and two words, and with other names for a label, a category, a kind and tags."""
    folder = shutil.copytree(ROOT / "lexicon" / "hindi-core", tmp_path_factory.mktemp("grammar") / "changed")
    changes = {
        "k1s": "ks",
        "psp": "post",
        "vn": "nf",
        "NN": "N",
        "NP": "NG",
        "^gapping .*": "",
        "आम": "जाम",
        "घर": "डर",
    }
    for path in folder.glob("*.lex"):
        text = path.read_text("utf-8")
        for old, new in changes.items():
            text = regex.sub(rf"(?m)\b{old}\b", new, text)
        path.write_text(text, "utf-8")
    return str(folder)


@pytest.mark.parametrize("format", ["conllu", "conll", "ssf"])
def test_a_tree_comes_back_the_same_under_any_grammar(output, format, changed):
    choose(VARIED, output, *"aaaaa", format=format)
    wanted = output.read_text("utf-8")
    assert "VGNF" in wanted.split("अच्छा\t")[0] and "NULL__VGF" in wanted
    for grammar in ("hindi-core", "hindi", "telugu-core", changed):
        assert replayed(VARIED, output, format=format, grammar=grammar)[0] == wanted


def test_what_the_grammar_holds_against_a_tree_is_said(output, changed):
    def rules(grammar):
        said = replayed(VARIED, output, grammar=grammar)[1]
        return {(int(line.split()[1][:-1]), line.split()[6][:-1]) for line in said if "breaks" in line}

    choose(VARIED, output, *"aaaaa")
    assert rules("hindi-core") == {(4, "verb_agreement")}
    assert rules("telugu-core") >= {(number, "unreadable") for number in (1, 2, 3, 4)}
    assert rules(changed) >= {(1, "unknown_label"), (1, "unknown_analysis"), (2, "unknown_group")}


def test_saved_trees_are_judged_together_and_as_each_is_alone(output, changed, monkeypatch):
    def counted(program, proposed, timeout):
        sizes.append(len(proposed))
        return judged(program, proposed, timeout)

    choose(VARIED, output, *"aaaaa")
    sizes = []
    monkeypatch.setattr(restoring, "judged", counted)
    together = [replayed(VARIED, output, grammar=grammar) for grammar in ("hindi-core", changed)]
    assert sizes[0] == len(VARIED)
    monkeypatch.setattr(restoring, "BATCH", 1)
    assert [replayed(VARIED, output, grammar=grammar) for grammar in ("hindi-core", changed)] == together


def test_version_1_keeps_its_arcs_under_any_grammar_and_is_migrated_by_its_own(output, choices, changed):
    choose(VARIED, output, *"aaaaa")
    wanted = output.read_text("utf-8")
    as_version_1(choices)
    for grammar in ("hindi", "telugu-core", changed):
        assert trees(replayed(VARIED, output, grammar=grammar)[0]) == trees(wanted)
    assert replayed(VARIED, output)[0] == wanted
    assert json.loads(choices.read_text("utf-8"))["version"] == 1
    choose(VARIED, output)
    assert [bool(choice.reading) for choice in SavedChoices(choices).choices.values()] == [True] * 3 + [False, True]
    assert replayed(VARIED, output, grammar=changed)[0].split("\n\n")[:3] == wanted.split("\n\n")[:3]


@needs_shared
def test_the_first_release_s_nine_trees_come_back():
    folder = SHARED / "cases" / "first-release-choices"
    files = ("--input", folder / "t.txt", "--choices", folder / "t.conllu.choices.json")
    done = run_here("choose", *CORE, *files, "--replay")
    assert trees(done.stdout) == saved_trees(files[-1])
    assert (done.returncode, done.stderr.splitlines()[-1]) == (1, "9 of 9 sentences have a tree")


@pytest.mark.parametrize("version", [1, 2])
def test_a_tree_may_span_sentences_or_be_part_of_one_and_the_rest_is_asked_about(output, choices, version):
    split = ["मोहन आया। गीता गई।", '"अंदर आओ!"', "पिता ने कहा।", "बच्चा रोया।", "पिता ने कहा।"]
    choose(split, output, *"aasa", "1:k2:3", "a")
    before = saved_trees(choices)
    if version == 1:
        as_version_1(choices)
    said = choose(f"{split[0]}\n{SPOKEN} बच्चा रोया। पिता ने कहा।", output, "a")
    assert [line for line in said if " of 5: " in line] == ["\nSentence 3 of 5: पिता ने कहा।"]
    rest = (["पिता", "ने", "कहा", "।"], ["1:k1:3", "3:main:0", "4:rsym:3"])
    assert trees(output.read_text("utf-8")) == [*before[:2], rest, *before[2:]]


def test_a_repeated_sentence_keeps_its_place_however_the_text_is_split_or_added_to(output):
    text = f"{SPOKEN}\nपिता ने कहा।\n{TWO_WAYS}\n{TWO_WAYS}"
    choose(text, output, *"sasa")
    numbers = [
        [tree.metadata["sent_id"] for tree in conllu.parse(replayed(own, output)[0])]
        for own in (text, ['"अंदर आओ!"', "पिता ने कहा।", "पिता ने कहा।", TWO_WAYS, TWO_WAYS], f"बच्चा रोया।\n{text}")
    ]
    assert numbers == [["2", "4"], ["3", "5"], ["3", "5"]]


def test_a_tree_that_the_input_lacks_is_named_and_kept(output, choices):
    choose(["मोहन सोया।", VERB], output, *"aa")
    done = run_here("choose", *CORE, f"गीता ने कहा कि मोहन सोया। {VERB}", "--choices", choices, "--replay")
    assert (done.returncode, trees(done.stdout)) == (1, saved_trees(choices)[1:])
    assert "The input lacks `मोहन सोया।`" in done.stderr
    with pytest.raises(PaninianError, match="that the input lacks"):
        choose(VERB, output)


def test_unfinished_answers_keep_their_words_and_outlive_a_grammar_that_refuses_them(output, choices, changed):
    choose(["पिता ने कहा।"], output, "1:k2:3", "s")
    choose([TWO_WAYS], output, "1:k1s:3", "s")
    choose([TWO_WAYS], output, "s", grammar=changed)
    assert [choice.pin for choice in SavedChoices(choices).choices.values()] == [["1:k2:3"], ["1:k1s:3"]]
    choose(SPOKEN, output, *"sa")
    assert trees(output.read_text("utf-8")) == [(["पिता", "ने", "कहा", "।"], ["1:k2:3", "3:main:0", "4:rsym:3"])]


@pytest.mark.parametrize("format", ["conllu", "conll", "ssf"])
def test_a_treebank_s_trees_come_back_with_its_ids_and_tags(output, choices, tmp_path, format, changed):
    source = tmp_path / "source"
    source.write_text(
        run_here("parse", *CORE, "--to", format, "--layout", "words", GAPPED, TWO_WAYS, TWO_WAYS).stdout, "utf-8"
    )
    sentences = list(parser().read(source))
    choose(sentences, output, "a", "a", "2:k1:3", "a", format=format)
    wanted = output.read_text("utf-8")
    assert replayed(parser(changed).read(source), output, grammar=changed, format=format)[0] == wanted
    as_version_1(choices)
    assert replayed(sentences, output, format=format)[0] == wanted


def test_saved_groups_overrule_a_treebank_s_changed_chunks(output, tmp_path):
    text, source = "मोहन ने आम खाया।", tmp_path / "source"
    choose(text, output, "a")
    wanted = output.read_text("utf-8")
    source.write_text(wanted.replace("ChunkId=NP|ChunkType=child", "ChunkId=FRAGP|ChunkType=head"), "utf-8")
    assert list(map(len, next(parser().read(source)).chunks().values())) == [1] * 5
    assert replayed(parser().read(source), output)[0].replace(f"# file = {source}\n# line = 1\n", "") == wanted


@pytest.mark.parametrize(
    "damage",
    [
        ('"version": 2', '"version": 3'),
        ('"3:main:0"', '"3:main:1"'),
        ('"3:main:0"', '"3:*:0"'),
        ('"4:rsym:3"', '"9:rsym:3"'),
        ('"words": [1]', '"words": [1, 2]'),
        ('"lemma": "खा"', '"lemma": 7'),
        ('"kinds": {"vn"', '"kinds": {"x"'),
        ('"occurrence": 1', '"occurrence": 0'),
    ],
    ids=lambda damage: damage[1],
)
def test_damaged_choices_are_refused_with_nothing_changed(output, choices, damage):
    choose(VERB, output, "a")
    choices.write_text(choices.read_text("utf-8").replace(*damage), "utf-8")
    before = output.read_bytes(), choices.read_bytes()
    with pytest.raises(InputError, match="trees.choices.json: (item 1|.*upgrade)"):
        choose(VERB, output, "a")
    assert (output.read_bytes(), choices.read_bytes()) == before


def test_trees_that_another_process_saves_meanwhile_stay_and_are_not_asked_about(output, choices):
    text = [VERB, TWO_WAYS, GAPPED]
    said = choose(text, output, lambda: choose(text, output, *"sa"), "a", "a")
    assert [line.split()[1] for line in said if " of 3: " in line] == ["1", "3"]
    assert texts(output)[:2] == text[:2] and sorted(trees(output.read_text("utf-8"))) == sorted(saved_trees(choices))
    assert sorted(path.name for path in output.parent.iterdir()) == ["trees", "trees.choices.json"]


@pytest.mark.parametrize("ending", ["a", "s"])
def test_the_first_tree_of_a_sentence_stays_and_a_later_one_is_kept_beside_it(output, choices, ending):
    said = choose(TWO_WAYS, output, lambda: choose(TWO_WAYS, output, "a"), "2:k1:3", ending)
    (choice,) = SavedChoices(choices).choices.values()
    assert (choice.tree[0], [rival["tree"][0] for rival in choice.rivals]) == ("1:k1:3", ["1:k2:3"] * (ending == "a"))
    assert trees(output.read_text("utf-8")) == saved_trees(choices) and "settled this sentence meanwhile" in said[-1]


@pytest.mark.parametrize("name", ["trees.choices.json", "other.json"])
def test_an_output_that_holds_another_input_s_trees_is_not_replaced(output, choices, name):
    with pytest.raises(PaninianError, match="another program has written"):
        choose(VERB, output, lambda: choose(TWO_WAYS, output, "a", choices=output.with_name(name)), "a")
    assert texts(output) == [TWO_WAYS] and SavedChoices(choices).choices[VERB, 1].tree


def test_the_output_cannot_be_the_choices(output):
    with pytest.raises(PaninianError, match="cannot hold both"):
        choose(VERB, output, "a", choices=output)


SAVER = """
import sys, pathlib
from paninian_asp.commands.choose.saved import Choice, SavedChoices
saved = SavedChoices(pathlib.Path(sys.argv[1]))
print(flush=True), input()
for number in range(1, 41):
    blank = Choice(sys.argv[2], number, ["a"], [], [], [])
    saved.save((blank, Choice(sys.argv[2], number, ["a"], [], [], ["1:main:0"])))
"""


def test_processes_that_save_at_once_lose_nothing(choices):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    savers = [subprocess.Popen([sys.executable, "-c", SAVER, choices, name], **pipes) for name in "abc"]
    for saver in savers:
        saver.stdout.readline()
    for saver in savers:
        saver.stdin.write(b"\n")
        saver.stdin.flush()
    for saver in savers:
        saver.communicate()
    assert set(SavedChoices(choices).choices) == {(name, number) for name in "abc" for number in range(1, 41)}
    assert list(choices.parent.iterdir()) == [choices]


@pytest.fixture(scope="module")
def annotator(tmp_path_factory, changed):
    bench = Workbench(Settings([changed], uploads=tmp_path_factory.mktemp("uploads")), lambda: bool)
    yield Annotator(bench)
    bench.workers.close()


def arcs_shown(shown, rank=0):
    return ["{dependent}:{label}:{head}".format(**arc) for arc in shown["readings"][rank]["arcs"]]


def test_the_workbench_shows_and_exports_its_trees_under_any_grammar(annotator):
    id = annotator.upload("hindi-core", "varied.txt", "\n".join(VARIED).encode())["id"]
    accepted = [arcs_shown(annotator.visit("hindi-core", id, number)) for number in range(1, 6)]
    with pytest.raises(InputError, match="Not accepted"):
        annotator.decide("hindi-core", id, 3, [], None, ["5:main:0"])
    for number, tree in enumerate(accepted, 1):
        annotator.decide("hindi-core", id, number, [], None, tree)
    for format in ("conllu", "ssf", "brackets"):
        wanted = run_here("parse", *CORE, "--to", format, *VARIED).stdout
        assert [annotator.export(name, id, format, False)["text"] for name in ("hindi-core", "changed")] == [wanted] * 2
    assert [annotator.export("changed", id, format, False)["count"] for format in OUTPUT_FORMATS] == [5] * len(
        OUTPUT_FORMATS
    )
    shown = [annotator.visit("changed", id, number) for number in range(1, 6)]
    assert list(map(arcs_shown, shown)) == accepted and all(item["settled"] for item in shown)
    assert "the grammar has no label `k1s`, which अच्छा bears" in shown[0]["readings"][0]["violations"]
    assert not annotator.decide("changed", id, 1, [], None, [])["settled"]
    annotator.document("changed", id).undo()
    assert annotator.export("changed", id, "brackets", False)["text"] == wanted


def test_the_workbench_and_choose_keep_each_other_s_trees(annotator, output):
    text = f"{TWO_WAYS}\n{VERB}\n{GAPPED}"
    id = annotator.upload("hindi-core", "both.txt", text.encode())["id"]
    choices, pin = annotator.bench.files.find(id).choices, Pin.read("2:k1:3")
    annotator.decide("hindi-core", id, 1, [], Pin.read("3:main:0"), [])
    tree = arcs_shown(annotator.visit("hindi-core", id, 2))
    choose(text, output, lambda: annotator.decide("hindi-core", id, 2, [], None, tree), "a", choices=choices)
    assert texts(output) == [TWO_WAYS, VERB]
    with pytest.raises(InputError, match="settled elsewhere"):
        annotator.decide("hindi-core", id, 1, [], pin, [])
    assert annotator.export("hindi-core", id, "conllu", False)["text"] == output.read_text("utf-8")
    assert annotator.document("hindi-core", id).undo() == 2
    with pytest.raises(InputError, match="settled elsewhere"):
        annotator.document("hindi-core", id).undo()
    assert saved_trees(choices) == trees(output.read_text("utf-8"))[:1]
