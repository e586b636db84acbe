"""Running a program once, within limits, and noting what it does."""

import ast
import io
import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial, wraps
from itertools import chain, repeat
from operator import length_hint
from types import FrameType, ModuleType
from typing import Any, Literal, NoReturn

from enumplus import _limits
from enumplus._errors import InputError
from enumplus._programs.calls import PRINTED, Break, Call, Effect, Run
from enumplus._programs.start.python.loading import MODULE, Program
from enumplus._programs.truth import Question
from enumplus._programs.values import copied, text
from enumplus._programs.watch.python.hooks import WATCH
from enumplus._programs.watch.python.tracing import Stopped, Tracer, raised
from enumplus._text import quoted

MOST_ITEMS = 200
IN_A_BROWSER = sys.platform == "emscripten"

# A browser's stack holds about 430 calls through lru_cache, and then its Python dies.
_SPARE_DEPTH = 40 if IN_A_BROWSER else 150
_FEW_ITEMS = 8
_TURNS_FOR_FEW, _TURNS = 2_000_000, 20_000_000
_MOST_EFFECTS = 500_000
_ROOM = 2**17


def watch(
    program: Program, question: Question, *, calls: bool = True, earlier: Question | None = None
) -> Run:
    """Load the program and run it, after a run on `earlier` if that is given.

    Without `calls` the tree is left out, which is several times faster.
    """
    module = program.new_module()
    if earlier:
        Watch(program, earlier, module).finish(load=True, calls=False)
        program.move_on(vars(module), question)
    run = Watch(program, question, module).finish(load=not earlier, calls=calls)
    run.earlier = earlier
    return run


