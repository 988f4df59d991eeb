"""`proofread --fix` and `--diff`: the sure repairs, and no other change."""

import io
import json
import re
from html import unescape

import docx
import pytest
from commands import run_here
from documents import FAULTY, SOUND, members, run, saved, word_file
from helpers import CORE, parser
from hypothesis import given
from hypothesis import strategies as st

from paninian_asp import InputError
from paninian_asp.io.edits import Placed
from paninian_asp.io.originals import original
from paninian_asp.text.places import Places


def fixed(folder, name, content, **options):
    path = saved(folder, name, content)
    before = path.read_bytes()
    parser().fix(path, folder / f"new-{name}", **options)
    assert path.read_bytes() == before
    return (folder / f"new-{name}").read_bytes()


def changed(content, format, typed, form):
    """With a repair of the test's own, whatever the proofreader is sure of."""
    content = content.encode() if isinstance(content, str) else content
    document = original(content, "text")
    sentence = next(own for own in parser().read(io.BytesIO(content), format) if typed in own.text)
    start = sentence.text.index(typed)
    return document.edited(Placed(sentence, Places(document.text)).edits(start, start + len(typed), form))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_every_other_byte_stays(tmp_path, encoding):
    layout = "{0}  😀 {0}\r\n\r\n\tthis is the end of it. \r{0}\n\ufeff{0}"
    assert fixed(tmp_path, "a.txt", layout.format(FAULTY).encode(encoding)) == layout.format(SOUND).encode(encoding)


def test_bytes_that_are_no_text_stay(tmp_path):
    damaged = "सीता ".encode() + b"\xe0\xa4 \x93" + "आई। ".encode()
    assert fixed(tmp_path, "a.txt", damaged + FAULTY.encode()) == damaged + SOUND.encode()


@pytest.mark.parametrize(
    ("name", "layout"),
    [
        ("a.md", "# लड़की **सोत{0}** है।\n\n```\nलड़की सोता है।\n```\n> - लड़की\n>   [सो](u)त{0} है।"),
        ("a.html", "<p title='लड़की सोता है।'>लड़की&nbsp;<b>सो</b>त<i>{0}</i> है।<pre>लड़की सोता है।</pre>"),
        ("a.srt", "1\n00:00:01,000 --> 00:00:02,000\n<i>लड़की</i>&nbsp;सोत{0}\nहै।\n"),
        ("a.csv", 'id,draft,text\n1,लड़की सोता है।,लड़की सोत{0} है।\n2,"a ""b""","""चलो।""\nलड़की सोत{0} है।"\n'),
        ("a.jsonl", '{{"draft": "लड़की सोता है।", "text": ["\\"चलो।\\"\\nलड़की सोत{0} है।", "लड़की सोत{0} है।"]}}'),
    ],
    ids=lambda value: value[:7],
)
def test_markup_and_other_columns_stay(tmp_path, name, layout):
    assert fixed(tmp_path, name, layout.format("ा")).decode() == layout.format("ी")


@pytest.mark.parametrize(
    ("name", "spelt"),
    [
        ("a.html", lambda text: text.encode("ascii", "xmlcharrefreplace")),
        ("a.jsonl", lambda text: json.dumps({"text": text}).encode()),
    ],
)
def test_new_letters_are_escaped_as_the_old_were(tmp_path, name, spelt):
    assert fixed(tmp_path, name, spelt(FAULTY)) == spelt(SOUND)


@pytest.mark.parametrize(
    ("format", "source", "wanted"),
    [
        ("text", "राम ने फल", "राम फल"),
        ("text", "  ने फल", "  फल"),
        ("markdown", "राम **ने** फल", "राम फल"),
        ("markdown", "राम **ने फल**", "राम **फल**"),
        ("markdown", "- ने फल", "- फल"),
        ("markdown", "> राम\r\n> ने\r\n> फल", "> राम\r\n> फल"),
        ("html", "राम&nbsp;<b>ने</b>।", "राम<b></b>।"),
    ],
)
def test_a_word_is_left_out_with_its_space(format, source, wanted):
    assert changed(source, format, "ने", "").decode() == wanted


@given(st.data(), st.sampled_from(["लड़की", "लड़के ने", "लड़का ने", "वह लड़का", "उसे", "लड़", ""]))
def test_any_repair_gives_its_words_and_keeps_every_tag(data, form):
    letters = [data.draw(st.sampled_from([own, f"&#{ord(own)};", f"<i>{own}</i>"])) for own in "आज लड़का आया"]
    source, wanted = "".join(letters), " ".join(f"आज {form} आया".split())
    html = changed(source, "html", "लड़का", form).decode()
    assert (unescape(re.sub("<.*?>", "", html)), re.findall("<.*?>", html)) == (wanted, re.findall("<.*?>", source))


