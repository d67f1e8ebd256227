"""`demolab mark`, from a platform's download to the marks and feedback. Every student is simulated."""

import csv
import hashlib
import io
import json
import math
import subprocess
import sys
import zipfile

import nbformat
import openpyxl
import pandas as pd
import pytest
from bs4 import BeautifulSoup

from demolab.command.cli import main
from demolab.course.assignment_notebooks import assignment_notebook
from demolab.course.assignments import assignment
from demolab.course.course import course_in, using_course
from demolab.marking import downloads
from tests.following import numbers_in
from tests.handing_in import contents, filled, handed_in, moodle, quail_columns, record, zipped

PARTS = ("plot", "limit_above_one", "late_birds", "lost_birds")
# In Moodle's order. Only the order is relied on, so these headings need not be those of its Portuguese.
HEADINGS = [
    "Identificador",
    "Nome",
    "Número",
    "Estado",
    "Nota",
    "Nota máxima",
    "Alterável",
    "Data",
    "Comentários",
]


@pytest.fixture
def out(tmp_path):
    return tmp_path / "marks"


@pytest.fixture
def mark(tmp_path, out, capsys):
    """Mark some files, and give the rows of marks.csv. What was printed is left in `mark.printed`."""

    def run(files, *flags, status=0):
        download = zipped(tmp_path / "download.zip", files) if isinstance(files, dict) else files
        assert main(["mark", str(download), "--out", str(out), *map(str, flags)]) == status
        run.printed = "".join(capsys.readouterr())
        if status == 0:
            texts = dict.fromkeys(["student_id", "note", "name", "assignment"], str)
            table = pd.read_csv(out / "marks.csv", dtype=texts)
            return table.fillna(dict.fromkeys(texts, "")).set_index("student_id")

    return run


def scores(table):
    return table["score"].dropna().to_dict()


def page_of(path):
    return BeautifulSoup(path.read_text("utf-8"), "html.parser")


def participant(name):
    return moodle(name).split("_")[1]


def worksheet_for(path, names, maximum="20,00"):
    rows = [
        [f"Participante {participant(name)}", name, "7", "Entregue", "", maximum, "Sim", "-", "Até\njá"]
        for name in names
    ]
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows([HEADINGS, *rows])
    return path


def grades_in(out):
    text = (out / "moodle-worksheet.csv").read_bytes().decode("utf-8-sig")
    headings, *rows = csv.reader(io.StringIO(text, newline=""))
    assert headings == HEADINGS
    assert all(row[-1] == "Até\njá" for row in rows)
    return {row[1]: row[4] for row in rows if row[4]}


def give_marks(path, marks):
    """As a lecturer would: `marks` has a mark and a comment for a student's every answer."""
    book = openpyxl.load_workbook(path)
    for sheet in book:
        for row in sheet.iter_rows(min_row=5):
            row[2].value, row[3].value = marks.get(row[0].value, (None, None))
    book.save(path)


def test_the_least_hand_in_with_one_miscount_gets_14_of_15_and_needs_no_extra(tmp_path, out):
    (tmp_path / "course.toml").write_text('lessons = ["quail"]')
    (tmp_path / "a.json").write_bytes(handed_in("a12345", quail_columns("a12345", miscount=True)))
    code = (
        "import sys; sys.modules.update(dict.fromkeys(['nbgrader', 'sphinx', 'voila', 'math_core']))\n"
        "from demolab.command.cli import main; sys.exit(main(['mark', 'a.json', '--out', 'marks']))"
    )
    subprocess.run([sys.executable, "-c", code], cwd=tmp_path, check=True)
    (row,) = pd.read_csv(out / "marks.csv").itertuples()
    assert (row.student_id, row.assignment, row.score) == ("a12345", "quail", 14)
    assert (row.automatic_max, row.max_score) == (15, 23)


