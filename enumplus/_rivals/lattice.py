"""The low-density method of Coster, Joux, LaMacchia, Odlyzko, Schnorr and Stern (1992)."""

from collections.abc import Sequence

from enumplus._problem.dice import Dice
from enumplus._rivals.outcome import Outcome

_MOST_ITEMS = 100
_MOST_BITS = 512
_REDUCTIONS = 10


def lattice(items: Sequence[int], target: int, budget: int) -> Outcome:
    """Look for a solution as a short vector. Finding none proves nothing, and is "missed"."""
    try:
        from flint import fmpz_mat
    except ImportError:
        return Outcome("unavailable", 0)
    n = len(items)
    if n > _MOST_ITEMS or max(sum(items), abs(target)).bit_length() > _MOST_BITS:
        return Outcome("undecided", 0)
    # A solution x gives the vector (2x − 1, 0, −1), whose entries are all −1, 0 or 1. The last
    # column keeps the rows independent when the target is S/2.
    weight = n + 1
    rows = [[2 * (i == j) for j in range(n)] + [weight * a, 0] for i, a in enumerate(items)]
    rows.append([1] * n + [weight * target, 1])
    dice = Dice("lattice")
    tries = min(_REDUCTIONS, budget)
    for attempt in range(1, tries + 1):
        # LLL's result depends on the order of the rows, so another order is another chance.
        for vector in fmpz_mat(dice.sample(rows, n + 1)).lll().tolist():
            for sign in (1, -1):
                subset = tuple(i for i in range(n) if vector[i] == sign)
                if sum(items[i] for i in subset) == target:
                    return Outcome("found", attempt, subset)
    return Outcome("missed", tries)
