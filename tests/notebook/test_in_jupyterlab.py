"""Explorers and predictions in JupyterLab on a small laptop, used as the start page teaches."""

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from playwright.sync_api import expect

import demolab as dl
from demolab.command.save_hook import WIDGET_VIEW
from demolab.course.explorers import predictions_of
from tools.browser import demolab_server, menu, open_notebook, serious_faults

pytestmark = [pytest.mark.browser, pytest.mark.slow]

OWN = """\
import demolab as dl
def draw(plot, cost):
    plot.points(cost, 1, "$a$")
    return f"${cost} or $9."
dl.own_explorer(draw, x_axis=("$x$", 0, 9), y_axis=("<b>y", 0, 2), cost=dl.control("<b>$c$", [1, 2, 5]))"""
SEEN_TOGETHER = ".dl-controls, .dl-drawing, .dl-caption, .dl-beside"


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lessons")
    with demolab_server("start", str(folder)) as address:
        yield address, folder


@pytest.fixture
def opened(lab, page, request):
    """Open a notebook in which a cell stands between two screens of prose."""
    address, folder = lab
    path = folder / f"{request.node.originalname}.ipynb"

    def open_with(cell):
        before, after = (new_markdown_cell("A line.\n\n" * 25) for _ in range(2))
        kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
        nbformat.write(new_notebook(cells=[before, cell, after], metadata=kernel), path)
        page.set_viewport_size({"width": 1366, "height": 768})
        open_notebook(page, address, path.name)
        return path

    return open_with


def run_with_shift_enter(page):
    page.locator(".jp-NotebookPanel:visible .jp-CodeCell .cm-content").click()
    page.keyboard.press("Shift+Enter")


def assert_in_the_window(page, selector):
    page.locator(selector).first.wait_for()
    page.wait_for_timeout(800)  # for any scrolling still to come
    for part in page.locator(selector).all():
        expect(part).to_be_in_viewport(ratio=0.99)


def barriers(page, within):
    """ipywidgets cannot name its slider's handle. The named menu beside it sets the same value."""
    return [fault for fault in serious_faults(page, within) if "noUi-handle" not in fault]


def test_predict_then_see_then_save(opened, page):
    path = opened(new_code_cell('import demolab as dl\n\ndl.predict("0", "cohort")'))
    guess = predictions_of("0")["cohort"]().guesses[0]
    run_with_shift_enter(page)
    assert_in_the_window(page, ".demolab-prediction")
    expect(page.locator(SEEN_TOGETHER)).to_have_count(0)
    assert barriers(page, ".demolab-prediction") == []

    page.get_by_role("button", name=guess.text, exact=True).click()
    assert_in_the_window(page, SEEN_TOGETHER)
    page.locator(".noUi-handle").press("ArrowRight")
    expect(page.locator(".dl-caption")).to_contain_text("we expect 35")  # 100 × 0.81⁵
    expect(page.get_by_text(guess.reply)).to_be_hidden()
    page.get_by_text("What you should see").click()
    expect(page.get_by_text(guess.reply)).to_be_visible()
    assert barriers(page, ".demolab-prediction") == []

    with page.expect_response(lambda answer: answer.request.method == "PUT" and "/contents/" in answer.url):
        menu(page, "File", "Save Notebook")
    assert set(nbformat.read(path, 4).cells[1].outputs[0].data) == {"text/html", "text/plain"}


def test_the_explorer_with_most_controls_is_seen_whole_and_lets_the_reader_scroll_away(opened, page):
    opened(new_code_cell('import demolab as dl\n\ndl.explore("7.12", "fishery")'))
    run_with_shift_enter(page)
    assert_in_the_window(page, SEEN_TOGETHER)
    page.locator(".dl-drawing").hover()
    page.mouse.wheel(0, 300)
    expect(page.locator(".dl-controls")).not_to_be_in_viewport()

    menu(page, "Settings", "Theme")
    page.locator(".lm-Menu-itemLabel").get_by_text("JupyterLab Dark", exact=True).click()
    expect(page.locator(".dl-line:not([color])").first).to_have_css("stroke", "rgb(255, 255, 255)")
    assert barriers(page, ".demolab-explorer") == []


def test_a_readout_is_named_and_moves_with_its_slider_and_text_stays_text(opened, page):
    opened(new_code_cell(OWN))
    run_with_shift_enter(page)
    readout, handle = page.get_by_role("combobox", name="<b>$c$"), page.locator(".noUi-handle")
    readout.select_option("5")
    expect(page.locator(".dl-caption")).to_have_text("$5 or $9.")
    handle.press("ArrowLeft")
    expect(page.locator(".dl-caption")).to_have_text("$2 or $9.")
    expect(readout).to_have_value("2")
    expect(
        page.locator(".demolab-explorer").locator("mjx-container, b, [contenteditable]:visible")
    ).to_have_count(0)


def test_a_saved_prediction_reads_whole_in_an_untrusted_notebook(opened, page, shown):
    dl.predict("0", "cohort")
    del shown["data"][WIDGET_VIEW]
    opened(new_code_cell("", outputs=[new_output("display_data", **shown)]))
    saved, prediction = page.locator(".jp-OutputArea-output"), predictions_of("0")["cohort"]()
    saved.scroll_into_view_if_needed()
    expect(saved.get_by_text(prediction.question)).to_be_visible()
    expect(saved.locator("img")).to_be_hidden()
    for summary in saved.locator("summary").all():
        summary.click()
    expect(saved.get_by_text(prediction.tries[0].text)).to_be_visible()
    assert saved.locator("img").evaluate("image => image.naturalWidth") > 1000
    assert serious_faults(page, ".jp-OutputArea-output") == []
