"""Lesson E's panel, used as a student would."""

import io
import math
import shutil
from datetime import UTC, datetime

import matplotlib
import openpyxl
import pandas as pd
import pytest
from matplotlib import pyplot

import demolab as dl
from demolab.course.course import OURS
from demolab.desk.kinds import kinds
from demolab.errors import collected_warnings
from demolab.exploring.explorer import NewSample
from demolab.language import using_language
from demolab.notebook.desk import DeskWidgets

ODD_NAMES = ["<b>$x$", "=1+1"]
ODD_TABLE = "exit\tdied\tgroup\n" + "".join(f"{age}\t1\t{ODD_NAMES[age % 2]}\n" for age in range(1, 9))


@pytest.fixture(autouse=True)
def in_a_folder_with_the_templates(tmp_path, monkeypatch):
    shutil.copytree(OURS / "notebooks" / "templates", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def desk():
    desk = DeskWidgets(None, "animals")
    desk.paste.value = ODD_TABLE
    return desk


def pasted(text):
    desk = DeskWidgets(None, "animals")
    desk.paste.value = text.replace(" / ", "\n")
    return desk


def choose(desk, **headings):
    for role, heading in headings.items():
        desk.menus["columns", role].value = heading


def upload(desk, name, content):
    about = {"name": name, "type": "", "size": 1, "last_modified": datetime.now(UTC)}
    if desk.upload.has_trait("metadata"):  # ipywidgets 7
        desk.upload.metadata, desk.upload.data = [about], [content]
        desk.upload._counter += 1
    else:
        desk.upload.value = [about | {"content": memoryview(content)}]


def assert_the_python_repeats(desk):
    names = {}
    matplotlib.use("agg")
    with collected_warnings():
        exec(desk.desk.python(), names)
    pyplot.close()
    pd.testing.assert_frame_equal(names["table"], desk.desk.table(), check_dtype=False)
    return names["ax"]


@pytest.mark.parametrize("name", [*(kind.replace("-", "_") for kind in kinds()), "life_table_counts"])
def test_a_template_gets_its_kind_and_the_python_shown_repeats_the_table(name):
    desk = DeskWidgets(None, "census" if name == "animals" else "animals")
    desk.name.value = name + ".csv"
    assert name.startswith(desk.desk.kind.replace("-", "_"))
    assert f"File: {name}.csv" in desk.preview.value
    if name == "quadrats":
        desk.menus["typed", ""].value = "400"
    for key, control in desk.desk.analysis.explorer.controls.items():
        widget = desk.panel.inputs[key]
        if isinstance(control, NewSample):
            widget.click()
        elif key != "last_age":
            widget.index += 1
    assert_the_python_repeats(desk)


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("day,alive / 0,20 / 1,9", "counts"),
        ("age,dead / 1,1 / 1,0 / 4,1", "animals"),
        ("age,dead / 1,5 / 2,3 / 4,1", "counts"),
        ("age,time,death / 51,1,1 / 51,2,0", "animals"),
        ("length,age / 21,2 / 22,2 / 30,3", "catches"),
        ("x,S(x),b(x) / 0,400,0 / 1,100,2", "life-table"),
        ("year,otters / 2011,40 / 2012,44", "census"),
    ],
)
def test_the_kind_is_suggested(text, kind):
    assert pasted(text).desk.kind == kind


@pytest.mark.parametrize(
    ("kind", "roles", "column", "values"),
    [
        ("counts", {"age": "Eins", "at_risk": "Zwei", "deaths": "Drei"}, "S_x", [1, 0.9, 0.6]),
        ("counts", {"age": "Eins", "at_risk": "Zwei", "deaths": ""}, "S_x", [0.5, 0.5]),
        ("catches", {"age": "Eins", "catch": "Zwei"}, "z", [math.log(2)] * 3),
        ("life-table", {"age": "Eins", "at_risk": "Zwei", "mx": "Drei"}, "r0", [2] * 3),
        ("census", {"year": "Eins", "count": "Zwei"}, "risk", None),
    ],
)
def test_any_headings_can_be_read_by_choosing(kind, roles, column, values):
    desk = pasted("Eins;Zwei;Drei / 0;40;0 / 1;20;2 / 2;10;4")
    desk.menus["kind", ""].value = kind
    assert "columns=" not in desk.report.value
    choose(desk, **roles)
    if "" in roles.values():
        desk.answers.children[-1].click()  # "There is no column for: deaths"
    assert values is None or desk.desk.table()[column].tolist() == pytest.approx(values)
    assert_the_python_repeats(desk)


