"""What every kind of exercise produces."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from enumplus._classroom.rules import OF_THE_SEARCH
from enumplus._run.recorded import Recorded
from enumplus._trace.recording import Recording


class Still(NamedTuple):
    """The player, at a step of a search or of a textbook algorithm's run."""

    recording: Recording | Recorded
    step: int


class Trial(NamedTuple):
    """One of our programs on an input. It is recorded only when it is shown."""

    source: str
    items: Sequence[int]
    target: int


class TreeBoard(NamedTuple):
    """A state-space tree with its first nodes `decided`, on which to decide so many `more`."""

    items: Sequence[int]
    fates: Sequence[str]
    decided: Sequence[str]
    more: int


class TableBoard(NamedTuple):
    """A table with its first `rows`, each as its true sums.

    The student picks the true cells of the next "row", any "cells", or a "path" with one cell in
    each row. The last two start from the cell in `focus`.
    """

    items: Sequence[int]
    target: int
    rows: Sequence[Sequence[int]]
    pick: Literal["row", "cells", "path"] = "row"
    focus: tuple[int, int] | None = None


class Scratch(NamedTuple):
    """An empty tree to work in. Without a target, the student gives one."""

    items: Sequence[int]
    target: int | None = None


class Mistake(NamedTuple):
    """The lecturer counts mistakes by `name`, and the student reads the `feedback`.

    `shown_by` is a step that shows the mistake better than the part's worked step does, and `rule`
    the key of the rule that it breaks, if that is not the part's.
    """

    name: str
    feedback: str
    shown_by: Still | Trial | None = None
    rule: str = ""


@dataclass(frozen=True)
class Part:
    """One thing to answer. Answers are text, so that they can be stored and marked again.

    `mistake` returns what is wrong with an answer, or `None` if it is right. It raises
    InputError for text that is no answer at all, which does not count as a try. `facts` repeats
    from the `shown` step what a small screen cannot draw. Unless it is `unique`, the `answer` is
    one of several. `rule` is the key of the rule that it tests. A part is `back` if it asks about
    the parent of the node that its `shown` step closes. It is answered on its `board`, if it has
    one. A part that has the student try a program has a `trial` of each answer. Where each
    right answer has a run of its own, `worked_for` gives it.
    """

    prompt: str
    answer: str
    mistake: Callable[[str], Mistake | None]
    hint: str
    worked: Still | Trial
    shown: Still | None = None
    form: Literal["text", "one", "several", "board", "problem"] = "text"
    choices: Sequence[str] = ()
    example: str = ""
    reason: str = ""
    facts: str = ""
    unique: bool = True
    back: bool = False
    board: TreeBoard | TableBoard | None = None
    trial: Callable[[str], Trial] | None = None
    worked_for: Callable[[str], Still] | None = None
    rule: str = field(kw_only=True)


class Blank(NamedTuple):
    """A gap to fill in a quiz: whole numbers, words, or one of `choices`. Any answer is right."""

    label: str
    answers: Sequence[int] | Sequence[str]
    choices: Sequence[str] = ()
    weight: int = 1


@dataclass(frozen=True)
class Paper:
    """A question with all its parts asked at once, for a worksheet or a quiz.

    With a `tree`, the blanks fill a table, one row for `each` node. A worksheet asks for `written`
    where there is any, since the number of blanks would tell too much. `lines` are steps to read,
    and the counts of the `hidden` sums are left out of the question's histogram. Of a whole
    `table`, only the first `given` rows are shown.
    """

    task: str
    blanks: Sequence[Blank]
    tree: Recording | Recorded | None = None
    written: Sequence[Blank] = ()
    lines: Sequence[str] = ()
    hidden: Sequence[int] = ()
    table: TableBoard | None = None
    given: int = 0
    each: str = "Node"

    @property
    def columns(self) -> list[str]:
        """The labels that each node's blanks have."""
        return list(dict.fromkeys(blank.label for blank in self.blanks))


@dataclass(frozen=True)
class Question:
    """`bars` is a histogram to read, and `code` a program.

    In a `suspect` run, the player must not judge the steps.

    `rules` are the keys of all the rules that a student needs for it, and `notation` explains
    how it names a node or a cell.
    """

    text: str
    parts: Sequence[Part]
    paper: Paper
    bars: dict[int, int] = field(default_factory=dict)
    suspect: bool = False
    rules: Sequence[str] = OF_THE_SEARCH
    notation: str = ""
    code: str = ""
    scratch: Scratch | None = None
