"""The scene of an EnumPlus trace, as assets/player/types.js describes it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, count, islice, repeat
from typing import Any, TypeAlias

from enumplus import _limits
from enumplus._check.checker import Checker, Verdict
from enumplus._errors import InputError
from enumplus._problem.problem import Problem, suffix_sums
from enumplus._scene import listings, wording
from enumplus._scene.answer import ITEMS_IN_ANSWER, answer_of_result, answer_of_trace, with_units
from enumplus._scene.ints import spelt
from enumplus._scene.layer import negative_levels, search_layer
from enumplus._scene.phrasing import Explainer, claim_for, rules_of
from enumplus._scene.wording import PHRASES, Phrase
from enumplus._search.events import Event
from enumplus._search.options import Options
from enumplus._text import number
from enumplus._trace.preprint import is_as_printed
from enumplus._trace.recording import Recording
from enumplus._trace.tree import Node, Tree, build_tree

Scene: TypeAlias = dict[str, Any]

_EDGES = [{"label": "skip", "dashed": True}, {"label": "take", "dashed": False}]


def replay_steps(problem: Problem, *, brief: bool = False) -> int:
    """How many steps of this problem a replay holds, which is more if it is sent in brief."""
    if len(problem.items) > _limits.APP_ITEMS:
        raise InputError(f"The player shows up to {_limits.APP_ITEMS:,} items.")
    largest = max(sum(problem.items), abs(problem.target))
    return _limits.scaled_for(_limits.replay_steps(brief=brief), largest)


def build_scene(
    recording: Recording,
    tree: Tree | None = None,
    *,
    checked: tuple[Verdict | None, str] | None = None,
    unjudged: bool = False,
    brief: bool = False,
) -> Scene:
    """The scene of a recording.

    A recording that our solver did not just make is checked, unless `checked` brings the result
    of `judge`. An `unjudged` scene only reports what each step claims, as an exercise needs.
    A `brief` one, of our solver's own run, leaves the arithmetic to assets/player/brief.js.
    """
    problem = recording.problem
    tree = tree or build_tree(recording)
    verdict, answer = None, ""
    if (
        recording.result
        and problem.given_target == 0
        and tree.at
        and tree.at[-1].fate == "solution"
    ):
        # The result is the empty subset, wherever the search ended.
        _, answer = judge(recording, recording.events)
    elif recording.result:
        answer = answer_of_result(problem, recording.result, ITEMS_IN_ANSWER)
    elif not unjudged:
        verdict, answer = checked or judge(recording, recording.events)
    fault = verdict.step if verdict and verdict.status == "fault" else None
    trusted = 0 if unjudged else fault - 1 if fault else len(tree.at)
    rules = None if unjudged else rules_of(recording)
    printed = bool(fault or unjudged) and is_as_printed(recording)

    at = [] if brief else [node.id for node in tree.at]
    phrases = chain([wording.question(problem)], _phrases(recording, tree, trusted, rules, printed))
    if len(tree.at) < len(recording.events):
        phrases = chain(phrases, [PHRASES["stray"]])
        at.append(at[-1] if at else -1)
    index: defaultdict[Phrase, int] = defaultdict(count().__next__)
    step_phrases = list(map(index.__getitem__, phrases))
    # The paper's S can only pass for an upper end while it is above the target.
    like_paper = printed or bool(rules and rules.preset == "figure1")
    stand_in = like_paper and problem.target < sum(problem.items)
    memo = bool(recording.options and recording.options.pruning == "exact")
    return {
        "title": "Algorithm 2 as printed" if printed else wording.describe(rules),
        "words": wording.WORDS,
        "nodes": _columns(tree.nodes, brief),
        "edges": _EDGES,
        "fixedPlaces": True,
        "stepNode": [-1, *at],
        "stepPhrase": spelt(step_phrases) if brief else step_phrases,
        "phrases": [phrase._asdict() for phrase in index],
        "code": listings.PRINTED if printed else listings.pseudo_code(rules) if rules else [],
        "codeTitle": listings.PRINTED_TITLE if printed else "",
        "answer": answer,
        "answerNodes": _answer_nodes(tree) if answer else [],
        "verdict": verdict and _verdict(verdict, problem),
        "notice": _notice(recording, stand_in),
        "cut": bool(recording.omitted),
        "search": search_layer(problem, tree.nodes, memo=memo, stand_in=stand_in, brief=brief),
        "brief": brief,
    }


def judge(recording: Recording, events: Iterable[Event]) -> tuple[Verdict, str]:
    """The verdict on a recording's events, which may be streamed, and the answer they prove."""
    checker = Checker(recording.problem)
    verdict = checker.verify(events, recording.error)
    if not verdict.ok:
        return verdict, ""
    return verdict, answer_of_trace(recording.problem, checker.answer, ITEMS_IN_ANSWER)


def _phrases(
    recording: Recording, tree: Tree, trusted: int, rules: Options | None, printed: bool
) -> Iterator[Phrase]:
    """The first `trusted` steps are explained, and the others only reported."""
    problem = recording.problem
    explainer = Explainer(problem.items, negative_levels(problem), rules)
    events, at = recording.events, tree.at
    explained = map(explainer.phrase_for, islice(events, trusted), at)
    reported = map(claim_for, events[trusted:], at[trusted:])
    phrases = map(PHRASES.__getitem__, chain(explained, reported))
    if not printed:
        return phrases
    lines = map(listings.printed_line, events, at, repeat(suffix_sums(problem.items)))
    return (phrase._replace(line=line) for phrase, line in zip(phrases, lines, strict=True))


def _answer_nodes(tree: Tree) -> list[int]:
    """The solution's node, or else the nodes at which the two nearest sums were first known."""
    if not tree.at:
        return []
    root, last = tree.nodes[0], tree.at[-1]
    if last.fate == "solution":
        return [last.id]

    def origin(node: Node, side: str) -> int:
        """An end lies as far from a node's residual as it does in the child that it came from."""
        distance = getattr(node, side) - node.v
        while suppliers := [
            child for child in node.children.values() if getattr(child, side) == child.v + distance
        ]:
            node = suppliers[0]
        return node.id

    return [origin(root, side) for side in ("low", "high") if getattr(root, side) is not None]


def _verdict(verdict: Verdict, problem: Problem) -> dict[str, Any]:
    return vars(verdict) | {"message": with_units(verdict, problem)}


def _notice(recording: Recording, stand_in: bool) -> str:
    problem, notes = recording.problem, []
    if recording.omitted:
        kept = len(recording.events)
        notes.append(f"This replays the first {kept:,} of {kept + recording.omitted:,} steps.")
    if problem.raised_by:
        raised = number(problem.amount(2 * problem.raised_by))
        notes.append(f"Negative items are drawn as positive, with the target raised by {raised}.")
    if stand_in:
        whole = number(problem.amount(sum(problem.items) + problem.raised_by))
        notes.append(
            f"{whole} as an upper end is the paper’s stand-in for “none”, not a sum there."
        )
    return " ".join(notes)


def _columns(nodes: Sequence[Node], brief: bool) -> dict[str, list[int] | str]:
    edges = [int(node.branch == "take") for node in nodes]
    sources = [node.source.id if node.source else -1 for node in nodes]
    if brief:
        return {"edge": spelt(edges), "source": sources}
    return {
        "edge": edges,
        "source": sources,
        "parent": [node.parent.id if node.parent else -1 for node in nodes],
        "opened": [node.opened for node in nodes],
        "closed": [node.closed or 0 for node in nodes],
    }
