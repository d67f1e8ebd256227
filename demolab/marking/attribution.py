"""Decide whose each file is, and which of a sender's files to mark. `collect` and `mark` both go by this.

Every file is accounted for, and nobody is given work on a guess.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import NamedTuple

from demolab.language import _, listing
from demolab.marking.class_list import ClassList, folder_name, words
from demolab.marking.downloads import Sent
from demolab.marking.ledger import Entry
from demolab.marking.senders import Sender, is_late, is_like, is_number, is_receipt, senders


@dataclass(eq=False)
class Received:
    """A file and its entry. One that can be marked has no notes yet, and of several the highest `rank` is."""

    sent: Sent
    entry: Entry
    rank: tuple = ()


class Claim(NamedTuple):
    """The student whom a file seems to be from. The sender's name is better evidence than a typed number."""

    student: str
    by_sender: bool = False
    by_number: bool = False
    note: str = ""
    in_doubt: bool = False


def attribute(
    files: Sequence[Received],
    class_list: ClassList,
    earlier: Sequence[Entry] = (),
    as_id: Callable[[str], str] = str,
) -> list[Received]:
    """Fill in the files' entries, and give those that matter: all but repeats, and what came with the work.

    `earlier` are entries that have their students already. `as_id` makes an id of an unlisted number.
    """
    found = senders([file.sent for file in files], [file.entry.number for file in files], class_list)
    claims = {}
    for file, sender in zip(files, found, strict=True):
        file.entry.sender = sender.label
        claim = claims[file] = _claim(sender, file.entry.number, class_list, as_id)
        file.entry.owner = claim.student if claim.student and not claim.in_doubt else ""
    distinct = list(
        {(file.entry.sender, file.sent.content or file.sent.name): file for file in files}.values()
    )
    chosen = _best_versions(distinct)
    for assignment in {file.entry.assignment for file in chosen}:
        _name_students(
            {file: claims[file] for file in chosen if file.entry.assignment == assignment},
            [entry for entry in earlier if entry.student and entry.assignment == assignment],
            class_list,
        )
    # A file that was not chosen goes with its sender's work, and never to a classmate whose number is in it.
    students = {file.entry.sender: file.entry.student for file in chosen}
    claimed = set(students.values())
    for file in distinct:
        if not claims[file].by_sender and file.entry.owner in claimed:
            file.entry.owner = ""
        file.entry.owner = file.entry.student or students.get(file.entry.sender, file.entry.owner)
    return _without_attachments(distinct)


def _claim(sender: Sender, number: str, class_list: ClassList, as_id: Callable[[str], str]) -> Claim:
    typed = class_list.by_number(number)
    accounts = [sender.account, *(word for word in words(sender.name) if not word.isdigit() or len(word) > 3)]
    if listed := class_list.by_account(sender.account) or next(
        (id_ for word in accounts if not word.isalpha() and (id_ := class_list.by_account(word))), ""
    ):
        return Claim(listed, True, listed == typed)
    named, is_whole_name = class_list.by_name(sender.name)
    if typed in named:
        return Claim(typed, True, True)
    if len(named) == 1 and (is_whole_name or sender.is_person or len(words(sender.name)) > 1):
        student = class_list.students[named.pop()]
        note = _(
            "{sender!r} was taken for {name!r} of the class list.", sender=sender.name, name=student.name
        )
        return Claim(student.id, True, note="" if is_whole_name else note)
    if named:
        note = _(
            "The sender could be any of {ids}, and the number in the file is none of theirs.",
            ids=listing(sorted(named)),
        )
        return Claim(as_id(number), note=note, in_doubt=True)
    if is_like(sender.account, number) or (is_number(sender.account) and not class_list.students):
        listed = class_list.by_number(sender.account)
        return Claim(listed or folder_name(sender.account), True, sender.account.casefold() == number)
    if sender.is_person and typed and class_list.students[typed].name:
        note = _(
            "The number is that of {name!r}, but the sender is {sender!r}, who is not on the class list.",
            name=class_list.students[typed].name,
            sender=sender.name or sender.account,
        )
        return Claim(typed, note=note, in_doubt=True)
    return Claim(typed or (as_id(number) if number else ""), by_number=True)


