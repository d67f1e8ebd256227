"""The site in Chromium, from a loopback host that compresses: what it downloads, and how soon it answers."""

import os
import statistics
import tempfile
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Page

from demolab.site.book import PAGES
from demolab.site.building import build
from tools.benchmark import sliders
from tools.benchmark.estimators import Row
from tools.browser import chromium_page
from tools.hosting import Host, hosted

# A lesson whose first explorer needs no SciPy.
LESSON = "B_kaplan_meier.html"
STARTS = 3
# The least that any page could do. It too fetches the packages while Python starts.
ALONE = """<script>
const source = `importScripts("${new URL("pyodide/pyodide.js", location)}");
  loadPyodide({indexURL: "${new URL("pyodide/", location)}", packages: ["numpy", "pandas"]})
    .then(python => postMessage(python.runPython("import numpy, pandas")));`;
new Worker(URL.createObjectURL(new Blob([source]))).onmessage = () => { window.ready = performance.now(); };
</script>"""
# Moves the first slider at once, and notes when its picture has changed.
FIRST_MOVE = """() => {
    const slider = document.querySelector("input[type=range]");
    new MutationObserver(() => { window.ready ??= performance.now(); })
        .observe(slider.closest(".explorer").querySelector(".dl-picture"), {childList: true});
    slider.value = slider.value === "0" ? 1 : slider.value - 1;
    slider.dispatchEvent(new Event("input", {bubbles: true}));
}"""


def rows() -> Iterator[Row]:
    if not (pyodide := os.environ.get("DEMOLAB_PYODIDE")):
        raise SystemExit("The site's benchmark needs DEMOLAB_PYODIDE to name a folder with Pyodide.")
    with tempfile.TemporaryDirectory() as folder, chromium_page() as page:
        build(Path(folder), Path(pyodide))
        Path(folder, "alone.html").write_text(ALONE)
        with hosted(Path(folder), compress=True) as host:
            yield "Measure", "Site", "Beside", "Ratio"
            yield from _downloads(page, host)
            yield from _starts(page, host)
            yield from _moves(page, host)


def _downloads(page: Page, host: Host) -> Iterator[Row]:
    sizes = []
    for name in PAGES:
        host.sent.clear()
        with page.context.browser.new_context() as fresh:
            fresh.route("**/worker.js", lambda route: route.abort())
            fresh.new_page().goto(f"{host.address}pt/{name}.html", wait_until="networkidle")
        sizes.append(_megabytes(host))
    yield "Text and pictures of the largest page", *max(sizes)[1:], ""
    _start(page, host, f"en/{LESSON}")
    yield "Up to a live slider", *_megabytes(host)[1:], ""


def _megabytes(host: Host) -> tuple[int, str, str]:
    sent = sum(size for _path, size in host.sent)
    whole = sum(path.stat().st_size for path, size in host.sent if size)
    return sent, f"{sent / 1e6:.2f} MB", f"{whole / 1e6:.2f} MB from a host that does not compress"


def _starts(page: Page, host: Host) -> Iterator[Row]:
    addresses = ("alone.html", f"en/{LESSON}", f"pt/{LESSON}")
    laps = [[_start(page, host, address) for address in addresses] for _lap in range(STARTS)]
    alone, *ours = (statistics.median(times) / 1000 for times in zip(*laps, strict=True))
    for edition, time in zip(("English", "Portuguese"), ours, strict=True):
        beside = f"{alone:.1f} s for Pyodide, NumPy and pandas alone"
        yield f"First live slider, {edition}", f"{time:.1f} s", beside, f"{time / alone:.2f}× as long"


def _start(page: Page, host: Host, address: str) -> float:
    """Milliseconds from asking for a page, with nothing in the browser's cache."""
    host.sent.clear()
    with page.context.browser.new_context() as fresh:
        visit = fresh.new_page()
        visit.goto(f"{host.address}{address}?reveal")
        if address.endswith(LESSON):
            visit.evaluate(FIRST_MOVE)
        return visit.wait_for_function("window.ready", polling=250, timeout=240_000).json_value()


def _moves(page: Page, host: Host) -> Iterator[Row]:
    before, results = sliders.stock_time(page), []
    for name in PAGES:
        page.goto(f"{host.address}en/{name}.html?reveal")
        for part in page.locator(".explorer:has(input[type=range])").all():
            part.scroll_into_view_if_needed()
            part.and_(page.locator(".live")).wait_for()
            label = " ".join(part.get_attribute(f"data-{key}") or "" for key in ("lesson", "name"))
            laps = []
            for slider in part.locator("input[type=range]").all():
                at, last = (int(slider.get_attribute(key) or 0) for key in ("value", "max"))
                for _move in range(min(sliders.MOVES, max(at, last - at))):
                    slider.focus()
                    page.wait_for_timeout(120)
                    part.evaluate(sliders.STOPWATCH)
                    page.keyboard.press("ArrowRight" if last - at > at else "ArrowLeft")
                    laps.append(page.evaluate("window.lap"))
            results.append((statistics.median(laps), label))
    stock = (before + sliders.stock_time(page)) / 2
    results.sort()
    for rank, (time, label) in (
        (f"median of {len(results)}", results[len(results) // 2]),
        ("worst", results[-1]),
    ):
        beside = f"{stock:.0f} ms for `interact` in JupyterLab"
        yield f"A move, {rank} ({label})", f"{time:.0f} ms", beside, f"{stock / time:.1f}× faster"
