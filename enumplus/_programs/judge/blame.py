"""Following a wrong final answer down to the call, or the edge, at which it starts."""

import ast
from typing import NamedTuple

from enumplus._programs.calls import PRINTED, Call
from enumplus._programs.judge import printed
from enumplus._programs.judge.causes import Causes
from enumplus._programs.judge.forms import is_plain
from enumplus._programs.judge.hunting import Hunter
from enumplus._programs.judge.study import Lens, Study, find_lens
from enumplus._programs.start.python.outline import assignments
from enumplus._programs.values import is_numbers, text
from enumplus._programs.wording import Names, amount, fact
from enumplus._text import counted


class Finding(NamedTuple):
    """What is wrong at a call's end, or `on_entry`. A slip is wrong whatever the input is like."""

    call: Call
    line: int
    text: str
    on_entry: bool = False
    is_slip: bool = False


class Blame:
    """For a run whose final answer is wrong."""

    def __init__(self, hunter: Hunter, study: Study, names: Names) -> None:
        self._hunter, self._study, self._names = hunter, study, names
        self._reading = hunter.readings[0]
        self._causes = Causes(study, names, hunter.program)

    def find(self) -> Finding:
        study = self._study
        if study.run.question.residual % 1 and study.meaning:
            call = (study.run.root.children or [study.run.root])[-1]
            return Finding(call, call.ended_at, "Nothing makes it say no when the total is odd.")
        if spoilt := self._spoilt_report() or self._head_start():
            return spoilt._replace(is_slip=True)
        if study.tops and (lens := find_lens(study, self._hunter.runs, self._reading)):
            return self._descend(
                next(t for t in study.tops if study.is_right(t, lens) is False), lens
            )
        return self._start() or self._outside()

    def _descend(self, call: Call, lens: Lens) -> Finding:
        """A wrong call is to blame, unless it makes an illegal move or is told something false."""
        study, names = self._study, self._names
        for child in study.below(call):
            if cause := self._causes.of_move(child):
                said = f"{names(call)} calls {names(child)}. {cause}"
                return Finding(child, child.called_at, said, on_entry=True, is_slip=True)
            if study.is_right(child, lens) is False:
                return self._descend(child, lens)
        question, answer = study.asked[call], study.answer(call, lens)
        if lens.effect:
            did = f"reports {counted(answer, 'solution') if answer else 'no solution'}"
        else:
            verb = {"raised": "raises", "yielded": "yields", "dropped": "yields"}
            did = f"{verb.get(call.ending, 'returns')} {text(answer)}"
        truth = fact(lens.form.kind, question, study.in_order(question.left))
        slip = self._causes.of_slip(call, lens)
        cause, place = (slip, None) if slip else self._causes.of_answer(call, lens)
        said = f"{names(call)} {did}, but {truth}. {cause}".rstrip()
        if place:
            return Finding(place, place.called_at, said, on_entry=True)
        own = [e.line for e in study.effects(lens.effect) if e.call is call] if lens.effect else []
        line = own[0] if own and not question.ways() else call.ended_at
        return Finding(call, line, said, is_slip=bool(slip))

    def _spoilt_report(self) -> Finding | None:
        """A solution that the search reaches, and a list that is changed in place then spoils."""
        study, run, reading = self._study, self._study.run, self._reading
        if not (is_plain(reading.form) and study.tops):
            return None
        for name in [reading.source.effect] if reading.source.effect else run.collected:
            reports = [effect for effect in study.effects(name) if effect.call in study.asked]
            for call, line, value in reports:
                for subset in printed.lists_in(value) if name == PRINTED else [value]:
                    is_false = is_numbers(subset) and not run.question.accepts(tuple(subset))
                    if is_false and (cause := self._causes.of_path(call)):
                        said = f"{self._names(call)} reports {text(subset)}, which is no solution."
                        return Finding(call, line, f"{said} {cause}")
            kept = run.collected.get(name)
            if type(kept) is list and len(kept) == len(reports):
                for call, line, value in reports:
                    if value not in kept:
                        said = (
                            f"{self._names(call)} adds {text(value)} to {name}, and later "
                            f"changes that same list, so {name} ends as {text(kept)}. Add a copy."
                        )
                        return Finding(call, line, said)
        return None

    def _head_start(self) -> Finding | None:
        run, name = self._study.run, self._reading.source.effect
        if not (name and (start := run.head_start(name))):
            return None
        call, line, _ = run.effects[name][0]
        targets = (target for target, _ in assignments(self._hunter.program.outline.tree))
        lines = [target.lineno for target in targets if ast.unparse(target) == name]
        said = f"{name} is already {start} before anything is counted, but it should start at 0."
        return Finding(call, lines[0] if len(lines) == 1 else line, said)

    def _start(self) -> Finding | None:
        """The search answers rightly, so was it asked the whole question?"""
        study, whole = self._study, self._study.run.question
        if len(study.tops) != 1:
            return None
        [top] = study.tops
        left, residual = study.asked[top]
        lost = list(whole.left)
        for item in left:
            if item in lost:
                lost.remove(item)
        if residual == whole.residual and not lost:
            return None
        said = (
            f"The search starts with {self._names(top)}, which asks for {amount(residual)} from "
            f"{text(study.in_order(left))}."
        )
        if residual == whole.residual:
            said += f" The item {lost[0]} is never considered."
        elif not lost:
            said += f" It should ask for {amount(whole.residual)}."
        return Finding(top, top.called_at, said, on_entry=True)

    def _outside(self) -> Finding:
        study, names = self._study, self._names
        root = study.run.root
        call = root.children[-1] if root.children else root
        if study.run.earlier:
            said = self._causes.of_leak()
        elif study.tops and call not in study.asked and call.function != study.tops[0].function:
            top = study.tops[0]
            gives = f"returns {text(top.result)}" if top.result is not None else "ends"
            said = (
                f"{names(top)} {gives}, and no call of it was found wrong. Look at {call.function}."
            )
        elif not self._hunter.program.outline.recursive:
            said = _only_the_end("The program makes no recursive call")
        elif study.meaning and not study.tops:
            said = f"{names(call)} ends here, and has made no recursive call."
        elif study.meaning:
            said = _only_the_end("No single call can be shown to be wrong")
        else:
            said = _only_the_end("It is unclear what each call is asked")
        return Finding(call, call.ended_at, said)


def _only_the_end(why: str) -> str:
    return (
        f"The run ends here; the fault may lie earlier. {why}, so only the final answer is judged."
    )
