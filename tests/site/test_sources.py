"""Which edits make a build write a lesson's page again."""

import itertools

import pytest

from demolab.course.course import course_in, using_course
from demolab.language import using_language
from demolab.site import sources
from tests import lecturer


@pytest.fixture
def version(tmp_path, monkeypatch):
    """A function that gives a new number for a lesson only when its page is made again."""
    monkeypatch.setenv("DEMOLAB_CACHE", str(tmp_path / ".cache"))
    lecturer.pond(tmp_path)
    lecturer.write(tmp_path, "course.toml", 'lessons = ["pond", "borrows", "imports", "apart", "lists"]\n')
    lecturer.notebook(tmp_path, "notebooks/borrows.ipynb", "# Borrows", 'dl.predict("pond", "decay")')
    lecturer.notebook(tmp_path, "notebooks/imports.ipynb", "# Imports")
    lecturer.write(tmp_path, "notebooks/parts/imports/explorers.py", "from ..pond.explorers import EXPLORERS")
    lecturer.notebook(tmp_path, "notebooks/apart.ipynb", "# Apart from the pond")
    lecturer.notebook(tmp_path, "notebooks/lists.ipynb", "# Lists")
    lists = tmp_path / "notebooks/lists.ipynb"
    lists.write_text(lists.read_text().replace('"metadata": {}', '"metadata": {"tags": ["contents"]}', 1))
    counter = itertools.count()

    def version(key):
        with using_course(course_in(tmp_path)) as course:
            return sources.reused(course.lesson(key), "page", lambda: next(counter))

    return version


ALL = {"pond", "borrows", "imports", "apart", "lists"}


@pytest.mark.parametrize(
    ("file", "text", "remade"),
    [
        ("notebooks/pond.ipynb", "\n", {"pond", "lists"}),
        ("notebooks/parts/pond/predictions.yaml", "\n", ALL - {"apart"}),
        ("notebooks/parts/apart/pt.po", "\n", {"apart", "imports", "lists"}),
        ("notebooks/parts/shared/helper.py", "\n", ALL),
        ("notebooks/data/frogs.csv", "\n", ALL),
        ("notebooks/photograph.png", "\n", ALL),
        ("course.toml", "[assignments.pond]\n", ALL),
        ("course.toml", "# A remark.\n", set()),
        ("README.md", "\n", set()),
    ],
)
def test_a_page_is_made_again_after_just_the_edits_that_could_change_it(
    tmp_path, version, file, text, remade
):
    before = {key: version(key) for key in ALL}
    lecturer.append(tmp_path, file, text)
    assert {key for key in ALL if version(key) != before[key]} == remade


def test_each_language_has_a_page_of_its_own(version):
    english = version("pond")
    with using_language("pt"):
        assert version("pond") != english
    assert version("pond") == english
