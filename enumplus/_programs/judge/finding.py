"""Where a run goes wrong."""

from typing import NamedTuple

from enumplus._programs.events import Call


class Finding(NamedTuple):
    """What is wrong at a call's end or `on_entry`; or in a `cell`, once so many `strokes` are made.

    A slip is wrong whatever the input is like, and no edit elsewhere outranks it. A finding that
    `is_vague` only says where the run ends.
    """

    call: Call
    line: int
    text: str
    on_entry: bool = False
    is_slip: bool = False
    is_vague: bool = False
    cell: tuple[int, int] | None = None
    strokes: int = 0
