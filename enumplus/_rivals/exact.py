"""Complete algorithms. Each gives up, as undecided, when its work would pass the budget."""

from collections.abc import Sequence

from enumplus._problem.problem import Problem, suffix_sums
from enumplus._rivals.outcome import Outcome, positions
from enumplus._search.options import Options
from enumplus._search.result import run

# Shifting this many bits takes Python about as long as visiting a node.
_BLOCK_BITS = 4096


def enumplus_search(items: Sequence[int], target: int, budget: int) -> Outcome:
    """Our own search. Each expansion makes two nodes."""
    result = run(Problem.in_order(items, target), Options(max_expansions=budget // 2))
    work = budget if result.status == "undecided" else result.stats.nodes
    return Outcome(result.status, work, tuple(result.indices or ()))


def branch_and_bound(items: Sequence[int], target: int, budget: int) -> Outcome:
    """Depth first, take before skip, cutting only where the residual is out of reach."""
    sums = suffix_sums(items)
    stack, nodes = [(0, target, 0)], 0
    while stack:
        if nodes == budget:
            return Outcome("undecided", budget)
        nodes += 1
        i, v, taken = stack.pop()
        if v == 0:
            return Outcome("found", nodes, positions(taken))
        if 0 < v <= sums[i + 1]:
            stack += [(i + 1, v, taken), (i + 1, v - items[i], taken | 1 << i)]
    return Outcome("none", nodes)


def bitset(items: Sequence[int], target: int, budget: int) -> Outcome:
    """Bellman's dynamic programme: bit s of row i says whether the first i items can make s."""
    if not 0 <= target <= sum(items):
        return Outcome("none", 0)
    rows, work = [1], 0
    for item in items:
        if rows[-1] >> target:
            break
        if item > target:
            rows.append(rows[-1])
            continue
        length = min(target + 1, rows[-1].bit_length() + item)
        work += length // _BLOCK_BITS + 1
        if work > budget:
            return Outcome("undecided", budget)
        rows.append((rows[-1] | rows[-1] << item) & ((1 << length) - 1))
    if not rows[-1] >> target:
        return Outcome("none", work)
    subset = []
    for i in reversed(range(len(rows) - 1)):
        if not rows[i] >> target & 1:
            subset.append(i)
            target -= items[i]
    return Outcome("found", work, tuple(reversed(subset)))


def horowitz_sahni(items: Sequence[int], target: int, budget: int) -> Outcome:
    """Meet in the middle: list the sums of each half, and look for a pair."""
    halves: list[dict[int, int]] = [{0: 0}, {0: 0}]
    work = 0
    for i, item in enumerate(items):
        half = halves[i % 2]
        work += len(half)
        if work > budget:
            return Outcome("undecided", budget)
        half |= {s + item: taken | 1 << i for s, taken in half.items() if s + item <= target}
    left, right = halves
    for total, taken in left.items():
        if target - total in right:
            return Outcome("found", work, positions(taken | right[target - total]))
    return Outcome("none", work)
