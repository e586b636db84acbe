"""Small changes to a source. All are compiled into one program, which is told which to make."""

import re
from collections.abc import Iterator

from tree_sitter import Node

from enumplus._programs.compiled import syntax
from enumplus._programs.compiled.edit_kinds import Change, Maker
from enumplus._programs.compiled.probes import spelled
from enumplus._programs.compiled.source import Source
from enumplus._programs.compiled.syntax import Rewrite, parts
from enumplus._programs.language import Edit

# A changed condition could reach these, and what they do cannot be undone.
_HARMFUL = (
    r"\b(unlink|rmdir|rename|kill|popen|exec\w*|delete\w*|remove_all|ProcessBuilder)\s*\("
    r"|\bsystem\s*\((?!\"(?i:pause|cls|clear)\")"
)


def changes(source: Source) -> dict[Edit, Change]:
    """Those on lines that stand as the user wrote them. The smallest kinds come first."""
    if re.search(_HARMFUL, source.code):
        return {}
    maker = Maker(source)
    nodes = [node for node in _nodes(source.root) if maker.may_change(node)]
    kinds = (
        maker.operators,
        maker.values,
        maker.by_one,
        maker.copies,
        maker.loops,
        maker.statements,
    )
    lines, tidied = source.original.split("\n"), source.code.split("\n")
    found = {}
    for change in (change for kind in kinds for node in nodes for change in kind(node)):
        first = change.node
        last = change.swaps[-1][0] if first.type == "for_statement" else first
        if (row := first.start_point[0]) == last.end_point[0] and lines[row] == tidied[row]:
            found[Edit(row + 1, source.span(first, last), change.new, change.cause)] = change
    return found


def build_in(source: Source, rewrite: Rewrite, made: list[Change]) -> None:
    for number, change in enumerate(made):
        asked = f"{spelled(source, 'edited')}({number})"
        for node, written in change.swaps:
            new = syntax.on_one_line(written)
            if node.type.endswith("_statement"):
                rewrite.wrap(node, f"{{ if ({asked}) {{ {new} }} else ", " }")
            elif node.type == "update_expression":
                step = "1" if new.endswith("++") else "-1"
                rewrite.replace(node, f"{new[:-2]} += {asked} ? {step} : -({step})")
            else:
                rewrite.wrap(node, f"({asked} ? ({new}) : (", "))")


def _nodes(node: Node) -> Iterator[Node]:
    for child in parts(node):
        yield child
        yield from _nodes(child)
