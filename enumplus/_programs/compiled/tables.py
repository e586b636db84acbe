"""Which variables are tables that can be watched, and which statements change them as a whole."""

import re

from tree_sitter import Node

from enumplus._programs.compiled import syntax
from enumplus._programs.compiled.source import Source, Variable
from enumplus._programs.compiled.syntax import field, parts, text, walk

_FILL_FIRST = {"memset", "memcpy", "memmove", "fill", "fill_n", "setAll"}
_FILL_ALL = {"swap", "copy", "arraycopy"}
_METHODS = {"assign", "resize", "swap", "fill", "clear", "addAll", "putAll", "merge", "insert"}
_BIT_METHODS = {"set", "reset", "or"}


def table(source: Source, cell: syntax.Access) -> Variable | None:
    """The variable of which this is one cell, not a row."""
    variable = source.variable(cell.root) if cell.keys else None
    if variable is None or len(cell.keys) != len(variable.levels) or "set" in variable.levels:
        return None
    if _is_row_of_bits(source, variable):
        return None
    is_plain = len(variable.levels) == variable.depth
    return None if is_plain and not variable.holds_scalars else variable


def is_read(source: Source, cell: Node) -> bool:
    """Whether a cell's value is used, and not its address or one of its members."""
    parent = cell.parent
    if parent is None or parent.type in ("pointer_expression", "field_expression", "field_access"):
        return False
    if parent.type == "binary_expression" and text(field(parent, "operator")) == ">>":
        return "cin" not in syntax.words(parent)
    if parent.type == "argument_list" and parent.parent:
        name = syntax.callee(parent.parent)
        assigning = rf"#\s*define\s+{name}\((?:.*\\\n)*.*[^=!<>]=[^=]"
        return name != "swap" and not re.search(assigning, source.code)
    return True


def changed(source: Source, statement: Node) -> list[Variable]:
    """The tables, sets and rows of bits that a statement makes, fills, swaps or assigns."""
    if statement.type != "expression_statement":
        made = (v for v in source.variables if v.declaration == statement)
        is_cpp = source.language == "cpp"
        found = [v for v in made if v.value or (is_cpp and v.levels and not v.depth)]
    else:
        places = (_places(node, source) for node in parts(statement))
        roots = (_root(place) for each in places for place in each)
        found = list(filter(None, map(source.variable, roots)))
    return [variable for variable in dict.fromkeys(found) if _can_copy(source, variable)]


def unset(source: Source, declaration: Node | None) -> list[Variable]:
    """The tables that a declaration makes, but that cannot be copied. `None` is for globals."""
    made = (
        v
        for v in source.variables
        if (v.declaration == declaration if declaration else v.is_global)
    )
    copied = changed(source, declaration) if declaration else []
    return [v for v in made if v.levels and v not in copied]


def _places(expression: Node, source: Source) -> list[Node]:
    if expression.type == "assignment_expression" and (left := field(expression, "left")):
        return [] if table(source, syntax.access(left)) else [left]
    if expression.type not in syntax.CALLS or source.called(expression):
        return []
    name, given = syntax.callee(expression), syntax.arguments(expression)
    owner = syntax.receiver(expression)
    if variable := source.variable(_root(owner)):
        is_one = name == "insert" and len(given) == 1 and given[0].type != "initializer_list"
        methods = _BIT_METHODS if "bitset" in variable.plain.lower() else _METHODS
        others = given if name == "swap" else []
        return [owner, *others] if owner and name in methods and not is_one else []
    return given[:1] if name in _FILL_FIRST else given if name in _FILL_ALL else []


def _root(place: Node | None) -> Node | None:
    """`a` in `a[i].begin()`, `&a[0]` and `begin(a)`."""
    if place and text(place).startswith("this"):
        return syntax.access(place).root
    names = walk(place, "identifier")
    return next((name for name in names if text(name) not in ("begin", "end")), None)


def _is_row_of_bits(source: Source, variable: Variable) -> bool:
    """A bitset that is shifted is watched as one number, and any other cell by cell."""
    return "bitset" in variable.plain and bool(re.search(rf"\b{variable.name}\s*<<", source.code))


def _can_copy(source: Source, variable: Variable) -> bool:
    if "bitset" in variable.plain:
        return not variable.depth and _is_row_of_bits(source, variable)
    if variable.is_number:
        shifts = (
            rf"\b{variable.name}\s*(\|=|=\s*\(?\s*{variable.name}\s*\|)[^;]*\b{variable.name}\s*<<"
        )
        return bool(re.search(shifts, source.code))
    if variable.depth == len(variable.levels) > 0 and not variable.holds_scalars:
        return False
    if source.language == "java":
        return bool(variable.levels) or variable.plain in ("BigInteger", "BitSet")
    if not variable.depth:
        return bool(variable.levels) and source.language == "cpp"
    # A plain array knows its size, unless it is a parameter or may give way to the input.
    is_array = len(list(walk(variable.declarator, "array_declarator"))) == variable.depth
    is_listed = variable.depth == 1 and any(map(syntax.integer, parts(variable.value)[1:]))
    is_sized = is_array and not variable.is_parameter and not is_listed
    return is_sized and variable.depth <= 2 and variable.holds_scalars
