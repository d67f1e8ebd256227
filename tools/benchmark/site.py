"""The site in Chromium, with an empty cache, beside an earlier release's site and beside JupyterLite."""

import os
import re
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path

import psutil
from playwright.sync_api import Browser, Error, Page, expect

from demolab.course.course import OURS
from tools.benchmark import sliders
from tools.benchmark.estimators import Row
from tools.browser import chromium_page, menu, scroll_to
from tools.hosting import hosted

SLIDING, CHECKING = "en/B_kaplan_meier.html", "en/7.09_confidence_intervals.html"
NOTEBOOK = "lite/lab/index.html?path=notebooks/0_start_here.ipynb"
# A phone's connection, in bytes a second, and how many times as slow its processor is.
SLOW_LINE, SLOWER = 4e6 / 8, 4
STARTS = 3
PATIENCE_MS = 900_000
# Each acts as soon as the page lets it, and notes when the page has answered.
FIRST_MOVE = """const waiting = setInterval(() => {
    const slider = document.querySelector("input[type=range]");
    if (!slider?.matches(":enabled")) return;
    clearInterval(waiting);
    slider.scrollIntoView({behavior: "instant"});
    new MutationObserver(() => requestAnimationFrame(() => { window.ready ??= performance.now(); }))
        .observe(slider.closest(".explorer").querySelector(".dl-picture"), {childList: true});
    slider.value = slider.value === "0" ? 1 : slider.value - 1;
    slider.dispatchEvent(new Event("input", {bubbles: true}));
}, 10);"""
FIRST_CHECK = """const waiting = setInterval(() => {
    const form = document.querySelector(".question[data-name=variance]");
    if (!form?.elements.answer.matches(":enabled")) return;
    clearInterval(waiting);
    form.scrollIntoView({behavior: "instant"});
    new MutationObserver(() => { if (form.dataset.outcome) window.ready ??= performance.now(); })
        .observe(form, {attributes: true});
    form.elements.answer.value = "0.5";
    form.elements.answer.dispatchEvent(new Event("input", {bubbles: true}));
    form.querySelector("button[value=check]").click();
}, 10);"""

Visit = Callable[[Page, str], float]


def rows(beside: Path | None = None) -> Iterator[Row]:
    """`beside` is a checkout of an earlier release, or a site that one built with --pyodide."""
    with tempfile.TemporaryDirectory() as folder, chromium_page() as page:
        sites = [built(OURS, Path(folder, "now"))]
        if beside:
            sites.append(
                beside if (beside / "index.html").exists() else built(beside, Path(folder, "earlier"))
            )
        browser = page.context.browser
        yield "Measure", "Site", "Earlier release", "Ratio", "JupyterLite"
        for is_slow, where in ((False, "loopback"), (True, f"4 Mbit/s, processor {SLOWER}× as slow")):
            lite = _in_words(*_cold(browser, sites[0], _first_move_in_lite, is_slow))
            yield f"First moved picture, {where}", *_compared(browser, sites, _first_move, is_slow), lite
            yield f"First checked number, {where}", *_compared(browser, sites, _first_check, is_slow), ""
        moves = [statistics.median(_moves(browser, site, 1)) for site in sites]
        yield "A move, median", *_filled([f"{lap:.0f} ms" for lap in moves]), _ratio(moves), ""
        slow_move = statistics.median(_moves(browser, sites[0], SLOWER))
        yield f"The same, processor {SLOWER}× as slow", f"{slow_move:.0f} ms", "", "", ""
        yield "A second visit, with no network", *_filled([_offline(browser, site) for site in sites]), "", ""


def built(checkout: Path, site: Path, *options: str | Path) -> Path:
    """Run a checkout's own `demolab site`."""
    if not (pyodide := os.environ.get("DEMOLAB_PYODIDE")):
        raise SystemExit("The site's benchmark needs DEMOLAB_PYODIDE to name a folder with Pyodide.")
    program = "import sys; from demolab.command.cli import main; sys.exit(main(sys.argv[1:]))"
    command = [sys.executable, "-c", program, "site", site, "--pyodide", Path(pyodide).resolve(), *options]
    subprocess.run(command, cwd=checkout, stdout=subprocess.DEVNULL, check=True)
    return site


def _filled(cells: list[str]) -> list[str]:
    return [*cells, ""][:2]


def _ratio(times: list[float]) -> str:
    return f"{times[0] / times[1]:.3f} of the time" if times[1:] else ""


def _in_words(seconds: float, size: float) -> str:
    return f"{seconds:.2f} s, {size / 1e6:.2f} MB"


def _compared(browser: Browser, sites: list[Path], visit: Visit, is_slow: bool) -> list[str]:
    """The sites take turns, as a machine's speed drifts. A slow start is long enough to be timed once."""
    laps = [
        [_cold(browser, site, visit, is_slow) for site in sites] for _lap in range(1 if is_slow else STARTS)
    ]
    medians = [statistics.median_low(results) for results in zip(*laps, strict=True)]
    return [*_filled([_in_words(*result) for result in medians]), _ratio([result[0] for result in medians])]


