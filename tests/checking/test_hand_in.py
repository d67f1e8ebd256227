"""The hand-in file: what is written is read back, and every bad file gets its reason."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import demolab as dl
from demolab.checking import hand_in
from demolab.checking.hand_in import HandIn
from demolab.checking.tutor import Tutor

LEAST = {"version": 1, "assignment": "quail", "student": " A1", "answers": {"final": "0,25"}}


def changed(**fields):
    return json.dumps(LEAST | fields).encode()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_the_four_keys_of_version_1_are_enough(encoding):
    work = hand_in.read(json.dumps(LEAST).encode(encoding))
    assert (work.assignment, work.student, work.file_name) == ("quail", "a1", "quail-a1.json")
    assert Tutor(dl.worksheet("quail", student="a1"), "final", work.boxes["final"]).answer == "0,25"


def test_boxes_come_back_as_they_were_left():
    sheet = dl.worksheet("quail", student="a1")
    presses = {
        "deaths": [("check", "1 2"), ("hint", "1 3")],
        "final": [("type", "0.2")],
        "sd": [("hint", "")],
        "lower": [("steps", ""), ("type", "0.5")],
    }
    tutors = {name: Tutor(sheet, name) for name in presses}
    for name, tutor in tutors.items():
        for press in presses[name]:
            tutor.press(*press)
    boxes = {name: tutor.saved() for name, tutor in tutors.items()}
    text = hand_in.write(HandIn("quail", "A1", boxes, {"plot": "Ó <b>", "late_birds": " "}, language="pt"))
    assert json.loads(text)["answers"] == {"deaths": "1 2", "final": "0.2"}
    back = hand_in.read(text)
    assert (back.written, back.language) == ({"plot": "Ó <b>"}, "pt")
    assert {name: Tutor(sheet, name, box).saved() for name, box in back.boxes.items()} == boxes


def test_the_text_of_an_answer_counts_and_stored_numbers_do_not():
    box = {"version": 1, "answer": "9", "numbers": [1, 2]}
    boxes = hand_in.read(changed(answers={"a": "1", "b": "9"}, boxes=dict.fromkeys("abc", box))).boxes
    assert [hand_in.texts_in(boxes[name]) for name in "abc"] == [["1"], ["9"], []]
    assert "numbers" not in boxes["b"]


BAD = {
    "empty": b" \n",
    "cut short": changed()[:-9],
    "not a file that Hand in wrote": b"%PDF-1.7\xff",
    "over the limit": changed(more="x" * 10**6),
    "nested more": b"[" * 100_000,
    "levels deep": changed(more=json.loads("[" * 20 + "]" * 20)),
    "later release": changed(version=2),
    "'version'": changed(version="1"),
    "'student'": changed(student=["a1"]),
    "no student number": changed(student=" "),
    "'answers'": changed(answers={"final": 0.25}),
    "'boxes'": changed(boxes={"final": 1}),
    "'plot' has more than": changed(written={"plot": "x" * 20_001}),
}


@pytest.mark.parametrize("reason", BAD)
def test_a_bad_file_gets_its_reason(reason):
    with pytest.raises(dl.DataError, match=reason):
        hand_in.read(BAD[reason])


def test_work_that_could_not_be_marked_is_not_written():
    with pytest.raises(dl.DataError, match="Shorten it"):
        hand_in.write(HandIn("quail", "a1", written={"plot": "x" * 20_001}))


ANY_JSON = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.sampled_from(["", "1", "\ud83d"]),
    lambda inner: st.lists(inner) | st.dictionaries(st.sampled_from(["final", "answer", "draft"]), inner),
    max_leaves=5,
)


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.sampled_from([*LEAST, "boxes", "written", "language", "saved", "course"]), ANY_JSON)
def test_any_edit_is_refused_or_can_be_written_again(key, value):
    try:
        work = hand_in.read(changed(**{key: value}))
    except dl.DataError:
        return
    assert hand_in.read(hand_in.write(work)).student == work.student
