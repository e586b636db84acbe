"""A file's top level: what its functions need is kept, and its own trial runs are left out.

A script often keeps its input in globals, which its functions read. Those get our input instead.
"""

import ast
import re
from itertools import dropwhile
from typing import Literal, NamedTuple, TypeAlias, TypeGuard

from enumplus._programs.start.python.outline import (
    Outline,
    assignments,
    called_in,
    mentioned_in,
    name_of,
    names_in,
)

Role: TypeAlias = Literal["items", "target", "size"]

TARGET_NAME = re.compile(
    r"(?i).*(target|goal|desired|required|wanted|given).*|sum\w?|_sum|tar|tgt|total|amount|[kstmxew]"
)
SIZE_NAME = re.compile(r"(?i)n|size|length|len\w*|\w+_(len|length|size)|n(um)?_\w+")

_INPUT = {"input", "raw_input", "stdin", "argv", "parse_args"}
_DEFINITIONS = (ast.FunctionDef, ast.ClassDef, ast.Import, ast.ImportFrom)


class Script(NamedTuple):
    """The statements to run, the globals that hold the input, and the names left without a value.

    A name that is `missing` comes with the line that would have set it. `fixed` has the parts of
    the input that stay the same from one run to the next, and is `None` if there is no next.
    """

    statements: list[ast.stmt]
    inputs: dict[str, Role]
    missing: dict[str, int]
    fixed: set[Role] | None


def script_of(outline: Outline, call: ast.expr) -> Script:
    used = outline.reach(mentioned_in(call))
    needed = outline.globals_read(used) | (names_in(call) - {"items", "target"})
    statements = _top_level(outline.tree, needed)
    for statement in reversed(statements):
        if not isinstance(statement, _DEFINITIONS) and _binds(statement) & needed:
            needed |= names_in(statement)
    inputs = _inputs(statements, needed - _changed(outline), "target" in names_in(call))
    searches = outline.recursive | called_in(call) & {f.name for f in outline.functions}
    trials = _INPUT | {
        function.name
        for function in outline.functions
        if outline.reach([function.name]) & (searches | _INPUT)
    }
    script = Script([], inputs, {}, _fixed(outline, call, inputs) if inputs else set())
    for statement in statements:
        if isinstance(statement, _DEFINITIONS):
            script.statements.append(statement)
        elif _is_trial(statement, trials, script) or not _matters(statement, needed):
            script.missing.update(dict.fromkeys(_binds(statement) - set(inputs), statement.lineno))
        else:
            script.statements.append(statement)
            for name in names_in(statement, ast.Store):
                script.missing.pop(name, None)
    return script


def _fixed(outline: Outline, call: ast.expr, inputs: dict[str, Role]) -> set[Role] | None:
    """A script may keep state if it searches only once, or might clear that state itself."""
    functions = {function.name for function in outline.functions}
    searches = called_in(call) & functions
    plain = [s for s in outline.tree.body if not isinstance(s, _DEFINITIONS)]
    flat = [part for s in plain for part in (s.body if _is_guard(s) else [s])]
    runs = ast.Module(list(dropwhile(lambda s: not called_in(s) & searches, flat)), [])
    starts = [n for n in ast.walk(runs) if type(n) is ast.Call and name_of(n.func) in searches]
    loops = (n for n in ast.walk(runs) if isinstance(n, ast.For | ast.While))
    if len(starts) < 2 and not any(called_in(loop) & searches for loop in loops):
        return None
    state = outline.globals_read(outline.reach(searches)) & set().union(*map(_binds, flat))
    if mentioned_in(runs) & ((state | functions | {"cache_clear"}) - searches - set(inputs)):
        return None
    return {role for name, role in inputs.items() if name not in names_in(runs, ast.Store)}


def _is_guard(statement: ast.stmt) -> TypeGuard[ast.If]:
    return isinstance(statement, ast.If) and "__name__" in names_in(statement.test)


