import pytest

from enumplus._programs.judge import experiments

collect_ignore = ["samples"]


@pytest.fixture
def quick_edits(monkeypatch):
    """An edit passes after the least number of inputs, where the hunt itself is not in question."""
    monkeypatch.setattr(experiments, "_PASSING", 0)
