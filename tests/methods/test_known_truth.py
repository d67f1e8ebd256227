"""Every interval against a known truth. docs/coverage.md gives each figure, and says which miss 95%."""

import re
from functools import cache, partial

import numpy as np
import pandas as pd
import pytest

import demolab as dl
from demolab.course.course import OURS

pytestmark = pytest.mark.filterwarnings("ignore::demolab.DataWarning")

STUDIES = 1000
AGE, S_X, L_X, M_X = dl.dataset("sheep").to_numpy().T


def proportion(rng, survival, n, method):
    limits = dl.proportion_interval(rng.binomial(n, survival), n, method=method)
    return limits.lower, survival, limits.upper


def cohort(rng, **options):
    lives = rng.geometric(0.4, 50)
    row = dl.cohort_table([np.sum(lives > age) for age in range(5)], **options).table.iloc[-1]
    return row["l_x_lower"], 0.6 ** row["age"], row["l_x_upper"]


def curve(rng, n, estimator=dl.kaplan_meier, joining=0, **options):
    """Six classes, each with a survival of 0.85. `joining` more animals enter at each after the first."""
    at_risk, deaths = [n], []
    for _age in range(6):
        deaths.append(rng.binomial(at_risk[-1], 0.15))
        at_risk.append(at_risk[-1] - deaths[-1] + joining)
    counts = pd.DataFrame({"age": range(6), "at_risk": at_risk[:-1], "deaths": deaths})
    row = estimator(counts, **options).table.iloc[-1]
    return row["lower"], 0.85**6, row["upper"]


def continuous(rng, estimator):
    death, lost = rng.exponential(1, 50), rng.uniform(0, 4, 50)
    table = estimator(pd.DataFrame({"exit": np.minimum(death, lost), "died": death < lost})).table
    row = table.iloc[np.searchsorted(table["age"], 1) - 1]
    return row["lower"], np.exp(-1), row["upper"]


def catch(rng, fish, ages, recruitment=0, **options):
    share = np.exp(-0.5 * np.arange(ages) + rng.normal(0, recruitment, ages))
    fit = dl.catch_curve(range(ages), rng.multinomial(fish, share / share.sum()), first_age=0, **options)
    return fit.lower, 0.5, fit.upper


def growth(rng, n):
    l_x = np.cumprod([1, *rng.binomial(n, S_X[:-1]) / n])
    result = dl.growth_rate(AGE, l_x, M_X, at_risk=n)
    return result.lower, 0.1999, result.upper


def risk(rng):
    muskox = {"survival": 0.921, "surviving_young": 0.227}
    found = dl.simulate(31, years=1, replicates=200, seed=rng.integers(2**31), **muskox).risk(31)
    return found.lower, 0.06757, found.upper


def quadrats(rng, k, clumping):
    """200 quadrats with 3 animals each on average, and a variance of `clumping` times that."""
    area = rng.poisson(3 if clumping == 1 else rng.gamma(3 / (clumping - 1), clumping - 1, 200), 200)
    size = dl.quadrat_estimate(area[:k], 200)
    return size.lower, area.sum(), size.upper


@cache
def two_catches(n, m, interval):
    return dl.mark_recapture(n, n, m, interval=interval)


def recapture(rng, n, interval="exact"):
    size = two_catches(n, rng.hypergeometric(n, 400 - n, n), interval)
    return size.lower, 400, size.upper


def schnabel(rng):
    marked, recaptured = [0], []
    for _catch in range(5):
        recaptured.append(rng.hypergeometric(marked[-1], 400 - marked[-1], 30))
        marked.append(marked[-1] + 30 - recaptured[-1])
    size = dl.mark_recapture(marked[:-1], [30] * 5, recaptured)
    return size.lower, 400, size.upper


