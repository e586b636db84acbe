"""The code beside the picture: our pseudo-code, or the preprint's."""

from collections.abc import Sequence

from enumplus._search.events import Event
from enumplus._search.options import Options
from enumplus._trace.tree import Node

PRINTED_TITLE = "Algorithm 2 as printed: SetSum(k, v)"
# Line for line as in the preprint, with low and high for its b_MAX and b_MIN, and our comments.
PRINTED = [
    "if v ≥ S[k] return [S[k], S]",
    "if v ≤ 0 return [−a[k+1], 0]",
    "[low, high] ⇐ QBB(V[k], v)  // look v up",
    "if low ≤ v ≤ high then",
    "  if v = low or v = high then",
    "    identify solution; halt",
    "  else",
    "    return [low, high]",
    "  end if",
    "else if inequation 1 holds then",
    "  [b3, b4] ⇐ SetSum(k+1, v)",
    "  [b1, b2] ⇐ SetSum(k+1, v−a[k]); b1 += a[k]; b2 += a[k]",
    "else",
    "  [b1, b2] ⇐ SetSum(k+1, v−a[k], v2); b1 += a[k]; b2 += a[k]",
    "  [b3, b4] ⇐ SetSum(k+1, v)",
    "end if",
    "low ⇐ max{b1, b3}; high ⇐ min{b2, b4}",
    "UBB(V[k], low, high)  // store the bound",
    "return [low, high]",
]


def printed_line(event: Event, node: Node, sums: Sequence[int]) -> int:
    """The printed line that makes a step."""
    if event.kind == "enter":
        if node.parent is None:
            return 0
        skips_first = 2 * node.parent.v < sums[node.parent.k]
        skip, take = (11, 12) if skips_first else (15, 14)
        return skip if node.branch == "skip" else take
    if event.kind == "leaf":
        return 1 if event.v >= sums[event.k] else 2
    return {"solution": 6, "hit": 8}.get(event.kind, 18)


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
