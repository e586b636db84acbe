"""Choosing each step's phrase. A reason is given only where it is known to be the search's own."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress

from enumplus._problem.problem import suffix_sums
from enumplus._search.events import Event
from enumplus._search.options import Options
from enumplus._search.search import search
from enumplus._search.tables import BlockBounds
from enumplus._trace.recording import Recording
from enumplus._trace.tree import Node


class _Parted(Exception):
    """Our search and a recording have parted, because it differs or has ended."""


def rules_of(recording: Recording) -> Options | None:
    """The options of our solver, if it takes the very steps of this recording. A header can lie."""
    problem, options, events = recording.problem, recording.options, recording.events
    if options is None or recording.result:
        return options
    agreed = 0

    def compare(event: Event) -> None:
        nonlocal agreed
        if agreed == len(events) or events[agreed] != event:
            raise _Parted
        agreed += 1

    with suppress(_Parted):
        search(problem.items, problem.target, options, compare)
    return options if agreed == len(events) else None


def claim_for(event: Event, node: Node) -> str:
    """The phrase that reports a step without vouching for it."""
    is_root = event.kind == "enter" and not node.parent
    return "claim-root" if is_root else f"claim-{event.first or event.kind}"


class Explainer:
    """Names the phrases that explain true steps, which it must be given in order."""

    def __init__(
        self, items: Sequence[int], negative: Sequence[int], rules: Options | None
    ) -> None:
        self._sums, self._negative, self._rules = suffix_sums(items), set(negative), rules
        self._memo = bool(rules and rules.pruning == "exact")
        self._known: defaultdict[int, BlockBounds] = defaultdict(BlockBounds)

    def phrase_for(self, event: Event, node: Node) -> str:
        total = self._sums[event.k]
        match event.kind:
            case "enter" if node.branch:
                return f"{node.branch}-negative" if node.k - 1 in self._negative else node.branch
            case "enter":
                return "root-raised" if self._negative else "root"
            case "expand":
                return self._expansion(event, total)
            case "choose":
                return self._choice(event, total)
            case "leaf":
                return "below" if event.v < 0 else "above" if total else "empty"
            case "hit":
                return "memo" if self._memo else "hit"
            case "solution":
                return "zero" if event.v == 0 else "all" if event.v == total else "end"
            case _:
                return self._closing(event, node)

    def _expansion(self, event: Event, total: int) -> str:
        if self._rules is None:
            return "expand-known" if self._known[event.k].find(event.v) else "claim-expand"
        return "expand-above" if event.v > total else f"expand-{self._rules.pruning}"

    def _choice(self, event: Event, total: int) -> str:
        if self._rules is None:
            return f"claim-{event.first}"
        if self._rules.order != "heuristic":
            return f"fixed-{event.first}"
        return "tie" if 2 * event.v == total else f"nearer-{event.first}"

    def _closing(self, event: Event, node: Node) -> str:
        if self._rules is None and event.kind == "store":
            known, low, high = self._known[event.k], event.low, event.high
            if low is not None and high is not None and not known.find(event.v):
                known.add(event.v, low, high)
        if len(node.children) < 2:
            return f"{event.kind}-{next(iter(node.children), 'neither')}"
        return "remember" if self._memo else event.kind
