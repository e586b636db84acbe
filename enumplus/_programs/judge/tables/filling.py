"""How a grid was filled. This is geometry: no cell has a meaning yet."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, TypeAlias

from enumplus._programs.events import Run, Touch, Whole

Place: TypeAlias = tuple[int, int]
Style: TypeAlias = Literal["cells", "set", "bits", "sums"]

_NOTATIONS = {
    "cells": "{name}[{column}]",
    "set": "{column} in {name}",
    "sums": "{column} in {name}",
    "bits": "bit {column} of {name}",
}


class Frame(NamedTuple):
    """The rows of `name` are the turns of the loop on the line `loop`, or else its index `axis`.

    A row has cells, or is a set, the bits of an integer, or a list of sums.
    """

    name: str
    loop: int = 0
    axis: int = 0
    style: Style = "cells"


class Read(NamedTuple):
    """`spelled` is the cell as the source has it, and `strokes` were made before."""

    place: Place
    value: Any
    line: int
    spelled: str
    strokes: int


class Stroke(NamedTuple):
    """One cell is written, within the loop on the line `loop`. It `joins` the stroke before."""

    place: Place
    value: Any
    line: int
    reads: tuple[Read, ...] = ()
    loop: int = 0
    joins: bool = False


def is_lit(value: Any) -> bool:
    return value not in (None, False, -1, "", "F", "N")


def is_cell(touch: Touch, sizes: tuple[int, ...]) -> bool:
    return len(touch.key) in sizes and all(type(part) is int for part in touch.key)


def shared_rows(run: Run) -> Iterator[Whole]:
    """The tables in which several rows are one list."""
    wholes = (event for event in run.events if type(event) is Whole)
    return (whole for whole in wholes if len(set(whole.holders)) < len(whole.holders))


@dataclass
class Filling:
    """`base` has the start values that are known, and `tail` the reads after the last stroke.

    The table was made on the line `made_at`, and its rows came to be one list on `shared_at`.
    It `alternates` if its turns take turns at two rows.
    """

    frame: Frame
    strokes: list[Stroke] = field(default_factory=list)
    base: dict[Place, Any] = field(default_factory=dict)
    tail: list[Read] = field(default_factory=list)
    rows: int = 1
    made_at: int = 0
    shared_at: int = 0
    alternates: bool = False
    times: dict[Place, list[int]] = field(default_factory=dict)

    def before(self, place: Place, strokes: int) -> list[int]:
        """Which of the first so many strokes are in a cell."""
        times = self.times.get(place, [])
        return times[: bisect_left(times, strokes)]

    def value(self, place: Place) -> Any:
        """What a cell holds in the end, or `None` if that was never seen."""
        row, column = place
        for above in range(row, -1, -1) if self.frame.loop else [row]:
            if times := self.times.get((above, column)):
                return self.strokes[times[-1]].value
        return self.base.get((0, column) if self.frame.loop else place)

    @property
    def notation(self) -> str:
        """How the source spells a cell, from {name}, {row} and {column}."""
        if not self.frame.loop:
            return "{name}[{column}][{row}]" if self.frame.axis else "{name}[{row}][{column}]"
        return "{name}[…][{column}]" if self.alternates else _NOTATIONS[self.frame.style]

    def add(self, stroke: Stroke) -> None:
        self.times.setdefault(stroke.place, []).append(len(self.strokes))
        self.strokes.append(stroke)
