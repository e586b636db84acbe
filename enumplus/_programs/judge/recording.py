"""Writing a studied run down as nodes."""

from contextlib import suppress
from functools import cache
from typing import Any

from enumplus._programs.calls import PRINTED, Call
from enumplus._programs.judge.blame import Finding
from enumplus._programs.judge.forms import affirms, ends_in
from enumplus._programs.judge.memos import memo_of
from enumplus._programs.judge.repeats import repeats_in
from enumplus._programs.judge.study import Study
from enumplus._programs.start.python.loading import Program
from enumplus._programs.truth import Items, Question, TooHardError
from enumplus._programs.values import text
from enumplus._programs.wording import Names, amount, answering
from enumplus._run.recorded import Judgement, Kind, Node, Recorded, Status, steps_of


def record(
    program: Program,
    study: Study,
    names: Names,
    asks: Kind,
    outcome: tuple[Status, str, Finding | None],
) -> Recorded:
    """The run with its verdict, whose step is the one at which the finding shows."""
    status, message, finding = outcome
    calls = list(_top(study, asks, finding).walk())
    places = {call: index for index, call in enumerate(calls)}
    lists: dict[Items, int] = {}
    nodes = [_node(call, places, names) for call in calls]
    _note_reports(study, {call: nodes[index] for call, index in places.items()})

    @cache
    def truth(question: Question) -> str:
        with suppress(TooHardError):
            return answering(asks, question)
        return ""

    repeats, memo = repeats_in(study, by_gap=asks == "bound"), memo_of(program, study.meaning)
    for call, question in study.asked.items():
        if call in places:
            node = nodes[places[call]]
            node.left = lists.setdefault(question.left, len(lists))
            node.residual, node.truth = amount(question.residual), truth(question)
            node.move = _move(study, call)
            if call in repeats.first:
                node.repeats = places.get(repeats.first[call], -1)
            is_open = question.left and question.residual > 0 and not call.children
            looks_up = bool(is_open and memo and call.ended_at in memo.lines)
            node.hits |= looks_up or (call in repeats.hits and memo is not None)
            node.solves = not node.hits and _solves(study, call, question, node)
            if asks == "bound" and (read := ends_in(call.result)):
                node.bound = _bound(question, *read[0])

    step = line = None
    if finding:
        steps = list(steps_of(nodes))
        wanted = places.get(finding.call, 0), finding.on_entry
        step = steps.index(wanted) + 1 if wanted in steps else len(steps)
        line = finding.line or None
    meaning, firsts = study.meaning, {call.function: call for call in reversed(calls)}
    return Recorded(
        program.outline.file,
        program.outline.source,
        program.call,
        list(study.run.question.left),
        amount(study.run.question.residual),
        Judgement(status, message, step, line),
        asks,
        str(meaning or ""),
        bool(meaning and meaning.left.before),
        [list(items) for items in lists],
        {name: names.others(call, varying=False) for name, call in firsts.items() if call.seen},
        nodes,
    )


def _top(study: Study, asks: Kind, finding: Finding | None) -> Call:
    """The call to draw first. What only passes the question on is left out."""
    root, blamed = study.run.root, finding.call if finding else None
    if asks == "bound" and len(study.tops) == 1 and (blamed is None or blamed in study.asked):
        return study.tops[0]  # so that depth is level, as the V[k] rows need
    root.children = [c for c in root.children if c.children or c is blamed] or root.children[-1:]
    if len(root.children) == 1 and (root.children[0].result == root.result or study.run.broke):
        return root.children[0]
    return root


def _node(call: Call, places: dict[Call, int], names: Names) -> Node:
    own = {name: text(value) for name, value in call.locals.items()}
    return Node(
        places.get(call.parent, -1) if call.parent else -1,
        call.function,
        names.arguments(call),
        own | names.others(call, varying=True),
        call.called_at,
        call.ended_at,
        call.ending,
        text(call.result),
        hits=call.ending == "cached",
    )


def _note_reports(study: Study, nodes: dict[Call, Node]) -> None:
    for name in study.run.effects:
        for call, _, value in study.effects(name):
            if value is not True and (node := nodes.get(call)) and len(node.reports) < 80:
                said = (
                    f"prints {text(value)}" if name == PRINTED else f"adds {text(value)} to {name}"
                )
                node.reports = f"{node.reports}, {said}".lstrip(", ")


def _move(study: Study, call: Call) -> str:
    step = study.move(call)
    if step is None or step.kind in ("stay", "wrong"):
        return ""
    return f"take {step.taken}" if step.taken else f"skip {', '.join(map(str, step.passed[:4]))}"


def _solves(study: Study, call: Call, question: Question, node: Node) -> bool:
    if study.below(call) or not node.truth or not question.ways():
        return False
    is_said = affirms(call.result) or call.result in ([], ())
    return bool(node.reports) or is_said or (call.result is None and question.residual == 0)


def _bound(question: Question, low: Any, high: Any) -> list[int | None]:
    """Whatever stands for an open end becomes `None`."""
    is_open = question.residual < 0, question.residual > sum(question.left)
    ends = zip((low, high), is_open, strict=True)
    return [None if open_ or end is None or end != end else int(end) for end, open_ in ends]
