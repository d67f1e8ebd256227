"""The one reader of a notebook's cells: which explorers and questions each shows, and from what code."""

import ast
import hashlib
import io
import re
from collections.abc import Iterable, Iterator
from contextlib import chdir, redirect_stdout
from pathlib import Path
from typing import Any, NamedTuple

from demolab.course.course import current_course, using_course
from demolab.course.lesson import FOLDERS, edition
from demolab.errors import collected_warnings

# The functions of demolab that show something which a page can bring to life.
SHOWING = ("predict", "explore", "own_explorer", "ask", "overview", "show_work", "data_desk")
# A list's or a dictionary's methods that change it.
_CHANGING = ("append", "extend", "insert", "remove", "pop", "sort", "reverse", "update")


class Call(NamedTuple):
    """A call of one of `SHOWING`. Its `script` ends with it, and has all that it needs of earlier code."""

    function: str
    script: str

    @property
    def key(self) -> str:
        """A short name for the script, which may hold a solution and so never stands in a page."""
        return hashlib.sha256(self.script.encode()).hexdigest()[:12]

    def folder(self) -> Path:
        """The lessons' folder that holds a file which the script names."""
        course = current_course()
        folders = [
            root / place for root in course.roots for name in FOLDERS for place in (edition(name), name)
        ]
        files = re.findall(r"'([^'\n]{1,200}\.\w{2,4})'", self.script)
        return next((at for at in folders for file in files if (at / file).is_file()), course.folder)

    def arguments(self) -> tuple[tuple[Any, ...], dict[str, Any]]:
        """Run the script among the lessons' files, and give what its last call would be handed."""
        *before, last = ast.parse(self.script).body
        assert isinstance(last, ast.Expr) and isinstance(last.value, ast.Call)
        last.value.func = ast.copy_location(ast.Name("_handed", ast.Load()), last)
        names: dict[str, Any] = {"_handed": lambda *values, **options: (values, options)}
        course, output = current_course(), io.StringIO()
        with using_course(course), chdir(self.folder()), collected_warnings(), redirect_stdout(output):
            exec(compile(ast.Module(before, []), "<cell>", "exec"), names)
            return eval(compile(ast.Expression(last.value), "<cell>", "eval"), names)


class Cell(NamedTuple):
    """A notebook's cell, `node`, and what it does.

    `buried` names a function of `SHOWING` that it calls inside a loop or a function, out of a page's sight.
    `is_hidden` says that a page leaves it out: it is for the notebook, only imports, or holds a solution.
    """

    node: Any
    tags: frozenset[str]
    calls: list[Call]
    buried: str
    is_hidden: bool


def read_cells(notebook: Any) -> list[Cell]:
    cells = []
    earlier: list[ast.stmt] = []
    for node in notebook["cells"]:
        own = list(_statements(node["source"])) if node["cell_type"] == "code" else []
        names = _demolab_names([*earlier, *own])
        calls, used = [], []
        for statement in own:
            function = _called(statement.value, names) if isinstance(statement, ast.Expr) else ""
            if function in SHOWING:
                calls.append(Call(function, _script(earlier, statement)))
            else:
                used += [_called(part, names) for part in ast.walk(statement)]
            earlier.append(statement)
        tags = frozenset(node["metadata"].get("tags", []))
        only_prepares = node["cell_type"] == "code" and all(map(_prepares, own)) and not node.get("outputs")
        is_hidden = "notebook-only" in tags or (not calls and (only_prepares or "question" in used))
        cells.append(Cell(node, tags, calls, next((name for name in used if name in SHOWING), ""), is_hidden))
    return cells


def _statements(source: str) -> Iterator[ast.stmt]:
    """A cell's Python. IPython's own lines are passed over, and imports are taken out of their `try`."""
    lines = ["" if line.startswith(("%", "!")) else line for line in source.split("\n")]
    try:
        body = ast.parse("\n".join(lines)).body
    except SyntaxError:
        return  # running the notebook reports it
    for statement in body:
        if isinstance(statement, ast.Try) and all(map(_prepares, statement.body)):
            yield from statement.body
        else:
            yield statement


def _prepares(statement: ast.stmt) -> bool:
    match statement:
        case ast.Import() | ast.ImportFrom() | ast.Expr(ast.Call(ast.Attribute(_, "set_language"))):
            return True
    return False


def _demolab_names(statements: Iterable[ast.stmt]) -> dict[str, str]:
    """What the notebook calls demolab, which stands for "", and each function imported from it."""
    names = {"dl": ""}
    for statement in statements:
        if isinstance(statement, ast.Import):
            names |= {alias.asname or alias.name: "" for alias in statement.names if alias.name == "demolab"}
        elif isinstance(statement, ast.ImportFrom) and statement.module == "demolab":
            names |= {alias.asname or alias.name: alias.name for alias in statement.names}
    return names


def _called(node: ast.AST, names: dict[str, str]) -> str:
    """The function of demolab that a node calls, if it is such a call."""
    match node:
        case ast.Call(ast.Attribute(ast.Name(module), function)) if names.get(module) == "":
            return function
        case ast.Call(ast.Name(function)):
            return names.get(function, "")
    return ""


def _script(earlier: list[ast.stmt], last: ast.stmt) -> str:
    """A statement, after those that give values to the names that it uses, and to the names that they use."""
    needed, chosen = _used(last), [last]
    for statement in reversed(earlier):
        given = _given(statement)
        if given & needed:
            if isinstance(statement, ast.Import | ast.ImportFrom | ast.FunctionDef | ast.Assign):
                needed -= given
            needed |= _used(statement)
            chosen.append(statement)
    return "\n".join(map(ast.unparse, reversed(chosen)))


def _used(statement: ast.stmt) -> set[str]:
    names = {node.id for node in ast.walk(statement) if isinstance(node, ast.Name)}
    if isinstance(statement, ast.FunctionDef):
        inside = list(ast.walk(statement))
        names -= {node.arg for node in inside if isinstance(node, ast.arg)}
        return names - {node.id for node in inside if isinstance(node, ast.Name) and _is_stored(node)}
    if isinstance(statement, ast.Assign):
        return {
            node.id for node in ast.walk(statement) if isinstance(node, ast.Name) and not _is_stored(node)
        }
    return names


def _given(statement: ast.stmt) -> set[str]:
    """The names that a statement binds, or whose values it changes."""
    if isinstance(statement, ast.Import | ast.ImportFrom):
        return {(alias.asname or alias.name).partition(".")[0] for alias in statement.names}
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        return {statement.name}
    changed = [
        node for node in ast.walk(statement) if _is_stored(node) or getattr(node, "attr", "") in _CHANGING
    ]
    names = set()
    for node in changed:
        while isinstance(node, ast.Attribute | ast.Subscript):
            node = node.value
        if isinstance(node, ast.Name):
            names.add(node.id)
    return names


def _is_stored(node: ast.AST) -> bool:
    return isinstance(getattr(node, "ctx", None), ast.Store)
