"""What nbval cannot see: unexecuted cells, widget state, dead links, stale copies and lost Notes."""

import base64
import io
import json
import re
import subprocess
import sys

import nbformat
import pytest
from PIL import Image

import demolab as dl
from demolab.course.course import OURS
from demolab.course.explorers import explorers_of
from demolab.course.tables import views_of
from tools.editions import all_notebooks, templates
from tools.lessons import LESSONS
from tools.pictures import keep_unchanged_pictures

EXPECTED = {kept.path: kept.notebook for kept in all_notebooks()}
every_notebook = pytest.mark.parametrize("path", EXPECTED, ids=lambda path: path.relative_to(OURS).as_posix())


def text_of(path):
    return "\n".join(cell.source for cell in nbformat.read(path, 4).cells)


def test_there_is_no_other_notebook():
    found = [path for folder in ("notebooks", "exercises") for path in (OURS / folder).rglob("*.ipynb")]
    assert {path for path in found if ".ipynb_checkpoints" not in path.parts} == set(EXPECTED)


@every_notebook
def test_it_is_saved_executed_with_pictures_and_no_widgets(path):
    notebook = nbformat.read(path, 4)
    nbformat.validate(notebook)
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))
    assert "widgets" not in notebook.metadata
    assert "jupyter.widget" not in json.dumps(notebook)
    for cell in code:
        assert not any(output.output_type == "error" for output in cell.outputs)
        if "dl.explore(" in cell.source:
            assert set(cell.outputs[-1].data) == {"image/png", "text/plain"}
        if "dl.predict(" in cell.source:
            assert set(cell.outputs[-1].data) == {"text/html", "text/plain"}
            assert "data:image/png" in cell.outputs[-1].data["text/html"]


@every_notebook
def test_a_generated_copy_is_not_stale(path):
    def content(notebook):
        return [(cell.cell_type, cell.source, cell.metadata) for cell in notebook.cells]

    assert content(nbformat.read(path, 4)) == content(EXPECTED[path]), "run python -m tools.refresh"


def test_each_editions_templates_are_not_stale():
    assert [copy.read_bytes() for copy, _ in templates()] == [
        original.read_bytes() for _, original in templates()
    ]


@every_notebook
def test_links_lead_to_the_same_edition(path):
    targets = [(path.parent / link).resolve() for link in re.findall(r"\]\(([^)]+)\)", text_of(path))]
    assert targets
    for target in targets:
        assert target in EXPECTED
        assert ("pt" in target.relative_to(OURS).parts) == ("pt" in path.relative_to(OURS).parts)


@pytest.mark.parametrize("master", [path for path in EXPECTED if path.parent.name == "solutions"], ids=str)
def test_a_students_copy_shows_no_solution(master):
    copy = master.parents[1] / master.name
    solutions = re.findall(r"### BEGIN SOLUTION\n(.*?)### END SOLUTION", text_of(master), re.DOTALL)
    assert len(solutions) > 10
    assert not [solution for solution in solutions if solution.strip() in text_of(copy)]
    assert not re.search(r"###|sheet\.mark", text_of(copy))
    assert "✓" not in copy.read_text("utf-8")
    assert "✗" not in master.read_text("utf-8")
    assert re.search(r": 11 (of|de) 11\.", master.read_text("utf-8"))


@pytest.mark.parametrize("key", LESSONS)
def test_a_lesson_uses_its_explorers_and_is_on_the_route(key):
    lesson = LESSONS[key]
    shown = re.findall(rf'dl\.(?:explore|predict)\("{key}", "([\w-]+)"', text_of(OURS / lesson.path))
    on_the_desk = {"survival"} if key == "E" else set()
    from_own_answers = set(views_of(dl.worksheet(key))) & set(explorers_of(key))
    assert set(shown) | on_the_desk | from_own_answers == set(explorers_of(key))
    assert key == "0" or lesson.path.name in text_of(OURS / LESSONS["0"].path)


def test_every_note_reaches_the_student():
    everything = "\n".join(text_of(OURS / lesson.path) for lesson in LESSONS.values())
    assert set(map(int, re.findall(r"\*\*Note (\d+)\.\*\*", everything))) == set(range(1, 19))


@pytest.mark.slow
def test_nbval_fails_on_a_wrong_formula(tmp_path):
    lesson = (OURS / LESSONS["A"].path).read_text("utf-8")
    (tmp_path / "wrong.ipynb").write_text(lesson.replace("S = N[1:] / N[:-1]", "S = N[1:] / N[0]"), "utf-8")
    command = [
        sys.executable,
        "-m",
        "pytest",
        "-x",
        "-c",
        OURS / "pyproject.toml",
        "-p",
        "no:cacheprovider",
        tmp_path,
    ]
    report = subprocess.run(command, capture_output=True).stdout
    assert b"Cell outputs differ" in report
    assert b"S = N[1:] / N[0]" in report


@pytest.mark.parametrize("kind", ["image/png", "text/html"])
@pytest.mark.parametrize(("shade", "kept"), [(203, True), (100, False)])
def test_a_refresh_keeps_a_picture_that_looks_the_same(kind, shade, kept):
    def with_a_dot(grey):
        image, file = Image.new("L", (9, 9), 255), io.BytesIO()
        image.putpixel((4, 4), grey)
        image.save(file, "png")
        text = base64.b64encode(file.getvalue()).decode()
        data = {kind: text if kind == "image/png" else f'<img src="data:image/png;base64,{text}">'}
        cell = nbformat.v4.new_code_cell(id="a", outputs=[nbformat.v4.new_output("display_data", data)])
        return nbformat.v4.new_notebook(cells=[cell])

    fresh = with_a_dot(shade)
    keep_unchanged_pictures(fresh, with_a_dot(200))
    assert fresh == with_a_dot(200 if kept else shade)
