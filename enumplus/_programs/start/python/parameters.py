"""What a function's text shows of its parameters."""

import ast
from collections.abc import Iterator

from enumplus._programs.facts import Parameter, Shape
from enumplus._programs.start.names import target_rank
from enumplus._programs.watch.python.syntax import called_in, indexed, name_of, names_in

_OF_LISTS = ("len", "sum", "sorted", "enumerate", "reversed", "max", "min", "list", "tuple", "set")


def names_of(function: ast.FunctionDef) -> list[str]:
    names = [parameter.arg for parameter in (*function.args.posonlyargs, *function.args.args)]
    return names[1:] if names[:1] in (["self"], ["cls"]) else names


def defaults_of(function: ast.FunctionDef) -> dict[str, ast.expr]:
    return dict(zip(names_of(function)[::-1], function.args.defaults[::-1], strict=False))


def passed(call: ast.Call, function: ast.FunctionDef) -> dict[str, ast.expr]:
    given = dict(zip(names_of(function), call.args, strict=False))
    return given | {keyword.arg: keyword.value for keyword in call.keywords if keyword.arg}


def parameters_of(function: ast.FunctionDef) -> tuple[Parameter, ...]:
    shapes: dict[str, Shape] = {}
    for name, shape in sorted(_shapes(function), key=lambda found: found[1] == "list"):
        shapes.setdefault(name, shape)
    steps: dict[str, set[type]] = {}
    offsets: dict[str, set[int]] = {}
    for node in ast.walk(function):
        match node:
            case ast.Call(func) if name_of(func) == function.name:
                for name, value in passed(node, function).items():
                    if isinstance(value, ast.BinOp | ast.JoinedStr):
                        steps.setdefault(name, set()).add(type(getattr(value, "op", ast.Add())))
            case ast.Call(ast.Attribute(ast.Name(name), "append"), [ast.Subscript()]):
                steps.setdefault(name, set()).add(ast.Add)
            case ast.Subscript(ast.Name(table), key) if shapes.get(table, "list") == "list":
                match key:
                    case ast.Name(name):
                        offsets.setdefault(name, set()).add(0)
                    case ast.BinOp(ast.Name(name), ast.Sub(), ast.Constant(1)):
                        offsets.setdefault(name, set()).add(-1)
    defaults = defaults_of(function)
    return tuple(
        Parameter(
            name,
            shapes.get(name, ""),
            "shrinks" if ast.Sub in (moves := steps.get(name, ())) else "grows" if moves else "",
            frozenset(offsets.get(name, ())),
            name in defaults and not _is_example(name, defaults[name]),
        )
        for name in names_of(function)
    )


def _is_example(name: str, default: ast.expr) -> bool:
    """Whether a default is a target, and no value that a search starts from."""
    is_amount = (
        isinstance(default, ast.Constant) and type(default.value) is int and default.value > 1
    )
    return name == "target" or (is_amount and target_rank(name) < 2)


def _shapes(function: ast.FunctionDef) -> Iterator[tuple[str, Shape]]:
    for node in ast.walk(function):
        match node:
            case ast.Subscript(ast.Subscript()) if isinstance(node.ctx, ast.Store):
                yield name_of(indexed(node)[0]), "table"
            case ast.Call(ast.Attribute(ast.Name(name), "add")):
                yield name, "set"
            case ast.Compare(_, [ast.In() | ast.NotIn()], [ast.Name(name)]) if any(
                isinstance(n, ast.Subscript) and type(n.ctx) is ast.Store and name in names_in(n)
                for n in ast.walk(function)
            ):
                yield name, "map"
            case ast.Call(ast.Attribute(ast.Name(name), "get" | "setdefault")):
                yield name, "map"
            case ast.Call(func) if name_of(func) == function.name:
                for name, value in passed(node, function).items():
                    if _makes_text(value):
                        yield name, "text"
                    elif isinstance(getattr(value, "right", None), ast.List | ast.Tuple):
                        yield name, "list"
            case ast.Subscript(value) | ast.For(iter=value) | ast.comprehension(iter=value):
                yield name_of(value), "list"
            case ast.Call(ast.Name(name), [value]) if name in _OF_LISTS:
                yield name_of(value), "list"
            case ast.Call(ast.Name("sorted" | "enumerate" | "combinations"), [value, *_]):
                yield name_of(value), "list"
            case ast.Attribute(value):
                yield name_of(value), "list"
            case ast.arg(name, annotation) if annotation:
                written = ast.unparse(annotation).lower()
                if "list" in written or "sequence" in written or written == "int":
                    yield name, "number" if written == "int" else "list"


def _makes_text(value: ast.expr) -> bool:
    return "str" in called_in(value) or any(type(n) is ast.JoinedStr for n in ast.walk(value))
