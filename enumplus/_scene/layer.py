"""The layer of a scene that knows subset sum: residuals, bounds and the V[k] rows.

Numbers of the problem travel as strings, since JavaScript's own are exact only to 2**53.
"""

from collections import defaultdict
from collections.abc import Sequence
from operator import attrgetter
from typing import Any

from enumplus._counting.histograms import Histogram, suffix_histograms
from enumplus._problem.problem import Problem
from enumplus._trace.tree import Node

_COUNTING_CELLS = 1_500_000


def negative_levels(problem: Problem) -> list[int]:
    """The levels whose item was given as negative."""
    return [k for k, i in enumerate(problem.positions, 1) if problem.given[i] < 0]


def search_layer(
    problem: Problem,
    nodes: Sequence[Node],
    *,
    memo: bool = False,
    stand_in: bool = False,
    brief: bool = False,
) -> dict[str, Any]:
    """With `stand_in`, an open upper end is shown as S, as the paper does."""
    return {
        "items": [str(item) for item in problem.items],
        "target": str(problem.target),
        "places": problem.places,
        "negative": negative_levels(problem),
        "zeros": len(problem.given) - len(problem.items),
        "standIn": str(sum(problem.items)) if stand_in else None,
        "memo": memo,
        **({} if brief else _numbers(nodes)),
        "rows": _rows(problem.items, nodes),
    }


def _numbers(nodes: Sequence[Node]) -> dict[str, list[str | None]]:
    def end(node: Node, value: int | None) -> str | None:
        """A hit's ends are left to its source, which makes a large scene a third smaller."""
        return None if value is None or (node.source and node.fate == "hit") else str(value)

    return {
        "v": [str(node.v) for node in nodes],
        "low": [end(node, node.low) for node in nodes],
        "high": [end(node, node.high) for node in nodes],
        "unpruned": [str(node.unpruned) for node in nodes],
    }


def _rows(items: Sequence[int], nodes: Sequence[Node]) -> list[dict[str, Any]]:
    stored: defaultdict[int, list[Node]] = defaultdict(list)
    for node in nodes:
        if node.fate == "store":
            stored[node.k].append(node)
    wanted = range(1, max(len(items), max((node.k for node in nodes), default=1)) + 1)
    found = suffix_histograms(items, wanted, exact_bars=256, bins=64, cells=_COUNTING_CELLS)
    bars = {k: _bars(histogram) for k, histogram in found}
    no_items = _bars(Histogram("exact", [0], 1, [1]))
    return [
        {
            "bars": bars.get(k, no_items),
            "stored": [node.id for node in sorted(stored[k], key=attrgetter("v"))],
            "limit": max(0, min(k - 1, len(items) - k + 1)),
        }
        for k in wanted
    ]


def _bars(histogram: Histogram) -> dict[str, Any]:
    peak = max(histogram.counts)
    is_exact = histogram.kind == "exact"
    return {
        "kind": histogram.kind,
        "sums": [str(start) for start in histogram.starts] if is_exact else [],
        "counts": [str(ways) for ways in histogram.counts] if is_exact else [],
        "width": str(histogram.width),
        "heights": [-(-100 * ways // peak) for ways in histogram.counts],
    }
