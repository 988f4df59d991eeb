"""The sentences that the solver makes: a witness for each rule, and for each change between two versions."""

import random
import shutil
import tomllib

import pytest
from helpers import ROOT, SHARED, needs_shared, readings, records, run, write_grammar

from paninian_asp import InputError, Parser

SANSKRIT = ROOT / "tests" / "grammars" / "sanskrit"


def copied(source, folder, file="", old="", new=""):
    """Without its examples. Gives the line of the change too."""
    shutil.copytree(source, folder, copy_function=shutil.copyfile)
    folder.chmod(0o755)
    (folder / "examples.lex").write_text("")
    text = (folder / file).read_text("utf-8") if file else ""
    if file:
        (folder / file).write_text(text.replace(old, new, 1), "utf-8")
    return folder, text[: text.index(old)].count("\n") + 1


def test_witnesses_are_the_smallest_sentences():
    found = {item.place.line: item.sentence for item in Parser("english-demo").check(witnesses=True) if item.sentence}
    lines = (ROOT / "lexicon/english-demo/frames.lex").read_text("utf-8").splitlines()
    lengths = {lines[line - 1].split()[0]: len(text.split()) for line, text in found.items() if line <= len(lines)}
    # "key opened", "boy opened girl", "... with key", "... to teacher", "is opened by key"
    assert {label: lengths[label] for label in ("k2", "k3", "k4", "transform")} == {
        "k2": 3,
        "k3": 5,
        "k4": 5,
        "transform": 4,
    }


@pytest.mark.parametrize("source", [SANSKRIT, ROOT / "lexicon" / "english-demo"], ids=lambda path: path.name)
def test_written_witnesses_hold_as_examples_and_exercise_every_rule(tmp_path, source):
    folder, _ = copied(source, tmp_path / "grammar")
    listed = Parser.check_grammar(folder, output=folder / "witnesses.lex")
    assert {item.kind for item in listed} <= {"witness", "unexercised", "overlap", "unbreakable"}
    after = Parser.check_grammar(folder)
    assert {item.severity for item in after} <= {"note"}
    unexercised = {item.place for item in after if item.kind == "unexercised"}
    assert unexercised.isdisjoint(item.place for item in listed if item.kind == "witness")


def test_each_sort_of_rule_has_a_witness_in_hindi(tmp_path):
    text = """\
words v frame=nibbling
    टूँग
frame nibbling marks=ergative|nibbles
    k1  mandatory  0     n  type=animal
    k2  mandatory  0|को  n  type=food known
    k2  mandatory  *     v  when=pause
transform must-nibble match=ना_पड़ if=nibbles
    k2  vibhakti=से
share nibbled k2 k1 via=vmod if=kara,nibbles
lakshan v टूँग
    graze k1=animal
"""
    folder = write_grammar(tmp_path, text + "    nibble\n")
    found = {item.place.line: item.sentence for item in Parser(folder).check(witnesses=True) if item.kind == "witness"}
    assert set(found) == {4, 5, 6, 7, 9, 11, 12}
    own = Parser(folder)
    assert all(readings(sentence, own) for sentence in found.values())
    assert "," in found[6] and " से " in found[7] and "कर " in found[9] + " "


def test_jobs_change_no_finding():
    one, two = (Parser.check_grammar(SANSKRIT, witnesses=True, jobs=jobs) for jobs in (1, 2))
    assert one == two and sum(item.kind == "witness" for item in one) > 32


def test_witnesses_replace_only_their_own_file(tmp_path):
    output = tmp_path / "witnesses.lex"
    for _ in range(2):
        done = run("check", "--grammar", "english-demo", "--witnesses", "--quiet", "--to", "json", "--output", output)
    assert len(records(done.stdout)) == output.read_text("utf-8").count("\nexample ") == 13
    output.write_text("words n\n    rope\n")
    with pytest.raises(InputError, match="was not written by `check`"):
        Parser.check_grammar("english-demo", output=output)
    assert output.read_text() == "words n\n    rope\n"


# File, old text, new text, and what the new version does to some sentence.
CHANGES = {
    "type": ("words.lex", "gender=f type=animal", "gender=f type=human", {"gained"}),
    "frame": ("words.lex", "frame=eating", "frame=reading", {"gained", "lost"}),
    "word": ("words.lex", "सीता बालिका", "सीता", {"lost"}),
    "cell": ("verbal.lex", "person=1 number=du", "person=1 number=pl", {"gained", "lost"}),
    "vibhakti": ("frames.lex", "k2  desirable  द्वितीया  n\n", "k2  desirable  द्वितीया|प्रथमा  n\n", {"gained"}),
    "necessity": ("frames.lex", "k4  desirable", "k4  mandatory", {"lost"}),
    "side": ("frames.lex", "षष्ठी  n    side=any", "षष्ठी  n", {"lost"}),
    "transformation": ("frames.lex", "k1  vibhakti=तृतीया", "k1  vibhakti=षष्ठी", {"gained", "lost"}),
    "sharing": ("frames.lex", "samanakartrka  k1 k1", "samanakartrka  k1 k2", {"gained", "lost"}),
    "sense": ("frames.lex", "attain  k2=abstract", "attain  k2=abstract|animal", {"gained", "lost"}),
    "group": ("grammar.lex", "    @n punc*", "    adj? @n punc*", {"gained"}),
    "agreement": ("agreement.lex", "v number|person", "v number", {"gained"}),
}


