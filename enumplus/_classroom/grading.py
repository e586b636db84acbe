"""Marking a pile of result files again, from their answers."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from enumplus._classroom.assignment import Assignment
from enumplus._classroom.kinds import KINDS
from enumplus._classroom.progress import Progress
from enumplus._errors import InputError
from enumplus._files import csv_bytes

_MOST_MISSED = 3


class Marked(NamedTuple):
    file: str
    name: str
    assignment: Assignment
    marks: list[Fraction]


@dataclass
class Gradebook:
    """The files that could be marked, and for each of the others the reason why not."""

    marked: list[Marked] = field(default_factory=list)
    damaged: list[tuple[str, str]] = field(default_factory=list)

    def add(self, file: str, data: bytes) -> None:
        try:
            progress = Progress.from_file(data)
        except InputError as error:
            self.damaged.append((file, str(error)))
            return
        marks = [progress.mark(index) for index in range(progress.assignment.count)]
        self.marked.append(Marked(file, progress.name, progress.assignment, marks))

    def most_missed(self) -> dict[Assignment, str]:
        """For each assignment, the questions on which the class lost most."""
        groups = defaultdict(list)
        for result in self.marked:
            groups[result.assignment].append(result.marks)
        found = {}
        for assignment, group in groups.items():
            missed = [1 - sum(marks) / Fraction(len(group)) for marks in zip(*group, strict=True)]
            worst = sorted(range(len(missed)), key=lambda i: -missed[i])[:_MOST_MISSED]
            found[assignment] = "; ".join(
                f"Q{i + 1} {KINDS[assignment.kind(i)].title} ({float(missed[i]):.0%} missed)"
                for i in worst
                if missed[i]
            )
        return found

    def summary(self) -> list[str]:
        """A line on each assignment."""
        return [
            f"Most missed in {_label(a)}: {text or 'none'}"
            for a, text in self.most_missed().items()
        ]

    def table(self) -> list[list[object]]:
        """A header and one row for each file, damaged ones included."""
        width = max((len(result.marks) for result in self.marked), default=0)
        questions = [f"q{i + 1}" for i in range(width)]
        header = [
            "name",
            "score",
            "out_of",
            *questions,
            "file",
            "assignment",
            "most_missed",
            "error",
        ]
        most_missed = self.most_missed()
        rows: list[list[object]] = [list(header)]
        for file, name, assignment, marks in self.marked:
            score, *each = _rounded([sum(marks, Fraction(0)), *marks])
            each += [None] * (width - len(marks))
            rows.append(
                [
                    name,
                    score,
                    len(marks),
                    *each,
                    file,
                    _label(assignment),
                    most_missed[assignment],
                    "",
                ]
            )
        rows += [["", *[None] * (width + 2), file, "", "", why] for file, why in self.damaged]
        return rows

    def to_csv(self) -> bytes:
        return csv_bytes(self.table())


def _rounded(marks: Sequence[Fraction]) -> list[float | None]:
    return [round(float(mark), 2) for mark in marks]


def _label(assignment: Assignment) -> str:
    kinds = "" if assignment.kinds == tuple(KINDS) else f", {'/'.join(assignment.kinds)}"
    varied = ", varied by name" if assignment.vary else ""
    return f"seed {assignment.seed}, level {assignment.level}{kinds}{varied}"
