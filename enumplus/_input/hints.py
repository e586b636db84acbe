"""What the reader is told, and what it hands back."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from enumplus import _limits
from enumplus._input.totals import Entry
from enumplus._input.values import Value
from enumplus._problem.problem import Amount
from enumplus._text import number


@dataclass(frozen=True)
class Hints:
    """The user's answers to what was ambiguous, the limit on items, and any target given."""

    numbers: str | None = None
    column: str | None = None
    sheet: str | None = None
    skip: int = 0
    most: int = _limits.ITEMS
    lines: str | None = None
    target: str | None = None
    asks: bool = False  # about the first and last rows, though `lines` are chosen


@dataclass(frozen=True)
class Source:
    """Where the items and the target stood, and the style in which the text was cut."""

    style: str = "list"
    entries: Sequence[Entry] = ()
    target: Value | None = None


@dataclass
class Reading:
    """Items as read. `style` is set if their marks showed one; `target` if the text held one."""

    items: list[Amount]
    notes: list[str]
    style: str | None = None
    target: Amount | None = None
    source: Source = field(default=Source(), repr=False)

    def notes_for(self, target: Amount | None) -> list[str]:
        """The notes, and what became of the text's own target."""
        use = f"{'took' if target == self.target else 'passed over'} the text’s target"
        return self.notes + ([] if self.target is None else [f"{use}, {number(self.target)}"])