def test_fates_are_chosen_from_the_files_own_codes_and_forgotten_with_it():
    desk = pasted("Tage;Ende / 3;Fuchs / 5; / 6;Eule / 7;lebt")
    choose(desk, exit="Tage", died="Ende")
    for code, fate in {"fuchs": "dead", "": "alive", "eule": "dead", "lebt": "alive"}.items():
        assert desk.results.children == ()
        desk.menus["fate", code].value = fate
    assert desk.desk.table()["deaths"].tolist() == [1, 0, 1, 0]
    assert_the_python_repeats(desk)

    upload(desk, "r.csv", b"time,status\n3,2\n5,1\n6,2\n")
    assert (desk.desk.options, desk.results.children, desk.paste.value) == ({}, (), "")
    assert "File: r.csv" in desk.preview.value
    assert [button.description for button in desk.answers.children] == ["'2' means dead", "'1' means dead"]
    desk.answers.children[0].click()
    assert desk.desk.table()["deaths"].tolist() == [1, 0, 1]
    assert "dl.read_animals('r.csv', dead=2, alive=1)" in desk.desk.python()
    assert desk.menus["fate", "1"].value == "alive"


def test_codes_go_with_their_column_and_a_choice_with_its_heading(tmp_path):
    (tmp_path / "a.csv").write_text("time,one,two\n3,1,1\n5,2,2\n")
    desk = DeskWidgets("a.csv", "animals")
    choose(desk, died="one")
    desk.answers.children[0].click()
    choose(desk, died="two")
    assert desk.panel is None
    (tmp_path / "a.csv").write_text("time,fate\n3,dead\n")
    desk.read_button.click()
    assert desk.desk.table()["deaths"].tolist() == [1]


def test_the_rarer_choices_are_folded_under_a_title(desk):
    more = desk.more
    assert (more.get_title(0), more.selected_index) == ("More columns and options", None)


def test_a_reader_takes_an_upload_button_itself(desk):
    upload(desk, "a.csv", b"exit,died\n3,1\n5,0\n")
    assert dl.read_animals(desk.upload)["exit"].tolist() == [3, 5]


def test_a_sheet_is_chosen_from_a_menu(desk):
    file = io.BytesIO()
    with pd.ExcelWriter(file) as book:
        for name, died in (("May", 0), ("June", 1)):
            pd.DataFrame({"exit": [3], "died": [died]}).to_excel(book, sheet_name=name, index=False)
    upload(desk, "birds.xlsx", file.getvalue())
    desk.menus["sheet", ""].value = "June"
    assert desk.desk.table()["deaths"].tolist() == [1]


def test_a_life_table_in_counts_gives_limits_and_one_per_thousand_does_not():
    # All breeding is at age 1, so r = ln(S m) and Var r = (1 − S) / (N S).
    desk = pasted("age,alive,mx / 0,80,0 / 1,20,4")
    assert desk.desk.table().loc[0, ["r", "se"]].tolist() == pytest.approx(
        [0, math.sqrt(0.75 / 20)], abs=1e-9
    )
    assert "are −0.380 and 0.380" in desk.panel.picture.caption
    assert "limits" not in pasted("age,lx,mx / 0,1000,0 / 1,250,4").panel.picture.caption


def test_each_group_has_its_catch_curve_and_a_plus_group_cuts_the_series():
    desk = pasted(
        "river,age,catch / N,1,800 / ,2,400 / ,3,200 / ,4+,200 / S,1,900 / ,2,300 / ,3,100 / ,4+,50"
    )
    desk.answers.children[0].click()
    desk.panel.inputs["method"].value = "chapman-robson"
    for river, ratio in (("N", 2), ("S", 3)):
        desk.panel.inputs["group"].value = river
        assert desk.desk.table()["z"].iloc[0] == pytest.approx(math.log(ratio))
        assert_the_python_repeats(desk)


