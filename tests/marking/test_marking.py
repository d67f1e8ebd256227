"""Coursework from end to end, with nbgrader's own commands. Every student here is simulated."""

import zipfile
from pathlib import Path

import nbformat
import pandas as pd
import pytest
from nbgrader.api import Gradebook

import demolab as dl
from demolab.checking.tutor import Tutor
from demolab.command.cli import main
from demolab.course.course import OURS
from tests.following import numbers_in
from tests.handing_in import contents, filled, moodle, quail_columns, record, zipped
from tools.lessons import LESSONS

pytestmark = pytest.mark.slow


def pasted(course, number, **slips):
    return filled(course, "quail", number, pasted=record("quail", number, quail_columns(number, **slips)))


def file_by_hand(course, student, content, name="quail", file=None):
    path = course / "submitted" / student / name / (file or f"{name}.ipynb")
    path.parent.mkdir(parents=True)
    path.write_bytes(content)


def grades(course):
    return pd.read_csv(course / "grades.csv").fillna({"note": "", "student_id": ""}).set_index("student_id")


@pytest.mark.long
def test_notebooks_filed_by_hand_are_marked_fairly(course, nbgrader):
    file_by_hand(course, "a5", pasted(course, "5", miscount=True), file="quail (1).ipynb")
    file_by_hand(course, "a6", filled(course, "quail", "a6", python={"np.sqrt(variance)": "np.sqrt('x')"}))
    printed = nbgrader(course, "autograde", "quail")
    assert "AutogradeApp | WARNING" not in printed
    nbgrader(course, "export")
    table = grades(course)
    # Of 15 automatic marks, the deaths earn 1; the SD and the two limits, 3. The lecturer gives 8 more.
    assert table["score"].to_dict() == {"a5": 14, "a6": 12}
    assert (table["max_score"] == 23).all()
    assert "the number typed in it is '5'" in table.loc["a5", "note"]

    nbgrader(course, "generate_feedback", "quail")
    page = (course / "feedback" / "a5" / "quail" / "quail.html").read_text("utf-8")
    assert page.count("No response") == 4  # the written answers, and not the unused cells for Python
    page = (course / "feedback" / "a6" / "quail" / "quail.html").read_text("utf-8")
    assert "TypeError" in page
    assert page.count("data:image/png") >= 3
    assert not [path for path in ("site-packages", "João", str(OURS), "ipykernel_") if path in page]


@pytest.mark.filterwarnings("ignore::sqlalchemy.exc.SAWarning")  # nbgrader's own
def test_a_late_penalty_is_taken_off_but_never_below_0(course, nbgrader):
    with Gradebook(f"sqlite:///{course / 'gradebook.db'}", "demolab") as gradebook:
        for student, penalty in {"a1": 0.5, "a2": 5}.items():
            gradebook.add_student(student)
            gradebook.add_submission("quail", student).notebooks[0].late_submission_penalty = penalty
            gradebook.find_grade("rates", "quail", "quail", student).manual_score = 2
        gradebook.db.commit()
    nbgrader(course, "export")
    assert grades(course)["score"].to_dict() == {"a1": 1.5, "a2": 0}
    assert "for lateness: 5" in grades(course).loc["a2", "note"]


