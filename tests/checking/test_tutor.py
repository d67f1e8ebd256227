"""An answer box without its widget: the buttons, what is shown, and what is stored."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import demolab as dl
from demolab.checking.tutor import Tutor

DEATHS = "0\n0\n1\n2\n1\n0\n0\n1\n0\n0\n0\n0\n2\n1\n0\n2\n1\n"


def pressed(lesson, name, *presses, student=None, **options):
    tutor = Tutor(dl.worksheet(lesson, student=student), name, **options)
    for press in presses:
        tutor.press(*press.split(" ", 1))
    return tutor


def buttons(tutor):
    return [button["label"] for button in tutor.view()["buttons"]]


def test_a_new_box_shows_its_wording_and_nothing_else():
    view = pressed("7.9", "variance").view()
    assert "Of 12 lizards, 9 survive" in view["wording"]
    assert (view["message"], view["outcome"], view["input"], view["text"]) == ("", None, "number", "")
    assert [button["action"] for button in view["buttons"]] == ["check", "hint", "steps", "new"]


def test_a_sum_is_read_back_and_a_right_answer_gets_the_worked_solution():
    view = pressed("7.9", "variance", "check =0,75*0,25/12").view()
    assert view["outcome"] == "right"
    assert "I read your answer as 0.01563." in view["plain"]
    assert "Var = S × (1 − S) / N = 0.75 × (1 − 0.75) / 12 = 0.01563" in view["plain"]


def test_a_pasted_column_is_shown_beside_its_weeks():
    view = pressed("quail", "deaths", "check " + DEATHS.replace("0", "")).view()
    assert (view["outcome"], view["input"]) == ("right", "column")
    assert "<b>week 4</b><br>2<" in view["message"]


def test_a_hint_leaves_the_verdict_in_sight_and_the_last_leads_to_the_steps():
    tutor = pressed("0", "alive", "check 140", "hint 140")
    assert "That many reach age 1" in tutor.view()["message"]
    assert "Hint 1 of 3" in tutor.view()["message"]
    tutor.press("hint", "140")
    tutor.press("hint", "140")
    assert "N₂ = N₁ × S\nStill stuck? Press Steps" in tutor.view()["plain"]
    assert "Hint" not in buttons(tutor)


def test_the_steps_find_a_mistake_that_no_slip_explains():
    tutor = pressed("7.9", "wald", "check 0.3141", "steps 0.3141")
    assert (tutor.view()["label"], tutor.view()["text"]) == ("Step 1 of 4: The survival rate", "")
    tutor.press("check", "23/25")
    tutor.press("check", "0.0736")
    assert (tutor.view()["label"], tutor.view()["text"]) == ("Step 2 of 4: Its variance", "0.0736")
    assert "single animal" in tutor.view()["message"]
    assert tutor.answer == "0.3141"
    for text in ("0.0029", "0.054", "1.026"):
        tutor.press("check", text)
    assert (tutor.view()["outcome"], tutor.view()["text"], tutor.answer) == ("right", "1.026", "1.026")


def test_steps_that_are_shown_lead_to_the_solution_but_are_no_answer():
    tutor = pressed("0", "alive", "steps", "steps")
    assert "200 × 0.7 = 140" in tutor.view()["message"]
    assert "98" not in tutor.view()["plain"]
    tutor.press("steps")
    assert "140 × 0.7 = 98" in tutor.view()["message"]
    assert tutor.view()["outcome"] is None


@pytest.mark.parametrize("how", [{"coursework": True}, {"student": "a1"}])
def test_coursework_gives_no_value_away_and_no_new_numbers(how):
    tutor = pressed("0", "alive", *["hint"] * 4, *["steps"] * 4, "new", **how)
    born, s = tutor.sheet.posed("alive").numbers
    assert buttons(tutor) == ["Check", "Leave the steps"]
    assert tutor.saved()["round"] == 0
    assert not [value for value in (born * s, born * s * s) if f"{value:g}" in tutor.view()["plain"]]
    tutor.press("check", f"{born * s * s:g}")
    assert tutor.view()["outcome"] == "right"
    assert "solution" not in tutor.view()["plain"]


def test_new_numbers_change_the_wording_and_the_answer_and_start_afresh():
    tutor = pressed("0", "alive", "hint", "check 98", "new 98")
    born, s = tutor.saved()["numbers"]
    view = tutor.view()
    assert f"Of {born} newborns with a yearly survival of {s}" in view["wording"]
    assert (view["text"], view["message"], view["outcome"]) == ("", "", None)
    tutor.press("check", f"{born}*{s}^2")
    assert tutor.view()["outcome"] == "right"
    assert "New numbers" not in buttons(pressed("quail", "deaths"))


def test_a_solved_question_stays_solved_in_practice_but_not_in_coursework():
    saved = pressed("0", "alive", "check 98", "new", "check 1").saved()
    tutor = Tutor(dl.worksheet("0"), "alive", saved)
    assert (tutor.view()["solved"], tutor.view()["outcome"]) == (True, "wrong")
    assert tutor.sheet.progress().text.startswith("Right so far: 1 of 2")
    assert not pressed("0", "alive", "check 97", "new").view()["solved"]
    assert not pressed("0", "alive", "check 98", "check 1", coursework=True).view()["solved"]


def test_a_student_number_alone_gives_the_numbers_whatever_was_stored():
    forged = pressed("0", "alive", "check 98").saved() | {"numbers": [200, 0.7], "round": 1}
    view = Tutor(dl.worksheet("0", student="a12345"), "alive", forged).view()
    assert "Of 400 newborns" in view["wording"]
    assert (view["outcome"], view["solved"]) == ("wrong", False)


def test_a_verdict_is_shown_only_beside_the_text_that_it_is_about():
    tutor = pressed("0", "alive", "check 98", "type 99")
    assert (tutor.view()["outcome"], "✓" in tutor.view()["message"]) == (None, False)
    tutor.press("type", "98")
    assert (tutor.view()["outcome"], "✓" in tutor.view()["message"]) == ("right", True)
    assert "✗" not in pressed("0", "alive", "steps", "check 60", "type 140").view()["message"]


def test_the_first_attempt_and_the_latest_are_kept():
    tutor = pressed("0", "alive", *(f"check {n}" for n in (*range(20), 19)))
    assert tutor.saved()["attempts"] == tutor.attempts == ["0", *map(str, range(13, 20))]
    tutor.press("new")
    assert tutor.attempts == []


def test_the_steps_can_be_left_by_their_button_or_by_the_final_answer():
    view = pressed("7.9", "wald", "steps", "check 1.026").view()
    assert (view["label"], view["text"], view["outcome"]) == ("Your answer", "1.026", "right")
    view = pressed("7.9", "wald", "check 0.3141", "steps", "check 0.2718").view()
    assert "Press Steps" not in view["message"]
    view = pressed("7.9", "wald", "check 0.3141", "steps", "leave").view()
    assert (view["label"], view["text"], view["outcome"]) == ("Your answer", "0.3141", "wrong")
    assert "Press Steps" in view["message"]


def test_a_reply_names_the_slip_and_keeps_the_formula_for_the_last_hint():
    tutor = pressed("7.9", "variance", "check 0.6875")
    assert "Brackets are left out" in tutor.view()["message"]
    assert "(1 − S)" not in tutor.view()["message"]


def test_an_answer_on_other_numbers_is_not_followed_through():
    sheet = dl.worksheet("C")
    first, second = Tutor(sheet, "r0"), Tutor(sheet, "time")
    second.press("check", "6.2/3.4")
    first.press("check", "3.4")
    assert second.view()["outcome"] == "follows"
    first.press("new")
    first.press("check", "3.4")
    assert second.view()["outcome"] == "wrong"


def test_what_release_2_stored_opens_the_same():
    """Never change this: it stands for students' stored answers."""
    saved = {
        "version": 1,
        "answer": "300",
        "draft": "19",
        "hints": 1,
        "steps": {"N_1": "240"},
        "round": 7,
        "numbers": [300, 0.8],
    }
    tutor = Tutor(dl.worksheet("0"), "alive", saved)
    view = tutor.view()
    assert "Of 300 newborns with a yearly survival of 0.8" in view["wording"]
    assert (view["label"], view["text"], view["outcome"]) == ("Step 2 of 2: Alive at age 2", "19", "wrong")
    assert tutor.saved() == saved


