"""What people give as input: several files, tables, subtitles, wrapped and damaged text, and Python's own objects."""

import csv
import gzip
import io
import json
import lzma
import pickle
import random
import textwrap

import pytest
from commands import run_here
from helpers import CORE, arcs, parser, records
from hypothesis import given
from hypothesis import strategies as st

from paninian_asp import InputError, PaninianError, Parser
from paninian_asp.text.tokens import position

SOUND, FAULTY = "माली घर गया।", "बिल्ली सोता है।"
ROWS = [("a1", SOUND), ("a2", f'उसने कहा, "चलो"। {FAULTY}'), ("a3", "सीता आई।")]
WANTED = [("a1", SOUND), ("a2", 'उसने कहा, "चलो"।'), ("a2", FAULTY), ("a3", "सीता आई।")]
STORY = [
    "मेरी छोटी बहन रोज़ सुबह अपनी सहेली के साथ स्कूल जाती है।",
    "कल शाम को हमने बाज़ार से एक नई किताब और दो मीठे आम खरीदे।",
    "माँ ने बच्चों को रात में एक लंबी कहानी सुनाई।",
    "गाँव के किसान अपने खेतों में दिन भर काम करते हैं।",
]


def written(folder, name, content):
    path = folder / name
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def table(rows, **dialect):
    csv.writer(text := io.StringIO(), **dialect).writerows(rows)
    return text.getvalue()


def read(path, **options):
    return [(item.id, item.error or item.text) for item in parser().read(path, **options)]


def places(done):
    return [(fault["file"], fault["line"]) for fault in records(done.stdout)]


@pytest.mark.parametrize("arguments", ["-i d/a.txt -i d/sub/b", "d/a.txt d/sub/b", "d", "-i d/", "-i d/a.txt d/sub/"])
def test_every_file_and_folder_is_read(tmp_path, monkeypatch, arguments):
    monkeypatch.chdir(tmp_path)
    for name, text in {"d/a.txt": f"{SOUND}\n{FAULTY}", "d/sub/b": FAULTY, "d/.hidden": FAULTY}.items():
        written(tmp_path, name, text)
    done = run_here("proofread", *CORE, "--to", "json", *arguments.split())
    assert (done.returncode, places(done)) == (1, [("d/a.txt", 2), ("d/sub/b", 1)])


@pytest.mark.parametrize(
    "arguments", ["esay.txt", "*.txt", "drafts/", "a.txt b", ". appendix", "कहानी.odt", "-i a.txt -i b.txt"]
)
def test_a_mistyped_name_is_not_parsed_as_words(tmp_path, monkeypatch, arguments):
    monkeypatch.chdir(tmp_path)
    written(tmp_path, "a.txt", SOUND)
    done = run_here("proofread", *CORE, *arguments.split())
    assert (done.returncode, done.stdout, "cannot be read: No such file" in done.stderr) == (2, "", True)


def test_a_file_that_cannot_be_read_costs_only_itself(tmp_path):
    written(tmp_path, "a.pdf", b"%PDF-1.7")
    done = run_here("proofread", *CORE, "--to", "json", written(tmp_path, "b.txt", FAULTY).parent)
    assert (done.returncode, places(done)) == (2, [(str(tmp_path / "b.txt"), 1)])
    assert "a.pdf: this is a PDF" in done.stderr


@pytest.mark.parametrize("command", ["proofread", "doubts"])
def test_a_sentence_that_was_left_out_is_named_and_is_no_all_clear(command):
    done = run_here(command, *CORE, stdin=f"{SOUND}\nthis is the end of it\n")
    assert (done.returncode, "stdin:2: the text looks like English" in done.stderr) == (1, True)
    with pytest.warns(UserWarning, match="text:2: the text looks like English"):
        list(getattr(parser(), command)(f"{SOUND}\nthis is the end of it\n"))