def _cold(browser: Browser, site: Path, visit: Visit, is_slow: bool) -> tuple[float, int]:
    """The seconds that a first visit takes, and the bytes that it has asked for by then."""
    with (
        hosted(site, compress=True, bytes_a_second=SLOW_LINE if is_slow else None) as host,
        browser.new_context() as context,
    ):
        page = context.new_page()
        page.set_default_timeout(PATIENCE_MS)
        with _slow_processor() if is_slow else nullcontext():
            return visit(page, host.address) / 1000, sum(size for _path, size in host.sent)


@contextmanager
def _slow_processor() -> Iterator[None]:
    """Chromium's own throttle does not slow a worker, so the pages' processes are paused again and again."""
    done = threading.Event()

    def signal_all(processes: list[psutil.Process], send: Callable[[psutil.Process], None]) -> None:
        for process in processes:
            with suppress(psutil.Error):
                send(process)

    def pause_and_resume() -> None:
        pages: list[psutil.Process] = []
        while not done.is_set():
            paused = pages
            signal_all(paused, psutil.Process.suspend)
            resume_at = time.monotonic() + 0.01 * (SLOWER - 1)
            with suppress(psutil.Error):
                children = psutil.Process().children(recursive=True)
                pages = [child for child in children if "--type=renderer" in " ".join(child.cmdline())]
            time.sleep(max(resume_at - time.monotonic(), 0))
            signal_all(paused, psutil.Process.resume)
            time.sleep(0.01)

    thread = threading.Thread(target=pause_and_resume)
    thread.start()
    try:
        yield
    finally:
        done.set()
        thread.join()


def _timed(page: Page, address: str, script: str) -> float:
    page.add_init_script(script)
    page.goto(address + "?reveal", wait_until="commit")
    return page.wait_for_function("window.ready", polling=50).json_value()


def _first_move(page: Page, top: str) -> float:
    return _timed(page, top + SLIDING, FIRST_MOVE)


def _first_check(page: Page, top: str) -> float:
    return _timed(page, top + CHECKING, FIRST_CHECK)


def _first_move_in_lite(page: Page, top: str) -> float:
    """In the shortest lesson, which favours JupyterLite."""
    page.goto(top + NOTEBOOK)
    expect(page.locator("#jp-main-statusbar")).to_contain_text(re.compile(r"\| Idle"), timeout=PATIENCE_MS)
    cell = page.locator(".jp-CodeCell").first
    scroll_to(page, cell)
    cell.locator(".cm-content").click()
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.insert_text('import demolab as dl; dl.explore("0", "cohort")')
    menu(page, "Run", "Run Selected Cell and Do not Advance")
    before = cell.locator(".dl-caption").text_content()
    # A click just as the slider appears is sometimes lost, so it is clicked until the picture follows.
    for attempt in range(100):
        cell.locator(".noUi-base").click(position={"x": 20 + 40 * (attempt % 2), "y": 2})
        with suppress(AssertionError):
            expect(cell.locator(".dl-caption")).not_to_have_text(before or "", timeout=2000)
            return page.evaluate("performance.now()")
    raise RuntimeError("JupyterLite's slider did not move its picture.")


def _moves(browser: Browser, site: Path, slower: int) -> Iterator[float]:
    """Milliseconds from a key to the painted picture, for each explorer's first slider in two lessons."""
    with hosted(site) as host, browser.new_context() as context:
        page = context.new_page()
        page.set_default_timeout(PATIENCE_MS)
        context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": slower})
        for lesson in (SLIDING, CHECKING):
            page.goto(f"{host.address}{lesson}?reveal")
            for part in page.locator(".explorer:has(input[type=range])").all():
                part.scroll_into_view_if_needed()
                part.and_(page.locator(".live")).wait_for()
                page.locator("#loading").wait_for(state="hidden")
                slider = part.locator("input[type=range]").first
                at, last = (int(slider.get_attribute(key) or 0) for key in ("value", "max"))
                for _move in range(min(sliders.MOVES, max(at, last - at))):
                    slider.focus()
                    page.wait_for_timeout(120)
                    part.evaluate(sliders.STOPWATCH)
                    page.keyboard.press("ArrowRight" if last - at > at else "ArrowLeft")
                    yield page.evaluate("window.lap")


def _offline(browser: Browser, site: Path) -> str:
    """Check a number, cut the connection, empty the browser's own cache, and move and check again."""
    with hosted(site) as host, browser.new_context() as context:
        page = context.new_page()
        page.set_default_timeout(PATIENCE_MS)
        _first_check(page, host.address)
        with suppress(Error):
            page.locator("html[data-kept~=python]").wait_for(timeout=30_000)
        page.evaluate("localStorage.clear()")
        host.cut_off.append("/")
        host.sent.clear()
        context.new_cdp_session(page).send("Network.clearBrowserCache")
        try:
            times = [
                _timed(context.new_page(), host.address + CHECKING, act) for act in (FIRST_MOVE, FIRST_CHECK)
            ]
        except Error:
            return "fails"
        move, check = (f"{time / 1000:.2f} s" for time in times)
        return f"moves at {move}, checks at {check}; {len(host.sent)} files fetched"
