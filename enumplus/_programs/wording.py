"""Calls, questions and true answers in words, with the program's own names."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import islice

from enumplus._programs.calls import Call
from enumplus._programs.judge.study import Study
from enumplus._programs.truth import Question
from enumplus._programs.values import Summary, text
from enumplus._run.recorded import Kind
from enumplus._text import bound, counted, equation

_MOST_LISTED = 4
_MOST_TERMS = 12


class Names:
    """Calls go by the values that change from call to call."""

    def __init__(self, study: Study) -> None:
        first: dict[str, Call] = {}
        varying: dict[str, set[str]] = {}
        tables: set[tuple[str, str]] = set()
        for call in study.run.root.walk():
            seen = first.setdefault(call.function, call).seen
            changed = varying.setdefault(call.function, set())
            for name, value in call.seen.items():
                if name not in changed and value != seen.get(name):
                    changed.add(name)
                if type(value) is Summary:
                    tables.add((call.function, name))
        self._varying = varying
        self._shown: dict[str, list[str]] = {}
        for function, call in first.items():
            names = [name for name in call.parameters if name in varying[function]]
            if (meaning := study.meaning) and meaning.function == function:
                meant = meaning.left.name, meaning.residual.name
                order = dict.fromkeys((*call.parameters, *call.seen))
                names = [name for name in order if name in names or name in meant]
            names = names or list(call.parameters)
            self._shown[function] = [name for name in names if (function, name) not in tables]

    def arguments(self, call: Call) -> dict[str, str]:
        shown = (name for name in self._shown[call.function] if name in call.seen)
        return {name: text(call.seen[name]) for name in shown}

    def others(self, call: Call, *, varying: bool) -> dict[str, str]:
        """What else a call can read: the values that change, or those that do not."""
        changed, shown = self._varying[call.function], self._shown[call.function]
        return {
            name: text(value)
            for name, value in call.seen.items()
            if name not in shown and (name in changed) == varying
        }

    def __call__(self, call: Call) -> str:
        return call_name(call.function, self.arguments(call)) if call.parent else call.function


def call_name(function: str, arguments: dict[str, str]) -> str:
    return f"{function}({', '.join(f'{name}={value}' for name, value in arguments.items())})"


def amount(value: int | Fraction) -> str:
    return str(value) if value % 1 == 0 else f"{'-' * (value < 0)}{abs(int(value))}.5"


def stated(question: Question, *, halves: bool) -> str:
    """An input."""
    items = f"items {text(list(question.left))}"
    return items if halves else f"{items} and target {amount(question.residual)}"


def asking(kind: Kind, left: Sequence[int], residual: str) -> str:
    """A call's question."""
    items = text(list(left))
    match kind:
        case "count" | "distinct":
            return f"How many subsets of {items} sum to {residual}?"
        case "all":
            return f"Which subsets of {items} sum to {residual}?"
        case "bound":
            return f"Which sums of {items} are nearest to {residual}?"
    return f"Does a subset of {items} sum to {residual}?"


def answering(kind: Kind, question: Question) -> str:
    """The true answer to `asking`."""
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