def test_a_line_of_megabytes_is_split_at_its_stops(tmp_path):
    line = f"{STORY[1]} " * 14_000 + FAULTY
    *sound, last = parser().read(written(tmp_path, "long", line))
    assert len(line.encode()) > 2_000_000 and [item.text for item in sound] == [STORY[1]] * 14_000
    assert (last.text, position(last, 1)) == (FAULTY, (1, line.index(FAULTY) + 1))


def test_a_stray_byte_costs_only_its_sentence(tmp_path):
    path = written(tmp_path, "text", f"{SOUND} सीता ".encode() + b"\x93" + f"आई। {FAULTY}".encode())
    first, damaged, last = read(path)
    assert (first[1], damaged[1][:29], last[1]) == (SOUND, "the line is not valid Unicode", FAULTY)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("t.csv", table([("id", "text"), *ROWS])),
        ("t", table([("id", "text"), *ROWS], quoting=csv.QUOTE_ALL)),
        ("t.txt", table(ROWS)),
        ("t.csv", "sep=;\n" + table([("क्रमांक", "वाक्य"), *ROWS], delimiter=";")),
        ("t.csv.gz", gzip.compress(table([("Comment", "year", "row_id"), *((b, 2001, a) for a, b in ROWS)]).encode())),
        ("t.tsv", table(ROWS, delimiter="\t").encode("utf-16")),
        ("t", "".join(f"{id}\t{text}\tA fine sentence.\tx\ty\n" for id, text in ROWS)),
        (
            "t",
            lzma.compress(
                "\n".join(json.dumps({"id": a, "x": [{"content": b}], "y": "a b"}) for a, b in ROWS).encode()
            ),
        ),
        ("t.csv", table([(ROWS[0][0], ROWS[0][1], "good"), *((a, b, 2) for a, b in ROWS[1:])])),
        ("t.jsonl", "".join(json.dumps({"id": id, "text": text}) + "\n" for id, text in ROWS)),
        ("t", "\n".join(json.dumps({"post": {"id": id, "said": text}}, ensure_ascii=False) for id, text in ROWS)),
    ],
    ids=range(11),
)
def test_rows_give_their_text_and_keep_their_ids(tmp_path, name, content):
    assert read(written(tmp_path, name, content)) == WANTED


@given(
    st.lists(st.lists(st.sampled_from([SOUND, "सीता आई,", '"चलो"', "\n", "\\"]), max_size=5), min_size=1, max_size=4),
    st.sampled_from(["csv", "jsonl"]),
)
def test_every_word_of_a_cell_is_at_its_place_in_the_file(tmp_path_factory, cells, format):
    rows = [(f"r{at}", " ".join(["राम", *parts])) for at, parts in enumerate(cells)]
    lines = (json.dumps({"id": id, "text": text}, ensure_ascii=False) + "\n" for id, text in rows)
    content = table([("id", "text"), *rows], lineterminator="\n") if format == "csv" else "".join(lines)
    found = {id: "" for id, _ in rows}
    for sentence in parser().read(written(tmp_path_factory.mktemp("cells"), f"t.{format}", content)):
        for word, token in enumerate(sentence.tokens, 1):
            line, column = position(sentence, word)
            assert token.form[0] in '"\\' or content.split("\n")[line - 1][column - 1 :].startswith(token.form[0])
            found[sentence.id] += token.form.replace(" ", "")
    assert found == {id: "".join(text.split()) for id, text in rows}


def test_a_treebank_tells_the_sentences_of_a_row_apart(tmp_path):
    written_out = run_here("convert", written(tmp_path, "t.csv", table(ROWS)), "--to", "conllu").stdout
    assert [line[12:] for line in written_out.splitlines() if "sent_id" in line] == ["a1", "a2", "a2-2", "a3"]


def test_two_columns_of_text_need_a_choice(tmp_path):
    path = written(tmp_path, "t.csv", table([("no", "draft", "final"), (7, FAULTY, SOUND)]))
    with pytest.raises(InputError, match="t.csv:2: .* give --column with one of `no`, `draft`, `final`"):
        read(path)
    with pytest.raises(InputError, match="there is no column `finale`"):
        read(path, column="finale")
    assert read(path, column="final") == read(path, column=3) == [("7", SOUND)]
    (fault,) = records(run_here("proofread", *CORE, path, "--column", "draft", "--to", "json").stdout)
    assert (fault["id"], fault["line"], fault["column"]) == ("7", 2, 10)