class Watch(io.TextIOBase):
    """One run. It is also the program's standard output, and the object that its hooks call."""

    encoding = "utf-8"

    def __init__(self, program: Program, question: Question, module: ModuleType) -> None:
        self._program, self._module = program, module
        self._run = Run(question, Call(program.call, (), {}, None, 0))
        self._depth = _SPARE_DEPTH + 3 * len(question.left)
        limits = _limits.replay_steps() // 2, self._depth
        self._tracer = Tracer(program.outline, self._run.root, limits, self.stop)
        self._holders: dict[str, tuple[Any, int]] = {}
        self._tracing = False
        self._noted = 0
        most = _TURNS_FOR_FEW if len(question.left) <= _FEW_ITEMS else _TURNS
        overrun = partial(self.stop, f"was still running after {most:,} calls and turns of loops")
        self._turns = repeat(None, most)
        # Counts a call or a turn of a loop. It runs no Python code, so that tracing ignores it.
        self.tick: Callable[[], object] = chain(self._turns, iter(overrun, True)).__next__

    @property
    def turns_left(self) -> int:
        return length_hint(self._turns)

    def finish(self, *, load: bool, calls: bool) -> Run:
        run, names = self._run, vars(self._module)
        names[WATCH] = self
        with self._surroundings():
            try:
                if load:
                    self._program.load(names, run.question)
                    run.effects.clear()
                    self._holders.clear()
                    load = False
                self._answer(names, calls)
            except KeyboardInterrupt:
                raise
            except BaseException as error:
                run.broke = run.broke or self._break(error, loading=load)
        for name, (holder, before) in self._holders.items():
            gained = holder[before:] if isinstance(holder, list) else holder
            run.collected[name] = copied(gained, _ROOM, 3)
        return run

    def _answer(self, names: dict[str, Any], calls: bool) -> None:
        root, outer = self._run.root, sys.gettrace()
        self._tracing = calls
        try:
            sys.settrace(self._tracer.enter if calls else None)
            value = self._program.evaluate(names, self._run.question)
            if isinstance(value, Iterator):
                value = [self._taken(member) for member in value]
        except SystemExit:
            value = None
        finally:
            sys.settrace(outer)
        if not self._run.broke:
            root.ending, root.result = "returned", copied(value, _ROOM, 4)

    def _taken(self, member: Any) -> Any:
        """What a generator yields counts as it is at that moment."""
        self.tick()
        return member.copy() if isinstance(member, list | set) else member

    @contextmanager
    def _surroundings(self) -> Iterator[None]:
        before = sys.stdin, sys.stdout, sys.stderr, sys.getrecursionlimit()
        sys.stdin, sys.stdout, sys.stderr = io.StringIO(), self, io.StringIO()
        sys.setrecursionlimit(max(0 if IN_A_BROWSER else before[3], 4 * self._depth + 200))
        sys.modules[MODULE] = self._module  # dataclasses look for it
        try:
            yield
        finally:
            sys.stdin, sys.stdout, sys.stderr = before[:3]
            sys.setrecursionlimit(before[3])
            sys.modules.pop(MODULE, None)

    def _break(self, error: BaseException, *, loading: bool) -> Break:
        program, call = self._program, self._tracer.raiser
        file, said = program.outline.file, text(raised(error), 200).rstrip(".")
        frames = traceback.walk_tb(error.__traceback__)
        lines = [line for frame, line in frames if frame.f_code.co_filename == file]
        line = lines[-1] if lines else 0
        if isinstance(error, NameError) and error.name in program.unimported:
            raise InputError(f"{file}, {program.unimported[error.name]}.")
        if isinstance(error, NameError) and error.name in program.missing:
            why = (
                f"needs {error.name}, which line {program.missing[error.name]} cannot set here, "
                "because it reads input or runs the search"
            )
            return Break("lacks", why, line, call)
        if isinstance(error, EOFError):
            return Break("lacks", "reads from the keyboard", line, call)
        if loading:
            raise InputError(f"{file}, line {line}: loading the file raised {said}.")
        if not lines:
            raise InputError(f"The call {quoted(program.call, 80)} raised {said}.")
        if isinstance(error, RecursionError):
            return Break("deep", "ran out of room for nested calls", line, call)
        if isinstance(error, MemoryError):
            return Break("limit", "ran out of memory", line, call)
        self._run.root.ending, self._run.root.result = "raised", raised(error)
        is_meant = program.outline.is_within(line, ast.Raise)
        return Break("raised" if is_meant else "crashed", said, line, call)

    def _line(self) -> int:
        frame: FrameType | None = sys._getframe()
        while frame and frame.f_code.co_filename != self._program.outline.file:
            frame = frame.f_back
        return frame.f_lineno if frame else 0

    def stop(self, why: str, kind: Literal["limit", "deep"] = "limit", line: int = 0) -> NoReturn:
        """End the run. If the program catches this, its next turn raises it again."""
        sys.settrace(None)
        if not self._run.broke:
            self._run.broke = Break(kind, why, line or self._line(), self._tracer.stack[-1])
        self.tick = partial(self.stop, why)
        raise Stopped

    def mark(self, name: str, value: Any) -> None:
        """Note an effect of the running call."""
        self._noted += 1
        if self._noted <= _MOST_EFFECTS:
            effect = Effect(self._tracer.stack[-1], self._line() if self._tracing else 0, value)
            self._run.effects.setdefault(name, []).append(effect)
        elif name == PRINTED:
            self.stop(f"was still printing after {_MOST_EFFECTS:,} pieces of text")

    def write(self, printed: str) -> int:
        self.mark(PRINTED, printed)
        return len(printed)

    def add(self, name: str, holder: Any, method: str, member: Any) -> None:
        """Append for the program. A list or a text may be a solution, and a number is not."""
        is_whole = isinstance(member, list | tuple | set | frozenset | str)
        if is_whole and isinstance(holder, list | set):
            if name not in self._holders or self._holders[name][0] is not holder:
                self._holders[name] = holder, len(holder)
            self.mark(name, copied(member, MOST_ITEMS, 2))
        getattr(holder, method)(member)

    def added(self, name: str, holder: Any) -> None:
        """Note the last member of a list, after `holder += [member]`."""
        if type(holder) is list:
            self.add(name, holder, "append", holder.pop())

    def cached(self, function: str, parameters: str) -> Callable[[Any], Any]:
        """A decorator that adds the calls which the decorators inside it answer themselves."""
        names, module = tuple(parameters.split()), self._module

        def decorate(inner: Any) -> Any:
            @wraps(inner)
            def outer(*arguments: Any, **keywords: Any) -> Any:
                now: Watch = vars(module)[WATCH]
                before = now._tracer.count
                result = inner(*arguments, **keywords)
                if now._tracing and now._tracer.count == before:
                    given = dict(zip(names, arguments, strict=False)) | keywords
                    now._tracer.add_cached(function, names, given, result)
                return result

            for extra in ("cache_clear", "cache_info"):
                if hasattr(inner, extra):
                    setattr(outer, extra, getattr(inner, extra))
            return outer

        return decorate