def _best_versions(files: list[Received]) -> list[Received]:
    """The one to mark, for each sender and assignment. The others are given a note of why they are not."""
    best: dict[tuple[str, str], Received] = {}
    usable = [file for file in files if not file.entry.notes]
    for file in sorted(usable, key=lambda file: (file.rank, file.entry.name), reverse=True):
        chosen = best.setdefault((file.entry.sender, file.entry.assignment), file)
        if chosen is not file:
            file.entry.notes.append(
                _(
                    "It is one of several versions. {name} was taken, as it is fuller or later.",
                    name=PurePosixPath(chosen.entry.name).name,
                )
            )
    return list(best.values())


def _name_students(claims: dict[Received, Claim], earlier: list[Entry], class_list: ClassList) -> None:
    """Give one assignment's entries their students. Two senders never get the same one."""
    again = {(file.entry.name, file.entry.number): file.entry.sender for file in claims}
    before = {(again.get((e.name, e.number), e.sender), e.number): e.student for e in earlier}
    strengths: dict[str, dict[str, tuple]] = defaultdict(dict)
    users = defaultdict(set)
    for file, claim in claims.items():
        users[file.entry.number].add(file.entry.sender)
        if not claim.in_doubt:
            strengths[claim.student.casefold()][file.entry.sender] = claim.by_sender, claim.by_number
    for (sender, number), student in before.items():
        users[number].add(sender)
        strengths[student.casefold()][sender] = True, True  # its folder is taken

    for file, claim in claims.items():
        entry = file.entry
        rivals = [
            rival for sender, rival in strengths[claim.student.casefold()].items() if sender != entry.sender
        ]
        is_sure = not claim.in_doubt and all(rival < (claim.by_sender, claim.by_number) for rival in rivals)
        provisional = f"{claim.student}-{folder_name(entry.sender)}"
        entry.student = before.get((entry.sender, entry.number), claim.student if is_sure else provisional)
        entry.notes += filter(None, [claim.note])
        if entry.student == provisional:
            entry.notes.append(_("Whose work this is could not be told, so its id is a provisional one."))
        elif entry.student.casefold().replace(" ", "") != entry.number:
            entry.notes.append(other_number(entry.student, entry.number))
        if others := users[entry.number] - {entry.sender}:
            entry.notes.append(_("The same number was used by: {others}.", others=listing(sorted(others))))
        if class_list.students and not class_list.by_account(entry.number):
            entry.notes.append(_("The number {number!r} is not on the class list.", number=entry.number))
        if is_late(entry.name):
            entry.notes.append(_("The platform says that it was late."))


def other_number(student: str, number: str) -> str:
    return _(
        "It is filed under {student!r}, but the number typed in it is {number!r}.",
        student=student,
        number=number,
    )


def _without_attachments(files: list[Received]) -> list[Received]:
    """A PDF or a spreadsheet that came with the work is named in that work's notes. A receipt is dropped."""
    works = {file.entry.sender: file for file in files if file.entry.assignment}
    works |= {file.entry.sender: file for file in files if file.entry.student}
    with_files = {file.entry.sender for file in files if not is_receipt(file.entry.name)}
    kept, attached = [], defaultdict(list)
    for file in files:
        entry, path = file.entry, PurePosixPath(file.entry.name)
        if is_receipt(entry.name) and entry.sender in with_files:
            continue
        if entry.assignment or entry.sender not in works or path.suffix.lower() in (".ipynb", ".json"):
            kept.append(file)
        else:
            attached[entry.sender].append(path.name)
    for sender, names in attached.items():
        note = _("Also sent, and not looked at: {names}.", names=listing(names, most=len(names)))
        works[sender].entry.notes.append(note)
    return kept
