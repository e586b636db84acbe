"""A C, C++ or Java file as a `language.Program`: compiled once for a start, and run many times."""

import itertools
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from functools import cached_property, partial
from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias

from enumplus._errors import InputError
from enumplus._programs.compiled import process, syntax
from enumplus._programs.compiled.c.building import Toolchain as CToolchain
from enumplus._programs.compiled.edit_kinds import Change
from enumplus._programs.compiled.edits import build_in, changes
from enumplus._programs.compiled.events import Replay
from enumplus._programs.compiled.java.building import Toolchain as JavaToolchain
from enumplus._programs.compiled.outlining import Outlined
from enumplus._programs.compiled.probes import Probe, Prober
from enumplus._programs.compiled.source import Function as Definition
from enumplus._programs.compiled.source import Source
from enumplus._programs.compiled.syntax import Language, Rewrite
from enumplus._programs.compiled.toolchain import Binary, CompileError, Driver, Toolchain
from enumplus._programs.events import Run
from enumplus._programs.facts import Constant, Function
from enumplus._programs.language import Detail, Edit, Role, Start
from enumplus._programs.start.layouts import typed
from enumplus._programs.truth import Question
from enumplus._programs.watch.recorder import Recorder
from enumplus._text import quoted

Additions: TypeAlias = Literal["none", "sites", "probes", "edits"]

_EVENT_BYTES_FOR_AN_ITEM = 2**20
_MOST_REACH = 2_000
_LARGEST = 2**31 - 1
_CALL_ROLES: tuple[Role, ...] = ("size", "target", "total")
_ENTERS = "\n" * 3  # for "Press Enter to close"
_LIST_ROLES = ("items", "padded")
_WRITTEN = {"size": "n", "last": "n - 1", "padded": "{0, items}"}


class _Shape(NamedTuple):
    """What of a start is compiled in. Which number stands where is told to each run."""

    constants: tuple[Constant, ...]
    driver: Driver | None


class _Build(NamedTuple):
    binary: Binary
    probes: Sequence[Probe]


@contextmanager
def opened(source: str, file: str, language: Language) -> Iterator["CompiledProgram"]:
    """All that is written goes into a temporary folder, and is gone afterwards."""
    with process.workspace() as folder, ExitStack() as binaries:
        program = CompiledProgram(source, file, language, folder, binaries)
        try:
            yield program
        except InputError:
            program.check()  # the compiler's complaint comes before any of ours
            raise
        program.check()


