"""Every lesson's worked question, answered here by other means from the numbers that students draw.

Each function takes a question's numbers in the order of its `vary`. The exercises' answers are worked in
tests/checking/test_exercise_answers.py.
"""

from fractions import Fraction
from math import ceil, exp, log, prod, sqrt

import numpy as np
import pytest
from scipy import optimize, stats
from statsmodels.duration.survfunc import SurvfuncRight
from statsmodels.stats.proportion import proportion_confint

import demolab as dl
from tools.lessons import LESSONS

Z = Fraction("1.96")
ALPHA = 2 * stats.norm.sf(1.96)


def exact(value):
    return Fraction(str(value))


def small_study(month, entry_5, entry_7, entry_8, exit_1, exit_5, extra):
    """Each animal's entry, exit and death."""
    dead = [(0, exit_1, 1), (0, month, 1), (entry_5, exit_5, 1)]
    return dead + [(0, month, 0)] + [(entry, 9, 0) for entry in (0, month, entry_7, entry_8, *[0] * extra)]


def kaplan_meier(animals):
    entry, exit_, died = np.array(animals).T
    return SurvfuncRight(exit_, died, entry=entry + 0.5).surv_prob[-1]


def bears(numbers):
    """At risk and deaths in the classes 4.5, 5.5 and 6.5."""
    return list(zip(numbers[2:5], numbers[9:12], strict=True))


def greenwood(classes):
    return prod(1 - d / n for n, d in classes) ** 2 * sum(1 / (n - d) - 1 / n for n, d in classes)


def island(population, error):
    """The fewest goats whose hypergeometric variance, at S = 0.5, keeps the error small enough."""
    variances = ((n, Fraction(population - n, 4 * n * (population - 1))) for n in range(1, population + 1))
    return next(n for n, variance in variances if Z**2 * variance <= exact(error) ** 2)


def chapman_robson(*catch):
    ages = [age for age, count in enumerate(catch[3:]) for _fish in range(count)]
    n, total = len(ages), sum(ages)
    return log(1 + (n - 1) / total) - (n - 1) * (n - 2) / (n * (total + 1) * (n + total - 1))


def median_length(k, longest, first, median):
    """Half of the fish die in the time that it takes to grow from first capture to the median."""
    years = optimize.brentq(lambda t: longest - (longest - first) * exp(-k * t) - median, 0, 100)
    return log(2) / years


def births(numbers):
    return np.multiply(numbers[:3], numbers[3:])


def generation_time(numbers):
    return np.average([1, 2, 3], weights=births(numbers))


def survey_growth(n_0, n_1, n_2, m_0, m_1, m_2, l_p):
    """Next season's births over last season's."""
    return (n_0 * m_0 + n_1 * m_1 + n_2 * m_2) / (n_0 / l_p)


def founders(count, survival, young):
    """A line ends if the founder's own line and its young's both do."""
    q = 0
    for _year in range(20_000):
        q = (1 - survival + survival * q) * (1 - young + young * q)
    return q**count


def risk(threshold):
    minima = np.repeat(*dl.dataset("printed-minima").to_numpy().T)
    return np.mean(minima <= threshold)


def variance_of_r(n, s, w):
    """By the delta method: r changes by w for each unit of ln S."""
    return sum((w / s) ** 2 * s * (1 - s) / n for n, s, w in zip(n, s, w, strict=True))


def split(tags, w, s_0, s_1):
    def variance(n):
        return variance_of_r((n, tags - n), (s_0, s_1), (w, 1 - w))

    return optimize.minimize_scalar(variance, bounds=(1, tags - 1), options={"xatol": 1e-8}).x


def field_hares(*deaths):
    hares = dl.dataset("simulated-habitats").query("group == 'field'")
    at_risk = [((hares["entry"] < month) & (month <= hares["exit"])).sum() for month in range(1, 13)]
    return prod((n - d) / n for n, d in zip(at_risk, deaths[12:], strict=True))


