"""Markdown, HTML and .docx: what is read of them, and where it is said to stand."""

import gzip
import io
import sys
import zipfile
from html import unescape

import pytest
from commands import run_here
from documents import FAULTY, SOUND, run, saved, word_file
from helpers import CORE, parser, records
from hypothesis import given
from hypothesis import strategies as st

from paninian_asp import InputError
from paninian_asp.text.tokens import position


def texts(source, format=None, **options):
    source = io.StringIO(source) if isinstance(source, str) else source
    return [sentence.error or sentence.text for sentence in parser().read(source, format, **options)]


@pytest.mark.parametrize(
    "source",
    [
        "लड़की **सोता** है।",
        "_लड़की_ सो***ता*** ~~है~~।",
        'लड़की [सोता](http://a.example/x_(y) "title") है।',
        "[लड़की][r] सोता है।\n\n[r]: http://a.example 'a title'",
        "लड़की[^1] सोता है।\n\n[^1]: 12",
        "लड़की ![a picture](p.png) सोता है।",
        "लड़की <b\nclass='x'>सोता</b><!-- a note --> है।",
        "&#2354;ड़की स&#x94b;ता है।",
        "> लड़की\n> सोता\nहै।",
        "1. [x] लड़की\n   सोता है।",
        "लड़की `ls -l` सोता $x^2$ है।",
        "## लड़की सोता है। {#anchor}",
        "---\ntitle: राम सोती है\n---\nलड़की सोता है।",
        "+++\ntitle = 'x'\n+++\nलड़की सोता है।",
        "---\nलड़की सोता है।\n---\n",
        "```\nराम सोती है।\n```\n\n    राम सोती है।\n\nलड़की सोता है।",
        "> <div>\n> लड़की\n> सोता है।\n> </div>",
        "<pre>\n\nराम सोती है।\n\n</pre>\n\n> [!NOTE]\n> लड़की सोता है।",
        "| 1 | `x` |\n|---|---|\n| लड़की सोता है। | 2.5 |",
    ],
)
def test_markdown_shows_only_its_prose(source):
    assert texts(source, "markdown") == [FAULTY]


@pytest.mark.parametrize(
    "source",
    [
        "<p title='a > b'>लड़की <B>सो</B>ता\n\t  है।",
        "<!DOCTYPE html><head><style>p{}</style><script>if (a<b) x='<p>राम'</script></head>लड़की सोता है।",
        "<pre>राम <b>सोती</b> <pre>x</pre> है।</pre><svg><title>x</title></svg><svg/><p>लड़की सोता है।",
        "लड़की<sup><a href=#n>[1]</a></sup> <del>सोई</del><ins>सोता</ins> <code>a <code>b</code> c</code> है।",
        "<p><code>never closed</p><p>लड़की<img alt='x'>सो<wbr>ता है।</p>",
        "<![if !supportLists]><![endif]><o:p>लड़की सोता है&#2404;</o:p>",
    ],
)
def test_html_shows_only_its_prose(source):
    assert texts(source, "html") == [FAULTY]


def test_no_sentence_runs_out_of_its_block():
    markdown = "# एक\nदो\n- तीन\n  - चार\n\n| पाँच | छह |\n|-|-|\n\nसात  \nआठ"
    html = "<title>एक</title><h1>दो</h1><ul><li>तीन<ul><li>चार</ul></ul><table><td>पाँच<td>छह</table>सात<br>आठ"
    assert texts(markdown, "markdown") == texts(html, "html") == "एक दो तीन चार पाँच छह सात आठ".split()
    assert texts(html, "html", reflow=True)[-2:] == ["छह", "सात आठ"]
    assert texts("एक\nदो", "markdown", one_per_line=True) == texts("एक\nदो", "markdown", reflow=False) == ["एक", "दो"]


def test_code_strands_no_postposition():
    (sentence,) = parser().read(io.StringIO("लड़की ने `ls`को देखा।"), "markdown")
    assert (sentence.text, parser().parse(sentence).status) == ("लड़की ने @code को देखा।", "ok")


@pytest.mark.parametrize(
    ("name", "content", "wanted"),
    [
        ("a.MD.gz", gzip.compress("लड़की *सोता* है।".encode("utf-16")), FAULTY),
        ("a.md.upload", "लड़की *सोता* है।", FAULTY),
        ("a.htm", "लड़की <x>सोता</x> है।", FAULTY),
        ("a.txt", f"<!-- saved -->\n<html><p>{FAULTY}", FAULTY),
        ("a", "लड़की **सोता** है।", FAULTY),
        ("a.txt", "लड़की **सोता** है।", "लड़की **सोता** है।"),
        ("a", word_file(run(FAULTY)), FAULTY),
    ],
    ids=range(7),
)
def test_the_format_is_told_from_the_name_or_the_content(tmp_path, name, content, wanted):
    assert texts(saved(tmp_path, name, content)) == [wanted]


def test_a_guess_at_markdown_is_owned_up_to_and_spares_a_list_of_sentences():
    assert "looks like Markdown" in run_here("parse", *CORE, "लड़की **सोता** है।").stderr
    assert texts("राम **सोया**\nसीता सोई") == ["राम **सोया**", "सीता सोई"]


