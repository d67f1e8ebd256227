"""JupyterLite's kernel runs this before a notebook's first cell, among the notebook's own names."""


def _mend_the_kernel() -> None:
    import json
    import logging
    from typing import Any

    from js import JSON
    from pyodide_kernel.comm import Comm
    from pyodide_kernel.jsonutil import json_clean

    # In a browser the font cache is built afresh each time, and matplotlib would announce that in red.
    logging.getLogger("matplotlib.font_manager").setLevel(logging.ERROR)

    # Pyodide turns None into `undefined`, which is dropped on the way, so a hidden widget would stay hidden.
    def publish_msg(comm: Any, msg_type: str, data: Any = None, *values: Any, **options: Any) -> None:
        publish(comm, msg_type, JSON.parse(json.dumps(json_clean(data or {}))), *values, **options)

    publish, Comm.publish_msg = Comm.publish_msg, publish_msg


_mend_the_kernel()
