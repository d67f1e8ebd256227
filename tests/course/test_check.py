"""`demolab check` names each fault, with its file and line."""

import re

import nbformat
import pytest

from demolab.command.cli import main
from demolab.course import running
from demolab.course.check import check
from demolab.course.course import OURS, course_in
from tests import lecturer

PREDICTIONS, EXPLORERS = "notebooks/parts/pond/predictions.yaml", "notebooks/parts/pond/explorers.py"


@pytest.fixture
def pond(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lecturer.pond(tmp_path)


def test_our_course_has_no_fault():
    report = check(course_in(OURS), outputs=False)
    assert report.faults == report.warnings == []


@pytest.mark.parametrize(
    ("file", "before", "after", "line", "words"),
    [
        ("course.toml", '"Pond life"', '"Pond life', 1, "quotes"),
        ("course.toml", "languages", "langauges", 2, "Did you mean “languages”"),
        ("course.toml", '"en"', '"en",\n  "fr"', 3, "choices are: en, pt"),
        ("course.toml", '["pond"]', '[\n"pond",\n"quial"]', 5, "Did you mean “quail”"),
        ("course.toml", '["pond"]', '["pond", "pond"]', 3, "twice"),
        ("course.toml", "title", "version = 2\ntitle", 1, "later release"),
        (PREDICTIONS, "explanation", "explanaton", 13, "Did you mean “explanation”"),
        (PREDICTIONS, "Some are.", "Look: some are.", 5, "quotes"),
        (PREDICTIONS, "Some are.", "Frog #3 is.", 5, "would be lost"),
        (PREDICTIONS, "Some are.", "!!python/object/apply:os.getcwd []", 5, "plain values"),
        (PREDICTIONS, "Some are.", "&a [*a]", 5, "plain values"),
        (PREDICTIONS, "      reply: Some are.", "\treply: Some are.", 5, "spaces"),
        (PREDICTIONS, "reply: Some are.", "text: again", 5, "twice"),
        (PREDICTIONS, "right: yes", "right: no", 3, "just one"),
        (PREDICTIONS, "[{survival: 0.9}]", "[{survival: 0,9}]", 12, "0,9 is read as two values"),
        (PREDICTIONS, "[{survival: 0.9}]", "[{survivl: 0.9}]", 12, "Did you mean “survival”"),
        (PREDICTIONS, "[{survival: 0.9}]", "[{survival: 7}]", 12, "0.2, 0.5, 0.9"),
        (PREDICTIONS, "of: left", "of: lef", 9, "Did you mean “left”"),
        (PREDICTIONS, "{high:.0f}", "{hihg:.0f}", 13, "Did you mean “high”"),
        (PREDICTIONS, "decay:", "decai:", 1, "Did you mean “decay”"),
        (EXPLORERS, "def decay():", "def decay()", 6, "SyntaxError"),
        (EXPLORERS, "left=100 * survival**2", "left=1 / (survival - 0.2)", 9, "ZeroDivisionError"),
    ],
)
def test_a_fault_is_named_at_its_line(pond, capsys, file, before, after, line, words):
    text = (pond / file).read_text("utf-8")
    assert before in text
    lecturer.write(pond, file, text.replace(before, after))
    assert main(["check"]) == 1
    said = capsys.readouterr().out
    assert re.search(rf"^{re.escape(file)}:{line}: .*{re.escape(words)}", said, re.MULTILINE), said


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("[Next](pnod.ipynb)", "Did you mean pond.ipynb"),
        ("[A picture](frog.png)", "frog.png"),
        ("dl.predict('pond', 'decai')", "'decay'"),
        ("for name in ['decay']: dl.explore('pond', name)", "cannot come alive"),
        ("import ipywidgets", "cannot come alive"),
        ("dl.own_explorer(draw, x_axis=('', 0, 1), y_axis=('', 0, 1))", "'draw' is not defined"),
    ],
)
def test_a_cell_at_fault_is_found_in_the_notebooks_file(pond, source, words):
    lecturer.notebook(
        pond,
        "notebooks/pond.ipynb",
        "# The pond",
        "import demolab as dl",
        source + "\n# end" * (source[0] == "i"),
    )
    (fault,) = check(course_in(pond), outputs=False).faults
    assert words in fault.reason
    line = fault.file.read_text("utf-8").splitlines()[fault.line - 1]
    assert source in line or "# end" in line


@pytest.mark.parametrize(
    ("content", "line"),
    [
        ("age,catch\n1,2\n2,3O\n3,4", 3),
        ("# Mine\nage,catch\n1,2,5", 3),
        ("1,2\n3,4", 1),
        ("age;n\r1;900\r2;1.200", 3),
        ("age;n\n1;1,200\n2;900", 2),
        ("", 1),
    ],
)
def test_a_data_set_is_never_misread(pond, content, line):
    lecturer.write(pond, "notebooks/data/mine.csv", content)
    assert [(fault.file.name, fault.line) for fault in check(course_in(pond), outputs=False).faults] == [
        ("mine.csv", line)
    ]


def test_all_the_faults_are_listed_and_no_site_is_written(pond, capsys):
    lecturer.write(pond, "notebooks/parts/pond/question.yml", lecturer.FROGS)
    lecturer.write(pond, "notebooks/parts/pond/en.po", 'msgid "a"b"\nmsgstr "c"')
    lecturer.write(pond, "notebooks/cut.ipynb", '{"cells": [')
    lecturer.write(pond, "course.toml", 'lessons = ["cut", "pond"]')
    assert main(["site", "out"]) == 1
    said = capsys.readouterr().out
    assert all(words in said for words in ("questions.yaml", "en.po:1", "cut.ipynb:1: This is not a whole"))
    assert not (pond / "out").exists()


@pytest.mark.slow
def test_new_data_make_the_saved_outputs_stale_until_they_are_refreshed(pond, capsys, monkeypatch):
    lecturer.notebook(
        pond, "notebooks/pond.ipynb", "# The pond", "import demolab as dl\nprint(dl.dataset('mine').n.sum())"
    )
    lecturer.write(pond, "notebooks/data/mine.csv", "n\n20\n22")
    assert main(["check", "--refresh"]) == 0
    assert nbformat.read(pond / "notebooks/pond.ipynb", 4).cells[1].outputs[0].text == "42\n"
    lecturer.write(pond, "notebooks/data/mine.csv", "n\n20\n23")
    assert main(["check"]) == 1
    assert "saved output is stale" in capsys.readouterr().out
    monkeypatch.setattr(running, "executed", lambda *_lesson: pytest.fail("the same run was made again"))
    assert running.student_notebook(course_in(pond).lessons["pond"]).cells[1].outputs[0].text == "43\n"


@pytest.mark.slow
def test_a_cell_that_fails_is_quoted(pond, capsys):
    lecturer.notebook(pond, "notebooks/pond.ipynb", "# The pond", "a = 1", "a / 0", "a")
    assert main(["check"]) == 1
    assert re.search(r"ZeroDivisionError.*ends with: a / 0", capsys.readouterr().out)


def test_our_words_beside_a_lecturers_data_get_a_warning(tmp_path):
    lecturer.write(tmp_path, "course.toml", 'lessons = ["7.12"]')
    ours = (OURS / "notebooks/data/lake-trout.csv").read_text("utf-8")
    lecturer.write(tmp_path, "notebooks/data/lake-trout.csv", ours.replace(",109", ",190"))
    (warning,) = check(course_in(tmp_path), outputs=False).warnings
    assert "lesson 7.12 still describes ours" in warning.reason
