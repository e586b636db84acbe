"""Recognising how a wrong choice of a table's cells came about."""

from collections.abc import Sequence, Set
from itertools import pairwise
from typing import TypeAlias

from enumplus._classroom.question import Mistake
from enumplus._errors import InputError

Place: TypeAlias = tuple[int, int]


def spelled(place: Place) -> str:
    return f"can[{place[0]}][{place[1]}]"


def in_row(given: Set[int], s: int, i: int, item: int, above: Sequence[int]) -> Mistake:
    """What is wrong with row i, whose first wrong cell is in column s."""
    cell, skip, take = spelled((i, s)), spelled((i - 1, s)), spelled((i - 1, s - item))
    if given == {*above}:
        return Mistake("Copied the row above", f"That is row {i - 1}. Taking {item} makes more.")
    lead = f"{cell} must be {'false' if s in given else 'true'}:"
    if s in given and s - item in given:
        why = f"{skip} and {take} both are. {spelled((i, s - item))} is true only by taking {item}"
        return Mistake("Used an item twice", f"{lead} {why}, which cannot be taken again.")
    if s in given:
        why = f"so is {take}" if s >= item else f"{item} does not fit in {s}"
        return Mistake("Marked a sum that no subset makes", f"{lead} {skip} is, and {why}.")
    if s == 0:
        return Mistake("Left out the empty subset", f"{lead} taking no item makes 0.", rule="cell")
    if s in above:
        why = f"{lead} {skip} is, and skipping {item} keeps that sum."
        return Mistake("Left out a sum that skips the item", why)
    why = f"{lead} {take} is, and taking {item} makes {s}."
    return Mistake("Left out a sum that takes the item", why)


def in_sources(given: Set[Place], place: Place, item: int) -> Mistake | None:
    """What is wrong with these as the cells that one depends on."""
    i, s = place
    skip, take = (i - 1, s), (i - 1, s - item)
    for row, column in sorted(given - {skip, take}):
        cell = spelled((row, column))
        if row == i:
            why = f"{cell} may use the item {item} already. A cell reads only the row above."
            return Mistake("Read the row that is being filled", why)
        if row != i - 1:
            why = f"Row {i - 1} holds all that earlier rows found, so {cell} is not needed."
            return Mistake("Read a row further up", why)
        if s < item:
            return Mistake("Took an item that does not fit", f"{item} does not fit in the sum {s}.")
        if column > s:
            why = f"{cell} is a larger sum, and taking an item cannot lower it to {s}."
            return Mistake("Read to the right", why)
        return Mistake(
            "Went left by another amount than the item", f"{column} + {item} is not {s}."
        )
    if skip not in given:
        return Mistake("Left out the skip", f"A subset for {s} may also skip {item}.")
    if s >= item and take not in given:
        return Mistake("Left out the take", f"A subset for {s} may also take {item}.")
    return None


def in_path(
    given: Set[Place], start: Place, items: Sequence[int], sums: Sequence[Sequence[int]]
) -> Mistake | None:
    """What is wrong with a traceback. Any path that gives a subset is right."""
    path = sorted(given, reverse=True)
    if [row for row, _ in path] != list(reversed(range(start[0]))):
        raise InputError(f"Click one cell in each of the rows 0 to {start[0] - 1}.")
    for (i, s), (row, column) in pairwise([start, *path]):
        item, cell = items[i - 1], spelled((row, column))
        if s - column not in (0, item):
            why = f"Row {i}’s item is {item}, so {spelled((i, s))} does not depend on {cell}."
            if row and s - column == items[row - 1]:
                return Mistake("Went left by another row’s item", why)
            return Mistake("Traced back to a cell that was not read", why)
        if column not in sums[row]:
            why = f"{cell} is false, so the items before {item} cannot make {column}."
            return Mistake("Traced back to a false cell", why)
    return None
