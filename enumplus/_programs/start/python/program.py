"""A Python file as a `language.Program`: compiled once for a start, and loaded afresh each run."""

import __future__

import ast
import re
import warnings
from collections.abc import Sequence
from functools import cached_property, lru_cache
from types import CodeType

from enumplus._errors import InputError
from enumplus._programs.events import Run
from enumplus._programs.facts import Function
from enumplus._programs.language import Detail, Edit, Role, Start
from enumplus._programs.start.layouts import typed
from enumplus._programs.start.python.edits import edits_of
from enumplus._programs.start.python.outline import is_method, outline_of
from enumplus._programs.start.python.script import Starting, without_trials
from enumplus._programs.start.python.source import Spans, parsed
from enumplus._programs.truth import Question
from enumplus._programs.watch.python.build import Build
from enumplus._programs.watch.python.hooks import Hooks
from enumplus._programs.watch.python.probes import Probes
from enumplus._programs.watch.python.watching import Watch
from enumplus._programs.watch.recorder import Recorder
from enumplus._text import quoted

_WRITTEN = {
    "padded": "[0, *items]",
    "size": "len(items)",
    "last": "len(items) - 1",
    "total": "sum(items)",
    "unknown": "[[-1] * (sum(items) + target + 1) for _ in range(len(items) + 1)]",
}
_EMPTY = {"text": '""', "map": "{}", "set": "set()"}
# For "Press Enter to close".
_ENTERS = "\n" * 3


class PythonProgram:
    """Unless it is run `apart`, it must neither read, print nor recurse deeply."""

    language = "python"
    can_follow = True
    seconds = 0.0
    notes: Sequence[str] = ()

    def __init__(self, source: str, file: str, *, apart: bool = True) -> None:
        self.file, self._apart = file, apart
        self.source, self._tree = parsed(source, file)
        self.outline = outline_of(self.source, self._tree, file)
        self._recursive = frozenset(self.outline.recursive())
        self._build = lru_cache(maxsize=64)(self._built)

    def written(self, function: Function, roles: Sequence[Role]) -> str:
        arguments = (
            _EMPTY.get(parameter.shape, "[]") if role == "empty" else _WRITTEN.get(role, role)
            for parameter, role in zip(function.parameters, roles, strict=False)
        )
        return f"{function.callee}({', '.join(arguments)})"

    def edits(self) -> Sequence[Edit]:
        return edits_of(self.source, self._tree)

    def run(
        self,
        start: Start,
        question: Question,
        detail: Detail,
        *,
        edit: Edit | None = None,
        earlier: Question | None = None,
    ) -> Run:
        try:
            build = self._build(start, detail, edit)
        except SyntaxError as error:
            (recorder := Recorder(question)).broke("crashed", f"raises {error}")
            return recorder.finish()
        module = build.new_module()
        before, text = "", typed(start.layout, question) if start.layout else _ENTERS
        if earlier and start.layout:
            before, text = re.sub("^1", "2", typed(start.layout, earlier)), text.partition("\n")[2]
        elif earlier:
            Watch(build, earlier, module, ("", text)).finish()
        is_loaded = bool(earlier and not start.layout)
        watch = Watch(build, question, module, (before, text))
        run = watch.finish(load=not is_loaded, apart=self._apart)
        run.earlier = earlier
        return run

    def _built(self, start: Start, detail: Detail, edit: Edit | None) -> Build:
        source, (begin, end), text = self.source, *(edit[1:3] if edit else ((0, 0), ""))
        source = source[:begin] + text + source[end:]
        spans, growth = Spans(source), len(text) - (end - begin)

        def place(node: ast.AST) -> tuple[int, int]:
            first, last = spans(node)
            return first - growth * (first > begin), last - growth * (last > begin)

        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(source, self.file)
            call = _call(start.call) if start.call else None
            missing = without_trials(tree, self.outline, start, call.body) if call else {}
            tree = Starting(start, place).visit(tree)
            if detail != "plain":
                functions = (n for n in ast.walk(tree) if isinstance(n, ast.FunctionDef))
                tree = Hooks({f.name: f for f in functions if f.name in self._recursive}).visit(
                    tree
                )
            if detail == "events":
                tree = Probes(tree).visit(tree)
            code = self._compiled(ast.fix_missing_locations(tree))
        return Build(
            self.file,
            start,
            detail,
            code,
            compile(call, "<call>", "eval") if call else None,
            self._recursive,
            {f.name: tuple(sorted(f.shared)) for f in self.outline.functions},
            self._raising,
            missing,
            methods=any(isinstance(n, ast.FunctionDef) and is_method(n) for n in tree.body),
            logs="logging" in source,
            is_trial=edit is not None,
        )

    def _compiled(self, tree: ast.Module) -> CodeType:
        # Annotations are not evaluated, since judges' files name types that they never import.
        flags = __future__.annotations.compiler_flag
        code: CodeType = compile(tree, self.file, "exec", flags, dont_inherit=True)
        return code

    @cached_property
    def _raising(self) -> frozenset[int]:
        raises = (node for node in ast.walk(self._tree) if isinstance(node, ast.Raise))
        return frozenset(line for n in raises for line in range(n.lineno, (n.end_lineno or 0) + 1))


def _call(call: str) -> ast.Expression:
    try:
        tree = ast.parse(call, mode="eval")
        compile(tree, "<call>", "eval")
    except (SyntaxError, ValueError, RecursionError):
        raise InputError(f"The call {quoted(call)} is not a Python expression.") from None
    return tree
