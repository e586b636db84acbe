"""Recognising how a wrong bound came about."""

from collections.abc import Callable, Sequence

from enumplus._check.proofs import disproof, is_inside
from enumplus._classroom.answers import Ends
from enumplus._classroom.question import Mistake
from enumplus._text import bound, number
from enumplus._trace.tree import Node

NO_GAP = "Gave a bound that is no gap"


def combined(skip: Ends, take: Ends, item: int, *, swapped: bool = False) -> Ends:
    """Two children's bounds as one, with `item` added to take's."""

    def pick(side: int, best: Callable[[list[int]], int]) -> int | None:
        shifted = take[side]
        ends = [skip[side], None if shifted is None else shifted + item]
        closed = [end for end in ends if end is not None]
        return best(closed) if closed else None

    return (pick(0, min), pick(1, max)) if swapped else (pick(0, max), pick(1, min))


def wrong_level(low: int | None, high: int | None, stored_at: int, k: int) -> Mistake:
    """A bound of another level was used at level k."""
    return Mistake(
        "Used a bound from the wrong level",
        f"{bound(low, high)} comes from the wrong level: it is in V[{stored_at}], "
        f"and only V[{k}] counts here.",
        rule="hit",
    )


def known_slip(
    given: Ends, node: Node, items: Sequence[int], stored: Sequence[Node]
) -> Mistake | None:
    """The familiar slip that would give this answer for a node's bound, if there is one."""
    if given == (node.high, node.low):
        return Mistake(
            "Gave the high end first",
            "The ends are the wrong way round: the low end comes first.",
            rule="bound",
        )
    if node.children:
        skip, take = ((c.low, c.high) for c in (node.children["skip"], node.children["take"]))
        item = items[node.k - 1]
        if given == combined(skip, take, 0):
            return Mistake(
                "Did not add the item to take’s bound",
                f"You did not add the item {item} to the bound that take returned.",
                rule="store",
            )
        widest = combined(skip, take, item, swapped=True)
        open_ended = tuple(None if None in (skip[i], take[i]) else widest[i] for i in (0, 1))
        if given in (widest, open_ended):
            return Mistake(
                "Swapped larger and smaller",
                "Larger and smaller are swapped: keep the larger low and the smaller high.",
                rule="store",
            )
    levels = {other.k for other in stored if (other.low, other.high) == given}
    return wrong_level(*given, min(levels), node.k) if levels and node.k not in levels else None


def why_not_the_bound(
    given: Ends, node: Node, items: Sequence[int], stored: Sequence[Node]
) -> Mistake:
    """What is wrong with an answer for a node's bound."""
    if slip := known_slip(given, node, items, stored):
        return slip
    if node.v in given:
        return Mistake(
            "Gave the residual as an end",
            f"An end must be a sum of the items left, or else infinite. {number(node.v)} is the "
            "residual, and no subset of them makes it.",
            rule="leaf" if node.fate == "leaf" else "bound",
        )
    if not is_inside(node.v, *given):
        return Mistake(
            "Gave a bound that misses the residual",
            f"A bound has the residual inside, and {bound(*given)} misses {number(node.v)}.",
            rule="bound",
        )
    why = disproof(items, node.k, *given, None)
    return Mistake(NO_GAP, f"{bound(*given)} is no gap at level {node.k}.{why}", rule="bound")
