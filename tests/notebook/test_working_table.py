"""The working table in a notebook: it follows the boxes and the variables, and takes pasted blocks."""

import base64
import io
import re

import openpyxl
import pytest

import demolab as dl
from demolab.notebook import asking
from tests.exercise_formulas import QUAIL
from tests.handing_in import quail_columns
from tests.notebook.test_boxes import Kernel

RIGHT = {name: text.split() for name, text in quail_columns(None).items()}


@pytest.fixture
def kernel(monkeypatch, tmp_path):
    monkeypatch.setattr("demolab.notebook.box.LATE_KEYS_SECONDS", 0)
    kernel, make = Kernel(monkeypatch, tmp_path), asking.WorkingTable
    kernel.tables = {}
    monkeypatch.setattr(
        asking, "WorkingTable", lambda book, name: kernel.tables.setdefault(name, make(book, name))
    )
    return kernel


def test_the_curve_grows_with_a_block_a_formula_and_an_answer_in_python(kernel):
    dl.ask("quail")
    dl.show_work("quail", "report")
    table = kernel.tables["report"]
    assert "Your curve will appear here." in table.picture.value

    counts = zip(*(RIGHT[name] for name in ("deaths", "censored", "added", "at_risk")), strict=True)
    table.block.value = "\n".join(map("\t".join, counts))
    table.buttons["paste"].click()
    assert kernel.field("at_risk").value.split() == RIGHT["at_risk"]
    kernel.answer("rates", QUAIL["rates"])
    assert kernel.outcome("rates") == "right"
    assert "Your curve will appear here." in table.picture.value

    kernel.user_ns["survivorship"] = kernel.user_ns["rates"].cumprod()
    dl.ask("quail", "survivorship")
    assert "The curve ends at 0.1389." in table.picture.value
    table.buttons["check"].click()
    assert "✓ Every column" in table.message.value

    kernel.field("deaths").value = "\n".join(["1", *RIGHT["deaths"][1:]])
    assert "✓" not in kernel.boxes["rates"].message.value
    table.buttons["check"].click()
    assert re.findall(r'<th scope="row">(\d+)</th><td class="wrong">', table.tables.value) == ["1"]
    assert kernel.user_ns["rates"][0] == pytest.approx(0.9)


def test_a_paste_can_be_undone_and_the_table_saved(kernel):
    dl.ask("quail", "deaths", student="=1+1")
    dl.show_work("quail", "report", student="=1+1")
    table = kernel.tables["report"]
    kernel.answer("deaths", QUAIL["deaths"])
    table.block.value = "<b>\n2\n<script>"
    table.buttons["paste"].click()
    assert "<script>" not in table.tables.value
    table.undo.click()
    assert kernel.field("deaths").value == QUAIL["deaths"]

    table.buttons["xlsx"].click()
    content = base64.b64decode(re.search(r"base64,([^\"]+)", table.link.value)[1])
    rows = list(openpyxl.load_workbook(io.BytesIO(content)).active.values)
    assert [str(row[1]) for row in rows[1:18]] == quail_columns("=1+1")["deaths"].split()
    assert "Simulated data" in rows[-2][0]
    assert rows[-1][0] == f"Deaths Dₓ: {QUAIL['deaths']}"
