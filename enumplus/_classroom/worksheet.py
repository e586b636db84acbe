"""An assignment on paper."""

from enumplus._classroom.assignment import Assignment
from enumplus._classroom.kinds import KINDS
from enumplus._classroom.rules import rules_named
from enumplus._export import figures
from enumplus._export.dot import tree_dot
from enumplus._export.formats import export
from enumplus._export.html import fill
from enumplus._run.recorded import Recorded
from enumplus._trace.recording import Recording
from enumplus._trace.tree import build_tree


def printable(assignment: Assignment, *, key: bool = False) -> bytes:
    """The worksheet, or its key, as one HTML file. Only the key draws a search's tree."""
    questions = []
    for index in range(assignment.count):
        question = assignment.question(index)
        run = question.paper.tree
        tree = _tree_svg(run) if key and run else ""
        questions.append((KINDS[assignment.kind(index)].title, question, tree))
    rules = rules_named(rule for _, question, _ in questions for rule in question.rules)
    values = {"label": assignment.label(), "questions": questions, "rules": rules, "key": key}
    return fill("worksheet.html.jinja", **values).encode()


def _tree_svg(run: Recording | Recorded) -> str:
    if isinstance(run, Recorded):
        svg = export(run, ".svg").decode()
    else:
        svg = figures.svg(tree_dot(run, build_tree(run), len(run.events))).decode()
    return svg[svg.index("<svg") :]
