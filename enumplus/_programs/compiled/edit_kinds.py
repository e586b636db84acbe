"""The kinds of small change that are tried on C, C++ and Java."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from tree_sitter import Node

from enumplus._programs.compiled import syntax, tables
from enumplus._programs.compiled.source import Source
from enumplus._programs.compiled.syntax import above, field, parts, text, walk
from enumplus._programs.language import SWITCHED_OFF
from enumplus._programs.start import slips

_ARITHMETIC = {"+": ("-",), "-": ("+",), "*": ("+",), "+=": ("-=", "="), "-=": ("+=",)}
_LOGIC = {"&&": ("||",), "||": ("&&",), "&": ("|",), "^": ("|",), "&=": ("|=",), "^=": ("|=",)}
_CONSTANT = ("initializer_list", "array_initializer", "template_argument_list", "switch_label")
_LITERALS = ("number_literal", "decimal_integer_literal")


class Change(NamedTuple):
    """`new` in place of `node`. It is made by giving each node in `swaps` another text."""

    node: Node
    new: str
    cause: str
    swaps: tuple[tuple[Node, str], ...]


def _change(node: Node, new: str, cause: str) -> Change:
    return Change(node, new, cause, ((node, new),))


def _with(node: Node, part: Node, new: str) -> str:
    """A node's text, with one of its parts changed."""
    whole, start = node.text or b"", node.start_byte
    return (
        f"{whole[: part.start_byte - start].decode()}{new}{whole[part.end_byte - start :].decode()}"
    )


