"""What holds for every question of every lesson, with its usual numbers and with others."""

import json
import subprocess
import sys

import numpy as np
import pytest

import demolab as dl
from demolab.checking import drawing
from demolab.checking.question import Choice
from demolab.checking.tutor import Tutor
from tools.lessons import LESSONS

STUDENTS = [f"a{number}" for number in range(500, 512)]
POSED = {
    (lesson, name): dl.worksheet(lesson).posed(name)
    for lesson in LESSONS
    for name in dl.worksheet(lesson).names
}
WORKED = [key for key, posed in POSED.items() if posed.working]
CHOICES = [key for key, posed in POSED.items() if isinstance(posed.question, Choice)]


def sheets(lesson):
    students = STUDENTS[:1] if LESSONS[lesson].is_exercise else STUDENTS
    return [dl.worksheet(lesson, student=student) for student in (None, *students)]


def as_pasted(values):
    return "\n".join(f"{value:.6g}".replace(".", ",") for value in values)


@pytest.mark.parametrize(("lesson", "name"), WORKED)
def test_each_reading_is_right_in_full_and_to_four_decimals(lesson, name):
    for sheet in sheets(lesson):
        for way in sheet.posed(name).working.right:
            values = way.result.values
            for answer in (values, values.round(4 if abs(values[-1]) > 0.01 else 6), as_pasted(values)):
                assert sheet.check(name, answer).outcome == "right", (sheet.student, answer)


@pytest.mark.parametrize(("lesson", "name"), WORKED)
def test_no_written_slip_is_called_right_however_it_is_rounded(lesson, name):
    for sheet in sheets(lesson):
        working = sheet.posed(name).working
        for way in {way.cause: way for way in reversed(working.slips)}.values():
            for places in (2, 3, 4, 12):
                answer = way.result.values.round(places)
                is_exactly_right = any(
                    np.allclose(answer, right.result.values)
                    for right in working.right
                    if len(right.result.values) == len(answer)
                )
                assert is_exactly_right or sheet.check(name, answer).outcome != "right", (
                    sheet.student,
                    way.cause,
                    answer,
                )


@pytest.mark.parametrize(("lesson", "name"), [key for key in WORKED if POSED[key].numbers])
def test_new_numbers_differ_and_tell_the_slips_from_the_right_answer(lesson, name):
    usual, *own = (sheet.posed(name) for sheet in sheets(lesson))
    assert usual.numbers not in [posed.numbers for posed in own]
    assert len({posed.numbers for posed in own}) >= 5
    for posed in own:
        assert drawing.clashes(posed.working) < 10, posed.numbers
        assert (posed.question.wording, str(posed.question.table)) != (
            usual.question.wording,
            str(usual.question.table),
        )


@pytest.mark.parametrize(("lesson", "name"), WORKED)
def test_the_steps_lead_to_the_answer_and_can_be_left_at_any_point(lesson, name, language):
    sheet = dl.worksheet(lesson)
    tutor = Tutor(sheet, name)
    tutor.press("steps")
    for step in sheet.route(name):
        tutor = Tutor(dl.worksheet(lesson), name, json.loads(json.dumps(tutor.saved())))
        view = tutor.view()
        assert step.label in view["label"]
        assert view["outcome"] is None
        tutor.press("check", as_pasted(sheet.posed(name).working.value(step.name)[0]))
    view = tutor.view()
    assert view["outcome"] == "right"
    assert not set("{}*") & set(view["plain"])
    assert not [word for word in ("join(", "but_", "first(", "known(") if word in view["plain"]]


@pytest.mark.parametrize(("lesson", "name"), WORKED)
def test_an_answer_a_tenth_out_is_not_right(lesson, name):
    sheet = dl.worksheet(lesson)
    readings = [way.result.values for way in sheet.posed(name).working.right]
    for factor, extreme in ((0.89, min), (1.11, max)):
        answer = (
            extreme(readings, key=lambda values: abs(values[0])).copy()
            if len(readings[0]) == 1
            else readings[0].copy()
        )
        answer[answer.argmax()] = answer.max() * factor or 0.02
        assert sheet.check(name, answer).outcome == "wrong", answer


@pytest.mark.parametrize(("lesson", "name"), [key for key in WORKED if POSED[key].working.size == 1])
def test_an_answer_nearer_the_truth_than_an_accepted_one_is_wrong_only_by_a_known_slip(lesson, name):
    rng = np.random.default_rng(1)
    sheet = dl.worksheet(lesson, student="a500")
    working = sheet.posed(name).working
    truths = np.array([right.result.values[0] for right in working.right])
    truth, is_count = truths[0], working.step.kind == "count"
    tried = {round(truth * factor, places) for factor in (0.97, 0.99, 1, 1.01, 1.03) for places in range(5)}
    for accepted in (a for a in tried if sheet.check(name, a).outcome == "right"):
        if abs(accepted - truth) <= abs(accepted - truths).min() + 1e-12:  # not for another reading's sake
            for share, places in zip(rng.uniform(-1, 1, 3), (3, 5, 12), strict=True):
                answer = round(truth + share * (accepted - truth), 0 if is_count else places)
                if abs(answer - truth) < abs(accepted - truth) - 1e-9:
                    feedback = sheet.check(name, answer)
                    assert feedback.outcome != "wrong" or feedback.cause not in (None, "rounded"), answer


def test_each_option_gets_its_own_reply(language):
    for lesson, name in CHOICES:
        sheet = dl.worksheet(lesson)
        question = sheet.posed(name).question
        assert 2 <= len(set(question.options.values())) == len(question.options) <= 4, (lesson, name)
        outcomes = []
        for letter, option in question.lettered.items():
            feedback = sheet.check(name, letter)
            assert feedback.text.endswith(question.options[option])
            outcomes.append(feedback.outcome)
        assert sorted(outcomes) == ["right"] + ["wrong"] * (len(outcomes) - 1), (lesson, name)


@pytest.mark.parametrize(("lesson", "name"), WORKED)
def test_a_question_has_hints_and_its_slips_name_real_steps(lesson, name):
    sheet = dl.worksheet(lesson)
    working = sheet.posed(name).working
    assert working.question.hints
    for slip in working.question.slips:
        assert set(slip.changes) & set(working.needed), slip.cause
    names = [step.name for question in working.questions for step in question.steps] + list(working.given)
    assert len(set(names)) == len(names)


def test_no_question_needs_scipy_or_a_widget():
    code = """
import sys
import demolab as dl
from demolab.checking.tutor import Tutor
from tools.lessons import LESSONS
for lesson in LESSONS:
    for name in (sheet := dl.worksheet(lesson)).names:
        tutor = Tutor(sheet, name)
        for action in ("new", "hint", "check", "steps"):
            tutor.press(action, "0.123")
            tutor.view()
print(*sys.modules)
"""
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"scipy", "matplotlib", "ipywidgets", "IPython"} & set(loaded)
