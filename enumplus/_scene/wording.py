"""What is said at each step. The {names} are filled in with that step's numbers."""

from typing import Literal, NamedTuple

from enumplus._problem.problem import Problem
from enumplus._search.events import Branch, Kind
from enumplus._search.labels import LABELS
from enumplus._search.options import Options
from enumplus._text import listing, number


class Phrase(NamedTuple):
    """The wording for one sort of step, and its line of the code (from 1; 0 for none)."""

    kind: Kind | Literal["write", "read", "trace", "compare"] | None
    line: int
    text: str
    first: Branch | None = None


WORDS = {
    "node": "node",
    "level": "k",
    "result": "Bound",
    "source": "Stopped by",
    "looks": {
        "open": "open",
        "done": "bound found",
        "leaf": "leaf",
        "hit": "hit",
        "solution": "solution",
    },
}

_ITEMS_NAMED = 12
_CHARACTERS_NAMED = 90

_BOTH_WAYS = "Try both ways: skip {a}, and take it."
_SKIPPED = "The residual is still {v}, with {left} left."
_TAKEN = "The residual is {parentV} − {parentItem} = {v}, with {left} left."
_NARROWER = (
    "Skip gave {skipBound}; take gave {takeRaw} + {a} = {takeBound}. "
    "The larger low and the smaller high make {result}"
)
_SKIP_ALONE = "Skip gave {skipBound}, and {a} is too large to take. The nearest sums are {result}"
_TAKE_ALONE = (
    "The other items cannot reach {v}, and take gave {takeRaw} + {a} = {takeBound}. "
    "The nearest sums are {result}"
)
_NEITHER = "Both branches of {name} would be leaves. The nearest sums are {result}"
_RETURNED = "Skip returned {skipBound} and take returned {takeRaw}."


def _choice(first: Branch, reason: str) -> Phrase:
    distances = (
        "Skip leaves {v}, which is {skipDistance} from the centre {centre}; "
        "take leaves {take}, which is {takeDistance} from it."
    )
    return Phrase("choose", 7, f"{distances} {reason}", first)


