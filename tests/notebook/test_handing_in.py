"""Writing and opening the hand-in file in a notebook."""

import base64
import json
import re
from datetime import UTC, datetime

import nbformat
import pytest

import demolab as dl
from demolab.course.assignment_notebooks import assignment_notebook
from demolab.course.assignments import assignment
from demolab.course.course import course_in, using_course
from demolab.notebook import handing_in
from tests.handing_in import handed_in, quail_columns
from tests.notebook.test_boxes import kernel  # noqa: F401

RIGHT = quail_columns("a1")


@pytest.fixture
def run(kernel, monkeypatch):  # noqa: F811
    """Run an assignment's last cell as it is handed out, and give its panel."""
    panels, panel = [], handing_in.Panel
    monkeypatch.setattr(handing_in, "Panel", lambda *values: panels.append(panel(*values)) or panels[-1])
    monkeypatch.setattr(handing_in, "show_widget", lambda *_values: None)

    def last_cell(name="quail"):
        exec(assignment_notebook(assignment(name)).cells[-1].source, {"student_number": " A1"})
        return panels[-1]

    last_cell.kernel = kernel
    return last_cell


def save_notebook(path, number, **written):
    notebook = assignment_notebook(assignment("quail"))
    for cell in notebook.cells:
        name = cell.metadata.get("nbgrader", {}).get("grade_id")
        if name == "student_number":
            cell.source = f'student_number = "{number}"'
        elif name and cell.metadata.nbgrader["solution"]:
            cell.source = written.get(name, "Write your answer here.")
    nbformat.write(notebook, path)


def upload(panel, content):
    file = {"name": "a.json", "type": "", "size": len(content), "last_modified": datetime.now(UTC)}
    panel.upload.value = (file | {"content": memoryview(content)},)


def written_file(panel):
    panel.button.click()
    return json.loads(base64.b64decode(re.search(r'base64,([^"]+)', panel.said.value)[1]))


def test_the_file_has_the_boxes_and_this_students_saved_words(run, tmp_path):
    save_notebook(tmp_path / "mine.ipynb", "a1", plot="My <b>caption</b>")
    save_notebook(tmp_path / "a friend's.ipynb", "a2", plot="Another", late_birds="Another")
    dl.ask("quail", "deaths", student="a1")
    panel = run()
    assert "Deaths" in panel.standing.value
    run.kernel.answer("deaths", RIGHT["deaths"])
    assert [words in panel.standing.value for words in ("Deaths", "answer 1", "answer 3")] == [0, 0, 1]
    file = written_file(panel)
    assert (file["assignment"], file["student"]) == ("quail", "a1")
    assert (file["answers"], file["written"]) == ({"deaths": RIGHT["deaths"]}, {"plot": "My <b>caption</b>"})
    run.kernel.answer("deaths", "1")
    assert "base64" not in panel.said.value


def test_an_opened_file_fills_the_boxes_outlives_a_restart_and_is_written_again_whole(run, tmp_path):
    dl.ask("quail", "final", student="a1")
    panel = run()
    upload(panel, handed_in("a1", written={"plot": "<b>From the site</b>"}))
    assert run.kernel.field("final").value == RIGHT["final"]
    assert run.kernel.outcome("final") == "right"
    assert "&lt;b&gt;From the site" in panel.standing.value
    run.kernel.restart()
    file = written_file(run())
    assert (file["answers"], file["written"]) == (RIGHT, {"plot": "<b>From the site</b>"})
    save_notebook(tmp_path / "quail.ipynb", "a1", plot="Thought again")
    assert written_file(run())["written"] == {"plot": "Thought again"}


def test_other_answers_are_replaced_only_with_consent_and_blanks_replace_nothing(run):
    dl.ask("quail", student="a1")
    run.kernel.answer("final", "0.5")
    run.kernel.answer("deaths", "3")
    panel = run()
    upload(panel, handed_in("a1", {"final": RIGHT["final"]}))
    assert "for 1 of the parts" in panel.said.value
    assert run.kernel.field("final").value == "0.5"
    panel.replace.click()
    assert written_file(panel)["answers"] == {"deaths": "3", "final": RIGHT["final"]}


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (handed_in("a2"), "student number &#x27;a2&#x27;"),
        (handed_in("a1", assignment="bears"), "“bears”"),
        (handed_in("a1")[:60], "cut short"),
        (b"", "empty"),
    ],
    ids=["another student", "another assignment", "cut short", "empty"],
)
def test_a_wrong_file_changes_nothing_and_is_given_its_reason(run, content, words):
    panel = run()
    upload(panel, content)
    assert words in panel.said.value
    assert written_file(panel)["answers"] == {}


def test_a_resits_file_has_its_name_and_the_plain_number(run, tmp_path):
    manifest = 'lessons = ["7.9"]\n[assignments.Again]\nlesson = "7.9"\nquestions = ["wald"]'
    (tmp_path / "course.toml").write_text(manifest)
    with using_course(course_in(tmp_path)):
        dl.ask("7.9", "wald", student="a1@again")
        run.kernel.answer("wald", "0.9")
        panel = run("Again")
    file = written_file(panel)
    assert (file["assignment"], file["student"], file["answers"]) == ("Again", "a1", {"wald": "0.9"})
    assert "Every part has an answer" in panel.standing.value
