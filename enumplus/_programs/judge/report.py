"""The verdict on a run, in words."""

import math
from dataclasses import replace
from typing import NamedTuple

from enumplus._programs.events import PRINTED, Break, Run, Turn
from enumplus._programs.judge.blame import Blame
from enumplus._programs.judge.experiments import passing_edit, rerun
from enumplus._programs.judge.finding import Finding
from enumplus._programs.judge.hunting import Hunter
from enumplus._programs.judge.meaning import caller
from enumplus._programs.judge.naming import Names
from enumplus._programs.judge.recording import asks_of, record
from enumplus._programs.judge.repeats import never_hits, repeats_in
from enumplus._programs.judge.sources import REACHED
from enumplus._programs.judge.study import Study
from enumplus._programs.judge.subject import Subject
from enumplus._programs.judge.wording import fact, quoted, stated
from enumplus._programs.language import Edit
from enumplus._programs.start import plans
from enumplus._programs.start.names import HALVING
from enumplus._programs.truth import Question, TooHardError
from enumplus._programs.values import Raised, text
from enumplus._run import recorded
from enumplus._run.recorded import Judgement, Recorded, Status
from enumplus._text import counted

# A program that is right makes legal moves, so a meaning with more illegal ones is mistaken.
_SURE_FIT = 0.9
_MOSTLY_RIGHT = 0.75
_BESIDE_A_SLIP = 3
_ANSWER = "--answer exists, count, one, all or best"
_CONVENTIONS = (
    "That is no verdict: conventions differ for zeros, negatives, an empty list, and an odd total "
    "that the call itself halves."
)


class _Outcome(NamedTuple):
    status: Status
    lines: list[str]
    finding: Finding | None = None
    edit: Edit | None = None


