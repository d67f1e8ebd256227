"""How long a new Python takes to import demolab, and to give a first result."""

import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from demolab.course.course import OURS
from tools.benchmark.estimators import Row, side_by_side

TASKS = {
    "`import demolab`": "",
    "and a first curve": "dl.kaplan_meier(dl.dataset('quail'))",
    "and a first slider": "dl.explore('7.12', 'trout')",
    "and a first prediction": "dl.predict('7.12', 'trout')",
}


def rows(beside: Path | None = None) -> Iterator[Row]:
    """`beside` is a checkout of an earlier release."""
    yield "What", "Now", "The earlier release", "Ratio"
    checkouts = [OURS, beside] if beside else [OURS]
    for name, code in TASKS.items():
        now, *earlier = side_by_side(*(partial(_run, checkout, code) for checkout in checkouts), rounds=11)
        compared = (f"{earlier[0]:.0f} ms", f"{now / earlier[0]:.2f} of the time") if earlier else ("", "")
        yield name, f"{now:.0f} ms", *compared


def _run(checkout: Path, code: str) -> None:
    """Python finds the checkout's own package first, as it is in the working folder."""
    command = [sys.executable, "-c", f"import demolab as dl\n{code}"]
    subprocess.run(command, cwd=checkout, stdout=subprocess.DEVNULL, check=True)
