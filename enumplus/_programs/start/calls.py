"""Finding the call that starts a program, when none is given."""

import ast
import re
from collections.abc import Iterator
from itertools import islice, product
from typing import TypeAlias

from enumplus._errors import InputError
from enumplus._programs.judge.hunting import Hunter
from enumplus._programs.judge.inputs import Inputs
from enumplus._programs.start.python.loading import Program, is_amount
from enumplus._programs.start.python.outline import Outline, called_in, mentioned_in, name_of
from enumplus._programs.start.python.script import SIZE_NAME, TARGET_NAME
from enumplus._programs.watch.python.watching import watch

_ITEMS_NAME = re.compile(
    r"(?i).*(arr|list|items|nums|numbers|values|weights|set|seq|coins|candidates|elements).*|ls?t?|xs"
)
_HALVING = re.compile(r"(?i)partition|half|/ ?2|>> ?1")
_LENGTHS = ("len(items)", "len(items) - 1")
_MOST_GUESSES = 40

# For each parameter, the values that it may start with, the likeliest first.
Starts: TypeAlias = dict[str, tuple[str, ...]]


def evident_entry(outline: Outline) -> Hunter:
    """The survey of the one function that nothing else calls, with the arguments that suit it."""
    entries = list(_entries(outline))
    if len(entries) > 1:
        entries = [e for e in entries if outline.reach([e[1].name]) & outline.recursive] or entries
    if len(entries) == 1 and (hunter := _best_call(outline, *entries[0])):
        return hunter
    if not entries:
        raise InputError(
            f"{outline.file} has no function that takes arguments. Put the search in one, as in "
            "def has_sum(items, target), or name the call with --call."
        )
    listed = "".join(f"\n  {name}({', '.join(_required(f))})" for name, f in entries)
    what = "what to pass" if len(entries) == 1 else "which function to call"
    raise InputError(
        f"It is not evident {what}. Write the call with the names items and target, as in "
        f'--call "has_sum(items, len(items), target)". The candidates are:{listed}'
    )


def _entries(outline: Outline) -> Iterator[tuple[str, ast.FunctionDef]]:
    offered: dict[str, ast.FunctionDef] = {}
    for node in outline.tree.body:
        if isinstance(node, ast.FunctionDef):
            offered[node.name] = node
        elif isinstance(node, ast.ClassDef):
            methods = {f.name: f for f in node.body if isinstance(f, ast.FunctionDef)}
            if "__init__" not in methods or not _required(methods["__init__"]):
                offered |= {f"{node.name}().{name}": f for name, f in methods.items()}
    offered = {name: f for name, f in offered.items() if _required(f) and f.name[:2] != "__"}
    decorators = {n for f in outline.functions for d in f.decorator_list for n in mentioned_in(d)}
    for name, function in offered.items():
        callers = (other for other in offered.values() if other is not function)
        if function.name not in decorators.union(*map(called_in, callers)):
            yield name, function


def _required(function: ast.FunctionDef) -> list[str]:
    """The parameters to pass. A target is among them, even if it has a default."""
    names = [parameter.arg for parameter in (*function.args.posonlyargs, *function.args.args)]
    count = len(names) - len(function.args.defaults)
    for name, default in zip(names[count:], function.args.defaults, strict=True):
        if not (is_amount(default) or name == "target"):
            break
        count += 1
    return [name for name in names[:count] if name not in ("self", "cls")]


def _best_call(outline: Outline, name: str, function: ast.FunctionDef) -> Hunter | None:
    """The first guess that is right. A guess that is wrong must be beyond doubt to be kept."""
    plain: list[Hunter] = []
    growing = _growing(function)
    for arguments in islice(_arguments(function, growing), _MOST_GUESSES):
        is_plain = "items" in arguments and set(arguments) <= {"items", "target", *_LENGTHS}
        try:
            program = Program(outline, f"{name}({', '.join(arguments)})")
            given = dict(zip(_required(function), arguments, strict=True))
            is_plain = is_plain or _follows_the_text(program, given, growing)
            if not is_plain and any(_breaks(program)):
                continue
            hunter = Hunter(program)
        except InputError:
            if is_plain and not plain:
                raise
            continue
        if not hunter.mistakes() or (is_plain and hunter.is_endless):
            return hunter
        if is_plain and (not plain or _roles(program) == _roles(plain[0].program)):
            plain.append(hunter)
    return min(plain, key=lambda hunter: len(hunter.mistakes()), default=None)


