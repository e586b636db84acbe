"""Finding where a program puts its answer, and in which form.

Conventions differ, so every reading that has evidence is tried. A program is wrong only when
none of them explains all its runs. The evidence comes from probes: inputs whose items cannot be
taken for positions, counts or marks.
"""

import ast
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from enumplus._programs.calls import PRINTED, REACHED, Effect, Run
from enumplus._programs.judge import printed
from enumplus._programs.judge.forms import (
    COUNT,
    DISTINCT,
    EXISTS,
    Form,
    forms,
    is_plain,
    subsets_in,
)
from enumplus._programs.judge.meaning import Meaning, calls_of, reaching
from enumplus._programs.start.python.loading import Program
from enumplus._programs.start.python.outline import called_in
from enumplus._programs.values import Raised, parts


class Source(NamedTuple):
    """Where an answer is. It `does` something, such as "returns", and may be an `effect`."""

    does: str
    value: Callable[[Run], Any]
    effect: str | None = None
    needs_calls: bool = False


class Reading(NamedTuple):
    """`signals` are the exceptions by which the program answers."""

    source: Source
    form: Form
    signals: frozenset[str] = frozenset()

    def right(self, run: Run) -> bool | None:
        """`None` if the run has no answer of this form."""
        if run.broke and not self.is_signalled(run):
            return False
        return self.form.right(self.source.value(run), run.question)

    def is_signalled(self, run: Run) -> bool:
        result = run.root.result
        is_meant = run.broke is not None and run.broke.kind == "raised"
        return is_meant and isinstance(result, Raised) and result.kind in self.signals


RETURNED = Source("returns", lambda run: run.root.result)


def find_readings(
    program: Program,
    probes: Sequence[Run],
    runs: Sequence[Run],
    meaning: Callable[[], Meaning | None],
) -> list[Reading]:
    """All the readings that explain every run, or else the one that explains most."""
    signals = _signals(probes)
    for tier in _Evidence(program, probes, meaning).tiers():
        scores = {
            reading: sum(reading.right(run) is True for run in runs)
            for reading in (Reading(source, form, signals) for source, form in tier)
        }
        # Another problem than subset sum is assumed only on good grounds.
        scores = {r: s for r, s in scores.items() if r.form.kind != "other" or 2 * s > len(runs)}
        if scores:
            most = max(scores.values())
            best = [reading for reading, score in scores.items() if score == most]
            return best if most == len(runs) else best[:1]
    return []


def _signals(probes: Sequence[Run]) -> frozenset[str]:
    """The program's own exceptions, and any that it raises for just one of the two answers."""
    raised = [(run, run.root.result) for run in probes if isinstance(run.root.result, Raised)]
    kinds = {result.kind for _, result in raised if result.own}
    for answer in (True, False):
        alike = [run for run in probes if bool(run.question.ways()) is answer]
        if [run for run, _ in raised] == alike:
            kinds |= {result.kind for _, result in raised}
    return frozenset(kinds)


