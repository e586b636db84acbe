"""The small changes that are tried on a Python file. Within a line, the smallest come first."""

import ast
import re
from collections.abc import Iterator

from enumplus._programs.language import SWITCHED_OFF, Edit
from enumplus._programs.start import slips
from enumplus._programs.start.python.source import Spans
from enumplus._programs.watch.python.syntax import mentioned_in, name_of

# A changed condition could reach these, and what they do cannot be undone.
_HARMFUL = {"unlink", "rmdir", "rmtree", "rename", "system", "subprocess", "kill"}
_OTHERS = {
    **slips.OTHER_COMPARISONS,
    "and": ("or",),
    "or": ("and",),
    "+": ("-",),
    "-": ("+",),
    "*": ("+",),
    "|": ("&",),
    "&": ("|",),
    "^": ("|",),
    "<<": (">>",),
    ">>": ("<<",),
    "/": ("//",),
    "+=": ("-=", "="),
    "-=": ("+=",),
    "&=": ("|=",),
    "^=": ("|=",),
    "=": ("+=", "|="),
}
_OPERATOR = re.compile(r"[\s)]*(and|or|[<>=!+*|&^/-]+)[\s(\\]*")
_NAMES = {"max": "min", "min": "max", "any": "all", "all": "any"}


def edits_of(source: str, tree: ast.Module) -> list[Edit]:
    if mentioned_in(tree) & _HARMFUL or "os.remove" in source:
        return []
    maker = _Maker(source)
    nodes = list(_nodes(tree))
    kinds = (maker.operators, maker.by_one, maker.values, maker.loops, maker.statements)
    edits = (edit for kind in kinds for node in nodes for edit in kind(node))
    return [edit for edit in edits if "\n" not in source[slice(*edit.span)]]


def _nodes(node: ast.AST) -> Iterator[ast.AST]:
    """Python 3.11 does not say where the parts of an f-string are."""
    for child in ast.iter_child_nodes(node):
        if not isinstance(child, ast.JoinedStr):
            yield child
            yield from _nodes(child)


class _Maker:
    def __init__(self, source: str) -> None:
        self._source, self._spans = source, Spans(source)

    def _text(self, node: ast.AST) -> str:
        return self._source[slice(*self._spans(node))]

    def _edit(self, node: ast.expr | ast.stmt, text: str, cause: str) -> Edit:
        return Edit(node.lineno, self._spans(node), text, cause)

    def operators(self, node: ast.AST) -> Iterator[Edit]:
        cause = slips.COMBINED
        match node:
            case ast.Compare(left, _, rights):
                parts, cause = [left, *rights], slips.COMPARISON
            case ast.BoolOp(_, parts):
                pass
            case ast.BinOp(a, _, b) | ast.AugAssign(a, _, b) | ast.Assign([a], b):
                parts = [a, b]
            case _:
                return
        for left, right in zip(parts, parts[1:], strict=False):  # noqa: RUF007
            between = self._spans(left)[1], self._spans(right)[0]
            if found := _OPERATOR.fullmatch(self._source, *between):
                line = self._source.count("\n", 0, found.start(1)) + 1
                yield from (Edit(line, found.span(1), o, cause) for o in _OTHERS.get(found[1], ()))

    def values(self, node: ast.AST) -> Iterator[Edit]:
        match node:
            case ast.Constant(bool() as truth):
                yield self._edit(node, str(not truth), slips.TRUTH)
            case ast.Constant(int() as number) if number <= 2:
                for other in (number - 1, number + 1):
                    yield self._edit(node, str(other), slips.NUMBER)
            case ast.Name(name) if name in _NAMES:
                yield self._edit(node, _NAMES[name], "Values are combined in the wrong way.")
            case ast.UnaryOp(ast.Not(), inner):
                yield self._edit(node, self._text(inner), slips.CONDITION)

    def by_one(self, node: ast.AST) -> Iterator[Edit]:
        cause = slips.BOUND
        parts: list[ast.expr | None]
        match node:
            case ast.Subscript(_, ast.Tuple(members)):
                parts = [*members]
            case ast.Subscript(_, key):
                parts = [key]
            case ast.Slice(lower, upper):
                parts = [lower, upper]
            case ast.Call(func, arguments) if name_of(func) not in ("print", "len", "append"):
                parts, cause = [*arguments], slips.RANGE if name_of(func) == "range" else cause
            case ast.BinOp(ast.List(), ast.Mult(), size):
                if isinstance(size, ast.Name | ast.Call):
                    yield self._edit(size, f"({self._text(size)} + 1)", slips.TOO_SMALL)
                return
            case ast.Compare(_, _, [ast.Call() | ast.Name() | ast.BinOp() as last]):
                parts = [last]
            case ast.Assign(_, ast.BinOp() | ast.Call(ast.Name("len")) as value):
                parts = [value]
            case _:
                return
        for part in parts:
            match part:
                case ast.BinOp(inner, ast.Add() | ast.Sub(), ast.Constant(1)):
                    yield self._edit(part, self._text(inner), cause)
                case ast.BinOp(_, ast.Add() | ast.Sub(), ast.Constant(2)):
                    pass  # `values` changes the 2 itself
                case ast.Name() | ast.Call() | ast.Subscript() | ast.BinOp() | ast.Attribute():
                    yield from (self._edit(part, f"{self._text(part)} {s} 1", cause) for s in "+-")

    def loops(self, node: ast.AST) -> Iterator[Edit]:
        if not isinstance(node, ast.For):
            return
        over, cause = node.iter, slips.DIRECTION
        match over:
            case ast.Call(ast.Name("range")):
                yield self._edit(over, f"reversed({self._text(over)})", cause)
            case ast.Call(ast.Name("reversed"), [inner]):
                yield self._edit(over, self._text(inner), cause)
            case ast.Name():
                cause = "The loop goes over something that changes meanwhile."
                yield self._edit(over, f"list({self._text(over)})", cause)

    def statements(self, node: ast.AST) -> Iterator[Edit]:
        match node:
            case ast.Expr(ast.Call(func) as call) if name_of(func) != "print":
                yield self._edit(node, f"return {self._text(call)}", "A result is not passed on.")
            case ast.Assign(_, ast.Name() | ast.Subscript() as value):
                cause = slips.SHARED
                yield self._edit(value, f"{self._text(value)}.copy()", cause)
            case ast.BinOp(ast.List([ast.List() | ast.BinOp() as row]), ast.Mult(), count):
                text = f"[{self._text(row)} for _ in range({self._text(count)})]"
                yield self._edit(node, text, "The rows are all one list.")
            case ast.Break():
                yield self._edit(node, "continue", slips.LEFT_EARLY)
            case ast.Continue():
                yield self._edit(node, "pass", slips.CUT_SHORT)
        match node:
            case ast.Assign([ast.Subscript() as cell], written):
                text = f"{self._text(cell)} or {self._text(written)}"
                yield self._edit(written, text, slips.WIPED_OUT)
                yield self._edit(node, "pass", slips.SPOILT)
            case ast.If(test):
                yield self._edit(test, "False", SWITCHED_OFF)
