"""The workbench's server: its guards, limits and workers."""

import json
from pathlib import Path

import psutil
import pytest
import workbench
from commands import run_here
from helpers import CORE, parser, write_grammar
from hypothesis import given, settings
from hypothesis import strategies as st

from paninian_asp.commands.choose.saved import SavedChoices
from paninian_asp.io.views.render import OUTPUT_FORMATS, View
from paninian_asp.serve.app import make_app
from paninian_asp.serve.bench import Workbench
from paninian_asp.serve.grammars import Grammars
from paninian_asp.serve.settings import MOST_CHARACTERS, MOST_FILE_BYTES, MOST_SENTENCES, Settings
from paninian_asp.serve.workers import OverloadError, Workers

PLAIN = "राम ने फल खाया।"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("workbench")
    (folder / "named.txt").write_text(PLAIN, "utf-8")
    with workbench.serving(folder, *CORE, "--input", folder / "named.txt") as server:
        yield server


def test_it_listens_on_loopback_alone(server):
    listening = [item for item in server.process.net_connections() if item.status == psutil.CONN_LISTEN]
    assert [item.laddr.ip for item in listening] == ["127.0.0.1"]


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "localhost.other.example"},
        {"Host": "other.example@localhost"},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
    ids=str,
)
def test_a_foreign_host_or_origin_is_refused(server, headers):
    assert server.send("POST", "/api/overview", "{}", {"Origin": server.url[:-1]})[0] == 200
    assert server.send("POST", "/api/overview", "{}", headers)[0] == 403


def test_other_names_are_allowed_only_when_told(tmp_path):
    bench = Workbench(Settings(uploads=tmp_path, host="0.0.0.0", allowed_hosts=["Lab.example"]), lambda: bool)
    client = make_app(bench).test_client()  # which opens no socket
    hosts = ("lab.example:8750", "192.0.2.7:8750", "[::1]:8750", "other.example:8750")
    assert [client.post("/api/overview", headers={"Host": host}).status_code for host in hosts] == [200, 200, 200, 403]


def test_an_allowed_name_may_have_a_port(tmp_path):
    allowed = ["Lab.example:8443", "secure.example:443", "[2001:db8::1]:81", "2001:db8::2", "प्रयोग.example"]
    client = make_app(Workbench(Settings(uploads=tmp_path, allowed_hosts=allowed), lambda: bool)).test_client()
    wanted = {"lab.example:8443": 200, "lab.example:8444": 403, "lab.example": 403, "secure.example": 200}
    wanted |= {"[2001:db8::1]:81": 200, "[2001:db8::1]:82": 403, "[2001:db8::2]:82": 200}
    wanted |= {allowed[-1].encode("idna").decode(): 200}
    headers = {host: {"Host": host, "Origin": f"https://{host}"} for host in wanted}
    assert {host: client.post("/api/overview", headers=headers[host]).status_code for host in wanted} == wanted


def test_an_error_keeps_its_headers(tmp_path):
    client = make_app(Workbench(Settings(uploads=tmp_path), lambda: bool)).test_client()
    answer = client.get("/api/overview")
    assert (answer.status_code, set(answer.allow), list(answer.json)) == (405, {"OPTIONS", "POST"}, ["error"])
    answer = client.get("/", headers={"Range": "bytes=9999999-"})
    assert (answer.status_code, answer.headers["Content-Range"][:8]) == (416, "bytes */")


def test_only_named_and_uploaded_files_are_touched(server):
    other = write_grammar(server.folder / "unnamed", "", "english-demo")
    assert "was named at the start" in server.ask("grammar", grammar=str(other))["error"]
    assert "neither named" in server.ask("files/named.txt/open")["error"]
    assert {server.send("GET", path)[0] for path in ("/static/../app.py", "/pictures/..%2fhtml.py")} == {404}
    before = set(server.folder.rglob("*"))
    assert "has no sentences" in server.upload("empty.txt", b"\n")["error"]
    assert server.upload("../named.txt", PLAIN.encode()) == server.upload("again.txt", PLAIN.encode())
    (new,) = (path for path in set(server.folder.rglob("*")) - before if path.is_file())
    assert new.parent == server.folder / "uploads"


