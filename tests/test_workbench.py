"""The workbench's page, in headless Chromium. All share one server and one browser."""

import json
import re
import struct
from pathlib import Path

import pytest
import workbench
from commands import run_here
from helpers import CORE, write_grammar
from playwright.sync_api import expect, sync_playwright
from test_page import CHROMIUM, OFFLINE

AMBIGUOUS, FAULTY, PLAIN = "मैंने दौड़ते हुए शेर को देखा", "लड़की फल खाता है।", "राम ने फल खाया।"
BOTH, LION_RUNS = {"1:k1:6", "4:k2:6", "6:main:0"}, "2:nmod__k1inv:4"
FIRST, SECOND = BOTH | {LION_RUNS}, BOTH | {"2:vmod:6"}
LONG = "राम ने कल सुबह घर में माँ के साथ चाकू से फल काटा और " + AMBIGUOUS
FLAGS = [*OFFLINE, "--disable-gpu", "--disable-software-rasterizer"]
PATIENCE = 60_000  # milliseconds, on a busy machine
expect.set_options(timeout=PATIENCE)
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="no chromium on PATH")


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("workbench")
    mine = write_grammar(folder / "mine", "", "english-demo")
    with workbench.serving(folder, *CORE, "--grammar", mine) as server:
        yield server


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=FLAGS)


@pytest.fixture
def tabs(server, browser):
    """Any script error, dialog, breach of the page's policy or request to another address fails the test."""
    size, clipboard, mishaps = {"width": 900, "height": 700}, ["clipboard-read", "clipboard-write"], []
    context = browser.new_context(viewport=size, permissions=clipboard)
    context.set_default_timeout(PATIENCE)

    def opened(url=server.url):
        page = context.new_page()
        for event in ("pageerror", "dialog"):
            page.on(event, lambda item: mishaps.append(item))
        page.on("console", lambda item: "Content Security Policy" in item.text and mishaps.append(item.text))
        page.on("request", lambda item: server.url in item.url or mishaps.append(item.url))
        page.goto(url)
        page.wait_for_selector("#labels td", state="attached")
        return page

    yield opened
    context.close()
    for path in server.folder.glob("uploads/*"):
        path.unlink(missing_ok=True)
    assert mishaps == []


@pytest.fixture
def page(tabs):
    return tabs()


def upload(page, text, name="story.txt"):
    page.click("#to-file")
    with page.expect_response("**/show"):
        page.set_input_files("#upload", {"name": name, "mimeType": "text/plain", "buffer": text.encode()})
    expect(page.locator("#current .reading").first).to_be_visible()
    return page.locator("#current section")


def downloaded(page, holder, name):
    with page.expect_download() as download:
        press(holder, name)
    return Path(download.value.path()).read_bytes()


def settled(page, count):
    expect(page.locator("#progress")).to_contain_text(re.compile(rf"^{count} of"))
    expect(page.locator("#current section")).not_to_have_attribute("aria-busy", "true")


def has(card, arc):
    expect(card.locator(f'[data-arc="{arc}"]').first).to_be_visible()


def group(card, head):
    card.locator(f'[data-group="{head}"]').first.click()


def groups(card):
    return card.locator(".reading").first.locator(".words")


