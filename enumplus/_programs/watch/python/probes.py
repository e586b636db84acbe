"""Probes for cells: what is added to a tree that has its hooks, and what those calls note."""

import ast
from collections.abc import Hashable
from typing import Any, Literal

from enumplus._programs.events import Index
from enumplus._programs.values import copied, snapshot
from enumplus._programs.watch.python.hooks import WATCH, hook, loaded, placed, statement
from enumplus._programs.watch.python.syntax import indexed, is_variable
from enumplus._programs.watch.recorder import Recorder

CELLS = "__cells__"

_CHANGERS = ("update", "extend", "append", "clear", "fill")
_BITWISE = (ast.LShift, ast.RShift, ast.BitOr, ast.BitAnd, ast.BitXor)
_ROOM = 200


def _probe(method: str, *arguments: str | int | ast.expr) -> ast.expr:
    call: Any = hook(method, *arguments)
    call.func.value.id = CELLS
    return call  # type: ignore[no-any-return]


class Probes(ast.NodeTransformer):
    """Adds calls to the methods of `Cells`."""

    def __init__(self, tree: ast.AST) -> None:
        shifted = (n for n in ast.walk(tree) if isinstance(n, ast.BinOp | ast.AugAssign))
        self._has_bits = any(isinstance(node.op, _BITWISE) for node in shifted)

    def _place(self, node: ast.expr, line: int) -> list[str | int | ast.expr] | None:
        """The name, line, variable and keys of `a` or `a[i][j]`."""
        table, keys = indexed(node)
        parts = (p for key in keys for p in (key.elts if isinstance(key, ast.Tuple) else [key]))
        if not is_variable(table) or any(isinstance(part, ast.Slice) for part in parts):
            return None
        return [ast.unparse(table), line, table, *map(self.visit, keys)]

    def visit_Subscript(self, node: ast.Subscript) -> ast.AST:
        if isinstance(node.ctx, ast.Del) or not (place := self._place(node, node.lineno)):
            return self.generic_visit(node)
        return placed(ast.Attribute(_probe("at", *place), "value", node.ctx), node)  # type: ignore[no-any-return]

    def visit_Compare(self, node: ast.Compare) -> ast.AST:
        match node:
            case ast.Compare(member, [ast.In() | ast.NotIn()], [holder]):
                if place := self._place(holder, node.lineno):
                    node.left = self.visit(member)
                    node.comparators = [placed(_probe("at", *place), node)]
                    return node
        return self.generic_visit(node)

    def visit_Call(self, node: ast.Call) -> ast.AST:
        match node.func:
            case ast.Attribute(holder, "get") if place := self._place(holder, node.lineno):
                node.func = placed(ast.Attribute(_probe("at", *place), "get", ast.Load()), node)
                node.args = list(map(self.visit, node.args))
                return node
        return self.generic_visit(node)

    def _turning(self, node: ast.For | ast.While) -> ast.AST:
        self.generic_visit(node)
        node.body.insert(0, statement(_probe("turn", node.lineno), node))
        return node

    visit_For = visit_While = _turning

    def visit_Expr(self, node: ast.Expr) -> Any:
        match node.value:
            case ast.Call(ast.Attribute(ast.Name(owner), "add"), [_, holder, method, member]) if (
                owner == WATCH
            ):
                is_one = getattr(method, "value", "") != "extend"
                wholes = self._wholes([holder], node)
                if is_one and (place := self._place(holder, node.lineno)):
                    node.value.args[1] = placed(_probe("at", *place), node)
                    node.value.args[3] = self.visit(member)
                    return [node, *wholes * (getattr(method, "value", "") == "append")]
                return [self.generic_visit(node), *wholes]
            case ast.Call(ast.Attribute(ast.Name(owner))) if owner == WATCH:
                return node
            case ast.Call(ast.Attribute(holder, method)) if method in _CHANGERS:
                wholes = self._wholes([holder], node)
                return [self.generic_visit(node), *wholes]
        return self.generic_visit(node)

    def _assigning(self, node: ast.Assign | ast.AugAssign | ast.AnnAssign) -> Any:
        if node.value is None:
            return node
        targets = node.targets if isinstance(node, ast.Assign) else [node.target]
        parts = [p for t in targets for p in (t.elts if isinstance(t, ast.Tuple) else [t])]
        sliced = (p for p in parts if isinstance(p, ast.Subscript) and type(p.slice) is ast.Slice)
        wholes = self._wholes([*parts, *(part.value for part in sliced)], node)
        return [self.generic_visit(node), *wholes]

    visit_Assign = visit_AugAssign = visit_AnnAssign = _assigning

    def _wholes(self, targets: list[ast.expr], place: ast.stmt) -> list[ast.stmt]:
        method = "whole" if self._has_bits else "container"
        return [
            statement(_probe(method, ast.unparse(t), place.lineno, loaded(t, place)), place)
            for t in targets
            if is_variable(t)
        ]


