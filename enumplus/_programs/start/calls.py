"""Which parameter is which, for a function that its file never calls on an example."""

from collections.abc import Iterator
from itertools import islice, product

from enumplus._programs.facts import Function, Outline, Parameter
from enumplus._programs.language import Role
from enumplus._programs.start import names

_MOST_GUESSES = 16


def required(function: Function) -> tuple[Parameter, ...]:
    count = max((i + 1 for i, p in enumerate(function.parameters) if not p.optional), default=0)
    return function.parameters[:count]


def entries(outline: Outline) -> list[Function]:
    """The functions that take an input, and that no other such function calls."""
    offered = [f for f in outline.functions if f.callee and required(f)]
    return [
        function
        for function in offered
        if not any(
            function.name in outline.reach(other.calls)
            and other.name not in outline.reach(function.calls)
            for other in offered
        )
    ]


def guesses(function: Function, *, has_items: bool, halving: bool) -> list[tuple[Role, ...]]:
    """Roles for the parameters, the likeliest first. If it `has_items`, they are in a global."""
    return list(islice(_guesses(required(function), has_items, halving), _MOST_GUESSES))


def _guesses(
    parameters: tuple[Parameter, ...], has_items: bool, halving: bool
) -> Iterator[tuple[Role, ...]]:
    steady = [p for p in parameters if p.change != "grows"]
    lists = [p for p in steady if p.shape == "list" or (not p.shape and names.is_items(p.name))]
    lists.sort(key=lambda p: (not names.is_items(p.name), p.shape != "list"))
    unknown = [p for p in steady if not (p.shape or p.change)][:2]
    holders: list[Parameter | None] = [*lists[:1]] or ([None] if has_items else [*unknown])
    for items in holders:
        numbers = [p for p in reversed(steady) if p is not items and p.shape in ("number", "")]
        for target in _targets(numbers, halving):
            fixed: dict[Parameter | None, tuple[Role]] = {items: ("items",), target: ("target",)}
            yield from product(*(fixed.get(p) or _starts(p) for p in parameters))


def _targets(numbers: list[Parameter], halving: bool) -> list[Parameter | None]:
    """`None` is for equal partition, or a target in a global."""
    ranks = {
        p: (names.target_rank(p.name), p.change == "shrinks" and bool(p.offsets)) for p in numbers
    }
    best = min(ranks.values(), default=(3, False))
    likeliest: list[Parameter | None] = [p for p in numbers if ranks[p] == best][:2]  # type: ignore[assignment]
    if best[0] < 3:
        return likeliest
    return [None] if halving or not numbers else [*likeliest, None]


def _starts(parameter: Parameter) -> tuple[Role, ...]:
    """A second value is tried only where the text leaves it open: it could cancel a bug."""
    name, offsets = parameter.name, parameter.offsets
    if parameter.shape not in ("number", ""):
        return ("unknown",) if parameter.shape == "table" else ("empty",)
    if parameter.change == "grows":
        return ("1", "0") if offsets == {-1} else ("0",)
    if parameter.change == "shrinks":
        if len(offsets) == 1:
            return ("size",) if -1 in offsets else ("last",)
        is_place = offsets or names.is_size(name) or names.is_index(name)
        return ("size", "last") if is_place else ("total", "size", "last")
    if names.is_size(name):
        return ("size",)
    return ("0", "last", "size") if names.is_index(name) else ("0", "size", "total", "empty")
