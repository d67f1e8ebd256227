"""Which course is in use, and what comes from it and what from ours."""

import ast
import re

import nbformat
import pytest
from nbgrader.utils import compute_checksum

import demolab as dl
from demolab.command import start
from demolab.command.cli import main
from demolab.course import copies, editions, running
from demolab.course.course import OURS, course_in, current_course, using_course
from demolab.course.explorers import explorers_of, predictions_of
from demolab.language import using_language
from tests import lecturer
from tools.lessons import LESSONS


@pytest.fixture
def pond(tmp_path, monkeypatch):
    monkeypatch.chdir(lecturer.pond(tmp_path / "lições") / "notebooks")
    return tmp_path / "lições"


def test_the_course_above_the_working_folder_is_used_and_else_ours(pond, monkeypatch):
    assert current_course().title == "Pond life"
    assert list(explorers_of("pond")) == ["decay"]
    assert dl.worksheet("7.9").check("variance", 0.75 * 0.25 / 12).outcome == "right"
    monkeypatch.chdir(pond.parent)
    assert current_course().is_ours
    with pytest.raises(dl.DataError, match="'pond'"):
        explorers_of("pond")


def test_yaml_means_what_was_typed_and_numbers_come_from_the_picture(pond):
    prediction = predictions_of("pond")["decay"]()
    assert [(guess.text, guess.right) for guess in prediction.guesses] == [("no", False), ("7.10", True)]
    assert prediction.explanation == "At 0.9 there are 81.\n\nThat is all."
    assert prediction.tries[0].stops == ({"survival": 0.9},)


def test_options_keep_their_keys_in_any_order(pond):
    lecturer.append(pond, "notebooks/parts/pond/predictions.yaml", "  order: [2, 1]\n")
    prediction = predictions_of("pond")["decay"]()
    assert [guess.text for guess in prediction.guesses] == ["7.10", "no"]
    assert prediction.guess(0).text == "no"


def test_an_edit_is_seen_without_a_restart(pond):
    assert "25 of 100" in explorers_of("pond")["decay"]().picture().caption
    lecturer.write(
        pond, "notebooks/parts/pond/explorers.py", lecturer.DECAY.replace("start=0.5", "start=0.2")
    )
    assert "4 of 100" in explorers_of("pond")["decay"]().picture().caption


def test_a_lecturers_parts_are_added_to_ours(pond):
    lecturer.write(pond, "notebooks/parts/7.12/explorers.py", lecturer.DECAY)
    assert {"decay", "trout"} <= set(explorers_of("7.12"))


def test_lessons_may_be_listed_as_numbers_or_as_files(tmp_path):
    lecturer.write(tmp_path, "course.toml", 'lessons = [7.10, 7.9, "7.12_exploited_populations.ipynb", 0]')
    assert list(course_in(tmp_path).lessons) == ["7.10", "7.9", "7.12", "0"]


@pytest.mark.parametrize(
    "content",
    [
        b"# Source: mine\nage,catch\n1,2.5\n2,10\n",
        b"\xef\xbb\xbf# Source: mine;\r\nage;catch\r\n1;2,5\r\n2;10\r\n;\r\n",
        "# Fonte: região\nage\tcatch\n1\t2,5\n2\t10".encode("utf-16"),
        '"# Fonte: região, 1948",,\nage,catch,\n1,"2,5",\n2,10,'.encode("cp1252"),
    ],
)
def test_a_lecturers_data_replace_ours(pond, content):
    (pond / "notebooks" / "data").mkdir()
    (pond / "notebooks" / "data" / "lake-trout.csv").write_bytes(content)
    assert dl.dataset("lake-trout").to_dict("list") == {"age": [1, 2], "catch": [2.5, 10]}
    assert len(dl.dataset("quail")) == 19


def test_a_link_to_a_lesson_that_was_left_out_is_plain_text(tmp_path):
    lecturer.write(tmp_path, "course.toml", 'lessons = ["0", "quail"]')
    with using_course(course_in(tmp_path)):
        text = "[one](../exercises/quail.ipynb#top), [two](A_life_tables.ipynb), [3](https://a.org/b.ipynb)"
        assert editions.relinked(text, lambda lesson: lesson.stem) == (
            "[one](quail#top), two, [3](https://a.org/b.ipynb)"
        )
        files = copies.student_files()
    links = {link for text in files.values() for link in re.findall(rb"(\w+\.ipynb)\)", text)}
    assert links <= {path.name.encode() for path in files}


