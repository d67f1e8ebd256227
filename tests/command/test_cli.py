"""The demolab command, up to the point where a server would start."""

import os
import socket

import nbformat
import pytest

from demolab.command import present, servers, start
from demolab.command.cli import main


@pytest.fixture
def served(monkeypatch):
    """The arguments that each server would have been given."""
    calls = []

    def serve(module, arguments, folder):
        calls.append((arguments, [nbformat.read(path, 4) for path in folder.glob("*.ipynb")]))
        return 0

    monkeypatch.setattr(start, "serve", serve)
    monkeypatch.setattr(present, "serve", serve)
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
    assert {"--ServerApp.ip=127.0.0.1", f"--LabApp.default_url=/lab/tree/{page}start_here.ipynb"} <= set(
        served[0][0]
    )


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
    assert_one_line(capsys, "7.9, 7.10")


@pytest.mark.parametrize("name", ["7.09", "7,9", "b"])
def test_the_classroom_copy_has_no_quiz_and_no_dead_links(served, name):
    main(["present", name])
    text = "\n".join(cell.source for cell in served[0][1][0].cells)
    assert "dl.explore" in text
    assert "quiz" not in text
    assert ".ipynb" not in text
