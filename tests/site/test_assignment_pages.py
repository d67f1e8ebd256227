"""Assignments' pages and their Python, without a browser."""

from bs4 import BeautifulSoup

from demolab.course.assignments import assignments
from demolab.course.course import course_in, using_course
from demolab.site import assignment_pages
from demolab.site.boxes import boxes
from tests.handing_in import quail_columns


def page_in(notebooks, name):
    cells = notebooks[f"assignment-{name}"].cells
    return BeautifulSoup("".join(cell.source for cell in cells), "html.parser")


def names(page, selector):
    return [part["data-name"] for part in page.select(selector)]


def test_each_page_has_the_parts_that_are_marked_and_gives_no_answer_away():
    assignment_pages.publish_calls()
    notebooks = assignment_pages.notebooks()
    for name, assignment in assignments().items():
        page = page_in(notebooks, name)
        assert sorted(names(page, ".question")) == sorted(assignment.questions)
        assert names(page, ".written") == list(assignment.written)
        assert not page.select(".replies")
        assert not [part for part in assignment.written.values() if part.guide[:60] in page.text]


def test_a_resit_sets_only_its_parts_and_follows_a_slip_through_on_its_own_numbers(tmp_path):
    (tmp_path / "course.toml").write_text("""
        lessons = ["quail"]
        [assignments.again]
        lesson = "quail"
        questions = ["deaths", "censored", "added", "at_risk"]
        written.plan = { wording = "What next?" }
    """)
    with using_course(course_in(tmp_path)):
        assignment_pages.publish_calls()
        page = page_in(assignment_pages.notebooks(), "again")
        columns = quail_columns("a1@again", miscount=True)
        assert names(page, ".written") == ["plan"]
        saved = {name: {"version": 1, "answer": columns[name]} for name in names(page, ".question")}
        shown = boxes(page.select_one(".question")["data-cell"] + "@a1", saved)
    assert [box["outcome"] for box in shown.values()] == ["wrong", "right", "right", "follows"]


def test_a_course_with_no_assignment_has_no_page_or_link(tmp_path):
    (tmp_path / "course.toml").write_text('lessons = ["7.9"]')
    with using_course(course_in(tmp_path)):
        assert assignment_pages.notebooks() == {}
        assert assignment_pages.link() is None
