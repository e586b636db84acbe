"""Learning a program's conventions from a few runs, and hunting for an input that it gets wrong."""

import time
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from itertools import takewhile
from typing import TypeVar

from enumplus._programs.calls import Run
from enumplus._programs.judge.inputs import Inputs, size
from enumplus._programs.judge.meaning import Meaning, find_meaning
from enumplus._programs.judge.memos import memo_of
from enumplus._programs.judge.readings import RETURNED, find_readings
from enumplus._programs.start.python.loading import Program
from enumplus._programs.truth import Question
from enumplus._programs.watch.python.watching import IN_A_BROWSER, watch

T = TypeVar("T")

# Seconds of processor time. Only a program that is slow to load uses them up.
_SURVEY, _HUNT, _AFTERMATH = 2.0, 2.5, 0.7
# In a browser Python is slower, and that clock is the wall's.
_PATIENCE = 8 if IN_A_BROWSER else 1


class Hunter:
    """`readings` are those that still explain the program, and `tried` the inputs so far."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.inputs = Inputs(halves=program.halves, even=program.halves_itself)
        probes = self.inputs.probes()
        self.runs: list[Run] = []
        self.is_endless = False
        for question in _for(_SURVEY, probes + self.inputs.survey()):
            self.runs.append(run := watch(program, question))
            if run.broke and run.broke.kind == "limit":
                self.is_endless = True
                break  # each such run takes as long as is allowed
        self.readings = find_readings(
            program, self.runs[: len(probes)], self.runs, lambda: self.meaning
        )
        self.tried = {run.question for run in self.runs}

    @cached_property
    def meaning(self) -> Meaning | None:
        return find_meaning(self.runs)

    def is_right(self, run: Run) -> bool | None:
        """Whether any reading makes a run right; `None` if it has no answer that can be read."""
        if not self.readings:
            return False if run.broke else None
        if any(reading.right(run) for reading in self.readings):
            return True
        return False if any(reading.right(run) is False for reading in self.readings) else None

    def mistakes(self) -> list[Run]:
        """The runs of the survey that are not right."""
        return [run for run in self.runs if not self.is_right(run)]

    def hunt(self) -> Run | None:
        """The smallest run that is wrong; else one that cannot be read; else nothing."""
        unread = self.mistakes()
        wrong = [run.question for run in unread if self.is_right(run) is False]
        for question in _for(_HUNT, self.inputs.smallest_first() if wrong or self.readings else []):
            self.tried.add(question)
            verdict = self.is_right(run := self._try(question))
            if verdict is False:
                wrong.append(question)
                break
            if verdict is None:
                unread.append(run)
            elif not self.readings[0].right(run):
                self.readings = [reading for reading in self.readings if reading.right(run)]
        if wrong:
            return watch(self.program, self._shrunk(min(wrong, key=size)))
        if unread:
            return watch(self.program, unread[0].question)
        return self._leak()

    def assumption(self, question: Question) -> str | None:
        """What the program may take for granted, that this input does not give it."""
        orders: dict[str, Callable[[Iterable[int]], Iterable[int]]] = {
            "are in rising order": sorted,
            "are in falling order": lambda items: sorted(items, reverse=True),
            "all differ": dict.fromkeys,
        }
        others = [question, *self.inputs.smallest_first()[::9]]
        for words, arrange in orders.items():
            if tuple(arrange(question.left)) != question.left:
                arranged = (self.inputs.of(arrange(q.left), q.residual) for q in others)
                allowed = list(filter(self.inputs.allows, arranged))
                right = (self.is_right(self._try(q)) for q in _for(_AFTERMATH, allowed))
                if len(list(takewhile(bool, right))) == len(allowed):
                    return words
        return None

    def _try(self, question: Question, earlier: Question | None = None) -> Run:
        """The tree is only built if the likeliest reading needs it, or does not make it right."""
        if not any(reading.source.needs_calls for reading in self.readings[:1]):
            run = watch(self.program, question, calls=False, earlier=earlier)
            if run.broke or not self.readings or self.readings[0].right(run):
                return run
        return watch(self.program, question, earlier=earlier)

    def _shrunk(self, question: Question) -> Question:
        steps = self.inputs.smaller(question)
        for _ in _for(_AFTERMATH, range(10_000)):
            if (smaller := next(steps, None)) is None:
                break
            if smaller not in self.tried and self.is_right(self._try(smaller)) is False:
                question, steps = smaller, self.inputs.smaller(smaller)
        return question

    def _leak(self) -> Run | None:
        """A run that is wrong only after another."""
        if self.readings[0].source is not RETURNED and not memo_of(self.program, self.meaning):
            return None
        pairs = (pair for pair in self.inputs.pairs() if self.program.may_follow(*pair))
        for earlier, question in _for(_AFTERMATH, pairs):
            if self.is_right(self._try(question, earlier)) is False:
                return watch(self.program, question, earlier=earlier)
        return None


def _for(seconds: float, values: Iterable[T]) -> Iterator[T]:
    """As many of the values as are used within the time."""
    end = time.process_time() + seconds * _PATIENCE
    for value in values:
        if time.process_time() > end:
            return
        yield value
