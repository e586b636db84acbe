import re
from xml.etree import ElementTree

from enumplus._classroom.assignment import Assignment
from enumplus._classroom.worksheet import moodle_quiz, printable

ASSIGNMENT = Assignment(level=2, count=12, seed=7)
# Moodle's "Embedded Answers (Cloze)": {weight:TYPE:answer~answer}, where = marks a right one.
CLOZE = re.compile(r"\{1:(NUMERICAL|MULTICHOICE):([^{}]+)\}")


def test_only_the_key_has_the_answers():
    sheet, key = (printable(ASSIGNMENT, key=key).decode() for key in (False, True))
    assert sheet.count("<svg") == key.count("<svg") == 2
    root_bound = ASSIGNMENT.question(0).parts[-1].answer
    assert root_bound in key
    assert root_bound not in sheet


def test_the_quiz_follows_moodles_format():
    data = moodle_quiz(ASSIGNMENT)
    assert data.startswith(b"<?xml version='1.0' encoding='UTF-8'?>")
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
        blanks = ASSIGNMENT.question(index).paper.blanks
        for (kind, answers), blank in zip(CLOZE.findall(text), blanks, strict=True):
            right = [answer[1:] for answer in answers.split("~") if answer.startswith("=")]
            tolerance = ":0" if kind == "NUMERICAL" else ""
            assert right == [f"{answer}{tolerance}" for answer in blank.answers]
