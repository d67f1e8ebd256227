"""The class report: how each question went, and the commonest slips. It names no student."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from demolab.checking.hand_in import HandIn
from demolab.checking.worksheet import Worksheet
from demolab.exploring.picture import FIRST, SECOND, Axis, Picture, Plot
from demolab.exploring.vector import picture_html
from demolab.language import _
from demolab.marking.pages import page, table, tag
from demolab.marking.scoring import Answer

MOST_SLIPS = 3


@dataclass
class Tally:
    """One question's counts of students. `slips` has what each student was told, by its cause."""

    title: str
    answered: int = 0
    right_at_first: int = 0
    right_in_the_end: int = 0
    on_an_earlier_slip: int = 0
    slips: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))


class Report:
    """The tallies of one assignment."""

    def __init__(self, title: str) -> None:
        self.title = title
        self.students = 0
        self.tallies: dict[str, Tally] = {}

    def add(self, sheet: Worksheet, work: HandIn, answers: dict[str, Answer]) -> None:
        self.students += 1
        for name, answer in answers.items():
            question = sheet.posed(name).question
            tally = self.tallies.setdefault(name, Tally(question.title))
            if not answer.text:
                continue
            match work.boxes[name].get("attempts"):
                case [str(text), *_later] if text != answer.text and len(text) <= 2000:
                    first = sheet.judge(name, text)
                    tally.right_at_first += first.outcome == "right"
                case _:
                    first = sheet.verdict(name)
                    tally.right_at_first += answer.outcome == "right"
            tally.answered += 1
            tally.right_in_the_end += answer.outcome == "right"
            tally.on_an_earlier_slip += answer.outcome == "follows"
            own_words = {slip.cause: slip.message for slip in getattr(question, "slips", ())}
            wrong = [verdict for verdict in (first, sheet.verdict(name)) if verdict.outcome == "wrong"]
            for cause, message in {verdict.cause or "": verdict.message for verdict in wrong}.items():
                tally.slips[cause].append(
                    own_words.get(cause, message) if cause else _("No known slip explains it.")
                )

    def html(self) -> str:
        tallies = list(self.tallies.values())
        headings = [
            _("Question"),
            _("Answered"),
            _("Right at first"),
            _("Right in the end"),
            _("On an earlier slip"),
        ]
        rows = [
            [t.title, *map(str, (t.answered, t.right_at_first, t.right_in_the_end, t.on_an_earlier_slip))]
            for t in tallies
        ]
        parts = [
            tag("h2", self.title),
            picture_html(self._chart(tallies)) if tallies else "",
            table(headings, rows),
        ]
        if slipped := [tally for tally in tallies if tally.slips]:
            parts.append(tag("h2", _("The commonest slips, at the first attempt or the last")))
        for tally in sorted(slipped, key=lambda tally: -sum(map(len, tally.slips.values()))):
            commonest = sorted(tally.slips.values(), key=len, reverse=True)[:MOST_SLIPS]
            rows = [[Counter(words).most_common(1)[0][0], str(len(words))] for words in commonest]
            parts += [
                tag("h3", tally.title),
                table([_("The slip, as one of them was told it"), _("Students")], rows),
            ]
        return "".join(parts)

    def _chart(self, tallies: list[Tally]) -> Picture:
        rows = tuple(range(len(tallies), 0, -1))
        whole = None if self.students > 8 else tuple(range(self.students + 1))
        plot = Plot(
            Axis(_("Students"), -0.03 * self.students, 1.03 * self.students, whole),
            Axis("", 0.4, len(rows) + 0.6, rows, tuple(tally.title for tally in tallies)),
        )
        first, last = [t.right_at_first for t in tallies], [t.right_in_the_end for t in tallies]
        plot.segments(first, rows, last, rows, FIRST.but(opacity=0.4))
        plot.points(last, rows, FIRST.but(size=11), _("Right in the end"))
        plot.points(first, rows, SECOND.but(size=6), _("Right at first"))
        hardest = min(tallies, key=lambda tally: tally.right_at_first)
        caption = _(
            "Students marked: {count}. Fewest were right at first in “{title}”: {right}.",
            count=self.students,
            title=hardest.title,
            right=hardest.right_at_first,
        )
        return Picture(plot, caption)


def report_page(reports: list[Report]) -> bytes:
    return page(_("Class report"), "".join(report.html() for report in reports))
