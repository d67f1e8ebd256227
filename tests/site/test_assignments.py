"""Coursework on the site, in Chromium at a phone's width. Every student is simulated."""

import json

import openpyxl
import pandas as pd
import pytest
from playwright.sync_api import expect

import demolab as dl
from demolab.command.cli import main
from demolab.course.explorers import explorers_of
from tests.handing_in import handed_in, quail_columns
from tests.site.answering import answer, press, question, stall_python
from tools.browser import PATIENCE_MS, serious_faults

pytestmark = [pytest.mark.browser, pytest.mark.slow]
PHONE = {"width": 390, "height": 800}


def start(page, number):
    page.locator("#student-number").fill(number)
    page.locator("#student-number").press("Enter")
    expect(page.locator(".whose")).to_be_visible()


def hand_in(page, folder):
    with page.expect_download() as download:
        page.locator(".hand-in button").click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def open_file(page, content):
    with page.expect_file_chooser() as chooser:
        page.locator(".student .open").click()
    chooser.value.set_files({"name": "work.json", "mimeType": "application/json", "buffer": content})


def fill_in(page, name, text, outcome):
    """A column's box is reached from the list of what is unanswered, wherever the page has put it."""
    box = question(page, name)
    page.locator(".unanswered").get_by_text(box.locator("legend").first.text_content(), exact=True).click()
    answer(box, text, outcome)


def fits(page):
    return page.locator(".content").evaluate("content => content.scrollWidth <= content.clientWidth")


def test_the_quail_with_one_miscount_moved_to_a_second_browser_get_14_of_15(reader, host, tmp_path):
    phone, columns = reader, quail_columns("a12345", miscount=True)
    birds = dl.worksheet("quail", student="a12345").data
    phone.set_viewport_size(PHONE)
    phone.goto(host.address + "en/quail.html")
    question(phone, "final").locator("[name=answer]").fill("practice")
    phone.locator(".mobile-header .nav-overlay-icon").click()
    phone.get_by_role("link", name="Assignments").click()
    phone.locator(".assignments").get_by_role("link", name="Exercise: the quail", exact=True).click()
    expect(question(phone, "final")).to_be_hidden()
    start(phone, " A 12345")
    expect(phone.locator(".whose b")).to_have_text("a12345")
    shown = [list(map(int, row.split())) for row in phone.locator(".study-table tbody tr").all_inner_texts()]
    assert shown == birds.reset_index().to_numpy().tolist()
    timelines = explorers_of("quail")["timelines"](birds=birds).picture()
    expect(phone.locator("[data-name=timelines] .dl-caption")).to_have_text(timelines.caption)
    expect(question(phone, "final").locator("[name=answer]")).to_have_value("")
    expect(phone.locator(".unanswered li")).to_have_count(15)

    outcomes = dict.fromkeys(columns, "follows") | {"deaths": "wrong", "censored": "right", "added": "right"}
    for name in list(columns)[:5]:
        fill_in(phone, name, columns[name], outcomes[name])
    words = "<b>My</b> curve, =1+1 🐦"
    phone.locator(".written textarea").first.fill(words)
    expect(phone.locator(".unanswered li")).to_have_count(9)
    assert fits(phone)
    assert serious_faults(phone) == []
    backup = hand_in(phone, tmp_path)
    assert backup.name == "quail-a12345.json"
    phone.goto(host.address + "en/quail.html")
    expect(question(phone, "final").locator("[name=answer]")).to_have_value("practice")
    expect(phone.locator(".written textarea").first).to_have_value("")
    phone.goto("about:blank")

    other = phone.context.browser.new_context(viewport=PHONE).new_page()
    other.set_default_timeout(PATIENCE_MS)
    other.goto(host.address + "pt/assignment-quail.html")
    open_file(other, backup.read_bytes())
    expect(other.locator(".whose b")).to_have_text("a12345")
    expect(question(other, "rates")).to_have_attribute("data-outcome", "follows")
    expect(other.locator(".written textarea").first).to_have_value(words)
    for name in list(columns)[5:]:
        fill_in(other, name, columns[name].replace(".", ","), outcomes[name])
    expect(other.locator(".unanswered li")).to_have_count(3)
    download = tmp_path / "download"
    assert json.loads(hand_in(other, download).read_bytes())["written"] == {"plot": words}

    assert main(["mark", str(download), "--out", str(tmp_path / "marks")]) == 0
    (row,) = pd.read_csv(tmp_path / "marks" / "marks.csv").itertuples()
    assert (row.student_id, row.automatic_score, row.automatic_max) == ("a12345", 14, 15)

    with other.expect_download() as workbook:
        other.locator(".study button").click()
    workbook.value.save_as(tmp_path / "study.xlsx")
    assert list(map(list, openpyxl.load_workbook(tmp_path / "study.xlsx").active.values))[1:] == shown


def test_a_lesson_has_own_numbers_no_solution_and_refuses_a_wrong_file(reader, host, tmp_path):
    page, name = reader, "lesson-7.9"
    page.set_viewport_size(PHONE)
    page.goto(f"{host.address}en/assignment-{name}.html")
    start(page, "o'neil@7/<b>")
    box, posed = question(page, "variance"), dl.worksheet("7.9", student="o'neil@7/<b>").posed("variance")
    expect(box.locator(".wording")).to_have_text(posed.question.wording)
    expect(box.locator("button[value=new]")).to_have_count(0)
    press(box, "hint")
    expect(box.locator(".message")).to_contain_text("Hint 1")
    press(box, "steps")
    expect(box.locator("button[value=steps]")).to_have_text("Skip this step")
    press(box, "leave")
    expect(box.locator("button[value=leave]")).to_have_count(0)
    animals, alive = posed.numbers
    right = f"{alive / animals * (1 - alive / animals) / animals:.3g}"
    answer(box, right, "right")
    expect(box).not_to_contain_text("worked solution")

    hand_in(page, tmp_path)
    expect(page.locator(".saved")).to_be_visible()
    question(page, "wald").locator("[name=answer]").fill("0.9")
    expect(page.locator(".unchecked li")).to_have_count(1)
    expect(page.locator(".changed")).to_be_visible()
    expect(page.locator(".saved")).to_be_hidden()

    file = handed_in("o'neil@7/<b>", {"variance": "0.5"}, assignment=name)
    wrong = {file[:40]: "cut short", handed_in("a1"): "“quail”", b"": "empty", b" " * 2_000_000: "limit"}
    for content, reason in wrong.items():
        open_file(page, content)
        expect(page.locator(".student .said")).to_contain_text(reason)
    with page.expect_event("dialog") as asked:
        open_file(page, file)
    assert "for 1 of the parts" in asked.value.message
    asked.value.dismiss()
    expect(box.locator("[name=answer]")).to_have_value(right)

    # It reopens without Python, and a file then replaces only the parts that it answers.
    second = page.context.browser.new_context(storage_state=page.context.storage_state()).new_page()
    stall_python(second)
    second.goto(page.url)
    expect(question(second, "variance")).to_have_attribute("data-outcome", "right")
    page.once("dialog", lambda dialog: dialog.accept())
    open_file(page, file)
    expect(box).to_have_attribute("data-outcome", "wrong")
    expect(question(page, "wald").locator("[name=answer]")).to_have_value("0.9")

    page.get_by_role("button", name="Change the number").click()
    expect(box).to_be_hidden()
    start(page, "a2")
    expect(question(page, "wald").locator("[name=answer]")).to_have_value("")
