"""Each student number has a study of its own: worth working, and the same for good."""

import hashlib

import numpy as np
import pandas as pd
import pytest

import demolab as dl
from demolab.data.simulated import Dice
from tools.lessons import part

STUDIES = part("shared", "student_studies.py")
bear_study, quail_study = STUDIES.bear_study, STUDIES.quail_study

NUMBERS = [f"a{number}" for number in range(70_000, 71_000)]


def fingerprint(tables):
    rows = (",".join(f"{value:g}" for value in row) for table in tables for row in table.to_numpy(float))
    return hashlib.sha256("\n".join(rows).encode()).hexdigest()[:16]


def test_the_dice_are_sha_256():
    # printf 'key|0' | sha256sum
    assert Dice("key").between(0, 2**64 - 1) == 0x93B9F9574A1AAB68


def test_released_studies_never_change():
    """These record what was released, and students' saved work rests on it. Never update them."""
    assert fingerprint(map(quail_study, NUMBERS[:60])) == "13e919856fdee06d"
    assert fingerprint(map(bear_study, NUMBERS[:60])) == "10e0c86114e2dd68"
    assert (
        fingerprint([dl.dataset("simulated-hares"), dl.dataset("simulated-habitats").drop(columns="group")])
        == "cc22c66825618a60"
    )


@pytest.mark.parametrize("study", [quail_study, bear_study])
def test_case_and_spaces_do_not_matter(study):
    pd.testing.assert_frame_equal(study(" A 123\u00a045 "), study("a12345"))
    pd.testing.assert_frame_equal(study(12345), study("12345"))
    for number in (" ", 1.5):
        with pytest.raises(dl.DataError, match="student number"):
            study(number)


def test_a_study_is_labelled_simulated():
    assert repr(dl.worksheet("bears", student="A1")).startswith("Simulated data, for student number a1.")


def test_a_thousand_quail_studies_are_worth_working():
    seen = set()
    for number in NUMBERS:
        birds = quail_study(number)
        entry, exit_, died = birds.to_numpy().T
        assert died.sum() >= 5
        assert np.sum((died == 0) & (exit_ < 17)) >= 2
        assert np.sum(entry > 1) >= 8
        first = exit_[died == 1].min()
        n = np.sum((entry < first) & (first <= exit_))
        l = 1 - died[exit_ == first].sum() / n
        assert l + 1.96 * l * np.sqrt((1 - l) / n) > 1  # the exercise asks why
        seen.add(birds.to_numpy().tobytes())
    assert len(seen) == 1000


def test_a_thousand_bear_studies_are_worth_working():
    seen = set()
    for number in NUMBERS:
        bears = bear_study(number).to_numpy()
        _age, n, d = bears.T
        assert n[0] == d[0] > 0
        assert np.any(n[2:15] > (n - d)[1:14])  # bears join
        assert np.any(n[2:15] < (n - d)[1:14])  # and are lost
        seen.add(bears.tobytes())
    assert len(seen) == 1000
