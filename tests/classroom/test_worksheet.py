import html
import re
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner

from enumplus._classroom.assignment import Assignment
from enumplus._classroom.moodle import POINTS, moodle_quiz
from enumplus._classroom.worksheet import printable
from enumplus._cli import main
from enumplus._trace.tree import build_tree

ASSIGNMENT = Assignment(level=2, count=12, seed=7, edition=2)
# Moodle's "Embedded Answers (Cloze)": {weight:TYPE:answer~answer}, where = marks a right one.
CLOZE = re.compile(r"\{(\d+):(NUMERICAL|MULTICHOICE|SHORTANSWER):([^{}]+)\}")


def bodies(assignment):
    quiz = ElementTree.fromstring(moodle_quiz(assignment))
    return [text.text for text in quiz.findall("question/questiontext/text")]


def right_answers(body):
    fields = (options.split("~") for _, _, options in CLOZE.findall(body))
    return [[o[1:].removesuffix(":0") for o in field if o.startswith("=")] for field in fields]


def test_only_the_key_draws_the_tree():
    sheet, key = (printable(ASSIGNMENT, key=key).decode() for key in (False, True))
    assert (sheet.count("<svg"), key.count("<svg")) == (0, 2)
    assert ASSIGNMENT.question(1).parts[-1].answer in key


@pytest.mark.parametrize("kind", ["steps", "tables"])
@pytest.mark.parametrize("edition", [1, 2])
def test_a_sheet_looks_the_same_whatever_the_search_does(kind, edition):
    sheets = (printable(Assignment((kind,), 1, 1, seed, edition=edition)) for seed in range(10))
    assert len({re.sub(rb"\d+", b"", sheet) for sheet in sheets}) == 1


def test_a_table_leaves_out_the_counts_that_are_asked_for():
    assignment = Assignment(("count",), count=1, seed=7)
    for page in (printable(assignment).decode(), *bodies(assignment)):
        sums = re.findall(r'<td style="padding[^>]*>(\d+)</td>', page)
        counts = re.findall(r"<b>(\d+|\?)</b></td>", page)
        hidden = {total for total, count in zip(sums, counts, strict=True) if count == "?"}
        assert hidden == set(re.findall(r"W\((\d+)\)", page))
        assert len(hidden) == 2


def test_the_quiz_follows_moodles_format_and_its_questions_weigh_the_same():
    data = moodle_quiz(ASSIGNMENT)
    assert data.startswith(b"<?xml version='1.0' encoding='UTF-8'?>")
    assert "−" not in data.decode()
    quiz = ElementTree.fromstring(data)
    category, *questions = quiz
    assert (quiz.tag, category.get("type"), len(questions)) == ("quiz", "category", 12)
    assert category.findtext("category/text").startswith("$course$/")
    for index, question in enumerate(questions):
        assert (question.tag, question.get("type")) == ("question", "cloze")
        assert question.findtext("name/text")
        assert question.find("questiontext").get("format") == "html"
        text = question.findtext("questiontext/text")
        assert not set("{}") & set(CLOZE.sub("", text))
        weights = [int(weight) for weight, _, _ in CLOZE.findall(text)]
        assert sum(weights) == POINTS
        assert max(weights) - 1 <= min(weights) > 0
        blanks = ASSIGNMENT.question(index).paper.blanks
        assert right_answers(text) == [list(map(str, blank.answers)) for blank in blanks]


def test_be_the_algorithm_has_blanks_for_every_bound():
    link = {"kinds": "steps", "count": 1, "edition": 2, "items": "52,40,30,16", "target": 68}
    assignment = Assignment.from_params(link)
    firsts = [answers[0] for answers in right_answers(*bodies(assignment))]
    nodes = [" ".join(firsts[i : i + 4]) for i in range(0, len(firsts), 4)]
    assert len(nodes) == len(build_tree(assignment.question(0).paper.tree).nodes)
    assert (nodes[0], nodes[-1]) == ("68 expand none none", "16 solution none none")


@pytest.mark.parametrize(
    ("flags", "start", "mentions_edition_2"),
    [
        ("--seed 7", "<!doctype", True),
        ("--edition 1 --format xml", "<?xml", False),
        ("--edition 2", "<!doctype", False),
        ("--items 52,40,30,16 --target 69", "<!doctype", False),
    ],
)
def test_the_command_writes_to_stdout(flags, start, mentions_edition_2):
    result = CliRunner().invoke(main, ["worksheet", "-o", "-", *flags.split()])
    assert result.stdout.startswith(start)
    assert result.stdout.rstrip().endswith(">")
    assert ("--edition 2" in result.stderr) == mentions_edition_2


def test_an_open_low_end_needs_its_minus_sign():
    fields = right_answers(*bodies(Assignment(("steps",), count=1, seed=972084, edition=2)))
    lows, highs = set().union(*fields[2::4]), set().union(*fields[3::4])
    assert {"-inf", "-∞"} <= lows - highs
    assert {"inf", "∞", "+∞"} <= highs - lows


TEXTBOOK = Assignment(("tree", "cells", "break"), level=3, count=3, seed=3, edition=2)


def test_the_textbooks_kinds_in_a_quiz():
    for index, body in enumerate(bodies(TEXTBOOK)):
        blanks = TEXTBOOK.question(index).paper.blanks
        assert not set("{}") & set(CLOZE.sub("", body))
        assert sum(int(weight) for weight, _, _ in CLOZE.findall(body)) == POINTS
        assert list(map(set, right_answers(body))) == [set(map(str, b.answers)) for b in blanks]
    assert TEXTBOOK.question(2).code in html.unescape(body)


def test_only_the_key_has_the_textbooks_answers():
    sheet, key = (html.unescape(printable(TEXTBOOK, key=key).decode()) for key in (False, True))
    table, (broken,) = TEXTBOOK.question(1).paper.table, TEXTBOOK.question(2).parts
    trues = [page.count(">T</td>") for page in (sheet, key)]
    assert trues == [sum(map(len, rows)) for rows in (table.rows[:-2], table.rows)]
    for told in ("<svg", broken.answer, broken.reason):
        assert (told in sheet, told in key) == (False, True)