def test_any_repair_reaches_across_the_runs_of_a_docx():
    content = word_file(run("आज") + "<w:r><w:tab/></w:r>" + run("लड़", "<w:b/>") + run("का") + run(" आया"))
    for form, runs in {
        "उसे": ["आज", "\t", "उसे", "", " आया"],
        "लड़का ने": ["आज", "\t", "लड़", "का ने", " आया"],
        "वह लड़का": ["आज", "\t", "वह लड़", "का", " आया"],
        "": ["आज", "", "", "", " आया"],
    }.items():
        (paragraph,) = docx.Document(io.BytesIO(changed(content, "docx", "लड़का", form))).paragraphs
        assert [own.text for own in paragraph.runs] == runs


def test_a_docx_keeps_its_formatting(tmp_path):
    def document(sign):
        text = f"लड़की सोत{sign} है।"
        box = f"<w:txbxContent><w:p>{run(text)}</w:p></w:txbxContent>"
        copies = f"<mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback>"
        split = run("लड़की ") + run("सो", "<w:b/>") + run(f"त{sign}", "<w:i/>") + run(" है।")
        return word_file(
            split,
            f"<w:r><mc:AlternateContent>{copies}</mc:AlternateContent></w:r>",
            cell=text,
            header=text,
            footnote=text,
        )

    def alike(content):
        return {
            name: re.sub(rb'<\?xml.*?>\n| xml:space="preserve"|<w:rPr/>|<w:rPr></w:rPr>', b"", part)
            for name, part in members(content).items()
        }

    assert alike(fixed(tmp_path, "a.docx", document("ा"))) == alike(sound := document("ी"))
    assert fixed(tmp_path, "b.docx", sound) == sound
    assert f"-{FAULTY}\n" in run_here("proofread", *CORE, tmp_path / "a.docx", "--diff").stdout
    with pytest.raises(InputError, match="keeps its format"):
        parser().fix(tmp_path / "a.docx", tmp_path / "a.txt")


def test_the_diff_shows_the_repairs_and_what_is_left_is_named(tmp_path):
    path = saved(tmp_path, "a.txt", f"ने को से राम सोया।\n{FAULTY}")
    done = run_here("proofread", *CORE, path, "--diff", "--fix", "--output", tmp_path / "b.txt")
    no_end = "\n\\ No newline at end of file\n"
    assert (
        done.stdout == f"--- {path}\n+++ {path}\n@@ -1,2 +1,2 @@\n ने को से राम सोया।\n-{FAULTY}{no_end}+{SOUND}{no_end}"
    )
    assert (done.returncode, f"{path}:1:" in done.stderr, "Mended 1 of " in done.stderr) == (1, True, True)
    assert (tmp_path / "b.txt").read_text("utf-8").endswith(SOUND)


def test_a_pipe_and_an_argument_come_back_mended():
    assert run_here("proofread", *CORE, "--fix", FAULTY).stdout == f"{SOUND}\n"
    assert (
        run_here("proofread", *CORE, "--fix", "--from", "markdown", stdin="लड़की *सोता* है।").stdout == "लड़की *सोती* है।"
    )
    for text, status in ((SOUND, 0), ("\n", 0), ("this is the end of it", 2)):
        done = run_here("proofread", *CORE, "--fix", stdin=text)
        assert (done.returncode, done.stdout) == (status, text)


def test_a_folder_is_mended_into_a_folder(tmp_path):
    for name, content in {"a.txt": FAULTY, "b/c.md": FAULTY, "d.pdf": "%PDF"}.items():
        saved(tmp_path / "old", name, content)
    said = []
    assert parser().fix(tmp_path / "old", tmp_path / "new", report=said.append) == 2
    written = {str(path.relative_to(tmp_path)): path.read_text("utf-8") for path in tmp_path.glob("new/**/*.*")}
    assert written == {"new/a.txt": SOUND, "new/b/c.md": SOUND} and "d.pdf: this is a PDF" in said[0]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("a.txt --fix -o a.txt", "also the input"),
        ("a.txt --diff -o link", "also the input"),
        ("a.txt b.txt --fix -o .", "also the input"),
        ("a.txt b.txt --fix", "needs --output with a folder"),
        ("a.txt --fix --to json", "does not go with"),
        ("tree --fix -o new", "this is a treebank"),
    ],
)
def test_what_would_lose_something_is_refused(tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    for name, content in {"a.txt": FAULTY, "b.txt": FAULTY, "tree": parser().parse(FAULTY).render("conllu")}.items():
        saved(tmp_path, name, content)
    (tmp_path / "link").symlink_to("a.txt")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    done = run_here("proofread", *CORE, *arguments.split())
    assert (done.returncode, done.stdout, cause in done.stderr) == (2, "", True)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before
