"""An assignment as a Moodle quiz."""

from collections.abc import Iterator, Sequence
from itertools import islice
from xml.etree import ElementTree

from enumplus._classroom.assignment import Assignment
from enumplus._classroom.kinds import KINDS
from enumplus._classroom.question import Blank
from enumplus._classroom.rules import rules_named
from enumplus._export.html import fill

# Moodle takes a Cloze question's worth from its blanks, whose weights are whole numbers. This
# many points go round the blanks of the longest question, and divide evenly among most others'.
POINTS = 240

# Moodle sizes a field by its longest answer, which would tell an open end from a number.
_FILLER = "%0%" + "x" * len("+infinity")


def moodle_quiz(assignment: Assignment) -> bytes:
    """Moodle XML, with one Cloze question for each of ours."""
    quiz = ElementTree.Element("quiz")
    # A single slash would begin a subcategory.
    category = f"$course$/EnumPlus, {assignment.label().replace('/', '//')}"
    _add_text(ElementTree.SubElement(quiz, "question", type="category"), "category", category)
    for index in range(assignment.count):
        question = assignment.question(index)
        fields = list(_fields(question.paper.blanks))
        rules = rules_named(question.rules)
        body = fill("moodle.html.jinja", question=question, fields=fields, rules=rules, key=False)
        element = ElementTree.SubElement(quiz, "question", type="cloze")
        _add_text(element, "name", f"{index + 1:02}. {KINDS[assignment.kind(index)].title}")
        # Moodle marks a true minus sign wrong, and students copy what they see.
        _add_text(element, "questiontext", body.replace("−", "-")).set("format", "html")
    ElementTree.indent(quiz)
    return bytes(ElementTree.tostring(quiz, encoding="UTF-8", xml_declaration=True))


def _add_text(parent: ElementTree.Element, tag: str, text: str) -> ElementTree.Element:
    element = ElementTree.SubElement(parent, tag)
    ElementTree.SubElement(element, "text").text = text
    return element


def _fields(blanks: Sequence[Blank]) -> Iterator[tuple[str, str]]:
    """Each blank's label and Cloze code, with weights that sum to POINTS."""
    count = sum(blank.weight for blank in blanks)
    shares = ((POINTS + index) // count for index in range(count))
    for blank in blanks:
        weight = sum(islice(shares, blank.weight))
        if blank.choices:
            form = "MULTICHOICE"
            options = [f"={c}" if c in blank.answers else c for c in blank.choices]
        elif isinstance(blank.answers[0], str):
            form, options = "SHORTANSWER", [*(f"={answer}" for answer in blank.answers), _FILLER]
        else:
            form, options = "NUMERICAL", [f"={answer}:0" for answer in blank.answers]
        yield blank.label, f"{{{weight}:{form}:{'~'.join(options)}}}"
