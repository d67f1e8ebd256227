import pytest

from demolab.notebook import predicting, sliders


@pytest.fixture
def shown(monkeypatch):
    """The latest output, in a kernel where nothing has been predicted yet."""
    output = {}
    monkeypatch.setattr(predicting, "_chosen", {})
    monkeypatch.setattr(
        sliders, "display", lambda data, raw, metadata: output.update(data=data, metadata=metadata)
    )
    return output