def _top_level(tree: ast.Module, needed: set[str]) -> list[ast.stmt]:
    """The statements, with those under `if __name__ == ...` only if nothing else will do."""
    guards = list(filter(_is_guard, tree.body))
    plain = [statement for statement in tree.body if statement not in guards]
    guarded = [statement for guard in guards for statement in guard.body]
    lacking = needed - set().union(*map(_binds, plain))
    return plain + guarded if any(_binds(s) & lacking for s in guarded) else plain


def _binds(statement: ast.stmt) -> set[str]:
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        return {statement.name}
    return names_in(statement, ast.Store)


def _changed(outline: Outline) -> set[str]:
    """The globals that functions assign, which hold state and not input."""
    return {
        name
        for function in outline.functions
        for node in ast.walk(function)
        if isinstance(node, ast.Global)
        for name in names_in(function, ast.Store).intersection(node.names)
    }


def _is_trial(statement: ast.stmt, trials: set[str], script: Script) -> bool:
    # `search = memoize(search)` names the search and does not run it.
    is_assignment = isinstance(statement, ast.Assign | ast.AnnAssign)
    named = mentioned_in(statement)
    runs = called_in(statement) | named & _INPUT if is_assignment else named
    loops = (node for node in ast.walk(statement) if isinstance(node, ast.For | ast.comprehension))
    reads = names_in(statement).difference(*(names_in(loop.target, ast.Store) for loop in loops))
    return bool(runs & trials or reads & script.missing.keys())


def _matters(statement: ast.stmt, needed: set[str]) -> bool:
    """Whether a statement may do more than print, or set a variable that nothing reads."""
    if isinstance(statement, ast.Assign) and all(type(t) is ast.Name for t in statement.targets):
        return bool(_binds(statement) & needed) or "open" not in called_in(statement)
    return not (isinstance(statement, ast.Expr | ast.Assert) and "print" in called_in(statement))


def _inputs(statements: list[ast.stmt], needed: set[str], passes_target: bool) -> dict[str, Role]:
    lists: dict[str, list[int]] = {}
    numbers: dict[str, int | None] = {}
    for statement in statements:
        for target, value in () if isinstance(statement, _DEFINITIONS) else assignments(statement):
            if not isinstance(target, ast.Name):
                continue
            if mentioned_in(value) & _INPUT:
                tuples = (
                    node for node in ast.walk(statement) if isinstance(node, ast.Tuple | ast.List)
                )
                is_whole = not any(target in each.elts for each in tuples)
                if is_whole and "split" in called_in(value):
                    lists[target.id] = []
                elif called_in(value) & {"int", "map"}:
                    numbers[target.id] = None
            elif example := _example(value):
                lists[target.id] = example
            elif isinstance(value, ast.Constant) and type(value.value) is int and value.value > 0:
                numbers[target.id] = value.value

    roles: dict[str, Role] = {}
    read = [name for name in lists if name in needed]
    if "items" in needed or len(read) == 1:
        roles["items" if "items" in needed else read[0]] = "items"
    sizes = {None, *map(len, lists.values())}
    numbers = {name: value for name, value in numbers.items() if name in needed}
    roles |= {n: "size" for n, v in numbers.items() if SIZE_NAME.fullmatch(n) and v in sizes}
    # A number above the example's total is a table's size or a modulus.
    most = max(map(sum, lists.values()), default=0)
    others = [n for n, v in numbers.items() if n not in roles and (v is None or v <= most)]
    named = [name for name in others if TARGET_NAME.fullmatch(name)]
    if "target" in needed:
        roles["target"] = "target"
    elif len(targets := named or ([] if passes_target else others)) == 1:
        roles[targets[0]] = "target"
    return roles


def _example(value: ast.expr) -> list[int] | None:
    """The numbers of a list that is written out, unless it is a row of zeros or the like."""
    try:
        members = ast.literal_eval(value)
    except (ValueError, TypeError):
        return None
    if not isinstance(members, list | tuple) or any(type(x) is not int for x in members):
        return None
    return list(members) if len(members) > 1 and max(members) > 0 else None
