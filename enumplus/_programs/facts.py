"""What a program's text shows, in terms that all languages share. Nothing here is a decision."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, TypeAlias

Shape: TypeAlias = Literal["list", "number", "text", "map", "set", "table", ""]


@dataclass(frozen=True)
class Parameter:
    """Its `shape` is from its type or its use, and "" if neither tells.

    In the function's calls of itself it `grows` (`i + 1`, `s + a[i]`), shrinks or does neither.
    `offsets` are those at which it indexes a list: 0 for `a[n]`, and −1 for `a[n - 1]`. It is
    `optional` if its default does for a start.
    """

    name: str
    shape: Shape = ""
    change: Literal["grows", "shrinks", ""] = ""
    offsets: frozenset[int] = frozenset()
    optional: bool = False


@dataclass(frozen=True)
class Function:
    """A named function or method, from its `first` line to its `last`.

    `calls` are bare names. `callee` is how to call it from outside, such as `Solution().solve`,
    and "" for `main` and for what cannot be called so. `shared` are the globals that it reads.
    """

    name: str
    first: int
    last: int
    parameters: tuple[Parameter, ...] = ()
    calls: frozenset[str] = frozenset()
    callee: str = ""
    shared: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Constant:
    """A whole number, or a list of them, that is written out and could be replaced.

    `span` is for the language, to find it again. `name` is the variable that it is the value of,
    if any, and `scope` the function that it stands in, or "" at the top level.
    """

    value: int | tuple[int, ...]
    line: int
    span: tuple[int, int]
    name: str = ""
    scope: str = ""


@dataclass(frozen=True)
class Site:
    """A call of one of the file's functions, from another function or from the top level.

    There is an entry of `arguments` for each of the function's parameters: the constant that is
    passed, directly or through a variable, or `None`. `text` is the call as it is written.
    """

    function: str
    line: int
    span: tuple[int, int]
    text: str
    arguments: tuple[Constant | None, ...] = ()
    scope: str = ""


@dataclass(frozen=True)
class Outline:
    """Constants and sites are in the order of the text.

    If the file `runs`, it does something of its own: it has a `main`, or statements at the top
    level. If it then `reads_input`, `layouts` may name the likeliest first; `typed` are the globals
    that depend on what it reads. `length` is the number of items, if it always reads that many.
    """

    functions: tuple[Function, ...] = ()
    constants: tuple[Constant, ...] = ()
    sites: tuple[Site, ...] = ()
    runs: bool = False
    reads_input: bool = False
    layouts: tuple[str, ...] = ()
    typed: frozenset[str] = frozenset()
    length: int = 0

    def reach(self, names: Iterable[str]) -> set[str]:
        """These names, and all that calling them may call."""
        found, waiting = set(), list(names)
        while waiting:
            if (name := waiting.pop()) not in found:
                found.add(name)
                waiting += (c for f in self.functions if f.name == name for c in f.calls)
        return found

    def recursive(self) -> set[str]:
        return {f.name for f in self.functions if f.name in self.reach(f.calls)}
