"""Naming the cause of a wrong answer, where the evidence shows one."""

from collections import Counter
from itertools import islice

from enumplus._programs.events import Call
from enumplus._programs.judge.forms import affirms, ends_in, subsets_in
from enumplus._programs.judge.meaning import caller, calls_of
from enumplus._programs.judge.naming import Names
from enumplus._programs.judge.stale import of_memo
from enumplus._programs.judge.study import Lens, Study
from enumplus._programs.judge.subject import Subject
from enumplus._programs.judge.wording import amount
from enumplus._programs.truth import Items
from enumplus._programs.values import is_numbers, text
from enumplus._text import bound

_SOLUTIONS_TRIED = 200
_CALLS_SEEN = 300


def _never_taken(item: int) -> str:
    return f"It never tries taking the item {item}, so that subset is never considered."


class Causes:
    """Each method gives a sentence or two, or nothing."""

    def __init__(self, study: Study, names: Names, subject: Subject) -> None:
        self._study, self._names, self._subject = study, names, subject

    def of_move(self, call: Call) -> str:
        """Why the edge to a call is no legal move."""
        step, above = self._study.move(call), caller(call)
        if step is None or above is None or step.kind in ("skip", "take", "stay"):
            return ""
        before, after = self._study.asked[above], self._study.asked[call]
        if step.kind == "reuse":
            return (
                f"That takes {step.taken} and leaves it among the items left, "
                f"{text(self._study.in_order(after.left))}, so the item can be used twice."
            )
        change = f"The residual goes from {amount(before.residual)} to {amount(after.residual)}"
        if not step.passed:
            return f"That is no legal move. {change}, and no item is used up."
        item = step.passed[0]
        return (
            f"That is no legal move. {change}, but taking {item} leaves "
            f"{amount(before.residual - item)}, and skipping it leaves {amount(before.residual)}."
        )

    def of_slip(self, call: Call, lens: Lens) -> str:
        """How a call takes a wrong answer from a memo, or mishandles a child's right one."""
        if self._study.run.earlier:
            return self.of_leak()
        if not self._study.below(call):
            return of_memo(self._study, self._names, call)
        return self._of_subset(call, lens) or self._of_ignored_child(call, lens)

    def of_answer(self, call: Call, lens: Lens) -> tuple[str, Call | None]:
        """Why else a call with right children is wrong, and the child whose edge shows it."""
        study = self._study
        if not study.below(call):
            return self._of_leaf(call, lens), None
        if lens.form.kind == "bound" and not study.asked[call].ways():
            return self._of_bound(call), None
        if not study.asked[call].residual:
            if affirms(study.answer(call, lens)):
                return "It goes on after a solution, and finds the same one again.", None
            return "A base case is missing: with nothing left to find, it should succeed.", None
        if found := self._of_twins(call) or self._of_untried(call):
            return found
        answers = " and ".join(
            text(study.answer(child, lens), 30) for child in study.below(call)[:4]
        )
        said = f"The calls that it makes are right, and give {answers}. It combines them wrongly."
        return said, None

    def of_leak(self) -> str:
        if memo := self._study.memo:
            return f"The memo “{memo.name}” is left over from the earlier run: start it afresh."
        return (
            "Something is left over from the earlier run, such as a global or a default argument."
        )

    def of_path(self, call: Call) -> str:
        """A list of the items taken, that has kept an item which was put back."""
        taken = Counter(self._study.taken(call))
        top = self._study.tops[0]
        for name, value in call.seen.items():
            if top.seen.get(name) == [] and is_numbers(value):
                extra = list((Counter(value) - taken).elements())
                if extra and taken <= Counter(value):
                    return (
                        f"{name} still holds {extra[0]}, which is not taken on the way here: "
                        "it was added and never removed."
                    )
        return ""

    def _of_leaf(self, call: Call, lens: Lens) -> str:
        question, answer = self._study.asked[call], self._study.answer(call, lens)
        if path := self.of_path(call) if lens.form.decode else "":
            return path
        is_denial = lens.form.kind != "bound" and not affirms(answer)
        if is_denial and question.residual and question.ways():
            item = next(question.subsets())[0]
            if self._is_past_base_cases(call):
                return _never_taken(item)
            said = "This is a wrong base case, or an unsound cut"
            return f"{said}: the item {item} is never considered."
        return "This is a wrong base case."

    def _is_past_base_cases(self, call: Call) -> bool:
        """Whether a call got as far as the lines on which others recurse."""
        runs = (self._study.run, *self._subject.watched)
        calls = (each for run in runs for each in calls_of(run, call.function))
        lines = [each.called_at for each in islice(calls, _CALLS_SEEN) if caller(each)]
        return call in self._study.looping or call.ended_at >= min(lines, default=call.ended_at + 1)

    def _of_ignored_child(self, call: Call, lens: Lens) -> str:
        study = self._study
        if lens.form.kind != "bound" and affirms(study.answer(call, lens)):
            return ""
        for child in study.below(call):
            if (
                study.asked[child].ways()
                and study.is_right(child, lens) is not False
                and child.ending != "dropped"
            ):
                given = text(study.answer(child, lens))
                said = f"Its child {self._names(child)} rightly gives {given}"
                said += ", and the parent loses that true answer"
                is_dropped = call.ending == "returned" and call.result is None and child.result
                lines = self._subject.program.source.split("\n")
                if is_dropped and "return" not in lines[call.ended_at - 1]:
                    said += ": a return is missing"
                return f"{said}."
        return ""

    def _of_twins(self, call: Call) -> tuple[str, Call] | None:
        """Two children that make one move, as when a path is never shortened."""
        study = self._study
        assert study.meaning
        children = study.below(call)
        steps = {study.move(child) for child in children}
        if len(children) != 2 or len(steps) != 1 or not (step := steps.pop()):
            return None
        name, how = study.meaning.residual
        if how == "less sum" and step.taken:
            why = f"{name} still holds {step.taken}: it was added and never removed"
            return f"When it goes on to skip, {why}.", children[1]
        if study.asked[call].left[1:] != study.asked[children[0]].left:
            return None
        if step.taken and call in study.looping:
            said = f"Two turns of its loop take a {step.taken} and leave the same items"
            return f"{said}, so the second turn’s item can be used twice.", children[1]
        both = "take" if step.taken else "skip"
        return f"Both its calls {both} the item: it never tries the other way.", children[1]

    def _of_untried(self, call: Call) -> tuple[str, Call | None] | None:
        """A solution that lies under none of the call's children."""
        study = self._study
        question, children = study.asked[call], study.below(call)
        for subset in islice(question.subsets(), _SOLUTIONS_TRIED):
            lacking = {child: self._lacking(child, subset) for child in children}
            if [] in lacking.values():
                continue
            steps = [step for child in children if (step := study.move(child))]
            for child, lost in lacking.items():
                step = study.move(child)
                # Only a plain skip is meant to drop the item that is next.
                if lost and step and (step.taken == subset[0] or lost[0] != question.left[0]):
                    said = f"Its call {self._names(child)} jumps over the item {lost[0]}"
                    return f"{said}, which is never considered.", child
            if subset[0] == question.left[0] or len(steps) > 1:
                return _never_taken(subset[0]), None
            return f"It never tries skipping the item {question.left[0]}.", None
        return None

    def _lacking(self, child: Call, subset: Items) -> list[int] | None:
        """The items of a solution that a child has lost; `None` if it took some other item."""
        step = self._study.move(child)
        if step is None or (step.taken and step.taken not in subset):
            return None
        needed = Counter(subset) - Counter([int(step.taken)])
        return list(needed - Counter(self._study.asked[child].left))

    def _of_subset(self, call: Call, lens: Lens) -> str:
        study = self._study
        for subset in subsets_in(lens.form, call.result, ()) or ():
            for child in study.below(call):
                step, theirs = study.move(child), subsets_in(lens.form, child.result, ()) or ()
                if step and step.taken and subset in theirs and study.asked[child].accepts(subset):
                    return f"It takes the item {step.taken}, and does not add it to the subset."
        return ""

    def _of_bound(self, call: Call) -> str:
        study, question = self._study, self._study.asked[call]
        read = ends_in(call.result)
        children = {bool(step.taken): c for c in study.below(call) if (step := study.move(c))}
        if read is None or not question.left:
            return ""
        item = question.left[0]
        if False not in children or (True not in children and question.residual >= item):
            return (
                f"It never tries {'taking' if False in children else 'skipping'} the item {item}."
            )
        if True not in children:
            return f"It does not take {item}, and forgets that {item} is a sum above the residual."
        skip, take = (study.asked[children[side]].nearest() for side in (False, True))
        sides = zip(
            read[0],
            question.nearest(),
            take,
            (ends_in(children[True].result) or read)[0],
            strict=True,
        )
        for end, true, plain, stand_in in sides:
            if end == true:
                continue
            if plain is None and stand_in is not None and end == stand_in + item != stand_in:
                return f"Take’s {stand_in} stands for an open end, and adding {item} invents a sum."
            if end == plain and (end not in skip or end == take[1]):
                return f"The item {item} was not added to take’s {bound(*take)}."
        return (
            f"Skip gives {bound(*skip)} and take gives {bound(*take)}. Add {item} to take’s, "
            "then keep the larger low and the smaller high."
        )
