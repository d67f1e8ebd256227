"""How long `demolab mark` takes on simulated classes, and `nbgrader autograde` on the same students."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from demolab.course.assignments import assignment
from tests.handing_in import filled, handed_in, moodle, quail_columns, record, zipped
from tools.benchmark.estimators import Row

PROGRAMS = Path(sys.executable).parent


def rows(small: int = 30) -> Iterator[Row]:
    yield "Marking the quail", "Time", "Memory", "Against the first row"
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        # Every other student miscounts, which sends all their later answers through the follow-through.
        answers = {f"a{n}": quail_columns(f"a{n}", miscount=n % 2) for n in range(10 * small)}
        essays = dict.fromkeys(assignment("quail").written, "A simulated answer of some length. " * 10)
        times = []
        for size in (small, 10 * small):
            files = {
                moodle(f"Student {number}", "quail.json"): handed_in(number, answers[number], written=essays)
                for number in list(answers)[:size]
            }
            download = zipped(folder / f"{size}.zip", files)
            seconds, memory = _run(folder, "demolab", "mark", download, "--out", folder / str(size))
            times.append(seconds)
            yield f"`demolab mark`, {size} students", f"{seconds:.1f} s", memory, f"{seconds / times[0]:.1f}×"

        course = folder / "course"
        _run(folder, "demolab", "course", course)
        _run(course, "nbgrader", "generate_assignment", "quail")
        notebooks = {
            f"{number}.ipynb": filled(
                course, "quail", number, pasted=record("quail", number, answers[number])
            )
            for number in list(answers)[:small]
        }
        _run(course, "demolab", "collect", zipped(folder / "notebooks.zip", notebooks))
        seconds, memory = _run(course, "nbgrader", "autograde", "quail")
        yield (
            f"`nbgrader autograde`, {small} students",
            f"{seconds:.1f} s",
            memory,
            f"{seconds / times[0]:.1f}×",
        )


def _run(folder: Path, program: str, *words: str | Path) -> tuple[float, str]:
    """A command's time, start-up included, and the most memory that one of its processes used."""
    path = os.pathsep.join([str(PROGRAMS), os.environ["PATH"]])
    start = time.perf_counter()
    process = subprocess.Popen(
        [PROGRAMS / program, *words],
        cwd=folder,
        env=os.environ | {"PATH": path},
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    _pid, process.returncode, usage = os.wait4(process.pid, 0)
    if process.returncode:
        raise RuntimeError(f"{program} {words[0]} failed")
    megabytes = usage.ru_maxrss / (10**6 if sys.platform == "darwin" else 10**3)
    return time.perf_counter() - start, f"{megabytes:.0f} MB"
