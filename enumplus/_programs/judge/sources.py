"""Where in a run an answer can be: its result, what it prints, and what it collects or counts."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from functools import partial
from itertools import groupby
from typing import Any, NamedTuple

from enumplus._programs.events import PRINTED, Run
from enumplus._programs.judge import printed
from enumplus._programs.judge.meaning import Meaning, calls_of, reaching
from enumplus._programs.values import parts

REACHED = "<reached>"
_A_COUNT = re.compile(
    r"(?i)(the |total |(number|no\.?|count) of )*(subsets|ways|solutions|count)"
    r"( found| is| with( the)?( given)? sum( \d+)?)*\W*\d+\W*"
)


class Source(NamedTuple):
    """Where an answer is. It `does` something, such as "returns", and may be an `effect`.

    One that `is_obscure` is one of several numbers, and is believed only if nearly always right.
    """

    does: str
    value: Callable[[Run], Any]
    effect: str | None = None
    needs_calls: bool = False
    is_obscure: bool = False


RETURNED = Source("returns", lambda run: run.root.result)


def part(index: int) -> Source:
    return Source("returns", lambda run: next(iter(parts(run.root.result)[index:]), None))


def collection(name: str) -> Source:
    return Source(f"collects in {name}", lambda run: run.collected.get(name, []), name)


def counter(name: str, *, from_its_start: bool = True) -> Source:
    def count(run: Run) -> int:
        return run.head_start(name) * from_its_start + len(run.effects.get(name, ()))

    return Source(f"counts in {name}", count, name)


def flag(name: str) -> Source:
    return Source(f"sets {name} to", lambda run: name in run.effects, name)


def inner(meaning: Meaning) -> Source:
    def result(run: Run) -> Any:
        return next((call.result for call in calls_of(run, meaning.function)), None)

    return Source(f"gets from {meaning.function}", result, None, True)


def reached(meaning: Meaning) -> Source:
    return Source("finds", lambda run: len(reaching(meaning.questions(run))), REACHED, True)


def _columns(run: Run) -> list[list[int]]:
    """Subsets that have one item to a line, each under a heading."""
    lines = (line.value for line in printed.lines_of(run))
    return [list(map(int, part)) for is_bare, part in groupby(lines, str.isdecimal) if is_bare]


class Printing:
    """The sources in a program's printed text, given what it prints for the probes."""

    def __init__(self, probes: Sequence[Run]) -> None:
        self._probes = probes
        self._headings = printed.constant_lines(probes)
        if not any(printed.yes_or_no_in(line) is not None for r in probes for line in self._own(r)):
            # It may give one answer to all. A heading is not worded as that is.
            self._headings -= {
                line
                for line in self._headings
                if printed.yes_or_no_in(line) is not None and not any(map(self._own, probes))
            } or {line for line in self._headings if printed.yes_or_no_in(line) is False}
        if not any(map(self._own, probes)):
            self._headings = {line for line in self._headings if not printed.numbers_in(line)}
        self.is_forced = printed.has_forced_answer(probes)
        if self.is_forced:
            self._headings.discard(printed.lines_of(probes[0])[-1].value)
        counts = (Counter(map(printed.wording_of, self._own(run))) for run in probes)
        self._wordings = {printed.wording_of(line) for run in probes for line in self._own(run)}
        self._repeated = {wording for each in counts for wording, n in each.items() if n > 2}
        self._listing = self._listing_wordings()
        self.words = Source("prints", self._verdict, PRINTED)
        self.lists = Source("prints", self._lists, PRINTED)
        self.columns = Source("prints", _columns, PRINTED)
        self.joined = Source("prints", self._joined, PRINTED)
        places = ((1, -1), (1, 0), (2, -1), (2, 0))
        self._echoes = self._echo_places()
        self.numbers = [
            Source(
                "prints",
                partial(self._number, *each),
                PRINTED,
                is_obscure=each != places[0] or not self.has_one_number(),
            )
            for each in places
        ]
        self.reports = Source("reports", self._reports, PRINTED, is_obscure=True)

    def has_words(self) -> bool:
        """Whether some line says yes or no, and is not just the label of something else."""
        said = [self._verdict(run) for run in self._probes]
        return any(said) and not any(line.endswith(":") for line in said)

    def has_one_number(self) -> bool:
        """Whether it ends with a line that has one number, and that is no part of the input."""
        lasts = ["".join(self._once(run)[-1:]) for run in self._probes]
        lasts = [line for line in lasts if printed.yes_or_no_in(line) is not False]
        return bool(lasts) and all(len(self._figures(line)) == 1 for line in lasts)

    def has_another_count(self) -> bool:
        """Whether it ends by telling a number of subsets, and leaves out the one returned."""
        lasts = ("".join(self._once(run)[-1:]) for run in self._probes)
        return (
            # A partition's count may be halved.
            any(2 * run.question.residual != sum(run.question.left) for run in self._probes)
            and self.has_one_number()
            and all(map(_A_COUNT.fullmatch, lasts))
            and any(run.root.result not in printed.numbers_in(run.printed) for run in self._probes)
        )

    def _echo_places(self) -> set[tuple[str, int]]:
        """The places in a sentence at which the target, or the number of items, is repeated."""
        seen: dict[tuple[str, int], list[tuple[bool, bool]]] = {}
        for run in self._probes:
            items, target = run.question
            for line in self._once(run)[-2:]:
                for place, number in enumerate(reversed(printed.numbers_in(line))):
                    marks = number == target, number == len(items)
                    seen.setdefault((printed.wording_of(line), place), []).append(marks)
        return {
            key for key, marks in seen.items() if key[0] and any(map(all, zip(*marks, strict=True)))
        }

    def _figures(self, line: str) -> list[int]:
        wording, numbers = printed.wording_of(line), printed.numbers_in(line)
        places = range(len(numbers) - 1, -1, -1)
        return [
            n for n, at in zip(numbers, places, strict=True) if (wording, at) not in self._echoes
        ]

    def _own(self, run: Run) -> list[str]:
        return [line.value for line in printed.lines_of(run) if line.value not in self._headings]

    def _once(self, run: Run) -> list[str]:
        """Without what is printed again and again, for debugging. A bare number stays."""
        return [
            line
            for line in self._own(run)
            if line.isdecimal() or printed.wording_of(line) not in self._repeated
        ]

    def _listing_wordings(self) -> set[str]:
        """The wordings of the lines that have subsets, unlike an echo, a count or a total."""
        sizes: dict[str, set[int]] = {}
        echoes: Counter[str] = Counter()
        solving, stray = set(), set()
        for run in self._probes:
            question = run.question
            for line in self._own(run):
                wording = printed.wording_of(line)
                for numbers in printed.lists_in(line):
                    sizes.setdefault(wording, set()).add(len(numbers))
                    echoes[wording] += sorted(numbers) == sorted(question.left)
                    if question.accepts(tuple(numbers)) and 1 < len(numbers) < len(question.left):
                        solving.add(wording)
                    if not question.ways():
                        stray.add(wording)
        selective = {
            w
            for w, lengths in sizes.items()
            if w not in stray and (lengths != {1} or not w.strip("[({ "))
        }
        return {w for w in solving if echoes[w] < len(self._probes) or w not in stray} or selective

    def _lists(self, run: Run) -> list[list[int]]:
        lines = [line for line in self._own(run) if printed.wording_of(line) in self._listing]
        return [numbers for line in lines for numbers in printed.lists_in(line)]

    def _joined(self, run: Run) -> list[int]:
        return [number for numbers in self._lists(run) for number in numbers]

    def _verdict(self, run: Run) -> str:
        """The last line that says yes or no. A sentence that no probe printed is not silence."""
        lines = self._own(run)[::-1]
        said = (line for line in lines if printed.yes_or_no_in(line) is not None)
        new = (line for line in lines if printed.wording_of(line) not in self._wordings)
        return next(said, "") or next(new, "")

    def _number(self, back: int, place: int, run: Run) -> int:
        """A number of one of the last lines. "No subset of 4 items" is 0."""
        line = "".join(self._once(run)[-back:][:1])
        numbers = self._figures(line)
        return numbers[place] if numbers and printed.yes_or_no_in(line) is not False else 0

    def _reports(self, run: Run) -> int:
        """How many lines it prints for solutions, if we cannot read them."""
        return sum(printed.yes_or_no_in(line) is not False for line in self._own(run))
