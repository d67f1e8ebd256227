"""Explorers in Chromium: from the pictures that were drawn ahead, and from Pyodide."""

import gzip
import html
import json
import random
import re

import pytest
from bs4 import BeautifulSoup
from playwright.sync_api import expect

from tests.site.answering import answer, ask, question, stall_python
from tools.browser import serious_faults
from tools.lessons import LESSONS

pytestmark = [pytest.mark.browser, pytest.mark.slow]

INTERVALS = "en/7.09_confidence_intervals.html?reveal"
# Sets some of an explorer's controls, and gives its caption at once, or null if its picture is hidden.
MOVE = """async (part, positions) => {
    const explorer = await import(new URL("explorer.js", document.querySelector("[type=module]").src));
    explorer.setPositions(part, positions);
    return part.querySelector(".picture.behind") ? null : part.querySelector(".dl-caption").textContent;
}"""


def fetched(host, word):
    return [path.name for path, _size in host.sent if word in path.name]


def test_a_first_visit(reader, host):
    """Of 200 newborns with a yearly survival of 0.7, 140 reach age 1 and 98 reach age 2."""
    page = reader
    page.goto(host.address + "en/0_start_here.html")
    explorer, box = page.locator(".explorer[data-name=cohort]"), question(page, "alive")
    explorer.locator(".choice").first.click()
    slider = explorer.locator("input[type=range]").first
    while slider.get_attribute("aria-valuetext") != "0.90":
        slider.press("ArrowRight")
    expect(explorer.locator(".dl-caption")).to_contain_text(f"{100 * 0.9**10:.0f}")

    answer(box, "140", "wrong")
    box.locator("button[value=hint]").click()
    box.locator("[name=answer]").fill("200*0,7^2")
    box.locator("[name=answer]").press("Enter")
    expect(box).to_have_attribute("data-outcome", "right")
    said = box.locator(".message").inner_text()
    assert serious_faults(page) == []
    assert fetched(host, "scipy") + fetched(host, "pandas") == []

    page.reload()
    expect(box.locator("[name=answer]")).to_have_value("200*0,7^2")
    expect(box).to_have_attribute("data-outcome", "right")
    expect(box.locator(".message")).to_have_text(said, use_inner_text=True)
    expect(page.locator(".sidebar-tree [data-progress]")).to_have_count(1)


def leave_what_was_drawn(page, name="urn"):
    """Move all of an explorer's sliders off every thing to try. Gives the explorer."""
    part = page.locator(f".explorer[data-name={name}]")
    for slider in part.locator("input[type=range]").all():
        slider.press("Home")
    return part


def test_sliding_needs_no_python_until_it_leaves_what_was_drawn_ahead(reader, host):
    reader.goto(host.address + INTERVALS)
    walls = reader.locator(".explorer[data-name=walls]")
    caption, slider = walls.locator(".dl-caption"), walls.locator("input[type=range]").first
    at_start = caption.text_content()
    slider.press("Home")
    expect(caption).not_to_have_text(at_start)
    drawn_ahead = caption.text_content()
    assert not fetched(host, "pyodide")

    leave_what_was_drawn(reader, "walls")
    expect(walls.locator(".picture")).not_to_contain_class("behind")
    expect(caption).not_to_have_text(drawn_ahead)
    expect(walls.locator(".dl-drawing")).to_be_visible()
    expect(walls.locator(".dl-note:visible")).to_have_count(0)
    assert fetched(host, "scipy")  # which this explorer imports
    assert not fetched(host, "pandas")

    # A call that fails does not stop Python.
    with pytest.raises(Exception, match="KeyError"):
        ask(reader, "picture", "no such cell", {})
    assert ask(reader, "ready") == {}
    assert fetched(host, "worker.js").count("worker.js") <= 2  # by the page, and then to keep it


def test_while_python_loads_no_picture_is_shown_that_does_not_match(reader, host):
    stall_python(reader)
    reader.goto(host.address + INTERVALS)
    urn = leave_what_was_drawn(reader)
    expect(urn.get_by_text("as soon as Python has loaded")).to_be_visible()
    expect(urn.locator(".dl-drawing")).to_be_hidden()
    expect(urn.locator(".dl-caption")).to_be_hidden()
    assert serious_faults(reader, ".explorer[data-name=urn]") == []
    last = urn.locator("input[type=range]").last
    assert urn.evaluate(MOVE, {last.get_attribute("name"): last.get_attribute("value")})
    expect(urn.locator(".dl-drawing")).to_be_visible()


