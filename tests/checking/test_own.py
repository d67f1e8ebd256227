"""A lecturer's own question. docs/questions.md has the worked example."""

import pytest

import demolab as dl
from demolab.checking.tutor import Tutor

FROGS = {
    "wording": "Of {N} frogs, {k} survive a year. What is Z?",
    "numbers": {"N": 40, "k": 30},
    "steps": {"Survival": "S = k / N", "Mortality rate": "Z = -ln(S)"},
    "vary": {"N": (35, 60, 1), "k": (15, 30, 1)},
    "slips": {"That is the share that died.": "Z = 1 - S"},
}


def frogs(**changes):
    return dl.question(**FROGS | changes)


@pytest.mark.parametrize(
    ("answer", "outcome", "cause"),
    [
        ("0,2877", "right", None),
        (0.25, "wrong", "slip_1"),
        (0.1249, "wrong", "base_ten"),
        (0.75, "wrong", "stopped_early"),
    ],
)
def test_it_is_checked_like_any_other(answer, outcome, cause):
    feedback = frogs().check("answer", answer)
    assert (feedback.outcome, feedback.cause) == (outcome, cause)


def test_it_has_new_numbers_and_a_students_own():
    tutor = Tutor(frogs(), "answer")
    tutor.press("new")
    n, k = tutor.saved()["numbers"]
    assert f"Of {n:g} frogs, {k:g} survive" in tutor.view()["wording"]
    tutor.press("check", f"=LN({n}/{k})")
    assert tutor.view()["outcome"] == "right"
    numbers = [frogs(student=student).posed("answer").numbers for student in ("a1", "A 1", "a2")]
    assert numbers[0] == numbers[1] != numbers[2]


def test_lists_are_worked_row_by_row():
    sheet = dl.question(
        "Rates {S}.", numbers={"S": [0.5, 0.8, 0.9]}, steps={"Survivorship": "l = cumprod(S)"}
    )
    assert sheet.check("answer", "0,5\n0,4\n0,36").outcome == "right"
    assert "Rates 0.5, 0.8, 0.9." in Tutor(sheet, "answer").view()["wording"]


def test_a_lecturers_text_stays_text():
    tutor = Tutor(frogs(wording="<b>{N}</b>", hints=["<i>"]), "answer")
    tutor.press("hint")
    assert "&lt;b&gt;40" in tutor.view()["wording"]
    assert "&lt;i&gt;" in tutor.view()["message"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"numbers": [40, 30]}, "numbers must be a dictionary"),
        ({"numbers": {"N": 40, "k": "many"}}, "k"),
        ({"numbers": {"N": 40, "k": 30, "a b": 1}}, "'a b' cannot be used"),
        ({"numbers": {"N": 40, "k": 30, "m": [[1], [2]]}}, "m"),
        ({"numbers": {"N": 40, "k": 0}}, "“Mortality rate” gives no number"),
        ({"steps": {}}, "at least one step"),
        ({"steps": {"Survival": "k / N"}}, "cannot read 'k / N'"),
        ({"steps": {"Survival": "S = open('file')"}}, "cannot read"),
        ({"steps": {"Survival": "S = k / n"}}, "uses n, which is neither"),
        ({"steps": {"Survival": "k = k / N"}}, "k is given a value twice"),
        ({"steps": {"Survival": "S = sqrt(k, N)"}, "slips": {}}, "gives no number"),
        ({"vary": {"M": (1, 2, 1)}}, "vary cannot be 'M'"),
        ({"vary": {"N": (60, 35, 1)}}, "lowest value"),
        ({"vary": {"k": (-9, -1, 1)}}, "ranges in vary"),
        ({"slips": {"Oh.": "Q = 1"}}, "slips cannot be 'Q'"),
        ({"slips": {"Oh.": "S = Z"}}, "uses Z"),
        ({"slips": {"Oh.": "N = k", "Ah.": "k = N * Z"}}, "uses Z"),
        ({"slips": {"Oh.": "Z = ln(N / k)"}}, "“Oh.” gives no wrong answer"),
        ({"wording": "{frogs}"}, "name of a number: N, k"),
        ({"wording": "{N"}, "name of a number"),
    ],
)
def test_a_fault_in_the_question_is_explained(changes, words):
    with pytest.raises(dl.DataError, match=words):
        frogs(**changes)


def drawn(**changes):
    return [frogs(student=student, **changes).posed("answer").numbers for student in range(1, 12)]


def test_with_a_name_the_wording_and_slips_change_nobodys_numbers():
    edits = {"wording": "{k} of {N}?", "slips": {"Nearly.": "Z = 0.7"}, "hints": ["Divide."]}
    assert drawn(name="frogs", **edits) == drawn(name="frogs") != drawn(name="toads")
    assert drawn(name=frogs().lesson, keep_apart=["Z = 1 - S"], **edits) == drawn()


def test_the_answer_to_the_examples_numbers_is_named():
    assert frogs(student="a1").check("answer", 0.288).cause == "example_numbers"
    deaths = dl.worksheet("quail").posed("deaths").working.value("D_x")[0]
    assert dl.worksheet("quail", student="a1").check("deaths", deaths).cause == "example_numbers"


def test_curly_brackets_in_a_hint_stay_as_they_are():
    assert "{1, 2}" in frogs(hints=["Think of {1, 2}."]).hint("answer").text
