"""A student number gives the same questions for good, since marks rest on them.

release_2_numbers.json.gz pins what release 2 (commit 26766ae) gave to 200 student numbers, and under "" to a
reader with none: each question's numbers and its answer. Never change it.
"""

import gzip
import json
from pathlib import Path

import numpy as np
import pytest

import demolab as dl

RELEASED = json.loads(gzip.decompress(Path(__file__).with_name("release_2_numbers.json.gz").read_bytes()))


def sheet_of(lesson, student):
    if lesson != "frogs":
        return dl.worksheet(lesson, student=student or None)
    return dl.question(
        "Of {N} marked frogs, {k} survive a year. What is their mortality rate Z?",
        numbers={"N": 40, "k": 30},
        steps={"The survival rate": "S = k / N", "The mortality rate": "Z = -ln(S)"},
        slips={"That is the share that died.": "Z = 1 - S"},
        vary={"N": (35, 60, 1), "k": (15, 30, 1)},
        student=student,
    )


@pytest.mark.parametrize("lesson", RELEASED)
def test_a_student_number_gives_what_it_gave(lesson):
    assert len(RELEASED[lesson]) >= 200
    for student, questions in RELEASED[lesson].items():
        sheet = sheet_of(lesson, student)
        for name, (numbers, answer) in questions.items():
            posed, where = sheet.posed(name), f"{name}, for {student!r}"
            assert list(posed.numbers) == numbers, where
            if isinstance(answer, str):
                assert sheet.check(name, answer).outcome == "right", where
            else:
                values = posed.working.right[0].result.values
                np.testing.assert_allclose(values, np.array(answer, float), 1e-8, 1e-12, err_msg=where)