@pytest.mark.parametrize(
    "content",
    [
        "id,name,comment\n1,राम कुमार,ladki sota hai",
        f"id,city,review\n1,नई दिल्ली,{FAULTY}\n2,पटना,Good food\n3,आगरा,Nice place",
        json.dumps({"title": SOUND, "paragraphs": [FAULTY, SOUND]}),
    ],
    ids=range(3),
)
def test_no_column_that_may_be_the_text_is_passed_over(tmp_path, content):
    with pytest.raises(InputError, match="give --column"):
        read(written(tmp_path, "t", content))


def test_a_cue_may_follow_the_header_of_webvtt(tmp_path):
    assert read(written(tmp_path, "t", "WEBVTT\n00:01.000 --> 00:02.000\nराम &amp; सीता")) == [("1", "राम & सीता")]


def test_a_broken_row_is_an_error_at_its_line(tmp_path):
    ragged = written(tmp_path, "t.csv", f"id,text\n1,{SOUND}\n2,हाँ, {FAULTY}\n3,{SOUND}\n")
    broken = written(tmp_path, "t.jsonl", f'{{"text": "{SOUND}"}}\n{{"text": "क\n{{"text": null}}\n')
    errors = [(item.place.line, item.error.split(";")[0].split(" (")[0]) for item in parser().read([ragged, broken])]
    assert errors == [
        *[(2, ""), (3, "expected 2 cells, found 3"), (4, "")],
        *[(1, ""), (2, "the line is not JSON"), (3, "the row has no text in `text`")],
    ]


def test_a_title_is_not_taken_for_the_header(tmp_path):
    path = written(tmp_path, "t.csv", table([("Reviews", ""), ("id", "text"), *ROWS]))
    assert read(path) == [("", "the row stands above the table's header"), *WANTED]


def test_subtitles_are_read_across_lines_and_cues(tmp_path):
    cues = ["<i>मेरी छोटी\nबहन</i>", "{\\an8}स्कूल गई।", "- कौन आया\n- बिल्ली सोता है", "12 लोग आए"]
    text = "".join(f"{at}\n00:00:0{at},000 --> 00:00:0{at},900\n{cue}\n\n" for at, cue in enumerate(cues, 4))
    path = written(tmp_path, "film", text)
    found = [(id, " ".join(own.split())) for id, own in read(path)]
    assert found == [("4", "मेरी छोटी बहन स्कूल गई।"), ("6", "- कौन आया"), ("6", "- बिल्ली सोता है"), ("7", "12 लोग आए")]
    assert [(fault.id, fault.line, fault.column) for fault in parser().proofread(path)] == [("6", 13, 10)]


@pytest.mark.parametrize(
    "text",
    [
        "2 लोग कल घर पर कुल 5 आम लाए ।",
        "1 मोहन ने खेत में कुल 7 पेड़ लगाए ।",
        "1 mohan ne khet me kul 7 ped lagae .",
        "1947, जब देश आज़ाद हुआ\n1950, जब संविधान बना",
        "राम आया,सीता गई\nमोहन सोया,गीता उठी",
        "10,000 लोग आए।\n25,000 रुपये मिले।",
        "haan,ladki soti hai\nराम,सीता घर गए।\nहाँ,वह आया।",
        "1.\tराम आया।\n2.\tसीता आई।\nयह अंत है।",
        "1 राम आया |\n2 सीता गई |",
    ],
)
def test_prose_is_no_table(tmp_path, text):
    assert read(written(tmp_path, "text", text)) == [("", line) for line in text.split("\n")]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"\xcf\xda\xcc \xb5\xcf \xb5\xcd\xda\xea\n\xd7\xdc\xc2\xda \xa5\xa7\xea", "ISCII"),
        (rb"{\rtf1\ansi \u2352?}", "RTF"),
        (bytes(random.Random(1).choices(range(1, 256), k=600)), "binary"),
        (b"\x89PNG\r\n", "binary"),
        (b'[\n {"text": "a b"}\n]', "JSON Lines"),
    ],
    ids=range(5),
)
def test_what_is_no_text_is_named(tmp_path, content, cause):
    with pytest.raises(InputError, match=cause):
        read(written(tmp_path, "file", content))