class Report:
    """`hunted` says that the run stands for all the inputs that were tried.

    Without `experiments`, no edit and no other input is tried. A `bystander` is a function that
    may be a helper, so it is at fault only if its structure or an edit shows it to be a solver.
    """

    def __init__(
        self,
        hunter: Hunter,
        run: Run,
        *,
        hunted: bool = False,
        experiments: bool = True,
        bystander: bool = False,
    ) -> None:
        self._hunter, self._run, self._hunted = hunter, run, hunted
        self._experiments, self._bystander = experiments, bystander
        self._subject = subject = hunter.subject
        self._who = run.root.function = plans.subject(subject.start)
        self._input = self._stated(run.question)
        self._is_too_hard = False
        try:
            self._right, self._reading = subject.is_right(run), subject.reading_of(run)
        except TooHardError:
            subject.readings = []
            self._right, self._reading, self._is_too_hard = None, None, True
        if self._reading and self._reading.source.effect == PRINTED and not subject.start.call:
            self._who = "the program"
        meaning = subject.meaning
        is_sound = self._right is not False and not subject.mistakes()
        is_other = self._reading and self._reading.form.kind == "other"
        if meaning and meaning.fit < _SURE_FIT and (is_sound or is_other):
            meaning = None
        self._study = Study(run, meaning)
        self._names = Names(self._study)

    def recorded(self) -> Recorded:
        status, lines, finding, edit = self._outcome()
        started, program = self._started(), self._subject.program
        message = "\n".join(filter(None, [*lines, *program.notes, started]))
        judgement = Judgement(status, message, line=(finding.line or None) if finding else None)
        run = record(self._subject, self._study, self._names, judgement, finding)
        return replace(run, started=started, edit=edit and _shown(edit, program.source))

    def _started(self) -> str:
        said = plans.how(self._subject.start)
        if self._subject.program.language == "other":
            said = said.replace("the whole file", "a command")
        if not self._reading:
            return f"{said}. No answer could be read."
        source, form, _ = self._reading
        verb, _, rest = source.does.partition(" ")
        where = f"What it {verb} {rest.removesuffix(' to')}".rstrip()
        return f"{said}. {where} was read as {form.gives}."

    def _outcome(self) -> _Outcome:
        run, broke, reading = self._run, self._run.broke, self._reading
        if reading and reading.is_signalled(run):
            broke = None
        if broke and broke.kind in ("lacks", "input"):
            return self._lacking(broke)
        if broke and broke.kind in ("deep", "limit"):
            return self._unfinished(broke)
        if reading and reading.form.foreign:
            said = f"{self._who} {reading.source.does} {reading.form.gives}"
            return _Outcome("unjudged", [f"It seems to solve another problem: {said}."])
        if self._right and self._hunted and self._hunter.tried.get(run.question) is False:
            said = f"For {self._input}, its result changes from run to run, and was wrong once."
            return _Outcome("unjudged", [said])
        if self._right and reading and reading.source.needs_calls and not self._subject.start.call:
            said = f"Its calls find {reading.form.gives}, but what it prints could not be read."
            flag = plans.call_flag(self._subject.program)
            return _Outcome("unjudged", [said, f"To judge a function, name it, as in {flag}."])
        if self._right:
            return _Outcome(
                "correct", [self._praise(), self._waste(), self._unclear(), self._uncounted()]
            )
        if self._right is None:
            return _Outcome("unjudged", [self._unread()])
        said = f"For {self._input}, {self._mistake(broke)}."
        if not self._subject.inputs.allows(run.question):
            return _Outcome("unjudged", [said, _CONVENTIONS])
        shows, varies = rerun(self._subject, run) if self._experiments else (True, False)
        if not shows:
            why = "its result changes from run to run" if varies else "it may depend on our probes"
            return _Outcome("unjudged", [said, f"That did not happen again without probes: {why}."])
        fault = self._crash(broke) if broke else self._wrong()
        if varies:
            fault.lines.append("Its result changes from run to run: it may read what it never set.")
        if fault.edit or self._is_about_subset_sum(is_crash=broke is not None):
            return fault
        advice = f"It may solve another problem. If not, say what it gives with {_ANSWER}."
        return _Outcome("unjudged", [f"{said} But little shows what it means to answer.", advice])

    def _is_about_subset_sum(self, *, is_crash: bool) -> bool:
        subject = self._subject
        if (subject.meaning and subject.meaning.fit >= _SURE_FIT) or subject.table:
            return True
        if self._bystander:
            return False
        if subject.meaning or subject.answer or is_crash or subject.share_right() >= _MOSTLY_RIGHT:
            return True
        if subject.halves and not HALVING.search(subject.program.source + subject.start.call):
            return False
        form = self._reading.form if self._reading else None
        return form is not None and (form.true is None or self._is_all_or_nothing())

    def _is_all_or_nothing(self) -> bool:
        assert self._reading
        return all(self._reading.source.value(run) in (None, 0, 1) for run in self._subject.runs)

    def _wrong(self) -> _Outcome:
        assert self._reading
        run = self._run
        finding = Blame(self._subject, self._study, self._names, self._reading).find()
        after = f", after a run on {self._stated(run.earlier)}" if run.earlier else ""
        return self._confirmed(f"Wrong for {self._input}{after}: {self._mistake(None)}.", finding)

    def _crash(self, broke: Break) -> _Outcome:
        name = self._names(broke.call)
        question = self._study.asked.get(broke.call)
        said = f"{name if broke.call.parent else 'The program'} {broke.text}."
        if question and not question.left and broke.kind == "range":
            said += " No item is left here: a base case is missing or comes too late."
        if earlier := self._run.earlier:
            said += f" It does so only after a run on {self._stated(earlier)}: state is left over."
        return self._confirmed(f"Crashes for {self._input}.", Finding(broke.call, broke.line, said))

    def _unfinished(self, broke: Break) -> _Outcome:
        functions = self._subject.program.outline.functions
        is_inside = any(each.first <= broke.line <= each.last for each in functions)
        where = f"in {self._names(broke.call)}" if broke.call.parent else "here"
        if broke.line and not (is_inside or broke.call.parent):
            where = "outside any function"
        finding = Finding(broke.call, broke.line, f"It was stopped {where}. {self._circle(broke)}")
        first = f"Unfinished for {self._input}: the program {broke.text}."
        if self._hunted and broke.kind == "deep":
            return self._confirmed(first, finding)._replace(status="unfinished")
        return _Outcome("unfinished", [first, self._at(finding)], finding)

    def _lacking(self, broke: Break) -> _Outcome:
        finding = Finding(broke.call, broke.line, f"The program {broke.text}.")
        if broke.kind == "input":
            advice = f"It does not take what was typed. Say what it expects, as in {plans.STDIN}."
        else:
            advice = "Pass what it needs in --call." * ("is set only" in broke.text)
        return _Outcome("unjudged", [self._at(finding), advice], finding)

    def _confirmed(self, first: str, finding: Finding) -> _Outcome:
        """An edit that passes outranks all but a slip, or a blamed call on the next line."""
        run = self._run
        if run.earlier:
            hint = "It was right on every input tried as a first run."
            return _Outcome("fault", [first, self._at(finding), hint], finding)
        mending = None
        if self._experiments:
            reach = _BESIDE_A_SLIP if finding.is_slip else math.inf
            mending = passing_edit(
                self._hunter,
                run.question,
                self._line_near(finding),
                reach,
                is_vague=finding.is_vague,
            )
        hint = "" if finding.is_slip else self._assumption()
        if mending is None:
            return _Outcome("fault", [first, self._at(finding), hint], finding)
        edit = mending.edit
        passes = f"A small change to line {edit.line} passes every input tried."
        if finding.is_vague:
            finding = self._in_mended_table(edit) or finding
        if finding.is_vague:
            finding = finding._replace(line=edit.line, text=edit.cause)
        elif not finding.is_slip and abs(edit.line - finding.line) > (not finding.cell):
            shows = f"It shows on line {finding.line}: " * bool(finding.line) * (not finding.cell)
            is_told = f"Line {edit.line} " in finding.text
            text_ = finding.text if is_told else f"{edit.cause} {shows}{finding.text}"
            finding = finding._replace(line=edit.line, text=text_)
        return _Outcome("fault", [first, self._at(finding), passes, hint], finding, edit)

    def _in_mended_table(self, edit: Edit) -> Finding | None:
        """A table too spoilt to be understood may show its meaning once the edit is made."""
        subject = self._subject
        if subject.table or self._study.meaning or not self._reading:
            return None
        subject.table = Subject(
            subject.program, subject.start, subject.answer, subject.inputs, edit
        ).table
        return Blame(subject, self._study, self._names, self._reading).find()

    def _line_near(self, finding: Finding) -> int:
        """With no blame to go by, an edit inside the innermost loop says more than one after it."""
        turns = [event.line for event in self._run.events[-200:] if type(event) is Turn]
        return turns[-1] if finding.is_vague and turns else finding.line

    def _stated(self, question: Question) -> str:
        return stated(question, halves=self._subject.halves)

    def _at(self, finding: Finding) -> str:
        place = f"{self._subject.program.file}, line {finding.line}: " if finding.line else ""
        return (place + finding.text).rstrip()

    def _mistake(self, broke: Break | None) -> str:
        run = self._run
        if broke or not self._reading:
            return f"{self._who} {broke.text if broke else 'gives no answer'}"
        value, (source, form, _) = self._reading.source.value(run), self._reading
        does = "raises" if isinstance(value, Raised) else source.does
        verb, within, place = does.partition(" in ")
        given = "nothing" if source.effect and value in ([], "") else text(value)
        if source.does == "prints" and not run.broke:
            given = quoted(value, run)
        elif value is None and self._who == "the program":
            verb, given = "gives", "no answer"
        said = f"{self._who} {verb} {given}{within}{place}"
        if run.question.residual % 1 and form.kind != "other":
            return f"{said}, but an odd total has no equal halves"
        if form.kind == "other":
            true = f"is {form.true(run.question)}" if form.true else "differs"
            return f"{said}, but {form.gives} {true}"
        return f"{said}, but {fact(form.kind, run.question, run.question.left)}"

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
        question = self._run.question
        words = self._hunter.assumption(question) if self._experiments else None
        if words is None:
            return ""
        return f"It was right on every input tried whose items {words}. Does it count on that?"

    def _praise(self) -> str:
        assert self._reading
        subject, (source, form, _) = self._subject, self._reading
        gives = f"{self._who} {source.does} {form.gives}"
        gives += ", with half the total as the target" * subject.halves
        if source.effect == REACHED:
            gives += ", going by its calls; what it prints could not be read"
        if not self._hunted:
            is_wrong = any(subject.is_right(run) is False for run in subject.mistakes())
            elsewhere = (
                " It is wrong on other inputs: leave out the items to hunt for the smallest."
            )
            return f"Correct for {self._input}: {gives}.{elsewhere * is_wrong}"
        large = len(self._hunter.too_large)
        tried = counted(len(self._hunter.tried) - large, "input")
        said = f"Correct on all {tried} tried, each of a few positive items: {gives}."
        return said + f" {large:,} more were too large for a size that it has written in." * bool(
            large
        )

    def _unread(self) -> str:
        if self._is_too_hard:
            return "These items have too many sums for the true answer to be found. Try fewer."
        if broke := self._run.broke:
            return f"For {self._input}, {self._who} {broke.text}. A size in it may be too small."
        result = self._run.root.result
        gives = f"returns {text(result)}" if self._subject.start.call or result is not None else ""
        return (
            f"For {self._input}, {self._who} {gives or f'prints {text(self._run.printed)}'}. "
            "Neither that nor anything else it prints or collects can be read as an answer to "
            f"subset sum, so it is not judged. If a function returns the answer, name it, as in "
            f"{plans.call_flag(self._subject.program)}."
        )

    def _unclear(self) -> str:
        if (
            self._study.meaning
            or self._subject.table
            or not any(map(caller, self._run.root.walk()))
        ):
            return ""
        return "It is unclear what each call is asked, so only the final answer is judged."

    def _uncounted(self) -> str:
        assert self._reading
        values = [self._reading.source.value(run) for run in self._subject.runs]
        if self._reading.form.kind != "exists" or self._subject.answer:
            return ""
        is_numeric = all(type(value) is int for value in values)
        return "If its numbers are meant as counts, judge it with --answer count." * is_numeric

    def _waste(self) -> str:
        subject, study, where = self._subject, self._study, f"for {self._input}"
        if not (study.meaning and study.memo and self._experiments):
            return ""
        probe = Study(subject.watch(subject.inputs.repetitive()), study.meaning)
        if not never_hits(probe):
            return ""
        by_gap = asks_of(study, self._reading) == "bound" and not study.memo.is_by_residual
        name = study.memo.name
        if not repeats_in(study, by_gap=by_gap).wasted:
            study, where = probe, f"for {self._stated(probe.run.question)}"
        saved, calls = repeats_in(study, by_gap=by_gap).wasted, len(study.asked)
        return (
            f"But it is slow: the memo “{name}” never hits. It would have saved "
            f"{saved:,} of the {counted(calls, 'call')} {where}."
        )


def _shown(edit: Edit, source: str) -> recorded.Edit:
    edited = source[: edit.span[0]] + edit.text + source[edit.span[1] :]
    before, after = (each.split("\n")[edit.line - 1].strip() for each in (source, edited))
    return recorded.Edit(edit.line, before, after)