class _Evidence:
    def __init__(
        self, program: Program, probes: Sequence[Run], meaning: Callable[[], Meaning | None]
    ) -> None:
        self._program, self._meaning = program, meaning
        probes = [run for run in probes if not run.broke or run.broke.kind == "raised"]
        self._solvable = [run for run in probes if run.question.ways()]
        self._unsolvable = [run for run in probes if not run.question.ways()]
        self._probes = probes
        self._forms = forms(halves=program.halves)
        self._effects = list(dict.fromkeys(name for run in probes for name in run.effects))

    def tiers(self) -> Iterator[list[tuple[Source, Form]]]:
        """Readings, from those that say most. A weaker tier must not excuse a stronger one."""
        results = [run.root.result for run in self._probes]
        if any(result is not None for result in results):
            yield [
                (RETURNED, f) for f in self._forms if self._ever_right(RETURNED, f, self._solvable)
            ]
        width = min((0 if type(r) is list else len(parts(r)) for r in results), default=0)
        pieces = [Source("returns", partial(_part, index)) for index in range(min(width, 4))]
        yield self._shown(pieces, [form for form in self._forms if form.kind != "other"])
        alike = [(RETURNED, form) for form in self._forms if self._looks_like(form)]
        # A function may return 0 or None for no reason, but hardly False or a list.
        if any(isinstance(result, bool | list) for result in results):
            yield alike
        yield from self._by_effects()
        yield alike

    def _by_effects(self) -> Iterator[list[tuple[Source, Form]]]:
        collections = [n for n in self._effects if any(n in run.collected for run in self._probes)]
        marked = [name for name in self._effects if name not in (*collections, PRINTED)]
        lists = [Source(f"collects in {n}", partial(_collected, n), n) for n in collections]
        lists += [
            Source("prints", partial(_lists, self._program, w), PRINTED, w) for w in (False, True)
        ]
        flagged = {
            n for r in self._probes for n in marked for e in r.effects.get(n, ()) if e.value is True
        }
        counted = [name for name in marked if name not in flagged]
        counters = [Source(f"counts in {name}", partial(_count, name), name) for name in counted]
        listings = [form for form in self._forms if form.kind == "all"]
        yield self._shown(lists, listings) + self._shown(counters, [COUNT, DISTINCT])
        plain = [form for form in listings if is_plain(form)]
        yield [(s, form) for s in lists if self._lists_items(s, plain[0]) for form in plain]
        if not self._effects:
            return
        flags = [Source(f"sets {n} to", partial(_is_marked, n), n) for n in marked if n in flagged]
        reports = Source("reports", partial(_reports, self._program), PRINTED, True)
        yield (
            self._shown([Source("prints", _last_number, PRINTED), reports], [COUNT, DISTINCT])
            + self._shown([Source("prints", _last_line, PRINTED), *flags], [EXISTS])
        )
        # A search that prints may be numbering its solutions, from 1.
        if not any(_in_search(self._program, run) for run in self._probes):
            rises = [
                c._replace(value=partial(_marks, n)) for c, n in zip(counters, counted, strict=True)
            ]
            right = {source.effect for source, _ in self._shown(rises, [COUNT])}
            yield [(counter, COUNT) for counter in counters if counter.effect in right]
        if len(self._effects) == len(counters) == 1:
            yield [(counters[0], COUNT)]
        if PRINTED in self._effects and (meaning := self._meaning()):
            inner = Source(f"gets from {meaning.function}", partial(_inner, meaning), None, True)
            yield self._shown([inner], self._forms)
            reached = Source("finds", partial(_reached, meaning), REACHED, True)
            yield self._shown([reached], [COUNT, DISTINCT, EXISTS])

    def _ever_right(self, source: Source, form: Form, runs: Sequence[Run]) -> bool:
        # Any small numbers may be the positions of one solution, by chance.
        needed = 2 if source.effect == PRINTED and form.decode and not is_plain(form) else 1
        return sum(bool(form.right(source.value(run), run.question)) for run in runs) >= needed

    def _shown(self, sources: list[Source], among: list[Form]) -> list[tuple[Source, Form]]:
        """The readings that are right for some probe of each answer."""
        return [
            (source, form)
            for source in sources
            for form in among
            if self._ever_right(source, form, self._solvable)
            and self._ever_right(source, form, self._unsolvable)
        ]

    def _names_items(self, source: Source, form: Form) -> bool:
        for run in self._probes:
            listed = subsets_in(form, source.value(run), run.question.left)
            if listed is None or not set().union(*listed) <= set(run.question.left):
                return False
        return True

    def _lists_items(self, source: Source, form: Form) -> bool:
        """Whether these are surely meant as the solutions, though they are never right."""
        entries = [entry for run in self._solvable for entry in source.value(run)]
        is_selective = not all(source.value(run) for run in self._unsolvable)
        is_all_there_is = self._effects == [source.effect] != [PRINTED]
        return (
            self._names_items(source, form)
            and any(len(entry) != 1 for entry in entries)
            and (is_selective or is_all_there_is)
        )

    def _looks_like(self, form: Form) -> bool:
        """Whether the results have this form, though they never find a solution."""
        results = [run.root.result for run in self._probes]
        if all(result is None for result in results):
            return form is EXISTS and bool(results) and self._is_silent_by_mistake()
        if form.decode:
            return is_plain(form) and self._names_items(RETURNED, form)
        is_read = (form.right(run.root.result, run.question) is not None for run in self._probes)
        return form.kind != "other" and all(is_read)

    def _is_silent_by_mistake(self) -> bool:
        """A program that shows nothing at all says no. One that only prints may mean anything."""
        tree = self._program.outline.tree
        counts = any(isinstance(node, ast.Global | ast.Nonlocal) for node in ast.walk(tree))
        tells = counts or bool(called_in(tree) & {"print", "append", "add"})
        returns = any(call.result is not None for run in self._probes for call in run.root.walk())
        return not self._effects and (tells or returns)


def _part(index: int, run: Run) -> Any:
    return next(iter(parts(run.root.result)[index:]), None)


def _collected(name: str, run: Run) -> Any:
    return run.collected.get(name, [])


def _marks(name: str, run: Run) -> int:
    return len(run.effects.get(name, ()))


def _count(name: str, run: Run) -> int:
    return run.head_start(name) + _marks(name, run)


def _is_marked(name: str, run: Run) -> bool:
    return name in run.effects


def _in_search(program: Program, run: Run) -> list[Effect]:
    searches = program.outline.recursive
    return [line for line in printed.lines_of(run) if line.call.function in searches]


def _lists(program: Program, in_search: bool, run: Run) -> list[list[int]]:
    lines = _in_search(program, run) if in_search else printed.lines_of(run)
    return [numbers for line in lines for numbers in printed.lists_in(line.value)]


def _reports(program: Program, run: Run) -> int:
    return len({line.call for line in _in_search(program, run)})


def _last_line(run: Run) -> str:
    return next((line.value for line in reversed(printed.lines_of(run))), "")


def _last_number(run: Run) -> int:
    return next(reversed(printed.numbers_in(_last_line(run))), 0)


def _inner(meaning: Meaning, run: Run) -> Any:
    return next((call.result for call in calls_of(run, meaning.function)), None)


def _reached(meaning: Meaning, run: Run) -> int:
    return len(reaching(meaning.questions(run)))
