"""The HTML page, in headless Chromium."""

import shutil

import pytest
from commands import run_here as run
from helpers import CORE, parser
from playwright.sync_api import sync_playwright

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="no chromium on PATH")


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=OFFLINE)


@pytest.fixture
def show(browser, tmp_path):
    page, mishaps = browser.new_page(), []
    for event in ("pageerror", "dialog"):
        page.on(event, lambda item: mishaps.append(item))
    page.on("request", lambda request: request.url.startswith("file:") or mishaps.append(request.url))

    def show(html):
        (tmp_path / "page.html").write_text(html, "utf-8")
        page.goto((tmp_path / "page.html").as_uri())
        return page

    yield show
    page.close()
    assert mishaps == []


def html(text, *flags):
    return run("parse", *CORE, "--to", "html", "--one-per-line", *flags, stdin=text).stdout


def drawn(page, kind=""):
    return {node.get_attribute("data-arc") for node in page.locator(f".arc{kind}[data-arc]").all()}


def test_stepping_highlights_differences_and_a_click_narrows(show):
    page = show(html("राम मोहन पीटता है"))
    assert (drawn(page), drawn(page, ".changed")) == ({"1:k1:3", "2:k2:3", "3:main:0"}, set())
    page.click("text=Next")
    assert drawn(page, ".changed") == {"1:k2:3", "2:k1:3"}
    page.click('[data-arc="2:k1:3"]')
    assert "मोहन is k1 karta of पीटता है. Licensed by row `k1 desirable 0 n" in page.inner_text(".reason")
    page.click("button:text('Drop')")
    assert page.inner_text(".position").startswith("Plausible reading 1 of 1 left of 2, cost 2")
    assert (drawn(page), page.inner_text(".filters")) == ({"1:k1:3", "2:k2:3", "3:main:0"}, "--forbid 2:k1:3 ✕")


def test_the_keyboard_does_it_all(show):
    page = show(html("राम सोया\nराम मोहन पीटता है"))
    second = page.locator("section").nth(1)

    def after(*keys):
        for key in keys:
            page.keyboard.press(key)
        return drawn(second)

    assert after("n", "ArrowRight", "ArrowDown", "k") == {"1:k2:3", "2:k1:3", "3:main:0"}
    assert after("u") == {"1:k1:3", "2:k2:3", "3:main:0"}
    assert after("g") == {"1:k1:3", "2:k2:3", "1:k2:3", "2:k1:3", "3:main:0"}


def test_shared_karakas_are_dotted(show):
    page = show(html("राम ने फल काटकर खाया"))
    assert drawn(page, ".shared") == {"1:k1:4", "3:k2:4"}
    assert page.eval_on_selector(".shared .line", "node => getComputedStyle(node).strokeDasharray") != "none"


def test_markup_in_a_sentence_stays_text(show):
    text = """राम ने </script><script>alert("x")</script> '&amp;' <!-- खाया"""
    page = show(html(text + "\nराम सोया", "--top", 1))
    assert page.locator("h2").all_inner_texts() == [text, "राम सोया"]
    words = "".join(page.locator("section").first.locator(".words").all_text_contents())
    assert words.replace(" ", "") == text.replace(" ", "")


def test_200_sentences_and_40_groups(show):
    long = " और ".join(["मंत्री ने कल शहर में सभा बुलाई"] * 7)
    page = show(run("parse", "--to", "html", "--top", 2, stdin=long + "\n" + "मंत्री आए।\n" * 199).stdout)
    assert page.locator("svg").count() == 200
    boxes = [box.bounding_box() for box in page.locator("section").first.locator(".group rect").all()]
    assert len(boxes) >= 40
    assert all(left["x"] + left["width"] < right["x"] for left, right in zip(boxes, boxes[1:], strict=False))
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_a_result_draws_itself_in_a_notebook(show):
    page = show('<meta charset="utf-8">' + parser().parse('राम "सोया"')._repr_html_())
    frame = page.frame_locator("iframe")
    assert frame.locator("h2").inner_text() == 'राम "सोया"'
    frame.locator("svg").wait_for()
    assert len(drawn(frame)) == 2
