"""The pages in Chromium, before Python or without it."""

import io

import pytest
from PIL import Image
from playwright.sync_api import expect

from demolab.course.course import OURS, course_in
from demolab.course.explorers import predictions_of
from tests.site.answering import stall_python
from tools.browser import serious_faults

pytestmark = [pytest.mark.browser, pytest.mark.slow]
PAGES = [f"{lesson.stem}.html" for lesson in course_in(OURS).pages.values()]
INTERVALS = "en/7.09_confidence_intervals.html"


@pytest.fixture
def no_python(reader):
    """Python stays on its way for ever."""
    stall_python(reader)
    return reader


def test_with_scripts_off_the_front_door_leads_to_a_whole_page(page, host):
    plain = page.context.browser.new_context(java_script_enabled=False).new_page()
    plain.goto(host.address)
    expect(plain.locator("h1")).to_contain_text("Start here")
    host.sent.clear()
    plain.goto(host.address + INTERVALS)
    for selector in ("math", ".cell_output", ".prediction .choice", ".dl-drawing", ".wording", ".no-script"):
        expect(plain.locator(selector).first).to_be_visible()
    assert sum(size for _path, size in host.sent) < 1e6
    plain.get_by_role("link", name="Português").last.click()
    expect(plain.locator("h1")).to_contain_text("Intervalos de confiança")
    plain.locator(".neighbours [rel=next]").click()
    expect(plain.locator("h1")).to_contain_text("Kaplan-Meier")


def test_the_front_door_speaks_the_readers_language(page, host):
    lisbon = page.context.browser.new_context(locale="pt-PT").new_page()
    lisbon.goto(host.address + "?reveal")
    expect(lisbon).to_have_url(host.address + "pt/0_start_here.html?reveal")


def test_a_prediction_covers_its_picture_and_needs_no_python(no_python, host):
    page = no_python
    page.goto(host.address + INTERVALS)
    first, second = (page.locator(".explorer", has=page.locator(".prediction")).nth(n) for n in (0, 1))
    guess = predictions_of("7.9")[first.get_attribute("data-name")]().guesses[1]
    expect(first.locator(".dl-drawing")).to_be_hidden()
    first.get_by_role("button", name=guess.text).click()
    expect(first.locator(".dl-drawing")).to_be_in_viewport()
    expect(first.locator("input[type=range]").first).to_be_in_viewport()

    page.reload()
    first.locator("summary").click()
    expect(first.get_by_text(guess.reply)).to_be_visible()
    expect(second.locator(".dl-drawing")).to_be_hidden()
    second.locator(".skip").click()
    expect(second.locator(".dl-drawing")).to_be_visible()

    page.once("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Forget them").click()
    expect(first.locator(".dl-drawing")).to_be_hidden()
    page.goto(host.address + INTERVALS + "?reveal")
    expect(page.locator(".dl-drawing:visible")).to_have_count(page.locator(".explorer").count())


def test_a_formula_is_never_parted_from_the_punctuation_after_it(no_python, host):
    gaps = """formulas => formulas.filter(math => /^[.,:;)]/.test(math.nextSibling?.data ?? "")).map(math => {
        const mark = new Range();
        mark.setStart(math.nextSibling, 0);
        mark.setEnd(math.nextSibling, 1);
        return Math.abs(mark.getBoundingClientRect().left - math.getBoundingClientRect().right);
    })"""
    no_python.goto(host.address + "en/7.10_kaplan_meier_variance.html")
    for width in range(320, 420, 5):
        no_python.set_viewport_size({"width": width, "height": 700})
        assert max(no_python.locator("article p math").evaluate_all(gaps)) < 5


def test_a_table_is_shaded_only_on_the_side_where_columns_are_hidden(no_python, host):
    def shaded():
        picture = Image.open(io.BytesIO(table.screenshot())).convert("L")
        return [picture.getpixel((x, 3)) < 230 for x in (2, picture.width - 3)]

    no_python.set_viewport_size({"width": 390, "height": 700})
    no_python.goto(host.address + INTERVALS)
    table = no_python.locator(".text_html:has(th:text-is('N_x'))").first
    assert shaded() == [False, True]
    table.evaluate("box => box.scrollLeft = box.scrollWidth")
    assert shaded() == [True, False]
    table = no_python.locator(".text_html:has(th:text-is('estimate'))").first
    assert shaded() == [False, False]


def test_words_are_kept_as_text(no_python, host):
    words = "<img src=x onerror=alert(1)> porque não?"
    no_python.goto(host.address + "pt/quail.html")
    no_python.locator(".written textarea").first.fill(words)
    no_python.locator(".question textarea").first.fill(words)
    no_python.goto(host.address + "en/quail.html")
    expect(no_python.locator(".written textarea").first).to_have_value(words)
    expect(no_python.locator(".question textarea").first).to_have_value(words)


@pytest.mark.parametrize(("edition", "width", "scheme"), [("en", 1366, "light"), ("pt", 390, "dark")])
def test_a_page_fits_the_window_and_has_no_serious_barrier(no_python, host, edition, width, scheme):
    page = no_python
    page.set_viewport_size({"width": width, "height": 800})
    page.emulate_media(color_scheme=scheme)
    faults = {}
    for name in PAGES:
        page.goto(f"{host.address}{edition}/{name}")
        for button in page.locator(".choice[value='0']").all()[1:]:
            button.dispatch_event("click")
        page.evaluate("for (const folded of document.querySelectorAll('details')) folded.open = true")
        too_wide = page.locator(".content").evaluate("content => content.scrollWidth > content.clientWidth")
        faults[name] = serious_faults(page) + ["too wide"] * too_wide
    assert {name: found for name, found in faults.items() if found} == {}
