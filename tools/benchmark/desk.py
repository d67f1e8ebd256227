"""From the link to the result of one's own file, at the page's desk and at JupyterLite's."""

import os
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from playwright.sync_api import Locator, Page, expect

import demolab as dl
from tools.benchmark.estimators import Row
from tools.browser import DEMOLAB, chromium_page, scroll_to
from tools.hosting import hosted

PAGE = "en/E_your_own_data.html"


def rows() -> Iterator[Row]:
    if not (pyodide := os.environ.get("DEMOLAB_PYODIDE")):
        raise SystemExit("The desk's benchmark needs DEMOLAB_PYODIDE to name a folder with Pyodide.")
    with tempfile.TemporaryDirectory() as scratch, chromium_page() as first:
        folder, file = Path(scratch), Path(scratch, "mine.xlsx")
        (folder / "course.toml").write_text('lessons = ["E"]\nlanguages = ["en"]\n')
        command = [DEMOLAB, "site", str(folder / "site"), "--from", scratch, "--pyodide", pyodide]
        subprocess.run(command, check=True, capture_output=True)
        dl.save_table(dl.dataset("simulated-habitats"), file)

        def visit(open_desk: Callable[[Page], tuple[Locator, Locator]]) -> tuple[float, float]:
            with hosted(folder / "site", compress=True) as host, first.context.browser.new_context() as fresh:
                page, began = fresh.new_page(), time.perf_counter()
                page.set_default_timeout(240_000)
                page.goto(host.address + PAGE)
                desk, button = open_desk(page)
                with desk.page.expect_file_chooser() as chooser:
                    button.click()
                chooser.value.set_files(file)
                expect(desk).to_contain_text("File: mine.xlsx", timeout=240_000)
                expect(desk.locator(".dl-caption")).to_contain_text("Log-rank")
                return sum(size for _path, size in host.sent) / 1e6, time.perf_counter() - began

        (size, seconds), (lite_size, lite_seconds) = visit(_in_the_page), visit(_in_jupyterlite)
    yield "An xlsx file's first result", "Desk in the page", "JupyterLite", "Ratio"
    yield "Download", f"{size:.1f} MB", f"{lite_size:.1f} MB", f"{size / lite_size:.2f}× as much"
    yield "Time", f"{seconds:.1f} s", f"{lite_seconds:.1f} s", f"{seconds / lite_seconds:.2f}× as long"


def _in_the_page(page: Page) -> tuple[Locator, Locator]:
    return page.locator(".desk"), page.locator(".desk-choose")


def _in_jupyterlite(page: Page) -> tuple[Locator, Locator]:
    page.goto(page.locator("a.notebook").evaluate("link => link.href"))
    expect(page.locator("#jp-main-statusbar")).to_contain_text("| Idle", timeout=240_000)
    cell = page.locator(".jp-CodeCell").first
    scroll_to(page, cell)
    cell.locator(".cm-content").click()
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.insert_text("import demolab as dl; dl.data_desk()")
    page.keyboard.press("ControlOrMeta+Enter")
    desk = page.locator(".demolab-desk").first
    return desk, desk.get_by_role("button", name="Upload")
