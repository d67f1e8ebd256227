import os
import subprocess
import time
from pathlib import Path

import pytest

from tools.browser import DEMOLAB
from tools.hosting import hosted

# The site must work under any sub-path.
SUB_PATH = "bio 2/curso"


@pytest.fixture(scope="session")
def pyodide():
    folder = os.environ.get("DEMOLAB_PYODIDE")
    if not folder:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("DEMOLAB_PYODIDE names no folder with Pyodide")
    return Path(folder)


@pytest.fixture(scope="session")
def built(pyodide, tmp_path_factory):
    """The host's folder. The first of pytest's workers to come builds the site, and any other waits."""
    shared = tmp_path_factory.getbasetemp()
    top = (shared.parent if "PYTEST_XDIST_WORKER" in os.environ else shared) / "host"
    try:
        top.mkdir()
    except FileExistsError:
        deadline = time.monotonic() + 600
        while not (top / "exit").exists() and time.monotonic() < deadline:
            time.sleep(0.5)
    else:
        with (top / "out").open("w") as out, (top / "errors").open("w") as errors:
            command = [DEMOLAB, "site", top / SUB_PATH, "--pyodide", pyodide]
            (top / "code").write_text(str(subprocess.call(command, stdout=out, stderr=errors, cwd=top)))
        (top / "code").rename(top / "exit")
    assert (top / "exit").read_text() == "0", (top / "errors").read_text("utf-8")
    return top


@pytest.fixture(scope="session")
def site(built):
    return built / SUB_PATH


@pytest.fixture
def host(built):
    with hosted(built) as host:
        yield host._replace(address=f"{host.address}{SUB_PATH.replace(' ', '%20')}/")


@pytest.fixture
def reader(page, host):
    """A page that must raise no error in a script, and ask nothing of any other host."""
    problems = []
    page.on("pageerror", lambda error: problems.append(error.message))
    page.context.on(
        "request",
        lambda request: (
            request.url.startswith(("http://127.0.0.1:", "data:", "blob:")) or problems.append(request.url)
        ),
    )
    yield page
    assert problems == []