def test_a_cohort_falls_at_its_next_count():
    curve = pasted("day,alive / 0,20 / 1,10 / 5,5").panel.picture.plots[0].marks[-1]
    assert {(1, 0.5), (5, 0.5), (5, 0.25)} <= set(zip(curve.x, curve.y, strict=True))


def test_a_curve_from_dates_is_not_called_one_by_age():
    picture = pasted("start,end,died / 2021-01-30,2021-02-02,1").panel.picture
    assert picture.plots[0].x.label == "Days since 2021-01-30"
    assert "Median day of death (all: 3)" in picture.caption


def test_the_axes_take_the_users_words_until_the_next_table(desk):
    desk.labels[0].value, desk.labels[1].value = "<i>$weeks$", "Alive"
    assert "&lt;i&gt;$weeks$" in desk.panel.view.value
    ax = assert_the_python_repeats(desk)
    assert (ax.get_xlabel(), ax.get_ylabel()) == ("<i>$weeks$", "Alive")
    desk.name.value = "census.csv"
    assert "weeks" not in desk.panel.view.value


def test_a_groups_name_stays_text_everywhere(desk, tmp_path):
    for page in (desk.preview, desk.report, desk.panel.view, desk.code):
        assert "&lt;b&gt;$x$" in page.value
        assert "<b>" not in page.value
    desk.table_button.click()
    cells = [row[0] for row in openpyxl.load_workbook("results.xlsx").active.iter_rows(min_row=2)]
    assert {(cell.value, cell.data_type) for cell in cells} == {(name, "s") for name in ODD_NAMES}
    desk.figure_name.value = "figure.svg"
    desk.figure_button.click()
    drawing = (tmp_path / "figure.svg").read_text("utf-8")
    assert "<!-- &lt;b&gt;$x$ -->" in drawing
    assert "Oblique" not in drawing  # the font of a typeset x


@pytest.mark.parametrize(("name", "start"), [("a.png", b"\x89PNG"), ("a.pdf", b"%PDF"), ("a.SVG", b"<?xml")])
def test_a_figure_is_saved_but_never_over_a_file_unasked(desk, tmp_path, name, start):
    (tmp_path / name).write_bytes(b"mine")
    desk.figure_name.value = name
    desk.figure_button.click()
    assert "exists already" in desk.saved.value
    assert (tmp_path / name).read_bytes() == b"mine"
    desk.overwrite.value = True
    desk.figure_button.click()
    assert (tmp_path / name).read_bytes().startswith(start)
    assert not desk.overwrite.value


def test_numbers_at_risk_stand_under_the_curve():
    desk = DeskWidgets(None, "animals")
    desk.paste.value = dl.dataset("quail").to_csv()
    shown = {mark.x[0]: mark.label for mark in desk.panel.picture.plots[1].marks}
    assert [shown[5], shown[10], shown[15]] == ["7", "5", "7"]
    assert "10.5" in desk.panel.picture.caption


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("animals", "exit,died\n0,1"),
        ("animals", "exit,died,group\n1,0,a\n9,0,b"),
        ("animals", "entry,exit,died,group\n0,1,1,a\n5,9,1,b"),
        ("counts", "age,at risk,deaths\n0,5,5"),
        ("catches", "age,catch\n3,7"),
        ("catches", "age,catch\n1,0\n2,5\n3,90"),
        ("life-table", "age,lx,mx\n2,0.5,2"),
        ("life-table", "age,lx,mx\n0,1,0.6\n1,0.5,2"),
        ("census", "year,count\n1,5\n2,5\n3,5"),
        ("census", "year,count\n1,1\n2,900\n3,4"),
    ],
)
def test_the_smallest_tables_survive_every_slider(kind, text):
    desk = DeskWidgets(None, kind)
    desk.paste.value = text
    assert desk.desk.kind == kind
    for name, control in desk.desk.analysis.explorer.controls.items():
        for value in (control.values[0], control.values[-1]):
            desk.panel._set(name, {"new": value})
            assert "nan" not in desk.panel.picture.caption


