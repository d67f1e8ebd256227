"""Tell who sent each file, from the names that Moodle, Canvas and Blackboard give, or from its folders."""

import re
from collections import defaultdict
from collections.abc import Sequence
from pathlib import PurePosixPath
from typing import NamedTuple

from demolab.marking.class_list import ClassList, digits, words
from demolab.marking.downloads import Sent

# A folder, or a prefix to a file's name. The default group of a group assignment has no id.
MOODLE = re.compile(r"(?P<sender>(?P<name>[^/]+?)(?:_(?P<id>\d+))?)_assignsubmission_[a-z]+_?")
CANVAS = re.compile(r"(?:^|/)(?P<name>[^/_]+)_(?P<late>(?i:late)_)?(?P<id>\d+)_\d+_[^/]")
# The word for "attempt" is in the lecturer's language. Each attempt has a receipt, which ends at the date.
BLACKBOARD = re.compile(r"_(?P<account>[^/_]+)_[^\W\d_]+_\d{4}(?:-\d\d){5}(?:_|(?P<receipt>\.txt$))")


class Sender(NamedTuple):
    """`label` is the same for all of a sender's files. `name` and `account` may be empty, or a group's."""

    label: str
    name: str = ""
    account: str = ""
    is_person: bool = False


def senders(files: Sequence[Sent], numbers: Sequence[str], class_list: ClassList) -> list[Sender]:
    """The sender of each file. `numbers` has the student number that was typed in each, or ""."""
    receipts = {
        found["account"]: name[1]
        for file in files
        if (found := BLACKBOARD.search(file.name))
        and found["receipt"]
        and (name := re.match(r"\W*\w+: (.+) \(", file.content[:200].decode("utf-8", "replace")))
    }
    # A file with no number of its own is compared with one in its folder, or else with any.
    folders = [PurePosixPath(file.name).parent for file in files]
    in_folder = {folder: number for folder, number in zip(folders, numbers, strict=True) if number}
    usual = max(numbers, default="")
    around = set.intersection(*(set(folder.parts) for folder in folders))
    named = [
        _by_platform(file.name, receipts)
        or _by_path(file.name, number, in_folder.get(folder, usual), around, class_list)
        for file, folder, number in zip(files, folders, numbers, strict=True)
    ]
    typed: dict[str, set[str]] = defaultdict(set)
    for sender, number in zip(named, numbers, strict=True):
        typed[sender.label] |= {number} - {""}
    found_senders = []
    for sender, number, file in zip(named, numbers, files, strict=True):
        is_known = sender.account or class_list.by_name(sender.name)[0]
        if len(typed[sender.label]) > 1 and not is_known:  # it is a group's, or a class's
            sender = Sender(f"{sender.label}/{number}" if number else file.name)
        found_senders.append(sender)
    return found_senders


def is_from_platform(name: str) -> bool:
    return _by_platform(name, {}) is not None


def is_receipt(name: str) -> bool:
    return bool((found := BLACKBOARD.search(name)) and found["receipt"])


def is_late(name: str) -> bool:
    return bool((found := CANVAS.search(name)) and found["late"])


def is_number(account: str) -> bool:
    return bool(re.fullmatch(r"[A-Za-z]{0,4}\d+", account))


def is_like(account: str, number: str) -> bool:
    """Whether a folder's name could be the student number that was meant: a5 for 5 or a6, but not PL1."""
    shapes = [re.sub(r"\d", "0", text.casefold()) for text in (account, number)]
    has_same_digits = digits(account) == digits(number) and (account.isdigit() or number.isdigit())
    return is_number(account) and (has_same_digits or shapes[0] == shapes[1])


def _by_platform(path: str, receipts: dict[str, str]) -> Sender | None:
    if found := MOODLE.search(path):
        return Sender(
            found["sender"], found["name"], is_person=bool(found["id"]) and _is_person(found["name"])
        )
    if found := BLACKBOARD.search(path):
        return Sender(found["account"], receipts.get(found["account"], ""), found["account"], is_person=True)
    if found := CANVAS.search(path):
        return Sender(f"{found['name']}_{found['id']}", found["name"], is_person=found["name"].isalpha())
    return None


def _by_path(path: str, number: str, nearby: str, around: set[str], class_list: ClassList) -> Sender:
    """The folder or file that is named for someone, or else the typed number. `around` holds every file."""
    *folders, file = path.split("/")
    for name in [*folders, PurePosixPath(file).stem]:
        # Hand in names its file for the student, so even one that cannot be read may tell whose it is.
        for part in [name, *(part for part in re.split(r"[-_ ]", name) if not number and len(part) > 2)]:
            is_for_all = name in around and digits(part) != digits(number)
            is_numbered_file = name not in folders and part != number and (number or part.isdigit())
            is_guess = is_for_all or is_numbered_file
            if class_list.by_account(part) or (is_like(part, number or nearby) and not is_guess):
                return Sender(part.casefold(), account=part)
        if len(words(name)) > 1 and class_list.by_name(name)[0]:
            return Sender(name, name, is_person=True)
    for name in reversed(folders):
        if name not in around and _is_person(name) and not name.lower().endswith(".zip"):
            return Sender(name, name, is_person=True)
    return Sender(number or path)


def _is_person(name: str) -> bool:
    """Not "Group 1", "Turma B", or the "Participant" of anonymous marking."""
    return not any(map(str.isdigit, name)) and sum(len(word) > 1 for word in words(name)) > 1
