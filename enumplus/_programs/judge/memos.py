"""A program's memo, as its text shows it: the name, the key and the lines that answer from it."""

import ast
import re
from collections.abc import Iterator
from typing import NamedTuple

from enumplus._programs.judge.meaning import Meaning
from enumplus._programs.start.python.loading import Program
from enumplus._programs.start.python.outline import assignments, mentioned_in, name_of

_USUAL_NAME = re.compile(r"(?i).*(memo|cache|seen|lookup|failed|dead).*|dp|tab|table|(?-i:V)")
_STORING = ("add", "append", "insert", "setdefault")


class Memo(NamedTuple):
    """`key` has the variables that entries are filed under, where those are known."""

    name: str
    key: frozenset[str] | None
    lines: frozenset[int]


def memo_of(program: Program, meaning: Meaning | None) -> Memo | None:
    if meaning is None:
        return None
    outline = program.outline
    search = next(f for f in outline.functions if f.name == meaning.function)
    helpers = [f for f in outline.functions if f.name in outline.reach([search.name])]
    # A table of solutions that were seen is filed under the path, and not under its sum.
    residual = "sum" if meaning.residual.how == "less sum" else meaning.residual.name
    for function in helpers:
        for table, keys, is_nested in _stores(function):
            name = name_of(table)
            key = frozenset().union(*(_through_locals(search, mentioned_in(k)) for k in keys))
            is_filed = function is not search or key & {meaning.left.name, residual}
            if not (name and is_filed) or ast.unparse(table) == meaning.left.holder:
                continue
            readers = {name} | {f.name for f in helpers if name in mentioned_in(f)}
            lines = frozenset(_returns_after(search, search, readers - outline.recursive, False))
            is_keyed = is_nested or residual in key or _returns_entry(search, name)
            if _is_usual(table) or (lines and is_keyed):
                return Memo(ast.unparse(table), key if function is search else None, lines)
    for decorator in search.decorator_list:
        name = name_of(getattr(decorator, "func", decorator))
        if _USUAL_NAME.fullmatch(name):
            key = frozenset(each.arg for each in (*search.args.args, *search.args.kwonlyargs))
            is_standard = name in ("cache", "lru_cache")
            return Memo(f"@{name}", key if is_standard else None, frozenset())
    return None


def _stores(function: ast.FunctionDef) -> Iterator[tuple[ast.expr, list[ast.expr], bool]]:
    """Each table that is written, with its keys, and whether it holds a list for each key.

    Last come those that are only looked in, since forgetting to store is a common slip.
    """
    for target, _ in assignments(function):
        if isinstance(target, ast.Subscript):
            yield *_indexed(target), False
    for node in ast.walk(function):
        match node:
            case ast.Call(ast.Attribute(ast.Subscript() as row, method)) if method in _STORING:
                table, keys = _indexed(row)
                yield table, keys + node.args * (method == "add"), True
            case ast.Call(ast.Attribute(table, "add" | "setdefault"), [key, *_]):
                yield table, [key], False
            case ast.Call(func, [ast.Subscript() as row, *_]) if "insort" in name_of(func):
                yield *_indexed(row), True
    for node in ast.walk(function):
        match node:
            case ast.Compare(key, [ast.In() | ast.NotIn()], [table]) if _is_usual(table):
                yield table, [key], False
            case ast.Subscript() if _is_usual(_indexed(node)[0]):
                yield *_indexed(node), False


def _is_usual(table: ast.expr) -> bool:
    return bool(_USUAL_NAME.fullmatch(name_of(table)))


def _indexed(node: ast.expr) -> tuple[ast.expr, list[ast.expr]]:
    keys = []
    while isinstance(node, ast.Subscript):
        keys.append(node.slice)
        node = node.value
    return node, keys


def _through_locals(function: ast.FunctionDef, names: set[str]) -> set[str]:
    """These names, and those from which the function computes them."""
    sources = (mentioned_in(value) for t, value in assignments(function) if name_of(t) in names)
    return names.union(*sources)


def _returns_entry(function: ast.FunctionDef, table: str) -> bool:
    returned = (node.value for node in ast.walk(function) if isinstance(node, ast.Return))
    return any(isinstance(v, ast.Subscript) and name_of(_indexed(v)[0]) == table for v in returned)


def _returns_after(
    function: ast.FunctionDef, node: ast.AST, readers: set[str], is_guarded: bool
) -> Iterator[int]:
    """The lines of the returns whose value, condition or loop comes from the memo."""

    def reads(part: ast.AST | None) -> bool:
        return part is not None and bool(readers & _through_locals(function, mentioned_in(part)))

    if isinstance(node, ast.Return) and (is_guarded or reads(node.value)):
        yield from range(node.lineno, (node.end_lineno or node.lineno) + 1)
    guard = getattr(node, "test", None) or getattr(node, "iter", None)
    for child in ast.iter_child_nodes(node):
        is_inside = (
            reads(guard) and child in getattr(node, "body", ())
            if isinstance(node, ast.stmt)
            else False
        )
        yield from _returns_after(function, child, readers, is_guarded or is_inside)
