"""The scene of someone's own program, as assets/player/types.js describes it."""

import re
from collections.abc import Sequence
from typing import Any

from enumplus._problem.problem import Problem
from enumplus._programs.wording import asking, call_name
from enumplus._run.recorded import Node, Recorded, steps_of
from enumplus._scene.layer import search_layer
from enumplus._scene.wording import Phrase
from enumplus._search.events import Kind
from enumplus._trace import tree

_LABEL_CHARACTERS = 10
_WHOLE = re.compile(r"-?[0-9]{1,3000}")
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


def run_show(recorded: Recorded) -> dict[str, Any]:
    """What the player is handed. It opens where the program goes wrong, or is stopped."""
    return {"runs": [run_scene(recorded)], "opening": recorded.judgement.step}


def run_title(recorded: Recorded) -> str:
    return f"{recorded.file}: {recorded.call}"


def run_scene(recorded: Recorded) -> dict[str, Any]:
    nodes, judgement = recorded.nodes, recorded.judgement
    code = recorded.source.expandtabs(4).rstrip().split("\n")
    fates = _fates(recorded)
    # None is no answer where a function never returns anything else.
    answering = {node.function for node in nodes if node.result != "None"}
    results = [node.result if node.function in answering else None for node in nodes]
    opened, closed = [0] * len(nodes), [0] * len(nodes)
    at, phrases = [-1], [Phrase(None, 0, _start(recorded))]
    for step, (index, enters) in enumerate(steps_of(nodes), 1):
        (opened if enters else closed)[index] = step
        at.append(index)
        node, is_silent = nodes[index], results[index] is None
        phrases.append(_entry(node) if enters else _exit(node, fates[index], is_silent=is_silent))
    if judgement.step and judgement.line:
        phrases[judgement.step] = phrases[judgement.step]._replace(line=judgement.line)
    phrase_index = {phrase: i for i, phrase in enumerate(dict.fromkeys(phrases))}
    edge_index = {move: i for i, move in enumerate(dict.fromkeys(node.move for node in nodes))}
    message = _message(recorded)
    scene: dict[str, Any] = {
        "title": run_title(recorded),
        "words": _WORDS,
        "nodes": {
            "parent": [node.parent for node in nodes],
            "edge": [edge_index[node.move] for node in nodes],
            "opened": opened,
            "closed": closed,
            "source": [node.repeats for node in nodes],
            "label": list(map(_label, nodes)),
            "name": [_name(node, recorded) for node in nodes],
            "result": results,
        },
        "edges": [{"label": move, "dashed": move.startswith("skip")} for move in edge_index],
        "stepNode": at,
        "stepPhrase": [phrase_index[phrase] for phrase in phrases],
        "phrases": [phrase._asdict() for phrase in phrase_index],
        "texts": _texts(recorded),
        "facts": _FACTS,
        "code": code,
        "codeTitle": recorded.file,
        "answer": message if judgement.status == "correct" else "",
        "answerNodes": [i for i, fate in enumerate(fates) if fate == "solution"][:1]
        * (judgement.status == "correct"),
        "verdict": {"status": judgement.status, "step": judgement.step, "message": message},
        "notice": _notice(recorded),
    }
    if layer := _layer(recorded, fates):
        scene["search"] = layer
        if max(map(len, scene["nodes"]["label"])) > _LABEL_CHARACTERS:
            del scene["nodes"]["label"]  # the player then draws the rounded residual
            scene["notice"] = recorded.meaning
            for edge in scene["edges"]:
                edge["label"] = edge["label"].partition(" ")[0]  # and adds the item itself
    return scene


def _start(recorded: Recorded) -> str:
    question = asking(recorded.asks, recorded.items, recorded.target)
    return f"{question} Step forward to run the program."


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


def _exit(node: Node, fate: Kind, *, is_silent: bool) -> Phrase:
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
        first = first.partition(": ")[0].replace("Wrong for", "The input is", 1) + "."
    return f"{here} {first}"


def _notice(recorded: Recorded) -> str:
    last = recorded.nodes[-1] if recorded.nodes else None
    names = last.arguments if last and _label(last) != last.function else {}
    labels = f"Nodes show {', '.join(names)}. " if names else ""
    return (labels + recorded.meaning).strip()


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


def _layer(recorded: Recorded, fates: Sequence[Kind]) -> dict[str, Any] | None:
    """The V[k] rows, for a program that returns bounds and uses one item at each depth."""
    nodes = recorded.nodes
    if recorded.asks != "bound" or not nodes or nodes[0].left < 0:
        return None
    items = recorded.lists[nodes[0].left]
    built: list[tree.Node] = []
    for index, node in enumerate(nodes):
        parent = built[node.parent] if index else None
        k = parent.k + 1 if parent else 1
        has_level = node.left >= 0 and recorded.lists[node.left] == items[k - 1 :]
        if not (has_level and _WHOLE.fullmatch(node.residual)):
            return None
        low, high = node.bound or (None, None)
        fate = fates[index] if node.ending != "open" else None
        built.append(
            tree.Node(index, k, int(node.residual), parent, None, 0, None, fate, low, high)
        )
        if node.repeats >= 0 and fate == "hit" and nodes[node.repeats].bound == node.bound:
            built[-1].source = built[node.repeats]
    if min(items, default=0) <= 0:
        return None
    for index, enters in steps_of(nodes):
        if not enters and (above := (done := built[index]).parent):
            done.unpruned = done.source.unpruned if done.source else done.unpruned
            above.unpruned += done.unpruned
    return search_layer(Problem.in_order(items, built[0].v), built)
