"""A built wheel, installed alone and used away from the checkout."""

import os
import re
import shutil
import subprocess
import sys

import nbformat
import pytest
from playwright.sync_api import expect

from demolab.course.course import OURS
from tests import lecturer
from tools.browser import demolab_server, menu, open_notebook, scroll_to
from tools.hosting import hosted

pytestmark = [pytest.mark.slow, pytest.mark.browser]


@pytest.fixture(scope="module")
def program(tmp_path_factory):
    return installed(tmp_path_factory.mktemp("installed"))


def installed(home, extra=""):
    uv = os.environ.get("UV") or shutil.which("uv")
    assert uv, "run the tests with: python run.py test"
    subprocess.run([uv, "build", "--quiet", "--out-dir", home], cwd=OURS, check=True)
    subprocess.run([uv, "venv", "--quiet", "--python", sys.executable, home / "env"], cwd=OURS, check=True)
    # From the checkout, so that its exclude-newer holds.
    (wheel,) = home.glob("*.whl")
    install = [uv, "pip", "install", "--quiet", "--python", home / "env", f"{wheel}{extra}"]
    subprocess.run(install, cwd=OURS, check=True)
    return str(home / "env" / ("Scripts" if os.name == "nt" else "bin") / "demolab")


def test_a_lesson_runs_in_a_folder_with_accents(program, page, tmp_path):
    # As bytes, the name is the same under any locale.
    folder = tmp_path / os.fsdecode("as minhas lições".encode())
    with demolab_server("start", str(folder), "--lang", "pt", program=program) as address:
        open_notebook(page, address, "notebooks/pt/7.11_sample_size.ipynb")
        menu(page, "Run", "Run All Cells")
        skip = page.locator(".dl-skip").first
        scroll_to(page, skip)
        skip.click()
        explorer = page.locator(".demolab-explorer").first
        expect(explorer.get_by_role("status")).to_contain_text("97 animais")  # eq. 7.24, with E = 0.1
    assert (folder / "exercises" / "pt" / "quail.ipynb").is_file()
    assert not list(folder.rglob("solutions"))


def test_without_the_extra_it_says_what_to_install(program, tmp_path):
    done = subprocess.run([program, "course", "course"], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 1
    assert 'pip install ".[teach]"' in done.stderr


def test_a_lecturer_follows_the_manual_to_a_live_site(page, tmp_path):
    program, course = installed(tmp_path / "installed", "[site]"), tmp_path / "ecology"

    def demolab(*words):
        return subprocess.run([program, *words], cwd=tmp_path, capture_output=True, encoding="utf-8")

    assert demolab("new", "ecology", "7.9", "7.12").returncode == 0
    lesson = course / "notebooks" / "7.12_exploited_populations.ipynb"
    notebook = nbformat.read(lesson, 4)
    manual = (OURS / "docs" / "your-course.md").read_text("utf-8")
    for place, text in re.findall(r"```\w+ (\S+)\n(.*?)```", manual, re.DOTALL):
        if place == "cell":
            notebook.cells.append(nbformat.v4.new_code_cell(text))
        else:
            (lecturer.append if place.endswith(".yaml") else lecturer.write)(course, place, text)
    own = 'toads = dl.question("Twice {n} toads?", numbers={"n": 4}, steps={"Doubled": "T = 2 * n"})'
    notebook.cells += map(nbformat.v4.new_code_cell, [own, "dl.ask(toads)"])
    nbformat.write(notebook, lesson)

    checked = demolab("check", "ecology")
    assert checked.returncode == 1
    assert "saved output is stale" in checked.stdout
    assert "still describes ours" in checked.stdout
    built = demolab("site", "out", "--from", "ecology", "--pyodide", os.environ["DEMOLAB_PYODIDE"])
    assert built.returncode == 0, built.stdout + built.stderr
    assert demolab("check", "ecology", "--refresh").returncode == 0
    site = tmp_path / "out"
    assert not (site / "pt").exists()
    in_lite = {path.stem for path in (site / "lite" / "files").rglob("*.ipynb")}
    assert in_lite - {"glossary", "formulas", "revision"} == {
        "7.09_confidence_intervals",
        lesson.stem,
        "quail",
    }
    for path in (site / "en").glob("*.html"):
        for link in re.findall(r'href="([\w.-]+\.(?:html|ipynb))', path.read_text("utf-8")):
            assert (path.parent / link).exists(), (path.name, link)

    with hosted(site) as host:
        page.goto(f"{host.address}en/{lesson.stem}.html?reveal")
        expect(page).to_have_title(re.compile("Population ecology II"))
        assert "2 * n" not in page.content()
        expect(page.locator(".cell_output table").first).to_contain_text("160")
        # The slope of ln C over ages 8 to 14, by numpy.polyfit
        expect(page.locator('.explorer[data-name="trout"] .dl-caption')).to_contain_text("0.5094")
        explorer = page.locator(".explorer").last
        explorer.scroll_into_view_if_needed()
        explorer.get_by_role("slider").press("End")
        expect(explorer.locator(".dl-caption")).to_contain_text("59 of 100")
        for name, answer in (("frogs", "-ln(30/40)"), ("answer", "8")):
            box = page.locator(f'.question[data-name="{name}"]')
            box.get_by_role("textbox").fill(answer)
            box.get_by_role("button", name="Check").click()
            expect(box.locator(".message")).to_contain_text("✓ Right")
