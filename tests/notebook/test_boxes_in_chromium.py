"""A student at the quail exercise in JupyterLab: download, paste, restart, reload, rename and save."""

import json
import shutil

import nbformat
import pandas as pd
import pytest
from playwright.sync_api import expect

import demolab as dl
from demolab.checking.stored import Store
from demolab.course.assignment_notebooks import assignment_notebook
from demolab.course.assignments import assignment
from tests.handing_in import handed_in, quail_columns
from tools.browser import demolab_server, menu, open_notebook, scroll_to, serious_faults

pytestmark = [pytest.mark.browser, pytest.mark.slow]
DEATHS = quail_columns(None)["deaths"]


def run_all(page, *, restart=False):
    if restart:
        menu(page, "Kernel", "Restart Kernel and Run All Cells…")
        page.get_by_role("button", name="Confirm Kernel Restart").click()
    else:
        menu(page, "Run", "Run All Cells")
    expect(page.locator("#jp-main-statusbar")).to_contain_text("Busy")
    expect(page.locator(".jp-Notebook-ExecutionIndicator")).to_have_attribute("data-status", "idle")


def box(page, title):
    found = page.locator(".demolab-box", has=page.get_by_text(title, exact=True))
    scroll_to(page, found)
    return found


def test_an_exercise_keeps_what_is_pasted(page, tmp_path):
    notebook = tmp_path / "exercises" / "quail.ipynb"
    with demolab_server("start", str(tmp_path)) as address:
        open_notebook(page, address, "exercises/quail.ipynb")
        run_all(page)
        link = page.get_by_role("link", name="Download the data").first
        scroll_to(page, link)
        with page.expect_download() as download:
            link.click()
        table = pd.read_excel(download.value.path(), engine="openpyxl", index_col=0)
        assert table.to_numpy().tolist() == dl.dataset("quail").to_numpy().tolist()

        deaths = box(page, "Deaths Dₓ")
        deaths.get_by_role("textbox").fill(DEATHS)
        deaths.get_by_role("button", name="Check").click()
        expect(deaths.get_by_role("alert")).to_contain_text("✓")
        expect(deaths.get_by_role("button", name="Check")).to_be_focused()
        assert not serious_faults(page, ".demolab-box")
        final = box(page, "Survival to the end")
        final.get_by_role("textbox").press_sequentially("13,9%")
        page.keyboard.press("Enter")
        expect(final.get_by_role("alert")).to_contain_text("✓")

        # Nothing was saved by hand.
        run_all(page, restart=True)
        expect(box(page, "Deaths Dₓ").get_by_role("textbox")).to_have_value(DEATHS)
        final = box(page, "Survival to the end")
        final.get_by_role("textbox").fill("0.14")
        page.keyboard.press("Tab")
        expect(page.locator(".demolab-still", has_text="0.14")).to_be_attached()
        menu(page, "File", "Save Notebook")
        expect(page.locator(".lm-TabBar-tab.jp-mod-dirty")).to_have_count(0)

        # The file alone, under another name in another folder.
        (tmp_path / "usb").mkdir()
        shutil.copy(notebook, tmp_path / "usb" / "mine.ipynb")
        assert set(Store("quail", "", [notebook], None).boxes) == {"deaths", "final"}
        assert "jupyter.widget-view" not in json.dumps(json.loads(notebook.read_bytes())["cells"])
        open_notebook(page, address, "usb/mine.ipynb")
        run_all(page)
        menu(page, "Settings", "Theme")
        page.locator(".lm-Menu-itemLabel").get_by_text("JupyterLab Dark", exact=True).click()
        expect(page.locator("body")).to_have_attribute("data-jp-theme-light", "false")
        expect(box(page, "Survival to the end").get_by_role("textbox")).to_have_value("0.14")
        expect(box(page, "Deaths Dₓ")).to_contain_text("✓")
        assert not serious_faults(page, ".demolab-box")

        page.locator(".jp-SideBar.jp-mod-left .lm-mod-current").click()
        expect(page.locator("#filebrowser")).to_be_hidden()
        page.set_viewport_size({"width": 390, "height": 800})
        deaths = box(page, "Deaths Dₓ").element_handle()
        page.wait_for_function(
            "box => box.scrollWidth <= box.clientWidth && box.clientWidth < 390", arg=deaths
        )


def test_a_file_from_the_site_is_opened_added_to_and_handed_in(page, tmp_path):
    notebook = assignment_notebook(assignment("lesson-7.9"))
    next(cell for cell in notebook.cells if cell.id == "student-number").source = 'student_number = "a1"'
    nbformat.write(notebook, tmp_path / "work.ipynb")
    from_site = handed_in("a1", {"variance": "0.01"}, assignment="lesson-7.9")
    with demolab_server("start", str(tmp_path)) as address:
        open_notebook(page, address, "work.ipynb")
        run_all(page)
        panel = page.locator(".demolab-hand-in")
        for content, said in ((from_site[:30], "cut short"), (from_site, "now in this notebook")):
            scroll_to(page, panel)
            with page.expect_file_chooser() as chooser:
                panel.get_by_role("button", name="Open a file").click()
            chooser.value.set_files({"name": "a.json", "mimeType": "application/json", "buffer": content})
            expect(panel.get_by_role("alert")).to_contain_text(said)
        variance = box(page, "Variance of a survival rate")
        expect(variance.get_by_role("textbox")).to_have_value("0.01")
        variance.get_by_role("textbox").fill("0.5")
        variance.get_by_role("button", name="Check").click()
        expect(variance.get_by_role("alert")).to_contain_text("✗")
        scroll_to(page, panel)
        panel.get_by_role("button", name="Hand in").click()
        with page.expect_download() as download:
            panel.get_by_role("link").click()
        assert download.value.suggested_filename == "lesson-7.9-a1.json"
        assert json.loads(download.value.path().read_bytes())["answers"] == {"variance": "0.5"}
