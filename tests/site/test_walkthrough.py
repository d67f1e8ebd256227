"""The walkthrough's screens, and the walkthrough of a published site. tests/command has its keys."""

import io
import re

import pypdfium2
import pytest
import zxingcpp
from PIL import Image
from playwright.sync_api import expect

from demolab.course import editions
from demolab.course.explorers import predictions_of
from demolab.course.questions import worksheet
from demolab.site.walkthrough import screens_of
from tests.presenting import click_through, go_to, move_first_slider, open_walkthrough, seen
from tools.lessons import LESSONS

# What a class cannot see or do.
HIDDEN = re.compile(
    r"<details|\bcells?\b|\bcode\b|Python|Shift\+|\bNote \d|(?<!or )\b(above|below)[.,:;)]", re.ASCII
)


@pytest.fixture
def lectern(reader, host):
    """Python cannot start in it, which leaves the pictures that were drawn ahead."""
    host.cut_off.append("/worker.js")
    return reader


def address_of(host, key, language="en"):
    return f"{host.address}{language}/{LESSONS[key].stem}.html"


@pytest.mark.parametrize("key", LESSONS)
def test_every_prediction_and_question_has_its_screens(key):
    screens = list(screens_of(LESSONS[key]))
    assert screens[0]["kind"] == "text"
    assert {screen["name"] for screen in screens if screen["kind"] == "prediction"} == set(
        predictions_of(key)
    )
    questions = [screen for screen in screens if screen["kind"] in ("question", "choice")]
    assert {screen["name"] for screen in questions} == {f"question-{name}" for name in worksheet(key).names}
    if LESSONS[key].is_exercise:
        assert not any(screen["optional"] for screen in questions)


@pytest.mark.parametrize("key", LESSONS)
def test_nothing_projected_refers_to_something_hidden(key):
    cells = [
        cell for cell in editions.master(LESSONS[key]).cells if "screen" in cell.metadata.get("tags", [])
    ]
    prose = {cell.id: cell.source for cell in cells if cell.cell_type == "markdown"}
    for screen in screens_of(LESSONS[key]):
        words = [prose.get(screen["cell"], "")]
        if screen["kind"] == "prediction":
            words = [screen["wording"], screen["point"], screen["tries"]]
        assert not HIDDEN.search(" ".join(words)), words


@pytest.mark.browser
def test_a_lesson_links_to_its_walkthrough_which_leaves_the_stored_answers_alone(lectern, host):
    page, asked = lectern, []
    page.on("request", lambda request: asked.append(request.url))
    page.goto(address_of(host, "7.9"))
    page.locator("[data-name=urn] .choice").first.click()
    page.locator("[data-name=variance] [name=answer]").fill("0.123456")
    assert not [url for url in asked if "/present" in url or "/screens/" in url]

    # The lesson's page may store the reader's place until it is left, so the next page takes the copy.
    page.add_init_script("window.storedAtStart = {...localStorage}")
    page.get_by_role("link", name="Present in class").click()
    expect(page.locator(".screen.shown")).to_be_visible()
    stored = page.evaluate("storedAtStart")
    assert "0.123456" in str(stored)
    go_to(page, "walls")
    page.keyboard.type("7")
    page.keyboard.press("PageDown")
    move_first_slider(page)
    assert "0.123456" not in go_to(page, "question-variance").inner_text()
    assert page.evaluate("({...localStorage})") == stored


@pytest.mark.browser
def test_the_code_on_a_vote_opens_that_prediction_on_a_phone(lectern, host):
    page = lectern
    open_walkthrough(page, address_of(host, "7.9", "pt") + "?present#walls")
    [small] = zxingcpp.read_barcodes(Image.open(io.BytesIO(page.screenshot())))
    page.keyboard.press("p")
    large = zxingcpp.read_barcodes(Image.open(io.BytesIO(page.locator("#large-qr").screenshot())))
    assert [code.text for code in large] == [small.text]
    page.set_viewport_size({"width": 390, "height": 760})
    page.goto(small.text)
    expect(page.locator("[data-name=walls] .choice").first).to_be_in_viewport()


@pytest.mark.browser
def test_a_walkthrough_that_was_opened_once_needs_no_network(reader, host):
    page = reader
    host.cut_off.append("/pyodide/")
    open_walkthrough(page, address_of(host, "7.9") + "?present#urn-explorer")
    expect(page.locator("html[data-kept]")).to_be_attached()
    host.cut_off.append("/")
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    page.reload()
    expect(page.locator(".screen.shown")).to_have_attribute("data-name", "urn-explorer")
    move_first_slider(page)
    seen(page)


@pytest.mark.browser
def test_it_prints_a_screen_to_a_page(lectern, host):
    page = lectern
    page.set_viewport_size({"width": 1024, "height": 768})
    open_walkthrough(page, address_of(host, "quail") + "?present")
    printed = pypdfium2.PdfDocument(page.pdf(prefer_css_page_size=True))
    screens = list({place["name"]: place for place in click_through(page)}.values())
    assert len(printed) == len(screens)
    for sheet, screen in zip(printed, screens, strict=True):
        letters = "".join(sheet.get_textpage().get_text_bounded().split())
        # Formulas and pictures come out of a PDF in another order, so look for the last plain word.
        assert re.findall(r"[a-eg-z]{3,}", screen["title"] + " " + screen["text"])[-1] in letters, screen


@pytest.mark.browser
@pytest.mark.parametrize("key", LESSONS)
def test_a_clicker_goes_through_every_lesson(lectern, host, key, language):
    page = lectern
    page.set_viewport_size({"width": 1024, "height": 768})
    open_walkthrough(page, address_of(host, key, language) + "?present")
    forwards = []
    for place in click_through(page):
        forwards.append(place)
        if place["has_slider"]:
            move_first_slider(page)
    assert " ".join(place["kind"] for place in forwards).count("vote part answer") == len(predictions_of(key))
    page.set_viewport_size({"width": 1920, "height": 1080})
    page.wait_for_function("document.querySelector('.screen.shown').getBoundingClientRect().width > 1900")
    backwards = [place["address"] for place in click_through(page, "PageUp")]
    assert backwards[::-1] == [place["address"] for place in forwards]
    # What a clicker passes over, and the answers with their bars.
    for name in page.locator(".screen[data-optional], [data-kind=vote], [data-kind=answer]").evaluate_all(
        "screens => screens.map(screen => screen.dataset.name)"
    ):
        go_to(page, name)
        page.keyboard.type("25")
        seen(page)
