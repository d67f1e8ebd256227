"""Serve a built page on localhost, behind a token, and answer in this process what it asks of Python."""

import re
import secrets
import signal
import threading
import traceback
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any
from urllib.parse import parse_qs, quote, urlsplit

from demolab.command.servers import HOST, Server, announce, port_is_busy
from demolab.language import _
from demolab.site import live

# The lessons' code changes the working folder and the warning filters, so it runs one call at a time.
_ONE_CALL = threading.Lock()


def serve_page(folder: Path, page: Path, server: Server) -> None:
    """Until Ctrl+C. `page` is relative to `folder`."""
    try:
        listener = ThreadingHTTPServer((HOST, server.port), partial(_Handler, server, directory=folder))
    except OSError:  # another program took the port while the page was being built
        raise port_is_busy(server.port) from None
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with listener, suppress(KeyboardInterrupt):
        address = f"http://{HOST}:{server.port}/{quote(page.as_posix())}?present&token={server.token}"
        announce(address, server.browser, _("Keep this window open in class. To stop, press Ctrl+C here."))
        listener.serve_forever()


class _Handler(SimpleHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True  # or each move of a slider would wait 40 ms
    # Windows may have scripts down as plain text, which a browser refuses to run.
    extensions_map = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}  # noqa: RUF012

    def __init__(self, options: Server, *connection: Any, directory: Path) -> None:
        self.options, self.is_admitted = options, False
        # All the ports of a host share their cookies, so each server has a name of its own.
        self.cookie = f"demolab-{options.port}"
        with suppress(ConnectionError):
            super().__init__(*connection, directory=directory)

    def parse_request(self) -> bool:
        """The first address carries the token, and the browser then sends it back in a cookie."""
        self.is_admitted = False
        if not super().parse_request():
            return False
        tokens = parse_qs(urlsplit(self.path).query).get("token", [])
        tokens += re.findall(rf"\b{self.cookie}=(\w+)", self.headers.get("Cookie", ""))
        own = f"http://{self.headers['Host']}"
        self.is_admitted = self.headers.get("Origin", own) == own and any(
            secrets.compare_digest(token.encode(), self.options.token.encode()) for token in tokens
        )
        if not self.is_admitted:
            advice = _("Open the whole address that demolab present printed, with its token")
            self.send_error(HTTPStatus.FORBIDDEN, explain=advice)
        return self.is_admitted

    def end_headers(self) -> None:
        if self.is_admitted:
            cookie = f"{self.cookie}={self.options.token}; Path=/; HttpOnly; SameSite=Strict"
            self.send_header("Set-Cookie", cookie)
        self.send_header("Cache-Control", "no-store")  # the next run may serve an edited lesson here
        super().end_headers()

    def do_POST(self) -> None:
        try:
            request = self.rfile.read(int(self.headers["Content-Length"])).decode()
            with _ONE_CALL:
                reply = live.respond(request).encode()
        except Exception:  # a fault in a lecturer's explorer must not end the class
            traceback.print_exc()
            self.send_error(HTTPStatus.INTERNAL_SERVER_ERROR)
            return
        self.send_response(HTTPStatus.OK)
        self.send_header("Content-Type", "application/json")
        self.send_header("Content-Length", str(len(reply)))
        self.end_headers()
        self.wfile.write(reply)

    def log_message(self, format: str, *values: Any) -> None:
        if self.options.verbose:
            super().log_message(format, *values)
