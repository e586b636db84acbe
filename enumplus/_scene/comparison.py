"""Two runs under one clock, as assets/player/differences.js describes it."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from itertools import islice

from enumplus._check.compare import Comparison, compare, is_whole
from enumplus._scene.shows import Part, Show
from enumplus._trace.tree import build_tree

_SAVINGS_LISTED = 5


def comparison_of(one: Part, other: Part, titles: Sequence[str] = ("", "")) -> Show:
    """Two runs side by side. A run with no title is named by its settings."""
    parts, trees = (one, other), (build_tree(one.recording), build_tree(other.recording))
    comparison = compare((one.recording, other.recording), trees)
    runs = []
    for side, (part, tree) in enumerate(zip(parts, trees, strict=True)):
        # A run's own count of steps would disagree with the slider, which counts ticks.
        end, share = _tick(comparison, side, part.steps), len(tree.at) / max(1, part.steps)
        scene = part.scene(tree, if_cut=f"Cut at step {end:,}, {int(100 * share)}% into this run.")
        alone = [int(node in comparison.alone) for node in tree.nodes]
        runs.append(scene | {"title": titles[side] or scene["title"], "alone": alone})
    faults = [_tick(comparison, side, part.fault) for side, part in enumerate(parts)]
    savings = (
        {"side": side, "node": hit.id, "nodes": nodes, "atLeast": at_least}
        for nodes, at_least, side, hit in comparison.savings
        # A hit that may be false has saved nothing.
        if (hit.closed or 0) < (parts[side].fault or math.inf)
    )
    return {
        "runs": runs,
        "timeline": list(zip(*comparison.timeline, strict=True)),
        "opening": min((tick for tick in faults if tick is not None), default=None),
        "faults": faults,
        "firstDifference": comparison.first_difference,
        "partial": [not is_whole(tree) for tree in trees],
        "savings": list(islice(savings, _SAVINGS_LISTED)),
    }


def _tick(comparison: Comparison, side: int, step: int | None) -> int | None:
    """The tick at which a run takes a step, or its last if that one is not replayed."""
    if step is None:
        return None
    reached = min(step, comparison.timeline[-1][side])
    return bisect_left(comparison.timeline, reached, key=lambda steps: steps[side])
