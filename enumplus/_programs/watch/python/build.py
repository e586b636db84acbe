"""A Python program as it is run."""

import builtins
import importlib
import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from types import CodeType, MethodType, ModuleType
from typing import Any

from enumplus._programs.language import Detail, Start

# A file is loaded under the second name when a call of ours takes the place of its own.
MODULES = ("__main__", "__program__")

# Online judges import these for every solution. Later ones take precedence.
_JUDGES = ("typing", "math", "itertools", "functools", "collections", "bisect", "heapq")


@dataclass(frozen=True)
class Build:
    """The `code` of a file for one start, and the `expression` of its call, if it has one.

    `shared` has the globals that each function reads, and `raising` the lines of raise statements.
    A name is `missing` if the line that sets it was left out. With `methods`, the file has some
    outside any class. A build that `is_trial` has been edited, and gets fewer turns.
    """

    file: str
    start: Start
    detail: Detail
    code: CodeType
    expression: CodeType | None
    recursive: frozenset[str]
    shared: Mapping[str, tuple[str, ...]]
    raising: frozenset[int]
    missing: Mapping[str, int]
    methods: bool
    logs: bool
    is_trial: bool

    def new_module(self) -> ModuleType:
        module = ModuleType(MODULES[bool(self.expression)])
        names = vars(module)
        names.update(__builtins__=_builtins(), __file__=self.file)
        if self.methods:
            names["Solution"] = type("Solution", (), {"__getattr__": _binding(names)})
        return module


def _binding(names: dict[str, Any]) -> Callable[[object, str], Any]:
    def method(self: object, name: str) -> Any:
        if not callable(names.get(name)):
            raise AttributeError(f"'Solution' object has no attribute '{name}'")
        return MethodType(names[name], self)

    return method


def _input(prompt: object = "") -> str:
    """A prompt is no part of the answer."""
    if not (line := sys.stdin.readline()):
        raise EOFError("EOF when reading a line")
    return line.removesuffix("\n")


@cache
def _builtins() -> dict[str, Any]:
    names: dict[str, Any] = {"xrange": range, "sys": sys}
    for name in _JUDGES:
        module = importlib.import_module(name)
        names |= {name: module} | {k: v for k, v in vars(module).items() if not k.startswith("_")}
    return names | vars(builtins) | {"input": _input, "exit": sys.exit, "quit": sys.exit}
