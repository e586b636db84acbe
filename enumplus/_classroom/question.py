"""What every kind of exercise produces."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from enumplus._classroom.rules import OF_THE_SEARCH
from enumplus._trace.recording import Recording


class Still(NamedTuple):
    """The player, showing a recording as far as a step."""

    recording: Recording
    step: int


class Mistake(NamedTuple):
    """The lecturer counts mistakes by `name`, and the student reads the `feedback`.

    `shown_by` is a step that shows the mistake better than the part's worked step does, and `rule`
    the key of the rule that it breaks, if that is not the part's.
    """

    name: str
    feedback: str
    shown_by: Still | None = None
    rule: str = ""


@dataclass(frozen=True)
class Part:
    """One thing to answer. Answers are text, so that they can be stored and marked again.

    `mistake` returns what is wrong with an answer, or `None` if it is right. It raises
    InputError for text that is no answer at all, which does not count as a try. `facts` repeats
    from the `shown` step what a small screen cannot draw. Unless it is `unique`, the `answer` is
    one of several. `rule` is the key of the rule that it tests. A part is `back` if it asks about
    the parent of the node that its `shown` step closes.
    """

    prompt: str
    answer: str
    mistake: Callable[[str], Mistake | None]
    hint: str
    worked: Still
    shown: Still | None = None
    form: Literal["text", "one", "several"] = "text"
    choices: Sequence[str] = ()
    example: str = ""
    reason: str = ""
    facts: str = ""
    unique: bool = True
    back: bool = False
    rule: str = field(kw_only=True)


class Blank(NamedTuple):
    """A gap to fill in a quiz: whole numbers, words, or one of `choices`. Any answer is right."""

    label: str
    answers: Sequence[int] | Sequence[str]
    choices: Sequence[str] = ()


@dataclass(frozen=True)
class Paper:
    """A question with all its parts asked at once, for a worksheet or a quiz.

    With a `tree`, the blanks fill a table, one row for each node. A worksheet asks for `written`
    where there is any, since the number of blanks would tell too much. `lines` are steps to read,
    and the counts of the `hidden` sums are left out of the question's histogram.
    """

    task: str
    blanks: Sequence[Blank]
    tree: Recording | None = None
    written: Sequence[Blank] = ()
    lines: Sequence[str] = ()
    hidden: Sequence[int] = ()


@dataclass(frozen=True)
class Question:
    """`bars` is a histogram to read. In a `suspect` run, the player must not judge the steps.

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
