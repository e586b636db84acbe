"""A judged run of a program. It is only text and numbers, so showing it runs nothing."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

Ending: TypeAlias = Literal["returned", "yielded", "raised", "cached", "dropped", "open"]
Kind: TypeAlias = Literal["exists", "count", "distinct", "one", "all", "bound", "other"]
Status: TypeAlias = Literal["correct", "fault", "unfinished", "unjudged"]


@dataclass(frozen=True)
class Judgement:
    """`step` and `line` are where it first goes wrong, or stops. `message` may have line ends."""

    status: Status
    message: str
    step: int | None = None
    line: int | None = None


@dataclass(slots=True)
class Node:
    """One call. `parent` and `repeats` are earlier nodes, and `left` is an index into `lists`.

    `move` is the edge from its caller in words, and `truth` the true answer to its question.
    It `solves` the problem if it says so without the help of another call, and it `hits` if it
    takes its answer from a memo.
    """

    parent: int
    function: str
    arguments: dict[str, str] = field(default_factory=dict)
    locals: dict[str, str] = field(default_factory=dict)
    called_at: int = 0
    ended_at: int = 0
    ending: Ending = "returned"
    result: str = "None"
    reports: str = ""
    left: int = -1
    residual: str = ""
    move: str = ""
    truth: str = ""
    repeats: int = -1
    solves: bool = False
    hits: bool = False
    bound: list[int | None] = field(default_factory=list)


@dataclass(frozen=True)
class Recorded:
    """Nodes are in the order entered.

    Each call `asks` one kind of question, of the items in one of the `lists`; these are `reversed`
    if the program uses its list up from the end. `constants` are the values that are the same in
    all the calls of a function.
    """

    file: str
    source: str
    call: str
    items: list[int]
    target: str
    judgement: Judgement
    asks: Kind = "exists"
    meaning: str = ""
    reversed: bool = False
    lists: list[list[int]] = field(default_factory=list)
    constants: dict[str, dict[str, str]] = field(default_factory=dict)
    nodes: list[Node] = field(default_factory=list, repr=False)


def steps_of(nodes: Sequence[Node]) -> Iterator[tuple[int, bool]]:
    """From step 1, each step's node and whether the step enters it. An open call never closes."""
    path: list[int] = []
    for index in range(len(nodes) + 1):
        parent = nodes[index].parent if index < len(nodes) else -1
        while path and path[-1] != parent:
            if nodes[closing := path.pop()].ending != "open":
                yield closing, False
        if index < len(nodes):
            path.append(index)
            yield index, True
