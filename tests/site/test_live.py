"""Explorers and answer boxes, answered by Pyodide in Chromium."""

import pytest
from bs4 import BeautifulSoup
from playwright.sync_api import expect

from demolab.site.live import explorer_in
from tests.site.answering import answer, question
from tools.browser import serious_faults
from tools.lessons import LESSONS

pytestmark = [pytest.mark.browser, pytest.mark.slow]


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
