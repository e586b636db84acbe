"""From a program's text to the verdict on it, with the run that shows it."""

from collections.abc import Sequence
from fractions import Fraction

from enumplus._errors import InputError
from enumplus._programs.blame import Blame, Finding
from enumplus._programs.calls import REACHED, Break, Run
from enumplus._programs.entry import evident_entry
from enumplus._programs.forms import Kind, ends_in
from enumplus._programs.hunting import Hunter
from enumplus._programs.inputs import halved
from enumplus._programs.loading import Program
from enumplus._programs.meaning import caller
from enumplus._programs.memos import memo_of
from enumplus._programs.outline import Outline
from enumplus._programs.recorded import Recorded, Status
from enumplus._programs.recording import record
from enumplus._programs.repeats import repeats_in
from enumplus._programs.study import Study
from enumplus._programs.truth import Question, TooHardError
from enumplus._programs.values import Raised, text
from enumplus._programs.watching import MOST_ITEMS, watch
from enumplus._programs.wording import Names, amount, fact, stated
from enumplus._text import counted

# A program that is right makes legal moves, so a meaning with more illegal ones is mistaken.
_SURE_FIT = 0.9


def debug(
    source: str,
    file: str = "program.py",
    call: str | None = None,
    items: Sequence[int] | None = None,
    target: int | Fraction | None = None,
) -> Recorded:
    """Run and judge a program, in this process. Without items, hunt for some that it gets wrong.

    InputError says why a program cannot be started.
    """
    outline = Outline(source, file)
    hunter = Hunter(Program(outline, call)) if call is not None else evident_entry(outline)
    program = hunter.program
    if items is not None:
        return _Report(hunter, watch(program, _question(program, items, target))).recorded()
    if target is not None:
        raise InputError("There is a target but no items. Give both, or neither for a hunt.")
    run = hunter.hunt()
    if run is None:
        run = watch(program, hunter.inputs.repetitive())
        if not (hunter.is_right(run) and _never_hits(hunter, Study(run, hunter.meaning))):
            run = watch(program, hunter.inputs.example())
    return _Report(hunter, run, hunted=True).recorded()


def _question(program: Program, items: Sequence[int], target: int | Fraction | None) -> Question:
    if len(items) > MOST_ITEMS:
        raise InputError(f"A program is run on up to {MOST_ITEMS} items.")
    if not program.halves:
        if target is None or target % 1:
            raise InputError("Give a whole number as the target, as in --target 69.")
        return Question(tuple(items), int(target))
    question = halved(items)
    if target not in (None, question.residual, sum(items) // 2):
        raise InputError(
            f"The call {program.call} has no target, so it is taken as equal partition, whose "
            f"target is {amount(question.residual)}. Leave out --target, or use it in --call."
        )
    return Question(question.left, sum(items) // 2) if program.halves_itself else question


def _never_hits(hunter: Hunter, study: Study) -> bool:
    repeats = repeats_in(study, by_gap=False)
    return bool(memo_of(hunter.program, study.meaning) and repeats.wasted and not repeats.hits)


class _Report:
    def __init__(self, hunter: Hunter, run: Run, *, hunted: bool = False) -> None:
        self._hunter, self._program, self._run, self._hunted = hunter, hunter.program, run, hunted
        self._input = stated(run.question, halves=self._program.halves)
        self._is_too_hard = False
        try:
            self._right = hunter.is_right(run)
            self._reading = next((r for r in hunter.readings if r.right(run)), None)
        except TooHardError:
            self._right, self._reading, self._is_too_hard = None, None, True
        self._reading = self._reading or next(iter(hunter.readings), None)
        meaning = hunter.meaning
        if (
            meaning
            and meaning.fit < _SURE_FIT
            and self._right is not False
            and not hunter.mistakes()
        ):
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
        results = [call.result for call in list(self._study.asked)[:50] if call.result is not None]
        if (
            kind in ("exists", "bound")
            and results
            and 2 * sum(map(bool, map(ends_in, results))) > len(results)
        ):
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
        if not self._hunter.inputs.allows(run.question) and run.question.residual % 1 == 0:
            said = f"For {self._input}, {self._mistake(broke)}."
            why = (
                "Conventions differ for zeros, negatives and an empty list, so that is no verdict."
            )
            return "unjudged", [said, why], None
        if broke:
            return self._broken(broke)
        finding = Blame(self._hunter, self._study, self._names).find()
        after = (
            f", after a run on {stated(run.earlier, halves=self._program.halves)}"
            if run.earlier
            else ""
        )
        wrong = f"Wrong for {self._input}{after}: {self._mistake(None)}."
        return "fault", [wrong, self._at(finding.line) + finding.text, self._assumption()], finding

    def _at(self, line: int) -> str:
        return f"{self._program.outline.file}, line {line}: " if line else ""

    def _mistake(self, broke: Break | None) -> str:
        run, call = self._run, self._program.call
        if broke or not self._reading:
            return f"{call} raises {broke.text if broke else ''}"
        value, (source, form, _) = self._reading.source.value(run), self._reading
        does = "raises" if isinstance(value, Raised) else source.does
        said = f"{call} {does} {'nothing' if source.effect and value == [] else text(value)}"
        if run.question.residual % 1:
            return f"{said}, but an odd total has no equal halves"
        if form.kind == "other":
            return f"{said}, which is not {form.gives}"
        return f"{said}, but {fact(form.kind, run.question, run.question.left)}"

    def _broken(self, broke: Break) -> tuple[Status, list[str], Finding | None]:
        at, name = self._at(broke.line), self._names(broke.call)
        finding = Finding(broke.call, broke.line, "")
        if broke.kind == "lacks":
            return (
                "unjudged",
                [f"{at}The program {broke.text}. Pass what it needs in --call."],
                finding,
            )
        if broke.kind in ("deep", "limit"):
            lines = [f"Unfinished for {self._input}: the program {broke.text}."]
            lines.append(f"{at}It was stopped in {name}. {self._circle(broke)}".rstrip())
            return "unfinished", lines, finding
        question = self._study.asked.get(broke.call)
        hint = (
            " No item is left here: a base case is missing or comes too late."
            if (question and not question.left and broke.text.startswith("IndexError"))
            else ""
        )
        leak = " It does so only after an earlier run in the same process." * bool(
            self._run.earlier
        )
        lines = [f"Crashes for {self._input}.", f"{at}{name} raises {broke.text}.{hint}{leak}"]
        return "fault", [*lines, self._assumption()], finding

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
        return ""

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
            return f"Correct on all {counted(len(self._hunter.tried), 'input')} tried: {gives}."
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
        if not _never_hits(hunter, probe):
            return ""
        by_gap = self._asks() == "bound" and study.meaning.residual.name not in (memo.key or ())
        if not repeats_in(study, by_gap=by_gap).wasted:
            study, where = probe, f"for {stated(probe.run.question, halves=self._program.halves)}"
        saved, calls = repeats_in(study, by_gap=by_gap).wasted, len(study.asked)
        return (
            f"But it is slow: the memo “{memo.name}” never hits. It would have saved "
            f"{saved:,} of the {counted(calls, 'call')} {where}."
        )
