"""Translate the texts that a user sees, and write numbers as that language does."""

import json
import numbers
import re
import string
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import cache, lru_cache
from itertools import islice
from pathlib import Path

from demolab.errors import DataError, FileError

CATALOGUES = Path(__file__).parent / "locale"
DECIMAL_MARKS = {"en": ".", "pt": ","}
_CATALOGUE_LINE = re.compile(r'|#.*|(msg\w+(\[\d\])?\s+)?"[^"\\]*(\\.[^"\\]*)*"')

_language = "en"
_recordings: list[dict[str, object]] = []


def set_language(language: str) -> None:
    """Choose the language of demolab's labels, feedback and errors: "en" or "pt"."""
    global _language
    if not isinstance(language, str) or language not in DECIMAL_MARKS:
        raise DataError(
            _(
                "There is no edition in {language!r}. Choose one of: {choices}.",
                language=language,
                choices=", ".join(DECIMAL_MARKS),
            )
        )
    _language = language


@contextmanager
def using_language(language: str) -> Iterator[None]:
    """Use a language within a block only."""
    before = _language
    set_language(language)
    try:
        yield
    finally:
        set_language(before)


def current_language() -> str:
    """The code of the language in use."""
    return _language


def _(message: str, /, **values: object) -> str:
    """Translate `message`, then fill its `{name:format}` fields, with the language's decimal mark.

    Call it when the text is needed, never at import, and give it one whole literal sentence.
    A field with `!r` keeps its point, for quoting code or a user's input.
    """
    return filled(translations(_language).get(message, message), values)


def filled(text: str, values: Mapping[str, object]) -> str:
    """A text with its `{name:format}` fields filled in, with the language's decimal mark."""
    if _recordings:
        _recordings[-1].update(values)
    return _FORMATTER.vformat(text, (), values)


@contextmanager
def recorded_values() -> Iterator[dict[str, object]]:
    """Gather the values that a block fills its texts with, such as the numbers of a picture's caption."""
    _recordings.append({})
    try:
        yield _recordings[-1]
    finally:
        _recordings.pop()


def number(value: float, spec: str = "g") -> str:
    """Format a number for reading: the language's decimal mark, a true minus sign, and no "−0"."""
    text = format(value, spec)
    if re.fullmatch(r"-[0.]+%?", text):
        text = text[1:]
    return text.replace(".", DECIMAL_MARKS[_language]).replace("-", "−").replace("inf", "∞")


def listing(items: Iterable[object], *, most: int = 8) -> str:
    """Join the first few items for a message."""
    first = list(islice(items, most + 1))
    words = [_FORMATTER.format_field(item, "") for item in first[:most]]
    separator = ", " if DECIMAL_MARKS[_language] == "." else "; "
    return separator.join(words + ["…"] * (len(first) > most))


class _Formatter(string.Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        if isinstance(value, numbers.Integral):
            return number(int(value), format_spec)
        if isinstance(value, numbers.Real):
            return number(float(value), format_spec or ".10g")
        return format(value, format_spec)


_FORMATTER = _Formatter()


@cache
def translations(language: str) -> dict[str, str]:
    """The package's own messages. Only a site's wheel has them compiled, so no compiled copy can go stale."""
    if (compiled := CATALOGUES / f"{language}.json").exists():
        return json.loads(compiled.read_bytes())
    paths = sorted((CATALOGUES / language).glob("*.po"))
    return {text: words for path in paths for text, words in read_catalogue(path).items()}


def translated(text: str, folder: Path) -> str:
    """A lesson's text, by the catalogue in its `folder`. One that is not in it stays as it is."""
    if _language == "en":
        return text
    return read_catalogue(folder / f"{_language}.po").get(text) or translations(_language).get(text, text)


def read_catalogue(path: Path) -> dict[str, str]:
    """The finished translations in a .po file, or in the compiled copy that a site has in its place."""
    for candidate in (path, path.with_suffix(".json")):
        with suppress(FileNotFoundError):
            return _parsed_catalogue(candidate, candidate.stat().st_mtime_ns)
    return {}


@lru_cache(maxsize=128)
def _parsed_catalogue(path: Path, _changed_at: int) -> dict[str, str]:
    if path.suffix == ".json":
        return json.loads(path.read_bytes())
    import polib

    try:
        # polib would take a line's first and last letters for its missing quotes.
        for row, text in enumerate(path.read_text("utf-8-sig").split("\n"), start=1):
            if not _CATALOGUE_LINE.fullmatch(text.strip()):
                raise OSError(f"line {row}")
        return {entry.msgid: entry.msgstr for entry in polib.pofile(str(path)).translated_entries()}
    except (OSError, UnicodeError) as error:
        line = re.search(r"line (\d+)", str(error))
        # It cannot be given in translation, which may be the very thing that failed.
        advice = (
            "This translation cannot be read. Save it as UTF-8, put each line of a text in quotes, "
            'and write a quote inside one as \\".'
        )
        raise FileError(path, int(line[1]) if line else 1, advice) from None