def trees(text):
    return run_here("parse", *CORE, "--to", "conll", text).stdout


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
    assert "मैंने is the one who दौड़ते" in card.locator("p.difference").inner_text()
    expect(card.locator(".changed[data-arc]").first).to_have_attribute("data-arc", "2:vmod:6")
    card.locator(f'[data-arc="{LION_RUNS}"]').click()
    expect(card.locator(".inspector > p").first).to_have_text("दौड़ते describes शेर as the one who does it.")
    expect(card.locator(".inspector details p")).to_be_hidden()
    card.get_by_text("The rule").click()
    expect(card.locator(".inspector details p")).to_contain_text("of शेर [4]: by row `nmod__k1inv")
    card.get_by_label("Label", exact=True).select_option("k3")
    press(card, "Why not?")
    expect(card.locator(".answer")).to_contain_text("that would break a rule")
    press(card, "Forbid")
    assert drawn(card, 1) == [SECOND]
    card.locator(".pins button").click()
    assert drawn(card, 2) == [FIRST, SECOND]

    card.locator('[data-arc="4:k2:6"]').first.click()
    card.get_by_label("Head", exact=True).select_option("4")
    press(card, "Pin that")
    expect(card.locator(".error")).to_have_text("Not taken: a group cannot be its own head.")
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
    card = upload(page, f"{PLAIN}\n{AMBIGUOUS}\n{FAULTY}\n")
    (named,) = server.folder.glob("uploads/*.upload")
    choices = named.with_suffix(".choices.json")

    def saved():
        return [(item["forbid"], set(item["tree"])) for item in json.loads(choices.read_text("utf-8"))["sentences"]]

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
    replayed = run_here("choose", *CORE, "--input", named, "--choices", choices, "--replay").stdout
    assert "\tvmod\t" in replayed and downloaded(page, page, "Export").decode() == re.sub(
        "# (file|line).*\n", "", replayed
    )


def test_a_phone_is_wide_enough_and_text_stays_text(page):
    page.set_viewport_size({"width": 340, "height": 640})
    markup = "<img src=x>"
    text = f"राम ने मोहन को {markup} दिया"
    upload(page, text, f"{markup}.txt")
    expect(page.locator("#current h2")).to_have_text(text)
    for card in (lambda: page.locator("#current"), lambda: parse(page, text)):
        (shown := card()).locator("[data-arc]").last.click()
        expect(shown.locator(".inspector")).to_be_visible()
        assert page.evaluate("[document.documentElement.scrollWidth, document.images.length]") == [340, 0]


def test_an_edited_grammar_is_loaded_and_checked_again(page, server):
    own = server.folder / "mine" / "own.lex"
    card = parse(page, "The boy opened the lock", "mine")
    assert drawn(card, 1) == [{"2:k1:3", "3:main:0", "5:k2:3"}]
    own.write_text("\nframe opening\n  k1 perhaps 0 n\n", "utf-8")
    expect(page.locator("#trouble")).to_contain_text("own.lex:3:")
    expect(page.locator("#trouble pre")).to_have_text("k1 perhaps 0 n")
    own.write_text("frame opening\n  k1 mandatory 0 n\n  k3 mandatory 0 n side=right\n", "utf-8")
    expect(card.locator('[data-arc="5:k3:3"]')).to_be_visible()
    expect(page.locator("#trouble")).to_be_hidden()
    own.write_text("frame idle\n  k1 mandatory 0 n\n", "utf-8")
    expect(page.locator("#findings li").first).to_contain_text("mine/own.lex:1: warning: ")
    own.write_text("", "utf-8")
    expect(page.locator("#findings summary")).to_have_text("Check of mine: no findings")


def test_a_sentence_that_hangs_holds_up_no_other(page, server):
    stopped = []

    def stop_its_worker(route):
        if not stopped:
            workers = server.process.children()
            stopped.extend(worker for worker in workers if worker.cmdline()[-1].endswith("english-demo"))
            stopped[0].suspend()
        route.continue_()

    page.route("**/api/show", stop_its_worker)
    with page.expect_response("**/api/grammar"):
        page.select_option("#grammar", "english-demo")
    cards = parse(page, "The lock opened.\nThe dog chased the cat.", "english-demo")
    try:
        drawn(cards.last, 1)
        expect(cards.first.locator(".summary")).to_have_text("Parsing…")
    finally:
        for worker in stopped:
            worker.resume()
    drawn(cards.first, 1)


