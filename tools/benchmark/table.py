"""The working table in Chromium: from a key in a cell to the painted curve, beside a slider's move."""

import os
import statistics
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from playwright.sync_api import Locator, expect

from tools.benchmark import sliders
from tools.benchmark.estimators import Row
from tools.browser import DEMOLAB, chromium_page
from tools.hosting import hosted

EDITS = 12
COLUMNS = {
    "deaths": "0 0 1 2 1 0 0 1 0 0 0 0 2 1 0 2 1".replace(" ", "\t"),
    "censored": "=count(exit = x, died = 0)",
    "added": "=count(entry = x, entry > 1)",
    "at_risk": "=previous(N + A - D - C, 10)",
    "rates": "=1 - D/N",
    "survivorship": "=running_product(S)",
    "variance": "=l^2 * (1 - l) / N",
    "sd": "=sqrt(Var)",
    "lower": "=l - 1.96 * SD",
    "upper": "=l + 1.96 * SD",
}


def rows() -> Iterator[Row]:
    if not (pyodide := os.environ.get("DEMOLAB_PYODIDE")):
        raise SystemExit("The table's benchmark needs DEMOLAB_PYODIDE to name a folder with Pyodide.")
    with tempfile.TemporaryDirectory() as folder:
        course, site = Path(folder, "course"), Path(folder, "site")
        course.mkdir()
        (course / "course.toml").write_text('lessons = ["quail"]\nlanguages = ["en"]')
        command = [DEMOLAB, "site", str(site), "--from", str(course), "--pyodide", pyodide]
        subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
        yield from measured(site)


def measured(site: Path) -> Iterator[Row]:
    with hosted(site) as host, chromium_page() as page:
        page.goto(f"{host.address}en/quail.html?reveal")
        for name, text in COLUMNS.items():
            page.locator(f".question[data-name={name}] textarea").fill(text)
        table = page.locator(".working[data-view=limits]")
        expect(table).to_contain_text("The curve ends at")
        cell = table.locator("input[data-column=deaths][data-row='5']")
        edit = _median(table, cell.select_text, lambda lap: str(1 + lap % 2))
        yield "Measure", "An edited cell, with nine formulas after it", "A slider", "Ratio"
        for how in ("drawn ahead", "drawn by Python"):
            explorer = page.locator(".explorer[data-name=timelines]")
            explorer.scroll_into_view_if_needed()
            move = _median(
                explorer, explorer.locator("input").focus, lambda lap: ("ArrowRight", "ArrowLeft")[lap > 8]
            )
            yield (
                f"Key to picture; slider {how}",
                f"{edit:.0f} ms",
                f"{move:.0f} ms",
                f"{edit / move:.2f}× as long",
            )
            # Without the files of pictures drawn ahead, the page asks Python for each.
            for path in site.glob("pictures/**/*.*"):
                path.unlink()
            page.evaluate(
                "async () => { for (const name of await caches.keys()) await caches.delete(name); }"
            )
            page.context.new_cdp_session(page).send("Network.clearBrowserCache")
            page.reload()
            expect(table).to_contain_text("The curve ends at")


def _median(part: Locator, focus: Callable[[], None], key: Callable[[int], str]) -> float:
    laps = []
    for lap in range(EDITS):
        focus()
        part.page.wait_for_timeout(800)
        part.evaluate(sliders.STOPWATCH)
        part.page.keyboard.press(key(lap))
        laps.append(part.page.evaluate("window.lap"))
    return statistics.median(laps)
