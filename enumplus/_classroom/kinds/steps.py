"""Be the algorithm: decide every step of a search."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import Self

from enumplus import _limits
from enumplus._classroom.answers import read_bound
from enumplus._classroom.kinds.instances import NOTATION, draw_run, standard_run, stated, stored_by
from enumplus._classroom.kinds.mistakes import why_not_the_bound, wrong_level
from enumplus._classroom.question import Blank, Mistake, Paper, Part, Question, Still
from enumplus._classroom.rules import HEURISTIC
from enumplus._errors import InputError
from enumplus._problem.dice import Dice
from enumplus._problem.problem import Problem
from enumplus._text import bound, listing, number
from enumplus._trace.recording import Recording
from enumplus._trace.tree import Node, build_tree

FATES = ("leaf", "hit", "expand", "solution")

# Each has a fate and a first branch.
_MOVES = {fate: (fate, "") for fate in FATES if fate != "expand"} | {
    f"expand, {branch} first": ("expand", branch) for branch in ("skip", "take")
}
_A_FATE = dict(zip(FATES, ("a leaf", "a hit", "an expansion", "a solution"), strict=True))
_NODES = {1: range(7, 10), 2: range(9, 14), 3: range(13, 20)}
_BOUND_HINTS = {
    "leaf": "Below 0 the nearest sum is 0. Above the sum of the items left, it is that sum. "
    "The other end is open.",
    "hit": "A hit returns the stored bound, from its own level, that has the residual inside.",
    "store": "Add this level’s item to both ends of take’s bound. Then keep the larger low and "
    "the smaller high.",
}


def draw(dice: Dice, level: int, edition: int) -> Question:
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
    return _question(run, _every_step if edition == 1 else _telling_steps)


def pose(dice: Dice, level: int, problem: Problem) -> Question:
    run = standard_run(problem.items, problem.target)
    if (nodes := len(build_tree(run).nodes)) > _limits.OWN_NODES:
        raise InputError(f"The search has {nodes} nodes, and a student can do {_limits.OWN_NODES}.")
    return _question(run, _telling_steps)


def _question(run: Recording, ask: Callable[[list["_Moment"]], Iterator[Part]]) -> Question:
    tree = build_tree(run)
    moments = [_Moment(run, tree.nodes, node, step) for step, node in enumerate(tree.at, 1)]
    paper = Paper(
        "Run EnumPlus. For each node in the order entered, give its residual, its fate (leaf, hit, "
        "expand or solution) and the bound that it returns. Write -inf or inf for an open end, and "
        "none for both ends if the search stops before the node returns.",
        [blank for node in tree.nodes for blank in _blanks(node)],
        tree=run,
    )
    return Question(stated(run.problem), list(ask(moments)), paper, notation=NOTATION)


def _every_step(moments: Sequence["_Moment"]) -> Iterator[Part]:
    for moment in moments:
        if moment.kind == "choose":
            yield moment.first_branch()
        if moment.kind in FATES:
            yield moment.fate()
        if moment.kind in _BOUND_HINTS:
            yield moment.returned()


def _telling_steps(moments: Sequence["_Moment"]) -> Iterator[Part]:
    """No part's answer is common enough to guess.

    An expansion is asked together with its first branch, and a leaf's bound only where it is new.
    """
    leaf_bounds = set()
    for moment, following in zip_longest(moments, moments[1:]):
        if moment.kind in FATES:
            yield moment.move(following)
        if moment.kind in _BOUND_HINTS:
            part = moment.returned()
            if moment.kind != "leaf" or part.answer not in leaf_bounds:
                yield part
            leaf_bounds.add(part.answer)


def _blanks(node: Node) -> list[Blank]:
    def end(value: int | None, sign: str) -> list[str]:
        if node.fate not in _BOUND_HINTS:
            return ["none"]
        if value is not None:
            return [str(value)]
        signs = (sign,) if sign == "-" else ("", sign)
        return [mark + word for word in ("inf", "infinity", "∞") for mark in signs]

    return [
        Blank("Residual", [node.v]),
        Blank("Fate", ["expand" if node.children else node.fate or ""], FATES),
        Blank("Low end", end(node.low, "-")),
        Blank("High end", end(node.high, "+")),
    ]


@dataclass(frozen=True)
class _Moment:
    """A step that the student is about to take."""

    run: Recording
    nodes: Sequence[Node]
    node: Node
    step: int

    @property
    def kind(self) -> str:
        return self.run.events[self.step - 1].kind

    @property
    def _name(self) -> str:
        return f"({self.node.k}, {number(self.node.v)})"

    @property
    def _total(self) -> int:
        return sum(self.run.problem.items[self.node.k - 1 :])

    @property
    def _facts(self) -> str:
        k, children = self.node.k, self.node.children
        if self.kind == "store":
            skip, take = (bound(c.low, c.high) for c in (children["skip"], children["take"]))
            return f"Skip returned {skip}, and take {take}."
        stored = stored_by(self.nodes, self.step - 1)
        table = " ".join(bound(node.low, node.high) for node in stored if node.k == k)
        return f"Left: {{{listing(self.run.problem.items[k - 1 :])}}}. V[{k}]: {table or 'empty'}."

    def move(self, following: Self) -> Part:
        """The fate, which for an expansion includes the `following` choice of a branch."""
        fate = self.fate()
        branch = following.first_branch() if self.kind == "expand" else None

        def mistake(given: str) -> Mistake | None:
            given_fate, given_branch = _MOVES[given]
            return fate.mistake(given_fate) or (branch.mistake(given_branch) if branch else None)

        part = replace(fate, choices=tuple(_MOVES), mistake=mistake)
        if not branch:
            return part
        answer, hint = f"expand, {branch.answer} first", f"{fate.hint} {branch.hint}"
        return replace(part, answer=answer, hint=hint, worked=branch.worked)

    def fate(self) -> Part:
        right, k, v, total = self.kind, self.node.k, number(self.node.v), self._total
        reasons = {
            "leaf": f"A leaf needs a residual below 0 or above {total}, and this is {v}.",
            "hit": f"A hit needs a bound in V[{k}] with {v} strictly inside, and there is none.",
            "expand": "Expanding is the last resort, and something settles this node sooner.",
            "solution": f"{v} is not 0, not {total}, and not an end of a bound in V[{k}].",
        }
        because = {
            "leaf": f"{v} lies outside the sums of the items left, which run from 0 to {total}.",
            "hit": f"{v} lies inside a bound in V[{k}].",
        }
        # Expanding has no condition of its own, so the rule at fault is the other fate's.
        rules = {given: given if right == "expand" else right for given in FATES}
        not_so = {
            given: Mistake(
                f"Mistook {_A_FATE[right]} for {_A_FATE[given]}", reason, rule=rules[given]
            )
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
            reason=because.get(right, ""),
            facts=self._facts,
            rule=right,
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
            rule="expand",
        )

    def returned(self) -> Part:
        kind, node, items = self.kind, self.node, self.run.problem.items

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
            facts=self._facts,
            back=kind == "store",
            rule=kind,
        )
