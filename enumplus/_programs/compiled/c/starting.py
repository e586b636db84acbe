"""Giving a C or C++ program its input: in place of its example, or in a call of our own."""

import re
from collections.abc import Mapping

from tree_sitter import Node

from enumplus._programs.compiled import syntax
from enumplus._programs.compiled.source import Function, Source, Variable, qualifiers
from enumplus._programs.compiled.syntax import Rewrite, field, parts, text, walk
from enumplus._programs.compiled.toolchain import Driver


def keep_the_streams(source: Source, rewrite: Rewrite) -> None:
    """A contest program may read "input.txt" in place of standard input."""
    for call in walk(source.root, "call_expression"):
        if syntax.callee(call) == "freopen" and syntax.arguments(call):
            rewrite.replace(call, text(syntax.arguments(call)[-1]))


def fill_unset(source: Source, rewrite: Rewrite) -> None:
    """What earlier calls left on the stack would hide that a local array is never set."""
    for array in source.variables:
        declaration = array.declaration
        is_local = (
            declaration.parent is not None and declaration.parent.type == "compound_statement"
        )
        is_unset = array.value is None and not qualifiers(declaration, "static", "extern")
        if (
            is_local
            and is_unset
            and array.declarator.type == "array_declarator"
            and array.holds_scalars
        ):
            filling = f" enumplus_unset((void *) {array.name}, sizeof {array.name});"
            rewrite.insert(declaration.end_byte, filling)


def replace_example(source: Source, rewrite: Rewrite, slots: Mapping[Node, int]) -> None:
    """The constants become values that are read when the program runs."""
    for node, slot in slots.items():
        array = next((v for v in source.variables if v.value == node and v.depth), None)
        if array:
            _replace_array(source, rewrite, array)
        elif node.type != "initializer_list":
            rewrite.replace(node, f"((int) enumplus_number({slot})){_open_comment(node)}")
        elif node.parent and "[" in text(field(node.parent, "type")):
            member = text(field(field(node.parent, "type"), "type"))
            rewrite.replace(node.parent, _list(member, 0))
        else:
            rewrite.replace(node, "{enumplus_first(), enumplus_last()}")
    if slots:
        for call in walk(source.root, "call_expression"):
            if (
                (name := field(call, "function"))
                and text(name) == "assert"
                and source.is_trial(call)
            ):
                rewrite.replace(name, "(void)")
        for name, size in source.fixed_sizes():
            rewrite.replace(name, str(size))  # the example's number stays, as the room there is
        _initialise_late(source, rewrite, slots)


def driver_code(source: Source, rewrite: Rewrite, driver: Driver) -> str:
    """A `main` to follow the source, whose own is put aside."""
    function = driver.function
    if source.main:
        rewrite.replace(
            next(walk(field(source.main.node, "declarator"), "identifier")), "enumplus_own"
        )
    parameters = function.parameters if function else ()
    if driver.expression:
        listed = next((each for each in parameters if each.is_list), None)
        numbers = (
            "int n = enumplus_number(0), target = enumplus_number(1), total = enumplus_number(2);"
        )
        setup, call = f"{_items(source, listed, 'items')} {numbers}", driver.expression
    else:
        assert function
        pairs = enumerate(zip(parameters, driver.arguments, strict=False))
        setup = " ".join(_argument(source, place, *pair) for place, pair in pairs)
        names = ", ".join(f"enumplus_{place}_" for place in range(len(driver.arguments)))
        owner = f"(new {function.owner}())->" if function.owner else ""
        call = f"{owner}{function.name}({names})"
    if _has_result(source, function):
        setup, call = f"{setup} enumplus_result((", f"{call}\n))"
    return f'\nsigned main(void) {{ {setup}\n#line 1 "--call"\n{call}; return 0; }}\n'


def _has_result(source: Source, function: Function | None) -> bool:
    if function is None:
        return True
    return (
        source.is_scalar(function.result) if source.language == "c" else function.result != "void"
    )


