"""The ways in which the search can be run."""

import sys
from dataclasses import dataclass
from typing import Self

from enumplus import _limits

PRESETS = ("standard", "figure1")
ORDERS = ("heuristic", "take-first", "skip-first")
PRUNINGS = ("bounds", "exact", "none")
METHODS = ("enumplus", "auto")
CHOICES = {"preset": PRESETS, "order": ORDERS, "pruning": PRUNINGS}


@dataclass(frozen=True)
class Options:
    """A full set of options. `Options.of` checks them and fills in the preset's order."""

    preset: str = "standard"
    order: str = "heuristic"
    pruning: str = "bounds"
    max_expansions: int = _limits.EXPANSIONS

    @classmethod
    def of(
        cls,
        preset: str = "standard",
        order: str | None = None,
        pruning: str = "bounds",
        max_expansions: int = _limits.EXPANSIONS,
    ) -> Self:
        if order is None:
            order = "skip-first" if preset == "figure1" else "heuristic"
        for (name, allowed), value in zip(CHOICES.items(), (preset, order, pruning), strict=True):
            _limits.one_of(name, value, allowed)
        budget = _limits.whole_number("max_expansions", max_expansions, 0, sys.maxsize)
        return cls(preset, order, pruning, budget)
