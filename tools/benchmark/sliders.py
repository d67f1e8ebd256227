"""From using a control to the new picture, in JupyterLab in Chromium: each explorer beside `interact`."""

import statistics
import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from itertools import cycle, islice
from pathlib import Path

import nbformat
from playwright.sync_api import Locator, Page

from demolab.course.explorers import explorers_of
from tools.benchmark.estimators import Row
from tools.browser import chromium_page, demolab_server, menu, open_notebook, scroll_to
from tools.lessons import LESSONS

STOCK = """\
@interact(rate=(1, 20))
def stock(rate=10):
    age = np.arange(30)
    survival = np.exp(-rate * age / 100)
    plt.figure(figsize=(7, 4))
    plt.step(age, survival, where="post", label="estimate")
    plt.fill_between(age, survival * 0.8, survival * 1.2, step="post", alpha=0.3, label="limits")
    plt.xlabel("Age")
    plt.ylabel("Survival")
    plt.legend()
    plt.show()
"""
# What JupyterLab itself takes to answer a slider: no explorer can be quicker.
FLOOR = """\
slider, word = IntSlider(10, readout=False), HTML().add_class("dl-view")
slider.observe(lambda change: setattr(word, "value", f"<p class='dl-drawing'>{change.new}</p>"), "value")
slider.value = 50
VBox([slider, word])
"""
SETUP = "import matplotlib.pyplot as plt, numpy as np, demolab as dl\nfrom ipywidgets import *"
# The clock stops once the first frame with the new picture is laid out and painted: after its image has
# loaded, or its drawing has been replaced. A move that changes nothing gives null.
STOPWATCH = """cell => { window.lap = new Promise(done => {
    let start;
    const stop = new AbortController(), options = {capture: true, signal: stop.signal};
    const finish = time => { stop.abort(); watcher.disconnect(); done(time); };
    const arrived = () => requestAnimationFrame(() => {
        const afterPaint = new MessageChannel();
        afterPaint.port1.onmessage = () => finish(performance.now() - start);
        afterPaint.port2.postMessage(null);
    });
    for (const type of ["keydown", "change", "click"])
        cell.addEventListener(type, event => { start ??= event.timeStamp; }, options);
    cell.addEventListener("load", arrived, options);
    const watcher = new MutationObserver(arrived);
    for (const view of cell.querySelectorAll(".dl-view > .widget-html-content, .picture > .dl-picture"))
        watcher.observe(view, {childList: true});
    setTimeout(() => finish(null), 3000);
}) }"""
MOVES = 5
KINDS = ("Sliders", "Menus", "New sample")


def rows() -> Iterator[Row]:
    measured = list(_measure({lesson: list(explorers_of(lesson)) for lesson in LESSONS}))
    yield "Control", "Explorer", "demolab", "`interact`", "Ratio"
    for kind in ("Slowest kind", *KINDS):
        results = sorted(
            (stock / time, name, time, stock)
            for name, times, stock in measured
            if name and (time := times.get(kind) if kind in KINDS else max(times.values()))
        )
        for rank, place in ((f"median of {len(results)}", (len(results) - 1) // 2), ("worst", 0)):
            ratio, name, time, stock = results[place]
            yield f"{kind}, {rank}", name, f"{time:.0f} ms", f"{stock:.0f} ms", f"{ratio:.1f}× faster"
    baselines = [
        (stock / times["Sliders"], times["Sliders"], stock) for name, times, stock in measured if not name
    ]
    ratio, time, stock = statistics.median_low(baselines)
    yield (
        "A slider that changes one word",
        "none",
        f"{time:.0f} ms",
        f"{stock:.0f} ms",
        f"{ratio:.1f}× faster",
    )


def _measure(explorers: dict[str, list[str]]) -> Iterator[tuple[str, dict[str, float], float]]:
    """Each explorer's median time for each kind of control that it has, and the stock figure's.

    The one-word slider is measured once a lesson, and has no name.
    """
    with (
        tempfile.TemporaryDirectory() as folder,
        demolab_server("start", folder) as address,
        chromium_page() as page,
    ):
        for lesson, listed in explorers.items():
            names = [name for name in listed if explorers_of(lesson)[name]().controls]
            if not names:
                continue
            sources = [SETUP, STOCK, FLOOR, *(f'dl.explore("{lesson}", "{name}")' for name in names)]
            _run_all(page, address, Path(folder, f"{lesson}.ipynb"), sources)
            for n, name in enumerate(names, start=3):
                # The stock figure is timed anew beside each explorer, as a machine's speed drifts.
                stock = _times(page, _cell(page, 1))["Sliders"]
                yield f"{lesson} {name}", _times(page, _cell(page, n)), stock
            yield "", _times(page, _cell(page, 2)), stock
            menu(page, "Kernel", "Shut Down Kernel")


def _run_all(page: Page, address: str, path: Path, sources: list[str]) -> None:
    cells = [nbformat.v4.new_code_cell(f"# cell {n};\n{source}") for n, source in enumerate(sources)]
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=kernel), path)
    open_notebook(page, address, path.name)
    menu(page, "Run", "Run All Cells")
    scroll_to(page, _cell(page, len(cells) - 1).locator("img, .dl-drawing"))


def _cell(page: Page, number: int) -> Locator:
    return page.locator(".jp-NotebookPanel:visible .jp-Cell", has_text=f"# cell {number};")


def _times(page: Page, cell: Locator) -> dict[str, float]:
    scroll_to(page, cell.locator("img, .dl-drawing"))
    laps: dict[str, list[float]] = {}
    for kind, control, move in _moves(cell):
        control.focus()
        page.wait_for_timeout(120)
        cell.evaluate(STOPWATCH)
        move()
        if (lap := page.evaluate("window.lap")) is not None:
            laps.setdefault(kind, []).append(lap)
    return {kind: statistics.median(times) for kind, times in laps.items()}


def _moves(cell: Locator) -> Iterator[tuple[str, Locator, Callable[[], object]]]:
    """Moves to settings not seen before, as far as there are any, so that few come from a cache."""
    keyboard = cell.page.keyboard
    for handle in cell.locator(".noUi-handle").all():
        low, at, high = (
            float(handle.get_attribute(f"aria-value{end}") or 0) for end in ("min", "now", "max")
        )
        key = "ArrowRight" if high - at > at - low else "ArrowLeft"
        for _move in range(min(MOVES, int(max(high - at, at - low)))):
            yield "Sliders", handle, partial(keyboard.press, key)
    for select in cell.locator(".dl-controls > .widget-dropdown select").all():
        for index in islice(cycle(range(select.locator("option").count())), 1, 4):
            yield "Menus", select, partial(select.select_option, index=index)
    for button in cell.locator(".dl-controls button").all():
        for _move in range(MOVES):
            yield "New sample", button, partial(keyboard.press, "Enter")
