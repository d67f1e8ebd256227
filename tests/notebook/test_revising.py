"""Mixed revision, as a kernel has it."""

import re

import pytest

import demolab as dl
from demolab.checking.stored import Store
from demolab.notebook.answer_book import AnswerBook
from demolab.notebook.revising import Revision


def answer(revision, text):
    revision.box.fields["number"].value = text
    revision.box.buttons["check"].click()


def ask(revision, times=1):
    for _ in range(times):
        revision.button.click()
    return revision.asked[-1]


def test_it_mixes_the_lessons_and_asks_every_question_before_any_twice(tmp_path):
    revision = Revision(["7.9", "7.12"], tmp_path)
    questions = {(lesson, name) for lesson in ("7.9", "7.12") for name in dl.worksheet(lesson).names}
    for count in range(1, len(questions) + 1):
        lesson, name = ask(revision)
        usual = dl.worksheet(lesson).posed(name)
        assert f"<b>Question {count}</b>" in revision.box.wording.value
        assert f"<b>{usual.question.title}</b>" not in revision.box.wording.value
        assert (revision.box._book.sheet.posed(name).numbers != usual.numbers) == bool(usual.numbers)
    assert set(revision.asked) == questions
    assert revision.asked[0][0] != revision.asked[1][0]


def test_a_mistake_in_a_lesson_comes_back_until_it_is_got_right_at_once(tmp_path):
    AnswerBook(dl.worksheet("7.12"), Store("7.12", "", [], tmp_path), {}).press("survival", "check", "0.123")
    in_lesson = (tmp_path / "demolab-answers/7.12.json").read_bytes()

    revision = Revision(None, tmp_path)
    assert ask(revision) == ("7.12", "survival")
    assert "wrong before" in revision.remark.value
    answer(revision, "0.999")
    assert ask(revision, 3) == ("7.12", "survival")
    assert revision.asked.count(("7.12", "survival")) == 2

    after_restart = Revision(None, tmp_path)
    assert ask(after_restart) == ("7.12", "survival")
    slope = re.search(r"−([\d.]+\d)", after_restart.box.wording.value)[1]
    answer(after_restart, f"exp(-{slope})")
    assert ask(Revision(None, tmp_path)) != ("7.12", "survival")
    assert (tmp_path / "demolab-answers/7.12.json").read_bytes() == in_lesson


def test_it_offers_only_questions_that_stand_alone_and_needs_a_lesson(tmp_path):
    revision = Revision([], tmp_path)
    assert not {"0", "quail", "bears"} & set(revision.ticks)
    revision.button.click()
    assert revision.remark.value == "Choose at least one lesson."
    with pytest.raises(dl.DataError, match=r"7\.99"):
        dl.revise("7.99")
