"""The verdict on a run, in words."""

import ast
from itertools import islice

from enumplus._programs.calls import REACHED, Break, Run
from enumplus._programs.judge.blame import Blame, Finding
from enumplus._programs.judge.forms import ends_in
from enumplus._programs.judge.hunting import Hunter
from enumplus._programs.judge.meaning import caller
from enumplus._programs.judge.memos import memo_of
from enumplus._programs.judge.recording import record
from enumplus._programs.judge.repeats import repeats_in
from enumplus._programs.judge.study import Study
from enumplus._programs.truth import Question, TooHardError
from enumplus._programs.values import Raised, text
from enumplus._programs.watch.python.watching import watch
from enumplus._programs.wording import Names, fact, stated
from enumplus._run.recorded import Kind, Recorded, Status
from enumplus._text import counted

# A program that is right makes legal moves, so a meaning with more illegal ones is mistaken.
_SURE_FIT = 0.9
_CONVENTIONS = (
    "That is no verdict: conventions differ for zeros, negatives, an empty list, and an odd total "
    "that the call itself halves."
)


def never_hits(hunter: Hunter, study: Study) -> bool:
    repeats = repeats_in(study, by_gap=False)
    return bool(memo_of(hunter.program, study.meaning) and repeats.wasted and not repeats.hits)


