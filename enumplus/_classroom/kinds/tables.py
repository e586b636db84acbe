"""Fill in the V[k] tables that a search ends with."""

from collections.abc import Sequence

from enumplus._check.proofs import disproof
from enumplus._classroom.answers import read_bounds
from enumplus._classroom.kinds.instances import draw_run, stated, stored_by
from enumplus._classroom.kinds.mistakes import NO_GAP, known_slip
from enumplus._classroom.question import Blank, Mistake, Paper, Part, Question, Still
from enumplus._problem.dice import Dice
from enumplus._text import bound, counted, listing
from enumplus._trace.recording import Recording
from enumplus._trace.tree import Node, build_tree

_STORED = {1: range(4, 6), 2: range(5, 8), 3: range(8, 12)}


def make(dice: Dice, level: int) -> Question:
    run = draw_run(
        dice,
        level,
        lambda r: r.status == "none" and r.stats.hits > 0 and r.stats.stored in _STORED[level],
    )
    stored = stored_by(build_tree(run).nodes, len(run.events))
    levels = sorted({node.k for node in stored}, reverse=True)
    blanks = [
        Blank(f"V[{k}], bound {i}: {side} end", [end])
        for k in levels
        for i, node in enumerate((node for node in stored if node.k == k), 1)
        for side, end in (("low", node.low), ("high", node.high))
    ]
    paper = Paper("Run EnumPlus to its end. Give each table’s bounds, from the lowest up.", blanks)
    return Question(stated(run.problem), [_part(run, stored, k) for k in levels], paper)


def _part(run: Recording, stored: Sequence[Node], k: int) -> Part:
    items = run.problem.items
    here = {(node.low, node.high): node for node in stored if node.k == k}

    def mistake(text: str) -> Mistake | None:
        given = read_bounds(text)
        missing = [node for ends, node in here.items() if ends not in given]
        for ends in given:
            if ends not in here:
                slips = (known_slip(ends, node, items, stored) for node in missing)
                why = disproof(items, k, *ends, None)
                other = Mistake(
                    NO_GAP if why else "Listed a gap that the search never lands in",
                    f"{bound(*ends)} is not in V[{k}].{why or ' The search stores no such bound.'}",
                )
                return next(filter(None, slips), other)
        if missing:
            return Mistake("Left out a bound", f"V[{k}] has {counted(len(missing), 'more bound')}.")
        return None

    return Part(
        f"Run EnumPlus to its end. Which bounds are then in V[{k}]?",
        " ".join(bound(*ends) for ends in here),
        mistake,
        f"Level {k} expands {listing([node.v for node in here.values()])}. Each expansion stores "
        f"the sums of {{{listing(items[k - 1 :])}}} that lie nearest to its residual.",
        Still(run, max(node.closed or 0 for node in here.values())),
        example="[low, high] [low, high] …",
    )