CASES = {
    "12 quadrats, animals at random": partial(quadrats, k=12, clumping=1),
    "12 quadrats, animals clumped": partial(quadrats, k=12, clumping=10),
    "60 quadrats, animals clumped": partial(quadrats, k=60, clumping=10),
    **{
        f"{interval}, {n} marked and {n} caught": partial(recapture, n=n, interval=interval)
        for interval in ("exact", "wald")
        for n in (40, 100)
    },
    "Schnabel, five catches of 30": schnabel,
    **{
        f"{method}, S = {survival}, {n} animals": partial(proportion, survival=survival, n=n, method=method)
        for survival, n in ((0.7, 100), (0.95, 20))
        for method in ("wilson", "agresti-coull", "clopper-pearson", "wald", "wald-unbiased")
    },
    "wilson, l₄": cohort,
    "wald, l₄": partial(cohort, interval="wald"),
    "Greenwood, 100 animals": partial(curve, n=100),
    "Greenwood, 15 animals": partial(curve, n=15),
    "Greenwood, plain limits, 15 animals": partial(curve, n=15, interval="plain"),
    "Greenwood, 15 animals and 10 more at each age": partial(curve, n=15, joining=10),
    "Cox-Oakes, 100 animals": partial(curve, n=100, variance="cox-oakes"),
    "Cox-Oakes, 15 animals and 10 more at each age": partial(curve, n=15, joining=10, variance="cox-oakes"),
    "Nelson-Aalen, 100 animals": partial(curve, n=100, estimator=dl.nelson_aalen),
    "Nelson-Aalen, 2,000 animals": partial(curve, n=2000, estimator=dl.nelson_aalen),
    "Greenwood, exact ages": partial(continuous, estimator=dl.kaplan_meier),
    "Nelson-Aalen, exact ages": partial(continuous, estimator=dl.nelson_aalen),
    "Chapman-Robson, 300 fish": partial(catch, fish=300, ages=30),
    "Chapman-Robson, cut by last_age to five ages": partial(catch, fish=300, ages=30, last_age=4),
    "Chapman-Robson, five ages and the older never recorded": partial(catch, fish=300, ages=5),
    "Chapman-Robson, uneven recruitment": partial(catch, fish=300, ages=15, recruitment=0.4),
    "regression, 300 fish": partial(catch, fish=300, ages=30, method="regression"),
    "regression, cut to five ages": partial(catch, fish=300, ages=30, last_age=4, method="regression"),
    "weighted, 300 fish": partial(catch, fish=300, ages=30, method="weighted"),
    "200 ewes at each age": partial(growth, n=200),
    "50 ewes at each age": partial(growth, n=50),
    "10 ewes at each age": partial(growth, n=10),
    "200 replicates": risk,
}


def share_held(name, studies=STUDIES, seed=1):
    rng = np.random.default_rng(seed)
    lower, truth, upper = np.transpose([CASES[name](rng) for _study in range(studies)])
    return np.mean((lower <= truth) & (truth <= upper))


@pytest.mark.parametrize("name", CASES)
def test_limits_hold_the_truth_as_often_as_the_docs_say(name):
    page = (OURS / "docs" / "coverage.md").read_text("utf-8")
    bold, percent = re.search(rf"\| {re.escape(name)} \| (\**)(\d+)%", page).groups()
    said = int(percent) / 100
    assert bool(bold) == (said < 0.94), "what misses its promise is in bold"
    assert abs(share_held(name) - said) < 0.005 + 3 * np.sqrt(max(said * (1 - said), 0.005) / STUDIES)


def test_the_log_rank_test_raises_a_false_alarm_once_in_twenty():
    rng = np.random.default_rng(1)
    studies = (
        pd.DataFrame({"exit": rng.geometric(0.2, 60), "died": rng.random(60) < 0.8, "group": [0, 1, 2] * 20})
        for _study in range(STUDIES)
    )
    assert np.mean([dl.log_rank(study).p_value < 0.05 for study in studies]) == pytest.approx(0.05, abs=0.02)


if __name__ == "__main__":
    import warnings

    warnings.simplefilter("ignore", dl.DataWarning)
    for case in CASES:
        print(f"| {case} | {share_held(case, 5000, seed=2):.0%} |", flush=True)