class Cells:
    """What the probes call. Tables are copied only as far as `reach` in each direction."""

    def __init__(self, recorder: Recorder, reach: int) -> None:
        self.recorder, self._reach = recorder, reach
        self.turn = recorder.turn
        self._kept: dict[int, object] = {}

    def at(self, name: str, line: int, table: Any, *keys: Any) -> "Place":
        return Place(self, name, line, table, keys)

    def whole(self, name: str, line: int, value: Any) -> None:
        if type(value) is int:
            self.recorder.whole(name, value, line)
        else:
            self.container(name, line, value)

    def container(self, name: str, line: int, value: Any) -> None:
        if type(value) is not int and (copy := snapshot(value, self._reach)) is not None:
            is_nested = type(value) is list and value and isinstance(value[0], list | set | dict)
            holders = value[: self._reach] if is_nested else [value]
            self.recorder.whole(name, copy, line, tuple(map(self.identity, holders)))

    def identity(self, holder: object) -> Hashable:
        self._kept[id(holder)] = holder  # or another could get its address
        return id(holder)


class Place:
    """Stands for `table[keys[0]][keys[1]]`, and notes what is done with it."""

    __slots__ = ("_cells", "_keys", "_line", "_name", "_table")

    def __init__(self, cells: Cells, name: str, line: int, table: Any, keys: Index) -> None:
        self._cells, self._name, self._line = cells, name, line
        self._table, self._keys = table, keys

    def _at(self, keys: Index) -> Any:
        found = self._table
        for key in keys:
            found = found[key]
        return found

    def _note(self, act: Literal["read", "write"], keys: Index, value: Any, holder: Any) -> None:
        flat: list[Hashable] = []
        for key in keys:
            flat += map(_key, key) if type(key) is tuple else [_key(key)]
        if type(value) is not int and type(value) is not bool:
            value = copied(value, _ROOM, 2)
        identity = self._cells.identity(holder)
        self._cells.recorder.touch(act, self._name, tuple(flat), value, self._line, identity)

    @property
    def value(self) -> Any:
        holder = self._at(self._keys[:-1])
        self._note("read", self._keys, value := holder[self._keys[-1]], holder)
        return value

    @value.setter
    def value(self, value: Any) -> None:
        holder = self._at(self._keys[:-1])
        holder[self._keys[-1]] = value
        self._note("write", self._keys, value, holder)

    def __contains__(self, member: Any) -> bool:
        holder = self._at(self._keys)
        is_in = member in holder
        if isinstance(holder, set | frozenset):
            self._note("read", (*self._keys, member), is_in, holder)
        elif isinstance(holder, dict):
            self._note("read", (*self._keys, member), dict.get(holder, member), holder)
        return is_in

    def get(self, *arguments: Any, **keywords: Any) -> Any:
        holder = self._at(self._keys)
        value = holder.get(*arguments, **keywords)
        if isinstance(holder, dict):
            self._note("read", (*self._keys, arguments[0]), value, holder)
        return value

    def adding(self, member: Any) -> Any:
        """The collection, to which the program is about to add."""
        holder = self._at(self._keys)
        if isinstance(holder, set):
            self._note("write", (*self._keys, member), True, holder)
        elif self._keys:
            self._note("write", self._keys, [member], holder)
        return holder


def _key(key: Any) -> Hashable:
    """Whole numbers of other types, such as numpy's and 3.0, are the same key as the plain one."""
    if type(key) is int or type(key) is str:
        return key
    if hasattr(key, "__index__") and not getattr(key, "ndim", 0):
        return int(key)
    if type(key) is float and key.is_integer():
        return int(key)
    return key if isinstance(key, tuple | frozenset | float) else type(key).__name__
