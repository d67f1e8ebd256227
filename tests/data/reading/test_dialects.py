"""However a table is saved, it reads as the clean one does."""

import csv
import datetime
import io
import itertools

import openpyxl
import pandas as pd
import pytest
import xlwt
from hypothesis import given
from hypothesis import strategies as st

import demolab as dl
from demolab.course.course import OURS

ANIMAL_HEADINGS = [
    ["entry", "exit", "died", "group"],
    ["Idade de marcação (semanas)", "SAÍDA", "Destino", "Grupo"],
    ["tstart", "tstop", "status", "strata"],
    ["time", "time2", "event", "Treatment"],
]
FATES = [(0, 1), ("alive", "dead"), ("Viva", "MORTA"), ("FALSE", "TRUE"), ("não", "sim")]

ages = st.integers(0, 4000).map(lambda hundredths: hundredths / 100)
groups = st.sampled_from(["forest", "Évora", "a, b", "x; y", 'the "old" wood', "<b>$x$", "=1+1", "Média"])
animal_rows = st.lists(st.tuples(ages, ages, st.integers(0, 1), groups), min_size=1, max_size=12).map(
    lambda rows: [[min(a, b), max(a, b), died, group] for a, b, died, group in rows]
)


def workbook(rows, kind):
    """The table on a second sheet."""
    file = io.BytesIO()
    if kind == "xls":
        book = xlwt.Workbook()
        book.add_sheet("Notes").write(0, 0, "Read me first")
        sheet = book.add_sheet("Data")
        for row, cells in enumerate(rows):
            for column, cell in enumerate(cells):
                sheet.write(row, column, cell)
        book.save(file)
    else:
        with pd.ExcelWriter(file, engine={"xlsx": "openpyxl", "ods": "odf"}[kind]) as book:
            for name, cells in (("Notes", [["Read me first"]]), ("Data", rows)):
                cells = zip(*itertools.zip_longest(*cells), strict=True)
                pd.DataFrame(cells, dtype=object).to_excel(book, sheet_name=name, header=False, index=False)
            if kind == "xlsx":
                for cell in (cell for row in book.book["Data"] for cell in row if cell.data_type == "f"):
                    cell.data_type = "s"
    return file.getvalue()


