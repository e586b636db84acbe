"""Which method to try when: the cheapest first, and wider on each miss."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from time import monotonic

from enumplus import _limits
from enumplus._methods import bitset
from enumplus._methods.halves import WORD_BITS
from enumplus._methods.leads import Finding, lead_with
from enumplus._methods.meet import WIDEST_PASS, meet
from enumplus._methods.reductions import (
    Core,
    cheap_descent,
    descent,
    differencing,
    promising,
    spread,
)
from enumplus._problem.problem import Problem
from enumplus._rivals.lattice import attempts
from enumplus._search.options import Options
from enumplus._search.result import run

# How many numbers a meet in the middle takes in some milliseconds, in a fifth of a second, and
# in a good part of the time that there is. Two more numbers double its cost.
_NARROW, _WIDE, _WIDEST = 28, 44, 56
_SHORT_SEARCH = 5_000
_HEAP_ITEMS = 500_000
_LATTICE_ITEMS, _LATTICE_BITS, _FIRST_TRIES = 100, 100_000, 3


def findings(
    items: Sequence[int], target: int, options: Options, deadline: float
) -> Iterator[Finding]:
    """Work on positive items, largest first, with 0 < target < S, for as long as is asked."""
    n, bits = len(items), items[0].bit_length()

    def solved(method: str, cores: Iterable[Core]) -> Iterator[Finding]:
        return (Finding(method, leads) for core in cores for leads in core.leads(target))

    def time_left() -> float:
        return max(0, deadline - monotonic())

    yield from solved("descent", cheap_descent(items, target, n))
    # A core nearly as wide as the problem would save little over a complete method.
    cores = _differenced(items, target, range(16, min(_WIDEST, n - 8) + 1, 2))
    likely = [core for core in cores if promising(core.numbers, odds=16)]
    yield from solved("differencing", _between(likely, 0, _WIDE))
    if n <= _NARROW or (n <= _WIDE and sum(items).bit_length() <= WORD_BITS):
        yield from _meet_all(items, target)

    # The search makes short work of structure, such as repeats or superincreasing items.
    started = monotonic()
    yield _search(items, target, options, n + _SHORT_SEARCH)
    expansions_a_second = (n + _SHORT_SEARCH) / max(monotonic() - started, 0.01)
    yield from solved("descent", [spread(items, target, _NARROW)])
    if bitset.fits(items, target):
        yield Finding("bitset", bitset.nearest(items, target), complete=True)
    sparse = _WIDE < n <= min(bits, _LATTICE_ITEMS) and n * bits <= _LATTICE_BITS
    tries = _lattice(items, target) if sparse else iter(())
    yield from islice(tries, _FIRST_TRIES)
    if n <= _WIDEST:
        yield from _meet_all(items, target)

    # Odds can mislead, so one core is tried whatever its odds. It also gives near sums.
    yield from solved("differencing", _between(cores, 0, _WIDE - 4)[-1:])
    yield from solved("differencing", _between(likely, _WIDE + 1, WIDEST_PASS))
    yield from _for_seconds(time_left() / 2, tries)
    widest = _between(likely, WIDEST_PASS + 1, _WIDEST)[-1:]
    yield from _for_seconds(time_left() * 3 / 4, solved("differencing", widest))
    yield _search(items, target, options, int(expansions_a_second * time_left() / 2))


def _between(cores: Iterable[Core], narrowest: int, widest: int) -> list[Core]:
    return [core for core in cores if narrowest <= len(core.numbers) <= widest]


def _differenced(items: Sequence[int], target: int, widths: Sequence[int]) -> list[Core]:
    """Differencing, after a descent past any items that its heap has no time or room for."""
    most = _limits.scaled_for(_HEAP_ITEMS, items[0])
    if len(items) <= most:
        return differencing(items, target, widths)
    (outer,) = descent(items, target, [most])
    return [outer.narrowed_to(core) for core in differencing(outer.numbers, outer.target, widths)]


def _meet_all(items: Sequence[int], target: int) -> Iterator[Finding]:
    for leads in meet(items, target):
        yield Finding("meet in the middle", leads)
    yield Finding("meet in the middle", [], complete=True)


def _search(items: Sequence[int], target: int, options: Options, budget: int) -> Finding:
    budget = min(budget, _limits.scaled_for(_limits.EXPANSIONS, items[0]), options.max_expansions)
    result = run(Problem.in_order(items, target), replace(options, max_expansions=budget))
    subsets = (s for s in (result.below_subset, result.above_subset) if s is not None)
    leads = [lead_with(subset, items) for subset in subsets]
    return Finding("enumplus", leads, result.proven, result.stats)


def _lattice(items: Sequence[int], target: int) -> Iterator[Finding]:
    for found in attempts(items, target):
        yield Finding("lattice", [lead_with([items[i] for i in found], items)] if found else [])


def _for_seconds(seconds: float, work: Iterator[Finding]) -> Iterator[Finding]:
    end = monotonic() + seconds
    while monotonic() < end and (finding := next(work, None)):
        yield finding
