"""Verifying a trace step by step. Nothing here comes from the solver."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, NoReturn

from enumplus._check.proofs import Gap, Sum, disproof, is_inside
from enumplus._problem.problem import Problem, suffix_sums
from enumplus._search.events import WITH_BOUND, Branch, Event
from enumplus._text import bound, counted, number
from enumplus._trace.recording import Recording

FROM_ONE = "Levels count from 1, so a_k is items[k - 1]; enumplus debug takes an index from 0."


@dataclass(frozen=True)
class Verdict:
    """Whether a trace is right. `step` is the first false step, or the last one if unfinished."""

    status: Literal["correct", "fault", "unfinished"]
    step: int | None
    message: str

    @property
    def ok(self) -> bool:
        """True only for a trace that is both finished and right."""
        return self.status == "correct"


class _Fault(Exception):
    pass


@dataclass(slots=True)
class _Call:
    k: int
    v: int
    branch: Branch | None
    expanded: bool = False
    first: Branch | None = None
    returned: dict[Branch, Gap] = field(default_factory=dict)

    def __str__(self) -> str:
        return f"({self.k}, {number(self.v)})"


def check(recording: Recording) -> Verdict:
    """Verify a whole recording."""
    return Checker(recording.problem).verify(recording.events, recording.error)


class Checker:
    """Follows one trace, in constant time a step.

    Every bound is derived from bounds that were verified before it, so by induction each is a
    true gap. `answer` is then the sum that was found, or the nearest sums.
    """

    def __init__(self, problem: Problem) -> None:
        self._items, self._target = problem.items, problem.target
        self._sums = suffix_sums(problem.items)
        self._stack: list[_Call] = []
        self._stored: dict[tuple[int, int | None, int | None], Gap] = {}
        self._ends: dict[tuple[int, int], Sum] = {}
        self.answer: list[Sum] = []

    def verify(self, events: Iterable[Event], error: str | None = None) -> Verdict:
        """Judge the events. `error` is the search's own reason for breaking off.

        After a solution, it says that the search went on to lose it.
        """
        step = 0
        for step, event in enumerate(events, 1):
            try:
                self._step(event)
            except _Fault as fault:
                return Verdict("fault", step, str(fault))
        if self.answer and error:
            self.answer = []
            return Verdict("fault", step, error)
        if self.answer:
            return Verdict("correct", None, f"All {counted(step, 'step')} are right.")
        where = f"inside {self._stack[-1]}" if self._stack else "before the search starts"
        message = f"The trace is unfinished: it stops {where}. No step up to there is false."
        return Verdict("unfinished", step, f"{message} {error or ''}".rstrip())

    def _step(self, event: Event) -> None:
        if self.answer:
            raise _Fault("The search has ended, but the trace goes on.")
        named = _Call(event.k, event.v, None)
        if not self._stack:
            if event[:3] != ("enter", 1, self._target):
                raise _Fault(f"The search must start by entering (1, {number(self._target)}).")
            self._stack.append(named)
            return
        call = self._stack[-1]
        if event.kind != "enter" and (event.k, event.v) != (call.k, call.v):
            raise _Fault(f"This {event.kind} is for {named}, but the open node is {call}.")
        if event.kind == "solution":
            self._solution(call)
            return
        # A search may go on below a solution, as long as it does not close it as a gap.
        goes_on = event.kind not in WITH_BOUND and call.k <= len(self._items)
        if call.v in (0, self._sums[call.k]) and not goes_on:
            self._missed(call, self._known(call.k, call.v))
        match event.kind:
            case "enter":
                self._enter(call, named)
            case "expand" | "choose":
                self._expand(call)
                if event.first and call.returned:
                    raise _Fault(f"{call} chooses its first branch after trying one.")
                call.first = event.first or call.first
            case "leaf" | "hit" if call.expanded:
                raise _Fault(f"{call} was expanded, so it cannot end as a {event.kind}.")
            case "leaf":
                self._close(self._leaf(call, event))
            case "hit":
                self._close(self._hit(call, event))
            case _:
                self._close(self._combine(call, event))

    def _expand(self, call: _Call) -> None:
        if call.k > len(self._items):
            raise _Fault(f"{call} has no item left to take or skip. It is a leaf.")
        call.expanded = True

    def _residuals(self, call: _Call) -> dict[Branch, int]:
        return {"skip": call.v, "take": call.v - self._items[call.k - 1]}

    def _enter(self, parent: _Call, child: _Call) -> None:
        if child.k != parent.k + 1:
            raise _Fault(
                f"{child} is entered while {parent} is open. A child is at level {parent.k + 1}, "
                "and a node must close before the search moves on."
            )
        self._expand(parent)
        item = self._items[parent.k - 1]
        residuals = self._residuals(parent)
        due = [branch for branch in residuals if branch not in parent.returned]
        if not due:
            raise _Fault(f"{parent} has tried both branches and enters a third child, {child}.")
        if parent.first and len(due) == 2:
            due = [parent.first]
        child.branch = next((branch for branch in due if residuals[branch] == child.v), None)
        if child.branch is None:
            right = " or ".join(f"{number(residuals[branch])} to {branch} {item}" for branch in due)
            is_shifted = self._items[parent.k : parent.k + 1] == (parent.v - child.v,)
            hint = f" That takes the second item. {FROM_ONE}" * (is_shifted and parent.k == 1)
            raise _Fault(
                f"Wrong residual: {parent} must go on with {right}, not {number(child.v)}.{hint}"
            )
        self._stack.append(child)

    def _leaf(self, call: _Call, event: Event) -> Gap:
        total = self._sums[call.k]
        claim = f"Wrong leaf: {call} returns {bound(event.low, event.high)}"
        if 0 < call.v < total:
            self._refute(event, f"{claim}, but with {call.v} between 0 and {total} it is no leaf.")
        true = self._outer_gap(call.k, call.v)
        if (event.low, event.high) != true.ends:
            why = "below 0" if call.v < 0 else f"above {total}"
            hint = f" {FROM_ONE}" * (call.k == 1 and self._is_next_level(call, event))
            message = f"{claim}. No sum lies {why}, so it is {bound(*true.ends)}.{hint}"
            self._refute(event, message, true)
        return true

    def _outer_gap(self, k: int, v: int) -> Gap:
        """The bound of a residual that is out of range."""
        return Gap(None, Sum(0)) if v < 0 else Gap(self._known(k, self._sums[k]), None)

    def _is_next_level(self, call: _Call, event: Event) -> bool:
        """Whether this is the leaf of the level below, as an index from 0 would make it."""
        has_next = call.k <= len(self._items)
        return has_next and (event.low, event.high) == (self._sums[call.k + 1], None)

    def _why_not_stored(self, call: _Call, event: Event) -> str:
        ends = event.low, event.high
        if self._is_next_level(call, event):
            return f"It is the leaf of level {call.k + 1}. {FROM_ONE}"
        if levels := [k for k, *stored in self._stored if tuple(stored) == ends]:
            return f"It is in V[{levels[0]}], but a bound holds only at its own level."
        if disproof(self._items, call.k, *ends, None):
            return "If V is left over from a run on other items, clear it. enumplus debug can tell."
        return (
            "Either V is left over from an earlier run, or the calls that found this bound were "
            "not recorded. enumplus debug can tell."
        )

    def _hit(self, call: _Call, event: Event) -> Gap:
        claim = f"{call} hits {bound(event.low, event.high)}"
        stored = self._stored.get((call.k, event.low, event.high))
        if stored is None:
            why = self._why_not_stored(call, event)
            self._refute(event, f"{claim}, which was never stored in V[{call.k}]. {why}")
        if call.v in stored.ends:
            self._missed(call, self._known(call.k, call.v))
        if not is_inside(call.v, *stored.ends):
            raise _Fault(f"{claim}, but {number(call.v)} is not inside that bound.")
        return stored

    def _combine(self, call: _Call, event: Event) -> Gap:
        claim = f"{call} {event.kind}s {bound(event.low, event.high)}"
        if call.k <= len(self._items):
            # A child that would be a leaf need not be called.
            for branch, v in self._residuals(call).items():
                if not 0 <= v <= self._sums[call.k + 1]:
                    call.returned.setdefault(branch, self._outer_gap(call.k + 1, v))
        if untried := [branch for branch in ("skip", "take") if branch not in call.returned]:
            self._refute(event, f"{claim}, but its {' and '.join(untried)} branch was never tried.")
        item, skip, take = self._items[call.k - 1], call.returned["skip"], call.returned["take"]
        shifted = Gap(*(None if end is None else end.plus(call.k, item) for end in take))
        true = _narrower(skip, shifted)
        if (event.low, event.high) != true.ends:
            forgotten = zip(
                (event.low, event.high), true.ends, _narrower(skip, take).ends, strict=True
            )
            cause = (
                f"the item {item} was not added to take's {bound(*take.ends)}"
                if all(claimed in (right, plain) for claimed, right, plain in forgotten)
                else f"skip gave {bound(*skip.ends)} and take gave {bound(*shifted.ends)} "
                f"once {item} is added"
            )
            self._refute(event, f"{claim}, not {bound(*true.ends)}: {cause}.", true)
        if event.kind == "store":
            self._stored[call.k, event.low, event.high] = true
            self._ends |= {(call.k, end.total): end for end in true if end is not None}
        return true

    def _close(self, gap: Gap) -> None:
        call = self._stack.pop()
        if call.branch:
            self._stack[-1].returned[call.branch] = gap
        else:
            self.answer = [end for end in gap if end is not None]

    def _solution(self, call: _Call) -> None:
        found = self._known(call.k, call.v)
        if found is None:
            raise _Fault(
                f"False solution: at {call} the residual is not 0, not the sum of the items left "
                f"({self._sums[call.k]}), and not an end of a bound stored in V[{call.k}]."
            )
        self.answer = [self._with_path(found)]

    def _known(self, k: int, total: int) -> Sum | None:
        """The subset of A_k with this sum, if the trace so far shows one."""
        if total == 0:
            return Sum(0)
        if total == self._sums[k]:
            return Sum(total, range(k, len(self._items) + 1))
        return self._ends.get((k, total))

    def _with_path(self, found: Sum) -> Sum:
        for call in reversed(self._stack):
            if call.branch == "take":
                found = found.plus(call.k - 1, self._items[call.k - 2])
        return found

    def _missed(self, call: _Call, found: Sum | None) -> NoReturn:
        subset = self._with_path(found or Sum(0)).spelled(self._items)
        raise _Fault(f"Missed solution: the search should stop at {call}, with {subset}.")

    def _refute(self, event: Event, message: str, true: Gap | None = None) -> NoReturn:
        raise _Fault(message + disproof(self._items, event.k, event.low, event.high, true))


def _narrower(one: Gap, other: Gap) -> Gap:
    """The larger low and the smaller high."""
    lows = [end for end in (one.low, other.low) if end is not None]
    highs = [end for end in (one.high, other.high) if end is not None]
    return Gap(
        max(lows, key=lambda end: end.total, default=None),
        min(highs, key=lambda end: end.total, default=None),
    )
