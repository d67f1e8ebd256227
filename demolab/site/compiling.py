"""Compile Python files for Pyodide, which would otherwise do so at every start, in the reader's browser.

Compiled files suit one version of Python only. If this machine has no such Python, the sources are shipped.
"""

import marshal
import os
import subprocess
import sys
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path

# Pyodide's version of Python, and the bytes with which that version's compiled files begin.
VERSION, MAGIC = "3.12", "cb0d0d0a"
# The standard library's modules that are imported as a page's Python starts. Compiled files are larger
# than their sources, so the others are left as they are.
IMPORTED_AT_START = """
    __future__ _compat_pickle _compression _pyodide _weakrefset ast asyncio base64 bisect bz2 calendar
    collections concurrent contextlib contextvars copy copyreg csv ctypes dataclasses datetime decimal difflib
    dis email/_encoded_words email/_parseaddr email/_policybase email/charset email/errors email/header
    email/message email/quoprimime email/utils encodings/__init__ encodings/aliases encodings/cp437 enum
    fnmatch fractions functools hashlib heapq hmac html importlib inspect ipaddress json keyword linecache
    locale logging/__init__ numbers opcode operator pathlib pickle platform pyodide quopri random re reprlib
    secrets selectors shutil signal socket statistics string struct subprocess tarfile tempfile textwrap
    threading token tokenize tomllib traceback types typing urllib/parse warnings weakref zipfile
""".split()  # noqa: SIM905
# These read their own docstrings. The others are smaller without theirs.
_KEPT_WHOLE = ("pyodide/", "_pyodide/", "numpy/_core/multiarray")
_PROGRAM = f"""
import importlib.util, marshal, sys
header = importlib.util.MAGIC_NUMBER + bytes(12)
sys.stdout.buffer.write(marshal.dumps({{
    name + "c": header + marshal.dumps(
        compile(source, name, "exec", optimize=0 if name.startswith({_KEPT_WHOLE}) else 2)
    )
    for name, source in marshal.loads(sys.stdin.buffer.read()).items()
}}, 4))
"""


@cache
def compiler() -> str | None:
    """This Python, one on PATH, or one installed beside this one, as uv, pyenv and python.org do."""
    name, siblings = f"python{VERSION}", Path(sys.base_prefix).parent
    candidates = [
        Path(sys.executable),
        *(Path(folder, name) for folder in os.get_exec_path()),
        *siblings.glob(f"*/bin/{name}"),
        *siblings.glob("*/python.exe"),
    ]
    question = "import importlib.util; print(importlib.util.MAGIC_NUMBER.hex())"
    for path in candidates:
        with suppress(OSError, subprocess.SubprocessError):
            answer = subprocess.run([path, "-I", "-S", "-c", question], capture_output=True, timeout=30)
            if answer.stdout.strip() == MAGIC.encode():
                return str(path)
    return None


def compiled(files: Mapping[str, bytes], only: list[str] | None = None) -> dict[str, bytes]:
    """The files, with a .pyc in place of each .py. `only` names the modules and packages to compile."""
    if not (python := compiler()):
        return dict(files)
    sources = {
        name: source
        for name, source in files.items()
        if name.endswith(".py") and (only is None or name[:-3] in only or name.partition("/")[0] in only)
    }
    command = [python, "-I", "-S", "-W", "ignore", "-c", _PROGRAM]
    done = subprocess.run(command, input=marshal.dumps(sources, 4), stdout=subprocess.PIPE, check=True)
    return {name: content for name, content in files.items() if name not in sources} | marshal.loads(
        done.stdout
    )
