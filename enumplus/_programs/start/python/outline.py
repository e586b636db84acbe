"""What a program's text shows: its functions, which of them recurse, and the globals they read."""

import ast
import math
import symtable
import warnings
from collections.abc import Iterable, Iterator

from enumplus._errors import InputError


class Outline:
    """A parsed file. Functions go by their bare names, whatever holds them."""

    def __init__(self, source: str, file: str) -> None:
        self.source, self.file = source, file
        self.tree = parsed(source, file)
        self.functions = [n for n in ast.walk(self.tree) if isinstance(n, ast.FunctionDef)]
        self._calls: dict[str, set[str]] = {}
        for function in self.functions:
            self._calls.setdefault(function.name, set()).update(*map(called_in, function.body))
        self.recursive = {name for name, calls in self._calls.items() if name in self.reach(calls)}
        self._reads: dict[str, set[str]] = {}
        with warnings.catch_warnings(action="ignore"):
            self._note_reads(symtable.symtable(source, file, "exec"))

    def reach(self, names: Iterable[str]) -> set[str]:
        """These names, and all that calling them may call."""
        found, waiting = set(), list(names)
        while waiting:
            if (name := waiting.pop()) not in found:
                found.add(name)
                waiting += self._calls.get(name, ())
        return found

    def globals_read(self, functions: Iterable[str]) -> set[str]:
        return set().union(*(self._reads.get(name, ()) for name in functions))

    def recursion_starts(self, name: str) -> float:
        """The first line of a function that is past its base cases, or infinity."""
        nodes = (node for f in self.functions if f.name == name for node in ast.walk(f))
        blocks = (node for node in nodes if isinstance(node, ast.For | ast.While | ast.Expr))
        return min((n.lineno for n in blocks if called_in(n) & self.recursive), default=math.inf)

    def is_within(self, line: int, *kinds: type[ast.stmt]) -> bool:
        """Whether a line is part of a statement of one of these kinds."""
        statements = (node for node in ast.walk(self.tree) if isinstance(node, kinds))
        return any(node.lineno <= line <= (node.end_lineno or 0) for node in statements)

    def _note_reads(self, scope: symtable.SymbolTable) -> set[str]:
        reads = {symbol.get_name() for symbol in scope.get_symbols() if symbol.is_global()}
        reads = reads.union(*map(self._note_reads, scope.get_children()))
        self._reads.setdefault(scope.get_name(), set()).update(reads)
        return reads


def parsed(source: str, file: str) -> ast.Module:
    """The tree of a file that Python can compile."""
    try:
        with warnings.catch_warnings(action="ignore"):
            compile(source, file, "exec", dont_inherit=True)
            return ast.parse(source, file)
    except SyntaxError as error:
        said = f"{type(error).__name__}: {error.msg.rstrip('.')}"
        raise InputError(f"{file}, line {error.lineno}: {said}.") from None
    except (ValueError, RecursionError, MemoryError):
        raise InputError(f"{file} cannot be read as Python.") from None


def name_of(node: ast.AST) -> str:
    """The last name in `f` or `self.f`, and nothing for other expressions."""
    return node.id if isinstance(node, ast.Name) else getattr(node, "attr", "")


def called_in(tree: ast.AST) -> set[str]:
    return {name_of(node.func) for node in ast.walk(tree) if isinstance(node, ast.Call)}


def names_in(tree: ast.AST, use: type[ast.expr_context] = ast.Load) -> set[str]:
    """The variables that are read, or with `ast.Store` assigned."""
    return {n.id for n in ast.walk(tree) if isinstance(n, ast.Name) and isinstance(n.ctx, use)}


def mentioned_in(tree: ast.AST) -> set[str]:
    """Every variable and attribute."""
    return set(map(name_of, ast.walk(tree))) - {""}


def assignments(tree: ast.AST) -> Iterator[tuple[ast.expr, ast.expr]]:
    """Each target with its value. `a, b = 1, 2` is taken apart."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Assign | ast.AnnAssign | ast.NamedExpr) and (value := node.value):
            for target in node.targets if isinstance(node, ast.Assign) else [node.target]:
                if not isinstance(target, ast.Tuple | ast.List):
                    yield target, value
                elif isinstance(value, ast.Tuple) and len(value.elts) == len(target.elts):
                    yield from zip(target.elts, value.elts, strict=True)
                else:
                    yield from ((part, value) for part in target.elts)
