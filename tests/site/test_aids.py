"""In Chromium: the folds, the menus, progress, the glossary, the formula sheet and revision."""

import re

import pytest
from bs4 import BeautifulSoup
from playwright.sync_api import expect

from demolab.course.course import OURS
from demolab.course.explorers import predictions_of
from demolab.course.questions import worksheet
from demolab.language import read_catalogue
from tests.site.answering import answer, choose, question, stall_python
from tools.browser import serious_faults

pytestmark = [pytest.mark.browser, pytest.mark.slow]
BEARS, FISH = "7.10_kaplan_meier_variance.html", "7.12_exploited_populations.html"


@pytest.fixture
def phone(reader):
    reader.set_viewport_size({"width": 390, "height": 800})
    return reader


def test_the_code_and_notes_are_folded_and_one_switch_is_remembered(phone, host):
    stall_python(phone)
    phone.goto(f"{host.address}en/{BEARS}")
    expect(phone.locator(".cell_input:visible, blockquote:visible")).to_have_count(0)
    expect(phone.locator(".cell_output").first).to_be_visible()
    phone.get_by_text("Notes 7 and 9, on the printed text").click()
    expect(phone.locator("blockquote:visible").first).to_contain_text("Note 7.")
    phone.get_by_role("switch", name="Show the Python").check()
    phone.goto(f"{host.address}pt/{FISH}")
    expect(phone.locator(".cell_input").first).to_be_visible()
    phone.get_by_role("switch", name="Mostrar o Python").uncheck()
    phone.reload()
    expect(phone.locator(".cell_input:visible")).to_have_count(0)


def test_a_term_opens_its_entry_in_place(phone, host):
    stall_python(phone)
    phone.goto(f"{host.address}pt/{BEARS}")
    term = phone.locator("a.term[href$=variance]").last
    term.press("Enter")
    entry = phone.get_by_role("dialog", name="variância")
    expect(entry).to_be_in_viewport(ratio=1)
    expect(term).to_be_in_viewport()
    assert serious_faults(phone, "#term-variance") == []
    phone.keyboard.press("Escape")
    expect(term).to_be_focused()
    term.click()
    entry.get_by_role("link", name="Glossário").click()
    expect(phone.locator("#term-variance")).to_be_in_viewport()
    phone.get_by_label("Procurar um termo").fill("ERRO PADRAO")
    expect(phone.locator("dt:visible")).to_have_text(["erro-padrão, EP"])


@pytest.mark.parametrize(("width", "menu"), [(390, "list of lessons"), (390, "contents"), (1280, "contents")])
def test_the_keyboard_opens_a_folded_menu_and_never_reaches_a_hidden_link(reader, host, width, menu):
    stall_python(reader)
    reader.set_viewport_size({"width": width, "height": 800})
    reader.goto(f"{host.address}en/{FISH}")
    focused, button = reader.locator(":focus"), reader.get_by_role("button", name=menu)
    for _ in range(8):
        reader.keyboard.press("Tab")
        expect(focused).to_be_in_viewport()
    reader.locator(".colophon button:visible").last.press("Tab")
    assert not reader.evaluate("document.activeElement.closest('.toc-drawer') !== null")
    button.press("Enter")
    expect(button).to_have_attribute("aria-expanded", "true")
    expect(reader.locator("aside a:focus")).to_be_in_viewport()
    reader.keyboard.press("Escape")
    expect(button).to_be_focused()
    button.press("Space")
    reader.keyboard.press("Tab")
    reader.keyboard.press("Enter")
    expect(reader).not_to_have_url(f"{host.address}en/{FISH}")
    expect(reader.locator("[role=button][aria-expanded=true]")).to_have_count(0)


def test_the_first_page_shows_progress_and_leads_back_to_the_place(phone, host):
    stall_python(phone)
    phone.goto(f"{host.address}en/")
    expect(phone.locator(".course-contents .label")).to_have_count(7)
    expect(phone.locator(".continue")).to_be_hidden()
    phone.goto(f"{host.address}en/{FISH}")
    phone.locator(".guesses .choice").first.click()
    choose(question(phone, "refuge"), worksheet("7.12").posed("refuge").question.right, "right")
    section = question(phone, "refuge").evaluate(
        """form => {
            form.closest('section').scrollIntoView({behavior: 'instant'});
            return [...document.querySelectorAll('article section')].indexOf(form.closest('section'));
        }"""
    )
    phone.wait_for_function(
        f"Object.values(localStorage).some((text) => text.includes('\"section\":{section}'))"
    )

    phone.goto(f"{host.address}pt/glossary.html#symbols")
    phone.goto(f"{host.address}pt/")
    phone.locator(".course-contents li").last.scroll_into_view_if_needed()
    phone.evaluate("new Promise((done) => setTimeout(done, 400))")  # the page's own timer is set for sooner
    phone.reload()
    counts = len(worksheet("7.12").names), len(predictions_of("7.12"))
    expect(phone.locator(".standing:visible")).to_have_text(
        "Perguntas: 1 de {} · Previsões: 1 de {}".format(*counts)
    )
    phone.get_by_role("link", name="Continuar onde ficou").click()
    expect(phone.locator("section", has=question(phone, "refuge")).last.locator("h2")).to_be_in_viewport()


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_the_formula_sheet_prints_on_two_sides(reader, host, language, paper):
    reader.goto(f"{host.address}{language}/formulas.html")
    reader.evaluate("document.fonts.ready")
    assert len(re.findall(rb"/Type /Page\b", reader.pdf(format=paper))) == 2
    reader.emulate_media(media="print")
    reader.set_viewport_size({"width": 718, "height": 1000})  # A4, less its margins
    assert not reader.locator(".scrolls").evaluate_all(
        "all => all.some((box) => box.scrollWidth > box.clientWidth + 1)"
    )


