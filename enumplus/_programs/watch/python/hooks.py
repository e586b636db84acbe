"""The few calls that are added to a program's tree, for what Python's tracing cannot do.

Tracing ends at the first exception that it raises, so it cannot stop a loop that catches them.
It does not see a decorator's cache answer, nor what is appended. No line changes its number.
"""

import ast
from typing import Any, TypeVar

from enumplus._programs.start.python.outline import name_of

N = TypeVar("N", bound=ast.AST)

WATCH = "__watch__"

_ADDERS = ("append", "add", "extend")
_DESCRIPTORS = ("staticmethod", "classmethod")


class Hooks(ast.NodeTransformer):
    """Adds calls to the methods of `watching.Watch`."""

    def __init__(self, searches: dict[str, ast.FunctionDef]) -> None:
        self._searches = searches
        self._shared: set[str] = set()

    def _ticking(self, node: Any) -> ast.AST:
        self.generic_visit(node)
        is_documented = isinstance(node, ast.FunctionDef) and ast.get_docstring(node) is not None
        node.body.insert(is_documented, _statement(_hook("tick"), node))
        return node  # type: ignore[no-any-return]

    visit_While = visit_For = visit_ExceptHandler = _ticking

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        outer, self._shared = self._shared, set()
        self._ticking(node)
        self._shared = outer
        decorators = node.decorator_list
        outermost = sum(name_of(decorator) in _DESCRIPTORS for decorator in decorators)
        if node.name in self._searches and len(decorators) > outermost:
            decorators.insert(outermost, _placed(self._cached(node), decorators[outermost]))
        return node

    def visit_Global(self, node: ast.Global | ast.Nonlocal) -> ast.AST:
        self._shared.update(node.names)
        return node

    visit_Nonlocal = visit_Global

    def visit_Expr(self, node: ast.Expr) -> ast.AST:
        self.generic_visit(node)
        match node.value:
            case ast.Call(func) if name_of(func) == "setrecursionlimit":
                return _placed(ast.Pass(), node)  # a higher one lets recursion kill the process
            case ast.Call(ast.Attribute(holder, method), [added], []) if method in _ADDERS:
                return _statement(_hook("add", ast.unparse(holder), holder, method, added), node)
        return node

    def visit_AugAssign(self, node: ast.AugAssign) -> Any:
        self.generic_visit(node)
        match node:
            case ast.AugAssign(target, ast.Add(), ast.Constant(1)):
                return self._marking(node, target)
            case ast.AugAssign(target, ast.Add(), ast.List([member])) if not isinstance(
                member, ast.Starred
            ):
                return [node, _reporting("added", target, node)]
        return node

    def visit_Assign(self, node: ast.Assign) -> Any:
        self.generic_visit(node)
        match node:
            case ast.Assign([target], ast.Constant(True)):
                return self._marking(node, target)
            case ast.Assign([ast.Name(name)], ast.Call(_, [ast.Name(inner)])) if (
                name == inner and name in self._searches
            ):
                wrapped = ast.Call(self._cached(self._searches[name]), [node.value], [])
                node.value = _placed(wrapped, node)
        return node

    def _marking(self, node: ast.stmt, target: ast.expr) -> list[ast.stmt]:
        """Counters and flags matter only if they outlive the call."""
        match target:
            case ast.Name(name) if name not in self._shared:
                return [node]
            case ast.Subscript(_, index) if not isinstance(index, ast.Constant):
                return [node]
        return [node, _reporting("mark", target, node)]

    def _cached(self, function: ast.FunctionDef) -> ast.expr:
        parameters = " ".join(a.arg for a in (*function.args.posonlyargs, *function.args.args))
        return _hook("cached", function.name, parameters)


def _hook(method: str, *arguments: str | ast.expr) -> ast.expr:
    given = [ast.Constant(a) if isinstance(a, str) else a for a in arguments]
    return ast.Call(ast.Attribute(ast.Name(WATCH, ast.Load()), method, ast.Load()), given, [])


def _reporting(method: str, target: ast.expr, place: ast.stmt) -> ast.Expr:
    """A hook that is given a variable's name and its new value."""
    name = ast.unparse(target)
    value = ast.increment_lineno(ast.parse(name, mode="eval").body, place.lineno - 1)
    return _statement(_hook(method, name, value), place)


def _statement(value: ast.expr, place: ast.AST) -> ast.Expr:
    return _placed(ast.Expr(value), place)


def _placed(node: N, place: Any) -> N:
    """A new node on the first line of `place`."""
    for part in ast.walk(node):
        if not hasattr(part, "lineno"):
            vars(part).update(
                lineno=place.lineno, end_lineno=place.lineno, col_offset=0, end_col_offset=0
            )
    return node
