"""Run a server on loopback and use it in Chromium. The browser tests and the benchmark share this."""

import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil
from playwright.sync_api import Locator, Page, expect, sync_playwright

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
PATIENCE_MS = 90_000
DEMOLAB = str(Path(sys.executable).with_name("demolab"))


def spare_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def running(command: list[str], ready: str, **environment: str) -> Iterator[tuple[re.Match[str], int]]:
    """Run a command with Jupyter settings of its own, until its output matches `ready`. Give its pid too."""
    with tempfile.TemporaryDirectory() as home, Path(home, "log").open("w") as log:
        names = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR")
        env = os.environ | {name: str(Path(home, name)) for name in names} | environment
        process = psutil.Popen(command, stdin=subprocess.DEVNULL, stdout=log, stderr=log, env=env, cwd=home)
        try:
            deadline = time.monotonic() + PATIENCE_MS / 1000
            while not (
                found := re.search(ready, text := Path(log.name).read_text("utf-8", "replace"), re.DOTALL)
            ):
                if process.poll() is not None or time.monotonic() > deadline:
                    raise RuntimeError(f"{command} did not start:\n{text}")
                time.sleep(0.1)
            yield found, process.pid
        finally:
            with suppress(psutil.NoSuchProcess):
                family = [process, *process.children(recursive=True)]
                process.terminate()
                for survivor in psutil.wait_procs(family, timeout=8)[1]:
                    survivor.kill()


@contextmanager
def demolab_server(*arguments: str, program: str = DEMOLAB, **environment: str) -> Iterator[str]:
    """`demolab start` or `demolab present`, and the address that it prints."""
    command = [program, *arguments, "--no-browser", "--port", str(spare_port())]
    ready = r"(http://127\.0\.0\.1:\d+/\S*token=\w+).*" + (
        "is running at" if "present" in arguments else "Control-C"
    )
    with running(command, ready, **environment) as (found, _pid):
        yield found[1]


@contextmanager
def chromium_page(width: int = 1366, height: int = 768) -> Iterator[Page]:
    """A page that can reach this machine only, as in a lecture room with no network."""
    flags = ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=flags)
        page = browser.new_page(viewport={"width": width, "height": height})
        page.set_default_timeout(PATIENCE_MS)
        yield page
        browser.close()


def open_notebook(page: Page, address: str, path: str) -> None:
    """Open a notebook alone in JupyterLab, and wait for its kernel."""
    base, _separator, query = address.partition("?")
    page.goto(f"{base.split('/lab')[0]}/lab/tree/{path}?reset&{query}")
    # The toolbar's circle shows "idle" before there is a kernel; the status bar does not.
    expect(page.locator("#jp-main-statusbar")).to_contain_text(re.compile(r"Python 3.*\| Idle"))


def menu(page: Page, name: str, item: str) -> None:
    page.locator(".lm-MenuBar-itemLabel").get_by_text(name, exact=True).click()
    page.locator(".lm-Menu-itemLabel").get_by_text(item, exact=True).click()


def scroll_to(page: Page, target: Locator) -> None:
    """JupyterLab draws only the cells near the window, so go down from the top until the target is there."""
    scroller = page.locator(".jp-NotebookPanel:visible .jp-WindowedPanel-outer")
    deadline = time.monotonic() + PATIENCE_MS / 1000
    while not target.is_visible() and time.monotonic() < deadline:
        scroller.evaluate(
            "e => e.scrollTop = e.scrollTop + e.clientHeight >= e.scrollHeight - 2 ? 0 : e.scrollTop + 500"
        )
        page.wait_for_timeout(120)
    target.evaluate("e => e.scrollIntoView({block: 'center'})")
