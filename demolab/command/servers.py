"""Run JupyterLab or Voilà on localhost."""

import errno
import os
import signal
import socket
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

from demolab.errors import DataError
from demolab.language import _

HOST = "127.0.0.1"
SETTINGS = Path(__file__).with_name("jupyter")


def need_extra(module: str) -> None:
    if find_spec(module) is None:
        raise DataError(
            _(
                "This command needs {module}. In the demolab checkout, run it through: python run.py. "
                'Or install the extra there with: pip install ".[teach]"',
                module=module,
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
    raise DataError(_("Port {port} is busy or reserved. Choose another with --port.", port=wanted or usual))


def serve(module: str, arguments: list[str], folder: Path) -> int:
    """Run a server until it stops, and return its exit code."""
    # The kernel is "python" as PATH finds it, which must be the one that has demolab.
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", "")])
    # Our settings turn off JupyterLab's news pop-up, and let an upload be as large as the readers allow.
    # Voilà's classroom template is in the same folder.
    settings = {
        name: os.pathsep.join(filter(None, [os.environ.get(name), str(SETTINGS)]))
        for name in ("JUPYTER_CONFIG_PATH", "JUPYTER_PATH")
    }
    environment = (
        os.environ
        | settings
        | {
            "PATH": path,
            "JUPYTER_PREFER_ENV_PATH": "1",
            "PYTHONUTF8": "1",
        }
    )
    with subprocess.Popen(
        [sys.executable, "-P", "-m", module, *arguments], cwd=folder, env=environment
    ) as server:
        # Ctrl+C reaches the server by itself, which may ask before it stops.
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        signal.signal(signal.SIGTERM, lambda _signal, _frame: server.terminate())
        return server.wait()
