"""The calls that are added to a program's tree, for what Python's tracing cannot do.

Tracing ends at the first exception that it raises, so it cannot stop a loop that catches them.
It does not see a decorator's cache answer, nor what is appended. No line changes its number.
"""

import ast
from typing import Any

from enumplus._programs.watch.python.syntax import name_of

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
        node.body.insert(is_documented, statement(hook("tick"), node))
        return node  # type: ignore[no-any-return]

    visit_While = visit_For = visit_ExceptHandler = _ticking

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        outer, self._shared = self._shared, set()
        self._ticking(node)
        self._shared = outer
        decorators = node.decorator_list
        outermost = sum(name_of(decorator) in _DESCRIPTORS for decorator in decorators)
        if node.name in self._searches and len(decorators) > outermost:
            decorators.insert(outermost, placed(self._cached(node), decorators[outermost]))
        return node

    def visit_Global(self, node: ast.Global | ast.Nonlocal) -> ast.AST:
        self._shared.update(node.names)
        return node

    visit_Nonlocal = visit_Global

    def visit_Expr(self, node: ast.Expr) -> ast.AST:
        self.generic_visit(node)
        match node.value:
            case ast.Call(ast.Attribute(holder, method), [added], []) if method in _ADDERS:
                return statement(hook("add", ast.unparse(holder), holder, method, added), node)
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
                node.value = placed(wrapped, node)
        return node

    def _marking(self, node: ast.stmt, target: ast.expr) -> list[ast.stmt]:
        """Counters and flags matter only if they outlive the call."""
        match target:
            case ast.Name(name) if name in self._shared:
                pass
            case ast.Attribute(ast.Name()) | ast.Subscript(ast.Name(), ast.Constant()):
                pass
            case _:
                return [node]
        return [node, _reporting("mark", target, node)]

    def _cached(self, function: ast.FunctionDef) -> ast.expr:
        parameters = " ".join(a.arg for a in (*function.args.posonlyargs, *function.args.args))
        return hook("cached", function.name, parameters)


def hook(method: str, *arguments: str | int | ast.expr) -> ast.expr:
    given = [a if isinstance(a, ast.expr) else ast.Constant(a) for a in arguments]
    return ast.Call(ast.Attribute(ast.Name(WATCH, ast.Load()), method, ast.Load()), given, [])


def loaded(target: ast.expr, place: ast.stmt) -> ast.expr:
    """An expression for the value of what was just assigned."""
    value = ast.parse(ast.unparse(target), mode="eval").body
    return ast.increment_lineno(value, place.lineno - 1)


def _reporting(method: str, target: ast.expr, place: ast.stmt) -> ast.Expr:
    """A hook that is given a variable's name and its new value."""
    return statement(hook(method, ast.unparse(target), loaded(target, place)), place)


def statement(value: ast.expr, place: ast.AST) -> ast.Expr:
    return placed(ast.Expr(value), place)  # type: ignore[no-any-return]


def placed(node: Any, place: Any) -> Any:
    """A new node on the first line of `place`. Its new parts follow when locations are fixed."""
    node.lineno = node.end_lineno = place.lineno
    node.col_offset = node.end_col_offset = 0
    return node
