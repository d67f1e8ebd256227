"""The Python that a site ships."""

import json
import subprocess
import sys
import tomllib
import zipfile

import pytest

from demolab.site import compiling, live, reuse, runtime, wheels


def test_the_listed_files_are_those_that_pyodide_loads(pyodide):
    lock = json.loads((pyodide / "pyodide-lock.json").read_bytes())
    assert lock["info"]["python"].startswith(compiling.VERSION + ".")

    def files_of(name):
        package = lock["packages"][name.replace("_", "-")]
        return {package["file_name"]}.union(*map(files_of, package["depends"]))

    wanted = {name: files_of(name) - files_of("numpy") for name in ("pandas", "scipy", "matplotlib")}
    wanted["python"] = {*runtime.CORE, *files_of("numpy")}
    sizes = {
        name: {file: (pyodide / file).stat().st_size for file in files} for name, files in wanted.items()
    }
    assert tomllib.loads((reuse.PACKAGE / "site/pyodide_files.toml").read_text("utf-8")) == sizes


@pytest.mark.skipif(not compiling.compiler(), reason="this machine has no Python of Pyodide's version")
def test_the_compiled_files_run_in_a_python_of_pyodides_version(tmp_path):
    files = {"kept.py": b"x = 1", "made/__init__.py": b"x = 2", "made/words.toml": b""}
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        for name, content in compiling.compiled(files, ["made"]).items():
            archive.writestr(name, content)
        assert sorted(archive.namelist()) == ["kept.py", "made/__init__.pyc", "made/words.toml"]
    program = "import sys; sys.path.append('a.zip'); import made; print(made.x, sys.version)"
    said = subprocess.check_output([compiling.compiler(), "-c", program], cwd=tmp_path, text=True)
    assert said.startswith(f"2 {compiling.VERSION}.")


def test_with_no_such_python_the_sources_are_shipped(tmp_path, monkeypatch):
    monkeypatch.setattr(compiling, "compiler", lambda: None)
    with zipfile.ZipFile(tmp_path / wheels.package(tmp_path, for_pages=True)) as wheel:
        assert "demolab/site/live.py" in wheel.namelist()


def test_a_missing_package_is_asked_for_even_from_inside_another_error(monkeypatch):
    def wrapped():
        try:
            import xlrd  # noqa: F401
        except ImportError as error:
            raise ValueError("cannot read") from error

    monkeypatch.setattr(live, "ready", wrapped)
    monkeypatch.delitem(sys.modules, "xlrd", raising=False)
    monkeypatch.setattr(sys, "path", [])
    assert json.loads(live.respond('["ready"]')) == {"needs": "xlrd"}
    with pytest.raises(KeyError):
        live.respond('["picture", "no such cell", {}]')


def test_a_lesson_that_calls_no_pandas_does_not_import_it():
    program = """
import sys
import demolab as dl, demolab.site.live, demolab.site.boxes
from demolab.course.explorers import explorers_of
for lesson, explorer, question in [("0", "cohort", "alive"), ("7.9", "surveys", "variance")]:
    explorers_of(lesson)[explorer]().picture()
    dl.worksheet(lesson).judge(question, "1")
print("pandas" in sys.modules)
"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "False\n"
