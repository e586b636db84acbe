from pathlib import Path

import pytest

import enumplus
from enumplus._errors import InputError
from enumplus._input.reader import read_file
from enumplus._input.sizing import check_text


def test_a_trace_given_as_items_is_named_as_a_trace(tmp_path):
    enumplus.record([52, 40, 30, 16], 69).save(path := tmp_path / "run.jsonl")
    with pytest.raises(enumplus.InputError, match="This is a trace, not a list of items"):
        read_file(path.read_bytes())


def test_a_recorded_program_given_as_a_trace_is_named_as_a_program():
    with pytest.raises(enumplus.InputError, match=r"a recorded program .*not a trace"):
        enumplus.load_trace(Path(__file__).parents[1] / "fixtures" / "program-v1.jsonl")


def test_one_item_over_a_million_is_refused_before_any_is_read():
    with pytest.raises(InputError, match="limit of 1,000,000 items"):
        check_text("7\n" * 1_000_001, 1_000_000, is_json=False)
