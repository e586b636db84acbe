"""Writing a studied run down, as calls or as cells."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from itertools import islice
from typing import Any

from enumplus._programs.events import PRINTED, Call
from enumplus._programs.judge.finding import Finding
from enumplus._programs.judge.forms import affirms, ends_in
from enumplus._programs.judge.meaning import caller
from enumplus._programs.judge.naming import Names
from enumplus._programs.judge.readings import Reading
from enumplus._programs.judge.repeats import repeats_in
from enumplus._programs.judge.study import Study
from enumplus._programs.judge.subject import Subject
from enumplus._programs.judge.tables.drawing import Draughtsman, plain_frame
from enumplus._programs.judge.tables.memo import memo_grid
from enumplus._programs.judge.wording import amount, answering
from enumplus._programs.start import plans
from enumplus._programs.truth import Items, Question, TooHardError
from enumplus._programs.values import Raised, text
from enumplus._run.recorded import (
    Judgement,
    Kind,
    Node,
    Recorded,
    step_of_access,
    step_of_call,
    steps_of,
)

_SURE_FIT = 0.99


def record(
    subject: Subject, study: Study, names: Names, judgement: Judgement, finding: Finding | None
) -> Recorded:
    """The run with its verdict, whose step is the one at which the finding shows."""
    program, run = subject.program, study.run
    reading = subject.reading_of(run)
    bare = Recorded(
        program.file,
        program.source,
        plans.subject(subject.start),
        list(run.question.left),
        amount(run.question.residual),
        judgement,
        asks_of(study, reading),
        language=program.language,
    )
    is_in_calls = study.asked and not (subject.table and (not finding or finding.strokes))
    has_recursion = any(map(caller, islice(run.root.walk(), 1000)))
    is_table = not is_in_calls and (subject.table or not has_recursion)
    drawn = _with_table(bare, subject, study, finding) if is_table else None
    return drawn or _with_calls(bare, study, names, reading, finding)


def asks_of(study: Study, reading: Reading | None) -> Kind:
    """The kind of question that the inner calls answer."""
    kind = reading.form.kind if reading else "exists"
    results = (call.result for call in islice(study.asked, 50))
    values = [r for r in results if not isinstance(r, bool | Raised | None)]
    if kind == "exists" and values and all(map(ends_in, values)):
        return "bound"
    return "exists" if kind in ("other", "one") else kind


def _with_table(
    bare: Recorded, subject: Subject, study: Study, finding: Finding | None
) -> Recorded | None:
    run, meaning, judgement = study.run, subject.table, bare.judgement
    frame = meaning.frame if meaning else plain_frame(run, subject.recursive)
    faulty = judgement.status == "fault"
    if run.question.residual % 1 or (meaning and not faulty and meaning.fit < _SURE_FIT):
        meaning = None  # a program that is right has right cells, so the meaning is mistaken
    drawing = Draughtsman(run, frame, meaning, faulty=faulty).draw(finding) if frame else None
    if not (drawing and drawing.accesses):
        return None
    if drawing.access is not None:
        step = step_of_access([], drawing.accesses, drawing.access)
        judgement = replace(judgement, step=step, cell=drawing.cell)
    return replace(
        bare,
        judgement=judgement,
        asks="count" if meaning and meaning.holds == "count" else "exists",
        meaning=str(meaning or ""),
        lists=[list(items) for items in drawing.lists],
        tables=[drawing.table],
        accesses=drawing.accesses,
    )


def _with_calls(
    bare: Recorded, study: Study, names: Names, reading: Reading | None, finding: Finding | None
) -> Recorded:
    calls = list(_top(study, bare.asks, finding).walk())
    places = {call: index for index, call in enumerate(calls)}
    nodes = [_node(call, places, names) for call in calls]
    _note_reports(study, {call: nodes[index] for call, index in places.items()})
    lists = _note_questions(study, bare.asks, reading, places, nodes)
    ends = {
        calls[node]: step for step, (node, enters) in enumerate(steps_of(nodes), 1) if not enters
    }
    grid = memo_grid(study, ends) if bare.asks != "bound" else None
    accesses, judgement = grid[1] if grid else [], bare.judgement
    if finding:
        step = step_of_call(nodes, accesses, places.get(finding.call, 0), finding.on_entry)
        cells = (a.cell for a in accesses if a.act == "read" and a.after == ends.get(finding.call))
        judgement = replace(judgement, step=step, cell=next(cells, None))
    meaning, firsts = study.meaning, {call.function: call for call in reversed(calls)}
    return replace(
        bare,
        judgement=judgement,
        meaning=str(meaning or ""),
        reversed=bool(meaning and meaning.left.before),
        lists=[list(items) for items in lists],
        constants={n: names.others(call, varying=False) for n, call in firsts.items() if call.seen},
        nodes=nodes,
        tables=[grid[0]] if grid else [],
        accesses=accesses,
    )


def _note_questions(
    study: Study,
    asks: Kind,
    reading: Reading | None,
    places: dict[Call, int],
    nodes: Sequence[Node],
) -> dict[Items, int]:
    """Gives the lists of items left."""

    @cache
    def truth(question: Question) -> str:
        with suppress(TooHardError):
            return answering(asks, question)
        return ""

    lists: dict[Items, int] = {}
    repeats, memo = repeats_in(study, by_gap=asks == "bound"), study.memo
    effect = reading.source.effect if reading and reading.form.kind != "exists" else None
    reporting = {each.call for each in study.effects(effect)} if effect else set()
    for call, question in study.asked.items():
        if call in places:
            node = nodes[places[call]]
            node.left = lists.setdefault(question.left, len(lists))
            node.residual, node.truth = amount(question.residual), truth(question)
            node.move = _move(study, call)
            if call in repeats.first:
                node.repeats = places.get(repeats.first[call], -1)
            node.hits |= memo is not None and (call in memo.hits or call in repeats.hits)
            is_leaf = node.truth and not (node.hits or study.below(call))
            node.solves = bool(is_leaf) and _solves(call, question, is_reported=call in reporting)
            if asks == "bound" and (read := ends_in(call.result)):
                node.bound = _bound(question, *read[0])
    return lists


def _top(study: Study, asks: Kind, finding: Finding | None) -> Call:
    """The call to draw first. What only passes the question on is left out."""
    top, blamed = study.run.root, finding.call if finding else None
    if asks == "bound" and len(study.tops) == 1 and (blamed is None or blamed in study.asked):
        return study.tops[0]  # so that depth is level, as the V[k] rows need
    while not top.parameters and top not in study.asked:  # the file, and a `main`
        top.children = [c for c in top.children if c.children or c is blamed] or top.children[-1:]
        if len(top.children) != 1 or (top is blamed and not study.run.broke):
            break
        if top.result not in (None, top.children[0].result) and not study.run.broke:
            break
        top = top.children[0]
    return top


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


def _solves(call: Call, question: Question, *, is_reported: bool) -> bool:
    is_said = is_reported or affirms(call.result) or call.result in ([], ())
    return bool(question.ways()) and (is_said or (call.result is None and question.residual == 0))


def _bound(question: Question, low: Any, high: Any) -> list[int | None]:
    """Whatever stands for an open end becomes `None`."""
    is_open = question.residual < 0, question.residual > sum(question.left)
    ends = zip((low, high), is_open, strict=True)
    return [None if open_ or end is None or end != end else int(end) for end, open_ in ends]
