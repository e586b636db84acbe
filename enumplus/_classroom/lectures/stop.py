"""What a stop is made of, and the few ways in which its words name numbers."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from enumplus._scene.shows import Show


class CannotShowError(Exception):
    """These numbers do not make a stop's point. The message is a clause that says why."""


class Picture(NamedTuple):
    """`view` is described in assets/player/types.js."""

    caption: str
    show: Show
    view: Mapping[str, Any] = {"step": 0}
    large: bool = False
    legend: bool = True


@dataclass(frozen=True)
class Stop:
    """As in assets/player/lesson/types.js. `answer` and each of `wrong` is a choice and its reply.

    A mistake that happens to give the answer on these numbers is not offered.
    """

    title: str
    text: Sequence[str]
    pictures: Sequence[Picture]
    after: Picture
    ask: str
    answer: tuple[str, str]
    wrong: Sequence[tuple[str, str]]
    rules: Sequence[str] = ()

    def __post_init__(self) -> None:
        if len(self.choices) < 2:
            raise CannotShowError("the usual mistakes give the right answer too")

    @property
    def choices(self) -> dict[str, str]:
        return dict([*reversed(self.wrong), self.answer])


def need(condition: object, lack: str) -> None:
    if not condition:
        raise CannotShowError(lack)


def commas(values: Iterable[int]) -> str:
    return ", ".join(map(str, values))


def named(values: Sequence[int]) -> str:
    """
    >>> named([3, 5, 6]), named([3])
    ('3, 5 and 6', '3')
    """
    return f"{commas(values[:-1])} and {values[-1]}" if len(values) > 1 else commas(values)


def added(values: Iterable[int]) -> str:
    return " + ".join(map(str, values))
