"""A site on a student's device: with no network, after a rebuild, and beside another course."""

import json
import re
import shutil

import pytest
from playwright.sync_api import expect

from demolab.command.cli import main
from tests.site.answering import answer, ask, question
from tools.hosting import hosted

pytestmark = [pytest.mark.browser, pytest.mark.slow]

START, OTHER = "en/0_start_here.html", "en/C_growth_rate.html"


def build(course, site, pyodide):
    assert main(["site", str(site), "--from", str(course), "--pyodide", str(pyodide)]) == 0


@pytest.fixture(scope="module")
def editions(pyodide, tmp_path_factory):
    """A small course, and the same with a new title and new captions in its first explorer."""
    top = tmp_path_factory.mktemp("editions")
    course = top / "course"
    assert main(["new", str(course), "0"]) == 0
    (course / "course.toml").write_text('id = "small"\ntitle = "Old title"\nlessons = ["0", "C"]\n')
    build(course, top / "old", pyodide)
    (course / "course.toml").write_text('id = "small"\ntitle = "New title"\nlessons = ["0", "C"]\n')
    code = course / "notebooks/parts/0/explorers.py"
    code.write_text(code.read_text("utf-8") + EDITED, "utf-8")
    build(course, top / "new", pyodide)
    return top


EDITED = """

def edited(make=EXPLORERS["cohort"]):
    explorer = make()
    draw = explorer.draw

    def with_new_caption(**settings):
        picture = draw(**settings)
        object.__setattr__(picture, "caption", "Edited. " + picture.caption)
        return picture

    explorer.draw = with_new_caption
    return explorer


EXPLORERS["cohort"] = edited
"""


@pytest.fixture
def published(editions, tmp_path):
    """Puts an edition in a folder of a host, in place of what was there."""
    with hosted(tmp_path) as host:

        def publish(edition, folder="bio 2"):
            shutil.rmtree(tmp_path / folder, ignore_errors=True)
            shutil.copytree(editions / edition, tmp_path / folder)
            return f"{host.address}{folder.replace(' ', '%20')}/"

        yield publish, host


def kept(page, packages=""):
    expect(page.locator("html")).to_have_attribute("data-kept", packages)


def go_offline(page, host):
    """The browser's own cache is emptied too, as it would hide a file that was not kept."""
    host.cut_off.append("/")
    host.sent.clear()
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")


def failures(page):
    """The addresses that fail from now on, less the list that a page asks for to learn of a rebuild."""
    failed = []

    def note(request):
        was_cancelled = request.failure == "net::ERR_ABORTED"  # by leaving the page
        if not (was_cancelled or request.url.endswith("/offline.json")):
            failed.append((request.url, request.failure))

    page.on("requestfailed", note)
    return failed


def stored_files(page):
    return page.evaluate(
        """async () => Object.fromEntries(await Promise.all((await caches.keys()).map(
            async name => [name, (await (await caches.open(name)).keys()).map(request => request.url)])))"""
    )


def slide_to_the_end(page):
    explorer = page.locator(".explorer[data-name=cohort]")
    before = explorer.locator(".dl-caption").text_content()
    explorer.locator("input[type=range]").press("End")
    expect(explorer.locator(".dl-caption")).not_to_have_text(before)
    return explorer.locator(".dl-caption").text_content()


