"""From a file as people have it to text that Python can parse, with each line in its place."""

import ast
import io
import json
import re
import textwrap
import tokenize
import warnings
from contextlib import suppress
from itertools import accumulate
from typing import Any

from enumplus._errors import InputError
from enumplus._files import decode
from enumplus._programs.watch.python.syntax import names_in

_PYTHON_2 = re.compile(r"^\s*(print\s+[^\s(=]|except [\w.]+, *\w+:|exec [^(])|<>|\b\d+L\b|`.*`")
_MAGIC = re.compile(r"(?m)^([ \t]*)([%!][%\w].*)")


def text_of(data: bytes) -> str:
    """A file's text, in the encoding that its coding line names."""
    with suppress(SyntaxError, UnicodeError, LookupError):
        encoding, _ = tokenize.detect_encoding(io.BytesIO(data).readline)
        if not encoding.startswith("utf-8"):
            return data.decode(encoding)
    return decode(data)


def parsed(source: str, file: str) -> tuple[str, ast.Module]:
    """The text as it is run and shown, and its tree."""
    source = _cells(re.sub(r"\r\n?", "\n", source.removeprefix("\ufeff")))
    margins = re.findall(r"(?m)^([ \t]+)def ", source)
    # A paste often loses the indent of its first line alone.
    texts = [source, textwrap.dedent(source), *(textwrap.dedent(m + source) for m in margins[:1])]
    errors = []
    for text in texts:
        try:
            with warnings.catch_warnings(action="ignore"):
                compile(text, file, "exec", dont_inherit=True)
                tree = ast.parse(text, file)
        except SyntaxError as error:
            errors.append(error)
        except (ValueError, RecursionError, MemoryError):
            raise InputError(f"{file} cannot be read as Python.") from None
        else:
            _refuse_python_2(tree, file)
            return text, tree
    first = errors[1]
    line = first.lineno or 1
    if "Missing parentheses" in first.msg or _PYTHON_2.search(first.text or ""):
        raise _python_2(file, line)
    raise InputError(f"{file}, line {line}: {type(first).__name__}: {first.msg.rstrip('.')}.")


def _refuse_python_2(tree: ast.Module, file: str) -> None:
    """`xrange` alone does no harm, but in such a file `/` means something else."""
    nodes = list(ast.walk(tree))
    divides = any(isinstance(node, ast.Div) for node in nodes)
    old = {"raw_input", *["xrange"] * divides} - names_in(tree, ast.Store)
    for node in nodes:
        if isinstance(node, ast.Name) and node.id in old:
            raise _python_2(file, node.lineno)


def _python_2(file: str, line: int) -> InputError:
    return InputError(
        f"{file}, line {line}: this is Python 2. Change it to Python 3, or if it reads its input, "
        f'judge what it prints with --run "python2 {file}".'
    )


def _cells(source: str) -> str:
    """A notebook's code cells as one script, with IPython's own lines switched off."""
    if not source.lstrip().startswith("{"):
        return source
    try:
        cells = [c["source"] for c in json.loads(source)["cells"] if c["cell_type"] == "code"]
        script = "\n\n".join("".join(cell).rstrip() for cell in cells)
    except (ValueError, LookupError, TypeError, RecursionError):
        return source
    return _MAGIC.sub(r"\1pass  # \2", script) + "\n"


class Spans:
    """Where nodes are in a text, in characters."""

    def __init__(self, source: str) -> None:
        self._lines = source.split("\n")
        self._starts = [0, *accumulate(len(line) + 1 for line in self._lines)]

    def __call__(self, node: Any) -> tuple[int, int]:
        return self._at(node.lineno, node.col_offset), self._at(
            node.end_lineno, node.end_col_offset
        )

    def _at(self, line: int, column: int) -> int:
        before = self._lines[min(line, len(self._lines)) - 1].encode()[:column]
        return self._starts[min(line, len(self._lines)) - 1] + len(before.decode(errors="ignore"))
