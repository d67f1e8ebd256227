"""The one reader of a notebook's cells."""

import pytest
from nbformat.v4 import new_code_cell, new_notebook

from demolab.course.cells import read_cells


def cells(*sources):
    return read_cells(new_notebook(cells=list(map(new_code_cell, sources))))


@pytest.mark.parametrize(
    "source",
    [
        "import demolab as dl\ndl.predict('7.9', 'walls')",
        'import demolab\ndemolab.predict(\n  "7.9",\n  "walls",\n);',
        "%matplotlib inline\nfrom demolab import predict as guess\nname = 'walls'\nguess('7.9', name)",
    ],
)
def test_a_call_is_found_however_it_is_written(source):
    ((call,),) = (cell.calls for cell in cells(source))
    assert (call.function, call.arguments()) == ("predict", (("7.9", "walls"), {}))


def test_a_call_takes_what_it_needs_of_earlier_cells_and_no_more():
    *_earlier, last = cells(
        "try:\n  import nowhere\n  import math\n  import demolab as dl\nexcept ImportError:\n  pass",
        "size = nowhere.size\nunused = 1 / 0",
        "size = 9\nages = [1]\nages.append(2)\nages[0] = 5\n"
        "def root(unused): return math.sqrt(size * unused)",
        "dl.explore('a', 'b', ages=ages, root=root(4))",
    )
    assert last.calls[0].arguments()[1] == {"ages": [5, 2], "root": 6}


def test_solutions_and_bare_imports_are_hidden_and_a_call_in_a_loop_is_noticed():
    read = cells(
        "import demolab as dl", "q = dl.question('?', steps={})", "1 + 1", "for n in 'ab': dl.ask('A', n)"
    )
    assert [cell.is_hidden for cell in read] == [True, True, False, False]
    assert [cell.buried for cell in read] == ["", "", "", "ask"]
