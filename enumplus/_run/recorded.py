"""A run, as calls and cells. It is only text and numbers, so showing it runs nothing."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from enumplus._run.cells import Access, Cell, Table

Ending: TypeAlias = Literal["returned", "yielded", "raised", "cached", "dropped", "open"]
Kind: TypeAlias = Literal["exists", "count", "distinct", "one", "all", "bound", "other"]
Status: TypeAlias = Literal["correct", "fault", "unfinished", "unjudged"]


@dataclass(frozen=True)
class Judgement:
    """`step`, `line` and `cell` are where it first goes wrong, or stops.

    The cell need not be one that the step writes. `message` may have line ends.
    """

    status: Status
    message: str
    step: int | None = None
    line: int | None = None
    cell: Cell | None = None


@dataclass(frozen=True)
class Edit:
    """A change to one line that passed every input tried. It is shown only on request."""

    line: int
    before: str
    after: str


@dataclass(frozen=True)
class Textbook:
    """What a textbook algorithm was asked, and what came of all its `work`.

    `settings` are as in a link, and `subsets` hold positions in the `given` items. If it is not
    `complete`, its budget ran out, and the answer may be `by` another method. The run is `cut` if
    it goes on past its last step.
    """

    settings: dict[str, str]
    given: list[str]
    given_target: str
    status: Literal["found", "none", "undecided"]
    work: int
    subsets: list[list[int]] = field(default_factory=list)
    complete: bool = True
    by: str = ""
    cut: bool = False


@dataclass(slots=True)
class Node:
    """One call. `parent` and `repeats` are earlier nodes, and `left` is an index into `lists`.

    `move` is the edge from its caller in words, and `truth` the true answer to its question.
    It `solves` the problem if it says so without the help of another call, and it `hits` if it
    takes its answer from a memo. `why` names the case of a textbook algorithm.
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
    why: str = ""


@dataclass(frozen=True)
class Recorded:
    """Nodes are in the order entered, and `accesses` in the order made. Either may be empty.

    Each call `asks` one kind of question, of the items in one of the `lists`; these are `reversed`
    if the program uses its list up from the end. `constants` are the values that are the same in
    all the calls of a function. `started` says in words how the program was run.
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
    language: str = "python"
    started: str = ""
    edit: Edit | None = None
    tables: list[Table] = field(default_factory=list)
    accesses: list[Access] = field(default_factory=list, repr=False)
    textbook: Textbook | None = None


class Step(NamedTuple):
    """The call that a step enters or ends, and the accesses that it makes.

    For a step of cells alone, `enters` is `None` and `node` is the running call, or −1.
    """

    node: int
    enters: bool | None
    accesses: range


def steps_of(nodes: Sequence[Node]) -> Iterator[tuple[int, bool]]:
    """Each entry and end of a call: its node, and whether it enters. An open call never closes."""
    path: list[int] = []
    for index in range(len(nodes) + 1):
        parent = nodes[index].parent if index < len(nodes) else -1
        while path and path[-1] != parent:
            if nodes[closing := path.pop()].ending != "open":
                yield closing, False
        if index < len(nodes):
            path.append(index)
            yield index, True


def timeline(nodes: Sequence[Node], accesses: Sequence[Access]) -> Iterator[Step]:
    """Every step, from step 1."""
    done, count = 0, len(accesses)

    def joined(start: int, after: int) -> int:
        while start < count and accesses[start].joins and accesses[start].after == after:
            start += 1
        return start

    calls, running, after = steps_of(nodes), -1, 0
    while True:
        while done < count and accesses[done].after <= after:
            yield Step(running, None, range(done, done := joined(done + 1, after)))
        if (call := next(calls, None)) is None:
            return
        after += 1
        yield Step(*call, range(done, done := joined(done, after)))
        running = call[0] if call[1] else nodes[call[0]].parent


def count_steps(recorded: Recorded) -> int:
    return sum(1 for _ in timeline(recorded.nodes, recorded.accesses))


def step_of_call(nodes: Sequence[Node], accesses: Sequence[Access], node: int, enters: bool) -> int:
    """The step that enters or ends a call; the last step, if the call never ends."""
    number = 0
    for number, step in enumerate(timeline(nodes, accesses), 1):
        if step.node == node and step.enters is enters:
            return number
    return number


def step_of_access(nodes: Sequence[Node], accesses: Sequence[Access], access: int) -> int:
    """The step that makes an access."""
    return next(n for n, step in enumerate(timeline(nodes, accesses), 1) if access in step.accesses)
