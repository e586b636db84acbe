"""Backtracking and the memo, in words."""

from collections.abc import Sequence
from typing import Any

from enumplus._problem.problem import suffix_sums
from enumplus._run.cells import Access
from enumplus._run.recorded import Node, Recorded, Step
from enumplus._scene.run_answer import work_in_words
from enumplus._scene.voices.textbook import TextbookVoice
from enumplus._scene.voices.voice import HIT, WRITTEN, Track, tally
from enumplus._scene.wording import Phrase
from enumplus._text import counted

_PATHS_MARKED = 50
_EDGES = [{"label": "take", "dashed": False}, {"label": "skip", "dashed": True}]
_STORED = WRITTEN._replace(label="stored: no solution below")
_WORDS = {
    "node": "node",
    "level": "i",
    "result": "Reason",
    "source": "Same as",
    "looks": {"open": "open", "done": "finished", "leaf": "dead end", "solution": "solution"},
}


class TreeVoice(TextbookVoice):
    def __init__(self, recorded: Recorded) -> None:
        super().__init__(recorded)
        self._memo = self.settings.algorithm == "memo"
        self._left = [self.amount(total) for total in suffix_sums(self.problem.items)[1:]]
        cuts = self.settings.cuts
        lines = {
            "root": "search(i, s):  // i items decided, sum s",
            "solution": f"  if s = E: {'report, return' if self.settings.all else 'stop, found'}",
            "over": "over" in cuts and "  if s > E: return",
            "short": "short" in cuts and "  if s + all that is left < E: return",
            "end": "  if i = n: return",
            "next": "next" in cuts and "  if s + a[i+1] > E: return",
            "hit": self._memo and "  if memo[i][s] is stored: return",
            "take": "  search(i+1, s + a[i+1])  // take",
            "skip": "  search(i+1, s)  // skip",
            "back": "  memo[i][s] = false, return" if self._memo else "  return",
        }
        self._code = {why: line for why, line in lines.items() if line}
        self._fruitful = _ancestors(recorded.nodes)

    def phrase(self, step: Step) -> Phrase:
        node = self.recorded.nodes[step.node]
        if step.enters:
            why = node.move[:4] or "root"
        else:
            why = node.why or ("back-found" if step.node in self._fruitful else "back")
        return self.said(why, int(node.arguments["i"]))

    def say(self, why: str, i: int) -> Phrase:
        line = 1 + list(self._code).index(why.removesuffix("-found"))
        if why in ("root", "take", "skip"):
            return Phrase("enter", line, self._entering(why, i))
        then = " Go back." if i else " The search is over."
        if why == "solution":
            then = then if self.settings.all else ""
            return Phrase(
                "solution", line, f"The sum is {self.target}, the target: a solution.{then}"
            )
        if why == "hit":
            text = (
                f"The sum {{label}} came up before with {counted(i, 'item')} decided, and the same "
                "items are left. {hit} says that it led nowhere: a hit."
            )
            return Phrase("hit", line, text + then)
        if why.startswith("back"):
            text = f"Taking and skipping {self.item(i + 1)} have both been tried from {{label}}"
            text += "." if why == "back-found" else ", and neither led to a solution."
            if self._memo:
                return Phrase("store", line, f"{text} Store that in {{cell}}.{then}")
            return Phrase("return", line, text + then)
        return Phrase("leaf", line, f"{self._dead_end(why, i)} A dead end.{then * (not i)}")

    def _entering(self, why: str, i: int) -> str:
        if why == "root":
            return f"Start with no item decided and the sum 0. The target E is {self.target}."
        change = "rises to" if why == "take" else "stays"
        left = self.items(i + 1, self.n, "last") if i < self.n else "no item"
        return f"{self.move(why.title(), i)}. The sum {change} {{label}}, with {left} left."

    def _dead_end(self, why: str, i: int) -> str:
        if why == "over":
            return f"{{label}} is over {self.target}, and more items can only add to it."
        if why == "next":
            return (
                f"{{result}}: even the next item is too large, and "
                f"{'no later one is smaller' if i + 1 < self.n else 'it is the last'}."
            )
        if why == "short" and i < self.n:
            return "{result}: even with all the items left, the sum falls short."
        return f"No item is left, and {{label}} is not {self.target}."

    def _reason(self, node: Node) -> str | None:
        i, s = int(node.arguments["i"]), node.arguments["s"]
        match node.why:
            case "over":
                return f"{s} > {self.target}"
            case "short" if i < self.n:
                return f"{s} + {self._left[i]} < {self.target}"
            case "short":
                return f"{s} < {self.target}"
            case "next":
                return f"{s} + {self.item(i + 1)} > {self.target}"
            case "end":
                return f"≠ {self.target}"
        return "seen" if node.hits else None

    def track(self, access: Access) -> Track:
        return _STORED if access.act == "write" else HIT

    def complete(self, scene: dict[str, Any], steps: Sequence[Step]) -> None:
        super().complete(scene, steps)
        nodes, columns = self.recorded.nodes, scene["nodes"]
        columns |= {
            "edge": [int(node.move.startswith("skip")) for node in nodes],
            "label": [node.arguments["s"] for node in nodes],
            "name": [f"({node.arguments['i']}, {node.arguments['s']})" for node in nodes],
            "result": list(map(self._reason, nodes)),
        }
        scene |= {
            "words": _WORDS,
            "edges": _EDGES,
            "fixedPlaces": True,
            "firstLevel": 0,
            "levels": [*(f"decide {self.marked(i + 1)}" for i in range(self.n)), "no item"],
            "code": list(self._code.values()),
            "answerNodes": [i for i, node in enumerate(nodes) if node.solves][:_PATHS_MARKED],
            "counts": [tally("node", columns["opened"])],
        }
        if self._memo:
            self._complete_memo(scene, steps)

    def _complete_memo(self, scene: dict[str, Any], steps: Sequence[Step]) -> None:
        accesses = self.recorded.accesses
        acts = [(n, accesses[i].act) for n, step in enumerate(steps, 1) for i in step.accesses]
        hits, stores = ([n for n, act in acts if act == kind] for kind in ("read", "write"))
        scene["words"] = _WORDS | {"looks": {**scene["words"]["looks"], "hit": "hit"}}
        scene["counts"] += [tally("hit", hits), tally("stored", stores, "stored")]
        title = "No solution below (i, s)"
        only = " (only the sums used)" * bool(self.recorded.tables[0].columns)
        scene["grid"]["tables"][0]["title"] = title + only
        if not self.book.cut:
            cells = work_in_words((self.n + 1) * max(0, self.problem.target + 1), "table")
            stored = counted(len(stores), "cell")
            scene["answer"] += f" The memo stored {stored}; the table would fill {cells}."


def _ancestors(nodes: Sequence[Node]) -> set[int]:
    """The nodes that have a solution below them."""
    found: set[int] = set()
    for index in reversed(range(len(nodes))):
        if nodes[index].solves or index in found:
            found.add(nodes[index].parent)
    return found
