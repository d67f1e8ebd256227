"""Answer boxes as a kernel has them: what is shown, what is kept, and how Python and pasting mix."""

import json
import warnings
from contextlib import suppress

import numpy as np
import pytest
from IPython.core.interactiveshell import InteractiveShell

import demolab as dl
from demolab.checking.marking import NoMarks
from demolab.notebook import asking
from tests.handing_in import quail_columns, record

RIGHT = quail_columns(None)


class Kernel:
    """Stands for a notebook: its variables, its outputs, and its boxes."""

    def __init__(self, monkeypatch, folder):
        self.outputs, self.boxes, self.starting_dir, self.user_ns = {}, {}, folder, {}
        self.InteractiveTB = InteractiveShell.instance().InteractiveTB
        InteractiveShell.clear_instance()
        box = asking.Box

        def remembered(book, name, on_change):
            self.boxes[name] = box(book, name, on_change)
            return self.boxes[name]

        def show(bundle, *, raw, metadata=None, display_id=None):
            self.outputs[display_id] = json.loads(json.dumps({"data": bundle, "metadata": metadata or {}}))

        monkeypatch.chdir(folder)
        monkeypatch.setattr("warnings.formatwarning", warnings.formatwarning)
        stand_ins = {"display": show, "update_display": show, "Box": remembered, "_books": {}}
        for name, value in (
            stand_ins | {"get_ipython": lambda: self, "show_widget": lambda *_: None}
        ).items():
            monkeypatch.setattr(asking, name, value)

    def restart(self):
        asking._books.clear()
        self.outputs, self.boxes, self.user_ns = {}, {}, {}

    def save(self, path):
        path.write_text(json.dumps({"cells": [{"outputs": list(self.outputs.values())}]}))

    def field(self, name):
        return next(field for field in self.boxes[name].fields.values() if field.layout.display != "none")

    def answer(self, name, text):
        self.field(name).value = text
        self.boxes[name].buttons["check"].click()

    def outcome(self, name):
        return next(iter(asking._books.values())).tutors[name].view()["outcome"]

    def shown(self, kind="text/html"):
        return list(self.outputs.values())[-1]["data"][kind]


@pytest.fixture
def kernel(monkeypatch, tmp_path):
    monkeypatch.setattr("demolab.notebook.box.LATE_KEYS_SECONDS", 0)
    return Kernel(monkeypatch, tmp_path)


def test_a_tick_goes_when_the_answer_is_changed(kernel):
    dl.ask("quail", "final")
    kernel.answer("final", "0.1389")
    assert "✓" in kernel.boxes["final"].message.value
    kernel.field("final").value = "0.5"
    assert "✓" not in kernel.boxes["final"].message.value + kernel.shown()


def test_checked_and_unchecked_text_outlive_a_restart(kernel):
    dl.ask("quail")
    kernel.answer("final", "13,9%")
    kernel.field("deaths").value = "0\n0\n1"
    kernel.restart()
    dl.ask("quail")
    assert (kernel.field("final").value, kernel.outcome("final")) == ("13,9%", "right")
    assert (kernel.field("deaths").value, kernel.outcome("deaths")) == ("0\n0\n1", None)


def test_one_saved_output_brings_back_every_answer_in_another_folder(kernel, tmp_path, monkeypatch):
    dl.ask("quail")
    kernel.answer("final", "0.1389")
    kernel.answer("upper", RIGHT["upper"])
    kernel.restart()
    dl.overview("quail")  # and then Run All stops at an error
    (tmp_path / "home").mkdir()
    kernel.save(tmp_path / "home" / "renamed.ipynb")
    monkeypatch.chdir(tmp_path / "home")
    kernel.restart()
    dl.ask("quail")
    assert [kernel.outcome(name) for name in ("final", "upper", "lower")] == ["right", "right", None]


def test_the_saved_output_has_the_wording_the_answer_as_text_and_the_verdict(kernel, language):
    dl.ask("quail", "final")
    assert "17" in kernel.shown("text/plain")
    kernel.answer("final", "<img src=x>")
    assert "&lt;img src=x&gt;" in kernel.shown()
    assert "<img" not in kernel.shown() + kernel.boxes["final"].message.value
    kernel.answer("final", "0.1389")
    assert "✓" in kernel.shown()
    assert "✓" in kernel.shown("text/plain")


def test_a_variable_fills_an_empty_box_and_a_paste_fills_the_variable(kernel, language):
    kernel.user_ns |= {"deaths": ..., "final": 5 / 36}
    dl.ask("quail")
    assert kernel.outcome("final") == "right"
    kernel.boxes["final"].buttons["check"].click()
    kernel.user_ns["final"] = 0.5
    dl.ask("quail", "final")
    assert kernel.outcome("final") == "wrong"
    kernel.answer("deaths", RIGHT["deaths"])
    assert kernel.user_ns["deaths"].sum() == 11


