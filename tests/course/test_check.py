"""`demolab check` names each fault, with its file and line."""

import re

import nbformat
import pytest

from demolab.command.cli import main
from demolab.course import editions, running
from demolab.course.check import check
from demolab.course.course import OURS, course_in, using_course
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
        ("course.toml", "title =", "title\xa0=", 1, "no-break space"),
        ("course.toml", "languages = ", "languages =\xa0", 2, "no-break space"),
        (PREDICTIONS, "      reply: Some", "\xa0 \xa0 \xa0 reply: Some", 5, "no-break space"),
        (PREDICTIONS, "reply: Some", "reply:\xa0Some", 5, "no-break space"),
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


def test_a_no_break_space_may_stand_inside_a_text(pond):
    text = (pond / PREDICTIONS).read_text("utf-8")
    lecturer.write(pond, PREDICTIONS, text.replace("Some are.", "About 5\xa0% are."))
    assert check(course_in(pond), outputs=False).faults == []


def test_a_question_with_only_its_name_is_asked_for_its_wording(pond):
    lecturer.write(pond, "notebooks/parts/pond/questions.yaml", "# To do\ntoads:\n")
    (fault,) = check(course_in(pond), outputs=False).faults
    assert (fault.line, fault.reason) == (2, "Give the question its wording.")


@pytest.mark.parametrize(
    "name", ["lake-trout.CSV", "Lake_trout.csv", "lake-trout.xlsx", "lake-trout.csv.txt"]
)
def test_a_file_that_fails_to_replace_our_data_gets_a_warning_until_one_does(pond, name):
    def warned():
        warnings = check(course_in(pond), outputs=False).warnings
        return [warning.file.name for warning in warnings if "with the name lake-trout.csv" in warning.reason]

    lecturer.write(pond, f"notebooks/data/{name}", "age,catch\n1,9\n")
    assert warned() == [name]
    (pond / "notebooks/data" / name).rename(pond / "notebooks/data/lake-trout.csv")
    lecturer.write(pond, "notebooks/data/lake-trout.ods", "the lecturer's original")
    assert warned() == []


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


@pytest.mark.parametrize(
    ("cell", "file"),
    [
        ("import helper", "notebooks/helper.py"),
        ("open(f'plot_{2024}.csv')", "notebooks/plot_2024.csv"),
        ("dl.dataset('catch-' + '2024')", "notebooks/data/catch-2024.csv"),
        ("dl.ask('7.12', 'frogs')", "notebooks/parts/7.12/questions.yaml"),
    ],
)
def test_saved_outputs_are_not_trusted_after_an_edit_of_what_the_code_may_read(pond, monkeypatch, cell, file):
    lecturer.notebook(pond, "notebooks/pond.ipynb", "# The pond", cell)
    lecturer.write(pond, file, "# Before\n")
    runs = []
    monkeypatch.setattr(running, "executed", lambda lesson, notebook: runs.append(lesson) or notebook)
    with using_course(course_in(pond)) as course:
        lesson = course.lesson("pond")
        nbformat.write(running.stamped(lesson, editions.master(lesson)), pond / "notebooks/pond.ipynb")
        lecturer.write(pond, "notebooks/photograph.jpg", "")
        lecturer.write(pond, "notebooks/parts/7.9/questions.yaml", lecturer.FROGS)
        running.with_outputs(lesson, editions.master(lesson))
        assert runs == []
        lecturer.write(pond, file, "# After\n")
        running.with_outputs(lesson, editions.master(lesson))
        assert runs == [lesson]


def test_a_published_file_that_no_lesson_names_gets_a_warning(pond):
    cells = ("import helper", "dl.dataset('toads')", "# Map\n![](my%20map.png)")
    lecturer.notebook(pond, "notebooks/pond.ipynb", "# The pond", *cells)
    for name in ("helper.py", "data/toads.csv", "my map.png", "marks.csv", "exam_answers.py"):
        lecturer.write(pond, f"notebooks/{name}", "year\n1\n")
    warnings = check(course_in(pond), outputs=False).warnings
    assert sorted(warning.file.name for warning in warnings) == ["exam_answers.py", "marks.csv"]


@pytest.mark.parametrize("line", ['msgstr "Sobrevivência', "msgstr Sobrevivência", 'msgstr "Anual\\"'])
def test_a_translation_with_a_quote_missing_is_refused_and_left_as_it_is(pond, capsys, line):
    lecturer.write(pond, "course.toml", 'languages = ["en", "pt"]\nlessons = ["pond"]\n')
    lecturer.write(pond, "notebooks/parts/pond/pt.po", text := f'msgid "Survival"\n{line}\n')
    assert main(["check", "--refresh"]) == 1
    assert "pt.po:2: This translation cannot be read" in capsys.readouterr().out
    assert (pond / "notebooks/parts/pond/pt.po").read_text("utf-8") == text


@pytest.mark.parametrize(
    ("manifest", "cell", "words"),
    [
        ('lessons = ["pnod"]', "1", "Did you mean “pond”"),
        ('lessons = ["pond", "7.9"]\n[headings]\n7.9 = "Limits"', "1", "in quotes"),
        ('lessons = ["pond"]', '# Map\n<img width="200" src="map.png">', "map.png leads to no"),
        ('lessons = ["pond"]', "import helper\ndl.ask(helper.LESSON)", "lesson's parts. It is cell 2,"),
    ],
)
def test_one_mistake_gets_one_message(pond, manifest, cell, words):
    lecturer.write(pond, "course.toml", manifest)
    lecturer.notebook(pond, "notebooks/pond.ipynb", "# The pond", cell)
    report = check(course_in(pond), outputs=False)
    [fault] = [*report.faults, *report.warnings]
    assert words in fault.reason
