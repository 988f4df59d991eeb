"""The workbench: its page in headless Chromium, and its guards. All share one server and one browser."""

import json
from pathlib import Path

import psutil
import pytest
import workbench
from commands import run_here
from helpers import CORE, parser, write_grammar
from hypothesis import given, settings
from hypothesis import strategies as st
from playwright.sync_api import expect, sync_playwright
from test_page import CHROMIUM, OFFLINE

from paninian_asp.commands.choose.saved import SavedChoices
from paninian_asp.io.views.render import OUTPUT_FORMATS, View
from paninian_asp.serve.app import make_app
from paninian_asp.serve.bench import Workbench
from paninian_asp.serve.grammars import Grammars
from paninian_asp.serve.settings import MOST_CHARACTERS, MOST_FILE_BYTES, MOST_SENTENCES, Settings
from paninian_asp.serve.workers import OverloadError, Workers

AMBIGUOUS, FAULTY, PLAIN = "मैंने दौड़ते हुए शेर को देखा", "लड़की फल खाता है।", "राम ने फल खाया।"
BOTH, LION_RUNS = {"1:k1:6", "4:k2:6", "6:main:0"}, "2:nmod__k1inv:4"
FIRST, SECOND = BOTH | {LION_RUNS}, BOTH | {"2:vmod:6"}
FLAGS = [*OFFLINE, "--disable-gpu", "--disable-software-rasterizer"]
PATIENCE = 60_000  # milliseconds, on a busy machine
expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("workbench")
    mine = write_grammar(folder / "mine", "", "english-demo")
    (folder / "named.txt").write_text(f"{PLAIN}\n{AMBIGUOUS}\n{FAULTY}\n", "utf-8")
    with workbench.serving(folder, *CORE, "--grammar", mine, "--input", folder / "named.txt") as server:
        yield server


@pytest.fixture(scope="module")
def tab(server):
    if not CHROMIUM:
        pytest.skip("no chromium on PATH")
    with sync_playwright() as playwright:
        page, mishaps = playwright.chromium.launch(executable_path=CHROMIUM, args=FLAGS).new_page(), []
        page.set_default_timeout(PATIENCE)
        for event in ("pageerror", "dialog"):
            page.on(event, lambda item: mishaps.append(item))
        page.on("console", lambda item: "Content Security Policy" in item.text and mishaps.append(item.text))
        page.on("request", lambda item: server.url in item.url or mishaps.append(item.url))
        page.goto(server.url)
        page.wait_for_selector("#current .reading")
        yield page, mishaps


@pytest.fixture
def page(tab):
    """Any script error, dialog, breach of the page's policy or request to another address fails the test."""
    page, mishaps = tab
    page.unroute_all()
    page.set_viewport_size({"width": 900, "height": 700})
    expect(parse(page, "")).to_have_count(0)  # cheaper than loading the page again
    yield page
    seen, mishaps[:] = list(mishaps), []
    assert seen == []


def parse(page, text, grammar="hindi-core"):
    page.click("#to-text")
    if page.input_value("#grammar") != grammar:
        page.select_option("#grammar", grammar)
    page.fill("#text", text)
    page.press("#text", "Enter")
    return page.locator("#cards section")


def drawn(card, number):
    """The arcs of each picture, once there are so many."""
    expect(card.locator(".reading")).to_have_count(number)
    script = "all => all.map(one => [...one.querySelectorAll('[data-arc]:not(.shared)')].map(n => n.dataset.arc))"
    return list(map(set, card.locator(".reading").evaluate_all(script)))


def press(card, name):
    card.get_by_role("button", name=name, exact=True).first.click()


def tab_to(page, selector):
    for _ in range(30):
        if page.evaluate("selector => document.activeElement.matches(selector)", selector):
            return
        page.keyboard.press("Tab")
    pytest.fail(f"Tab does not reach {selector}")


