"""An answer box in JupyterLite, whose files are kept by the browser and whose kernel dies on a reload."""

import json
import re

import pytest
from playwright.sync_api import expect

from demolab.checking.stored import records_in
from tools.browser import PATIENCE_MS, scroll_to

pytestmark = [pytest.mark.browser, pytest.mark.slow]


def ask(page, address):
    page.goto(address + "lite/lab/index.html?path=exercises/quail.ipynb")
    expect(page.locator("#jp-main-statusbar")).to_contain_text(re.compile(r"\| Idle"), timeout=240_000)
    cell = page.locator(".jp-CodeCell", has_text='dl.ask("quail", "final")')
    scroll_to(page, cell)
    cell.locator(".cm-content").click()
    page.keyboard.press("ControlOrMeta+Enter")
    return cell.locator(".demolab-box")


def test_an_answer_outlives_a_reload_and_is_in_the_downloaded_notebook(reader, host):
    box = ask(reader, host.address)
    for text, verdict in (("0.5", "✗"), ("13,9%", "✓")):
        box.get_by_role("textbox").fill(text)
        box.get_by_role("button", name="Check").click()
        expect(box.get_by_role("alert")).to_contain_text(verdict)
    expect(box).not_to_contain_text("cannot be written")
    with reader.expect_download() as download:
        reader.locator(".jp-NotebookPanel-toolbar").get_by_text("Download").click()
    (record,) = [
        found for found in records_in(json.loads(download.value.path().read_bytes())) if found["boxes"]
    ]
    assert record["boxes"]["final"]["tutor"]["answer"] == "13,9%"

    # This one is never saved in the notebook.
    box.get_by_role("textbox").fill("0.25")
    box.get_by_role("button", name="Check").click()
    expect(box.get_by_role("alert")).to_contain_text("✗")
    expect(ask(reader, host.address).get_by_role("textbox")).to_have_value("0.25")


def test_forgetting_on_a_page_removes_the_notebooks_even_while_one_is_open(page, host):
    context = page.context.browser.new_context()
    context.set_default_timeout(PATIENCE_MS)
    notebook, lesson = context.new_page(), context.new_page()
    lesson.goto(host.address + "en/0_start_here.html")
    notebook.goto(host.address + "lite/lab/index.html")
    started = "await window.jupyterapp.restored; const { contents } = window.jupyterapp.serviceManager;"
    names = f"async () => {{ {started} return (await contents.get('')).content.map(file => file.name) }}"
    notebook.wait_for_function("window.jupyterapp")
    mine = "{type: 'file', format: 'text', content: 'my work'}"
    notebook.evaluate(f"async () => {{ {started} await contents.save('mine.txt', {mine}) }}")
    assert "mine.txt" in notebook.evaluate(names)

    lesson.once("dialog", lambda dialog: dialog.accept())
    with notebook.expect_navigation():
        lesson.get_by_role("button", name="Forget them").click()
    notebook.wait_for_function("window.jupyterapp")
    left = notebook.evaluate(names)
    assert "exercises" in left
    assert "mine.txt" not in left
