"""Each method as a bidder, which names a price before each stint of work.

A price is the seconds that the stint should take, over the chance that it gives the answer.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import count
from math import comb, exp, expm1
from time import monotonic
from typing import NamedTuple, TypeAlias

from enumplus import _limits
from enumplus._methods import bitset, counts, meet, reductions
from enumplus._methods.leads import Finding, complement, lead_at, lead_with
from enumplus._methods.reductions import NARROWEST, Core
from enumplus._problem.problem import Problem
from enumplus._rivals.lattice import attempts
from enumplus._search.options import Options
from enumplus._search.result import run

# Prices, and the findings of the work that each price was for.
Work: TypeAlias = Iterator[float | Finding]

HOPELESS = 500
# Odds can mislead, so no core counts as less likely than this. A miss also gives near sums.
_LEAST_CHANCE = 2**-10
# Two more numbers double a core's cost and nearly quadruple its subsets, so with fewer subsets
# expected than this, the next core is the better buy.
_LIKELY = 0.25
_WIDEST_CORE, _WIDEST_MEET, _SPREAD_WIDTH = 56, 62, 28
_HEAP_ITEMS, _MOST_SUMS = 250_000, 2**22
_LATTICE_ITEMS, _LATTICE_BITS = 100, 100_000
# The seconds for each item or sum of a stint.
_PASS, _BUNDLE, _HEAP, _EXPANSION, _FEW = 1e-7, 1e-6, 1e-6, 4e-6, 4e-8
# The odds against a special structure.
_RARE = 100


class Task(NamedTuple):
    """Positive items, largest first, whose sum is `whole`, with 0 < target < whole."""

    items: Sequence[int]
    target: int
    options: Options
    deadline: float
    whole: int

    @property
    def room(self) -> int:
        """The sum of the items taken or of those skipped, whichever is less."""
        return min(self.target, self.whole - self.target)


def by_descent(task: Task) -> Work:
    items = task.items
    if widths := reductions.likely_widths(items, _WIDEST_CORE):
        yield len(items) * _PASS + meet.seconds(items[-widths[0] :])
        yield from _by_cores("descent", reductions.descent(items, task.target, widths), task)


def by_spread(task: Task) -> Work:
    if len(task.items) > _SPREAD_WIDTH:
        yield 20 * (3 * len(task.items) * _PASS + meet.seconds(task.items[:_SPREAD_WIDTH]))
        core = reductions.spread(task.items, task.target, _SPREAD_WIDTH)
        yield from _by_cores("descent", [core], task)


def by_differencing(task: Task) -> Work:
    items, target = task.items, task.target
    # A core nearly as wide as the problem would save little over a complete method.
    widths = range(NARROWEST, min(_WIDEST_CORE, len(items) - 8) + 1, 2)
    if not widths:
        return
    most = _limits.scaled_for(_HEAP_ITEMS, items[0])
    yield min(len(items), most) * _HEAP + 1e-4
    if len(items) <= most:
        cores = reductions.differencing(items, target, widths)
    else:  # a descent takes the items that the heap has no time or room for
        (outer,) = reductions.descent(items, target, [most])
        cores = map(outer.narrowed_to, reductions.differencing(outer.numbers, outer.target, widths))
    yield from _by_cores("differencing", cores, task)


def by_meeting(task: Task) -> Work:
    if len(task.items) > _WIDEST_MEET:  # which only many equal items can help
        yield _RARE * len(task.items) * _PASS
        if len(set(task.items)) > _WIDEST_MEET:
            return
    whole = reductions.bundled(task.items, task.target)
    if len(whole.numbers) <= _WIDEST_MEET:
        seconds = meet.seconds(whole.numbers)
        # With too little time it can still find a subset, but it cannot rule one out.
        yield seconds if monotonic() + seconds < task.deadline else 5 * seconds
        yield from _solved("meet in the middle", whole, task)
        yield Finding("meet in the middle", [], complete=True)


def by_bitset(task: Task) -> Work:
    yield len(task.items) * _BUNDLE + 1e-4 + bitset.least_seconds(task.room)
    whole = reductions.bundled(task.items, task.target)
    seconds = bitset.seconds(whole.numbers, task.target)
    yield seconds
    if monotonic() + 2 * seconds < task.deadline:  # since it cannot be stopped
        leads = whole.lifted(bitset.nearest(whole.numbers, task.target), task.target)
        yield Finding("bitset", leads, complete=True)


def by_count(task: Task) -> Work:
    yield _RARE * (len(task.items) + 50) * _PASS
    if leads := counts.gap(task.items, task.target):
        yield Finding("count of items", leads, complete=True)


def by_few_items(task: Task) -> Work:
    """People often ask for the sum of a few items, or of all but a few."""
    items, n = task.items, len(task.items)
    yield 1e-3
    target = task.room
    for k in range(1, n // 4):
        if (sums := comb(n, k // 2) + comb(n, k - k // 2)) > _MOST_SUMS:
            return
        if sum(items[-k:]) <= target <= sum(items[:k]):
            yield k * (n * 10 * _PASS + sums * _FEW)
            leads = counts.exactly(k, items, target)
            if target != task.target:
                leads = [complement(lead, task.whole) for lead in leads]
            yield Finding("few items", leads)


def by_search(task: Task) -> Work:
    """The search makes short work of structure, such as superincreasing items."""
    most = min(_limits.scaled_for(_limits.EXPANSIONS, task.items[0]), task.options.max_expansions)
    for turn in count():
        budget = min(most, (2 * len(task.items) + 300) * 8**turn)
        yield 10 * (turn + 1) * budget * _EXPANSION
        yield _search(task, budget)
        if budget == most:
            return


def by_lattice(task: Task) -> Work:
    items, n, bits = task.items, len(task.items), task.items[0].bit_length()
    if n > min(bits, _LATTICE_ITEMS) or n * bits > _LATTICE_BITS:
        return
    price = n**3 * bits * 6e-9 * max(1, 2 * n / bits) ** 4  # long items suit it best
    yield price
    for turn, found in enumerate(attempts(items, task.target), 2):
        yield Finding("lattice", [lead_at(found, items)] if found else [])
        yield price * turn**1.5


def _by_cores(method: str, cores: Iterable[Core], task: Task) -> Work:
    """Meet in the middle on the likely cores, from the narrowest, and then on the others."""
    unlikely, missed = [], 0.0
    for core in cores:
        expected = reductions.expected_subsets(core.numbers, core.target)
        # Subsets that were expected and not found are a sign that the sums are not random.
        trust = 1 / (1 + exp(min(missed, 50)) / 100)
        price = meet.seconds(core.numbers) / max(_LEAST_CHANCE, -expm1(-expected) * trust)
        if expected >= _LIKELY and price < HOPELESS:
            yield price
            yield from _solved(method, core, task)
            missed += expected
        else:
            unlikely.append((price, core))
    for price, core in sorted(unlikely, key=lambda bid: bid[0]):
        yield price
        yield from _solved(method, core, task)


def _solved(method: str, core: Core, task: Task) -> Iterator[Finding]:
    for leads in meet.meet(core.numbers, core.target):
        yield Finding(method, core.lifted(leads, task.target))


def _search(task: Task, budget: int) -> Finding:
    ours = replace(task.options, max_expansions=budget)

    def stop_if_late(expansions: int) -> None:
        # The search knows no clock, but it does read its budget before each expansion.
        if monotonic() > task.deadline:
            object.__setattr__(ours, "max_expansions", expansions)

    result = run(Problem.in_order(task.items, task.target), ours, progress=stop_if_late)
    subsets = (s for s in (result.below_subset, result.above_subset) if s is not None)
    leads = [lead_with(subset, task.items) for subset in subsets]
    return Finding("enumplus", leads, result.proven, result.stats)