@pytest.mark.long
def test_a_messy_class_is_marked_by_the_rule(course, nbgrader, tmp_path):
    """Every file and student gets a row, no one is marked as another, and no file stops the rest."""
    names = ["Ana Maria;Sá", "Rui;Melo", "Eva;Luz", "Ivo;Paz", "Inês;Gil", "Rita;Reis", "Nuno;Vaz"]
    listed = "id;first_name;last_name\r\n" + "".join(f"a{n};{name}\r\n" for n, name in enumerate(names, 1))
    (tmp_path / "class.csv").write_bytes(listed.encode("cp1252"))

    def edited(content, change):
        notebook = nbformat.reads(content.decode(), 4)
        change(notebook.cells, lambda text: next(i for i, c in enumerate(notebook.cells) if text in c.source))
        return nbformat.writes(notebook).encode()

    def copy_and_delete(cells, at):
        cells.append(nbformat.from_dict(cells[at("rates = ...")] | {"id": "pasted"}))
        del cells[at("at_risk = ...") : at('"quail", "at_risk"') + 1]

    own_file = {"dead = birds[": "birds = open('C:/Users/eva/birds.csv')\ndead = birds["}
    files = {
        moodle("Ana Sá"): pasted(course, "a2"),
        moodle("Eva Luz"): filled(course, "quail", "a3", python=own_file),
        moodle("Ivo Paz"): edited(pasted(course, "a4"), copy_and_delete),
        moodle("Inês Gil"): b"",
        moodle("Rita Reis"): pasted(course, "a6"),
        moodle("Rita Reis", "chart.pdf"): b"%PDF",
        moodle("Nuno Vaz", "quail.pdf"): b"%PDF",
    }
    download = zipped(tmp_path / "moodle.zip", files)
    main(["collect", str(download), "--course", str(course), "--class-list", str(tmp_path / "class.csv")])

    # Rita is a day late, and the lecturer's plugin takes 2 marks off for that.
    (course / "submitted/a6/quail/timestamp.txt").write_text("2026-01-02 00:00:00 UTC")
    nbgrader(course, "db", "assignment", "add", "quail", "--duedate=2026-01-01 00:00:00 UTC")
    with (course / "nbgrader_config.py").open("a") as config:
        config.write(
            "from nbgrader.plugins import BasePlugin\n"
            "class Late(BasePlugin):\n    def late_submission_penalty(self, *_about): return 2\n"
            "c.AssignLatePenalties.plugin_class = Late\n"
        )
    nbgrader(course, "autograde", "quail")
    nbgrader(course, "export")
    table = grades(course)
    assert table["score"].dropna().to_dict() == {"a1": 15, "a4": 15, "a6": 13}
    assert table.loc["a6", ["raw_score", "late_submission_penalty"]].tolist() == [15, 2]
    reasons = {
        "a1": "the number typed in it is 'a2'",
        "a2": "Nothing is filed",
        "a3": "needs something from the student's computer",
        "a4": "",
        "a5": "This file is empty",
        "a6": "chart.pdf",
        "a7": "quail.pdf: It cannot be read",
    }
    assert sorted(table.index) == list(reasons)
    assert not [student for student, words in reasons.items() if words not in table.loc[student, "note"]]


@pytest.mark.long
def test_validate_passes_a_finished_notebook_only(course, nbgrader, tmp_path):
    nbgrader(course, "generate_assignment", "lesson-7.9")
    questions = dl.worksheet("7.9", student="a1").names
    blank = tmp_path / "blank" / "7.9.ipynb"
    blank.parent.mkdir()
    blank.write_bytes(filled(course, "lesson-7.9", "a1"))
    assert f"FAILED ON {len(questions)} CELL" in nbgrader(blank.parent, "validate", blank.name)

    # The copy for self-study has 11 boxes and 4 written answers.
    own = tmp_path / "quail.ipynb"
    own.write_bytes((OURS / "exercises" / "quail.ipynb").read_bytes())
    assert "FAILED ON 15 CELL" in nbgrader(tmp_path, "validate", own.name)
    notebook = nbformat.reads(pasted(course, "a1").decode(), 4)
    for cell in notebook.cells:
        cell.source = cell.source.replace("Write your answer here.", "Because.")
    nbformat.write(notebook, own)
    assert "Success!" in nbgrader(tmp_path, "validate", own.name)


def test_a_release_keeps_no_solution_and_nothing_of_the_published_birds(course):
    released = (course / "release" / "quail" / "quail.ipynb").read_text("utf-8")
    assert "simulated" in released
    secrets = ("np.cumprod(rates)", "0.1389", "Pollock", "dl.predict", '\\"quail\\")')
    assert not [secret for secret in secrets if secret in released]


