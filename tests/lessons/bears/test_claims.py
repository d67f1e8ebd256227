"""What the bears' worked cells, model answers and explanation say, worked again from the counts."""

import math

import nbformat
import pytest

import demolab as dl
from demolab.course.course import OURS
from tests.following import followed, numbers_in, unseen_numbers

ROWS = {age: (n, d) for age, n, d in dl.dataset("bears")[["age", "at_risk", "deaths"]].to_numpy()}
RATES = {age: 1 - d / n for age, (n, d) in ROWS.items() if n}
SPAN = [row for age, row in ROWS.items() if 5.5 <= age < 15.5]
WITH_DEATHS = [(n, d) for n, d in SPAN if d]
SURVIVAL = math.prod(1 - d / n for n, d in SPAN)
CARRIED = math.prod(rate for age, rate in RATES.items() if age >= 2.5)
CELLS = {cell.id: cell for cell in nbformat.read(OURS / "exercises/solutions/bears.ipynb", 4).cells}

pytestmark = pytest.mark.filterwarnings("ignore::demolab.DataWarning")


def said(cell):
    return numbers_in(CELLS[cell].source)


def test_one_rate_and_its_variance():
    (n, d), s = ROWS[10.5], RATES[10.5]
    values = [10.5, n - d, n, s, 7.17, s, 1 - s, n - 1, s * (1 - s) / (n - 1), 0]
    assert said("3b8d903d") == [round(value, 3) for value in values]


def test_the_gaps():
    assert [age for age in ROWS if age not in RATES] == [17.5, 23.5, 24.5]
    assert said("fb0f8bbc") == [round(CARRIED, 4)]
    single, double = (RATES[16.5] + RATES[18.5]) / 2, (RATES[22.5] + RATES[25.5]) / 2
    values = [17.5, single, 23.5, 24.5, RATES[22.5], RATES[25.5], double, 2, CARRIED, CARRIED * double**2]
    assert said("5fe6b43b") == [round(value, 4) for value in values]


def test_the_span():
    rates = [value for n, d in WITH_DEATHS for value in (n - d, n)]
    terms = [value for n, d in WITH_DEATHS for value in (d, n * (n - d))]
    (last, _deaths), (after, deaths_after) = ROWS[14.5], ROWS[15.5]
    other = round(SURVIVAL**2 * (1 - SURVIVAL) / after, 4)
    assert deaths_after == 1
    assert said("6c0cfbf4") == [
        *(5.5, 14.5, 15.5, *rates, round(SURVIVAL, 3), *terms),
        *(last, 14.5, after, 15.5, other, 13),
    ]
    assert said("c9112dd2") == [value for n, d in WITH_DEATHS for value in (d, n)]
    assert 0 < math.exp(-sum(d / n for n, d in SPAN)) - SURVIVAL < 0.03


def test_the_plan():
    years, dead = map(sum, zip(*SPAN, strict=True))
    pilot = 1 - dead / years
    collars = math.ceil(1.96**2 * pilot * (1 - pilot) / 0.05**2)
    assert said("4b1b8552") == [
        dead,
        years,
        round(pilot, 3),
        7.23,
        collars,
        round(collars * (1 - pilot)),
        7.11,
    ]
    z2 = 1.96**2 / years  # eq. 7.20
    lower = (pilot + z2 / 2 - math.sqrt(z2 * pilot * (1 - pilot) + z2**2 / 4)) / (1 + z2)
    assert 1.96**2 * lower * (1 - lower) / 0.05**2 > 2 * collars


@pytest.mark.parametrize("student", [None, *range(30)])
def test_every_study_loses_all_its_youngest_bears(student):
    first = dl.worksheet("bears", student=student).data.iloc[0]
    assert first["age"] == 1.5
    assert 0 < first["deaths"] == first["at_risk"] < 4


def test_a_larger_study():
    start, four, six, _hundred, _other_rule = (
        numbers_in(p.caption) for p in followed("bears", "larger-study")
    )
    assert four[1] > start[1] / 2 > six[1]
    assert unseen_numbers("bears", "larger-study") == {0}  # the limits "stay between 0 and 1"

    def ends(times):
        bears = dl.dataset("bears") * [1, times, times]
        return (
            dl.kaplan_meier(bears, start=2.5, gaps=gaps).table.iloc[-1] for gaps in ("carry", "interpolate")
        )

    (carried, filled), (carried_100, filled_100) = ends(1), ends(100)
    assert carried["lower"] < filled["survival"] < carried["survival"] < filled["upper"]
    assert (carried_100["survival"], filled_100["survival"]) == pytest.approx((CARRIED, CARRIED * 0.75**2))
    assert filled_100["upper"] < carried_100["lower"]
