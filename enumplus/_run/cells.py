"""The tables of a run, and what happens to their cells."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from enumplus._text import amount

Act: TypeAlias = Literal["write", "read", "trace"]


class Cell(NamedTuple):
    """A place as drawn, counted from 0: rows go with the items, and columns with the sums."""

    table: int
    row: int
    column: int


@dataclass(frozen=True)
class Table:
    """A grid with a label for each of its `rows`, and `width` columns.

    Columns are numbered from `first`, with `places` decimals, unless `columns` labels each. `notes`
    stand beside the rows' labels, and name their items. `notation` is how the source spells a cell,
    from {name} and the labels {row} and {column}. A cell holds `initial` until it is written; "" is
    no value.

    With `history`, the rows are one array, set or integer at each turn of a loop, and a row begins
    as a copy of the row above. `lists` gives each row's items as an index into the run's, or −1.
    """

    name: str
    rows: list[str]
    width: int
    first: int = 0
    columns: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    row_title: str = ""
    column_title: str = ""
    notation: str = "{name}[{row}][{column}]"
    initial: str = ""
    history: bool = False
    lists: list[int] = field(default_factory=list)
    places: int = 0

    def column_label(self, column: int) -> str:
        return self.columns[column] if self.columns else amount(self.first + column, self.places)

    def spelled(self, row: int, column: int) -> str:
        """A cell's name.

        >>> Table("dp", ["0", "1"], 5, notation="{name}[{column}][{row}]").spelled(1, 4)
        'dp[4][1]'
        """
        text = self.notation.replace("{column}", self.column_label(column))
        return text.replace("{row}", self.rows[row]).replace("{name}", self.name)


@dataclass(slots=True)
class Access:
    """A "write" of `value`, a "read" of it (such as a memo's hit), or a "trace" of a subset back.

    It happens `after` so many entries and ends of calls. It is a step of its own unless it `joins`
    the step before: so one step can change several cells, and a call can end by storing its result.

    `reads` are the cells that it depends on; for a trace, the cell that it came from. `move` is the
    choice in words, such as "take 3". `truth` is the right value, if known, and it is `wrong` if it
    differs. `why` names the case of a textbook algorithm.
    """

    cell: Cell
    value: str
    act: Act = "write"
    reads: Sequence[Cell] = ()
    line: int = 0
    after: int = 0
    joins: bool = False
    move: str = ""
    truth: str = ""
    wrong: bool = False
    why: str = ""
