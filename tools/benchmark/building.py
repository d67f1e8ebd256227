"""How long `demolab site` takes, afresh and after an edit, and how large the site is."""

import os
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from unittest import mock

from demolab.course.course import MANIFEST, OURS
from demolab.course.new import new_course
from demolab.files import write_missing
from tools.benchmark.estimators import Row
from tools.benchmark.site import built

LESSON = "7.12"


def rows(beside: Path | None = None) -> Iterator[Row]:
    """`beside` is a checkout of an earlier release. The course is ours, with a copy of one lesson to edit."""
    with tempfile.TemporaryDirectory() as scratch, mock.patch.dict(os.environ, DEMOLAB_CACHE=scratch):
        course, site = Path(scratch, "course"), Path(scratch, "site")
        write_missing(course, new_course("course", [LESSON]))
        (course / MANIFEST).write_bytes((OURS / MANIFEST).read_bytes())
        yield "Build", "Time", "Of a full build", "Size"
        full = _seconds(OURS, site, "--from", course)
        yield "In full", f"{full:.1f} s", "", _size(site)
        for name, file, old, new in (
            ("a lesson's title", next(course.glob("notebooks/*.ipynb")), '"# ', '"# Edited: '),
            ("a prediction", course / f"notebooks/parts/{LESSON}/predictions.yaml", "The ", "Edited. The "),
        ):
            file.write_text(file.read_text("utf-8").replace(old, new, 1), "utf-8")
            again = _seconds(OURS, site, "--from", course)
            yield f"Again, after an edit of {name}", f"{again:.1f} s", f"{again / full:.2f}", ""
        if beside and not (beside / "index.html").exists():
            earlier = _seconds(beside, Path(scratch, "earlier"))
            yield (
                "The earlier release",
                f"{earlier:.1f} s",
                f"{earlier / full:.2f}",
                _size(Path(scratch, "earlier")),
            )


def _seconds(checkout: Path, site: Path, *options: str | Path) -> float:
    start = time.perf_counter()
    built(checkout, site, *options)
    return time.perf_counter() - start


def _size(site: Path) -> str:
    return f"{sum(path.stat().st_size for path in site.rglob('*') if path.is_file()) / 1e6:.1f} MB"
