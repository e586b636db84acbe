"""The review of a student's mistakes, and the rules that it points to."""

from functools import cache
from urllib.parse import parse_qsl, urlsplit

import pytest

from enumplus import InputError
from enumplus._classroom.assignment import Assignment
from enumplus._classroom.card.place import Place
from enumplus._classroom.card.respond import respond
from enumplus._classroom.kinds import KINDS
from enumplus._classroom.marked import Marked
from enumplus._classroom.progress import Progress, mistake_in
from enumplus._classroom.rules import RULES
from tests.classroom.test_card import after, answered, opened

GUESSES = ["1", "7", "0 2", "[1, 2]", "[2, 1]", "[inf, -inf]", "can[3][0]", "can[1][1]"]


def wrong_answers(part):
    """Some answers that count as tries, with their mistakes."""
    guesses = [*part.choices, *GUESSES, *getattr(part.board, "fates", ())]
    if part.trial:
        guesses += [f"{part.answer.rpartition(' ')[0]} {target}" for target in range(1, 30)]
    if part.rule == "traceback":
        guesses.append(" ".join(f"can[{i}][1]" for i in range(len(part.board.items))))
    for guess in guesses:
        try:
            if mistake := mistake_in(part, guess):
                yield guess, mistake
        except InputError:
            continue


@cache
def sat_badly(kind):
    """Each part is tried wrongly once, and then given up."""
    progress = Progress(Assignment((kind,), 3, 1, 4, edition=2))
    for part in progress.question(0).parts:
        progress.submit(0, next(wrong_answers(part))[0])
        progress.submit(0, None)
    return progress


def test_a_question_states_each_rule_that_it_marks_and_no_rule_is_idle():
    stated = set()
    for kind in KINDS:
        for level, seed in ((level, seed) for level in (1, 2, 3) for seed in range(3)):
            question = Assignment((kind,), level, 1, seed, edition=2).question(0)
            for part in question.parts:
                marked = {part.rule, *(m.rule or part.rule for _, m in wrong_answers(part))}
                assert marked <= set(question.rules), (kind, part.prompt)
            stated |= set(question.rules)
    assert stated == set(RULES)


@pytest.mark.parametrize("kind", KINDS)
def test_each_mistake_has_its_step_and_its_rule(kind):
    progress = sat_badly(kind)
    view, parts = respond({"link": Place(progress).link()}), progress.question(0).parts
    for entry in {0, len(parts) // 2, len(parts) - 1}:
        reviewing = after(view, type="review", entry=entry)
        review, given = reviewing["review"], progress.tries(0, entry)[0]
        assert len(review["entries"]) == len(parts)
        assert review["entries"][entry][1] == mistake_in(parts[entry], given).name
        assert (review["given"], review["prompt"]) == (given, parts[entry].prompt)
        assert RULES[review["lesson"]["rule"]].lecture == review["lesson"]["lecture"]
        assert review["picture"]["view"]["step"] > 0
        assert reviewing["link"] == view["link"]


@pytest.mark.parametrize("kind", ["tree", "cells", "break"])
def test_the_lecturer_gets_a_link_to_each_mistake(kind):
    marked = Marked.of("a.json", Progress.from_file(sat_badly(kind).to_file()))
    for _, address in marked.slips:
        link = dict(parse_qsl(urlsplit(address).query))
        if address.startswith("/exercises"):
            question = respond({"link": link})["question"]
            assert "show" in question["picture"] or "upwards" in question["prompt"]
        else:
            assert link["algorithm"] == {"tree": "backtracking", "cells": "table"}[kind]


def test_there_is_no_review_while_a_question_is_open_or_of_a_perfect_set():
    assignment = Assignment(("bug",), count=2)
    view = after(answered(opened(assignment), None), type="review", entry=0)
    assert (view["review"], len(view["notices"])) == (None, 1)
    view = opened(assignment)
    for index in (0, 1):
        right = assignment.question(index).parts[0].answer
        view = answered(after(view, type="go", index=index), right)
    assert "no mistake" in after(view, type="review", entry=0)["notices"][0]["text"]
