"""Whose each file is, in each platform's download. Every student is simulated."""

import random

import pandas as pd
import pytest

import demolab as dl
from demolab.marking.attribution import Received, attribute
from demolab.marking.class_list import ClassList, Student, read_class_list
from demolab.marking.downloads import Sent
from demolab.marking.ledger import Entry
from tests.handing_in import moodle

CLASS = [
    Student("a101", "Ana Maria", "Sá"),
    Student("a102", "Rui", "Melo", "rmelo@example.org"),
    Student("a103", "Eva", "Luz"),
    Student("a104", "Eva", "Luz"),
]
BLACKBOARD = "Quail work_{}_attempt_2026-03-01-10-22-0{}{}"


def entries(files, students=CLASS):
    """`files` gives each name the number typed in it, or the bytes of a file that is no work."""
    received = [
        Received(Sent(name, held), Entry("", name, notes=["Unread."]))
        if isinstance(held, bytes)
        else Received(Sent(name, name.encode()), Entry("", name, "quail", held))
        for name, held in files.items()
    ]
    return {file.entry.name: file.entry for file in attribute(received, ClassList(students))}


@pytest.mark.parametrize(
    "name",
    [
        moodle("Ana Sá"),
        moodle("SA, Ana M."),
        moodle("Grupo A-Ana Sá"),
        moodle("a101 Ana"),
        "PL1/" + moodle("Ana Maria Sá"),
        "Ana Sá_7_assignsubmission_file_quail.json",
        "saana_77_123_quail.json",
        "saanamaria_LATE_77_123_quail.json",
        BLACKBOARD.format("a101", 1, "_quail.json"),
        "PL1/a101/quail.json",
        "PL1/a101.json",
        "Ana Sá/quail.json",
    ],
)
def test_a_sender_who_types_a_classmates_number_keeps_the_work(name):
    entry = entries({name: "a102"})[name]
    assert entry.student == "a101"
    assert "the number typed in it is 'a102'" in " ".join(entry.notes)
    assert ("late" in " ".join(entry.notes)) == ("LATE" in name)


@pytest.mark.parametrize(
    "name",
    [moodle("Eva Luz"), moodle("Ivo Paz"), "pazivo_1_2_q.json", BLACKBOARD.format("ipaz", 1, "_q.json")],
)
def test_a_sender_who_is_ambiguous_or_unlisted_is_matched_to_nobody(name):
    entry = entries({name: "a102"})[name]
    assert entry.student not in ClassList(CLASS).students
    assert "provisional" in " ".join(entry.notes)


def test_namesakes_are_told_apart_by_their_numbers_and_shared_digits_tell_nobody():
    assert entries({moodle("Eva Luz"): "a104"})[moodle("Eva Luz")].student == "a104"
    assert ClassList([Student("a5"), Student("b5")]).by_number("5") == ""
    assert ClassList([Student("a5"), Student("b6")]).by_number("5") == "a5"


@pytest.mark.parametrize("students", [CLASS, []])
@pytest.mark.parametrize(
    "pattern",
    [
        "PL1/{}.json",
        "Turma Azul/work of {}.json",
        "Grupo 1_12_assignsubmission_file/{}.json",
        "Os Melros_12_assignsubmission_file/{}.json",
        "Default group_assignsubmission_file/{}.json",
    ],
)
def test_the_files_of_a_group_go_by_their_numbers(pattern, students):
    found = entries({pattern.format(number): number for number in ("a101", "a102")}, students)
    assert [(entry.student, entry.notes) for entry in found.values()] == [("a101", []), ("a102", [])]


@pytest.mark.parametrize(
    "folder", ["PL1", "Grupo A_12_assignsubmission_file", "Participant_9_assignsubmission_file"]
)
def test_a_folder_that_names_nobody_gives_no_id(folder):
    found = entries({f"{folder}/a101.json": "a101", "other/work.json": "a102"}, [])
    assert [entry.student for entry in found.values()] == ["a101", "a102"]


