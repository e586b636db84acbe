"""Draw the state-space tree of backtracking, by deciding each node under the cuts given."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from enumplus import _limits
from enumplus._classroom.question import Blank, Mistake, Paper, Part, Question, Still, TreeBoard
from enumplus._errors import InputError
from enumplus._problem.dice import Dice
from enumplus._problem.problem import Problem
from enumplus._run.recorded import Recorded, count_steps, step_of_call
from enumplus._text import counted, either, listing
from enumplus._textbook.recording import record
from enumplus._textbook.settings import Settings
from enumplus._textbook.tree import backtracking, cut_at

BRANCH, SOLUTION, END = "branch", "solution", "no item left"

# Half of all nodes branch, so a part that was one node could be guessed.
_NODES_IN_A_PART = 3
_RULES = {SOLUTION: "found", END: "end"}


class _Level(NamedTuple):
    items: int
    cuts: tuple[str, ...]
    nodes: int


_LEVELS = {
    1: _Level(4, ("over",), 15),
    2: _Level(5, ("over", "short"), 21),
    3: _Level(6, ("short", "next"), 27),
}


def draw(dice: Dice, level: int, edition: int) -> Question:
    size, cuts, nodes = _LEVELS[level]
    while True:
        items = dice.sample(range(2, 10 + 3 * level), size)
        items = sorted(items) if "next" in cuts else items
        target = dice.between(sum(items) // 4, 2 * sum(items) // 3)
        outcome = backtracking(items, target, cuts, every=True)
        if outcome.work == nodes and any(len(subset) > 1 for subset in outcome.subsets):
            search = _Search.of(items, target, cuts)
            # Each cut must save some work: one that ends a path at its last item saves none.
            if {node.fate for node in search.nodes if node.i < size} >= set(cuts):
                return _question(search)


def pose(dice: Dice, level: int, problem: Problem) -> Question:
    """The items rise, as in the books. If the level's cuts leave too many nodes, use better."""
    items = sorted(problem.items)
    for harder in range(level, len(_LEVELS) + 1):
        cuts = _LEVELS[harder].cuts
        nodes = backtracking(items, problem.target, cuts, every=True).work
        if nodes <= _limits.OWN_TREE_NODES:
            return _question(_Search.of(items, problem.target, cuts))
    raise InputError(f"The tree has {nodes} nodes, and a student can do {_limits.OWN_TREE_NODES}.")


class _Node(NamedTuple):
    i: int
    s: int
    fate: str


@dataclass(frozen=True)
class _Search:
    """A search for all solutions, with its nodes in the order entered."""

    items: Sequence[int]
    target: int
    cuts: tuple[str, ...]
    run: Recorded
    nodes: Sequence[_Node]

    @classmethod
    def of(cls, items: Sequence[int], target: int, cuts: tuple[str, ...]) -> "_Search":
        run = record(Problem.of(items, target), Settings.of("backtracking", cuts, "given", True))
        fates = {"": BRANCH, "end": END}
        nodes = [
            _Node(int(node.arguments["i"]), int(node.arguments["s"]), fates.get(node.why, node.why))
            for node in run.nodes
        ]
        return cls(items, target, cuts, run, nodes)

    @property
    def fates(self) -> tuple[str, ...]:
        """Without an item left, a sum under the target is “short”, if that cut is in use."""
        return (BRANCH, SOLUTION, *self.cuts, *[END] * ("short" not in self.cuts))

    def right_for(self, node: _Node) -> list[str]:
        """Its fate, and any other cut that holds there too."""
        if node.fate not in self.cuts:
            return [node.fate]
        return [c for c in self.cuts if cut_at(self.items, self.target, (c,), node.i, node.s)]

    def still(self, index: int) -> Still:
        """The step that decides a node."""
        enters = self.nodes[index].fate == BRANCH
        return Still(self.run, step_of_call(self.run.nodes, self.run.accesses, index, enters))

    def test(self, node: _Node, fate: str) -> str:
        """The comparison that says whether a node has this fate."""
        s, target, left = node.s, self.target, self.items[node.i :]

        def against(total: int, lead: str) -> str:
            if total == target:
                return f"{lead} is exactly the target"
            return f"{lead} is {'above' if total > target else 'under'} the target {target}"

        if fate == "short" and not left:
            return against(s, f"no item is left, and the sum {s}")
        if fate == "short":
            total = s + sum(left)
            return against(total, f"with all the items left, {s} + {sum(left)} = {total}")
        if fate == "next" and left:
            return against(s + left[0], f"with the next item, {s} + {left[0]} = {s + left[0]}")
        if fate in ("next", END):
            return f"⟨{listing(left)}⟩ can still be taken" if left else "no item is left"
        return against(s, f"the sum {s}")

    def mistake(self, index: int, given: str) -> Mistake:
        node = self.nodes[index]
        # These two are what remains, so they are refuted by the test that does hold.
        goes_on = given == BRANCH or (given == END and node.i == len(self.items))
        tested = node.fate if goes_on or node.fate == SOLUTION else given
        if node.fate == SOLUTION:
            name = "Went on below a solution" if given == BRANCH else "Overlooked a solution"
        elif goes_on:
            name = f"Missed the cut “{tested}”" if tested != END else "Branched with no item left"
        elif given == SOLUTION:
            name = "Took another sum for a solution"
        elif given == END:
            name = "Ended a path with items left"
        elif node.fate == BRANCH:
            name = f"Cut “{given}” where it does not hold"
        else:
            name = "Gave the wrong reason for a dead end"
        feedback = (
            f"“{given.capitalize()}” is wrong for ({node.i}, {node.s}): {self.test(node, tested)}."
        )
        return Mistake(name, feedback, self.still(index), _RULES.get(tested, tested))


