"""Installing on the machines that students have, and with the oldest packages that we say will do."""

import os
import shutil
import subprocess
import sys
import tomllib

import pytest
import yaml

import run
from demolab.course.course import OURS

UV = os.environ.get("UV") or shutil.which("uv")
SCRIPTS = "Scripts" if os.name == "nt" else "bin"
CONDA = yaml.safe_load((OURS / "environment.yml").read_text("utf-8"))["dependencies"]
MACHINES = [
    "x86_64-pc-windows-msvc",
    "aarch64-pc-windows-msvc",
    "x86_64-apple-darwin",
    "aarch64-apple-darwin",
    "x86_64-manylinux_2_28",
    "aarch64-manylinux_2_28",
]


def uv(*words):
    """From the checkout, so that its settings hold."""
    assert UV, "run the tests with: python run.py test"
    return subprocess.run([UV, "--quiet", *words], cwd=OURS, check=True, stdout=subprocess.PIPE).stdout


def test_the_conda_environment_is_in_step():
    project = tomllib.loads((OURS / "pyproject.toml").read_text("utf-8"))["project"]
    python, packages = "python" + project["requires-python"], project["dependencies"]
    assert [python, *packages, "nbval>=0.11", "pytest>=8.2", "pip", {"pip": ["."]}] == CONDA


@pytest.mark.parametrize("words", [["start"], ["site", "out"], ["test"], ["uv", "run", "mypy"]])
def test_run_keeps_to_the_python_that_runs_it(words):
    arguments = run.uv_arguments(words)
    assert arguments[arguments.index("--python") + 1] == sys.executable


@pytest.mark.parametrize(
    ("words", "extras"),
    [
        ([], []),
        (["start", "site"], []),
        (["--lang", "pt", "present"], ["teach"]),
        (["site", "course"], ["site"]),
    ],
)
def test_run_installs_only_what_the_command_needs(words, extras):
    arguments = run.uv_arguments(words)
    assert [arguments[index + 1] for index, word in enumerate(arguments) if word == "--extra"] == extras


@pytest.mark.long
def test_run_gets_uv_where_pip_installs_for_the_user(tmp_path):
    shutil.copy(OURS / "run.py", tmp_path)
    subprocess.run([sys.executable, "-m", "venv", tmp_path / "python"], check=True)
    python = tmp_path / "python" / SCRIPTS / "python"
    settings = os.environ | {"PIP_USER": "yes", "PATH": ""}
    assert (
        subprocess.check_output([python, tmp_path / "run.py", "uv", "--version"], env=settings)[:3] == b"uv "
    )


@pytest.mark.long
@pytest.mark.parametrize("python", ["3.11", "3.12", "3.13", "3.14"])
@pytest.mark.parametrize("machine", MACHINES)
def test_every_package_has_a_wheel(machine, python, tmp_path):
    if (machine, python) == ("aarch64-pc-windows-msvc", "3.11"):
        pytest.skip("PyYAML has no wheel there, so the README asks for 3.12")
    chosen = tmp_path / "requirements.txt"
    chosen.write_bytes(uv("export", "--no-dev", "--all-extras", "--no-hashes", "--no-emit-project"))
    there = ["--python-platform", machine, "--python-version", python, "--only-binary", ":all:"]
    uv("pip", "install", "--dry-run", "--no-deps", "--target", tmp_path / "none", *there, "-r", chosen)


@pytest.mark.long
def test_the_lessons_work_with_the_oldest_packages_of_the_conda_environment(tmp_path):
    uv("venv", "--python", sys.executable, tmp_path)
    uv("pip", "install", "--python", tmp_path, "--resolution", "lowest-direct", *CONDA[1:-2], ".")
    scripts = tmp_path / SCRIPTS
    notebooks = [*OURS.glob("notebooks/*.ipynb"), *OURS.glob("exercises/pt/solutions/*.ipynb")]
    settings = os.environ | {"PATH": os.pathsep.join([str(scripts), os.environ["PATH"]])}
    subprocess.run([scripts / "pytest", "-q", "-p", "no:cacheprovider", *notebooks], env=settings, check=True)

    # nbval only shows the widgets. These use them, in the ipywidgets that Google Colab has.
    uv("pip", "install", "--python", tmp_path, "hypothesis", "openpyxl")
    assert b"ipywidgets==7.7." in uv("pip", "freeze", "--python", tmp_path)
    using = ["notebook/test_predicting.py", "notebook/test_boxes.py", "notebook/test_desk.py"]
    subprocess.run(
        [scripts / "pytest", "-q", "-p", "no:cacheprovider", *using],
        cwd=OURS / "tests",
        env=settings,
        check=True,
    )