def _follows_the_text(program: Program, given: dict[str, str], growing: Starts) -> bool:
    """Whether all that grows starts where it evidently should, and the rest is the input."""
    return not program.halves and all(
        value == growing[name][0]
        if name in growing
        else value in ("items", "target") or (value in _LENGTHS and SIZE_NAME.fullmatch(name))
        for name, value in given.items()
    )


def _breaks(program: Program) -> Iterator[bool]:
    for question in Inputs(halves=program.halves, even=True).probes()[:2]:
        broke = watch(program, question, calls=False).broke
        yield broke is not None and broke.kind != "raised"


def _roles(program: Program) -> str:
    return program.call.replace(_LENGTHS[1], _LENGTHS[0])


def _arguments(function: ast.FunctionDef, growing: Starts) -> Iterator[tuple[str, ...]]:
    """Lists of arguments, the likeliest first."""
    names = _required(function)
    listed = _used_as_lists(function)
    ranked = sorted(
        names, key=lambda n: (n in growing, n not in listed, not _ITEMS_NAME.fullmatch(n))
    )
    starts = {name: growing.get(name) or _starts(name, function, listed) for name in names}
    has_items = ranked[0] in listed or _ITEMS_NAME.fullmatch(ranked[0]) or len(names) < 3
    for items in [ranked[0], None] if has_items else [None, names[0]]:
        if items in growing:
            continue
        others = [name for name in names if name != items and name not in listed]
        others.reverse()  # a target tends to come last
        targets = sorted(others, key=lambda n: (n in growing, _unlike_a_target(n)))[:2]
        is_partition = _HALVING.search(ast.unparse(function)) and all(
            map(SIZE_NAME.fullmatch, others)
        )
        for target in [None, *targets] if is_partition else [*targets, None]:
            yield from product(
                *(
                    ["items"] if n == items else ["target"] if n == target else starts[n]
                    for n in names
                )
            )


def _unlike_a_target(name: str) -> tuple[bool, ...]:
    is_size = bool(SIZE_NAME.fullmatch(name))
    return "target" not in name.lower(), not TARGET_NAME.fullmatch(name), is_size


def _growing(function: ast.FunctionDef) -> Starts:
    """The parameters that the recursion adds to: an index, a running sum, a path or a text."""
    names, listed = _required(function), _used_as_lists(function)
    found: Starts = {}
    for node in ast.walk(function):
        match node:
            case ast.Call(ast.Attribute(ast.Name(name), "append"), [ast.Subscript()]):
                found[name] = ("[]",)
            case ast.Call(func, arguments, keywords) if name_of(func) == function.name:
                passed = dict(zip(names, arguments, strict=False))
                for name, value in (passed | {k.arg: k.value for k in keywords if k.arg}).items():
                    match value:
                        case ast.BinOp(_, ast.Add(), ast.List()):
                            found[name] = ("[]",)
                        case ast.BinOp(_, ast.Add()) | ast.JoinedStr() if _makes_text(value):
                            found[name] = ('""',)
                        case ast.BinOp(_, ast.Add()) if name not in listed:
                            is_from_1 = _counts_from_1(name, function)
                            found[name] = ("1", "0") if is_from_1 else ("0", "1", "-1")
    return found


def _makes_text(value: ast.expr) -> bool:
    return "str" in called_in(value) or any(type(n) is ast.JoinedStr for n in ast.walk(value))


def _counts_from_1(name: str, function: ast.FunctionDef) -> bool:
    """Whether the function reads `items[name - 1]`, and never `items[name]`."""
    reads = (node for node in ast.walk(function) if isinstance(node, ast.Subscript))
    places = {ast.unparse(node.slice) for node in reads}
    return f"{name} - 1" in places and name not in places


def _starts(name: str, function: ast.FunctionDef, listed: set[str]) -> tuple[str, ...]:
    if name in listed:
        return "[]", "{}", "set()"
    if _counts_from_1(name, function):
        return _LENGTHS[0], "1"
    return _LENGTHS if SIZE_NAME.fullmatch(name) else ("0", *_LENGTHS[::-1], "1", "sum(items)")


def _used_as_lists(function: ast.FunctionDef) -> set[str]:
    found = set()
    for node in ast.walk(function):
        match node:
            case ast.Subscript(value) | ast.For(iter=value) | ast.comprehension(iter=value):
                found.add(name_of(value))
            case ast.Call(ast.Name("len" | "sum" | "sorted" | "enumerate"), [value, *_]):
                found.add(name_of(value))
            case ast.Attribute(value) | ast.BinOp(value, ast.Add(), ast.List()):
                found.add(name_of(value))
            case ast.arg(name, annotation) if (
                annotation and "list" in ast.unparse(annotation).lower()
            ):
                found.add(name)
    return found
