"""Which pictures are drawn ahead, and when a build may reuse them."""

import gzip
import json
import random

import pytest

from demolab.command.cli import main
from demolab.course.cells import Call
from demolab.course.course import course_in, using_course
from demolab.course.explorers import Shown
from demolab.exploring.explorer import Explorer, NewSample, Slider
from demolab.exploring.picture import FIRST, Axis, Picture, Plot
from demolab.exploring.prediction import Prediction, Try
from demolab.language import using_language
from demolab.site import ahead, reuse
from tests import lecturer

OWN_EXPLORER = """
import demolab as dl
def draw(plot, survival):
    plot.line(range(11), [survival**age for age in range(11)])
survival = dl.control("Survival", [0.5, 0.7, 0.9], start=0.7)
dl.own_explorer(draw, x_axis=("Age", 0, 10), y_axis=("Alive", 0, 1), survival=survival)
"""


def captioned(caption):
    plot = Plot(Axis("x", 0, 1), Axis("y", 0, 1))
    plot.line([0, 1], [0, 1], FIRST)
    return Picture(plot, caption=caption)


def shown(*tries, draw=lambda **settings: captioned(str(list(settings.values()))), **controls):
    return Shown("", "", Explorer(draw, **controls), Prediction("", [], tries, "", "", "", 0))


def slider(count, start=0):
    return Slider("", range(count), start)


def settings_of(part):
    return {tuple(positions.values()) for positions in ahead.likeliest(part)}


def unpacked(part):
    return json.loads(gzip.decompress(ahead.packed(part)))


def test_a_small_explorer_has_every_setting_under_its_positions():
    pictures = unpacked(shown(a=Slider("", [10, 20, 30], 20), b=slider(2)))
    assert len(pictures) == 6
    assert "[30, 1]" in pictures["2,1"]


def test_a_large_one_has_each_controls_range_from_the_start_and_from_each_stop():
    found = settings_of(shown(Try("", {"a": 7}, {"b": 9}), a=slider(30, 1), b=slider(30, 2)))
    along_a = {(a, b) for a in range(30) for b in (2, 9)}
    along_b = {(a, b) for a in (1, 7) for b in range(30)}
    assert found == along_a | along_b


def test_the_way_to_a_stop_that_moves_three_controls_is_drawn_and_so_are_new_samples():
    stop = {"a": 5, "b": 6, "seed": 4}
    found = settings_of(shown(Try("", stop), a=slider(30), b=slider(30), seed=NewSample(3)))
    assert {(5, b, 0) for b in range(30)} | {(0, 0, 5), (5, 6, 1)} <= found


def test_a_lecturers_own_explorer_is_drawn_into_the_site(tmp_path):
    call = Call("own_explorer", OWN_EXPLORER)
    [drawing] = ahead.drawings_of([call, Call("ask", "dl.ask('0', 'alive')")])
    with ahead.drawing_meanwhile(tmp_path, [drawing]):
        pass
    pictures = json.loads(gzip.decompress((tmp_path / drawing.address).read_bytes()))
    assert len(set(pictures.values())) == 3


def test_a_setting_that_fails_is_left_to_python():
    assert set(unpacked(shown(draw=lambda a: captioned(str(1 / a)), a=slider(3, 1)))) == {"1", "2"}


def test_a_heavy_explorer_keeps_to_the_size_and_keeps_the_nearest_settings(monkeypatch):
    monkeypatch.setattr(ahead, "MOST_BYTES", 20_000)
    part = shown(draw=lambda a: captioned(random.Random(a).randbytes(1000).hex()), a=slider(100, 50))
    assert 15_000 < len(ahead.packed(part)) <= 20_000
    assert {"49", "50", "51"} < set(unpacked(part)) < set(map(str, range(35, 66)))


@pytest.mark.parametrize(
    ("file", "is_redrawn"),
    [
        ("notebooks/parts/0/explorers.py", True),
        ("notebooks/parts/0/predictions.yaml", False),
        ("notebooks/parts/shared/helper.py", True),
        ("notebooks/data/new.csv", True),
        ("notebooks/beside.csv", True),
        ("notebooks/parts/A/explorers.py", False),
        ("notebooks/0_start_here.ipynb", False),
    ],
)
def test_pictures_are_drawn_again_after_just_the_edits_that_could_change_them(tmp_path, file, is_redrawn):
    def name():
        with using_course(course_in(tmp_path)):
            return ahead.drawings_of([Call("predict", "dl.predict('0', 'cohort')")])[0].name

    assert main(["new", str(tmp_path), "0"]) == 0
    before = name()
    with using_language("pt"):
        assert name() != before
    (tmp_path / file).parent.mkdir(exist_ok=True)
    with (tmp_path / file).open("a") as text:
        text.write("\n")
    assert (name() != before) == is_redrawn


def test_pictures_are_drawn_again_for_a_new_thing_to_try(tmp_path):
    def name():
        with using_course(course_in(tmp_path)):
            return ahead.drawings_of([Call("predict", "dl.predict('pond', 'decay')")])[0].name

    lecturer.pond(tmp_path)
    before = name()
    lower = lecturer.PREDICTION.replace("[{survival: 0.9}]", "[{survival: 0.2}]")
    lecturer.write(tmp_path, "notebooks/parts/pond/predictions.yaml", lower)
    assert name() != before


def test_what_was_made_is_reused_unless_it_was_cut_short_or_is_long_unused(tmp_path, monkeypatch):
    monkeypatch.setenv("DEMOLAB_CACHE", str(tmp_path / "cache"))

    def result(text, error=None):
        def make(folder):
            (folder / "file").write_text(text)
            if error:
                raise error

        reuse.reused("name", tmp_path / "site", make)
        return (tmp_path / "site/file").read_text()

    with pytest.raises(KeyboardInterrupt):
        result("half", KeyboardInterrupt())
    assert result("first") == "first"
    reuse.remove_unused()
    assert result("second") == "first"
    monkeypatch.setattr(reuse, "DAYS_KEPT", -1)
    reuse.remove_unused()
    assert result("third") == "third"


def test_a_cache_that_cannot_be_made_is_no_bar(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("DEMOLAB_CACHE", str(tmp_path / "file"))
    reuse.reused("name", tmp_path / "site", lambda folder: (folder / "made").touch())
    assert (tmp_path / "site/made").exists()
