"""The contents, the glossary and the formula sheet, for our course and for a lecturer's."""

import re

import pytest

from demolab.course import editions, outline, reference
from demolab.course.check import check
from demolab.course.copies import student_files
from demolab.course.course import course_in, using_course
from demolab.course.running import student_notebook
from tests import lecturer
from tools.lessons import LESSONS

FILES = {
    "terms.yaml": "tadpole:\n  term: tadpole\n  symbol: 'T_0'\n  meaning: A larva, of age $x < 1$.\n",
    "formulas.yaml": "left:\n  title: Left\n  number: 7.10\n  formula: 'N S^2'\n  when: After two years.\n",
    "about.yaml": "summary: How many are left?\n",
}


def course_of(folder, settings):
    lecturer.write(folder, "course.toml", settings)
    return using_course(course_in(folder))


def text_of(lesson):
    return "\n".join(cell.source for cell in student_notebook(lesson).cells)


@pytest.fixture
def pond(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    lecturer.pond(tmp_path)
    for file, text in FILES.items():
        lecturer.write(tmp_path, f"notebooks/parts/pond/{file}", text)
    return tmp_path


def test_three_lines_give_a_course_its_aids_for_just_its_lessons(tmp_path):
    with course_of(tmp_path, 'title = "Fish"\nlanguages = ["en"]\nlessons = ["7.12", "0"]') as course:
        assert [path.stem for path in student_files() if path.suffix == ".ipynb"] == [
            "7.12_exploited_populations",
            "0_start_here",
            "glossary",
            "formulas",
            "revision",
        ]
        glossary, formulas, start = (text_of(course.pages[key]) for key in ("glossary", "formulas", "0"))
    assert "**catch curve**" in glossary
    assert "Hoenig" in formulas
    assert "- [7.12 Exploited populations](7.12_exploited_populations.ipynb) (**Module section**)" in start
    assert "Kaplan" not in glossary + formulas + start


@pytest.mark.parametrize(
    ("settings", "aids"),
    [
        ('lessons = ["bears"]', []),
        ('lessons = ["quail"]', ["glossary", "formulas"]),
        ('lessons = ["7.9"]\naids = []', []),
        ('lessons = ["7.9"]\naids = ["revision", "glossary"]', ["revision", "glossary"]),
        ('lessons = ["glossary", "7.9"]', ["formulas", "revision"]),
    ],
)
def test_an_aid_follows_the_lessons_if_it_is_wanted_and_has_something_to_show(tmp_path, settings, aids):
    with course_of(tmp_path, settings) as course:
        assert [item.lesson.key for group in outline.outline() for item in group.lessons] == [
            *course.lessons,
            *aids,
        ]


def test_a_lecturers_entries_join_ours_and_an_unlisted_notebook_stays_private(pond):
    lecturer.write(pond, "notebooks/revision.ipynb", (pond / "notebooks/pond.ipynb").read_text("utf-8"))
    with course_of(pond, 'lessons = ["7.9", "pond"]\n[headings]\npond = "Our own"') as course:
        assert [group.heading for group in outline.outline()] == ["", "Our own", "For revision"]
        assert "**tadpole**, $T_0$: A larva" in text_of(course.pages["glossary"])
        assert r"$$N S^2 \tag{7.10}$$" in text_of(course.pages["formulas"])
        assert "dl.revise()" in text_of(course.pages["revision"])


@pytest.mark.parametrize(
    ("file", "before", "after", "line", "words"),
    [
        ("terms.yaml", "meaning", "meening", 4, "Did you mean “meaning”"),
        ("terms.yaml", "T_0", r"\lamda", 3, "cannot be shown"),
        ("terms.yaml", "x < 1", r"\frac{x", 4, "cannot be shown"),
        ("formulas.yaml", "  when: After two years.\n", "", 1, "lacks “when”"),
        ("formulas.yaml", "S^2", "S^{2", 4, "cannot be shown"),
        ("about.yaml", "summary", "sumary", 1, "Did you mean “summary”"),
        ("about.yaml", "summary: How many are left?", "summary: {a: b}", 1, "A text is needed"),
        ("about.yaml", "?\n", "?\nnot_for_revision: [newts]\n", 2, "“newts” is not known"),
        ("course.toml", '["pond"]', '["pond"]\naids = ["glosary"]', 4, "Did you mean “glossary”"),
        ("course.toml", '["pond"]', '["pond"]\n[headings]\nponds = "Water"', 5, "Did you mean “pond”"),
    ],
)
def test_a_fault_is_named_at_its_line(pond, file, before, after, line, words):
    name = file if file == "course.toml" else f"notebooks/parts/pond/{file}"
    lecturer.write(pond, name, (pond / name).read_text("utf-8").replace(before, after))
    (fault,) = check(course_in(pond), outputs=False).faults
    assert (fault.file.name, fault.line) == (file, line)
    assert words in fault.reason


def test_each_numbered_equation_is_on_the_sheet_as_its_lesson_has_it():
    def plain(latex):
        return re.sub(r"\s|\\,", "", latex).replace("dfrac", "frac").replace("(1-S_x)", "q_x")

    sheet = {
        formula.number: plain(formula.latex)
        for lesson in LESSONS.values()
        for formula in reference.formulas_of(lesson)
    }
    prose = "\n".join(cell.source for lesson in LESSONS.values() for cell in editions.master(lesson).cells)
    taught = re.findall(r"\$\$([^$]+)\\tag\{(.+?)\}\s*\$\$", prose)
    printed = {f"7.{number}" for number in range(16, 26)} | {f"A{number}" for number in range(1, 7)}
    assert {number for _latex, number in taught} == printed
    for latex, number in taught:
        assert plain(latex) in sheet["A2–A4" if number in ("A2", "A3", "A4") else number]


def test_no_word_opens_two_entries_and_each_entry_is_shown(language):
    terms = reference.glossary()
    names = [name for term in terms for name in {name.lower() for name in term.names}]
    assert len(names) == len(set(names))
    assert len(terms) == sum(len(reference.terms_of(lesson)) for lesson in LESSONS.values())
    symbols = {term.symbol for term in terms}
    assert {"x", "N_x", "D_x", "S_x", "q_x", "l_x", "m_x", "z", "Z", "r", r"\lambda", "R_0"} < symbols
    assert {"en": r"\mathrm{SE}", "pt": r"\mathrm{EP}"}[language] in symbols
