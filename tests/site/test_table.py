"""The exercises' working table and the student's own curve, in Chromium."""

import json
import re

import numpy as np
import openpyxl
import pandas as pd
import pytest
from PIL import Image
from playwright.sync_api import expect

import demolab as dl
from demolab.command.cli import main
from tests.exercise_formulas import BEARS, QUAIL
from tests.site.answering import answer, press, question, stall_python
from tests.site.test_assignments import hand_in, start
from tools.browser import serious_faults

pytestmark = [
    pytest.mark.browser,
    pytest.mark.slow,
    pytest.mark.filterwarnings("ignore::demolab.DataWarning"),
]
# Counted from the birds' records.
DEATHS = [0, 0, 1, 2, 1, 0, 0, 1, 0, 0, 0, 0, 2, 1, 0, 2, 1]


def view(page, name):
    return page.locator(f".working[data-view='{name}']")


def cell(part, column, row):
    return part.locator(f"input[data-column={column}][data-row='{row}']")


def paste(field, *columns):
    block = "".join("\t".join(map(str, row)) + "\r\n" for row in zip(*columns, strict=True))
    field.focus()
    field.evaluate(
        """(field, block) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", block);
            const options = {clipboardData, bubbles: true, cancelable: true};
            field.dispatchEvent(new ClipboardEvent("paste", options));
        }""",
        block,
    )


def drawn_curve(part, ages):
    """The height of the curve just after each age, read off the drawing by its own axes."""
    plot = part.locator(".dl-plot").first

    def scale(ticks):
        pairs = [(tick.get_attribute("style"), tick.text_content()) for tick in ticks.all()]
        places = [float(re.search(r"[\d.]+", style)[0]) for style, _text in pairs]
        values = [float(text.replace(",", ".").replace("−", "-")) for _style, text in pairs]
        return np.poly1d(np.polyfit(places, values, 1))

    across, up = scale(part.locator(".dl-x span")), scale(plot.locator(".dl-y span"))
    path = plot.locator("path.dl-line:not([stroke-dasharray])[color='#0072B2']").get_attribute("d")
    assert path.count("M") == 1
    x, y = np.cumsum(np.array(re.findall(r"-?\d+", path), dtype=float).reshape(-1, 2), axis=0).T / 40
    return up(y)[np.searchsorted(across(x), np.asarray(ages) + 0.1) - 1]


def download(page, button):
    with page.expect_download() as started:
        button.click()
    return started.value


def test_the_quail_on_a_phone_by_formulas_alone(reader, host, tmp_path):
    page = reader
    page.set_viewport_size({"width": 390, "height": 780})
    page.goto(host.address + "en/quail.html")
    expect(view(page, "survival")).to_contain_text("Your curve will appear here.")
    for name, formula in QUAIL.items():
        for tab in page.locator(f".tabs:visible [data-column={name}]").all():
            tab.click()
        answer(question(page, name), formula, "right")
    report = view(page, "report")
    expect(report).to_contain_text("The curve ends at 0.1389. At age 3 the upper limit is above 1.")
    expect(view(page, "compare")).to_contain_text("agree to three decimals")
    table = dl.kaplan_meier(dl.dataset("quail")).table
    assert drawn_curve(report, table["age"]) == pytest.approx(list(table["survival"]), abs=0.001)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    expect(page.locator(".stale")).to_have_count(0)
    for scheme in ("light", "dark"):
        page.emulate_media(color_scheme=scheme)
        assert serious_faults(page, ".working") == []

    # A miscount shows in its own cell, and every later column follows from it.
    counts = view(page, "counts")
    cell(counts, "deaths", 3).fill("1")
    expect(counts.locator(".status")).to_contain_text("replaced by its values")
    expect(question(page, "upper")).to_have_attribute("data-outcome", "follows")
    counts.get_by_role("button", name="Check the table").click()
    expect(counts.locator(".verdict")).to_contain_text("week 4")
    expect(counts.locator("[aria-invalid]")).to_have_attribute("aria-label", "Deaths Dₓ, Week 4")
    expect(report).not_to_contain_text("0.1389")
    counts.get_by_role("button", name="Undo").click()
    expect(counts.locator(".status")).to_be_empty()
    page.reload()
    expect(question(page, "deaths").locator("[name=answer]")).to_have_value(QUAIL["deaths"])
    expect(report).to_contain_text("The curve ends at 0.1389.")

    download(page, report.get_by_role("button", name="Save the figure")).save_as(tmp_path / "figure.png")
    assert Image.open(tmp_path / "figure.png").width > 1000


