"""JupyterLite in Chromium, reached by "Open as a notebook"."""

import re

import nbformat
import openpyxl
import pandas as pd
import pytest
from playwright.sync_api import expect

from demolab.command.save_hook import WIDGET_VIEW
from demolab.course.course import OURS
from tools.browser import scroll_to
from tools.lessons import LESSONS

pytestmark = [pytest.mark.browser, pytest.mark.slow]

# Gives the first error or warning that each cell shows.
RUN = """async sources => {
    const kernel = jupyterapp.shell.currentWidget.sessionContext.session.kernel, problems = [];
    for (const code of sources) {
        const running = kernel.requestExecute({code});
        running.onIOPub = ({content}) => {
            if (content.ename) problems.push(`${code}\\n${content.ename}: ${content.evalue}`);
            if (content.name === "stderr" && !content.text.includes("DataWarning"))
                problems.push(`${code}\\n${content.text}`);
        };
        await running.done;
    }
    return problems;
}"""


def open_as_notebook(page, address):
    page.goto(address)
    page.locator("a.notebook").click()
    expect(page.locator("#jp-main-statusbar")).to_contain_text(re.compile(r"\| Idle"), timeout=240_000)


def test_every_notebook_runs_to_its_end(reader, host, language):
    open_as_notebook(reader, f"{host.address}{language}/0_start_here.html")
    assert reader.evaluate(RUN, ["1 / 0"])
    problems = {}
    for lesson in LESSONS:
        path = LESSONS[lesson].path
        afresh = ["%reset -f", f"import os; os.chdir('/drive/{path.parent.as_posix()}')"]
        sources = [cell.source for cell in nbformat.read(OURS / path, 4).cells if cell.cell_type == "code"]
        problems[lesson] = reader.evaluate(RUN, afresh + sources)
    assert {lesson: found for lesson, found in problems.items() if found} == {}


def run_cell(page, source):
    """Type in place of the first code cell, as a student may, and run it."""
    cell = page.locator(".jp-CodeCell").first
    scroll_to(page, cell)
    cell.locator(".cm-content").click()
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.insert_text(source)
    page.keyboard.press("ControlOrMeta+Enter")
    return cell


def test_the_desk_reads_a_workbook_and_a_rebuild_leaves_the_students_work(reader, host, tmp_path):
    page, book = reader, openpyxl.Workbook()
    for row in [("exit", "fate"), (2, "dead"), (3, "alive"), (5, "dead"), (8, "alive")]:
        book.active.append(row)
    book.save(tmp_path / "lebres.xlsx")
    open_as_notebook(page, host.address + "en/E_your_own_data.html")
    cell = run_cell(page, "import demolab as dl; dl.data_desk()  # my own line")
    with page.expect_file_chooser() as chooser:
        cell.get_by_role("button", name="Upload").click()
    chooser.value.set_files(tmp_path / "lebres.xlsx")
    expect(cell.locator(".dl-caption")).to_be_visible()
    cell.get_by_role("button", name="Save the table").click()
    with page.expect_download() as download:
        cell.get_by_role("link", name="Download a copy").click()
    table = pd.read_excel(download.value.path(), engine="openpyxl")
    assert table["survival"].iloc[-1] == pytest.approx(3 / 4 * 1 / 2)
    cell.get_by_role("button", name="Save the figure").click()
    expect(cell.get_by_text("figure.png")).to_be_visible()

    with page.expect_download() as download:
        page.locator(".jp-NotebookPanel-toolbar").get_by_text("Download").click()
    kept = download.value.path().read_text("utf-8")
    assert "# my own line" in kept
    assert WIDGET_VIEW not in kept

    newer = nbformat.writes(nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell("# rebuilt")]))
    page.context.route("**/files/notebooks/E_*", lambda route: route.fulfill(body=newer))
    page.goto(host.address + "en/E_your_own_data.html")
    page.locator("a.notebook").click()
    scroll_to(page, page.get_by_text("# my own line"))
    expect(page.locator(".jp-DirListing-content")).to_contain_text("results.xlsx")
