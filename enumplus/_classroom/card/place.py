"""A student's place in an assignment, as a link holds it and as a device saves it."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Self
from urllib.parse import parse_qsl, urlencode

from enumplus import _limits
from enumplus._classroom.assignment import Assignment, clean_draw, clean_name, student_of
from enumplus._classroom.packing import pack, unpack
from enumplus._classroom.progress import Progress

# What an assignment's own parameters may take of a link.
_SPARE_CHARACTERS = 1_000


@dataclass
class Place:
    """The answers so far, and the question on show."""

    progress: Progress
    index: int = 0

    @classmethod
    def of(cls, assignment: Assignment, params: Mapping[str, str]) -> Self:
        """Read `name`, `draw`, `q` and `answers`."""
        draw = clean_draw(params.get("draw", "")) if assignment.vary else ""
        progress = Progress(assignment, clean_name(params.get("name", "")), draw=draw)
        if "answers" in params:
            unpack(progress, params["answers"])
        return cls(progress, _limits.whole_number("q", params.get("q", 1), 1, assignment.count) - 1)

    @classmethod
    def from_saved(cls, assignment: Assignment, saved: str) -> Self:
        return cls.of(assignment, dict(parse_qsl(saved)))

    def link(self) -> dict[str, str]:
        """The parameters of the student's own address."""
        own = self._params(_limits.LINK_CHARACTERS - _SPARE_CHARACTERS)
        return self.progress.assignment.params() | own

    def saved(self, room: int) -> str:
        """ASCII text of at most `room` characters, without the assignment."""
        return urlencode(self._params(room))

    def _params(self, room: int) -> dict[str, str]:
        progress = self.progress
        params = {"name": progress.name, "draw": progress.draw, "q": str(self.index + 1)}
        params = {name: value for name, value in params.items() if value}
        if any(progress.answers):
            params["answers"] = pack(progress, room - len(urlencode(params | {"answers": ""})))
        return params

    def take_up(self, other: Self) -> bool:
        """Add what the same student did in another tab or on another day.

        Returns False, and changes nothing, if that is someone else's work or another attempt.
        """
        ours, theirs = self.progress, other.progress
        if not self._join(theirs):
            return False
        indices = range(len(ours.answers))
        behind = [i for i in indices if not ours.follows(theirs, i)]
        if not all(theirs.follows(ours, i) for i in behind):
            return False
        ours.name = ours.name or theirs.name
        for i in behind:
            ours.answers[i] = theirs.answers[i]
        return True

    def restore(self, copy: Self) -> None:
        """Add what a device remembers of this very attempt, which an LMS may have lost.

        Where the two answered a question differently, the one that got further stays.
        """
        ours, theirs = self.progress, copy.progress
        if not self._join(theirs):
            return
        ours.name = ours.name or theirs.name
        for i in range(len(ours.answers)):
            if _reach(theirs, i) > _reach(ours, i):
                ours.answers[i] = theirs.answers[i]

    def _join(self, theirs: Progress) -> bool:
        """Whether that is the same student with the same numbers. A blank place joins anyone."""
        ours = self.progress
        if not (ours.name or ours.draw or any(ours.answers)):
            ours.draw = theirs.draw
        names = {student_of(each.name) for each in (ours, theirs) if each.name}
        return len(names) < 2 and ours.draw == theirs.draw


def _reach(progress: Progress, index: int) -> tuple[bool, Fraction, int]:
    return progress.is_finished(index), progress.mark(index), sum(map(len, progress.answers[index]))