def test_a_messy_class_goes_from_moodle_and_back_twice_over(mark, out, tmp_path):
    names = ["Ana Sá", "Rui Melo", "Eva Luz", "Ivo Paz", "Inês Gil", "Rita Reis", "Nuno Vaz"]
    listed = "Nº;Nome\r\n" + "".join(f"a{n};{name}\r\n" for n, name in enumerate(names, 1))
    (tmp_path / "class.csv").write_bytes(listed.replace("Ana", "Ana Maria").encode("cp1252"))
    sheet = worksheet_for(tmp_path / "sheet.csv", names)

    def essays(who):
        return {part: f"{who} on {part}" for part in PARTS}

    files = {
        moodle("Ana Sá", "q.json"): handed_in("a2", written=essays("Ana")),
        moodle("Rui Melo", "q.json"): handed_in(
            "a2", quail_columns("a2", miscount=True), written=essays("Rui")
        ),
        moodle("Rui Melo", "first try.json"): handed_in("a2", {"final": "0.5"}),
        moodle("Rui Melo", "chart.pdf"): b"%PDF",
        moodle("Eva Luz", "q.json"): handed_in("a3")[:200],
        moodle("Ivo Paz", "q.json"): handed_in("a4", quail_columns("a1")),
        moodle("Inês Gil", "q.json"): handed_in("a5", {}, assignment="bears"),
    }
    table = mark(files, "--class-list", tmp_path / "class.csv", "--worksheet", sheet)
    assert scores(table) == {"a1": 15, "a2": 14, "a4": 0}
    for student, words in {
        "a1": "the number typed in it is 'a2'",
        "a2": "chart.pdf",
        "a3": "cut short",
        "a4": "None of its answers is right",
        "a5": "for the assignment bears",
        "a6": "Nothing was handed in",
        "": "one of several versions",
    }.items():
        assert words in table.loc[student, "note"]
    assert len(table) == 8
    assert grades_in(out) == {"Ivo Paz": "0,00"}  # the others' written answers wait

    give_marks(out / "written.xlsx", {"a1": (2, "Bem explicado."), "a2": ("1,5", None)})
    typed = (out / "written.xlsx").read_bytes()
    assert scores(mark(files)) == {"a1": 23, "a2": 20, "a4": 0}
    assert grades_in(out) == {"Ana Sá": "20,00", "Rui Melo": "17,39", "Ivo Paz": "0,00"}  # 20 / 23 of 20

    # Late work comes in a download of its own. Rui sends again, with one written answer changed.
    late = {
        moodle("Eva Luz", "q.json"): handed_in("a3", written={"plot": "Eva's"}),
        moodle("Rui Melo", "q.json"): handed_in("a2", written=essays("Rui") | {"plot": "Better"}),
    }
    table = mark(late)
    assert scores(table) == {"a1": 23, "a2": 19.5, "a3": 15, "a4": 0}
    assert "cut short" not in table.loc["a3", "note"]
    assert "written.xlsx, sheet “1 plot”, row 6" in mark.printed
    give_marks(out / "written-2.xlsx", {"a2": (2, None), "a3": (1, None)})
    for download in (late, files | late, files):
        assert scores(mark(download)) == {"a1": 23, "a2": 21.5, "a3": 16, "a4": 0}
    assert (out / "written.xlsx").read_bytes() == typed
    assert not (out / "written-3.xlsx").exists()
    assert grades_in(out)["Eva Luz"] == "13,91"

    # Moodle splits a folder's name at underscores, and takes the participant from the second part.
    with zipfile.ZipFile(out / "moodle-feedback.zip") as archive:
        pages = {tuple(name.split("/")[0].split("_")[1:]): archive.read(name) for name in archive.namelist()}
    assert set(pages) == {(participant(name), "assignsubmission", "file", "") for name in names[:4]}
    anas = pages[participant("Ana Sá"), "assignsubmission", "file", ""].decode()
    assert all(words in anas for words in ("23 of 23", "Ana on plot", "Bem explicado."))
    assert "Rui" not in anas
    assert 'class="dl-picture' in anas


