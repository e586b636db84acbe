"""Which method to try when: the cheapest first, and wider on each miss."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice, tee
from time import monotonic

from enumplus import _limits
from enumplus._methods import bitset
from enumplus._methods.halves import WORD_BITS
from enumplus._methods.leads import Finding, lead_with
from enumplus._methods.meet import WIDEST_PASS, meet
from enumplus._methods.reductions import (
    Core,
    bundled,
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
_HEAP_ITEMS = 250_000
_LATTICE_ITEMS, _LATTICE_BITS, _FIRST_TRIES = 100, 100_000, 3


def findings(
    items: Sequence[int], target: int, options: Options, deadline: float
) -> Iterator[Finding]:
    """Work on positive items, largest first, with 0 < target < S, for as long as is asked."""
    n, bits = len(items), items[0].bit_length()

    def solved(method: str, cores: Iterable[Core]) -> Iterator[Finding]:
        for core in cores:
            for leads in meet(core.numbers, core.target):
                yield Finding(method, core.lifted(leads, target))

    def solved_whole(core: Core) -> Iterator[Finding]:
        yield from solved("meet in the middle", [core])
        yield Finding("meet in the middle", [], complete=True)

    def for_share_of_time(share: float, work: Iterator[Finding]) -> Iterator[Finding]:
        end = deadline - (1 - share) * (deadline - monotonic())
        while monotonic() < end and (finding := next(work, None)):
            yield finding

    yield from solved("descent", cheap_descent(items, target, n))
    # A core nearly as wide as the problem would save little over a complete method.
    now, later = tee(_differenced(items, target, range(16, min(_WIDEST, n - 8) + 1, 2)))
    # At worse odds than these, it is quicker on average to go straight to a wider core.
    yield from solved("differencing", _likely(now, 0, _WIDE, odds=4))
    whole = bundled(items, target)
    width = len(whole.numbers)
    if width <= (_WIDE if sum(items).bit_length() <= WORD_BITS else _NARROW):
        yield from solved_whole(whole)

    # The search makes short work of structure, such as superincreasing items.
    yield _search(items, target, options, n + _SHORT_SEARCH, deadline)
    yield from solved("descent", [spread(items, target, _NARROW)])
    if bitset.fits(whole.numbers, target):
        leads = whole.lifted(bitset.nearest(whole.numbers, target), target)
        yield Finding("bitset", leads, complete=True)
    sparse = _WIDE < n <= min(bits, _LATTICE_ITEMS) and n * bits <= _LATTICE_BITS
    tries = _lattice(items, target) if sparse else iter(())
    yield from for_share_of_time(1 / 4, islice(tries, _FIRST_TRIES))
    if width <= _WIDEST:
        yield from for_share_of_time(4 / 5, solved_whole(whole))

    cores = list(later)
    # Odds can mislead, so one core is tried whatever its odds. It also gives near sums.
    yield from solved("differencing", [c for c in cores if len(c.numbers) < _WIDE][-1:])
    yield from solved("differencing", _likely(cores, _WIDE + 1, WIDEST_PASS, odds=16))
    yield from for_share_of_time(1 / 2, tries)
    widest = list(_likely(cores, WIDEST_PASS + 1, _WIDEST, odds=16))[-1:]
    yield from for_share_of_time(3 / 4, solved("differencing", widest))
    yield _search(items, target, options, _limits.EXPANSIONS, deadline)


def _likely(cores: Iterable[Core], narrowest: int, widest: int, odds: int) -> Iterator[Core]:
    fitting = (core for core in cores if narrowest <= len(core.numbers) <= widest)
    return (core for core in fitting if promising(core.numbers, odds))


def _differenced(items: Sequence[int], target: int, widths: Sequence[int]) -> Iterator[Core]:
    """Differencing, after a descent past any items that its heap has no time or room for."""
    most = _limits.scaled_for(_HEAP_ITEMS, items[0])
    if len(items) <= most:
        return differencing(items, target, widths)
    (outer,) = descent(items, target, [most])
    return map(outer.narrowed_to, differencing(outer.numbers, outer.target, widths))


def _search(
    items: Sequence[int], target: int, options: Options, most: int, deadline: float
) -> Finding:
    budget = min(most, _limits.scaled_for(_limits.EXPANSIONS, items[0]), options.max_expansions)
    ours = replace(options, max_expansions=budget)

    def stop_if_late(expansions: int) -> None:
        # The search knows no clock, but it does read its budget before each expansion.
        if monotonic() > deadline:
            object.__setattr__(ours, "max_expansions", expansions)

    result = run(Problem.in_order(items, target), ours, progress=stop_if_late)
    subsets = (s for s in (result.below_subset, result.above_subset) if s is not None)
    leads = [lead_with(subset, items) for subset in subsets]
    return Finding("enumplus", leads, result.proven, result.stats)


def _lattice(items: Sequence[int], target: int) -> Iterator[Finding]:
    for found in attempts(items, target):
        yield Finding("lattice", [lead_with([items[i] for i in found], items)] if found else [])
