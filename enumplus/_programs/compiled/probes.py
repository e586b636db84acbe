"""Putting probes into a source: at calls, returns, cells, loops and whatever prints.

A probe is a call of the runtime with a number, and it hands its value on. So nothing is evaluated
twice, and no line moves. The three runtimes spell their probes alike.
"""

import re
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple, TypeAlias

from tree_sitter import Node

from enumplus._programs.compiled import syntax, tables
from enumplus._programs.compiled.source import Function, Source, Variable
from enumplus._programs.compiled.syntax import Rewrite, above, field, line, parts, text, walk

Kind: TypeAlias = Literal[
    "site",  # where a call is about to be made, with how much has been printed
    "answer",  # what that call gave
    "enter",
    "return",
    "end",  # a return without a value
    "printed",
    "turn",
    "read",
    "write",
    "add",  # to a set
    "has",  # a test of a set
    "alias",  # a write through a reference to a cell
    "whole",
    "made",  # a table whose cells are not known
    "count",
    "flag",
    "collect",
]

_PRINTS = re.compile(r"\b(cout|printf|puts|putchar|print|println|flush)\b")
_UNEVALUATED = (
    "sizeof_expression",
    "decltype",
    "template_argument_list",
    "static_assert_declaration",
)
_DECLARATIONS = ("declaration", "local_variable_declaration")
_CHANGES = ("assignment_expression", "update_expression")
_EFFECTS: dict[str, Kind] = {
    "++": "count",
    "+=1": "count",
    "=+1": "count",
    "=true": "flag",
    "=1": "flag",
}


class Probe(NamedTuple):
    """`names` are those of an entry's values, or of the reference that a read binds.

    An entry's `line` is its function's last, where a call ends that meets no `return`.
    `depth` is how many of a cell's keys lead to its holder, and `shift` is added to its value.
    """

    kind: Kind
    line: int
    name: str = ""
    names: tuple[str, ...] = ()
    parameters: tuple[str, ...] = ()
    depth: int = 0
    shift: int = 0


def spelled(source: Source, name: str) -> str:
    """The name of one of the runtime's functions."""
    return f"enumplus.Probe.{name}" if source.language == "java" else f"enumplus_{name}"


