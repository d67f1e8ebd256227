"""Draw an explorer's likeliest pictures while the site is built, so that its controls answer with no Python.

An explorer's file is gzipped JSON: each picture's HTML, under its controls' positions joined by commas.
"""

import gzip
import json
import math
import multiprocessing
import os
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from functools import partial
from itertools import product
from pathlib import Path
from typing import NamedTuple

from demolab.course.cells import Call
from demolab.course.course import course_in, current_course, using_course
from demolab.course.dependencies import part_folders
from demolab.course.explorers import Shown, explorer_shown
from demolab.exploring.explorer import Control, NewSample
from demolab.language import current_language, using_language
from demolab.site import live, reuse, sources

FOLDER = "pictures"
FUNCTIONS = ("predict", "explore", "own_explorer")
# An explorer with no more settings than this has them all drawn.
FEW_SETTINGS = 450
NEW_SAMPLES = 5
# Limits for one explorer. Python draws whatever they leave out, in the reader's browser.
MOST_PICTURES, MOST_BYTES, MOST_SECONDS = 1500, 400_000, 30
# Starting other processes takes as long as drawing about this many explorers.
WORTH_SHARING = 8

Positions = dict[str, int]


class Drawing(NamedTuple):
    """One explorer in one language. Its `name` changes with anything that could change a picture."""

    name: str
    call: Call
    language: str

    @property
    def address(self) -> str:
        # A file that ends in .gz would be unpacked on the way by some hosts, and not by others.
        return f"{FOLDER}/{self.name}.bin"


def drawings_of(calls: list[Call]) -> list[Drawing]:
    """For those calls that show an explorer with controls, in the language in use."""
    language, drawings = current_language(), []
    common = reuse.digest(
        reuse.software("command", "marking", "notebook", "site"),
        [Path(file).read_bytes() for file in (__file__, live.__file__)],
        sources.digest_of_data(current_course()),
    )
    for call in calls:
        if call.function in FUNCTIONS and (shown := explorer_shown(call)).explorer.controls:
            # Of a prediction, only the settings that it tells the reader to try have any bearing here.
            parts = reuse.digest_of_files(part_folders(shown.lesson, call.script), "predictions.yaml")
            drawings.append(
                Drawing(reuse.digest(common, call, language, parts, stops(shown)), call, language)
            )
    return drawings


@contextmanager
def drawing_meanwhile(site: Path, drawings: list[Drawing]) -> Iterator[None]:
    """Write the drawings' files. If many are new, other processes draw them while the block runs."""
    write = partial(_write, site / FOLDER, current_course().folder)
    new = [drawing for drawing in drawings if not reuse.is_kept(f"pictures-{drawing.name}")]
    shared = new if len(new) > WORTH_SHARING else []
    pool = ProcessPoolExecutor(min(os.cpu_count() or 1, 8), multiprocessing.get_context("spawn"))
    try:
        results = pool.map(write, shared)
        yield
        for drawing in set(drawings) - set(shared):
            write(drawing)
        list(results)  # waits, and raises any error
    finally:
        pool.shutdown(cancel_futures=True)


def _write(output: Path, course: Path, drawing: Drawing) -> None:
    def draw(folder: Path) -> None:
        with using_course(course_in(course)), using_language(drawing.language):
            (folder / Path(drawing.address).name).write_bytes(packed(explorer_shown(drawing.call)))

    reuse.reused(f"pictures-{drawing.name}", output, draw)


def packed(shown: Shown) -> bytes:
    """The content of an explorer's file."""
    pictures: dict[str, str] = {}
    deadline = time.process_time() + MOST_SECONDS
    for positions in likeliest(shown):
        if len(pictures) >= MOST_PICTURES or time.process_time() > deadline:
            break
        if (key := ",".join(map(str, positions.values()))) not in pictures:
            try:
                pictures[key] = live.picture_at(shown.explorer, positions)
            except Exception:  # a lecturer's function may fail at some settings; the page then says so
                continue
    kept = list(pictures.items())
    while len(content := gzip.compress(json.dumps(dict(kept)).encode(), 6, mtime=0)) > MOST_BYTES:
        del kept[int(0.95 * len(kept) * MOST_BYTES / len(content)) :]
    return content


def likeliest(shown: Shown) -> Iterator[Positions]:
    """Positions in the order in which a reader is likely to want them. Some come more than once."""
    controls = shown.explorer.controls
    counts = {name: len(control.values) for name, control in controls.items()}
    samples = {name: NEW_SAMPLES + 1 for name in controls if isinstance(controls[name], NewSample)}

    def moves(origin: Positions, name: str) -> Iterator[Positions]:
        """One control's whole range, from its nearest positions outwards."""
        order = sorted(range((counts | samples)[name]), key=lambda position: abs(position - origin[name]))
        return (origin | {name: position} for position in order)

    start, *later = stops(shown)
    yield from (start, *later)
    for origin in (start, *later):
        for name in controls:
            yield from moves(origin, name)
    # Where a thing to try moves several controls, the reader passes through the settings in between.
    passing = start
    for stop in later:
        for name in controls:
            if stop[name] != passing[name]:
                yield from moves(passing, name)
                passing = passing | {name: stop[name]}
    if math.prod(counts.values()) <= FEW_SETTINGS:
        yield from (dict(zip(counts, each, strict=True)) for each in product(*map(range, counts.values())))


def stops(shown: Shown) -> list[Positions]:
    """The positions at the start, and then at each stop of each thing to try."""
    controls = shown.explorer.controls
    found = [{name: _position(control, control.start) for name, control in controls.items()}]
    for attempt in shown.prediction.tries if shown.prediction else ():
        for stop in attempt.stops:
            found.append(found[-1] | {name: _position(controls[name], value) for name, value in stop.items()})
    return found


def _position(control: Control, value: int) -> int:
    return value - control.start if isinstance(control, NewSample) else control.values.index(value)
