"""Keep live widgets out of saved notebooks. Reopened, they would show "model not found"."""

from typing import Any

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"


def drop_widget_views(notebook: dict[str, Any]) -> None:
    """Leave demolab's outputs with their picture and text. Other widgets are the user's own affair."""
    for cell in notebook.get("cells", []):
        for output in cell.get("outputs", []):
            if "demolab" in output.get("metadata", {}):
                output.get("data", {}).pop(WIDGET_VIEW, None)


def pre_save(model: dict[str, Any], **_context: Any) -> None:
    """Jupyter's `pre_save_hook`."""
    if model.get("type") == "notebook" and model.get("content"):
        drop_widget_views(model["content"])


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    """As a server extension, enabled on installing, the hook also serves JupyterHub and Binder."""
    return [{"module": __name__}]


def _load_jupyter_server_extension(server: Any) -> None:
    server.contents_manager.register_pre_save_hook(pre_save)
