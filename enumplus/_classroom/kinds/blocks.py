"""Say which residuals a given V[k] blocks."""

from collections.abc import Sequence

from enumplus._check.proofs import is_inside
from enumplus._classroom.kinds.instances import draw_run, stored_by
from enumplus._classroom.kinds.mistakes import wrong_level
from enumplus._classroom.question import Blank, Mistake, Paper, Part, Question, Still
from enumplus._problem.dice import Dice
from enumplus._text import bound, listing
from enumplus._trace.tree import Node, build_tree


def make(dice: Dice, level: int) -> Question:
    while True:
        run = draw_run(dice, level, lambda result: result.status == "none")
        stored = stored_by(build_tree(run).nodes, len(run.events))
        k = dice.between(2, level + 2)
        here = [node for node in stored if node.k == k]
        residuals = range(1, sum(run.problem.items[k - 1 :]))
        inside = [v for v in residuals if _around(v, here)]
        ends = [v for v in residuals if any(v in (node.low, node.high) for node in here)]
        free = [v for v in residuals if v not in inside and v not in ends]
        decoys = [v for v in free if _around(v, stored)]
        if (
            len(here) >= min(level + 1, 3)
            and len(inside) > level
            and len(free) > level
            and ends
            and decoys
        ):
            break
    blocked = sorted(dice.sample(inside, level + 1))
    others = {dice.pick(ends), dice.pick(decoys), *dice.sample(free, level)}
    offered = sorted({*blocked, *others})

    def mistake(text: str) -> Mistake | None:
        given = {int(word) for word in text.split()}
        for v in sorted(given - set(blocked)):
            if v in ends:
                return Mistake(
                    "Mistook an end of a bound for a hit",
                    f"{v} is an end of a bound, so it is a sum: a solution, not a hit.",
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

    tables = [
        f"V[{j}] = " + " ".join(bound(n.low, n.high) for n in stored if n.k == j)
        for j in sorted({node.k for node in stored})
    ]
    prompt = f"Which of these residuals would be a hit at level {k}?"
    end = Still(run, len(run.events))
    part = Part(
        prompt,
        " ".join(map(str, blocked)),
        mistake,
        f"Look only at V[{k}]. A hit lies strictly between the ends of one of its bounds.",
        end,
        end,
        "several",
        [str(v) for v in offered],
        reason=f"A hit lies strictly inside a bound of {tables[k - 1]}.",
    )
    blanks = [
        Blank(f"{v}", ["hit" if v in blocked else "no hit"], ("hit", "no hit")) for v in offered
    ]
    unbroken = (table.replace(" ", "\N{NO-BREAK SPACE}") for table in tables)
    text = f"A search of ⟨{listing(run.problem.items)}⟩ has left {'; '.join(unbroken)}."
    return Question(text, [part], Paper(prompt, blanks))


def _around(v: int, nodes: Sequence[Node]) -> Node | None:
    return next((node for node in nodes if is_inside(v, node.low, node.high)), None)
