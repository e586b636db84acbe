"""The shape of W, where the subsets are too many to count."""

from collections.abc import Iterable
from itertools import accumulate, pairwise
from operator import add

_SHORT = 32
_PRECISION_BITS = 40
_NEGLIGIBLE = 2.0 ** -(_PRECISION_BITS + 4)


class Estimate:
    """The share of subsets in each cell of a grid that is centred on S/2, as W is.

    The grid drops its empty tails and doubles its step as the sums spread, so adding an item
    costs about `cells`, however many items there are.
    """

    def __init__(self, items: Iterable[int], cells: int) -> None:
        self._cells, self._shares, self._step = cells, [1.0], 1
        self._total = self._n = 0
        # What rounding has left out of Σa², which sets the width of the bell.
        self._owed = 0
        for item in items:
            self.add(item)

    def add(self, item: int) -> None:
        self._total += item
        self._n += 1
        while len(self._shares) + item // self._step > self._cells:
            self._coarsen()
        if shift := self._in_cells(item):
            self._spread(shift)

    def counts(self, starts: range) -> list[int]:
        """About how many subsets have a sum in each of the bins that begin at `starts`."""
        shares, size = self._shares, len(self._shares)
        before = [0.0, *accumulate(shares)]
        first = (size * self._step - self._total - 1) / (2 * self._step)
        stride = starts.step / self._step

        def below(cell: float) -> float:
            if not 0 < cell < size:
                return before[0 if cell <= 0 else size]
            return before[int(cell)] + cell % 1 * shares[int(cell)]

        edges = [0.0, *(below(first + i * stride) for i in range(1, len(starts))), before[size]]
        return [
            round((high - low) * 2**_PRECISION_BITS) << self._n >> _PRECISION_BITS
            for low, high in pairwise(edges)
        ]

    def _in_cells(self, item: int) -> int:
        """An item's length. Short ones are rounded up or down so that the bell keeps its width."""
        cells = item // self._step
        if cells >= _SHORT:
            return round(item / self._step)
        self._owed += item**2
        if ((cells + 1) * self._step) ** 2 <= self._owed:
            cells += 1
        self._owed -= (cells * self._step) ** 2
        return cells

    def _spread(self, shift: int) -> None:
        """Move half of the subsets `shift` cells away from the others."""
        halves, gap = [share / 2 for share in self._shares], [0.0] * shift
        shares = list(map(add, halves + gap, gap + halves))
        tail = next(i for i, share in enumerate(shares) if share > _NEGLIGIBLE)
        self._shares = shares[tail : len(shares) - tail]

    def _coarsen(self) -> None:
        shares = self._shares
        if len(shares) % 2:
            # Cells can only merge in pairs if the centre is between two.
            shares = [(a + b) / 2 for a, b in pairwise([0.0, *shares, 0.0])]
        self._shares = list(map(add, shares[::2], shares[1::2]))
        self._step *= 2
