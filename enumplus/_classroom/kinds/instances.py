"""Drawing small instances that show what a question is about."""

from collections.abc import Callable, Sequence

from enumplus._classroom.question import Still
from enumplus._problem.dice import Dice
from enumplus._problem.problem import Problem
from enumplus._search.options import Options
from enumplus._search.result import Result
from enumplus._text import listing
from enumplus._trace.recording import Recording, record
from enumplus._trace.tree import Node

NOTATION = "(k, v) is the node at level k with the residual v."


def draw_items(dice: Dice, level: int) -> list[int]:
    """Four, five or six different items, largest first."""
    return sorted(dice.sample(range(3, 21 + 20 * level), level + 3), reverse=True)


def draw_run(dice: Dice, level: int, suits: Callable[[Result], bool]) -> Recording:
    """The first standard search that suits."""
    while True:
        items = draw_items(dice, level)
        run = standard_run(items, dice.between(sum(items) // 4, 3 * sum(items) // 4))
        if run.result and suits(run.result):
            return run


def standard_run(items: Sequence[int], target: int, order: str = "heuristic") -> Recording:
    """A search with block bounds."""
    return record(Problem.of(items, target), Options(order=order))


def at_end(run: Recording) -> Still:
    """A search's last step."""
    return Still(run, len(run.events))


def stated(problem: Problem) -> str:
    """A problem as the first sentence of a question."""
    return f"Items ⟨{listing(problem.items)}⟩, target {problem.target}."


def stored_by(nodes: Sequence[Node], step: int) -> list[Node]:
    """The nodes that have stored a bound by a step, in the order of their bounds."""
    stored = (n for n in nodes if n.fate == "store" and n.closed and n.closed <= step)
    return sorted(stored, key=lambda node: node.v)