class Report:
    """`hunted` says that the run stands for all the inputs that were tried."""

    def __init__(self, hunter: Hunter, run: Run, *, hunted: bool = False) -> None:
        self._hunter, self._program, self._run, self._hunted = hunter, hunter.program, run, hunted
        self._input = self._stated(run.question)
        self._is_too_hard = False
        try:
            self._right = hunter.is_right(run)
            self._reading = next((r for r in hunter.readings if r.right(run)), None)
        except TooHardError:
            self._right, self._reading, self._is_too_hard = None, None, True
        self._reading = self._reading or next(iter(hunter.readings), None)
        meaning = hunter.meaning
        is_sound = self._right is not False and not hunter.mistakes()
        if meaning and meaning.fit < _SURE_FIT and is_sound:
            meaning = None
        self._study = Study(run, meaning)
        self._names = Names(self._study)

    def recorded(self) -> Recorded:
        status, lines, finding = self._outcome()
        outcome = status, "\n".join(filter(None, lines)), finding
        return record(self._program, self._study, self._names, self._asks(), outcome)

    def _asks(self) -> Kind:
        """The kind of question that the inner calls answer."""
        kind = self._reading.form.kind if self._reading else "exists"
        results = (call.result for call in islice(self._study.asked, 50))
        values = [r for r in results if not isinstance(r, bool | Raised | None)]
        if kind == "exists" and values and all(map(ends_in, values)):
            return "bound"
        return "exists" if kind in ("other", "one") else kind

    def _outcome(self) -> tuple[Status, list[str], Finding | None]:
        run, broke = self._run, self._run.broke
        if self._reading and self._reading.is_signalled(run):
            broke = None
        if broke and broke.kind in ("deep", "limit", "lacks"):
            return self._broken(broke)
        if self._right:
            return "correct", [self._praise(), self._waste(), self._unclear()], None
        if self._right is None:
            return "unjudged", [self._unread()], None
        if not self._hunter.inputs.allows(run.question):
            said = f"For {self._input}, {self._mistake(broke)}."
            return "unjudged", [said, _CONVENTIONS], None
        if broke:
            return self._broken(broke)
        finding = Blame(self._hunter, self._study, self._names).find()
        after = f", after a run on {self._stated(run.earlier)}" if run.earlier else ""
        wrong = f"Wrong for {self._input}{after}: {self._mistake(None)}."
        if run.earlier:
            hint = "It was right on every input tried as a first run."
        else:
            hint = "" if finding.is_slip else self._assumption()
        return "fault", [wrong, self._at(finding.line) + finding.text, hint], finding

    def _stated(self, question: Question) -> str:
        return stated(question, halves=self._program.halves)

    def _at(self, line: int) -> str:
        return f"{self._program.outline.file}, line {line}: " if line else ""

    def _mistake(self, broke: Break | None) -> str:
        run, call = self._run, self._program.call
        if broke or not self._reading:
            return f"{call} raises {broke.text if broke else ''}"
        value, (source, form, _) = self._reading.source.value(run), self._reading
        does = "raises" if isinstance(value, Raised) else source.does
        verb, within, place = does.partition(" in ")
        given = "nothing" if source.effect and value == [] else text(value)
        said = f"{call} {verb} {given}{within}{place}"
        if run.question.residual % 1:
            return f"{said}, but an odd total has no equal halves"
        if form.kind == "other":
            return f"{said}, which is not {form.gives}"
        return f"{said}, but {fact(form.kind, run.question, run.question.left)}"

    def _broken(self, broke: Break) -> tuple[Status, list[str], Finding | None]:
        at, name = self._at(broke.line), self._names(broke.call)
        finding = Finding(broke.call, broke.line, "")
        if broke.kind == "lacks":
            said = f"{at}The program {broke.text}. Pass what it needs in --call."
            return "unjudged", [said], finding
        if broke.kind in ("deep", "limit"):
            lines = [f"Unfinished for {self._input}: the program {broke.text}."]
            is_inside = self._program.outline.is_within(broke.line, ast.FunctionDef)
            is_at_top = broke.line and not is_inside and broke.call is self._run.root
            where = "outside any function" if is_at_top else f"in {name}"
            lines.append(f"{at}It was stopped {where}. {self._circle(broke)}".rstrip())
            return "unfinished", lines, finding
        question, said = self._study.asked.get(broke.call), f"{at}{name} raises {broke.text}."
        if question and not question.left and broke.text.startswith("IndexError"):
            said += " No item is left here: a base case is missing or comes too late."
        if earlier := self._run.earlier:
            said += f" It does so only after a run on {self._stated(earlier)}: state is left over."
        return "fault", [f"Crashes for {self._input}.", said, self._assumption()], finding

    def _circle(self, broke: Break) -> str:
        """Why a recursion has no end."""
        study, call = self._study, broke.call
        while above := caller(call):
            if above.seen == call.seen:
                return "It calls itself with the same values, so the recursion never ends."
            if (step := study.move(call)) and step.kind == "reuse":
                return f"It takes the item {step.taken} again and again: the item is used twice."
            if above in study.asked and not study.asked[above].left:
                return "It goes on with no item left: a base case is missing."
            call = above
        return "No base case ends this recursion." if broke.kind == "deep" else ""

    def _assumption(self) -> str:
        is_plain = not self._run.earlier and len(self._run.question.left) > 1
        if is_plain and (words := self._hunter.assumption(self._run.question)):
            return f"It was right on every input tried whose items {words}. Does it count on that?"
        return ""

    def _praise(self) -> str:
        assert self._reading
        source, form, _ = self._reading
        gives = f"{self._program.call} {source.does} {form.gives}"
        gives += ", with half the total as the target" * self._program.halves
        if source.effect == REACHED:
            gives += ", going by its calls; what it prints could not be read"
        if self._hunted:
            tried = counted(len(self._hunter.tried), "input")
            return f"Correct on all {tried} tried, each of a few positive items: {gives}."
        elsewhere = " It is wrong on other inputs: leave out the items to hunt for the smallest."
        is_wrong = any(self._hunter.is_right(run) is False for run in self._hunter.runs)
        return f"Correct for {self._input}: {gives}.{elsewhere * is_wrong}"

    def _unread(self) -> str:
        if self._is_too_hard:
            return "These items have too many sums for the true answer to be found. Try fewer."
        return (
            f"For {self._input}, {self._program.call} returns {text(self._run.root.result)}. "
            "Neither that nor anything it prints or collects can be read as an answer to subset "
            "sum, so it is not judged."
        )

    def _unclear(self) -> str:
        if self._study.meaning or not any(map(caller, self._run.root.walk())):
            return ""
        return "It is unclear what each call is asked, so only the final answer is judged."

    def _waste(self) -> str:
        hunter, study, where = self._hunter, self._study, f"for {self._input}"
        memo = memo_of(self._program, study.meaning)
        if not (study.meaning and memo):
            return ""
        probe = Study(watch(self._program, hunter.inputs.repetitive()), study.meaning)
        if not never_hits(hunter, probe):
            return ""
        by_gap = self._asks() == "bound" and study.meaning.residual.name not in (memo.key or ())
        if not repeats_in(study, by_gap=by_gap).wasted:
            study, where = probe, f"for {self._stated(probe.run.question)}"
        saved, calls = repeats_in(study, by_gap=by_gap).wasted, len(study.asked)
        return (
            f"But it is slow: the memo “{memo.name}” never hits. It would have saved "
            f"{saved:,} of the {counted(calls, 'call')} {where}."
        )
