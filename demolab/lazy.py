"""pandas, imported at its first use. In a browser it takes as long to start as all the rest of Python.

A module that uses it also needs `from __future__ import annotations`, or its annotations would import it.
"""

import sys
from typing import TYPE_CHECKING, Any


class _Pandas:
    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):  # doctest and inspect ask such things of everything in a module
            raise AttributeError(name)
        import pandas

        return getattr(pandas, name)


if TYPE_CHECKING:
    import pandas as pd
else:
    pd = _Pandas()


def pandas_is_loaded() -> bool:
    """Until it is, no value can be a DataFrame or a Series, and there is no need to import it to ask."""
    return "pandas" in sys.modules


__all__ = ["pandas_is_loaded", "pd"]
