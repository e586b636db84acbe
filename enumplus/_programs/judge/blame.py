"""Following a wrong final answer down to the call, or the edge, at which it starts."""

from enumplus._programs.events import PRINTED, Call, Whole
from enumplus._programs.judge import printed
from enumplus._programs.judge.causes import Causes
from enumplus._programs.judge.finding import Finding
from enumplus._programs.judge.forms import BEST, affirms, is_plain
from enumplus._programs.judge.naming import Names
from enumplus._programs.judge.readings import Reading
from enumplus._programs.judge.study import Lens, Study, find_lens
from enumplus._programs.judge.subject import Subject
from enumplus._programs.judge.tables.blame import TableBlame
from enumplus._programs.judge.tables.following import filling_of
from enumplus._programs.judge.wording import amount, fact
from enumplus._programs.values import is_numbers, text
from enumplus._text import counted


class Blame:
    """For a run whose final answer is wrong."""

    def __init__(self, subject: Subject, study: Study, names: Names, reading: Reading) -> None:
        self._subject, self._study, self._names, self._reading = subject, study, names, reading
        self._causes = Causes(study, names, subject)

    def find(self) -> Finding:
        study, run, table = self._study, self._study.run, self._subject.table
        if self._reading is self._subject.shown:
            return self._misprinted()
        if worded := self._misworded():
            return worded
        if run.question.residual % 1:
            call = (run.root.children or [run.root])[-1]
            said = "Nothing makes it say no when the total is odd."
            is_known = study.meaning or table
            return Finding(call, call.ended_at, said) if is_known else self._outside()
        if self._reading.form.kind == "other" and self._reading.form is not BEST:
            return self._outside()
        is_filled = table and not (run.is_cut or run.earlier)
        if (
            table
            and is_filled
            and (found := TableBlame(run, table, filling_of(run, table.frame)).find())
        ):
            return found
        if run.earlier and not (study.memo or any(c.ending == "cached" for c in study.asked)):
            return self._outside()
        if spoilt := self._spoilt_report() or self._head_start():
            return spoilt._replace(is_slip=True)
        if start := self._start():
            return start
        if study.tops and (lens := find_lens(study, self._subject.watched, self._reading)):
            return self._descend(
                next(t for t in study.tops if study.is_right(t, lens) is False), lens
            )
        return self._outside()

    def _misworded(self) -> Finding | None:
        """The answers follow the truth, and only what is said of them is wrong."""
        subject, (source, form, _) = self._subject, self._reading
        lines = printed.lines_of(self._study.run)
        if source.effect != PRINTED or form.kind != "exists" or not lines:
            return None
        call, line, last = lines[-1]
        if lines[1:] and subject.is_forced:
            said = f"It prints {text(last)} even after {text(lines[-2].value)}."
            return Finding(call, line, f"{said} Nothing that it finds keeps it from this line.")
        is_said = all(source.value(run) and not run.broke for run in subject.runs)
        if is_said and all(self._reading.right(run) is False for run in subject.runs):
            said = "Every answer tried is the opposite of the true one: yes and no are swapped."
            return Finding(call, line, said)
        return None

    def _misprinted(self) -> Finding:
        run = self._study.run
        last = printed.lines_of(run)[-1:]
        said = f"The search rightly gives {text(run.root.result)}, but that is not what is printed."
        return Finding(run.root, last[0].line if last else 0, said)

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
        if slip and (memo := study.memo) and memo.shared and call in memo.hits:
            return Finding(call, memo.shared.line, said, is_slip=True)
        own = [e.line for e in study.effects(lens.effect) if e.call is call] if lens.effect else []
        line = own[0] if own and not question.ways() else call.ended_at
        return Finding(call, line, said, is_slip=bool(slip))

    def _spoilt_report(self) -> Finding | None:
        """A solution that the search reaches, and a list that is changed in place then spoils."""
        study, run, reading = self._study, self._study.run, self._reading
        if not (is_plain(reading.form) and study.tops):
            return None
        for name in dict.fromkeys(filter(None, [reading.source.effect, *run.collected])):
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
        constants = self._subject.program.outline.constants
        lines = [each.line for each in constants if each.name == name.rpartition(".")[2]]
        said = f"{name} is already {start} before anything is counted, but it should start at 0."
        return Finding(call, lines[0] if len(lines) == 1 else line, said)

    def _start(self) -> Finding | None:
        """A search that is asked less than the whole question, and answers that rightly."""
        study, whole = self._study, self._study.run.question
        if len(study.tops) != 1:
            return None
        [top] = study.tops
        left, residual = study.asked[top]
        lost = list(whole.left)
        for item in left:
            if item in lost:
                lost.remove(item)
        is_answered = top.result is None or affirms(top.result) == bool(study.asked[top].ways())
        is_alike = study.asked[top].ways() == whole.ways()
        if (residual == whole.residual and not lost) or is_alike or not is_answered:
            return None
        said = (
            f"The search starts with {self._names(top)}, which asks for {amount(residual)} from "
            f"{text(study.in_order(left))}."
        )
        line = top.called_at
        if residual == whole.residual:
            said += f" The item {lost[0]} is never considered."
            line = self._shortened_at() or line
        elif not lost:
            said += f" It should ask for {amount(whole.residual)}."
        return Finding(top, line, said, on_entry=True, is_slip=True)

    def _shortened_at(self) -> int:
        """The line that gave the search's list fewer items than the input has, if one did."""
        run, meaning = self._study.run, self._study.meaning
        assert meaning
        held = self._study.tops[0].seen.get(meaning.left.holder or "")
        if not (is_numbers(held) and len(held) < len(run.question.left)):
            return 0
        return next((e.line for e in run.events if type(e) is Whole and e.value == held), 0)

    def _outside(self) -> Finding:
        study, names = self._study, self._names
        root = study.run.root
        call = root.children[-1] if root.children else root
        told = next((e.line for e in printed.lines_of(study.run)[::-1]), 0)
        line = (told or call.ended_at) if call is root else (call.ended_at or told)
        if self._subject.program.language == "other":
            return Finding(call, 0, "A command is judged only by what it prints.", is_vague=True)
        if study.run.earlier:
            return Finding(call, line, self._causes.of_leak(), is_slip=True)
        if study.tops and call not in study.asked and call.function != study.tops[0].function:
            top = study.tops[0]
            gives = f"returns {text(top.result)}" if top.result is not None else "ends"
            where = call.function if call.parent else "the lines after it"
            said = f"{names(top)} {gives}, and no call of it was found wrong. Look at {where}."
            return Finding(call, line, said)
        if study.meaning and not study.tops and call is not root:
            return Finding(call, line, f"{names(call)} ends here, and has made no recursive call.")
        if study.meaning or self._subject.table:
            why = f"No single {'call' if study.meaning else 'cell'} can be shown to be wrong"
        elif self._subject.recursive:
            why = "It is unclear what each call is asked"
        else:
            why = "It has no recursion or table whose parts could be checked"
        said = (
            f"The run ends here; the fault may lie earlier. {why}, so only the final answer is "
            "judged."
        )
        return Finding(call, line, said, is_vague=True)