def test_readings_reasons_and_pins(page):
    card = parse(page, AMBIGUOUS)
    assert drawn(card, 2) == [FIRST, SECOND]
    assert card.locator(".gloss").inner_text() == "शेर is the one who दौड़ते."
    assert "मैंने is the one who दौड़ते" in card.locator(".difference").inner_text()
    expect(card.locator(".changed[data-arc]").first).to_have_attribute("data-arc", "2:vmod:6")
    card.locator(f'[data-arc="{LION_RUNS}"]').click()
    expect(card.locator(".inspector > p").first).to_have_text("दौड़ते describes शेर as the one who does it.")
    expect(card.locator(".inspector")).to_contain_text("of शेर [4]: by row `nmod__k1inv")
    card.get_by_label("Label", exact=True).select_option("k3")
    press(card, "Why not?")
    expect(card.locator(".answer")).to_contain_text("No row licenses 2:k3:4")
    press(card, "Forbid")
    assert drawn(card, 1) == [SECOND]
    card.locator(".pins button").click()
    assert drawn(card, 2) == [FIRST, SECOND]

    card.locator('[data-arc="4:k2:6"]').first.click()
    card.get_by_label("Head", exact=True).select_option("4")
    press(card, "Pin that")
    expect(card.locator(".error")).to_contain_text("Not taken")
    card.get_by_label("Head", exact=True).select_option("6")
    card.get_by_label("Label", exact=True).select_option("k3")
    press(card, "Pin that")  # in no list of readings, so only the solver can give it
    expect(card.locator('.unlicensed[data-arc="4:k3:6"]').first).to_be_visible()


def test_a_click_repairs_that_word_alone(page):
    before = f"😀 लड़का फल खाता है।  {FAULTY}\n\n "
    cards = parse(page, before + FAULTY)
    expect(cards.locator("h2 .wrong")).to_have_text(["खाता", "खाता"])
    cards.last.locator(".wrong").click()
    expect(page.locator("#text")).to_have_value(before + "लड़की फल खाती है।")
    expect(cards.last.locator(".reading")).to_have_count(1)
    expect(cards.locator(".wrong")).to_have_count(1)
    page.fill("#text", f"{PLAIN} {FAULTY}")  # the faulty sentence keeps its card, and has moved
    page.press("#text", "Enter")
    expect(cards).to_have_count(2)
    press(cards.last, "खाता → खाती")
    expect(page.locator("#text")).to_have_value(f"{PLAIN} लड़की फल खाती है।")


def test_the_keyboard_does_it_all(page):
    page.focus("#to-text")
    tab_to(page, "#text")
    page.keyboard.insert_text(AMBIGUOUS)
    page.keyboard.press("Enter")
    card = page.locator("#cards section")
    drawn(card, 2)
    tab_to(page, "[data-arc]")
    for key in ("ArrowRight", "Enter"):
        page.keyboard.press(key)
    expect(card.locator(".inspector")).to_contain_text("दौड़ते हुए [2] is nmod__k1inv")
    for key in ("Tab", "Tab", "Enter"):  # past Pin, to Forbid
        page.keyboard.press(key)
    assert drawn(card, 1) == [SECOND]
    for key in ("Tab", "Enter"):  # the focus stayed with the sentence, whose first stop is the pin
        page.keyboard.press(key)
    assert drawn(card, 2) == [FIRST, SECOND]


def test_annotating_saves_each_choice_as_choose_does(page, server):
    card, named = page.locator("#current section"), server.folder / "named.txt"
    choices = Path(f"{named}.choices.json")

    def saved():
        return [(item["forbid"], set(item["tree"])) for item in json.loads(choices.read_text("utf-8"))["sentences"]]

    page.reload()
    expect(card.locator("h2")).to_have_text(AMBIGUOUS)  # the second in the file, and the most doubtful
    page.keyboard.press("n")
    assert (drawn(card, 1), saved()) == ([SECOND], [([LION_RUNS], set())])
    page.keyboard.press("a")
    expect(card.locator("h2")).not_to_have_text(AMBIGUOUS)
    assert saved() == [([LION_RUNS], SECOND)]
    page.keyboard.press("u")
    expect(card.locator("h2")).to_have_text(AMBIGUOUS)
    assert saved() == [([LION_RUNS], set())]
    press(card, "Accept")
    expect(page.locator("#progress")).to_have_text("1 of 3 sentences settled")
    page.reload()
    expect(page.locator("#queue option").last).to_have_text(f"✓ 2. {AMBIGUOUS}")
    with page.expect_download() as download:
        press(page, "Export")
    replayed = run_here("choose", *CORE, "--input", named, "--choices", choices, "--replay").stdout
    assert "\tvmod\t" in replayed and Path(download.value.path()).read_text("utf-8") == replayed
    choices.unlink()