def test_groups_are_joined_split_analysed_and_attached_by_pointing(page):
    card = upload(page, "वह गाँव गाँव घूमता फिरा।")
    group(card, 4)
    card.get_by_role("button", name="Join with फिरा").click()
    expect(groups(card).nth(-2)).to_have_text("घूमता फिरा")
    expect(card.locator(".objection").first).to_contain_text("no rule of the grammar makes one group of घूमता फिरा")
    groups(card).nth(-2).click()
    press(card, "Split घूमता | फिरा")
    expect(groups(card).nth(-2)).to_have_text("फिरा")
    group(card, 1)
    press(card, "Point at its head")
    group(card, 4)
    press(card, "k3 karana")
    has(card, "1:k3:4")
    card = parse(page, "सोना अच्छा है")
    group(card, 1)
    press(card, "सो (verb)")
    expect(card.locator(".pins")).to_contain_text("सोना [1] is a form of सो")
    group(card, 1)
    expect(card.locator('.inspector [aria-pressed="true"]')).to_have_text("सो (verb)")


@pytest.mark.parametrize("key", "yn")
def test_a_question_about_a_group_with_no_place_can_be_answered(page, key):
    card = upload(page, "मेरा नाम राम।")
    page.keyboard.press(key)
    expect(card.locator(".pins button")).to_have_count(1)
    press(card, "Accept")
    settled(page, 1)


def test_a_treebank_opens_at_its_trees_with_findings_first_and_comes_out_as_it_went_in(page):
    treebank = trees(f"{PLAIN} किसान ने बड़े शेर को देखा। सीता सोई।").replace("nmod__adj", "pof__cn")
    treebank = treebank.replace("6\tk2\t", "6\tk1s\t")
    card = upload(page, treebank, "bank.conll")
    expect(page.locator("#progress")).to_have_text("3 of 3 sentences settled; 1 with findings")
    expect(page.locator("#queue option").first).to_contain_text("⚠ 2.")
    has(card, "4:k1s:6")
    page.select_option("#format", "conll")
    page.check("#everything")
    assert downloaded(page, page, "Export").decode() == treebank
    press(card, "Reopen")
    settled(page, 2)
    group(card, 4)
    press(card, "Split बड़े | शेर")
    expect(groups(card)).to_have_text(["किसान ने", "बड़े", "शेर को", "देखा", "।"])
    group(card, 4)
    press(card, "Change its label")
    press(card, "k2 karma")
    has(card, "4:k2:6")
    press(card, "Accept")
    settled(page, 3)
    exported = downloaded(page, page, "Export").decode()
    changed = {row.split("\t")[1] for row in {*exported.splitlines()} - {*treebank.splitlines()} if "\t" in row}
    assert changed == {"बड़े", "शेर"}
    upload(page, exported, "again.conll")
    settled(page, 3)


def test_a_settled_tree_stays_settled(tabs):
    card = upload(page := tabs(), AMBIGUOUS)
    other = tabs(page.url).locator("#current section")
    drawn(other, 2)
    card.get_by_role("button", name="Accept").last.click()
    settled(page, 1)
    press(other, "Yes")
    expect(other.locator(".error")).to_contain_text("settled elsewhere")
    assert drawn(other, 1) == [SECOND]
    card.locator('[data-arc="2:vmod:6"]').click()
    expect(card.get_by_role("button", name=re.compile("Pin|Forbid"))).to_have_count(0)
    press(card, "Why not?")
    expect(card.locator(".answer")).to_contain_text("This reading has it")
    press(card, "Reopen")
    settled(page, 0)
    assert drawn(card, 1) == [SECOND]


def test_why_not_speaks_of_the_reading_that_was_clicked(page):
    second = parse(page, AMBIGUOUS).locator(".reading").nth(1)
    second.locator('[data-arc="2:vmod:6"]').click()
    second.get_by_label("Label", exact=True).select_option("nmod__k1inv")
    second.get_by_label("Head", exact=True).select_option("4")
    press(second, "Why not?")
    expect(second.locator(".answer")).to_have_text("The grammar allows that, and reading 1 has it.")


def test_a_double_click_accepts_one_sentence(page):
    card = upload(page, f"{PLAIN}\nसीता ने फल खाया।\nमोहन ने फल खाया।")
    page.evaluate("performance.now = () => 1")  # the second click comes at once, however slow the machine is
    first = card.locator("h2").inner_text()
    press(card, "Accept")
    expect(card.locator("h2")).not_to_have_text(first)
    press(card, "Accept")
    page.keyboard.press("s")
    expect(card.locator("h2")).to_have_text("मोहन ने फल खाया।")
    settled(page, 1)


