"""Read a course's YAML and TOML files as entries that know their file and line.

Every value is kept as the text that was typed until its use is known, so `7.10` and `no` stay what they are.
"""

import difflib
import itertools
import json
import math
import re
import tomllib
from collections.abc import Collection, Iterable
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from demolab.errors import FileError
from demolab.language import _, listing, translated


class Entry(NamedTuple):
    """One value of a file: a text, a list of entries, or a dictionary of entries."""

    file: Path
    line: int
    value: "str | list[Entry] | dict[str, Entry]"

    def fault(self, reason: str) -> FileError:
        return FileError(self.file, self.line, reason)

    def text(self) -> str:
        if not isinstance(self.value, str):
            raise self.fault(_("A text is needed here. Put it in quotes if it begins with {{ or [."))
        if not self.value:
            raise self.fault(_("This is empty. Give it a value, or remove it."))
        return self.value

    def words(self) -> str:
        """A text for the reader, in the language in use."""
        return translated(self.text(), self.file.parent)

    def number(self) -> float:
        """A whole number is an int. Either decimal mark will do."""
        text = self.text().replace("−", "-")
        if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", text):
            raise self.fault(_("{text} could be thousands or decimals. Write it with no comma.", text=text))
        try:
            value = int(text) if re.fullmatch(r"[-+]?\d+", text) else float(text.replace(",", "."))
        except ValueError:
            value = math.nan
        if not math.isfinite(value):
            raise self.fault(_("A number is needed here, not “{text}”.", text=text))
        return value

    def flag(self) -> bool:
        return self.one_of(("true", "false", "yes", "no"), self.text().lower()) in ("true", "yes")

    def items(self) -> "list[Entry]":
        """A list's entries. A lone entry is a list of one."""
        return self.value if isinstance(self.value, list) else [self] * bool(self.value)

    def named(self) -> "dict[str, Entry]":
        """A dictionary whose keys are the author's own."""
        if self.value == "":
            return {}
        if not isinstance(self.value, dict):
            raise self.fault(_("Names with their values are needed here, as in “name: value”."))
        return self.value

    def fields(self, needed: Collection[str] = (), optional: Collection[str] = ()) -> "dict[str, Entry]":
        """A dictionary with these keys and no others."""
        for key, entry in self.named().items():
            entry.one_of([*needed, *optional], key)
        if missing := [key for key in needed if key not in self.named()]:
            raise self.fault(_("This lacks “{key}”. Add it.", key=missing[0]))
        return self.named()

    def one_of(self, known: Collection[str], word: str | None = None) -> str:
        """This entry's text, or a `word` that stands on its line, which must be a known one."""
        word = self.text() if word is None else word
        if word not in known:
            raise self.fault(unknown(word, known))
        return word


def unknown(word: str, known: Iterable[str]) -> str:
    """Say that a word is not known, and which is nearest."""
    known = list(known)
    if nearest := difflib.get_close_matches(word, known, 1):
        return _("“{word}” is not known here. Did you mean “{nearest}”?", word=word, nearest=nearest[0])
    choices = listing(known, most=30) or "–"
    return _("“{word}” is not known here. The choices are: {choices}.", word=word, choices=choices)


def read_text(path: Path) -> str:
    try:
        return path.read_text("utf-8-sig")
    except UnicodeDecodeError as error:
        line = error.object[: error.start].count(b"\n") + 1
        raise FileError(path, line, _("This file is not in UTF-8. Save it again as UTF-8.")) from None
    except OSError as error:
        raise FileError(path, 1, _("This file cannot be opened ({reason}).", reason=error.strerror)) from None


def line_of(text: str, words: str) -> int:
    """The first line on which some words stand, or else 1."""
    return text.count("\n", 0, max(text.find(words), 0)) + 1


def _refuse_no_break_spaces(path: Path, text: str, sign: str) -> None:
    """A text may hold them. An indent may not, nor either side of the `sign` that follows a key."""
    after_key = rf'[\w."-]+ *(?:{sign} *|(?=\xa0+{sign}))'
    if found := re.search(rf"(?m)^ *(?:- *)?(?:{after_key})?\xa0", text):
        advice = _("This line has a no-break space, which looks like a space. Type its spaces again.")
        raise FileError(path, text.count("\n", 0, found.end()) + 1, advice)


