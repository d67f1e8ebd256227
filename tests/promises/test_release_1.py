"""What was written against release 1 (commit 4f24f9a), or stored with it, still works.

The two JSON files were recorded from that commit. Add to them, but never change what they say.
"""

import hashlib
import inspect
import json
import shutil
from pathlib import Path

import matplotlib
import numpy as np
import pytest

import demolab as dl
from demolab.command.cli import main
from demolab.course.course import OURS
from demolab.course.explorers import explorers_of

RELEASE = json.loads(Path(__file__).with_name("release_1.json").read_text("utf-8"))
CODE_CELLS = json.loads(Path(__file__).with_name("release_1_code_cells.json").read_text("utf-8"))

pytestmark = pytest.mark.filterwarnings("ignore::demolab.DataWarning")


def still_takes(function, released):
    """Whether every call that fitted the released parameters ("a b=1 *c=2") means the same today."""
    today = inspect.signature(function).parameters
    for position, word in enumerate(released.split()):
        name, _equals, default = word.lstrip("*").partition("=")
        if name not in today or (default and repr(today[name].default) != default):
            return False
        positional = today[name].kind == inspect.Parameter.POSITIONAL_OR_KEYWORD
        if word[0] != "*" and not (positional and list(today).index(name) == position):
            return False
    needed = {name for name, p in today.items() if p.default is p.empty and p.kind != p.VAR_KEYWORD}
    return needed <= {word.lstrip("*") for word in released.split()}


@pytest.mark.parametrize(
    "broken",
    [lambda b, a=1: 0, lambda a, b=2: 0, lambda a, *, b=1: 0, lambda a: 0, lambda a, b=1, *, c: 0],
)
def test_a_changed_signature_is_noticed(broken):
    assert still_takes(lambda a, b=1, *, c=3: 0, "a b=1")
    assert not still_takes(broken, "a b=1")


@pytest.mark.parametrize("name", RELEASE["calls"])
def test_a_call_takes_the_same_arguments(name):
    assert name in dl.__all__
    assert still_takes(getattr(dl, name), RELEASE["calls"][name])


@pytest.mark.parametrize("call", RELEASE["results"])
def test_a_result_keeps_its_attributes_and_columns(call):
    result, released = eval("dl." + call.replace("dataset(", "dl.dataset(")), RELEASE["results"][call]
    assert not [name for name in released["attributes"].split() if not hasattr(result, name)]
    if columns := released.get("columns", "").split():
        assert list(result.table.columns[: len(columns)]) == columns


def test_the_data_sets_keep_their_columns():
    assert {name: " ".join(dl.dataset(name).columns) for name in RELEASE["datasets"]} == RELEASE["datasets"]


@pytest.mark.parametrize("lesson", RELEASE["explorers"])
def test_explorers_keep_their_names_and_options(lesson):
    for name, released in RELEASE["explorers"][lesson].items():
        assert still_takes(explorers_of(lesson)[name], released)


@pytest.mark.parametrize("lesson", RELEASE["answers"])
def test_questions_keep_their_names_and_numbers(lesson):
    sheet = dl.worksheet(lesson)
    for name, answer in RELEASE["answers"][lesson].items():
        values = np.array(answer, dtype=float)
        sheet.mark(name, values)
        with pytest.raises(AssertionError):
            sheet.mark(name, 2 * values + 1)


@pytest.mark.parametrize("exercise", RELEASE["studies"])
def test_a_student_number_gives_the_same_study(exercise):
    for student, fingerprint in RELEASE["studies"][exercise].items():
        text = dl.worksheet(exercise, student=student).data.to_csv(index=False, lineterminator="\n")
        assert hashlib.sha256(text.encode()).hexdigest()[:16] == fingerprint


@pytest.mark.parametrize("notebook", CODE_CELLS)
def test_a_saved_notebook_runs_to_its_end(notebook, tmp_path, monkeypatch, capsys):
    shutil.copytree(OURS / "notebooks" / "templates", tmp_path / "templates")
    monkeypatch.chdir(tmp_path)
    matplotlib.use("agg")
    names = {}
    for cell in CODE_CELLS[notebook]:
        exec(cell.replace("plt.show()", "plt.close()"), names)
    assert "image/png" in capsys.readouterr().out  # outside Jupyter, an explorer's bundle is printed


@pytest.mark.parametrize(
    "words",
    [
        "start folder --no-browser --port 8899 --lang pt",
        "--no-browser",
        "present",
        "present 7.9 --no-browser --port 8899 --lang pt",
        "course folder --lang pt",
    ],
)
def test_the_command_takes_the_same_flags(words, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path))
    for module in ("start", "present"):
        monkeypatch.setattr(f"demolab.command.{module}.serve", lambda *_arguments, **_options: 0)
    assert main(words.split()) == 0