def test_a_mended_upload_keeps_the_other_trees_and_uploads_can_be_removed(page, server):
    text = f"{PLAIN}\n{FAULTY}\n"
    card = upload(page, text)
    for count in (1, 2):
        page.select_option("#queue", str(count))
        expect(card.locator(".summary")).to_contain_text(f"Sentence {count}.")
        settled(page, count - 1)
        page.evaluate("() => { const now = performance.now() + 1000; performance.now = () => now; }")
        press(card, "Accept")
        settled(page, count)
    upload(page, text.replace("खाता", "खाती"))
    expect(page.locator("#file-status")).to_have_text("Kept 1 tree from the earlier upload story.txt.")
    expect(page.locator("#queue option")).to_have_text(["2. लड़की फल खाती है।", f"✓ 1. {PLAIN}"])
    press(page, "Remove…")
    press(page, "Delete")
    expect(page.locator("#file option")).to_have_text(["none", "story.txt"])
    assert len(list(server.folder.glob("uploads/*"))) == 2


def test_the_list_takes_every_key_and_find_ignores_how_letters_are_typed(page):
    card = upload(page, "".join(f"राम ने {count} फल खाए।\n" for count in "२३४५६७") + "ल\u095cका सोया।")
    expect(page.locator("#ranking")).to_be_empty()
    listed = page.locator("#queue option").all_inner_texts()
    page.locator("#queue option").first.click()
    for _ in range(5):
        page.keyboard.press("ArrowDown")
    expect(card.locator("h2")).to_have_text(listed[5].partition(" ")[2])
    settled(page, 0)
    page.keyboard.press("a")
    expect(page.locator("#queue option.settled")).to_have_text([f"✓ {listed[5]}"])
    for typed, found in {"ने 7": "6. राम", "लड\u093cका": "7. ल", "लडका": "7. ल", "३": "[23]. राम"}.items():
        page.fill("#find", typed)
        expect(page.locator("#queue option")).to_have_text([re.compile(found)] * (1 + (typed == "३")))


def test_a_reload_a_new_visit_and_a_link_keep_the_place(tabs):
    card = parse(page := tabs(), f"{PLAIN} {AMBIGUOUS}").last
    card.locator(f'[data-arc="{LION_RUNS}"]').click()
    press(card, "Forbid")
    drawn(card, 1)
    press(card, "Copy a link")
    expect(card.get_by_text("Link copied")).to_be_visible()
    link = page.evaluate("navigator.clipboard.readText()")
    page.reload()
    for own in (page, tabs()):
        expect(own.locator("#cards section")).to_have_count(2)
        assert drawn(own.locator("#cards section").last, 1) == [SECOND]
    assert drawn((linked := tabs(link)).locator("#cards section"), 1) == [SECOND]
    press(linked, "Undo")
    expect(linked.locator("#text")).to_have_value(f"{PLAIN} {AMBIGUOUS}")
    card = upload(page, f"{AMBIGUOUS}\n{PLAIN}")
    page.select_option("#queue", "2")
    expect(card.locator("h2")).to_have_text(PLAIN)
    page.select_option("#grammar", "hindi-papers")
    expect(page).to_have_url(re.compile("hindi-papers"))
    page.reload()
    expect(card.locator("h2")).to_have_text(PLAIN)
    expect(page.locator("#grammar")).to_have_value("hindi-papers")


def test_a_picture_is_saved_as_the_command_line_draws_it(page):
    card = parse(page, AMBIGUOUS)
    svg = downloaded(page, card, "Save SVG").decode()
    assert svg == run_here("parse", *CORE, "--to", "svg", AMBIGUOUS).stdout
    png, width = downloaded(page, card, "Save PNG"), int(re.search(r'width="(\d+)', svg)[1])
    assert (png[1:4], struct.unpack(">I", png[16:20])[0]) == (b"PNG", 3 * width)
    assert ">vmod" in downloaded(page, card.locator(".reading").last, "Save SVG").decode()


