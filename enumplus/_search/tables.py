"""V[k] under each kind of pruning."""

from typing import Protocol, TypeAlias

from sortedcontainers import SortedList

Bound: TypeAlias = tuple[int, int]


class Table(Protocol):
    """What the search remembers about one level."""

    def find(self, v: int) -> Bound | None:
        """A stored bound that answers v (the paper's QBB)."""

    def add(self, v: int, low: int, high: int) -> None:
        """Keep the bound that was found for v (the paper's UBB)."""

    def has_end(self, total: int) -> bool:
        """Whether `total` is an end of a bound seen here, and so a subset sum."""


class _Ends(SortedList[int]):
    # Indexing is quickest while all ends are in one chunk, and this keeps most tables so.
    DEFAULT_LOAD_FACTOR = 8_000  # type: ignore[misc]


class BlockBounds:
    """Gaps that never overlap, each of which answers every residual in it. O(log n) a call."""

    def __init__(self) -> None:
        self._highs = _Ends()
        self._low_of: dict[int, int] = {}

    def find(self, v: int) -> Bound | None:
        index = self._highs.bisect_left(v)
        if index == len(self._low_of):
            return None
        high = self._highs[index]
        low = self._low_of[high]
        return (low, high) if low <= v else None

    def add(self, v: int, low: int, high: int) -> None:
        self._highs.add(high)
        self._low_of[high] = low

    def has_end(self, total: int) -> bool:
        return total in (self.find(total) or ())


class NoMemo:
    """Answers nothing. It keeps the ends only so that a subset can be recovered."""

    def __init__(self) -> None:
        self._ends: set[int] = set()

    def find(self, v: int) -> Bound | None:
        return None

    def add(self, v: int, low: int, high: int) -> None:
        self._ends.update((low, high))

    def has_end(self, total: int) -> bool:
        return total in self._ends


class ExactMemo(NoMemo):
    """An ordinary memo: a bound answers only the residual that it was found for."""

    def __init__(self) -> None:
        super().__init__()
        self._bounds: dict[int, Bound] = {}

    def find(self, v: int) -> Bound | None:
        return self._bounds.get(v)

    def add(self, v: int, low: int, high: int) -> None:
        super().add(v, low, high)
        self._bounds[v] = (low, high)


TABLES: dict[str, type[Table]] = {"bounds": BlockBounds, "exact": ExactMemo, "none": NoMemo}