@pytest.mark.parametrize(
    ("saved", "words"),
    [
        ({"version": 2}, "later release"),
        ({"answer": "1"}, "damaged"),
        ([1], "damaged"),
        ({"version": 1, "answer": 98}, "damaged"),
        ({"version": 1, "steps": {"N_1": 140}}, "damaged"),
        ({"version": 1, "numbers": [200]}, "damaged"),
        ({"version": 1, "numbers": [200, "0.7"]}, "damaged"),
    ],
)
def test_what_cannot_be_restored_is_refused(saved, words):
    with pytest.raises(dl.DataError, match=words):
        Tutor(dl.worksheet("0"), "alive", saved)


def test_a_students_text_stays_text():
    message = pressed("0", "alive", "check <img/src=x>").view()["message"]
    assert "<img" not in message


@given(
    st.sampled_from([("7.9", "wald"), ("B", "survival"), ("bears", "cox_oakes"), ("7.12", "survival")]),
    st.lists(
        st.tuples(
            st.sampled_from(["check", "check", "steps", "hint", "new", "type"]),
            st.sampled_from(["0.92", "0.45", "4;4;5", "2", "x"]),
        ),
        max_size=7,
    ),
    st.booleans(),
)
def test_after_any_presses_a_restored_box_looks_the_same(question, presses, coursework):
    lesson, name = question
    tutor = Tutor(dl.worksheet(lesson), name, coursework=coursework)
    for press in presses:
        tutor.press(*press)
    saved = json.loads(json.dumps(tutor.saved()))
    assert Tutor(dl.worksheet(lesson), name, saved, coursework=coursework).view() == tutor.view()


def test_a_right_answer_by_another_accepted_formula_is_told_that_values_differ():
    steps = {"The variance": "V = S * (1 - S) / N"}
    sheet = dl.question("?", numbers={"S": 0.5, "N": 5}, steps=steps, also="V = S * (1 - S) / (N - 1)")
    assert sheet.judge("answer", "0.05").message == "Right."
    assert "More than one formula" in sheet.judge("answer", "0.0625").message


def test_a_step_that_is_a_list_says_how_long_it_is():
    tutor = Tutor(dl.worksheet("G"), "schnabel")
    tutor.press("steps")
    assert tutor.view()["label"].endswith("(4 numbers)")


@pytest.mark.parametrize("answer", ["274", "274.5", "275"])
def test_an_estimate_that_ends_in_a_half_may_be_rounded_either_way(answer):
    sheet = dl.worksheet("G")
    sheet.renumber("chapman", [37, 28, 3])  # 38 × 29 / 4 − 1
    assert sheet.judge("chapman", answer).outcome == "right"