PHRASES = {
    "root": Phrase("enter", 1, "Start with all the items. The residual v is the target, {v}."),
    "root-raised": Phrase(
        "enter",
        1,
        "Start with every negative item in the subset, which leaves the residual {v} to make. "
        "To take such an item will mean to leave it out.",
    ),
    "skip": Phrase("enter", 8, f"Skip {{parentItem}}. {_SKIPPED}"),
    "take": Phrase("enter", 9, f"Take {{parentItem}}. {_TAKEN}"),
    "skip-negative": Phrase(
        "enter", 8, f"Skip {{parentItem}}: −{{parentItem}} stays in. {_SKIPPED}"
    ),
    "take-negative": Phrase("enter", 9, f"Take {{parentItem}}: −{{parentItem}} goes out. {_TAKEN}"),
    "expand-bounds": Phrase(
        "expand", 7, f"Nothing known settles {{v}} at level {{k}}. {_BOTH_WAYS}"
    ),
    "expand-exact": Phrase(
        "expand", 7, f"The memo has no entry for {{v}} at level {{k}}. {_BOTH_WAYS}"
    ),
    "expand-none": Phrase("expand", 7, f"This run looks nothing up for {{v}}. {_BOTH_WAYS}"),
    "expand-above": Phrase(
        "expand",
        7,
        f"{{v}} is above {{total}}, but Figure 1 goes on to the last item. {_BOTH_WAYS}",
    ),
    "nearer-skip": _choice("skip", "Skip is nearer, so it goes first."),
    "nearer-take": _choice("take", "Take is nearer, so it goes first."),
    "tie": _choice("take", "In a tie, take goes first."),
    "fixed-skip": _choice("skip", "This run skips first regardless."),
    "fixed-take": _choice("take", "This run takes first regardless."),
    "below": Phrase(
        "leaf", 3, "{v} is below 0, the smallest sum, so this is a leaf. Return {result}."
    ),
    "above": Phrase(
        "leaf",
        4,
        "{v} is above {total}, the largest sum of {rest}, so this is a leaf. Return {result}.",
    ),
    "empty": Phrase("leaf", 4, "No item is left to make {v}, so this is a leaf. Return {result}."),
    "hit": Phrase(
        "hit",
        6,
        "{v} lies inside {result}, found earlier for {sourceV}. "
        "No subset of {rest} falls in that gap: this branch ends.",
    ),
    "memo": Phrase("hit", 6, "{v} was asked before at level {k}. The memo returns {result}."),
    "store": Phrase("store", 10, _NARROWER + ": store it in V[{k}]."),
    "remember": Phrase("store", 10, _NARROWER + ": the memo keeps it for {v} alone."),
    "return": Phrase("return", 10, _NARROWER + ": return it."),
    "zero": Phrase(
        "solution", 2, "The residual is 0, so the choices on this path meet the target."
    ),
    "all": Phrase("solution", 2, "{v} is the sum of all that is left, {left}. Take it all."),
    "end": Phrase(
        "solution", 5, "{v} is an end of {sourceBound} in V[{k}], so a subset of {rest} makes it."
    ),
    # True steps of a search whose reasons we do not know.
    "expand-known": Phrase(
        "expand", 0, "{v} lies in a bound that V[{k}] holds, yet this search expands {name}."
    ),
    "store-skip": Phrase("store", 0, _SKIP_ALONE + ": store them in V[{k}]."),
    "store-take": Phrase("store", 0, _TAKE_ALONE + ": store them in V[{k}]."),
    "store-neither": Phrase("store", 0, _NEITHER + ": store them in V[{k}]."),
    "return-skip": Phrase("return", 0, _SKIP_ALONE + ": return them."),
    "return-take": Phrase("return", 0, _TAKE_ALONE + ": return them."),
    "return-neither": Phrase("return", 0, _NEITHER + ": return them."),
    # What a step claims, for steps that may be false.
    "claim-root": Phrase("enter", 0, "The search starts at {name}."),
    "claim-enter": Phrase("enter", 0, "{parentName} enters its child {name}."),
    "claim-expand": Phrase("expand", 0, "{name} is expanded."),
    "claim-skip": Phrase("choose", 0, "{name} goes to skip first.", "skip"),
    "claim-take": Phrase("choose", 0, "{name} goes to take first.", "take"),
    "claim-leaf": Phrase("leaf", 0, "{name}, with {left} left, is a leaf and returns {result}."),
    "claim-hit": Phrase("hit", 0, "{name} is a hit and returns {result}."),
    "claim-store": Phrase("store", 0, _RETURNED + " {name} stores {result}."),
    "claim-return": Phrase("return", 0, _RETURNED + " {name} returns {result}."),
    "claim-solution": Phrase("solution", 0, "{name} reports a solution."),
    "stray": Phrase(None, 0, "This event fits nowhere in the tree, so the replay ends here."),
}


def question(problem: Problem) -> Phrase:
    """What is said before the first step, in the user's own numbers."""
    given = problem.given
    items = f"{{{listing(given, _ITEMS_NAMED)}}}"
    if len(given) > _ITEMS_NAMED or (len(given) > 1 and len(items) > _CHARACTERS_NAMED):
        items = f"the {len(given):,} items"
    goal = number(problem.given_target)
    return Phrase(None, 0, f"Does a subset of {items} sum to {goal}? Step forward to search.")


def describe(options: Options | None) -> str:
    """A run's settings in a few words."""
    if options is None:
        return "Recorded search"
    preset = ", as in Figure 1" if options.preset == "figure1" else ""
    return f"{LABELS['pruning'][options.pruning].name}, {options.order.replace('-', ' ')}{preset}"
