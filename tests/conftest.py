import gc
import os

import hypothesis
import pytest

import demolab as dl
from demolab.language import DECIMAL_MARKS

hypothesis.settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=60
)
hypothesis.settings.load_profile("seeded")


def pytest_collection_finish():
    """Closing an explorer collects garbage. Spare it the walk through all that the tests import."""
    gc.collect()
    gc.freeze()


@pytest.fixture(autouse=True)
def back_to_english():
    yield
    dl.set_language("en")


@pytest.fixture(params=DECIMAL_MARKS)
def language(request):
    dl.set_language(request.param)
    return request.param


@pytest.fixture
def page():
    """Chromium at a projector's size, with no network."""
    from tools.browser import CHROMIUM, chromium_page

    if CHROMIUM is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("there is no chromium on PATH")
    with chromium_page(1280, 720) as page:
        yield page


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Whatever needs the whole site built, or a browser, is left to the long run."""
    for item in items:
        if "built" in getattr(item, "fixturenames", ()) or item.get_closest_marker("browser"):
            item.add_marker(pytest.mark.long)