def _question(search: _Search) -> Question:
    cuts = " and ".join(f"“{cut}”" for cut in search.cuts)
    text = (
        f"Items ⟨{listing(search.items)}⟩, in this order, and target {search.target}. Find all "
        f"solutions by backtracking, take first, with the cut{'s' * (len(search.cuts) > 1)} {cuts}."
    )
    blanks = [
        blank
        for node in search.nodes
        if node.fate != BRANCH
        for blank in (
            Blank("Sum", [node.s], weight=3),
            Blank("Reason", search.right_for(node), search.fates[1:]),
        )
    ]
    # The leaves fix the tree. Most have the same reason, so their sums weigh more.
    task = (
        "List the tree’s leaves from left to right, each with its sum and the reason "
        f"why it has no children: {either(search.fates[1:])}."
    )
    return Question(
        text,
        [_part(search, start) for start in range(0, len(search.nodes), _NODES_IN_A_PART)],
        Paper(task, blanks, tree=search.run, each="Leaf"),
        rules=("state", "found", *search.cuts, *["end"] * (END in search.fates), "branch"),
        notation="(i, s) has decided i items, and has the sum s.",
    )


def _part(search: _Search, start: int) -> Part:
    nodes = search.nodes[start : start + _NODES_IN_A_PART]

    def mistake(text: str) -> Mistake | None:
        given = [fate.strip() for fate in text.split(",")]
        if not set(given) <= set(search.fates):
            raise InputError(f"A node’s fate is {either(search.fates)}.")
        for index, (node, fate) in enumerate(zip(nodes, given, strict=False), start):
            if fate not in search.right_for(node):
                return search.mistake(index, fate)
        if len(given) != len(nodes):
            raise InputError(f"Decide {counted(len(nodes), 'node')}.")
        return None

    decided = [node.fate for node in search.nodes[:start]]
    last = start + len(nodes) - 1
    is_last = last + 1 == len(search.nodes)
    ends = [node for node in nodes if node.fate != BRANCH]
    return Part(
        f"From ({nodes[0].i}, {nodes[0].s}), decide the next {counted(len(nodes), 'node')}.",
        ", ".join(node.fate for node in nodes),
        mistake,
        f"At each node, first compare its sum with {search.target}, and then try each cut. "
        "Branch only if none of these ends the path.",
        Still(search.run, count_steps(search.run)) if is_last else search.still(last),
        form="board",
        reason=" ".join(f"At ({n.i}, {n.s}), {search.test(n, n.fate)}." for n in ends),
        unique=all(len(search.right_for(node)) == 1 for node in nodes),
        board=TreeBoard(search.items, search.fates, decided, len(nodes)),
        rule=_RULES.get(ends[0].fate, ends[0].fate) if ends else BRANCH,
    )