def test_every_lesson_with_questions_is_an_assignment(course):
    for key in set(LESSONS) - {"0", "quail", "bears"}:
        notebook = nbformat.read(course / "source" / f"lesson-{key}" / f"lesson-{key}.ipynb", 4)
        marked = [cell.metadata.nbgrader.grade_id for cell in notebook.cells if "dl.ask(" in cell.source]
        assert marked == list(dl.worksheet(key).names)


@pytest.mark.long
def test_the_bears_in_portuguese(tmp_path, nbgrader):
    main(["course", str(tmp_path), "--lang", "pt"])
    nbgrader(tmp_path, "generate_assignment", "bears")
    assert "Escreva aqui" in (tmp_path / "release" / "bears" / "bears.ipynb").read_text("utf-8")
    file_by_hand(tmp_path, "a1", filled(tmp_path, "bears", "1", python={}), "bears")
    nbgrader(tmp_path, "autograde", "bears")
    nbgrader(tmp_path, "export")
    assert grades(tmp_path).loc["a1", ["score", "max_score"]].tolist() == [17, 21]
    assert "o número" in grades(tmp_path).loc["a1", "note"]


@pytest.mark.long
def test_a_course_of_release_1_is_unchanged_by_new_assignments_and_marks_as_it_did(tmp_path, nbgrader):
    course = tmp_path / "course"
    with zipfile.ZipFile(Path(__file__).with_name("course_of_release_1.zip")) as archive:
        archive.extractall(course)
    nbgrader(course, "generate_assignment", "quail")
    before = contents(course)
    main(["course", str(course)])
    assert contents(course).items() > before.items()

    # Those assignments are marked on the folder's name, and have no follow-through.
    wrong_sd = filled(course, "quail", "2", python={"np.sqrt(variance)": "variance"})
    main(["collect", str(zipped(tmp_path / "all.zip", {"a2/mine.ipynb": wrong_sd})), "--course", str(course)])
    file_by_hand(course, "a1", filled(course, "quail", " A1", python={}))
    nbgrader(course, "autograde", "quail")

    # A lesson's box needs nothing from the newer nbgrader_config.py.
    nbgrader(course, "generate_assignment", "lesson-7.9")
    wording = Tutor(dl.worksheet("7.9", student="a1"), "variance").view()["plain"]
    n, alive = map(int, numbers_in(wording))
    answer = record("7.9", "a1", {"variance": f"={alive}/{n}*(1-{alive}/{n})/{n}"})
    file_by_hand(course, "a1", filled(course, "lesson-7.9", "a1", pasted=answer), "lesson-7.9")
    nbgrader(course, "autograde", "lesson-7.9")
    nbgrader(course, "export")
    scores = pd.read_csv(course / "grades.csv").set_index(["assignment", "student_id"])["score"]
    assert scores["quail"].to_dict() == {"a1": 15, "2": 12}
    assert scores["lesson-7.9", "a1"] == 1