@st.composite
def saved(draw, rows):
    if draw(st.booleans()):
        rows = [[*cells, "remarks" if row == 0 else "ok"] for row, cells in enumerate(rows)]
    if draw(st.booleans()):
        rows = [["Field season, Alentejo"], [], *rows[:2], [], *rows[2:], [], ["Source: field notebook"]]
    if draw(st.booleans()):
        rows = [["", *cells] for cells in rows]
    kind = draw(st.sampled_from([",", ";", "\t", "xlsx", "xls", "ods"]))
    if len(kind) > 1:
        return workbook(rows, kind)
    mark, padding = draw(st.sampled_from(".,")), draw(st.sampled_from(["", " ", "\u00a0"]))
    text = io.StringIO()
    writer = csv.writer(text, delimiter=kind, lineterminator=draw(st.sampled_from(["\n", "\r\n", "\r"])))
    writer.writerows(
        [(c if isinstance(c, str) else f"{c:g}".replace(".", mark)) + padding for c in cells]
        for cells in rows
    )
    encoding = draw(st.sampled_from([None, "utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]))
    return text.getvalue().encode(encoding) if encoding else text.getvalue()


@given(animal_rows, st.sampled_from(ANIMAL_HEADINGS), st.sampled_from(FATES), st.data())
def test_animals_round_trip(rows, headings, fates, data):
    source = data.draw(saved([headings, *([a, b, fates[died], group] for a, b, died, group in rows)]))
    assert dl.read_animals(source).to_numpy().tolist() == rows


@pytest.mark.parametrize(
    ("read", "headings", "row"),
    [
        (dl.read_counts, ["Idade", "Nₓ", "Dₓ"], st.tuples(st.integers(5, 900), st.integers(0, 5))),
        (dl.read_counts, ["time", "n.risk", "n.event"], st.tuples(st.integers(5, 900), st.integers(0, 5))),
        (dl.read_catches, ["Age (years)", "Capturas"], st.tuples(ages)),
        (dl.read_census, ["Ano", "Efetivo"], st.tuples(st.integers(1, 90_000))),
        (dl.read_life_table, ["x", "l_x", "m(x)"], st.tuples(st.sampled_from([0, 0.25, 0.83349, 1]), ages)),
    ],
)
@pytest.mark.filterwarnings("ignore:The catches add up as percentages")  # as drawn ones may, by chance
@given(data=st.data())
def test_tables_by_age_round_trip_down_or_across(read, headings, row, data):
    rows = [[age + 0.5, *cells] for age, cells in enumerate(data.draw(st.lists(row, min_size=2, max_size=8)))]
    grid = [[heading.replace("ₓ", "x") for heading in headings], *rows]
    if data.draw(st.booleans()):
        source = "\n".join("\t".join(map(str, cells)) for cells in zip(headings, *rows, strict=True))
    else:
        source = data.draw(saved(grid))
    assert read(source).to_numpy().tolist() == rows


@pytest.mark.parametrize(
    ("read", "file", "name"),
    [
        (dl.read_animals, "animals", "simulated-habitats"),
        (dl.read_counts, "counts", "bears"),
        (dl.read_catches, "catches", "brook-trout"),
        (dl.read_life_table, "life_table", "vole"),
        (dl.read_census, "census", "yellowstone"),
    ],
)
def test_templates_hold_their_data_sets(read, file, name):
    table = read(OURS / "notebooks" / "templates" / f"{file}.csv")
    pd.testing.assert_frame_equal(table, dl.dataset(name), check_dtype=False)


def test_the_courses_sheet_under_two_header_rows():
    text = "Bird;Age;Age;Age\n;tagged;died;lost\n1;1;3;-\n2;1;–;3\n3;13;> 17;\n4;14;17;-\n"
    assert dl.read_animals(text).to_numpy().tolist() == [[1, 3, 1], [1, 3, 0], [13, 17, 0], [14, 17, 1]]


@pytest.mark.parametrize(
    "dates",
    [
        ("28/02/2024", "01/03/2024"),
        ("2/28/24", "3/1/24"),
        ("2024-02-28", "2024-03-01 00:00"),
        ("28 de fevereiro de 2024", "Mar 1, 2024"),
        (datetime.datetime(2024, 2, 28), datetime.datetime(2024, 3, 1)),
    ],
)
def test_dates_become_days(dates):
    assert dl.read_animals(
        workbook([["start", "end", "fate"], [*dates, "dead"]], "xlsx")
    ).to_numpy().tolist() == [[0, 2, 1]]


def test_a_column_called_censored_is_read_the_other_way():
    assert dl.read_animals("time,censored\n3,1\n4,0\n")["died"].tolist() == [0, 1]


def test_no_data_and_a_total():
    table = dl.read_counts("age,N,D\n1,5,2\n2,ND,ND\n3,,\n4,3,0\nTotal,8,2\n")
    assert table["at_risk"].tolist() == [5, 0, 0, 3]
    assert "Row 6 is left out, as a total or a note: 'Total 8 2'." in table.attrs["understood"]


def test_rates_are_multiplied_up():
    assert dl.read_life_table("age;Sx;mx\n0;50%;0\n1;0,8;2\n2;;3\n")["lx"].tolist() == [1, 0.5, 0.4]


@pytest.mark.parametrize(("name", "decimal"), [("a.xlsx", None), ("a.csv", "."), ("a.csv", ",")])
def test_a_saved_table_reads_back_and_is_never_overwritten_unasked(tmp_path, name, decimal):
    table = pd.DataFrame({"exit": [1.125, 2.5, 3], "died": [1, 0, 1], "group": ["=1+1", "@Évora", "<b>$x$"]})
    dl.save_table(table, tmp_path / name, decimal=decimal)
    with pytest.raises(dl.DataError, match="exists already"):
        dl.save_table(table[:1], tmp_path / name)
    pd.testing.assert_frame_equal(dl.read_animals(tmp_path / name), table)
    if decimal:
        line = {".": "1.125,1,'=1+1", ",": "1,125;1;'=1+1"}[decimal]
        assert (tmp_path / name).read_text("utf-8").splitlines()[1] == line
    else:
        assert openpyxl.load_workbook(tmp_path / name).active["C2"].data_type == "s"