def _argument(source: Source, place: int, parameter: Variable, kind: str) -> str:
    name, written = f"enumplus_{place}_", re.sub(r"\bconst\b", "", parameter.type)
    if kind == "items":
        return _items(source, parameter, name)
    if kind == "number":
        return f"{written} {name} = enumplus_number({place});"
    if parameter.depth:
        return _blank_array(parameter, written, name, kind == "unknown")
    value = "-1" if kind == "unknown" else ""
    if value and len(parameter.levels) == 2:
        value = f"{written}::value_type(enumplus_reach, -1)"
    return f"{written} {name}(enumplus_reach, {value});" if value else f"{written} {name}{{}};"


def _blank_array(parameter: Variable, member: str, name: str, is_unknown: bool) -> str:
    """One row, pointers to rows, or rows of a fixed length, as the parameter has it."""
    fill = -1 if is_unknown else 0
    if parameter.depth == 1:
        return f"{member} *{name} = ({member} *) enumplus_blank(sizeof({member}), {fill});"
    if width := re.search(r"\]\s*(\[.+\])$", text(parameter.declarator)):
        row = f"{member} (*){width[1]}"
        return f"__typeof__({row}) {name} = ({row}) enumplus_blank(sizeof *{name}, {fill});"
    return (
        f"{member} **{name} = ({member} **) enumplus_blank(sizeof({member} *), 0); "
        f"for (signed row = 0; row < enumplus_reach; row++) "
        f"{name}[row] = ({member} *) enumplus_blank(sizeof({member}), {fill});"
    )


def _items(source: Source, parameter: Variable | None, name: str) -> str:
    written = re.sub(r"\bconst\b", "", parameter.type) if parameter else ""
    if parameter.depth if parameter else source.language == "c":
        return f"{written or 'int'} *{name} = {_list(written or 'int', 0)};"
    return f"{written or 'std::vector<int>'} {name}(enumplus_first(), enumplus_last());"


def _list(member: str, room: int) -> str:
    return f"({member} *) enumplus_list(sizeof({member}), {room})"


def _open_comment(macro_value: Node) -> str:
    return " /*" if text(macro_value).count("/*") > text(macro_value).count("*/") else ""


def _replace_array(source: Source, rewrite: Rewrite, array: Variable) -> None:
    """It becomes a pointer, and whatever asks for its size gets the input's."""
    assert array.value
    brackets = next(walk(array.declarator, "array_declarator"))
    size = source.constant(field(brackets, "size")) or 0
    room = size if size > len(parts(array.value)) else 0
    rewrite.replace(brackets, f"*{array.name}")
    rewrite.replace(array.value, _list(array.type, room))
    length = f"enumplus_length({room})"
    for use in walk(source.root, "identifier"):
        if text(use) != array.name or source.variable(use) != array or not use.parent:
            continue
        is_bracketed = use.parent.type in ("parenthesized_expression", "argument_list")
        asker = (use.parent.parent if is_bracketed else None) or use.parent
        if asker.type == "sizeof_expression":
            rewrite.replace(asker, f"({length} * sizeof *{array.name})")
        elif asker.type == "for_range_loop":
            rewrite.replace(use, f"enumplus_span({array.name}, {length})")
        elif asker.type == "call_expression" and not source.called(asker):
            asked = {"size": length, "begin": array.name, "end": f"({array.name} + {length})"}
            if new := asked.get(syntax.callee(asker)):
                rewrite.replace(asker, new)


def _initialise_late(source: Source, rewrite: Rewrite, slots: Mapping[Node, int]) -> None:
    """What depends on the input is no constant. In C, `main` then gives a global its value."""
    late = {name for name, value in source.macros.items() if value in slots}
    for variable in source.variables:
        value = variable.value
        if value is None or not (
            syntax.words(value) & late or any(syntax.inside(n, value) for n in slots)
        ):
            continue
        late.add(variable.name)
        is_static = variable.is_global or qualifiers(variable.declaration, "static")
        is_moved = source.language == "c" and variable.is_global
        for word in qualifiers(variable.declaration, "constexpr"):
            rewrite.replace(word, "const")
        if source.language == "c" and is_static:
            for word in qualifiers(variable.declaration, "static", "const"):
                rewrite.replace(word, "")
        if is_moved and source.main and value.prev_sibling:
            assigned = syntax.on_one_line(rewrite.of(value))
            rewrite.insert(source.main.body.start_byte + 1, f" {variable.name} = {assigned};")
            rewrite.replace(value.prev_sibling, "", value)