def test_a_visited_page_works_offline_and_then_after_a_rebuild_with_its_answers(page, published, editions):
    """Of 200 newborns with a yearly survival of 0.7, 140 reach age 1 and 98 reach age 2."""
    publish, host = published
    address, box = publish("old"), question(page, "alive")
    host.cut_off.append("/pyodide/")  # or else the walkthrough would start Python, and keep its packages
    page.goto(address + OTHER + "?present")
    kept(page)
    host.cut_off.clear()
    page.goto(address + START)
    answer(box, "140", "wrong")
    kept(page, "python")

    go_offline(page, host)
    failed = failures(page)
    page.goto(address + "?reveal")
    expect(box.locator("[name=answer]")).to_have_value("140")
    old_caption = slide_to_the_end(page)
    answer(box, "98", "right")
    assert (failed, host.sent) == ([], [])

    publish("new")
    host.cut_off.clear()
    page.reload()
    assert "New title" in page.title()
    assert slide_to_the_end(page) == "Edited. " + old_caption
    expect(box).to_have_attribute("data-outcome", "right")
    kept(page, "python")

    # The other page, and Python, were renewed without being used.
    go_offline(page, host)
    with page.expect_response("**/screens/*"):
        page.goto(address + OTHER + "?present")
    assert "New title" in page.title()
    page.goto(address + START + "?reveal")
    expect(box.locator("[name=answer]")).to_have_value("98")
    cell = page.locator(".explorer[data-name=cohort]").get_attribute("data-cell")
    assert "Edited." in ask(page, "picture", cell, {})["html"]
    assert failed == []
    listed = json.loads((editions / "new/offline.json").read_bytes())["sizes"]
    [files] = stored_files(page).values()
    assert {file.removeprefix(address) for file in files} - set(listed) == {"offline-record.json"}


def test_a_page_is_kept_with_a_python_that_loads_before_the_pages_own_turn(page, published):
    publish, host = published
    address, box = publish("old"), question(page, "alive")
    page.add_init_script(
        "{ const wait = setTimeout;"
        "window.setTimeout = (act, ms, ...rest) => ms >= 1000 || wait(act, ms, ...rest) }"
    )
    page.goto(address + START)
    answer(box, "140", "wrong")
    kept(page, "python")
    go_offline(page, host)
    page.goto(address + START)
    expect(box.locator("[name=answer]")).to_have_value("140")


def test_a_rebuild_that_arrives_in_part_leaves_the_old_page_whole(page, published):
    publish, host = published
    address = publish("old")
    page.goto(address + START)
    kept(page)
    publish("new")
    host.cut_off.append("/pictures/")
    with page.expect_console_message(lambda message: "Not all could be kept" in message.text):
        page.reload()
    go_offline(page, host)
    page.goto(address + START + "?reveal")
    assert "Old title" in page.title()
    assert "Edited" not in slide_to_the_end(page)


def test_one_button_keeps_the_whole_course_and_another_course_is_left_alone(page, published):
    publish, host = published
    first, second = publish("old"), publish("new", "bio 2/next year")
    page.goto(first + START)
    part = page.locator(".offline")
    button = part.get_by_role("button", name="Keep the whole course")
    promised = int(re.search(r"(\d+) MB", button.inner_text())[1])
    host.cut_off.append("scipy")
    button.click()
    expect(part.get_by_text("not all here yet")).to_be_visible()
    host.cut_off.clear()
    part.get_by_role("button", name="Try again").click()
    expect(part.get_by_text("The whole course is on this device")).to_be_visible()
    assert sum(dict(host.sent).values()) / 1e6 == pytest.approx(promised, abs=1.5)
    before = stored_files(page)

    page.goto(second + START)
    kept(page)
    assert before.items() < stored_files(page).items()

    go_offline(page, host)
    page.goto(second + START)
    assert "New title" in page.title()
    page.goto(first + OTHER)
    assert "Old title" in page.title()
    expect(part.get_by_text("The whole course is on this device")).to_be_visible()
    packages = ["pandas", "scipy", "matplotlib", "openpyxl", "xlrd", "xlsxwriter"]
    assert list(ask(page, "ready", *packages)) == packages

    host.cut_off.clear()
    part.get_by_role("button", name="Remove the download").click()
    expect(button).to_be_visible()


def test_a_notebook_keeps_its_own_service_worker_and_spares_the_pages(page, published):
    publish, _host = published
    address = publish("old")
    page.goto(address + START)
    kept(page)
    page.goto(address + "lite/lab/index.html")
    page.wait_for_function("navigator.serviceWorker.controller?.scriptURL.includes('/lite/')")
    page.goto(address + "offline.json")
    scopes = page.evaluate("async () => (await navigator.serviceWorker.getRegistrations()).map(r => r.scope)")
    assert sorted(scopes) == [address, address + "lite/"]
