"""One result file, marked again from its answers."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple, Self

from enumplus._classroom.card.place import Place
from enumplus._classroom.progress import Progress, is_right, mistake_in, verdict
from enumplus._classroom.question import Still, Trial
from enumplus._links import query
from enumplus._run.recorded import Recorded
from enumplus._search.options import Options
from enumplus._textbook.recording import settings_of
from enumplus._trace.recording import Recording


class Slip(NamedTuple):
    """A mistake's name, and an address within the app that shows it."""

    name: str
    address: str


@dataclass(frozen=True)
class Marked:
    """`firsts` says, for each part that was attempted, whether the first try was right.

    A `flag` asks for the lecturer's eye. A file `set_aside` is left out of the class's figures.
    """

    file: str
    progress: Progress
    marks: list[Fraction]
    firsts: list[list[bool]]
    slips: list[Slip]
    flag: str = ""
    set_aside: bool = False

    @classmethod
    def of(cls, file: str, progress: Progress) -> Self:
        indices = range(progress.assignment.count)
        slips = [
            Slip(mistake.name, _address(mistake.shown_by or part.worked, progress, index, number))
            for index in indices
            for number, (part, tries) in enumerate(progress.attempts(index))
            for answer in tries
            if answer is not None and (mistake := mistake_in(part, answer))
        ]
        firsts = [[is_right(p, tries[0]) for p, tries in progress.attempts(i)] for i in indices]
        return cls(file, progress, [progress.mark(i) for i in indices], firsts, slips)

    def transcript(self) -> list[dict[str, str]]:
        """A row for each part that was attempted."""
        return [
            {
                "question": f"{index + 1}.{number}",
                "first try": verdict(part, tries[0]),
                "tries": " → ".join("(shown)" if answer is None else answer for answer in tries),
                "answer": part.answer,
                "asked": part.prompt,
            }
            for index in range(self.progress.assignment.count)
            for number, (part, tries) in enumerate(self.progress.attempts(index), 1)
        ]


def _address(shown: Still | Trial, progress: Progress, index: int, number: int) -> str:
    match shown:
        case Still(Recording(options=Options(), problem=problem), step):
            return _replay(problem.items, problem.target, step)
        case Still(Recorded() as run, step):
            return _replay(run.items, run.target, step, **settings_of(run).link())
    # No link holds a faulty program's run, but the question shows it once its answer is shown.
    assignment = progress.assignment
    blank = Progress(assignment, progress.name if assignment.vary else "", draw=progress.draw)
    # A part before the last is left open, or the link would lead past it.
    for _ in range(number + (number + 1 == len(progress.question(index).parts))):
        blank.submit(index, None)
    return f"/exercises?{query(Place(blank, index).link())}"


def _replay(items: Sequence[int], target: int | str, step: int, **settings: str) -> str:
    params = {"items": ",".join(map(str, items)), "target": str(target)}
    return f"/?{query(params | settings | {'step': str(step)})}"
