"""What each experiment measures on one instance. Work is counted, not timed, so it repeats."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from enumplus._experiments.winners import ENTRANTS, OURS, PACES
from enumplus._problem.families import uniform
from enumplus._problem.problem import Problem
from enumplus._rivals.pairing import pairing
from enumplus._search.options import ORDERS, Options
from enumplus._search.result import Result, run
from enumplus._trace.recording import record

BUDGET = 100_000
MODULAR_BUDGET = 30_000
PAIRING = "Pairing, after DenseSSP"


class Case(NamedTuple):
    """Uniform items with the target ⌊S/2⌋. `series` names the curve that the case belongs to."""

    n: int
    bits: int
    series: str = ""
    seed: int = 0

    def problem(self) -> Problem:
        return Problem.of(*uniform(self.n, self.bits, self.seed))


class Measurement(NamedTuple):
    """One value. If the run went over its budget, the true value is at least this."""

    panel: str
    series: str
    x: float
    value: int
    over_budget: bool = False


def _solve(case: Case, order: str = "heuristic", pruning: str = "bounds") -> Result:
    return run(case.problem(), Options(order=order, pruning=pruning, max_expansions=BUDGET))


def _work(panel: str, series: str, x: float, result: Result) -> Measurement:
    return Measurement(panel, series, x, result.stats.expansions, result.status == "undecided")


def density(case: Case) -> Iterator[Measurement]:
    result, d = _solve(case), round(case.n / case.bits, 3)
    yield _work("work", "expansions", d, result)
    yield Measurement("solvable", "solvable", d, int(result.status == "found"), not result.proven)


def tables(case: Case) -> Iterator[Measurement]:
    events = record(case.problem(), Options()).events
    sizes = Counter(event.k for event in events if event.kind == "store")
    yield Measurement("total", "stored", case.n, sizes.total())
    if case.series == "by level":
        yield from (Measurement("levels", "stored", k, sizes[k]) for k in range(1, case.n + 1))


def heuristic(case: Case) -> Iterator[Measurement]:
    if case.series == "orders":
        for order in ORDERS:
            yield _work("orders", order, case.n, _solve(case, order=order))
    else:
        yield _work("pruning", "block bounds", case.n, _solve(case))
        yield _work("pruning", "ordinary memo", case.n, _solve(case, pruning="exact"))


def growth(case: Case) -> Iterator[Measurement]:
    yield _work("growth", case.series, case.n, _solve(case))


def distinct_sums(case: Case) -> Iterator[Measurement]:
    sums = np.zeros(1, dtype=np.int64)
    for item in case.problem().items:
        merged = np.sort(np.concatenate([sums, sums + item]), kind="stable")
        sums = merged[np.diff(merged, prepend=-1) > 0]
    yield Measurement("sums", case.series, case.n, len(sums))


def winners(case: Case) -> Iterator[Measurement]:
    problem = case.problem()
    for rival in ENTRANTS:
        budget = BUDGET * PACES[rival.name].units  # about the same time for each
        status, work, _ = rival.solve(problem.items, problem.target, budget)
        yield Measurement("map", rival.name, case.n, work, status == "undecided")


def modular(case: Case) -> Iterator[Measurement]:
    """The largest m at which each method solves the instance modulo 2**m, by bisection."""
    items, target = uniform(case.n, case.bits, case.seed)

    def search_misses(bits: int) -> bool:
        modulus = 2**bits
        residues = [item % modulus for item in items]
        # Of the whole numbers that equal the target modulo 2**m, the nearest to S/2.
        highest = (sum(residues) + modulus) // 2
        problem = Problem.of(residues, highest - (highest - target) % modulus)
        return run(problem, Options(max_expansions=case.n + MODULAR_BUDGET)).status != "found"

    def pairing_misses(bits: int) -> bool:
        return pairing(items, target, bits).status != "found"

    for name, misses in ((OURS, search_misses), (PAIRING, pairing_misses)):
        solved = bisect_left(range(1, case.bits + 1), True, key=misses)
        yield Measurement("reach", name, case.n, solved, solved == case.bits)
