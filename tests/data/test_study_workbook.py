import io

import openpyxl
import pandas as pd
import pytest

import demolab as dl
from demolab.data.saving import study_workbook

HEADINGS = {
    ("quail", "en"): ("bird", "entry", "exit", "died"),
    ("quail", "pt"): ("ave (bird)", "entrada (entry)", "saída (exit)", "morreu (died)"),
    ("bears", "en"): ("age", "at_risk", "deaths"),
    ("bears", "pt"): ("idade (age)", "em risco (at_risk)", "mortes (deaths)"),
}


@pytest.mark.parametrize("lesson", ["quail", "bears"])
def test_a_download_has_the_languages_headings_and_its_source_and_reads_back(lesson, language, tmp_path):
    sheet = dl.worksheet(lesson)
    content = study_workbook(sheet.data, sheet.source)
    data, source = openpyxl.load_workbook(io.BytesIO(content))
    assert next(data.values) == HEADINGS[lesson, language]
    assert source["A1"].value == sheet.source
    (tmp_path / "study.xlsx").write_bytes(content)
    read = (dl.read_animals if lesson == "quail" else dl.read_counts)(tmp_path / "study.xlsx")
    pd.testing.assert_frame_equal(
        read[sheet.data.columns], sheet.data.reset_index(drop=True), check_dtype=False
    )
