"""Choose a port on localhost, run JupyterLab there, and tell the user its address."""

import argparse
import errno
import os
import secrets
import signal
import socket
import subprocess
import sys
import tempfile
import threading
import time
import webbrowser
from dataclasses import dataclass, field
from importlib.util import find_spec
from pathlib import Path

from demolab.errors import DataError
from demolab.language import _

HOST = "127.0.0.1"
SETTINGS = Path(__file__).with_name("jupyter")


def need_extra(module: str, extra: str = "teach") -> None:
    if find_spec(module) is None:
        raise DataError(
            _(
                "This command needs {module}. In the demolab checkout, run it through: python run.py. "
                'Or install the extra there with: pip install ".[{extra}]"',
                module=module,
                extra=extra,
            )
        )


def free_port(wanted: int | None, usual: int) -> int:
    """The port asked for, or else the first free one from the usual."""
    for port in range(usual, usual + 100) if wanted is None else [wanted]:
        with socket.socket() as probe:
            if os.name == "posix":
                probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            try:
                probe.bind((HOST, port))
            except OSError as reason:
                if reason.errno not in (errno.EADDRINUSE, errno.EACCES):
                    raise
            else:
                return port
    raise port_is_busy(wanted or usual)


def port_is_busy(port: int) -> DataError:
    return DataError(_("Port {port} is busy or reserved. Choose another with --port.", port=port))


@dataclass(frozen=True)
class Server:
    """Where a server will listen, and how to tell the user of it."""

    port: int
    browser: bool
    verbose: bool
    token: str = field(default_factory=lambda: secrets.token_hex(24))

    @classmethod
    def from_flags(cls, options: argparse.Namespace, usual_port: int) -> "Server":
        return cls(free_port(options.port, usual_port), not options.no_browser, options.verbose)


def serve(module: str, arguments: list[str], folder: Path, server: Server, page: str = "") -> int:
    """Run a server until it stops, and return its exit code. Its log is shown if it fails."""
    command = [sys.executable, "-P", "-m", module, *arguments]
    with tempfile.TemporaryFile() as log:
        output = None if server.verbose else log
        with subprocess.Popen(
            command,
            cwd=folder,
            env=_environment(server),
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
        ) as process:
            stopped = threading.Event()

            def stop(_signal: int, _frame: object) -> None:
                stopped.set()
                if os.name == "posix":  # on Windows Ctrl+C reaches it by itself, and this would be a kill
                    process.terminate()

            for name in (signal.SIGINT, signal.SIGTERM):
                signal.signal(name, stop)
            while process.poll() is None and not listening(server.port):
                time.sleep(0.1)
            if process.poll() is None:
                advice = _(
                    "Keep this window open while you work. To stop, save your work and press Ctrl+C here."
                )
                announce(f"http://{HOST}:{server.port}/{page}?token={server.token}", server.browser, advice)
            if process.wait() == 0 or stopped.is_set():
                return 0
        log.seek(0)
        print(log.read().decode("utf-8", "replace"), end="", file=sys.stderr)
    raise DataError(_("The server stopped with an error. Its log is above; the last lines give the reason."))


def listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex((HOST, port)) == 0


def announce(address: str, browser: bool, advice: str) -> None:
    print(_("Open this address, if your browser does not:") if browser else _("Open this address:"))
    print(f"\n    {address}\n")
    print(advice, flush=True)
    if browser:
        # Left to itself, Jupyter opens a file that a browser in a snap cannot read.
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()


def _environment(server: Server) -> dict[str, str]:
    # The kernel is "python" as PATH finds it, which must be the one that has demolab.
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", "")])
    # Our settings turn off JupyterLab's news pop-up, and let an upload be as large as the readers allow.
    settings = os.pathsep.join(filter(None, [os.environ.get("JUPYTER_CONFIG_PATH"), str(SETTINGS)]))
    own = {"PATH": path, "JUPYTER_PREFER_ENV_PATH": "1", "PYTHONUTF8": "1", "JUPYTER_TOKEN": server.token}
    return os.environ | own | {"JUPYTER_CONFIG_PATH": settings}