def test_each_bad_file_gets_its_row_and_reason_and_the_rest_are_marked(mark, monkeypatch, tmp_path, out):
    monkeypatch.setattr(downloads, "MOST_MEGABYTES_EACH", 2)
    bomb = zipped(tmp_path / "bomb.zip", {"a.json": bytes(3 * 10**6)}).read_bytes()
    bad = {
        "cut.json": (handed_in("b1", {})[:-3], "cut short"),
        "edited.json": (handed_in("b2", [1]), "has been edited"),
        "empty.json": (b"", "is empty"),
        "large.json": (handed_in("b3", {}, more="x" * 10**6), "limit of 1 MB"),
        "huge.json": (b"x" * 3 * 10**6, "limit of 2 MB"),
        "deep.json": (b"[" * 10**5, "nested"),
        "deep.ipynb": (b"[" * 10**5, "cannot be read as a notebook"),
        "new.json": (handed_in("b4", {}, version=2), "later release"),
        "other.json": (handed_in("b5", {}, assignment="../owls"), "no such assignment"),
        "bomb.zip": (bomb, "was not opened"),
        "../../up.pdf": (b"%PDF", "not a file that Hand in wrote"),
    }
    files = {name: content for name, (content, _words) in bad.items()}
    table = mark(
        files | {"1.json": handed_in("a1", {"final": "9^9^9^9", "sd": "__import__('os')", "x": "1"})}
    )
    assert scores(table) == {"a1": 0}
    assert "what was not set: x" in table.loc["a1", "note"]
    notes = table.set_index("sent_as")["note"]
    assert not [name for name, (_content, words) in bad.items() if words not in notes[name]]
    assert {path.name for path in contents(tmp_path) if out not in path.parents} == {
        "bomb.zip",
        "download.zip",
    }


def test_nothing_in_a_file_is_trusted_but_the_number_and_the_answers(mark):
    box = {"version": 1, "answer": "0.5", "solved": True, "numbers": [1], "attempts": {"a": 1}, "steps": 3}
    assert scores(mark({"a.json": handed_in("a1", {"final": "0.5"}, score=15, boxes={"final": box})})) == {
        "a1": 0
    }


