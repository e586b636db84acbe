"""Finding where a program puts its answer, and in which form.

Conventions differ, so a program is wrong only when no reading explains all its runs. Which readings
there are is settled by the probes, from those that say most: a weak one never excuses a strong one.
"""

from collections.abc import Callable, Iterator, Sequence
from statistics import fmean, median
from typing import NamedTuple

from enumplus._programs.events import PRINTED, Run
from enumplus._programs.judge import sources
from enumplus._programs.judge.forms import (
    BEST,
    COUNT,
    DISTINCT,
    EXISTS,
    TRUTHY,
    Form,
    is_plain,
    subsets_in,
)
from enumplus._programs.judge.meaning import Meaning
from enumplus._programs.judge.sources import RETURNED, Printing, Source
from enumplus._programs.truth import Question
from enumplus._programs.values import Raised, is_number, parts

# How often a reading as the best sum, or as another problem, must be right.
_FOR_BEST, _FOR_OTHERS = 0.3, 0.75
_FOR_THE_OBSCURE = 0.9
_CLOSE = 0.1


class Reading(NamedTuple):
    """`signals` are the exceptions by which the program answers."""

    source: Source
    form: Form
    signals: frozenset[str] = frozenset()

    def right(self, run: Run) -> bool | None:
        """`None` if the run has no answer of this form."""
        if run.broke and not self.is_signalled(run):
            return None if run.broke.kind in ("lacks", "input") else False
        return self.form.right(self.source.value(run), run.question)

    def is_signalled(self, run: Run) -> bool:
        result = run.root.result
        is_meant = run.broke is not None and run.broke.kind == "raised"
        return is_meant and isinstance(result, Raised) and result.kind in self.signals

    def agreement(self, runs: Sequence[Run]) -> float:
        """The share of right answers, with equal weight on the inputs whose answer is no."""
        true = self.form.true if self.form.true and self.form is not BEST else Question.ways
        verdicts: dict[bool, list[bool]] = {}
        for run in runs:
            verdicts.setdefault(bool(true(run.question)), []).append(bool(self.right(run)))
        return fmean([fmean(each) for each in verdicts.values()] or [0])


class Readings(NamedTuple):
    """All those that explain every run, or else the `best` one; and its `rivals`, if it has to.

    `shown` is the plain yes or no, or the count, that a file prints, where the best reads
    something else.
    """

    best: list[Reading]
    rivals: list[Reading]
    shown: Reading | None = None