def test_revision_brings_a_mistake_back_first_with_new_numbers(phone, host):
    def slope():
        expect(box.locator("[name=answer]")).to_be_enabled()
        return re.search(r"−([\d.]+\d)", box.locator(".wording").inner_text())[1]

    phone.goto(f"{host.address}en/{FISH}")
    box = question(phone, "survival")
    answer(box, "0.123", "wrong")
    phone.goto(f"{host.address}en/revision.html")
    expect(phone.locator(".lesson-choice label:has(:checked)")).to_have_text(["7.12 Exploited populations"])
    phone.get_by_label("7.9 Confidence intervals").check()
    phone.get_by_role("button", name="Start revising").click()
    expect(box.locator("legend")).to_have_text("Question 1")
    first = slope()
    assert first != "0.8"
    answer(box, "0.999", "wrong")
    phone.reload()
    assert slope() == first
    expect(box).to_have_attribute("data-outcome", "wrong")
    assert serious_faults(phone) == []

    origins = []
    for _ in range(3):
        phone.get_by_role("button", name="Next question").click()
        origins.append(phone.locator(".question").get_attribute("data-origin"))
    assert origins == ["7.9", "7.12", "7.12"]
    assert slope() != first
    answer(box, f"exp(-{slope()})", "right")
    expect(phone.locator(".due")).to_be_hidden()
    phone.goto(f"{host.address}en/{FISH}")
    expect(box.locator("[name=answer]")).to_have_value("0.123")


def words(text):
    """A name with an underscore, such as N_x or day_first, is a symbol or Python's."""
    return set(re.findall(r"\b[^\W\d_]{3,}\b", text.lower()))


def words_on(page, within):
    """What a reader sees or hears of some parts of a page, apart from code and formulas."""
    soup = BeautifulSoup(page.read_text("utf-8"), "html.parser")
    for code in soup.select("script, style, math, code, .python, .desk pre, a[hreflang], symbol"):
        code.extract()
    parts = soup.select(within)
    tags = [tag for part in parts for tag in part.find_all()]
    labels = [tag.get(name, "") for tag in tags for name in ("alt", "aria-label", "title")]
    found = words(" ".join([*(text for part in parts for text in part.strings), *labels]))
    if soup.select(".desk"):  # the readers quote the example files, and the Python that sets their options
        files = (f"{path.stem} " + path.read_text("utf-8") for path in OURS.glob("notebooks/templates/*.csv"))
        return found - words(" ".join(files) + " tagged died columns true false")
    return found


def test_no_english_word_stands_on_a_portuguese_page(site):
    """A word is English if the English pages have it, and no translation does, other than as code."""
    catalogues = [*OURS.glob("*/parts/*/pt.po"), *OURS.glob("demolab/locale/pt/*.po")]
    translations = " ".join(text for path in catalogues for text in read_catalogue(path).values())
    portuguese = words(re.sub(r"`[^`]*`|\{[^{}]*\}|\]\([^)]*\)|\$[^$]*\$", " ", translations))
    pages = [page.name for page in site.glob("pt/*.html") if page.name != "index.html"]
    english = set().union(*(words_on(site / "en" / name, "body") for name in pages)) - portuguese
    assert {"which", "deaths"} < english
    assert {name: found for name in pages if (found := words_on(site / "pt" / name, "body") & english)} == {}


def test_outputs_and_tables_share_only_names_and_symbols_with_the_english_page(site):
    """This also finds an English word that some translation happens to quote."""
    allowed = words(
        "Kaplan Meier Nelson Aalen Lotka Wald Wilson Chapman Robson Petersen Schnabel Greenwood Cox Oakes "
        "Hoenig Michod Anderson Var animal vertical total real normal log rank utf"
    )
    shared = {
        page.name: words_on(page, ".cell_output, table")
        & words_on(site / "en" / page.name, ".cell_output, table")
        for page in site.glob("pt/*.html")
    }
    assert "kaplan" in shared["B_kaplan_meier.html"]
    assert {name: found - allowed for name, found in shared.items() if found - allowed} == {}