@pytest.mark.parametrize("name", CHANGES)
def test_a_change_is_shown_by_a_sentence_and_blamed_on_its_line(tmp_path, name):
    file, old, new, effects = CHANGES[name]
    (before, _), (after, line) = copied(SANSKRIT, tmp_path / "old"), copied(SANSKRIT, tmp_path / "new", file, old, new)
    found = [item for item in Parser.check_grammar(after, against=before) if item.kind.startswith("readings_")]
    assert {(item.kind, item.place) for item in found} == {
        (f"readings_{own}", (str(after / file), line)) for own in effects
    }
    for item in found:
        said = [
            {
                (own.arcs, own.propositions, own.senses)
                for own in Parser(folder).parse(item.sentence, strict=True).top(None)
            }
            for folder in ((after, before) if item.kind == "readings_gained" else (before, after))
        ]
        assert said[0] - said[1] and len(item.sentence.split()) <= 3


def test_a_rule_of_ones_own_and_a_deleted_line_are_found(tmp_path):
    before, after = (write_grammar(tmp_path / name, "", "english-demo") for name in ("old", "new"))
    (before / "own.lp").write_text('% No instrument.\nviolation(bare, W, ()) :- arc(W, _, "k3").\n')
    (item,) = (item for item in Parser.check_grammar(after, against=before) if item.place.file.endswith("own.lp"))
    assert (item.kind, item.place.line, "with" in item.sentence, "gone" in item.message) == (
        "readings_gained",
        2,
        True,
        True,
    )


def test_two_changes_are_each_blamed_on_their_own_line(tmp_path):
    text = "frame changing\n    k1 mandatory 0 n type=animate\ncommon v\n    k4 optional on n\n"
    found = Parser.check_grammar(write_grammar(tmp_path, text, "english-demo"), against="english-demo")
    shown = {
        (item.place.line, "k4" in item.message) for item in found if "own.lex" in item.place.file and item.sentence
    }
    assert shown == {(2, False), (4, True)}


def test_a_change_that_shows_in_no_sentence_is_said_to(tmp_path):
    folder = write_grammar(tmp_path, "common v\n    k7p repeatable in n side=any type=place\n", "english-demo")
    found = Parser.check_grammar(folder, against="english-demo")
    assert [item.kind for item in found if item.kind != "unexercised"] == ["no_difference"]


@pytest.mark.parametrize("seed", range(4))
def test_layout_and_order_are_no_change(tmp_path, seed):
    rng, (before, _), (after, _) = (
        random.Random(seed),
        copied(SANSKRIT, tmp_path / "a"),
        copied(SANSKRIT, tmp_path / "b"),
    )
    for name in ("frames.lex", "pronouns.lex", "nominal.lex"):
        statements = []
        for line in filter(None, (line.partition("#")[0].rstrip() for line in (after / name).read_text().splitlines())):
            statements += [] if line[0] == " " else [[]]
            statements[-1].append(" " * (line[0] == " ") + (" " * rng.randint(1, 3)).join(line.split()))
        for first, *rows in statements:
            if first.split()[0] != "lakshan":
                rng.shuffle(rows)
            statements[statements.index(next(own for own in statements if own[0] is first))] = [first, *rows]
        (after / name).write_text("".join(f"{line}  # note\n" for own in statements for line in own))
    said = []
    found = Parser.check_grammar(after, against=before, report=said.append)
    assert [item for item in found if item.severity != "note" or item.kind == "no_difference"] == []
    assert "up to 6 groups, with up to 2 auxiliaries" in said[-1]


@needs_shared
def test_the_mistakes_planted_in_a_new_users_grammar(tmp_path):
    source, missed = SHARED / "cases" / "sanskrit", {}
    sound, _ = copied(source, tmp_path / "sound")
    assert {item.severity for item in Parser.check_grammar(sound)} == {"note"}
    for name, mistake in tomllib.loads((SHARED / "cases" / "sanskrit-mistakes.toml").read_text("utf-8")).items():
        folder, _ = copied(source, tmp_path / name, **mistake)
        if all(item.severity == "note" for item in Parser.check_grammar(folder)):
            missed[name] = any(item.severity != "note" for item in Parser.check_grammar(folder, against=sound))
    assert len(missed) <= 4 and all(missed.values()), missed
