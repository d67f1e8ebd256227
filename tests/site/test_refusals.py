"""What `demolab site` will not touch, and what it says of a wrong --pyodide."""

import json

import pytest

from demolab.command.cli import main
from demolab.errors import DataError
from demolab.site import destination, runtime


def fill(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    return folder


def contents(folder):
    paths = (path for path in folder.rglob("*") if path.is_file() and path.name != destination.MANIFEST)
    return {path.relative_to(folder).as_posix(): path.read_text() for path in paths}


@pytest.mark.parametrize("manifest", [None, "", "[]", '{"files": 3}'])
def test_a_folder_that_it_did_not_write_is_refused(tmp_path, capsys, manifest):
    fill(tmp_path, {"index.html": "mine"} | ({} if manifest is None else {destination.MANIFEST: manifest}))
    assert main(["site", str(tmp_path)]) == 1
    assert "is not a site that this command wrote" in capsys.readouterr().err
    assert contents(tmp_path) == {"index.html": "mine"}


def test_a_file_is_refused(tmp_path, capsys):
    assert main(["site", str(fill(tmp_path, {"site": "mine"}) / "site"), "--lang", "pt"]) == 1
    assert "Nada foi alterado" in capsys.readouterr().err


def test_a_rebuild_replaces_its_own_files_and_keeps_the_lecturers(tmp_path):
    folder = tmp_path / "site"
    folder.mkdir()
    destination.replace(folder, fill(tmp_path / "1", {"en/a.html": "old", "wheels/1/a.whl": "old"}))
    fill(folder, {"CNAME": "mine", "en/notes.pdf": "mine"})
    destination.replace(folder, fill(tmp_path / "2", {"en/a.html": "new"}))
    expected = {"en/a.html": "new", "CNAME": "mine", "en/notes.pdf": "mine"}
    assert contents(folder) == expected
    assert not (folder / "wheels").exists()
    with pytest.raises(DataError, match=r"notes\.pdf is in the way"):
        destination.replace(folder, fill(tmp_path / "3", {"en/a.html": "newer", "en/notes.pdf": "ours"}))
    assert contents(folder) == expected


def test_an_edited_list_cannot_remove_what_is_outside_the_site(tmp_path):
    fill(tmp_path, {"thesis": "mine", f"site/{destination.MANIFEST}": json.dumps({"files": ["../thesis"]})})
    destination.replace(tmp_path / "site", fill(tmp_path / "new", {"index.html": ""}))
    assert (tmp_path / "thesis").exists()


def lock(version):
    packages = {
        name: {"file_name": f"{name}.whl", "depends": []} for name in runtime.SCIENCE + runtime.KERNEL
    }
    return {"pyodide-lock.json": json.dumps({"info": {"version": version}, "packages": packages})}


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({}, "There is no Pyodide in"),
        (lock("0.26.4"), "has Pyodide 0.26.4"),
        (lock(runtime.VERSION) | dict.fromkeys(runtime.CORE[:-1], ""), "lacks numpy.whl, pandas.whl"),
    ],
)
def test_a_wrong_pyodide_is_refused_before_anything_is_written(tmp_path, capsys, files, words):
    assert main(["site", str(tmp_path / "site"), "--pyodide", str(fill(tmp_path / "pyodide", files))]) == 1
    said = capsys.readouterr().err
    assert words in said
    assert "pyodide-0.27.7.tar.bz2" in said
    assert not (tmp_path / "site").exists()


def test_without_a_folder_pyodide_comes_from_its_official_cdn(tmp_path):
    assert runtime.write(tmp_path, []).settings["pyodide"] == "https://cdn.jsdelivr.net/pyodide/v0.27.7/full/"
    assert not (tmp_path / "pyodide").exists()