def test_a_students_text_stays_text(mark, out, tmp_path):
    script = "<script>alert(1)</script>"
    work = handed_in("=1+1", {"final": script}, written={"plot": "=1+1", "late_birds": script + "\x07"})
    sheet = worksheet_for(tmp_path / "sheet.csv", ["=Ana Sá"])
    mark({moodle("=Ana Sá", "q.json"): work, "b.json": handed_in(script, {})}, "--worksheet", sheet)
    for name in ("marks.csv", "moodle-worksheet.csv"):
        cells = [cell for row in csv.reader(io.StringIO((out / name).read_text("utf-8"))) for cell in row]
        assert not [cell for cell in cells if cell.startswith("=")]
    cell = openpyxl.load_workbook(out / "written.xlsx")["1 plot"]["B5"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    pages = list(map(page_of, out.glob("feedback/*/*.html")))
    assert [script in page.text for page in pages] == [True, True]
    assert not [page for page in [*pages, page_of(out / "report.html")] if page.select("script, [src], link")]


def test_marks_are_found_after_sorting_and_faults_in_them_are_placed(mark, out):
    files = {f"{n}.json": handed_in(f"a{n}", {}, written={"plot": f"Text {n}"}) for n in range(1, 5)}
    mark(files)
    give_marks(
        out / "written.xlsx", {"a1": (1, None), "a2": (3, None), "a3": ("good", None), "a4": (2, None)}
    )
    (out / "written - Copy.xlsx").write_bytes((out / "written.xlsx").read_bytes())
    give_marks(out / "written - Copy.xlsx", {"a4": (0, None)})
    book = openpyxl.load_workbook(out / "written.xlsx")
    book.active.move_range("A5:F5", rows=4)
    book.active.insert_cols(4)
    book.save(out / "written.xlsx")
    table = mark(files, "--lang", "en")
    assert table["to_mark_by_hand"].to_dict() == {"a1": 0, "a2": 1, "a3": 1, "a4": 1}
    assert scores(table) == {"a1": 1, "a2": 0, "a3": 0, "a4": 0}
    assert "row 6: the mark must be a number from 0 to 2" in table.loc["a2", "note"]
    assert "Different marks" in table.loc["a4", "note"]
    assert scores(mark(files, "--lang", "pt")) == scores(table)

    before = (out / "marks.csv").read_bytes()
    (out / "written.xlsx").write_bytes(b"PK")
    mark(files, "--lang", "en", status=1)
    assert "written.xlsx cannot be opened" in mark.printed
    assert (out / "marks.csv").read_bytes() == before


def test_the_report_counts_first_and_last_attempts_and_words_the_slips(mark, out):
    def tried(number, *weeks_short):
        """The final survival, from a curve that stops some weeks early at each attempt."""
        curve = quail_columns(number)["survivorship"].split()
        texts = [curve[-1 - short] for short in weeks_short]
        box = {"version": 1, "answer": texts[-1], "attempts": texts}
        return handed_in(number, {"final": texts[-1]}, boxes={"final": box})

    attempts = {"a1": [0], "a2": [1, 0], "a3": [1, 0], "a4": [1]}
    mark({f"{number}.json": tried(number, *weeks) for number, weeks in attempts.items()})
    report = page_of(out / "report.html")
    rows = [[cell.text for cell in row.select("td")] for row in report.select("tbody tr")]
    assert ["Survival to the end", "4", "1", "3", "0"] in rows
    assert rows[-1][1] == "3"
    assert "stops one week early" in rows[-1][0]
    assert report.select(".dl-picture")


def test_a_groups_number_is_never_taken_for_a_participants(mark, out, tmp_path):
    sheet = worksheet_for(tmp_path / "sheet.csv", ["Ana Sá", "Rui Melo"], "100.00")
    files = {
        f"Os Melros_{participant('Ana Sá')}_assignsubmission_file/q.json": handed_in("a1", {}),
        f"Rui Melo_{participant('Rui Melo')}_assignsubmission_file/q.json": handed_in("a2", {}),
    }
    table = mark(files, "--worksheet", sheet)
    assert "Enter this mark in Moodle yourself" in table.loc["a1", "note"]
    assert grades_in(out) == {"Rui Melo": "0.00"}
    with zipfile.ZipFile(out / "moodle-feedback.zip") as archive:
        assert archive.namelist() == [
            f"Rui Melo_{participant('Rui Melo')}_assignsubmission_file/feedback-quail.html"
        ]


def test_a_lecturers_own_assignment_and_a_resit(mark, out, tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "course.toml").write_text(
        'lessons = ["quail"]\nlanguages = ["en", "pt"]\n[assignments.again]\nlesson = "quail"\n'
        'questions = ["deaths", "final"]\nwritten.why = { wording = "Why is $l_x \\\\le 1$?" }'
    )
    with using_course(course_in(tmp_path / "own")):
        notebook = assignment_notebook(assignment("again"))
    own_numbers = {name: quail_columns("a3@again")[name] for name in ("deaths", "final")}
    for cell in notebook.cells:
        if cell.cell_type == "code" and "BEGIN SOLUTION" in cell.source:
            cell.source = 'student_number = "a3"' if cell.id == "student-number" else ""
    metadata = {"demolab_answers": record("quail", "a3@again", own_numbers)}
    notebook.cells[-1].outputs = [
        nbformat.v4.new_output("display_data", {"text/plain": ""}, metadata=metadata)
    ]
    files = {
        "1.json": handed_in("a1", quail_columns("a1@again"), assignment="again", language="pt"),
        "2.json": handed_in("a2", assignment="again"),
        "3.ipynb": nbformat.writes(notebook),
    }
    table = mark(files, "--from", tmp_path / "own")
    assert scores(table) == {"a1": 2, "a2": 0, "a3": 2}
    assert set(table["max_score"]) == {3}
    page = page_of(out / "feedback" / "again" / "a1.html")
    assert page.html["lang"] == "pt"
    assert page.select_one("math msub").text == "lx"


def test_a_lecturers_own_lesson_is_marked_on_each_students_numbers(mark, out, tmp_path):
    own = tmp_path / "own"
    (own / "notebooks" / "parts" / "frogs").mkdir(parents=True)
    (own / "course.toml").write_text('lessons = ["frogs"]\n[assignments.frogs]\nmarks = { rate = 3 }')
    (own / "notebooks" / "parts" / "frogs" / "questions.yaml").write_text(
        "rate:\n  wording: Of {N} frogs, {k} survive. What is Z?\n  numbers: {N: 40, k: 30}\n"
        "  steps: {Survival: S = k / N, Mortality: Z = -ln(S)}\n  vary: {N: [35, 60, 1], k: [15, 30, 1]}\n"
    )
    cells = [nbformat.v4.new_markdown_cell(text) for text in ("# Frogs", "Why?", "Herons.")]
    cells[2].update(id="why", metadata={"tags": ["written"]})
    nbformat.write(nbformat.v4.new_notebook(cells=cells), own / "notebooks" / "frogs.ipynb")
    with using_course(course_in(own)):
        frogs, alive = numbers_in(assignment("frogs").worksheet("a1").posed("rate").question.wording)
        handed_out = assignment_notebook(assignment("frogs"))
    nbformat.validate(handed_out)
    answer = {"rate": f"{math.log(float(frogs) / float(alive)):.4f}"}
    files = {
        f"{n}.json": handed_in(f"a{n}", answer, assignment="frogs", written={"why": "Cold."}) for n in (1, 2)
    }
    table = mark(files, "--from", own)
    assert (scores(table), set(table["max_score"])) == ({"a1": 3, "a2": 0}, {4})
    assert openpyxl.load_workbook(out / "written.xlsx").active["B2"].value == "Herons."
    assert "The worked solution" in page_of(out / "feedback" / "frogs" / "a2.html").text


def test_a_column_pasted_in_the_wrong_box_costs_once_after_an_earlier_slip_too(mark):
    answers = quail_columns("a1", miscount=True)
    assert scores(mark({"a.json": handed_in("a1", answers | {"sd": answers["variance"]})})) == {"a1": 13}


def test_column_formulas_are_worked_out_from_the_students_own_answers(mark):
    formulas = {"rates": "=1 - deaths/at_risk", "sd": "=sqrt(variance)"}
    assert scores(mark({"a.json": handed_in("a1", quail_columns("a1", miscount=True) | formulas)})) == {
        "a1": 14
    }


@pytest.mark.slow
def test_a_notebooks_boxes_are_marked_and_its_python_is_not_run(mark, course, out, tmp_path):
    boxes = filled(course, "quail", "a1", pasted=record("quail", "a1", quail_columns("a1", miscount=True)))
    notebook = json.loads(boxes.replace(b"Write your answer here.", b"A curve.", 1))
    notebook["cells"].append(nbformat.v4.new_code_cell(f"open({str(tmp_path / 'ran')!r}, 'w')"))
    unchecked = record("quail", "a3", quail_columns("a3"), field="draft")
    files = {
        "1.ipynb": json.dumps(notebook),
        "2.ipynb": filled(course, "quail", "a2", python={}),
        "3.ipynb": filled(course, "quail", "a3", pasted=unchecked),
        "4.ipynb": filled(course, "quail", "a4"),
    }
    table = mark(files)
    assert scores(table) == {"a1": 14, "a3": 15}
    assert table.loc["a1", "to_mark_by_hand"] == 1
    assert "only nbgrader runs" in table.loc["a2", "note"]
    assert "may have been cleared" in table.loc["a4", "note"]
    assert not (tmp_path / "ran").exists()


def test_a_folder_may_hold_the_marks_and_a_withdrawn_file_loses_its_page(mark, out, tmp_path):
    for number in ("a1", "a2"):
        (tmp_path / f"{number}.json").write_bytes(handed_in(number, {}))
    first = mark(tmp_path)
    assert mark(tmp_path).equals(first)
    for path in (tmp_path / "a2.json", out / first.loc["a2", "file"]):
        path.unlink()
    assert list(mark(tmp_path).index) == ["a1"]
    assert [path.name for path in out.glob("feedback/*/*")] == ["a1.html"]


def test_what_the_lecturer_got_wrong_is_explained_before_anything_is_written(mark, out, tmp_path):
    files = {"a.json": handed_in("a1", {})}
    scale = worksheet_for(tmp_path / "scale.csv", ["Ana Sá"], "Fail\nPass")
    for flags, words in {
        ("--worksheet", scale): "graded by points",
        ("--class-list", tmp_path / "none.csv"): "no file",
        ("--assignment", "qail"): "Did you mean “quail”",
    }.items():
        mark(files, *flags, status=1)
        assert words in mark.printed
    assert not out.exists()
    out.mkdir()
    (out / "marks.csv").write_text("mine")
    mark(files, status=1)
    assert (out / "marks.csv").read_text() == "mine"


@pytest.mark.parametrize(
    "headings", [["Mark", "Comment", "Key (do not change)"], ["Nota", "Comentário", "Chave (não alterar)"]]
)
def test_a_workbook_of_version_1_still_gives_its_marks(mark, out, headings):
    """This pins the headings and the key, which lecturers' workbooks hold."""
    files = {"q.json": handed_in("a1", {}, written={"plot": "A curve."})}
    mark(files)
    about = b'["a1", "quail", "a1", "plot", ["A", "curve."]]'
    book = openpyxl.Workbook()
    for row in (headings, [2, None, "v1-" + hashlib.sha256(about).hexdigest()[:16]]):
        book.active.append(row)
    book.save(out / "written.xlsx")
    assert scores(mark(files)) == {"a1": 2}
