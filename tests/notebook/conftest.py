import pytest

from demolab.notebook import sliders


@pytest.fixture
def shown(monkeypatch, tmp_path):
    """The latest output, in a kernel where nothing has been predicted yet."""
    output = {}
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(
        sliders, "display", lambda data, raw, metadata: output.update(data=data, metadata=metadata)
    )
    return output
