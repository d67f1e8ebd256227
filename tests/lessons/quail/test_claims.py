"""What the quail's worked cells, model answers and explanations say, worked again from the birds."""

import math

import nbformat
import pytest

import demolab as dl
from demolab.course.course import OURS
from tests.following import followed, numbers_in, unseen_numbers

BIRDS = list(dl.dataset("quail").itertuples())
CELLS = {cell.id: cell for cell in nbformat.read(OURS / "exercises/solutions/quail.ipynb", 4).cells}
WEEKS = range(2, 18)


def at_risk(week, birds=BIRDS):
    return [bird for bird in birds if bird.entry < week <= bird.exit]


def deaths(week, birds=BIRDS):
    return sum(bird.died and bird.exit == week for bird in birds)


def end(birds=BIRDS, last=17):
    return math.prod(
        1 - deaths(x, birds) / len(at_risk(x, birds)) for x in range(2, last + 1) if deaths(x, birds)
    )


def says(cell, *values):
    """Whether the cell's numbers are just these, in this order."""
    return numbers_in(CELLS[cell].source) == pytest.approx(values, abs=5e-5)


def is_lost(bird):
    return not bird.died and bird.exit < 17


def test_the_totals():
    dead, lost = sum(bird.died for bird in BIRDS), sum(map(is_lost, BIRDS))
    first = sum(bird.entry == 1 for bird in BIRDS)
    assert says(
        "24c4cb03", dead, lost, len(BIRDS) - dead - lost, len(BIRDS), len(BIRDS) - first, first, len(BIRDS)
    )


def test_the_two_wrong_turns():
    left = {x: len(at_risk(x)) - sum(b.exit == x and (b.died or is_lost(b)) for b in BIRDS) for x in WEEKS}
    twice = math.prod(1 - deaths(x) / left[x] for x in WEEKS)
    assert says("3ea840b2", 10, twice, end([bird._replace(entry=bird.entry - 1) for bird in BIRDS]), 11)


def test_the_first_steps_of_the_curve():
    assert (deaths(3), deaths(4)) == (1, 2)
    n3, n4 = len(at_risk(3)), len(at_risk(4))
    assert says("62f92871", 3, n3, end(last=3), 4, n4, end(last=3), n4 - 2, n4, end(last=4), end(), 17, 18)


def test_the_last_weeks_variance():
    l, last = end(), at_risk(17)
    sd = math.sqrt(l**2 * (1 - l) / len(last))
    greenwood = l * math.sqrt(sum(deaths(x) / len(at_risk(x)) / (len(at_risk(x)) - deaths(x)) for x in WEEKS))
    limits, most = (l - 1.96 * sd, l + 1.96 * sd), max(len(at_risk(x)) for x in WEEKS)
    assert says("063cec1c", 17, l, 2, 1 - l, 6, sd, *limits, greenwood, len(last), round(len(last) / l), most)
    assert "all six were tagged late" in CELLS["063cec1c"].source
    assert [bird.entry > 1 for bird in last] == [True] * 6


@pytest.mark.parametrize("student", [None, *range(30)])
def test_the_written_questions_hold_for_every_study(student):
    table = dl.worksheet("quail", student=student).data
    birds = list(table.itertuples())
    week = min(bird.exit for bird in birds if bird.died)
    l = end(birds, week)
    sd = math.sqrt(l**2 * (1 - l) / len(at_risk(week, birds)))
    assert l + 1.96 * sd > 1
    assert l - 1.96 * sd > dl.kaplan_meier(table).table.set_index("age").loc[week, "lower"]
    assert end([bird._replace(died=bird.died or is_lost(bird)) for bird in birds]) < end(birds) < 0.5
    assert end([bird._replace(entry=1) for bird in birds]) > end(birds)


def test_who_is_at_risk_in_weeks_3_and_4():
    assert [(bird.Index, bird.died) for bird in BIRDS if bird.exit == 3] == [(1, 1), (4, 0)]
    assert [bird.Index for bird in BIRDS if bird.entry == 3] == [11]
    assert [{bird.Index for bird in at_risk(week)} & {1, 4, 11} for week in (3, 4)] == [{1, 4}, {11}]
    assert not unseen_numbers("quail", "timelines")


def test_what_if():
    first = [bird for bird in BIRDS if bird.entry == 1]
    changes = (
        [bird._replace(entry=1) for bird in BIRDS],
        first,
        [bird._replace(died=bird.died or is_lost(bird)) for bird in BIRDS],
    )
    shares = [round(100 * end(birds) / end()) for birds in changes]
    assert [numbers_in(picture.caption)[0] for picture in followed("quail", "what-if")[1:]] == shares
    assert shares == [243, 0, 65]
    assert (len(first), len(at_risk(16, first)), deaths(16, first)) == (10, 2, 2)
    assert unseen_numbers("quail", "what-if") == {16}
