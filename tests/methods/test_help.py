"""`dl.name?` shows a method's equation, its arguments and an example, as docs/api.md says."""

import doctest
import inspect
import re

import pandas as pd
import pytest

import demolab as dl

METHODS = [name for name, home in dl._HOMES.items() if home.startswith("methods.")]


@pytest.mark.parametrize("name", METHODS)
def test_the_help_reads_as_printed(name):
    method = getattr(dl, name)
    text, signature = inspect.getdoc(method), inspect.signature(method)
    assert re.search(r"^    \S.* [=±] ", text, re.MULTILINE), "no equation"
    assert re.search(r"eqs?\. [7A]|[Ss]ection 7|lesson [A-F]|quail sheet|slides", text), (
        "no place in the course"
    )
    assert re.findall(r"^(\w+): ", text, re.MULTILINE) == list(signature.parameters)
    assert max(len(str(parameter)) for parameter in signature.parameters.values()) < 60


@pytest.mark.parametrize("name", METHODS)
def test_the_example_runs(name):
    example = doctest.DocTestParser().get_doctest(
        getattr(dl, name).__doc__, {"dl": dl, "pd": pd}, name, "", 0
    )
    result = doctest.DocTestRunner().run(example)
    assert (result.failed, result.attempted > 0) == (0, True)
