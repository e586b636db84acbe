"""Running a program once, within limits, and noting what it does."""

import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from functools import partial, wraps
from itertools import chain, repeat
from operator import length_hint
from types import ModuleType, SimpleNamespace
from typing import IO, Any, Literal, NoReturn

from enumplus import _limits
from enumplus._errors import InputError
from enumplus._programs.events import PRINTED, Break, BreakKind, Run, Turn
from enumplus._programs.language import MOST_ITEMS, Role
from enumplus._programs.truth import Question
from enumplus._programs.values import copied, text
from enumplus._programs.watch.python.build import Build
from enumplus._programs.watch.python.hooks import WATCH
from enumplus._programs.watch.python.probes import CELLS, Cells, Place
from enumplus._programs.watch.python.streams import Keyboard, Screen, fresh_logging, streams
from enumplus._programs.watch.python.tracing import Stopped, Tracer, copies, line_in, raised
from enumplus._programs.watch.recorder import Recorder
from enumplus._text import quoted

_IN_A_BROWSER = sys.platform == "emscripten"
# A browser's stack holds about 430 calls through lru_cache, and then its Python dies.
_SPARE_DEPTH = 40 if _IN_A_BROWSER else 150
_FEW_ITEMS = 8
_TURNS_FOR_FEW, _TURNS = 2_000_000, 20_000_000
_TURNS_FOR_A_TRIAL = 2_000
_MOST_EFFECTS = 500_000
_ROOM = 2**17
_PARSING = ("invalid literal", "values to unpack", "could not convert string")


class _Done(BaseException):
    """Ends a run whose answer is in."""


