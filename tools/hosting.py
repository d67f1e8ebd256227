"""Serve a folder on loopback, as a web host would. The site's tests and its benchmark share this."""

import gzip
import io
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache, partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any, NamedTuple

COMPRESSIBLE = {".css", ".html", ".js", ".json", ".svg", ".wasm"}


class Host(NamedTuple):
    """Its address, and each file that it has sent, with the number of bytes that went.

    A request whose path holds one of the texts that a test puts in `cut_off` gets no answer.
    """

    address: str
    sent: list[tuple[Path, int]]
    cut_off: list[str]


@contextmanager
def hosted(folder: Path, *, compress: bool = False, bytes_a_second: float | None = None) -> Iterator[Host]:
    """`bytes_a_second` is shared by all that is being sent, as on a slow connection."""
    sent: list[tuple[Path, int]] = []
    cut_off: list[str] = []
    line_is_free_at, line = 0.0, threading.Lock()

    def wait_to_send(size: int) -> None:
        nonlocal line_is_free_at
        if bytes_a_second:
            with line:
                due = line_is_free_at = max(line_is_free_at, time.monotonic() - 0.01) + size / bytes_a_second
            time.sleep(max(due - time.monotonic(), 0))

    class Handler(SimpleHTTPRequestHandler):
        def do_GET(self) -> None:
            path = Path(self.translate_path(self.path))
            if any(text in self.path for text in cut_off):
                return
            with suppress(ConnectionError):
                if compress and path.suffix in COMPRESSIBLE and path.is_file():
                    sent.append((path, len(body := _compressed(path))))
                    self.send_response(200)
                    self.send_header("Content-Type", self.guess_type(path))
                    self.send_header("Content-Encoding", "gzip")
                    self.end_headers()
                    self.copyfile(io.BytesIO(body), self.wfile)
                else:
                    sent.append((path, path.stat().st_size if path.is_file() else 0))
                    super().do_GET()

        def copyfile(self, source: Any, outputfile: Any) -> None:
            while piece := source.read(16_384):
                wait_to_send(len(piece))
                outputfile.write(piece)

        def log_message(self, *_values: Any, **_options: Any) -> None:
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield Host(f"http://127.0.0.1:{server.server_port}/", sent, cut_off)
        finally:
            server.shutdown()


@cache
def _compressed(path: Path) -> bytes:
    return gzip.compress(path.read_bytes(), 6)
