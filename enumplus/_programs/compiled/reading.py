"""What a program reads from standard input, in order, and the layout that this suggests."""

import re
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from tree_sitter import Node

from enumplus._programs.compiled import syntax
from enumplus._programs.compiled.source import Function, Source
from enumplus._programs.compiled.syntax import above, field, text, walk, words

_INPUT = {"cin", "stdin", "scanf", "scanf_s", "getchar_unlocked", "gets"}
_LINES = ("readLine", "nextLine", "getline", "fgets", "gets")
_TOKENS = ("nextInt", "nextLong", "next")
_PARSERS = ("parseInt", "parseLong", "atoi", "stoi", "stoll")


class Read(NamedTuple):
    """A `token` wherever the next one is; a `line`; a `part` of that line; or `all` its parts.

    `name` is the variable that gets it, and `loops` are those around it, outermost first.
    """

    kind: Literal["token", "line", "part", "all"]
    name: str
    node: Node
    loops: tuple[Node, ...]


def reads_input(source: Source) -> bool:
    """Whether `main` may read a number. A scanner that is made and never asked reads nothing."""
    if source.main is None:
        return False
    if source.language == "java":
        asks = r"\.\s*(next[A-Z]\w*|next|read\w*|lines)\s*\("
        return bool(re.search(r"\bSystem\s*\.\s*in\b", source.code)) and any(
            re.search(asks, text(call))
            for function in source.functions
            for call in walk(function.body, *syntax.CALLS)
        )
    return any(read.kind != "part" for read in reads(source))


def reads(source: Source) -> list[Read]:
    """From `main`, or from the thread that it starts for a larger stack."""
    if source.main is None:
        return []
    threads = [
        f for f in source.functions if f.name == "run" and "Thread" in words(source.main.body)
    ]
    return [read for f in (source.main, *threads) for read in _reads(source, f, (), (f,))]


def layouts(source: Source, found: Sequence[Read]) -> tuple[str, ...]:
    """The layout in which each number goes where its use says, if there is such a one."""
    if (many := _many(found)) is None:
        return ()
    sized = _size_names(source, many)
    lines: list[list[str]] = [[]]
    for before, read in zip([None, *found], found, strict=False):
        is_next = before is not None and _statement(before.node) == _statement(read.node)
        if read.kind == "line" or (read.kind == "token" and not is_next):
            lines.append([])
        if read == many:
            lines[-1].append(_spelled(source, read, before))
        elif read.kind != "line":
            repeats = any(read.name in _head(loop) for other in found for loop in other.loops)
            lines[-1].append("n" if read.name in sized else "1" if repeats else "target")
    layout = " / ".join(" ".join(line) for line in lines if line)
    return (layout,) if layout.count("target") <= 1 else ()


def fixed_length(source: Source, found: Sequence[Read]) -> int:
    """How many numbers the list has, if its loop counts from one constant to another; else 0."""
    many = _many(found)
    loop = many.loops[-1] if many and many.kind != "all" else None
    test = field(loop, "condition")
    first = re.search(r"=\s*([01])\s*;?$", text(field(loop, "initializer", "init")))
    last, sign = source.constant(field(test, "right")), text(field(test, "operator"))
    if not (first and last and sign in ("<", "<=")):
        return 0
    return last - int(first[1]) + (sign == "<=")


def _many(found: Sequence[Read]) -> Read | None:
    numbers = [read for read in found if read.kind != "line"]
    return next((read for read in numbers if _is_many(read, numbers)), None)


def _reads(
    source: Source, function: Function, outer: tuple[Node, ...], path: tuple[Function, ...]
) -> Iterator[Read]:
    nodes = walk(function.body, *syntax.CALLS, "binary_expression", "method_reference")
    for node in sorted(nodes, key=lambda node: node.end_byte):
        if source.function_at(node) != function:
            continue
        loops = (*outer, *_loops(node))
        called = source.called(node) if node.type in syntax.CALLS else None
        if called and _is_reader(source, called):
            yield Read("token", _receiver(node), node, loops)
        elif called and called not in path:
            yield from _reads(source, called, loops, (*path, called))
        else:
            yield from _direct(source, node, loops)


