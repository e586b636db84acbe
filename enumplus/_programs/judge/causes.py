"""Naming the cause of a wrong answer, where the evidence shows one."""

import ast
from collections import Counter
from itertools import combinations, islice, takewhile

from enumplus._programs.calls import Call
from enumplus._programs.judge.forms import affirms, ends_in, subsets_in
from enumplus._programs.judge.meaning import caller
from enumplus._programs.judge.memos import memo_of
from enumplus._programs.judge.study import Lens, Study
from enumplus._programs.start.python.loading import Program
from enumplus._programs.truth import Items
from enumplus._programs.values import is_numbers, text
from enumplus._programs.wording import Names, amount
from enumplus._text import bound

_SOLUTIONS_TRIED = 200
_CALLS_COMPARED = 30


def _never_taken(item: int) -> str:
    return f"It never tries taking the item {item}, so that subset is never considered."


class Causes:
    """Each method gives a sentence or two, or nothing."""

    def __init__(self, study: Study, names: Names, program: Program) -> None:
        self._study, self._names, self._outline = study, names, program.outline
        self._memo = memo_of(program, study.meaning)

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
            return self._of_memo(call)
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
        if self._memo:
            return (
                f"The memo “{self._memo.name}” is left over from the earlier run: start it afresh."
            )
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
            if self._outline.recursion_starts(call.function) <= call.ended_at:
                return _never_taken(item)
            return f"This is a wrong base case: the item {item} is never considered."
        return "This is a wrong base case."

    def _of_memo(self, call: Call) -> str:
        study, memo = self._study, self._memo
        if call.ending != "cached" and not (memo and call.ended_at in memo.lines):
            return ""
        taken = f"It takes that from {f'the memo “{memo.name}”' if memo else 'a cache'}"
        question = study.asked[call]
        earlier = list(takewhile(lambda other: other is not call, study.asked))
        earlier.sort(key=lambda other: bool(other.children))
        earlier.reverse()  # the latest that did any work comes first
        key = memo.key & call.seen.keys() if memo and memo.key else self._evident_key()
        for other in earlier:
            shares_key = key and all(other.seen.get(part) == call.seen[part] for part in key)
            if shares_key and (lacking := self._difference(call, other)):
                stored = f"where it was stored for {self._names(other)}"
                return f"{taken}, {stored}: the key leaves out {lacking}."
        for other in earlier:
            if study.asked[other] == question and other.result != call.result:
                before = f"the same call returned {text(other.result)} before"
                return f"{taken}, which holds the wrong value: {before}."
        for other in earlier:
            if other.result == call.result and study.asked[other].left != question.left:
                stored = f"{taken}, where it was stored for {self._names(other)}"
                if study.asked[other].residual == question.residual and self._has_shared_rows():
                    return f"{stored}: its rows are all one list, as [row] * n makes them."
                if ends_in(call.result) and other.children:
                    return f"{stored}, which is another level."
        return f"{taken}, but no earlier call found it for this question."

    def _difference(self, call: Call, other: Call) -> str | None:
        """The variable in which two questions differ. One bound answers many residuals."""
        assert self._study.meaning
        (_, left, residual, _), asked = self._study.meaning, self._study.asked
        if asked[call].left != asked[other].left:
            return left.name
        return residual.name if asked[call] != asked[other] and not ends_in(call.result) else None

    def _evident_key(self) -> frozenset[str]:
        """The variable of which no value was worked out twice, if there is just one."""
        assert self._study.meaning
        _, left, residual, _ = self._study.meaning
        ran = [call for call in self._study.asked if call.ending != "cached"][:_CALLS_COMPARED]
        apart = [(a, b) for a, b in combinations(ran, 2) if b not in a.walk()]
        names = (left.name, residual.name)
        keys = [n for n in names if all(a.seen.get(n) != b.seen.get(n) for a, b in apart)]
        return frozenset(keys if len(keys) == 1 else ())

    def _has_shared_rows(self) -> bool:
        for node in ast.walk(self._outline.tree):
            match node:
                case ast.BinOp(
                    ast.List([ast.List() | ast.BinOp() | ast.ListComp() | ast.Dict()]), ast.Mult()
                ):
                    return True
        return False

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
                if is_dropped and not self._outline.is_within(call.ended_at, ast.Return):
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
        if step.taken and self._outline.is_within(children[1].called_at, ast.For, ast.While):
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
