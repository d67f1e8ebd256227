"""The figures that the exercises draw from a student's own answers."""

import random
import re

import numpy as np
import pytest

import demolab as dl
from demolab.course.course import OURS, course_in, using_course
from demolab.course.tables import own_figures, views_of
from demolab.exploring.vector import picture_html
from tests.exercise_formulas import BEARS, QUAIL

pytestmark = pytest.mark.filterwarnings("ignore::demolab.DataWarning")


def picture(lesson, view, answers, student=None):
    sheet = dl.worksheet(lesson, student=student)
    for name, text in answers.items():
        sheet.hold(name, text)
    return views_of(sheet)[view].picture(sheet)


def heights(shown, label):
    """The last height that a line of steps has at each age."""
    line = next(mark for mark in shown.plots[0].marks if mark.label == label and mark.kind == "line")
    return {x: y for x, y in zip(line.x, line.y, strict=True) if np.isfinite(x + y)}


def test_only_the_students_own_values_are_drawn():
    shown = picture("quail", "report", {"survivorship": "1\t1\t0,8" + "\t" * 14})
    assert heights(shown, "Kaplan-Meier estimate") == {0: 1, 1: 1, 2: 1, 3: 0.8, 4: 0.8}
    assert (len(shown.plots), list(shown.legend())) == (1, ["Kaplan-Meier estimate"])
    assert own_figures(dl.worksheet("quail")) == []


@pytest.mark.parametrize("formula", ["=running_product(S)", "=previous(l * S, 1)"])
def test_both_layouts_of_note_12_give_the_same_curve_and_limits(formula):
    shown = picture("quail", "report", QUAIL | {"survivorship": formula})
    table = dl.kaplan_meier(dl.dataset("quail")).table.set_index("age")["survival"].loc[:16]
    curve = heights(shown, "Kaplan-Meier estimate")
    assert [curve[age] for age in table.index] == pytest.approx(list(table))
    assert "At age 3 the upper limit is above 1." in shown.caption


def test_a_curve_that_rises_is_named():
    # One of 7 birds dies in week 5, after two of 9 in week 4.
    assert "rises at age 5" in picture("quail", "report", QUAIL | {"survivorship": "=S"}).caption


def test_the_three_estimates_have_the_students_own_limits():
    answers = {"span_survival": "0.6", "greenwood": "0.01", "nelson_aalen": "0.7"}
    marks = [
        mark for mark in picture("bears", "estimates", answers).plots[0].marks if np.isfinite(mark.y).any()
    ]
    drawn = [[(x, y) for x, y in zip(m.x, m.y.round(3), strict=True) if np.isfinite(y)] for m in marks]
    assert drawn == [[(0, 0.404), (0, 0.796)], [(0, 0.6)], [(1, 0.6)], [(2, 0.7)]]


def test_coursework_shows_our_curve_only_to_a_student_who_has_it():
    wrong = QUAIL | {"survivorship": "=S"}
    assert "demolab" in picture("quail", "compare", wrong).legend()
    assert "demolab" not in picture("quail", "compare", wrong, "a1").legend()
    assert "agree" in picture("quail", "compare", QUAIL, "a1").caption


@pytest.mark.parametrize(("lesson", "right"), [("quail", QUAIL), ("bears", BEARS)])
def test_any_answers_are_drawn_within_the_axes(lesson, right):
    dice, sheet = random.Random(2), dl.worksheet(lesson)
    for _try in range(40):
        name = dice.choice(list(right))
        cells = dice.choices(
            ["", "0", "1", "-3", "0,5", "250", "1e14"], k=dice.choice([1, 9, 17, 18, 27, 28, 40])
        )
        sheet.hold(name, dice.choice([right[name], "\t".join(cells), "\n".join(cells), "?", ""]))
        for view in views_of(sheet).values():
            if shown := view.picture(sheet):
                assert "nan" not in picture_html(shown)
                for plot in shown.plots:
                    assert all(plot.y.holds(mark.y[np.isfinite(mark.y)]).all() for mark in plot.marks)


def test_the_documented_table_works_in_a_lecturers_course(tmp_path):
    table, figures = re.findall(r"```\w+\n(.*?)```", (OURS / "docs/table.md").read_text("utf-8"), re.S)
    parts = tmp_path / "exercises/parts/bears"
    parts.mkdir(parents=True)
    (tmp_path / "course.toml").write_text('lessons = ["bears"]')
    (parts / "table.yaml").write_text(table, "utf-8")
    (parts / "figures.py").write_text(figures, "utf-8")
    with using_course(course_in(tmp_path)):
        points = picture("bears", "survival", {"rates": "=1 - D/N"}).plots[0].marks[0]
        assert (points.x[1], points.y[1]) == pytest.approx((3.5, 5 / 7))
        (parts / "table.yaml").write_text(table.replace("  rates: {", "  ratse: {"), "utf-8")
        with pytest.raises(dl.DataError, match=r"table\.yaml.*6.*Did you mean “rates”"):
            dl.worksheet("bears")
