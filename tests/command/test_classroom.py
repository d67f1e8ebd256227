"""`demolab present`: its server, and a way through the walkthrough from the address that it gives."""

import json
import re
from http.client import HTTPConnection
from urllib.parse import urlsplit

import nbformat
import psutil
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from playwright.sync_api import expect

from demolab.command.cli import main
from demolab.course.explorers import predictions_of
from demolab.language import using_language
from tests.presenting import click_through, go_to, move_first_slider, open_walkthrough, seen
from tools.browser import demolab_server, serious_faults, spare_port
from tools.lessons import LESSONS


@pytest.fixture(scope="module")
def address():
    with demolab_server("present", "7.9", "--lang", "pt") as address:
        yield address


@pytest.fixture
def lecturer(page):
    """A page that must raise no error in a script, and need neither another host nor Pyodide."""
    problems = []
    page.on("pageerror", lambda error: problems.append(error.message))

    def note(request):
        if not request.url.startswith(("http://127.0.0.1:", "data:", "blob:")) or "pyodide" in request.url:
            problems.append(request.url)

    page.context.on("request", note)
    yield page
    assert problems == []


def test_the_notes_can_be_printed(capsys):
    assert main(["present", "7.9", "--notes"]) == 0
    printed = "".join(capsys.readouterr().out.split())
    assert all("".join(make().notes.split()) in printed for make in predictions_of("7.9").values())


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ([], "ghost has no notebook"),
        (["ghost"], "ghost has no notebook"),
        (["7.9", "--notes"], "explorers.py:2"),
    ],
)
def test_a_fault_in_the_course_gets_one_line(tmp_path, capsys, words, message):
    (parts := tmp_path / "notebooks" / "parts" / "7.9").mkdir(parents=True)
    (parts / "explorers.py").write_text("def urn():\n    return 1 / 0\nEXPLORERS = {'urn': urn}")
    (tmp_path / "course.toml").write_text('lessons = ["7.9", "ghost"]')
    assert main(["present", *words, "--from", str(tmp_path)]) == 1
    [line] = capsys.readouterr().err.splitlines()
    assert message in line


@pytest.mark.slow
def test_a_busy_port_gets_one_line(address, capsys):
    port = urlsplit(address).port
    assert main(["present", "A", "--port", str(port)]) == 1
    assert (
        capsys.readouterr().err == f"demolab: Port {port} is busy or reserved. Choose another with --port.\n"
    )


@pytest.mark.slow
def test_nothing_is_served_without_the_token(address):
    parts = urlsplit(address)

    def answer(method, path, **headers):
        connection = HTTPConnection(parts.netloc)
        connection.request(method, path, json.dumps(["ready"]) if method == "POST" else None, headers)
        return connection.getresponse()

    assert parts.hostname == "127.0.0.1"
    cookie = answer("GET", f"{parts.path}?{parts.query}").headers["Set-Cookie"].partition(";")[0]
    for method, path in (("GET", parts.path), ("HEAD", parts.path), ("POST", "/python")):
        assert answer(method, path).status == 403
        assert answer(method, f"{path}?token=%C3%A9").status == 403
        assert answer(method, path, Cookie=cookie).status == 200
    # A page from another port of this computer is sent the cookie too.
    assert answer("POST", "/python", Cookie=cookie, Origin=f"http://127.0.0.1:{spare_port()}").status == 403


@pytest.mark.browser
def test_a_clicker_changes_the_screen_and_arrows_move_a_slider(lecturer, address):
    page, screen = lecturer, lecturer.locator(".screen.shown")
    open_walkthrough(page, address)
    expect(page.locator("html")).to_have_attribute("lang", "pt-PT")
    next(place for place in click_through(page) if place["name"] == "urn")
    expect(screen).to_contain_text("Preveja")
    expect(screen.locator(".qr")).to_have_count(0)  # no phone could open this address
    assert not serious_faults(page)

    page.keyboard.press("PageDown")
    caption = screen.locator(".dl-caption")
    expect(caption).to_contain_text("0,40")
    for survival in ("0,41", "0,42"):  # with no control in focus, and then with the slider in focus
        page.keyboard.press("ArrowRight")
        expect(caption).to_contain_text(survival)
    assert not serious_faults(page)
    page.keyboard.press("PageDown")
    expect(screen).to_contain_text("✓")
    page.keyboard.press("PageUp")
    expect(caption).to_contain_text("0,42")

    page.reload()
    expect(screen).to_have_attribute("data-name", "urn-explorer")
    move_first_slider(page)
    command = next(
        child for child in psutil.Process().children() if str(urlsplit(address).port) in child.cmdline()
    )
    assert [child for child in command.children() if child.status() != psutil.STATUS_ZOMBIE] == []


