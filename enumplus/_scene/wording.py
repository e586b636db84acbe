"""What the player says at each step. It fills in the {names} with that step's numbers."""

from collections.abc import Sequence
from typing import NamedTuple

from enumplus._search.events import Branch, Event, Kind
from enumplus._search.options import Options
from enumplus._trace.tree import Node


class Phrase(NamedTuple):
    """The wording for one sort of step, and its line of the pseudo-code (from 1; 0 for none)."""

    kind: Kind | None
    line: int
    text: str
    first: Branch | None = None


_BOTH = "Skip gave {skipBound}; take gave {takeRaw} + {a} = {takeBound}."
_NARROWER = f"{_BOTH} The larger low and the smaller high make {{bound}}"


def _choice(first: Branch, reason: str) -> Phrase:
    distances = (
        "Skip leaves {v}, which is {skipDistance} from the centre {centre}; "
        "take leaves {take}, which is {takeDistance} from it."
    )
    return Phrase("choose", 7, f"{distances} {reason}", first)


PHRASES = {
    "start": Phrase(None, 0, "Does a subset of {all} sum to {target}? Step forward to search."),
    "root": Phrase("enter", 1, "Start with all the items. The residual v is the target, {v}."),
    "skip": Phrase("enter", 8, "Skip {parentItem}. The residual is still {v}, with {left} left."),
    "take": Phrase(
        "enter",
        9,
        "Take {parentItem}. The residual is {parentV} − {parentItem} = {v}, with {left} left.",
    ),
    "expand": Phrase(
        "expand", 7, "Nothing known settles {v} at level {k}. Try both ways: skip {a}, and take it."
    ),
    "nearer-skip": _choice("skip", "Skip is nearer, so it goes first."),
    "nearer-take": _choice("take", "Take is nearer, so it goes first."),
    "tie": _choice("take", "In a tie, take goes first."),
    "fixed-skip": _choice("skip", "This run skips first regardless."),
    "fixed-take": _choice("take", "This run takes first regardless."),
    "below": Phrase(
        "leaf", 3, "{v} is below 0, the smallest sum, so this is a leaf. Return {bound}."
    ),
    "above": Phrase(
        "leaf",
        4,
        "{v} is above {total}, the largest sum of {left}, so this is a leaf. Return {bound}.",
    ),
    "hit": Phrase(
        "hit",
        6,
        "{v} lies inside {bound}, found earlier for {sourceV}. "
        "No subset of {left} falls in that gap: stop here.",
    ),
    "memo": Phrase("hit", 6, "{v} was asked before at level {k}. The memo returns {bound}."),
    "store": Phrase("store", 10, _NARROWER + ": store it in V[{k}]."),
    "return": Phrase("return", 10, _NARROWER + ": return it."),
    "zero": Phrase("solution", 2, "The residual is 0, so the items taken meet the target."),
    "all": Phrase("solution", 2, "{v} is the sum of all that is left, {left}. Take it all."),
    "end": Phrase(
        "solution", 5, "{v} is an end of {sourceBound} in V[{k}], so it is a sum of {left}."
    ),
    # What a step claims, for steps that may be false.
    "claim-enter": Phrase("enter", 1, "({parentK}, {parentV}) enters its child ({k}, {v})."),
    "claim-expand": Phrase("expand", 7, "({k}, {v}) is expanded."),
    "claim-skip": Phrase("choose", 7, "({k}, {v}) goes to skip first.", "skip"),
    "claim-take": Phrase("choose", 7, "({k}, {v}) goes to take first.", "take"),
    "claim-leaf": Phrase("leaf", 0, "({k}, {v}), with {left} left, is a leaf and returns {bound}."),
    "claim-hit": Phrase("hit", 6, "({k}, {v}) is a hit and returns {bound}."),
    "claim-store": Phrase(
        "store",
        10,
        "Skip returned {skipBound} and take returned {takeRaw}. ({k}, {v}) stores {bound}.",
    ),
    "claim-return": Phrase(
        "return",
        10,
        "Skip returned {skipBound} and take returned {takeRaw}. ({k}, {v}) returns {bound}.",
    ),
    "claim-solution": Phrase("solution", 0, "({k}, {v}) reports a solution."),
    "stray": Phrase(None, 0, "This event fits nowhere in the tree, so the replay ends here."),
}


def claim_for(event: Event, node: Node) -> str:
    """The phrase that reports a step without vouching for it."""
    return (
        "root"
        if event.kind == "enter" and not node.parent
        else f"claim-{event.first or event.kind}"
    )


def phrase_for(event: Event, node: Node, sums: Sequence[int], options: Options | None) -> str:
    """The phrase that explains a true step."""
    match event.kind:
        case "enter":
            return node.branch or "root"
        case "choose":
            lean = 2 * event.v - sums[event.k]
            follows = (event.first == "take") == (lean >= 0)
            if not follows or (options and options.order != "heuristic"):
                return f"fixed-{event.first}"
            return f"nearer-{event.first}" if lean else "tie"
        case "leaf":
            return "below" if event.v < 0 else "above"
        case "hit":
            return "memo" if options and options.pruning == "exact" else "hit"
        case "solution":
            return "zero" if event.v == 0 else "all" if event.v == sums[event.k] else "end"
        case kind:
            return kind


def pseudo_code(options: Options) -> list[str]:
    """The search under these options, in ten lines."""
    end, hit = {
        "bounds": ("if v is an end in V[k]: solution", "if a bound in V[k] holds v: return it"),
        "exact": ("(a memo cannot see ends)", "if V[k] has this very v: return its bound"),
        "none": ("(nothing is stored,", " so nothing is looked up)"),
    }[options.pruning]
    first = {"heuristic": "nearer the centre", "take-first": "take", "skip-first": "skip"}
    too_large = "v > S[k]" if options.preset == "standard" else "no item is left"
    return [
        "SetSum(k, v):",
        "  if v = 0 or v = S[k]: solution",
        "  if v < 0: return [−∞, 0]",
        f"  if {too_large}: return [S[k], ∞]",
        f"  {end}",
        f"  {hit}",
        f"  expand, {first[options.order]} first:",
        "    skip = SetSum(k+1, v)",
        "    take = SetSum(k+1, v−a[k]) + a[k]",
        f"  {'return' if options.pruning == 'none' else 'store, return'} [max low, min high]",
    ]


def describe(options: Options | None) -> str:
    """A run's settings in a few words."""
    if options is None:
        return "Recorded search"
    pruning = {"bounds": "Block bounds", "exact": "Ordinary memo", "none": "No pruning"}
    preset = ", as in Figure 1" if options.preset == "figure1" else ""
    return f"{pruning[options.pruning]}, {options.order.replace('-', ' ')}{preset}"
