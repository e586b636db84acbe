"""Building the tree of calls from Python's tracing hooks."""

import inspect
from collections.abc import Callable
from opcode import opname
from types import CodeType, FrameType, ModuleType
from typing import Any, NamedTuple

from enumplus._programs.events import Call
from enumplus._programs.values import Raised, copied
from enumplus._programs.watch.python.build import MODULES, Build

_ROOM = 200


class Stopped(BaseException):
    """Unwinds a program that has reached a limit, past its own `except Exception`."""


class _Function(NamedTuple):
    parameters: tuple[str, ...]
    globals: tuple[str, ...]
    is_search: bool
    is_generator: bool


class Tracer:
    """Keeps the calls of recursive functions, and the calls that lead to them."""

    def __init__(
        self, build: Build, stack: list[Call], limits: tuple[int, int], stop: Callable[..., Any]
    ) -> None:
        self._build, self._stop = build, stop
        self._most_calls, self._most_depth = limits
        self.stack = stack
        self.count = 0
        self.raiser = stack[0]
        self._frames: list[FrameType] = []
        self._searching = 0
        self._functions: dict[CodeType, _Function | None] = {}
        self._suspended: dict[FrameType, Call] = {}
        self._error: BaseException | None = None
        self._thrown: tuple[FrameType, int] | None = None

    def enter(self, frame: FrameType, event: str, argument: Any) -> Any:
        """The function for `sys.settrace`."""
        code = frame.f_code
        if code not in self._functions:
            self._functions[code] = self._describe(code)
        function = self._functions[code]
        if function is None or (self._searching and not function.is_search):
            return None
        call = self._suspended.pop(frame, None) if function.is_generator else None
        if call is None:
            call = self._open(code.co_name, function.parameters, _visible(frame, function))
            call.called_at = call.called_at or line_in(self._build.file, frame.f_back)
            call.called_at = call.called_at or frame.f_lineno
            call.result = [] if function.is_generator else None
        call.ending = "open"
        self.stack.append(call)
        self._frames.append(frame)
        self._searching += function.is_search
        frame.f_trace_lines = False
        return self._within

    def add_cached(
        self, function: str, parameters: tuple[str, ...], given: dict[str, Any], result: Any
    ) -> None:
        """Add a call that never reached its function. It can read what its caller can."""
        if inspect.isgenerator(result):
            return
        seen = {}
        if self._frames and (described := self._functions[self._frames[-1].f_code]):
            around = _visible(self._frames[-1], described)
            seen = {name: around[name] for name in self.stack[-1].seen if name in around}
        given.pop("self", None)
        call = self._open(function, parameters, seen | copies(given))
        call.ending, call.ended_at, call.result = "cached", call.called_at, copied(result, _ROOM, 3)

    def _open(self, function: str, parameters: tuple[str, ...], seen: dict[str, Any]) -> Call:
        line = self._frames[-1].f_lineno if self._frames else 0
        if self.count >= self._most_calls:
            self._stop(f"was still running after {self.count:,} calls", "limit", line)
        if len(self.stack) > self._most_depth:
            self._stop(f"went {self._most_depth:,} calls deep", "deep", line)
        self.count += 1
        call = Call(function, parameters, seen, self.stack[-1], line)
        self.stack[-1].children.append(call)
        return call

    def _describe(self, code: CodeType) -> _Function | None:
        is_function = code.co_flags & inspect.CO_OPTIMIZED and code.co_name.isidentifier()
        if code.co_filename != self._build.file or not is_function:
            return None
        starred = code.co_flags & (inspect.CO_VARARGS | inspect.CO_VARKEYWORDS)
        return _Function(
            code.co_varnames[: code.co_argcount + code.co_kwonlyargcount + starred.bit_count()],
            self._build.shared.get(code.co_name, ()),
            code.co_name in self._build.recursive,
            bool(code.co_flags & inspect.CO_GENERATOR),
        )

    def _within(self, frame: FrameType, event: str, argument: Any) -> Any:
        if event == "return" and self._frames and self._frames[-1] is frame:
            self._leave(frame, argument)
        elif event == "exception":
            self._thrown = frame, frame.f_lasti
            if argument[1] is not self._error:
                self._error, self.raiser = argument[1], self.stack[-1]
        return self._within

    def _leave(self, frame: FrameType, value: Any) -> None:
        call, code = self.stack.pop(), self._frames.pop().f_code
        function = self._functions[code]
        assert function
        self._searching -= function.is_search
        thrown, self._thrown = self._thrown, None
        instruction = opname[code.co_code[frame.f_lasti]]
        if instruction in ("RETURN_VALUE", "RETURN_CONST"):
            call.ending = "yielded" if function.is_generator else "returned"
            if not function.is_generator:
                call.result = copied(value, _ROOM, 3)
        elif instruction in ("YIELD_VALUE", "RESUME") and (
            value is not None or thrown != (frame, frame.f_lasti)
        ):
            call.ending = "dropped"
            if len(call.result) < _ROOM:
                call.result.append(copied(value, _ROOM, 2))
            self._suspended[frame] = call
        elif isinstance(self._error, GeneratorExit):
            call.ending = "dropped"
            if not call.ended_at:
                self._forget(call)  # it was never started
            return
        else:
            call.ending, call.result = "raised", raised(self._error)
        call.ended_at = frame.f_lineno or call.ended_at
        names = frame.f_locals
        own = (*code.co_varnames, *code.co_cellvars)
        call.locals = copies({n: names[n] for n in own if n in names and n not in call.seen})
        if not (function.is_search or call.children or len(self.stack) == 1):
            self._forget(call)

    def _forget(self, call: Call) -> None:
        siblings = self.stack[-1].children
        if siblings and siblings[-1] is call:
            siblings.pop()
            self.count -= 1


def _visible(frame: FrameType, function: _Function) -> dict[str, Any]:
    names, everywhere = dict(frame.f_locals), frame.f_globals
    if hasattr(own := names.get("self"), "__dict__"):
        del names["self"]
        names |= {f"self.{name}": value for name, value in vars(own).items()}
    for name in function.globals:
        if name in everywhere:
            names.setdefault(name, everywhere[name])
    return copies(names)


def copies(names: dict[str, Any]) -> dict[str, Any]:
    """Copies of the variables that hold data. Tables are only summed up."""
    return {
        name: value if type(value) is int else copied(value, _ROOM + 1, 1)
        for name, value in names.items()
        if not (callable(value) or type(value) is ModuleType or name.startswith("__"))
    }


def raised(error: BaseException | None) -> Raised:
    kind = type(error)
    try:
        said = " ".join(str(error).split())
    except Exception:
        said = ""
    return Raised(kind.__name__, said[:200], kind.__module__ in MODULES)


def line_in(file: str, frame: FrameType | None) -> int:
    """The line of the nearest frame that is the program's, or 0."""
    while frame and frame.f_code.co_filename != file:
        frame = frame.f_back
    return frame.f_lineno if frame else 0