def test_a_phone_is_wide_enough_and_text_stays_text(page):
    page.set_viewport_size({"width": 340, "height": 640})
    markup = "<img src=x>"
    text = f"राम ने मोहन को {markup} दिया"
    page.click("#to-file")
    page.set_input_files("#upload", {"name": f"{markup}.txt", "mimeType": "text/plain", "buffer": text.encode()})
    expect(page.locator("#current h2")).to_have_text(text)
    for card in (lambda: page.locator("#current"), lambda: parse(page, text)):
        (shown := card()).locator("[data-arc]").last.click()
        expect(shown.locator(".inspector")).to_be_visible()
        assert page.evaluate("[document.documentElement.scrollWidth, document.images.length]") == [340, 0]


def test_an_edited_grammar_is_loaded_again(page, server):
    own = server.folder / "mine" / "own.lex"
    card = parse(page, "The boy opened the lock", "mine")
    assert drawn(card, 1) == [{"2:k1:3", "3:main:0", "5:k2:3"}]
    own.write_text("\nframe opening\n  k1 perhaps 0 n\n", "utf-8")
    expect(page.locator("#trouble")).to_contain_text("own.lex:3:")
    expect(page.locator("#trouble pre")).to_have_text("k1 perhaps 0 n")
    own.write_text("frame opening\n  k1 mandatory 0 n\n  k3 mandatory 0 n side=right\n", "utf-8")
    expect(card.locator('[data-arc="5:k3:3"]')).to_be_visible()
    expect(page.locator("#trouble")).to_be_hidden()


def test_a_sentence_that_hangs_holds_up_no_other(page, server):
    stopped = []

    def stop_its_worker(route):
        if not stopped:
            workers = server.process.children()
            stopped.extend(worker for worker in workers if worker.cmdline()[-1].endswith("english-demo"))
            stopped[0].suspend()
        route.continue_()

    page.route("**/api/show", stop_its_worker)
    with page.expect_request_finished(lambda request: "english-demo" in request.post_data and "grammar" in request.url):
        page.select_option("#grammar", "english-demo")
    cards = parse(page, "The lock opened.\nThe dog chased the cat.", "english-demo")
    try:
        drawn(cards.last, 1)
        expect(cards.first.locator(".summary")).to_have_text("Parsing…")
    finally:
        for worker in stopped:
            worker.resume()
    drawn(cards.first, 1)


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
        parts = [view.render(result._inner, number) for number, result in enumerate(results, 1)]
        exported = server.ask(f"files/{file}/export", format=view.format, everything=True)["text"]
        assert exported == view.opening + "".join(parts) + view.closing


def test_damaged_choices_are_reported_and_kept(server):
    file = server.upload("damaged.txt", "राम सोया".encode())["id"]
    (choices := Path(server.ask(f"files/{file}/open")["choices"])).write_text("{")
    assert "is damaged" in server.ask(f"files/{file}/1/decide", answer="1:k1:2")["error"]
    assert choices.read_text() == "{"


ODD = st.sampled_from(["1:k1:3", "-9:*:*", "1:k99:3", "3:*:0", "\ud800", "राम\0 सोया", "", 7, None, [[]], {}, True])


@settings(max_examples=40)
@given(
    st.sampled_from(
        ["split", "show", "why", "{}/rank", "{}/undo", "{}/export", "{}/1/decide", "{}/1/why", "{}/9/show"]
    ),
    st.dictionaries(st.sampled_from("text pins answer arc tree numbers format".split()), ODD | st.lists(ODD)),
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
