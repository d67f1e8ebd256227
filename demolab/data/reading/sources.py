"""Get the bytes or text of a path, an upload or a paste, and decode them."""

import codecs
import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from demolab.data.reading.doubts import Doubt
from demolab.errors import DataError
from demolab.language import _

MOST_BYTES = 50_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_GARBLED = re.compile(r"ƒ|[ÂÃ][¡-¿]|[^\0-\x7f\xa0–—…“”‘’«»]{4}")


def uploaded_files(upload: Any) -> list[Mapping[str, Any]]:
    """The name and content of each file in a FileUpload. ipywidgets 7 keeps them by name, and 8 in a row."""
    if isinstance(upload.value, Mapping):
        return [{"name": name, "content": file["content"]} for name, file in upload.value.items()]
    return list(upload.value)


def content_of(source: Any) -> bytes | str:
    """Text with a line break in it is a pasted table; other text is a path."""
    if type(source).__name__ == "FileUpload":
        source = uploaded_files(source)
    if isinstance(source, tuple | list):
        if len(source) != 1:
            raise DataError(_("Upload one file; there are {count}.", count=len(source)))
        source = source[0]
    if isinstance(source, Mapping) and "content" in source:
        source = source["content"]

    if isinstance(source, os.PathLike) or (
        isinstance(source, str) and not {"\n", "\r"} & set(source[:100_000])
    ):
        source = _read_file(os.fspath(source))
    elif hasattr(source, "read"):
        source = source.read(MOST_BYTES + 1)
    if not isinstance(source, str | bytes | bytearray | memoryview):
        raise DataError(_("Give the name of a file, an uploaded file, or text pasted from a spreadsheet."))
    if len(source) > MOST_BYTES:
        raise too_large()
    return source if isinstance(source, str) else bytes(source)


def too_large() -> DataError:
    return DataError(_("The file is over {limit} MB. Save only the table.", limit=MOST_BYTES // 10**6))


def decode(content: bytes, encoding: str | None) -> tuple[str, str]:
    """The text and its encoding: as given or marked, else UTF-16, UTF-8 or Windows-1252."""
    problem = _("This is not a table that can be read.")
    for candidate in [encoding] if encoding else _likely_encodings(content):
        try:
            text = content.decode(candidate)
        except UnicodeError:
            continue
        except (LookupError, TypeError):
            problem = _("There is no encoding {name!r}.", name=encoding)
            continue
        # Windows-1252 decodes nearly anything. Damaged UTF-8 and other alphabets leave signs.
        if candidate == "cp1252" and not encoding and (garbled := _GARBLED.search(text)):
            line = len(text[: garbled.end()].splitlines())
            problem = _("The encoding is not clear: line {line} reads {text!r}.", line=line, text=garbled[0])
        elif "\0" not in text:
            return text, candidate
    answers = {_("Or name its encoding"): {"encoding": ...}} if b"\0" not in content else None
    raise Doubt(problem + " " + _("Save the table as xlsx or CSV UTF-8."), answers)


def _likely_encodings(content: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return [encoding]
    start = content[:2000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4:
        return ["utf-16-be" if even > odd else "utf-16-le"]
    return ["utf-8", "cp1252"]


def _read_file(name: str) -> bytes:
    try:
        with Path(name).expanduser().open("rb") as file:
            return file.read(MOST_BYTES + 1)
    except FileNotFoundError:
        problem = _("There is no file {name!r}. Check its spelling, and its folder.", name=name)
    except (OSError, ValueError, RuntimeError):
        problem = _("{name!r} cannot be opened. Close it in Excel, or check the name.", name=name[:200])
    raise DataError(problem)
