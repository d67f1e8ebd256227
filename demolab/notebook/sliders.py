"""The one slider helper: show an explorer as widgets, and redraw it as they move."""

import gc
from collections.abc import Callable, Iterator
from functools import cache, partial
from html import escape
from pathlib import Path
from typing import Any

import ipywidgets as widgets
from IPython import get_ipython
from IPython.display import display
from traitlets import Int

from demolab.exploring.explorer import Choice, Explorer, NewSample, Slider
from demolab.exploring.markup import PLAIN, paragraphs, stylesheet
from demolab.exploring.vector import picture_html
from demolab.language import _
from demolab.notebook import stills

# For each cell, its latest run and the widgets that the run showed.
_on_screen: dict[str, tuple[str, list[widgets.Widget]]] = {}


class Menu(widgets.Dropdown):
    """A control's label and values. The kernel does not send a choice back to the browser that made it."""

    index = Int(None, allow_none=True).tag(sync=True, echo_update=False)

    def __init__(self, control: Slider | Choice) -> None:
        super().__init__(
            options=list(zip(control.readouts, control.values, strict=True)),
            index=control.values.index(control.start),
            description=f'<span class="{PLAIN}">{escape(control.label)}</span>',
        )
        self.description_allow_html = True


class LinkedSlider(widgets.IntSlider):
    """A slider tied, in the browser, to the menu that is its readout.

    A stock slider has no name for a screen reader, and typing in its own readout only blanks it.
    """

    value = Int(0).tag(sync=True, echo_update=False)

    def __init__(self, menu: Menu) -> None:
        super().__init__(menu.index, max=len(menu.options) - 1, readout=False)
        self.tie = widgets.jslink((menu, "index"), (self, "value"))


class Panel:
    """An explorer's controls, picture and caption in one `box`, with any HTML that goes `beside` them.

    `on_draw` hears of each new setting.
    """

    def __init__(
        self, explorer: Explorer, on_draw: Callable[[dict[str, Any]], None] | None = None, beside: str = ""
    ) -> None:
        self.explorer = explorer
        self._on_draw = on_draw
        self.settings = {name: control.start for name, control in explorer.controls.items()}
        self.view = classed(widgets.HTML(), "dl-view")
        self.redraw()
        self.inputs: dict[str, widgets.Widget] = {}
        controls = classed(widgets.Box([self._row(name) for name in explorer.controls]), "dl-controls")
        shown = [self.view, classed(widgets.HTML(beside), "dl-beside")] if beside else [self.view]
        parts = [styles(), controls, classed(widgets.Box(shown), "dl-shown")]
        self.box = classed(widgets.VBox(parts), "demolab-explorer")

    def redraw(self) -> None:
        self.picture = self.explorer.picture(**self.settings)
        self.view.value = picture_html(self.picture)
        if self._on_draw:
            self._on_draw(self.settings)

    def still(self) -> dict[str, str]:
        """What a saved notebook keeps."""
        return stills.of_picture(self.picture, wakes=bool(self.inputs))

    def _row(self, name: str) -> widgets.Widget:
        control = self.explorer.controls[name]
        if isinstance(control, NewSample):
            self.inputs[name] = button = widgets.Button(description=control.label, icon="refresh")
            button.on_click(lambda _button: self._set(name, {"new": self.settings[name] + 1}))
            return button
        self.inputs[name] = menu = Menu(control)
        menu.observe(partial(self._set, name), "value")
        return (
            classed(widgets.Box([menu, LinkedSlider(menu)]), "dl-slider")
            if isinstance(control, Slider)
            else menu
        )

    def _set(self, name: str, change: dict[str, Any]) -> None:
        self.settings[name] = change["new"]
        try:
            self.redraw()
        except Exception as error:
            # Jupyter shows a widget's errors only in its log, and the last picture would pass for this one.
            reason = f"{type(error).__name__}: {error}"
            self.view.value = paragraphs(reason, _("There is no picture at these settings."))
            raise


def classed(widget: widgets.DOMWidget, name: str) -> Any:
    """The widget, with a class of widgets.css."""
    widget.add_class(name)
    return widget


def styles() -> widgets.HTML:
    """An unseen widget. Each output carries its own, since any other may be cleared."""
    return widgets.HTML(f"<style>{_css()}</style>", layout={"display": "none"})


@cache
def _css() -> str:
    return stylesheet() + Path(__file__).with_name("widgets.css").read_text("utf-8")


def show(explorer: Explorer, name: str) -> None:
    """Display an explorer in the running cell."""
    panel = Panel(explorer)
    show_widget(panel.box, panel.still(), name)


def show_widget(widget: widgets.Widget, still: dict[str, str], name: str) -> None:
    """Display a widget and its still as one output, closing those of this cell's previous run."""
    cell, run = _running_cell()
    if cell:
        previous_run, shown = _on_screen.get(cell, (run, []))
        while previous_run != run and shown:
            close(shown.pop())
        _on_screen[cell] = run, [*shown, widget]
    # The save hook knows our outputs by the "demolab" key.
    metadata: dict[str, Any] = {"demolab": name}
    if "image/png" in still:
        metadata["image/png"] = {"width": stills.WIDTH_PIXELS, "alt": still["text/plain"]}
    view = {"version_major": 2, "version_minor": 0, "model_id": widget.model_id}
    display({"application/vnd.jupyter.widget-view+json": view} | still, raw=True, metadata=metadata)


def close(widget: widgets.Widget) -> None:
    """Close a widget and all its parts, which ipywidgets would otherwise keep for good."""
    for part in list(_parts(widget)):
        part.close()
    # Earlier figures hold megabytes each in reference cycles, and Python would let dozens pile up.
    gc.collect()


def _parts(widget: widgets.Widget) -> Iterator[widgets.Widget]:
    """A box lists as `offstage` any parts that are not always among its children."""
    yield widget
    for child in {*getattr(widget, "children", ()), *getattr(widget, "offstage", ())}:
        yield from _parts(child)
    yield from (getattr(widget, name) for name in ("layout", "style", "tie") if hasattr(widget, name))


def _running_cell() -> tuple[str, str]:
    """The ids of the cell and of this run of it. Not every front end names the cell."""
    kernel = getattr(get_ipython(), "kernel", None)
    request = kernel.get_parent() if kernel else {}
    return request.get("metadata", {}).get("cellId", ""), request.get("header", {}).get("msg_id", "")
