"""How each result prints. The numbers are the course's, or can be checked by eye."""

import pandas as pd
import pytest

import demolab as dl

SHEEP = dl.dataset("sheep")
HALF = pd.DataFrame({"age": [1], "at_risk": [4], "deaths": [2]})

CASES = [
    (lambda: dl.proportion_interval(20, 100), "estimate lower upper | 0.2 0.1334 0.2888"),
    (
        lambda: dl.cohort_table([4], interval="wald"),
        "age N_x S_x Var SD lower upper l_x Var SD lower upper | 0 4 – – – – – 1 0 0 1 1",
    ),
    (
        lambda: dl.kaplan_meier(HALF, interval="plain"),
        "age at risk deaths S_x l_x survival SE lower upper | 1 4 2 0.5 1 0.5 0.25 0.0100 0.9900 | "
        "l_x is survival to the beginning of a row; survival and its limits are at the end. Median: 1.",
    ),
    (
        lambda: dl.log_rank(pd.DataFrame({"exit": [1, 2], "died": [1, 0], "group": ["a", "b"]})),
        "group animals deaths expected deaths | a 1 1 0.5 | b 1 0 0.5 | "
        "χ² = 1.000, degrees of freedom = 1, p = 0.317",
    ),
    (
        lambda: dl.catch_curve([1, 2, 3, 4, 5], [80, 40, 20, 10, 5], last_age=4),  # Var y is 26/49
        "Z SE lower upper survival | 0.6931 0.1641 0.3716 1.0147 0.5 | From ages 2 to 4.",
    ),
    (lambda: dl.longevity_mortality(1), "Z survival | 4.2207 0.0147"),
    (
        lambda: dl.growth_rate(SHEEP["age"], SHEEP["lx"], SHEEP["mx"], at_risk=50),
        "R0 T (mean age) T (ln R0 / r) approximate r Lotka's r SE lower upper | "
        "2.5137 5.1033 4.6102 0.1806 0.1999 0.0176 0.1654 0.2345 | "
        "The limits are for Lotka's r, and take fertility as known.",
    ),
    (
        lambda: dl.michod_anderson([400, 200, 120, 40], [0.6, 1, 1.2, 0], lp=0.8),
        "age A1 A5 | 0 1.0 0.8000 | 1 0.5 0.4672 | 2 0.3 0.3274 | 3 0.1 0.1275 | r = 0.1553, by eq. A6.",
    ),
    (
        lambda: dl.simulate(1.5, years=1, replicates=3, growth=[2]),
        "year mean SD minimum maximum | 0 1.5 0 1.5 1.5 | 1 3.0 0 3.0 3.0 | Simulated. Replicates: 3.",
    ),
]


@pytest.mark.parametrize(("result", "text"), CASES, ids=[text[:20] for _result, text in CASES])
def test_a_result_prints_as_a_rounded_table(result, text):
    assert " | ".join(" ".join(line.split()) for line in repr(result()).splitlines()) == text


def test_a_long_table_shows_its_two_ends():
    years = [line.split()[0] for line in repr(dl.simulate(1, years=99, growth=[1])).splitlines()[1:-1]]
    assert years == [*map(str, range(10)), "…", *map(str, range(90, 100))]