def test_a_reading_is_put_in_words_and_the_page_has_a_legend(page):
    card = parse(page, "किसान ने शेर को देखा")
    expect(card.locator(".propositions")).to_have_text("किसान ने is the one who देखा; शेर को is the object of देखा.")
    card.locator('[data-arc="3:k2:5"]').click()
    expect(card.locator(".because")).to_have_text(re.compile("^देखा (needs|can take) a karma, which को can mark"))
    page.get_by_text("Legend").click()
    expect(page.locator("#labels tr", has_text="k3")).to_have_text("k3karanaA is the means of B")


def overflowing(page):
    script = "all => all.filter(own => own.getBoundingClientRect().right > innerWidth + 1).length"
    return page.locator("main *").evaluate_all(script)


@pytest.mark.parametrize("width", [340, 800])
def test_a_long_sentence_fits_with_its_differences_in_sight(page, width):
    page.set_viewport_size({"width": width, "height": 700})
    card = parse(page, LONG)
    second = card.locator(".reading").nth(1)
    expect(second.locator(".changed[data-arc]").first).to_be_visible()
    assert second.locator("[data-arc]:visible").count() == second.locator(".changed[data-arc]").count() < 5
    assert overflowing(page) == 0
    press(card, "Show as arcs")
    assert overflowing(page) > 0
    page.emulate_media(media="print")
    assert overflowing(page) == 0
    expect(page.locator("button:visible, select:visible, textarea:visible")).to_have_count(0)


def test_a_writer_goes_through_the_faults_of_a_whole_text(page):
    text = f"😀 {FAULTY}\n\n{PLAIN} " + f"{PLAIN} " * 120 + "सीता सोया।"
    page.click("#to-proof")
    page.fill("#text", text)
    press(page, "Check")
    expect(page.locator("#fault-count")).to_have_text("2 faults in 123 sentences")
    assert page.locator("#proof").text_content() == text
    expect(page.locator("#proof .wrong")).to_have_text(["खाता", "सोया"])
    press(page, "Next fault")
    press(page, "खाता → खाती")
    expect(page.locator("#proof .selected")).to_have_text("सोया")
    press(page, "Copy the text")
    expect(page.locator("#text-status")).to_have_text("Copied.")
    assert page.evaluate("navigator.clipboard.readText()") == text.replace("खाता", "खाती")
    press(page, "Undo")
    expect(page.locator("#fault-count")).to_have_text("2 faults in 123 sentences")


def test_a_word_that_is_left_out_takes_one_space_and_undo_keeps_later_typing(page):
    page.click("#to-proof")
    page.fill("#text", "राम ने घर गया।")
    press(page, "Check")
    press(page, "Next fault")
    press(page, "leave out ने")
    expect(page.locator("#text")).to_have_value("राम घर गया।")
    page.fill("#text", f"{PLAIN} राम घर गया। सीता सोई।")
    press(page, "Undo")
    expect(page.locator("#text")).to_have_value(f"{PLAIN} राम ने घर गया। सीता सोई।")


def test_pins_follow_their_words_through_edits_that_a_reload_cuts_short(page):
    card = parse(page, AMBIGUOUS)
    card.locator('[data-arc="4:k2:6"]').first.click()
    press(card, "Pin")
    expect(card.locator(".pins")).to_have_text("शेर [4] is karma of देखा [6] ✕")
    page.fill("#text", f"कल {AMBIGUOUS} था")
    page.reload()
    expect(card.locator(".pins")).to_have_text("शेर [5] is karma of देखा [7] ✕")


def test_the_example_can_be_undone(page):
    parse(page, PLAIN)
    press(page, "Try an example")
    expect(page.locator("#text")).not_to_have_value(PLAIN)
    press(page, "Undo")
    expect(page.locator("#cards h2")).to_have_text(PLAIN)


