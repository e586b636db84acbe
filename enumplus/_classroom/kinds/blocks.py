"""Say which residuals a given V[k] blocks."""

from collections.abc import Sequence

from enumplus._check.proofs import is_inside
from enumplus._classroom.kinds.instances import at_end, draw_run, standard_run, stored_by
from enumplus._classroom.kinds.mistakes import wrong_level
from enumplus._classroom.question import Blank, Mistake, Paper, Part, Question
from enumplus._errors import InputError
from enumplus._problem.dice import Dice
from enumplus._problem.problem import Problem
from enumplus._text import bound, listing
from enumplus._trace.recording import Recording
from enumplus._trace.tree import Node, build_tree


class _Level:
    """The residuals at level k of a finished search, by what V[k] would do with them.

    A decoy is a free residual that a bound of another level has inside.
    """

    def __init__(self, run: Recording, k: int) -> None:
        self.run, self.k = run, k
        self.stored = stored_by(build_tree(run).nodes, len(run.events))
        self.here = here = [node for node in self.stored if node.k == k]
        residuals = range(1, sum(run.problem.items[k - 1 :]))
        self.inside = [v for v in residuals if _around(v, here)]
        self.ends = [v for v in residuals if any(v in (node.low, node.high) for node in here)]
        self.free = sorted({*residuals} - {*self.inside, *self.ends})
        self.decoys = [v for v in self.free if _around(v, self.stored)]


def draw(dice: Dice, level: int, edition: int) -> Question:
    while True:
        run = draw_run(dice, level, lambda result: result.status == "none")
        at = _Level(run, dice.between(2, level + 2))
        enough = len(at.here) >= min(level + 1, 3) and min(len(at.inside), len(at.free)) > level
        if enough and at.ends and at.decoys:
            break
    if edition > 1:
        return _with_any_number_of_hits(dice, level, at)
    blocked = dice.sample(at.inside, level + 1)
    return _question(
        at, blocked, [dice.pick(at.ends), dice.pick(at.decoys), *dice.sample(at.free, level)]
    )


def pose(dice: Dice, level: int, problem: Problem) -> Question:
    run = standard_run(problem.items, problem.target)
    levels = (_Level(run, k) for k in range(1, len(problem.items) + 1))
    usable = [at for at in levels if at.inside and at.free]
    if not usable:
        raise InputError("No table blocks some residuals and leaves others.")
    most = max(len(at.here) for at in usable)
    fullest = dice.pick([at for at in usable if len(at.here) == most])
    return _with_any_number_of_hits(dice, level, fullest)


def _with_any_number_of_hits(dice: Dice, level: int, at: _Level) -> Question:
    hits = min(dice.between(2, level + 2), len(at.inside))
    traps = [dice.pick(pool) for pool in (at.ends, at.decoys) if pool]
    plain = [v for v in at.free if v not in traps]
    wanted = min(level + 4 - hits - len(traps), len(plain))
    return _question(at, dice.sample(at.inside, hits), traps + dice.sample(plain, wanted))


def _question(at: _Level, blocked: Sequence[int], others: Sequence[int]) -> Question:
    k, stored, ends = at.k, at.stored, at.ends
    offered = sorted({*blocked, *others})

    def mistake(text: str) -> Mistake | None:
        given = {int(word) for word in text.split()}
        for v in sorted(given - set(blocked)):
            if v in ends:
                return Mistake(
                    "Mistook an end of a bound for a hit",
                    f"{v} is an end of a bound, so it is a sum: a solution, not a hit.",
                    rule="solution",
                )
            if other := _around(v, stored):
                slip = wrong_level(other.low, other.high, other.k, k)
                return slip._replace(feedback=f"{v} is no hit. {slip.feedback}")
            return Mistake(
                "Mistook an expansion for a hit",
                f"{v} lies inside no bound of V[{k}], so it would be expanded.",
            )
        if given != set(blocked):
            return Mistake("Overlooked a hit", f"V[{k}] blocks more of these residuals.")
        return None

    tables = {
        j: f"V[{j}] = " + " ".join(bound(n.low, n.high) for n in stored if n.k == j)
        for j in sorted({node.k for node in stored})
    }
    prompt = f"Which of these residuals would be a hit at level {k}?"
    part = Part(
        prompt,
        " ".join(map(str, sorted(blocked))),
        mistake,
        f"Look only at V[{k}]. A hit lies strictly between the ends of one of its bounds.",
        at_end(at.run),
        at_end(at.run),
        "several",
        [str(v) for v in offered],
        reason=f"A hit lies strictly inside a bound of {tables[k]}.",
        rule="hit",
    )
    blanks = [
        Blank(f"{v}", ["hit" if v in blocked else "no hit"], ("hit", "no hit")) for v in offered
    ]
    unbroken = (table.replace(" ", "\N{NO-BREAK SPACE}") for table in tables.values())
    text = f"A search of ⟨{listing(at.run.problem.items)}⟩ has left {'; '.join(unbroken)}."
    return Question(text, [part], Paper(prompt, blanks))


def _around(v: int, nodes: Sequence[Node]) -> Node | None:
    return next((node for node in nodes if is_inside(v, node.low, node.high)), None)
