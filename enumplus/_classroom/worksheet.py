"""An assignment on paper, or as a Moodle quiz."""

from xml.etree import ElementTree

from enumplus._classroom.assignment import Assignment
from enumplus._classroom.kinds import KINDS
from enumplus._classroom.question import Blank, Question
from enumplus._export import figures
from enumplus._export.dot import blank_tree_dot, tree_dot
from enumplus._export.html import fill
from enumplus._trace.tree import build_tree


def printable(assignment: Assignment, *, key: bool = False) -> bytes:
    """The worksheet, or its key, as one HTML file."""
    questions = [(title, q, _tree_svg(q, key)) for title, q in _questions(assignment)]
    page = fill("worksheet.html.jinja", assignment=assignment, questions=questions, key=key)
    return page.encode()


def moodle_quiz(assignment: Assignment) -> bytes:
    """Moodle XML, with one Cloze question for each of ours."""
    quiz = ElementTree.Element("quiz")
    category = f"$course$/EnumPlus, seed {assignment.seed}, level {assignment.level}"
    _add_text(ElementTree.SubElement(quiz, "question", type="category"), "category", category)
    for number, (title, question) in enumerate(_questions(assignment), 1):
        element = ElementTree.SubElement(quiz, "question", type="cloze")
        blanks = [(blank.label, _cloze(blank)) for blank in question.paper.blanks]
        body = fill("moodle.html.jinja", question=question, blanks=blanks)
        _add_text(element, "name", f"{number:02}. {title}")
        _add_text(element, "questiontext", body).set("format", "html")
    ElementTree.indent(quiz)
    return bytes(ElementTree.tostring(quiz, encoding="UTF-8", xml_declaration=True))


def _questions(assignment: Assignment) -> list[tuple[str, Question]]:
    indices = range(assignment.count)
    return [(KINDS[assignment.kind(i)].title, assignment.question(i)) for i in indices]


def _tree_svg(question: Question, key: bool) -> str:
    run = question.paper.tree
    if run is None:
        return ""
    tree = build_tree(run)
    dot = tree_dot(run, tree, len(run.events), caption=False) if key else blank_tree_dot(run, tree)
    svg = figures.svg(dot).decode()
    return svg[svg.index("<svg") :]


def _add_text(parent: ElementTree.Element, tag: str, text: str) -> ElementTree.Element:
    element = ElementTree.SubElement(parent, tag)
    ElementTree.SubElement(element, "text").text = text
    return element


def _cloze(blank: Blank) -> str:
    if blank.choices:
        options = (f"={c}" if c in blank.answers else c for c in blank.choices)
        return f"{{1:MULTICHOICE:{'~'.join(options)}}}"
    return f"{{1:NUMERICAL:{'~'.join(f'={answer}:0' for answer in blank.answers)}}}"
