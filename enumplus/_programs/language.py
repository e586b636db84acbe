"""What a language gives the judge: an outline of a program, and runs of it.

A language knows nothing of subset sum. `start` decides from the outline how to run the program,
and `judge` sees only the runs.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, Protocol, TypeAlias

from enumplus._programs.events import Run
from enumplus._programs.facts import Constant, Function, Outline, Site
from enumplus._programs.truth import Question

MOST_ITEMS = 200
# The cause that goes with an edit which makes a condition false.
SWITCHED_OFF = "This case is taken when it should not be."

Detail: TypeAlias = Literal["plain", "answer", "events"]
"""How closely a run is watched.

- "plain": the program as it was written, without probes. It confirms a fault.
- "answer": the quickest way to the result, the printed text and any break. Most runs are such.
- "events": with calls and cells.
"""

Role: TypeAlias = Literal[
    "items", "padded", "target", "size", "last", "total", "0", "1", "empty", "unknown"
]
"""What stands in some place: the items, also after a 0; the target; the number of items, or one
less; their sum; 0 or 1; an empty list, text, map or set; or a table of −1, with room for each count
of items and each sum."""


@dataclass(frozen=True)
class Start:
    """One way to run a program on any input.

    The whole file is run, with the input typed as `layout` says (see `start.layouts.typed`), and
    with the constants of its `example` replaced. If there is a `site`, the run is that one call: it
    gives the result, what was printed before it is dropped, and the run ends when one of the
    calls in `until` begins after it.

    If there is a `call`, that expression is evaluated in place of the file's own calls. It is the
    user's, in the names `items` and `target`, or what `Program.written` gave.
    """

    layout: str = ""
    example: tuple[tuple[Constant, Role], ...] = ()
    site: Site | None = None
    call: str = ""
    until: tuple[Site, ...] = ()


class Edit(NamedTuple):
    """A small change within one line: `text` in place of the characters at `span` of the source.

    `cause` says what was wrong if the change passes, and must not give the change away.
    """

    line: int
    span: tuple[int, int]
    text: str
    cause: str


class Program(Protocol):
    """A program that has been read. Whoever makes one raises InputError if it cannot be.

    `notes` are sentences for the verdict, such as what could not be watched. If it `can_follow`,
    two inputs can be run on one load, to find state that is left over. `seconds` is the processor
    time that its runs have used in other processes.
    """

    file: str
    source: str
    language: str
    outline: Outline
    can_follow: bool
    seconds: float

    @property
    def notes(self) -> Sequence[str]: ...

    def written(self, function: Function, roles: Sequence[Role]) -> str:
        """The call of a function, with a role for each of its first parameters."""

    def edits(self) -> Sequence[Edit]:
        """The changes worth trying, in any order. There may be none."""

    def run(
        self,
        start: Start,
        question: Question,
        detail: Detail,
        *,
        edit: Edit | None = None,
        earlier: Question | None = None,
    ) -> Run:
        """One run within limits, from fresh state unless it follows an `earlier` input.

        Whatever the program does is in the run. InputError is for a start that cannot be made.
        """
