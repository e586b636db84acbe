"""A pile of result files: who is in the class, what it missed, and the table of marks."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import NamedTuple

from enumplus._classroom.assignment import Assignment, student_of
from enumplus._classroom.kinds import KINDS
from enumplus._classroom.marked import Marked
from enumplus._classroom.progress import Progress
from enumplus._errors import InputError
from enumplus._files import csv_bytes
from enumplus._text import counted

_MOST_MISSED = 3
_COMMONEST = 8


class CommonMistake(NamedTuple):
    name: str
    students: int
    times: int
    address: str


@dataclass(frozen=True)
class Group:
    """The files of one assignment."""

    assignment: Assignment
    results: list[Marked]

    @property
    def students(self) -> list[Marked]:
        return [result for result in self.results if not result.set_aside]

    def most_missed(self) -> str:
        """The questions with the largest share of wrong first tries, among parts attempted."""
        missed = {}
        for index in range(self.assignment.count):
            firsts = [first for result in self.students for first in result.firsts[index]]
            if not all(firsts):
                missed[index] = firsts.count(False) / len(firsts)
        worst = sorted(missed, key=lambda index: -missed[index])[:_MOST_MISSED]
        return "; ".join(
            f"Q{i + 1} {KINDS[self.assignment.kind(i)].title} ({missed[i]:.0%} missed)"
            for i in worst
        )

    def summary(self) -> list[str]:
        lines = [f"Most missed in {self.assignment.label()}: {self.most_missed() or 'none'}"]
        absent = Counter(index for result in self.students for index in _unattempted(result))
        if absent:
            each = (f"Q{i + 1} by {counted(absent[i], 'student')}" for i in sorted(absent))
            lines.append(f"Not attempted: {'; '.join(each)}")
        return lines

    def common_mistakes(self) -> list[CommonMistake]:
        """The mistakes that most students made, each with the step where it was commonest."""
        addresses: defaultdict[str, Counter[str]] = defaultdict(Counter)
        students: Counter[str] = Counter()
        for result in self.students:
            students.update({slip.name for slip in result.slips})
            for name, address in result.slips:
                addresses[name][address] += 1
        mistakes = [
            CommonMistake(name, students[name], where.total(), where.most_common(1)[0][0])
            for name, where in addresses.items()
        ]
        return sorted(mistakes, key=lambda m: (-m.students, -m.times))[:_COMMONEST]


@dataclass
class Gradebook:
    """The files that could be marked, and for each of the others the reason why not."""

    marked: list[Marked] = field(default_factory=list)
    damaged: list[tuple[str, str]] = field(default_factory=list)

    def add(self, file: str, data: bytes) -> None:
        try:
            self.marked.append(Marked.of(file, Progress.from_file(data)))
        except InputError as error:
            self.damaged.append((file, str(error)))

    def groups(self) -> list[Group]:
        """The assignment that most students did, and then the others, with doubts flagged."""
        piles = defaultdict(list)
        for result in self.marked:
            piles[result.progress.assignment].append(result)
        groups = [
            Group(assignment, _with_duplicates_flagged(pile)) for assignment, pile in piles.items()
        ]
        groups.sort(key=lambda group: -len(group.students))
        for group in groups[1:]:
            group.results[:] = [_flagged(result, "another assignment") for result in group.results]
        return groups

    def to_csv(self) -> bytes:
        """A row for each file: the class, then the files set apart, then the damaged ones."""
        width = max((len(result.marks) for result in self.marked), default=0)
        header = ["name", "score", "out_of", *(f"q{i + 1}" for i in range(width)), "file"]
        header += ["assignment", "most_missed", "error", "flag", "unattempted", "mistakes"]
        rows = [row for group in self.groups() for row in _rows(group)]
        rows += [{"file": file, "error": why} for file, why in self.damaged]
        return csv_bytes([header, *([row.get(column) for column in header] for row in rows)])


def rounded(mark: Fraction) -> float:
    return round(float(mark), 2)


def _rows(group: Group) -> Iterator[dict[str, object]]:
    shared = {"assignment": group.assignment.label(), "most_missed": group.most_missed()}
    for result in group.results:
        yield {
            "name": result.progress.name,
            "score": rounded(sum(result.marks, Fraction(0))),
            "out_of": len(result.marks),
            **{f"q{i}": rounded(mark) for i, mark in enumerate(result.marks, 1)},
            "file": result.file,
            **shared,
            "flag": result.flag,
            "unattempted": " ".join(f"Q{index + 1}" for index in _unattempted(result)),
            "mistakes": "; ".join(dict.fromkeys(slip.name for slip in result.slips)),
        }


def _unattempted(result: Marked) -> list[int]:
    return [index for index, firsts in enumerate(result.firsts) if not firsts]


def _flagged(result: Marked, flag: str) -> Marked:
    return replace(result, flag="; ".join(filter(None, (flag, result.flag))))


def _with_duplicates_flagged(pile: Sequence[Marked]) -> list[Marked]:
    """Each student's fullest file, and after those the rest, set aside."""
    by_student = defaultdict(list)
    for result in pile:
        progress = result.progress
        by_student[student_of(progress.name) or progress.to_file()].append(result)
    kept, rest = [], []
    for files in by_student.values():
        fullest, *others = sorted(files, key=lambda result: -_tries(result.progress))
        for other in others:
            indices = range(len(other.marks))
            if all(fullest.progress.follows(other.progress, index) for index in indices):
                flag = f"duplicate: {fullest.file} has all these answers"
            else:
                flag = f"same name as {fullest.file}, with other answers"
                fullest = _flagged(fullest, f"same name as {other.file}, with other answers")
            rest.append(replace(other, flag=flag, set_aside=True))
        kept.append(fullest if fullest.progress.name else _flagged(fullest, "no name"))
    return kept + rest


def _tries(progress: Progress) -> int:
    return sum(len(tries) for parts in progress.answers for tries in parts)
