"""Hunting for the smallest input that a program gets wrong."""

from collections.abc import Callable, Iterable
from itertools import islice, takewhile

from enumplus._programs.events import Run
from enumplus._programs.judge.inputs import size
from enumplus._programs.judge.memos import is_unsound
from enumplus._programs.judge.sources import RETURNED
from enumplus._programs.judge.subject import Subject
from enumplus._programs.language import Start
from enumplus._programs.start.examples import question_of
from enumplus._programs.truth import Question

# Seconds of processor time. Only a slow program uses them up.
_HUNT, _FURTHER, _SHRINKING, _AFTERMATH = 2.0, 1.5, 1.5, 0.7
_FOR_PROCESSES = 3  # starting one takes as long as dozens of runs in Python
_DRAWS_FURTHER = 6000
_SHOWN_AGAIN = 60
_LEAST_ARRANGED = 250
_OWN_ITEMS, _OWN_SUM = 10, 500


class Hunter:
    """`tried` are the inputs so far, and `too_large` those beyond a size that is written in."""

    def __init__(self, subject: Subject) -> None:
        self.subject = subject
        self.tried = {run.question: subject.is_right(run) for run in subject.runs}
        if any(reading.source.needs_calls for reading in subject.readings):
            self.tried = {run.question: subject.is_right(run) for run in subject.watched}
        self.too_large: set[Question] = set()
        self._doubtful: set[Question] = set()

    def hunt(self) -> Question | None:
        """The smallest input that is wrong; else one that cannot be read; else nothing."""
        subject = self.subject
        self._doubtful = {run.question for run in subject.mistakes() if self._is_doubtful(run)}
        if self._wrong() or subject.readings:
            self._first_wrong(_HUNT, self.order())
        if not self._wrong() and subject.meaning and any(map(self._is_unsound, subject.watched)):
            self._first_wrong(_FURTHER, subject.inputs.further(_DRAWS_FURTHER))
        if wrong := self._wrong():
            plain = [question for question in wrong if question not in self._doubtful]
            if not plain:
                self._doubtful.clear()
            return self._shrunk(min(plain or wrong, key=size), picky=bool(plain))
        unread = (q for q, right in self.tried.items() if right is None and q not in self.too_large)
        return min(unread, key=size, default=None)

    def order(self) -> list[Question]:
        """The whole hunt. Some larger inputs come early, in case that time runs out."""
        every = self.subject.inputs.smallest_first()
        return list(dict.fromkeys(every[:60] + self.own_example() + every[60:-20:12] + every))

    def own_example(self) -> list[Question]:
        """The author's input, unless it is large or conventions differ on it."""
        inputs, (items, target) = self.subject.inputs, question_of(self.subject.start.example)
        own = inputs.of(items, target)
        return [own] * (inputs.allows(own) and len(items) <= _OWN_ITEMS and sum(items) <= _OWN_SUM)

    def leak(self, again: Start | None) -> Run | None:
        """A run that is wrong only after another."""
        subject, program = self.subject, self.subject.program
        if not program.can_follow:
            return None
        if again:
            return self._wrong_again(again)
        keeps_state = subject.readings[0].source is RETURNED or subject.start.layout
        is_called = subject.start.call and not (subject.start.layout or self._is_in_globals())
        if keeps_state and (is_called or subject.start.layout.startswith("1 /")):
            for earlier, question in subject.within(_AFTERMATH, subject.inputs.pairs()):
                if subject.is_right(subject.run(question, earlier=earlier)) is False:
                    return subject.watch(question, earlier)
        return None

    def assumption(self, question: Question) -> str | None:
        """What the program may take for granted: with it, the whole hunt finds nothing."""
        orders: dict[str, Callable[[Iterable[int]], Iterable[int]]] = {
            "are in rising order": sorted,
            "are in falling order": lambda items: sorted(items, reverse=True),
            "all differ": dict.fromkeys,
        }
        inputs = self.subject.inputs
        for words, arrange in orders.items():
            if tuple(arrange(question.left)) != question.left:
                others = [question, *self.order(), *inputs.further(300)]
                arranged = (inputs.of(arrange(q.left), q.residual) for q in others)
                allowed = list(dict.fromkeys(filter(inputs.allows, arranged)))
                tried = self.subject.within(_HUNT, allowed, _LEAST_ARRANGED)
                if all(self._try(each) is not False for each in tried):
                    return words
        return None

    def _is_in_globals(self) -> bool:
        shared = set().union(*(f.shared for f in self.subject.program.outline.functions))
        return any(constant.name in shared for constant, _ in self.subject.start.example) or (
            "items" not in self.subject.start.call
        )

    def _wrong_again(self, again: Start) -> Run | None:
        """The file's second example is replaced, and its first runs as it is."""
        subject, program = self.subject, self.subject.program
        first = question_of(subject.start.example)
        shared = {
            role for constant, role in again.example if (constant, role) in subject.start.example
        }
        own = question_of(again.example)
        for question in [*subject.inputs.smallest_first()[::9][:_SHOWN_AGAIN], own]:
            run = program.run(again, question, "events")
            if subject.inputs.allows(question) and subject.is_right(run) is False:
                run.earlier = Question(
                    question.left if "items" in shared else first.left,
                    question.residual if "target" in shared else first.residual,
                )
                # The lines between the two calls may be why, if only what it prints is wrong.
                return run if subject.reading_of(run).source is RETURNED else None  # type: ignore[union-attr]
        return None

    def _is_unsound(self, run: Run) -> bool:
        return is_unsound(run, self.subject.meaning)

    def _wrong(self) -> list[Question]:
        return [question for question, right in self.tried.items() if right is False]

    def _is_doubtful(self, run: Run) -> bool:
        """Whether another likely reading makes this run right."""
        return any(rival.right(run) for rival in self.subject.rivals)

    def _try(self, question: Question) -> bool | None:
        if question not in self.tried:
            subject = self.subject
            run = subject.run(question)
            self.tried[question] = right = subject.is_right(run)
            if right:
                self._narrow(run)
            elif subject.is_too_large(run):
                self.too_large.add(question)
            elif self._is_doubtful(run):
                self._doubtful.add(question)
        return self.tried[question]

    def _narrow(self, run: Run) -> None:
        """One reading must explain all the runs."""
        if len(readings := self.subject.readings) > 1:
            self.subject.readings = [reading for reading in readings if reading.right(run)]

    def _first_wrong(
        self, seconds: float, questions: Iterable[Question], *, picky: bool = True
    ) -> Question | None:
        for question in self.subject.within(seconds, questions):
            if self._try(question) is False and not (picky and question in self._doubtful):
                return question
        return None

    def _shrunk(self, question: Question, *, picky: bool) -> Question:
        """Small steps down, then a search among fewer items, until neither finds a smaller one."""
        inputs = self.subject.inputs
        longer = _FOR_PROCESSES if self.subject.program.seconds else 1
        for _ in self.subject.within(_SHRINKING * longer, range(1000)):
            smaller = self._first_wrong(_AFTERMATH, inputs.smaller(question), picky=picky)
            below = self._below(question)
            smaller = smaller or self._first_wrong(_AFTERMATH * longer, below, picky=picky)
            if smaller is None:
                break
            question = smaller
        return question

    def _below(self, question: Question) -> Iterable[Question]:
        inputs, length = self.subject.inputs, len(question.left)
        lengths = [length] if inputs.length else range(1, length + 1)
        # The very smallest of this length come first, in case that time runs out.
        for fewer, most in [(length, 20), *((each, min(30 * 3**each, 1500)) for each in lengths)]:
            first = islice(inputs.in_order(fewer), most)
            yield from filter(inputs.allows, takewhile(lambda q: size(q) < size(question), first))
        if length > 3 and not inputs.length:
            yield from inputs.further(600 * (length - 3), range(3, length))
        if length > 3:
            yield from (q for q in inputs.further(2000, [length]) if size(q) < size(question))
