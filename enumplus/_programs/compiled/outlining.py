"""The facts that the judge wants of a file: its functions, constants and calls."""

import re
from collections.abc import Iterator
from typing import Literal

from tree_sitter import Node

from enumplus._programs import facts
from enumplus._programs.compiled import reading, syntax
from enumplus._programs.compiled.source import Function, Source, Variable
from enumplus._programs.compiled.syntax import above, field, integer, line, parts, text, walk

LISTS = ("initializer_list", "array_initializer")

_NUMBERS = ("number_literal", "decimal_integer_literal")
_FIXED = ("switch_label", "enumerator")
_WRAPPERS = (
    "argument_list",
    "array_creation_expression",
    "compound_literal_expression",
    "parenthesized_expression",
    *syntax.CALLS,
)


class Outlined:
    """An outline, with the node behind each of its constants and sites."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._values: dict[Variable | str, facts.Constant] = {}
        self.constants = dict(sorted(self._constants(), key=lambda pair: pair[0].span))
        self.sites = dict(self._sites())
        self.functions = {self._function(function): function for function in source.functions}
        reads = reading.reads(source)
        self.outline = facts.Outline(
            tuple(self.functions),
            tuple(self.constants),
            tuple(self.sites),
            runs=source.main is not None,
            reads_input=reading.reads_input(source),
            layouts=reading.layouts(source, reads),
            length=reading.fixed_length(source, reads),
            typed=frozenset(read.name for read in reads if read.name),
        )

    def _scope(self, node: Node) -> str:
        function = self._source.function_at(node)
        return function.name if function else ""

    def _constants(self) -> Iterator[tuple[facts.Constant, Node]]:
        for name, node in self._source.macros.items():
            if (number := self._source.macro_number(name) or 0) >= 2:
                self._values[name] = facts.Constant(
                    number, line(node), self._source.span(node), name
                )
                yield self._values[name], node
        for node in walk(self._source.root, *_NUMBERS, *LISTS, "argument_list"):
            if (value := _value(node)) is None or self._is_own_length(node):
                continue
            holder = self._holder(node)
            name = holder.name if holder else ""
            constant = facts.Constant(
                value, line(node), self._source.span(node), name, self._scope(node)
            )
            if holder:
                self._values.setdefault(holder, constant)
            yield constant, node
        for node, size in self._source.fixed_sizes():
            if not self._is_own_length(node):
                yield (
                    facts.Constant(
                        size, line(node), self._source.span(node), "", self._scope(node)
                    ),
                    node,
                )

    def _is_own_length(self, node: Node) -> bool:
        """The 2 in `a[2] = {3, 4}` goes with its list."""
        array = above(above(node, "array_declarator") or self._source.root, "init_declarator")
        members = field(array, "value")
        return members is not None and _value(members) is not None

    def _holder(self, node: Node) -> Variable | None:
        """The variable that is given this value."""
        while node.type not in _NUMBERS and node.parent and node.parent.type in _WRAPPERS:
            node = node.parent
            if node.type in syntax.CALLS and self._source.called(node):
                return None
        if node.parent and node.parent.type == "assignment_expression":
            is_plain = text(field(node.parent, "operator")) == "="
            return self._source.variable(field(node.parent, "left")) if is_plain else None
        return next((v for v in self._source.variables if v.value == node), None)

    def _sites(self) -> Iterator[tuple[facts.Site, Node]]:
        for call in walk(self._source.root, *syntax.CALLS):
            function = self._source.called(call)
            if function and function.result and function != self._source.function_at(call):
                passed = list(map(self._passed, syntax.arguments(call)))
                passed += [None] * (len(function.parameters) - len(passed))
                place, written = (line(call), self._source.span(call)), " ".join(text(call).split())
                yield (
                    facts.Site(function.name, *place, written, tuple(passed), self._scope(call)),
                    call,
                )

    def _passed(self, argument: Node) -> facts.Constant | None:
        if argument.type == "identifier":
            return self._values.get(self._source.variable(argument) or text(argument))
        return next(
            (
                constant
                for constant, node in self.constants.items()
                if node == argument or (syntax.inside(node, argument) and node.type not in _NUMBERS)
            ),
            None,
        )

    def _function(self, function: Function) -> facts.Function:
        source = self._source
        calls = filter(None, map(source.called, walk(function.body, *syntax.CALLS)))
        parameters = () if function == source.main else function.parameters
        return facts.Function(
            function.name,
            line(function.node),
            function.node.end_point[0] + 1,
            tuple(_parameter(source, function, each) for each in parameters),
            frozenset(other.name for other in calls),
            _callee(source, function),
            frozenset(variable.name for variable in source.shared(function))
            | (syntax.words(function.body) & source.macros.keys()),
        )


def _value(node: Node) -> int | tuple[int, ...] | None:
    if above(node, *LISTS, *_FIXED):
        return None
    if node.type in _NUMBERS:
        is_member = node.parent is not None and _value(node.parent) is not None
        is_negated = node.parent is not None and node.parent.type == "unary_expression"
        number = integer(node) or 0
        return number if number >= 2 and not is_member and not is_negated else None
    if node.type == "argument_list":
        maker = text(node.parent).partition("(")[0]
        if not re.search(r"\b(Arrays\.asList|List\.of|Stream\.of|IntStream\.of)\s*$", maker):
            return None
    elif node.type not in LISTS:
        return None
    members = list(map(integer, parts(node)))
    is_list = len(members) >= 2 and None not in members and any(members)
    return tuple(member or 0 for member in members) if is_list else None


def _callee(source: Source, function: Function) -> str:
    is_local = above(function.node, *syntax.FUNCTIONS) is not None
    if function.name == "main" or is_local or not function.result or _is_private(function):
        return ""
    if not all(_shape(each) or each.value for each in function.parameters):
        return ""
    if not function.owner:
        return function.name
    if source.language == "java":
        return function.name if function.is_static else f"new {function.owner}().{function.name}"
    return f"{function.owner}{'::' if function.is_static else '().'}{function.name}"


def _is_private(function: Function) -> bool:
    """In C++. A call in Java is written inside the class."""
    node: Node | None = function.node
    while node and node.type != "access_specifier":
        node = node.prev_named_sibling
    return text(node) != "public" if node else above(function.node, "class_specifier") is not None


def _shape(variable: Variable) -> facts.Shape:
    levels = variable.levels
    if variable.is_scalar:
        return "number"
    if variable.is_list:
        return "list"
    if variable.plain in ("string", "String"):
        return "text"
    if not levels:
        return ""
    return "map" if levels[0] == "map" else "set" if levels[0] == "set" else "table"


def _parameter(source: Source, function: Function, parameter: Variable) -> facts.Parameter:
    name, place = re.escape(parameter.name), function.parameters.index(parameter)
    signs = {
        found[1] or found[2] or "+"
        for call in walk(function.body, *syntax.CALLS)
        if source.called(call) == function
        for argument in syntax.arguments(call)[place : place + 1]
        if (
            found := re.fullmatch(
                rf"{name}\s*([-+]).+|([-+])\2{name}|.+\+\s*{name}", text(argument)
            )
        )
    }
    change: Literal["grows", "shrinks", ""] = (
        "grows" if signs == {"+"} else "shrinks" if signs == {"-"} else ""
    )
    offsets = frozenset(
        int(re.sub(r"\s", "", found[1] or "0"))
        for access in syntax.accesses(function.body)
        if (indexed := source.variable(access.root)) and indexed.is_list
        if (found := re.fullmatch(rf"{name}\s*([-+]\s*\d+)?", text(access.keys[0])))
    )
    return facts.Parameter(
        parameter.name, _shape(parameter), change, offsets, parameter.value is not None
    )
