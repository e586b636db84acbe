"""tree-sitter's trees, and changes to a source that move no line."""

import re
from collections.abc import Iterator
from functools import cache
from importlib import import_module
from typing import Literal, NamedTuple, TypeAlias

import tree_sitter
from tree_sitter import Node

Language: TypeAlias = Literal["c", "cpp", "java"]

CALLS = ("call_expression", "method_invocation", "object_creation_expression")
FUNCTIONS = (
    "function_definition",
    "method_declaration",
    "constructor_declaration",
    "lambda_expression",
)
LOOPS = (
    "for_statement",
    "for_range_loop",
    "enhanced_for_statement",
    "while_statement",
    "do_statement",
)
SUBSCRIPTS = ("subscript_expression", "array_access")


@cache
def _parser(language: Language) -> tree_sitter.Parser:
    grammar = import_module(f"tree_sitter_{language}").language()
    return tree_sitter.Parser(tree_sitter.Language(grammar))


def parse(source: str, language: Language) -> Node:
    return _parser(language).parse(source.encode()).root_node


def text(node: Node | None) -> str:
    return (node.text or b"").decode() if node else ""


def line(node: Node) -> int:
    return node.start_point[0] + 1


def field(node: Node | None, *names: str) -> Node | None:
    """The first of these fields that the node has. The grammars name the same part differently."""
    return next(
        (found for name in names if node and (found := node.child_by_field_name(name))), None
    )


def parts(node: Node | None) -> list[Node]:
    return [child for child in node.named_children if not child.is_extra] if node else []


def walk(node: Node | None, *types: str) -> Iterator[Node]:
    """The nodes of these types, in the order in which they start."""
    stack = [node] if node else []
    while stack:
        if (node := stack.pop()).type in types:
            yield node
        stack.extend(reversed(node.named_children))


def above(node: Node, *types: str) -> Node | None:
    """The nearest ancestor of one of these types."""
    parent = node.parent
    while parent and parent.type not in types:
        parent = parent.parent
    return parent


def inside(node: Node, outer: Node | None) -> bool:
    return outer is not None and outer.start_byte <= node.start_byte < outer.end_byte


def words(node: Node | None) -> set[str]:
    """The names in a piece of code. C++ takes `v(n)` for a function, and so `n` for a type."""
    return set(map(text, walk(node, "identifier", "field_identifier", "type_identifier")))


def on_one_line(code: str) -> str:
    return " ".join(re.sub(r"//.*", "", code).split()) if "\n" in code else code


def integer(node: Node | None) -> int | None:
    """The value of a whole number in decimal, with any sign and suffix."""
    found = re.fullmatch(r"([-+]?\d{1,18})[uUlL]*", re.sub(r"[\s_']", "", text(node)))
    return int(found[1]) if found and node and node.type != "char_literal" else None


def callee(call: Node) -> str:
    """The last part of the name that a call calls: `f` for `a.f(x)`, `A::f(x)` and `f<T>(x)`."""
    name = re.sub(r"<.*>$", "", text(field(call, "function", "name", "type")))
    return re.split(r"\W+", name)[-1]


def receiver(call: Node) -> Node | None:
    """`a` in `a.f(x)`."""
    return field(call, "object") or field(field(call, "function"), "argument")


def arguments(call: Node) -> list[Node]:
    return parts(field(call, "arguments"))


class Access(NamedTuple):
    """`root[keys[0]][keys[1]]`, with any step also spelled `.get(key)` or `.at(key)`."""

    node: Node
    root: Node
    keys: list[Node]


def access(node: Node) -> Access:
    """An expression as an access. It has no keys if it is none."""
    root, keys = node, list[Node]()
    while step := _step(root):
        root = step[0]
        keys.insert(0, step[1])
    return Access(node, root, keys)


def accesses(node: Node) -> Iterator[Access]:
    """All the accesses in a piece of code, but not those that only begin a longer one."""
    begun = set()
    for each in walk(node, *SUBSCRIPTS, *CALLS):
        if step := _step(each):
            begun.add(step[0])
            if each not in begun:
                yield access(each)


def _step(node: Node) -> tuple[Node, Node] | None:
    base = key = None
    if node.type in SUBSCRIPTS:
        base = field(node, "argument", "array")
        key = field(node, "index") or next(iter(parts(field(node, "indices"))), None)
    elif node.type in CALLS and callee(node) in ("get", "getOrDefault", "at"):
        base, key = receiver(node), next(iter(arguments(node)), None)
    return (base, key) if base and key else None


class Rewrite:
    """Changes to a source, made all at once. Every line stays where it was."""

    def __init__(self, source: str) -> None:
        self._source = source.encode()
        self._changes: list[tuple[tuple[int, ...], int, str]] = []

    def insert(self, at: int, new: str) -> None:
        """Between what ends and what starts at this byte."""
        self._changes.append(((at, 1, len(self._changes)), at, new))

    def wrap(self, node: Node, before: str, after: str) -> None:
        """Of two wraps of one node, the earlier is outside."""
        start, end, order = node.start_byte, node.end_byte, len(self._changes)
        self._changes.append(((start, 2, -end, order), start, f" {before}"))  # as after `return`
        self._changes.append(((end, 0, -start, -order), end, after))

    def replace(self, node: Node, new: str, last: Node | None = None) -> None:
        """Replace a node, or all from it to `last`. Changes inside that stretch are dropped."""
        start, end = node.start_byte, (last or node).end_byte
        kept = "\n" * self._source.count(b"\n", start, end)
        self._changes.append(((start, 3, -end), end, f" {new}{kept}"))

    def of(self, node: Node) -> str:
        """A node's text with the changes so far."""
        return self._between(node.start_byte, node.end_byte)

    def __str__(self) -> str:
        return self._between(0, len(self._source))

    def _between(self, done: int, last: int) -> str:
        pieces = []
        for (start, *_), end, new in sorted(self._changes):
            if done <= start and end <= last:
                pieces += [self._source[done:start].decode(), new]
                done = end
        return "".join(pieces) + self._source[done:last].decode()