class Maker:
    """Every change has to compile, so it is made only where the types are known."""

    def __init__(self, source: Source) -> None:
        self._source = source

    def may_change(self, node: Node) -> bool:
        function = self._source.function_at(node)
        if (
            function is None
            or function.is_constexpr
            or above(node, *_CONSTANT, "sizeof_expression")
        ):
            return False
        declared = (v for v in self._source.variables if syntax.inside(node, v.declarator))
        for variable in declared:
            is_size = above(node, "array_declarator") and self._source.language != "java"
            is_static = text(variable.declaration).startswith("static")
            is_fixed = variable.is_constant and self._source.constant(variable.value) is not None
            if is_static or is_fixed or (is_size and variable.value):
                return False
        return field(above(node, "case_statement"), "value") != node

    def _is_number(self, node: Node | None) -> bool:
        if node is None or node.type in _LITERALS or node.type == "sizeof_expression":
            return node is not None
        if node.type == "parenthesized_expression":
            return all(map(self._is_number, parts(node)))
        if node.type == "binary_expression":
            return text(field(node, "operator")) in "+-*/%" and all(
                map(self._is_number, parts(node))
            )
        if table := tables.table(self._source, syntax.access(node)):
            return bool(re.search(r"(int|long|Integer|Long)>*$", table.plain))
        if node.type in syntax.CALLS and (function := self._source.called(node)):
            return self._source.is_scalar(function.result) and "bool" not in function.result.lower()
        variable = self._source.variable(node)
        return (
            variable.is_number if variable else bool(re.search(r"\.(length|size\(\))$", text(node)))
        )

    def operators(self, node: Node) -> Iterator[Change]:
        operator = field(node, "operator")
        if operator is None or node.type not in ("binary_expression", "assignment_expression"):
            return
        sign, are_numbers = text(operator), all(map(self._is_number, parts(node)))
        others = _LOGIC.get(sign, ()) + (_ARITHMETIC.get(sign, ()) if are_numbers else ())
        cause = slips.COMBINED
        if sign in slips.OTHER_COMPARISONS:
            is_ordered = are_numbers or sign not in ("==", "!=")
            others = slips.OTHER_COMPARISONS[sign][0 if is_ordered else -1 :]
            cause = slips.COMPARISON
        whole = node.parent if node.type == "assignment_expression" else node
        if whole and whole.type in ("binary_expression", "expression_statement"):
            for other in others:
                yield Change(operator, other, cause, ((whole, _with(whole, operator, other)),))

    def values(self, node: Node) -> Iterator[Change]:
        parent = node.parent
        assert parent
        if node.type in ("true", "false") and not _is_in_head(node):
            other = "false" if text(node) == "true" else "true"
            yield _change(node, other, slips.TRUTH)
        elif node.type in _LITERALS and (number := syntax.integer(node)) in (0, 1, 2):
            if self._takes_number(node, parent):
                for new in (number - 1, number + 1):
                    yield _change(node, str(new), slips.NUMBER)
        elif node.type == "unary_expression" and text(field(node, "operator")) == "!":
            inner = text(parts(node)[0])
            swaps = ((node, f"!!{inner}"),)
            yield Change(node, inner, slips.CONDITION, swaps)

    def _takes_number(self, node: Node, parent: Node) -> bool:
        """Where 0 is not a null pointer, nor the end of `main`."""
        source = self._source
        if parent.type == "return_statement":
            function = source.function_at(node)
            return bool(function and function != source.main and source.is_scalar(function.result))
        if parent.type == "assignment_expression":
            left = field(parent, "left")
            is_cell = (
                left and source.language != "java" and tables.table(source, syntax.access(left))
            )
            return bool(is_cell) or self._is_number(left)
        if parent.type == "binary_expression":
            return all(map(self._is_number, parts(parent)))
        is_initial = any(v.value == node and v.is_number for v in source.variables)
        return is_initial or self._is_bound(node)

    def _is_bound(self, node: Node) -> bool:
        """An index, a table's size, or a number that one of the file's functions is passed."""
        parent = node.parent
        assert parent
        if parent.type in (
            "subscript_argument_list",
            "dimensions_expr",
            "array_declarator",
            *syntax.SUBSCRIPTS,
        ):
            return True
        if parent.type == "parameter_declaration":  # the grammar takes `v(n)` for a function
            return parent.prev_named_sibling is None and node.type == "type_identifier"
        if parent.type != "argument_list" or not parent.parent:
            return False
        if function := self._source.called(parent.parent):
            return function.parameters[parts(parent).index(node)].is_scalar
        is_made = parent.parent.type == "init_declarator" or text(parent.parent).startswith(
            "vector"
        )
        return parts(parent)[0] == node and (
            is_made or syntax.callee(parent.parent) in ("get", "at")
        )

    def by_one(self, node: Node) -> Iterator[Change]:
        parent = node.parent
        if parent is None or node.type in _LITERALS or not self._is_number(node):
            return
        is_limit = (
            text(field(parent, "operator")) in slips.OTHER_COMPARISONS
            and field(parent, "right") == node
        )
        is_initial = field(parent, "value") == node and node.type != "identifier"
        is_start = field(parent, "value", "right") == node and _is_in_head(node)
        if not (self._is_bound(node) or is_limit or is_initial or is_start) or self._is_place(node):
            return
        is_size = parent.type in ("dimensions_expr", "array_declarator")
        cause = slips.RANGE if _is_in_head(node) else slips.BOUND
        cause = slips.TOO_SMALL if is_size else cause
        if text(field(node, "operator")) in ("+", "-") and text(field(node, "right")) == "1":
            yield _change(node, text(field(node, "left")), cause)
        elif self._source.constant(node) is None or not is_size:
            for sign in "+" if is_size else "+-":
                yield _change(node, f"{text(node)} {sign} 1", cause)

    def _is_place(self, node: Node) -> bool:
        """It is bound to a reference, which no other value can stand in for."""
        call = node.parent and node.parent.parent
        if (
            node.parent
            and call
            and call.type in syntax.CALLS
            and (function := self._source.called(call))
        ):
            return function.parameters[parts(node.parent).index(node)].is_reference
        return any(v.value == node and v.is_reference for v in self._source.variables)

    def copies(self, node: Node) -> Iterator[Change]:
        """In Java, `previous = row` and `found.add(path)` copy nothing."""
        shared, parent = self._source.variable(node), node.parent
        if not (
            self._source.language == "java" and shared and shared.levels == ["list"] and parent
        ):
            return
        cause = slips.SHARED
        if (
            shared.depth
            and field(parent, "right", "value") == node
            and parent.type not in syntax.LOOPS
        ):
            yield _change(node, f"{text(node)}.clone()", cause)
        elif (
            not shared.depth
            and parent.type == "argument_list"
            and syntax.callee(parent.parent or node) == "add"
        ):
            swaps = ((node, f"new java.util.ArrayList<>({text(node)})"),)
            yield Change(node, f"new ArrayList<>({text(node)})", cause, swaps)

    def loops(self, node: Node) -> Iterator[Change]:
        test, step = field(node, "condition"), field(node, "update")
        given = walk(
            field(node, "initializer", "init"),
            "init_declarator",
            "variable_declarator",
            "assignment_expression",
        )
        start = field(next(given, None), "value", "right")
        if (
            node.type != "for_statement"
            or not (start and test and step)
            or step.type != "update_expression"
        ):
            return
        name, sign, end = (text(field(test, part)) for part in ("left", "operator", "right"))
        if (
            name != text(parts(step)[0])
            or sign not in ("<", "<=", ">", ">=")
            or not self._is_number(parts(test)[0])
        ):
            return
        rises = sign[0] == "<"
        swaps = (
            (start, end if "=" in sign else f"{end} {'-' if rises else '+'} 1"),
            (test, f"{name} {'>=' if rises else '<='} {text(start)}"),
            (step, f"{name}{'--' if rises else '++'}"),
        )
        opening = (node.text or b"")[: start.start_byte - node.start_byte].decode()
        head = opening + "; ".join(new for _, new in swaps)
        yield Change(node, head, slips.DIRECTION, swaps)

    def statements(self, node: Node) -> Iterator[Change]:
        first = next(iter(parts(node)), None)
        if node.type == "break_statement" and above(node, *syntax.LOOPS) and first is None:
            yield _change(node, "continue;", slips.LEFT_EARLY)
        elif node.type == "continue_statement":
            yield _change(node, ";", slips.CUT_SHORT)
        elif node.type == "if_statement":
            test = parts(field(node, "condition"))[-1]
            is_plain = not re.search(r"\b(instanceof|cin)\b", text(test))
            if is_plain and test.type in ("binary_expression", "unary_expression"):
                never = "0" if self._source.language == "c" else "false"
                yield _change(test, never, SWITCHED_OFF)
        elif (
            node.type == "expression_statement" and first and text(field(first, "operator")) == "="
        ):
            cell, value = parts(first)
            if tables.table(self._source, syntax.access(cell)):
                kept = "+" if self._is_number(cell) else "||"
                is_typed = self._is_number(cell) or self._holds_truths(cell)
                if is_typed and value.type not in ("null_literal", "initializer_list"):
                    new = f"{text(cell)} = {text(cell)} {kept} {_grouped(value)};"
                    yield _change(node, new, slips.WIPED_OUT)
                yield _change(node, ";", slips.SPOILT)

    def _holds_truths(self, cell: Node) -> bool:
        table = self._source.variable(syntax.access(cell).root)
        return bool(table and re.search(r"(?i)bool(ean)?>*$", table.plain))


def _is_in_head(node: Node) -> bool:
    loop = above(node, *syntax.LOOPS)
    return loop is not None and not syntax.inside(node, field(loop, "body"))


def _grouped(value: Node) -> str:
    is_loose = value.type in (
        "conditional_expression",
        "ternary_expression",
        "assignment_expression",
    )
    return f"({text(value)})" if is_loose else text(value)
