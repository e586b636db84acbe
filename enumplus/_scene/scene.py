"""Building the scene that assets/player/types.js describes.

Numbers of the problem travel as strings, since JavaScript's own are exact only to 2**53.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any, TypeAlias

from enumplus import _limits
from enumplus._check.checker import Checker, Verdict
from enumplus._counting.histograms import Histogram, suffix_histograms
from enumplus._errors import InputError
from enumplus._problem.problem import Problem, suffix_sums
from enumplus._scene import wording
from enumplus._scene.answer import answer_of_result, answer_of_trace
from enumplus._search.events import Event
from enumplus._search.options import Options
from enumplus._trace.recording import Recording
from enumplus._trace.tree import Node, Tree, build_tree

Scene: TypeAlias = dict[str, Any]

_ITEMS_IN_ANSWER = 40
_COUNTING_CELLS = 1_500_000
_PHRASE_INDEX = {name: index for index, name in enumerate(wording.PHRASES)}


def replay_steps(problem: Problem) -> int:
    """How many steps of this problem a replay holds."""
    if len(problem.items) > _limits.APP_ITEMS:
        raise InputError(f"The player shows up to {_limits.APP_ITEMS:,} items.")
    return _limits.scaled_for(_limits.replay_steps(), max(sum(problem.items), abs(problem.target)))


def build_scene(
    recording: Recording,
    tree: Tree | None = None,
    *,
    checked: tuple[Verdict | None, str] | None = None,
    unjudged: bool = False,
) -> Scene:
    """The scene of a recording.

    A recording that our solver did not just make is checked, unless `checked` brings the result
    of `judge`. An `unjudged` scene only reports what each step claims, as an exercise needs.
    """
    problem, options = recording.problem, recording.options
    tree = tree or build_tree(recording)
    sums = suffix_sums(problem.items)
    verdict, answer = None, ""
    if recording.result:
        answer = answer_of_result(problem, recording.result, _ITEMS_IN_ANSWER)
    elif not unjudged:
        verdict, answer = checked or judge(recording, recording.events)
    fault = verdict.step if verdict and verdict.status == "fault" else None
    trusted = 0 if unjudged else fault - 1 if fault else len(tree.at)

    phrases = [
        wording.phrase_for(event, node, sums, options)
        if index < trusted
        else wording.claim_for(event, node)
        for index, (event, node) in enumerate(zip(recording.events, tree.at, strict=False))
    ]
    at = [node.id for node in tree.at]
    if len(at) < len(recording.events):
        phrases.append("stray")
        at.append(at[-1] if at else -1)
    levels = max(len(problem.items), max((node.k for node in tree.nodes), default=1))
    return {
        "title": wording.describe(options),
        "items": [str(item) for item in problem.items],
        "target": str(problem.target),
        "standIn": str(sums[1]) if _shows_stand_in(recording) else None,
        "nodes": _columns(tree.nodes),
        "stepNode": [-1, *at],
        "stepPhrase": [_PHRASE_INDEX[name] for name in ("start", *phrases)],
        "phrases": [phrase._asdict() for phrase in wording.PHRASES.values()],
        "code": wording.pseudo_code(options or Options()),
        "rows": _rows(problem.items, tree.nodes, levels),
        "answer": answer,
        "verdict": verdict and vars(verdict),
        "notice": _notice(recording, sums[1]),
    }


def judge(recording: Recording, events: Iterable[Event]) -> tuple[Verdict, str]:
    """The verdict on a recording's events, which may be streamed, and the answer they prove."""
    checker = Checker(recording.problem)
    verdict = checker.verify(events, recording.error)
    if not verdict.ok:
        return verdict, ""
    return verdict, answer_of_trace(recording.problem, checker.answer, _ITEMS_IN_ANSWER)


def _shows_stand_in(recording: Recording) -> bool:
    """The paper's S can only pass for an upper end while it is above the target."""
    problem, options = recording.problem, recording.options
    return bool(options and options.preset == "figure1" and problem.target < sum(problem.items))


def _notice(recording: Recording, whole: int) -> str:
    notes = []
    if recording.omitted:
        kept = len(recording.events)
        notes.append(f"This replays the first {kept:,} of {kept + recording.omitted:,} steps.")
    if _shows_stand_in(recording):
        notes.append(
            f"{whole} as an upper end is the paper’s stand-in for “none”, not a sum there."
        )
    return " ".join(notes)


def _columns(nodes: Sequence[Node]) -> dict[str, list[Any]]:
    def end(node: Node, value: int | None) -> str | None:
        """A hit's ends are left to its source, which makes a large scene a third smaller."""
        return None if value is None or node.source else str(value)

    return {
        "parent": [node.parent.id if node.parent else -1 for node in nodes],
        "take": [int(node.branch == "take") for node in nodes],
        "v": [str(node.v) for node in nodes],
        "opened": [node.opened for node in nodes],
        "closed": [node.closed or 0 for node in nodes],
        "low": [end(node, node.low) for node in nodes],
        "high": [end(node, node.high) for node in nodes],
        "source": [node.source.id if node.source else -1 for node in nodes],
        "unpruned": [str(node.unpruned) for node in nodes],
    }


def _rows(items: Sequence[int], nodes: Sequence[Node], levels: int) -> list[dict[str, Any]]:
    """For each level, W_k's bars and the nodes that stored a bound, in the order of the bounds."""
    stored: defaultdict[int, list[Node]] = defaultdict(list)
    for node in nodes:
        if node.fate == "store":
            stored[node.k].append(node)
    wanted = range(1, levels + 1)
    found = suffix_histograms(items, wanted, exact_bars=256, bins=64, cells=_COUNTING_CELLS)
    bars = {k: _bars(histogram) for k, histogram in found}
    no_items = _bars(Histogram("exact", [0], 1, [1]))
    return [
        {
            "bars": bars.get(k, no_items),
            "stored": [node.id for node in sorted(stored[k], key=lambda node: node.v)],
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