@pytest.mark.browser
def test_the_letters_work_whatever_has_the_focus(lecturer, address):
    page = lecturer
    open_walkthrough(page, address)
    for name, control in (
        ("surveys", ".hands"),
        *(("surveys-explorer", kind) for kind in ("input", "select")),
    ):
        field = go_to(page, name).locator(control).first
        before = field.input_value()
        for key in ("c", "C"):
            field.focus()
            page.keyboard.press(key)
            expect(page.locator("#contents")).to_be_visible()
            page.keyboard.press(key)
            expect(page.locator("#contents")).to_be_hidden()
        for is_full in ("true", "false"):
            field.focus()
            page.keyboard.press("f")
            page.wait_for_function(f"Boolean(document.fullscreenElement) === {is_full}")
        assert field.input_value() == before
    with page.expect_popup():
        field.press("n")
    page.keyboard.press("c")
    page.locator("#contents").get_by_text("Resumo").click()
    expect(page.locator(".screen.shown > h1")).to_have_text("Resumo")


@pytest.mark.browser
def test_the_notes_have_a_window_of_their_own_and_the_hands_become_bars(lecturer, address):
    page = lecturer
    with using_language("pt"):
        urn = predictions_of("7.9")["urn"]()
    open_walkthrough(page, address)
    screen = go_to(page, "urn")
    with page.expect_popup() as opened:
        page.keyboard.press("n")
    notes = opened.value
    for secret in (urn.notes, urn.point):
        expect(notes.locator("#plan")).to_contain_text(secret)
        assert secret not in page.locator("body").inner_text()
    expect(notes.locator(".screen.shown")).to_have_attribute("data-name", "urn-explorer")
    expect(notes.locator("#clock")).to_contain_text(":")
    assert not serious_faults(notes)

    page.keyboard.type("12\n6x")
    expect(notes.locator("#tally input").nth(1)).to_have_value("6")
    notes.locator("#tally input").nth(2).fill("3")
    expect(screen.locator(".hands").nth(2)).to_have_value("3")
    for window in (notes, page):
        window.reload()
        expect(window.locator("#deck.ready")).to_be_attached()
        expect(screen).to_have_attribute("data-name", "urn")

    notes.keyboard.press("PageDown")
    notes.keyboard.press("ArrowRight")
    expect(screen.locator(".dl-caption")).to_contain_text("0,41")
    page.keyboard.press("PageDown")
    expect(screen.locator("output")).to_have_text(["12", "6", "3"])
    widths = screen.locator("output").evaluate_all(
        "bars => bars.map(bar => parseFloat(getComputedStyle(bar, '::before').width))"
    )
    assert [width / widths[0] for width in widths] == pytest.approx([1, 0.5, 0.25], abs=0.03)
    seen(page)
    expect(notes.locator("#place")).to_have_text(page.locator("#place").inner_text())


@pytest.mark.browser
def test_a_question_is_put_up_and_its_steps_come_one_at_a_time(lecturer, address):
    page, screen = lecturer, lecturer.locator(".screen.shown")
    open_walkthrough(page, address)
    before = next(place for place in click_through(page) if page.locator("#put-up").is_enabled())
    page.keyboard.press("PageDown")
    after = seen(page)
    assert after["kind"] != "question"
    page.keyboard.press("PageUp")
    assert seen(page) == before

    page.keyboard.press("q")
    expect(screen).to_have_attribute("data-name", "question-variance")
    # Of 12 lizards 9 survive, so S = 0.75, and its variance is 0.75 × 0.25 / 12 = 0.015625.
    assert "0,75" not in seen(page)["text"]
    page.keyboard.press("PageDown")
    page.reload()
    expect(screen.locator(".solution-step:visible")).to_have_count(1)
    assert "9 / 12 = 0,75" in seen(page)["text"]
    assert "0,0156" not in seen(page)["text"]
    page.keyboard.press("PageDown")
    assert "0,0156" in seen(page)["text"]
    page.keyboard.press("PageDown")
    assert seen(page) == after