def test_sizes_are_limited(server):
    assert "the limit is 20,000" in server.ask("split", text="क" * (MOST_CHARACTERS + 1))["error"]
    assert "more than 100 sentences" in server.ask("split", text=f"{PLAIN}\n" * (MOST_SENTENCES + 1))["error"]
    assert "limit of 20,000,000 bytes" in server.upload("large.txt", b" " * (MOST_FILE_BYTES + 1))["error"]
    assert "the limit is 400" in server.ask("show", text="फल " * 401)["notes"][0]


def test_every_format_is_exported(server):
    text = "राम सोया।\nसीता सोया।"
    file = server.upload("formats.txt", text.encode())["id"]
    assert "no sentence is settled" in server.ask(f"files/{file}/export")["error"]
    results = list(parser().parse_all(text))
    for view in map(View, OUTPUT_FORMATS):
        parts = [(own.sentence, view.render(own._inner, number)) for number, own in enumerate(results, 1)]
        exported = server.ask(f"files/{file}/export", format=view.format, everything=True)["text"]
        assert exported.replace("# settled = no\n", "") == view.document(parts)


def test_damaged_choices_are_reported_and_kept(server):
    file = server.upload("damaged.txt", "राम सोया".encode())["id"]
    (choices := Path(server.ask(f"files/{file}/open")["choices"])).write_text("{")
    assert "is damaged" in server.ask(f"files/{file}/1/decide", answer="1:k1:2")["error"]
    assert choices.read_text() == "{"


ODD = st.sampled_from(
    [
        "1:k1:3",
        "-9:*:*",
        "1:k99:3",
        "3:*:0",
        "1+3",
        "-1+2",
        "2=खा/v",
        "9+12",
        "\ud800",
        "राम\0 सोया",
        "",
        7,
        None,
        [[]],
        {},
        True,
    ]
)


@settings(max_examples=80)
@given(
    st.sampled_from(
        ["split", "show", "why", "{}/rank", "{}/undo", "{}/export", "{}/1/decide", "{}/1/why", "{}/9/show"]
        + ["picture", "proofread", "{}/search", "{}/1/picture"]
    ),
    st.dictionaries(
        st.sampled_from("text pins answer arc tree numbers format rank done lines verb karaka order counts".split()),
        ODD | st.lists(ODD),
    ),
)
def test_no_request_fails_the_server(server, path, fields):
    if "{}" in path:
        path = "files/" + path.format(server.upload("odd.txt", "सीता फल खाती है".encode())["id"])
    body = json.dumps({"grammar": "hindi-core", "text": PLAIN, "arc": "1:k2:3", **fields})
    assert server.send("POST", f"/api/{path}", body)[0] in (200, 400)


def test_a_worker_that_hangs_or_dies_is_replaced():
    version, workers = Grammars([]).version("english-demo"), Workers(1, 60, lambda: bool)
    try:
        first = workers.run(version, workbench.process_id)
        with pytest.raises(OverloadError, match="died"):
            workers.run(version, workbench.die)
        assert workers.run(version, workbench.process_id) != first
        workers._seconds = 0.2
        with pytest.raises(OverloadError, match="stopped after 0.2 seconds; --timeout allows more"):
            workers.run(version, workbench.hang)
    finally:
        workers.close()


def test_a_killed_server_loses_no_choice_and_leaves_no_worker(tmp_path):
    (named := tmp_path / "story.txt").write_text("The lock opened.\n", "utf-8")
    with workbench.serving(tmp_path, "--grammar", "english-demo", "--input", named) as server:
        (file,) = server.ask("overview")["files"]
        server.ask(f"files/{file['id']}/1/decide", grammar="english-demo", answer="2:k1:3")
        server.process.kill()
    assert [choice.pin for choice in SavedChoices(Path(f"{named}.choices.json")).choices.values()] == [["2:k1:3"]]


def test_a_wrong_start_says_why(server):
    for flags, cause in {
        ("--port", server.address.split(":")[1]): "--port 0 takes any free port",
        ("--input", server.folder / "absent.txt"): "absent.txt: there is no such file",
        ("--choices", server.folder / "choices.json"): "exactly one --input",
        ("--port", "0", "--allow-host", "https://lab.example/"): "takes NAME or NAME:PORT",
        ("--grammar", "klingon"): "no grammar `klingon`",
    }.items():
        done = run_here("serve", "--no-browser", *flags)
        assert (done.returncode, cause in done.stderr) == (2, True), done.stderr