class CompiledProgram:
    can_follow = False
    seconds = 0.0

    def __init__(
        self, source: str, file: str, language: Language, folder: Path, binaries: ExitStack
    ) -> None:
        self.source, self.file, self.language = source, file, str(language)
        self._folder, self._binaries = folder, binaries
        self._source = Source(source, language)
        maker = JavaToolchain if language == "java" else CToolchain
        self._toolchain: Toolchain = maker(self._source, Path(file).absolute(), folder)
        self._outlined = Outlined(self._source)
        self.outline, self.notes = self._outlined.outline, self._toolchain.notes
        self._fills = itertools.cycle((1, 0))
        self._calls: dict[str, tuple[Driver, Sequence[Role]]] = {}
        self._builds: dict[tuple[_Shape, Additions], _Build | CompileError] = {}

    def check(self) -> None:
        """Refuse a file that does not compile as it is. A build that succeeds saves this step."""
        if (
            not any(isinstance(build, _Build) for build in self._builds.values())
            and self._complaint
        ):
            raise InputError(f"{Path(self.file).name} does not compile.\n{self._complaint}")

    def written(self, function: Function, roles: Sequence[Role]) -> str:
        names = (
            parameter.name if role in ("empty", "unknown") else _WRITTEN.get(role, role)
            for parameter, role in zip(function.parameters, roles, strict=False)
        )
        call = f"{function.callee}({', '.join(names)})"
        kinds = tuple(
            "number" if parameter.shape == "number" else "items" if role in _LIST_ROLES else role
            for parameter, role in zip(function.parameters, roles, strict=False)
        )
        self._calls[call] = Driver(self._outlined.functions[function], arguments=kinds), roles
        return call

    def edits(self) -> Sequence[Edit]:
        return list(self._changes)

    def run(
        self,
        start: Start,
        question: Question,
        detail: Detail,
        *,
        edit: Edit | None = None,
        earlier: Question | None = None,
    ) -> Run:
        if self._builds:
            self.check()
        shape, roles = self._shape(start)
        items = [0] * ("padded" in roles) + list(question.left)
        slots = [_number(role, question) for role in roles]
        if max(map(abs, [*items, *slots]), default=0) > _LARGEST:
            raise InputError(f"The numbers must fit an int, so be at most {_LARGEST:,}.")
        build = self._built(shape, "edits") if edit else self._build_for(shape, detail)
        if isinstance(build, CompileError):
            (recorder := Recorder(question)).broke("crashed", "does not compile with that change")
            return recorder.finish()
        sites = {site: 2 * number for number, site in enumerate(self._outlined.sites)}
        reach = min(_MOST_REACH, 2 * max(sum(map(abs, items)), abs(int(question.residual))) + 4)
        request = (
            *(int(detail == "events" and not edit), 2 * len(sites) * bool(start.site)),
            *(
                self._numbers[edit] if edit else -1,
                max(reach, len(items) + 2),
                _EVENT_BYTES_FOR_AN_ITEM * min(len(items), 20),
            ),
            *(len(slots), *slots, len(items), *items),
        )
        attempt = partial(
            build.binary.run,
            " ".join(map(str, request)),
            typed(start.layout, question) if start.layout else _ENTERS,
            process.limits_for(len(items), is_watched=detail == "events"),
            is_thorough=detail != "answer" and not edit,
            fill=self._fill(question, detail),
        )
        trail = attempt()
        if (
            trail.stop
            and trail.stop.kind in ("limit", "crashed")
            and detail == "answer"
            and not edit
        ):
            self.seconds += trail.seconds
            trail = attempt()  # an overloaded machine can spoil a run, and that is no fault
        self.seconds += trail.seconds
        site = sites[start.site] if start.site and build.probes else None
        run = Replay(build.probes, question, site, {sites[s] for s in start.until}).run(trail)
        run.unread &= bool(start.layout)
        return run

    @cached_property
    def _complaint(self) -> str:
        try:
            self._toolchain.check(self._source.code if self.language == "java" else self.source)
        except CompileError as error:
            return str(error)
        return ""

    @cached_property
    def _changes(self) -> dict[Edit, Change]:
        return changes(self._source)

    @cached_property
    def _numbers(self) -> dict[Edit, int]:
        return {edit: number for number, edit in enumerate(self._changes)}

    def _fill(self, question: Question, detail: Detail) -> int:
        """Unset memory holds ones for some inputs and zeros for others, as either may be lucky.

        Plain runs take turns, so that a result which depends on it is seen to change.
        """
        items, target = question
        return (
            next(self._fills)
            if detail == "plain"
            else (sum(items) + len(items) + int(target) + 1) % 2
        )

    def _shape(self, start: Start) -> tuple[_Shape, Sequence[Role]]:
        """A call has the first slots, and the example those after them."""
        driver, roles = self._calls.get(start.call, (None, ()))
        if start.call and not driver:
            driver, roles = Driver(self._function_in(start.call), start.call), _CALL_ROLES
        constants = tuple(constant for constant, _ in start.example)
        return _Shape(constants, driver), [*roles, *(role for _, role in start.example)]

    def _function_in(self, call: str) -> Definition | None:
        """The function whose result the user's call gives, as far as its name and length tell."""
        wrapped = f"class A {{ void a() {{ {call}; }} }};"
        for each in syntax.walk(
            syntax.parse(wrapped, "java" if self.language == "java" else "cpp"), *syntax.CALLS
        ):
            named = [
                f for f in self._source.functions if f.name == syntax.callee(each) and f.result
            ]
            count = len(syntax.arguments(each))
            if named:
                return min(named, key=lambda f: abs(len(f.parameters) - count))
        return None

    def _build_for(self, shape: _Shape, detail: Detail) -> _Build:
        """With as many of the probes that are wanted as will compile."""
        if detail == "events":
            if isinstance(build := self._built(shape, "probes"), _Build):
                return build
            note = "It does not compile with probes, so only its answers were judged."
            self.notes += [note] * (note not in self.notes)
        if isinstance(build := self._built(shape, "sites"), _Build):
            return build
        if isinstance(build := self._built(shape, "none"), _Build):
            return build
        if shape.driver and shape.driver.expression:
            raise InputError(
                f"The call {quoted(shape.driver.expression)} does not compile.\n{build}"
            )
        what = "The call cannot be written" if shape.driver else "The example cannot be replaced"
        raise InputError(f"{what}. Say how to call the program, with --call.")

    def _built(self, shape: _Shape, additions: Additions) -> _Build | CompileError:
        if (shape, additions) not in self._builds:
            try:
                self._builds[shape, additions] = self._compile(shape, additions)
            except CompileError as error:
                is_first = not self._builds
                self._builds[shape, additions] = error
                self.check()
                if is_first and self.language == "cpp":  # the check may have chosen another dialect
                    with suppress(CompileError):
                        self._builds[shape, additions] = self._compile(shape, additions)
        return self._builds[shape, additions]

    def _compile(self, shape: _Shape, additions: Additions) -> _Build:
        rewrite, driver = Rewrite(self._source.code), shape.driver
        prober = Prober(self._source, rewrite, list(self._outlined.sites.values()))
        if additions == "edits":
            build_in(self._source, rewrite, list(self._changes.values()))
        if additions == "probes":
            prober.watch()
        elif additions != "none":
            prober.mark_sites()
        first = (len(_CALL_ROLES) if driver.expression else len(driver.arguments)) if driver else 0
        nodes = (self._outlined.constants[constant] for constant in shape.constants)
        slots = {node: slot for slot, node in enumerate(nodes, first)}
        folder = Path(tempfile.mkdtemp(dir=self._folder))
        binary = self._toolchain.build(rewrite, slots, driver, folder)
        self._binaries.enter_context(closing(binary))
        return _Build(binary, prober.probes if additions != "none" else ())


def _number(role: Role, question: Question) -> int:
    count = len(question.left)
    numbers = {
        "target": question.residual,
        "size": count,
        "last": count - 1,
        "total": sum(question.left),
        "1": 1,
    }
    return int(numbers.get(role, 0))