class Prober:
    """`probes[2 * k]` begins the call of `sites[k]`, and the next one has its result."""

    def __init__(self, source: Source, rewrite: Rewrite, sites: Sequence[Node]) -> None:
        self._source, self._rewrite = source, rewrite
        self._is_java = source.language == "java"
        self._sites = {site: 2 * number for number, site in enumerate(sites)}
        self._written: set[Node] = set()
        self._aliases: set[Variable] = set()
        self.probes = [Probe(kind, line(site)) for site in sites for kind in ("site", "answer")]

    def mark_sites(self) -> None:
        for site in self._sites:
            self._call(site)

    def watch(self) -> None:
        """A node's probes are put around it before those of its parts, so that they nest."""
        for each in self._source.functions:
            if each.result and each != self._source.main and not each.is_constexpr:
                self._enter(each)
        if main := self._source.main:
            self._rewrite.insert(main.body.start_byte + 1, self._made(None))
        accesses = {each.node: each for each in syntax.accesses(self._source.root)}
        statements = ("return_statement", "expression_statement", *_DECLARATIONS, *syntax.LOOPS)
        for node in walk(
            self._source.root, *statements, *_CHANGES, *syntax.CALLS, *syntax.SUBSCRIPTS
        ):
            function = self._source.function_at(node)
            if function is None or function.is_constexpr or above(node, *_UNEVALUATED):
                continue
            if node.type == "return_statement":
                self._return(node, function)
            elif node.type in syntax.LOOPS:
                self._turn(node)
            elif node.type in statements:
                self._statement(node, function)
            elif node.type in _CHANGES:
                self._write(node)
            elif node in accesses:
                self._read(accesses[node])
            elif node.type in syntax.CALLS:
                self._method(node)
                self._call(node)

    def _new(self, kind: Kind, node: Node, name: str = "", **more: object) -> int:
        self.probes.append(Probe(kind, line(node), name, **more))  # type: ignore[arg-type]
        return len(self.probes) - 1

    def _do(self, name: str, *arguments: object) -> str:
        return f"{spelled(self._source, name)}({', '.join(map(str, arguments))})"

    def _around(self, node: Node, name: str, *first: object, cast: str = "") -> None:
        opening = self._do(name, *first, f"({cast})(" if cast else "")
        self._rewrite.wrap(node, opening[:-1], "))" if cast else ")")

    def _event(self, probe: int, values: Iterable[str]) -> str:
        written = "".join(f" {value};" for value in values)
        return f" if ({self._do('begin', probe)}) {{{written} {self._do('end')}; }}"

    def _enter(self, function: Function) -> None:
        known = (*function.parameters, *self._source.shared(function))
        names = tuple(v.name for v in known if self._can_copy(v))
        parameters = tuple(each.name for each in function.parameters)
        probe = self._new(
            "enter", function.body.children[-1], function.name, names=names, parameters=parameters
        )
        entry = self._event(probe, (self._do("brief", name) for name in names))
        body = function.body
        if self._is_java:
            self._rewrite.insert(body.start_byte + 1, f" {self._do('descend')};{entry} try {{")
            caught = f"catch (Throwable enumplus$) {{ {self._do('raise')}; throw enumplus$; }}"
            self._rewrite.insert(
                body.end_byte - 1, f"}} {caught} finally {{ {self._do('leave')}; }}"
            )
        else:
            self._rewrite.insert(body.start_byte + 1, f" enumplus_frame;{entry}")

    def _can_copy(self, variable: Variable) -> bool:
        """A plain array of C does not know its length."""
        if self._source.language == "cpp":
            is_object = bool(variable.levels) or "string" in variable.plain
            return variable.is_scalar or (is_object and not variable.depth)
        return self._is_java or variable.is_scalar

    def _return(self, node: Node, function: Function) -> None:
        is_own = above(node, *syntax.FUNCTIONS) == function.node
        if not is_own or function == self._source.main or not function.result:
            return
        value, is_scalar = next(iter(parts(node)), None), self._source.is_scalar(function.result)
        is_object = self._source.language != "c" and function.result[-1] not in "*&"
        if value is None or function.result == "void" or not (is_scalar or is_object):
            self._rewrite.wrap(node, f"{{ {self._do('mark', self._new('end', node))}; ", " }")
            return
        probe = self._new("return", node)
        if value.type == "initializer_list":
            self._rewrite.wrap(value, self._do("value", probe, function.result)[:-1], ")")
        else:
            cast = function.result if is_scalar and not self._is_java else ""
            self._around(value, "value", probe, cast=cast)

    def _turn(self, loop: Node) -> None:
        if body := field(loop, "body"):
            self._rewrite.wrap(body, f"{{ {self._do('turn', self._new('turn', loop))}; ", " }")

    def _call(self, call: Node) -> None:
        function = self._source.called(call)
        if not function or not function.result or function.is_constexpr:
            return
        probe = self._sites[call] if call in self._sites else self._new("site", call)
        if call not in self._sites:
            self._new("answer", call)
        mark = self._do("mark", probe)
        if not self._is_java:
            self._rewrite.wrap(call, f"({mark}, ", ")")
            has_value = self._source.language == "cpp" and function.result not in ("void", "auto")
            if call in self._sites and (has_value or self._source.is_scalar(function.result)):
                self._around(call, "value", probe + 1)
        elif function.result != "void":
            self._around(call, "value", f"{mark} + 1")
        elif call.parent and call.parent.type == "expression_statement":
            self._rewrite.wrap(call.parent, f"{{ {mark}; ", " }")

    def _statement(self, node: Node, function: Function) -> None:
        """What it printed, and the variables that it changed as a whole."""
        after = "".join(self._whole(each, node) for each in tables.changed(self._source, node))
        if node.type in _DECLARATIONS:
            after += self._made(node)
            if node.parent and node.parent.type in ("compound_statement", "block"):
                self._rewrite.wrap(node, "", after)
            return
        first = next(iter(parts(node)), None)
        if _PRINTS.search(text(node)):
            after += f" {self._do('mark', self._new('printed', node))};"
        if first and first.type in _CHANGES and function != self._source.main:
            after += self._effect(first)
        before = self._old_value(first) if first and first.type in _CHANGES else ""
        is_switched = node.parent is not None and node.parent.type == "switch_rule"
        if (before or after) and not is_switched and text(node).endswith(";"):
            self._rewrite.wrap(node, f"{{ {before}", f"{after} }}")

    def _effect(self, change: Node) -> str:
        """A call counts, or raises a flag, in a variable that outlives it."""
        name = text(_changed(change))
        changed = self._source.variable(_changed(change))
        if not (changed and changed.is_scalar and (changed.is_global or changed.is_reference)):
            return ""
        step = re.sub(r"\s", "", text(change)).replace(name, "")
        if (kind := _EFFECTS.get(step)) is None or changed in self._aliases:
            return ""
        return self._event(self._new(kind, change, changed.name), [self._do("brief", name)])

    def _made(self, declaration: Node | None) -> str:
        made = tables.unset(self._source, declaration)
        return "".join(self._event(self._new("made", v.declarator, v.name), ()) for v in made)

    def _whole(self, variable: Variable, statement: Node) -> str:
        name, copy = variable.name, "table"
        if variable.depth and not self._is_java:
            copy = "row" if variable.depth == 1 else "rows"
        values = [self._do("holder", self._address(variable, name)), self._do(copy, name)]
        return self._event(self._new("whole", statement, name), values)

    def _address(self, variable: Variable, name: str) -> str:
        return name if self._is_java or variable.depth else f"&{name}"

    def _old_value(self, change: Node) -> str:
        """`a[i] |= b` reads a[i] too. That is done again beforehand, if it changes nothing."""
        cell = syntax.access(_changed(change))
        table = tables.table(self._source, cell)
        is_pure = not any(walk(cell.node, *_CHANGES, *syntax.CALLS))
        is_plain = text(field(change, "operator")) == "="
        if table is None or is_plain or not is_pure or "map" in table.levels:
            return ""
        keys = "".join(
            f"[{self._do('key', p, syntax.on_one_line(text(key)))}]"
            for p, key in enumerate(cell.keys)
        )
        probe = self._new("read", change, table.name, depth=len(cell.keys) - 1)
        root = text(cell.root)
        return (
            f"{self._do('cell', probe, len(cell.keys), self._address(table, root), root + keys)}; "
        )

    def _write(self, change: Node) -> None:
        cell = syntax.access(_changed(change))
        self._written.add(cell.node)
        if table := tables.table(self._source, cell):
            is_late = change.type == "update_expression" and change.children[0] == _changed(change)
            shift = is_late * (1 if text(change).endswith("++") else -1)
            self._cell("write", change, table, cell, cell.keys, shift=shift)
        elif self._source.variable(cell.node) in self._aliases:
            self._around(change, "value", self._new("alias", change, text(cell.node)))

    def _read(self, cell: syntax.Access) -> None:
        table = tables.table(self._source, cell)
        if (
            table is None
            or cell.node in self._written
            or not tables.is_read(self._source, cell.node)
        ):
            return
        bound = [v for v in self._source.variables if v.value == cell.node and v.is_reference]
        self._aliases.update(bound)
        self._cell("read", cell.node, table, cell, cell.keys, names=tuple(v.name for v in bound))

    def _method(self, call: Node) -> None:
        """`put` and `set` write a cell, `add` and `contains` a set's member."""
        owner, given, name = syntax.receiver(call), syntax.arguments(call), syntax.callee(call)
        cell = syntax.access(owner) if owner and given else None
        table = self._source.variable(cell.root) if cell else None
        if not (cell and table) or given[-1].type == "initializer_list":
            return
        left = table.levels[len(cell.keys) :]
        if len(left) == 1 and len(given) == 2 and self._is_java and name in ("put", "set"):
            self._cell("write", given[1], table, cell, [*cell.keys, given[0]])
        elif left == ["set"] and len(given) == 1 and name in ("add", "insert", "contains", "count"):
            kind: Kind = "add" if name in ("add", "insert") else "has"
            self._cell(kind, call, table, cell, [*cell.keys, given[0]])
        elif left == ["list", "list"] and len(given) == 1 and name in ("add", "push_back"):
            self._around(given[0], "value", self._new("collect", call, table.name))

    def _cell(
        self,
        kind: Kind,
        node: Node,
        table: Variable,
        cell: syntax.Access,
        keys: Sequence[Node],
        **more: object,
    ) -> None:
        """The keys are noted as they are evaluated, and then the value of `node`."""
        pieces = [
            (piece, "key" if level == "list" else "entry")
            for key, level in zip(keys, table.levels, strict=True)
            for piece in (parts(key) if key.type == "initializer_list" else [key])
        ]
        probe = self._new(kind, node, table.name, depth=len(keys) - 1, **more)
        self._around(node, "cell", probe, len(pieces), self._address(table, text(cell.root)))
        for place, (piece, name) in enumerate(pieces):
            self._around(piece, name, place)


def _changed(change: Node) -> Node:
    return field(change, "left", "argument") or parts(change)[0]
