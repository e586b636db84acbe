"""The low-density method of Coster, Joux, LaMacchia, Odlyzko, Schnorr and Stern (1992)."""

from collections.abc import Iterator, Sequence
from importlib.util import find_spec
from itertools import islice

from enumplus._problem.dice import Dice
from enumplus._rivals.outcome import Outcome

_MOST_ITEMS = 100
_MOST_BITS = 512
_REDUCTIONS = 10


def lattice(items: Sequence[int], target: int, budget: int) -> Outcome:
    """Look for a solution as a short vector. Finding none proves nothing, and is "missed"."""
    if not _installed():
        return Outcome("unavailable", 0)
    if len(items) > _MOST_ITEMS or max(sum(items), abs(target)).bit_length() > _MOST_BITS:
        return Outcome("undecided", 0)
    tries = min(_REDUCTIONS, budget)
    for attempt, subset in enumerate(islice(attempts(items, target), tries), 1):
        if subset is not None:
            return Outcome("found", attempt, subset)
    return Outcome("missed", tries)


def attempts(items: Sequence[int], target: int) -> Iterator[tuple[int, ...] | None]:
    """The positions of a solution, or `None`, for one reduction after another without end.

    There are no attempts if the lattice extra is not installed.
    """
    if not _installed():
        return
    from flint import fmpz_mat

    # A solution x gives the vector (2x − 1, 0, −1), whose entries are all −1, 0 or 1. The last
    # column keeps the rows independent when the target is S/2.
    n = len(items)
    weight = n + 1
    rows = [[2 * (i == j) for j in range(n)] + [weight * a, 0] for i, a in enumerate(items)]
    rows.append([1] * n + [weight * target, 1])
    dice = Dice("lattice")
    while True:
        # LLL's result depends on the order of the rows, so another order is another chance.
        rows = fmpz_mat(dice.sample(rows, n + 1)).lll().tolist()
        subsets = (tuple(i for i in range(n) if row[i] == s) for row in rows for s in (1, -1))
        yield next((s for s in subsets if sum(items[i] for i in s) == target), None)


def _installed() -> bool:
    return find_spec("flint") is not None
