"""The demolab command, up to the point where a server would start."""

import os
import signal
import socket
from contextlib import nullcontext
from datetime import date

import nbformat
import pytest

from demolab.command import present, servers, start
from demolab.command.cli import main
from demolab.course import copies
from demolab.errors import DataError
from tools.browser import spare_port


@pytest.fixture
def served(monkeypatch):
    """The arguments that each server would have been given."""
    calls = []

    def serve(module, arguments, folder, server, page=""):
        calls.append((arguments, page))
        return 0

    monkeypatch.setattr(start, "serve", serve)
    monkeypatch.setattr(present, "serve", lambda lesson, _server: calls.append(lesson.key))
    return calls


def assert_one_line(capsys, words):
    error = capsys.readouterr().err
    assert error.count("\n") == 1
    assert words in error


def test_start_copies_the_lessons_and_overwrites_nothing(tmp_path, served, capsys):
    assert main(["start", str(tmp_path)]) == 0
    assert sorted(path.name for path in (tmp_path / "exercises").iterdir()) == ["bears.ipynb", "quail.ipynb"]
    mine, deleted = (
        tmp_path / "exercises" / "quail.ipynb",
        tmp_path / "notebooks" / "templates" / "counts.csv",
    )
    mine.write_text("my work")
    deleted.unlink()
    main(["start", str(tmp_path)])
    assert mine.read_text() == "my work"
    assert deleted.exists()
    assert "New files: 1." in capsys.readouterr().out


@pytest.mark.parametrize(
    ("words", "page"), [([], "notebooks/0_"), (["--lang", "pt", "--no-browser"], "notebooks/pt/0_")]
)
def test_a_bare_command_starts_in_the_home_folder(tmp_path, monkeypatch, served, words, page):
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path))
    main(words)
    assert (tmp_path / "demolab-lessons" / f"{page}start_here.ipynb").exists()
    assert "--ServerApp.ip=127.0.0.1" in served[0][0]
    assert served[0][1] == f"lab/tree/{page}start_here.ipynb"


def test_a_busy_port_gets_one_line(tmp_path, capsys):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        port = busy.getsockname()[1]
        assert main(["start", str(tmp_path), "--port", str(port)]) == 1
        assert servers.free_port(None, port) > port
    assert_one_line(capsys, f"Port {port} is busy")


@pytest.mark.parametrize("command", ["start", "course"])
def test_an_unwritable_folder_gets_one_line(tmp_path, capsys, monkeypatch, command):
    (tmp_path / "file").touch()
    assert main([command, str(tmp_path / "file" / "inside")]) == 1
    assert_one_line(capsys, "Cannot write in")
    monkeypatch.setattr(os, "access", lambda *_question: False)  # root may write anywhere
    assert main([command, str(tmp_path)]) == 1
    assert_one_line(capsys, "Permission denied")


@pytest.mark.parametrize("words", [["present", "A"], ["course", "here"]])
def test_a_missing_extra_says_what_to_install(monkeypatch, capsys, words):
    monkeypatch.setattr(servers, "find_spec", lambda _module: None)
    assert main(words) == 1
    assert_one_line(capsys, 'pip install ".[teach]"')


def test_present_lists_the_lessons(capsys):
    assert main(["present"]) == 0
    assert "7.10  The variance of a survival curve\n" in capsys.readouterr().out
    assert main(["present", "7.1"]) == 1
    assert_one_line(capsys, "7.9, B, 7.10")


@pytest.mark.parametrize("name", ["7.09", "7,9", "b"])
def test_a_lesson_is_found_however_it_is_typed(served, name):
    main(["present", name])
    assert served == ["B" if name == "b" else "7.9"]


def test_a_returning_student_is_told_of_newer_lessons_and_keeps_their_work(tmp_path, served, capsys):
    main(["start", str(tmp_path)])
    lessons = tmp_path / "notebooks"
    for name, stamp in (("A_life_tables", "same"), ("B_kaplan_meier", "older"), ("C_growth_rate", "none")):
        notebook = nbformat.read(lessons / f"{name}.ipynb", 4)
        assert not any(cell.get("execution_count") for cell in notebook.cells)
        notebook.cells.append(nbformat.v4.new_markdown_cell("my notes"))
        if stamp == "older":
            notebook.metadata[copies.STAMP] = "0" * 16
        if stamp == "none":  # as release 1 copied it
            del notebook.metadata[copies.STAMP]
        nbformat.write(notebook, lessons / f"{name}.ipynb")
    mine = {path.name: path.read_bytes() for path in lessons.glob("*.ipynb")}
    taken = lessons / f"B_kaplan_meier ({date.today()}).ipynb"
    taken.write_text("earlier today")

    main(["start", str(tmp_path)])
    assert "newer versions of: B_kaplan_meier, C_growth_rate. " in capsys.readouterr().out
    assert {name: (lessons / name).read_bytes() for name in mine} == mine

    main(["start", str(tmp_path), "--update"])
    assert taken.read_text() == "earlier today"
    for name, ending in (("A_life_tables", ""), ("B_kaplan_meier", " ({}, 2)"), ("C_growth_rate", " ({})")):
        assert (lessons / f"{name}{ending.format(date.today())}.ipynb").read_bytes() == mine[f"{name}.ipynb"]
        assert (b"my notes" in (lessons / f"{name}.ipynb").read_bytes()) == (not ending)
    main(["start", str(tmp_path)])
    assert "newer" not in capsys.readouterr().out


@pytest.mark.parametrize(("verbose", "fails"), [(False, False), (True, False), (False, True)])
def test_a_servers_log_is_shown_on_request_or_on_failure(tmp_path, capfd, monkeypatch, verbose, fails):
    (tmp_path / "chatty.py").write_text(
        "import socket, sys\n"
        "print('a line of log', flush=True)\n"
        f"sys.exit(3) if {fails} else socket.create_server(('127.0.0.1', int(sys.argv[1]))).accept()\n"
        "import time; time.sleep(0.5)\n"
    )
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.setattr(signal, "signal", lambda *_handler: None)
    server = servers.Server(spare_port(), browser=False, verbose=verbose)
    with pytest.raises(DataError, match="stopped with an error") if fails else nullcontext():
        servers.serve("chatty", [str(server.port)], tmp_path, server, "page")
    said = "".join(capfd.readouterr())
    assert ("a line of log" in said) == (verbose or fails)
    assert (f"/page?token={server.token}" in said) == (not fails)
