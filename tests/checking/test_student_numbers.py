"""A student number gives the same questions for good.

student_numbers.json records what was released: for each question, the numbers of three students and the
answer to each. Marks rest on these. Add new questions to it, but never change what it says.
"""

import json
from pathlib import Path

import pytest

import demolab as dl
from tools.lessons import LESSONS

RELEASED = json.loads(Path(__file__).with_name("student_numbers.json").read_text("utf-8"))


@pytest.mark.parametrize("lesson", [key for key, entry in LESSONS.items() if not entry.is_exercise])
def test_a_student_number_gives_what_it_gave(lesson):
    usual = dl.worksheet(lesson)
    assert set(RELEASED[lesson]) == set(usual.names)
    for name, students in RELEASED[lesson].items():
        for student, (numbers, answer) in students.items():
            sheet = dl.worksheet(lesson, student=student)
            assert list(sheet.posed(name).numbers) == numbers, (name, student)
            sheet.mark(name, answer)
