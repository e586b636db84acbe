"""A program with the call that starts it, compiled once and loaded afresh for each run."""

import __future__

import ast
import builtins
import copy
import importlib
import warnings
from functools import cache
from types import CodeType, ModuleType
from typing import Any

from enumplus._errors import InputError
from enumplus._programs.start.python.outline import Outline, names_in
from enumplus._programs.start.python.script import script_of
from enumplus._programs.truth import Question
from enumplus._programs.watch.python.hooks import WATCH, Hooks
from enumplus._text import quoted

MODULE = "__program__"

# Online judges import these for every solution. Later ones take precedence.
_JUDGES = ("typing", "math", "itertools", "functools", "collections", "bisect", "heapq")


class Program:
    """`halves` says that the call has no target, so the problem is equal partition."""

    def __init__(self, outline: Outline, call: str) -> None:
        self.outline, self.call = outline, call.strip()
        try:
            tree = ast.parse(self.call, mode="eval")
            self.expression = compile(tree, "<call>", "eval")
        except (SyntaxError, ValueError, RecursionError):
            raise InputError(f"The call {quoted(call)} is not a Python expression.") from None
        statements, self.inputs, self.missing, self.fixed = script_of(outline, tree.body)
        self.unimported: dict[str, str] = {}  # why, by name; only a name that is used matters
        given = names_in(tree) | set(self.inputs.values())
        if "items" not in given:
            raise InputError(
                f"The call {quoted(call)} does not use items. Write it with the names items "
                'and target, as in --call "has_sum(items, len(items), target)".'
            )
        self.halves = "target" not in given
        self.halves_itself = self.halves and "sum" in given
        if self.halves and any(map(is_amount, getattr(tree.body, "args", ()))):
            raise InputError(f"In the call {quoted(call)}, write target in place of the number.")
        hooks = Hooks({f.name: f for f in outline.functions if f.name in outline.recursive})
        self._steps = [
            (statement, self._compiled(hooks.visit(ast.Module([copy.deepcopy(statement)], []))))
            for statement in statements
        ]

    def _compiled(self, tree: ast.Module) -> CodeType:
        # Annotations are not evaluated, since judges' files name types that they never import.
        flags = __future__.annotations.compiler_flag
        with warnings.catch_warnings(action="ignore"):
            code: CodeType = compile(tree, self.outline.file, "exec", flags, dont_inherit=True)
        return code

    def new_module(self) -> ModuleType:
        module = ModuleType(MODULE)
        vars(module).update(__builtins__=_builtins(), __file__=self.outline.file)
        return module

    def load(self, names: dict[str, Any], question: Question) -> None:
        """Run the top level, with the script's own input replaced by the question."""
        inputs = self._globals(question)
        names.update(inputs)
        for statement, code in self._steps:
            try:
                exec(code, names)
            except ImportError as error:
                if not isinstance(statement, ast.Import | ast.ImportFrom):
                    raise
                for alias in statement.names:
                    name = alias.asname or alias.name.partition(".")[0]
                    self.unimported[name] = f"line {statement.lineno}: the import fails: {error}"
            if inputs and isinstance(statement, ast.Assign | ast.AnnAssign):
                names.update(
                    {n: inputs[n] for n in inputs.keys() & code.co_names & _set(statement)}
                )

    def move_on(self, names: dict[str, Any], question: Question) -> None:
        """Set the globals that the script itself sets between two runs."""
        inputs, fixed = self._globals(question), self.fixed or ()
        names.update({n: inputs[n] for n, role in self.inputs.items() if role not in fixed})

    def may_follow(self, earlier: Question, question: Question) -> bool:
        """Whether the program could meet these two inputs in one load."""
        one, other = self._globals(earlier), self._globals(question)
        return self.fixed is not None and all(
            one[name] == other[name] for name, role in self.inputs.items() if role in self.fixed
        )

    def _globals(self, question: Question) -> dict[str, Any]:
        roles = {"items": list(question.left), "size": len(question.left)}
        return {name: roles.get(role, question.residual) for name, role in self.inputs.items()}

    def evaluate(self, names: dict[str, Any], question: Question) -> Any:
        given = {"items": list(question.left), "target": question.residual}
        return eval(
            self.expression, names | {n: v for n, v in given.items() if n not in self.inputs}
        )


@cache
def _set(statement: ast.stmt) -> set[str]:
    return names_in(statement, ast.Store)


def is_amount(argument: ast.expr) -> bool:
    """Whether this is a number that no index starts at."""
    return isinstance(argument, ast.Constant) and type(argument.value) is int and argument.value > 1


@cache
def _builtins() -> dict[str, Any]:
    names: dict[str, Any] = {"xrange": range, "sys": importlib.import_module("sys"), WATCH: None}
    for name in _JUDGES:
        module = importlib.import_module(name)
        names |= {name: module} | {k: v for k, v in vars(module).items() if not k.startswith("_")}
    return names | vars(builtins)
