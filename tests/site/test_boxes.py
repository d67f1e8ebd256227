"""Answer boxes, answered by Pyodide in Chromium."""

import io

import openpyxl
import pytest
from playwright.sync_api import expect

from demolab.course.course import current_course
from demolab.course.questions import questions_shown
from demolab.site import pages
from demolab.site.boxes import boxes
from demolab.site.calls import published_calls
from tests.site.answering import answer, question
from tools.browser import serious_faults

pytestmark = [pytest.mark.browser, pytest.mark.slow]


def test_the_quail_are_done_from_a_spreadsheet(reader, host):
    page = reader
    # Every later release must read what is stored like this.
    stored = """localStorage["demolab/1/quail/answer/final"] ??= '{"version": 1, "answer": "0,1389"}'"""
    page.add_init_script(stored)
    page.goto(host.address + "pt/quail.html")
    with page.expect_download() as download:
        page.locator(".overview a[download]").first.click()
    workbook = openpyxl.load_workbook(io.BytesIO(download.value.path().read_bytes()))
    assert "Pollock" in workbook["Fonte"]["A1"].value
    rows = list(workbook["Dados"].values)
    birds = [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]
    assert len(birds) == 19
    expect(question(page, "final")).to_have_attribute("data-outcome", "right")

    weeks = range(1, 18)
    deaths = [sum(bird["morreu (died)"] for bird in birds if bird["saída (exit)"] == week) for week in weeks]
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


def test_each_question_answers_as_on_the_desktop(reader, host, language):
    """With new numbers too, which a 32-bit Python must draw alike."""
    reader.goto(f"{host.address}{language}/0_start_here.html")
    lessons = current_course().lessons.values()
    calls = {
        call.key: call for lesson in lessons for call in pages.calls_of(lesson) if call.function == "ask"
    }
    published_calls().update(calls)
    asked = [(cell, name) for cell, call in calls.items() for name in questions_shown(call)[1]]
    assert len(asked) > 60
    ask = """async request => {
        const python = await import(new URL("python.js", document.querySelector("[type=module]").src));
        return python.ask("boxes", ...request);
    }"""
    for cell, name in asked:
        box = boxes(cell, {name: None})[name]
        for action, text in (("check", "0,5"), ("new", ""), ("hint", ""), ("steps", ""), ("check", "2")):
            request = [cell, {name: box["saved"]}, [name, action, text, box["asks"]]]
            box = reader.evaluate(ask, request)[name]
            assert box["regions"] == boxes(*request)[name]["regions"], request
