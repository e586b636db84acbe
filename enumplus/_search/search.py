"""SetSum: Algorithm 2 of Wan and Shi (2008), corrected and without recursion."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from enumplus._problem.problem import suffix_sums
from enumplus._search.events import Event, Kind
from enumplus._search.options import Options
from enumplus._search.tables import TABLES, Bound, Table

Status: TypeAlias = Literal["found", "none", "undecided"]
# An expanded node: its residual, whether the branch under way takes a_k, and what the other
# branch gave, once that is back.
Frame: TypeAlias = tuple[int, bool, Bound | None]

PROGRESS_EVERY = 2**14


@dataclass(frozen=True)
class Stats:
    """The work that a search did."""

    nodes: int
    expansions: int
    hits: int
    stored: int


@dataclass(frozen=True)
class Halt:
    """Where a search stopped: below `stack`, at a node with residual `v`.

    `bound` is that node's answer, or (0, S_k) if the budget ran out before it had one.
    """

    status: Status
    stats: Stats
    stack: list[Frame]
    v: int
    bound: Bound
    tables: dict[int, Table]


def search(
    items: Sequence[int],
    target: int,
    options: Options,
    emit: Callable[[Event], object] | None = None,
    progress: Callable[[int], object] | None = None,
) -> Halt:
    """Search positive `items` in the order given. `emit` gets every step."""
    a, sums, n = (0, *items), suffix_sums(items), len(items)
    # Open ends are integers that no item added to them can turn into a sum. Infinity would
    # overflow beside a very large item.
    no_low, no_high = -sums[1] - 1, max(sums[1], target) + 1
    early_leaf = options.preset == "standard"
    heuristic, take_first = options.order == "heuristic", options.order == "take-first"
    closing: Kind = "return" if options.pruning == "none" else "store"

    tables: defaultdict[int, Table] = defaultdict(TABLES[options.pruning])
    stack: list[Frame] = []
    nodes = expansions = hits = 0
    k, v = 1, target

    def halt(status: Status, bound: Bound) -> Halt:
        if emit and status == "found":
            emit(Event("solution", k, v))
        stored = expansions - len(stack) if closing == "store" else 0
        return Halt(status, Stats(nodes, expansions, hits, stored), stack, v, bound, dict(tables))

    while True:
        nodes += 1
        if emit:
            emit(Event("enter", k, v))
        total = sums[k]
        if v == 0 or v == total:
            return halt("found", (v, v))
        if v < 0:
            low, high = no_low, 0
            if emit:
                emit(Event("leaf", k, v, None, 0))
        elif v > total and (early_leaf or k > n):
            low, high = total, no_high
            if emit:
                emit(Event("leaf", k, v, total, None))
        elif k in tables and (known := tables[k].find(v)):
            if v in known:
                return halt("found", (v, v))
            hits += 1
            low, high = known
            if emit:
                emit(Event("hit", k, v, low, None if high == no_high else high))
        else:
            if expansions == options.max_expansions:
                return halt("undecided", (0, total))
            expansions += 1
            if progress and not expansions % PROGRESS_EVERY:
                progress(expansions)
            take = 2 * v >= total if heuristic else take_first  # inequality 1
            if emit:
                emit(Event("expand", k, v))
                emit(Event("choose", k, v, None, None, "take" if take else "skip"))
            stack.append((v, take, None))
            k, v = k + 1, v - a[k] if take else v
            continue

        # Carry [low, high] up, as far as a node that has a branch left to try.
        while stack:
            k -= 1
            v, take, other = stack.pop()
            if take:
                low, high = low + a[k], high + a[k]
            if other is None:
                stack.append((v, not take, (low, high)))
                k, v = k + 1, v if take else v - a[k]
                break
            if other[0] > low:
                low = other[0]
            if other[1] < high:
                high = other[1]
            tables[k].add(v, low, high)
            if emit:
                emit(Event(closing, k, v, low, None if high == no_high else high))
        else:
            return halt("none", (low, high))
