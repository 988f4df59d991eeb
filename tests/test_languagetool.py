"""LanguageTool's calls, through its real client and a server of the tests' own on loopback."""

import json
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlencode

import pytest
import workbench
from documents import FAULTY, SOUND
from helpers import CORE, parser
from language_tool_python import LanguageTool
from language_tool_python.exceptions import LanguageToolError

from paninian_asp import InputError
from paninian_asp.serve import checking, guard, languagetool
from paninian_asp.serve.settings import MOST_CHECKED_CHARACTERS, Settings
from paninian_asp.text.places import Places

EXTENSION = "chrome-extension://abcdefgh"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with workbench.serving(tmp_path_factory.mktemp("editors"), *CORE, "--allow-origin", EXTENSION) as server:
        yield server


@pytest.fixture
def client(server, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with LanguageTool("hi-IN", remote_server=server.url, host="127.0.0.1") as client:  # so it downloads nothing
        yield client


def check(server, headers=None, **fields):
    form = {"Content-Type": "application/x-www-form-urlencoded", **(headers or {})}
    return server.send("POST", "/v2/check", urlencode({"language": "hi", **fields}), form)


def stretches(server, source, **fields):
    units = source.encode("utf-16-le")
    return [
        (units[2 * own["offset"] :][: 2 * own["length"]].decode("utf-16-le"), own["replacements"][0]["value"])
        for own in json.loads(check(server, **fields)[1])["matches"]
    ]


def test_the_client_finds_and_mends_faults(client):
    layout = "\ufeffराम सोया। 😀😀 {0}\r\nthis is the end of it\n\n{0}"
    text = layout.format(FAULTY)
    found = [(own.offset, own.error_length, own.replacements[0], own.rule_issue_type) for own in client.check(text)]
    assert found == [(at, 4, "सोती", "grammar") for at in (text.index("सोता"), text.rindex("सोता"))]
    assert client.correct(text) == layout.format(SOUND)
    assert [own.matched_text for own in client.check(f"{SOUND}\n" * 9 + FAULTY)] == ["सोता"]
    assert client.check("") == client.check(SOUND) == []


def test_the_client_turns_rules_off_and_on(client):
    (match,) = client.check(FAULTY)
    client.disabled_rules = {"other", match.rule_id}
    assert client.check(FAULTY) == []
    client.disabled_rules, client.disabled_categories = set(), {match.category}
    assert client.check(FAULTY) == []
    client.disabled_categories, client.enabled_rules_only = set(), True
    with pytest.raises(LanguageToolError, match="needs `enabledRules`"):
        client.check(FAULTY)
    for rule, count in ((match.rule_id, 1), ("other", 0)):
        client.enabled_rules = {rule}
        assert len(client.check(FAULTY)) == count


def test_languages_are_listed_and_detected(server):
    assert {"name": "Hindi", "code": "hi", "longCode": "hi-IN"} in json.loads(server.send("GET", "/v2/languages")[1])
    answer = json.loads(server.send("GET", "/v2/check?" + urlencode({"language": "auto", "text": FAULTY}))[1])
    assert (answer["language"]["detectedLanguage"]["code"], len(answer["matches"])) == ("hi-IN", 1)


def test_offsets_count_the_markup_of_annotated_data(server):
    parts = [{"markup": "<h1 id='😀'>"}, {"text": "राम सोया"}, {"markup": "</h1>", "interpretAs": "\n\n"}]
    parts += [{"text": "लड़की"}, {"markup": "&nbsp;", "interpretAs": " "}, {"markup": "<b\n>"}, {"text": "सोता"}]
    parts += [{"markup": "</b>"}, {"text": " है।\nलड़की सो"}, {"markup": "<wbr>"}, {"text": "ता है।"}]
    source = "".join(part.get("text") or part["markup"] for part in parts)
    found = stretches(server, source, data=json.dumps({"annotation": parts}))
    assert found == [("सोता", "सोती"), ("सो<wbr>ता", "सो<wbr>ती")]
    assert stretches(server, FAULTY, data=json.dumps({"text": FAULTY})) == [("सोता", "सोती")]


def test_a_match_holds_the_repairs_of_one_stretch():
    (sentence,) = parser().sentences(text := "राम ने फल खाता है।")
    repairs = [((4, 6), "", "leave out ने"), ((4, 6), "को", "ने → को"), ((10, 17), "खाया", "खाता है → खाया")]
    match = checking._match(checking.Finding("spelling", "wrong", (4, 6), repairs), sentence, Places(text))
    assert (text[match.start : match.end], match.replacements) == (" ने", ["", " को"])
    assert match.message == "wrong (another repair: खाता है → खाया)"
    assert languagetool._shown([match], text)[0]["rule"]["issueType"] == "misspelling"


@pytest.mark.parametrize(
    ("fields", "status", "cause"),
    [
        ({}, 400, "either `text` or `data`"),
        ({"text": SOUND, "language": "en-US"}, 400, "`en-US` is not a language"),
        ({"data": "{"}, 400, "not JSON"),
        ({"data": "[]"}, 400, "must be an object"),
        ({"data": '{"annotation": [{"text": "a"}, {"markup": 1}]}'}, 400, "item 2"),
        ({"text": "क" * (MOST_CHECKED_CHARACTERS + 1)}, 413, "characters, and the limit"),
    ],
    ids=range(6),
)
def test_a_bad_request_is_told_its_cause(server, fields, status, cause):
    answer = check(server, **fields)
    assert (answer[0], answer[1][:7], cause in answer[1]) == (status, "Error: ", True)


def test_only_an_allowed_origin_is_let_in_and_only_to_these_calls(server):
    allowed = {"Origin": EXTENSION, "Sec-Fetch-Site": "cross-site"}
    assert check(server, allowed, text=SOUND)[0] == 200
    assert server.send("POST", "/api/overview", "{}", allowed)[0] == 403
    for headers in ({"Origin": "null"}, {"Sec-Fetch-Site": "cross-site"}, allowed | {"Host": "other.example"}):
        assert check(server, headers, text=SOUND)[0] == 403
    status, cause = check(server, {"Origin": f"{EXTENSION}x"}, text=SOUND)
    assert (status, f"--allow-origin {EXTENSION}x" in cause) == (403, True)


def test_a_browser_lets_only_that_origin_read_the_answer(server):
    for origin, shared in ((EXTENSION, EXTENSION), ("https://other.example", None)):
        with closing(HTTPConnection(server.address, timeout=60)) as connection:
            connection.request("OPTIONS", "/v2/check", headers={"Origin": origin})
            assert connection.getresponse().getheader("Access-Control-Allow-Origin") == shared


def test_an_origin_is_one_site():
    assert guard.allowed_origins(Settings(allowed_origins=["HTTPS://Lab.example:443/"])) == {"https://lab.example"}
    for origin in ("*", "null", "moz-extension://*", "https://lab.example/page"):
        with pytest.raises(InputError, match="--allow-origin takes"):
            guard.allowed_origins(Settings(allowed_origins=[origin]))
