"""Time `demolab present` in Chromium, beside that of an earlier checkout, which used Voilà."""

import argparse
import os
import statistics
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Page

from tools.benchmark.estimators import Row
from tools.browser import DEMOLAB, chromium_page, demolab_server

LESSONS = ("7.9", "B", "7.12")
STARTS = 3
MOVES = 5
SCREEN = "[...document.querySelectorAll('.screen')].find(s => s.checkVisibility({visibilityProperty: true}))"
SLIDER = f"{SCREEN}?.querySelector('.controls input, .noUi-handle')"
DRAWING = f"{SCREEN}.querySelector('.dl-drawing').innerHTML"
# From the key to the painting of the first frame with a new drawing. A move that changes nothing gives null.
STOPWATCH = """screen => { window.lap = new Promise(done => {
    let start;
    addEventListener("keydown", event => { start = event.timeStamp; }, {capture: true, once: true});
    const drawing = screen.querySelector(".dl-drawing");
    const watcher = new MutationObserver(() => {
        if (drawing.isConnected) return;
        watcher.disconnect();
        requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
    });
    watcher.observe(screen, {childList: true, subtree: true});
    setTimeout(() => done(null), 3000);
}) }"""


def rows(earlier: str) -> Iterator[Row]:
    yield "Measure", "Now", "With Voilà", "Ratio"
    with chromium_page() as page:
        for lesson in LESSONS:
            laps = []
            for _start in range(STARTS):
                with tempfile.TemporaryDirectory() as os.environ["DEMOLAB_CACHE"]:
                    laps.append([_run(page, program, lesson) for program in (earlier, DEMOLAB, DEMOLAB)])
            before, first, again = (
                [statistics.median(times) for times in zip(*runs, strict=True)]
                for runs in zip(*laps, strict=True)
            )
            for label, now, then in (
                ("from the command to a moved slider, the first time", first[0], before[0]),
                ("the same, once the page has been built", again[0], before[0]),
                ("a move", first[1], before[1]),
            ):
                yield f"{lesson}, {label}", f"{now:.0f} ms", f"{then:.0f} ms", f"{then / now:.1f}× as quick"


def _run(page: Page, program: str, lesson: str) -> tuple[float, float]:
    """Milliseconds from the command to the first moved picture, and the median of the moves after it."""
    with page.context.browser.new_context(viewport={"width": 1280, "height": 720}) as fresh:
        visit = fresh.new_page()
        visit.set_default_timeout(240_000)
        started = time.perf_counter()
        with demolab_server("present", lesson, program=program) as address:
            visit.goto(address)
            visit.wait_for_function(f"{SCREEN} && location.hash", polling=20)
            while not visit.evaluate(f"{SCREEN}.matches('.explorer, :has(.controls input)')"):
                visit.keyboard.press("PageDown")
            visit.wait_for_function(f"{SLIDER} && {SCREEN}.querySelector('.dl-drawing')", polling=20)
            drawn = visit.evaluate(DRAWING)
            visit.keyboard.press("ArrowRight")
            visit.wait_for_function(f"drawn => {DRAWING} !== drawn", arg=drawn, polling=20)
            first = 1000 * (time.perf_counter() - started)
            moves = []
            for _move in range(MOVES):
                visit.wait_for_timeout(200)
                visit.evaluate_handle(SCREEN).evaluate(STOPWATCH)
                visit.keyboard.press("ArrowRight")
                moves.append(visit.evaluate("window.lap"))
    return first, statistics.median(move for move in moves if move is not None)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("earlier", type=Path, help="a checkout in which `python run.py present` has been run")
    program = parser.parse_args().earlier.absolute() / ".venv" / "bin" / "demolab"
    if not program.is_file():
        parser.error(f"there is no {program}. Run `python run.py present` in that checkout first.")
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    for row in rows(str(program)):
        print("|", " | ".join(row), "|", flush=True)
