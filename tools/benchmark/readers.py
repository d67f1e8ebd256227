"""How the readers' time and memory grow from 10,000 rows to 100,000."""

import tempfile
import tracemalloc
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

import demolab as dl
from tools.benchmark.estimators import Row, side_by_side


def rows() -> Iterator[Row]:
    yield "Simulated animals in", "10,000 rows", "100,000 rows", "Time", "Memory"
    with tempfile.TemporaryDirectory() as folder:
        for name, ending, dated in (
            ("CSV", "csv", False),
            ("CSV with dates", "csv", True),
            ("xlsx", "xlsx", False),
        ):
            reads = []
            for count in (10_000, 100_000):
                path = Path(folder, f"{name} {count}.{ending}")
                dl.save_table(_animals(count, dated), path, decimal=",")
                reads.append(partial(dl.read_animals, path.read_bytes()))
            times, peaks = side_by_side(*reads, rounds=3), [_peak_megabytes(read) for read in reads]
            sizes = (f"{time:.0f} ms, {peak:.0f} MB" for time, peak in zip(times, peaks, strict=True))
            yield name, *sizes, f"{times[1] / times[0]:.1f}×", f"{peaks[1] / peaks[0]:.1f}×"


def _animals(count: int, dated: bool) -> pd.DataFrame:
    rng = np.random.default_rng(1)
    ages = np.sort(rng.uniform(0, 900, (2, count)).round(2), axis=0)
    if dated:
        ages = [
            (pd.Timestamp("2020-01-01") + pd.to_timedelta(days, "D")).strftime("%d/%m/%Y") for days in ages
        ]
    words = {"fate": rng.choice(["dead", "alive"], count), "group": rng.choice(["forest", "field"], count)}
    return pd.DataFrame({"entry": ages[0], "exit": ages[1]} | words)


def _peak_megabytes(read: partial) -> float:
    tracemalloc.start()
    read()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6
