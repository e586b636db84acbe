"""Random choices that a seed fixes for good."""

import hashlib
from collections.abc import Sequence
from typing import TypeVar

T = TypeVar("T")


class Dice:
    """Draws from SHAKE-256, since `random` may change its draws between Python versions.

    Links and result files store seeds, so no method's draws may ever change.

    >>> Dice("example", 7).between(1, 1000)
    828
    """

    def __init__(self, *seed: str | int) -> None:
        self._seed = "/".join(map(str, seed))
        self._draws = 0

    def between(self, least: int, most: int) -> int:
        """A whole number from `least` to `most`, both included."""
        self._draws += 1
        span = most - least + 1
        # Eight spare bytes leave a bias below 2**-56.
        size = span.bit_length() // 8 + 8
        digest = hashlib.shake_256(f"{self._seed}#{self._draws}".encode()).digest(size)
        return least + int.from_bytes(digest) % span

    def pick(self, options: Sequence[T]) -> T:
        """One of the options."""
        return options[self.between(0, len(options) - 1)]

    def sample(self, options: Sequence[T], count: int) -> list[T]:
        """`count` of the options, each at most once."""
        left = list(options)
        return [left.pop(self.between(0, len(left) - 1)) for _ in range(count)]
