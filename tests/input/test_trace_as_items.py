import pytest

import enumplus
from enumplus._input.stored import of_json


def test_a_trace_given_as_items_is_named_as_a_trace(tmp_path):
    enumplus.record([52, 40, 30, 16], 69).save(path := tmp_path / "run.jsonl")
    with pytest.raises(enumplus.InputError, match="This is a trace, not a list of items"):
        of_json(path.read_text(), None, 100)
