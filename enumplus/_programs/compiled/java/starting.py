"""Giving a Java program its input: in place of its example, or in a call of our own."""

import re
from collections.abc import Mapping

from tree_sitter import Node

from enumplus._errors import InputError
from enumplus._programs.compiled import syntax
from enumplus._programs.compiled.source import Source, Variable
from enumplus._programs.compiled.syntax import Rewrite, above, field, text, walk
from enumplus._programs.compiled.toolchain import Driver

_PROBE = "enumplus.Probe"
_DRIVER = "enumplus$call"
_LISTS = {"int": "ints", "long": "longs", "Integer": "boxedInts", "Long": "boxedLongs"}
_MADE = {"List": "ArrayList", "Map": "HashMap", "Set": "HashSet", "Deque": "ArrayDeque"}
# What a judge's site imports for its users.
_SUPPLIED = ("io", "math", "util", "util.function", "util.stream")


def supply_imports(source: Source, rewrite: Rewrite) -> None:
    if source.main is None:
        package = next(walk(source.root, "package_declaration"), None)
        imports = "".join(f"import java.{name}.*; " for name in _SUPPLIED)
        rewrite.insert(package.end_byte if package else 0, imports)


def keep_the_host(source: Source, rewrite: Rewrite) -> None:
    """`System.exit` must end just the run, and standard input must stay the one that is typed."""
    for call in walk(source.root, "method_invocation"):
        owner, name = field(call, "object"), syntax.callee(call)
        if owner and text(owner) == "System" and name in ("exit", "setIn", "setOut"):
            rewrite.replace(owner, _PROBE)


def replace_example(source: Source, rewrite: Rewrite, slots: Mapping[Node, int]) -> None:
    for check in walk(source.root, "assert_statement") if slots else ():
        if source.is_trial(check):  # assertions are off, but this one may make the only call
            rewrite.replace(check.children[0], "{ if (")
            rewrite.replace(check.children[2], "); }", check.children[-1])
    for node, slot in slots.items():
        parent = node.parent
        assert parent
        if node.type == "argument_list":
            member = "int" if text(parent).startswith("IntStream") else "Integer"
            rewrite.replace(node, f"({_list('Long' if 'L' in text(node) else member)})")
        elif parent.type == "array_creation_expression":
            rewrite.replace(parent, _list(text(field(parent, "type"))))
        elif node.type == "array_initializer":
            rewrite.replace(node, _list(next(v.plain for v in source.variables if v.value == node)))
        else:
            rewrite.replace(node, f"{_PROBE}.number({slot})")


def entry(source: Source, rewrite: Rewrite, driver: Driver | None) -> tuple[str, str]:
    """The class and the method to run. A call stands inside its class, to see what is private."""
    function = driver.function if driver else source.main
    body = (
        above(function.node, "class_body")
        if function
        else next(walk(source.root, "class_body"), None)
    )
    if body is None:
        raise InputError("There is no class in this file.")
    if driver:
        rewrite.insert(
            body.end_byte - 1,
            f" static Object {_DRIVER}() throws Throwable {{ {_statements(driver)} }} ",
        )
    names, node = list[str](), above(body, "class_declaration")
    while node:
        names.insert(0, text(field(node, "name")))
        node = above(node, "class_declaration")
    package = [text(syntax.parts(each)[-1]) for each in walk(source.root, "package_declaration")]
    return ".".join([*package, "$".join(names)]), _DRIVER if driver else "main"


def _statements(driver: Driver) -> str:
    function = driver.function
    parameters = function.parameters if function else ()
    if driver.expression:
        listed = next((each for each in parameters if each.is_list), None)
        numbers = (
            f"{name} = {_PROBE}.number({at})" for at, name in enumerate(("n", "target", "total"))
        )
        items = (
            f"{_type(listed)} items = {_items(listed)}"
            if listed
            else f"int[] items = {_list('int')}"
        )
        setup, call = f"{items}; int {', '.join(numbers)}; ", " ".join(driver.expression.split())
    else:
        assert function
        pairs = enumerate(zip(parameters, driver.arguments, strict=False))
        setup, call = (
            "",
            f"{function.name}({', '.join(_argument(at, *pair) for at, pair in pairs)})",
        )
    if function and not function.is_static and re.match(rf"{function.name}\b", call):
        call = f"new {function.owner}().{call}"
    is_void = function is not None and function.result == "void"
    return f"{setup}{call}; return null;" if is_void else f"{setup}return {call};"


def _argument(place: int, parameter: Variable, kind: str) -> str:
    if kind == "items":
        return _items(parameter)
    if kind == "number":
        return f"{'(long) ' * (parameter.plain == 'Long')}{_PROBE}.number({place})"
    if parameter.depth:
        return f"{_PROBE}.blank({_type(parameter)}.class, {str(kind == 'unknown').lower()})"
    return _new(parameter, "")


def _items(parameter: Variable) -> str:
    if parameter.depth:
        return _list(parameter.plain)
    member = "Long" if "Long" in parameter.plain else "Integer"
    return _new(parameter, f"java.util.Arrays.asList({_list(member)})")


def _new(parameter: Variable, given: str) -> str:
    name, generic, _ = parameter.plain.partition("<")
    return f"new java.util.{_MADE.get(name, name)}<>({given})" if generic else f"new {name}()"


def _type(variable: Variable) -> str:
    return variable.type + "[]" * variable.depth


def _list(member: str) -> str:
    return f"{_PROBE}.{_LISTS.get(member, 'ints')}()"