def read_toml(path: Path) -> Entry:
    text = read_text(path)
    _refuse_no_break_spaces(path, text, "=")
    try:
        values = tomllib.loads(text, parse_float=str)
    except tomllib.TOMLDecodeError as error:
        line = re.search(r"line (\d+)", str(error))
        advice = _("This cannot be read ({reason}). Look at its quotes, commas and brackets.", reason=error)
        raise FileError(path, int(line[1]) if line else text.rstrip().count("\n") + 1, advice) from None
    position = 0
    uncommented = re.sub(r"(?m)^\s*?#.*", lambda comment: re.sub(".", " ", comment[0]), text)

    def line_at(word: str) -> int:
        """tomllib keeps the order of the file but not its lines, so each word is sought after the last."""
        nonlocal position
        pattern = re.compile(rf"(?<!\w){re.escape(word)}(?!\w)")
        if found := pattern.search(uncommented, position) or pattern.search(uncommented):
            position = found.end()
        return text.count("\n", 0, position) + 1

    def entry(value: Any, line: int) -> Entry:
        if isinstance(value, dict):
            named = {key: entry(inner, line_at(key)) for key, inner in value.items()}
            return Entry(path, line or next((inner.line for inner in named.values()), 1), named)
        if isinstance(value, list):
            return Entry(path, line, [entry(inner, 0) for inner in value])
        typed = str(value).lower() if isinstance(value, bool) else str(value)
        found_at = line_at(typed)
        return Entry(path, line or found_at, typed)

    return entry(values, 1)


def read_yaml(path: Path) -> Entry:
    """A missing file is an empty one. A site has a compiled copy in its place, as browsers have no PyYAML."""
    if path.exists():
        return _parsed_yaml(path, read_text(path))
    if (copy := path.with_suffix(".json")).exists():
        return _from_compiled(path, json.loads(copy.read_bytes()))
    return Entry(path, 1, "")


def compiled(entry: Entry) -> Any:
    """An entry as plain values for JSON, which `read_yaml` reads back."""
    if isinstance(entry.value, dict):
        return {key: compiled(inner) for key, inner in entry.value.items()}
    return entry.value if isinstance(entry.value, str) else list(map(compiled, entry.value))


def _from_compiled(path: Path, value: Any) -> Entry:
    if isinstance(value, dict):
        return Entry(path, 1, {key: _from_compiled(path, inner) for key, inner in value.items()})
    return Entry(path, 1, value if isinstance(value, str) else [_from_compiled(path, item) for item in value])


@lru_cache(maxsize=64)
def _parsed_yaml(path: Path, text: str) -> Entry:
    import yaml

    _refuse_no_break_spaces(path, text, ":")
    lines = text.split("\n")

    def entry(node: yaml.Node, line: int, depth: int = 0) -> Entry:
        here = Entry(path, line, "")
        if depth > 20 or not node.tag.endswith((":str", ":seq", ":map")):
            raise here.fault(
                _("Only plain values can be read here. Put a text that begins with ! in quotes.")
            )
        if isinstance(node, yaml.ScalarNode):
            after = lines[node.end_mark.line][node.end_mark.column :] if not node.style else ""
            if node.value and re.match(r" #\w", after):
                raise here.fault(_("All that follows the # would be lost. Put the whole text in quotes."))
            return Entry(path, line, _paragraphs(node.value, keeps_lines=node.style == "|"))
        if getattr(node, "flow_style", False):
            _refuse_decimal_commas(node, here)
        if isinstance(node, yaml.SequenceNode):
            return Entry(
                path, line, [entry(item, item.start_mark.line + 1, depth + 1) for item in node.value]
            )
        named: dict[str, Entry] = {}
        for key, value in node.value:
            name = entry(key, key.start_mark.line + 1, depth + 1)
            if name.text() in named:
                raise name.fault(_("“{word}” stands twice. Rename or remove one.", word=name.text()))
            named[name.text()] = entry(value, name.line, depth + 1)
        return Entry(path, line, named)

    try:
        # Composing builds no Python object, so a file cannot make anything run.
        top = yaml.compose(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        advice = _(
            "This cannot be read ({reason}). Indent with spaces, and put a text in quotes if it holds "
            "a colon or begins with a bracket.",
            reason=getattr(error, "problem", error),
        )
        raise FileError(path, min(mark.line + 1, len(text.splitlines())) if mark else 1, advice) from None
    return entry(top, 1) if top else Entry(path, 1, "")


def _refuse_decimal_commas(node: Any, entry: Entry) -> None:
    """Between brackets YAML splits 0,5 into two values, which then touch the same comma."""
    parts = [part for item in node.value for part in (item if isinstance(item, tuple) else [item])]
    scalars = [part for part in parts if isinstance(part.value, str) and part.value and not part.style]
    for before, after in itertools.pairwise(scalars):
        touching = after.start_mark.index - before.end_mark.index == 1
        if touching and before.value[-1].isdigit() and after.value[0].isdigit():
            raise entry.fault(
                _(
                    "Between brackets, {typed} is read as two values. Write decimals with a point, "
                    "and put a space after a comma that separates values.",
                    typed=f"{before.value},{after.value}",
                )
            )


def _paragraphs(text: str, *, keeps_lines: bool) -> str:
    """However a text was typed, its lines run on, and only an empty line starts a paragraph."""
    parts = re.split(r"\n\s*\n" if keeps_lines else r"\n+", text.strip())
    return "\n\n".join(re.sub(r" *\n *", " ", part) for part in parts)