def test_a_repair_follows_its_word_through_an_edit(page):
    card = parse(page, FAULTY)
    expect(card.locator(".wrong")).to_have_count(1)
    page.fill("#text", f"लड़का फल खाता है। {FAULTY} {PLAIN}")
    press(card, "खाता → खाती")
    expect(page.locator("#text")).to_have_value(f"लड़का फल खाता है। लड़की फल खाती है। {PLAIN}")
    card = parse(page, f"लड़का फल खाता है। {FAULTY}").last
    expect(card.locator(".wrong")).to_have_count(1)
    page.fill("#text", mended := "लड़का फल खाता है। लड़की फल खाती है।")
    press(card, "खाता → खाती")
    expect(page.locator("#text-error")).to_contain_text("You have changed खाता")
    expect(page.locator("#text")).to_have_value(mended)


@pytest.mark.parametrize(("quote", "page_end"), [("> ", ""), ("", "\n\n12\n\f")])
def test_wrapped_lines_have_no_false_faults(page, quote, page_end):
    lines = ["प्रिय मित्र,", "", "कल शाम को मेरे बड़े भाई ने बाज़ार में", "एक नई किताब खरीदी। आज सुबह लड़की"]
    lines += ["अपने घर में बैठकर मीठे फल खाता है।", "", "तुम्हारा", "राम"]
    page.click("#to-proof")
    page.fill("#text", text := "\n".join(quote + line for line in lines).replace("लड़की", f"लड़की{page_end}"))
    press(page, "Check")
    expect(page.locator("#proof .wrong")).to_have_text(["खाता"])
    page.click("#to-text")
    press(page.locator("#cards"), "खाता → खाती")
    expect(page.locator("#text")).to_have_value(text.replace("खाता", "खाती"))


def test_a_pin_makes_no_fault_and_outlives_a_repair(page):
    card = parse(page, "किसान ने शेर को देखा")
    group(card, 3)
    press(card, "Change its label")
    press(card, "k1 karta")
    expect(card.locator(".objection").first).to_contain_text("With your pins")
    expect(card.locator(".wrong, .faults button")).to_have_count(0)
    card = parse(page, "लड़का रोटी खाई")
    card.locator('[data-arc="2:k2:3"]').click()
    press(card, "Pin")
    expect(card.locator(".pins")).to_have_text("रोटी [2] is karma of खाई [3] ✕")
    press(card, "लड़का → लड़के ने")
    expect(card.locator(".pins")).to_have_text("रोटी [3] is karma of खाई [4] ✕")


def test_an_error_speaks_of_the_menus(page):
    expect(parse(page, "రాముడు వచ్చాడు").locator(".summary")).to_contain_text("telugu-core in the Grammar menu")
    page.click("#to-file")
    table = '{"a": "राम ने फल खाया", "b": "सीता घर में सोई"}\n'.encode()
    page.set_input_files("#upload", {"name": "two.jsonl", "mimeType": "text/plain", "buffer": table})
    expect(page.locator("#file-error")).to_contain_text("name it `text`")


def test_the_open_file_is_searched_as_it_is_annotated(page):
    card = upload(page, f"{AMBIGUOUS}\n" + f"{PLAIN}\n" * 70 + "मोहन दौड़ा।")
    page.click("#to-search")
    page.fill('[name="verb"]', "दौड़ना")
    page.get_by_label("Karaka", exact=True).select_option("k1")
    page.check('[value="filler"]')
    press(page, "Search")
    expect(page.locator("#search-status")).to_have_text("2 hits in 2 of 72 sentences.")
    expect(page.locator("#hits li").first.locator("mark")).to_have_text(["दौड़ते हुएverb", "शेर कोk1"])
    press(page, "Sentence 1")
    settled(page, 0)
    expect(card.locator("h2")).to_have_text(AMBIGUOUS)
    card.get_by_role("button", name="Accept").last.click()
    settled(page, 1)
    page.click("#to-search")
    press(page, "Search")
    expect(page.locator("#counts td:last-child")).to_have_text(["मैं", "मोहन"])
    page.fill('[name="verb"]', "दोड़")
    press(page, "Search")
    expect(page.locator("#search-status")).to_contain_text("did you mean दौड़?")
