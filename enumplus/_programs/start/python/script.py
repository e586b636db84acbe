"""A file's tree, made ready for one start. No line changes its number."""

import ast
from collections.abc import Callable
from typing import Any

from enumplus._programs.facts import Outline
from enumplus._programs.language import Start
from enumplus._programs.start.python.outline import DEFINITIONS, reads_input
from enumplus._programs.watch.python.hooks import hook, placed, statement
from enumplus._programs.watch.python.syntax import called_in, mentioned_in, name_of, names_in

# A higher limit lets recursion kill the process, and a test runner would run our own tests.
_LEFT_OUT = ("setrecursionlimit", "stack_size", "testmod", "unittest.main", "pytest.main")


class Starting(ast.NodeTransformer):
    """Puts the input in place of the example, and marks the call that the run is.

    `place` gives a node's span in the text that the start was chosen for.
    """

    def __init__(self, start: Start, place: Callable[[ast.AST], tuple[int, int]]) -> None:
        self._start, self._place = start, place
        self._roles = {constant.span: role for constant, role in start.example}
        self._sites = {site.span: "until" for site in start.until}
        self._sites |= {start.site.span: "site"} if start.site else {}
        self._drivers = {"", *(constant.scope for constant, _ in start.example)}
        self._scope = ""

    def _replacing(self, node: ast.Constant | ast.List | ast.Tuple) -> Any:
        if not (self._roles and (role := self._roles.get(self._place(node)))):
            return self.generic_visit(node)
        given = hook("given", role)
        if isinstance(node, ast.Tuple):
            given = ast.Tuple([ast.Starred(given, ast.Load())], ast.Load())
        return placed(given, node)

    visit_Constant = visit_List = visit_Tuple = _replacing

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        outer, self._scope = self._scope, node.name
        self.generic_visit(node)
        self._scope = outer
        return node

    def visit_Assert(self, node: ast.Assert) -> ast.AST:
        """What the author expects of the example does not hold for our input."""
        self.generic_visit(node)
        is_of_example = self._roles and self._scope in self._drivers
        return statement(node.test, node) if is_of_example else node

    def visit_Call(self, node: ast.Call) -> Any:
        wrapper = self._sites.get(self._place(node)) if self._sites else None
        self.generic_visit(node)
        name = name_of(node.func)
        if wrapper:
            node.func = placed(hook(wrapper, node.func), node)
        elif name == "Thread" and any(keyword.arg == "target" for keyword in node.keywords):
            node.func = placed(hook("thread").func, node)  # type: ignore[attr-defined]
        elif name in _LEFT_OUT or (name == "main" and ast.unparse(node.func) in _LEFT_OUT):
            return placed(ast.Constant(None), node)
        return node

    def _trying(self, node: ast.Import | ast.ImportFrom) -> Any:
        names = " ".join(alias.asname or alias.name.partition(".")[0] for alias in node.names)
        noting = statement(hook("unimported", names, node.lineno), node)
        handler = ast.ExceptHandler(ast.Name("ImportError", ast.Load()), None, [noting])
        return placed(ast.Try([node], [placed(handler, node)], [], []), node)

    def visit_Module(self, node: ast.Module) -> ast.AST:
        self.generic_visit(node)
        node.body = [
            self._trying(each)
            if isinstance(each, ast.Import | ast.ImportFrom)
            and getattr(each, "module", "") != "__future__"
            else each
            for each in node.body
        ]
        return node


def without_trials(
    tree: ast.Module, outline: Outline, start: Start, call: ast.expr
) -> dict[str, int]:
    """Leave out the file's own runs, for a call that takes their place.

    Gives the names that are then left without a value, each with the line that would have set it.
    """
    used = outline.reach(mentioned_in(call))
    needed = names_in(call).union(*(f.shared for f in outline.functions if f.name in used))
    needed -= {"items", "target"} - set().union(*(f.shared for f in outline.functions))
    own = {function.name for function in outline.functions}
    searches = outline.recursive() | called_in(call) & own | {"input", "argv", "parse_args"}
    trials = {name for name in own if outline.reach([name]) & searches}
    missing: dict[str, int] = {name: 0 for name in ("items", "target") if name in needed}

    def is_trial(part: ast.AST) -> bool:
        # `search = memoize(search)` names the search and does not run it.
        named = called_in(part) if isinstance(part, ast.Assign) else mentioned_in(part)
        is_reading = reads_input(part) and not start.layout
        lacks = names_in(part) - names_in(part, ast.Store)
        is_printing = isinstance(part, ast.Expr | ast.Assert) and "print" in called_in(part)
        is_unset = any(missing.get(name) for name in lacks) or "argv" in mentioned_in(part)
        return bool(named & trials) or is_reading or is_printing or is_unset

    def kept(statements: list[ast.stmt]) -> list[ast.stmt]:
        found: list[ast.stmt] = []
        for each in statements:
            sets = names_in(each, ast.Store)
            if isinstance(each, ast.If) and "__name__" in names_in(each.test):
                is_needed = (sets & needed) - set().union(*map(_binds, found))
                found += kept(each.body) if is_needed else []
            elif isinstance(each, DEFINITIONS) or not is_trial(each):
                found.append(each)
                for name in _binds(each):
                    missing.pop(name, None)
            elif isinstance(each, ast.For) and start.layout and not is_trial(each.iter):
                each.body = kept(each.body) or [placed(ast.Pass(), each)]
                found.append(each)
            else:
                missing.update(dict.fromkeys(sets, each.lineno))
        return found

    tree.body = kept(tree.body)
    return missing


def _binds(statement: ast.stmt) -> set[str]:
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        return {statement.name}
    return names_in(statement, ast.Store)
