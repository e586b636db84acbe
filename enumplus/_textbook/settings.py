"""The choice of algorithm, and the options that each one has."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Self

from enumplus import _limits
from enumplus._errors import InputError
from enumplus._problem.problem import Problem
from enumplus._text import either, quoted

ALGORITHMS = {
    "enumplus": "EnumPlus",
    "backtracking": "Backtracking",
    "memo": "Memo",
    "table": "Table",
    "one-row": "One row",
    "meet": "Meet in the middle",
}
OPTIONS: dict[str, tuple[str, ...]] = {
    "enumplus": (),
    "backtracking": ("cuts", "sort", "all"),
    "memo": ("cuts", "sort"),
    "table": ("sort",),
    "one-row": ("sort",),
    "meet": ("sort",),
}
CUTS = ("over", "short", "next")
SORTS = ("given", "rising", "falling")

_SWITCH = {"1": True, "true": True, "0": False, "false": False}


@dataclass(frozen=True)
class Settings:
    """`Settings.of` checks them. An option that the algorithm lacks has its default."""

    algorithm: str = "enumplus"
    cuts: tuple[str, ...] = ("over",)
    sort: str = "given"
    all: bool = False

    @classmethod
    def of(
        cls,
        algorithm: str = "enumplus",
        cuts: str | Iterable[str] | None = None,
        sort: str | None = None,
        all: bool | str | None = None,
    ) -> Self:
        """From arguments, flags or a link.

        >>> Settings.of("backtracking", "next,short", "rising", "1").link()
        {'algorithm': 'backtracking', 'cuts': 'short,next', 'sort': 'rising', 'all': '1'}
        """
        usual = cls(_limits.one_of("algorithm", algorithm, ALGORITHMS))
        settings = cls(
            algorithm,
            usual.cuts if cuts is None else _cuts(cuts),
            usual.sort if sort is None else _limits.one_of("sort", sort, SORTS),
            _SWITCH[_limits.one_of("all", str(all or False).lower(), _SWITCH)],
        )
        for name, is_given in ("cuts", cuts is not None), ("sort", sort), ("all", settings.all):
            if is_given and name not in OPTIONS[algorithm]:
                having = [other for other, options in OPTIONS.items() if name in options]
                raise InputError(f"{name} goes with {either(having)}, not with {algorithm}.")
        return settings

    def link(self) -> dict[str, str]:
        """The parameters that differ from their defaults."""
        texts = {
            "algorithm": self.algorithm,
            "cuts": ",".join(self.cuts) or "none",
            "sort": self.sort,
            "all": "1",
        }
        return {k: text for k, text in texts.items() if getattr(self, k) != getattr(Settings, k)}

    @property
    def title(self) -> str:
        parts = [ALGORITHMS[self.algorithm]]
        if "cuts" in OPTIONS[self.algorithm]:
            noun = "cuts" if len(self.cuts) > 1 else "cut"
            parts.append(f"{noun} “{' + '.join(self.cuts)}”" if self.cuts else "no cuts")
        parts += [f"items {self.sort}"] * (self.sort != "given") + ["all solutions"] * self.all
        return ", ".join(parts)


def arranged(problem: Problem, settings: Settings) -> Problem:
    """The problem with its items in the order in which the algorithm meets them."""
    pairs = sorted(zip(problem.positions, problem.items, strict=True))
    if settings.sort != "given":
        pairs.sort(key=lambda pair: pair[1], reverse=settings.sort == "falling")
    items = tuple(item for _, item in pairs)
    if "next" in settings.cuts and any(a > b for a, b in pairwise(items)):
        raise InputError(
            "The cut “next” needs the items in rising order: if the next item is too large, a "
            "smaller one after it may still fit. Set the sort to rising, or leave that cut out."
        )
    return replace(problem, items=items, positions=[position for position, _ in pairs])


def _cuts(given: str | Iterable[str]) -> tuple[str, ...]:
    names = [name.strip() for name in given.split(",")] if isinstance(given, str) else given
    if not isinstance(names, Iterable):
        raise InputError(f"cuts must be a list of names, not {quoted(given)}.")
    if (names := list(names)) == ["none"]:
        return ()
    for name in names:
        if name not in CUTS:
            raise InputError(f"cuts must be none, or any of {', '.join(CUTS)}, not {quoted(name)}.")
    return tuple(cut for cut in CUTS if cut in names)
