"""Which of a file's constants are its example: the list, the target and the number of items."""

from collections.abc import Sequence
from typing import TypeAlias

from enumplus._programs.facts import Constant, Function, Outline, Site
from enumplus._programs.language import Role
from enumplus._programs.start import names
from enumplus._programs.start.calls import required
from enumplus._programs.truth import Question

Example: TypeAlias = tuple[tuple[Constant, Role], ...]


def numbers_of(constant: Constant | None) -> tuple[int, ...]:
    """The members of a list that could be items, unlike a row of zeros or a single cell."""
    value = constant.value if constant else ()
    return value if isinstance(value, tuple) and len(value) > 1 and max(value) > 0 else ()


def question_of(example: Example) -> Question:
    """The author's own input."""
    given = {role: constant for constant, role in example}
    target = given["target"].value if "target" in given else 0
    items = numbers_of(given.get("items")) or numbers_of(given.get("padded"))[1:]
    return Question(items, target if isinstance(target, int) else 0)


def trials(outline: Outline) -> list[Site]:
    """The calls by which a file tries its functions on a list that it writes out."""
    drivers = {"", *(f.name for f in outline.functions if not required(f))} - outline.recursive()
    found = [s for s in outline.sites if s.scope in drivers and _list_for(outline, s)]
    # What a driver calls is a trial, and the call of that driver is none.
    return [s for s in found if not any(o.scope in outline.reach([s.function]) for o in found)]


def examples(outline: Outline, site: Site | None = None) -> list[Example]:
    """The ways to put an input in place of the example; those without a target are partitions."""
    lists = [c for c in outline.constants if numbers_of(c) and c.name]
    lists.sort(key=lambda constant: not names.is_items(constant.name))
    items = _list_for(outline, site) if site else next(iter(lists), None)
    if items is None:
        return []
    count = len(numbers_of(items))
    shapes: list[tuple[Role, int]] = [("items", count)]
    if numbers_of(items)[0] == 0:
        shapes.insert(0, ("padded", count - 1))
    found: list[Example] = []
    for role, size in shapes:
        passed, around = _numbers(outline, items, site)
        sizes = _sizes(passed, size, lasts=True) | _sizes(around, size, lasts=False)
        fixed = ((items, role), *sizes.items())
        found += [
            fixed + (((target, "target"),) if target else ())
            for target in _targets(outline, site, items, sizes)
        ]
    return found


def written_in(outline: Outline, example: Example) -> dict[Role, Constant]:
    """Other constants that may be the example's size or target, and so stop it from changing."""
    taken = {constant for constant, _ in example}
    taken |= {c for site in trials(outline) for c in site.arguments if c}
    others = [c for c in outline.constants if c not in taken and isinstance(c.value, int)]
    others = [c for c in others if not c.name or c.name not in {each.name for each in taken}]
    items, target = question_of(example)
    values: dict[Role, int] = {"size": len(items), "target": int(target)}
    return {
        role: constant
        for constant in reversed(others)
        for role, value in values.items()
        if value > 2 and constant.value in (value, value + 1, *[value - 1] * (value > 3))
    }


def _function(outline: Outline, site: Site) -> Function:
    return next(f for f in outline.functions if f.name == site.function)


def _shared(outline: Outline, site: Site) -> set[str]:
    reached = outline.reach([site.function])
    return set().union(*(f.shared for f in outline.functions if f.name in reached))


def _list_for(outline: Outline, site: Site) -> Constant | None:
    if passed := next(filter(numbers_of, site.arguments), None):
        return passed
    shared = _shared(outline, site)
    lists = [c for c in outline.constants if numbers_of(c) and c.name in shared]
    before = [c for c in lists if c.line <= site.line and c.scope in ("", site.scope)]
    return before[-1] if before else next(iter(lists), None)


def _numbers(
    outline: Outline, items: Constant, site: Site | None
) -> tuple[list[tuple[str, Constant]], list[tuple[str, Constant]]]:
    """The numbers that are passed and those that are set beside the list, each by its name."""
    parameters = _function(outline, site).parameters if site else ()
    passed = [
        (min(parameter.name, constant.name or parameter.name, key=names.target_rank), constant)
        for parameter, constant in zip(parameters, site.arguments if site else (), strict=False)
        if constant and isinstance(constant.value, int) and parameter.change != "grows"
    ]
    around: dict[str, Constant] = {}
    for constant in outline.constants:
        is_near = constant.scope in ("", items.scope) and isinstance(constant.value, int)
        is_late = site and constant.scope == site.scope and constant.line > site.line
        if constant.name and is_near and not is_late and (site or constant.name not in around):
            around[constant.name] = constant
    return passed, list(around.items())


def _sizes(numbers: list[tuple[str, Constant]], size: int, *, lasts: bool) -> dict[Constant, Role]:
    roles: dict[object, Role] = {size: "size", size - 1: "last"} if lasts else {size: "size"}
    ranks = [names.target_rank(name) for name, _ in numbers]
    return {
        constant: roles[constant.value]
        for (name, constant), rank in zip(numbers, ranks, strict=True)
        if constant.value in roles and (names.is_size(name) or (lasts and rank > min(ranks)))
    }


def _targets(
    outline: Outline, site: Site | None, items: Constant, sizes: dict[Constant, Role]
) -> Sequence[Constant | None]:
    passed, around = _numbers(outline, items, site)
    most = 3 * sum(map(abs, numbers_of(items)))  # above that is a table's size or a modulus
    if site:
        parameters = zip(_function(outline, site).parameters, site.arguments, strict=False)
        is_computed = any(
            not constant and p.shape in ("number", "") and p.change != "grows"
            for p, constant in parameters
            if names.target_rank(p.name) < 2 and not names.is_items(p.name)
        )
        if is_computed and not passed:
            return []
        around = [(name, c) for name, c in around if name in _shared(outline, site)]
    around = [(n, c) for n, c in around if names.target_rank(n) == 0 or c.value <= most]  # type: ignore[operator]
    for numbers in (passed, around):
        ranked = [(names.target_rank(n), c) for n, c in numbers if c.value and c not in sizes]
        if ranked:
            best = min(rank for rank, _ in ranked)
            return [constant for rank, constant in ranked if rank == best][:3]
    return [None]