def test_the_bears_in_portuguese_by_pasted_blocks(reader, host, tmp_path):
    def with_commas(values):
        return [f"{value:.5f}".replace(".", ",") for value in values]

    page, bears = reader, dl.dataset("bears").iloc[1:]
    rates = (1 - bears["deaths"] / bears["at_risk"]).fillna(1)
    variances = rates * (1 - rates) / (bears["at_risk"] - 1)
    page.goto(host.address + "pt/bears.html")
    first, second = view(page, "rates"), view(page, "curve")
    paste(cell(first, "rates", 0), with_commas(rates[:9]), with_commas(variances[:9]))
    expect(first.locator(".status")).to_have_text("Colado em: Taxas de sobrevivência Sₓ; Variâncias de Sₓ.")
    paste(
        cell(second, "curve", 0), ["idade", *with_commas(bears["age"])], ["l", *with_commas(rates.cumprod())]
    )
    expect(second).to_contain_text("A curva termina em 0,0648.")
    second.get_by_role("button", name="Verificar a tabela").click()
    expect(second.locator(".verdict")).to_contain_text("estão certas")
    table = dl.kaplan_meier(dl.dataset("bears"), start=2.5).table
    assert drawn_curve(second, table["age"] + 1) == pytest.approx(list(table["survival"]), abs=0.001)

    for name in ("span_survival", "greenwood", "nelson_aalen", "nelson_aalen_variance"):
        answer(question(page, name), BEARS[name].replace(",", ";").replace(".", ","), "right")
    expect(view(page, "estimates")).to_contain_text(
        "Greenwood: 0,635, com variância 0,0286. Nelson-Aalen: 0,657"
    )
    expect(page.locator(".stale")).to_have_count(0)
    assert serious_faults(page, ".working") == []

    download(page, second.get_by_role("button", name="Guardar a tabela")).save_as(tmp_path / "table.xlsx")
    rows = list(openpyxl.load_workbook(tmp_path / "table.xlsx").active.values)
    assert rows[0][:4] == ("Idade", "Em risco Nₓ", "Mortes Dₓ", "Taxas de sobrevivência Sₓ")
    assert [row[-1] for row in rows[2:29]] == pytest.approx(list(table["survival"]), abs=1e-5)
    assert "ursos-pardos" in rows[-1][0]


def test_cells_can_be_typed_before_python_has_loaded(reader, host):
    page = reader
    stall_python(page)
    page.goto(host.address + "en/quail.html")
    counts = view(page, "counts")
    cell(counts, "deaths", 2).click()
    for key in ("1", "Enter", "2", "Tab", "7", "ArrowUp", "ArrowRight", "5", "ArrowDown", "ArrowLeft"):
        page.keyboard.press(key)
    expect(cell(counts, "censored", 3)).to_be_focused()
    page.keyboard.type("=count(exit = x)\n")
    expect(question(page, "censored").locator("[name=answer]")).to_have_value("=count(exit = x)")
    page.reload()
    places = [("deaths", 2), ("deaths", 3), ("added", 2), ("added", 3)]
    assert [cell(counts, *place).input_value() for place in places] == ["1", "2", "5", ""]
    # Only Python can work the formula out, so its cells wait.
    expect(cell(counts, "censored", 3)).not_to_be_editable()


def test_an_answer_of_the_last_release_fills_its_column(reader, host):
    page = reader
    text = "\n".join(map(str, [*DEATHS, 4]))
    state = {
        "version": 1,
        "answer": text,
        "draft": text,
        "hints": 0,
        "steps": None,
        "round": 0,
        "numbers": None,
    }
    page.add_init_script(f"localStorage['demolab/1/quail/answer/deaths'] = {json.dumps(json.dumps(state))}")
    page.goto(host.address + "en/quail.html")
    counts, box = view(page, "counts"), question(page, "deaths")
    expect(cell(counts, "deaths", 17)).to_have_value("4")
    cell(counts, "deaths", 17).fill("")
    press(box, "check")
    expect(box).to_have_attribute("data-outcome", "right")
    assert [field.input_value() for field in counts.locator("input[data-column=deaths]").all()] == [
        *map(str, DEATHS)
    ]


def test_an_assignment_has_the_students_own_birds_and_formulas_earn_their_marks(reader, host, tmp_path):
    page, birds = reader, dl.worksheet("quail", student="a7").data
    page.goto(host.address + "en/assignment-quail.html")
    start(page, "a7")
    counts, report = view(page, "counts"), view(page, "report")
    expect(counts.locator(".records")).to_be_visible()
    shown = [list(map(int, row.split())) for row in counts.locator(".records tbody tr").all_inner_texts()]
    assert shown == birds.to_numpy().tolist()

    # The last column comes first, nothing is checked, and the tally leaves its zeros out.
    for name in list(QUAIL)[:0:-1]:
        question(page, name).locator("[name=answer]").fill(QUAIL[name])
    for week, deaths in birds[birds["died"] == 1]["exit"].value_counts().items():
        cell(counts, "deaths", week - 1).fill(str(deaths))
    table = dl.kaplan_meier(birds).table
    expect(report).to_contain_text(f"The curve ends at {table['survival'].iloc[-1]:.4f}.")
    assert drawn_curve(report, table["age"]) == pytest.approx(list(table["survival"]), abs=0.001)

    hand_in(page, tmp_path / "download")
    assert main(["mark", str(tmp_path / "download"), "--out", str(tmp_path / "marks")]) == 0
    assert pd.read_csv(tmp_path / "marks" / "marks.csv")["automatic_score"].tolist() == [15]