def test_a_second_upload_of_a_mended_file_keeps_the_menus_and_labels(desk):
    upload(desk, "a.csv", b"Tage;Ende\n3;tot\n5;lebt\n")
    choose(desk, exit="Tage", died="Ende")
    desk.answers.children[0].click()  # 'tot' means dead
    desk.labels[0].value = "Tage"
    upload(desk, "a.csv", b"Tage;Ende;Ort\n3;tot;a\n5;lebt;a\n7;tot;a\n")
    assert desk.desk.table()["deaths"].tolist() == [1, 0, 1]
    assert (desk.menus["columns", "exit"].value, desk.labels[0].value) == ("Tage", "Tage")

    upload(desk, "b.csv", b"Tage;Ende;Ort\n3;tot;a\n5;lebt;a\n")  # another file may have other codes
    assert desk.desk.options == {"columns": {"exit": "Tage", "died": "Ende"}}


def test_only_a_named_file_offers_to_be_read_again(desk):
    desk.name.value = "animals.csv"
    assert desk.read_button.layout.display is None
    upload(desk, "a.csv", b"exit,died\n3,1\n")
    assert desk.read_button.layout.display == "none"


@pytest.mark.parametrize("change", ["slider", "label", "table"])
def test_saved_as_goes_when_the_result_changes(desk, change):
    desk.table_button.click()
    assert "Saved as" in desk.saved.value
    if change == "slider":
        desk.panel.inputs["start"].index += 1
    elif change == "label":
        desk.labels[0].value = "Weeks"
    else:
        desk.name.value = "census.csv"
    assert desk.saved.value == ""


@pytest.mark.parametrize(
    ("content", "says"),
    [(b"", "empty"), (b"%PDF-1.4\0\xff\xfe", "not a table"), (b"PK\x03\x04 cut short", "cannot be opened")],
)
def test_a_file_with_no_table_leaves_the_earlier_one(desk, content, says):
    before = desk.desk.table()
    upload(desk, "wrong.csv", content)
    assert says in desk.preview.value
    assert "Pasted cells" in desk.preview.value
    pd.testing.assert_frame_equal(desk.desk.table(), before)
    assert_the_python_repeats(desk)


def test_a_file_with_a_bad_cell_leaves_the_earlier_results_and_says_whose_they_are(desk):
    upload(desk, "typo.csv", b"exit,died\n3,1\nl4,0\n")
    assert "Row 3, column A" in desk.report.value
    assert "still the earlier ones (Pasted cells)" in desk.report.value
    assert_the_python_repeats(desk)


def test_counts_in_groups_get_a_curve_each():
    desk = pasted("group,day,alive / a,0,20 / a,1,10 / a,5,5 / b,0,8 / b,2,2")
    assert desk.desk.table()[["group", "survival"]].to_numpy().tolist() == [
        ["a", 0.5],
        ["a", 0.25],
        ["b", 0.25],
    ]
    assert_the_python_repeats(desk)


def test_the_saved_table_has_headings_in_the_users_language(desk):
    with using_language("pt"):
        assert desk.desk.file("csv").decode("utf-8-sig").startswith("grupo;idade;em risco;mortes;S_x")


def test_quadrats_wait_for_their_number_in_all(desk):
    desk.paste.value = "quadrat,count\nA,0\nB,2\nC,7"
    assert desk.panel is None
    assert "3 or more" in desk.report.value
    desk.menus["typed", ""].value = "237"
    assert desk.desk.table()["estimate"].tolist() == [237 * 3]


@pytest.mark.parametrize(
    ("text", "estimate"),
    [
        ("marked,caught,recaptured / 19,29,9", 20 * 30 / 10 - 1),
        ("caught,recaptured / 19,0 / 29,9", 20 * 30 / 10 - 1),
        ("caught,recaptured,newly marked / 10,0,8 / 20,2,18 / 30,6,0", (20 * 8 + 30 * 26) / 8),
        ("marcados;capturados;recapturados / 0;10;0 / 10;20;2 / 28;30;6", (20 * 10 + 30 * 28) / 8),
    ],
)
def test_recaptures_give_chapmans_estimate_or_schnabels(text, estimate):
    desk = pasted(text)
    assert desk.desk.table()["estimate"].tolist() == pytest.approx([estimate])
    assert_the_python_repeats(desk)


def test_marked_may_mean_newly_marked_and_no_recapture_gives_no_estimate():
    desk = pasted("caught,recaptured,marked / 10,0,10 / 20,2,18")
    assert "newly marked" in desk.answers.children[0].description
    assert pasted("marked,caught,recaptured / 10,10,0").panel.picture.caption.startswith("There are at least")