@pytest.mark.parametrize("width", [30, 45, 60, 72, 80])
def test_hard_wrapped_text_is_joined_with_a_warning(width):
    text = "दिन भर\n\n" + "\n\n".join(textwrap.fill(" ".join(own), width) for own in (STORY, STORY[::-1]))
    title, *found = parser().sentences(text)
    assert [title.text, *(item.text for item in found)] == ["दिन भर", *STORY, *STORY[::-1]]
    assert sum("hard-wrapped" in warning for item in found for warning in item.warnings) == 1
    assert len(list(parser().sentences(text, reflow=False))) > 1 + len(found)


@pytest.mark.parametrize(
    "lines",
    [
        [*(line[:-1] for line in STORY), STORY[0]],
        ["गाँव के किसानों की नई सभा", "शहर में बच्चों का बड़ा मेला", "नदी के किनारे पर एक शाम"],
        ["गाँव के किसानों की नई सभा", *STORY],
        [f"{at}. गाँव के किसानों की नई सभा{'।' * (at == 3)}" for at in (1, 2, 3)],
    ],
    ids=["no stops", "titles", "a heading", "a list"],
)
def test_lines_that_stand_alone_are_not_joined(lines):
    assert [item.text for item in parser().sentences("\n".join(lines))] == lines


def test_faults_in_lines_with_no_stop_name_reflow():
    assert "--reflow" in run_here("proofread", *CORE, stdin="लड़के ने\nरोटी खाता\nहै।").stderr


def test_python_takes_a_file_in_any_guise(tmp_path):
    path = written(tmp_path, "a.txt", f"{SOUND}\n\n{SOUND} {FAULTY}\n")
    with open(path, encoding="utf-8") as text, open(path, "rb") as binary:
        for source in (str(path), path, [path], [str(path)], tmp_path, text, binary):
            assert [(own.file, own.line, own.column) for own in parser().proofread(source)] == [(str(path), 3, 21)]
    assert [(own.line, own.column) for own in parser().proofread(path.read_text("utf-8").split("\n"))] == [(3, 21)]
    assert parser().parse_to_file(str(path), tmp_path / "out") == {"ok": 2, "relaxed": 1}
    with pytest.raises(InputError, match="b.txt: cannot be read"):
        parser().parse_to_file(str(tmp_path / "b.txt"), tmp_path / "out")


def test_what_is_no_text_is_an_error_in_its_place():
    results = list(parser().parse_all([SOUND, float("nan"), None, 7, SOUND]))
    assert [item.status for item in results] == ["ok", "error", "error", "error", "ok"]
    assert results[1].message == parser().parse(float("nan")).message == "expected text, found nan (float)"
    with pytest.raises(InputError, match="expected text"):
        list(parser().proofread(float("nan")))


def test_a_timeout_of_nought_is_no_limit():
    assert [fault.rule for fault in parser().proofread(FAULTY, timeout=0)] == ["verb_agreement"]
    assert parser().parse(SOUND, timeout=0).status == "ok"
    with pytest.raises(InputError, match="timeout must be"):
        parser().parse(SOUND, timeout=-1)


def test_a_result_says_why_it_cannot_be_pickled_and_its_readings_can():
    result = parser().parse(FAULTY)
    with pytest.raises(PaninianError, match="cannot be pickled"):
        pickle.dumps(result)
    assert pickle.loads(pickle.dumps(result.best)).to_dict() == result.best.to_dict()


def test_a_parser_can_be_pickled():
    pickled = pickle.dumps(Parser("english-demo"))
    assert arcs(pickle.loads(pickled).parse("The lock opened").best) == "2:k1:3 3:main:0"
