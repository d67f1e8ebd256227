"""Kaplan-Meier beside lifelines and statsmodels, and the simulation beside its draws."""

import statistics
import timeit
from collections.abc import Callable, Iterator

import numpy as np
import pandas as pd

import demolab as dl

Row = tuple[str, ...]


def side_by_side(*calls: Callable[[], object], rounds: int) -> list[float]:
    """The median milliseconds of each call. They take turns, so that a busy moment slows them alike."""
    times = [[1000 * timeit.timeit(call, number=1) for call in calls] for _round in range(rounds + 1)]
    return [statistics.median(column) for column in zip(*times[1:], strict=True)]


def rows() -> Iterator[Row]:
    yield "What", "demolab", "Beside", "Ratio"
    yield _kaplan_meier("1,000,000 animals, weekly ages", _animals(weekly=True), rounds=7)
    yield _kaplan_meier("1,000,000 animals, continuous ages", _animals(weekly=False), rounds=5)
    yield _kaplan_meier("the 19 quail", dl.dataset("quail"), rounds=200, peers=("lifelines",))
    yield _simulation()


def _animals(*, weekly: bool) -> pd.DataFrame:
    rng, count = np.random.default_rng(1), 1_000_000
    entry = rng.uniform(0, 20, count) * (rng.random(count) < 0.5)
    exit_ = entry + 0.001 + rng.exponential(20, count)
    if weekly:
        entry, exit_ = np.floor(entry), np.ceil(exit_)
    return pd.DataFrame({"entry": entry, "exit": exit_, "died": (rng.random(count) < 0.7).astype(int)})


def _kaplan_meier(
    name: str, animals: pd.DataFrame, *, rounds: int, peers: tuple[str, ...] = ("lifelines", "statsmodels")
) -> Row:
    import lifelines
    from statsmodels.duration.survfunc import SurvfuncRight

    entry, exit_, died = (animals[column].to_numpy() for column in ("entry", "exit", "died"))
    calls = {
        "lifelines": lambda: lifelines.KaplanMeierFitter().fit(exit_, died, entry=entry),
        "statsmodels": lambda: SurvfuncRight(exit_, died, entry=entry),
    }
    curve, theirs = dl.kaplan_meier(animals).table, calls["lifelines"]()
    middle = curve.iloc[len(curve) // 4]
    np.testing.assert_allclose(middle["survival"], theirs.predict(middle["age"]), rtol=1e-4)
    ours, *times = side_by_side(lambda: dl.kaplan_meier(animals), *map(calls.get, peers), rounds=rounds)
    beside = "; ".join(f"{peer}, {time:.4g} ms" for peer, time in zip(peers, times, strict=True))
    return f"Kaplan-Meier, {name}", f"{ours:.3g} ms", beside, f"{min(times) / ours:.1f}× faster"


def _simulation() -> Row:
    def simulate() -> np.ndarray:
        return dl.simulate(
            31, years=50, replicates=10_000, survival=0.921, surviving_young=0.227, seed=1
        ).sizes

    herds = np.ascontiguousarray(simulate().T[:-1])

    def draw() -> None:
        rng = np.random.default_rng(1)
        for n in herds:
            rng.binomial(n, 0.921), rng.binomial(n, 0.227)

    ours, bare = side_by_side(simulate, draw, rounds=11)
    return (
        "10,000 muskox futures of 50 years",
        f"{ours:.0f} ms",
        f"the draws alone, {bare:.0f} ms",
        f"{ours / bare:.2f}× as long",
    )
