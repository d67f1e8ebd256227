"""Assignments in course.toml: their parts and marks, their numbers, and their faults."""

import shutil
import subprocess
import sys

import pytest

import demolab as dl
from demolab.course.assignment_notebooks import assignment_notebook
from demolab.course.assignments import assignment, assignments
from demolab.course.check import check
from demolab.course.course import OURS, course_in, using_course

TOP = 'lessons = ["quail", "7.9"]\n'


@pytest.fixture
def course_with(tmp_path):
    def made(settings):
        (tmp_path / "course.toml").write_text(TOP + settings, "utf-8")
        return using_course(course_in(tmp_path))

    return made


def marks_in(notebook):
    gradings = [cell.metadata.get("nbgrader", {}) for cell in notebook.cells]
    return {grading["grade_id"]: grading["points"] for grading in gradings if grading.get("grade")}


def test_ours_are_those_that_release_2_set():
    lessons = ["A", "7.9", "B", "7.10", "7.11", "7.12", "C", "7.13", "D", "F", "E"]
    assert set(assignments()) >= {"quail", "bears", *(f"lesson-{key}" for key in lessons)}
    for name, totals in {"quail": (15, 8), "bears": (17, 4)}.items():
        task = assignment(name)
        assert (sum(task.questions.values()), sum(part.marks for part in task.written.values())) == totals
    assert assignment("quail").worksheet("A 1").data.equals(dl.worksheet("quail", student="a1").data)
    assert assignment("lesson-7.9").questions == dict.fromkeys(dl.worksheet("7.9").names, 1)


def test_a_written_part_has_the_notebooks_wording_and_its_solution_as_the_guide():
    part = assignment("quail").written["limit_above_one"]
    assert part.wording.startswith("**a.**")
    assert "symmetrical" in part.guide
    assert "SOLUTION" not in part.guide


def test_a_course_that_sets_nothing_can_still_mark_its_lessons(course_with):
    with course_with(""):
        assert not assignments()
        assert assignment("quail").suffix == assignment("lesson-7.9").suffix == ""
        with pytest.raises(dl.DataError, match="no such assignment"):
            assignment("bears")


def test_a_resit_has_other_numbers_in_its_worksheet_and_in_its_notebook(course_with):
    with course_with('[assignments.again]\nlesson = "quail"'):
        resit = assignment("again")
        assert not resit.worksheet("a1").data.equals(assignment("quail").worksheet("a1").data)
        (source,) = [cell.source for cell in assignment_notebook(resit).cells if ").data" in cell.source]
        names = {"dl": dl, "student_number": "A1"}
        exec(source, names)
        assert names["birds"].equals(resit.worksheet("a1").data)


@pytest.mark.parametrize(("lesson", "chosen"), [("quail", ["deaths", "late_birds"]), ("7.9", ["variance"])])
def test_chosen_parts_and_marks_are_the_same_for_nbgrader(course_with, lesson, chosen):
    settings = f"""[assignments.lab]
        lesson = "{lesson}"
        title = "Week 3"
        questions = {chosen}
        marks = {{ {chosen[0]} = 2.5 }}
        written.why = {{ wording = "Why $x$?", guide = "Because.", marks = 3 }}"""
    with course_with(settings):
        task = assignment("lab")
        notebook = assignment_notebook(task)
        wanted = {chosen[0]: 2.5} | dict.fromkeys(chosen[1:], 2) | {"why": 3}
        assert task.questions | {name: part.marks for name, part in task.written.items()} == wanted
    assert marks_in(notebook) == wanted
    assert notebook.cells[0].source.startswith("# Week 3\n")
    assert not [cell for cell in notebook.cells if "upper limit is above 1" in cell.source]


@pytest.mark.parametrize(
    ("settings", "line", "words"),
    [
        ("[assignments.lab]", 2, "lacks “lesson”"),
        ('[assignments.lab]\nlesson = "qail"', 3, "Did you mean “quail”"),
        ('[assignments.quail]\nquestion = ["sd"]', 3, "Did you mean “questions”"),
        ('[assignments.quail]\n\nquestions = ["deths"]', 4, "Did you mean “deaths”"),
        ("[assignments.quail.marks]\ndeaths = -1", 3, "negative"),
        ("[assignments.quail.marks]\ndeath = 1", 3, "Did you mean “deaths”"),
        ("[assignments.quail]\nquestions = []", 2, "no questions"),
        ("[assignments.quail.written.why]\nmarks = 1", 2, "lacks “wording”"),
        ("[assignments.lesson-7.9]", 2, "in quotes"),
        ('[assignments."../x"]', 2, "letters, digits"),
        ("[assignments.quail]\n[assignments.lesson-quail]", 3, "same numbers"),
    ],
)
def test_check_gives_a_fault_its_line(course_with, settings, line, words):
    with course_with(settings) as course:
        (fault,) = check(course, outputs=False).faults
    assert (fault.file.name, fault.line) == ("course.toml", line)
    assert words in fault.reason


def test_a_worksheet_needs_no_notebook_as_in_a_browser(tmp_path):
    shutil.copytree(OURS / "exercises" / "parts" / "quail", tmp_path / "exercises" / "parts" / "own")
    shutil.copytree(OURS / "notebooks" / "parts" / "shared", tmp_path / "notebooks" / "parts" / "shared")
    (tmp_path / "course.toml").write_text('lessons = ["own"]\n[assignments.again]\nlesson = "own"')
    code = (
        "import sys; from demolab.course.assignments import assignment\n"
        "assert 'deaths' in assignment('again').worksheet('a1').names and 'nbformat' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", code], cwd=tmp_path, check=True)