@pytest.mark.parametrize(
    "names",
    [
        ["melorui_77_1_quail.json", "melorui_77_2_quail-1.json", "melorui_77_3_chart.pdf"],
        [
            BLACKBOARD.format("rmelo", *end)
            for end in [(1, "_quail.json"), (2, "_quail.json"), (2, "_chart.pdf")]
        ],
    ],
)
@pytest.mark.parametrize("students", [CLASS, []])
def test_a_senders_files_stay_together_and_the_later_is_marked(names, students):
    receipt = (
        {BLACKBOARD.format("rmelo", 2, ".txt"): b"Name: Rui Melo (rmelo)\n"} if "Quail" in names[0] else {}
    )
    first, second = entries(
        {names[0]: "a102", names[1]: "a102", names[2]: b"%PDF"} | receipt, students
    ).values()
    assert (first.student, first.owner, second.student) == ("", "a102", "a102")
    assert "chart.pdf" in second.notes[-1]
    assert ".txt" not in second.notes[-1]


def test_a_file_that_cannot_be_read_still_has_its_owner():
    found = entries({moodle("Rui Melo"): b"", "quail-a101.json": b"{", "what.json": b"{"})
    assert [entry.owner for entry in found.values()] == ["a102", "a101", ""]


@pytest.mark.parametrize("seed", range(30))
def test_whatever_numbers_are_typed_nobody_gets_anothers_work(seed):
    dice = random.Random(seed)
    truth = {"Ana Sá": "a101", "Rui Melo": "a102", "Ivo Paz": None, "Zé Gil": None}
    sent = dice.sample(sorted(truth), dice.randint(1, 4))
    found = entries({moodle(name): dice.choice(["a101", "a102", "101", "a103", "x9"]) for name in sent})
    students = [found[moodle(name)].student for name in sent]
    assert len(set(students)) == len(sent)
    assert [id_ if id_ in ClassList(CLASS).students else None for id_ in students] == [truth[n] for n in sent]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16"])
@pytest.mark.parametrize(
    "text", ["id,first_name,last_name\r\n007,Inês,Sá\r\n", "Turma 1;\nNº;Nome\n007;Inês Sá\n;\n"]
)
def test_a_class_list_is_read_as_excel_saves_it(tmp_path, text, encoding):
    (tmp_path / "class.csv").write_bytes(text.encode(encoding))
    assert [(s.id, s.name) for s in read_class_list(tmp_path / "class.csv")] == [("007", "Inês Sá")]


@pytest.mark.parametrize("shown", ["12000.0", "12000.00", "12000,00", "12.000", "12,000.00", "12 000,00"])
def test_a_number_format_does_not_make_one_student_another(tmp_path, shown):
    (tmp_path / "class.csv").write_text(f"id;name\n{shown};Rui Melo\n")
    students = ClassList(read_class_list(tmp_path / "class.csv"))
    assert students.students[students.by_number("12000")].name == "Rui Melo"
    assert not any(map(students.by_number, ["12", "120000", "1200000"]))


def test_a_class_list_may_be_a_workbook_and_its_faults_are_placed(tmp_path):
    dl.save_table(pd.DataFrame({"Student number": [12345], "Name": ["Rui Melo"]}), tmp_path / "class.xlsx")
    assert read_class_list(tmp_path / "class.xlsx") == [Student("12345", "Rui Melo")]
    for text, reason in {
        "who,name\n1,A": "no column of student numbers",
        "id,name\n1,A\n1,B": "row 3",
        "id,name\n1,A\n-,B": "row 3: this student has no number",
        "id;name\n2,02611E+11;A": "row 2: the spreadsheet has shortened",
    }.items():
        (tmp_path / "class.csv").write_text(text)
        with pytest.raises(dl.DataError, match=reason):
            read_class_list(tmp_path / "class.csv")
