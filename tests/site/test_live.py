"""Explorers and answer boxes, answered by Pyodide in Chromium."""

import io

import openpyxl
import pytest
from bs4 import BeautifulSoup
from playwright.sync_api import expect

from demolab.site.live import boxes, explorer_in
from tools.browser import serious_faults
from tools.lessons import LESSONS

pytestmark = [pytest.mark.browser, pytest.mark.slow]


def question(page, name):
    return page.locator(f".question[data-name='{name}']")


def answer(box, text, outcome):
    box.locator("[name=answer]").fill(text)
    box.locator("button[value=check]").click()
    expect(box).to_have_attribute("data-outcome", outcome)


def test_a_first_visit(reader, host):
    """Of 200 newborns with a yearly survival of 0.7, 140 reach age 1 and 98 reach age 2."""
    page = reader
    page.goto(host.address + "en/0_start_here.html")
    explorer, box = page.locator(".explorer").first, question(page, "alive")
    explorer.locator(".choice").first.click()
    slider = explorer.locator("input[type=range]").first
    while slider.get_attribute("aria-valuetext") != "0.90":
        slider.press("ArrowRight")  # long before Python is there
    expect(explorer.locator(".dl-caption")).to_contain_text(f"{100 * 0.9**10:.0f}")
    expect(page.locator("#loading")).to_be_hidden()
    assert not [path for path, _size in host.sent if "scipy" in path.name]

    answer(box, "140", "wrong")
    box.locator("button[value=hint]").click()
    box.locator("[name=answer]").fill("200*0,7^2")
    box.locator("[name=answer]").press("Enter")
    expect(box).to_have_attribute("data-outcome", "right")
    said = box.locator(".message").inner_text()
    assert serious_faults(page) == []

    page.reload()
    expect(box.locator("[name=answer]")).to_have_value("200*0,7^2")
    expect(box).to_have_attribute("data-outcome", "right")
    expect(box.locator(".message")).to_have_text(said, use_inner_text=True)
    expect(page.locator(".sidebar-tree [data-progress]")).to_have_count(1)


@pytest.mark.long
def test_the_quail_are_done_from_a_spreadsheet(reader, host):
    page = reader
    # Every later release must read what is stored like this.
    stored = """localStorage["demolab/1/quail/answer/final"] ??= '{"version": 1, "answer": "0,1389"}'"""
    page.add_init_script(stored)
    page.goto(host.address + "pt/quail.html")
    with page.expect_download() as download:
        page.locator(".overview a[download]").first.click()
    rows = list(openpyxl.load_workbook(io.BytesIO(download.value.path().read_bytes())).active.values)
    birds = [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]
    assert len(birds) == 19
    expect(question(page, "final")).to_have_attribute("data-outcome", "right")

    weeks = range(1, 18)
    deaths = [sum(bird["died"] for bird in birds if bird["exit"] == week) for week in weeks]
    at_risk = [10, 10, 10, 9, 7, 6, 7, 6, 5, 5, 5, 5, 5, 6, 7, 6, 6]
    miscounted = [*at_risk[:2], 11, *at_risk[3:]]
    answer(question(page, "deaths"), "\n".join(map(str, deaths)) + "\n", "right")
    answer(question(page, "at_risk"), "\t".join(map(str, miscounted)), "wrong")
    rates = "\n".join(f"{1 - d / n:.4f}".replace(".", ",") for d, n in zip(deaths, miscounted, strict=True))
    answer(question(page, "rates"), rates, "follows")
    answer(question(page, "at_risk"), "\n".join(map(str, at_risk)), "right")
    expect(question(page, "rates")).to_have_attribute("data-outcome", "wrong")
    expect(page.locator(".overview .tally").first).to_contain_text("3 de")
    assert serious_faults(page) == []


def all_in_one(page, site, address, language, selector):
    """Open a page with such parts of every lesson, so that Python has to start only once."""
    paths = [site / language / f"{lesson.stem}.html" for lesson in LESSONS.values()]
    pages = [BeautifulSoup(path.read_text("utf-8"), "html.parser") for path in paths]
    parts = [part.extract() for soup in pages for part in soup.select(selector)]
    for part in pages[0].select(".part"):
        part.decompose()
    pages[0].article.extend(parts)
    page.route("**/all.html*", lambda route: route.fulfill(body=str(pages[0]), content_type="text/html"))
    page.goto(f"{address}{language}/all.html?reveal")
    return page.locator(selector).all()


@pytest.mark.long
def test_each_explorer_gives_the_desktops_caption(reader, site, host, language):
    parts = all_in_one(reader, site, host.address, language, ".explorer")
    assert len(parts) > 40
    for part in parts:
        explorer, settings = explorer_in(part.get_attribute("data-cell")), {}
        name = f"{part.get_attribute('data-lesson')} {part.get_attribute('data-name')}"
        caption = part.locator(".dl-caption")
        expect(caption, name).to_have_text(explorer.picture().caption)
        for end, key in ((-1, "End"), (0, "Home")):
            for control_name, control in explorer.controls.items():
                field = part.locator(f"[name='{control_name}']")
                if field.evaluate("field => field.tagName") == "BUTTON":
                    field.press("Enter")
                    settings[control_name] = settings.get(control_name, control.start) + 1
                else:
                    field.press(key)
                    settings[control_name] = control.values[end]
            expect(part.locator(".picture"), name).to_have_class("picture")
            assert caption.text_content() == explorer.picture(**settings).caption, (name, settings)


@pytest.mark.long
def test_each_question_answers_as_on_the_desktop(reader, site, host, language):
    """With new numbers too, which a 32-bit Python must draw alike."""
    parts = all_in_one(reader, site, host.address, language, ".question")
    asked = [(part.get_attribute("data-lesson"), part.get_attribute("data-name")) for part in parts]
    assert len(asked) > 60
    ask = """async request => {
        const python = await import(new URL("python.js", document.querySelector("[type=module]").src));
        return python.ask("boxes", ...request);
    }"""
    for lesson, name in asked:
        saved = {name: None}
        for action, text in (("check", "0,5"), ("new", ""), ("hint", ""), ("steps", ""), ("check", "2")):
            request = [lesson, saved, [name, action, text]]
            box = reader.evaluate(ask, request)[name]
            assert box["regions"] == boxes(*request)[name]["regions"], request
            saved = {name: box["saved"]}
