"""The walkthrough: its screens, and a way through it from the address that the browser is given."""

import re

import nbformat
import pytest
from playwright.sync_api import expect

from demolab.command.cli import main
from demolab.command.present.screens import walkthrough
from demolab.course.course import OURS
from demolab.course.explorers import predictions_of
from tools.browser import demolab_server, serious_faults
from tools.lessons import LESSONS

SHOWN = {key: lesson for key, lesson in LESSONS.items() if not lesson.is_exercise}

# What a class cannot see or do.
HIDDEN = re.compile(
    r"`|\.ipynb|<details|\bcells?\b|\bcode\b|Python|Shift\+|\bNote \d|(?<!or )\b(above|below)[.,:;)]",
    re.ASCII,
)
SMALLEST_TYPE = {"text": 24, "question": 24, "point": 24, "explorer": 17}  # pixels, of 720


def screens_of(key):
    return walkthrough(nbformat.read(OURS / SHOWN[key].path, 4)).cells


@pytest.mark.parametrize("key", SHOWN)
def test_every_prediction_is_asked_then_explored_then_answered(key, language):
    screens = screens_of(key)
    kinds = "".join(cell.metadata.screen.kind[0] for cell in screens)
    assert re.fullmatch("t(t|e|qep)+", kinds)
    assert kinds.count("q") == len(predictions_of(key))
    assert not [cell.source for cell in screens if "dl.predict" in cell.source or "dl.ask" in cell.source]


@pytest.mark.parametrize("key", SHOWN)
def test_nothing_projected_refers_to_something_hidden(key):
    for cell in screens_of(key):
        screen = cell.metadata.screen
        words = (
            [cell.source] if screen.kind == "text" else [screen.get("question", ""), screen.get("point", "")]
        )
        text = " ".join([*words, *screen.get("tries", [])])
        assert not HIDDEN.search(text.replace("`demolab`", "demolab")), text


def test_the_notes_can_be_printed(capsys):
    assert main(["present", "7.9", "--notes"]) == 0
    printed = " ".join(capsys.readouterr().out.split())
    assert all(" ".join(make().notes.split()) in printed for make in predictions_of("7.9").values())


def wait_until_ready(page, address):
    page.goto(address)
    expect(page.locator(".screen").first).to_be_visible()
    expect(page.locator(".screen.explorer:not(:has(.demolab-explorer))")).to_have_count(0)


@pytest.mark.browser
def test_a_clicker_changes_the_screen_and_arrows_move_a_slider(page):
    outside = []
    page.on("request", lambda request: "//127.0.0.1" in request.url or outside.append(request.url))
    screen = page.locator(".screen:visible")
    with demolab_server("present", "7.9", "--lang", "pt") as address:
        wait_until_ready(page, address)
        expect(page.locator("html")).to_have_attribute("lang", "pt")
        page.keyboard.press("PageDown")
        expect(screen.locator("mjx-container").first).to_be_visible()
        for _screen in range([cell.metadata.screen.kind for cell in screens_of("7.9")].index("question") - 1):
            page.keyboard.press("PageDown")
        expect(screen).to_contain_text("Preveja")
        assert not serious_faults(page)
        page.keyboard.press("n")
        expect(page.locator("#notes")).to_contain_text("minutos")
        page.keyboard.press("PageDown")
        expect(page.locator("#notes")).to_be_hidden()

        caption = screen.get_by_role("status")
        expect(caption).to_contain_text("real de 0,40")
        for survival in ("0,41", "0,42"):  # with no control in focus, then with its handle in focus
            page.keyboard.press("ArrowRight")
            expect(caption).to_contain_text(f"real de {survival}")
        page.keyboard.press("PageDown")
        expect(screen).to_contain_text("✓")
        page.keyboard.press("PageUp")
        expect(caption).to_contain_text("real de 0,42")

        page.keyboard.press("c")
        page.locator("#contents").get_by_text("Resumo").click()
        expect(screen.get_by_role("heading")).to_have_text("Resumo")
    assert not [url for url in outside if url.startswith("http")]


@pytest.mark.long
@pytest.mark.browser
@pytest.mark.parametrize("key", SHOWN)
def test_every_screen_fits_a_projector(page, key, language):
    with demolab_server("present", key, "--lang", language) as address:
        wait_until_ready(page, address)
        for index, cell in enumerate(screens_of(key)):
            screen = page.locator(".screen").nth(index)
            expect(screen).to_be_visible()
            page.wait_for_timeout(100)
            size, *overflow = screen.evaluate(
                """s => [parseFloat(getComputedStyle(s.lastElementChild).fontSize),
                         s.scrollHeight - s.clientHeight, s.scrollWidth - s.clientWidth]"""
            )
            assert size >= SMALLEST_TYPE[cell.metadata.screen.kind], index + 1
            assert overflow == [0, 0] or "data_desk" in cell.source, index + 1  # the desk scrolls
            page.keyboard.press("PageDown")
