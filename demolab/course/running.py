"""Give a notebook outputs that are true of its code and its data, running it only if no saved ones are."""

import copy
import hashlib
import json
import re
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

import nbformat
from nbformat import NotebookNode

from demolab.course import editions
from demolab.course.course import CARRIED, current_course
from demolab.course.datasets import dataset_files
from demolab.course.dependencies import own_files_read
from demolab.course.entries import line_of, read_text
from demolab.course.files import companions, files_in, parts_in
from demolab.course.lesson import Lesson
from demolab.course.listings import filled_in
from demolab.errors import FileError
from demolab.files import write_missing
from demolab.language import _

# In a notebook's metadata: a fingerprint of its outputs, and of all that they were worked out from.
STAMP = "demolab_run"
CACHE = ".demolab-cache"
SECONDS_A_CELL = 300
WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"


def student_notebook(lesson: Lesson) -> NotebookNode:
    """What students get of a lesson, in the language in use."""
    return with_outputs(lesson, filled_in(lesson, editions.for_students(lesson)))


def with_outputs(lesson: Lesson, notebook: NotebookNode) -> NotebookNode:
    """The outputs are those of a saved notebook whose stamp still holds, or else of a new run."""
    inputs = _inputs(lesson, notebook)
    cached = current_course().folder / CACHE / f"{inputs}-{_release()}.ipynb"
    alike = [path for *_place, path in lesson.sources()]
    for path in [*alike, cached]:
        with suppress(FileError):
            saved = editions.read_notebook(path)
            if saved.metadata.get(STAMP) == _stamp(inputs, saved):
                for cell, run in zip(code_cells(notebook), code_cells(saved), strict=True):
                    cell.outputs, cell.execution_count = run.outputs, run.execution_count
                return notebook
    print(
        _("Running {notebook}, as its code or data have changed.", notebook=lesson.path.as_posix()),
        file=sys.stderr,
    )
    notebook = executed(lesson, notebook)
    with suppress(OSError):  # a folder that cannot be written only costs another run
        cached.parent.mkdir(exist_ok=True)
        (cached.parent / ".gitignore").write_text("*\n")
        cached.write_text(nbformat.writes(notebook), "utf-8")
    return notebook


def executed(lesson: Lesson, notebook: NotebookNode) -> NotebookNode:
    """Run a notebook as a student would, in a folder of its own. It keeps pictures in place of widgets."""
    if not code_cells(notebook):
        return stamped(lesson, notebook)
    from nbclient import NotebookClient, exceptions

    course, notebook = current_course(), copy.deepcopy(notebook)
    files = {name: original.read_bytes() for name, original in companions(course).items()}
    files |= (
        {}
        if course.is_ours
        else {CARRIED / name: text for name, text in parts_in(course.folder, course).items()}
    )
    client = NotebookClient(
        notebook,
        kernel_name="python3",
        timeout=SECONDS_A_CELL,
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        shutdown_kernel="immediate",
    )
    for cell in code_cells(notebook):
        cell.outputs, cell.execution_count = [], None
    with tempfile.TemporaryDirectory() as scratch:
        write_missing(Path(scratch), files)
        (folder := Path(scratch, lesson.path.parent)).mkdir(parents=True, exist_ok=True)
        try:
            client.execute(cwd=str(folder), stderr=subprocess.DEVNULL)  # the kernel's own log, not a cell's
        except (exceptions.CellExecutionError, TimeoutError, exceptions.DeadKernelError) as error:
            failed = [cell for cell in code_cells(notebook) if cell.execution_count][-1:] or notebook.cells
            reason = (
                f"{error.ename}: {error.evalue}"
                if isinstance(error, exceptions.CellExecutionError)
                else type(error).__name__
            )
            reason = reason.replace(str(Path(scratch, CARRIED)), str(course.folder))
            if reason.startswith("FileNotFoundError"):
                reason += ". " + _("Students get only the files in notebooks/, and in the folders inside it.")
            raise fault_in(
                lesson, failed[0], _("This cell fails when it is run. {reason}", reason=reason)
            ) from None
    for cell in code_cells(notebook):
        for output in cell.outputs:
            output.get("data", {}).pop(WIDGET_VIEW, None)
    return stamped(lesson, notebook)


def stamped(lesson: Lesson, notebook: NotebookNode) -> NotebookNode:
    """Vouch for a notebook's outputs."""
    notebook.metadata[STAMP] = _stamp(_inputs(lesson, notebook), notebook)
    return notebook


def fault_in(lesson: Lesson, cell: NotebookNode, reason: str) -> FileError:
    """A fault at a cell's line of the notebook's file. It quotes the cell, as Jupyter shows no lines."""
    path, _language = editions.source_of(lesson)
    last = (cell.source.strip().splitlines() or [""])[-1]
    quoted, text = json.dumps(last, ensure_ascii=False)[:-1], read_text(path)
    start = max(text.find(f'"id": "{cell.id}"'), 0)
    line = text.count("\n", 0, start) + line_of(text[start:], quoted)
    ids = [other.id for other in editions.read_notebook(path).cells]
    place = _("It is cell {number}, which ends with: {code}", number=ids.index(cell.id) + 1, code=last[-70:])
    return FileError(path, line, f"{reason} {place}")


def code_cells(notebook: NotebookNode) -> list[NotebookNode]:
    return [cell for cell in notebook.cells if cell.cell_type == "code"]


def output_text(cell: NotebookNode) -> str:
    """What a cell's outputs say. Pictures are left out, as their bytes differ between machines."""
    texts = (output.get("text") or output.get("data", {}).get("text/plain", "") for output in cell.outputs)
    return re.sub(r"0x[0-9a-f]+|\s+", "", "".join(texts))


def data_used(lesson: Lesson, notebook: NotebookNode) -> dict[str, Path]:
    """The data sets and other files that a lesson's code names."""
    parts = [
        folder / name for folder in lesson.part_folders for name in files_in(folder) if name.suffix == ".py"
    ]
    code = "\n".join([*(cell.source for cell in code_cells(notebook)), *map(read_text, parts)])
    files = {path.name: path for path in companions(current_course()).values()} | dataset_files()
    return {name: path for name, path in files.items() if re.search(rf"""["'/]{re.escape(name)}["']""", code)}


def _inputs(lesson: Lesson, notebook: NotebookNode) -> str:
    """Our own parts are left out: nbval holds our notebooks to them, and a page draws them afresh."""
    data = {name: path.read_bytes() for name, path in data_used(lesson, notebook).items()}
    code = [cell.source for cell in code_cells(notebook)]
    own = [(path.name, path.read_bytes()) for path in own_files_read(lesson, "\n".join(code))] if code else []
    return _digest([code, sorted(data.items()), own])


def _stamp(inputs: str, notebook: NotebookNode) -> str:
    return _digest([inputs, list(map(output_text, code_cells(notebook)))])


def _release() -> str:
    """Changes when demolab is installed again, so that a run by an earlier release is not used."""
    return _digest(Path(__file__).stat().st_mtime_ns)[:6]


def _digest(value: Any) -> str:
    return hashlib.sha256(ascii(value).encode()).hexdigest()[:16]