BY_HAND = {
    ("0", "alive"): lambda born, s: stats.binom.mean(born, s**2),
    ("A", "rate"): lambda *n: 1 - (n[1] - n[2]) / n[1],
    ("A", "survivorship"): lambda *s: prod(s[:3]),
    ("A", "two-years"): lambda *n: n[4:][2] / n[:4][1],
    ("A", "pooled"): lambda n1, n2, k1, k2: np.average([k1 / n1, k2 / n2], weights=[n1, n2]),
    ("7.9", "variance"): lambda n, k: np.var([1] * k + [0] * (n - k)) / n,
    ("7.9", "wald"): lambda n, k: k / n + 1.96 * stats.binom.std(n, k / n) / n,
    ("7.9", "wilson"): lambda n: proportion_confint(n, n, ALPHA, "wilson")[0],
    ("7.9", "survivorship"): lambda *n: stats.sem([1] * n[2] + [0] * (n[0] - n[2])) ** 2,
    ("B", "at-risk"): lambda *n: sum(entry < n[0] <= exit_ for entry, exit_, _died in small_study(*n)),
    ("B", "survival"): lambda *n: kaplan_meier(small_study(*n)),
    ("B", "nelson-aalen"): lambda *n: prod(exp(-n[3 + month] / n[month]) for month in range(3)),
    ("B", "expected"): lambda forest, field, deaths: stats.hypergeom.mean(forest + field, field, deaths),
    ("7.10", "survival"): lambda *n: prod((at_risk - d) / at_risk for at_risk, d in bears(n)),
    ("7.10", "greenwood"): lambda *n: greenwood(bears(n)),
    ("7.10", "cox-oakes"): lambda *n: n[15] * stats.bernoulli.var(n[15]) / n[16],
    ("7.10", "nelson-aalen"): lambda *n: prod(exp(-d / at_risk) for at_risk, d in bears(n)),
    ("7.11", "pilot"): lambda s, error: ceil((Z / exact(error)) ** 2 * exact(s) * (1 - exact(s))),
    ("7.11", "no-pilot"): lambda error: ceil((Z / 2 / exact(error)) ** 2),
    ("7.11", "island"): island,
    ("7.11", "budget"): lambda n, s: proportion_confint(n * s, n, ALPHA)[1] - s,
    ("7.11", "losses"): lambda n, lost: next(c for c in range(999) if c * (100 - lost) >= 100 * n),
    ("7.12", "two-ages"): lambda age, gap, *c: -stats.linregress([age, age + gap], np.log(c)).slope,
    ("7.12", "survival"): lambda z: stats.expon.sf(1, scale=1 / z),
    ("7.12", "brook-trout"): chapman_robson,
    ("7.12", "oldest"): lambda age: exp(-exp(1.44) / age**0.984),
    ("7.12", "median"): median_length,
    ("C", "fertility"): lambda eggs, viable, spawning: eggs * viable * spawning / 20_000,
    ("C", "r0"): lambda *n: births(n).sum(),
    ("C", "time"): lambda *n: generation_time(n),
    ("C", "rough"): lambda *n: log(births(n).sum() ** (1 / generation_time(n))),
    ("C", "second-time"): lambda r0, before, gain: log(r0, 1 + gain / before),
    ("7.13", "shortcut"): lambda *n: (n[2] / n[0]) / (n[1] / n[0]),
    ("7.13", "births"): lambda counted, l_p: float(counted / exact(l_p)),
    ("7.13", "r"): lambda *n: log(survey_growth(*n)),
    ("7.13", "survival"): lambda *n: n[2] / (n[0] / n[6] / survey_growth(*n) ** 2),
    ("7.13", "guess"): lambda r, used, true: r + log(true) - log(used),
    ("D", "draws"): lambda *n: sum(d < 0.921 for d in n[:8]) + sum(d < 0.227 for d in n[8:]),
    ("D", "founders"): founders,
    ("D", "risk"): risk,
    ("D", "typical"): lambda *rates: stats.gmean(rates),
    ("G", "quadrat-total"): lambda area, k, total: total / (k * 0.25) * area,
    ("G", "quadrat-error"): lambda whole, k, s: sqrt(whole * (whole - k) * s**2 / k),
    ("G", "petersen"): lambda *n: dl.mark_recapture(*n, method="petersen").estimate,
    ("G", "chapman"): lambda *n: dl.mark_recapture(*n).estimate,
    ("G", "schnabel"): lambda *n: (
        dl.mark_recapture([sum(n[:t]) - sum(n[4 : 4 + t]) for t in range(4)], n[:4], n[4:]).estimate
    ),
    ("G", "how-many"): lambda n, cv: next(m for m in range(n) if (m * exact(cv)) ** 2 >= n),
    ("G", "survival-error"): lambda a, b, c, d: sqrt((d * b / a) ** 2 + (c * a * b / a**2) ** 2),
    ("F", "change"): lambda w, s, drop, r: r + w * ((s - drop) / s - 1),
    ("F", "se"): lambda *n: sqrt(variance_of_r(n[:2], n[2:4], (n[4], 1 - n[4]))),
    ("F", "split"): split,
    ("F", "collars"): lambda n, se, margin: n * se**2 / (margin / 1.96) ** 2,
    ("E", "deaths"): lambda *status: status.count(2),
    ("E", "afterwards"): lambda before, died, _next: (before - died) / before,
    ("E", "survival"): field_hares,
    ("E", "fertility"): lambda _born, alive, young: young / alive / 2,
}


def test_no_question_is_left_out():
    sheets = {key: dl.worksheet(key) for key, lesson in LESSONS.items() if not lesson.is_exercise}
    worked = {(key, name) for key, sheet in sheets.items() for name in sheet.names if sheet.route(name)}
    assert worked == set(BY_HAND)


@pytest.mark.parametrize(("lesson", "name"), BY_HAND)
def test_the_answer_is_the_one_worked_by_hand(lesson, name):
    # A sample size is rounded up, so a wrong formula shows for only a few students.
    for student in [None, *range(1, 60 if lesson == "7.11" else 5)]:
        posed = dl.worksheet(lesson, student=student).posed(name)
        answer = posed.working.right[0].result.values.item()
        assert answer == pytest.approx(BY_HAND[lesson, name](*posed.numbers), rel=1e-6), student


def test_eq_7_25_is_exact_before_it_is_rounded_up():
    """The hypergeometric variance of that many goats gives an error of exactly 0.1."""
    goats = dl.worksheet("7.11").posed("island").working.value("M").item()
    assert 1.96 * sqrt(0.25 / goats * (120 - goats) / 119) == pytest.approx(0.1)


def test_hoenigs_relation_for_fish_is_right_for_a_sardine():
    assert dl.worksheet("7.12").check("oldest", "0.590").outcome == "right"


@pytest.mark.parametrize(
    ("lesson", "name", "data_set", "rows"),
    [("7.12", "brook-trout", "brook-trout", slice(None)), ("7.10", "survival", "bears", slice(1, 8))],
)
def test_a_table_that_is_called_real_is_the_data_set(lesson, name, data_set, rows):
    table = dl.worksheet(lesson).posed(name).question.table
    np.testing.assert_array_equal(list(table.values()), dl.dataset(data_set).to_numpy()[rows].T)
