"""The outline of a Python file. Functions go by their bare names, whatever holds them."""

import ast
import symtable
import warnings
from collections.abc import Iterator
from dataclasses import replace

from enumplus._programs.facts import Constant, Function, Outline, Site
from enumplus._programs.start.python.parameters import (
    defaults_of,
    names_of,
    parameters_of,
    passed,
)
from enumplus._programs.start.python.source import Spans
from enumplus._programs.watch.python.syntax import (
    assigned_by,
    assignments,
    called_in,
    mentioned_in,
    name_of,
    names_in,
)

DEFINITIONS = (ast.FunctionDef, ast.ClassDef, ast.Import, ast.ImportFrom)

_ARGUMENTS = {"argv", "parse_args"}
_WRAPPERS = ("sorted", "list", "tuple", "array")


def reads_input(tree: ast.AST) -> bool:
    opened = (n for n in ast.walk(tree) if isinstance(n, ast.Call) and name_of(n.func) == "open")
    is_opened = any(n.args and getattr(n.args[0], "value", 1) in (0, "/dev/stdin") for n in opened)
    return is_opened or "input" in called_in(tree) or "stdin" in mentioned_in(tree)


def outline_of(source: str, tree: ast.Module, file: str) -> Outline:
    nodes = list(_scoped(tree, ""))
    definitions = {node.name: node for node, _ in nodes if isinstance(node, ast.FunctionDef)}
    for node, _ in nodes:
        for method in node.body if isinstance(node, ast.ClassDef) else ():
            if isinstance(method, ast.FunctionDef) and method.name == "__init__":
                definitions[node.name] = method  # type: ignore[attr-defined]
    outline = Outline(tuple(_functions(source, tree, file, definitions)))
    top = ast.Module([s for s in tree.body if not isinstance(s, DEFINITIONS)], [])
    # `Thread(target=main)` runs a function too, but `unittest.main()` is not the file's own.
    started = outline.reach(names_in(top) | (called_in(top) - {"main"}))
    running = ast.Module([top, *(definitions[n] for n in started if n in definitions)], [])  # type: ignore[list-item]
    spans = Spans(source)
    constants = _constants(nodes, spans)
    return replace(
        outline,
        constants=tuple(sorted(constants.values(), key=lambda constant: constant.span)),
        sites=tuple(
            site
            for site in _sites(nodes, definitions, constants, spans)
            if not site.scope or site.scope in started
        ),
        runs=bool(started & {"print", "write", *definitions})
        and not mentioned_in(running) & _ARGUMENTS,
        reads_input=reads_input(running),
        typed=_typed(top) if reads_input(top) else frozenset(),
    )


def _scoped(node: ast.AST, scope: str) -> Iterator[tuple[ast.AST, str]]:
    for child in ast.iter_child_nodes(node):
        yield child, scope
        yield from _scoped(child, child.name if isinstance(child, ast.FunctionDef) else scope)


def _functions(
    source: str, tree: ast.Module, file: str, definitions: dict[str, ast.FunctionDef]
) -> Iterator[Function]:
    shared: dict[str, set[str]] = {}

    def note(scope: symtable.SymbolTable) -> set[str]:
        reads = {symbol.get_name() for symbol in scope.get_symbols() if symbol.is_global()}
        reads = reads.union(*map(note, scope.get_children()))
        shared.setdefault(scope.get_name(), set()).update(reads)
        return reads

    with warnings.catch_warnings(action="ignore"):
        note(symtable.symtable(source, file, "exec"))
    variables = names_in(tree, ast.Store) | {"items", "target"}
    callees = dict(_callees(tree))
    for name, node in definitions.items():
        decorators = set().union(*map(mentioned_in, node.decorator_list))
        yield Function(
            name,
            node.lineno,
            node.end_lineno or node.lineno,
            parameters_of(node),
            frozenset(decorators.union(*map(called_in, node.body))),
            callees.get(node, ""),
            frozenset(shared.get(node.name, set()) & variables),
        )


