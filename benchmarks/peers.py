"""The solvers that EnumPlus is timed against. Each only decides, which favours it."""

from collections.abc import Callable, Sequence
from typing import TypeAlias

Peer: TypeAlias = Callable[[Sequence[int], int], bool]


def bitset(items: Sequence[int], target: int) -> bool:
    reachable = 1
    for item in sorted(items):
        reachable |= reachable << item
        if reachable.bit_length() > target:
            if reachable >> target & 1:
                return True
            reachable &= (1 << target) - 1
    return False


def horowitz_sahni(items: Sequence[int], target: int) -> bool:
    def sums(half: Sequence[int]) -> set[int]:
        found = {0}
        for item in half:
            found.update([total + item for total in found])
        return found

    left, right = sums(items[::2]), sums(items[1::2])
    return not right.isdisjoint([target - total for total in left])


def knapsack() -> Peer:
    """OR-Tools' branch and bound. Loading the library is not timed."""
    from ortools.algorithms.python import knapsack_solver as ks

    def solve(items: Sequence[int], target: int) -> bool:
        kind = ks.SolverType.KNAPSACK_MULTIDIMENSION_BRANCH_AND_BOUND_SOLVER
        solver = ks.KnapsackSolver(kind, "subset sum")
        solver.init(items, [items], [target])
        return bool(solver.solve() == target)

    return solve


def cp_sat() -> Peer:
    from ortools.sat.python import cp_model

    def solve(items: Sequence[int], target: int) -> bool:
        model = cp_model.CpModel()
        taken = [model.new_bool_var("") for _ in items]
        model.add(cp_model.LinearExpr.weighted_sum(taken, items) == target)
        return bool(cp_model.CpSolver().solve(model) == cp_model.OPTIMAL)

    return solve


PEERS: dict[str, Callable[[], Peer]] = {
    "bitset DP": lambda: bitset,
    "Horowitz–Sahni": lambda: horowitz_sahni,
    "OR-Tools knapsack": knapsack,
    "CP-SAT": cp_sat,
}