def test_what_was_typed_beats_the_variable_until_the_box_is_emptied(kernel):
    dl.ask("quail", "final")
    kernel.answer("final", "0.1389")
    kernel.restart()
    kernel.user_ns["final"] = 0.5
    dl.ask("quail", "final")
    assert (kernel.outcome("final"), kernel.user_ns["final"]) == ("right", 0.1389)
    assert "empty the box" in kernel.shown()
    kernel.field("final").value = ""
    kernel.user_ns["final"] = 0.5
    dl.ask("quail", "final")
    assert kernel.outcome("final") == "wrong"


def test_a_variable_that_is_no_answer_is_explained(kernel):
    kernel.user_ns["deaths"] = dl.dataset("quail")
    dl.ask("quail", "deaths")
    assert "whole table" in kernel.shown()


def test_a_lessons_variables_are_left_alone(kernel):
    kernel.user_ns["variance"] = 0.5
    dl.ask("7.9", "variance")
    assert kernel.field("variance").value == ""
    kernel.answer("variance", "0.1")
    assert kernel.user_ns == {"variance": 0.5}


def test_mending_a_step_changes_the_verdict_of_the_next_and_the_overview(kernel):
    slipped = quail_columns(None, miscount=True)
    dl.ask("quail")
    dl.overview("quail")
    for name in ("deaths", "at_risk"):
        kernel.answer(name, slipped[name])
    follows = kernel.boxes["at_risk"].message.value
    assert kernel.outcome("at_risk") == "follows"
    kernel.answer("deaths", RIGHT["deaths"])
    assert kernel.boxes["at_risk"].message.value != follows
    assert "1 of 11" in kernel.shown()


def test_keys_that_arrive_just_after_the_click_are_checked(kernel, monkeypatch):
    monkeypatch.setattr("demolab.notebook.box.LATE_KEYS_SECONDS", 60)
    dl.ask("quail", "final")
    kernel.answer("final", "0.")
    kernel.field("final").value = "0.1389"
    assert kernel.outcome("final") == "right"


def test_a_folder_that_takes_no_file_is_reported(kernel, tmp_path):
    (tmp_path / "demolab-answers").write_text("in the way")
    dl.ask("quail", "final")
    kernel.answer("final", "0.1389")
    assert "Save the notebook" in kernel.boxes["final"].message.value
    assert "0.1389" in json.dumps(list(kernel.outputs.values())[-1]["metadata"])


def test_an_entry_of_a_later_release_is_not_overwritten(kernel, tmp_path):
    later = record("quail", "", {"final": "from the future"})
    later["boxes"]["final"]["tutor"]["version"] = 99
    kernel.outputs = {"": {"metadata": {"demolab_answers": later}}}
    kernel.save(tmp_path / "a.ipynb")
    dl.ask("quail", "final")
    kernel.answer("final", "0.1389")
    assert "from the future" in (tmp_path / "demolab-answers" / "quail.json").read_text()


def test_nbgrader_marks_what_is_in_the_notebook_and_nothing_else(kernel, monkeypatch, tmp_path):
    dl.ask("quail", "final")
    kernel.answer("final", "0.1389")
    saved = kernel.outputs
    monkeypatch.setenv("NBGRADER_EXECUTION", "validate")
    kernel.restart()
    with pytest.raises(NoMarks):
        dl.ask("quail", "final")
    kernel.outputs = saved
    kernel.save(tmp_path / "quail.ipynb")
    kernel.restart()
    dl.ask("quail", "final")
    assert np.isclose(kernel.user_ns["final"], 0.1389)


@pytest.mark.parametrize("student", ["a1", "a2", "a3", "a4"])
def test_a_miscount_costs_one_step_and_anothers_numbers_earn_nothing(kernel, monkeypatch, tmp_path, student):
    monkeypatch.setenv("NBGRADER_EXECUTION", "validate")

    def earning(answers):
        kernel.outputs = {"": {"metadata": {"demolab_answers": record("quail", student, answers)}}}
        kernel.save(tmp_path / "quail.ipynb")
        kernel.restart()
        earned = set()
        for name in answers:
            with suppress(NoMarks):
                dl.ask("quail", name, student=student)
                earned.add(name)
        return earned

    assert earning(quail_columns(student, miscount=True)) == set(RIGHT) - {"deaths"}
    assert not earning(quail_columns("b9"))
    assert not earning({name: "0\n" * text.count("\n") for name, text in RIGHT.items()})