def test_a_fault_is_reported_where_the_file_has_it(tmp_path):
    path = saved(tmp_path, "a.html", "\ufeff<p>राम&nbsp;सोया।\r\n<i>लड़की</i>&#32;<b>सोता</b> है।</p>")
    (fault,) = records(run_here("proofread", *CORE, path, "--to", "json").stdout)
    assert (fault["line"], fault["column"], fault["sentence"]) == (2, 21, FAULTY)


WRAPPINGS = {
    "markdown": ["{}", "**{}**", "[{}](u)", "<u>{}</u>", "{}<!-- x -->"],
    "html": ["{}", "<b>{}</b>", "<a\nhref='&amp;'>{}</a>", "{}<!-- x -->"],
}


@given(st.data(), st.sampled_from(["markdown", "html"]), st.sampled_from(["\n", "\r\n", "\r"]))
def test_markup_changes_no_word_and_each_is_at_its_place(data, format, line_end):
    words, source = ["मेरी", "बहन", "सोता", "है"], ""
    for word in words:
        spelt = "".join(data.draw(st.sampled_from([letter, letter, f"&#{ord(letter)};"])) for letter in word)
        wrapping = data.draw(st.sampled_from(WRAPPINGS[format] if spelt == word else ["{}", "<u>{}</u>"]))
        source += wrapping.format(spelt) + data.draw(st.sampled_from([" ", "\t ", "\n", "&nbsp;"]))
    (sentence,) = parser().read(io.BytesIO(source.replace("\n", line_end).encode()), format)
    places = [position(sentence, word) for word in range(1, 5)]
    assert sentence.forms == words
    found = [unescape(source.split("\n")[line - 1][column - 1 :]) for line, column in places]
    assert all(map(str.startswith, found, words))


@pytest.mark.parametrize(("tail", "cause"), [("<script>x", "<script> is never closed"), ("<pre>x", "<pre> is never")])
def test_html_that_hides_the_rest_says_so(tmp_path, tail, cause):
    done = run_here("proofread", *CORE, saved(tmp_path, "a.html", f"<p>{SOUND}\n{tail}\n<p>{FAULTY}"))
    assert (done.returncode, f"a.html:2: {cause}" in done.stderr) == (1, True)


def test_a_docx_is_read_by_its_paragraphs(tmp_path):
    box = f"<w:txbxContent><w:p>{run('डिब्बा')}</w:p></w:txbxContent>"
    content = word_file(
        run("लड़की")
        + run("2", '<w:vertAlign w:val="superscript"/>')
        + f"<w:hyperlink>{run(' सो', '<w:b/>')}</w:hyperlink><w:ins>{run('ता ')}</w:ins>"
        + "<w:del><w:r><w:delText>था</w:delText></w:r></w:del><w:r><w:instrText>PAGE</w:instrText></w:r>"
        + run("है।")
        + run("छिपा", "<w:vanish/>"),
        "",
        '<w:pPr><w:pStyle w:val="SourceCode"/></w:pPr>' + run("राम सोती है।"),
        run("ls", '<w:rStyle w:val="VerbatimChar"/>') + run(" एक") + "<w:r><w:br/><w:t>दो</w:t></w:r>",
        f"<w:r><mc:AlternateContent><mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback>"
        "</mc:AlternateContent></w:r>",
        cell="खाना",
        header="ऊपर",
        footnote="नीचे",
    )
    found = list(parser().read(saved(tmp_path, "a.docx", content)))
    assert [(sentence.text, *position(sentence, 1)) for sentence in found] == [
        (FAULTY, 1, 1),
        ("एक", 4, 4),
        ("दो", 4, 7),
        ("डिब्बा", 6, 1),
        ("खाना", 7, 1),
        ("नीचे", 8, 1),
        ("ऊपर", 9, 1),
    ]
    assert position(found[0], 2) == (1, 8)


def test_what_is_no_sound_docx_is_refused_by_name(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.odt", "w") as archive:
        archive.writestr("content.xml", "<a/>")
    with pytest.raises(InputError, match="a.odt: this is a zip archive"):
        texts(tmp_path / "a.odt")
    with pytest.raises(InputError, match="a.docx: the .docx file is damaged"):
        texts(saved(tmp_path, "a.docx", word_file(run(FAULTY))[:-99]))
    with pytest.raises(InputError, match="b.docx: the .docx file is damaged"):  # in a part that is only copied
        broken = word_file(run(FAULTY)).replace(b"theme/theme1.xml", b"theme/theme2.xml", 1)
        parser().fix(saved(tmp_path, "b.docx", broken), tmp_path / "c.docx")
    with pytest.raises(InputError, match="this is not a .docx"):
        texts(FAULTY, "docx")


def test_a_missing_library_is_named(tmp_path, monkeypatch):
    path = saved(tmp_path, "a.docx", word_file(run(FAULTY)))
    monkeypatch.delitem(sys.modules, "paninian_asp.io.formats.documents.word", raising=False)
    monkeypatch.setitem(sys.modules, "docx.oxml", None)
    done = run_here("parse", *CORE, path)
    assert (done.returncode, "needs the `docx` extra" in done.stderr) == (2, True)
