"""Someone's own program, in words."""

from collections.abc import Sequence
from typing import Any

from enumplus._run.cells import Access
from enumplus._run.recorded import Node, Recorded, Step
from enumplus._run.wording import asking, call_name
from enumplus._scene.voices.program_bounds import bounds_layer
from enumplus._scene.voices.program_cells import CellWording
from enumplus._scene.voices.voice import HIT, Track, Voice, tally
from enumplus._scene.wording import Phrase
from enumplus._search.events import Kind

_LABEL_CHARACTERS = 10
_UNLIT = {"", "false", "0", "0.0", "-1", "−1", "none", "null", "[]", "()", "inf", "-inf"}
_EDIT_PASSES = "With this change to line {}, the program passes every input that was tried."
_WORDS = {
    "node": "call",
    "level": "depth",
    "result": "Returned",
    "source": "Same question as",
    "looks": {
        "open": "running",
        "done": "returned",
        "leaf": "no further call",
        "hit": "memo hit",
        "solution": "solution",
    },
}
_FACTS = [
    ["Question", "question"],
    ["True answer", "truth"],
    ["Locals", "locals"],
    ["Same in each call", "constants"],
    ["Output", "reports"],
]
_ENDINGS = {
    "returned": "returns {result}",
    "cached": "returns {result}",
    "yielded": "has yielded {result}",
    "dropped": "has yielded {result}, and is not asked for more",
    "raised": "raises {result}",
}


class ProgramVoice(Voice):
    def __init__(self, recorded: Recorded) -> None:
        super().__init__(recorded)
        self._fates = _fates(recorded)
        # None is no answer where a function never returns anything else.
        answering = {
            node.function for node in recorded.nodes if node.result not in ("None", "null")
        }
        self._results = [n.result if n.function in answering else None for n in recorded.nodes]
        self._cells = CellWording(recorded)
        self._is_memo = any(node.hits for node in recorded.nodes)

    def title(self) -> str:
        recorded = self.recorded
        return f"{recorded.file}: {recorded.call}" if recorded.call else recorded.file

    def question(self) -> Phrase:
        question = asking(self.recorded.asks, self.recorded.items, self.recorded.target)
        return Phrase(None, 0, f"{question} Step forward to run the program.")

    def phrase(self, step: Step) -> Phrase:
        accesses = self.recorded.accesses[step.accesses.start : step.accesses.stop]
        cells = self._cells.sentence(accesses, "hit" if self._is_memo else "seen")
        if step.enters is None:
            return Phrase(accesses[0].act, accesses[0].line, cells)
        node, is_silent = self.recorded.nodes[step.node], self._results[step.node] is None
        call = _entry(node) if step.enters else _exit(node, self._fates[step.node], is_silent)
        return call._replace(text=f"{call.text} {cells}") if cells else call

    def track(self, access: Access) -> Track:
        return HIT if access.act == "read" and self._is_memo else super().track(access)

    def is_lit(self, value: str) -> bool:
        return value.lower() not in _UNLIT

    def complete(self, scene: dict[str, Any], steps: Sequence[Step]) -> None:
        recorded = self.recorded
        nodes, judgement, message = recorded.nodes, recorded.judgement, _message(recorded)
        edges = {move: i for i, move in enumerate(dict.fromkeys(node.move for node in nodes))}
        is_correct = judgement.status == "correct"
        scene["nodes"] |= {
            "edge": [edges[node.move] for node in nodes],
            "label": list(map(_label, nodes)),
            "name": [_name(node, recorded) for node in nodes],
            "result": self._results,
        }
        scene |= {
            "title": self.title(),
            "words": _WORDS if nodes else _WORDS | {"looks": {}},
            "edges": [{"label": move, "dashed": move.startswith("skip")} for move in edges],
            "texts": _texts(recorded),
            "facts": _FACTS,
            "code": recorded.source.expandtabs(4).rstrip().split("\n"),
            "codeTitle": recorded.file,
            "codeLanguage": recorded.language,
            "answer": message if is_correct else "",
            "answerNodes": [i for i, f in enumerate(self._fates) if f == "solution"][:is_correct],
            "verdict": {"status": judgement.status, "step": judgement.step, "message": message},
            "notice": _notice(recorded),
        }
        if edit := recorded.edit:
            scene["verdict"]["edit"] = vars(edit) | {"message": _EDIT_PASSES.format(edit.line)}
        if recorded.tables:
            self._count(scene, steps)
        elif layer := bounds_layer(recorded, self._fates):
            scene["search"] = layer
            if max(map(len, scene["nodes"]["label"])) > _LABEL_CHARACTERS:
                del scene["nodes"]["label"]  # the player then draws the rounded residual
                scene["notice"] = recorded.meaning
                for edge in scene["edges"]:
                    edge["label"] = edge["label"].partition(" ")[0]  # and adds the item itself

    def _count(self, scene: dict[str, Any], steps: Sequence[Step]) -> None:
        nodes, accesses, columns = self.recorded.nodes, self.recorded.accesses, scene["nodes"]
        hits = [step for step, node in zip(columns["closed"], nodes, strict=True) if node.hits]
        writes = [
            number
            for number, step in enumerate(steps, 1)
            for index in step.accesses
            if accesses[index].act == "write"
        ]
        counts = {
            "call": columns["opened"],
            "memo hit": sorted(filter(None, hits)),
            "write": writes,
        }
        scene["counts"] = [tally(noun, at) for noun, at in counts.items() if at]


