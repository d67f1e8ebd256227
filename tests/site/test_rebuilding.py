"""A build that reuses an earlier one's work gives what a build from nothing gives."""

import subprocess

import nbformat
import pytest

from demolab.command.cli import main
from tests.lecturer import FROGS, append
from tools.browser import DEMOLAB

pytestmark = [pytest.mark.slow, pytest.mark.long]


def contents(site):
    """JupyterLite's listings hold the time of the build, and the search index's order is not fixed."""
    files = {path.relative_to(site).as_posix(): path for path in site.rglob("*") if path.is_file()}
    varying = ("lite/api/", "en/search", "offline.json", ".demolab-site.json")
    return {
        name: path.read_bytes().partition(b"<template data-build")[0]
        for name, path in files.items()
        if not name.startswith(varying)
    }


def test_a_rebuild_after_each_kind_of_edit_equals_a_fresh_build(tmp_path, monkeypatch):
    course = tmp_path / "course"
    assert main(["new", str(course), "C"]) == 0
    (course / "course.toml").write_text('lessons = ["0", "C"]\n[assignments.C]\n')
    notebook_file, parts = course / "notebooks/C_growth_rate.ipynb", course / "notebooks/parts/C"

    def built(site, cache):
        monkeypatch.setenv("DEMOLAB_CACHE", str(tmp_path / cache))
        subprocess.run([DEMOLAB, "site", tmp_path / site, "--from", course], check=True)
        return contents(tmp_path / site)

    def edit(file, old, new):
        assert old in file.read_text("utf-8")
        file.write_text(file.read_text("utf-8").replace(old, new, 1), "utf-8")

    built("site", "cache")
    edit(notebook_file, '"# ', '"# Retitled ')
    pages = built("site", "cache")
    assert [name for name in pages if name.startswith("en/") and b">C. " in pages[name]] == []
    assert b">Retitled C. " in (tmp_path / "site/en/0_start_here.html").read_bytes()

    notebook = nbformat.read(notebook_file, 4)
    notebook.cells.append(nbformat.v4.new_markdown_cell('Zebras. <img src="zebra.svg" alt="">'))
    (course / "notebooks/zebra.svg").write_text("<svg/>")
    notebook.cells.append(nbformat.v4.new_code_cell('dl.ask("C", "frogs")'))
    nbformat.write(notebook, notebook_file)
    edit(parts / "explorers.py", "Axis(_(", 'Axis("Edited " + _(')
    append(parts, "questions.yaml", "\n" + FROGS)
    rebuilt, fresh = built("site", "cache"), built("fresh", "empty cache")
    assert b"Zebras" in rebuilt["en/C_growth_rate.html"]
    assert all(b"marked frogs" in rebuilt[f"en/{page}.html"] for page in ("revision", "assignment-C"))
    assert rebuilt["en/zebra.svg"] == b"<svg/>"
    assert "zebra" in (tmp_path / "site/en/searchindex.js").read_text("utf-8")
    assert [name for name in rebuilt | fresh if rebuilt.get(name) != fresh.get(name)] == []
