"""`demolab collect`: where each file goes, and what the lecturer is told. Every student is simulated."""

import json
import os
import sys
from pathlib import Path

import pandas as pd
import pytest
from nbgrader.api import Gradebook

from demolab.command.cli import main
from demolab.course.course import OURS
from demolab.marking import downloads, ledger
from tests.handing_in import contents, filled, moodle, record, zipped

pytestmark = pytest.mark.slow


@pytest.fixture
def collect(course, tmp_path, capsys):
    def run(files, *, status=0):
        download = zipped(tmp_path / "download.zip", files) if isinstance(files, dict) else files
        capsys.readouterr()
        assert main(["collect", str(download), "--course", str(course)]) == status
        return "".join(capsys.readouterr())

    return run


def work(course, number, count=1):
    answers = dict.fromkeys(("deaths", "censored", "added")[:count], "1")
    return filled(course, "quail", number, pasted=record("quail", number.casefold().strip(), answers))


def filed(course):
    return {path.parts[-3]: path.read_bytes() for path in course.glob("submitted/*/quail/quail.ipynb")}


def enrol(course, **names):
    with Gradebook(f"sqlite:///{course / 'gradebook.db'}", "demolab") as gradebook:
        for student, name in names.items():
            gradebook.add_student(student, first_name=name.split()[0], last_name=name.split()[1])


@pytest.mark.parametrize(
    "name",
    [
        moodle("Ana Sá", "quail (1).ipynb"),
        "Ana Sá_77_assignsubmission_file_quail.ipynb.json",
        "Quail 2026/" + moodle("Ana Sá"),
        "saana_77_123_bears.ipynb",
        "a5/Untitled.txt",
        "../../quail.ipynb",
    ],
)
def test_a_notebook_is_filed_by_its_contents_and_only_inside_the_course(course, collect, tmp_path, name):
    printed = collect(
        {name: work(course, " A5"), f"__MACOSX/{name}": b"", "x/.ipynb_checkpoints/q.ipynb": b""}
    )
    assert filed(course) == {"a5": work(course, " A5")}
    assert "Filed: 1. Set aside: 0." in printed
    assert [path.name for path in contents(tmp_path) if course not in path.parents] == ["download.zip"]


def test_a_folder_is_left_as_it_was_and_collecting_again_changes_nothing(course, collect, tmp_path):
    for name, content in {"a5/q.ipynb": work(course, "5"), "a6/q.ipynb": b"{", "a5/sums.xlsx": b"PK"}.items():
        (tmp_path / "sent" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "sent" / name).write_bytes(content)
    before = contents(tmp_path / "sent")
    first = collect(tmp_path / "sent")
    assert "filed under 'a5', but the number typed in it is '5'" in first
    assert "Filed: 1. Set aside: 1." in first
    collected = contents(course)
    assert collect(tmp_path / "sent") == first
    assert (contents(course), contents(tmp_path / "sent")) == (collected, before)


def test_the_class_list_gives_the_student_by_name_or_by_digits(course, collect):
    enrol(course, a5="Ana Sá", A6="Rui Melo", a7="Eva Luz")
    numbers = {"SA Ana": "55", "Rui M.": "6", "Eva Luz": "a7", "Ivo Paz": "../b8"}
    printed = collect({moodle(name): work(course, number) for name, number in numbers.items()})
    assert filed(course) == dict(
        zip(["a5", "A6", "a7", "b8"], [work(course, n) for n in numbers.values()], strict=True)
    )
    assert printed.count("is not on the class list") == 3
    assert "Eva" not in printed


@pytest.mark.parametrize("together", [True, False])
def test_two_people_with_one_number_are_both_filed_and_named(course, collect, together):
    ana, rui = {moodle("Ana"): work(course, "a5")}, {moodle("Rui"): work(course, "a5", 2)}
    printed = collect(ana | rui) if together else collect(ana) + collect(rui)
    assert set(filed(course).values()) == {*ana.values(), *rui.values()}
    assert "The same number was used by: Ana" in printed
    collect(ana | rui)
    assert len(filed(course)) == 2