class Evidence:
    """With `whole`, the file runs itself. It is `counting` if its names say so."""

    def __init__(
        self,
        probes: Sequence[Run],
        forms: list[Form],
        meaning: Callable[[], tuple[Meaning | None, Sequence[Run]]],
        *,
        whole: bool,
        counting: bool,
    ) -> None:
        self._forms, self._meaning, self._whole, self._counting = forms, meaning, whole, counting
        self._signals = _signals(probes)
        probes = [run for run in probes if not run.broke or run.broke.kind == "raised"]
        self._probes, self._printing = probes, Printing(probes)
        self._solvable = [run for run in probes if run.question.ways()]
        self._unsolvable = [run for run in probes if not run.question.ways()]
        self._effects = list(dict.fromkeys(name for run in probes for name in run.effects))
        self._results = [run.root.result for run in probes]

    def readings(self, runs: Sequence[Run]) -> Readings:
        if self._printing.is_forced and EXISTS in self._forms:
            return Readings([Reading(self._printing.words, EXISTS)], [])
        found = self._first(self._tiers(), runs)
        if not found.best:
            # Crashes may be why nothing can be read, and then they are what is wrong.
            return found if any(run.broke for run in runs) else self._by_calls()
        first = found.best[0]
        is_count = first.source is RETURNED and first.form.kind in ("count", "distinct")
        if self._whole and is_count and self._printing.has_another_count():
            printed = [Reading(self._printing.numbers[0], form) for form in self._forms]
            if not any(
                reading.agreement(runs) == 1 for reading in printed if not reading.form.decode
            ):
                return found._replace(shown=Reading(self._printing.numbers[0], first.form))
        if not (self._whole and self._printing.has_words()):
            return found
        shown = Reading(self._printing.words, EXISTS)
        if first.source is shown.source or first.form.kind == "other":
            return found
        if first.agreement(runs) < 1 == shown.agreement(runs) and first.form.kind == "exists":
            return Readings([shown], [])  # that result was a helper's
        is_said = all(shown.source.value(run) for run in self._probes)
        return found._replace(shown=shown if is_said and first.source.effect != PRINTED else None)

    def _first(self, tiers: Iterator[list[tuple[Source, Form]]], runs: Sequence[Run]) -> Readings:
        for tier in tiers:
            readings = (Reading(*pair, self._signals) for pair in tier if self._allows(*pair))
            every = {reading: reading.agreement(runs) for reading in readings}
            # Another problem than subset sum is assumed only on good grounds.
            scores = {r: s for r, s in every.items() if s >= self._grounds(*r[:2])}
            if scores:
                most = max(scores.values())
                best = [reading for reading, score in scores.items() if score == most]
                if most == 1:
                    return Readings(best, [])
                # A faulty count is often the count of different subsets, by chance.
                first = max(scores, key=lambda r: scores[r] - 2 * _CLOSE * (r.form is DISTINCT))
                return Readings(
                    [first], [r for r, s in scores.items() if s > max(0.5, most - _CLOSE)]
                )
        return Readings([], [])

    def _allows(self, source: Source, form: Form) -> bool:
        """What is called a count is not excused as yes or no."""
        if form.kind == "exists" and self._counting and COUNT in self._forms:
            return not all(type(source.value(run)) is int for run in self._probes)
        return form in self._forms or (form is TRUTHY and EXISTS in self._forms)

    def _grounds(self, source: Source, form: Form) -> float:
        if form.foreign or (form.kind == "other" and form.gives.startswith("whether")):
            return 1
        if source.is_obscure:
            return _FOR_THE_OBSCURE
        if form.kind != "other" or COUNT not in self._forms:
            return 0
        return _FOR_BEST if form is BEST else _FOR_OTHERS

    def _tiers(self) -> Iterator[list[tuple[Source, Form]]]:
        if any(result is not None for result in self._results):
            right = [f for f in self._forms if self._ever_right(RETURNED, f, self._solvable)]
            if any(form.kind != "other" for form in right):
                right += [f for f in self._forms if f.kind == "other" and f not in right]
            yield [(RETURNED, form) for form in right]
            yield [(RETURNED, form) for form in self._forms if form.kind == "other"]
            yield self._truthy(RETURNED)
        width = min((0 if type(r) is list else len(parts(r)) for r in self._results), default=0)
        pieces = [sources.part(index) for index in range(min(width, 4))]
        yield self._shown(pieces, [f for f in self._forms if f.kind != "other" or f is BEST])
        alike = [(RETURNED, form) for form in self._forms if self._looks_like(form)]
        # A function may return 0 or None for no reason, but hardly False or a list.
        if any(isinstance(result, bool | list) for result in self._results):
            yield alike
        if self._whole:
            yield from self._by_printing()
            yield from self._by_effects()
        else:
            yield from self._by_effects()
            yield from self._by_printing()
        yield alike

    def _by_calls(self) -> Readings:
        """What it prints cannot be read, so the search itself is asked."""
        meaning, runs = self._meaning() if PRINTED in self._effects else (None, [])
        if not meaning:
            return Readings([], [])
        seen = Evidence(runs, self._forms, self._meaning, whole=False, counting=self._counting)
        tiers = [
            seen._shown([sources.inner(meaning)], self._forms),
            seen._shown([sources.reached(meaning)], [COUNT, DISTINCT, EXISTS]),
        ]
        return self._first(iter(tiers), runs)

    def _by_printing(self) -> Iterator[list[tuple[Source, Form]]]:
        if PRINTED not in self._effects:
            return
        printing = self._printing
        listings = [form for form in self._forms if form.kind == "all"]
        ones = [form for form in self._forms if form.kind == "one"]
        yield self._shown([printing.lists, printing.columns], listings) + self._shown(
            [printing.joined], ones
        )
        plain = [form for form in listings if is_plain(form)]
        if plain and self._lists_items(printing.lists, plain[0]):
            yield [(printing.lists, form) for form in plain]
        numeric = [form for form in self._forms if not form.decode and form.kind != "bound"]
        said = [(printing.words, form) for form in numeric if form.gives.startswith("whether")]
        said *= printing.has_words()
        numbers = self._shown(printing.numbers, [f for f in numeric if f is not EXISTS or not said])
        if printing.has_one_number():
            numbers += [(printing.numbers[0], form) for form in numeric if form.kind == "other"]
        # "Found 2 subsets" says more than yes, but "Found a subset with the sum 7" does not.
        counts = [pair for pair in numbers if pair[1].kind in ("count", "distinct")]
        yield counts if said else []
        yield [pair for pair in said if self._shown([pair[0]], [pair[1]])] + numbers * (not said)
        yield self._shown([printing.reports], [COUNT, DISTINCT]) if not said else numbers
        if printing.has_one_number() and (not said or all(map(printing.words.value, self._probes))):
            yield self._truthy(printing.numbers[0])
            yield [(printing.numbers[0], form) for form in numeric] + said
        yield said

    def _by_effects(self) -> Iterator[list[tuple[Source, Form]]]:
        collections = [n for n in self._effects if any(n in run.collected for run in self._probes)]
        marked = [name for name in self._effects if name not in (*collections, PRINTED)]
        flagged = {
            n for r in self._probes for n in marked for e in r.effects.get(n, ()) if e.value is True
        }
        counted = [name for name in marked if name not in flagged]
        lists, counters = [*map(sources.collection, collections)], [*map(sources.counter, counted)]
        listings = [form for form in self._forms if form.kind == "all"]
        yield self._shown(lists, listings) + self._shown(counters, [COUNT, DISTINCT])
        plain = [form for form in listings if is_plain(form)]
        yield [(s, form) for s in lists for form in plain if self._lists_items(s, form)]
        yield self._shown([sources.flag(name) for name in marked if name in flagged], [EXISTS])
        # A search that prints may be numbering its solutions, from 1.
        if PRINTED not in self._effects:
            rises = [sources.counter(name, from_its_start=False) for name in counted]
            right = {source.effect for source, _ in self._shown(rises, [COUNT])}
            yield [(counter, COUNT) for counter in counters if counter.effect in right]
        if len(self._effects) == len(counters) == 1:
            yield [(counters[0], COUNT)]

    def _truthy(self, source: Source) -> list[tuple[Source, Form]]:
        """Numbers that are far too large for counts, such as a bit of a mask."""
        values = [v for run in self._solvable if is_number(v := source.value(run)) and v]
        is_large = values and median(values) > 4 and not self._counting
        is_ever_no = any(not source.value(run) for run in self._unsolvable)
        return [(source, TRUTHY)] if is_large and is_ever_no else []

    def _ever_right(self, source: Source, form: Form, runs: Sequence[Run]) -> bool:
        # Any small numbers may be the positions of one solution, by chance.
        needed = 2 if source.effect == PRINTED and form.decode and not is_plain(form) else 1
        return sum(bool(form.right(source.value(run), run.question)) for run in runs) >= needed

    def _shown(self, among: list[Source], forms: list[Form]) -> list[tuple[Source, Form]]:
        """The readings that are right for some probe of each answer."""
        return [
            (source, form)
            for source in among
            for form in forms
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
        if all(result is None for result in self._results):
            return form is EXISTS and bool(self._results) and not self._effects
        if form.decode:
            return is_plain(form) and self._names_items(RETURNED, form)
        is_read = (form.right(run.root.result, run.question) is not None for run in self._probes)
        return (form.kind != "other" or COUNT not in self._forms) and all(is_read)


def _signals(probes: Sequence[Run]) -> frozenset[str]:
    """The program's own exceptions, and any that it raises for just one of the two answers."""
    raised = [(run, run.root.result) for run in probes if isinstance(run.root.result, Raised)]
    kinds = {result.kind for _, result in raised if result.own}
    for answer in (True, False):
        alike = [run for run in probes if bool(run.question.ways()) is answer]
        if [run for run, _ in raised] == alike:
            kinds |= {result.kind for _, result in raised}
    return frozenset(kinds)