def _callees(tree: ast.Module) -> Iterator[tuple[ast.FunctionDef, str]]:
    for node in tree.body:
        if isinstance(node, ast.FunctionDef):
            yield node, "Solution()." * is_method(node) + node.name
        elif isinstance(node, ast.ClassDef):
            methods = {f.name: f for f in node.body if isinstance(f, ast.FunctionDef)}
            maker = methods.get("__init__")
            if not maker or len(names_of(maker)) == len(defaults_of(maker)):
                public = (f for f in methods.values() if not f.name.startswith("__"))
                yield from ((f, f"{node.name}().{f.name}") for f in public)


def is_method(function: ast.FunctionDef) -> bool:
    return [parameter.arg for parameter in function.args.args[:1]] == ["self"]


def _constants(nodes: list[tuple[ast.AST, str]], spans: Spans) -> dict[ast.AST, Constant]:
    names: dict[ast.AST, str] = {}
    within: set[ast.AST] = set()
    found: dict[ast.AST, Constant] = {}
    for node, scope in nodes:
        names |= {_unwrapped(value): name_of(target) for target, value in assigned_by(node)}
        match node:
            case ast.Assign([ast.Tuple()], value):
                within.add(value)  # n, target = 6, 9
            case ast.List([_, *_] as members) | ast.Tuple([_, *_] as members) if (
                node not in within and all(map(_is_whole, members))
            ):
                numbers = tuple(map(ast.literal_eval, members))
                found[node] = Constant(
                    numbers, node.lineno, spans(node), names.get(node, ""), scope
                )
                within.update(ast.walk(node))
            case ast.Constant(int() as number) if node not in within and type(number) is int:
                found[node] = Constant(number, node.lineno, spans(node), names.get(node, ""), scope)
    return found


def _is_whole(node: ast.expr) -> bool:
    inner = node.operand if isinstance(node, ast.UnaryOp) and type(node.op) is ast.USub else node
    return isinstance(inner, ast.Constant) and type(inner.value) is int


def _unwrapped(node: ast.expr) -> ast.expr:
    """The list in `sorted(items)`, `items[:]` or `items.copy()`."""
    match node:
        case ast.Call(func, [inner]) if name_of(func) in _WRAPPERS:
            return _unwrapped(inner)
        case ast.Call(ast.Attribute(inner, "copy"), []):
            return inner
        case ast.Subscript(inner, ast.Slice(None, None, None)):
            return inner
    return node


def _sites(
    nodes: list[tuple[ast.AST, str]],
    definitions: dict[str, ast.FunctionDef],
    constants: dict[ast.AST, Constant],
    spans: Spans,
) -> Iterator[Site]:
    held: dict[tuple[str, str], ast.expr] = {}

    def constant(value: ast.expr, scope: str) -> Constant | None:
        value = _unwrapped(value)
        if isinstance(value, ast.Name):
            value = held.get((scope, value.id)) or held.get(("", value.id)) or value
        return constants.get(value)

    # The top level comes first, since a `main` is defined before the globals that it reads.
    for node, scope in sorted(nodes, key=lambda found: found[1] != ""):
        if isinstance(node, ast.arg | ast.Name) and type(getattr(node, "ctx", 0)) is not ast.Load:
            name = node.arg if isinstance(node, ast.arg) else node.id
            held.setdefault((scope, name), ast.Constant(None))
        for target, value in assigned_by(node):
            if isinstance(target, ast.Name) and name_of(_unwrapped(value)) != target.id:
                held[scope, target.id] = _unwrapped(value)
        if isinstance(node, ast.Call) and (name := name_of(node.func)) in definitions:
            given = defaults_of(definitions[name]) | passed(node, definitions[name])
            values = (given.get(each, ast.Constant(None)) for each in names_of(definitions[name]))
            arguments = tuple(constant(value, scope) for value in values)
            if name != scope:
                yield Site(name, node.lineno, spans(node), ast.unparse(node), arguments, scope)


def _typed(top: ast.Module) -> frozenset[str]:
    """The globals that are read from the input, or made from those."""
    typed: set[str] = set()
    for target, value in sorted(assignments(top), key=lambda pair: pair[0].lineno):
        if reads_input(value) or mentioned_in(value) & typed:
            typed.add(name_of(target))
    return frozenset(typed)
