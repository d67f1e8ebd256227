"""A built wheel, installed alone and used away from the checkout."""

import os
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from demolab.course.course import OURS
from tools.browser import demolab_server, menu, open_notebook, scroll_to

pytestmark = [pytest.mark.slow, pytest.mark.browser]


@pytest.fixture(scope="module")
def program(tmp_path_factory):
    uv = os.environ.get("UV") or shutil.which("uv")
    assert uv, "run the tests with: python run.py test"
    home = tmp_path_factory.mktemp("installed")
    subprocess.run([uv, "build", "--quiet", "--out-dir", home], cwd=OURS, check=True)
    subprocess.run([uv, "venv", "--quiet", "--python", sys.executable, home / "env"], cwd=OURS, check=True)
    # From the checkout, so that its exclude-newer holds.
    install = [uv, "pip", "install", "--quiet", "--python", home / "env", *home.glob("*.whl")]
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
