"""A lecturer's questions.yaml: what it makes, and how its faults are reported."""

import re
import textwrap

import pytest

import demolab as dl
from demolab.checking.tutor import Tutor
from demolab.course.check import check
from demolab.course.course import OURS, course_in, using_course
from demolab.course.questions import question_faults
from demolab.language import using_language
from tools.lessons import LESSONS

FROGS = """\
frogs:
  wording: Of {N} marked frogs, {k} survive a year. What is their mortality rate Z?
  numbers: {N: 40, k: 30}
  steps: {The survival rate: S = k / N, The mortality rate: Z = -ln(S)}
  vary: {N: [35, 60, 1], k: [15, 30, 1]}
"""


@pytest.fixture
def course_with(tmp_path):
    def write(questions, lesson="0", **files):
        (tmp_path / "course.toml").write_text(f'title = "Frogs"\nlessons = ["{lesson}"]\n')
        folder = tmp_path / "notebooks" / "parts" / lesson
        folder.mkdir(parents=True, exist_ok=True)
        for name, text in {"questions_yaml": questions, **files}.items():
            (folder / name.replace("_", ".")).write_text(text, "utf-8")
        return course_in(tmp_path)

    return write


def faults(course):
    return list(map(str, check(course, outputs=False).faults))


def test_the_example_in_the_docs_is_sound_and_joins_our_questions(course_with):
    example = re.search(r"```yaml\n(.*?)```", (OURS / "docs/questions.md").read_text("utf-8"), re.S)[1]
    course = course_with(example)
    assert faults(course) == []
    with using_course(course):
        sheet = dl.worksheet("0")
        assert sheet.names[-3:] == ["meaning", "frogs", "ponds"]
        assert [sheet.check("frogs", answer).cause for answer in ("0,288", "25%")] == [None, "slip_1"]
        assert [sheet.check("ponds", letter).outcome for letter in "ab"] == ["wrong", "right"]


def test_a_translation_beside_it_is_used(course_with):
    catalogue = 'msgid "The mortality rate"\nmsgstr "A mortalidade das rãs"\n'
    with using_course(course_with(FROGS, pt_po=catalogue)), using_language("pt"):
        view = Tutor(dl.worksheet("0"), "frogs").view()
    assert view["title"] == "A mortalidade das rãs"
    assert "Of 40 marked frogs" in view["wording"]


