"""A program with one start, and perhaps an edit: its answers, calls and cells as we read them."""

from functools import cached_property

from enumplus._programs.events import Run
from enumplus._programs.judge.budget import Budget
from enumplus._programs.judge.forms import Answer, forms
from enumplus._programs.judge.inputs import Inputs
from enumplus._programs.judge.meaning import Meaning, find_meaning
from enumplus._programs.judge.printed import has_forced_answer, lines_of
from enumplus._programs.judge.readings import Evidence, Reading
from enumplus._programs.judge.tables.meaning import TableMeaning, find_table
from enumplus._programs.language import Edit, Program, Start
from enumplus._programs.start import plans
from enumplus._programs.start.names import COUNTING, PRINTS_A_COUNT
from enumplus._programs.truth import Question

_SURVEY, _WATCHING = 1.5, 1.0
_WATCHED = 16
_LEAST_CAPACITY = 5


class Subject:
    """`readings` are those that still explain it, and `runs` are those of the first survey."""

    def __init__(
        self,
        program: Program,
        start: Start,
        answer: Answer | None,
        inputs: Inputs | None = None,
        edit: Edit | None = None,
    ) -> None:
        self.program, self.start, self.answer, self._edit = program, start, answer, edit
        self.halves = plans.halves(start)
        length = program.outline.length if start.layout else 0
        self.inputs = inputs or Inputs(self.halves, plans.halves_itself(start), length)
        self.within = Budget(program)
        self.recursive = program.outline.recursive()
        self.readings: list[Reading] = []
        self.runs: list[Run] = []
        probes = self.inputs.probes()
        for question in self.within(_SURVEY, probes + self.inputs.survey(), len(probes) + 4):
            self.runs.append(run := program.run(start, question, "answer", edit=edit))
            if run.broke and run.broke.kind == "limit":
                break  # each such run takes as long as is allowed
        self.runs = [run for run in self.runs if not self.is_too_large(run)] or self.runs
        named = [start.call, start.site.function if start.site else ""]
        named += [line.value for line in lines_of(self.runs[0])[-1:]]
        prints_a_count = not start.call and PRINTS_A_COUNT.search(program.source)
        probed = [run for run in self.runs if run.question in probes]
        self.is_forced = has_forced_answer(probed)
        evidence = Evidence(
            probed,
            forms(halves=self.halves, answer=answer),
            lambda: (self.meaning, self.watched),
            whole=not start.call,
            counting=bool(COUNTING.search(" ".join(named)) or prints_a_count),
        )
        self.readings, self.rivals, self.shown = evidence.readings(self.runs)

    def run(
        self, question: Question, *, edit: Edit | None = None, earlier: Question | None = None
    ) -> Run:
        """A run that is watched no more than its answer needs."""
        needs_calls = any(reading.source.needs_calls for reading in self.readings)
        detail = "events" if needs_calls else "answer"
        return self.program.run(self.start, question, detail, edit=edit, earlier=earlier)  # type: ignore[arg-type]

    def watch(self, question: Question, earlier: Question | None = None) -> Run:
        return self.program.run(self.start, question, "events", edit=self._edit, earlier=earlier)

    @cached_property
    def watched(self) -> list[Run]:
        questions = [run.question for run in self.runs if not _is_endless(run)]
        return list(map(self.watch, self.within(_WATCHING, questions[:_WATCHED], 3)))

    @cached_property
    def meaning(self) -> Meaning | None:
        return find_meaning(self.watched) if self.recursive else None

    @cached_property
    def table(self) -> TableMeaning | None:
        if any(map(_is_endless, self.runs)):
            return None
        form = self.readings[0].form if self.readings else None
        return find_table(list(map(self.watch, self.inputs.telling())), form, self.recursive)

    def is_right(self, run: Run) -> bool | None:
        """Whether any reading makes a run right; `None` if it has no answer that can be read."""
        if self.is_too_large(run):
            return None
        if not self.readings:
            return False if run.broke and run.broke.kind not in ("lacks", "input") else None
        if any(reading.right(run) for reading in self.readings):
            return not (self.shown and not run.broke and self.shown.right(run) is False)
        return False if any(reading.right(run) is False for reading in self.readings) else None

    def reading_of(self, run: Run) -> Reading | None:
        """The reading by which a run is right, or wrong."""
        right = next((reading for reading in self.readings if reading.right(run)), None)
        if right and self.shown and not run.broke and self.shown.right(run) is False:
            return self.shown
        return right or next(iter(self.readings), None)

    def mistakes(self) -> list[Run]:
        """The runs of the survey that are not right."""
        needs_calls = any(reading.source.needs_calls for reading in self.readings)
        return [r for r in (self.watched if needs_calls else self.runs) if not self.is_right(r)]

    def share_right(self) -> float:
        return self.readings[0].agreement(self.runs) if self.readings else 0

    def is_too_large(self, run: Run) -> bool:
        """Whether an index went out of range on an input beyond a size that the file writes in."""
        if not (run.broke and run.broke.kind == "range"):
            return False
        items, target = run.question
        return max(len(items), sum(items), target) + 1 >= self._capacity

    @cached_property
    def _capacity(self) -> float:
        outline = self.program.outline
        taken = {constant for constant, _ in self.start.example}
        taken |= {constant for site in outline.sites for constant in site.arguments if constant}
        sizes = (c.value for c in outline.constants if c not in taken and type(c.value) is int)
        return min((size for size in sizes if size >= _LEAST_CAPACITY), default=float("inf"))


def _is_endless(run: Run) -> bool:
    return bool(run.broke and run.broke.kind == "limit")