def _direct(source: Source, node: Node, loops: tuple[Node, ...]) -> Iterator[Read]:
    if node.type == "method_reference":
        if re.search(r"::\s*(parse|valueOf)", text(node)):
            yield Read("all", _receiver(node), node, loops)
    elif node.type == "binary_expression":
        stream = source.variable(first := _leftmost(node))
        is_text = stream is not None and "stringstream" in stream.plain
        if text(field(node, "operator")) == ">>" and (is_text or "cin" in words(first)):
            yield Read("part" if is_text else "token", _name(field(node, "right")), node, loops)
    elif (name := syntax.callee(node)) in ("scanf", "scanf_s", "fscanf", "sscanf"):
        if name != "fscanf" or "stdin" in words(node):
            for place in syntax.arguments(node)[2 if name in ("fscanf", "sscanf") else 1 :]:
                yield Read("part" if name == "sscanf" else "token", _name(place), node, loops)
    elif name in _LINES:
        yield Read("line", "", node, loops)
    elif name in _TOKENS and (name != "next" or above(node, *syntax.CALLS)):
        if source.language == "java" and not syntax.arguments(node):
            yield Read("token", _receiver(node), node, loops)
    elif name in _PARSERS and "next" not in words(node):
        yield Read("part", _receiver(node), node, loops)


def _is_reader(source: Source, function: Function) -> bool:
    """A helper that returns the next number, as in `int n = readInt();`."""
    is_number = re.search(r"\b(int|long|ll)$", function.result)
    if not is_number or function.parameters or function == source.main:
        return False
    used = set().union(*(words(other.body) for other in source.reached(function)))
    primitives = {*_INPUT, *_LINES, *_TOKENS, "getchar", "read", "nextToken"}
    return bool(used & primitives) and not any(syntax.accesses(function.body))


def _loops(node: Node) -> list[Node]:
    loop = above(node, *syntax.LOOPS)
    return [*_loops(loop), loop] if loop else []


def _head(loop: Node) -> set[str]:
    return set().union(*(words(part) for part in syntax.parts(loop) if part != field(loop, "body")))


def _statement(node: Node) -> Node | None:
    return above(node, "expression_statement", "declaration", "local_variable_declaration")


def _leftmost(node: Node) -> Node:
    left = field(node, "left")
    return _leftmost(left) if left else node


def _name(place: Node | None) -> str:
    return next(map(text, walk(place, "identifier")), "")


def _receiver(node: Node) -> str:
    holder = above(node, "assignment_expression", "variable_declarator", "init_declarator")
    return _name(field(holder, "left", "name", "declarator"))


def _is_many(read: Read, numbers: Sequence[Read]) -> bool:
    """It is read over and over, by a loop that reads nothing else."""
    if read.kind == "all" or not read.loops:
        return read.kind == "all"
    return not any(read.loops[-1] in other.loops for other in numbers if other != read)


def _size_names(source: Source, many: Read) -> set[str]:
    """The names that say how often the list's loop turns, or how long the list is."""
    names = _head(many.loops[-1]) if many.loops and many.kind != "all" else set()
    for call in walk(source.root, *syntax.CALLS):
        if (called := source.called(call)) and syntax.inside(many.node, called.body):
            pairs = zip(called.parameters, syntax.arguments(call), strict=False)
            names |= {name for to, given in pairs if to.name in names for name in words(given)}
    for made in walk(source.root, "assignment_expression", "call_expression"):
        if _name(made) in names and re.search(r"\bnew\b|\.(resize|assign)\b", text(made)):
            names |= words(made)
    for variable in source.variables:
        if variable.name in names and variable.is_list:
            names |= words(variable.declarator)
    return names | {"n", "N"} if many.kind == "all" or "length" in names else names


def _spelled(source: Source, many: Read, before: Read | None) -> str:
    if before and before.kind == "line" and many.kind == "part" and before.loops == many.loops:
        return "each"
    has_commas = many.kind != "token" and re.search(r'split\("[\\s* ]*,', source.code)
    return "commas" if has_commas else "items"