def _fates(recorded: Recorded) -> list[Kind]:
    parents = {node.parent for node in recorded.nodes}

    def fate(index: int, node: Node) -> Kind:
        if index in parents:
            return "store" if node.bound else "return"
        if node.hits:
            return "hit"
        return "solution" if node.solves else "leaf"

    return [fate(index, node) for index, node in enumerate(recorded.nodes)]


def _entry(node: Node) -> Phrase:
    if node.parent < 0:
        text = "The program starts with {name}."
    else:
        text = "{parentName} calls {name}" + (", to {edge}." if node.move else ".")
    if node.left >= 0:
        text += " {question}"
    return Phrase("enter", node.called_at, text)


def _exit(node: Node, fate: Kind, is_silent: bool) -> Phrase:
    does = "ends" if is_silent else _ENDINGS.get(node.ending, "")
    text = "{name} " + ("{reports}, and " if node.reports else "") + does
    if fate == "hit":
        text += " from the memo"
        text += ", as the earlier call {sourceName} found it." if node.repeats >= 0 else "."
    elif node.repeats >= 0 and fate not in ("leaf", "solution"):
        text += ". It has repeated the work of the earlier call {sourceName}."
    else:
        is_base_case = fate in ("leaf", "solution") and node.ending != "raised"
        text += " without a further call." if is_base_case else "."
    return Phrase(fate, node.ended_at, text)


def _message(recorded: Recorded) -> str:
    """The step's fault, and then the input. One wrong answer is enough to show."""
    judgement = recorded.judgement
    first, *others = judgement.message.split("\n")
    if not (judgement.step and others):
        return " ".join([first, *others])
    here = others[0].removeprefix(f"{recorded.file}, line {judgement.line}: ")
    if ", but " in here and first.startswith("Wrong for "):
        first = first.partition(": ")[0].replace("Wrong for", "The input is", 1)
        first = f"{first.removesuffix('.')}."
    return f"{here} {first}"


def _notice(recorded: Recorded) -> str:
    last = recorded.nodes[-1] if recorded.nodes else None
    names = last.arguments if last and _label(last) != last.function else {}
    labels = f"Nodes show {', '.join(names)}." if names else ""
    started = "" if recorded.started in _message(recorded) else recorded.started
    return " ".join(filter(None, [labels, recorded.meaning, started]))


def _name(node: Node, recorded: Recorded) -> str:
    is_whole_call = node.function == recorded.call
    return node.function if is_whole_call else call_name(node.function, node.arguments)


def _label(node: Node) -> str:
    if not node.arguments or (node.left < 0 and node.parent < 0):
        return node.function
    return ", ".join(node.arguments.values())


def _assigned(values: dict[str, str]) -> str:
    return ", ".join(f"{name}={value}" for name, value in values.items())


def _texts(recorded: Recorded) -> dict[str, list[str | None]]:
    nodes = recorded.nodes
    lists = [items[::-1] if recorded.reversed else items for items in recorded.lists]
    constants = {function: _assigned(values) for function, values in recorded.constants.items()}
    asked = {(node.left, node.residual) for node in nodes if node.left >= 0}
    questions = {key: asking(recorded.asks, lists[key[0]], key[1]) for key in asked}
    return {
        "question": [questions.get((node.left, node.residual)) for node in nodes],
        "truth": [node.truth for node in nodes],
        "locals": [_assigned(node.arguments | node.locals) for node in nodes],
        "constants": [constants.get(node.function) for node in nodes],
        "reports": [node.reports for node in nodes],
    }