@pytest.mark.long
def test_thirty_submissions_from_a_moodle_zip_to_grades_and_feedback(course, nbgrader, tmp_path):
    listed = "".join(f"a{n},Student,{n},\n" for n in range(1, 32))
    (course / "class.csv").write_text("id,first_name,last_name,email\n" + listed)
    nbgrader(course, "db", "student", "import", "class.csv")

    def boxes(number, answers, **how):
        return filled(course, "quail", number, pasted=record("quail", number, answers, **how))

    def python(number, changes):
        return filled(course, "quail", number, python=changes)

    commas = {
        name: text.replace(".", ",").replace("\n", "\r\n") for name, text in quail_columns("a3").items()
    }
    counts = {name: quail_columns("a9")[name] for name in ("deaths", "censored", "added")}
    dots = {f"\n{name} = np.array(": "\nunused = np.array(" for name in counts}
    mixed = filled(course, "quail", "a9", pasted=record("quail", "a9", counts), python=dots)
    # Each student's file, and the marks that it should get out of 15; None is no mark at all.
    sent = {
        1: (pasted(course, "a1"), 15),
        2: (python("a2", {}), 15),
        3: (boxes("a3", commas), 15),
        4: (pasted(course, "a4", miscount=True), 14),
        5: (pasted(course, "5"), 15),
        6: (pasted(course, "a6"), 15),
        7: (boxes("a7", {name: "0\n" * (1 if name == "final" else 17) for name in commas}), 0),
        8: (python("a8", {"np.sqrt(variance)": "variance"}), 14),
        9: (mixed, 15),
        10: (boxes("a10", quail_columns("a10"), field="draft"), 15),
        11: (pasted(course, "a1"), 15),
        12: (boxes("a12", quail_columns("a1")), 0),
        13: (boxes("a13", {}), 0),
        14: (python("", {}), None),
        15: (filled(course, "quail", "a15"), None),
        16: (pasted(course, "a16")[:5000], None),
        17: (b"%PDF-1.7", None),
        18: (python("a18", {"np.cumprod(rates)": "__import__('os')._exit(1)"}), None),
        19: (filled(course, "quail", "a19", pasted=record("quail", "91", quail_columns("91"))), None),
        20: ((OURS / "exercises" / "quail.ipynb").read_bytes(), None),
        21: (pasted(course, "a21"), 15),
        22: (pasted(course, "x999"), 15),
        23: (zipped(tmp_path / "own.zip", {"work/quail.ipynb": pasted(course, "a23")}).read_bytes(), 15),
        24: (python("a24", {"np.cumprod(rates)": "np.cumprod(rates"}), 7),
    } | {n: (pasted(course, f"a{n}", miscount=n % 2), 15 - n % 2) for n in range(25, 31)}
    names = {6: "quail (1).ipynb", 17: "quail.pdf", 23: "quail.zip"}
    files = {moodle(f"Student {n}", names.get(n, "quail.ipynb")): file for n, (file, _marks) in sent.items()}
    files[moodle("Student 21", "first try.ipynb")] = boxes("a21", {"deaths": "1"})
    download = zipped(tmp_path / "moodle.zip", files)

    assert main(["collect", str(download), "--course", str(course)]) == 0
    printed = nbgrader(course, "autograde", "quail", fails=True)
    assert printed.count("There was an error processing assignment '") == 1  # student 18 stops the kernel
    nbgrader(course, "export")
    table = grades(course)
    scores = {n: None if pd.isna(score := table.loc[f"a{n}", "score"]) else score for n in sent}
    assert scores == {n: marks for n, (_file, marks) in sent.items()}
    assert pd.isna(table.loc["a31", "score"])
    for n, words in {
        1: "same number was used by: Student 11",
        5: "typed in it is '5'",
        11: "same number was used by: Student 1_",
        18: "could not run it",
        21: "several versions",
        22: "not on the class list",
    }.items():
        assert words in table.loc[f"a{n}", "note"]
    assert all("set_aside/" in table.loc[f"a{n}", "note"] for n in (14, 15, 16, 17, 19, 20))
    assert "None of its answers is right" in table.loc["a12", "note"]
    assert "It has no answers" in table.loc["a13", "note"]
    assert "A cell failed (SyntaxError" in table.loc["a24", "note"]
    assert len(table) == 31

    # `demolab mark` gives the same marks, and leaves the answers in Python unmarked.
    main(["mark", str(download), "--out", str(tmp_path / "out"), "--class-list", str(course / "class.csv")])
    marked = pd.read_csv(tmp_path / "out" / "marks.csv").dropna(subset="score").set_index("student_id")
    assert marked["score"].to_dict() == table["score"].drop(["a2", "a8", "a9", "a24"]).dropna().to_dict()

    nbgrader(course, "generate_feedback", "quail")
    pages = {path.parts[-3]: path.read_text("utf-8") for path in course.glob("feedback/*/quail/quail.html")}
    assert set(pages) == set(table.dropna(subset="score").index)
    assert "square root" in pages["a8"]
    for page in pages.values():
        assert page.count("data:image/png") >= 3
        assert not [path for path in ("site-packages", "João", str(OURS)) if path in page]