@pytest.mark.parametrize(("typed", "value"), [("0,5", 0.5), ("010", 10), ("7.10", 7.1), ("1e-2", 0.01)])
def test_a_number_means_what_was_typed(course_with, typed, value):
    text = f"q:\n  wording: no\n  numbers:\n    no: {typed}\n  steps:\n    Twice: x = 2 × no\n"
    with using_course(course_with(text)):
        assert dl.worksheet("0").check("q", 2 * value).outcome == "right"


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("vary", "varry", 5, "Did you mean vary?"),
        ("  wording: Of", "  title: Of", 1, "its wording"),
        ("{k} survive", "{K} survive", 2, "cannot fill in {K}"),
        ("wording: Of {N}", "wording: {N}", 2, "in quotes"),
        ("frogs, {k}", "frogs: {k}", 2, "in quotes"),
        ("k: 30}", "k: 0,5}", 3, "0,5 is read as two values"),
        ("k: 30}", "k: thirty}", 3, "uses thirty"),
        ("k: 30}", "k: 3 * k}", 3, "worked out from itself"),
        ("k: 30}", "k: }", 3, "k must be a number"),
        ("-ln(S)", "-ln(S", 4, "cannot read 'Z = -ln(S'"),
        ("-ln(S)", "-log(S)", 4, "sqrt, ln, log10"),
        ("k / N", "k / n", 4, "Did you mean N?"),
        ("[15, 30, 1]", "[0, 30, 1]", 4, "This happens when vary draws"),
        ("[15, 30, 1]", "[15, 30]", 5, "lowest value, its highest and the step"),
        ("k: [15", "K: [15", 5, "Did you mean k?"),
        ("1]}\n", "1]}\n  kinds: {S: shares}\n", 6, "Did you mean share?"),
        ("1]}\n", "1]}\n  require: k > 100\n", 6, "No numbers in the ranges"),
        ("1]}\n", "1]}\n  practice: Z > 100\n", 6, "No numbers in the ranges"),
        ("1]}\n", "1]}\n  continues: toads\n", 6, "only the one just above"),
        ("1]}\n", "1]}\n  calculate: counts\n", 6, "no function called counts"),
        ("1]}\n", "1]}\n  table: {Age: [1, 2], Frogs: N}\n", 6, "differ in length"),
        ("1]}\n", "1]}\n  hints:\n    - Well.\n    - First: divide.\n", 8, "put it in quotes"),
        ("1]}\n", "1]}\n  slips:\n    Oh.: Z = 1 - S\n    Ah.: Z = ln(N / k)\n", 8, "gives no wrong answer"),
        ("1]}\n", "1]}\n  slips:\n    Oh.: Q = 1 - S\n", 7, "slips cannot be 'Q'"),
        ("1]}\n", "1]}\n  slips:\n    died: {equation: Z = S, replay: Oh.}\n", 7, "Did you mean reply?"),
        (
            "1]}\n",
            "1]}\nq:\n  wording: Well?\n  options: {Yes: So., No: Not so.}\n  right: c\n",
            9,
            "one of: a, b",
        ),
    ],
)
def test_a_fault_is_reported_at_its_line(course_with, old, new, line, words):
    assert old in FROGS
    [fault] = faults(course_with(FROGS.replace(old, new)))
    assert f"questions.yaml:{line}:" in fault
    assert words in fault


def test_each_questions_fault_is_listed_and_a_worksheet_names_the_first(course_with):
    course = course_with(
        FROGS.replace("vary", "very") + FROGS.replace("frogs:", "toads:").replace("ln", "lm")
    )
    assert [re.search(r"yaml:(\d+)", fault)[1] for fault in faults(course)] == ["5", "9"]
    with using_course(course), pytest.raises(dl.DataError, match=r"questions\.yaml:5"):
        dl.worksheet("0")


def test_code_adds_data_and_its_errors_are_put_down_to_its_own_line(course_with):
    text = FROGS.replace("S = k / N", "S = 1 - dead / N") + "  calculate: deaths\n"
    code = 'def deaths(N, k):\n    return {"dead": N - k}\n'
    with using_course(course_with(text, questions_py=code)):
        assert dl.worksheet("0").check("frogs", "ln(4/3)").outcome == "right"
    [fault] = faults(course_with(text, questions_py=code.replace("N - k", "N - j")))
    assert "questions.py:2: NameError" in fault


def test_no_edit_of_wording_hints_or_slips_changes_a_students_numbers(course_with):
    def numbers():
        return [dl.worksheet("7.11", student=student).posed("budget").numbers for student in range(1, 40)]

    ours = re.search(
        r"(?ms)^budget:.*?\n\n", (OURS / "notebooks/parts/7.11/questions.yaml").read_text("utf-8")
    )[0]
    # This slip is so near the right answer that a draw which looked at it would refuse many numbers.
    slips = textwrap.indent("slips:\n  Nearly.: E = 0.1\n", "  ")
    edited = re.sub(r"(?s)  slips:.*?(?=  keep_apart)", slips, ours).replace("lynx", "cats")
    before = numbers()
    with using_course(course_with(edited, "7.11")):
        assert dl.worksheet("7.11").check("budget", 0.1).cause == "slip_1"
        assert numbers() == before


@pytest.mark.parametrize("lesson", LESSONS)
def test_our_own_questions_have_no_fault(lesson):
    assert list(question_faults(LESSONS[lesson])) == []
