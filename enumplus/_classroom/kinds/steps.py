"""Be the algorithm: decide every step of a search."""

from collections.abc import Sequence
from dataclasses import dataclass

from enumplus._classroom.answers import read_bound
from enumplus._classroom.kinds.instances import draw_run, stated, stored_by
from enumplus._classroom.kinds.mistakes import why_not_the_bound, wrong_level
from enumplus._classroom.question import Blank, Mistake, Paper, Part, Question, Still
from enumplus._classroom.rules import HEURISTIC
from enumplus._problem.dice import Dice
from enumplus._text import bound, number
from enumplus._trace.recording import Recording
from enumplus._trace.tree import Node, build_tree

FATES = ("leaf", "hit", "expand", "solution")

_A_FATE = dict(zip(FATES, ("a leaf", "a hit", "an expansion", "a solution"), strict=True))
_NODES = {1: range(7, 10), 2: range(9, 14), 3: range(13, 20)}
_BOUND_HINTS = {
    "leaf": "Below 0 the nearest sum is 0. Above the sum of the items left, it is that sum. "
    "The other end is open.",
    "hit": "A hit returns the stored bound, from its own level, that has the residual inside.",
    "store": "Add this level’s item to both ends of take’s bound. Then keep the larger low and "
    "the smaller high.",
}


def make(dice: Dice, level: int) -> Question:
    status = "none" if level == 1 else dice.pick(("none", "found"))
    run = draw_run(
        dice,
        level,
        lambda r: (
            r.status == status
            and r.stats.nodes in _NODES[level]
            and r.stats.hits >= max(1, level - 1)
        ),
    )
    tree = build_tree(run)
    parts = []
    for step, (event, node) in enumerate(zip(run.events, tree.at, strict=True), 1):
        moment = _Moment(run, tree.nodes, node, step)
        if event.kind == "choose":
            parts.append(moment.first_branch())
        if event.kind in FATES:
            parts.append(moment.fate(event.kind))
        if event.kind in _BOUND_HINTS:
            parts.append(moment.returned(event.kind))
    paper = Paper(
        "Run EnumPlus with the heuristic order. For each node, give its residual, its fate (leaf, "
        "hit, expand or solution) and the bound that it returns.",
        [blank for node in tree.nodes for blank in _blanks(node)],
        tree=run,
    )
    return Question(stated(run.problem), parts, paper)


def _blanks(node: Node) -> list[Blank]:
    name = f"Node {node.id + 1} in the order entered"
    fate = "expand" if node.children else node.fate
    return [Blank(f"{name}: residual", [node.v]), Blank(f"{name}: fate", [fate], FATES)]


@dataclass(frozen=True)
class _Moment:
    """A step that the student is about to take."""

    run: Recording
    nodes: Sequence[Node]
    node: Node
    step: int

    @property
    def _name(self) -> str:
        return f"({self.node.k}, {number(self.node.v)})"

    @property
    def _total(self) -> int:
        return sum(self.run.problem.items[self.node.k - 1 :])

    def fate(self, right: str) -> Part:
        k, v, total = self.node.k, number(self.node.v), self._total
        reasons = {
            "leaf": f"A leaf needs a residual below 0 or above {total}, and this is {v}.",
            "hit": f"A hit needs a bound in V[{k}] with {v} strictly inside, and there is none.",
            "expand": "Expanding is the last resort, and something settles this node sooner.",
            "solution": f"{v} is not 0, not {total}, and not an end of a bound in V[{k}].",
        }
        not_so = {
            given: Mistake(f"Mistook {_A_FATE[right]} for {_A_FATE[given]}", reason)
            for given, reason in reasons.items()
        }
        for other in stored_by(self.nodes, self.step - 1):
            if other.k != k and (other.low or 0) < self.node.v < (other.high or 0):
                not_so["hit"] = wrong_level(other.low, other.high, other.k, k)
        return Part(
            f"What happens at {self._name}?",
            right,
            lambda given: None if given == right else not_so[given],
            f"The items left sum to {total}. Compare {v} with 0 and {total}, then look in V[{k}].",
            Still(self.run, self.step),
            Still(self.run, self.step - 1),
            "one",
            FATES,
        )

    def first_branch(self) -> Part:
        right, item = self.node.first or "", self.run.problem.items[self.node.k - 1]
        centre = (self._total - item) / 2
        mistake = Mistake(
            "Skipped first in a tie"
            if 2 * self.node.v == self._total
            else "Went first to the farther branch",
            f"{HEURISTIC} Here the centre is {centre:g}.",
        )
        return Part(
            f"Which branch of {self._name} goes first?",
            right,
            lambda given: None if given == right else mistake,
            f"Skip leaves {self.node.v} and take leaves {number(self.node.v - item)}. "
            f"Which is nearer to {centre:g}?",
            Still(self.run, self.step),
            Still(self.run, self.step - 1),
            "one",
            ("skip", "take"),
        )

    def returned(self, kind: str) -> Part:
        node, items = self.node, self.run.problem.items

        def mistake(text: str) -> Mistake | None:
            given = read_bound(text)
            if given == (node.low, node.high):
                return None
            return why_not_the_bound(given, node, items, stored_by(self.nodes, self.step - 1))

        lead = "Both children are back." if kind == "store" else f"It is a {kind}."
        return Part(
            f"{lead} Which bound does {self._name} return?",
            bound(node.low, node.high),
            mistake,
            _BOUND_HINTS[kind],
            Still(self.run, self.step),
            Still(self.run, self.step - 1),
            example="[low, high], with inf for an open end",
        )
