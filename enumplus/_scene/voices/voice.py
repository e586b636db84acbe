"""What the scene builder asks about a run."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from enumplus._run.cells import Access, Cell
from enumplus._run.recorded import Recorded, Step
from enumplus._scene.ints import packed
from enumplus._scene.wording import Phrase


class Track(NamedTuple):
    """One sort of touch on cells. A phrase names the step's cell on it as {name}."""

    name: str
    role: Literal["write", "read", "hit", "path", "pointer"]
    label: str
    dashed: bool = False


WRITTEN = Track("cell", "write", "written")
READ = Track("seen", "read", "read")
HIT = Track("hit", "hit", "hit")
BACK = Track("back", "path", "traceback")
SKIP = Track("skip", "read", "read, to skip", dashed=True)
TAKE = Track("take", "read", "read, to take")


class Voice(ABC):
    """The wording of a run, and the parts of its scene that its shape alone does not decide."""

    def __init__(self, recorded: Recorded) -> None:
        self.recorded = recorded

    @abstractmethod
    def title(self) -> str: ...

    @abstractmethod
    def question(self) -> Phrase:
        """What is said before the first step."""

    @abstractmethod
    def phrase(self, step: Step) -> Phrase: ...

    @abstractmethod
    def complete(self, scene: dict[str, Any], steps: Sequence[Step]) -> None:
        """Add the words, labels, edges, code and answer."""

    def track(self, access: Access) -> Track:
        return {"write": WRITTEN, "read": READ, "trace": BACK}[access.act]

    def source(self, access: Access, cell: Cell) -> Track:
        """The track of a cell that an access depends on."""
        return READ

    def is_lit(self, value: str) -> bool:
        return True


def tally(noun: str, steps: Sequence[int], plural: str = "") -> dict[str, Any]:
    """A count under the sentence, to which each of these steps adds one."""
    return {"noun": noun, "plural": plural or f"{noun}s", "steps": packed(steps)}
