"""The HTML of the parts that come alive, as they read before any script has run."""

import base64
from collections.abc import Collection
from typing import Any

import jinja2

from demolab.course.cells import Call
from demolab.course.explorers import explorer_shown
from demolab.course.questions import questions_shown
from demolab.data.saving import study_workbook
from demolab.exploring import markup
from demolab.exploring.vector import picture_html
from demolab.language import _
from demolab.site import boxes

_TEMPLATES = jinja2.Environment(
    loader=jinja2.PackageLoader("demolab.site"),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def render(template: str, **values: Any) -> str:
    return _TEMPLATES.get_template(f"{template}.html").render(values)


def explorer(call: Call, key: str) -> str:
    lesson, name, shown, prediction = explorer_shown(call)
    return render(
        "explorer",
        cell=call.key,
        key=key,
        lesson=lesson,
        name=name,
        controls=shown.controls,
        picture=picture_html(shown.picture()),
        prediction=prediction,
        markup=markup,
        skip=_("Skip the prediction"),
        notes={
            "fetching brief": _("The picture is on its way."),
            "python": _("The picture will follow as soon as Python has loaded."),
            "failed": _("Python could not draw this picture. Move back, or follow the things to try."),
        },
    )


def questions(call: Call, leaving_out: Collection[str] = ()) -> str:
    sheet, names = questions_shown(call)
    return "".join(
        render(
            "question",
            cell=call.key,
            lesson=sheet.lesson,
            name=name,
            box=box,
            replies=boxes.choice_replies(call.key, name),
            waiting=_("The reply will follow as soon as Python has loaded."),
            awaited=_("This question will appear, with your own numbers, as soon as Python has loaded."),
            unsent=_(
                "Python could not be reached. What you typed is kept. "
                "The reply will follow when the connection is back, or when you press again."
            ),
            solved=_("You have solved this question before, and that still counts."),
        )
        for name, box in boxes.boxes(call.key, dict.fromkeys(names)).items()
        if name not in leaving_out
    )


def overview(call: Call) -> str:
    """An exercise's data, one click from a spreadsheet, and a place for how its answers stand."""
    sheet, _names = questions_shown(call)
    workbook = b"" if sheet.data is None else study_workbook(sheet.data, sheet.source)
    return render(
        "overview",
        lesson=sheet.lesson,
        source=sheet.source,
        workbook=base64.b64encode(workbook).decode(),
        download=_("Download the data for a spreadsheet"),
        tally=_("Right so far: {right} of {count}.", right="{right}", count="{count}"),
    )


def written(lesson: str, key: str) -> str:
    """A space for an answer in words."""
    label = _("Your answer, in words. It is kept in this browser, and is not checked.")
    return render("written", lesson=lesson, key=key, label=label)


def status() -> str:
    """What a page can say of Python."""
    return render(
        "status",
        loading=_("Loading Python…"),
        failed=_(
            "Python could not be loaded, so typed answers cannot be checked, and some settings have no "
            "picture. What you type is kept, and the sliders still move. Check your connection, and reload "
            "the page."
        ),
        unkept=_("This browser does not let the page keep your answers. They will be lost when you leave."),
        no_script=_("Scripts are off, so the sliders and the answer boxes will not respond."),
        close=_("Close"),
    )


def offline() -> str:
    """The button that keeps the whole course on the device, and what it can say."""
    return render(
        "offline",
        offer=_("Keep the whole course on this device, for use with no network ({size} MB)", size="{size}"),
        starting=_("Downloading the course…"),
        progress=_("{done} of {size} MB", done="{done}", size="{size}"),
        kept=_("The whole course is on this device. Only “Open as a notebook” needs a network."),
        unfinished=_("The course is not all here yet. Check your connection, and that the device has room."),
        again=_("Try again"),
        remove=_("Remove the download"),
    )
