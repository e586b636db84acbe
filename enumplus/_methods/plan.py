"""Which method works next: the one that is likely to give an answer for the least time."""

from collections.abc import Callable, Iterator, Sequence
from heapq import heappop, heapreplace

from enumplus._methods import bids, remainders
from enumplus._methods.bids import HOPELESS, Task, Work
from enumplus._methods.leads import Finding
from enumplus._methods.reductions import exchanges, trimmed
from enumplus._search.options import Options

# Prices under this many seconds are too rough to tell apart, so the order of `_METHODS` decides.
_LEAST = 1e-4


def findings(
    items: Sequence[int], target: int, options: Options, deadline: float
) -> Iterator[Finding]:
    """Work on positive items, largest first, with 0 < target < S, for as long as is asked."""
    work = _cheapest_first(items, target, options, deadline)
    return (step for step in work if isinstance(step, Finding))


def _cheapest_first(items: Sequence[int], target: int, options: Options, deadline: float) -> Work:
    """Each method works until it bids again. The lowest bid then goes on."""
    core = trimmed(items, target)
    task = Task(core.numbers, core.target, options, deadline, sum(core.numbers))
    queue = [(_LEAST, rank, method(task)) for rank, method in enumerate(_METHODS)]
    while queue and queue[0][0] < HOPELESS:
        price, rank, work = queue[0]
        yield price
        for step in work:
            if not isinstance(step, Finding):
                heapreplace(queue, (max(_LEAST, step), rank, work))
                break
            yield step._replace(leads=core.lifted(step.leads, target))
        else:
            heappop(queue)


def _by_remainders(task: Task) -> Work:
    """Solve, among the multiples alone, for the nearest totals that have a possible remainder."""
    yield 6e-4
    modulus = remainders.modulus_of(task.items)
    if modulus == 1:
        return
    yield remainders.steps(task.items, modulus) * 3e-7
    goals = remainders.goals(task.items, task.target, modulus)
    for goal in goals:
        if not 0 < goal.target < sum(goal.numbers):
            return
        for step in _cheapest_first(goal.numbers, goal.target, task.options, task.deadline):
            if not isinstance(step, Finding):
                yield step * len(goals)
                continue
            hits = [goal.lifted(lead) for lead in step.leads if lead.total == goal.target]
            yield Finding("remainders", hits, stats=step.stats)
            if hits:
                break
            if step.complete:
                return
        else:
            return
    yield Finding("remainders", [], complete=True)


def _by_exchanges(task: Task) -> Work:
    """Among items of nearly one size, solve for their differences. A miss proves nothing."""
    items = task.items
    if items[0] - items[-1] > items[-1] // 8:
        return
    yield 1e-3 + len(items) * 2e-5
    core = exchanges(items, task.target)
    if 0 < core.target < sum(core.numbers):
        for step in _cheapest_first(core.numbers, core.target, task.options, task.deadline):
            if not isinstance(step, Finding):
                yield 2 * step
                continue
            yield Finding("differencing", core.lifted(step.leads, task.target), stats=step.stats)
            if step.complete:
                return


_METHODS: Sequence[Callable[[Task], Work]] = (
    bids.by_descent,
    bids.by_meeting,
    bids.by_bitset,
    bids.by_differencing,
    _by_remainders,
    bids.by_count,
    _by_exchanges,
    bids.by_few_items,
    bids.by_search,
    bids.by_spread,
    bids.by_lattice,
)
