"""The desk in JupyterLab, with the mouse alone."""

import io

import nbformat
import openpyxl
import pytest
from playwright.sync_api import expect

from tools.browser import demolab_server, menu, open_notebook, serious_faults

pytestmark = [pytest.mark.browser, pytest.mark.slow]


def test_unknown_headings_and_codes_are_mapped_with_the_mouse(page, tmp_path):
    file = tmp_path / "vögel.csv"
    file.write_bytes("Tage;Ende;Ort\n1,5;$tot$;<b>$x$\n2,5;$tot$;=1+1\n4;lebt;=1+1\n".encode("cp1252"))
    with demolab_server("start", str(tmp_path / "lessons")) as address:
        cell = nbformat.v4.new_code_cell(
            'import demolab as dl\n\ndl.data_desk("templates/census.csv", kind="census")'
        )
        kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
        nbformat.write(
            nbformat.v4.new_notebook(cells=[cell], metadata=kernel), tmp_path / "lessons/notebooks/desk.ipynb"
        )
        open_notebook(page, address, "notebooks/desk.ipynb")
        menu(page, "Run", "Run All Cells")
        desk = page.locator(".demolab-desk")
        with page.expect_file_chooser() as chooser:
            desk.get_by_role("button", name="Upload").click()
        chooser.value.set_files(file)
        expect(desk).to_contain_text("File: vögel.csv")

        desk.get_by_label("The table has").select_option(label="one row an animal")
        desk.get_by_label("Age or date when last seen").select_option(label="Tage")
        desk.get_by_label("Fate", exact=True).select_option(label="Ende")
        desk.get_by_role("button", name="'$tot$' means dead").click()
        desk.get_by_label("Group", exact=True).select_option(label="Ort")
        expect(desk.get_by_role("status")).to_contain_text("<b>$x$: 1.5")
        expect(desk.get_by_label("'lebt' means")).to_have_value("alive when last seen")
        expect(desk.locator("pre")).to_contain_text(
            "columns={'exit': 'Tage', 'died': 'Ende', 'group': 'Ort'}"
        )
        expect(desk.locator("mjx-container, b")).to_have_count(0)

        desk.get_by_role("button", name="Save the table").click()
        with page.expect_download() as download:
            desk.get_by_role("link", name="Download a copy").click()
        sheet = openpyxl.load_workbook(io.BytesIO(download.value.path().read_bytes())).active
        assert [row[:4] for row in sheet.values][1:] == [
            ("<b>$x$", 1.5, 1, 1),
            ("=1+1", 2.5, 2, 1),
            ("=1+1", 4, 1, 0),
        ]

        file.write_bytes(file.read_bytes() + b"9;$tot$;=1+1\n")
        with page.expect_file_chooser() as chooser:
            desk.get_by_role("button", name="Upload").click()
        chooser.value.set_files(file)
        expect(desk).to_contain_text("Rows of data read: 4.")
        expect(desk.get_by_label("Group", exact=True)).to_have_value("Ort")
        expect(desk).not_to_contain_text("Saved as")
        expect(desk.get_by_role("button", name="Read again")).to_be_hidden()
        # ipywidgets cannot name its slider's handle. The named menu beside it sets the same value.
        assert not [fault for fault in serious_faults(page, ".demolab-desk") if "noUi-handle" not in fault]
