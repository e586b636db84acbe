"""The solvers that ours are timed against. Each only decides and checks no input, to its gain."""

from collections.abc import Callable, Sequence
from typing import TypeAlias

import numpy as np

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


def horowitz_sahni_in_sets(items: Sequence[int], target: int) -> bool:
    def sums(half: Sequence[int]) -> set[int]:
        found = {0}
        for item in half:
            found.update([total + item for total in found])
        return found

    left, right = sums(items[::2]), sums(items[1::2])
    return not right.isdisjoint([target - total for total in left])


def horowitz_sahni(items: Sequence[int], target: int) -> bool:
    """Each half's sums are kept in order by merging, and then the halves are merged too.

    That is several times quicker than sorting the sums and calling `searchsorted`.
    """
    if len(items) > 60:
        raise MemoryError("The sums would take over 16 GB.")
    items, cut = sorted(items), len(items) // 2
    keys = np.empty(2**cut + 2 ** (len(items) - cut), np.int64)
    keys[0], keys[2**cut] = 0, 2 * target + 1
    for sums, half, factor in ((keys[: 2**cut], items[:cut], 2), (keys[2**cut :], items[cut:], -2)):
        for i, item in enumerate(half):
            np.add(sums[: 1 << i], factor * item, out=sums[1 << i : 2 << i])
            if i >= 5:
                sums[: 2 << i].sort(kind="stable")
    keys.sort(kind="stable")
    blocks = (keys[start : start + 2**13 + 1] for start in range(0, len(keys), 2**13))
    return any((block[1:] ^ block[:-1] == 1).any() for block in blocks)


def pair_sums(items: Sequence[int], target: int) -> bool:
    """Whether a pair's sum and an item, or two pairs' sums, make the target. An item may repeat."""
    sizes = np.array(items, np.int64)
    pairs = np.sort((sizes[:, None] + sizes)[np.tri(len(items), k=-1, dtype=bool)])
    for others in (sizes, pairs):
        wanted = target - others
        if (pairs.take(pairs.searchsorted(wanted), mode="clip") == wanted).any():
            return True
    return False


def core_method(items: Sequence[int], target: int) -> bool:
    """Steer greedily towards the centre, then meet in the middle on the 16, 20… smallest items."""

    def steer(excess: int, part: list[int]) -> int:
        for item in part:
            excess = excess - item if excess >= 0 else excess + item
        return excess

    ordered = np.sort(np.fromiter(items, np.int64, len(items)))[::-1].tolist()
    excess, smallest = steer(2 * target - sum(ordered), ordered[:-64]), ordered[-64:]
    for width in range(16, len(smallest) + 4, 4):
        core = smallest[-width:]
        if horowitz_sahni(core, (steer(excess, smallest[:-width]) + sum(core)) // 2):
            return True
    return False


def _need_words(items: Sequence[int]) -> None:
    if sum(items) >= 2**63:
        raise OverflowError("OR-Tools works in 64-bit integers.")


def knapsack() -> Peer:
    """OR-Tools' branch and bound. Loading the library is not timed."""
    from ortools.algorithms.python import knapsack_solver as ks

    def solve(items: Sequence[int], target: int) -> bool:
        _need_words(items)
        kind = ks.SolverType.KNAPSACK_MULTIDIMENSION_BRANCH_AND_BOUND_SOLVER
        solver = ks.KnapsackSolver(kind, "subset sum")
        solver.init(items, [items], [target])
        return bool(solver.solve() == target)

    return solve


def cp_sat() -> Peer:
    from ortools.sat.python import cp_model

    def solve(items: Sequence[int], target: int) -> bool:
        _need_words(items)
        model = cp_model.CpModel()
        taken = [model.new_bool_var("") for _ in items]
        model.add(cp_model.LinearExpr.weighted_sum(taken, items) == target)
        return bool(cp_model.CpSolver().solve(model) == cp_model.OPTIMAL)

    return solve


PEERS: dict[str, Callable[[], Peer]] = {
    "core method": lambda: core_method,
    "Horowitz–Sahni": lambda: horowitz_sahni,
    "bitset DP": lambda: bitset,
    "OR-Tools knapsack": knapsack,
    "CP-SAT": cp_sat,
}
