"""The calls of one run, each with its question, its move and whether its answer is right."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from statistics import fmean
from typing import Any, NamedTuple

from enumplus._programs.events import PRINTED, Call, Effect, Run, Turn
from enumplus._programs.judge import printed
from enumplus._programs.judge.forms import (
    COUNT,
    DISTINCT,
    EXISTS,
    Form,
    affirms,
    forms,
    is_plain,
    subsets_in,
)
from enumplus._programs.judge.meaning import Meaning, Move, caller, move, reaching
from enumplus._programs.judge.memos import Memo, asker_of, memo_of
from enumplus._programs.judge.readings import Reading
from enumplus._programs.judge.sources import REACHED
from enumplus._programs.truth import Items, TooHardError

_CALLS_PER_RUN = 40
_BONUS_FOR_FINAL_FORM = 0.25
_LEAST_AGREEMENT = 0.4

ANY = Form("exists", EXISTS.gives, lambda value, q: affirms(value) == bool(q.ways()))


class Lens(NamedTuple):
    """How an inner call answers: by its result, or by how often an `effect` occurs below it."""

    form: Form
    effect: str | None = None


class Study:
    """Without a meaning, no call has a question."""

    def __init__(self, run: Run, meaning: Meaning | None) -> None:
        self.run, self.meaning = run, meaning
        self.asked = meaning.questions(run) if meaning else {}
        self.tops = [call for call in self.asked if caller(call) is None]
        self._counts: dict[str, Counter[Call]] = {}

    @cached_property
    def _below(self) -> dict[Call | None, list[Call]]:
        below: dict[Call | None, list[Call]] = {}
        for call in self.asked:
            below.setdefault(caller(call), []).append(call)
        return below

    @cached_property
    def memo(self) -> Memo | None:
        return memo_of(self.run, self.meaning, self.asked)

    @cached_property
    def looping(self) -> set[Call]:
        """The calls that made a turn of some loop."""
        return {event.call for event in self.run.events if type(event) is Turn}

    def asker(self, call: Call | None) -> Call | None:
        return asker_of(call, self.asked)

    def below(self, call: Call) -> list[Call]:
        """The calls with a question that this one makes, through helpers or not."""
        return self._below.get(call, [])

    def move(self, call: Call) -> Move | None:
        above = caller(call)
        if above is None or above not in self.asked or call not in self.asked:
            return None
        return move(self.asked[above], self.asked[call])

    def taken(self, call: Call) -> Items:
        """The items taken on the way to a call."""
        path = []
        while step := self.move(call):
            path += [int(step.taken)] * bool(step.taken)
            call = caller(call) or call
        return tuple(reversed(path))

    def in_order(self, items: Items) -> list[int]:
        """Some items as they stand in the program's list."""
        return list(items[::-1] if self.meaning and self.meaning.left.before else items)

    def effects(self, name: str) -> list[Effect]:
        if name == REACHED:
            return [Effect(call, call.ended_at, True) for call in reaching(self.asked)]
        return printed.lines_of(self.run) if name == PRINTED else self.run.effects.get(name, [])

    def answer(self, call: Call, lens: Lens) -> Any:
        if lens.effect is None:
            return call.result
        if lens.effect not in self._counts:
            counts = Counter(effect.call for effect in self.effects(lens.effect))
            for each in reversed(list(self.run.root.walk())):
                if each.parent:
                    counts[each.parent] += counts[each]
            self._counts[lens.effect] = counts
        return self._counts[lens.effect][call]

    def is_right(self, call: Call, lens: Lens) -> bool | None:
        """`None` if the call has no answer, or it cannot be checked."""
        value, question = self.answer(call, lens), self.asked[call]
        form = ANY if call.ending in ("dropped", "raised") and lens.form.decode else lens.form
        if call.ending == "open" or (call.ending == "dropped" and not value):
            return None
        try:
            verdict = form.right(value, question)
            if verdict is False and form.decode:
                return form.right(self._without_path(call, form, value), question) or False
        except TooHardError:
            return None
        return verdict

    def _without_path(self, call: Call, form: Form, value: Any) -> Any:
        """A subset may hold the items that were taken before the call, too."""
        path = Counter(self.taken(call))
        listed = [Counter(subset) for subset in subsets_in(form, value, ()) or ()]
        if not listed or not all(path <= subset for subset in listed):
            return value
        rests = [list((subset - path).elements()) for subset in listed]
        return rests[0] if form.kind == "one" else rests


def find_lens(failed: Study, survey: Sequence[Run], reading: Reading) -> Lens | None:
    """Of the lenses that show the first call to be wrong, the one that most calls agree with."""
    studies = [Study(run, failed.meaning) for run in survey]
    best, most = None, _LEAST_AGREEMENT
    for lens in _lenses(studies, reading):
        if any(failed.is_right(top, lens) is False for top in failed.tops):
            is_final = lens.form is reading.form and (
                lens.effect == reading.source.effect or reading.source.effect == PRINTED
            )
            score = _agreement(studies, lens) + _BONUS_FOR_FINAL_FORM * is_final
            if score > most:
                best, most = lens, score
    return best


def _lenses(studies: Sequence[Study], reading: Reading) -> Iterator[Lens]:
    effects = dict.fromkeys(
        name
        for study in studies
        for name, made in study.run.effects.items()
        if any(study.asker(effect.call) for effect in made[:_CALLS_PER_RUN])
    )
    final = reading.source.effect
    results = any(call.result is not None for study in studies for call in study.asked)
    for name in [final] if final and final in (*effects, REACHED) else effects:
        yield from (Lens(form, name) for form in (COUNT, DISTINCT, ANY))
    if all(call.result == [] for study in studies for call in study.asked):
        yield Lens(ANY)  # here [] cannot be the empty subset, as it also stands for none
    elif results or not effects:
        readable = [form for form in forms() if not form.decode or is_plain(form)]
        yield from (Lens(form) for form in (*readable, ANY) if form.kind != "other")


def _agreement(studies: Sequence[Study], lens: Lens) -> float:
    """The share of right answers, with equal weight on the calls that have a solution."""
    verdicts: dict[bool, list[bool]] = {}
    for study in studies:
        for call, question in list(study.asked.items())[:_CALLS_PER_RUN]:
            verdicts.setdefault(bool(question.ways()), []).append(bool(study.is_right(call, lens)))
    return fmean([fmean(each) for each in verdicts.values()] or [0])
