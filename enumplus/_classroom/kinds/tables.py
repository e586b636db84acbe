"""Fill in the V[k] tables that a search ends with."""

from collections.abc import Sequence

from enumplus import _limits
from enumplus._check.proofs import disproof
from enumplus._classroom.answers import Ends, read_bounds
from enumplus._classroom.kinds.instances import draw_run, standard_run, stated, stored_by
from enumplus._classroom.kinds.mistakes import NO_GAP, known_slip
from enumplus._classroom.question import Blank, Mistake, Paper, Part, Question, Scratch, Still
from enumplus._errors import InputError
from enumplus._problem.dice import Dice
from enumplus._problem.problem import Problem
from enumplus._search.result import Result
from enumplus._text import bound, counted, listing
from enumplus._trace.recording import Recording
from enumplus._trace.tree import Node, build_tree

_STORED = {1: range(4, 6), 2: range(5, 8), 3: range(8, 12)}


def draw(dice: Dice, level: int, edition: int) -> Question:
    def suits(result: Result) -> bool:
        stats = result.stats
        return result.status == "none" and stats.hits > 0 and stats.stored in _STORED[level]

    while True:
        question = _question(draw_run(dice, level, suits))
        answers = [part.answer for part in question.parts]
        if edition == 1 or len(set(answers)) == len(answers):
            return question


def pose(dice: Dice, level: int, problem: Problem) -> Question:
    question = _question(standard_run(problem.items, problem.target))
    if not question.parts:
        raise InputError("The search stores no bound.")
    if any(len(part.answer) > _limits.ANSWER_CHARACTERS for part in question.parts):
        raise InputError("One of its tables is too long to type.")
    return question


def _question(run: Recording) -> Question:
    stored = stored_by(build_tree(run).nodes, len(run.events))
    parts = {k: _part(run, stored, k) for k in sorted({n.k for n in stored}, reverse=True)}
    blanks = [
        Blank(f"V[{k}], bound {i}: {side} end", [end or 0])
        for k in parts
        for i, node in enumerate((node for node in stored if node.k == k), 1)
        for side, end in (("low", node.low), ("high", node.high))
    ]
    written = [
        Blank(f"V[{k}]", [parts[k].answer if k in parts else "empty"])
        for k in range(len(run.problem.items), 0, -1)
    ]
    task = "Run EnumPlus to its end. Give each table’s bounds, from the lowest up."
    paper = Paper(task, blanks, written=written)
    scratch = Scratch(run.problem.items, run.problem.target)
    return Question(stated(run.problem), list(parts.values()), paper, scratch=scratch)


def _part(run: Recording, stored: Sequence[Node], k: int) -> Part:
    items = run.problem.items
    here = {(node.low, node.high): node for node in stored if node.k == k}

    def mistake(text: str) -> Mistake | None:
        given = read_bounds(text)
        missing = [node for ends, node in here.items() if ends not in given]
        for ends in given:
            if ends not in here:
                slips = (known_slip(ends, node, items, stored) for node in missing)
                return next(filter(None, slips), _why_not_stored(ends, items, k))
        if missing:
            lack = f"You left out {counted(len(missing), 'bound')} of V[{k}]."
            return Mistake("Left out a bound", lack)
        return None

    method = (
        f"Level {k} expands v = {listing([node.v for node in here.values()])}. Each expansion "
        f"stores the sums of {{{listing(items[k - 1 :])}}} that lie nearest to its residual."
    )
    return Part(
        f"Run EnumPlus to its end. Which bounds are then in V[{k}]?",
        " ".join(bound(*ends) for ends in here),
        mistake,
        method,
        Still(run, max(node.closed or 0 for node in here.values())),
        example="[low, high] [low, high] …",
        reason=method,
        rule="store",
    )


def _why_not_stored(ends: Ends, items: Sequence[int], k: int) -> Mistake:
    lead = f"{bound(*ends)} is not in V[{k}]."
    if why := disproof(items, k, *ends, None):
        return Mistake(NO_GAP, lead + why, rule="bound")
    if None in ends:
        why = "A leaf returns it, and stores nothing."
        return Mistake("Listed a leaf’s bound", f"{lead} {why}", rule="leaf")
    return Mistake(
        "Listed a gap that the search never lands in",
        f"{lead} It is a gap, but no residual at level {k} lands in it.",
    )