@pytest.mark.parametrize("lost", ["worker.js", "pyodide.js", ".wasm", "demolab_"])
def test_if_python_does_not_come_the_page_says_so_and_the_sliders_still_move(page, host, lost):
    host.cut_off.append(lost)
    page.goto(host.address + INTERVALS)
    urn = leave_what_was_drawn(page)
    expect(page.get_by_text("Python could not be loaded")).to_be_visible()
    expect(page.locator("#loading")).to_be_hidden()
    expect(urn.get_by_text("Python could not draw this picture")).to_be_visible()
    expect(urn.locator(".dl-drawing")).to_be_hidden()
    last = urn.locator("input[type=range]").last
    assert urn.evaluate(MOVE, {last.get_attribute("name"): last.get_attribute("value")})


@pytest.mark.parametrize(
    ("browser_name", "told"), [("Version/18.3 Safari/605.1.15", "iPad"), ("Chrome/140", "MacIntel")]
)
def test_python_starts_in_a_safari_that_may_be_an_ipads(reader, host, browser_name, told):
    """Pyodide leaves out what crashes an iPad only if `navigator.platform` names one. No iPad was tried."""
    agent = f"Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 {browser_name}"
    reader.add_init_script(
        """window.Worker = class extends Worker { constructor(address) {
            const disguise = `for (const [name, value] of [["platform", "MacIntel"], ["userAgent", "AGENT"]])
                Object.defineProperty(WorkerNavigator.prototype, name, {get: () => value});
                const plain = importScripts;
                self.importScripts = (...files) => plain(...files.map(file => new URL(file, "${address}")));
                plain("${address}");`;
            super(URL.createObjectURL(new Blob([disguise])));
        } }""".replace("AGENT", agent)
    )
    reader.goto(host.address + INTERVALS)
    walls = reader.locator(".explorer[data-name=walls]")
    assert "dl-caption" in ask(reader, "picture", walls.get_attribute("data-cell"), {})["html"]
    [worker] = reader.workers
    assert worker.evaluate("navigator.platform") == told
    assert worker.evaluate("Boolean(pyodide._module._PyEM_CountArgsPtr)") == (told != "iPad")


def drawn_ahead(page, site):
    """Each explorer's pictures in the page's language, by its cell."""
    files = json.loads(page.locator("#python").text_content())["pictures"]
    return {cell: json.loads(gzip.decompress((site / file).read_bytes())) for cell, file in files.items()}


def controls_of(part):
    return part.evaluate(
        """part => [...part.querySelectorAll(".controls [name]")].map(control =>
            [control.name, +control.value, control.max ? +control.max : (control.length ?? 4) - 1])"""
    )


def test_every_explorer_moves_with_python_blocked(page, site, host, language):
    host.cut_off.extend(["/worker.js", "/pyodide/", "/wheels/"])
    moved, pictures = 0, {}
    for lesson in LESSONS.values():
        page.goto(f"{host.address}{language}/{lesson.stem}.html?reveal")
        pictures = pictures or drawn_ahead(page, site)
        for part in page.locator(".explorer:has(.controls)").all():
            part.evaluate("part => part.scrollIntoView({behavior: 'instant'})")
            expect(part).to_contain_class("live")
            controls, drawn = controls_of(part), pictures[part.get_attribute("data-cell")]
            start = {name: position for name, position, _last in controls}
            for name, _position, last in controls:
                for end in (0, last):
                    key = ",".join(map(str, (start | {name: end}).values()))
                    caption = part.evaluate(MOVE, start | {name: end})
                    assert caption == caption_of(drawn[key]), (lesson.key, name, end)
            moved += 1
    assert moved > 45


def caption_of(picture):
    return html.unescape(re.search(r'class="dl-caption"[^>]*>(.*)</p>', picture, re.DOTALL)[1])


def test_a_sample_of_the_pictures_drawn_ahead_is_what_python_draws_live(reader, site, host, language):
    """Words must be the same. A point may be rounded the other way, by one step of the drawing's grid."""
    reader.goto(f"{host.address}{language}/0_start_here.html")
    pages = "".join(path.read_text("utf-8") for path in (site / language).glob("*.html"))
    soup, chance = BeautifulSoup(pages, "html.parser"), random.Random(27)
    for cell, drawn in drawn_ahead(reader, site).items():
        part = soup.select_one(f".explorer[data-cell='{cell}']")
        names = [control["name"] for control in part.select(".controls [name]")]
        for key in chance.sample(sorted(drawn), min(3, len(drawn))):
            positions = dict(zip(names, map(int, key.split(",")), strict=True))
            live = ask(reader, "picture", cell, positions)["html"]
            where = (part["data-lesson"], part["data-name"], positions)
            assert caption_of(live) == caption_of(drawn[key]), where
            ours, theirs = (re.split(r"(-?\d+\.?\d*)", picture) for picture in (drawn[key], live))
            assert ours[::2] == theirs[::2], where
            assert [*map(float, ours[1::2])] == pytest.approx([*map(float, theirs[1::2])], abs=1), where