OWN_EXPLORER = """\
def draw(plot, rate):
    plot.line([0, 10], [1, rate])
    return f"The line ends at {rate}."

dl.own_explorer(draw, x_axis=("Age", 0, 10), y_axis=("Alive", 0, 1), rate=dl.control("Rate", [0.2, 0.4]))"""


@pytest.mark.browser
def test_a_lecturers_own_lesson_needs_no_tags(lecturer, tmp_path):
    sentences = [f"Pond {number} was netted at dawn, and its frogs were counted." for number in range(60)]
    items = [f"Measure frog {number}." for number in range(1, 31)]
    cells = [
        new_markdown_cell("# Frogs\n\nHow many frogs, $N_0$, are in the pond?"),
        new_code_cell("import demolab as dl\nimport pandas as pd"),
        new_markdown_cell("## The ponds"),
        new_markdown_cell(" ".join(sentences)),
        new_markdown_cell("\n".join(f"1. {item}" for item in items)),
        new_markdown_cell("$$" + " + ".join(f"x_{{{number}}}" for number in range(40)) + "$$"),
        new_code_cell("secret_name = 1"),
        new_code_cell("pd.DataFrame({'frogs': range(700, 760)})"),
        new_code_cell("import matplotlib.pyplot as plt\nplt.figure(figsize=(4, 12))\nplt.plot([1, 2]);"),
        new_code_cell(OWN_EXPLORER),
        new_code_cell("dl.predict('7.9', 'urn')"),
        new_code_cell("dl.ask('7.9', 'variance')"),
    ]
    (tmp_path / "notebooks").mkdir()
    nbformat.write(new_notebook(cells=cells), tmp_path / "notebooks" / "rãs do charco.ipynb")
    (tmp_path / "course.toml").write_text('lessons = ["rãs do charco"]', "utf-8")
    places = []
    with demolab_server("present", "rãs do charco", "--from", str(tmp_path)) as address:
        open_walkthrough(lecturer, address)
        for place in click_through(lecturer):
            places.append(place)
            if "The line ends at 0.2." in place["text"]:
                move_first_slider(lecturer)
                expect(lecturer.locator(".screen.shown")).to_contain_text("The line ends at 0.4.")
        lists = lecturer.locator("[data-kind=text] ol").evaluate_all(
            "l => l.map(e => [e.start, e.innerText])"
        )
    text = " ".join(" ".join(place["text"] for place in places).split())
    assert [place["title"] for place in places[:2]] == ["Frogs", "The ponds"]
    assert " ".join(sentences) in text
    assert " ".join(items) in text
    assert len(lists) > 1
    assert all(words.strip().startswith(f"Measure frog {start}.") for start, words in lists)
    tables = [place["text"] for place in places if re.search(r"\b7[0-5]\d\b", place["text"])]
    assert all("frogs" in table for table in tables)
    assert re.findall(r"7[0-5]\d", " ".join(tables)) == [str(count) for count in range(700, 760)]
    assert "secret_name" not in text
    assert sum(place["has_picture"] for place in places) == 3
    assert [place["kind"] for place in places[-6:]] == ["vote", "part", "answer", *["question"] * 3]


@pytest.mark.browser
def test_the_desk_is_answered_by_the_command(lecturer, tmp_path):
    (tmp_path / "mice.csv").write_text("exit,fate\n3,dead\n5,alive\n7,dead\n")
    with demolab_server("present", "E") as address:
        open_walkthrough(lecturer, address)
        desk = lecturer.locator(".screen.shown .desk")
        next(place for place in click_through(lecturer) if desk.count())
        before = desk.locator(".dl-caption").inner_text()
        desk.locator("[type=file]").set_input_files(tmp_path / "mice.csv")
        expect(desk).to_contain_text("mice.csv")
        expect(desk.locator(".dl-caption")).not_to_have_text(before)
        seen(lecturer)


@pytest.mark.browser
@pytest.mark.parametrize("key", LESSONS)
def test_a_clicker_goes_through_every_lesson(lecturer, key, language):
    with demolab_server("present", key, "--lang", language) as address:
        open_walkthrough(lecturer, address)
        kinds = []
        for place in click_through(lecturer):
            kinds.append(place["kind"])
            if place["has_slider"]:
                move_first_slider(lecturer)
    assert " ".join(kinds).count("vote part answer") == len(predictions_of(key))