def test_an_untranslated_lesson_keeps_its_language_and_a_translation_is_one_file(pond):
    lesson = current_course().lessons["pond"]
    with using_language("pt"):
        assert editions.title_of(editions.master(lesson)) == "The pond"
        words = {
            "# The pond": "# O charco",
            "After two years, {left:.0f} of 100 are left.": "Restam {left:.1f}.",
        }
        entries = "".join(f'msgid "{text}"\nmsgstr "{words[text]}"\n\n' for text in words)
        lecturer.write(pond, "notebooks/parts/pond/pt.po", entries)
        assert editions.title_of(editions.master(lesson)) == "O charco"
        assert explorers_of("pond")["decay"]().picture().caption == "Restam 25,0."


def test_students_get_no_solution_and_nbgrader_accepts_their_copy():
    cells = editions.for_students(LESSONS["quail"]).cells
    assert not [cell for cell in cells if "SOLUTION" in cell.source]
    graded = [cell for cell in cells if "nbgrader" in cell.metadata]
    assert graded
    assert [cell.metadata.nbgrader.checksum for cell in graded] == list(map(compute_checksum, graded))


@pytest.mark.parametrize("language", ["en", "pt"])
def test_a_new_course_is_sound_and_needs_no_run(tmp_path, monkeypatch, capsys, language):
    monkeypatch.setattr(running, "executed", lambda *_lesson: pytest.fail("a notebook was run"))
    folder = tmp_path / 'my "course"'
    assert main(["new", str(folder), "7.09", "quail", "--lang", language]) == 0
    course = course_in(folder)
    assert (course.title, course.languages, list(course.lessons)) == (
        folder.name,
        [language],
        ["7.9", "quail"],
    )
    assert all(lesson.is_held for lesson in course.lessons.values())
    assert main(["check", str(folder)]) == 0, capsys.readouterr()


def test_new_overwrites_nothing(pond, capsys):
    before = (pond / "course.toml").read_bytes()
    assert main(["new", str(pond)]) == main(["new", str(pond), "7.1"]) == 1
    assert "Choose one of" in capsys.readouterr().err
    assert main(["new", str(pond), "7.11"]) == 0
    assert (pond / "course.toml").read_bytes() == before
    assert "add" in capsys.readouterr().out


@pytest.mark.slow
def test_a_students_copy_finds_the_lecturers_parts(pond, tmp_path, monkeypatch):
    pages = []
    monkeypatch.setattr(start, "serve", lambda *arguments: pages.append(arguments[-1]) or 0)
    assert main(["start", str(tmp_path / "mine"), "--from", str(pond)]) == main(["start", str(pond)]) == 0
    assert pages == ["lab/tree/notebooks/pond.ipynb"] * 2
    assert [path.name for path in pond.glob("notebooks/*.ipynb")] == ["pond.ipynb"]
    monkeypatch.chdir(tmp_path / "mine" / "notebooks")
    assert (current_course().id, list(explorers_of("pond"))) == ("licoes", ["decay"])
    assert "25 of 100" in nbformat.read("pond.ipynb", 4).cells[-1].outputs[0].data["text/plain"]


def test_our_lessons_use_only_the_names_that_a_lecturer_has():
    for path in OURS.glob("*/parts/*/*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("demolab"):
                assert node.module == "demolab" or node.module.startswith("demolab.authoring"), path
                public = __import__(node.module, fromlist=["__all__"]).__all__
                assert {alias.name for alias in node.names} <= set(public), path


def test_the_manuals_explorer_and_prediction_work(pond):
    manual = (OURS / "docs" / "parts.md").read_text("utf-8")
    for file, text in re.findall(r"```\w+ (\S+)\n(.*?)```", manual, re.DOTALL):
        lecturer.write(pond, f"notebooks/parts/pond/{file}", text)
    assert (
        predictions_of("pond")["decay"]().explanation == "It goes from 25 to 81, which is 3.2 times as many."
    )