def test_a_folder_of_several_students_is_not_taken_for_one(course, collect):
    folders = {"a1": "lab1", "a2": "lab1", "a3": "lab2", "a4": "lab2"}
    collect({f"{folder}/{number}.ipynb": work(course, number) for number, folder in folders.items()})
    assert set(filed(course)) == set(folders)


def test_of_two_versions_the_fuller_is_filed_and_none_is_overwritten(course, collect):
    versions = {moodle("Ana", f"v{count}.ipynb"): work(course, "a5", count) for count in (1, 2)}
    assert "several versions. v2.ipynb was taken" in collect(versions)
    latest = {moodle("Ana"): work(course, "a5", 3)}
    assert "Another version is filed already" in collect(latest)
    assert filed(course) == {"a5": work(course, "a5", 2)}
    (course / "submitted/a5/quail/quail.ipynb").unlink()
    collect(latest)
    assert filed(course) == {"a5": work(course, "a5", 3)}


def test_what_cannot_be_marked_is_set_aside_and_gets_no_score(course, collect, nbgrader):
    enrol(course, a1="Ana Sá")
    other_number = filled(course, "quail", "a4", pasted=record("quail", "4", {"deaths": "1"}))
    reasons = {
        "no student number": filled(course, "quail", "", python={}),
        "may have been cleared": filled(course, "quail", "a3"),
        "under the number '4'": other_number,
        "cannot be read": work(course, "a5")[:-40],
        "none of the course's assignments": (OURS / "notebooks" / "0_start_here.ipynb").read_bytes(),
    }
    printed = collect({moodle(f"=Sender {index}"): file for index, file in enumerate(reasons.values())})
    assert not filed(course)
    assert set(contents(course / "set_aside").values()) == set(reasons.values())
    nbgrader(course, "export")
    table = pd.read_csv(course / "grades.csv")
    assert len(table) == 6
    assert table["score"].isna().all()
    assert not [
        reason for reason in reasons if reason not in printed or reason not in " ".join(table["note"])
    ]


def test_a_download_past_the_limit_is_refused_whole(course, collect, monkeypatch):
    monkeypatch.setattr(downloads, "MOST_MEGABYTES", 1)
    before = contents(course)
    assert "more than 1 MB" in collect({moodle("Ana"): work(course, "a5"), "b.mp4": b"x" * 10**6}, status=1)
    assert contents(course) == before


def test_an_interruption_leaves_no_half_and_the_next_run_finishes(course, collect, monkeypatch):
    files = {moodle("Ana"): work(course, "a5"), moodle("Rui"): work(course, "a6")}
    write = Path.write_bytes

    def interrupted(path, content):
        write(path, content[:100])
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", interrupted)
        assert "Stopped." in collect(files, status=130)
    assert not contents(course / "submitted")
    # An earlier release could leave half a notebook.
    (course / "submitted/a5/quail/quail.ipynb").write_bytes(work(course, "a5")[:100])
    collect(files)
    assert filed(course) == {"a5": work(course, "a5"), "a6": work(course, "a6")}


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such a name")
def test_a_name_that_is_not_utf_8_is_read_and_a_ledger_of_version_1_opens(course, collect, tmp_path):
    folder = tmp_path / "sent" / os.fsdecode(b"Ana S\xe1_7_assignsubmission_file")
    folder.mkdir(parents=True)
    (folder / "quail.pdf").write_bytes(b"%PDF")
    assert "Ana Sá_7" in collect(folder.parent)
    old = {"sender": folder.name, "name": "x", "assignment": "", "number": "", "student": "", "notes": []}
    record = {"version": 1, "entries": [old | {"copy": "nbgrader_config.py"}]}
    (course / "collected.json").write_text(json.dumps(record))
    assert [entry.sender for entry in ledger.read(course)] == ["Ana S?_7_assignsubmission_file"]


def test_a_wrong_path_is_explained(course, collect, tmp_path, capsys):
    assert "cannot be read" in collect(tmp_path / "missing.zip", status=1)
    assert "cannot be read" in collect(course / "gradebook.db", status=1)
    assert "holds the course itself" in collect(tmp_path, status=1)
    assert "no files" in collect({}, status=1)
    assert main(["collect", str(tmp_path / "download.zip"), "--course", str(tmp_path)]) == 1
    assert "is not a course" in capsys.readouterr().err