class Watch:
    """One run, and the object that the program's hooks call.

    `typed` is the text for the cases before this one, and for this one.
    """

    def __init__(
        self, build: Build, question: Question, module: ModuleType, typed: tuple[str, str]
    ) -> None:
        self._build, self._module, self._question = build, module, question
        self._recorder = Recorder(question)
        self._keyboard = Keyboard(*typed, self._next_case)
        count, total = len(question.left), sum(map(abs, question.left))
        self._depth = _SPARE_DEPTH + 3 * count
        limits = _limits.replay_steps() // 2, self._depth
        self._tracer = Tracer(build, self._recorder.stack, limits, self.stop)
        self._cells = Cells(self._recorder, int(max(total, question.residual, count)) + 2)
        self._holders: dict[str, tuple[Any, int]] = {}
        self._unimported: dict[str, tuple[int, ImportError]] = {}
        self._tracing = build.detail == "events"
        self._noted = self._asked = 0
        self._result: Any = None
        self._is_loading = build.expression is not None
        most = _TURNS_FOR_FEW if count <= _FEW_ITEMS else _TURNS
        if build.is_trial:
            most = min(most, (_TURNS_FOR_A_TRIAL + 2**count) * 10)
        overrun = partial(self.stop, f"was still running after {most:,} calls and turns of loops")
        self._turns = repeat(None, most)
        # Counts a call or a turn of a loop. It runs no Python code, so that tracing ignores it.
        self.tick: Callable[[], object] = chain(self._turns, iter(overrun, True)).__next__

    @property
    def turns_left(self) -> int:
        return length_hint(self._turns)

    def finish(self, *, load: bool = True, apart: bool = True) -> Run:
        """Unless it is run `apart`, nothing that threads share is touched."""
        run, names = self._recorder.run, vars(self._module)
        names.update({WATCH: self, CELLS: self._cells})
        with ExitStack() as stack:
            if apart:
                self._set_apart(stack)
            try:
                self._answer(names, load)
            except KeyboardInterrupt:
                raise
            except BaseException as error:
                run.broke = run.broke or self._break(error)
        for name, (holder, before) in self._holders.items():
            gained = holder[before:] if isinstance(holder, list) else holder
            run.collected[name] = copied(gained, _ROOM, 3)
        if self._build.start.site and not self._asked:
            why = f"does not get as far as line {self._build.start.site.line}"
            run.broke = Break("lacks", why, run.broke.line if run.broke else 0, run.root)
        run.unread = self._keyboard.has_more
        run.root.locals = copies(names) if self._tracing else {}
        return self._recorder.finish(self._result)

    def _set_apart(self, stack: ExitStack) -> None:
        stack.enter_context(streams(self._keyboard, Screen(partial(self.mark, PRINTED))))
        if self._build.logs:
            stack.enter_context(fresh_logging())
        stack.callback(sys.setrecursionlimit, limit := sys.getrecursionlimit())
        sys.setrecursionlimit(max(0 if _IN_A_BROWSER else limit, 4 * self._depth + 200))
        if self._build.expression:
            sys.modules[self._module.__name__] = self._module  # dataclasses look for it
            stack.callback(sys.modules.pop, self._module.__name__, None)
        if self._build.start.layout:
            vars(self._module).setdefault("open", _open)

    def _answer(self, names: dict[str, Any], load: bool) -> None:
        build, outer = self._build, sys.gettrace()
        given = {"items": self.given("items"), "target": self.given("target")}
        try:
            sys.settrace(self._tracer.enter if self._tracing else None)
            if load:
                names.update({n: v for n, v in given.items() if n in build.missing})
                exec(build.code, names)
            if build.expression:
                self._restart()
                self._is_loading = False
                value = eval(build.expression, names | given)
                if isinstance(value, Iterator):
                    value = [self._taken(member) for member in value]
                self._result = copied(value, _ROOM, 4)
        except (SystemExit, _Done):
            pass
        finally:
            sys.settrace(outer)

    def _taken(self, member: Any) -> Any:
        """What a generator yields counts as it is at that moment."""
        self.tick()
        return member.copy() if isinstance(member, list | set) else member

    def _restart(self) -> None:
        """Forget what was done so far, but for the tables that were made on the way here."""
        run, stack = self._recorder.run, self._recorder.stack
        run.effects.clear()
        self._holders.clear()
        run.events[:] = [e for e in run.events if e.call in stack and type(e) is not Turn]
        for call in stack:
            call.children[:] = [child for child in call.children if child in stack]

    def _next_case(self) -> None:
        if PRINTED not in self._recorder.run.effects:
            self.stop("reads all its cases before it answers one", "lacks")
        self._restart()

    def _break(self, error: BaseException) -> Break | None:
        build, root = self._build, self._recorder.run.root
        said = text(raised(error), 200).rstrip(".")
        frames = traceback.walk_tb(error.__traceback__)
        lines = [line for frame, line in frames if frame.f_code.co_filename == build.file]
        line, call = lines[-1] if lines else 0, self._tracer.raiser
        if lacking := self._lacking(error):
            return Break("lacks", lacking[0], lacking[1] or line, call)
        if self._result is not None and self._asked == 1:
            return None  # the answer is in, and the rest was written for the author's example
        if isinstance(error, RecursionError):
            return Break("deep", "ran out of room for nested calls", line, call)
        if isinstance(error, MemoryError):
            return Break("limit", "ran out of memory", line, call)
        is_unparsed = build.start.layout and any(words in said for words in _PARSING)
        if isinstance(error, EOFError) or is_unparsed:
            return Break("input", f"raises {said}", line, call)
        if self._is_loading and not (build.start.layout or build.start.example or build.is_trial):
            raise InputError(f"{build.file}, line {line}: loading the file raised {said}.")
        if not lines and build.expression and not build.is_trial:
            raise InputError(f"The call {quoted(build.start.call, 80)} raised {said}.")
        root.ending, root.result = "raised", raised(error)
        kind: BreakKind = "range" if isinstance(error, IndexError) else "crashed"
        return Break("raised" if line in build.raising else kind, f"raises {said}", line, call)

    def _lacking(self, error: BaseException) -> tuple[str, int] | None:
        """What the program needs and we cannot give, with the line that asks for it."""
        if isinstance(error, NameError):
            if failed := self._unimported.get(error.name or "") or self._unimported.get("*"):
                line, cause = failed
                if not isinstance(cause, ModuleNotFoundError):
                    raise InputError(f"{self._build.file}, line {line}: the import fails: {cause}.")
                return f"needs the module {cause.name}, which is not installed here", line
            if line := self._build.missing.get(error.name or "", 0):
                return f"needs {error.name}, which is set only when the file runs by itself", line
        if isinstance(error, OSError | ModuleNotFoundError):
            return f"needs something that it cannot have here ({text(raised(error), 200)})", 0
        return None

    def _line(self) -> int:
        return line_in(self._build.file, sys._getframe())

    def stop(
        self, why: str, kind: Literal["limit", "deep", "lacks"] = "limit", line: int = 0
    ) -> NoReturn:
        """End the run. If the program catches this, its next turn raises it again."""
        sys.settrace(None)
        self._recorder.broke(kind, why, line or self._line())
        self.tick = partial(self.stop, why)
        raise Stopped

    def given(self, role: Role) -> Any:
        """What stands in place of a constant of the example."""
        items, target = self._question
        if role in ("items", "padded"):
            return [0] * (role == "padded") + list(items)
        return target if role == "target" else len(items) - (role == "last")

    def site(self, function: Callable[..., Any]) -> Callable[..., Any]:
        """Wraps the call that the run is. If it is made again, no result is the answer."""

        def asking(*arguments: Any, **keywords: Any) -> Any:
            self._asked += 1
            self._result = None
            if self._asked == 1:
                self._restart()
            value = function(*arguments, **keywords)
            if self._asked == 1 and not isinstance(value, Iterator):
                self._result = copied(value, _ROOM, 4)
            return value

        return asking

    def until(self, function: Callable[..., Any]) -> Callable[..., Any]:
        if self._asked:
            raise _Done
        return function

    def unimported(self, names: str, line: int) -> None:
        """An import has just failed. That matters only if one of its names is used."""
        error = sys.exception()
        assert isinstance(error, ImportError)
        self._unimported |= dict.fromkeys(names.split(), (line, error))

    @staticmethod
    def thread(target: Callable[..., Any], args: Any = (), **_: Any) -> SimpleNamespace:
        """People start `main` in a thread for its larger stack. Here it runs at once."""
        return SimpleNamespace(start=partial(target, *args), join=lambda: None)

    def mark(self, name: str, value: Any) -> None:
        """Note an effect of the running call."""
        self._noted += 1
        if self._noted <= _MOST_EFFECTS:
            self._recorder.effect(name, value, self._line() if self._tracing else 0)
        elif name == PRINTED:
            self.stop(f"was still printing after {_MOST_EFFECTS:,} pieces of text")

    def add(self, name: str, holder: Any, method: str, member: Any) -> None:
        """Append for the program. A list or a text may be a solution, and a number is not."""
        if type(holder) is Place:
            holder = holder.adding(member)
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


def _open(file: Any, mode: str = "r", *others: Any, **keywords: Any) -> IO[Any]:
    """For a program that we type into, any file is standard input or output."""
    stream = sys.stdin if "r" in mode else sys.stdout
    return stream.buffer if "b" in mode else stream
