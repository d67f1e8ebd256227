"""Hand a file to a reader whose Python runs on a server or inside the browser, and not on their own disk."""

import base64
from html import escape

_TYPES = {
    "json": "application/json",
    "png": "image/png",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def data_address(name: str, content: bytes) -> str:
    kind = _TYPES.get(name.rpartition(".")[2], "application/octet-stream")
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"


def download_link(name: str, content: bytes, words: str) -> str:
    style = "text-decoration: underline; color: inherit; font-weight: bold"
    address = data_address(name, content)
    return f'<a download="{escape(name)}" href="{address}" style="{style}">{escape(words)}</a>'
