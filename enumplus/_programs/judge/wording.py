"""Inputs and true answers in words."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import islice

from enumplus._programs.events import Run
from enumplus._programs.judge import printed
from enumplus._programs.truth import Question
from enumplus._programs.values import is_numbers, text
from enumplus._run.recorded import Kind
from enumplus._text import bound, counted, equation

_MOST_LISTED = 4
_MOST_TERMS = 12


def amount(value: int | Fraction) -> str:
    return str(value) if value % 1 == 0 else f"{'-' * (value < 0)}{abs(int(value))}.5"


def stated(question: Question, *, halves: bool) -> str:
    """An input."""
    items = f"items {text(list(question.left))}"
    return items if halves else f"{items} and target {amount(question.residual)}"


def quoted(value: object, run: Run) -> str:
    """What a run prints, given the value that was read out of it."""
    if not value and (lines := printed.lines_of(run)):
        last = lines[-1].value
        if printed.yes_or_no_in(last) is False:
            return text(last)
        if value in ([], ""):
            return "no subset" if value == [] else "neither yes nor no"
    if type(value) is list and value:
        subsets = [value] if is_numbers(value) else value
        return f"the subset{'s' * (len(subsets) > 1)} {text(subsets)[1:].removesuffix(']')}"
    return "nothing" if not (value or run.printed) or value == "" or value == [] else text(value)


def answering(kind: Kind, question: Question) -> str:
    """The true answer to a call's question."""
    ways = question.ways()
    if kind == "bound" and not ways:
        return bound(*question.nearest())
    if not ways:
        return "None" if kind in ("count", "distinct", "all") else "No"
    if kind == "all":
        listed = [str(list(subset)) for subset in islice(question.subsets(), _MOST_LISTED)]
        return ", ".join(listed) + (f" and {ways - len(listed):,} more" * (ways > len(listed)))
    if kind in ("count", "distinct"):
        count = ways if kind == "count" else len(question.solutions())
        return f"{count:,}{', such as' if count > 1 else ':'} {example(question)}"
    return f"{'It is a sum itself' if kind == 'bound' else 'Yes'}: {example(question)}"


def example(question: Question) -> str:
    subset = next(question.subsets())
    if len(subset) < 2:
        return f"the item {subset[0]}" if subset else "the empty subset"
    return equation(sum(subset), subset, _MOST_TERMS).partition(" = ")[2]


def fact(kind: Kind, question: Question, left: Sequence[int]) -> str:
    """What is true, as a clause."""
    items, residual, ways = text(list(left)), amount(question.residual), question.ways()
    if kind == "bound" and not ways:
        return f"the sums of {items} nearest to {residual} are {bound(*question.nearest())}"
    if not ways:
        return f"no subset of {items} sums to {residual}"
    if kind in ("count", "distinct", "all"):
        count = len(question.solutions()) if kind == "distinct" else ways
        subsets = counted(count, "different subset" if kind == "distinct" else "subset")
        which = f": {answering('all', question)}" if kind != "distinct" else ""
        return f"{items} has {subsets} with the sum {residual}{which}"
    if not question.residual:
        return "the empty subset sums to 0"
    return f"{items} has a subset that sums to {residual}: {example(question)}"
