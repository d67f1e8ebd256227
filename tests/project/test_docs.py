"""The docs' examples run, and what they name exists."""

import doctest
import re

import pytest

import demolab as dl
from demolab.course.course import OURS
from demolab.course.datasets import dataset_files

PAGES = sorted([*OURS.glob("README*.md"), *OURS.glob("docs/*.md")])


def page_text(name):
    return (OURS / "docs" / name).read_text("utf-8")


@pytest.mark.parametrize("name", [page.name for page in PAGES if "```pycon" in page.read_text("utf-8")])
def test_the_examples_run(name):
    result = doctest.testfile(str(OURS / "docs" / name), module_relative=False, encoding="utf-8")
    assert result.attempted > 0
    assert result.failed == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_no_link_is_dead(page):
    links = re.findall(r"\]\((?!https:)([^)#]+)", page.read_text("utf-8"))
    assert not [link for link in links if not (page.parent / link).exists()]


def test_every_public_name_and_data_set_is_documented():
    manual = "".join(page.read_text("utf-8") for page in PAGES)
    assert not [name for name in dl.__all__ if not re.search(rf"`(dl\.)?{name}\b", manual)]
    assert not [name for name in dataset_files() if f'`"{name}"`' not in page_text("sources.md")]


def test_the_map_of_equations_names_real_tests_and_every_note():
    text = page_text("equations.md")
    tests = "".join(path.read_text("utf-8") for path in OURS.glob("tests/methods/*.py"))
    assert set(re.findall(r"`(test_\w+)`", text)) <= set(re.findall(r"def (test_\w+)", tests))
    assert re.findall(r"^\| (\d+) \|", text, re.MULTILINE) == [str(note) for note in range(1, 19)]
