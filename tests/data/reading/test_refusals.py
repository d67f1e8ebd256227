"""What cannot be read safely is refused with its place and its cure, and nothing is dropped in silence."""

import contextlib
import io
import re
import zipfile

import openpyxl
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import demolab as dl
from demolab.data.reading import workbooks
from demolab.errors import collected_warnings


def xlsx(*sheets, stray=None):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet(f"year {number}")
        for row in rows:
            sheet.append(row)
    if stray:
        sheet[stray] = 1
    book.save(file)
    return file.getvalue()


CATCHES = [["age", "catch"], [1, 5]]


@pytest.mark.parametrize(
    ("read", "source", "words", "argument", "last_row"),
    [
        (
            dl.read_animals,
            "start,end,died\n01/02/2024,03/04/2024,1\n",
            "day_first=True",
            {"day_first": True},
            [0, 62, 1],
        ),
        (
            dl.read_animals,
            "start,end,died\n01/02/2024,03/04/2024,1\n",
            "day_first=False",
            {"day_first": False},
            [0, 62, 1],
        ),
        (dl.read_animals, "time,status\n3,2\n4,1\n", "dead=2", {"dead": 2}, [4, 0]),
        (dl.read_animals, "time,cens\n3,0\n4,1\n", "dead", {"dead": 1}, [4, 1]),
        (
            dl.read_animals,
            "stop,end,died\n3,5,1\n",
            "columns={'exit': 'stop'}",
            {"columns": {"exit": "end", "entry": None}},
            [5, 1],
        ),
        (dl.read_catches, "age;catch\n1;1,000\n", "decimal='.'", {"decimal": "."}, [1, 1000]),
        (dl.read_catches, "age,catch\n1,1.000\n", "decimal=','", {"decimal": ","}, [1, 1000]),
        (dl.read_catches, "age,kg\n1,7\n", "columns=", {"columns": {"catch": "KG"}}, [1, 7]),
        (dl.read_catches, xlsx(CATCHES, [*CATCHES, [2, 3]]), "sheet='year 0'", {"sheet": "year 1"}, [2, 3]),
        (
            dl.read_animals,
            "exit,died,group\n1,1,Лесной\n".encode("cp1251"),
            "encoding",
            {"encoding": "cp1251"},
            [1, 1, "Лесной"],
        ),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)
def test_an_ambiguity_names_the_argument_that_settles_it(read, source, words, argument, last_row):
    with pytest.raises(dl.DataError, match=re.escape(words)):
        read(source)
    assert read(source, **argument).iloc[-1].tolist() == last_row


@pytest.mark.parametrize(
    ("read", "source", "words"),
    [
        (dl.read_animals, "Title\n\nentry,exit,died\n1,3,1\n1,l4,0\n", "Row 5, column B (exit) has 'l4'"),
        (dl.read_animals, "exit,died\n3,1\n4,\n", "Row 3, column B (died) has ''"),
        (dl.read_animals, "entry,exit,died\n5,3,1\n", "after the animal left"),
        (dl.read_animals, "tagged,died,lost\n1,4,3\n", "both dead and lost"),
        (dl.read_animals, "tagged,died,lost\n1,4,-\n1,-,-\n", "neither died nor was lost"),
        (dl.read_animals, "entry,died\n0,1\n0,0\n", "found for: age or date when last seen"),
        (dl.read_animals, "exit,died\n2024-01-05,1\n", "found for: age or date at tagging"),
        (dl.read_animals, 'exit,died,group\n3,1,"oak\n4,0,pine\n5,1,oak\n', "Row 2 opens a quotation mark"),
        (dl.read_animals, "marcação,exit,died\n1,2,1\n".encode() + b"\xff", "line 1 reads 'Ã§'"),
        (dl.read_counts, "age,1,2\nN,5,4\nD,1,six\n", "Row 3, column C (D) has 'six'"),
        (dl.read_counts, "age,N,D\n1,5,\n", "A number is needed"),
        (dl.read_counts, "age,N,D\n1,5,6\n", "more deaths than"),
        (dl.read_catches, "age,catch\n1,5,20\n", "decimal commas"),
        (dl.read_catches, "age,catch\n1,5\n1,6\n", "earlier row too"),
        (dl.read_catches, "age,catch\n1,-5\n", "negative"),
        (dl.read_counts, "age,N,D\n1,50,2\n10+,5,1\n", "'10+'"),
        (dl.read_catches, xlsx([["age", "catch"], [1, "#DIV/0!"]]), "'#DIV/0!'"),
        (dl.read_catches, xlsx(CATCHES)[:900], "cannot be opened"),
        (dl.read_life_table, "age,sx,mx\n0,50,0\n1,80,2\n", "proportion"),
        (dl.read_census, b"", "empty"),
        (dl.read_census, "no such file.csv", "There is no file"),
        (dl.read_census, pd.DataFrame(), "name of a file"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)
def test_a_fault_is_quoted_with_its_place(read, source, words):
    with pytest.raises(dl.DataError, match=re.escape(words)):
        read(source)


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("3,1\nexit,died\n4,0\n", "Row 1 looks like data"),
        ("id,exit,died\n1,3,1\nSubtotal,3,1\n2,4,0\n", "totals: Row 3"),
        ("fitted,exit,died\n1,3,1\n2,4,0\n", "'fitted' could be the column for: age or date at tagging"),
        ("exit,died,group\n3,1,Oak\n4,0,oak\n", "count as two groups"),
        ("entry,duration,died\n1,3,1\n", "time since tagging"),
    ],
)
def test_a_doubt_is_reported(source, words):
    with pytest.warns(dl.DataWarning, match=words):
        dl.read_animals(source)


def test_limits_of_size(monkeypatch):
    for source, words in (
        (b"1" * 50_000_001, "50 MB"),
        ("age,catch\n" + "1,1\n" * 1_000_000, "1000001 rows"),
        (xlsx(CATCHES, stray="XFD1000000"), "16384 columns"),
    ):
        with pytest.raises(dl.DataError, match=words):
            dl.read_catches(source)
    monkeypatch.setattr(workbooks, "MOST_UNPACKED_BYTES", 2_000_000)
    file = io.BytesIO(xlsx(CATCHES))
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("padding", bytes(2_000_000))
    with pytest.raises(dl.DataError, match="Unpacked"):
        dl.read_catches(file.getvalue())


cells = st.sampled_from(
    ["", "1", "2,5", "0", "dead", "ND", "> 3", "1/2/2024", "Total", '"', "1e999", "-", "٣"]
) | st.text(max_size=3)


@pytest.mark.parametrize(
    "read", [dl.read_animals, dl.read_counts, dl.read_catches, dl.read_life_table, dl.read_census]
)
@given(st.lists(st.lists(cells, max_size=9), max_size=4), st.binary(max_size=3))
def test_rubbish_gives_a_table_or_a_data_error(read, rows, tail):
    text = "\n".join(map(";".join, [["age", "died", "N", "lx", "mx", "entry", "year"], *rows]))
    with contextlib.suppress(dl.DataError), collected_warnings():
        assert len(read(text.encode() + tail)) > 0
