"""The rules that questions need, as the exercise card and the worksheet state them.

A rule's key is in links, `/lesson?lecture=tables&rule=sweep`, which open the stop that teaches it.
"""

from collections.abc import Iterable
from typing import NamedTuple

HEURISTIC = (
    "Go first to the branch whose residual is nearer the centre, half the sum of the items left "
    "after this one. In a tie, take goes first."
)


class Rule(NamedTuple):
    """The `term` is set in bold, and `rest` is the rest of its sentence."""

    lecture: str
    term: str
    rest: str


_BY_LECTURE = {
    "backtracking": {
        "state": ("Node (i, s)", "has decided the first i items, and those taken sum to s."),
        "found": (
            "Solution",
            "if s is the target. It has no children. To find all solutions, the search goes on.",
        ),
        "over": ("Cut “over”", "if s is above the target."),
        "short": ("Cut “short”", "if s plus all the items left is under the target."),
        "next": (
            "Cut “next”",
            "if s plus the next item is above the target. It is sound only if the items rise.",
        ),
        "end": (
            "No item left",
            "ends a path last of all: its sum is first compared with the target.",
        ),
        "branch": (
            "Branch",
            "otherwise: first take the next item, on the left, and then skip it, on the right.",
        ),
    },
    "tables": {
        "memo": ("A memo", "files an answer under all that it depends on: both i and s."),
        "cell": (
            "can[i][s]",
            "is true if some of the first i items sum to s. Taking none makes 0, in every row.",
        ),
        "recurrence": (
            "Filling.",
            "If row i’s item is a, can[i][s] is true if can[i − 1][s] is (skip), or "
            "can[i − 1][s − a] is (take). Take needs s ≥ a.",
        ),
        "traceback": (
            "Traceback",
            "goes from the last row’s target up to can[0][0], at each step to a true cell that the "
            "cell depends on. A step to the left takes that row’s item.",
        ),
        "sweep": (
            "One array",
            "can hold each row in turn, if it is swept from the target downwards. An upward sweep "
            "reads cells that it has just written.",
        ),
    },
    "enumplus": {
        "node": (
            "Node (k, v)",
            "looks for the residual v among the items from the k-th on. S[k] is their sum.",
        ),
        "bound": (
            "A block bound",
            "[low, high] has the nearest sum of those items on each side of v, or ∞ where there is "
            "none. V[k] keeps the bounds found at level k.",
        ),
        "solution": ("Solution", "if v is 0, S[k], or an end of a bound in V[k]. Stop."),
        "leaf": ("Leaf", "if v < 0: return [−∞, 0]. Or if v > S[k]: return [S[k], ∞]."),
        "hit": ("Hit", "if v is inside a bound in V[k]: return that bound."),
        "expand": ("Expand", f"otherwise: skip the item, and take it. {HEURISTIC}"),
        "store": (
            "Store",
            "when both branches are back. Add the item to take’s bound, keep the larger low and "
            "the smaller high, put the result in V[k] and return it.",
        ),
        "count": (
            "W(E)",
            "is the number of subsets with the sum E. Wₖ counts only the subsets of the items from "
            "the k-th on, so W is W₁.",
        ),
        "mirror": (
            "W(E) = W(S − E),",
            "where S is the sum of all the items: each subset with the sum E leaves over one with "
            "the sum S − E.",
        ),
        "split": (
            "W₁(E) = W₂(E) + W₂(E − a),",
            "where a is the first item: a subset either skips a, or takes it.",
        ),
    },
}

RULES = {
    key: Rule(lecture, *words)
    for lecture, rules in _BY_LECTURE.items()
    for key, words in rules.items()
}
OF_THE_SEARCH = ("node", "bound", "solution", "leaf", "hit", "expand", "store")


def rules_named(keys: Iterable[str]) -> list[Rule]:
    """These rules, each once, in the order taught."""
    wanted = set(keys)
    return [rule for key, rule in RULES.items() if key in wanted]
